//! Allowances of work, so that an attempt can be given up and every run gives up at the same
//! point. A unit is about one product of small integers with its share of sums and allocation.

use dashu_int::{IBig, Word};

use crate::host::Meter;
use crate::source::Diagnostic;

/// Why an attempt ended without a result.
#[derive(Debug)]
pub enum Stop {
    /// The allowance ran out; a larger one may do.
    Spent,
    /// No allowance would do.
    NoMethod,
    /// The run itself must end.
    Fault(Diagnostic),
}

pub type Try<T> = Result<T, Stop>;

impl From<Diagnostic> for Stop {
    fn from(fault: Diagnostic) -> Stop {
        Stop::Fault(fault)
    }
}

pub struct Work<'a> {
    allowance: u64,
    spent: u64,
    meter: Option<&'a Meter>,
    /// What went on a division that could not be finished.
    pub(super) lost_dividing: u64,
    /// Whether numerators will be tried next, so that a wide sum need not be cleared now.
    pub(super) prefers_numerators: bool,
}

impl<'a> Work<'a> {
    pub(crate) fn new(allowance: u64, meter: &'a Meter) -> Self {
        Work {
            allowance,
            spent: 0,
            meter: Some(meter),
            lost_dividing: 0,
            prefers_numerators: false,
        }
    }

    /// For work that is over too soon to need watching.
    pub fn brief(allowance: u64) -> Self {
        Work { allowance, spent: 0, meter: None, lost_dividing: 0, prefers_numerators: false }
    }

    /// Call this before doing the work, so that a huge piece is never begun.
    #[inline]
    pub fn spend(&mut self, units: u64) -> Try<()> {
        self.spent = self.spent.saturating_add(units);
        if self.spent > self.allowance {
            self.spent = self.allowance;
            return Err(Stop::Spent);
        }
        if let Some(meter) = self.meter {
            meter.work(units)?;
        }
        Ok(())
    }

    /// The result of `attempt`, or `None` if it takes more than `most` and the allowance has more.
    pub fn at_most<T>(
        &mut self,
        most: u64,
        attempt: impl FnOnce(&mut Self) -> Try<T>,
    ) -> Try<Option<T>> {
        if most >= self.left() {
            return attempt(self).map(Some);
        }
        let whole = std::mem::replace(&mut self.allowance, self.spent + most);
        let result = attempt(self);
        self.allowance = whole;
        match result {
            Err(Stop::Spent) => Ok(None),
            result => result.map(Some),
        }
    }

    pub fn left(&self) -> u64 {
        self.allowance - self.spent
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }
}

/// Lengths are counted in words of this many bits, whatever the machine's own are.
pub const WORD_BITS: u32 = 64;

#[inline]
pub fn words(integer: &IBig) -> u64 {
    (integer.as_sign_words().1.len() as u64).div_ceil((WORD_BITS / Word::BITS).into())
}

/// The units that a product of integers of these lengths, in words, costs.
#[inline]
pub fn product_cost(words: u64, other_words: u64) -> u64 {
    /// Above this length, multiplication is no longer quadratic.
    const SCHOOLBOOK: u64 = 32;
    let (short, long) = (words.min(other_words), words.max(other_words));
    let short = if short > SCHOOLBOOK { (short * SCHOOLBOOK).isqrt() } else { short };
    1 + (short + 1) * long / 32
}

/// Separates the end of the run from a mere lack of result.
pub fn finished<T>(attempt: Try<T>) -> Result<Option<T>, Diagnostic> {
    match attempt {
        Ok(result) => Ok(Some(result)),
        Err(Stop::Spent | Stop::NoMethod) => Ok(None),
        Err(Stop::Fault(fault)) => Err(fault),
    }
}
