//! Exact compass-and-straightedge constructions.

mod host;
mod source;

pub use host::{Host, Sandbox};
pub use source::{Diagnostic, DiagnosticKind, Source};
