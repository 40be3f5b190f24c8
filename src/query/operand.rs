//! A value together with the text that gave it, so that errors and reasons can name it.

use std::fmt;

use super::quantity::Quantity;
use crate::plane::{Circle, Curve, Extent, Locus, Point, PolynomialCurve, Straight};
use crate::source::{Diagnostic, Source, Span};

/// The most characters of an operand that a message repeats.
const LONGEST_QUOTE: usize = 40;

#[derive(Clone)]
pub enum Value {
    Number(Quantity),
    Point(Point),
    Curve(Curve),
    Polynomial(PolynomialCurve),
}

impl Value {
    fn kind(&self) -> &'static str {
        match self {
            Value::Number(_) => "a number",
            Value::Point(_) => "a point",
            Value::Polynomial(_) => "a polynomial curve",
            Value::Curve(Curve::Circle(_)) => "a circle",
            Value::Curve(Curve::Straight(straight)) => match straight.extent() {
                Extent::Line => "a line",
                Extent::Ray => "a ray",
                Extent::Segment => "a segment",
            },
        }
    }
}

pub struct Operand<'a> {
    pub value: Value,
    /// For `pi`, the point or curve that the program calls so.
    pub namesake: Option<Value>,
    pub source: &'a Source,
    pub span: Span,
}

impl Operand<'_> {
    /// The value, where a point or a curve is wanted.
    fn shape(&self) -> &Value {
        self.namesake.as_ref().unwrap_or(&self.value)
    }

    pub fn number(&self) -> Result<Quantity, Diagnostic> {
        match &self.value {
            Value::Number(number) => Ok(number.clone()),
            Value::Point(_) => Err(self.mismatch("a number").with_help(
                "`x(P)`, `y(P)` and `dist(P,Q)` are numbers, and `line(P,Q)` joins two points",
            )),
            Value::Curve(_) | Value::Polynomial(_) => Err(self.mismatch("a number")),
        }
    }

    pub fn point(&self) -> Result<&Point, Diagnostic> {
        match self.shape() {
            Value::Point(point) => Ok(point),
            _ => Err(self.mismatch("a point")),
        }
    }

    pub fn locus(&self) -> Result<Locus, Diagnostic> {
        match self.shape() {
            Value::Curve(curve) => Ok(Locus::Curve(curve.clone())),
            Value::Polynomial(curve) => Ok(Locus::Polynomial(curve.clone())),
            _ => Err(self.mismatch("a curve").with_help("write `line(A,B)` or `circle(O,P)`")),
        }
    }

    pub fn circle(&self) -> Result<&Circle, Diagnostic> {
        match self.shape() {
            Value::Curve(Curve::Circle(circle)) => Ok(circle),
            _ => Err(self.mismatch("a circle")),
        }
    }

    pub fn straight(&self) -> Result<&Straight, Diagnostic> {
        match self.shape() {
            Value::Curve(Curve::Straight(straight)) => Ok(straight),
            _ => Err(self.mismatch("a line, a ray or a segment")),
        }
    }

    pub fn error(&self, message: String) -> Diagnostic {
        Diagnostic::error(message).at(self.source.place(self.span))
    }

    fn mismatch(&self, wanted: &str) -> Diagnostic {
        self.error(format!("{self} is {}, but {wanted} is needed here", self.value.kind()))
    }
}

pub fn points<'a>(operands: &'a [Operand<'_>]) -> Result<Vec<&'a Point>, Diagnostic> {
    operands.iter().map(Operand::point).collect()
}

/// The operand as it was typed, in backticks.
impl fmt::Display for Operand<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = self.source.slice(self.span);
        let shown: String = text.chars().filter(|&c| c != '`').take(LONGEST_QUOTE).collect();
        let cut = text.chars().filter(|&c| c != '`').nth(LONGEST_QUOTE).is_some();
        write!(f, "`{shown}{}`", if cut { "…" } else { "" })
    }
}
