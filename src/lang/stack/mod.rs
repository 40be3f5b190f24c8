//! Geom.
