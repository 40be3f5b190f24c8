//! Claims and expressions.
