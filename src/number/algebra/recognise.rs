//! Guesses that a number is rational or a square root away from it. A guess proves nothing.
//!
//! With `N` large, the integer combinations of `(1,0,0,N)`, `(0,1,0,N·x)` and `(0,0,1,N·x²)` are
//! all about `∛N` long, unless `c + b·x + a·x² = 0` for smaller integers.

use dashu_base::BitTest;
use dashu_int::IBig;

use super::{Algebra, Polynomial};
use crate::number::Real;
use crate::number::work::Try;

/// `N` is 2 to this power.
const SCALE_BITS: i64 = 384;
/// A relation with integers no longer than this is very unlikely to be chance.
const RELATION_BITS: usize = 112;

type Vector = [IBig; 4];

impl Algebra<'_> {
    /// A polynomial of degree at most 2, with short integers, that seems to vanish at `x`.
    pub(super) fn guess_relation(&mut self, x: &Real) -> Try<Option<Polynomial>> {
        self.work.spend(10_000)?;
        let scaled = |x: &Real| {
            self.kernel.approximate(x, |ball| {
                (ball.good_bits() > SCALE_BITS).then(|| ball.midpoint_in_units(-SCALE_BITS))
            })
        };
        let row = |i: usize, last| [(i == 0).into(), (i == 1).into(), (i == 2).into(), last];
        let basis = [row(0, scaled(&Real::ONE)?), row(1, scaled(x)?), row(2, scaled(&x.square())?)];
        let shortest = shortest_vector(basis);
        let is_short = shortest[..3].iter().all(|integer| integer.bit_len() <= RELATION_BITS);
        Ok(is_short
            .then(|| Polynomial::new(shortest.into_iter().take(3).map(Real::from).collect())))
    }
}

/// The greedy reduction: keep shortening the longest vector by the other two.
fn shortest_vector(mut basis: [Vector; 3]) -> Vector {
    basis.sort_by_cached_key(|v| dot(v, v));
    let [mut a, mut b, mut c] = basis;
    loop {
        loop {
            b = minus(&b, &nearest(dot(&a, &b), &dot(&a, &a)), &a);
            if dot(&b, &b) >= dot(&a, &a) {
                break;
            }
            (a, b) = (b, a);
        }
        let (aa, ab, bb, ac, bc) =
            (dot(&a, &a), dot(&a, &b), dot(&b, &b), dot(&a, &c), dot(&b, &c));
        c = minus(&c, &nearest(&aa * bc - &ab * ac, &(&aa * &bb - &ab * &ab)), &b);
        c = minus(&c, &nearest(dot(&a, &c), &aa), &a);
        (a, b, c) = match dot(&c, &c) {
            cc if cc >= bb => return a,
            cc if cc >= aa => (a, c, b),
            _ => (c, a, b),
        };
    }
}

fn dot(u: &Vector, v: &Vector) -> IBig {
    u.iter().zip(v).map(|(x, y)| x * y).sum()
}

fn minus(u: &Vector, times: &IBig, v: &Vector) -> Vector {
    std::array::from_fn(|i| &u[i] - times * &v[i])
}

/// `denominator` must be positive.
fn nearest(numerator: IBig, denominator: &IBig) -> IBig {
    (numerator.signum() * denominator + (numerator << 1)) / (denominator << 1)
}
