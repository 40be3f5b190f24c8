//! Tests of geom.
