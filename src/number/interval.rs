//! Rung 2: intervals of doubles.
//!
//! Each operation rounds to nearest, as IEEE 754 requires, and then steps one double outward, so
//! the result holds the true value. Overflow gives an infinite end and underflow an end just past
//! zero. The low end is never `+∞`, the high end is never `−∞`, and neither is NaN.

use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_int::IBig;

use super::Sign;

#[derive(Clone, Copy, Debug)]
pub struct Interval {
    low: f64,
    high: f64,
}

impl Interval {
    pub const WHOLE: Interval = Interval { low: f64::NEG_INFINITY, high: f64::INFINITY };

    fn outward(low: f64, high: f64) -> Interval {
        if low <= high {
            Interval { low: low.next_down(), high: high.next_up() }
        } else {
            Self::WHOLE
        }
    }

    /// Holds every number that rounds to `nearest`.
    pub fn around(nearest: f64) -> Interval {
        Self::outward(nearest, nearest)
    }

    pub fn of_integer(integer: &IBig) -> Interval {
        match i64::try_from(integer) {
            Ok(small) => Self::around(small as f64),
            Err(_) => Self::around(super::rounding::nearest_to_dyadic(integer, 0)),
        }
    }

    /// The sign of all that the interval holds, if that is not zero.
    pub fn sign(self) -> Option<Sign> {
        if self.low > 0.0 {
            Some(Sign::Positive)
        } else if self.high < 0.0 {
            Some(Sign::Negative)
        } else {
            None
        }
    }

    /// No number in the interval is larger than this in size.
    pub fn greatest_size(self) -> f64 {
        self.low.abs().max(self.high.abs())
    }

    /// Whether doubles have lost track of the number's size, at either end of their range.
    pub fn is_out_of_range(self) -> bool {
        let size = self.greatest_size();
        size.is_infinite() || size < f64::MIN_POSITIVE
    }

    /// The common part of two intervals that hold the same number.
    pub fn narrowed_by(self, other: Interval) -> Interval {
        Interval { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    /// Holds every number within `radius` of this interval.
    pub fn widened_by(self, radius: f64) -> Interval {
        Self::outward(self.low - radius, self.high + radius)
    }

    /// For a number that is known not to be negative.
    pub fn sqrt(self) -> Interval {
        Self::outward(self.low.max(0.0).sqrt(), self.high.sqrt())
    }

    /// `0·∞` is NaN, which `min` and `max` pass over. That is right: it stands for zero, and
    /// another corner is zero too, or two others are infinite with opposite signs.
    fn spanning(corners: [f64; 4]) -> Interval {
        let [a, b, c, d] = corners;
        Self::outward(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)))
    }
}

impl Neg for Interval {
    type Output = Interval;

    fn neg(self) -> Interval {
        Interval { low: -self.high, high: -self.low }
    }
}

impl Add for Interval {
    type Output = Interval;

    fn add(self, other: Interval) -> Interval {
        Self::outward(self.low + other.low, self.high + other.high)
    }
}

impl Sub for Interval {
    type Output = Interval;

    fn sub(self, other: Interval) -> Interval {
        Self::outward(self.low - other.high, self.high - other.low)
    }
}

impl Mul for Interval {
    type Output = Interval;

    fn mul(self, other: Interval) -> Interval {
        let (Interval { low: a, high: b }, Interval { low: c, high: d }) = (self, other);
        Self::spanning([a * c, a * d, b * c, b * d])
    }
}

impl Div for Interval {
    type Output = Interval;

    fn div(self, other: Interval) -> Interval {
        match other.sign() {
            Some(_) => self.mul(Self::outward(other.high.recip(), other.low.recip())),
            None => Self::WHOLE,
        }
    }
}
