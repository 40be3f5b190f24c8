//! The values that a variable can hold, and when two are equal.

use dashu_int::IBig;
use rustc_hash::FxHashSet;

use super::code::BlockId;
use super::list::List;
use super::oracle::Oracle;
use crate::lang::Binding;
use crate::number::{Kernel, Real};
use crate::plane::{Curve, Locus, Point, PolynomialKind};
use crate::source::Diagnostic;

#[derive(Clone)]
pub enum Value {
    Point(Point),
    Construction(Locus),
    List(List),
    Callee(Callee),
    Module(BlockId),
}

/// What can be applied to a list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Callee {
    Function(BlockId),
    Oracle(Oracle),
}

impl Value {
    /// The point `(x, 0)`.
    pub fn number(x: Real) -> Value {
        Value::Point(Point::new(x, Real::ZERO))
    }

    /// The value's type, as a message says it.
    pub fn kind(&self) -> &'static str {
        match self {
            Value::Point(_) => "a point",
            Value::Construction(Locus::Curve(Curve::Straight(_))) => "a line",
            Value::Construction(Locus::Curve(Curve::Circle(_))) => "a circle",
            Value::Construction(Locus::Polynomial(curve)) => match curve.kind() {
                PolynomialKind::Parametric => "a parametric curve",
                PolynomialKind::YOfX | PolynomialKind::XOfY => "a polynomial",
            },
            Value::List(_) => "a list",
            Value::Callee(Callee::Function(_)) => "a function",
            Value::Callee(Callee::Oracle(_)) => "an oracle",
            Value::Module(_) => "a module",
        }
    }

    pub fn binding(self) -> Binding {
        match self {
            Value::Point(point) => Binding::Point(point),
            Value::Construction(Locus::Curve(curve)) => Binding::Curve(curve),
            Value::Construction(Locus::Polynomial(curve)) => Binding::Polynomial(curve),
            other => Binding::Other(other.kind()),
        }
    }

    pub fn equals(&self, other: &Value, kernel: &Kernel) -> Result<bool, Diagnostic> {
        let mut open = Vec::new();
        // One difference settles the whole question, so no pair of lists is worth opening twice.
        let mut opened = FxHashSet::default();
        let mut pair = Some((self, other));
        loop {
            kernel.meter().work(1)?;
            let may_be_equal = match pair {
                Some((Value::Point(a), Value::Point(b))) => a.equals(b, kernel)?,
                Some((left @ Value::Construction(a), right @ Value::Construction(b))) => {
                    left.kind() == right.kind() && a.coincides(b, kernel)?
                }
                Some((Value::List(a), Value::List(b))) => {
                    if a.address() != b.address() && opened.insert((a.address(), b.address())) {
                        open.push(a.iter().zip(b.iter()));
                    }
                    a.len() == b.len()
                }
                Some((Value::Callee(a), Value::Callee(b))) => a == b,
                Some((Value::Module(a), Value::Module(b))) => a == b,
                Some(_) => false,
                None => {
                    open.pop();
                    true
                }
            };
            match open.last_mut() {
                Some(items) if may_be_equal => pair = items.next(),
                _ => return Ok(may_be_equal),
            }
        }
    }
}

/// The points that a construction was made from.
pub fn defining_points(construction: &Locus) -> Vec<Point> {
    match construction {
        Locus::Curve(Curve::Straight(line)) => vec![line.from().clone(), line.to().clone()],
        Locus::Curve(Curve::Circle(it)) => vec![it.center().clone(), it.through().clone()],
        Locus::Polynomial(curve) => curve.points().to_vec(),
    }
}

pub fn is_truthy(point: &Point, kernel: &Kernel) -> Result<bool, Diagnostic> {
    Ok(!kernel.is_zero(point.x())?)
}

/// The point's x, cut toward zero and clamped to the range of the result.
pub fn whole_part(point: &Point, kernel: &Kernel) -> Result<i64, Diagnostic> {
    let x = point.x();
    let floor = kernel.floor(x)?;
    let whole = if floor < IBig::ZERO { -kernel.floor(&-x)? } else { floor };
    Ok(i64::try_from(&whole).unwrap_or(if whole < IBig::ZERO { i64::MIN } else { i64::MAX }))
}
