//! Where two lines, rays or segments meet.

use super::incidence::Chord;
use super::point::Pedigree;
use super::{Curve, Extent, Meeting, Point, Straight};
use crate::number::{Kernel, Sign};
use crate::source::Diagnostic;

pub fn meet(first: &Straight, second: &Straight, kernel: &Kernel) -> Result<Meeting, Diagnostic> {
    within_extents(crossing(first, second, kernel)?, first, second, kernel)
}

/// The meeting of two straights, given the crossing of their whole lines.
pub fn within_extents(
    crossing: Option<Point>,
    first: &Straight,
    second: &Straight,
    kernel: &Kernel,
) -> Result<Meeting, Diagnostic> {
    Ok(match crossing {
        Some(point) if first.reaches(&point, kernel)? && second.reaches(&point, kernel)? => {
            Meeting::Crossing(point)
        }
        None if first.is_in_line_with(second.from(), kernel)? => overlap(first, second, kernel)?,
        _ => Meeting::Apart,
    })
}

/// The one common point of the whole lines, unless they are parallel.
pub fn crossing(
    first: &Straight,
    second: &Straight,
    kernel: &Kernel,
) -> Result<Option<Point>, Diagnostic> {
    if first.id() == second.id() {
        return Ok(None);
    }
    let pedigree = Pedigree::on([first.id(), second.id()]);
    if let Some(chord) = chord_across(first, second).or_else(|| chord_across(second, first)) {
        return Ok(Some(Point::built(chord.foot.clone(), pedigree)));
    }
    let (u, v) = (first.heading(), second.heading());
    let turn = u.cross(v);
    if kernel.is_zero(&turn)? {
        return Ok(None);
    }
    let mut defining = [first.from(), first.to(), second.from(), second.to()].into_iter();
    if let Some(shared) = defining.find(|point| first.knows(point) && second.knows(point)) {
        return Ok(Some(shared.clone()));
    }
    let t = (second.anchor() - first.anchor()).cross(v) / turn;
    Ok(Some(Point::built(first.anchor() + &(u * &t), pedigree)))
}

/// The chord that `line` was drawn along, if `axis` joins the centres of its two circles.
fn chord_across<'a>(line: &'a Straight, axis: &Straight) -> Option<&'a Chord> {
    let is_on_axis =
        |id| axis.id().passes_through(id) || axis.from().id() == id || axis.to().id() == id;
    line.chord().filter(|chord| chord.centers.into_iter().all(is_on_axis))
}

/// One end of a straight.
#[derive(Clone, Copy)]
struct End<'a> {
    point: &'a Point,
    of: &'a Straight,
}

/// The start and the finish, where there are any.
fn ends(straight: &Straight) -> [Option<End<'_>>; 2] {
    let end = |point| Some(End { point, of: straight });
    match straight.extent() {
        Extent::Line => [None, None],
        Extent::Ray => [end(straight.from()), None],
        Extent::Segment => [end(straight.from()), end(straight.to())],
    }
}

/// The shared part of two straights on one line.
fn overlap<'a>(
    first: &'a Straight,
    second: &'a Straight,
    kernel: &Kernel,
) -> Result<Meeting, Diagnostic> {
    let (mine, mut theirs) = (ends(first), ends(second));
    if second.extent() != Extent::Line
        && first.order(second.to(), second.from(), kernel)?.is_negative()
    {
        theirs.reverse();
    }
    let inner = |side: usize, inward: Sign| -> Result<Option<End<'a>>, Diagnostic> {
        Ok(match (mine[side], theirs[side]) {
            (Some(a), Some(b)) if first.order(b.point, a.point, kernel)? == inward => Some(b),
            (a, b) => a.or(b),
        })
    };
    let whole = |straight: &Straight| Meeting::Overlap(Curve::Straight(straight.clone()));
    Ok(match (inner(0, Sign::Positive)?, inner(1, Sign::Negative)?) {
        (None, None) => whole(first),
        (Some(end), None) | (None, Some(end)) => whole(end.of),
        (Some(start), Some(finish)) => match first.order(finish.point, start.point, kernel)? {
            Sign::Negative => Meeting::Apart,
            Sign::Zero => Meeting::Crossing(start.point.clone()),
            Sign::Positive => {
                whole(&Straight::new(start.point.clone(), finish.point.clone(), Extent::Segment))
            }
        },
    })
}
