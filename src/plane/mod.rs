//! Points, curves and their intersections.
