//! Rung 4: exact numbers in a tower of square roots.
//!
//! A [`Form`](form::Form) is an integer or `a + b·g`, where the generator `g` is the positive
//! square root of an older form. An [`Exact`] is a form over a positive integer. The [`Tower`]
//! owns a run's generators, and looks for a square root among them before it adds one.
//!
//! That search can miss, so a generator may lie in the field below it, and a form with a nonzero
//! leaf may be zero. Nothing here assumes otherwise.

mod closed_form;
mod dense;
mod enclosure;
mod exact;
mod factor;
mod form;
mod generator;
mod optional;
mod quadratic;
mod quotient;
mod rational_root;
mod square_root;
mod wrapping;

#[cfg(test)]
mod tests;

pub use closed_form::{closed_form, readable};
pub use exact::Exact;
pub use quadratic::{Quadratic, Words};
pub use square_root::Tower;
