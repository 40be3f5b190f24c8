//! Integer forms, and their ring operations.
//!
//! In `a + b·g`, both `a` and `b` use only generators older than `g`, and `b` is not the integer
//! zero. So unused generators take no room in a form. Parts are shared, and changed in
//! place when they are not.

use std::cmp::Ordering;
use std::mem::take;
use std::rc::Rc;

use dashu_base::{Gcd, PowerOfTwo, Sign as Direction, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::dense;
use super::generator::Generator;
use crate::number::work::{Stop, Try, Work, product_cost, words};

/// The deepest that a product may recurse, which keeps it well inside the native stack.
const DEEPEST_PRODUCT: u32 = 300;

#[derive(Clone)]
pub enum Form {
    Integer(IBig),
    Surd(Rc<Surd>),
}

/// `a + b·g`.
#[derive(Clone)]
pub struct Surd {
    pub a: Form,
    pub b: Form,
    pub g: Rc<Generator>,
}

/// How large a form is.
#[derive(Clone, Copy, Default)]
pub struct Size {
    /// Machine words in all leaves.
    pub words: u64,
    /// Machine words in the longest leaf.
    pub longest: u64,
    pub height: u32,
}

impl Default for Form {
    fn default() -> Form {
        Form::ZERO
    }
}

impl Form {
    pub const ZERO: Form = Form::Integer(IBig::ZERO);
    pub const ONE: Form = Form::Integer(IBig::ONE);

    #[inline]
    pub fn surd(a: Form, b: Form, g: &Rc<Generator>) -> Form {
        if b.is_zero() { a } else { Form::Surd(Rc::new(Surd { a, b, g: Rc::clone(g) })) }
    }

    pub fn generator(g: &Rc<Generator>) -> Form {
        Form::surd(Form::ZERO, Form::ONE, g)
    }

    /// Whether this is the integer zero. Other forms can have the value zero too.
    pub fn is_zero(&self) -> bool {
        matches!(self, Form::Integer(integer) if integer.is_zero())
    }

    pub fn level(&self) -> u64 {
        match self {
            Form::Integer(_) => 0,
            Form::Surd(surd) => surd.g.level,
        }
    }

    pub fn size(&self) -> Size {
        match self {
            Form::Integer(integer) => {
                Size { words: words(integer), longest: words(integer), height: 0 }
            }
            Form::Surd(surd) => {
                let (a, b) = (surd.a.size(), surd.b.size());
                let height = a.height.max(b.height) + 1;
                Size { words: a.words + b.words, longest: a.longest.max(b.longest), height }
            }
        }
    }

    pub fn for_each_generator(&self, visit: &mut impl FnMut(&Rc<Generator>)) {
        if let Form::Surd(surd) = self {
            visit(&surd.g);
            surd.a.for_each_generator(visit);
            surd.b.for_each_generator(visit);
        }
    }

    /// `change` must keep zero at zero, and other integers away from it.
    fn change_leaves(&mut self, change: &impl Fn(&mut IBig)) {
        match self {
            Form::Integer(integer) => change(integer),
            Form::Surd(surd) => {
                let surd = Rc::make_mut(surd);
                surd.a.change_leaves(change);
                surd.b.change_leaves(change);
            }
        }
    }

    pub fn negated(mut self) -> Form {
        self.change_leaves(&|leaf| *leaf = -take(leaf));
        self
    }

    pub fn scaled(&self, factor: &IBig) -> Form {
        match self {
            _ if factor.is_one() => self.clone(),
            Form::Integer(integer) => Form::Integer(integer * factor),
            Form::Surd(surd) => Form::surd(surd.a.scaled(factor), surd.b.scaled(factor), &surd.g),
        }
    }

    /// `divisor` must divide every leaf.
    pub fn divided(mut self, divisor: &UBig) -> Form {
        match divisor.trailing_zeros().filter(|_| divisor.is_power_of_two()) {
            Some(0) => {}
            Some(bits) => self.change_leaves(&|leaf| *leaf >>= bits),
            None => self.change_leaves(&|leaf| *leaf /= divisor.as_ibig()),
        }
        self
    }

    /// The greatest common divisor of `start` and all leaves.
    pub fn gcd_with(&self, mut start: UBig) -> UBig {
        self.narrow_divisor(&mut start);
        start
    }

    fn narrow_divisor(&self, common: &mut UBig) {
        match self {
            _ if common.is_one() => {}
            Form::Surd(surd) => {
                surd.a.narrow_divisor(common);
                surd.b.narrow_divisor(common);
            }
            Form::Integer(leaf) => match leaf.trailing_zeros() {
                None => {}
                Some(_) if common.is_zero() => *common = leaf.unsigned_abs(),
                // Halving is the commonest division in a construction.
                Some(bits) if common.is_power_of_two() => {
                    *common = UBig::ONE << bits.min(common.trailing_zeros().unwrap_or(0));
                }
                // After the first few leaves, it usually divides the rest.
                Some(_) => {
                    let rest = leaf % common.as_ibig();
                    if !rest.is_zero() {
                        *common = rest.gcd(common.as_ibig());
                    }
                }
            },
        }
    }

    /// A positive integer and a form whose leaves have no common factor, with this product.
    pub fn split_content(self, work: &mut Work) -> Try<(UBig, Form)> {
        let size = self.size();
        work.spend(size.words + 4 * product_cost(size.longest, size.longest))?;
        let content = self.gcd_with(UBig::ZERO).max(UBig::ONE);
        let primitive = self.divided(&content);
        Ok((content, primitive))
    }

    pub fn plus(mut self, other: &Form) -> Form {
        self.accumulate(other, Direction::Positive);
        self
    }

    pub fn minus(mut self, other: &Form) -> Form {
        self.accumulate(other, Direction::Negative);
        self
    }

    fn accumulate(&mut self, other: &Form, direction: Direction) {
        let level = self.level();
        match (&mut *self, other) {
            _ if other.is_zero() => {}
            (Form::Integer(sum), Form::Integer(term)) => match direction {
                Direction::Positive => *sum += term,
                Direction::Negative => *sum -= term,
            },
            (Form::Surd(sum), Form::Surd(term)) if level == term.g.level => {
                let sum = Rc::make_mut(sum);
                sum.a.accumulate(&term.a, direction);
                sum.b.accumulate(&term.b, direction);
                if sum.b.is_zero() {
                    *self = take(&mut sum.a);
                }
            }
            (_, Form::Surd(term)) if level < term.g.level => {
                self.accumulate(&term.a, direction);
                let b = match direction {
                    Direction::Positive => term.b.clone(),
                    Direction::Negative => term.b.clone().negated(),
                };
                *self = Form::surd(take(self), b, &term.g);
            }
            (Form::Surd(sum), _) => Rc::make_mut(sum).a.accumulate(other, direction),
            (Form::Integer(_), Form::Surd(_)) => unreachable!("a surd's level is above zero"),
        }
    }

    pub fn times(&self, other: &Form, work: &mut Work) -> Try<Form> {
        dense::product(self, other, work)?.map_or_else(|| self.product(other, work, 0), Ok)
    }

    pub(super) fn product(&self, other: &Form, work: &mut Work, depth: u32) -> Try<Form> {
        let (surd, factor) = match (self, other) {
            _ if self.is_zero() || other.is_zero() => return Ok(Form::ZERO),
            (Form::Integer(x), Form::Integer(y)) => {
                work.spend(product_cost(words(x), words(y)))?;
                return Ok(Form::Integer(x * y));
            }
            _ if depth > DEEPEST_PRODUCT => return Err(Stop::NoMethod),
            (Form::Surd(x), Form::Surd(y)) => match x.g.level.cmp(&y.g.level) {
                Ordering::Equal => return x.product(y, work, depth + 1),
                Ordering::Greater => (x, other),
                Ordering::Less => (y, self),
            },
            (Form::Surd(surd), factor) | (factor, Form::Surd(surd)) => (surd, factor),
        };
        let a = surd.a.product(factor, work, depth + 1)?;
        let b = surd.b.product(factor, work, depth + 1)?;
        Ok(Form::surd(a, b, &surd.g))
    }

    /// Integers `(p, q)` with `self / other = p / q`, if the two are proportional leaf by leaf.
    pub fn ratio_to<'a>(&'a self, other: &'a Form) -> Option<(&'a IBig, &'a IBig)> {
        fn proportional(x: &Form, y: &Form, p: &IBig, q: &IBig) -> bool {
            match (x, y) {
                (Form::Integer(x), Form::Integer(y)) => x * q == y * p,
                (Form::Surd(x), Form::Surd(y)) if x.g.level == y.g.level => {
                    proportional(&x.a, &y.a, p, q) && proportional(&x.b, &y.b, p, q)
                }
                _ => false,
            }
        }
        let (p, q) = (self.leading_leaf(), other.leading_leaf());
        (!q.is_zero() && proportional(self, other, p, q)).then_some((p, q))
    }

    fn leading_leaf(&self) -> &IBig {
        match self {
            Form::Integer(integer) => integer,
            Form::Surd(surd) => surd.b.leading_leaf(),
        }
    }
}

