//! The points that a program places by their coordinates, and where those are written.

use super::code::Op;
use super::parse::parse;
use super::token::{Token, lex, spelling};
use crate::number::Kernel;
use crate::plane::Point;
use crate::source::{Source, Span};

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
