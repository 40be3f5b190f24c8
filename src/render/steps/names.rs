//! What the steps call each shape. No two shapes get the same name.

use rustc_hash::FxHashSet;

use super::Made;
use crate::figure::{Naming, Origin, Outline, Record};
use crate::plane::Curve;

/// The program's own name where one is free, and otherwise a fresh one. A curve that has no name
/// and gives no point needs none, and gets the empty string.
pub fn choose(record: &Record, made: &[Made]) -> Vec<String> {
    let mut names = vec![String::new(); record.nodes().len()];
    let mut taken = FxHashSet::default();
    for rank in [Naming::Label, Naming::TopLevel, Naming::Local] {
        for &(node, _) in made {
            let own = record.nodes()[node].names.iter().filter(|(naming, _)| *naming == rank);
            if names[node].is_empty()
                && let Some(name) =
                    own.map(|(_, name)| printable(name)).find(|it| !taken.contains(it))
            {
                taken.insert(name.clone());
                names[node] = name;
            }
        }
    }
    let givers: FxHashSet<usize> =
        made.iter().flat_map(|(_, event)| event.origin.curves()).copied().collect();
    let [mut points, mut lines, mut circles, mut polynomials] = [0_u64; 4];
    for &(node, event) in made {
        let is_needed = !matches!(event.origin, Origin::Through(_)) || givers.contains(&node);
        let (letter, count) = match record.shapes()[node].outline {
            Outline::Point(_) => ('P', &mut points),
            Outline::Curve(Curve::Straight(_)) => ('L', &mut lines),
            Outline::Curve(Curve::Circle(_)) | Outline::Arc { .. } => ('c', &mut circles),
            Outline::Polynomial(_) => ('f', &mut polynomials),
        };
        while is_needed && names[node].is_empty() {
            *count += 1;
            let fresh = format!("{letter}{count}");
            if !taken.contains(&fresh) {
                names[node] = fresh;
            }
        }
    }
    names
}

/// A name may hold anything, and a step must stay one line that does not steer a terminal.
fn printable(name: &str) -> String {
    name.replace(char::is_control, "\u{fffd}")
}
