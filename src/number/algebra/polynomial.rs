//! Polynomials in one variable, with real coefficients.

use std::ops::{Add, Mul, Sub};

use super::Algebra;
use crate::number::Real;
use crate::number::work::Try;

/// The coefficients, lowest power first. The last may be zero without looking so, until
/// [`Algebra::trimmed`] has seen it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Polynomial(Vec<Real>);

impl Polynomial {
    pub fn new(mut coefficients: Vec<Real>) -> Polynomial {
        while coefficients.pop_if(|last| last.is(&Real::ZERO)).is_some() {}
        Polynomial(coefficients)
    }

    pub fn constant(value: Real) -> Polynomial {
        Polynomial::new(vec![value])
    }

    /// `t − root`.
    pub fn vanishing_at(root: &Real) -> Polynomial {
        Polynomial(vec![-root, Real::ONE])
    }

    /// `t`.
    pub fn variable() -> Polynomial {
        Polynomial::vanishing_at(&Real::ZERO)
    }

    pub fn coefficients(&self) -> &[Real] {
        &self.0
    }

    pub fn into_coefficients(self) -> Vec<Real> {
        self.0
    }

    pub fn coefficient(&self, power: usize) -> Real {
        self.0.get(power).cloned().unwrap_or(Real::ZERO)
    }

    pub fn leading(&self) -> Real {
        self.coefficient(self.degree())
    }

    /// Zero for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn at(&self, t: &Real) -> Real {
        self.0.iter().rev().fold(Real::ZERO, |sum, coefficient| sum * t + coefficient)
    }

    pub fn derivative(&self) -> Polynomial {
        Polynomial::new(
            self.0.iter().zip(0_i64..).skip(1).map(|(c, power)| c * Real::from(power)).collect(),
        )
    }

    /// For a trimmed polynomial.
    pub fn monic(&self) -> Polynomial {
        let leading = self.leading();
        Polynomial(self.0.iter().map(|coefficient| coefficient / &leading).collect())
    }

    fn zip(&self, other: &Polynomial, combine: fn(Real, Real) -> Real) -> Polynomial {
        let powers = 0..self.0.len().max(other.0.len());
        Polynomial::new(
            powers.map(|i| combine(self.coefficient(i), other.coefficient(i))).collect(),
        )
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;

    fn add(self, other: &Polynomial) -> Polynomial {
        self.zip(other, Real::add)
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;

    fn sub(self, other: &Polynomial) -> Polynomial {
        self.zip(other, Real::sub)
    }
}

impl Mul<&Real> for &Polynomial {
    type Output = Polynomial;

    fn mul(self, factor: &Real) -> Polynomial {
        Polynomial::new(self.0.iter().map(|coefficient| coefficient * factor).collect())
    }
}

impl Algebra<'_> {
    /// Without the leading coefficients that are zero, so that its degree is true.
    pub fn trimmed(&mut self, mut p: Polynomial) -> Try<Polynomial> {
        while let Some(last) = p.0.last()
            && self.sign(last)?.is_zero()
        {
            p.0.pop();
        }
        Ok(p)
    }

    pub fn product(&mut self, p: &Polynomial, q: &Polynomial) -> Try<Polynomial> {
        let mut sums = vec![Real::ZERO; p.0.len() + q.0.len()];
        for (shift, factor) in p.0.iter().enumerate() {
            self.charge(2 * q.0.len())?;
            for (sum, coefficient) in sums[shift..].iter_mut().zip(&q.0) {
                *sum = &*sum + factor * coefficient;
            }
        }
        Ok(Polynomial::new(sums))
    }

    /// `outer(inner(t))`.
    pub fn composition(&mut self, outer: &Polynomial, inner: &Polynomial) -> Try<Polynomial> {
        outer.0.iter().rev().try_fold(Polynomial::default(), |sum, coefficient| {
            Ok(&self.product(&sum, inner)? + &Polynomial::constant(coefficient.clone()))
        })
    }

    /// The quotient and the remainder. `divisor` must be trimmed, and not zero.
    pub fn divide(
        &mut self,
        p: &Polynomial,
        divisor: &Polynomial,
    ) -> Try<(Polynomial, Polynomial)> {
        let (degree, leading) = (divisor.degree(), divisor.leading());
        let (mut rest, mut quotient) = (p.0.clone(), Vec::new());
        while rest.len() > degree {
            self.charge(2 * degree + 1)?;
            let factor = rest.pop().unwrap_or(Real::ZERO) / &leading;
            let shift = rest.len() - degree;
            for (left, coefficient) in rest[shift..].iter_mut().zip(&divisor.0) {
                *left = &*left - &factor * coefficient;
            }
            quotient.push(factor);
        }
        quotient.reverse();
        Ok((Polynomial::new(quotient), Polynomial::new(rest)))
    }

    /// The trimmed polynomial of least degree with these values at these different places, by
    /// Newton's divided differences.
    pub fn interpolate(&mut self, places: &[Real], values: &[Real]) -> Try<Polynomial> {
        let mut differences = values.to_vec();
        for order in 1..places.len() {
            self.charge(3 * places.len())?;
            for i in (order..places.len()).rev() {
                differences[i] =
                    (&differences[i] - &differences[i - 1]) / (&places[i] - &places[i - order]);
            }
        }
        // The last difference that is not zero is the leading coefficient.
        let differences = self.trimmed(Polynomial::new(differences))?;
        differences.0.iter().zip(places).rev().try_fold(
            Polynomial::default(),
            |sum, (difference, place)| {
                Ok(&self.product(&sum, &Polynomial::vanishing_at(place))?
                    + &Polynomial::constant(difference.clone()))
            },
        )
    }

    /// The monic `h` for which `h^order` agrees with `p`, made monic, in as many leading terms as
    /// `h` has. `p` must be trimmed, and its degree a multiple of `order`.
    pub fn approximate_root(&mut self, p: &Polynomial, order: usize) -> Try<Polynomial> {
        // Miller's recurrence for a power of a series, on the coefficients in reverse.
        let series: Vec<Real> = p.monic().0.into_iter().rev().collect();
        let (order, mut root) = (order as i64, vec![Real::ONE]);
        for k in 1..=p.degree() as i64 / order {
            self.charge(3 * root.len())?;
            let terms = series[1..].iter().zip(root.iter().rev()).zip(1..);
            let weight = |j| Real::ratio(j - order * (k - j), order * k);
            root.push(terms.fold(Real::ZERO, |sum, ((f, g), j)| sum + weight(j) * f * g));
        }
        root.reverse();
        Ok(Polynomial(root))
    }

    /// The `outer` with `p = outer(inner(t))`, if there is one. `inner` must be trimmed, and not
    /// constant.
    pub fn outer_factor(&mut self, p: &Polynomial, inner: &Polynomial) -> Try<Option<Polynomial>> {
        let (mut rest, mut digits) = (p.clone(), Vec::new());
        while !rest.is_zero() {
            let (quotient, digit) = self.divide(&rest, inner)?;
            for coefficient in digit.0.iter().skip(1) {
                if !self.sign(coefficient)?.is_zero() {
                    return Ok(None);
                }
            }
            digits.push(digit.coefficient(0));
            rest = quotient;
        }
        Ok(Some(Polynomial::new(digits)))
    }
}
