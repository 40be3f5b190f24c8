//! What a run may touch: files, output, limits and cancellation.
//!
//! The library prints nothing and opens no file itself. All of that goes through [`Host`].

pub(crate) mod limit;
mod meter;
mod sandbox;

use std::io;
use std::path::Path;

pub(crate) use meter::Meter;
pub use sandbox::Sandbox;

use crate::source::Diagnostic;

/// The world outside a run. Only `print` and `warn` must be written; by default a run can read
/// no file, is never interrupted, and has no memory limit.
pub trait Host {
    /// Takes what the program prints. Lines arrive with their line breaks.
    ///
    /// # Errors
    /// Any error ends the run. `BrokenPipe` ends it as [`OutputClosed`](crate::DiagnosticKind).
    fn print(&self, text: &str) -> io::Result<()>;

    /// Takes a warning. The run goes on.
    fn warn(&self, warning: Diagnostic);

    /// Reads a file that the program imports.
    ///
    /// # Errors
    /// `NotFound` makes the run look in the next place; any other error is reported.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let _ = path;
        Err(io::ErrorKind::NotFound.into())
    }

    /// Whether the run should stop. Asked many times a second, also inside long arithmetic.
    fn interrupted(&self) -> bool {
        false
    }

    /// The bytes of memory in use, to be held against the run's limit.
    fn memory_in_use(&self) -> Option<u64> {
        None
    }
}
