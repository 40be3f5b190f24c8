//! Text to flat code.
//!
//! ```text
//! block      = { statement separator } [ statement ]
//! separator  = "," | "." | ";" | "!" | line break
//! statement  = name "(" coordinate "|" coordinate ")"
//!            | target "=" expression
//!            | "{" target { "," target } "}" ( "<-" | "=" ) expression
//!            | "display" ( "on" | "off" | "force" | "push" | "pop" | "top" )
//!            | expression
//! target     = name | '"' name '"'
//! coordinate = signed [ "/" signed ]
//! signed     = [ "-" | "+" ] number
//! expression = meeting { ( "u" | "\" ) meeting }
//! meeting    = curve { "n" curve }
//! curve      = call { ( "°" | "o" | "-" | "--" | "->" ) call }
//! call       = operand { "(" [ list ] ")" }
//! operand    = name | "(" expression ")" | "{" [ list ] "}"
//!            | "proc" "(" [ name { "," name } ] ")" block "end"
//! list       = expression { "," expression }
//! ```
//!
//! A line break is no separator after another separator, after an operator, or inside brackets
//! (unless a procedure opens inside them).
//!
//! The parser does not recurse. It is a loop over [`Expect`], and keeps what is open on stacks.

mod cursor;
mod expression;
mod statement;

use super::code::{Instruction, Op, Program};
use super::scope::Scopes;
use crate::number::Kernel;
use crate::source::{Diagnostic, Source, Span};
pub use cursor::Cursor;
use expression::Open;
use statement::Block;

pub fn parse(source: &Source, kernel: &Kernel) -> Result<Program, Diagnostic> {
    let mut parser = Parser {
        cursor: Cursor::new(source, kernel.meter())?,
        kernel,
        program: Program::default(),
        scopes: Scopes::new(),
        block: Block::default(),
        outer_blocks: Vec::new(),
        open: Vec::new(),
        operands: Vec::new(),
        nesting: 0,
    };
    let mut expect = Expect::Statement;
    loop {
        kernel.meter().point_at(parser.cursor.peek().span);
        kernel.meter().work(1)?;
        kernel.meter().make_room(&mut parser.program.code)?;
        expect = match expect {
            Expect::Statement => parser.statement()?,
            Expect::Operand => parser.operand()?,
            Expect::Operator => parser.operator()?,
            Expect::Nothing => break,
        };
    }
    let (top_level, definitions) = parser.scopes.finish();
    Ok(Program { top_level, definitions, ..parser.program })
}

/// What the parser reads next.
enum Expect {
    /// A statement, or the end of the block.
    Statement,
    Operand,
    /// What follows an operand: an operator, a call, or the end of the expression.
    Operator,
    Nothing,
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    kernel: &'a Kernel,
    program: Program,
    scopes: Scopes,
    block: Block,
    outer_blocks: Vec<Block>,
    /// The operators, brackets and procedures that wait for the rest of an expression.
    open: Vec<Open>,
    /// The span of each value that the code so far leaves on the machine's stack.
    operands: Vec<Span>,
    /// How many brackets and procedures are open.
    nesting: usize,
}

impl Parser<'_> {
    /// Appends an instruction, and gives its index.
    fn emit(&mut self, op: Op, span: Span) -> usize {
        self.program.code.push(Instruction { op, span });
        self.program.code.len() - 1
    }
}
