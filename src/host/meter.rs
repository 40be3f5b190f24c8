//! Counts a run's steps and work, knows where the run is, and asks the host now and then
//! whether to go on.

use std::cell::{Cell, RefCell};
use std::io;
use std::rc::Rc;

use super::{Host, Progress, limit};

use crate::source::{Diagnostic, DiagnosticKind, LimitKind, Place, Remedy, Source, Span, grouped};

/// Steps, or units of work, between two questions to the host: under a millisecond's worth.
const POLL_EVERY: u64 = 1 << 14;

/// Nobody reads more warnings than this. It leaves room for the languages' own last words.
const MOST_WARNINGS: u64 = 200;

/// Hears, before a step, how many have been taken and where this one is.
type Watcher = Box<dyn Fn(u64, Option<Place>)>;

pub(crate) struct Meter {
    host: Rc<dyn Host>,
    max_steps: u64,
    /// The first step that is watched or refused.
    attend_from: u64,
    /// The next step that needs more than counting, so that the others pay for one comparison.
    quick_until: Cell<u64>,
    watcher: Option<Watcher>,
    max_memory: u64,
    steps: Cell<u64>,
    warnings: Cell<u64>,
    work_since_poll: Cell<u64>,
    source: RefCell<Option<Source>>,
    span: Cell<Span>,
}

impl Meter {
    pub fn new(host: Rc<dyn Host>, max_steps: Option<u64>, max_memory: u64) -> Self {
        Meter {
            host,
            max_steps: max_steps.unwrap_or(u64::MAX),
            attend_from: max_steps.unwrap_or(u64::MAX),
            quick_until: Cell::new(max_steps.unwrap_or(u64::MAX).min(POLL_EVERY)),
            watcher: None,
            max_memory,
            steps: Cell::new(0),
            warnings: Cell::new(0),
            work_since_poll: Cell::new(0),
            source: RefCell::new(None),
            span: Cell::default(),
        }
    }

    /// Tells `watcher` of each step once `from` have been taken, even of one that is refused.
    pub fn watched(self, from: u64, watcher: Watcher) -> Self {
        self.quick_until.set(self.quick_until.get().min(from));
        Meter { attend_from: from.min(self.max_steps), watcher: Some(watcher), ..self }
    }

    /// Whether the next step is watched or refused.
    #[inline]
    pub fn is_attending(&self) -> bool {
        self.steps.get() >= self.attend_from
    }

    /// Says which source the following spans belong to.
    pub fn enter(&self, source: &Source) {
        let mut current = self.source.borrow_mut();
        if !current.as_ref().is_some_and(|current| current.is(source)) {
            *current = Some(source.clone());
            self.span.set(Span::default());
        }
    }

    /// Moves to `span` without counting a step.
    #[inline]
    pub fn point_at(&self, span: Span) {
        self.span.set(span);
    }

    /// Where the run is in its current source.
    #[inline]
    pub fn span(&self) -> Span {
        self.span.get()
    }

    /// Where the run is.
    pub fn place(&self) -> Option<Place> {
        self.source.borrow().as_ref().map(|source| source.place(self.span.get()))
    }

    /// Gives a diagnostic the place where the run is, if it has none.
    pub fn locate(&self, diagnostic: Diagnostic) -> Diagnostic {
        match self.place() {
            Some(place) => diagnostic.at(place),
            None => diagnostic,
        }
    }

    /// Counts one step of the program, at `span`.
    #[inline]
    pub fn step(&self, span: Span) -> Result<(), Diagnostic> {
        if self.steps_quickly(1, span) { Ok(()) } else { self.step_slowly(span) }
    }

    /// Counts so many steps, the last at `span`, if none needs anything else, and says whether it did.
    #[inline]
    pub fn steps_quickly(&self, count: u64, span: Span) -> bool {
        let is_quick = self.steps.get() + count <= self.quick_until.get();
        if is_quick {
            self.span.set(span);
            self.steps.set(self.steps.get() + count);
        }
        is_quick
    }

