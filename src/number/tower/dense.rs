//! The product of two forms that fill most of their field, in flat arrays of short integers.
//!
//! Bit `i` of a leaf's index says whether its term has generator `i`. Sums and products are taken
//! modulo a power of two, which gives the true leaves because a [bound](Form::bound) shows
//! beforehand that they fit.

use std::rc::Rc;

use dashu_int::IBig;

use super::factor::{Factor, Room};
use super::form::Form;
use super::generator::{Generator, field_of};
use super::wrapping::Wrapping;
use crate::number::interval::Interval;
use crate::number::work::{Try, Work};

/// With fewer pairs of leaves than this, the arrays cost more to fill than they save.
const FEWEST_PAIRS: u64 = 48;
/// The larger form must have one leaf in this many.
const SPARSEST: u64 = 8;
/// Arrays this long report their work.
const REPORTED: usize = 64;

type Field<'a> = &'a [Rc<Generator>];

impl Form {
    /// At least the size of every leaf. The bound of a product is at most the product of the
    /// bounds, since each generator's [weight](Generator::weight) is at least 1, and its square at
    /// least its radicand's bound.
    pub(super) fn bound(&self) -> f64 {
        match self {
            Form::Integer(integer) => Interval::of_integer(integer).greatest_size(),
            Form::Surd(surd) => {
                (surd.a.bound() + (surd.b.bound() * surd.g.weight).next_up()).next_up()
            }
        }
    }

    /// The bound for a product with `other`. Generators that are younger than all of the other's
    /// are never squared, so their coefficients are multiplied one by one.
    fn bound_beside(&self, other: &Form) -> f64 {
        match self {
            Form::Surd(surd) if surd.g.level > other.level() => {
                surd.a.bound_beside(other).max(surd.b.bound_beside(other))
            }
            _ => self.bound(),
        }
    }

    fn leaves(&self) -> u64 {
        match self {
            Form::Integer(integer) => u64::from(!integer.is_zero()),
            Form::Surd(surd) => surd.a.leaves() + surd.b.leaves(),
        }
    }
}

/// `None` where the forms are too small or too sparse, or their leaves too long.
pub fn product(x: &Form, y: &Form, work: &mut Work) -> Try<Option<Form>> {
    if x.level() == 0 || y.level() == 0 {
        return Ok(None);
    }
    let counts = [x.leaves(), y.leaves()];
    if counts[0] * counts[1] < FEWEST_PAIRS {
        return Ok(None);
    }
    let mut field = [field_of(x), field_of(y)].concat();
    field.sort_by_key(|g| g.level);
    field.dedup_by_key(|g| g.level);
    if field.len() > (SPARSEST * counts[0].max(counts[1])).ilog2() as usize {
        return Ok(None);
    }
    in_field(x, y, &field, work)
}

pub(super) fn in_field(x: &Form, y: &Form, field: Field, work: &mut Work) -> Try<Option<Form>> {
    let bound = (x.bound_beside(y) * y.bound_beside(x)).next_up();
    let fits = |limbs: i32| bound < libm::ldexp(1.0, 64 * limbs - 1);
    let multiply = match [1, 2, 3, 4, 5, 6, 8, 12].into_iter().find(|&limbs| fits(limbs)) {
        Some(1) => multiply::<1>,
        Some(2) => multiply::<2>,
        Some(3) => multiply::<3>,
        Some(4) => multiply::<4>,
        Some(5) => multiply::<5>,
        Some(6) => multiply::<6>,
        Some(8) => multiply::<8>,
        Some(_) => multiply::<12>,
        None => return Ok(None),
    };
    multiply(x, y, field, work).map(Some)
}

fn multiply<const N: usize>(x: &Form, y: &Form, field: Field, work: &mut Work) -> Try<Form> {
    let length = 1 << field.len();
    work.spend(length as u64)?;
    let radicands: Vec<Leaves<N>> =
        field.iter().enumerate().map(|(i, g)| Leaves::of(&g.radicand, &field[..i])).collect();
    let (x, y) = match Leaves::of(y, field) {
        Leaves::Long(y) => (y, Leaves::of(x, field)),
        short => (flat(x, field, Wrapping::ZERO, &mut Wrapping::of), short),
    };
    let first_radicand = match radicands.first() {
        Some(Leaves::Short(leaves)) => leaves.first().copied(),
        _ => None,
    };
    let mut multiplier = Multiplier { radicands: &radicands, first_radicand, cost: 0, work };
    let mut long = vec![Wrapping::ZERO; 5 * length];
    let (sum, long) = long.split_at_mut(length);
    multiplier.add_multiple(sum, &x, &y, Room { long, short: &mut vec![0; length] })?;
    multiplier.report()?;
    Ok(nested(sum, field))
}

enum Leaves<const N: usize> {
    /// Their sizes add up to a word, so no sum of some of them overflows.
    Short(Vec<i64>),
    Long(Vec<Wrapping<N>>),
}

impl<const N: usize> Leaves<N> {
    fn of(form: &Form, field: Field) -> Self {
        let mut total = Some(0_i64);
        let short = flat(form, field, 0, &mut |integer| {
            let word = i64::try_from(integer).ok();
            total = total.and_then(|total| total.checked_add(word?.checked_abs()?));
            word.unwrap_or(0)
        });
        match total {
            Some(_) => Leaves::Short(short),
            None => Leaves::Long(flat(form, field, Wrapping::ZERO, &mut Wrapping::of)),
        }
    }
}

