//! The curve along which a point is dragged, in doubles and in the program's coordinates.

use serde::Serialize;

use crate::number::Kernel;
use crate::plane::{Curve, Extent};
use crate::source::Diagnostic;

/// A circle's two points are its centre and a point on it.
#[derive(Debug, Serialize)]
pub struct Track {
    kind: &'static str,
    from: [f64; 2],
    to: [f64; 2],
}

impl Track {
    /// `None` if doubles cannot hold the curve.
    pub fn of(curve: &Curve, k: &Kernel) -> Result<Option<Self>, Diagnostic> {
        let (kind, from, to) = match curve {
            Curve::Circle(it) => ("circle", it.center(), it.through()),
            Curve::Straight(it) => match it.extent() {
                Extent::Line => ("line", it.from(), it.to()),
                Extent::Ray => ("ray", it.from(), it.to()),
                Extent::Segment => ("segment", it.from(), it.to()),
            },
        };
        let (from, to) = (from.nearest_doubles(k)?, to.nearest_doubles(k)?);
        let length = libm::hypot(to[0] - from[0], to[1] - from[1]);
        Ok(length.is_normal().then_some(Track { kind, from, to }))
    }
}
