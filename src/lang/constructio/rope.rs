//! A persistent sequence: an AVL tree with short runs of values in its leaves.
//!
//! The two sides of a branch differ in height by at most one, and no leaf is empty. The limit on a
//! list's length so bounds the height by about 35, and the functions here may recurse on it.

use std::ops::Range;
use std::rc::Rc;

use super::value::Value;

/// The most values in a leaf.
pub const LEAF: usize = 32;

#[derive(Clone)]
pub struct Rope(Rc<Node>);

enum Node {
    Leaf(Vec<Value>),
    Branch { left: Rope, right: Rope, len: usize, height: u8 },
}

impl Rope {
    pub fn of(values: &[Value]) -> Option<Rope> {
        match values.len() {
            0 => None,
            1..=LEAF => Some(Rope::leaf(values.to_vec())),
            len => {
                let (left, right) = values.split_at(len.div_ceil(LEAF) / 2 * LEAF);
                Rope::join(Rope::of(left), Rope::of(right))
            }
        }
    }

    fn leaf(values: Vec<Value>) -> Rope {
        Rope(Rc::new(Node::Leaf(values)))
    }

    fn branch(left: Rope, right: Rope) -> Rope {
        let (len, height) = (left.len() + right.len(), left.height().max(right.height()) + 1);
        Rope(Rc::new(Node::Branch { left, right, len, height }))
    }

    pub fn len(&self) -> usize {
        match &*self.0 {
            Node::Leaf(values) => values.len(),
            Node::Branch { len, .. } => *len,
        }
    }

    pub fn height(&self) -> u8 {
        match &*self.0 {
            Node::Leaf(_) => 0,
            Node::Branch { height, .. } => *height,
        }
    }

    /// The two sides, if the rope is a branch higher than `height`.
    fn sides_above(&self, height: u8) -> Option<(Rope, Rope)> {
        match &*self.0 {
            Node::Branch { left, right, .. } if self.height() > height => {
                Some((left.clone(), right.clone()))
            }
            _ => None,
        }
    }

    /// The values from `position` to the end of its leaf.
    pub fn run_from(&self, position: usize) -> &[Value] {
        match &*self.0 {
            Node::Leaf(values) => &values[position..],
            Node::Branch { left, .. } if position < left.len() => left.run_from(position),
            Node::Branch { left, right, .. } => right.run_from(position - left.len()),
        }
    }

    pub fn join(left: Option<Rope>, right: Option<Rope>) -> Option<Rope> {
        match (left, right) {
            (Some(left), Some(right)) => Some(left.followed_by(right)),
            (left, right) => left.or(right),
        }
    }

    /// The result is as high as the higher of the two, or one more.
    fn followed_by(self, other: Rope) -> Rope {
        if let (Node::Leaf(first), Node::Leaf(second)) = (&*self.0, &*other.0)
            && first.len() + second.len() <= LEAF
        {
            return Rope::leaf([&first[..], second].concat());
        }
        // A lone leaf goes all the way down, where it may fit into its neighbour.
        let reach = |rope: &Rope| if rope.height() == 0 { 0 } else { rope.height() + 1 };
        if let Some((left, right)) = self.sides_above(reach(&other)) {
            Rope::balanced(left, right.followed_by(other))
        } else if let Some((left, right)) = other.sides_above(reach(&self)) {
            Rope::balanced(self.followed_by(left), right)
        } else {
            Rope::branch(self, other)
        }
    }

    /// Joins ropes whose heights differ by at most two.
    fn balanced(left: Rope, right: Rope) -> Rope {
        let branch = Rope::branch;
        if let Some((outer, inner)) = left.sides_above(right.height() + 1) {
            match inner.sides_above(outer.height()) {
                Some((first, second)) => branch(branch(outer, first), branch(second, right)),
                None => branch(outer, branch(inner, right)),
            }
        } else if let Some((inner, outer)) = right.sides_above(left.height() + 1) {
            match inner.sides_above(outer.height()) {
                Some((first, second)) => branch(branch(left, first), branch(second, outer)),
                None => branch(branch(left, inner), outer),
            }
        } else {
            branch(left, right)
        }
    }

    /// The part of the rope that lies in `range`.
    pub fn slice(&self, Range { start, end }: Range<usize>) -> Option<Rope> {
        let end = end.min(self.len());
        match &*self.0 {
            _ if start >= end => None,
            _ if end - start == self.len() => Some(self.clone()),
            Node::Leaf(values) => Rope::of(&values[start..end]),
            Node::Branch { left, right, .. } => {
                let beyond = start.saturating_sub(left.len())..end.saturating_sub(left.len());
                Rope::join(left.slice(start..end), right.slice(beyond))
            }
        }
    }

    /// Drops the rope, but leaves the lists that it alone held for the caller to drop.
    pub fn release(self, lists: &mut Vec<Value>) {
        match Rc::into_inner(self.0) {
            Some(Node::Leaf(values)) => {
                lists.extend(values.into_iter().filter(|value| matches!(value, Value::List(_))));
            }
            Some(Node::Branch { left, right, .. }) => {
                left.release(lists);
                right.release(lists);
            }
            None => {}
        }
    }
}
