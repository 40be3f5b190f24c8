//! A compiled program: one flat list of operations, with names as small numbers.
//!
//! The body of a definition lies in place, straight after its [`Op::Define`], and ends with
//! [`Op::Return`]. So does the program itself. A block lies likewise between its [`Op::Link`] and
//! an [`Op::EndBlock`]. Every jump goes forward.

use rustc_hash::FxHashMap;

use super::Dialect;
use crate::source::{Source, Span};

/// A position in [`Program::code`].
pub type Address = u32;

#[derive(Clone, Copy, Debug)]
pub enum Op {
    /// `@`
    Circle,
    /// `/`
    Line,
    /// `-`
    Draw,
    /// `.`
    Print,
    /// `> name`
    Bind(Name),
    /// `: name`. The body follows, and the code after it begins at `end`.
    Define { name: Name, end: Address },
    /// Pushes a variable or calls a definition. `last` if its caller has nothing more to do.
    Word { name: Name, last: bool },
    /// `[`
    JumpIfNil(Address),
    /// `|`
    Jump(Address),
    /// `;`, or the end of the program.
    Return,
    /// `(`. The block follows, with `baked` of `^` directly in it; the code after it is at `end`.
    Link { baked: u32, end: Address },
    /// `^`, numbered from 0 in its block.
    Baked(u32),
    /// `)`
    EndBlock,
    /// `*`. `last` if it ends a block.
    Execute { last: bool },
    /// The `|` of Geom++.
    Yield,
    /// `?`
    Choose,
    /// A string, by its position in [`Program::lines`].
    Say(u32),
    /// `!`
    List,
    /// A `;`, `]`, `|`, `)` or `^` that belongs to nothing.
    Stray(Name),
    /// A mistake, which may be part of a comment and so counts only when it is reached.
    Fault(Fault),
}

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    NamelessVariable,
    NamelessDefinition,
    /// A `[` that is still open when its body ends, at this address.
    OpenConditional(Address),
}

#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    pub op: Op,
    pub span: Span,
}

pub struct Program<'a> {
    pub source: &'a Source,
    pub dialect: Dialect,
    pub code: Vec<Instruction>,
    pub names: Names<'a>,
    /// What each string prints.
    pub lines: Vec<String>,
}

impl<'a> Program<'a> {
    pub fn new(source: &'a Source, dialect: Dialect) -> Self {
        Program { source, dialect, code: Vec::new(), names: Names::default(), lines: Vec::new() }
    }

    /// Adds the last operation.
    pub fn end(&mut self) {
        let end = self.source.text().len();
        self.code.push(Instruction { op: Op::Return, span: Span::from(end..end) });
    }
}

/// A word, numbered from 0 in order of first appearance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name(u32);

impl Name {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Default)]
pub struct Names<'a> {
    spellings: Vec<&'a str>,
    numbers: FxHashMap<&'a str, Name>,
}

impl<'a> Names<'a> {
    pub fn intern(&mut self, spelling: &'a str) -> Name {
        *self.numbers.entry(spelling).or_insert_with(|| {
            self.spellings.push(spelling);
            Name(self.spellings.len() as u32 - 1)
        })
    }

    pub fn spelling(&self, name: Name) -> &'a str {
        self.spellings[name.index()]
    }

    pub fn count(&self) -> usize {
        self.spellings.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = (Name, &'a str)> {
        (0..).map(Name).zip(self.spellings.iter().copied())
    }
}
