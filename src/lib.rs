//! Exact compass-and-straightedge constructions.

mod figure;
mod host;
mod lang;
mod number;
mod plane;
mod query;
mod render;
mod source;

pub use host::{Host, Sandbox};
pub use source::{Diagnostic, DiagnosticKind, Source};
