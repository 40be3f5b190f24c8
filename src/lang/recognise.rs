//! Tells a program's language from its text.
//!
//! Each language counts the marks that only it would use. Counting, unlike parsing, also works on
//! a program with a mistake in it, which then gets that language's own error message.

use super::Language;

/// Comments may hold anything, so a few foreign marks are forgiven: the winner needs more than
/// this many times the marks of any other language.
const LEAD: usize = 2;

pub fn language_of(text: &str) -> Option<Language> {
    let mut counts: Vec<_> = Language::ALL.iter().map(|&it| (marks(it, text), it)).collect();
    counts.sort_by_key(|&(count, _)| count);
    let (most, winner) = counts.pop()?;
    counts.iter().all(|&(count, _)| most > LEAD * count).then_some(winner)
}

fn marks(language: Language, text: &str) -> usize {
    // What follows `//` is a comment in Compass, and as good as unknown elsewhere.
    let code = text.lines().map(|line| line.split_once("//").map_or(line, |(code, _)| code));
    match language {
        Language::Compass => code.map(compass_marks).sum(),
        Language::Geom if text.split_whitespace().all(|word| matches!(word, "." | "-" | "/")) => {
            text.split_whitespace().count()
        }
        Language::Geom => code.map(geom_marks).sum(),
    }
}

fn compass_marks(line: &str) -> usize {
    let line: String = line.split_whitespace().collect();
    let signs = ["°", "º", "˚", "<-", "=proc(", "displayo", "displayforce", "displayp"];
    let is_number = |text: &str| {
        !text.is_empty() && text.chars().all(|c| c.is_numeric() || "+-−./eE".contains(c))
    };
    let coordinates = line
        .split('(')
        .skip(1)
        .filter_map(|rest| rest.split_once(')')?.0.split_once('|'))
        .filter(|&(x, y)| is_number(x) && is_number(y));
    coordinates.count() + signs.iter().map(|sign| line.matches(sign).count()).sum::<usize>()
}

fn geom_marks(line: &str) -> usize {
    line.split_whitespace().filter(|word| matches!(*word, "@" | ">" | ":" | "[" | "]")).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn compass_is_known_by_its_points_and_operators() {
        for text in ["A(0|0)", "A ( -1.5 | 3 / 7 )", "{X} <- K n L", "F = proc (A) A end", "A°B"] {
            assert_eq!(language_of(text), Some(Language::Compass), "{text}");
        }
    }

    #[test]
    fn geom_is_known_by_its_words() {
        for text in ["> a > b a a b -", ": twice @ ;", ".", "/ .", ">\u{a0}a"] {
            assert_eq!(language_of(text), Some(Language::Geom), "{text}");
        }
    }

    #[test]
    fn comments_do_not_mislead() {
        assert_eq!(language_of("A(0|0) // note : a > b @ c"), Some(Language::Compass));
        assert_eq!(language_of(": note turn by 60° ; > a > b a b @"), Some(Language::Geom));
    }

    #[test]
    fn no_marks_or_mixed_marks_are_unclear() {
        for text in ["", "hello, world", "A(0|0) > a"] {
            assert_eq!(language_of(text), None, "{text}");
        }
    }
}
