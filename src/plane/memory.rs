//! Remembers recent intersections, so that asking again gives the very same points.
//!
//! A program that builds one point twice would otherwise need a proof that the two are equal, and
//! deep in a construction that proof can be out of reach.

use rustc_hash::FxHashMap;

use super::incidence::CurveId;
use super::{Circle, Curve, Meeting, Straight, straight_circle, straight_straight};
use crate::number::Kernel;
use crate::source::Diagnostic;

/// At least this many of the latest meetings are kept, and at most twice as many.
const KEPT: usize = 1024;

#[derive(Default)]
pub(crate) struct Memory {
    newer: FxHashMap<[CurveId; 2], Meeting>,
    older: FxHashMap<[CurveId; 2], Meeting>,
}

impl Memory {
    /// As [`Curve::meet`].
    pub fn meet(
        &mut self,
        first: &Curve,
        second: &Curve,
        kernel: &Kernel,
    ) -> Result<Meeting, Diagnostic> {
        kernel.meter().work(Curve::MEETING_WORK)?;
        match (first, second) {
            (Curve::Circle(a), Curve::Circle(b)) => {
                self.recall([a.id(), b.id()], a.id() > b.id(), || first.meet(second, kernel))
            }
            (Curve::Straight(a), Curve::Straight(b)) => {
                let crossing = self.recall([a.id(), b.id()], false, || {
                    Ok(straight_straight::crossing(a, b, kernel)?
                        .map_or(Meeting::Apart, Meeting::Crossing))
                })?;
                let point =
                    if let Meeting::Crossing(point) = crossing { Some(point) } else { None };
                straight_straight::within_extents(point, a, b, kernel)
            }
            (Curve::Straight(straight), Curve::Circle(circle))
            | (Curve::Circle(circle), Curve::Straight(straight)) => {
                self.meet_across(straight, circle, kernel)
            }
        }
    }

    fn meet_across(
        &mut self,
        straight: &Straight,
        circle: &Circle,
        kernel: &Kernel,
    ) -> Result<Meeting, Diagnostic> {
        // The order of the points follows the direction, which only the line's own two points give.
        let (from, to) = (straight.from().id(), straight.to().id());
        let compute = || straight_circle::meet_whole_line(straight, circle, kernel);
        let meeting = self.recall([CurveId::line(from, to), circle.id()], from > to, compute)?;
        straight_circle::within_extent(meeting, straight, kernel)
    }

    /// A pair is kept in one order, and `is_reversed` says that the other is meant.
    fn recall(
        &mut self,
        mut curves: [CurveId; 2],
        is_reversed: bool,
        compute: impl FnOnce() -> Result<Meeting, Diagnostic>,
    ) -> Result<Meeting, Diagnostic> {
        let oriented = |meeting| match meeting {
            Meeting::Pair(first, second) if is_reversed => Meeting::Pair(second, first),
            meeting => meeting,
        };
        curves.sort();
        let meeting = match self.newer.get(&curves).or_else(|| self.older.get(&curves)) {
            Some(known) => known.clone(),
            None => oriented(compute()?),
        };
        if self.newer.len() >= KEPT {
            self.older = std::mem::take(&mut self.newer);
        }
        self.newer.insert(curves, meeting.clone());
        Ok(oriented(meeting))
    }
}
