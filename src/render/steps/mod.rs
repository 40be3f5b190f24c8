//! A figure's record in plain words: a sentence for each step, in the order of the run.
//!
//! Every shape is told once, and before any step that speaks of it.

mod names;
#[cfg(test)]
mod tests;
mod wording;

use std::collections::BTreeSet;

use crate::figure::{Event, Figure, Origin, Outline, Record, Role, Table};
use crate::number::Kernel;
use crate::plane::{Circle, Curve, Extent, Straight};
use crate::source::{Diagnostic, Place};
use wording::Teller;

/// How many given points share a sentence.
const GIVENS_AT_ONCE: usize = 4;

pub(super) struct Story {
    pub steps: Vec<Step>,
    /// What the steps call each node of the record, or nothing.
    pub names: Vec<String>,
    /// The sentence that counts the lines and circles.
    pub tally: String,
}

pub(super) struct Step {
    pub sentence: String,
    pub place: Option<Place>,
    /// The nodes of the record that it makes.
    pub nodes: Vec<usize>,
}

/// A node of the record, with its making.
type Made<'a> = (usize, &'a Event);

/// The steps as numbered lines, then the tally.
pub fn write(figure: &Figure, k: &Kernel) -> Result<String, Diagnostic> {
    let Story { steps, tally, .. } = Story::of(figure, k)?;
    let width = steps.len().to_string().len();
    let lines =
        (1..).zip(steps).map(|(number, step)| format!("{number:>width$}. {}\n", step.sentence));
    Ok(lines.chain([tally + "\n"]).collect())
}

impl Story {
    pub fn of(figure: &Figure, k: &Kernel) -> Result<Story, Diagnostic> {
        let record = figure.record().ok_or_else(|| {
            Diagnostic::error("this run kept no record of its construction")
                .with_help("ask for the record in the run's options")
        })?;
        let nodes = record.nodes().iter().enumerate();
        let mut made: Vec<Made> =
            nodes.filter_map(|(index, node)| Some((index, node.made.as_ref()?))).collect();
        made.sort_by_key(|(_, event)| event.time);
        let names = names::choose(record, &made);
        let points_on = vec![BTreeSet::new(); names.len()];
        let mut teller = Teller { record, names: &names, points_on, is_y_up: figure.has_axes(), k };
        let mut steps = Vec::new();
        for alike in made.chunk_by(|(_, a), (_, b)| share_a_sentence(a, b)) {
            let at_once =
                if alike[0].1.origin == Origin::Given { GIVENS_AT_ONCE } else { alike.len() };
            for group in alike.chunks(at_once) {
                k.meter().work(group.len() as u64)?;
                let (nodes, event): (Vec<_>, _) =
                    (group.iter().map(|it| it.0).collect(), group[0].1);
                let sentence = teller.tell(&nodes, &event.origin)?;
                steps.push(Step { sentence, place: event.place.clone(), nodes });
            }
        }
        Ok(Story { steps, names, tally: tally(record, k)? })
    }
}

fn share_a_sentence(a: &Event, b: &Event) -> bool {
    a.origin == b.origin && !matches!(a.origin, Origin::Through(_))
}

/// A segment or an arc counts as the line or circle that carries it, and that counts once.
fn tally(record: &Record, k: &Kernel) -> Result<String, Diagnostic> {
    let (mut lines, mut circles, mut polynomials) = (Table::default(), Table::default(), 0);
    for shape in record.shapes() {
        let (table, carrier) = match &shape.outline {
            Outline::Point(_) => continue,
            Outline::Polynomial(_) => {
                polynomials += 1;
                continue;
            }
            Outline::Curve(Curve::Straight(it)) => {
                let line = Straight::new(it.from().clone(), it.to().clone(), Extent::Line);
                (&mut lines, Curve::Straight(line))
            }
            Outline::Curve(circle) => (&mut circles, circle.clone()),
            Outline::Arc { center, from, .. } => {
                (&mut circles, Curve::Circle(Circle::new(center.clone(), from.clone())))
            }
        };
        table.add(carrier.into(), Role::Construction, k)?;
    }
    let counted = |count, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let mut counts =
        vec![counted(lines.entries().len(), "line"), counted(circles.entries().len(), "circle")];
    if polynomials > 0 {
        counts.push(counted(polynomials, "polynomial curve"));
    }
    Ok(format!("The construction uses {}.", wording::listed(&counts)))
}
