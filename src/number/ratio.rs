//! Fractions that fit in two machine words, and so need no allocation.

use std::num::NonZeroI64;

use dashu_base::Gcd;

use super::interval::Interval;

/// In lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ratio {
    numerator: i64,
    denominator: NonZeroI64,
}

impl Ratio {
    pub const HALF: Ratio = Ratio { numerator: 1, denominator: NonZeroI64::new(2).unwrap() };

    pub const fn whole(numerator: i64) -> Ratio {
        Ratio { numerator, denominator: NonZeroI64::new(1).unwrap() }
    }

    /// `None` if it does not fit.
    #[inline(always)]
    pub fn new(numerator: i128, denominator: i128) -> Option<Ratio> {
        if denominator == 1 {
            return numerator.try_into().ok().map(Ratio::whole);
        }
        // Dividing in 128 bits is several times slower, and seldom needed.
        if let (Ok(numerator), Ok(denominator @ 1..)) =
            (i64::try_from(numerator), i64::try_from(denominator))
        {
            return Some(Ratio::in_lowest_terms(numerator, denominator));
        }
        Self::reduce(numerator, denominator)
    }

    fn reduce(numerator: i128, denominator: i128) -> Option<Ratio> {
        if denominator == 0 {
            return None;
        }
        let common = numerator.unsigned_abs().gcd(denominator.unsigned_abs()) as i128;
        let common = common * denominator.signum();
        Some(Ratio {
            numerator: (numerator / common).try_into().ok()?,
            denominator: NonZeroI64::new((denominator / common).try_into().ok()?)?,
        })
    }

    /// `denominator` must be positive.
    #[inline(always)]
    pub fn in_lowest_terms(numerator: i64, denominator: i64) -> Ratio {
        let common = common_factor(numerator, denominator);
        let denominator = NonZeroI64::new(exact_quotient(denominator, common))
            .expect("the denominator is positive");
        Ratio { numerator: exact_quotient(numerator, common), denominator }
    }

    /// Both as integers, if they are.
    #[inline]
    pub fn integers(self, other: Ratio) -> Option<(i64, i64)> {
        (self.denominator.get() == 1 && other.denominator.get() == 1)
            .then_some((self.numerator, other.numerator))
    }

    #[inline]
    pub fn parts(self) -> (i64, i64) {
        (self.numerator, self.denominator.get())
    }

    /// The parts of both, wide enough for a sum of two products.
    #[inline]
    fn with(self, other: Ratio) -> [i128; 4] {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        [a, b, c, d].map(i128::from)
    }

    /// The numerator and denominator of the sum, in any terms.
    #[inline]
    pub fn plus(self, other: Ratio) -> (i128, i128) {
        let [a, b, c, d] = self.with(other);
        (a * d + c * b, b * d)
    }

    #[inline]
    pub fn minus(self, other: Ratio) -> (i128, i128) {
        let [a, b, c, d] = self.with(other);
        (a * d - c * b, b * d)
    }

    #[inline]
    pub fn times(self, other: Ratio) -> (i128, i128) {
        let [a, b, c, d] = self.with(other);
        (a * c, b * d)
    }

    #[inline]
    pub fn over(self, other: Ratio) -> (i128, i128) {
        let [a, b, c, d] = self.with(other);
        (a * d * c.signum(), b * c.abs())
    }

    #[inline]
    pub fn compare(self, other: Ratio) -> std::cmp::Ordering {
        let [a, b, c, d] = self.with(other);
        (a * d).cmp(&(c * b))
    }

    /// The nearest double, where one division gives it.
    pub fn nearest_double(self) -> Option<f64> {
        let (numerator, denominator) = self.parts();
        let is_a_double = |integer: i64| integer.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS;
        (is_a_double(numerator) && is_a_double(denominator))
            .then(|| numerator as f64 / denominator as f64)
    }

    pub fn interval(self) -> Interval {
        let (numerator, denominator) = self.parts();
        match self.nearest_double() {
            Some(nearest) => Interval::around(nearest),
            None => Interval::around(numerator as f64) / Interval::around(denominator as f64),
        }
    }
}

/// The greatest common divisor of any integer and a positive one.
#[inline]
pub fn common_factor(integer: i64, positive: i64) -> i64 {
    // Halving is the commonest division in a construction.
    if positive & (positive - 1) == 0 {
        return 1 << (integer | positive).trailing_zeros();
    }
    integer.unsigned_abs().gcd(positive.unsigned_abs()) as i64
}

/// The quotient by a positive divisor of `integer`.
#[inline(always)]
pub fn exact_quotient(integer: i64, divisor: i64) -> i64 {
    if divisor & (divisor - 1) == 0 {
        integer >> divisor.trailing_zeros()
    } else {
        integer / divisor
    }
}
