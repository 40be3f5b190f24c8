//! The values that an instruction was given, taken by the type that it needs.

use super::code::Statement;
use super::line::quoted;
use super::list::List;
use super::value::{Callee, Value};
use crate::plane::{Circle, Curve, Locus, Point, Straight};
use crate::source::{Diagnostic, Source};

/// There is one value for each operand of the statement, and the compiler has counted those.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    pub values: &'a [Value],
    pub statement: &'a Statement,
    pub source: &'a Source,
}

impl<'a> Arguments<'a> {
    pub fn point(self, position: usize) -> Result<&'a Point, Diagnostic> {
        match &self.values[position] {
            Value::Point(point) => Ok(point),
            _ => Err(self.mismatch(position, "a point")),
        }
    }

    pub fn list(self, position: usize) -> Result<&'a List, Diagnostic> {
        match &self.values[position] {
            Value::List(list) => Ok(list),
            _ => Err(self
                .mismatch(position, "a list")
                .with_help("`NewList` makes a list, even of one value")),
        }
    }

    pub fn callee(self, position: usize) -> Result<Callee, Diagnostic> {
        match &self.values[position] {
            Value::Callee(callee) => Ok(*callee),
            _ => Err(self.mismatch(position, "a function")),
        }
    }

    pub fn construction(self, position: usize) -> Result<&'a Locus, Diagnostic> {
        match &self.values[position] {
            Value::Construction(construction) => Ok(construction),
            _ => Err(self.mismatch(position, "a line, a circle or a curve")),
        }
    }

    pub fn line(self, position: usize) -> Result<&'a Straight, Diagnostic> {
        match &self.values[position] {
            Value::Construction(Locus::Curve(Curve::Straight(line))) => Ok(line),
            _ => Err(self.mismatch(position, "a line")),
        }
    }

    pub fn circle(self, position: usize) -> Result<&'a Circle, Diagnostic> {
        match &self.values[position] {
            Value::Construction(Locus::Curve(Curve::Circle(circle))) => Ok(circle),
            _ => Err(self.mismatch(position, "a circle")),
        }
    }

    /// An item of the list at `position`, which must be a point.
    pub fn point_in(self, position: usize, item: &Value) -> Result<Point, Diagnostic> {
        match item {
            Value::Point(point) => Ok(point.clone()),
            _ => Err(self.unfit(position, "a list of points", &format!("holds {}", item.kind()))),
        }
    }

    pub fn mismatch(self, position: usize, wanted: &str) -> Diagnostic {
        let value = &self.values[position];
        let help = match value {
            Value::List(_) => "`Index` takes an item out of a list".to_owned(),
            _ => self.statement.signature.usage(),
        };
        self.unfit(position, wanted, &format!("is {}", value.kind())).with_help(help)
    }

    /// Says that an argument is not what is `wanted`. `fact` says what it is or has instead.
    pub fn unfit(self, position: usize, wanted: &str, fact: &str) -> Diagnostic {
        let (instruction, name) = (self.statement.signature.long, self.name(position));
        Diagnostic::error(format!("`{instruction}` needs {wanted} here, but {name} {fact}"))
            .at(self.source.place(self.statement.operands[position].name.span))
    }

    pub fn name(self, position: usize) -> String {
        quoted(&self.statement.operands[position].name.text)
    }
}
