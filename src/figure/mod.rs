//! What a run drew.
