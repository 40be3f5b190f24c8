//! Runs compiled code. Calls in progress are a list on the heap, with one scope open for each.

mod blocks;
mod listing;
pub mod observe;
mod shortcuts;
pub mod snapshot;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::code::{Address, Fault, Instruction, Name, Op, Program};
use super::geometry::{Board, Tool};
use super::links::Links;
use super::scope::{Meaning, Scopes};
use super::value::Value;
use super::{advice, draw};
use crate::host::limit;
use crate::lang::{Binding, Bindings, Context};
use crate::number::{Kernel, Real};
use crate::plane::Point;
use crate::source::{Diagnostic, Place, Span};
use crate::trace::Naming;

/// How many different words are warned about. A file that is not Geom at all has no end of them.
pub const MOST_WARNINGS: usize = 100;

/// A call in progress.
struct Frame {
    /// The word that made the call; after a tail call, the word that made that one.
    call: Address,
    resume: Address,
}

struct Machine<'a> {
    program: &'a Program<'a>,
    context: &'a mut Context,
    stack: Vec<Value>,
    frames: Vec<Frame>,
    scopes: Scopes,
    board: Board,
    warned: FxHashSet<Name>,
    /// Geom++ has one of these for each frame, and Geom has none.
    executions: Vec<blocks::Execution>,
    links: Links,
    /// Whether a breakpoint has been reached.
    has_paused: bool,
}

/// Leaves in `warned` the words that it has warned about.
pub fn run(
    program: &Program,
    warned: &mut FxHashSet<Name>,
    context: &mut Context,
) -> Result<Bindings, Diagnostic> {
    let code = shortcuts::code_to_run(program, context);
    let mut machine = Machine::new(program, context);
    let names = machine.execute(&code, 0).and_then(|()| machine.bindings());
    let names = names.map_err(|error| machine.locate(error));
    // A snapshot may move the meter, so an error is placed first.
    machine.take_snapshot();
    *warned = machine.warned;
    names
}

impl<'a> Machine<'a> {
    fn new(program: &'a Program<'a>, context: &'a mut Context) -> Self {
        Machine {
            program,
            context,
            stack: [Real::ZERO, Real::ONE].map(|x| Value::Point(Point::new(x, Real::ZERO))).into(),
            frames: Vec::new(),
            scopes: Scopes::new(program.names.count()),
            board: Board::default(),
            warned: FxHashSet::default(),
            executions: Vec::new(),
            links: Links::default(),
            has_paused: false,
        }
    }

    /// `code` is the program's own, or a copy with shortcuts or breakpoints.
    fn execute(&mut self, code: &[Instruction], mut next: Address) -> Result<(), Diagnostic> {
        let meter = Rc::clone(&self.context.meter);
        loop {
            let here = next;
            let Instruction { op, span } = &code[here as usize];
            next += 1;
            // These only go forward or outward, so no loop escapes the count.
            if !matches!(op, Op::Jump(_) | Op::Return | Op::EndBlock)
                && !meter.steps_quickly(1, *span)
            {
                if meter.is_attending() {
                    self.take_snapshot();
                }
                meter.step(*span)?;
            }
            match *op {
                Op::Circle => self.construct(Tool::Compass, *span)?,
                Op::Line => self.construct(Tool::Straightedge, *span)?,
                Op::Draw => self.draw()?,
                Op::Print => self.print()?,
                Op::Bind(name) => self.bind(name)?,
                Op::Define { name, end } => {
                    self.scopes.bind(name, Meaning::Definition(next));
                    next = end;
                }
                Op::Word { name, last } => next = self.word(name, here, last)?,
                Op::Discard => drop(self.stack.pop()),
                Op::NamedCurve { a, b, tool } => {
                    next = match self.named_curve([a, b], tool, code, next)? {
                        Some(after) => after,
                        None => self.word(a, here, false)?,
                    }
                }
                Op::JumpIfNil(target) => {
                    if self.pop().point(&self.context.kernel)?.is_none() {
                        next = target;
                    }
                }
                Op::Jump(target) => next = target,
                Op::Return => {
                    let Some(frame) = self.frames.pop() else { return Ok(()) };
                    self.scopes.leave();
                    next = frame.resume;
                }
                Op::Link { baked, end } => {
                    self.link(next, baked)?;
                    next = end;
                }
                Op::Baked(index) => self.push_baked(index)?,
                Op::Execute { last } => next = self.enter_block(here, last)?,
                Op::EndBlock => next = self.end_block()?,
                Op::Yield if self.frames.is_empty() => return Ok(()),
                Op::Yield => next = self.suspend(next)?,
                Op::Choose => self.choose()?,
                Op::Say(line) => self.say(line)?,
                Op::List => self.list()?,
                Op::Stray(name) => self.ignore(name)?,
                Op::Fault(fault) => return self.stop(fault, here),
            }
        }
    }

