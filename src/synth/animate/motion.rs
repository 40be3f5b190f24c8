//! Reads a move, and brings its coordinates into the algebra.
//!
//! ```text
//! move = NAME "=" "(" expression "," expression ")"
//! ```

use rustc_hash::FxHashMap;

use super::algebra::Algebra;
use super::polynomial::Polynomial;
use super::sample::Sample;
use crate::host::Meter;
use crate::lang::cfs::formula::facer::{self, TagKind};
use crate::lang::cfs::formula::{Binary, Function, Graph, Id, Op};
use crate::lang::cfs::{self, Settings};
use crate::source::{Diagnostic, Source};

/// How far a value that may jump between the samples is shaken.
const SHAKE: f64 = 1e-3;

/// A given point, and Closed-Form Script for its coordinates.
#[derive(Clone)]
pub(crate) struct Move {
    pub name: String,
    coordinates: [String; 2],
}

impl Move {
    pub fn parse(text: &str) -> Option<Move> {
        let (name, pair) = text.split_once('=')?;
        let pair = pair.trim().strip_prefix('(')?.strip_suffix(')')?;
        let mut depth = 0_i64;
        let mut commas = pair.char_indices().filter(|&(_, c)| {
            depth += i64::from(c == '(') - i64::from(c == ')');
            c == ',' && depth == 0
        });
        let (comma, _) = commas.next()?;
        let [name, x, y] = [name, &pair[..comma], &pair[comma + 1..]].map(str::trim);
        let is_whole = commas.next().is_none() && ![name, x, y].contains(&"");
        is_whole.then(|| Move { name: name.to_owned(), coordinates: [x, y].map(str::to_owned) })
    }

    /// Adds the two coordinates to `graph`.
    pub(super) fn lower(&self, graph: &mut Graph, meter: &Meter) -> Result<[Id; 2], Diagnostic> {
        let mut lower = |axis: &str, text: &str| {
            let name = format!("<{axis} of {}>", self.name);
            let source = Source::new(&name, &format!("main() return\n{text}"))?;
            let script = cfs::compile(&source, &Settings::default(), meter)?;
            let is_text = match script.graph.op(script.script_root) {
                Op::Tag(name) => facer::tag(name).is_some_and(|tag| tag.kind == TagKind::Text),
                op => matches!(op, Op::Call(function, _) if function.gives_text()),
            };
            if is_text {
                let problem = format!("the {axis} of `{}` is text, not a number", self.name);
                return Err(Diagnostic::error(problem).with_help("use a tag such as `#Ds#`"));
            }
            let mut copies = FxHashMap::default();
            for id in script.graph.under(script.script_root) {
                let copy = |id| copies[&id];
                let op = match script.graph.op(id).clone() {
                    Op::Negate(x) => Op::Negate(copy(x)),
                    Op::Binary(operator, operands) => Op::Binary(operator, operands.map(copy)),
                    Op::If(operands) => Op::If(operands.map(copy)),
                    Op::Call(function, operands) => {
                        Op::Call(function, operands.into_iter().map(copy).collect())
                    }
                    Op::Draw(function, ..) => return Err(self.is_random(function)),
                    leaf => leaf,
                };
                copies.insert(id, graph.add(op));
            }
            Ok(copies[&script.script_root])
        };
        Ok([lower("x", &self.coordinates[0])?, lower("y", &self.coordinates[1])?])
    }

    fn is_random(&self, function: Function) -> Diagnostic {
        Diagnostic::error(format!("`{}` cannot move by `{}`", self.name, function.name()))
            .with_help("each copy in the formula would draw its own number; use a tag")
    }
}

/// A node of the algebra's graph as a polynomial.
pub(super) fn expand(
    algebra: &mut Algebra,
    root: Id,
    samples: &[Sample],
    meter: &Meter,
) -> Result<Polynomial, Diagnostic> {
    let mut done: FxHashMap<Id, Polynomial> = FxHashMap::default();
    for id in algebra.graph.under(root) {
        meter.work((samples.len() * id.index()) as u64)?;
        let constant = |id: &Id| done[id].constant().filter(|&it| it != 0.0);
        let polynomial = match (algebra.graph.facts(id).constant(), algebra.graph.op(id).clone()) {
            (Some(value), _) => value.into(),
            (_, Op::Negate(x)) => done[&x].scaled(-1.0),
            (_, Op::Binary(Binary::Add, [x, y])) => &done[&x] + &done[&y],
            (_, Op::Binary(Binary::Sub, [x, y])) => &done[&x] - &done[&y],
            (_, Op::Binary(Binary::Mul, [x, y])) => &done[&x] * &done[&y],
            (_, Op::Binary(Binary::Div, [x, y])) if constant(&y).is_some() => {
                done[&x].scaled(1.0 / constant(&y).unwrap_or(1.0))
            }
            (_, Op::Call(function @ (Function::Sin | Function::Cos), angle)) => {
                wave(algebra, function, angle[0], samples)
            }
            _ => Polynomial::atom(algebra.intern(id, false, shaken(&algebra.graph, id, samples))),
        };
        done.insert(id, algebra.tidy(polynomial));
    }
    Ok(done.remove(&root).unwrap_or_default())
}

/// A sine or a cosine, whose square is 1 less the square of the other.
fn wave(algebra: &mut Algebra, function: Function, angle: Id, samples: &[Sample]) -> Polynomial {
    let angles = shaken(&algebra.graph, angle, samples);
    let [sine, cosine] = [Function::Sin, Function::Cos].map(|function| {
        let node = algebra.graph.call(function, &[angle]);
        algebra.intern(node, false, angles.iter().map(|&it| function.apply(&[it])).collect())
    });
    for (atom, other) in [(sine, cosine), (cosine, sine)] {
        let other = Polynomial::atom(other);
        algebra.atoms[atom].square = Some(&Polynomial::from(1.0) - &(&other * &other));
    }
    Polynomial::atom(if function == Function::Sin { sine } else { cosine })
}

/// The values of a node. One with a step or a corner in it may be level at every sample and not
/// elsewhere, so it is shaken, and only what holds for any value of it passes for an identity.
fn shaken(graph: &Graph, node: Id, samples: &[Sample]) -> Vec<f64> {
    use {Binary as B, Function as F};
    let is_smooth = graph.under(node).into_iter().all(|id| match graph.op(id) {
        Op::Binary(operator, _) => matches!(operator, B::Add | B::Sub | B::Mul | B::Div | B::Power),
        Op::Call(function, _) => matches!(function, F::Sin | F::Cos | F::Tan | F::Rad | F::Sqrt),
        op => !matches!(op, Op::If(_)),
    });
    let mut random = fastrand::Rng::with_seed(node.index() as u64);
    let shake = if is_smooth { 0.0 } else { SHAKE };
    samples.iter().map(|sample| sample.value(graph, node) + shake * random.f64()).collect()
}