fn flat<T: Copy>(form: &Form, field: Field, zero: T, leaf: &mut impl FnMut(&IBig) -> T) -> Vec<T> {
    fn fill<T>(form: &Form, field: Field, leaves: &mut [T], leaf: &mut impl FnMut(&IBig) -> T) {
        match form {
            Form::Integer(integer) => leaves[0] = leaf(integer),
            Form::Surd(surd) => {
                let index = field.iter().rposition(|g| g.level == surd.g.level);
                let below = &field[..index.expect("the field holds every generator")];
                fill(&surd.a, below, leaves, leaf);
                fill(&surd.b, below, &mut leaves[1 << below.len()..], leaf);
            }
        }
    }
    let mut leaves = vec![zero; 1 << field.partition_point(|g| g.level <= form.level())];
    fill(form, field, &mut leaves, leaf);
    leaves
}

fn nested<const N: usize>(leaves: &[Wrapping<N>], field: Field) -> Form {
    let Some((g, below)) = field.split_last() else {
        return Form::Integer(leaves[0].nearest_zero());
    };
    let (a, b) = leaves.split_at(leaves.len() / 2);
    Form::surd(nested(a, below), nested(b, below), g)
}

/// Without the upper halves that are zero. Zero itself is empty.
#[inline(always)]
fn trimmed<const N: usize, F: Factor<N>>(leaves: &[F]) -> &[F] {
    if leaves.last().is_some_and(|it| !it.is_zero()) {
        return leaves;
    }
    let last = leaves.iter().rposition(|it| !it.is_zero());
    &leaves[..last.map_or(0, |index| (index + 1).next_power_of_two())]
}

struct Multiplier<'a, 'w, const N: usize> {
    radicands: &'a [Leaves<N>],
    /// The oldest generator's, which is an integer, if it fits in a word.
    first_radicand: Option<i64>,
    /// Of the products of leaves that are still to be paid for.
    cost: u64,
    work: &'a mut Work<'w>,
}

/// Every array's length is a power of two, or zero. `room` has four long leaves and a short one for
/// each leaf of `sum`.
impl<const N: usize> Multiplier<'_, '_, N> {
    fn report(&mut self) -> Try<()> {
        self.work.spend(1 + std::mem::take(&mut self.cost) / 96)
    }

    #[inline(always)]
    fn add_multiple(
        &mut self,
        sum: &mut [Wrapping<N>],
        x: &[Wrapping<N>],
        y: &Leaves<N>,
        room: Room<N>,
    ) -> Try<()> {
        match y {
            Leaves::Short(y) => self.add_product(sum, x, y, room),
            Leaves::Long(y) => self.add_product(sum, x, y, room),
        }
    }

    #[inline(never)]
    fn add_product<F: Factor<N>>(
        &mut self,
        sum: &mut [Wrapping<N>],
        x: &[Wrapping<N>],
        y: &[F],
        mut room: Room<N>,
    ) -> Try<()> {
        let (x, y) = (trimmed(x), trimmed(y));
        match (x, y) {
            ([], _) | (_, []) => {}
            (_, &[c]) => {
                sum.iter_mut().zip(x).for_each(|(sum, &a)| *sum = c.add_multiple(a, *sum));
                self.cost += F::COST * x.len() as u64;
            }
            ([_, _, ..], &[c, d])
                if let Some(d_times_square) = self.first_radicand.and_then(|it| d.times(it)) =>
            {
                for (sum, pair) in sum.chunks_exact_mut(2).zip(x.chunks_exact(2)) {
                    sum[0] = d_times_square.add_multiple(pair[1], c.add_multiple(pair[0], sum[0]));
                    sum[1] = c.add_multiple(pair[1], d.add_multiple(pair[0], sum[1]));
                }
                self.cost += F::COST * (1 + 2 * x.len() as u64);
            }
            _ if x.len() == y.len() => self.add_by_halves(sum, x, y, room)?,
            _ => {
                // The shorter is free of the generators that tell the parts of the longer apart.
                let length = x.len().min(y.len());
                for start in (0..x.len().max(y.len())).step_by(length) {
                    let (x, y) = (&x[start & (x.len() - 1)..], &y[start & (y.len() - 1)..]);
                    self.add_product(&mut sum[start..], &x[..length], &y[..length], room.lend())?;
                }
            }
        }
        if x.len().max(y.len()) >= REPORTED { self.report() } else { Ok(()) }
    }

    /// `(a + b·g)(c + d·g)`, as for [`Form::times`].
    #[inline(always)]
    fn add_by_halves<F: Factor<N>>(
        &mut self,
        sum: &mut [Wrapping<N>],
        x: &[Wrapping<N>],
        y: &[F],
        room: Room<N>,
    ) -> Try<()> {
        let half = x.len() / 2;
        let ((a, b), (c, d)) = (x.split_at(half), y.split_at(half));
        let (low, high) = sum[..2 * half].split_at_mut(half);
        let (bd, mut room) = Wrapping::take(half, room);
        bd.fill(Wrapping::ZERO);
        self.add_product(bd, b, d, room.lend())?;
        self.add_multiple(low, bd, &self.radicands[half.ilog2() as usize], room.lend())?;
        self.cost += F::COST * half as u64;
        if trimmed(a).len() != trimmed(b).len() || trimmed(c).len() != trimmed(d).len() {
            self.add_product(low, a, c, room.lend())?;
            self.add_product(high, a, d, room.lend())?;
            return self.add_product(high, b, c, room);
        }
        let (ac, room) = Wrapping::take(half, room);
        let (first, room) = Wrapping::take(half, room);
        let (second, mut room) = F::take(half, room);
        ac.fill(Wrapping::ZERO);
        self.add_product(ac, a, c, room.lend())?;
        for i in 0..half {
            (first[i], second[i]) = (a[i] + b[i], c[i] + d[i]);
            (low[i], high[i]) = (low[i] + ac[i], high[i] - ac[i] - bd[i]);
        }
        self.add_product(high, first, second, room)
    }
}
