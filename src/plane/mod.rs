//! Points, lines, circles and polynomial curves, and where they meet. Knows no language.
//!
//! Every branch is the sign of a number, and the kernel decides it. The plane's own part is to ask
//! few questions: an intersection keeps the names of its two curves, and what is known that way is
//! never proved again. Such facts go by identity, so pass on the very [`Point`] that you were given.

mod circle;
mod circle_circle;
mod curve;
mod equality;
mod incidence;
mod locus;
mod memory;
mod outline;
mod path;
mod placing;
mod point;
mod point_set;
mod polynomial_curve;
mod polynomial_meeting;
mod straight;
mod straight_circle;
mod straight_straight;
mod triangle;
mod vector;

#[cfg(test)]
mod tests;

pub(crate) use circle::Circle;
pub(crate) use curve::{Curve, Meeting};
pub(crate) use incidence::Tag;
pub(crate) use locus::Locus;
pub(crate) use memory::Memory;
pub(crate) use outline::{Outline, Shape};
pub(crate) use point::Point;
pub(crate) use point_set::PointSet;
pub(crate) use polynomial_curve::{PolynomialCurve, PolynomialKind};
pub(crate) use straight::{Extent, Straight};
pub(crate) use triangle::Triangle;
pub(crate) use vector::Vector;
