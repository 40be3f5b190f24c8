//! The value of a form: its interval, its ball, and its sign.

use super::Exact;
use super::form::{Form, Surd};
use super::generator::{Generator, field_of};
use super::optional::if_affordable;
use crate::number::Sign;
use crate::number::ball::Ball;
use crate::number::interval::Interval;
use crate::number::work::{Try, WORD_BITS, Work, product_cost};

impl Form {
    pub fn interval(&self) -> Interval {
        match self {
            Form::Integer(integer) => Interval::of_integer(integer),
            Form::Surd(surd) => surd.a.interval() + surd.b.interval() * surd.g.interval,
        }
    }

    fn ball(&self, precision: u32, work: &mut Work) -> Try<Ball> {
        let surd = match self {
            Form::Integer(integer) => return Ok(Ball::of_integer(integer.clone(), precision)),
            Form::Surd(surd) => surd,
        };
        let (b, g) = (surd.b.ball(precision, work)?, surd.g.ball(precision, work)?);
        work.spend(3 + product_cost(b.words(), g.words()))?;
        Ok(b.mul(&g, precision).add(&surd.a.ball(precision, work)?, precision))
    }

    /// Long leaves usually cancel, so their length is added to the precision asked for.
    fn working_precision(&self, precision: u32) -> u32 {
        match self {
            Form::Integer(_) => precision,
            Form::Surd(_) => {
                (precision + self.size().longest as u32 * WORD_BITS).next_multiple_of(256)
            }
        }
    }

    /// The true sign, also where generators are not independent.
    pub fn sign(&self, work: &mut Work) -> Try<Sign> {
        let surd = match self {
            Form::Integer(integer) => return Ok(Sign::of(integer)),
            Form::Surd(surd) => surd,
        };
        if let Some(sign) = self.interval().sign() {
            return Ok(sign);
        }
        let precision = self.working_precision(64);
        for precision in [precision, 4 * precision] {
            if let Some(sign) = self.ball(precision, work)?.sign() {
                return Ok(sign);
            }
        }
        surd.sign_by_norm(work)
    }
}

impl Surd {
    /// Where `a` and `b·g` pull apart, the norm `a² − (b·g)²` says which is the larger.
    fn sign_by_norm(&self, work: &mut Work) -> Try<Sign> {
        let (a, b) = (self.a.sign(work)?, self.b.sign(work)?);
        if !(a * b).is_negative() {
            return Ok(if a.is_zero() { b } else { a });
        }
        let norm = self.norm(work)?.split_content(work)?.1.sign(work)?;
        if norm.is_zero() && self.g.relation.get().is_none() {
            let (above, below) = (Exact::from(self.a.clone().negated()), self.b.clone().into());
            let divide = |work: &mut Work| above.div(&below, work);
            if let Some(value) = if_affordable(&self.b, &field_of(&self.b), work, divide)? {
                self.g.relation.get_or_init(|| value);
            }
        }
        Ok(a * norm)
    }
}

impl Generator {
    fn ball(&self, precision: u32, work: &mut Work) -> Try<Ball> {
        if let Some((ball, reached)) = &*self.ball.borrow()
            && *reached >= precision
        {
            return Ok(ball.clone().rounded(precision));
        }
        let radicand = self.radicand.ball(precision, work)?;
        let words = u64::from(precision / WORD_BITS);
        work.spend(4 * product_cost(words, words))?;
        let ball = radicand.sqrt(precision);
        self.ball.replace(Some((ball.clone(), precision)));
        Ok(ball)
    }
}

impl Exact {
    pub fn interval(&self) -> Interval {
        self.numerator.interval() / Interval::of_integer(&self.denominator)
    }

    pub fn ball(&self, precision: u32, work: &mut Work) -> Try<Option<Ball>> {
        let numerator = self.numerator.ball(self.numerator.working_precision(precision), work)?;
        if self.denominator.is_one() {
            return Ok(Some(numerator.rounded(precision)));
        }
        let denominator = Ball::of_integer(self.denominator.clone(), precision);
        work.spend(2 * product_cost(u64::from(precision / WORD_BITS), denominator.words()))?;
        Ok(numerator.div(&denominator, precision))
    }

    pub fn sign(&self, work: &mut Work) -> Try<Sign> {
        self.numerator.sign(work)
    }

    /// The sign, where the way that the number is written shows it.
    pub fn evident_sign(&self) -> Option<Sign> {
        self.as_fraction().map(|(numerator, _)| Sign::of(numerator))
    }
}
