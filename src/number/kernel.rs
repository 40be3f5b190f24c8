//! The questions that a run can ask about its numbers, and rung 5: what happens when there is no
//! answer.

use std::cell::{Cell, OnceCell, RefCell, RefMut};
use std::cmp::Ordering;
use std::rc::Rc;

use dashu_int::{IBig, UBig};

use super::ladder::{FREE_WORK, Finding, Patience};
use super::real::Operation;
use super::tower::{Exact, Tower};
use super::trigonometry::KnownTurns;
use super::work::{Work, finished};
use super::{Algebra, Real, Sign};
use crate::host::Meter;
use crate::host::limit::INTEGER_BITS;
use crate::source::{Diagnostic, LimitKind, Remedy};

/// The tower work that a run may spend on hard proofs: about five seconds' worth.
const PROOF_BUDGET: u64 = 80_000_000;
/// A number that cannot be decided is taken for zero once it is within `2^-ASSUMED_BITS` of it.
const ASSUMED_BITS: i64 = 4096;
/// The tower work spent on a closed form that is only to be shown.
const DISPLAY_WORK: u64 = 8_000_000;
/// The longest radicand, in machine words, whose root is sought at once, and the work allowed.
const EAGER_RADICAND: u64 = 12;
const EAGER_ROOT_WORK: u64 = 2_000;

/// What a kernel does about a number that balls cannot tell from zero.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Rigour {
    /// Assumes that it is zero, at once and without a warning.
    Hasty,
    /// Seeks a proof while the budget lasts, and then assumes with a warning.
    Budgeted,
    /// Seeks a proof, and ends the run if there is no method.
    Strict,
}

/// Decides signs for one run. It owns the run's generators and its budget for proofs.
pub(crate) struct Kernel {
    meter: Rc<Meter>,
    tower: RefCell<Tower>,
    known_turns: RefCell<KnownTurns>,
    rigour: Rigour,
    budget: Cell<u64>,
    assumptions: Cell<u64>,
    half_root_three: OnceCell<Real>,
}

impl Kernel {
    /// A `strict` kernel has no budget, and ends the run where another would assume.
    pub fn new(meter: Rc<Meter>, strict: bool) -> Kernel {
        Kernel {
            meter,
            tower: RefCell::default(),
            known_turns: RefCell::default(),
            rigour: if strict { Rigour::Strict } else { Rigour::Budgeted },
            budget: Cell::new(if strict { u64::MAX / 2 } else { PROOF_BUDGET }),
            assumptions: Cell::new(0),
            half_root_three: OnceCell::new(),
        }
    }

    /// A kernel for drawing and guessing. It seeks no proof of a sign, and silently takes a number
    /// within about 2^-100 of zero for zero, which counts among its [`Self::assumptions`].
    pub fn hasty(meter: Rc<Meter>) -> Kernel {
        Kernel { rigour: Rigour::Hasty, ..Kernel::new(meter, false) }
    }

    pub fn is_hasty(&self) -> bool {
        self.rigour == Rigour::Hasty
    }

    /// A strict kernel, so that no test passes on an assumption.
    #[cfg(test)]
    pub fn for_tests() -> Kernel {
        let host = Rc::new(crate::host::Sandbox::default());
        Kernel::new(Rc::new(Meter::new(host, None, u64::MAX)), true)
    }

    /// Allows this much tower work for hard proofs, in place of what is left.
    pub fn set_budget(&self, work: u64) {
        self.budget.set(work);
    }

    pub fn budget(&self) -> u64 {
        self.budget.get()
    }

    pub fn is_strict(&self) -> bool {
        self.rigour == Rigour::Strict
    }

    pub fn meter(&self) -> &Meter {
        &self.meter
    }

