//! Rungs 3 and 4, taken in turn.
//!
//! Balls settle a number that is not zero, and the tower settles one that is. Which of the two a
//! number is cannot be known beforehand, so each round doubles the work allowed to both.

use super::ball::Ball;
use super::work::{Stop, Try, Work, finished};
use super::{Algebra, Kernel, Real, Sign};
use crate::host::limit::INTEGER_BITS;
use crate::source::Diagnostic;

const FIRST_PRECISION: u32 = 128;
const LAST_PRECISION: u32 = INTEGER_BITS.most as u32;
/// A ball this narrow that still holds zero probably is zero, and the tower gets its full share.
const LIKELY_ZERO_BITS: i64 = 512;
/// The tower's full share of work, for each unit that balls have had.
const TOWER_SHARE: u64 = 16;
/// Tower work that every question gets, whatever is left of the run's budget.
pub(super) const FREE_WORK: u64 = 20_000;
/// A chain that has lost this many bits may be cheaper to keep as an exact form.
const WORTH_RESOLVING_BITS: i64 = 1024;

/// How far to go before giving up.
#[derive(Clone, Copy)]
pub(super) struct Patience {
    /// The work that the tower may do.
    pub work: u64,
    /// How narrow the balls must be, once the tower has failed.
    pub bits: i64,
}

impl Patience {
    const HASTY: Patience = Patience { work: 0, bits: 100 };
}

pub(super) enum Finding {
    /// One of the numbers has this sign, and is not zero.
    Nonzero(Sign),
    AllZero,
    /// Every ball holds zero and is as narrow as was asked, and there is no proof.
    Open,
}

impl Kernel {
    /// Whether all `numbers` are zero, and the tower work that finding out took. They climb
    /// together, so that a hard zero among them does not hide an easy difference.
    pub(super) fn climb(
        &self,
        numbers: &[Real],
        patience: Patience,
    ) -> Result<(Finding, u64), Diagnostic> {
        let patience = if self.is_hasty() { Patience::HASTY } else { patience };
        let mut precision =
            numbers.iter().map(Real::needed_precision).fold(FIRST_PRECISION, u32::max);
        let mut ball_work = Work::new(u64::MAX, self.meter());
        let (mut tower_work, mut allowance, mut has_method) = (0, 0_u64, true);
        loop {
            let mut good_bits = i64::MAX;
            for number in numbers {
                let ball = finished(number.ball(precision, &mut ball_work))?.flatten();
                if let Some(sign @ (Sign::Negative | Sign::Positive)) =
                    ball.as_ref().and_then(Ball::sign)
                {
                    return Ok((Finding::Nonzero(sign), tower_work));
                }
                good_bits = good_bits.min(ball.map_or(i64::MIN, |ball| ball.good_bits()));
            }
            if has_method && tower_work < patience.work {
                allowance = match good_bits {
                    LIKELY_ZERO_BITS.. => {
                        (TOWER_SHARE * ball_work.spent()).max(allowance.saturating_mul(2))
                    }
                    _ => ball_work.spent(),
                }
                .max(FREE_WORK / 4);
                let (attempt, spent) =
                    self.in_the_tower(numbers, allowance.min(patience.work - tower_work));
                tower_work = (tower_work + spent).min(patience.work);
                match attempt {
                    Ok(finding) => return Ok((finding, tower_work)),
                    Err(Stop::Spent) => {}
                    Err(Stop::NoMethod) => has_method = false,
                    Err(Stop::Fault(fault)) => return Err(fault),
                }
            }
            let tower_is_done = !has_method || tower_work >= patience.work;
            if tower_is_done && good_bits >= patience.bits {
                return Ok((Finding::Open, tower_work));
            }
            // Past what was asked, balls go on only while they cost little beside the tower.
            if good_bits < patience.bits {
                precision = doubled(precision)?;
            } else if precision < LAST_PRECISION
                && 3 * TOWER_SHARE * ball_work.spent() <= 2 * allowance
            {
                precision *= 2;
            }
        }
    }

    /// One round of rung 4, and its work. If most of that goes on one division, numerators get a
    /// round too.
    fn in_the_tower(&self, numbers: &[Real], allowance: u64) -> (Try<Finding>, u64) {
        let mut clearing = Algebra::proving(self, allowance);
        clearing.work.prefers_numerators = true;
        let (first, spent) = (exactly(numbers, &mut clearing), clearing.work.spent());
        if matches!(first, Ok(_) | Err(Stop::Fault(_))) || clearing.work.lost_dividing <= spent / 2
        {
            return (first, spent);
        }
        let mut keeping = Algebra::proving(self, allowance);
        keeping.keeps_divisors = true;
        let second = exactly(numbers, &mut keeping);
        let attempt = if matches!(second, Err(Stop::NoMethod)) { first } else { second };
        (attempt, spent + keeping.work.spent())
    }

    /// The first ball for `number`, at doubling precision, from which `read` gets an answer.
    pub(super) fn approximate<T>(
        &self,
        number: &Real,
        mut read: impl FnMut(&Ball) -> Option<T>,
    ) -> Result<T, Diagnostic> {
        let mut precision = number.needed_precision().max(FIRST_PRECISION);
        loop {
            let mut work = Work::new(u64::MAX, self.meter());
            let ball = finished(number.ball(precision, &mut work))?.flatten();
            if let Some(answer) = ball.as_ref().and_then(&mut read) {
                return Ok(answer);
            }
            let kept = ball.map_or(0, |ball| ball.relative_bits().max(ball.good_bits()).max(0));
            if i64::from(precision) - kept >= WORTH_RESOLVING_BITS && number.is_within_tower() {
                let mut work = Work::new(work.spent().max(FREE_WORK), self.meter());
                finished(number.resolve(&mut self.tower(), &mut work))?;
            }
            precision = doubled(precision)?;
        }
    }
}

fn exactly(numbers: &[Real], prover: &mut Algebra) -> Try<Finding> {
    for number in numbers {
        let sign = prover.exact_sign(number)?;
        if !sign.is_zero() {
            return Ok(Finding::Nonzero(sign));
        }
    }
    Ok(Finding::AllZero)
}

pub(super) fn doubled(precision: u32) -> Result<u32, Diagnostic> {
    if precision >= LAST_PRECISION { Err(INTEGER_BITS.reached()) } else { Ok(2 * precision) }
}
