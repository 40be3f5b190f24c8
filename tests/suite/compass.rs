//! Tests of compass.
