//! Statements, the separators between them, and the blocks that they form.

use std::mem;

use super::{Expect, Parser};
use crate::lang::compass::code::{Command, Instruction, Op, Procedure, Separator, Target};
use crate::lang::compass::mistake::syntax;
use crate::lang::compass::token::{Lexeme, Token, begins_name};
use crate::number::Real;
use crate::plane::Point;
use crate::source::{Diagnostic, Span};

/// The top level or a procedure's body, while it is being read.
#[derive(Default)]
pub struct Block {
    /// The procedure's index, and its keyword `proc`.
    procedure: Option<(usize, Span)>,
    /// The first instruction of the statement being read, and where its value goes.
    begin: usize,
    destination: Destination,
    /// The first instructions of the statements that ended in `,` and wait for a separator.
    waiting: Vec<usize>,
}

#[derive(Default)]
enum Destination {
    #[default]
    Ans,
    /// A name, and whether it labels the point.
    Name(Span, bool),
    /// The braces, and the names in them.
    Pick(Span, Vec<Lexeme>),
}

impl Parser<'_> {
    pub(super) fn statement(&mut self) -> Result<Expect, Diagnostic> {
        self.cursor.skip_line_break();
        let first = self.cursor.peek();
        match first.token {
            Token::End | Token::EndOfFile => return self.end_block(),
            Token::Display => return self.display(),
            _ => {}
        }
        self.block.begin = self.emit(Op::Begin(Separator::Plain), first.span);
        self.block.destination = match (first.token, self.cursor.ahead(1).token) {
            (Token::Name, Token::OpenParen) if self.coordinates_follow() => return self.given(),
            (Token::Name | Token::Quoted, Token::Equals) => {
                let target = self.target()?;
                self.cursor.advance();
                Destination::Name(target.span, target.token == Token::Quoted)
            }
            (Token::OpenBrace, _) if self.pick_follows() => self.pick_targets()?,
            _ => Destination::Ans,
        };
        Ok(Expect::Operand)
    }

    /// Ends the statement whose expression has just been read.
    pub(super) fn end_statement(&mut self, expression: Span) -> Result<Expect, Diagnostic> {
        let begin = self.block.begin;
        let whole = self.program.code[begin].span.to(expression);
        self.program.code[begin].span = whole;
        let mut target = |span: Span, labels: bool| {
            let name = self.cursor.name(span);
            Target {
                slot: self.scopes.assign(&name, whole.end),
                label: labels.then(|| name.clone()),
                name: Some(name),
            }
        };
        let (op, span) = match mem::take(&mut self.block.destination) {
            Destination::Name(name, labels) => (Op::Assign(target(name, labels)), whole),
            Destination::Pick(braces, names) => {
                let names = names.iter().map(|name| target(name.span, name.token == Token::Quoted));
                (Op::Pick(names.collect()), braces)
            }
            Destination::Ans => {
                let slot = self.scopes.assign(&"ans".into(), whole.end);
                (Op::Assign(Target { slot, label: None, name: None }), whole)
            }
        };
        self.emit(op, span);
        self.separator(begin)
    }

    /// Reads the separator of the statement at `begin`, and gives it also to those that wait.
    fn separator(&mut self, begin: usize) -> Result<Expect, Diagnostic> {
        let separator = match self.cursor.peek().token {
            Token::End | Token::EndOfFile => return Ok(Expect::Statement),
            Token::Comma => None,
            Token::Period | Token::LineBreak => Some(Separator::Plain),
            Token::Semicolon => Some(Separator::Silent),
            Token::Bang => Some(Separator::Forced),
            _ => return Err(syntax::no_separator(&self.cursor)),
        };
        self.cursor.advance();
        self.cursor.skip_line_break();
        // A procedure's last `;` hides its result, not the statements that were listed before it.
        if separator == Some(Separator::Silent) && self.cursor.peek().token == Token::End {
            self.block.waiting.clear();
        }
        self.block.waiting.push(begin);
        if let Some(separator) = separator {
            for index in self.block.waiting.drain(..) {
                // A display command has no `Begin`, since no separator affects it.
                if let Op::Begin(ending) = &mut self.program.code[index].op {
                    *ending = separator;
                }
            }
        }
        Ok(Expect::Statement)
    }

    fn display(&mut self) -> Result<Expect, Diagnostic> {
        let keyword = self.cursor.advance().span;
        let command = match self.cursor.text(self.cursor.peek().span) {
            "on" => Command::On,
            "off" => Command::Off,
            "force" => Command::Force,
            "push" => Command::Push,
            "pop" | "top" => Command::Pop,
            _ => return Err(syntax::no_display_command(&self.cursor)),
        };
        let span = keyword.to(self.cursor.advance().span);
        let index = self.emit(Op::Display(command), span);
        self.separator(index)
    }

    fn coordinates_follow(&self) -> bool {
        let inside = self.cursor.upcoming().nth(2).map(|lexeme| lexeme.token);
        matches!(inside, Some(Token::Number | Token::Minus | Token::Plus))
    }

    fn given(&mut self) -> Result<Expect, Diagnostic> {
        let name = self.cursor.advance().span;
        self.cursor.advance();
        let (x, _) = self.coordinate(name, Token::Bar)?;
        let (y, close) = self.coordinate(name, Token::CloseParen)?;
        self.emit(Op::Given(self.program.givens.len()), name.to(close));
        self.program.givens.push(Point::new(x, y));
        self.block.destination = Destination::Name(name, true);
        self.end_statement(close)
    }

    /// Reads a coordinate of the point `name`, and the token that must follow it.
    fn coordinate(&mut self, name: Span, then: Token) -> Result<(Real, Span), Diagnostic> {
        let (mut value, numerator) = self.signed(name)?;
        if self.cursor.take(Token::Slash).is_some() {
            let (divisor, denominator) = self.signed(name)?;
            if self.kernel.is_zero(&divisor)? {
                let fraction = numerator.to(denominator);
                return Err(self.cursor.error(fraction, "this fraction divides by zero"));
            }
            value = self.kernel.divide(&value, &divisor)?;
        }
        match self.cursor.take(then) {
            Some(span) => Ok((value, span)),
            None => Err(syntax::after_coordinate(&self.cursor, name, numerator, then)),
        }
    }

    fn signed(&mut self, name: Span) -> Result<(Real, Span), Diagnostic> {
        let minus = self.cursor.take(Token::Minus);
        let sign = minus.or_else(|| self.cursor.take(Token::Plus));
        let Some(digits) = self.cursor.take(Token::Number) else {
            return Err(syntax::no_coordinate(&self.cursor, name));
        };
        self.kernel.meter().point_at(digits);
        let value = Real::parse_decimal(&self.cursor.text(digits).replace('−', "-"))?;
        Ok((if minus.is_some() { -value } else { value }, sign.unwrap_or(digits).to(digits)))
    }

    /// Whether the braces here hold the targets of a pick, and are not a set.
    fn pick_follows(&self) -> bool {
        let mut distance = 1;
        loop {
            match self.cursor.ahead(distance).token {
                Token::CloseBrace => break,
                Token::OpenBrace | Token::EndOfFile => return false,
                _ => distance += 1,
            }
        }
        matches!(self.cursor.ahead(distance + 1).token, Token::Arrow | Token::Equals)
    }

    fn pick_targets(&mut self) -> Result<Destination, Diagnostic> {
        let open = self.cursor.advance().span;
        let mut targets = vec![self.target()?];
        while self.cursor.take(Token::Comma).is_some() {
            targets.push(self.target()?);
        }
        let Some(close) = self.cursor.take(Token::CloseBrace) else {
            return Err(syntax::expected(&self.cursor, "`,` or `}`", syntax::PICK));
        };
        self.cursor.advance();
        Ok(Destination::Pick(open.to(close), targets))
    }

    fn target(&mut self) -> Result<Lexeme, Diagnostic> {
        self.cursor.skip_line_break();
        let Lexeme { token, span } = self.cursor.peek();
        match token {
            Token::Quoted if !begins_name(&self.cursor.name(span)) => {
                Err(syntax::not_a_name(&self.cursor))
            }
            Token::Name | Token::Quoted => Ok(self.cursor.advance()),
            _ => Err(syntax::no_name(&self.cursor, syntax::PICK)),
        }
    }

    /// Reads the parameters that follow `keyword`, and opens the procedure's body.
    pub(super) fn begin_procedure(&mut self, keyword: Span) -> Result<Expect, Diagnostic> {
        if self.cursor.take(Token::OpenParen).is_none() {
            return Err(syntax::expected(&self.cursor, "`(` after `proc`", syntax::PROCEDURE));
        }
        self.scopes.enter(keyword.start);
        let mut parameters = Vec::new();
        while self.cursor.take(Token::CloseParen).is_none() {
            if !parameters.is_empty() && self.cursor.take(Token::Comma).is_none() {
                return Err(syntax::expected(&self.cursor, "`,` or `)`", syntax::PROCEDURE));
            }
            let Some(span) = self.cursor.take(Token::Name) else {
                return Err(syntax::no_name(&self.cursor, syntax::PROCEDURE));
            };
            let name = self.cursor.name(span);
            if self.scopes.assign(&name, span.end) != parameters.len() {
                return Err(syntax::repeated_parameter(&self.cursor, span));
            }
            parameters.push(name);
        }
        let index = self.program.procedures.len();
        let start = self.emit(Op::Close(index), keyword) + 1;
        self.program.procedures.push(Procedure { parameters, start, ..Procedure::default() });
        let body = Block { procedure: Some((index, keyword)), ..Block::default() };
        self.outer_blocks.push(mem::replace(&mut self.block, body));
        Ok(Expect::Statement)
    }

    fn end_block(&mut self) -> Result<Expect, Diagnostic> {
        let Lexeme { token, span } = self.cursor.peek();
        let (index, keyword) = match (self.block.procedure, token) {
            (Some(procedure), Token::End) => procedure,
            (Some((_, keyword)), _) => return Err(syntax::missing_end(&self.cursor, keyword)),
            (None, Token::End) => return Err(syntax::stray_end(&self.cursor)),
            (None, _) => {
                self.emit(Op::Return, span);
                return Ok(Expect::Nothing);
            }
        };
        self.cursor.advance();
        if let [
            ..,
            Instruction { op: Op::Call { tail, .. }, .. },
            Instruction { op: Op::Assign(Target { label: None, .. }), .. },
        ] = &mut self.program.code[..]
        {
            *tail = true;
        }
        let end = self.emit(Op::Return, span) + 1;
        let procedure = &mut self.program.procedures[index];
        procedure.end = end;
        procedure.captures = self.scopes.leave(span.end);
        self.block = self.outer_blocks.pop().expect("a procedure stands in a block");
        Ok(self.close(keyword.to(span)))
    }
}
