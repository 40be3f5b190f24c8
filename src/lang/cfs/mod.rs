//! Closed-Form Script.

pub(crate) mod formula;
