//! How the command ends.

use crate::source::{Diagnostic, DiagnosticKind};

/// In order of weight: where several apply, the exit code is that of the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Done,
    Unproved,
    False,
    Limit,
    Error,
    Usage,
    Interrupted,
}

impl Status {
    pub fn code(self) -> u8 {
        match self {
            Status::Done => 0,
            Status::Error => 1,
            Status::Usage => 2,
            Status::False => 3,
            Status::Limit => 4,
            Status::Unproved => 5,
            Status::Interrupted => 130,
        }
    }
}

/// Something to report, and the status that it brings.
pub struct Failure {
    pub status: Status,
    pub diagnostic: Diagnostic,
}

impl Failure {
    /// A wrong use of the command.
    pub fn usage(message: String, help: impl Into<String>) -> Self {
        Failure { status: Status::Usage, diagnostic: Diagnostic::error(message).with_help(help) }
    }
}

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Self {
        let status = match diagnostic.kind() {
            DiagnosticKind::Warning | DiagnosticKind::OutputClosed => Status::Done,
            DiagnosticKind::Error => Status::Error,
            DiagnosticKind::Limit => Status::Limit,
            DiagnosticKind::Interrupted => Status::Interrupted,
        };
        Failure { status, diagnostic }
    }
}
