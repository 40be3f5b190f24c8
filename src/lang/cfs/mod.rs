//! Closed-Form Script: a small functional language whose whole program becomes one formula for a
//! Facer watch face.
//!
//! ```text
//! text → flat code → linked code → the script's graph → Facer's graph → text
//!   parse, include      link            lower             translate
//! ```
//!
//! No stage recurses, and the text is built only once its length is known to be within the limit.

mod builtin;
mod code;
mod doubt;
#[cfg(any(test, feature = "cli"))]
pub(crate) mod evaluate;
#[cfg_attr(
    not(any(test, feature = "cli")),
    allow(dead_code, unused_imports, reason = "only `evaluate` asks what a formula means")
)]
pub(crate) mod formula;
#[cfg(feature = "play")]
pub(super) mod highlight;
mod include;
mod length;
mod library;
mod link;
mod lower;
mod parse;
#[cfg(test)]
mod tests;
mod token;
mod warnings;

use std::collections::BTreeSet;
use std::path::PathBuf;

pub(super) use parse::opens_like_a_script;

use super::{Bindings, Context};
use crate::host::Meter;
use crate::source::{Diagnostic, Source, grouped};
use formula::{Graph, Id, Op, Style};
use length::Ledger;
use lower::Lowered;
use warnings::Warnings;

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    /// The function to compile.
    pub main: String,
    /// Whether a const that nothing defines is let through as text.
    pub allows_free: bool,
    /// Where includes are looked for, after the including file's own folder.
    pub folders: Vec<PathBuf>,
    pub style: Style,
}

impl Default for Settings {
    fn default() -> Self {
        let (main, style) = ("main".to_owned(), Style::default());
        Settings { main, allows_free: false, folders: Vec::new(), style }
    }
}

pub(crate) struct Compiled {
    pub text: String,
    pub graph: Graph,
    /// What the script means, before any translation.
    pub script_root: Id,
    /// The node that `text` spells.
    root: Id,
    /// The script and all that it includes.
    pub files: Vec<Source>,
    ledger: Ledger,
}

impl Compiled {
    /// The tags that the script's value is made of, without their `#`s, in alphabetical order.
    pub fn tags(&self) -> Vec<&str> {
        let name = |id| match self.graph.op(id) {
            Op::Tag(name) => Some(&**name),
            _ => None,
        };
        let names = self.graph.under(self.script_root).into_iter().filter_map(name);
        names.collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// Where the length goes, as a table.
    pub fn breakdown(&self) -> String {
        self.ledger.table(&self.graph, self.root)
    }
}

pub(crate) fn compile(
    source: &Source,
    settings: &Settings,
    meter: &Meter,
) -> Result<Compiled, Diagnostic> {
    compile_aloud(source, settings, meter, &mut |_| {})
}

/// As [`compile`], and gives `explain` a line about each stage that is done.
pub(crate) fn compile_aloud(
    source: &Source,
    settings: &Settings,
    meter: &Meter,
    explain: &mut dyn FnMut(&str),
) -> Result<Compiled, Diagnostic> {
    let count = |number: usize| grouped(number as u64);
    let include::Script { files, mut definitions } =
        include::read(source, &settings.folders, meter)?;
    files.iter().for_each(|file| explain(&format!("read: {}", file.path().display())));

    let main = link::link(&mut definitions, source, settings, meter)?;
    explain(&format!("functions checked: {}", count(definitions.len())));
    let mut warnings = Warnings::default();
    for function in definitions.iter().filter(|function| !function.is_library) {
        warnings.review(function, meter);
    }

    let Lowered { mut graph, root: script_root, named, draws } =
        lower::lower(&definitions, main, &mut warnings, meter)?;
    let values = count(graph.len());
    explain(&format!(
        "different values in `{}`, with its calls written out: {values}",
        settings.main
    ));

    let translation = formula::translate(&mut graph, script_root, settings.style, meter)?;
    let root = translation.root;
    explain(&format!("different values in Facer's terms: {}", count(graph.under(root).len())));
    let ledger = Ledger::new(definitions, &named, &translation);
    ledger.check(&graph, root)?;
    warnings.repeated_draws(&graph, root, &draws, meter);

    let text = formula::text(&graph, root);
    explain(&format!("characters: {}", count(text.len())));
    Ok(Compiled { text, graph, script_root, root, files, ledger })
}

/// To run a script is to print its expression.
pub(super) fn run(source: &Source, context: &mut Context) -> Result<Bindings, Diagnostic> {
    let compiled = compile(source, &Settings::default(), &context.meter)?;
    context.meter.print(&format!("{}\n", compiled.text))?;
    Ok(Bindings::new())
}
