//! Work that keeps the tower small, but that no answer needs.
//!
//! Seeking a root, or the value of a redundant generator, takes one norm after another. Those of a
//! dense form cost about as much as its square, but those of a sum of `n` roots grow to 2ⁿ terms.

use std::rc::Rc;

use super::form::Form;
use super::generator::Generator;
use crate::number::work::{Try, Work};

const LEAST_WORK: u64 = 100_000;
/// For each pair of machine words in the form and the radicands of its field. In constructions, a
/// search that finds its root takes about an eighth of this.
const WORK_PER_PAIR: u64 = 2;

/// The result of `attempt` on `form`, or `None` if its work is out of all proportion to the form.
/// It may always take half of what is left.
pub fn if_affordable<T>(
    form: &Form,
    field: &[Rc<Generator>],
    work: &mut Work,
    attempt: impl FnOnce(&mut Work) -> Try<T>,
) -> Try<Option<T>> {
    let words = form.size().words + field.iter().map(|g| g.radicand.size().words).sum::<u64>();
    let in_proportion = words.saturating_mul(words).saturating_mul(WORK_PER_PAIR);
    work.at_most(in_proportion.max(LEAST_WORK).max(work.left() / 2), |work| attempt(work))
}
