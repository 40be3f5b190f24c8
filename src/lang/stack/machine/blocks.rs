//! The calls of Geom++: `(`, `^`, `*`, `|` and `)`.
//!
//! Each call is the execution of one value, under which it is recorded if it yields. A tail call
//! changes the block that runs but not that value, so a loop can be a generator.

use std::rc::Rc;

use super::Machine;
use crate::lang::stack::code::{Address, Name, Op};
use crate::lang::stack::links::{Block, Key, Suspended, Table};
use crate::source::Diagnostic;

/// How far past a `|` to look for the end of its block.
const LOOKAHEAD: usize = 64;

/// What a call in progress needs beside its frame.
pub struct Execution {
    key: Key,
    /// Whether the caller has a suspended call under `key`, which this one uses up.
    resumed: bool,
    block: Rc<Block>,
    callers_table: Table,
}

impl Machine<'_> {
    pub(super) fn link(&mut self, body: Address, baked: u32) -> Result<(), Diagnostic> {
        self.context.meter.work(baked.into())?;
        let value = self.pop();
        let baked = (0..baked).map(|_| self.pop()).collect();
        self.links.link(&value, Block::new(body, baked), &self.context.kernel)?;
        self.push(value)?;
        self.collect()
    }

    pub(super) fn push_baked(&mut self, index: u32) -> Result<(), Diagnostic> {
        let execution = self.executions.last().expect("`^` is in a block");
        self.push(execution.block.baked[index as usize].clone())
    }

    /// Runs the `*` at `here`, and gives the address at which to go on.
    pub(super) fn enter_block(&mut self, here: Address, last: bool) -> Result<Address, Diagnostic> {
        let value = self.pop();
        let Some(key) = self.links.key(&value, &self.context.kernel)? else { return Ok(here + 1) };
        let Some((block, suspended)) = self.links.find(key) else { return Ok(here + 1) };
        let resumed = suspended.is_some();
        let block = Rc::clone(suspended.map_or(block, |call| &call.block));
        let body = block.body;
        self.call(here, last)?;
        match self.executions.last_mut() {
            Some(execution) if last => execution.block = block,
            _ => {
                let callers_table = self.links.current;
                self.executions.push(Execution { key, resumed, block, callers_table });
            }
        }
        if resumed { self.resume(key) } else { Ok(body) }
    }

    /// Gives the scope that is open the names and links of the call suspended under `key`.
    fn resume(&mut self, key: Key) -> Result<Address, Diagnostic> {
        let call = self.links.find(key).and_then(|(_, call)| call).expect("it is suspended");
        self.context.meter.work(call.names.len() as u64)?;
        for (name, meaning) in &call.names {
            self.scopes.bind(*name, meaning.clone());
        }
        let address = call.resume;
        self.links.current = call.table;
        Ok(address)
    }

    pub(super) fn end_block(&mut self) -> Result<Address, Diagnostic> {
        let (execution, address) = self.leave();
        if execution.resumed {
            self.links.record(execution.key, None);
            self.collect()?;
        }
        Ok(address)
    }

    /// Suspends the current call, to go on at `resume`, and gives the address of its caller.
    pub(super) fn suspend(&mut self, resume: Address) -> Result<Address, Diagnostic> {
        let saved = |name| (name, self.scopes.meaning(name).clone());
        let (names, table): (Box<[_]>, _) = match self.needed_names(resume) {
            Some(names) => (names.into_iter().map(saved).collect(), Table::EMPTY),
            None => {
                let names = self.program.names.iter().map(|(name, _)| saved(name));
                (names.collect(), self.links.current)
            }
        };
        self.context.meter.work(names.len() as u64)?;
        let (Execution { key, block, .. }, address) = self.leave();
        self.links.record(key, Some(Suspended { block, resume, names, table }));
        self.collect()?;
        Ok(address)
    }

    /// The names that the rest of a block reads, if it is short and can see nothing else. Keeping
    /// no more stops generators that start in turn from each holding on to the one before.
    fn needed_names(&self, mut address: Address) -> Option<Vec<Name>> {
        let mut names = Vec::new();
        for _ in 0..LOOKAHEAD {
            let op = self.program.code[address as usize].op;
            address += 1;
            match op {
                Op::EndBlock => return Some(names),
                Op::Execute { .. } | Op::List => return None,
                Op::Word { name, .. } => names.push(name),
                Op::Link { end, .. } => address = end,
                _ => {}
            }
        }
        None
    }

    fn leave(&mut self) -> (Execution, Address) {
        let (frame, execution) =
            self.frames.pop().zip(self.executions.pop()).expect("a block is running");
        self.scopes.leave();
        self.links.current = execution.callers_table;
        (execution, frame.resume)
    }

    /// Call this only at the end of an operation, when every value is back in the machine.
    fn collect(&mut self) -> Result<(), Diagnostic> {
        if !self.links.needs_collection() {
            return Ok(());
        }
        let mut search = self.links.search();
        self.stack.iter().chain(self.scopes.values()).for_each(|value| search.value(value));
        for execution in &self.executions {
            search.key(execution.key);
            search.block(&execution.block);
            search.table(execution.callers_table);
        }
        let reachable = search.finish();
        let tables = self.executions.iter_mut().map(|execution| &mut execution.callers_table);
        let work = self.links.keep(&reachable, tables);
        self.context.meter.work(work as u64)
    }
}
