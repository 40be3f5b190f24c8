//! Text as a list of points: each character is `(code, 0)`.

use rustc_hash::FxHashMap;

use super::list::List;
use super::rope::LEAF;
use super::value::{Value, whole_part};
use crate::host::{Meter, limit};
use crate::number::{Kernel, Real};
use crate::source::{Diagnostic, DiagnosticKind};

pub fn to_points(text: &str, meter: &Meter) -> Result<List, Diagnostic> {
    limit::ITEMS.check(text.chars().count())?;
    // A point is many times the size of a reference to it, and a text has few different ones.
    let mut known = FxHashMap::default();
    let mut points = text.chars().map(|character| {
        let code = || Value::number(Real::from(i64::from(u32::from(character))));
        known.entry(character).or_insert_with(code).clone()
    });
    let mut list = List::default();
    loop {
        let run: Vec<Value> = points.by_ref().take(LEAF).collect();
        if run.is_empty() {
            return Ok(list);
        }
        meter.work(run.len() as u64)?;
        list = list.append(&run)?;
    }
}

/// A list of points as text, or one point as a character.
pub fn from_value(value: &Value, kernel: &Kernel) -> Result<String, Diagnostic> {
    match value {
        Value::List(list) => list.iter().map(|item| character(item, kernel)).collect(),
        _ => character(value, kernel).map(String::from),
    }
}

fn character(value: &Value, kernel: &Kernel) -> Result<char, Diagnostic> {
    kernel.meter().work(1)?;
    let Value::Point(point) = value else {
        return Err(Diagnostic::error(format!("{} is not a character", value.kind())));
    };
    if let Some(character) = u32::try_from(whole_part(point, kernel)?).ok().and_then(char::from_u32)
    {
        return Ok(character);
    }
    let code = kernel.significant(point.x(), 10)?;
    Err(Diagnostic::error(format!("no character has the code {code}")))
}

/// Adds to an error of [`from_value`] why text was wanted.
pub fn explain(error: Diagnostic, reason: &str) -> Diagnostic {
    if error.kind() != DiagnosticKind::Error {
        return error;
    }
    error.with_help(format!("{reason}: a list of points, each with a Unicode code as its x"))
}
