//! The words for a wrong program. Each message guesses what was meant, and says how to write it.

pub mod name;
pub mod runtime;
pub mod syntax;

use std::borrow::Cow;

/// A piece of the program, cut down to fit in a sentence.
pub fn excerpt(text: &str) -> Cow<'_, str> {
    const LONGEST: usize = 40;
    match text.char_indices().enumerate().find(|&(count, (_, c))| count == LONGEST || c == '\n') {
        Some((_, (end, _))) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}
