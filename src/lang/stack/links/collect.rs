//! Forgets the links and suspended calls that the program can no longer reach.
//!
//! A position can always be constructed again, so its link lasts as long as a table that holds it.
//! A link on a nil needs the nil too. Counting references would not do: a suspended call usually
//! has a name for the very nil that it is recorded under. So a link waits, unvisited, until its
//! nil is reached by some other way.

use std::mem;

use rustc_hash::{FxHashMap, FxHashSet};

use super::table::{Node, Table, Tables};
use super::{Block, Key, Link, Links};
use crate::lang::stack::value::{Serial, Value};

/// The least that is stored between two collections.
const LEAST_GROWTH: usize = 1 << 12;

/// Visiting this many baked values again costs less than remembering their block.
const FEW_BAKED: usize = 8;

/// A search for all that can be reached from the values, blocks and tables that it is shown.
pub struct Search<'a> {
    links: &'a Links,
    nils_to_visit: Vec<(Serial, &'a Block)>,
    tables_to_visit: Vec<Table>,
    /// Leaves whose nil has not been reached yet.
    waiting: FxHashMap<Serial, Vec<&'a Link>>,
    /// Those with many baked values, which many links and calls may share.
    blocks: FxHashSet<*const Block>,
    found: Reachable,
}

pub struct Reachable {
    places: FxHashSet<u64>,
    nodes: Vec<bool>,
    visits: usize,
}

impl<'a> Search<'a> {
    pub fn value(&mut self, value: &Value) {
        self.found.visits += 1;
        if let Some(serial) = value.serial() {
            self.key(Key::Nil(serial));
        }
    }

    pub fn key(&mut self, key: Key) {
        match key {
            Key::Place(number) => _ = self.found.places.insert(number),
            // A nil with no first link has no other links either.
            Key::Nil(serial) => {
                if let Some(block) = self.links.first_links.get(&serial)
                    && !block.nil_is_reached.replace(true)
                {
                    self.nils_to_visit.push((serial, block));
                }
            }
        }
    }

    fn has_reached(&self, serial: Serial) -> bool {
        self.links.first_links.get(&serial).is_some_and(|block| block.nil_is_reached.get())
    }

    pub fn block(&mut self, block: &Block) {
        self.found.visits += 1;
        if block.baked.len() <= FEW_BAKED || self.blocks.insert(block) {
            block.baked.iter().for_each(|value| self.value(value));
        }
    }

    pub fn table(&mut self, table: Table) {
        self.found.visits += 1;
        if let Some(root) = table.root()
            && !mem::replace(&mut self.found.nodes[root], true)
        {
            self.tables_to_visit.push(table);
        }
    }

    fn link(&mut self, link: &Link) {
        self.block(&link.block);
        if let Some(call) = &link.suspended {
            self.block(&call.block);
            self.table(call.table);
            call.names.iter().filter_map(|(_, it)| it.value()).for_each(|value| self.value(value));
        }
    }

    fn visit_nil(&mut self, serial: Serial, first_link: &Block) {
        self.block(first_link);
        for link in self.waiting.remove(&serial).unwrap_or_default() {
            self.link(link);
        }
    }

    fn visit_node(&mut self, node: &'a Node) {
        match node {
            Node::Branch(sides) => sides.iter().for_each(|&side| self.table(side)),
            Node::Leaf(Key::Nil(serial), link) if !self.has_reached(*serial) => {
                self.waiting.entry(*serial).or_default().push(link);
            }
            Node::Leaf(key, link) => {
                self.key(*key);
                self.link(link);
            }
        }
    }

    pub fn finish(mut self) -> Reachable {
        let tables = &self.links.tables;
        self.table(self.links.current);
        loop {
            if let Some((serial, first_link)) = self.nils_to_visit.pop() {
                self.visit_nil(serial, first_link);
            } else if let Some(node) = self.tables_to_visit.pop().and_then(|it| tables.node(it)) {
                self.visit_node(node);
            } else {
                return self.found;
            }
        }
    }
}

impl Links {
    /// Waiting until as much was added as was kept makes the cost of collecting a constant share.
    pub fn needs_collection(&self) -> bool {
        self.added > self.kept.max(LEAST_GROWTH)
    }

    pub fn search(&self) -> Search<'_> {
        let nodes = vec![false; self.tables.nodes.len()];
        Search {
            links: self,
            nils_to_visit: Vec::new(),
            tables_to_visit: Vec::new(),
            waiting: FxHashMap::default(),
            blocks: FxHashSet::default(),
            found: Reachable { places: FxHashSet::default(), nodes, visits: 0 },
        }
    }

    /// Drops all else, and brings up to date the `tables` that the search was shown. Gives the
    /// work that the collection took.
    pub fn keep<'t>(
        &mut self,
        reachable: &Reachable,
        tables: impl Iterator<Item = &'t mut Table>,
    ) -> usize {
        let Reachable { places, nodes, visits } = reachable;
        self.first_links.retain(|_, block| block.nil_is_reached.take());
        self.first_links.shrink_to(2 * self.first_links.len() + LEAST_GROWTH);
        self.places.retain(|number| places.contains(&number));
        let is_kept = |key| match key {
            Key::Nil(serial) => self.first_links.contains_key(&serial),
            Key::Place(number) => places.contains(&number),
        };

        let mut moves = Vec::with_capacity(nodes.len());
        let moved = |moves: &[Table], old: Table| old.root().map_or(old, |root| moves[root]);
        for (node, &reached) in mem::take(&mut self.tables.nodes).into_iter().zip(nodes) {
            let new = match node {
                Node::Branch(sides) if reached => {
                    join(&mut self.tables, sides.map(|side| moved(&moves, side)))
                }
                Node::Leaf(key, mut link) if reached && is_kept(key) => {
                    if let Some(call) = &mut link.suspended {
                        call.table = moved(&moves, call.table);
                    }
                    self.tables.add(Node::Leaf(key, link))
                }
                _ => Table::EMPTY,
            };
            moves.push(new);
        }
        self.current = moved(&moves, self.current);
        tables.for_each(|table| *table = moved(&moves, *table));
        self.kept = *visits;
        mem::take(&mut self.added) + visits
    }
}

/// A lone leaf needs no branch above it. A lone branch does, since it depends on its depth.
fn join(tables: &mut Tables, sides: [Table; 2]) -> Table {
    match sides {
        [only, Table::EMPTY] | [Table::EMPTY, only]
            if !matches!(tables.node(only), Some(Node::Branch(_))) =>
        {
            only
        }
        _ => tables.add(Node::Branch(sides)),
    }
}
