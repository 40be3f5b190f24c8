//! The words for what went wrong, and a guess at what the author meant.

mod spelling;

use std::ops::Range;

use super::Dialect;
use super::code::{DISCARD, Fault, Name, Op, Program};
use super::compile::is_quote;
use super::token::tokens;
use crate::lang::recognise;
use crate::source::{Diagnostic, Remedy, Span, nearest, words};

/// Words that a Forth programmer expects to find, and the body that each needs.
const FORTH_WORDS: [(&str, &str); 5] = [
    ("drop", "> _"),
    ("dup", "> a a a"),
    ("swap", "> b > a b a"),
    ("over", "> b > a a b a"),
    ("rot", "> c > b > a b c a"),
];

/// A hint, and the change to the text that it names.
struct Mend {
    help: String,
    fix: Option<(Span, String)>,
}

impl Mend {
    fn new(help: impl Into<String>, span: Span, text: impl Into<String>) -> Self {
        Mend { help: help.into(), fix: Some((span, text.into())) }
    }

    fn hint(help: impl Into<String>) -> Self {
        Mend { help: help.into(), fix: None }
    }

    fn add_to(self, report: Diagnostic) -> Diagnostic {
        let report = report.with_help(self.help);
        match self.fix {
            Some((span, text)) => report.with_fix(span, text),
            None => report,
        }
    }
}

/// The definition, block or string that begins at `start` has no end.
pub fn unclosed(program: &Program, start: usize) -> Diagnostic {
    let (op, span) = (program.code[start].op, program.code[start].span);
    let (what, closer, help) = match op {
        Op::Say(_) => return open_string(program, span),
        Op::Link { .. } => (
            "this block".to_owned(),
            ')',
            "end it with `)`; each `(` inside it needs a `)` of its own",
        ),
        _ => (
            match op {
                Op::Define { name, .. } => {
                    format!("the definition of `{}`", shown(program.names.spelling(name)))
                }
                _ => "this definition".to_owned(),
            },
            ';',
            "end it with `;`; each `:` inside it, even in a comment, needs a `;` of its own",
        ),
    };
    let later = program.unclosed.iter().copied().filter(|&other| other > start);
    let mend = missing_space(program, start..later.min().unwrap_or(program.code.len()), closer)
        .unwrap_or_else(|| {
            Mend::new(help, program.gap_before(program.after(start)), format!(" {closer}"))
        });
    mend.add_to(Diagnostic::error(format!("{what} never ends"))).at(program.source.place(span))
}

/// `string` runs from the quote to its likely end.
fn open_string(program: &Program, string: Span) -> Diagnostic {
    let text = program.source.slice(string);
    let quote =
        Span { end: string.start + tokens(text).next().map_or(0, |it| it.span.end), ..string };
    let last = words(text).last().unwrap_or_default();
    let end = |length: usize| Span { start: string.end - length as u32, ..string };
    let mend = match last.matches(|_| true).next_back() {
        Some(mark) if is_quote(mark) && mark != last => {
            let help = format!("`{}` is one word; put a space before the quote", shown(last));
            Mend::new(help, end(mark.len()), " \"")
        }
        _ => Mend::new("end it with a `\"` that stands alone, as in `\" Hello \"`", end(0), " \""),
    };
    mend.add_to(Diagnostic::error("this string never ends")).at(program.source.place(quote))
}

/// A breakpoint is no error.
pub fn fault(program: &Program, fault: Fault, address: usize) -> Option<Diagnostic> {
    let span = program.code[address].span;
    let (message, mend) = match fault {
        Fault::NamelessVariable => {
            let help = "write `> p` to call the top of the stack `p`, or `> _` to throw it away";
            ("`>` needs a name after it", Mend::new(help, span, "> _"))
        }
        Fault::NamelessDefinition => {
            let help = "write `: name … ;`, or `: rem … ;` for a comment";
            ("`:` needs a name after it", Mend::new(help, span, ": rem"))
        }
        Fault::OpenConditional(end) => {
            let help = "end it with `]`, as in `[ if a point | if nil ]`";
            let mend = missing_space(program, address..end as usize, ']')
                .unwrap_or_else(|| Mend::new(help, program.gap_before(end as usize), " ]"));
            ("this conditional never ends", mend)
        }
        Fault::Breakpoint => return None,
    };
    Some(mend.add_to(Diagnostic::error(message)))
}

/// Looks for a `closer` that went unseen because it touches a word.
fn missing_space(program: &Program, code: Range<usize>, closer: char) -> Option<Mend> {
    program.code[code].iter().find_map(|instruction| {
        let (Op::Word { name, .. } | Op::Bind(name)) = instruction.op else { return None };
        let word = program.names.spelling(name);
        (word.len() > 1 && word.ends_with(closer)).then(|| {
            let (line, _) = program.source.place(instruction.span).line_and_column();
            let apart = spaced(word, program.dialect);
            let help =
                format!("`{}` on line {line} is one word; write `{}`", shown(word), shown(&apart));
            let end = instruction.span.end;
            Mend::new(help, Span { start: end - word.len() as u32, end }, apart)
        })
    })
}

