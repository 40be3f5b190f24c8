//! What the stack holds: points, nils, and intersections that have not been worked out.
//!
//! Every `@` and `/` yields two intersections, and programs throw most of them away. So a value
//! may be a handle on a pair of curves, which meet only when somebody looks. The curves hold
//! points and never handles, so handles form no chains.

#[cfg(test)]
mod tests;

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use super::geometry::intersections;
use crate::number::Kernel;
use crate::plane::{Curve, Point};
use crate::source::{Diagnostic, Span};

/// What tells one nil from another. No run lives long enough to use them up.
pub type Serial = u64;

#[derive(Clone)]
pub enum Value {
    Nil(Serial),
    Point(Point),
    First(Rc<Intersections>),
    Second(Rc<Intersections>),
}

pub struct Intersections {
    /// The previous curve and the new one, kept only until the points are known.
    curves: Cell<Option<(Curve, Curve)>>,
    points: OnceCell<[Option<Point>; 2]>,
    /// The operator that asked for them.
    span: Span,
    /// That of the first, should it be nil. The second has the next.
    serial: Serial,
}

/// The latest intersections. Most are dropped within a few steps, and their room is used again.
#[derive(Default)]
pub struct Recent {
    ring: [Option<Rc<Intersections>>; 8],
    oldest: usize,
}

impl Recent {
    /// The two results of the operator at `span`, in the order in which they are pushed.
    #[inline]
    pub fn add(&mut self, previous: Curve, new: Curve, span: Span, serial: Serial) -> [Value; 2] {
        let curves = Cell::new(Some((previous, new)));
        let fresh = Intersections { curves, points: OnceCell::new(), span, serial };
        self.oldest = (self.oldest + 1) % self.ring.len();
        let slot = &mut self.ring[self.oldest];
        match slot.as_mut().and_then(Rc::get_mut) {
            Some(unused) => *unused = fresh,
            None => *slot = Some(Rc::new(fresh)),
        }
        let both = slot.as_ref().expect("it was just filled");
        [Value::First(Rc::clone(both)), Value::Second(Rc::clone(both))]
    }
}

impl Value {
    /// Which nil this is, if it is one or may turn out to be.
    pub fn serial(&self) -> Option<Serial> {
        match self {
            Value::Nil(serial) => Some(*serial),
            Value::Point(_) => None,
            Value::First(both) => Some(both.serial),
            Value::Second(both) => Some(both.serial + 1),
        }
    }

    /// The point that this is, or `None` for nil.
    #[inline]
    pub fn point(&self, kernel: &Kernel) -> Result<Option<&Point>, Diagnostic> {
        Ok(match self {
            Value::Nil(_) => None,
            Value::Point(point) => Some(point),
            Value::First(both) => both.points(kernel)?[0].as_ref(),
            Value::Second(both) => both.points(kernel)?[1].as_ref(),
        })
    }
}

impl Intersections {
    #[inline]
    fn points(&self, kernel: &Kernel) -> Result<&[Option<Point>; 2], Diagnostic> {
        match self.points.get() {
            Some(points) => Ok(points),
            None => self.work_out(kernel),
        }
    }

    /// Whatever the kernel reports meanwhile is placed at the operator, not at the onlooker.
    fn work_out(&self, kernel: &Kernel) -> Result<&[Option<Point>; 2], Diagnostic> {
        let meter = kernel.meter();
        let onlooker = meter.span();
        meter.point_at(self.span);
        let (previous, new) =
            self.curves.take().expect("the curves stay until the points are known");
        let points = intersections(&previous, &new, kernel).map_err(|error| {
            self.curves.set(Some((previous, new)));
            meter.locate(error)
        })?;
        meter.point_at(onlooker);
        // `get_or_init` would take a cold call, and this is the usual way.
        let _ = self.points.set(points);
        Ok(self.points.get().expect("they were just set"))
    }
}
