//! How far a run has got, as its host is told.

use std::path::Path;

use crate::source::Place;

/// What [`Host::progress`](crate::Host::progress) hears. It costs next to nothing until its place
/// is asked for, which scans the source.
///
/// The place is that of the statement, claim or expression being worked on. There is none while a
/// figure is written.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Progress {
    steps: u64,
    place: Option<Place>,
}

impl Progress {
    pub(crate) fn new(steps: u64, place: Option<Place>) -> Self {
        Progress { steps, place }
    }

    /// How many steps the program has taken.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The path of the place's source. A claim's is `<claim>`, and an expression's `<expression>`.
    pub fn path(&self) -> Option<&Path> {
        self.place.as_ref().map(|place| place.source.path())
    }

    /// The place's line, and its column in characters, both from 1.
    pub fn line_and_column(&self) -> Option<(usize, usize)> {
        self.place.as_ref().map(Place::line_and_column)
    }

    /// The text of the place's line, without its line break. It may hold control characters.
    pub fn line_text(&self) -> Option<&str> {
        let Place { source, span } = self.place.as_ref()?;
        let text = source.text();
        let start = text[..span.start as usize].rfind('\n').map_or(0, |at| at + 1);
        text[start..].split('\n').next()
    }
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::io;
    use std::rc::Rc;

    use super::*;
    use crate::{Diagnostic, DiagnosticKind, Host, Language, Options, Source};

    /// Stops the work once it has heard of any progress.
    #[derive(Default)]
    struct Listener(RefCell<Option<Progress>>);

    impl Host for Listener {
        fn print(&self, _: &str) -> io::Result<()> {
            Ok(())
        }

        fn warn(&self, _: Diagnostic) {}

        fn interrupted(&self) -> bool {
            self.0.borrow().is_some()
        }

        fn progress(&self, progress: &Progress) {
            self.0.replace(Some(progress.clone()));
        }
    }

    #[test]
    fn the_host_hears_the_steps_and_the_line_of_a_loop() {
        let host = Rc::new(Listener::default());
        let source = Source::new("a.geom", "> b > a\n: again a > c again ;\nagain").unwrap();
        let outcome = crate::run(&source, Language::Geom, &Options::default(), host.clone());
        assert_eq!(outcome.error().map(Diagnostic::kind), Some(DiagnosticKind::Interrupted));
        let heard = host.0.take().unwrap();
        assert!((1..outcome.steps()).contains(&heard.steps()));
        assert_eq!(heard.path(), Some(Path::new("a.geom")));
        assert_eq!(heard.line_and_column().map(|it| it.0), Some(2));
        assert_eq!(heard.line_text(), Some(": again a > c again ;"));
    }

    #[test]
    fn the_host_hears_of_a_hard_claim_and_can_stop_it() {
        let host = Rc::new(Listener::default());
        let source = Source::new("a.compass", "A(0|0).").unwrap();
        let options = Options::default().strict(true);
        let outcome = crate::run(&source, Language::Compass, &options, host.clone());
        let sum = (2..100).map(|n| format!("sqrt({n})")).collect::<Vec<_>>().join("+");
        let claim = format!("1/({sum})*({sum}+1) == 1+1/({sum})");
        let error = outcome.check(&claim.parse().unwrap()).err().unwrap();
        assert_eq!(error.kind(), DiagnosticKind::Interrupted);
        assert_eq!(host.0.take().unwrap().line_text(), Some(claim.as_str()));
    }
}
