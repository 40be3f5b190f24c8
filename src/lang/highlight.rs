//! What each piece of a program is, for an editor to colour. Any text has an answer.

use super::stack::Dialect;
use super::{Language, cfs, compass, constructio, stack};
use crate::source::{Source, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Kind {
    Comment,
    Keyword,
    Operator,
    Punctuation,
    Number,
    String,
    Name,
    /// A name where it is given its meaning.
    Definition,
    Function,
    Tag,
    Invalid,
}

/// The pieces in the order of the text. None is empty, and none overlaps another.
pub(crate) fn pieces(source: &Source, language: Language) -> Vec<(Span, Kind)> {
    let text = source.text();
    let mut pieces = match language {
        Language::Compass => compass::highlight::pieces(text),
        Language::Geom => stack::highlight::pieces(text, Dialect::Geom),
        Language::GeomPlusPlus => stack::highlight::pieces(text, Dialect::GeomPlusPlus),
        Language::Constructio => constructio::highlight::pieces(source),
        Language::ClosedForm => cfs::highlight::pieces(text),
    };
    pieces.retain(|(span, _)| span.start < span.end);
    pieces
}
