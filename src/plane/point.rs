//! Points, with what they remember of their making.

use std::cell::OnceCell;
use std::fmt;
use std::ops::{Add, Sub};
use std::rc::{Rc, Weak};

use super::Vector;
use super::incidence::{Chord, CurveId, PointId, Tag};
use crate::number::{Kernel, Real};
use crate::source::Diagnostic;

/// A point of the exact plane. Clones are the same point by identity.
#[derive(Clone)]
pub(crate) struct Point(Rc<Data>);

struct Data {
    id: PointId,
    position: Vector,
    pedigree: Pedigree,
    doubles: OnceCell<[f64; 2]>,
    tag: Tag,
}

#[derive(Default)]
pub(super) struct Pedigree {
    /// The curves whose intersection this is.
    pub curves: Option<[CurveId; 2]>,
    /// For each of them that is a circle, its squared radius, if that had been worked out.
    pub radii_squared: [Option<Real>; 2],
    /// For each of them that is a circle, its centre.
    pub centers: [WeakPoint; 2],
    /// Their other intersection, which is a different point. Only the younger of the two knows.
    pub twin: Option<PointId>,
    pub chord: Option<Rc<Chord>>,
}

/// A point for as long as something else holds it, so that no history is kept alive.
#[derive(Default)]
pub(super) struct WeakPoint(Weak<Data>);

impl Pedigree {
    pub fn on(curves: [CurveId; 2]) -> Pedigree {
        Pedigree { curves: Some(curves), ..Pedigree::default() }
    }

    pub fn beside(self, twin: &Point) -> Pedigree {
        Pedigree { twin: Some(twin.id()), ..self }
    }
}

impl Point {
    pub fn new(x: Real, y: Real) -> Point {
        Point::built(Vector { x, y }, Pedigree::default())
    }

    #[inline]
    pub(super) fn built(position: Vector, pedigree: Pedigree) -> Point {
        let (doubles, tag) = Default::default();
        Point(Rc::new(Data { id: PointId::fresh(), position, pedigree, doubles, tag }))
    }

    pub fn x(&self) -> &Real {
        &self.0.position.x
    }

    pub fn y(&self) -> &Real {
        &self.0.position.y
    }

    /// The vector from the origin.
    pub fn position(&self) -> &Vector {
        &self.0.position
    }

    pub fn tag(&self) -> &Tag {
        &self.0.tag
    }

    pub(super) fn id(&self) -> PointId {
        self.0.id
    }

    pub(super) fn weak(&self) -> WeakPoint {
        WeakPoint(Rc::downgrade(&self.0))
    }

    pub(super) fn pedigree(&self) -> &Pedigree {
        &self.0.pedigree
    }

    /// The curves that the point was built on.
    #[inline]
    pub(super) fn curves(&self) -> impl Iterator<Item = CurveId> {
        self.0.pedigree.curves.as_slice().as_flattened().iter().copied()
    }

    /// The squared distance from `center`, if this point was built on a circle about it.
    #[inline]
    pub(super) fn known_distance_squared(&self, center: &Point) -> Option<&Real> {
        let is_about =
            |id| matches!(id, CurveId::Circle { center: known, .. } if known == center.id());
        self.curves().zip(&self.pedigree().radii_squared).find(|(id, _)| is_about(*id))?.1.as_ref()
    }

    /// The centre of a circle that this point was built on, and that the other is known to be on.
    pub(super) fn center_shared_with(&self, other: &Point) -> Option<Point> {
        let curves = self.curves().zip(&self.pedigree().centers);
        curves
            .filter(|(id, _)| other.is_known_on(*id))
            .find_map(|(_, it)| it.0.upgrade())
            .map(Point)
    }

    #[inline]
    pub(super) fn is_known_on(&self, curve: CurveId) -> bool {
        curve.passes_through(self.id())
            || self.pedigree().curves.as_ref().is_some_and(|on| on.contains(&curve))
    }

    /// Whether the two are one object. Other points can be equal too.
    pub fn is(&self, other: &Point) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// Whether no picture could tell the two apart. This is no proof, and assumes nothing.
    pub fn looks_like(&self, other: &Point, k: &Kernel) -> Result<bool, Diagnostic> {
        Ok(self.is(other)
            || (k.indistinguishable(self.x(), other.x())?
                && k.indistinguishable(self.y(), other.y())?))
    }

    /// Where one point was built on a circle about the other, this takes no arithmetic.
    pub fn distance_squared(&self, other: &Point) -> Real {
        let known = self.known_distance_squared(other).or(other.known_distance_squared(self));
        known.cloned().unwrap_or_else(|| (self - other).length_squared())
    }

    pub fn midpoint(&self, other: &Point) -> Point {
        Point::new((self.x() + other.x()).half(), (self.y() + other.y()).half())
    }

    /// The correctly rounded coordinates. Equal points have equal doubles.
    pub fn nearest_doubles(&self, kernel: &Kernel) -> Result<[f64; 2], Diagnostic> {
        if let Some(doubles) = self.0.doubles.get() {
            return Ok(*doubles);
        }
        let doubles = [kernel.nearest_double(self.x())?, kernel.nearest_double(self.y())?];
        Ok(*self.0.doubles.get_or_init(|| doubles))
    }
}

impl Sub for &Point {
    type Output = Vector;

    #[inline]
    fn sub(self, other: &Point) -> Vector {
        self.position() - other.position()
    }
}

impl Add<&Vector> for &Point {
    type Output = Point;

    fn add(self, step: &Vector) -> Point {
        Point::built(self.position() + step, Pedigree::default())
    }
}

impl fmt::Debug for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({:?}, {:?})", self.x(), self.y())
    }
}
