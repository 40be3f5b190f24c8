//! Both ways between formulas and constructions, and from one figure to all.

pub(crate) mod animate;
pub(crate) mod construct;
mod muted;
pub(crate) mod vary;