    #[cold]
    fn stop(&mut self, fault: Fault, here: Address) -> Result<(), Diagnostic> {
        self.has_paused = matches!(fault, Fault::Breakpoint);
        advice::fault(self.program, fault, here as usize).map_or(Ok(()), Err)
    }

    #[inline]
    fn push(&mut self, value: Value) -> Result<(), Diagnostic> {
        self.stack.push(value);
        limit::ITEMS.check(self.stack.len())
    }

    #[inline]
    fn pop(&mut self) -> Value {
        self.stack.pop().unwrap_or_else(|| self.board.new_nil())
    }

    /// Pops `N` values, and gives them in the order in which they were pushed.
    fn operands<const N: usize>(&mut self) -> [Value; N] {
        let mut operands = std::array::from_fn(|_| self.pop());
        operands.reverse();
        operands
    }

    /// Runs the word at `here`, and gives the address at which to go on.
    #[inline(always)]
    fn word(&mut self, name: Name, here: Address, last: bool) -> Result<Address, Diagnostic> {
        match self.scopes.meaning(name) {
            Meaning::Variable(value) => self.push(value.clone())?,
            &Meaning::Definition(body) => return self.call(here, last).map(|()| body),
            Meaning::Unknown => self.ignore(name)?,
        }
        Ok(here + 1)
    }

    /// The top level has no frame to give up, which keeps its names safe from its last call.
    #[inline]
    fn call(&mut self, call: Address, last: bool) -> Result<(), Diagnostic> {
        match self.frames.last_mut() {
            Some(frame) if last => frame.call = call,
            _ => {
                limit::CALLS.check(self.frames.len() + 1)?;
                self.frames.push(Frame { call, resume: call + 1 });
                self.scopes.enter();
            }
        }
        Ok(())
    }

    #[inline]
    fn bind(&mut self, name: Name) -> Result<(), Diagnostic> {
        if self.context.figure.records_construction() {
            self.label_top(name)?;
        }
        let value = self.pop();
        self.scopes.bind(name, Meaning::Variable(value));
        Ok(())
    }

    fn label_top(&mut self, name: Name) -> Result<(), Diagnostic> {
        let Some(value) = self.stack.last() else { return Ok(()) };
        let Context { kernel, figure, .. } = &mut *self.context;
        let name = self.program.names.spelling(name);
        let naming = if self.frames.is_empty() { Naming::TopLevel } else { Naming::Local };
        match value.point(kernel)? {
            Some(point) if !name.starts_with('_') => figure.note_name(point, name, naming, kernel),
            _ => Ok(()),
        }
    }

    fn construct(&mut self, tool: Tool, span: Span) -> Result<(), Diagnostic> {
        self.trace_calls();
        let (b, a) = (self.pop(), self.pop());
        let previous = self.board.add_curve(tool, &a, &b, self.context)?;
        let [first, second] = self.board.meet(previous, span, self.context)?;
        self.push(first)?;
        self.push(second)
    }

