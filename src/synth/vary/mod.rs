//! From one figure to all: is a claim about a Compass program luck, or a theorem?
//!
//! Each other figure is the program's own text with other coordinates written in, run afresh. So a
//! counterexample fails for the user just as it did here. Every claim meets the same figures.

mod scatter;
mod trial;

use std::rc::Rc;

use fastrand::Rng;

use crate::host::Host;
use crate::lang::{Given, givens};
use crate::query::{Claim, Verdict};
use crate::run::{Options, Outcome};
use crate::source::{Diagnostic, DiagnosticKind};
use scatter::scatter;
pub use trial::Counterexample;
use trial::{Trial, Trials, distinct_points};

/// The figures take turns at these sizes, so that no claim holds by the scale alone.
const REACHES: [i64; 3] = [100, 10, 1000];
/// The sizes at which a simpler counterexample is looked for, and the tries at each.
const SMALL_REACHES: [i64; 8] = [2, 3, 5, 9, 20, 50, 100, 300];
const SMALL_TRIES: usize = 16;
/// The seeds of picks stay below this, to be easy to type.
const SEEDS: u64 = 10_000;

pub enum Finding {
    /// The claim is true as written, and so in every figure: they are all similar.
    Theorem,
    /// The program has no given points, and so no other figure.
    OnlyFigure,
    Refuted(Counterexample),
    /// None of the other figures refutes the claim.
    Evidence(Tally),
}

#[derive(Default)]
pub struct Tally {
    pub held: u32,
    pub unproved: u32,
    pub degenerate: u32,
    /// What went wrong in the first degenerate figure.
    pub breakdown: Option<Diagnostic>,
}

/// A program that has run to its end as written, ready to be run otherwise.
pub struct Variation<'a> {
    written: &'a Outcome,
    givens: Vec<Given>,
    seed: u64,
    trials: Trials,
}

impl<'a> Variation<'a> {
    /// `written` is the outcome of a Compass program under `options`.
    pub fn new(
        written: &'a Outcome,
        options: &Options,
        host: Rc<dyn Host>,
    ) -> Result<Self, Diagnostic> {
        let givens = givens(written.source(), written.kernel());
        // A parse that the host cut short would pass for a program with no given points.
        written.kernel().meter().poll()?;
        let trials = Trials::new(written, options, host);
        Ok(Variation { written, givens, seed: options.chosen_seed(), trials })
    }

    /// Tries a claim, which has this `verdict` as written, in up to `figures` other figures.
    pub fn examine(
        &mut self,
        claim: &Claim,
        verdict: Verdict,
        figures: u32,
    ) -> Result<Finding, Diagnostic> {
        if self.givens.is_empty() {
            return Ok(Finding::OnlyFigure);
        }
        if verdict == Verdict::True && claim.is_preserved_by_similarity() && self.has_one_shape()? {
            return Ok(Finding::Theorem);
        }
        let (mut random, mut tally) = (Rng::with_seed(self.seed), Tally::default());
        for (_, reach) in (0..figures).zip(REACHES.into_iter().cycle()) {
            match self.try_one(claim, reach, &mut random)? {
                Trial::Held => tally.held += 1,
                Trial::Unproved => tally.unproved += 1,
                Trial::Degenerate(error) => {
                    tally.degenerate += 1;
                    tally.breakdown.get_or_insert(error);
                }
                Trial::Failed(mut found) => {
                    return match self.simplify(claim, &mut found, &mut random) {
                        // A limit cannot undo what has been found.
                        Err(error) if error.kind() != DiagnosticKind::Limit => Err(error),
                        _ => Ok(Finding::Refuted(found)),
                    };
                }
            }
        }
        Ok(Finding::Evidence(tally))
    }

    /// A direct similarity takes two different points to any other two, and every operation of
    /// Compass but a random pick commutes with it, even in the order of intersections.
    fn has_one_shape(&self) -> Result<bool, Diagnostic> {
        let [a, b] = &self.givens[..] else { return Ok(false) };
        let is_random = self.written.has_drawn_on(self.seed);
        Ok(!is_random && !a.point.equals(&b.point, self.written.kernel())?)
    }

    fn try_one(
        &mut self,
        claim: &Claim,
        reach: i64,
        random: &mut Rng,
    ) -> Result<Trial, Diagnostic> {
        let positions = scatter(self.givens.len(), reach, random);
        self.trials.judge(claim, &self.givens, &positions, random.u64(..SEEDS))
    }

    /// Looks for a counterexample with fewer coincident points, or else smaller coordinates.
    fn simplify(
        &mut self,
        claim: &Claim,
        best: &mut Counterexample,
        random: &mut Rng,
    ) -> Result<(), Diagnostic> {
        // Not counted in the written figure's own kernel, where it could assume an equality.
        let enough = distinct_points(&self.trials.rerun(self.seed)?)?;
        for reach in SMALL_REACHES.into_iter().flat_map(|reach| [reach; SMALL_TRIES]) {
            if best.size <= reach && best.distinct_points >= enough {
                break;
            }
            if let Trial::Failed(found) = self.try_one(claim, reach, random)?
                && (found.distinct_points, -found.size) > (best.distinct_points, -best.size)
            {
                *best = found;
            }
        }
        Ok(())
    }
}
