//! The two kinds of leaf by which a [dense product](super::dense) multiplies.
//!
//! Most of its products are by radicands, whose leaves usually fit in a word.

use std::ops::Add;

use super::wrapping::Wrapping;

/// Scratch space, which holds nothing between uses.
pub struct Room<'a, const N: usize> {
    pub long: &'a mut [Wrapping<N>],
    pub short: &'a mut [i64],
}

impl<const N: usize> Room<'_, N> {
    #[inline]
    pub fn lend(&mut self) -> Room<'_, N> {
        Room { long: self.long, short: self.short }
    }
}

pub trait Factor<const N: usize>: Copy + Add<Output = Self> {
    fn is_zero(&self) -> bool;

    /// `sum + leaf · self`
    fn add_multiple(self, leaf: Wrapping<N>, sum: Wrapping<N>) -> Wrapping<N>;

    /// The product, if it is of this kind too.
    fn times(self, word: i64) -> Option<Self>;

    /// Room for `length` of these, and what is left.
    fn take(length: usize, room: Room<'_, N>) -> (&mut [Self], Room<'_, N>);

    /// What one [`add_multiple`](Self::add_multiple) costs, in 96ths of a unit of work.
    const COST: u64;
}

impl<const N: usize> Factor<N> for Wrapping<N> {
    const COST: u64 = (6 + N * N) as u64;

    #[inline]
    fn is_zero(&self) -> bool {
        Wrapping::is_zero(self)
    }

    #[inline(always)]
    fn add_multiple(self, leaf: Self, sum: Self) -> Self {
        sum + leaf * self
    }

    #[inline]
    fn times(self, word: i64) -> Option<Self> {
        Some(Wrapping::ZERO.plus_multiple(self, word))
    }

    #[inline]
    fn take(length: usize, Room { long, short }: Room<'_, N>) -> (&mut [Self], Room<'_, N>) {
        let (taken, long) = long.split_at_mut(length);
        (taken, Room { long, short })
    }
}

impl<const N: usize> Factor<N> for i64 {
    const COST: u64 = (5 + 2 * N) as u64;

    #[inline]
    fn is_zero(&self) -> bool {
        *self == 0
    }

    #[inline(always)]
    fn add_multiple(self, leaf: Wrapping<N>, sum: Wrapping<N>) -> Wrapping<N> {
        sum.plus_multiple(leaf, self)
    }

    #[inline]
    fn times(self, word: i64) -> Option<Self> {
        self.checked_mul(word)
    }

    #[inline]
    fn take(length: usize, Room { long, short }: Room<'_, N>) -> (&mut [Self], Room<'_, N>) {
        let (taken, short) = short.split_at_mut(length);
        (taken, Room { long, short })
    }
}
