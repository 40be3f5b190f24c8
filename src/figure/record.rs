//! How a figure was made: which points defined which curves, and which curves gave which points.
//!
//! Curves count from when they are built. An intersection is only an offer until the program picks
//! it, draws it, builds on it or keeps it under a top-level name. A shape is one node however often
//! it is made, and a node's lists are bounded, so repeating a construction takes no more room.

use super::{Entry, Outline, Role, Table};
use crate::number::Kernel;
use crate::plane::Point;
use crate::source::{Diagnostic, Place};

/// How many names, and how many open offers, a node keeps.
const KEPT: usize = 8;

/// Where a shape came from. The numbers are indices of nodes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// A point known by its coordinates.
    Given,
    /// A point chosen at random on a curve.
    On(usize),
    Meeting([usize; 2]),
    /// A point of the second curve, one circumference away from the centre of the first.
    Unfurling([usize; 2]),
    /// A curve, by its [defining points](Outline::defining_points). An arc has its centre, its
    /// start and the point toward which it was drawn.
    Through(Vec<usize>),
}

impl Origin {
    /// The curves that gave a point.
    pub fn curves(&self) -> &[usize] {
        match self {
            Origin::Meeting(curves) | Origin::Unfurling(curves) => curves,
            Origin::On(curve) => std::slice::from_ref(curve),
            Origin::Given | Origin::Through(_) => &[],
        }
    }

    /// Those of them on which it lies.
    pub fn curves_through(&self) -> &[usize] {
        &self.curves()[usize::from(matches!(self, Origin::Unfurling(_)))..]
    }
}

/// The making of a shape.
#[derive(Clone)]
pub(crate) struct Event {
    pub origin: Origin,
    /// Orders the events of a run. It is greater than that of every shape in the origin.
    pub time: u64,
    pub place: Option<Place>,
}

/// What a name is to the program, the most telling first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Naming {
    Label,
    TopLevel,
    Local,
}

#[derive(Clone, Default)]
pub(crate) struct Node {
    /// `None` for a point that the program has had no use for.
    pub made: Option<Event>,
    pub names: Vec<(Naming, String)>,
    /// The curves that gave this point to a program that used it.
    pub givers: Vec<usize>,
    /// Each with the handle that the program got, which tells which offer it takes up.
    offers: Vec<(Point, Event)>,
}

#[derive(Clone, Default)]
pub(crate) struct Record {
    shapes: Table,
    /// One for each of the shapes.
    nodes: Vec<Node>,
    clock: u64,
}

impl Record {
    pub fn shapes(&self) -> &[Entry] {
        self.shapes.entries()
    }

    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    pub fn find(&self, outline: &Outline, k: &Kernel) -> Result<Option<usize>, Diagnostic> {
        self.shapes.find(outline, k)
    }

    /// Notes that the program built, drew or otherwise used a shape, and gives its node.
    pub(super) fn take(
        &mut self,
        outline: &Outline,
        role: Role,
        k: &Kernel,
    ) -> Result<usize, Diagnostic> {
        self.take_through(outline, &outline.defining_points(), role, k)
    }

    /// Like `take`, for a curve that the program defined by these points.
    pub(super) fn take_through(
        &mut self,
        outline: &Outline,
        points: &[&Point],
        role: Role,
        k: &Kernel,
    ) -> Result<usize, Diagnostic> {
        let index = self.node(outline, role, k)?;
        if let Outline::Point(point) = outline {
            self.take_up(index, point, k);
        } else if self.nodes[index].made.is_none() {
            let points =
                points.iter().map(|&it| self.take(&it.clone().into(), Role::Construction, k));
            let origin = Origin::Through(points.collect::<Result<_, _>>()?);
            self.nodes[index].made = Some(self.event(origin, k));
        }
        Ok(index)
    }

    pub(super) fn offer(
        &mut self,
        point: &Point,
        origin: Origin,
        k: &Kernel,
    ) -> Result<(), Diagnostic> {
        let index = self.node(&point.clone().into(), Role::Construction, k)?;
        let is_made = self.nodes[index].made.is_some();
        let event = self.event(origin, k);
        let offers = &mut self.nodes[index].offers;
        // A meeting may hand back a point that the program holds already. A later use of that
        // handle says nothing about this meeting.
        let is_held = offers.iter().any(|(handle, _)| handle.is(point));
        if !(is_made && is_held) {
            if offers.len() == KEPT {
                offers.remove(1);
            }
            offers.push((point.clone(), event));
        }
        Ok(())
    }

    pub(super) fn name(
        &mut self,
        outline: &Outline,
        name: &str,
        naming: Naming,
        k: &Kernel,
    ) -> Result<(), Diagnostic> {
        let index = match naming {
            Naming::Local => self.node(outline, Role::Construction, k)?,
            Naming::Label | Naming::TopLevel => self.take(outline, Role::Construction, k)?,
        };
        let names = &mut self.nodes[index].names;
        if !names.iter().any(|(rank, known)| *rank <= naming && known == name) {
            names.insert(names.partition_point(|(rank, _)| *rank <= naming), (naming, name.into()));
            names.truncate(KEPT);
        }
        Ok(())
    }

    fn take_up(&mut self, index: usize, point: &Point, k: &Kernel) {
        let Node { made, offers, .. } = &self.nodes[index];
        let event = match (offers.iter().find(|(handle, _)| handle.is(point)), made) {
            (Some((_, event)), _) => event.clone(),
            (None, Some(_)) => return,
            // Its own offer has been crowded out, and any other is as true.
            (None, None) if offers.len() == KEPT => offers[0].1.clone(),
            (None, None) => {
                let event = self.event(Origin::Given, k);
                self.nodes[index].offers.insert(0, (point.clone(), event.clone()));
                event
            }
        };
        let Node { made, givers, .. } = &mut self.nodes[index];
        for curve in event.origin.curves_through() {
            if let Err(position) = givers.binary_search(curve) {
                givers.insert(position, *curve);
            }
        }
        made.get_or_insert(event);
    }

    fn node(&mut self, outline: &Outline, role: Role, k: &Kernel) -> Result<usize, Diagnostic> {
        let index = self.shapes.add(outline.clone(), role, k)?;
        self.nodes.resize_with(self.shapes.entries().len(), Node::default);
        Ok(index)
    }

    fn event(&mut self, origin: Origin, k: &Kernel) -> Event {
        self.clock += 1;
        Event { origin, time: self.clock, place: k.meter().place() }
    }
}
