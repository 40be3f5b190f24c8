//! A parsed program: one flat list of instructions for a stack machine.
//!
//! A statement is `Begin`, an expression in postfix order, then `Assign` or `Pick`; or it is a
//! lone `Display`. A procedure's body follows its `Close` and ends with `Return`, as does the
//! program.

use std::rc::Rc;

use super::scope::Definition;
use crate::plane::{Extent, Point};
use crate::source::Span;

#[derive(Default)]
pub struct Program {
    pub code: Vec<Instruction>,
    pub procedures: Vec<Procedure>,
    /// The points that the program places by their coordinates, in the order of the text.
    pub givens: Vec<Point>,
    /// The name in each slot of the top level.
    pub top_level: Vec<Rc<str>>,
    pub definitions: Vec<Definition>,
}

pub struct Instruction {
    pub op: Op,
    pub span: Span,
}

pub enum Op {
    /// Starts a statement. Its span is the whole statement.
    Begin(Separator),
    Given(usize),
    Load(Address),
    /// A name that has no value here. That is an error only if the run reaches it.
    Unknown,
    Binary {
        operator: Operator,
        left: Span,
        right: Span,
    },
    /// Makes a point of the top value, for the `Set` that follows.
    Element,
    Set {
        elements: usize,
    },
    /// Makes a value of this procedure, and jumps over its body.
    Close(usize),
    /// A `tail` call gives the value of the procedure that makes it, and takes over its frame.
    Call {
        callee: Span,
        arguments: usize,
        tail: bool,
    },
    Assign(Target),
    Pick(Box<[Target]>),
    Display(Command),
    Return,
}

/// How a statement ends, once commas have been resolved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Separator {
    /// `.` or a line break.
    #[default]
    Plain,
    /// `;`
    Silent,
    /// `!`
    Forced,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Circle,
    Straight(Extent),
    Intersection,
    Union,
    Difference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    On,
    Off,
    Force,
    Push,
    Pop,
}

/// Where the value of a name is kept.
#[derive(Clone, Copy, Debug)]
pub enum Address {
    /// A slot of the running call.
    Local(usize),
    /// A capture of the running procedure, or of the one that many `levels` around it.
    Captured { levels: usize, index: usize },
}

/// A name that is assigned. Slots are numbered in the order in which they are first assigned.
pub struct Target {
    /// `None` for a statement that is only an expression.
    pub name: Option<Rc<str>>,
    pub slot: usize,
    /// Present if the name is quoted.
    pub label: Option<Rc<str>>,
}

#[derive(Default)]
pub struct Procedure {
    pub parameters: Vec<Rc<str>>,
    /// The slots of the enclosing call that this procedure reads, or one inside it does.
    pub captures: Vec<usize>,
    /// The first instruction of the body, and the first after it.
    pub start: usize,
    pub end: usize,
}
