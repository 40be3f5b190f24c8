//! What the stack holds: points, nils, and intersections that have not been worked out.
//!
//! Every `@` and `/` yields two intersections, and programs throw most of them away. So a value
//! may be a handle on a pair of curves, which meet only when somebody looks. The curves hold
//! points and never handles, so handles form no chains.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use super::geometry::intersections;
use crate::number::Kernel;
use crate::plane::{Curve, Point};
use crate::source::{Diagnostic, Span};

#[derive(Clone)]
pub enum Value {
    Nil,
    Point(Point),
    First(Rc<Intersections>),
    Second(Rc<Intersections>),
}

pub struct Intersections {
    /// The previous curve and the new one, kept only until the points are known.
    curves: RefCell<Option<(Curve, Curve)>>,
    points: OnceCell<[Option<Point>; 2]>,
    /// The operator that asked for them.
    span: Span,
}

impl Value {
    /// The two results of the operator at `span`, in the order in which they are pushed.
    pub fn intersections(previous: Curve, new: Curve, span: Span) -> [Value; 2] {
        let curves = RefCell::new(Some((previous, new)));
        let both = Rc::new(Intersections { curves, points: OnceCell::new(), span });
        [Value::First(Rc::clone(&both)), Value::Second(both)]
    }

    /// The point that this is, or `None` for nil.
    #[inline]
    pub fn point(&self, kernel: &Kernel) -> Result<Option<&Point>, Diagnostic> {
        Ok(match self {
            Value::Nil => None,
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
        let onlooker = meter.place();
        meter.point_at(self.span);
        let mut curves = self.curves.borrow_mut();
        let (previous, new) = curves.as_ref().expect("the curves stay until the points are known");
        let points = intersections(previous, new, kernel).map_err(|error| meter.locate(error))?;
        *curves = None;
        if let Some(onlooker) = onlooker {
            meter.point_at(onlooker.span);
        }
        Ok(self.points.get_or_init(|| points))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Real;
    use crate::plane::Circle;

    #[test]
    fn curves_meet_only_when_looked_at_and_are_then_let_go() {
        let kernel = Kernel::for_tests();
        let [a, b] = [0, 1].map(|x| Point::new(Real::from(x), Real::ZERO));
        let about_a = Curve::Circle(Circle::new(a.clone(), b.clone()));
        let about_b = Curve::Circle(Circle::new(b, a));
        let [first, second] = Value::intersections(about_a, about_b, Span::default());
        let Value::Second(both) = &second else { panic!("the result is a handle") };
        assert!(both.points.get().is_none());
        assert!(first.point(&kernel).unwrap().is_some());
        assert!(both.curves.borrow().is_none());
        assert!(second.point(&kernel).unwrap().is_some());
    }
}
