//! Lines, rays and segments.

use std::cell::OnceCell;
use std::rc::Rc;

use super::incidence::{Chord, CurveId, Tag};
use super::point::Pedigree;
use super::{Point, Vector, straight_circle};
use crate::number::{Kernel, Real, Sign};
use crate::source::Diagnostic;

/// How much of the line through two points is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Extent {
    Line,
    /// From the first point, through the second.
    Ray,
    Segment,
}

#[derive(Clone, Debug)]
pub(crate) struct Straight(Rc<Data>);

#[derive(Debug)]
struct Data {
    id: CurveId,
    from: Point,
    to: Point,
    extent: Extent,
    /// Whether `to` only gives a direction, and is no point of the figure.
    is_headed: bool,
    direction: OnceCell<Vector>,
    heading: OnceCell<Vector>,
    heading_squared: OnceCell<Real>,
    tag: Tag,
}

impl Straight {
    /// The two points must differ.
    pub fn new(from: Point, to: Point, extent: Extent) -> Straight {
        Straight::made(from, to, extent, false)
    }

    /// The whole line through a point, in a direction that is not zero.
    pub fn heading_from(from: Point, heading: &Vector) -> Straight {
        let to = &from + heading;
        let line = Straight::made(from, to, Extent::Line, true);
        line.0.direction.get_or_init(|| heading.clone());
        line
    }

    /// A straight of the same kind through two other points, which must differ.
    pub fn with_points(&self, from: Point, to: Point) -> Straight {
        Straight::made(from, to, self.extent(), self.is_headed())
    }

    fn made(from: Point, to: Point, extent: Extent, is_headed: bool) -> Straight {
        // If both points are known on one line, this is that line again.
        let id = from
            .curves()
            .chain(to.curves())
            .find(|&id| {
                matches!(id, CurveId::Line(_)) && from.is_known_on(id) && to.is_known_on(id)
            })
            .unwrap_or(CurveId::line(from.id(), to.id()));
        let (direction, heading, heading_squared, tag) = Default::default();
        Straight(Rc::new(Data {
            id,
            from,
            to,
            extent,
            is_headed,
            direction,
            heading,
            heading_squared,
            tag,
        }))
    }

    pub fn from(&self) -> &Point {
        &self.0.from
    }

    pub fn to(&self) -> &Point {
        &self.0.to
    }

    pub fn extent(&self) -> Extent {
        self.0.extent
    }

    /// Whether `to` only gives a direction, and is no point of the figure.
    pub fn is_headed(&self) -> bool {
        self.0.is_headed
    }

    /// `to − from`.
    pub fn direction(&self) -> &Vector {
        self.0.direction.get_or_init(|| self.to() - self.from())
    }

    /// `from + t·direction`.
    pub fn point_at(&self, t: &Real) -> Point {
        Point::built(self.from().position() + &(self.direction() * t), Pedigree::on([self.id(); 2]))
    }

    /// The point of the whole line that is nearest to `point`.
    pub fn foot(&self, point: &Point) -> Point {
        Point::built(straight_circle::foot(self, point), Pedigree::on([self.id(); 2]))
    }

    /// How far a point is from the whole line. Only the line's own length needs a square root.
    pub fn distance(&self, point: &Point, kernel: &Kernel) -> Result<Real, Diagnostic> {
        let offset = (point.position() - self.anchor()).cross(self.heading());
        Ok(kernel.abs(&offset)? / kernel.sqrt_of_positive(self.heading_squared()))
    }

    pub fn tag(&self) -> &Tag {
        &self.0.tag
    }

    pub(super) fn id(&self) -> CurveId {
        self.0.id
    }

    /// The chord of two circles, if the line was drawn through its two ends.
    pub(super) fn chord(&self) -> Option<&Chord> {
        let (mine, other) =
            (self.from().pedigree().chord.as_ref()?, self.to().pedigree().chord.as_ref()?);
        Rc::ptr_eq(mine, other).then_some(mine)
    }

    /// The simplest known point of the line, from the origin.
    pub(super) fn anchor(&self) -> &Vector {
        self.chord().map_or(self.from().position(), |chord| &chord.foot)
    }

    /// The simplest known positive multiple of the direction.
    pub fn heading(&self) -> &Vector {
        match self.chord() {
            None => self.direction(),
            Some(chord) if self.from().pedigree().twin.is_some() => &chord.heading,
            Some(chord) => self.0.heading.get_or_init(|| -&chord.heading),
        }
    }

    pub(super) fn heading_squared(&self) -> &Real {
        self.0.heading_squared.get_or_init(|| self.heading().length_squared())
    }

    /// Whether the point lies on the whole line by construction.
    #[inline]
    pub(super) fn knows(&self, point: &Point) -> bool {
        point.is_known_on(self.id())
    }

    /// Whether `point` is further along the line than `mark`.
    #[inline]
    pub(super) fn order(
        &self,
        point: &Point,
        mark: &Point,
        kernel: &Kernel,
    ) -> Result<Sign, Diagnostic> {
        match (point, mark) {
            _ if point.is(mark) => Ok(Sign::Zero),
            _ if point.is(self.to()) && mark.is(self.from()) => Ok(Sign::Positive),
            _ if point.is(self.from()) && mark.is(self.to()) => Ok(Sign::Negative),
            _ => kernel.sign(&(point - mark).dot(self.heading())),
        }
    }

    /// For a point of the whole line: is it beyond `to`?
    pub fn ahead_of_end(&self, point: &Point, kernel: &Kernel) -> Result<Sign, Diagnostic> {
        self.order(point, self.to(), kernel)
    }

    /// For a point of the whole line: is it within the extent?
    pub(super) fn reaches(&self, point: &Point, kernel: &Kernel) -> Result<bool, Diagnostic> {
        let is_after_start =
            || Ok::<_, Diagnostic>(!self.order(point, self.from(), kernel)?.is_negative());
        Ok(match self.extent() {
            Extent::Line => true,
            Extent::Ray => is_after_start()?,
            Extent::Segment => {
                is_after_start()? && !self.ahead_of_end(point, kernel)?.is_positive()
            }
        })
    }

    /// Whether the point lies on the whole line.
    pub fn is_in_line_with(&self, point: &Point, kernel: &Kernel) -> Result<bool, Diagnostic> {
        Ok(self.knows(point)
            || kernel.is_zero(&(point.position() - self.anchor()).cross(self.heading()))?)
    }

    pub fn contains(&self, point: &Point, kernel: &Kernel) -> Result<bool, Diagnostic> {
        Ok(self.is_in_line_with(point, kernel)? && self.reaches(point, kernel)?)
    }

    pub fn coincides(&self, other: &Straight, kernel: &Kernel) -> Result<bool, Diagnostic> {
        let same = |a: &Point, b: &Point| a.equals(b, kernel);
        let (from, to) = (other.from(), other.to());
        Ok(match self.extent() {
            extent if extent != other.extent() => false,
            Extent::Line => self.contains(from, kernel)? && self.contains(to, kernel)?,
            Extent::Ray => same(self.from(), from)? && self.contains(to, kernel)?,
            Extent::Segment if same(self.from(), from)? => same(self.to(), to)?,
            Extent::Segment => same(self.from(), to)? && same(self.to(), from)?,
        })
    }
}
