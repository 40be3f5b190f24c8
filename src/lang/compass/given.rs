//! The points that a program places by their coordinates, and where those are written.

use super::code::Op;
use super::parse::parse;
use super::token::{Token, lex, spelling};
use crate::number::Kernel;
use crate::plane::Point;
use crate::source::{Diagnostic, Source, Span};

pub(crate) struct Given {
    pub name: String,
    pub point: Point,
    /// All of x and all of y, each with its sign and its denominator.
    pub coordinates: [Span; 2],
}

/// In the order of the text. A program that cannot be parsed has none.
pub(crate) fn givens(source: &Source, kernel: &Kernel) -> Vec<Given> {
    let Ok(program) = parse(source, kernel) else { return Vec::new() };
    let givens = program.code.iter().filter_map(|instruction| match instruction.op {
        Op::Given(index) => read(source, instruction.span, &program.givens[index]),
        _ => None,
    });
    givens.collect()
}

/// The program with other coordinates, x and y, for these of its [`givens`], which must be in the
/// order of the text. Each is written as Compass reads it: `-3`, `0.25` or `22/7`.
///
/// To run the result is to do just what a user would who typed them in.
pub(crate) fn with_coordinates<'a, T: ToString>(
    source: &Source,
    moves: impl IntoIterator<Item = (&'a Given, [T; 2])>,
) -> Result<Source, Diagnostic> {
    let (mut text, mut copied) = (String::new(), 0);
    for (given, coordinates) in moves {
        for (span, coordinate) in given.coordinates.iter().zip(coordinates) {
            text += &source.text()[copied..span.range().start];
            text += &coordinate.to_string();
            copied = span.range().end;
        }
    }
    Source::new(source.path(), &(text + &source.text()[copied..]))
}

fn read(source: &Source, statement: Span, point: &Point) -> Option<Given> {
    let mut tokens = lex(source.slice(statement))
        .filter(|it| !matches!(it.token, Token::Space | Token::Comment | Token::LineBreak));
    let mut up_to = |end: Token| {
        let spans = tokens.by_ref().take_while(|it| it.token != end).map(|it| it.span);
        let span = spans.reduce(Span::to)?;
        Some(Span { start: statement.start + span.start, end: statement.start + span.end })
    };
    let name = spelling(source.slice(up_to(Token::OpenParen)?));
    let coordinates = [up_to(Token::Bar)?, up_to(Token::CloseParen)?];
    Some(Given { name, point: point.clone(), coordinates })
}
