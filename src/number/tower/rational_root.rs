//! Square roots of integers, written so that `√2·√3` and `√6` are one form.
//!
//! Trial division takes out the small primes. What is left is never factored, only compared by gcd
//! with the radicands seen before.

use std::collections::hash_map::Entry;
use std::rc::Rc;

use dashu_base::{Gcd, SquareRootRem};
use dashu_int::{IBig, UBig};
use rustc_hash::FxHashMap;

use super::Exact;
use super::form::Form;
use super::generator::Generator;
use crate::number::work::{Try, Work, product_cost, words};

const SMALL_PRIMES: [u8; 31] = [
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97,
    101, 103, 107, 109, 113, 127,
];

#[derive(Default)]
pub struct RationalRoots {
    of_small_primes: FxHashMap<u8, Exact>,
    /// Integers with their roots. They are pairwise coprime, have no small prime factor, and are
    /// not squares; so no product of their roots is rational.
    of_large: Vec<(UBig, Exact)>,
}

/// A positive integer as `outside² · Π primes · rest`.
pub struct Split {
    pub outside: UBig,
    pub primes: Vec<u8>,
    /// Free of small primes, and not a square unless it is 1.
    pub rest: UBig,
}

impl Split {
    pub fn of(mut rest: UBig, work: &mut Work) -> Try<Split> {
        let length = words(rest.as_ibig());
        work.spend(4 * length + 4 * product_cost(length, length))?;
        let (mut outside, mut primes) = (UBig::ONE, Vec::new());
        for prime in SMALL_PRIMES {
            if rest <= UBig::ONE {
                break;
            }
            if &rest % prime == 0 {
                let count = rest.remove(&prime.into()).unwrap_or(0);
                outside *= UBig::from(prime).pow(count / 2);
                primes.extend((count % 2 == 1).then_some(prime));
            }
        }
        if let Some(root) = perfect_root(&rest) {
            (outside, rest) = (outside * root, UBig::ONE);
        }
        Ok(Split { outside, primes, rest })
    }

    /// What must stay under the root.
    pub fn inside(&self) -> UBig {
        self.primes.iter().fold(self.rest.clone(), |product, &prime| product * prime)
    }
}

fn perfect_root(integer: &UBig) -> Option<UBig> {
    let (root, remainder) = integer.sqrt_rem();
    remainder.is_zero().then_some(root)
}

/// A square root of `integer` made of the rational generators of `field`, which is oldest first.
///
/// A radicand may hide a square, or share primes with younger ones that were split from it. Its
/// other primes show whether its generator is needed.
pub fn root_within(integer: &IBig, field: &[Rc<Generator>], work: &mut Work) -> Try<Option<Exact>> {
    let Some(integer) = integer.as_ubig().filter(|it| !it.is_zero()) else { return Ok(None) };
    let length = words(integer.as_ibig());
    work.spend(4 * product_cost(length, length))?;
    let rational = field.iter().filter_map(|g| match &g.radicand {
        Form::Integer(radicand) => Some((g, radicand.as_ubig()?)),
        Form::Surd(_) => None,
    });
    let rational: Vec<_> = rational.collect();
    // The root is `√(integer·below)·above / below`, where `above² = below`.
    let (mut above, mut below, mut widened) = (Form::ONE, IBig::ONE, integer.clone());
    for (index, &(g, radicand)) in rational.iter().enumerate() {
        let younger = &rational[index + 1..];
        work.spend(1 + words(radicand.as_ibig()) * (length + younger.len() as u64) / 4)?;
        let own = younger.iter().fold(radicand.clone(), |own, it| without_primes_of(it.1, own));
        if perfect_root(&(&widened / without_primes_of(&own, widened.clone()))).is_none() {
            above = Form::surd(Form::ZERO, above, g);
            below *= radicand;
            widened *= radicand;
        }
    }
    perfect_root(&widened).map(|it| Exact::new(above.scaled(&it.into()), below, work)).transpose()
}

/// The greatest divisor of `integer` that is coprime to `other`. Neither may be zero.
fn without_primes_of(other: &UBig, mut integer: UBig) -> UBig {
    let mut common = other.gcd(&integer);
    while !common.is_one() {
        integer.remove(&common);
        common = common.gcd(&integer);
    }
    integer
}

fn new_root(radicand: UBig) -> Try<Exact> {
    Ok(Exact::generator(&Generator::new(Form::Integer(radicand.into()))?))
}

impl RationalRoots {
    /// `radicand` must be positive.
    pub fn sqrt(&mut self, radicand: UBig, work: &mut Work) -> Try<Exact> {
        let Split { outside, primes, mut rest } = Split::of(radicand, work)?;
        let mut root = Exact::integer(outside);
        for prime in primes {
            let of_prime = match self.of_small_primes.entry(prime) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(place) => place.insert(new_root(prime.into())?),
            };
            root = root.mul(of_prime, work)?;
        }
        loop {
            if let Some(whole) = perfect_root(&rest) {
                return root.mul(&Exact::integer(whole), work);
            }
            match self.sharing_a_factor(&rest, work)? {
                None => self.of_large.push((rest.clone(), new_root(rest.clone())?)),
                Some((index, common)) if common != self.of_large[index].0 => {
                    self.split(index, common, work)?;
                }
                Some((index, common)) => {
                    root = root.mul(&self.of_large[index].1, work)?;
                    rest /= common;
                }
            }
        }
    }

    fn sharing_a_factor(&self, integer: &UBig, work: &mut Work) -> Try<Option<(usize, UBig)>> {
        for (index, (known, _)) in self.of_large.iter().enumerate().rev() {
            work.spend(1 + words(known.as_ibig()) * words(integer.as_ibig()) / 4)?;
            let common = known.gcd(integer);
            if !common.is_one() {
                return Ok(Some((index, common)));
            }
        }
        Ok(None)
    }

    /// Replaces an entry by smaller ones, given a proper divisor of it.
    fn split(&mut self, index: usize, divisor: UBig, work: &mut Work) -> Try<()> {
        let (whole, root) = &self.of_large[index];
        let cofactor = whole / &divisor;
        let repeated = Some((&divisor).gcd(&cofactor)).filter(|repeated| !repeated.is_one());
        match repeated.or_else(|| perfect_root(&divisor)).or_else(|| perfect_root(&cofactor)) {
            Some(outside) => {
                let smaller = whole / outside.sqr();
                self.of_large[index] = (smaller, root.div(&Exact::integer(outside), work)?);
            }
            None => {
                let of_divisor = new_root(divisor.clone())?;
                self.of_large[index] = (cofactor, root.div(&of_divisor, work)?);
                self.of_large.push((divisor, of_divisor));
            }
        }
        Ok(())
    }
}
