//! Where a figure goes, and in which format. A file is written whole or not at all.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::console::Console;
use super::input::Input;
use super::status::Failure;
use crate::host::cause;
use crate::run::Outcome;
use crate::source::Diagnostic;

type Writer = fn(&Outcome) -> Result<String, Diagnostic>;

/// Each format, by its extension.
const FORMATS: [(&str, Writer); 2] = [("svg", Outcome::svg), ("json", Outcome::json)];

/// Symbolic links that are followed before they are taken for a cycle.
const MOST_LINKS: usize = 40;

pub struct Output {
    /// `None` is standard output.
    path: Option<PathBuf>,
    writer: Writer,
}

impl Output {
    /// Takes a name as given to `-o`. What can be seen to be wrong with it is reported now, before
    /// a long run is wasted.
    pub fn new(path: &Path, input: &Input) -> Result<Output, Failure> {
        if path == "-" {
            return Ok(Output { path: None, writer: Outcome::svg });
        }
        let name = path.display();
        if input.is_at(path) {
            let message = format!("the figure would overwrite the program: {name} is its source");
            return Err(Failure::usage(message, "give the figure another name with `-o`"));
        }
        let extension = path.extension().unwrap_or_default();
        let Some(&(_, writer)) = FORMATS.iter().find(|it| extension.eq_ignore_ascii_case(it.0))
        else {
            let known = FORMATS.map(|(extension, _)| format!("`.{extension}`")).join(" or ");
            let message = format!("cannot tell which format {name} should have");
            return Err(Failure::usage(message, format!("end its name with {known}")));
        };
        check_place(path)?;
        Ok(Output { path: Some(path.to_owned()), writer })
    }

    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    pub fn write(&self, outcome: &Outcome, console: &Console) -> Result<(), Diagnostic> {
        let text = (self.writer)(outcome)?;
        match self.path() {
            None => console.write(&text),
            Some(path) => write_file(path, &text),
        }
    }
}

pub fn write_file(path: &Path, text: &str) -> Result<(), Diagnostic> {
    check_place(path)?;
    replace(path, text.as_bytes()).map_err(|error| cannot_write(path, &cause(&error)))
}

fn check_place(path: &Path) -> Result<(), Diagnostic> {
    if path.is_dir() {
        return Err(cannot_write(path, "it is a folder"));
    }
    if !folder_of(path).is_dir() {
        let cause = format!("there is no folder {}", folder_of(path).display());
        return Err(cannot_write(path, &cause));
    }
    Ok(())
}

fn cannot_write(path: &Path, cause: &str) -> Diagnostic {
    Diagnostic::error(format!("cannot write {}: {cause}", path.display()))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| *folder != "").unwrap_or(Path::new("."))
}

/// Writes a temporary file beside the target and renames it, so no reader sees half a file.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let earlier = fs::metadata(path).ok();
    match &earlier {
        // A named pipe or a device is there to be written to, not replaced.
        Some(earlier) if !earlier.is_file() => return fs::write(path, bytes),
        Some(earlier) if earlier.permissions().readonly() => {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "it is read-only"));
        }
        _ => {}
    }
    let target = link_target(path)?;
    // Unlike the crate's own files, which are private, this one gets the usual mode.
    let mut temporary = tempfile::Builder::new()
        .prefix(".porism-")
        .make_in(folder_of(&target), |path| fs::File::create_new(path))?;
    if let Some(earlier) = earlier {
        temporary.as_file().set_permissions(earlier.permissions())?;
    }
    temporary.as_file_mut().write_all(bytes)?;
    temporary.persist(target)?;
    Ok(())
}

/// Where `path` leads, whether or not a file is there yet.
fn link_target(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(next) => path = folder_of(&path).join(next),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("its symbolic links go round in a circle"))
}
