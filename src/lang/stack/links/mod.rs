//! What Geom++ has linked to points and nils, and the calls that are suspended under them.
//!
//! Links are scoped like names, but a program can make any number of them, and a suspended call
//! keeps those that it had. So a scope is a [`Table`] that never changes: a call shares its
//! caller's, and a change makes a new one. Only the first link of a nil belongs to no scope.
//!
//! A value is a mere number to this module's tables and owns nothing in them, so there are no
//! cycles of ownership and no chains to drop. What the program can no longer reach is found by
//! [`collect`].

mod collect;
mod places;
mod table;

use std::cell::Cell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

pub use table::Table;

use super::code::{Address, Name};
use super::scope::Meaning;
use super::value::{Serial, Value};
use crate::host::limit;
use crate::number::Kernel;
use crate::plane::Point;
use crate::source::Diagnostic;
use places::Places;
use table::Tables;

/// What a link can be attached to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Nil(Serial),
    /// An exact position, by its number in [`Places`].
    Place(u64),
}

/// The code between `(` and `)`, with a value for each `^`.
pub struct Block {
    pub body: Address,
    pub baked: Box<[Value]>,
    /// Set, during a collection, once the nil whose first link this is has been reached. A set of
    /// such nils would take as much memory again as the links.
    nil_is_reached: Cell<bool>,
}

impl Block {
    pub fn new(body: Address, baked: Box<[Value]>) -> Self {
        Block { body, baked, nil_is_reached: Cell::new(false) }
    }
}

/// A call that has yielded. Resuming it leaves it as it is.
pub struct Suspended {
    /// After a tail call, this is not the block that was executed.
    pub block: Rc<Block>,
    pub resume: Address,
    pub names: Box<[(Name, Meaning)]>,
    pub table: Table,
}

/// What `*` finds.
pub struct Link {
    pub block: Rc<Block>,
    pub suspended: Option<Box<Suspended>>,
}

#[derive(Default)]
pub struct Links {
    /// The scope of the call that is running.
    pub current: Table,
    tables: Tables,
    first_links: FxHashMap<Serial, Rc<Block>>,
    places: Places,
    /// How many values and nodes were stored since the last collection.
    added: usize,
    /// How many that collection had to visit.
    kept: usize,
}

impl Links {
    /// `None` for a position that has no link in any scope.
    pub fn key(&self, value: &Value, kernel: &Kernel) -> Result<Option<Key>, Diagnostic> {
        match value.point(kernel)? {
            Some(point) => Ok(self.places.find(point, kernel)?.map(Key::Place)),
            None => Ok(value.serial().map(Key::Nil)),
        }
    }

    /// The block that is linked to `key` in the current scope, and its suspended call.
    pub fn find(&self, key: Key) -> Option<(&Rc<Block>, Option<&Suspended>)> {
        match (self.tables.get(self.current, key), key) {
            (Some(link), _) => Some((&link.block, link.suspended.as_deref())),
            (None, Key::Nil(serial)) => Some((self.first_links.get(&serial)?, None)),
            (None, Key::Place(_)) => None,
        }
    }

    pub fn link(&mut self, value: &Value, block: Block, kernel: &Kernel) -> Result<(), Diagnostic> {
        self.added += 1 + block.baked.len();
        let block = Rc::new(block);
        let key = match value.point(kernel)? {
            Some(point) => Key::Place(self.places.number(point, kernel)?),
            None => Key::Nil(value.serial().expect("what is no point is a nil")),
        };
        match key {
            Key::Nil(serial) if !self.first_links.contains_key(&serial) => {
                self.first_links.try_reserve(1).map_err(limit::memory_refused)?;
                self.first_links.insert(serial, block);
            }
            _ => self.set(key, Link { block, suspended: None }),
        }
        Ok(())
    }

    /// Records how a call of `key` came back: suspended, or at its end.
    pub fn record(&mut self, key: Key, suspended: Option<Suspended>) {
        let (block, _) = self.find(key).expect("it was executed in this scope");
        let block = Rc::clone(block);
        self.added += suspended.as_ref().map_or(0, |call| call.names.len());
        self.set(key, Link { block, suspended: suspended.map(Box::new) });
    }

    fn set(&mut self, key: Key, link: Link) {
        let before = self.tables.nodes.len();
        self.current = self.tables.with(self.current, key, link);
        self.added += self.tables.nodes.len() - before;
    }

    /// The positions that may have a link, oldest first.
    pub fn places(&self) -> impl Iterator<Item = (Key, &Point)> {
        self.places.in_order().into_iter().map(|(number, point)| (Key::Place(*number), point))
    }

    /// How many nodes, first links and positions are stored.
    #[cfg(test)]
    pub fn size(&self) -> usize {
        self.tables.nodes.len() + self.first_links.len() + self.places.in_order().len()
    }
}
