//! Correct rounding, to doubles and to whole numbers. Ties go to the even neighbour.
//!
//! A ball decides unless it straddles the midpoint of two neighbours, and then the ladder does.
//! Rounding is for showing and indexing, so a tie that cannot be proved is taken as one without
//! troubling the run.

use dashu_base::{BitTest, Signed, UnsignedAbs};
use dashu_int::IBig;

use super::ball::shifted;
use super::ladder::{FREE_WORK, Patience};
use super::{Kernel, Real, Sign};
use crate::source::Diagnostic;

/// The last place of the smallest doubles is `2^LEAST_EXPONENT`.
const LEAST_EXPONENT: i64 = -1074;

impl Patience {
    /// Enough to tell any double from zero.
    pub(super) const FOR_DOUBLES: Patience =
        Patience { work: FREE_WORK, bits: 64 - LEAST_EXPONENT };
}

/// The double nearest to `integer · 2^exponent`.
pub fn nearest_to_dyadic(integer: &IBig, exponent: i64) -> f64 {
    if integer.is_zero() {
        return 0.0;
    }
    let size = integer.unsigned_abs();
    let top = exponent + size.bit_len() as i64;
    let last_place = (top - i64::from(f64::MANTISSA_DIGITS)).max(LEAST_EXPONENT);
    let nearest = if top > i64::from(f64::MAX_EXP) {
        f64::INFINITY
    } else {
        let dropped = last_place - exponent;
        let mut mantissa = u64::try_from(shifted(size.as_ibig(), -dropped)).unwrap_or(0);
        if let Ok(half) = usize::try_from(dropped - 1)
            && size.bit(half)
            && (mantissa % 2 == 1 || size.trailing_zeros() != Some(half))
        {
            mantissa += 1;
        }
        // The mantissa's leading bit carries into the exponent field, as does rounding up.
        f64::from_bits((((last_place - LEAST_EXPONENT) as u64) << 52) + mantissa)
    };
    if integer.is_negative() { -nearest } else { nearest }
}

impl Real {
    /// Exactly `integer · 2^exponent`.
    pub fn dyadic(integer: IBig, exponent: i64) -> Real {
        Real::fraction(shifted(&integer, exponent.max(0)), shifted(&IBig::ONE, (-exponent).max(0)))
    }

    /// Exactly this double. An infinity stands for `±2^1024`, where doubles run out.
    pub fn from_double(double: f64) -> Real {
        let (field, fraction) = (double.abs().to_bits() >> 52, double.to_bits() & ((1 << 52) - 1));
        let size = IBig::from(if field == 0 { fraction } else { fraction | 1 << 52 });
        let exponent = field.max(1) as i64 - 1 + LEAST_EXPONENT;
        Real::dyadic(if double < 0.0 { -size } else { size }, exponent)
    }
}

impl Kernel {
    /// The nearest double: never `-0.0`, and infinite beyond the range of doubles.
    pub fn nearest_double(&self, x: &Real) -> Result<f64, Diagnostic> {
        if let Some(nearest) = x.small().and_then(|ratio| ratio.nearest_double()) {
            return Ok(nearest);
        }
        if self.glance(x, Patience::FOR_DOUBLES)?.is_none_or(Sign::is_zero) {
            return Ok(0.0);
        }
        let (below, above) = self.approximate(x, |ball| {
            let (low, high, exponent) = ball.ends();
            let (below, above) =
                (nearest_to_dyadic(&low, exponent), nearest_to_dyadic(&high, exponent));
            (above <= below.next_up()).then_some((below, above))
        })?;
        let nearest = if below == above {
            below
        } else {
            let tie = (Real::from_double(below) + Real::from_double(above)).half();
            if self.rounds_up(x, &tie, below.to_bits() % 2 == 1)? { above } else { below }
        };
        Ok(nearest + 0.0)
    }

    pub fn nearest_integer(&self, x: &Real) -> Result<IBig, Diagnostic> {
        // Whichever of its two floors is taken, the answer is that or the next.
        let (below, _) = self.neighbouring_floors(x)?;
        let tie = Real::fraction(&below * 2 + 1, 2.into());
        Ok(if self.rounds_up(x, &tie, below.bit(0))? { below + 1 } else { below })
    }

    /// The greatest integer that is not above `x`. This is a decision, and may assume.
    pub fn floor(&self, x: &Real) -> Result<IBig, Diagnostic> {
        let (below, above) = self.neighbouring_floors(x)?;
        let reaches = below != above && self.compare(x, &above.clone().into())?.is_ge();
        Ok(if reaches { above } else { below })
    }

    /// Two integers, equal or consecutive, of which one is the floor of `x`.
    fn neighbouring_floors(&self, x: &Real) -> Result<(IBig, IBig), Diagnostic> {
        if let Some((numerator, denominator)) = x.small().map(|ratio| ratio.parts()) {
            let floor = numerator.div_euclid(denominator);
            return Ok((floor.into(), floor.into()));
        }
        self.approximate(x, |ball| {
            let (low, high, exponent) = (ball.good_bits() > 32).then(|| ball.ends())?;
            Some((shifted(&low, exponent), shifted(&high, exponent)))
        })
    }

    fn rounds_up(&self, x: &Real, tie: &Real, lower_is_odd: bool) -> Result<bool, Diagnostic> {
        Ok(match self.glance(&(x - tie), Patience { work: 8 * FREE_WORK, bits: 4096 })? {
            Some(Sign::Positive) => true,
            Some(Sign::Negative) => false,
            Some(Sign::Zero) | None => lower_is_odd,
        })
    }
}
