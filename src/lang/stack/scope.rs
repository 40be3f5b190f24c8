//! What each name means now. A call sees its caller's names, and its own end with it.
//!
//! Each name has one slot, so a lookup costs the same however deep the calls go. The first time
//! that a call binds a name, the old contents go on a trail, and return from there when the call
//! does. A tail call stays in its caller's scope, whose names nobody else will see again; so a
//! loop saves each name once, however often it turns.

use std::mem;

use super::code::{Address, Name};
use super::value::Value;

#[derive(Clone, Default)]
pub enum Meaning {
    #[default]
    Unknown,
    Variable(Value),
    Definition(Address),
}

impl Meaning {
    pub fn value(&self) -> Option<&Value> {
        match self {
            Meaning::Variable(value) => Some(value),
            Meaning::Unknown | Meaning::Definition(_) => None,
        }
    }
}

struct Slot {
    meaning: Meaning,
    /// How many scopes were open when it was bound.
    depth: usize,
}

/// A name that an open scope has bound.
#[derive(Clone, Copy)]
struct Mark {
    name: Name,
    /// The slot's depth before that.
    depth: usize,
    /// Whether its old meaning is among the hidden ones. Most names had none.
    hides: bool,
}

pub struct Scopes {
    slots: Vec<Slot>,
    trail: Vec<Mark>,
    hidden: Vec<Meaning>,
    /// For each open scope, the length of the trail when it was entered.
    starts: Vec<usize>,
}

impl Scopes {
    pub fn new(names: usize) -> Self {
        let slots = (0..names).map(|_| Slot { meaning: Meaning::Unknown, depth: 0 }).collect();
        Scopes { slots, trail: Vec::new(), hidden: Vec::new(), starts: Vec::new() }
    }

    #[inline]
    pub fn meaning(&self, name: Name) -> &Meaning {
        &self.slots[name.index()].meaning
    }

    #[inline(always)]
    pub fn bind(&mut self, name: Name, meaning: Meaning) {
        let depth = self.starts.len();
        let slot = &mut self.slots[name.index()];
        if slot.depth != depth {
            let hides = !matches!(slot.meaning, Meaning::Unknown);
            self.trail.push(Mark { name, depth: mem::replace(&mut slot.depth, depth), hides });
            if hides {
                self.hidden.push(mem::take(&mut slot.meaning));
            }
        }
        slot.meaning = meaning;
    }

    /// Every value that a name has now, or will have again when calls return.
    pub fn values(&self) -> impl Iterator<Item = &Value> {
        self.slots.iter().map(|slot| &slot.meaning).chain(&self.hidden).filter_map(Meaning::value)
    }

    #[inline]
    pub fn enter(&mut self) {
        self.starts.push(self.trail.len());
    }

    #[inline(always)]
    pub fn leave(&mut self) {
        let start = self.starts.pop().expect("a scope was entered");
        while self.trail.len() > start
            && let Some(Mark { name, depth, hides }) = self.trail.pop()
        {
            let slot = &mut self.slots[name.index()];
            slot.depth = depth;
            slot.meaning = self.hidden.pop_if(|_| hides).unwrap_or_default();
        }
    }
}
