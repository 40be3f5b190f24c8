//! Square roots in the tower: found among the generators that there are, or else added.
//!
//! Each needless generator multiplies the cost of all later products by three or four, which pays
//! for a thorough search. Whatever the search returns is a true root; what it misses costs only
//! time.

use std::collections::VecDeque;
use std::rc::Rc;

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::Exact;
use super::form::{Form, Surd};
use super::generator::{Generator, field_of};
use super::optional::if_affordable;
use super::rational_root::{RationalRoots, Split, root_within};
use crate::number::work::{Try, Work};

/// How many of the latest nested generators are tried in pairs.
const PAIRED: usize = 6;

/// The generators of a field, oldest first.
type Field<'a> = &'a [Rc<Generator>];

/// The generators of one run.
#[derive(Default)]
pub struct Tower {
    rational: RationalRoots,
    /// The generators whose radicands are not integers, by the level of the radicand.
    nested: FxHashMap<u64, Vec<Rc<Generator>>>,
    /// The latest of those, oldest first.
    latest: VecDeque<Rc<Generator>>,
    /// Tests switch the search off, to show that no result depends on it.
    pub skips_search: bool,
}

/// A number as `factor · root²`.
struct NearSquare {
    factor: IBig,
    root: Exact,
}

impl Tower {
    /// The value of `x` must be positive.
    pub fn sqrt(&mut self, x: &Exact, work: &mut Work) -> Try<Exact> {
        // √(c·p / d) = √(c·d·p) / d
        let (content, primitive) = x.numerator.clone().split_content(work)?;
        let scale = content * (&x.denominator).unsigned_abs();
        let root = match self.search(&primitive, work)? {
            Some(NearSquare { factor, root }) => {
                let root = if root.sign(work)?.is_negative() { root.negated() } else { root };
                self.rational.sqrt(scale * factor.unsigned_abs(), work)?.mul(&root, work)?
            }
            None => {
                let scale = Split::of(scale, work)?;
                let generator = Generator::new(primitive.scaled(&scale.inside().into()))?;
                let root = Form::generator(&generator).scaled(&scale.outside.into());
                if self.latest.len() == PAIRED {
                    self.latest.pop_front();
                }
                self.latest.push_back(Rc::clone(&generator));
                self.nested.entry(primitive.level()).or_default().push(generator);
                root.into()
            }
        };
        Exact::new(root.numerator, root.denominator * &x.denominator, work)
    }

    fn search(&self, x: &Form, work: &mut Work) -> Try<Option<NearSquare>> {
        if self.skips_search && x.level() > 0 {
            return Ok(None);
        }
        if let Some(found) = self.known_radicand(x, work)? {
            return Ok(Some(found));
        }
        let field = field_of(x);
        Ok(if_affordable(x, &field, work, |work| self.search_by_norms(x, &field, work))?.flatten())
    }

    /// Where `g² = k·x`, `x` is `k·(g/k)²`. The leaves of `x` must have no common factor.
    fn known_radicand(&self, x: &Form, work: &mut Work) -> Try<Option<NearSquare>> {
        for g in self.nested.get(&x.level()).into_iter().flatten() {
            work.spend(1)?;
            if g.relation.get().is_none()
                && let Some((p, q)) = g.radicand.ratio_to(x)
            {
                let root = Exact::new(Form::generator(g), p / q, work)?;
                return Ok(Some(NearSquare { factor: p / q, root }));
            }
        }
        Ok(None)
    }

    fn search_by_norms(&self, x: &Form, field: Field, work: &mut Work) -> Try<Option<NearSquare>> {
        if let Some(found) = near_square(x, field, work)? {
            return Ok(Some(found));
        }
        // The root may be a multiple of a generator beside the field: conjugate Gaussian periods are.
        let within = |g: &Rc<Generator>| holds(field, g);
        for sibling in field.iter().rev().filter_map(|g| self.nested.get(&g.level)).flatten() {
            work.spend(1)?;
            let is_beside = !within(sibling) && sibling.support.iter().all(within);
            if is_beside
                && sibling.relation.get().is_none()
                && let Some(found) = near_square_times(x, Form::generator(sibling), field, work)?
            {
                return Ok(Some(found));
            }
        }
        self.search_with_pairs(x, field, work)
    }

