//! The kind of each token of Closed-Form Script.

use logos::Logos;

use super::token::Token;
use crate::lang::highlight::Kind;
use crate::source::Span;

pub fn pieces(text: &str) -> Vec<(Span, Kind)> {
    let tokens: Vec<_> = (Token::lexer(text).spanned())
        .map(|(token, range)| {
            let range = text.ceil_char_boundary(range.start)..text.ceil_char_boundary(range.end);
            (token.unwrap_or(Token::Unknown), range)
        })
        .filter(|(token, _)| *token != Token::Space)
        .collect();
    let pieces = tokens.iter().enumerate().map(|(index, (token, range))| {
        let (word, next) = (&text[range.clone()], tokens.get(index + 1).map(|it| it.0));
        let kind = match token {
            Token::Name => match (word, next) {
                ("function" | "def" | "double" | "include" | "import", Some(Token::Name)) => {
                    Kind::Keyword
                }
                (_, Some(Token::OpenParen)) => Kind::Function,
                _ => Kind::Name,
            },
            Token::Number => Kind::Number,
            Token::Tag => Kind::Tag,
            Token::HashWord if matches!(word, "#include" | "#import") => Kind::Keyword,
            Token::Return | Token::If => Kind::Keyword,
            Token::Comment => Kind::Comment,
            Token::HashWord | Token::Unknown => Kind::Invalid,
            Token::OpenParen
            | Token::CloseParen
            | Token::OpenBrace
            | Token::CloseBrace
            | Token::Comma
            | Token::Semicolon => Kind::Punctuation,
            _ => Kind::Operator,
        };
        (range.clone().into(), kind)
    });
    pieces.collect()
}
