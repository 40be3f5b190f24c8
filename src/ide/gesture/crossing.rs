//! Writing an intersection so that it stays the same one when the figure moves.
//!
//! If a named point is the other of the two, it is taken away. Otherwise the curves are written in
//! the order that puts the wanted point first.

use super::draft::Draft;
use super::spelling::{joined, sign};
use super::target::Target;
use crate::plane::{Curve, Extent, Meeting, Outline, Point, Straight};
use crate::source::Diagnostic;
use crate::trace::{Operation, Tool};

impl Draft<'_> {
    /// Names the intersection that is nearest to `at`.
    pub fn crossing_near(
        &mut self,
        curves: [&Target; 2],
        at: [f64; 2],
    ) -> Result<String, Diagnostic> {
        let mut points = self.meet(curves)?;
        let k = self.drawn.outcome.kernel();
        let distance =
            |it: &Point| it.nearest_doubles(k).map(|[x, y]| libm::hypot(x - at[0], y - at[1]));
        if let [first, second] = &points[..]
            && distance(second)? < distance(first)?
        {
            points.remove(0);
        }
        self.crossing(curves, &points[0])
    }

    /// Names each intersection that has no label yet, and gives the last name.
    pub fn crossings(&mut self, curves: [&Target; 2]) -> Result<String, Diagnostic> {
        let mut points = Vec::new();
        for point in self.meet(curves)? {
            if self.dot(&point)?.is_none_or(|it| self.drawn.entries()[it].labels.is_empty()) {
                points.push(point);
            }
        }
        match &points[..] {
            [] => Err(Diagnostic::error("every point where these meet is drawn already")),
            [point] => self.crossing(curves, point),
            _ => {
                let [k, l] = [self.refer_to(curves[0])?, self.refer_to(curves[1])?];
                let [first, second] = [self.name_for(&points[0])?, self.name_for(&points[1])?];
                self.write(format!("{{\"{first}\", \"{second}\"}} <- {k} n {l}"));
                Ok(second)
            }
        }
    }

    /// Names a dot that has no name, if it is where two curves of the figure were made to meet.
    pub fn crossing_at(&mut self, dot: &Target) -> Option<String> {
        let (drawn, trace) = (self.drawn, self.drawn.trace());
        let Outline::Point(point) = &dot.outline else { return None };
        let &[first, second] = trace.curves_through(trace.origin(point)?) else { return None };
        let curve = |id| Target::of(trace.birth(id).outline.clone(), drawn.outcome.kernel()).ok();
        self.crossing_near([&curve(first)?, &curve(second)?], dot.points[0]).ok()
    }

    /// At least one point.
    fn meet(&self, curves: [&Target; 2]) -> Result<Vec<Point>, Diagnostic> {
        let (first, second, k) =
            (curves[0].curve()?, curves[1].curve()?, self.drawn.outcome.kernel());
        let reason = match first.meet(second, k)? {
            Meeting::Overlap(_) => "these overlap, so they have no single point in common",
            Meeting::Apart => match (whole(first).meet(&whole(second), k)?, first, second) {
                (Meeting::Apart, Curve::Straight(_), Curve::Straight(_)) => {
                    "these are parallel, so they do not meet"
                }
                (Meeting::Apart | Meeting::Overlap(_), ..) => "these do not meet",
                _ => "these end before they meet; draw the whole line first",
            },
            meeting => return Ok(meeting.points()),
        };
        Err(Diagnostic::error(reason))
    }

    fn crossing(&mut self, curves: [&Target; 2], point: &Point) -> Result<String, Diagnostic> {
        let kernel = self.drawn.outcome.kernel();
        let [k, l] = [self.refer_to(curves[0])?, self.refer_to(curves[1])?];
        let (name, set) = (self.name_for(point)?, format!("{k} n {l}"));
        let pick = |set: &str| format!("{{\"{name}\"}} <- {set}");
        // A point beyond the end of a segment counts, since a drag may bring it within.
        let meeting = whole(curves[0].curve()?).meet(&whole(curves[1].curve()?), kernel)?;
        let Meeting::Pair(first, second) = meeting else {
            self.write(pick(&set));
            return Ok(name);
        };
        let is_first = first.looks_like(point, kernel)?;
        let straight = curves.into_iter().find(|it| it.kind != "circle");
        let ends = straight.and_then(|it| self.speller.ends(it));
        let leading = match (straight.map(|it| it.kind), &ends) {
            _ if is_first => Some(set.clone()),
            (None, _) => Some(format!("{l} n {k}")),
            (Some(kind @ ("line" | "segment")), Some([from, to])) => {
                let extent = if kind == "line" { Extent::Line } else { Extent::Segment };
                let back = joined(to, sign(extent), from);
                let is_circle_first = curves[0].kind == "circle";
                Some(if is_circle_first {
                    format!("{k} n {back}")
                } else {
                    format!("{back} n {l}")
                })
            }
            _ => None,
        };
        let known = self.known(if is_first { &second } else { &first }, curves)?;
        let statement = match (known, leading, ends) {
            (Some((known, true)), ..) => pick(&format!("{set} \\ {{{known}}}")),
            // The known point may be there by chance, and then only the order will tell.
            (Some((known, false)), Some(set), _) => pick(&format!("{set} \\ {{{known}}}")),
            (Some((known, false)), None, _) => format!("\"{name}\" = farthest({set}, {known})"),
            (None, Some(set), _) => pick(&set),
            (None, None, Some([start, _])) => format!("\"{name}\" = nearest({set}, {start})"),
            (None, None, None) if self.meet(curves)?.len() == 1 => pick(&set),
            (None, None, None) => {
                let unwanted = self.taken.fresh("unwanted");
                self.write_silently(format!("{{{unwanted}, \"{name}\"}} <- {set}"));
                name.clone()
            }
        };
        self.write(statement);
        Ok(name)
    }

    /// An expression for a point that the program has here, drawn or not, and whether it was built
    /// on both curves.
    fn known(
        &self,
        place: &Point,
        curves: [&Target; 2],
    ) -> Result<Option<(String, bool)>, Diagnostic> {
        let named = self.drawn.outcome.compass().top_level().filter_map(|it| it.1.value.single());
        let defining = curves.iter().flat_map(|it| it.outline.defining_points()).cloned();
        let mut by_chance = None;
        for point in defining.chain(named.map(|it| it.point)) {
            if point.looks_like(place, self.drawn.outcome.kernel())?
                && let Some(expression) = self.speller.point(&point)
            {
                if curves.iter().all(|curve| self.was_built_on(&point, curve)) {
                    return Ok(Some((expression, true)));
                }
                by_chance.get_or_insert((expression, false));
            }
        }
        Ok(by_chance)
    }

    fn name_for(&mut self, point: &Point) -> Result<String, Diagnostic> {
        let name = self.taken.fresh("point");
        self.mean(&name, Target::of(point.clone().into(), self.drawn.outcome.kernel())?);
        Ok(name)
    }

    /// The entry of the figure at this point.
    fn dot(&self, point: &Point) -> Result<Option<usize>, Diagnostic> {
        self.drawn.outcome.context().figure.find(point, self.drawn.outcome.kernel())
    }

    /// Whether the curve was drawn through the point, or the point was put on the curve.
    fn was_built_on(&self, point: &Point, curve: &Target) -> bool {
        let trace = self.drawn.trace();
        let Some(point) = trace.origin(point) else { return false };
        let Some(id) = trace.maker(&curve.outline) else {
            return curve
                .outline
                .defining_points()
                .iter()
                .any(|it| trace.origin(it) == Some(point));
        };
        let parents = &trace.birth(id).parents;
        trace.curves_through(point).contains(&id)
            || match trace.node(id).operation {
                Operation::Straight(_) | Operation::Tool(Tool::Circumcircle) => {
                    parents.contains(&point)
                }
                Operation::Circle | Operation::Tool(Tool::AngleBisector) => {
                    parents.get(1) == Some(&point)
                }
                Operation::Tool(Tool::Parallel | Tool::Perpendicular | Tool::Tangent) => {
                    parents.first() == Some(&point)
                }
                _ => false,
            }
    }
}

/// The circle, or the whole line of a straight.
fn whole(curve: &Curve) -> Curve {
    match curve {
        Curve::Straight(it) if it.extent() != Extent::Line => {
            Curve::Straight(Straight::new(it.from().clone(), it.to().clone(), Extent::Line))
        }
        _ => curve.clone(),
    }
}
