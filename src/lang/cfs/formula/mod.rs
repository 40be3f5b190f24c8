//! Formulas as one interned graph: what a script means, and the Facer text that says it.
//!
//! A script is lowered to nodes of any kind. [`translate`] adds nodes of the kinds that Facer has,
//! and only those have a length and a text.

pub(crate) mod facer;
mod facts;
mod graph;
mod meaning;
mod optimise;
mod plain;
mod print;
#[cfg(test)]
mod tests;
mod translate;

pub(crate) use facer::Function;
pub(crate) use facts::Facts;
pub(crate) use graph::{Binary, Comparison, Graph, Id, Op};
pub(crate) use meaning::{Inputs, meaning};
pub(crate) use print::{occurrences, text};
pub(crate) use translate::{Style, Translation, translate};
