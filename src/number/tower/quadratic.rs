//! Arithmetic in machine words for the commonest irrational numbers: those with one square root,
//! of an integer. It gives the forms that [`Exact`] would, without the ones in between.

use std::cell::OnceCell;
use std::rc::Rc;

use super::Exact;
use super::form::Form;
use super::generator::Generator;
use crate::number::interval::Interval;
use crate::number::ratio::{Ratio, common_factor, exact_quotient};

/// `(a + b·g) / denominator`, in any terms. Operations give `None` where a word overflows, or
/// where the operands have different roots. They are always inlined, which keeps the words in registers.
#[derive(Clone, Copy)]
pub struct Quadratic<'a> {
    a: i64,
    b: i64,
    /// Positive.
    denominator: i64,
    /// `g` and `g²`. If there are none, `b` is zero.
    root: Option<(&'a Rc<Generator>, i64)>,
}

impl<'a> Quadratic<'a> {
    #[inline(always)]
    pub fn of(exact: &'a Exact) -> Option<Self> {
        let word = |form: &Form| match form {
            Form::Integer(integer) => i64::try_from(integer).ok(),
            Form::Surd(_) => None,
        };
        let Form::Surd(surd) = &exact.numerator else { return None };
        let square = word(&surd.g.radicand)?;
        Some(Quadratic {
            a: word(&surd.a)?,
            b: word(&surd.b)?,
            denominator: i64::try_from(&exact.denominator).ok()?,
            root: Some((&surd.g, square)),
        })
    }

    /// Whether one root, or none, serves for both.
    #[inline]
    fn shares_root_with(&self, other: &Quadratic) -> bool {
        match (&self.root, &other.root) {
            (Some((mine, _)), Some((theirs, _))) => Rc::ptr_eq(mine, theirs),
            _ => true,
        }
    }

    #[inline(always)]
    pub fn add(self, other: Self) -> Option<Self> {
        self.shares_root_with(&other).then_some(())?;
        let (p, q) = (self.denominator, other.denominator);
        Some(Quadratic {
            a: sum_of_products([self.a, q], [other.a, p])?,
            b: sum_of_products([self.b, q], [other.b, p])?,
            denominator: p.checked_mul(q)?,
            root: self.root.or(other.root),
        })
    }

    #[inline(always)]
    pub fn sub(self, other: Self) -> Option<Self> {
        self.add(Quadratic { a: other.a.checked_neg()?, b: other.b.checked_neg()?, ..other })
    }

    #[inline(always)]
    pub fn mul(self, other: Self) -> Option<Self> {
        self.shares_root_with(&other).then_some(())?;
        Some(Quadratic {
            a: sum_of_products([self.a, other.a], [self.b_times_square()?, other.b])?,
            b: sum_of_products([self.a, other.b], [self.b, other.a])?,
            denominator: self.denominator.checked_mul(other.denominator)?,
            root: self.root.or(other.root),
        })
    }

    /// `1/(a + b·g) = (a − b·g)/(a² − b²·g²)`
    #[inline(always)]
    pub fn div(self, other: Self) -> Option<Self> {
        let minus_b = other.b.checked_neg()?;
        let norm = sum_of_products([other.a, other.a], [other.b_times_square()?, minus_b])?;
        let scale = other.denominator * norm.signum();
        self.mul(Quadratic {
            a: other.a.checked_mul(scale)?,
            b: minus_b.checked_mul(scale)?,
            denominator: norm.checked_abs().filter(|&norm| norm != 0)?,
            root: other.root,
        })
    }

    #[inline]
    fn b_times_square(&self) -> Option<i64> {
        self.root.as_ref().map_or(Some(0), |(_, square)| self.b.checked_mul(*square))
    }

    /// In lowest terms. It is a fraction if the root has cancelled.
    #[inline(always)]
    pub fn reduced(self) -> Result<Words, Ratio> {
        let Quadratic { mut a, mut b, mut denominator, root } = self;
        let Some((g, square)) = root.filter(|_| b != 0) else {
            return Err(Ratio::in_lowest_terms(a, denominator));
        };
        let common = common_factor(a, common_factor(b, denominator));
        if common != 1 {
            (a, b) = (exact_quotient(a, common), exact_quotient(b, common));
            denominator = exact_quotient(denominator, common);
        }
        Ok(Words { a, b, denominator, g: Rc::clone(g), square, exact: OnceCell::new() })
    }
}

#[inline]
fn sum_of_products([a, b]: [i64; 2], [c, d]: [i64; 2]) -> Option<i64> {
    a.checked_mul(b)?.checked_add(c.checked_mul(d)?)
}

impl From<Ratio> for Quadratic<'_> {
    #[inline]
    fn from(ratio: Ratio) -> Self {
        let (a, denominator) = ratio.parts();
        Quadratic { a, b: 0, denominator, root: None }
    }
}

/// An irrational [`Quadratic`] in lowest terms, as a node keeps it. Most never need their form.
pub struct Words {
    a: i64,
    b: i64,
    denominator: i64,
    g: Rc<Generator>,
    square: i64,
    exact: OnceCell<Box<Exact>>,
}

impl Words {
    #[inline(always)]
    pub fn quadratic(&self) -> Quadratic<'_> {
        let &Words { a, b, denominator, square, .. } = self;
        Quadratic { a, b, denominator, root: Some((&self.g, square)) }
    }

    pub fn exact(&self) -> &Exact {
        self.exact.get_or_init(|| {
            let [a, b] = [self.a, self.b].map(|it| Form::Integer(it.into()));
            let numerator = Form::surd(a, b, &self.g);
            Box::new(Exact { denominator: self.denominator.into(), ..numerator.into() })
        })
    }

    pub fn interval(&self) -> Interval {
        let of = |integer: i64| Interval::around(integer as f64);
        (of(self.a) + of(self.b) * self.g.interval) / of(self.denominator)
    }
}