    pub(super) fn tower(&self) -> RefMut<'_, Tower> {
        self.tower.borrow_mut()
    }

    pub(super) fn known_turns(&self) -> RefMut<'_, KnownTurns> {
        self.known_turns.borrow_mut()
    }

    /// How often a number has been taken for zero without proof.
    pub fn assumptions(&self) -> u64 {
        self.assumptions.get()
    }

    #[inline]
    pub fn sign(&self, x: &Real) -> Result<Sign, Diagnostic> {
        x.evident_sign().map_or_else(|| self.decide(std::slice::from_ref(x)), Ok)
    }

    pub fn is_zero(&self, x: &Real) -> Result<bool, Diagnostic> {
        Ok(self.sign(x)?.is_zero())
    }

    pub fn compare(&self, x: &Real, y: &Real) -> Result<Ordering, Diagnostic> {
        evident_order(x, y).map_or_else(|| Ok(self.sign(&(x - y))?.into()), Ok)
    }

    pub fn equal(&self, x: &Real, y: &Real) -> Result<bool, Diagnostic> {
        Ok(self.compare(x, y)?.is_eq())
    }

    /// Whether each pair is equal, if that takes no work.
    #[inline]
    pub fn evident_equality(pairs: &[(&Real, &Real)]) -> Option<bool> {
        // Fractions are in lowest terms, so two that are written differently differ.
        let differ =
            |(x, y): &(&Real, &Real)| x.small().zip(y.small()).is_some_and(|(x, y)| x != y);
        if pairs.iter().any(differ) {
            Some(false)
        } else {
            open_pairs(pairs).map_or(Some(false), |open| open.is_empty().then_some(true))
        }
    }

    /// Whether each pair is equal. Quicker than asking in turn where a later pair differs.
    pub fn all_equal(&self, pairs: &[(&Real, &Real)]) -> Result<bool, Diagnostic> {
        let Some(open) = open_pairs(pairs) else { return Ok(false) };
        let differences: Vec<Real> = open.into_iter().map(|(x, y)| x - y).collect();
        Ok(differences.is_empty() || self.decide(&differences)?.is_zero())
    }

    /// The sign of one of `numbers` that is not zero, or zero if there is none.
    fn decide(&self, numbers: &[Real]) -> Result<Sign, Diagnostic> {
        let patience = Patience { work: self.budget.get() + FREE_WORK, bits: ASSUMED_BITS };
        let (finding, spent) = self.climb(numbers, patience)?;
        self.budget.set(self.budget.get() - spent.saturating_sub(FREE_WORK));
        match finding {
            Finding::Nonzero(sign) => Ok(sign),
            Finding::AllZero => Ok(Sign::Zero),
            Finding::Open => self.assume_zero(),
        }
    }

    fn assume_zero(&self) -> Result<Sign, Diagnostic> {
        let message =
            "two numbers here agree to 4,096 bits, and no proof that they are equal was found";
        if self.rigour == Rigour::Strict {
            return Err(Diagnostic::limit(LimitKind::Proof, message).with_help(
                Remedy::Strict.between("without ", ", the run goes on as if they were equal"),
            ));
        }
        if self.assumptions.replace(self.assumptions.get() + 1) == 0 && !self.is_hasty() {
            let effect = match self.budget.get() {
                0 => " lifts the budget for proofs",
                _ => " stops here instead",
            };
            let warning = Diagnostic::warning(format!("{message}; going on as if they were"));
            self.meter.warn(
                warning.with_help(Remedy::Strict.between("later claims are `unproved`; ", effect)),
            );
        }
        Ok(Sign::Zero)
    }

    /// The sign, if it shows with this much patience. Never assumes, and spares the budget.
    pub(super) fn glance(&self, x: &Real, patience: Patience) -> Result<Option<Sign>, Diagnostic> {
        if let Some(sign) = x.evident_sign() {
            return Ok(Some(sign));
        }
        Ok(match self.climb(std::slice::from_ref(x), patience)?.0 {
            Finding::Nonzero(sign) => Some(sign),
            Finding::AllZero => Some(Sign::Zero),
            Finding::Open => None,
        })
    }

    /// The sign, if a ball of radius `2^-bits` shows it. Never assumes.
    pub fn separate(&self, x: &Real, bits: u32) -> Result<Option<Sign>, Diagnostic> {
        self.glance(x, Patience { work: 0, bits: bits.into() })
    }

    /// The sign, if a bounded effort proves it. Never assumes, and spares the budget.
    pub fn proven_sign(&self, x: &Real) -> Result<Option<Sign>, Diagnostic> {
        self.glance(x, Patience { work: DISPLAY_WORK, ..Patience::FOR_DOUBLES })
    }

    /// Whether no picture could tell the two apart. For drawing only: this is no proof.
    pub fn indistinguishable(&self, x: &Real, y: &Real) -> Result<bool, Diagnostic> {
        Ok(match evident_order(x, y) {
            Some(order) => order.is_eq(),
            None => self.glance(&(x - y), Patience::FOR_DOUBLES)?.is_none_or(Sign::is_zero),
        })
    }

    pub fn abs(&self, x: &Real) -> Result<Real, Diagnostic> {
        Ok(match self.sign(x)? {
            Sign::Negative => -x,
            Sign::Zero => Real::ZERO,
            Sign::Positive => x.clone(),
        })
    }

    pub fn divide(&self, x: &Real, y: &Real) -> Result<Real, Diagnostic> {
        if self.is_zero(y)? { Err(Diagnostic::error("division by zero")) } else { Ok(x / y) }
    }

    pub fn sqrt(&self, x: &Real) -> Result<Real, Diagnostic> {
        match self.sign(x)? {
            Sign::Negative => Err(Diagnostic::error("a negative number has no square root")),
            Sign::Zero => Ok(Real::ZERO),
            Sign::Positive => Ok(self.sqrt_of_positive(x)),
        }
    }

    /// For a number that is known to be positive.
    pub fn sqrt_of_positive(&self, x: &Real) -> Real {
        let eagerly = |x: &Exact| {
            let mut work = Work::brief(EAGER_ROOT_WORK);
            (!self.is_hasty() && x.weight() <= EAGER_RADICAND)
                .then(|| self.tower().sqrt(x, &mut work).ok())?
        };
        x.with_exact(eagerly)
            .flatten()
            .map_or_else(|| Real::lazy(Operation::Sqrt(x.clone())), Real::from)
    }

    /// `√(x/y)`, for positive numbers. Clearing `y` would give the new generator a long radicand,
    /// which every later product pays for, so under a rational `x` the root is of `y/x`.
    pub fn sqrt_of_quotient(&self, x: &Real, y: &Real) -> Real {
        match (x.small(), y.small()) {
            (Some(_), None) => Real::ONE / self.sqrt_of_positive(&(y / x)),
            _ => self.sqrt_of_positive(&(x / y)),
        }
    }

    /// As [`sqrt_of_positive`](Self::sqrt_of_positive), for a root that will only be rounded.
    pub fn sqrt_of_positive_lazily(&self, x: &Real) -> Real {
        Real::lazy(Operation::Sqrt(x.clone()))
    }

    /// `√3/2`, the height of a unit equilateral triangle.
    pub fn half_root_three(&self) -> &Real {
        self.half_root_three.get_or_init(|| self.sqrt_of_positive(&Real::ratio(3, 4)))
    }

    /// `x` to a whole power; `0^0` is 1.
    pub fn power(&self, x: &Real, exponent: i64) -> Result<Real, Diagnostic> {
        let base = if exponent < 0 { self.divide(&Real::ONE, x)? } else { x.clone() };
        let (exponent, mut result) = (exponent.unsigned_abs(), Real::ONE);
        let bits = base.with_exact(Exact::height_in_bits).unwrap_or(0);
        INTEGER_BITS.check(usize::try_from(bits.saturating_mul(exponent)).unwrap_or(usize::MAX))?;
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            result = result.square();
            if exponent >> bit & 1 == 1 {
                result = result * &base;
            }
        }
        self.check_size(&result)?;
        Ok(result)
    }

    /// Ends the run if a lazy number has grown or shrunk past the limit. Nothing else would notice
    /// until a sign was asked of it.
    pub fn check_size(&self, x: &Real) -> Result<(), Diagnostic> {
        if x.with_exact(|_| ()).is_none() && x.interval().is_out_of_range() {
            self.approximate(x, |_| Some(()))?;
        }
        Ok(())
    }

    /// The direction of `(x, y)` in radians, in `(−π, π]`. Only balls know its value.
    pub fn angle(&self, y: &Real, x: &Real) -> Result<Real, Diagnostic> {
        let quarter_turn = match self.sign(y)? {
            Sign::Zero if self.sign(x)?.is_negative() => return Ok(Real::pi()),
            Sign::Zero => return Ok(Real::ZERO),
            Sign::Negative => -Real::pi().half(),
            Sign::Positive => Real::pi().half(),
        };
        Ok(quarter_turn - Real::lazy(Operation::Atan(x / y)))
    }

    /// The numerator and denominator of a number that is found to be rational.
    pub fn as_rational(&self, x: &Real) -> Result<Option<(IBig, UBig)>, Diagnostic> {
        let exact = finished(Algebra::proving(self, DISPLAY_WORK).exact_form(x))?;
        Ok(exact.as_ref().and_then(Exact::as_fraction).map(|(n, d)| (n.clone(), d.clone())))
    }

    /// The rationals `[a, b]` of a number that is found to be `a + b·π`.
    pub fn as_rational_plus_pi(&self, x: &Real) -> Result<Option<[Real; 2]>, Diagnostic> {
        let parts = finished(Algebra::proving(self, DISPLAY_WORK).linear_in_pi(x))?;
        let rational = parts.filter(|parts| parts.iter().all(|part| part.as_fraction().is_some()));
        Ok(rational.map(|parts| parts.map(Real::from)))
    }

    /// The number in the notation of claims, unless that is unknown or too long to read.
    pub fn closed_form(&self, x: &Real) -> Result<Option<String>, Diagnostic> {
        finished(Algebra::proving(self, DISPLAY_WORK).closed_form(x))
    }
}

/// The pairs that rungs 1 and 2 cannot compare, or `None` if they show that one differs.
fn open_pairs<'a>(pairs: &[(&'a Real, &'a Real)]) -> Option<Vec<(&'a Real, &'a Real)>> {
    let mut open = Vec::new();
    for &(x, y) in pairs {
        match evident_order(x, y) {
            Some(Ordering::Equal) => {}
            Some(_) => return None,
            None => open.push((x, y)),
        }
    }
    Some(open)
}

/// Rungs 1 and 2 for a difference, without building it.
#[inline]
fn evident_order(x: &Real, y: &Real) -> Option<Ordering> {
    if let (Some(x), Some(y)) = (x.small(), y.small()) {
        return Some(x.compare(y));
    }
    if let Some(sign) = (x.interval() - y.interval()).sign() {
        return Some(sign.into());
    }
    (x.is(y) || x.with_exact(|x| y.with_exact(|y| x == y))??).then_some(Ordering::Equal)
}
