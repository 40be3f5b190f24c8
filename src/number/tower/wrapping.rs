//! Integers modulo 2 to the power of `64·N`, which need no allocation.

use std::ops::{Add, Mul, Sub};

use dashu_base::Signed;
use dashu_int::{IBig, UBig, Word};

const WORDS_IN_64_BITS: usize = (64 / Word::BITS) as usize;

/// In the machine's own words, whose product it has an instruction for. The least comes first.
#[derive(Clone, Copy)]
pub struct Wrapping<const N: usize>([[Word; WORDS_IN_64_BITS]; N]);

impl<const N: usize> Wrapping<N> {
    pub const ZERO: Self = Wrapping([[0; WORDS_IN_64_BITS]; N]);
    const WORDS: usize = N * WORDS_IN_64_BITS;

    #[inline]
    fn words(&self) -> &[Word] {
        self.0.as_flattened()
    }

    #[inline]
    fn words_mut(&mut self) -> &mut [Word] {
        self.0.as_flattened_mut()
    }

    pub fn of(integer: &IBig) -> Self {
        let mut size = Self::ZERO;
        size.words_mut().iter_mut().zip(integer.as_sign_words().1).for_each(|(to, &it)| *to = it);
        if integer.is_negative() { Self::ZERO - size } else { size }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.words().iter().all(|&word| word == 0)
    }

    /// `self + leaf · word`
    #[inline(always)]
    pub fn plus_multiple(mut self, leaf: Self, word: i64) -> Self {
        // For a negative word, it is `!leaf · |word| + |word|`, which takes no branch.
        let mask = (word >> 63) as Word;
        for i in 0..WORDS_IN_64_BITS {
            let part = (word.unsigned_abs() >> (i as u32 * Word::BITS)) as Word;
            let mut carry = part & mask;
            for (sum, &term) in self.words_mut()[i..].iter_mut().zip(leaf.words()) {
                (*sum, carry) = (term ^ mask).carrying_mul_add(part, *sum, carry);
            }
        }
        self
    }

    /// The integer of least size with this remainder.
    pub fn nearest_zero(self) -> IBig {
        match self.words()[Self::WORDS - 1] >> (Word::BITS - 1) {
            0 => UBig::from_words(self.words()).into(),
            _ => -UBig::from_words((Self::ZERO - self).words()),
        }
    }
}

impl<const N: usize> Add for Wrapping<N> {
    type Output = Self;

    #[inline]
    fn add(mut self, other: Self) -> Self {
        let mut carry = false;
        for (word, &term) in self.words_mut().iter_mut().zip(other.words()) {
            (*word, carry) = word.carrying_add(term, carry);
        }
        self
    }
}

impl<const N: usize> Sub for Wrapping<N> {
    type Output = Self;

    #[inline]
    fn sub(mut self, other: Self) -> Self {
        let mut borrow = false;
        for (word, &term) in self.words_mut().iter_mut().zip(other.words()) {
            (*word, borrow) = word.borrowing_sub(term, borrow);
        }
        self
    }
}

impl<const N: usize> Mul for Wrapping<N> {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let mut product = Self::ZERO;
        let (x, y, sum) = (self.words(), other.words(), product.words_mut());
        for i in 0..Self::WORDS {
            let mut carry = 0;
            for j in 0..Self::WORDS - i {
                (sum[i + j], carry) = x[i].carrying_mul_add(y[j], sum[i + j], carry);
            }
        }
        product
    }
}
