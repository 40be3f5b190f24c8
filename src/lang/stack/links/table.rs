//! Maps from keys to links that never change, and share what they have in common.
//!
//! Each is a binary trie, at most 64 deep, whose nodes lie in one list. A node refers only to
//! earlier nodes, also through its suspended call, so one pass from the front can compact the list.

use super::{Key, Link};

/// A map: one more than the position of its root in [`Tables::nodes`], or 0 if it is empty.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Table(usize);

impl Table {
    pub const EMPTY: Table = Table(0);

    pub(super) fn root(self) -> Option<usize> {
        self.0.checked_sub(1)
    }
}

pub enum Node {
    Leaf(Key, Link),
    Branch([Table; 2]),
}

#[derive(Default)]
pub struct Tables {
    pub nodes: Vec<Node>,
}

impl Tables {
    pub fn node(&self, table: Table) -> Option<&Node> {
        table.root().map(|root| &self.nodes[root])
    }

    pub fn add(&mut self, node: Node) -> Table {
        self.nodes.push(node);
        Table(self.nodes.len())
    }

    pub fn get(&self, mut table: Table, key: Key) -> Option<&Link> {
        let mut depth = 0;
        loop {
            match self.node(table)? {
                Node::Leaf(found, link) => return (*found == key).then_some(link),
                Node::Branch(sides) => table = sides[side(key, depth)],
            }
            depth += 1;
        }
    }

    /// A table like this one, but for `key`.
    pub fn with(&mut self, table: Table, key: Key, link: Link) -> Table {
        let leaf = self.add(Node::Leaf(key, link));
        self.graft(table, 0, key, leaf)
    }

    fn graft(&mut self, table: Table, depth: u32, key: Key, leaf: Table) -> Table {
        let mut sides = [Table::EMPTY; 2];
        match self.node(table) {
            Some(Node::Branch(both)) => sides = *both,
            Some(Node::Leaf(other, _)) if *other != key => sides[side(*other, depth)] = table,
            _ => return leaf,
        }
        let way = side(key, depth);
        sides[way] = self.graft(sides[way], depth + 1, key, leaf);
        self.add(Node::Branch(sides))
    }
}

/// Multiplying by 2^64/φ, which is odd, keeps keys distinct and spreads any regular series evenly.
fn side(key: Key, depth: u32) -> usize {
    let number = match key {
        Key::Nil(serial) => 2 * serial,
        Key::Place(number) => 2 * number + 1,
    };
    (number.wrapping_mul(0x9e37_79b9_7f4a_7c15) << depth >> 63) as usize
}
