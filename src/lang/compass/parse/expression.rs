//! Expressions, by operator precedence: an operator waits on a stack until one that binds no
//! tighter arrives, or the expression ends.

use super::{Expect, Parser};
use crate::host::limit;
use crate::lang::compass::code::{Op, Operator};
use crate::lang::compass::mistake::syntax;
use crate::lang::compass::token::{Lexeme, Token};
use crate::plane::Extent;
use crate::source::{Diagnostic, Span};

#[derive(Clone, Copy)]
pub enum Open {
    Operator(Operator),
    /// The opening bracket, and how many items it holds before the one being read.
    Bracket(Bracket, Span, usize),
    Procedure,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bracket {
    Group,
    Arguments,
    Set,
}

impl Bracket {
    fn closer(self) -> Token {
        if self == Bracket::Set { Token::CloseBrace } else { Token::CloseParen }
    }
}

fn operator_of(token: Token) -> Option<Operator> {
    Some(match token {
        Token::Circle => Operator::Circle,
        Token::Minus => Operator::Straight(Extent::Segment),
        Token::Ray => Operator::Straight(Extent::Ray),
        Token::Line => Operator::Straight(Extent::Line),
        Token::Intersection => Operator::Intersection,
        Token::Union => Operator::Union,
        Token::Difference => Operator::Difference,
        _ => return None,
    })
}

fn tightness(operator: Operator) -> u8 {
    match operator {
        Operator::Circle | Operator::Straight(_) => 3,
        Operator::Intersection => 2,
        Operator::Union | Operator::Difference => 1,
    }
}

impl Parser<'_> {
    pub(super) fn operand(&mut self) -> Result<Expect, Diagnostic> {
        self.cursor.skip_line_break();
        let Lexeme { token, span } = self.cursor.peek();
        match token {
            Token::Name => {
                self.cursor.advance();
                let address = self.scopes.resolve(&self.cursor.name(span));
                self.emit(address.map_or(Op::Unknown, Op::Load), span);
                self.operands.push(span);
                Ok(Expect::Operator)
            }
            Token::OpenParen => self.open_bracket(Bracket::Group),
            Token::OpenBrace => self.open_bracket(Bracket::Set),
            Token::Proc => {
                self.nest(Open::Procedure)?;
                self.begin_procedure(span)
            }
            _ => Err(syntax::no_operand(&self.cursor)),
        }
    }

    pub(super) fn operator(&mut self) -> Result<Expect, Diagnostic> {
        // At most three operators, one of each tightness, lie above the innermost bracket.
        let innermost = self.open.iter().rfind(|open| !matches!(open, Open::Operator(_))).copied();
        if let Some(Open::Bracket(..)) = innermost {
            self.cursor.skip_line_break();
        }
        let token = self.cursor.peek().token;
        if token == Token::OpenParen {
            return self.open_bracket(Bracket::Arguments);
        }
        if let Some(operator) = operator_of(token) {
            self.cursor.advance();
            self.reduce(tightness(operator));
            self.open.push(Open::Operator(operator));
            return Ok(Expect::Operand);
        }
        self.reduce(0);
        let item = self.pop_operand();
        let Some(Open::Bracket(bracket, opener, before)) = innermost else {
            return self.end_statement(item);
        };
        if bracket == Bracket::Set {
            self.emit(Op::Element, item);
        }
        if token == bracket.closer() {
            Ok(self.close_bracket(bracket, opener, before + 1))
        } else if token == Token::Comma && bracket != Bracket::Group {
            self.cursor.advance();
            self.open.pop();
            self.open.push(Open::Bracket(bracket, opener, before + 1));
            Ok(Expect::Operand)
        } else {
            Err(syntax::unclosed(&self.cursor, opener, bracket != Bracket::Group))
        }
    }

    /// Emits the waiting operators that bind at least this tightly.
    fn reduce(&mut self, least: u8) {
        while let Some(&Open::Operator(operator)) = self.open.last()
            && tightness(operator) >= least
        {
            self.open.pop();
            let (right, left) = (self.pop_operand(), self.pop_operand());
            self.emit(Op::Binary { operator, left, right }, left.to(right));
            self.operands.push(left.to(right));
        }
    }

    fn pop_operand(&mut self) -> Span {
        self.operands.pop().expect("an operand has been read")
    }

    /// Reads the token that opens a bracket or a procedure.
    fn nest(&mut self, open: Open) -> Result<(), Diagnostic> {
        self.kernel.meter().point_at(self.cursor.advance().span);
        self.open.push(open);
        self.nesting += 1;
        limit::NESTING.check(self.nesting)
    }

    /// Ends the innermost bracket or procedure, which becomes an operand.
    pub(super) fn close(&mut self, whole: Span) -> Expect {
        self.open.pop();
        self.nesting -= 1;
        self.operands.push(whole);
        Expect::Operator
    }

    fn open_bracket(&mut self, bracket: Bracket) -> Result<Expect, Diagnostic> {
        let opener = self.cursor.peek().span;
        self.nest(Open::Bracket(bracket, opener, 0))?;
        self.cursor.skip_line_break();
        if bracket != Bracket::Group && self.cursor.peek().token == bracket.closer() {
            return Ok(self.close_bracket(bracket, opener, 0));
        }
        Ok(Expect::Operand)
    }

    fn close_bracket(&mut self, bracket: Bracket, opener: Span, items: usize) -> Expect {
        let mut whole = opener.to(self.cursor.advance().span);
        match bracket {
            Bracket::Group => {}
            Bracket::Set => {
                self.emit(Op::Set { elements: items }, whole);
            }
            Bracket::Arguments => {
                let callee = self.pop_operand();
                whole = callee.to(whole);
                self.emit(Op::Call { callee, arguments: items, tail: false }, whole);
            }
        }
        self.close(whole)
    }
}
