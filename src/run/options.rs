//! The choices that a caller makes about a run.

/// What the figure of a run holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Drawing {
    /// Nothing, which is fastest where only claims or printed output matter.
    Nothing,
    /// What the program draws.
    #[default]
    Results,
    /// The results, and beneath them what was built on the way.
    Construction,
}

/// How to [`run`](crate::run) a program.
///
/// ```
/// use porism::{Drawing, Options};
///
/// let options = Options::default().drawing(Drawing::Construction).seed(7).max_steps(100_000);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(super) drawing: Drawing,
    pub(super) seed: u64,
    pub(super) strict: bool,
    pub(super) max_steps: Option<u64>,
    pub(super) max_memory: u64,
}

impl Default for Options {
    fn default() -> Self {
        let drawing = Drawing::default();
        Options { drawing, seed: 0, strict: false, max_steps: None, max_memory: 768 << 20 }
    }
}

impl Options {
    /// What the figure holds. By default, the results.
    pub fn drawing(self, drawing: Drawing) -> Self {
        Options { drawing, ..self }
    }

    /// The seed of the program's random choices. By default 0.
    pub fn seed(self, seed: u64) -> Self {
        Options { seed, ..self }
    }

    /// Whether an equality that cannot be proved ends the run. By default it is assumed, with a
    /// warning, and later claims are unproved.
    pub fn strict(self, strict: bool) -> Self {
        Options { strict, ..self }
    }

    /// The most steps that the program may take. By default it may run for ever.
    pub fn max_steps(self, steps: u64) -> Self {
        Options { max_steps: Some(steps), ..self }
    }

    /// The most bytes that [`Host::memory_in_use`](crate::Host::memory_in_use) may report. By
    /// default 768 MB.
    pub fn max_memory(self, bytes: u64) -> Self {
        Options { max_memory: bytes, ..self }
    }
}
