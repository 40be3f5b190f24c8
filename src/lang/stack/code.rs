//! A compiled program: one flat list of operations, with names as small numbers.
//!
//! The body of a definition lies in place, straight after its [`Op::Define`], and ends with
//! [`Op::Return`]. So does the program itself. A block lies likewise between its [`Op::Link`] and
//! an [`Op::EndBlock`]. Every jump goes forward.

use rustc_hash::FxHashMap;

use super::Dialect;
use super::geometry::Tool;
use crate::source::{Source, Span, is_space};

/// A position in [`Program::code`].
pub type Address = u32;

/// The name that programs give to a value in order to be rid of it.
pub const DISCARD: &str = "_";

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
    /// The machine's shortcut for a `> _` that nothing reads.
    Discard,
    /// The machine's shortcut for the `a` of `a b @` or `a b /`.
    NamedCurve { a: Name, b: Name, tool: Tool },
}

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    NamelessVariable,
    NamelessDefinition,
    /// A `[` that is still open when its body ends, at this address.
    OpenConditional(Address),
    /// No mistake: it stands in for an operation before which the run is to pause.
    Breakpoint,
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
    /// The strings, and then the definitions or blocks, that never end. Each has been given a likely
    /// end, so the program can be examined, but it must not run.
    pub unclosed: Vec<usize>,
}

impl<'a> Program<'a> {
    pub fn new(source: &'a Source, dialect: Dialect) -> Self {
        let (code, names, lines, unclosed) = Default::default();
        Program { source, dialect, code, names, lines, unclosed }
    }

    /// Adds the last operation.
    pub fn end(&mut self) {
        let end = self.source.text().len();
        self.code.push(Instruction { op: Op::Return, span: Span::from(end..end) });
    }

    /// The address after the operation at `address`, and after its body if it has one.
    pub fn after(&self, address: usize) -> usize {
        match self.code[address].op {
            Op::Define { end, .. } | Op::Link { end, .. } => (end as usize).max(address + 1),
            _ => address + 1,
        }
    }

    /// The addresses in the body that begins at `start`, less those in the bodies inside it.
    pub fn directly_in(&self, start: usize) -> impl Iterator<Item = usize> {
        let end = self.after(start);
        let next = move |&address: &usize| Some(self.after(address)).filter(|&next| next < end);
        std::iter::successors(Some(start + 1).filter(|&first| first < end), next)
    }

    /// The text of the operation at `address`, with its body.
    pub fn extent(&self, address: usize) -> Span {
        self.code[address].span.to(self.code[self.after(address) - 1].span)
    }

    /// The empty span just after the last word that comes before `address`.
    pub fn gap_before(&self, address: usize) -> Span {
        let before = &self.source.text()[..self.code[address].span.start as usize];
        let end = before.trim_end_matches(is_space).len();
        (end..end).into()
    }

    /// The line on which the operation at `address` begins, from 0.
    pub fn line(&self, address: usize) -> usize {
        self.source.lines().line(self.code[address].span.start)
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
