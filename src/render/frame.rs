//! Rounds an exact figure to doubles without losing its shape.
//!
//! Most figures are rounded as they stand. One that is tiny, vast, or far from the origin for its
//! size is first moved and scaled exactly.

use std::ops::RangeInclusive;

use kurbo::{Rect, Vec2};

use super::sketch::{Arc, Path, Sketch, unit};
use crate::figure::{Figure, Outline};
use crate::number::{Kernel, Real};
use crate::plane::{Curve, Extent, Point, Vector};
use crate::source::Diagnostic;

/// Sizes that can be squared, and divided by each other, in doubles.
const WORKABLE: RangeInclusive<f64> = 1e-100..=1e100;
/// A figure this many times its size from the origin still has seven good digits.
const FARTHEST: f64 = 1e9;

/// A figure in doubles.
pub struct Rounded {
    /// One for each entry of the figure.
    pub sketches: Vec<Sketch>,
    /// The box around their landmarks; it has no size if the figure is at most a point.
    pub bounds: Rect,
}

pub fn round(figure: &Figure, k: &Kernel) -> Result<Rounded, Diagnostic> {
    let origin = match figure.entries() {
        [] => return Ok(Rounded { sketches: Vec::new(), bounds: Rect::ZERO }),
        [only] if matches!(only.outline, Outline::Point(_)) => {
            let sketches = vec![Sketch::Dot(kurbo::Point::ZERO)];
            return Ok(Rounded { sketches, bounds: Rect::ZERO });
        }
        [first, ..] => anchor(&first.outline),
    };
    let plain = Frame { adjustment: None, k }.round(figure)?;
    let (size, offset) = (plain.bounds.size().max_side(), plain.bounds.origin());
    if WORKABLE.contains(&size) && offset.x.abs().max(offset.y.abs()) < FARTHEST * size {
        return Ok(plain);
    }
    at_workable_scale(k, |scale| {
        let rounded = Frame { adjustment: Some((origin, scale)), k }.round(figure)?;
        Ok((rounded.bounds.size().max_side(), rounded))
    })
}

/// A point that the view of this shape holds.
fn anchor(outline: &Outline) -> &Point {
    match outline {
        Outline::Point(point) | Outline::Arc { from: point, .. } => point,
        Outline::Curve(Curve::Straight(straight)) => straight.from(),
        Outline::Curve(Curve::Circle(circle)) => circle.center(),
    }
}

/// Searches the powers of two for a scale at which `attempt` reports a workable size. The exact
/// size must not be zero.
fn at_workable_scale<T>(
    k: &Kernel,
    attempt: impl Fn(&Real) -> Result<(f64, T), Diagnostic>,
) -> Result<T, Diagnostic> {
    /// Less than the width of the workable range in bits, so a stride cannot step over it.
    const STRIDE: i64 = 512;
    let (mut exponent, mut too_low, mut too_high) = (0, None, None);
    loop {
        let (size, found) = attempt(&k.power(&Real::from(2), exponent)?)?;
        if WORKABLE.contains(&size) {
            return Ok(found);
        }
        *(if size < *WORKABLE.start() { &mut too_low } else { &mut too_high }) = Some(exponent);
        exponent = match (too_low, too_high) {
            (Some(low), Some(high)) if high - low > 1 => i64::midpoint(low, high),
            (Some(low), None) => 2 * low + STRIDE,
            (None, Some(high)) => 2 * high - STRIDE,
            _ => {
                return Err(Diagnostic::error("no view can show both ends of this figure's scale"));
            }
        };
    }
}

struct Frame<'a> {
    /// The point that is moved to the origin, and the scale applied then.
    adjustment: Option<(&'a Point, &'a Real)>,
    k: &'a Kernel,
}

impl Frame<'_> {
    fn round(&self, figure: &Figure) -> Result<Rounded, Diagnostic> {
        let sketches = figure.entries().iter().map(|entry| self.sketch(&entry.outline));
        let sketches = sketches.collect::<Result<Vec<_>, _>>()?;
        let mut bounds: Option<Rect> = None;
        let mut overflowed = false;
        for sketch in &sketches {
            sketch.landmarks(|point| {
                overflowed |= !point.is_finite();
                bounds = Some(bounds.unwrap_or(Rect::from_points(point, point)).union_pt(point));
            });
        }
        let boundless = Rect::new(0.0, 0.0, f64::INFINITY, f64::INFINITY);
        Ok(Rounded { sketches, bounds: bounds.filter(|_| !overflowed).unwrap_or(boundless) })
    }

    fn sketch(&self, outline: &Outline) -> Result<Sketch, Diagnostic> {
        Ok(match outline {
            Outline::Point(point) => Sketch::Dot(self.point(point)?),
            Outline::Curve(Curve::Circle(circle)) => Sketch::Path(Path::Circle {
                center: self.point(circle.center())?,
                radius: self.length(circle.radius_squared())?,
            }),
            Outline::Curve(Curve::Straight(straight)) => {
                let (from, through) = (self.point(straight.from())?, self.point(straight.to())?);
                match straight.extent() {
                    Extent::Segment => Sketch::Path(Path::Segment(from, through)),
                    extent => {
                        let direction = self.direction(straight.direction())?;
                        let backward = matches!(extent, Extent::Line);
                        Sketch::Endless { from, through, direction, backward }
                    }
                }
            }
            Outline::Arc { center, from, to } => Sketch::arc(Arc {
                center: self.point(center)?,
                radius: self.length(&(from - center).length_squared())?,
                from: self.point(from)?,
                to: self.point(to)?,
            }),
        })
    }

    fn point(&self, point: &Point) -> Result<kurbo::Point, Diagnostic> {
        match self.adjustment {
            None => point.nearest_doubles(self.k).map(|[x, y]| kurbo::Point::new(x, y)),
            Some((origin, scale)) => self.scaled(&(point - origin), scale).map(Vec2::to_point),
        }
    }

    fn length(&self, squared: &Real) -> Result<f64, Diagnostic> {
        let squared = match self.adjustment {
            None => self.k.nearest_double(squared),
            Some((_, scale)) => self.k.nearest_double(&(squared * scale.square())),
        };
        squared.map(f64::sqrt)
    }

    fn direction(&self, vector: &Vector) -> Result<Vec2, Diagnostic> {
        at_workable_scale(self.k, |scale| {
            let rounded = self.scaled(vector, scale)?;
            Ok((rounded.x.abs().max(rounded.y.abs()), unit(rounded)))
        })
    }

    fn scaled(&self, vector: &Vector, scale: &Real) -> Result<Vec2, Diagnostic> {
        let Vector { x, y } = vector * scale;
        Ok(Vec2::new(self.k.nearest_double(&x)?, self.k.nearest_double(&y)?))
    }
}
