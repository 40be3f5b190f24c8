//! Short non-negative numbers with a wide exponent, rounded in a stated direction: the radii of
//! balls. Every operation gives an upper bound unless its name ends in `down`.

use std::cmp::Ordering;

use dashu_int::IBig;

/// `mantissa · 2^exponent`. The mantissa has exactly 32 bits, or the number is [`Self::ZERO`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Magnitude {
    // The exponent comes first, so that the derived order is the order of the values.
    exponent: i64,
    mantissa: u64,
}

impl Magnitude {
    pub const ZERO: Magnitude = Magnitude { exponent: i64::MIN / 4, mantissa: 0 };

    pub fn power_of_two(exponent: i64) -> Magnitude {
        Magnitude { exponent: exponent - 31, mantissa: 1 << 31 }
    }

    fn down(mantissa: u128, exponent: i64) -> Magnitude {
        if mantissa == 0 {
            return Self::ZERO;
        }
        let excess = i64::from(mantissa.ilog2()) - 31;
        let mantissa = if excess >= 0 { mantissa >> excess } else { mantissa << -excess };
        Magnitude { exponent: exponent + excess, mantissa: mantissa as u64 }
    }

    fn up(mantissa: u128, exponent: i64) -> Magnitude {
        Self::down(mantissa, exponent).successor()
    }

    fn successor(self) -> Magnitude {
        if self.is_zero() { self } else { Self::down(u128::from(self.mantissa) + 1, self.exponent) }
    }

    /// `|integer| · 2^exponent`.
    pub fn of(integer: &IBig, exponent: i64) -> Magnitude {
        Self::of_down(integer, exponent).successor()
    }

    pub fn of_down(integer: &IBig, exponent: i64) -> Magnitude {
        let words = integer.as_sign_words().1;
        let (rest, top) = words.split_at(words.len().saturating_sub(2));
        let bits = dashu_int::Word::BITS;
        let top = top.iter().rev().fold(0, |sum, &word| sum << bits | u128::from(word));
        Self::down(top, exponent + rest.len() as i64 * i64::from(bits))
    }

    pub fn is_zero(self) -> bool {
        self.mantissa == 0
    }

    /// The least `n` with `self < 2^n`; far below every other exponent for zero.
    pub fn bits(self) -> i64 {
        self.exponent + 32
    }

    pub fn parts(self) -> (IBig, i64) {
        (self.mantissa.into(), self.exponent)
    }

    pub fn plus(self, other: Magnitude) -> Magnitude {
        let (small, large) = (self.min(other), self.max(other));
        match large.exponent - small.exponent {
            _ if small.is_zero() => large,
            gap @ ..64 => Self::up((large.wide() << gap) + small.wide(), small.exponent),
            _ => large.successor(),
        }
    }

    /// A positive lower bound of `self − other`, if there is one.
    pub fn minus_down(self, other: Magnitude) -> Option<Magnitude> {
        (self.cmp(&other) == Ordering::Greater).then(|| match self.exponent - other.exponent {
            gap @ ..64 => Self::down((self.wide() << gap) - other.wide(), other.exponent),
            _ => Self::down(self.wide() - 1, self.exponent),
        })
    }

    pub fn times(self, other: Magnitude) -> Magnitude {
        Self::up(self.wide() * other.wide(), self.exponent + other.exponent)
    }

    /// `divisor` must not be zero.
    pub fn over(self, divisor: Magnitude) -> Magnitude {
        let quotient = (self.mantissa << 32).div_ceil(divisor.mantissa);
        Self::up(quotient.into(), self.exponent - divisor.exponent - 32)
    }

    pub fn sqrt_down(self) -> Magnitude {
        let shift = 64 + (self.exponent & 1);
        Self::down((self.wide() << shift).isqrt(), (self.exponent - shift) / 2)
    }

    pub fn sqrt(self) -> Magnitude {
        self.sqrt_down().successor()
    }

    fn wide(self) -> u128 {
        self.mantissa.into()
    }
}