    /// The root may be a multiple of two generators, as that for the third half-angle of a triangle is.
    fn search_with_pairs(
        &self,
        x: &Form,
        field: Field,
        work: &mut Work,
    ) -> Try<Option<NearSquare>> {
        let is_outside = |g: &&Rc<Generator>| !holds(field, g) && g.relation.get().is_none();
        let outside: Vec<_> = self.latest.iter().filter(is_outside).collect();
        for (index, &young) in outside.iter().enumerate().rev() {
            for &old in outside[..index].iter().rev().filter(|it| !holds(&young.support, it)) {
                let mut union = [field, &old.support, &young.support].concat();
                work.spend(union.len() as u64)?;
                union.sort_by_key(|g| g.level);
                // A generator that only one of the three uses could hardly cancel.
                if union.chunk_by(Rc::ptr_eq).any(|uses| uses.len() == 1) {
                    continue;
                }
                union.dedup_by_key(|g| g.level);
                let both = Form::surd(Form::ZERO, Form::generator(old), young);
                if let Some(found) = near_square_times(x, both, &union, work)? {
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }
}

fn holds(field: Field, generator: &Generator) -> bool {
    field.binary_search_by_key(&generator.level, |g| g.level).is_ok()
}

/// Looks for `x = q·y²`, with `q` an integer and `y` in `field`.
fn near_square(x: &Form, field: Field, work: &mut Work) -> Try<Option<NearSquare>> {
    let surd = match x {
        Form::Integer(factor) => {
            return Ok(Some(NearSquare { factor: factor.clone(), root: Exact::integer(1) }));
        }
        Form::Surd(surd) => surd,
    };
    let (below, above) = field.split_at(field.partition_point(|g| g.level < surd.g.level));
    if let Some(found) = near_square_of_surd(surd, below, work)? {
        return Ok(Some(found));
    }
    // Where x is free of g, y may still be a multiple of g. For a rational g², q covers that.
    for (index, g) in above.iter().enumerate().skip(1).filter(|(_, g)| g.radicand.level() > 0) {
        if let Some(found) =
            near_square_times(x, Form::generator(g), &field[..below.len() + index], work)?
        {
            return Ok(Some(found));
        }
    }
    Ok(None)
}

/// Looks for `x = q·(y·g)²` with `y` in `field`, by way of `x·g² = q·(y·g²)²`. `g` is a product of
/// generators, whose square is in `field`.
fn near_square_times(x: &Form, g: Form, field: Field, work: &mut Work) -> Try<Option<NearSquare>> {
    let square = g.times(&g, work)?;
    let product = x.times(&square, work)?.into();
    let Some(NearSquare { factor, root }) = near_square_of(product, field, work)? else {
        return Ok(None);
    };
    let root = root.div(&square.into(), work)?.mul(&g.into(), work)?;
    Ok(Some(NearSquare { factor, root }))
}

/// If `a + b·g = q·(u + v·g)²`, the norm is a square `n²`, one of `(a ± n)/2` is `q·u²`, and
/// `v = b / 2qu`. Conversely, any such `n` and `u ≠ 0` give a root.
fn near_square_of_surd(x: &Surd, below: Field, work: &mut Work) -> Try<Option<NearSquare>> {
    let Some(norm) = near_square_of(x.norm(work)?.into(), below, work)? else { return Ok(None) };
    let Some(scale) = root_within(&norm.factor, below, work)? else { return Ok(None) };
    let n = norm.root.mul(&scale, work)?;
    let (a, half) = (Exact::from(x.a.clone()), Exact::fraction(IBig::ONE, 2.into()));
    for n in [n.clone(), n.negated()] {
        let candidate = a.add(&n, work)?.mul(&half, work)?;
        let Some(NearSquare { factor, root: u }) = near_square_of(candidate, below, work)? else {
            continue;
        };
        if factor.is_zero() || u.sign(work)?.is_zero() {
            continue;
        }
        let v = Exact::from(x.b.clone()).div(&u.mul(&Exact::integer(&factor * 2), work)?, work)?;
        let root = v.mul(&Exact::generator(&x.g), work)?.add(&u, work)?;
        return Ok(Some(NearSquare { factor, root }));
    }
    Ok(None)
}

/// Moves the rational part of `x` into the factor first, which keeps the norms short.
fn near_square_of(x: Exact, field: Field, work: &mut Work) -> Try<Option<NearSquare>> {
    let (content, primitive) = x.numerator.split_content(work)?;
    let Some(NearSquare { factor, root }) = near_square(&primitive, field, work)? else {
        return Ok(None);
    };
    let factor = factor * content * &x.denominator;
    Ok(Some(NearSquare {
        factor,
        root: Exact::new(root.numerator, root.denominator * x.denominator, work)?,
    }))
}
