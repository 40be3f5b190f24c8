//! Turns text into code. The dialects share their words, but not their brackets.

mod geom;
mod geom_plus_plus;

pub use geom::geom;
pub use geom_plus_plus::geom_plus_plus;
