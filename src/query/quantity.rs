//! The numbers of a claim, each kept in the form in which it is cheapest to decide.
//!
//! A length stays a square for as long as it can, since every needless square root makes later
//! proofs dearer. A sum of angles stays a sum, since no tower of square roots holds its value.

use std::cmp::Ordering;

use super::angle::Degrees;
use crate::number::{Kernel, Real, Sign};
use crate::source::Diagnostic;

/// How closely to look at a number before spending a proof on it. The first ball usually reaches this.
const GLANCE_BITS: u32 = 96;

/// The sign of `x` if a glance shows that it is not zero. Proves nothing and assumes nothing.
/// Otherwise `x` is within about 2^-96 of zero.
pub fn evident_sign(x: &Real, k: &Kernel) -> Result<Option<Sign>, Diagnostic> {
    Ok(k.separate(x, GLANCE_BITS)?.filter(|sign| !sign.is_zero()))
}

/// The index of a number that is not zero. No zero is proved while another number is evidently
/// not one.
pub fn find_nonzero(numbers: &[Real], k: &Kernel) -> Result<Option<usize>, Diagnostic> {
    for (index, number) in numbers.iter().enumerate() {
        if evident_sign(number, k)?.is_some() {
            return Ok(Some(index));
        }
    }
    for (index, number) in numbers.iter().enumerate() {
        if !k.is_zero(number)? {
            return Ok(Some(index));
        }
    }
    Ok(None)
}

#[derive(Clone)]
pub enum Quantity {
    Plain(Real),
    /// The square root of a number that is not negative.
    RootOf(Real),
    Angle(Degrees),
}

use Quantity::{Angle, Plain, RootOf};

impl Quantity {
    /// The value, exact wherever it can be.
    pub fn real(&self, k: &Kernel) -> Result<Real, Diagnostic> {
        match self {
            Plain(real) => Ok(real.clone()),
            RootOf(square) => k.sqrt(square),
            Angle(degrees) => degrees.real(k),
        }
    }

    /// The same value as [`Self::real`], without proving anything about an angle.
    pub fn estimate(&self, k: &Kernel) -> Result<Real, Diagnostic> {
        match self {
            Angle(degrees) => Ok(degrees.estimate()),
            _ => self.real(k),
        }
    }

    pub fn sign(&self, k: &Kernel) -> Result<Sign, Diagnostic> {
        match self {
            Plain(real) | RootOf(real) => k.sign(real),
            Angle(degrees) => degrees.sign(k),
        }
    }

    pub fn compare(&self, other: &Self, k: &Kernel) -> Result<Ordering, Diagnostic> {
        match self.squares(other, k)? {
            Some((a, b)) => k.compare(&a, &b),
            None => self.clone().plus(other.clone().negated(k)?, k)?.sign(k).map(Ordering::from),
        }
    }

    pub fn negated(self, k: &Kernel) -> Result<Self, Diagnostic> {
        Ok(match self {
            Angle(degrees) => Angle(degrees.scaled(&Real::from(-1))),
            _ => Plain(-self.real(k)?),
        })
    }

    pub fn abs(self, k: &Kernel) -> Result<Self, Diagnostic> {
        match self {
            Plain(real) => k.abs(&real).map(Plain),
            Angle(_) if self.sign(k)?.is_negative() => self.negated(k),
            _ => Ok(self),
        }
    }

    pub fn plus(self, other: Self, k: &Kernel) -> Result<Self, Diagnostic> {
        Ok(match (self, other) {
            (Angle(a), Angle(b)) => Angle(a.plus(&b)),
            (Angle(a), b) | (b, Angle(a)) => Angle(a.plus(&Degrees::constant(b.real(k)?))),
            (a, b) => Plain(a.real(k)? + b.real(k)?),
        })
    }

    pub fn times(self, other: Self, k: &Kernel) -> Result<Self, Diagnostic> {
        if let Some((a, b)) = self.squares(&other, k)? {
            return Ok(RootOf(a * b));
        }
        Ok(match (self, other) {
            (Angle(a), Plain(b)) | (Plain(b), Angle(a)) => Angle(a.scaled(&b)),
            (a, b) => Plain(a.real(k)? * b.real(k)?),
        })
    }

    /// The divisor must not be zero.
    pub fn over(self, other: Self, k: &Kernel) -> Result<Self, Diagnostic> {
        if let Some((a, b)) = self.squares(&other, k)? {
            return k.divide(&a, &b).map(RootOf);
        }
        Ok(match (self, other) {
            (Angle(a), Plain(b)) => Angle(a.scaled(&k.divide(&Real::ONE, &b)?)),
            (Angle(a), Angle(b)) => Plain(a.ratio(&b, k)?),
            (a, b) => Plain(k.divide(&a.real(k)?, &b.real(k)?)?),
        })
    }

    pub fn power(self, exponent: i64, k: &Kernel) -> Result<Self, Diagnostic> {
        match self {
            RootOf(square) if exponent % 2 == 0 => k.power(&square, exponent / 2).map(Plain),
            RootOf(square) => k.power(&square, exponent).map(RootOf),
            _ => k.power(&self.real(k)?, exponent).map(Plain),
        }
    }

    /// Both squares, if that spares a square root and neither number can be negative.
    fn squares(&self, other: &Self, k: &Kernel) -> Result<Option<(Real, Real)>, Diagnostic> {
        let positive = |x| evident_sign(x, k).map(|sign| sign == Some(Sign::Positive));
        Ok(match (self, other) {
            (RootOf(a), RootOf(b)) => Some((a.clone(), b.clone())),
            // The root of a fraction is cheap, and that of a long number's square is not.
            (RootOf(a), Plain(b)) | (Plain(b), RootOf(a))
                if a.is_fraction() && !b.is_fraction() =>
            {
                None
            }
            (RootOf(a), Plain(b)) if positive(b)? => Some((a.clone(), b.square())),
            (Plain(a), RootOf(b)) if positive(a)? => Some((a.square(), b.clone())),
            _ => None,
        })
    }
}
