//! Reads the value of `input`: text under flag 1, and otherwise a point a line.
//!
//! ```text
//! line = [ "(" pair ")" | "[" pair "]" | pair ]
//! pair = decimal "," decimal
//! ```

use super::invocation::Invocation;
use super::line::Piece;
use super::list::List;
use super::text;
use super::value::Value;
use crate::host::Meter;
use crate::number::Real;
use crate::plane::Point;
use crate::source::{Diagnostic, Source, words};

pub fn read(invocation: &Invocation, meter: &Meter) -> Result<List, Diagnostic> {
    let Some(source) = &invocation.input else { return Ok(List::default()) };
    if invocation.flags.text_input {
        return text::to_points(source.text(), meter);
    }
    let lines = Piece::whole(source).split('\n').map(Piece::trim);
    let points = lines.filter(|line| !line.text.is_empty()).map(|line| {
        meter.work(line.text.len() as u64)?;
        point(line, source).map(Value::Point)
    });
    Ok(List::from(points.collect::<Result<Vec<_>, _>>()?))
}

fn point(line: Piece, source: &Source) -> Result<Point, Diagnostic> {
    let has =
        |&(open, close): &(char, char)| line.text.starts_with(open) && line.text.ends_with(close);
    let is_bracketed = [('(', ')'), ('[', ']')].iter().any(has);
    let pair = if is_bracketed { line.before(line.text.len() - 1).after(1) } else { line };
    let mut parts = pair.split(',').map(Piece::trim);
    let number = |part: Piece| {
        let explained =
            |error: Diagnostic| error.with_help(advice(pair.text)).at(source.place(part.span()));
        // Word processors turn a minus into a dash.
        Real::parse_decimal(&part.text.replace('–', "-")).map_err(explained)
    };
    match (parts.next(), parts.next(), parts.next()) {
        (Some(x), Some(y), None) if !x.text.is_empty() && !y.text.is_empty() => {
            Ok(Point::new(number(x)?, number(y)?))
        }
        _ => Err(Diagnostic::error("this line of the input is not a point")
            .with_help(advice(pair.text))
            .at(source.place(line.span()))),
    }
}

/// Spreadsheets save tables in many ways. None is guessed at, since `1,5` could be a number too.
fn advice(pair: &str) -> &'static str {
    let is_numeric = |c: char| c.is_ascii_digit() || ".,;+-−–eE\"".contains(c);
    let commas = pair.matches(',').count();
    if !words(pair).all(|word| word.chars().all(is_numeric)) {
        "write only a point on each line, as in `(2, -0.5)`, with no heading; \
         flag 1 reads text instead"
    } else if pair.contains(';') {
        "part x from y with a comma, not a semicolon, and use a decimal point: `2, -0.5`"
    } else if pair.contains('"') {
        "leave out the quotes, and use a decimal point: `2, -0.5`"
    } else if pair.split(',').any(|part| words(part).nth(1).is_some()) {
        "part x from y with a comma, not a tab or a space, and use a decimal point: `2, -0.5`"
    } else if commas > 1 {
        "a line has two numbers and one comma, so use a decimal point: `2, -0.5`"
    } else {
        "write a point on each line, as in `(2, -0.5)`; flag 1 reads text instead"
    }
}
