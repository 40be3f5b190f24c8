//! A host that touches nothing outside the process.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use super::Host;
use crate::source::Diagnostic;

/// A [`Host`] that keeps output and warnings in memory, and has only the files it is given.
///
/// ```
/// use porism::{Host, Sandbox};
///
/// let host = Sandbox::default().with_file("tools.cns", "");
/// assert!(host.read("tools.cns".as_ref()).is_ok());
/// assert!(host.read("/etc/passwd".as_ref()).is_err());
/// ```
#[derive(Debug, Default)]
pub struct Sandbox {
    files: BTreeMap<PathBuf, Vec<u8>>,
    output: RefCell<String>,
    warnings: RefCell<Vec<Diagnostic>>,
}

impl Sandbox {
    /// Adds a file for programs to import.
    #[must_use]
    pub fn with_file(mut self, path: impl Into<PathBuf>, contents: impl Into<Vec<u8>>) -> Self {
        self.files.insert(self.identify(&path.into()), contents.into());
        self
    }

    /// All that has been printed.
    pub fn output(&self) -> String {
        self.output.borrow().clone()
    }

    /// All warnings so far, in order.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        self.warnings.borrow().clone()
    }
}

impl Host for Sandbox {
    fn print(&self, text: &str) -> io::Result<()> {
        self.output.borrow_mut().push_str(text);
        Ok(())
    }

    fn warn(&self, warning: Diagnostic) {
        self.warnings.borrow_mut().push(warning);
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.files.get(&self.identify(path)).cloned().ok_or_else(|| io::ErrorKind::NotFound.into())
    }
}
