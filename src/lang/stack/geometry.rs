//! `@` and `/`: each new curve meets the one before it.

use super::value::{Recent, Serial, Value};
use crate::lang::Context;
use crate::number::Kernel;
use crate::plane::{Circle, Curve, Extent, Meeting, Point, Straight};
use crate::source::{Diagnostic, Span};
use crate::trace::Operation;

#[derive(Clone, Copy, Debug)]
pub enum Tool {
    /// The circle through `a` about `b`.
    Compass,
    /// The line from `a` to `b`.
    Straightedge,
}

#[derive(Default)]
pub struct Board {
    /// `None` at the start, and after a curve that was made from one point twice.
    latest: Option<Curve>,
    /// The first that no nil has had.
    serial: Serial,
    recent: Recent,
}

impl Board {
    /// A nil that is unlike any other.
    pub fn new_nil(&mut self) -> Value {
        Value::Nil(self.take_serials(1))
    }

    fn take_serials(&mut self, count: Serial) -> Serial {
        self.serial += count;
        self.serial - count
    }

    /// Makes a curve the latest, and gives the one before it, if the two are to meet.
    #[inline(always)]
    pub fn add_curve(
        &mut self,
        tool: Tool,
        a: &Value,
        b: &Value,
        context: &mut Context,
    ) -> Result<Option<Curve>, Diagnostic> {
        let Context { kernel, figure, .. } = context;
        let (Some(a), Some(b)) = (a.point(kernel)?, b.point(kernel)?) else { return Ok(None) };
        if a.equals(b, kernel)? {
            self.latest = None;
            return Ok(None);
        }
        let new = match tool {
            Tool::Compass => Curve::Circle(Circle::new(b.clone(), a.clone())),
            Tool::Straightedge => {
                Curve::Straight(Straight::new(a.clone(), b.clone(), Extent::Line))
            }
        };
        if figure.records_construction() {
            figure.built(&new, kernel)?;
        }
        Ok(self.latest.replace(new))
    }

    /// What the operator at `span` pushes, given what [`add_curve`](Self::add_curve) gave.
    #[inline(always)]
    pub fn meet(
        &mut self,
        previous: Option<Curve>,
        span: Span,
        context: &mut Context,
    ) -> Result<[Value; 2], Diagnostic> {
        let (Some(previous), Some(new)) = (previous, self.latest.clone()) else {
            return Ok([self.new_nil(), self.new_nil()]);
        };
        if context.figure.records_construction() {
            return self.meet_on_record(previous, new, context);
        }
        let serial = self.take_serials(2);
        Ok(self.recent.add(previous, new, span, serial))
    }

    #[inline(never)]
    fn meet_on_record(
        &mut self,
        previous: Curve,
        new: Curve,
        Context { kernel, figure, .. }: &mut Context,
    ) -> Result<[Value; 2], Diagnostic> {
        let points = intersections(&previous, &new, kernel)?;
        figure.offer(Operation::Meeting, [&previous, &new], points.iter().flatten(), kernel)?;
        for point in points.iter().flatten() {
            figure.met(point, kernel)?;
        }
        Ok(points.map(|point| point.map_or_else(|| self.new_nil(), Value::Point)))
    }
}

/// Where two curves meet, in Geom's order.
#[inline(always)]
pub fn intersections(
    previous: &Curve,
    new: &Curve,
    kernel: &Kernel,
) -> Result<[Option<Point>; 2], Diagnostic> {
    let (p, q) = match previous.meet(new, kernel)? {
        Meeting::Apart | Meeting::Overlap(_) => return Ok([None, None]),
        Meeting::Crossing(point) | Meeting::Tangent(point) => return Ok([Some(point), None]),
        Meeting::Pair(p, q) => (p, q),
    };
    let p_is_first = match (previous, new) {
        // The plane begins on the other side of the line between the centres.
        (Curve::Circle(_), Curve::Circle(_)) => false,
        // `p` is further along than `q`. If `q` is behind the line's second point, then `p` is
        // either the one ahead or the nearer of two behind. If not, `q` is the nearer.
        (Curve::Straight(line), _) | (_, Curve::Straight(line)) => {
            p.is(line.to()) || line.ahead_of_end(&q, kernel)?.is_negative()
        }
    };
    Ok(if p_is_first { [Some(p), Some(q)] } else { [Some(q), Some(p)] })
}
