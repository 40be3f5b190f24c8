//! Comparisons, `or` and `if`.

use super::super::facts::grain_of;
use super::super::{Binary, Comparison, Function, Graph, Id, Op};
use super::pieces::{Cut, Line, Pieces, is_counted};
use super::sum::{Sum, common_divisor};
use super::{Care, Optimiser};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extreme {
    Lesser,
    Greater,
}

/// An `if` that picks between the two sides of its own `<:` or `>:`. Where that comparison is close,
/// so are the results, so its last bit decides nothing.
pub fn as_extreme(graph: &Graph, id: Id) -> Option<Extreme> {
    let Op::If([condition, t, f]) = *graph.op(id) else { return None };
    let [less, more] = match *graph.op(condition) {
        Op::Binary(Binary::Compare(Comparison::Below), [x, y]) => [x, y],
        Op::Binary(Binary::Compare(Comparison::Above), [x, y]) => [y, x],
        _ => return None,
    };
    match [t, f] {
        _ if graph.facts(id).is_exact() => None,
        picks if picks == [less, more] => Some(Extreme::Lesser),
        picks if picks == [more, less] => Some(Extreme::Greater),
        _ => None,
    }
}

impl Optimiser<'_> {
    /// The care must be exact.
    pub(super) fn compare(&mut self, comparison: Comparison, x: Id, y: Id) -> Id {
        let difference = self.arithmetic(Binary::Sub, x, y);
        if let Some(value) = self.facts(difference).constant() {
            return self.constant(comparison.holds(value).into());
        }
        // A difference in pieces can also be taken as a subject in its own right.
        let views =
            [self.known_pieces(difference, true).cloned(), self.in_a_whole_subject(difference)];
        let mut truths: Vec<Pieces> =
            views.iter().flatten().map(|view| view.satisfying(comparison, self.graph)).collect();
        if truths.is_empty() {
            truths.push(self.against_an_edge(comparison, x, y, difference).tidied(self.graph));
        }
        let texts: Vec<Id> = truths.into_iter().map(|truth| self.write_pieces(truth)).collect();
        let best = self.best(texts[0], &texts[1..]);
        if let Some(deepest) = self.pieces.get(&texts[0]).cloned() {
            self.pieces.insert(best, deepest);
        }
        best
    }

    /// An exact node as a line in the simplest whole number that it depends on, so that
    /// `2*x < 10` and `x > 7` have one subject.
    fn in_a_whole_subject(&mut self, id: Id) -> Option<Pieces> {
        let sum = self.sum_of(id, true);
        if !self.facts(id).is_exact()
            || !sum.terms.iter().all(|term| is_counted(self.facts(term.0)))
        {
            return None;
        }
        let slope =
            common_divisor(sum.terms.iter().map(|term| term.1)).copysign(sum.terms.first()?.1);
        let subject = self.write_sum(&Sum { constant: 0.0, ..sum.map(|c| c / slope) });
        let pieces = Pieces::linear(subject, Line { slope, offset: sum.constant });
        (is_counted(self.facts(subject)) && pieces.is_exact(self.graph)).then_some(pieces)
    }

    fn against_an_edge(&mut self, comparison: Comparison, x: Id, y: Id, difference: Id) -> Pieces {
        use Comparison as C;
        // The difference is on the far side of the edge if it is past it, or on it unless open.
        let (edge, is_open, holds_beyond) = match comparison {
            C::Below => (0.0, false, false),
            C::Above => (0.0, true, true),
            C::Less => (-0.5, false, false),
            C::GreaterOrEqual => (-0.5, false, true),
            C::LessOrEqual | C::Equal => (0.5, true, false),
            C::Greater | C::NotEqual => (0.5, true, true),
        };
        let step = |this: &Self, subject, at: f64, is_open, holds_beyond: bool| {
            let cut = match is_counted(this.facts(subject)) {
                true => Cut::closed(if is_open { at.floor() + 1.0 } else { at.ceil() }),
                false => Cut { at, is_open },
            };
            Pieces::step(subject, cut, (!holds_beyond).into(), holds_beyond.into())
        };
        // Taking away a constant does not round near the edge, unless the edge is near zero.
        let folds = |c: &f64, at: f64| {
            edge == 0.0 || (grain_of(*c).is_some() && (1.0..1e12).contains(&at.abs()))
        };
        if matches!(comparison, C::Equal | C::NotEqual) {
            let distance = self.call(Function::Abs, &[difference]);
            step(self, distance, edge, is_open, holds_beyond)
        } else if let Some(c) = self.facts(y).constant().filter(|c| folds(c, c + edge)) {
            step(self, x, c + edge, is_open, holds_beyond)
        } else if let Some(c) = self.facts(x).constant().filter(|c| folds(c, c - edge)) {
            step(self, y, c - edge, !is_open, !holds_beyond)
        } else {
            step(self, difference, edge, is_open, holds_beyond)
        }
    }

    pub(super) fn not(&mut self, x: Id) -> Id {
        let one = self.constant(1.0);
        self.arithmetic(Binary::Sub, one, x)
    }

    pub(super) fn or(&mut self, x: Id, y: Id) -> Id {
        let (not_x, not_y) = (self.not(x), self.not(y));
        let neither = self.arithmetic(Binary::Mul, not_x, not_y);
        let formula = self.not(neither);
        if !(self.facts(x).is_boolean() && self.facts(y).is_boolean()) {
            return formula;
        }
        let (x, y) = (self.witness(x), self.witness(y));
        let count = self.exactly(|this| this.gather(Binary::Add, x, y));
        let any = self.clamped(count, 0.0, 1.0);
        self.best(formula, &[any])
    }

    /// A whole number that is zero where the boolean is, and positive elsewhere.
    fn witness(&self, boolean: Id) -> Id {
        let Op::Call(Function::Clamp, arguments) = self.graph.op(boolean) else { return boolean };
        let [x, low, high] = [0, 1, 2].map(|place| self.facts(arguments[place]));
        let is_a_count = x.is_whole
            && x.low >= 0.0
            && low.constant() == Some(0.0)
            && high.constant() == Some(1.0);
        if is_a_count { arguments[0] } else { boolean }
    }

    /// The formula `b·(t − f) + f` writes `f` twice. Its two equivalents write `t` or `b` twice.
    pub(super) fn choice(&mut self, b: Id, t: Id, f: Id) -> Id {
        let formula = self.blend(b, t, f);
        let are_exact = [b, t, f, formula].iter().all(|&id| self.facts(id).is_exact());
        if self.care == Care::Exact && !are_exact {
            return formula;
        }
        match self.facts(b).constant() {
            Some(0.0) => return f,
            Some(1.0) => return t,
            // In pieces, all three come to the same.
            _ if self.pieces.contains_key(&formula) => return formula,
            _ => {}
        }
        let not_b = self.not(b);
        let reversed = self.blend(not_b, f, t);
        let (when, unless) =
            (self.arithmetic(Binary::Mul, b, t), self.arithmetic(Binary::Mul, not_b, f));
        let weighted = self.arithmetic(Binary::Add, when, unless);
        self.best(formula, &[reversed, weighted])
    }

    /// The greater or the lesser of two values, with loose care: one of them, plus or minus the part
    /// of their difference that is above zero.
    pub(super) fn extreme(&mut self, x: Id, y: Id, is_greater: bool) -> Id {
        let (operator, sign) = if is_greater { (Binary::Add, 1.0) } else { (Binary::Sub, -1.0) };
        let [first, second] = [(x, y), (y, x)].map(|(base, other)| {
            let difference = self.arithmetic(Binary::Sub, other, base);
            let (subject, offset) =
                self.facts(base).constant().map_or((difference, 0.0), |c| (other, -c));
            let pieces = self.known_pieces(difference, false).cloned();
            let pieces =
                pieces.unwrap_or_else(|| Pieces::linear(subject, Line { slope: 1.0, offset }));
            let excess = self.write_pieces(pieces.above_zero(sign, self.graph));
            self.arithmetic(operator, base, excess)
        });
        self.best(first, &[second])
    }

    fn blend(&mut self, weight: Id, to: Id, from: Id) -> Id {
        let gap = self.arithmetic(Binary::Sub, to, from);
        let step = self.arithmetic(Binary::Mul, weight, gap);
        self.arithmetic(Binary::Add, step, from)
    }
}