    #[cold]
    fn step_slowly(&self, span: Span) -> Result<(), Diagnostic> {
        self.span.set(span);
        let is_attending = self.is_attending();
        if is_attending {
            self.attend()?;
        }
        self.steps.set(self.steps.get() + 1);
        self.quick_until.set(self.attend_from.min(self.steps.get() + POLL_EVERY));
        if is_attending { self.work(1) } else { self.poll() }
    }

    /// Counts one more step where the run is.
    pub fn step_in_place(&self) -> Result<(), Diagnostic> {
        self.step(self.span.get())
    }

    pub fn steps(&self) -> u64 {
        self.steps.get()
    }

    /// Counts work inside a step. A unit is about one product of small integers, or one item
    /// copied. Any loop whose length the program controls must call this.
    #[inline]
    pub fn work(&self, units: u64) -> Result<(), Diagnostic> {
        let total = self.work_since_poll.get().saturating_add(units);
        self.work_since_poll.set(total);
        if total < POLL_EVERY { Ok(()) } else { self.poll() }
    }

    /// Makes room for a few more items in a list that may come to fill most of the memory. Left
    /// to itself it would double, and a system that refuses so much at once aborts the process.
    pub fn make_room<T>(&self, items: &mut Vec<T>) -> Result<(), Diagnostic> {
        const FEW: usize = 64;
        if items.capacity() - items.len() >= FEW {
            return Ok(());
        }
        items.try_reserve_exact(2 * FEW + items.len() / 8).map_err(limit::memory_refused)
    }

    pub fn host(&self) -> &dyn Host {
        &*self.host
    }

    pub fn print(&self, text: &str) -> Result<(), Diagnostic> {
        self.host.print(text).map_err(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => {
                Diagnostic::new(DiagnosticKind::OutputClosed, "the output was closed")
            }
            _ => Diagnostic::error(format!("cannot write the output: {error}")),
        })
    }

    /// Passes on a warning, with the place where the run is if it has none.
    pub fn warn(&self, warning: Diagnostic) {
        self.warnings.set(self.warnings.get() + 1);
        match self.warnings() {
            ..=MOST_WARNINGS => self.host.warn(self.locate(warning)),
            count if count == MOST_WARNINGS + 1 => {
                let message = format!("only the first {MOST_WARNINGS} warnings are shown");
                self.host.warn(Diagnostic::warning(message));
            }
            _ => {}
        }
    }

    /// How many warnings there have been, shown or not.
    pub fn warnings(&self) -> u64 {
        self.warnings.get()
    }

    /// Asks the host now whether to go on, and if so tells it how far the run has got.
    #[cold]
    pub fn poll(&self) -> Result<(), Diagnostic> {
        self.work_since_poll.set(0);
        if self.host.interrupted() {
            return Err(Diagnostic::new(DiagnosticKind::Interrupted, "interrupted"));
        }
        if self.host.memory_in_use().is_some_and(|bytes| bytes > self.max_memory) {
            let megabytes = grouped(self.max_memory.div_ceil(1 << 20));
            return Err(Diagnostic::limit(
                LimitKind::Memory,
                format!("out of memory: the limit is {megabytes} MB"),
            )
            .with_help(Remedy::MoreMemory));
        }
        self.host.progress(&Progress::new(self.steps(), self.place()));
        Ok(())
    }

    #[cold]
    fn attend(&self) -> Result<(), Diagnostic> {
        if let Some(watcher) = &self.watcher {
            watcher(self.steps(), self.place());
        }
        if self.steps() == self.max_steps { Err(self.out_of_steps()) } else { Ok(()) }
    }

    #[cold]
    fn out_of_steps(&self) -> Diagnostic {
        let steps = grouped(self.max_steps);
        Diagnostic::limit(
            LimitKind::Steps,
            format!("the program is still running: the limit is {steps} steps"),
        )
        .with_help(Remedy::MoreSteps)
    }
}
