//! The table of instructions: how each is spelt, and what it takes.

use crate::source::{Diagnostic, nearest};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    Define,
    EndDefine,
    Import,
    Run(Action),
}

/// An instruction that is carried out where it stands, on the values of its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Compute(Operation),
    Apply,
    If,
    While,
    Repeat,
    Print,
    Halt,
}

/// An action whose result depends on its arguments alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Line,
    Circle,
    Intersect,
    Unfurl,
    Collapse,
    Polynomial,
    Parametric,
    Index,
    Slice,
    Concat,
    NewList,
    SwapXY,
    Closer,
    Equal,
    ToList,
    ToPoint,
    Transfer,
    Ternary,
}

pub struct Signature {
    pub long: &'static str,
    short: &'static str,
    pub instruction: Instruction,
    /// The arguments as a user might name them. `…` stands for any number more.
    arguments: &'static str,
}

const fn entry(
    long: &'static str,
    short: &'static str,
    instruction: Instruction,
    arguments: &'static str,
) -> Signature {
    Signature { long, short, instruction, arguments }
}

const fn compute(operation: Operation) -> Instruction {
    Instruction::Run(Action::Compute(operation))
}

static SIGNATURES: [Signature; 27] = [
    entry("Line", "L", compute(Operation::Line), "point,point"),
    entry("Circle", "C", compute(Operation::Circle), "center,point"),
    entry("Intersect", "X", compute(Operation::Intersect), "construction,construction"),
    entry("Unfurl", "^", compute(Operation::Unfurl), "circle,construction"),
    entry("Collapse", "V", compute(Operation::Collapse), "line,center"),
    entry("Polynomial", "P", compute(Operation::Polynomial), "point,…"),
    entry("Parametric", "A", compute(Operation::Parametric), "point,…"),
    entry("Index", "I", compute(Operation::Index), "list,position"),
    entry("Slice", "S", compute(Operation::Slice), "list,start,end"),
    entry("Concat", "+", compute(Operation::Concat), "list,value"),
    entry("NewList", "*", compute(Operation::NewList), "value,…"),
    entry("SwapXY", "~", compute(Operation::SwapXY), "point"),
    entry("Closer", "@", compute(Operation::Closer), "target,point,point"),
    entry("Equal", "=", compute(Operation::Equal), "value,value"),
    entry("ToList", "/", compute(Operation::ToList), "shape"),
    entry("ToPoint", ".", compute(Operation::ToPoint), "list"),
    entry("Transfer", "T", compute(Operation::Transfer), "value"),
    entry("Ternary", "{", compute(Operation::Ternary), "test,value,value"),
    entry("Apply", "Y", Instruction::Run(Action::Apply), "function,list"),
    entry("If", "?", Instruction::Run(Action::If), "test,function,function,list"),
    entry("While", "W", Instruction::Run(Action::While), "step,test,list"),
    entry("Repeat", "R", Instruction::Run(Action::Repeat), "step,count,list"),
    entry("Print", ">", Instruction::Run(Action::Print), "value"),
    entry("Halt", "H", Instruction::Run(Action::Halt), "value"),
    entry("Define", "$", Instruction::Define, "parameter,…"),
    entry("EndDefine", "%", Instruction::EndDefine, ""),
    entry("Import", "!", Instruction::Import, "path"),
];

impl Signature {
    pub fn find(word: &str) -> Option<&'static Signature> {
        SIGNATURES.iter().find(|it| it.short == word || it.long == word)
    }

    /// Whether no arguments means none, and not one with the empty name.
    pub fn may_stand_alone(&self) -> bool {
        self.instruction == Instruction::EndDefine
            || self.instruction == compute(Operation::NewList)
    }

    pub fn usage(&self) -> String {
        format!("write `{}`", format!("name:{} {}", self.long, self.arguments).trim_end())
    }

    pub fn check_count(&self, given: usize) -> Result<(), Diagnostic> {
        let wanted = self.arguments.split_terminator(',').count();
        if given == wanted || self.arguments.ends_with('…') {
            return Ok(());
        }
        let message = format!("`{}` takes {}, not {given}", self.long, counted(wanted, "argument"));
        Err(Diagnostic::error(message).with_help(self.usage()))
    }
}

/// How to mend a word that stands where an instruction should.
pub fn advice(word: &str, has_arguments: bool) -> String {
    let longs = || SIGNATURES.iter().map(|it| it.long);
    let shorts = || SIGNATURES.iter().map(|it| it.short);
    let respelt = shorts().find(|short| short.eq_ignore_ascii_case(word));
    if let Some(meant) = respelt.or_else(|| nearest(word, longs())) {
        return format!("did you mean `{meant}`?");
    }
    match longs().chain(shorts()).find(|spelling| word.starts_with(spelling)) {
        Some(spelling) if !has_arguments => format!("put a space after `{spelling}`"),
        None if !has_arguments => "to copy a variable, write `name:Transfer other`".to_owned(),
        _ => format!("the instructions are {}", longs().collect::<Vec<_>>().join(", ")),
    }
}

/// "no items", "1 item", "2 items".
pub fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}
