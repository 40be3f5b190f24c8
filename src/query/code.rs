//! Flat postfix code for claims and expressions, and the words that they may call.
//!
//! Every instruction takes [`Op::operands`] values from a stack and leaves one, so walking the
//! code needs no recursion. The parser has checked every count.

use std::cmp::Ordering;

use crate::plane::Extent;
use crate::source::{Source, Span};

#[derive(Clone, Debug)]
pub struct Code {
    pub source: Source,
    pub instructions: Vec<Instruction>,
}

#[derive(Clone, Debug)]
pub struct Instruction {
    pub op: Op,
    /// The whole subexpression whose value this instruction leaves.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Op {
    /// An unsigned decimal, whose digits are the instruction's span.
    Literal,
    /// π; but where a point or a curve is wanted, the program's own name of that spelling.
    Pi,
    Name(String),
    Negate,
    Square,
    Arithmetic(Operator),
    /// The point `(a, b)`.
    Pair,
    /// A function and its number of arguments.
    Call(Function, usize),
}

impl Op {
    pub fn operands(&self) -> usize {
        match self {
            Op::Literal | Op::Pi | Op::Name(_) => 0,
            Op::Negate | Op::Square => 1,
            Op::Arithmetic(_) | Op::Pair => 2,
            Op::Call(_, arguments) => *arguments,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Clone, Copy, Debug)]
pub enum Function {
    Sqrt,
    Abs,
    X,
    Y,
    Dist,
    Radius,
    Area,
    Angle,
    Center,
    Midpoint,
    Straight(Extent),
    Circle,
}

/// What a claim says of its operands.
#[derive(Clone, Copy, Debug)]
pub enum Relation {
    Compare(Comparison),
    On,
    Collinear,
    Concyclic,
    Parallel,
    Perpendicular,
    Tangent,
    Regular,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Comparison {
    pub fn accepts(self, order: Ordering) -> bool {
        match self {
            Comparison::Equal => order.is_eq(),
            Comparison::NotEqual => order.is_ne(),
            Comparison::Less => order.is_lt(),
            Comparison::AtMost => order.is_le(),
            Comparison::Greater => order.is_gt(),
            Comparison::AtLeast => order.is_ge(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Callee {
    Function(Function),
    Relation(Relation),
}

/// A word that may stand before `(`. Its name and its number of arguments are read from its usage.
#[derive(Clone, Copy, Debug)]
pub struct Word {
    pub usage: &'static str,
    pub callee: Callee,
}

const fn function(usage: &'static str, function: Function) -> Word {
    Word { usage, callee: Callee::Function(function) }
}

const fn relation(usage: &'static str, relation: Relation) -> Word {
    Word { usage, callee: Callee::Relation(relation) }
}

pub const WORDS: &[Word] = &[
    function("sqrt(a)", Function::Sqrt),
    function("abs(a)", Function::Abs),
    function("x(P)", Function::X),
    function("y(P)", Function::Y),
    function("dist(P,Q)", Function::Dist),
    function("radius(K)", Function::Radius),
    function("area(A,B,C,…)", Function::Area),
    function("angle(A,B,C)", Function::Angle),
    function("center(K)", Function::Center),
    function("midpoint(A,B)", Function::Midpoint),
    function("line(A,B)", Function::Straight(Extent::Line)),
    function("ray(A,B)", Function::Straight(Extent::Ray)),
    function("segment(A,B)", Function::Straight(Extent::Segment)),
    function("circle(O,P)", Function::Circle),
    relation("on(P,K)", Relation::On),
    relation("collinear(A,B,C,…)", Relation::Collinear),
    relation("concyclic(A,B,C,D,…)", Relation::Concyclic),
    relation("parallel(L,M)", Relation::Parallel),
    relation("perpendicular(L,M)", Relation::Perpendicular),
    relation("tangent(K,L)", Relation::Tangent),
    relation("regular(A,B,C,…)", Relation::Regular),
];

impl Word {
    pub fn named(name: &str) -> Option<Word> {
        WORDS.iter().copied().find(|word| word.name() == name)
    }

    pub fn name(self) -> &'static str {
        self.usage.split_once('(').map_or(self.usage, |(name, _)| name)
    }

    pub fn fewest_arguments(self) -> usize {
        self.usage.split(',').count() - usize::from(self.takes_more())
    }

    pub fn takes_more(self) -> bool {
        self.usage.contains('…')
    }
}
