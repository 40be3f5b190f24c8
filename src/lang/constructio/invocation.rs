//! What a program is given from outside: its input and its flags.

use std::str::FromStr;

use crate::source::{Diagnostic, Source};

#[derive(Clone, Debug, Default)]
pub(crate) struct Invocation {
    pub input: Option<Source>,
    pub flags: Flags,
    /// Whether numbers print as closed forms, where they have any.
    pub exact: bool,
}

/// The flags of a Calculus Constructio program, written as their sum.
///
/// 1 reads the input as text, 2 prints `output` as text, and 4 prints every variable.
///
/// ```
/// use porism::Flags;
///
/// assert_eq!("3".parse::<Flags>()?, Flags::new(1 + 2)?);
/// assert!(Flags::new(2 + 4).is_err());
/// # Ok::<(), porism::Diagnostic>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Flags {
    pub(super) text_input: bool,
    pub(super) report: Report,
}

/// What is printed when the program ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Report {
    #[default]
    Value,
    Text,
    Variables,
}

impl Flags {
    /// The flags that add up to `sum`.
    ///
    /// # Errors
    /// The sum is over 7, or holds both 2 and 4.
    pub fn new(sum: u8) -> Result<Self, Diagnostic> {
        let report = match sum {
            0 | 1 => Report::Value,
            2 | 3 => Report::Text,
            4 | 5 => Report::Variables,
            6 | 7 => {
                return Err(Diagnostic::error(
                    "flags 2 (output as text) and 4 (all variables) cannot be used together",
                ));
            }
            _ => return Err(not_a_sum()),
        };
        Ok(Flags { text_input: sum % 2 == 1, report })
    }
}

impl FromStr for Flags {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self, Diagnostic> {
        Flags::new(text.parse().map_err(|_| not_a_sum())?)
    }
}

fn not_a_sum() -> Diagnostic {
    Diagnostic::error(
        "expected a sum of 1 (input as text), 2 (output as text) and 4 (all variables)",
    )
}
