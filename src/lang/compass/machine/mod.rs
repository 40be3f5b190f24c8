//! Runs the code. Calls live on the heap, so their depth is bounded by a limit alone.
//!
//! Code within a call never branches: slots fill in the order of their numbers, and every slot
//! that is read has been filled.

mod call;
mod display;
mod draw;
mod operate;
mod place;
mod tracing;

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::code::{Address, Instruction, Op, Program, Separator};
use super::faults::Faults;
use super::mistake::{name, query};
use super::pick::Picker;
use super::token::unquoted;
use crate::lang::{Binding, Bindings, Context};
use crate::number::Real;
use crate::query::{Closure, Traced, Value};
use crate::source::{Diagnostic, Place, Source};
use crate::trace::{Operation, Trace};
use call::Frame;
use display::Modes;

/// Runs the last of the programs, and gives the slots of its top level. If it fails, also gives
/// the procedures that were running, by their files and numbers.
pub fn run(
    programs: &[Arc<Program>],
    context: &mut Context,
) -> (Result<Vec<Traced>, Diagnostic>, Vec<[usize; 2]>) {
    if programs.iter().any(|it| it.needs_trace) {
        context.figure.start_tracing();
    }
    let mut machine = Machine::new(programs, context, None);
    match machine.run() {
        Ok(()) => (Ok(machine.slots), Vec::new()),
        Err(error) => (Err(machine.locate(error)), machine.running()),
    }
}

/// Answers a query that a finished run stated, or with none, the last of the programs. Gives the
/// value and the place of its expression. The run is left as it was.
pub fn answer(
    programs: &[Arc<Program>],
    stated: Option<Rc<Closure>>,
    names: &Bindings,
    run: &Context,
    trace: Option<&mut Trace>,
) -> Result<(Traced, Place), Diagnostic> {
    let mut context = run.for_query();
    context.compass.placed.clone_from(&run.compass.placed);
    context.compass.observed.clone_from(&run.compass.observed);
    let mut machine = Machine::new(programs, &mut context, Some(Asked { names, run, trace }));
    let is_stated = stated.is_some();
    if let Some(closure) = stated {
        machine.next = programs[closure.file].procedures[closure.procedure].start;
        machine.frame = Frame { file: closure.file, closure: Some(closure), ..Frame::default() };
    }
    machine.run().map_err(|error| match machine.locate(error) {
        error if is_stated => Faults::of(programs, &machine.running()).added_to(error, &run.meter),
        error => error,
    })?;
    let place = machine.source().place(machine.program().code[machine.next - 1].span);
    Ok((machine.pop(), place))
}

struct Machine<'a> {
    programs: &'a [Arc<Program>],
    context: &'a mut Context,
    /// Present while a query is answered.
    asked: Option<Asked<'a>>,
    next: usize,
    frame: Frame,
    callers: Vec<Frame>,
    /// The names of every call in progress, one call after another.
    slots: Vec<Traced>,
    /// The operands of unfinished expressions.
    stack: Vec<Traced>,
    modes: Modes,
    /// For each import in progress, the modes of its importer.
    importers: Vec<Modes>,
    /// For each file that has been imported, the slots of its top level.
    exports: Vec<Option<Vec<Traced>>>,
    picker: Picker,
    roamer: Option<(Picker, fastrand::Rng)>,
    warned: FxHashSet<Warning>,
}

struct Asked<'a> {
    names: &'a Bindings,
    run: &'a Context,
    trace: Option<&'a mut Trace>,
}

/// Each is given once in a run.
#[derive(PartialEq, Eq, Hash)]
enum Warning {
    RemovesNothing,
    /// For the statement of this file that ends before this instruction.
    AtStatement(usize, usize),
}

impl<'a> Machine<'a> {
    fn new(
        programs: &'a [Arc<Program>],
        context: &'a mut Context,
        asked: Option<Asked<'a>>,
    ) -> Self {
        Machine {
            programs,
            picker: Picker::new(context.picks),
            roamer: context.compass.roaming.map(super::Roaming::start),
            context,
            asked,
            next: 0,
            frame: Frame { file: programs.len() - 1, ..Frame::default() },
            callers: Vec::new(),
            slots: Vec::new(),
            stack: Vec::new(),
            modes: Modes::default(),
            importers: Vec::new(),
            exports: vec![None; programs.len()],
            warned: FxHashSet::default(),
        }
    }

