//! Finds the file that an import names, and compiles each file once.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::code::{BlockId, Program};
use super::compile;
use super::line::{Name, quoted};
use crate::host::{Meter, cause};
use crate::source::{Diagnostic, Source};

/// The files of the program so far, by the paths that identify them.
pub struct Files(FxHashMap<PathBuf, BlockId>);

impl Files {
    pub fn new(main: &Source, meter: &Meter) -> Self {
        Files([(meter.host().identify(main.path()), Program::MAIN)].into_iter().collect())
    }

    /// The module's block, which is added to the program unless it is there already.
    pub fn load(
        &mut self,
        name: &Name,
        importer: &Source,
        program: &mut Program,
        meter: &Meter,
    ) -> Result<BlockId, Diagnostic> {
        if name.text.is_empty() {
            return Err(Diagnostic::error("`Import` needs the path of a module")
                .with_help("for the file tools.cns, write `tools:Import tools`"));
        }
        let places = places(name, importer);
        for path in &places {
            let identity = meter.host().identify(path);
            if let Some(id) = self.0.get(&identity) {
                return Ok(*id);
            }
            match meter.host().read(path) {
                Ok(bytes) => {
                    let id = compile::file(&Source::decode(path, &bytes)?, program, meter)?;
                    self.0.insert(identity, id);
                    return Ok(id);
                }
                Err(error) if error.kind() == ErrorKind::NotFound => {}
                Err(error) => {
                    let (path, cause) = (path.display(), cause(&error));
                    return Err(Diagnostic::error(format!("cannot read {path}: {cause}")));
                }
            }
        }
        let tried: Vec<_> = places.iter().map(|path| quoted(&path.to_string_lossy())).collect();
        Err(Diagnostic::error(format!("cannot find the module {}", quoted(&name.text)))
            .with_help(format!("there is no file {}", tried.join(" or "))))
    }
}

/// Beside the importer, then in the working folder. A path is tried with its spaces dropped, as in
/// any argument, and then as it is typed, with an extension that it may already have.
fn places(name: &Name, importer: &Source) -> Vec<PathBuf> {
    let typed = importer.slice(name.span);
    let has_extension =
        Path::new(typed).extension().is_some_and(|it| it.eq_ignore_ascii_case("cns"));
    let as_typed = if has_extension { typed.to_owned() } else { format!("{typed}.cns") };
    let beside = importer.path().parent().unwrap_or(Path::new(""));
    let mut places = Vec::new();
    for file in [format!("{}.cns", name.text), as_typed] {
        for path in [beside.join(&file), PathBuf::from(&file)] {
            if !places.contains(&path) {
                places.push(path);
            }
        }
    }
    places
}
