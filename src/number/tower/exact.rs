//! A form over one denominator.

use std::rc::Rc;

use dashu_base::{BitTest, Gcd, Signed, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::form::{Form, Size};
use super::generator::Generator;
use crate::host::limit::INTEGER_BITS;
use crate::number::ratio::Ratio;
use crate::number::work::{Stop, Try, WORD_BITS, Work, product_cost, words};

/// The most generators on one path through a form, which bounds every recursion over forms.
const TALLEST: u32 = 200;

/// In lowest terms, with a positive denominator.
#[derive(Clone)]
pub struct Exact {
    pub(super) numerator: Form,
    pub(super) denominator: IBig,
    pub(super) size: Size,
}

impl Exact {
    pub fn integer(integer: impl Into<IBig>) -> Exact {
        Exact::from(Form::Integer(integer.into()))
    }

    /// `denominator` must not be zero.
    pub fn fraction(numerator: IBig, denominator: IBig) -> Exact {
        let numerator = Form::Integer(numerator);
        Exact::reduced(numerator.size(), numerator, denominator)
    }

    pub(super) fn generator(generator: &Rc<Generator>) -> Exact {
        Exact::from(Form::generator(generator))
    }

    fn reduced(size: Size, numerator: Form, denominator: IBig) -> Exact {
        let numerator = if denominator.is_negative() { numerator.negated() } else { numerator };
        let denominator = denominator.unsigned_abs();
        let common = numerator.gcd_with(denominator.clone());
        if common.is_one() {
            return Exact { size, numerator, denominator: denominator.into() };
        }
        let numerator = numerator.divided(&common);
        Exact { size: numerator.size(), numerator, denominator: (denominator / common).into() }
    }

    /// Reduces, unless the result would be too large to work with. `denominator` must not be zero.
    pub(super) fn new(numerator: Form, denominator: IBig, work: &mut Work) -> Try<Exact> {
        let size = numerator.size();
        let longest = size.longest.max(words(&denominator));
        if size.height > TALLEST || longest > INTEGER_BITS.most as u64 / u64::from(WORD_BITS) {
            return Err(Stop::NoMethod);
        }
        // A gcd is quadratic at every length.
        work.spend(1 + size.words / 2 + size.longest * words(&denominator) / 8)?;
        Ok(Exact::reduced(size, numerator, denominator))
    }

    /// Its length in machine words.
    pub fn weight(&self) -> u64 {
        self.size.words + words(&self.denominator)
    }

    /// For a fraction, how many bits each further power adds at least; otherwise 0.
    pub fn height_in_bits(&self) -> u64 {
        self.as_fraction().map_or(0, |(n, d)| n.bit_len().max(d.bit_len()) as u64 - 1)
    }

    pub fn as_fraction(&self) -> Option<(&IBig, &UBig)> {
        match &self.numerator {
            Form::Integer(numerator) => Some((numerator, self.denominator.as_ubig()?)),
            Form::Surd(_) => None,
        }
    }

    /// The numerator and the denominator.
    pub fn over_denominator(&self) -> (Exact, Exact) {
        (self.numerator.clone().into(), Exact::integer(self.denominator.clone()))
    }

    pub fn as_ratio(&self) -> Option<Ratio> {
        let (numerator, denominator) = self.as_fraction()?;
        Ratio::new(i64::try_from(numerator).ok()?.into(), i64::try_from(denominator).ok()?.into())
    }

    pub fn negated(&self) -> Exact {
        let numerator = self.numerator.clone().negated();
        Exact { numerator, denominator: self.denominator.clone(), size: self.size }
    }

    pub fn add(&self, other: &Exact, work: &mut Work) -> Try<Exact> {
        self.combine(other, Form::plus, work)
    }

    pub fn sub(&self, other: &Exact, work: &mut Work) -> Try<Exact> {
        self.combine(other, Form::minus, work)
    }

    fn combine(&self, other: &Exact, sum: fn(Form, &Form) -> Form, work: &mut Work) -> Try<Exact> {
        let (p, q) = (&self.denominator, &other.denominator);
        if p == q {
            return Exact::new(sum(self.numerator.clone(), &other.numerator), p.clone(), work);
        }
        work.spend(product_cost(self.weight(), words(q)) + product_cost(other.weight(), words(p)))?;
        let common = IBig::from(p.gcd(q));
        let (mine, theirs) = (q / &common, p / &common);
        Exact::new(
            sum(self.numerator.scaled(&mine), &other.numerator.scaled(&theirs)),
            p * mine,
            work,
        )
    }

    pub fn mul(&self, other: &Exact, work: &mut Work) -> Try<Exact> {
        let numerator = self.numerator.times(&other.numerator, work)?;
        Exact::new(numerator, &self.denominator * &other.denominator, work)
    }

    /// The same number without the generators that have turned out to be redundant.
    pub fn simplified(&self, work: &mut Work) -> Try<Exact> {
        fn substitute(form: &Form, work: &mut Work) -> Try<Exact> {
            let Form::Surd(surd) = form else { return Ok(form.clone().into()) };
            let root = match surd.g.relation.get() {
                Some(value) => value.simplified(work)?,
                None => Exact::generator(&surd.g),
            };
            substitute(&surd.b, work)?.mul(&root, work)?.add(&substitute(&surd.a, work)?, work)
        }
        let mut redundant = false;
        self.numerator.for_each_generator(&mut |g| redundant |= g.relation.get().is_some());
        if !redundant {
            return Ok(self.clone());
        }
        let value = substitute(&self.numerator, work)?;
        Exact::new(value.numerator, value.denominator * &self.denominator, work)
    }
}

impl PartialEq for Exact {
    /// Whether the two are written alike. Numbers that are not can still be equal.
    fn eq(&self, other: &Exact) -> bool {
        self.denominator == other.denominator && self.numerator == other.numerator
    }
}

impl From<Form> for Exact {
    fn from(numerator: Form) -> Exact {
        Exact { size: numerator.size(), numerator, denominator: IBig::ONE }
    }
}

impl From<Ratio> for Exact {
    fn from(ratio: Ratio) -> Exact {
        let (numerator, denominator) = ratio.parts();
        Exact { denominator: denominator.into(), ..Exact::integer(numerator) }
    }
}
