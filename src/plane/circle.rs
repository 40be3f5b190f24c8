//! Circles. The radius is kept squared, and worked out only when something needs it.

use std::cell::OnceCell;
use std::rc::Rc;

use super::incidence::{CurveId, Tag};
use super::point::Pedigree;
use super::{Point, Vector};
use crate::number::{Kernel, Real};
use crate::source::Diagnostic;

#[derive(Clone, Debug)]
pub(crate) struct Circle(Rc<Data>);

#[derive(Debug)]
struct Data {
    id: CurveId,
    center: Point,
    through: Point,
    radius_squared: OnceCell<Real>,
    tag: Tag,
}

impl Circle {
    /// The two points must differ.
    pub fn new(center: Point, through: Point) -> Circle {
        // If `through` was built on a circle about this centre, this is that circle again.
        let id = through
            .curves()
            .find(|id| matches!(id, CurveId::Circle { center: known, .. } if *known == center.id()))
            .unwrap_or(CurveId::Circle { center: center.id(), through: through.id() });
        let inherited = through
            .known_distance_squared(&center)
            .or_else(|| center.known_distance_squared(&through));
        let radius_squared = inherited.cloned().map_or_else(OnceCell::new, OnceCell::from);
        Circle(Rc::new(Data { id, center, through, radius_squared, tag: Tag::default() }))
    }

    /// The radius must be positive.
    pub fn of_radius(center: Point, radius: Real, radius_squared: Real) -> Circle {
        let through = &center + &Vector { x: radius, y: Real::ZERO };
        let circle = Circle::new(center, through);
        circle.0.radius_squared.get_or_init(|| radius_squared);
        circle
    }

    pub fn center(&self) -> &Point {
        &self.0.center
    }

    pub fn through(&self) -> &Point {
        &self.0.through
    }

    pub fn radius_squared(&self) -> &Real {
        self.0.radius_squared.get_or_init(|| (self.through() - self.center()).length_squared())
    }

    /// The squared radius, which a point on the circle may remember from an earlier drawing of it.
    pub(super) fn radius_squared_to(&self, point: &Point) -> &Real {
        match point.known_distance_squared(self.center()) {
            Some(known) => self.0.radius_squared.get_or_init(|| known.clone()),
            None => self.radius_squared(),
        }
    }

    /// The squared radius, if that takes no more work.
    pub(super) fn known_radius_squared(&self) -> Option<Real> {
        self.0.radius_squared.get().cloned()
    }

    pub fn radius(&self, kernel: &Kernel) -> Result<Real, Diagnostic> {
        kernel.sqrt(self.radius_squared())
    }

    /// The point `through`, turned about the centre by `2·atan t`.
    pub fn point_at(&self, t: &Real) -> Point {
        let spoke = self.through() - self.center();
        let scale = Real::ONE + t.square();
        let (cosine, sine) = ((Real::ONE - t.square()) / &scale, (t + t) / &scale);
        let turned = &(&spoke * &cosine) + &(&spoke.perp() * &sine);
        Point::built(self.center().position() + &turned, self.pedigree())
    }

    /// The point opposite `through`.
    pub fn antipode(&self) -> Point {
        let position = self.center().position() + &(self.center() - self.through());
        Point::built(position, self.pedigree())
    }

    /// That of a point on this circle alone.
    fn pedigree(&self) -> Pedigree {
        Pedigree {
            centers: [self.center().weak(), self.center().weak()],
            ..Pedigree::on([self.id(); 2])
        }
    }

    pub fn tag(&self) -> &Tag {
        &self.0.tag
    }

    pub(super) fn id(&self) -> CurveId {
        self.0.id
    }

    /// Whether the point lies on the circle by construction.
    pub(super) fn knows(&self, point: &Point) -> bool {
        point.is_known_on(self.id())
    }

    pub fn contains(&self, point: &Point, kernel: &Kernel) -> Result<bool, Diagnostic> {
        Ok(self.knows(point)
            || kernel.equal(&(point - self.center()).length_squared(), self.radius_squared())?)
    }

    pub fn coincides(&self, other: &Circle, kernel: &Kernel) -> Result<bool, Diagnostic> {
        let (a, b) = (self.center(), other.center());
        Ok(self.id() == other.id()
            || kernel.all_equal(&[
                (a.x(), b.x()),
                (a.y(), b.y()),
                (self.radius_squared(), other.radius_squared()),
            ])?)
    }
}