impl PartialEq for Form {
    /// Whether the two are written alike. Forms that differ can still have one value.
    fn eq(&self, other: &Form) -> bool {
        match (self, other) {
            (Form::Integer(x), Form::Integer(y)) => x == y,
            (Form::Surd(x), Form::Surd(y)) => x.g.level == y.g.level && x.a == y.a && x.b == y.b,
            _ => false,
        }
    }
}

impl Surd {
    /// `(a + b·g)(c + d·g) = (ac + bd·g²) + (ad + bc)·g`
    fn product(&self, other: &Surd, work: &mut Work, depth: u32) -> Try<Form> {
        let (Surd { a, b, g }, Surd { a: c, b: d, .. }) = (self, other);
        let ac = a.product(c, work, depth)?;
        let bd = b.product(d, work, depth)?;
        // Karatsuba's three products beat four only where adding the halves does not make them
        // denser, and where a product costs more than three sums.
        let alike = |x: &Form, y: &Form| x.level() == y.level() && x.level() > 0;
        let mixed = if alike(a, b) && alike(c, d) {
            a.clone().plus(b).product(&c.clone().plus(d), work, depth)?.minus(&ac).minus(&bd)
        } else {
            a.product(d, work, depth)?.plus(&b.product(c, work, depth)?)
        };
        Ok(Form::surd(bd.product(&g.radicand, work, depth)?.plus(&ac), mixed, g))
    }

    /// `a − b·g`
    pub fn conjugate(&self) -> Form {
        Form::surd(self.a.clone(), self.b.clone().negated(), &self.g)
    }

    /// `a² − b²·g²`: the product with the conjugate, which is free of `g`.
    pub fn norm(&self, work: &mut Work) -> Try<Form> {
        let Surd { a, b, g } = self;
        Ok(a.times(a, work)?.minus(&b.times(b, work)?.times(&g.radicand, work)?))
    }
}
