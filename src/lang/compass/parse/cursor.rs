//! The parser's place among the tokens. Spaces and comments are gone, a run of line breaks is
//! one, and the end of the file repeats for ever.

use std::rc::Rc;

use crate::host::Meter;
use crate::lang::compass::token::{Lexeme, Token, lex, spelling};
use crate::source::{Diagnostic, Source, Span};

pub struct Cursor<'a> {
    source: &'a Source,
    lexemes: Vec<Lexeme>,
    next: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a Source, meter: &Meter) -> Result<Self, Diagnostic> {
        let mut lexemes: Vec<Lexeme> = Vec::new();
        for lexeme in lex(source.text()) {
            meter.work(1)?;
            match (lexemes.last().map(|last| last.token), lexeme.token) {
                (_, Token::Space | Token::Comment) => {}
                (None | Some(Token::LineBreak), Token::LineBreak) => {}
                _ => lexemes.push(lexeme),
            }
        }
        let last = lexemes.iter().rfind(|lexeme| lexeme.token != Token::LineBreak);
        let end = last.map_or(0, |last| last.span.end);
        lexemes.push(Lexeme { token: Token::EndOfFile, span: Span { start: end, end } });
        Ok(Cursor { source, lexemes, next: 0 })
    }

    pub fn peek(&self) -> Lexeme {
        self.ahead(0)
    }

    pub fn ahead(&self, distance: usize) -> Lexeme {
        self.lexemes[(self.next + distance).min(self.lexemes.len() - 1)]
    }

    /// The tokens from here on, without line breaks.
    pub fn upcoming(&self) -> impl Iterator<Item = Lexeme> {
        self.lexemes[self.next..].iter().copied().filter(|lexeme| lexeme.token != Token::LineBreak)
    }

    /// The tokens already read, latest first, without line breaks.
    pub fn behind(&self) -> impl Iterator<Item = Lexeme> {
        let read = self.lexemes[..self.next].iter().rev();
        read.copied().filter(|lexeme| lexeme.token != Token::LineBreak)
    }

    pub fn advance(&mut self) -> Lexeme {
        let lexeme = self.peek();
        self.next += usize::from(lexeme.token != Token::EndOfFile);
        lexeme
    }

    pub fn skip_line_break(&mut self) {
        if self.peek().token == Token::LineBreak {
            self.advance();
        }
    }

    /// Reads past a line break, then takes the next token if it is `wanted`.
    pub fn take(&mut self, wanted: Token) -> Option<Span> {
        self.skip_line_break();
        (self.peek().token == wanted).then(|| self.advance().span)
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.source.slice(span)
    }

    pub fn name(&self, span: Span) -> Rc<str> {
        spelling(self.text(span)).into()
    }

    pub fn error(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(message).at(self.source.place(span))
    }
}
