//! Division in the tower.

use dashu_int::IBig;

use super::Exact;
use super::form::Form;
use super::generator::field_of;
use crate::number::work::{Stop, Try, Work};

impl Exact {
    /// Whether it has few terms in many roots of integers, so that its reciprocal has far more.
    pub fn is_wide_sum(&self) -> bool {
        let size = self.numerator.size();
        let height = u64::from(size.height);
        height >= 6
            && size.words <= 4 * height
            && field_of(&self.numerator).iter().all(|g| g.radicand.level() == 0)
    }

    /// Multiplies both sides by conjugates until the divisor is an integer.
    /// There is no method for a divisor whose value is zero.
    pub fn div(&self, divisor: &Exact, work: &mut Work) -> Try<Exact> {
        if let Some((p, q)) = self.numerator.ratio_to(&divisor.numerator) {
            work.spend(self.weight())?;
            return Exact::new(
                Form::Integer(p * &divisor.denominator),
                q * &self.denominator,
                work,
            );
        }
        // The quotient is `numerator / (rest · denominator)` throughout.
        let mut numerator = self.numerator.scaled(&divisor.denominator);
        let mut denominator = self.denominator.clone();
        let mut rest = divisor.numerator.clone();
        loop {
            let (content, primitive) = rest.split_content(work)?;
            denominator *= content;
            rest = match primitive {
                Form::Integer(unit) if unit.is_zero() => return Err(Stop::NoMethod),
                Form::Integer(unit) => return Exact::new(numerator, denominator * unit, work),
                Form::Surd(surd) if surd.a.is_zero() => {
                    numerator = numerator.times(&Form::generator(&surd.g), work)?;
                    surd.b.times(&surd.g.radicand, work)?
                }
                Form::Surd(surd) => {
                    let conjugate = surd.conjugate();
                    if conjugate.sign(work)?.is_zero() {
                        // Then b·g = a.
                        surd.a.scaled(&IBig::from(2))
                    } else {
                        numerator = numerator.times(&conjugate, work)?;
                        surd.norm(work)?
                    }
                }
            };
        }
    }
}