/// An unknown word, or an operator that belongs to nothing, as it is written at `span`.
pub fn ignored_word(
    program: &Program,
    is_known: &dyn Fn(Name) -> bool,
    name: Name,
    span: Span,
) -> Diagnostic {
    let word = program.names.spelling(name);
    let removal = |help| Mend::new(help, span, "");
    let (problem, mend) = match (program.dialect, word) {
        (Dialect::GeomPlusPlus, ")") => {
            ("ends no block", removal("remove it, or begin a block with a `(` that stands alone"))
        }
        (Dialect::GeomPlusPlus, "^") => (
            "is in no block",
            removal("it bakes a value into the block around it, as in `p nil * ( ^ @ )`"),
        ),
        (Dialect::Geom, ";") => {
            ("ends no definition", removal("remove it, or begin a definition with `: name`"))
        }
        (Dialect::Geom, "]") => {
            ("ends no conditional", removal("remove it, or begin a conditional with `[`"))
        }
        (Dialect::Geom, "|") => {
            ("divides no conditional", removal("a conditional has one: `[ if a point | if nil ]`"))
        }
        _ => ("is not defined", unknown_word(program, is_known, name, span)),
    };
    let warning = Diagnostic::warning(format!("`{}` {problem}, so it does nothing", shown(word)));
    match program.dialect.translation(word).filter(|_| line_that_binds(program, name).is_none()) {
        Some(translation) => warning.with_help(translation),
        None => mend.add_to(warning),
    }
}

pub fn too_many_unknown_words(dialect: Dialect) -> Diagnostic {
    Diagnostic::warning("more words are not defined, and will not be reported").with_help(
        Remedy::NameLanguage
            .between(&format!("if this is not a {} program, ", dialect.title()), ""),
    )
}

/// Whether the word would begin a comment in another language.
pub fn is_comment_mark(word: &str) -> bool {
    matches!(word, "rem" | "\\") || word.starts_with('#') || word.starts_with("//")
}

fn unknown_word(
    program: &Program,
    is_known: &dyn Fn(Name) -> bool,
    name: Name,
    span: Span,
) -> Mend {
    let word = program.names.spelling(name);
    let (dialect, title) = (program.dialect, program.dialect.title());
    if let Some(line) = line_that_binds(program, name) {
        return Mend::hint(format!(
            "it is named on line {line}, but a name counts only once that has run, \
             and ends with the call that made it"
        ));
    }
    if recognise::is_fence(word) {
        return Mend::new(crate::source::FENCE, span, "");
    }
    if is_comment_mark(word) {
        let line = Span { end: program.source.place(span).line_range().end as u32, ..span };
        let text = program.source.slice(line);
        let prose = text.strip_prefix("rem").unwrap_or(text).trim_start_matches(['#', '/', '\\']);
        let fix = dialect.comment(prose.trim()).map(|comment| (line, comment));
        return Mend { help: dialect.how_to_comment().to_owned(), fix };
    }
    if word.contains(|c: char| c.is_ascii_digit()) && word.parse::<f64>().is_ok() {
        return Mend::hint(format!(
            "{title} has no numbers: construct what you need from the two points on the stack"
        ));
    }
    if word == "nil" {
        return Mend::new(dialect.how_to_name_nil(), Span::default(), dialect.naming_of_nil());
    }
    if let Some((_, body)) = FORTH_WORDS.iter().find(|(forth, _)| *forth == word) {
        let definition = dialect.definition(word, body);
        let help = format!("{title} has no such word built in; define it with `{definition}`");
        // In Geom++ the definition must follow that of `nil`, and each use needs a `*`.
        let fix = (dialect == Dialect::Geom).then(|| (Span::default(), definition + "\n"));
        return Mend { help, fix };
    }
    if word.starts_with(dialect.operators()) || word.ends_with(dialect.operators()) {
        let apart = spaced(word, dialect);
        let help = format!("operators need spaces around them: write `{}`", shown(&apart));
        return Mend::new(help, span, apart);
    }
    let known =
        program.names.iter().filter(|&(name, spelling)| is_known(name) && spelling != DISCARD);
    match nearest(word, known.map(|(_, spelling)| spelling)) {
        Some(meant) => Mend::new(format!("did you mean `{meant}`?"), span, meant),
        None => {
            let word = shown(word);
            Mend::hint(format!(
                "name a point with `> {word}`, or define a word with `{}`",
                dialect.definition(&word, "…")
            ))
        }
    }
}

fn line_that_binds(program: &Program, wanted: Name) -> Option<usize> {
    let binder = program.code.iter().find(|instruction| {
        matches!(instruction.op, Op::Bind(name) | Op::Define { name, .. } if name == wanted)
    })?;
    // `rem` is defined by every comment, and nobody means to call it.
    (program.names.spelling(wanted) != "rem")
        .then(|| program.source.place(binder.span).line_and_column().0)
}

/// The word with its operators set apart. A `-` or `.` inside a name is left alone.
fn spaced(word: &str, dialect: Dialect) -> String {
    let mut text = String::new();
    for (at, c) in word.char_indices() {
        let inside_name = matches!(c, '-' | '.') && at > 0 && at + 1 < word.len();
        if dialect.operators().contains(&c) && !inside_name {
            text.extend([' ', c, ' ']);
        } else {
            text.push(c);
        }
    }
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A word as a message quotes it: a word may be as long as the file.
fn shown(word: &str) -> String {
    const LONGEST: usize = 60;
    match word.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &word[..end]),
        None => word.to_owned(),
    }
}