    fn draw(&mut self) -> Result<(), Diagnostic> {
        self.trace_calls();
        let [a, b, c] = self.operands();
        let Context { kernel, figure, .. } = &mut *self.context;
        if let (Some(a), Some(b), Some(c)) = (a.point(kernel)?, b.point(kernel)?, c.point(kernel)?)
            && let Some(shape) = draw::shape(a, b, c, kernel)?
        {
            figure.draw(shape, kernel)?;
        }
        Ok(())
    }

    fn print(&self) -> Result<(), Diagnostic> {
        let Context { kernel, meter, .. } = &*self.context;
        let mut line = String::new();
        for value in &self.stack {
            meter.work(1)?;
            match value.point(kernel)? {
                Some(point) => line.extend([&coordinates(point, kernel)?, " "]),
                None => line.push_str("nil "),
            }
        }
        line.push_str("<<\n");
        meter.print(&line)
    }

    fn choose(&mut self) -> Result<(), Diagnostic> {
        let [if_nil, if_point, test] = self.operands();
        let is_point = test.point(&self.context.kernel)?.is_some();
        self.push(if is_point { if_point } else { if_nil })
    }

    fn say(&self, line: u32) -> Result<(), Diagnostic> {
        let line = &self.program.lines[line as usize];
        self.context.meter.work(line.len() as u64)?;
        self.context.meter.print(line)
    }

    /// Passes over a word that means nothing here, with a warning the first time.
    #[cold]
    fn ignore(&mut self, name: Name) -> Result<(), Diagnostic> {
        if self.warned.len() > MOST_WARNINGS || !self.warned.insert(name) {
            return Ok(());
        }
        let warning = if self.warned.len() > MOST_WARNINGS {
            advice::too_many_unknown_words(self.program.dialect)
        } else {
            let is_known = |name| !matches!(self.scopes.meaning(name), Meaning::Unknown);
            advice::ignored_word(self.program, &is_known, name, self.context.meter.span())
        };
        self.context.meter.warn(self.locate(warning));
        self.context.meter.work(self.program.code.len() as u64)
    }

    /// Adds the place and the calls in progress. A report that has a place already comes from an
    /// intersection that was asked for earlier, and these calls did not lead there.
    fn locate(&self, report: Diagnostic) -> Diagnostic {
        if report.place().is_some() {
            return report;
        }
        self.context.meter.locate(report).with_calls(calls(self.program, &self.frames))
    }

    #[inline]
    fn trace_calls(&mut self) {
        if let Some(trace) = self.context.figure.trace_mut() {
            trace.set_calls(calls(self.program, &self.frames));
        }
    }

    fn bindings(&self) -> Result<Bindings, Diagnostic> {
        let mut bindings = Bindings::new();
        for (name, spelling) in self.program.names.iter() {
            self.context.meter.work(1)?;
            let binding = match self.scopes.meaning(name) {
                Meaning::Unknown => continue,
                Meaning::Definition(_) => Binding::Other("a definition"),
                Meaning::Variable(value) => match value.point(&self.context.kernel)? {
                    Some(point) => Binding::Point(point.clone()),
                    None => Binding::Other("nil"),
                },
            };
            bindings.insert(spelling.to_owned(), binding);
        }
        Ok(bindings)
    }
}

/// The name and the place of each call in progress, innermost first.
fn calls(program: &Program, frames: &[Frame]) -> impl Iterator<Item = (String, Place)> {
    let Program { source, code, .. } = program;
    frames.iter().rev().map(move |frame| {
        let (before, call) = (code[..frame.call as usize].last(), code[frame.call as usize]);
        // A block has no name, but the word before its `*` mostly serves as one.
        let name = match (before, call.op) {
            (Some(&Instruction { op: Op::Word { .. }, span }), Op::Execute { .. }) => span,
            _ => call.span,
        };
        (source.slice(name).to_owned(), source.place(name.to(call.span)))
    })
}

fn coordinates(point: &Point, kernel: &Kernel) -> Result<String, Diagnostic> {
    Ok(format!("[{}, {}]", kernel.fixed(point.x(), 2)?, kernel.fixed(point.y(), 2)?))
}
