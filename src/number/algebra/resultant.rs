//! Equations in two variables, and the equation of a curve that is given by a parameter.

use super::{Algebra, Polynomial};
use crate::number::Real;
use crate::number::work::Try;

/// The polynomial `Σ rows[j](u) · v^j`, which is zero on a curve.
#[derive(Clone, Debug)]
pub(crate) struct Equation {
    pub rows: Vec<Polynomial>,
}

impl Equation {
    /// The derivative by `v`. It is zero wherever the curve is singular.
    pub fn slope(&self) -> Equation {
        Equation {
            rows: self
                .rows
                .iter()
                .zip(0_i64..)
                .skip(1)
                .map(|(row, j)| row * &Real::from(j))
                .collect(),
        }
    }

    pub fn at(&self, u: &Real, v: &Real) -> Real {
        self.rows.iter().rev().fold(Real::ZERO, |sum, row| sum * v + row.at(u))
    }
}

impl Algebra<'_> {
    /// The equation's value at `(u(t), v(t))`, trimmed.
    pub fn substitute(
        &mut self,
        equation: &Equation,
        u: &Polynomial,
        v: &Polynomial,
    ) -> Try<Polynomial> {
        let mut sum = Polynomial::default();
        for row in equation.rows.iter().rev() {
            sum = &self.product(&sum, v)? + &self.composition(row, u)?;
        }
        self.trimmed(sum)
    }

    /// The resultant `Π (v − V(s))`, over the complex `s` with `U(s) = u`. It holds at the points
    /// of the curve `(U(s), V(s))`, also at those that only a complex `s` reaches.
    ///
    /// `U` must be trimmed and not constant. Newton's identities give the power sums of the `s`,
    /// hence those of the `V(s)`, hence the product's coefficients, with no division but by
    /// integers and the leading coefficient.
    pub fn implicit(&mut self, u: &Polynomial, v: &Polynomial) -> Try<Equation> {
        let n = u.degree();
        let whole = |k: usize| Real::from(k as i64);
        // `(U(s) − u) / leading`, highest power first, each coefficient a polynomial in u.
        let mut monic: Vec<_> =
            u.monic().coefficients().iter().rev().cloned().map(Polynomial::constant).collect();
        monic[n] = &monic[n] - &(&Polynomial::variable() * &(Real::ONE / u.leading()));

        let mut of_parameters = vec![Polynomial::constant(whole(n))];
        for j in 1..=n * v.degree() {
            let mut sum = monic.get(j).map_or_else(Polynomial::default, |a| a * &-whole(j));
            for i in 1..=n.min(j - 1) {
                sum = &sum - &self.product(&monic[i], &of_parameters[j - i])?;
            }
            of_parameters.push(sum);
        }

        let one = Polynomial::constant(Real::ONE);
        let (mut power, mut of_values, mut rows) = (one.clone(), Vec::new(), vec![one]);
        for k in 1..=n {
            power = self.product(&power, v)?;
            let mut trace = Polynomial::default();
            for (coefficient, sum) in power.coefficients().iter().zip(&of_parameters) {
                self.charge(2 * sum.coefficients().len())?;
                trace = &trace + &(sum * coefficient);
            }
            of_values.push(trace);
            let mut row = Polynomial::default();
            for (earlier, trace) in rows.iter().rev().zip(&of_values) {
                row = &row - &self.product(earlier, trace)?;
            }
            rows.push(&row * &(Real::ONE / whole(k)));
        }
        rows.reverse();
        Ok(Equation { rows })
    }
}