    fn run(&mut self) -> Result<(), Diagnostic> {
        self.context.meter.enter(self.source());
        loop {
            let program = self.program();
            let &Instruction { ref op, span } = &program.code[self.next];
            self.next += 1;
            self.context.meter.point_at(span);
            self.context.meter.work(1)?;
            match *op {
                Op::Begin(separator) => {
                    self.context.meter.step(span)?;
                    (self.frame.statement, self.frame.separator) = (span, separator);
                    self.modes.begin(separator)?;
                }
                Op::Number => {
                    let text = program.source.slice(span);
                    let number = Real::parse_decimal(text)?;
                    let node = self.note(|trace, k| trace.literal(&number, Some(text), k))?;
                    self.stack.push(Traced { value: number.into(), node });
                }
                Op::Given(site) => self.given(site)?,
                Op::Place { site, curve } => self.place(site, curve)?,
                Op::Load(address) => self.stack.push(self.load(address).clone()),
                Op::Unknown => {
                    return Err(name::unknown(&program.source, span, &program.definitions));
                }
                Op::Global(ref name) => {
                    let is_called =
                        program.source.text()[span.range().end..].trim_start().starts_with('(');
                    let value = self.global(name, is_called)?;
                    self.stack.push(value);
                }
                Op::Apply { callee, ref operands } => self.apply(callee, operands)?,
                Op::Close(procedure) => {
                    let closure = self.close(procedure)?;
                    self.stack.push(Value::Procedure(closure).into());
                }
                Op::Call { callee, arguments, tail, .. } => self.call(callee, arguments, tail)?,
                Op::Assign(ref target, ref style) => {
                    let value = self.pop();
                    self.assign(target, value, style.as_deref())?;
                    self.end_statement()?;
                }
                Op::Pick(ref targets, ref style) => {
                    for (target, point) in targets.iter().zip(self.pick(targets.len(), span)?) {
                        self.assign(target, point, style.as_deref())?;
                    }
                    self.end_statement()?;
                }
                Op::Frame(ref operands) => {
                    self.frame_view(operands)?;
                    self.end_statement()?;
                }
                Op::Title if self.is_muted() => {}
                Op::Title => self.context.figure.set_title(unquoted(program.source.slice(span))),
                Op::Import { file, ref slots } => self.import(file, slots, span)?,
                Op::State(kind, procedure) => {
                    self.context.meter.step(span)?;
                    let closure = self.close(procedure)?;
                    if !self.is_muted() {
                        self.context.compass.stated.push((kind, closure));
                    }
                }
                Op::Answer => return Ok(()),
                Op::Display(command) => {
                    self.context.meter.step(span)?;
                    self.modes.obey(command)?;
                }
                Op::Return => match self.callers.pop() {
                    Some(caller) => self.return_to(caller)?,
                    None => return Ok(()),
                },
                Op::Broken => return Err(Diagnostic::error("this statement has a mistake")),
                Op::Observe(address) => self.observe(address)?,
            }
        }
    }

    fn running(&self) -> Vec<[usize; 2]> {
        let closures =
            self.callers.iter().chain([&self.frame]).filter_map(|it| it.closure.as_ref());
        closures.map(|it| [it.file, it.procedure]).collect()
    }

    /// Ends the run once it is known whether the name has more values than one.
    #[cold]
    fn observe(&mut self, address: Address) -> Result<(), Diagnostic> {
        let Some(observed) = &self.context.compass.observed else { return Ok(()) };
        let mut observed = observed.borrow_mut();
        observed.push(self.load(address).value.clone());
        match observed.len() == 1 && self.frame.closure.is_some() {
            true => Ok(()),
            false => Err(Diagnostic::error("the run has shown what was asked")),
        }
    }

    fn program(&self) -> &'a Program {
        &self.programs[self.frame.file]
    }

    fn source(&self) -> &'a Source {
        &self.program().source
    }

    /// Imports and queries put nothing in the figure.
    fn is_muted(&self) -> bool {
        !self.importers.is_empty() || self.asked.is_some()
    }

    fn pop(&mut self) -> Traced {
        self.stack.pop().expect("the parser emits operands first")
    }

    fn load(&self, address: Address) -> &Traced {
        match address {
            Address::Local(slot) => &self.slots[self.frame.first_slot + slot],
            Address::Captured { levels, index } => {
                let running = self.frame.closure.as_deref();
                let mut outward = std::iter::successors(running, |inner| inner.outer.as_deref());
                &outward.nth(levels).expect("closures nest as their text does").captured[index]
            }
        }
    }

    fn store(&mut self, slot: usize, value: Traced) {
        match self.slots.get_mut(self.frame.first_slot + slot) {
            Some(slot) => *slot = value,
            None => self.slots.push(value),
        }
    }

    /// What the program left under a name.
    fn global(&mut self, name: &str, is_called: bool) -> Result<Traced, Diagnostic> {
        let &Asked { names, run, .. } = self.asked.as_ref().expect("only a query has such names");
        // Word processors turn the apostrophe of `A'` into a curly quote or a prime.
        let found = names
            .get_key_value(name)
            .or_else(|| names.get_key_value(&name.replace(['’', '′'], "'")));
        let (name, binding) = found.ok_or_else(|| query::unknown_name(name, is_called, names))?;
        let Traced { value, node } = match (run.compass.names.get(name.as_str()), binding) {
            (Some(traced), _) => traced.clone(),
            (_, Binding::Point(point)) => Value::from(point.clone()).into(),
            (_, Binding::Curve(curve)) => Value::Curve(curve.clone()).into(),
            (_, Binding::Polynomial(curve)) => Value::Polynomial(curve.clone()).into(),
            (_, Binding::Other(kind)) => {
                return Err(Diagnostic::error(format!(
                    "`{name}` is {kind}, not a point or a curve"
                )));
            }
        };
        // What no trace explains counts as given.
        let node =
            self.note(|trace, k| node.map_or_else(|| trace.push(Operation::Given, &[], k), Ok))?;
        Ok(Traced { value, node })
    }

    fn end_statement(&mut self) -> Result<(), Diagnostic> {
        if self.frame.separator == Separator::Plain { Ok(()) } else { self.modes.pop() }
    }

    fn warn_once(&mut self, warning: impl FnOnce() -> Diagnostic) {
        if self.asked.is_none()
            && self.warned.insert(Warning::AtStatement(self.frame.file, self.next))
        {
            self.context.meter.warn(warning());
        }
    }
}
