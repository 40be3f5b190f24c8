//! The kind of each token of Compass.

use super::token::{Token, lex};
use crate::lang::highlight::Kind;
use crate::source::Span;

pub fn pieces(text: &str) -> Vec<(Span, Kind)> {
    let lexemes: Vec<_> = lex(text).filter(|it| it.token != Token::Space).collect();
    let token = |index: usize| lexemes.get(index).map(|it| it.token);
    let kind = |index: usize| {
        Some(match lexemes[index].token {
            Token::Name => match (token(index + 1), token(index + 2)) {
                (Some(Token::Equals), _)
                | (Some(Token::OpenParen), Some(Token::Number | Token::Minus | Token::Plus)) => {
                    Kind::Definition
                }
                (Some(Token::OpenParen), _) => Kind::Function,
                _ => Kind::Name,
            },
            Token::Word if token(index.wrapping_sub(1)) == Some(Token::Display) => Kind::Keyword,
            Token::Word | Token::StrayQuote | Token::Unknown => Kind::Invalid,
            Token::Quoted => Kind::String,
            Token::Number => Kind::Number,
            Token::Proc | Token::End | Token::Display => Kind::Keyword,
            Token::Circle
            | Token::Minus
            | Token::Line
            | Token::Ray
            | Token::Intersection
            | Token::Union
            | Token::Difference
            | Token::Equals
            | Token::Arrow
            | Token::Slash
            | Token::Plus => Kind::Operator,
            Token::Bar
            | Token::OpenParen
            | Token::CloseParen
            | Token::OpenBrace
            | Token::CloseBrace
            | Token::Comma
            | Token::Period
            | Token::Semicolon
            | Token::Bang => Kind::Punctuation,
            Token::Comment => Kind::Comment,
            Token::LineBreak | Token::Space | Token::EndOfFile => return None,
        })
    };
    (0..lexemes.len()).filter_map(|index| Some((lexemes[index].span, kind(index)?))).collect()
}
