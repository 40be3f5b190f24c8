//! Figures to files.
