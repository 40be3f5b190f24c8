//! The points that each construction circle gave, so that it can be drawn as short arcs about them.

use std::collections::BTreeMap;

use crate::figure::{Figure, Outline, Role};
use crate::number::Kernel;
use crate::plane::{Curve, Point};
use crate::source::Diagnostic;

/// For the entry of each construction circle, the points that it gave and the program used. A
/// circle that gave none has an empty list. A figure that kept no record has no lists.
pub fn find(figure: &Figure, k: &Kernel) -> Result<BTreeMap<usize, Vec<Point>>, Diagnostic> {
    let mut circles = BTreeMap::new();
    let Some(record) = figure.record() else { return Ok(circles) };
    let mut given = vec![Vec::new(); record.nodes().len()];
    for (node, shape) in record.nodes().iter().zip(record.shapes()) {
        if let Outline::Point(point) = &shape.outline {
            node.givers.iter().for_each(|&curve| given[curve].push(point.clone()));
        }
    }
    for (index, entry) in figure.entries().iter().enumerate() {
        if entry.role == Role::Construction
            && matches!(entry.outline, Outline::Curve(Curve::Circle(_)))
            && let Some(node) = record.find(&entry.outline, k)?
        {
            circles.insert(index, std::mem::take(&mut given[node]));
        }
    }
    Ok(circles)
}
