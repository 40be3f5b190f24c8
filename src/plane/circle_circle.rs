//! Where two circles meet.
//!
//! With `w` from the first centre `A` to the second, the points are `A + t·w ± s·w⊥`. Both `t` and
//! `s` are ratios of lengths, so moving, turning or scaling a figure changes no radicand.

use std::rc::Rc;

use super::incidence::Chord;
use super::point::Pedigree;
use super::{Circle, Curve, Meeting, Point, Vector};
use crate::number::{Kernel, Real, Sign};
use crate::source::Diagnostic;

pub fn meet(first: &Circle, second: &Circle, kernel: &Kernel) -> Result<Meeting, Diagnostic> {
    let (a, b) = (first.center(), second.center());
    if a.equals(b, kernel)? {
        let coincide = first.coincides(second, kernel)?;
        return Ok(if coincide {
            Meeting::Overlap(Curve::Circle(first.clone()))
        } else {
            Meeting::Apart
        });
    }
    let circles = Circles { first, second, w: b - a };
    if first.knows(b) && second.knows(a) {
        return Ok(circles.pair(&Real::HALF, kernel.half_root_three()));
    }
    let mut defining = [first.through(), second.through()].into_iter();
    if let Some(shared) = defining.find(|point| first.knows(point) && second.knows(point)) {
        return circles.with_mirror_image(shared, kernel);
    }
    let (reach, t) = circles.reach_and_foot();
    let s_squared = reach - t.square();
    Ok(match kernel.sign(&s_squared)? {
        Sign::Negative => Meeting::Apart,
        Sign::Zero => Meeting::Tangent(Point::built(circles.foot(&t), circles.pedigree())),
        Sign::Positive => circles.pair(&t, &kernel.sqrt_of_positive(&s_squared)),
    })
}

/// Two circles whose centres differ by `w`.
struct Circles<'a> {
    first: &'a Circle,
    second: &'a Circle,
    w: Vector,
}

impl Circles<'_> {
    fn distance_squared(&self) -> Real {
        if self.first.knows(self.second.center()) {
            self.first.radius_squared_to(self.second.center()).clone()
        } else if self.second.knows(self.first.center()) {
            self.second.radius_squared_to(self.first.center()).clone()
        } else {
            self.w.length_squared()
        }
    }

    fn pedigree(&self) -> Pedigree {
        let radii_squared = [self.first, self.second].map(Circle::known_radius_squared);
        let centers = [self.first.center().weak(), self.second.center().weak()];
        Pedigree { radii_squared, centers, ..Pedigree::on([self.first.id(), self.second.id()]) }
    }

    /// `r₁²/|w|²`, and the `t` of the chord's foot.
    fn reach_and_foot(&self) -> (Real, Real) {
        let distance_squared = self.distance_squared();
        let reach = self.first.radius_squared() / &distance_squared;
        let t = (&reach - self.second.radius_squared() / &distance_squared + Real::ONE).half();
        (reach, t)
    }

    #[inline(always)]
    fn foot(&self, t: &Real) -> Vector {
        self.first.center().position() + &(&self.w * t)
    }

    fn pair(&self, t: &Real, s: &Real) -> Meeting {
        let chord = Rc::new(Chord {
            centers: [self.first.center().id(), self.second.center().id()],
            foot: self.foot(t),
            heading: Vector { x: self.w.y.clone(), y: -&self.w.x },
        });
        let half_chord = &chord.heading * s;
        let pedigree = || Pedigree { chord: Some(Rc::clone(&chord)), ..self.pedigree() };
        let first = Point::built(&chord.foot + &half_chord, pedigree());
        let second = Point::built(&chord.foot - &half_chord, pedigree().beside(&first));
        Meeting::Pair(first, second)
    }

    /// One common point is known, so the other is its reflection in the line of the centres.
    fn with_mirror_image(&self, shared: &Point, kernel: &Kernel) -> Result<Meeting, Diagnostic> {
        let spoke = shared - self.first.center();
        let side = kernel.sign(&spoke.cross(&self.w))?;
        if side.is_zero() {
            return Ok(Meeting::Tangent(shared.clone()));
        }
        let distance_squared = self.distance_squared();
        // Stepping a chord round a circle meets the same two radii every time, and then `t` costs
        // nothing. Otherwise it comes from the spoke of the circle that holds the other's centre,
        // which is usually the older and simpler one.
        let t = if [self.first, self.second]
            .iter()
            .all(|circle| circle.known_radius_squared().is_some())
        {
            self.reach_and_foot().1
        } else if self.second.knows(self.first.center()) {
            Real::ONE + (shared - self.second.center()).dot(&self.w) / distance_squared
        } else {
            spoke.dot(&self.w) / distance_squared
        };
        let foot = self.foot(&t);
        // The image inherits both radii, for the next step.
        self.first.radius_squared();
        self.second.radius_squared();
        let image =
            Point::built(&(&foot + &foot) - shared.position(), self.pedigree().beside(shared));
        Ok(Meeting::ordered(shared.clone(), image, side))
    }
}
