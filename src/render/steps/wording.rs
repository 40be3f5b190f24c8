//! The sentence for one step.

use std::collections::BTreeSet;

use crate::figure::{Origin, Outline, Record};
use crate::number::{Kernel, Real, Sign};
use crate::plane::{Curve, Extent, PolynomialKind};
use crate::source::Diagnostic;

pub struct Teller<'a> {
    pub record: &'a Record,
    pub names: &'a [String],
    /// For each curve, the points that the steps so far have put on it.
    pub points_on: Vec<BTreeSet<usize>>,
    pub is_y_up: bool,
    pub k: &'a Kernel,
}

impl Teller<'_> {
    /// Tells how `nodes` came from `origin`. Steps must be told in order.
    pub fn tell(&mut self, nodes: &[usize], origin: &Origin) -> Result<String, Diagnostic> {
        let (who, names) = (self.list(nodes), self.names);
        let some = if nodes.len() == 1 { "a point" } else { "points" };
        let sentence = match *origin {
            Origin::Given => {
                let givens = nodes.iter().map(|&node| self.given(node));
                format!("Take {}.", listed(&givens.collect::<Result<Vec<_>, _>>()?))
            }
            Origin::On(curve) => format!("Choose {some} {who} on {}.", names[curve]),
            Origin::Meeting([a, b]) => {
                let which = self.which(nodes, a, b)?.unwrap_or_else(|| some.to_owned());
                format!("Let {who} be {which} where {} meets {}.", names[a], names[b])
            }
            Origin::Unfurling([circle, curve]) => format!(
                "Unroll {} from its centre to reach {} at {who}.",
                names[circle], names[curve]
            ),
            Origin::Through(ref points) => self.curve(nodes[0], points),
        };
        for &curve in origin.curves_through() {
            self.points_on[curve].extend(nodes);
        }
        Ok(sentence)
    }

    fn outline(&self, node: usize) -> &Outline {
        &self.record.shapes()[node].outline
    }

    fn list(&self, nodes: &[usize]) -> String {
        listed(&nodes.iter().map(|&node| self.names[node].clone()).collect::<Vec<_>>())
    }

    fn given(&self, node: usize) -> Result<String, Diagnostic> {
        let name = &self.names[node];
        let Outline::Point(point) = self.outline(node) else { return Ok(name.clone()) };
        let doubles = point.nearest_doubles(self.k)?;
        if doubles.iter().any(|it| it.is_infinite()) {
            return Ok(format!("the given point {name}"));
        }
        let short = doubles.map(|it| format!("{it:.9e}").parse().unwrap_or(it));
        let (word, shown) = match short == doubles {
            true => ("at", doubles),
            false => ("near", doubles.map(|it| format!("{it:.5e}").parse().unwrap_or(it))),
        };
        let [x, y] = shown.map(|it: f64| match it.abs() {
            0.0 | 1e-6..1e15 => format!("{}", it + 0.0),
            _ => format!("{it:e}"),
        });
        Ok(format!("{name} {word} ({x}, {y})"))
    }

    /// Words that single out `nodes` among the common points of two curves, if there are any.
    fn which(&self, nodes: &[usize], a: usize, b: usize) -> Result<Option<String>, Diagnostic> {
        let (Outline::Curve(first), Outline::Curve(second), Outline::Point(point)) =
            (self.outline(a), self.outline(b), self.outline(nodes[0]))
        else {
            return Ok(None);
        };
        // Two common points lie on a chord, one on each side of the foot of a centre.
        let (center, chord) = match (first, second) {
            (Curve::Straight(_), Curve::Straight(_)) => return Ok(Some("the point".into())),
            _ if nodes.len() > 1 => return Ok(Some("the points".into())),
            (Curve::Circle(one), Curve::Circle(other)) => {
                (one.center(), (other.center() - one.center()).perp())
            }
            (Curve::Circle(circle), Curve::Straight(straight))
            | (Curve::Straight(straight), Curve::Circle(circle)) => {
                (circle.center(), straight.direction().clone())
            }
        };
        if let Some(&known) = self.points_on[a].intersection(&self.points_on[b]).next() {
            return Ok(Some(format!("the point other than {}", self.names[known])));
        }
        let reach = (point - center).dot(&chord);
        let square = |it: &Real| it * it;
        let is_level = self.k.nearest_double(&(square(&chord.x) / chord.length_squared()))? > 0.5;
        let (along, words) = match (is_level, self.is_y_up) {
            (true, _) => (&chord.x, ["left", "right"]),
            (false, true) => (&chord.y, ["lower", "upper"]),
            (false, false) => (&chord.y, ["upper", "lower"]),
        };
        Ok(self.k.proven_sign(&(&reach * along))?.map(|sign| match sign {
            Sign::Zero => "the point".into(),
            _ => format!("the {} point", words[usize::from(sign.is_positive())]),
        }))
    }

    fn curve(&mut self, node: usize, points: &[usize]) -> String {
        let point = |position: usize| &self.names[points[position]];
        let name = &self.names[node];
        let the = |noun: &str| match name.is_empty() || name == noun {
            true => format!("Draw the {noun}"),
            false => format!("Draw the {noun} {name}"),
        };
        let (sentence, on_it) = match self.outline(node) {
            Outline::Curve(Curve::Straight(straight)) => {
                let (from, to) = (point(0), point(1));
                let sentence = match straight.extent() {
                    Extent::Segment if name.is_empty() => format!("Join {from} to {to}."),
                    Extent::Segment => format!("{} from {from} to {to}.", the("segment")),
                    Extent::Ray => format!("{} from {from} through {to}.", the("ray")),
                    Extent::Line => format!("{} through {from} and {to}.", the("line")),
                };
                (sentence, points)
            }
            Outline::Curve(Curve::Circle(_)) => {
                let (centre, through) = (point(0), point(1));
                (format!("{} with centre {centre} through {through}.", the("circle")), &points[1..])
            }
            Outline::Arc { .. } => {
                let (arc, centre, from, toward) = (the("arc"), point(0), point(1), point(2));
                (format!("{arc} with centre {centre} from {from} toward {toward}."), &points[1..2])
            }
            Outline::Polynomial(curve) if curve.kind() == PolynomialKind::Parametric => {
                (format!("{} through {}.", the("parametric curve"), self.list(points)), points)
            }
            _ => (format!("{} through {}.", the("polynomial curve"), self.list(points)), points),
        };
        self.points_on[node].extend(on_it);
        sentence
    }
}

/// `a`, `a and b`, `a, b and c`.
pub fn listed(items: &[String]) -> String {
    match items {
        [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
        _ => items.concat(),
    }
}
