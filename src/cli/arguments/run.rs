//! The arguments of `porism run` and `porism cns`.

use std::num::IntErrorKind;
use std::path::PathBuf;

use clap::Args;

use super::figure::FigureArguments;
use super::parsers::{language, parsed, size};
#[cfg(feature = "play")]
use super::play::StepperArguments;
use crate::Options;
use crate::lang::{Flags, Language};

const CONSTRUCTIO: &str = "Calculus Constructio";
const DIGITS: usize = 15;

pub const EXAMPLES: &str = "\
Examples:
  porism run pentagon.compass                      write pentagon.svg
  porism run pentagon.compass -d -o working.svg    with its construction lines
  porism run pentagon.compass --arcs -o book.pdf   as drawn on paper, for print
  porism run pentagon.compass --check 'Back == A'  prove that it closes

Exit codes:
  0 done, and every claim is true   3 a claim is false
  1 an error                        4 a limit was reached
  2 wrong use of the command        5 a claim is unproved";

pub const CNS_EXAMPLES: &str = "\
Examples:
  porism cns -p hello-world.cns -f 2            print the output as text
  porism cns -p mean.cns -i inputs/numbers.txt  read points, one on each line

`porism run FILE.cns` does the same, and can also draw a figure and decide claims.";

#[derive(Args)]
pub struct RunArguments {
    /// The program, or `-` for standard input
    pub file: PathBuf,

    /// The program's language [default: from its extension, else from its text]
    #[arg(long, value_name = "L", ignore_case = true, value_parser = language())]
    pub lang: Option<Language>,

    /// Run again whenever the program, its input or an import is saved
    #[arg(long)]
    pub watch: bool,

    /// Write the figure to a .svg, .png, .pdf, .tex, .tikz, .html, .json or .ggb file, or with
    /// `-` as SVG to standard output; may be repeated [default: NAME.svg beside the program; none for
    /// .cns]. A .cfs script writes its expression there
    #[arg(short, long, value_name = "OUT", help_heading = "Figure")]
    pub output: Vec<PathBuf>,

    /// Draw nothing and write no file
    #[arg(long, conflicts_with = "output", help_heading = "Figure")]
    pub no_figure: bool,

    /// After an error, write the figure so far, with any curves that missed picked out
    #[arg(long, conflicts_with = "no_figure", help_heading = "Figure")]
    pub partial: bool,

    /// Draw the construction too
    #[arg(short, long, help_heading = "Figure")]
    pub debug: bool,

    #[command(flatten)]
    pub figure: FigureArguments,

    /// Print the construction in plain words
    #[arg(long, help_heading = "Figure")]
    pub steps: bool,

    /// Decide a claim, such as 'dist(A,B) == dist(B,C)'; may be repeated
    #[arg(long, value_name = "CLAIM", allow_hyphen_values = true, help_heading = "Claims")]
    pub check: Vec<String>,

    /// Try each claim in N figures, with a Compass program's given points and picks at random
    /// [default: 100]
    #[arg(long, value_name = "N", num_args = 0..=1, default_missing_value = "100")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..), help_heading = "Claims")]
    pub vary: Option<u32>,

    /// Let Compass pick points anywhere on a curve, as --vary does, and not spread them out
    #[arg(long, help_heading = "Claims")]
    pub pick_anywhere: bool,

    /// Print the exact value of an expression, such as 'dist(A,B)'; may be repeated
    #[arg(long, value_name = "EXPR", allow_hyphen_values = true, help_heading = "Claims")]
    pub show: Vec<String>,

    /// The significant digits that --show prints
    #[arg(long, value_name = "N", default_value_t = DIGITS, value_parser = digits)]
    #[arg(help_heading = "Claims")]
    pub digits: usize,

    /// Read `input` from this file, or with `-` from standard input
    #[arg(long, value_name = "FILE", help_heading = CONSTRUCTIO)]
    pub input: Option<PathBuf>,

    /// The sum of 1 (input as text), 2 (output as text) and 4 (print all variables)
    #[arg(long, alias = "flag", value_name = "N", value_parser = parsed::<Flags>)]
    #[arg(help_heading = CONSTRUCTIO)]
    pub flags: Option<Flags>,

    #[command(flatten)]
    pub constructio: ConstructioArguments,

    #[command(flatten)]
    pub evaluation: EvaluationArguments,

    #[cfg(feature = "play")]
    #[command(flatten)]
    pub stepper: StepperArguments,
}

#[derive(Args)]
pub struct CnsArguments {
    /// The program, or `-` for standard input
    #[arg(short, long)]
    pub program: PathBuf,

    /// Read `input` from this file, or with `-` from standard input
    #[arg(short, long)]
    pub input: Option<PathBuf>,

    /// The sum of 1 (input as text), 2 (output as text) and 4 (print all variables)
    #[arg(short, long, alias = "flags", value_name = "FLAGS", value_parser = parsed::<Flags>)]
    pub flag: Option<Flags>,

    #[command(flatten)]
    pub constructio: ConstructioArguments,

    #[command(flatten)]
    pub evaluation: EvaluationArguments,
}

#[derive(Args)]
pub struct ConstructioArguments {
    /// Print closed forms such as `sqrt(3)/2`, where there are any
    #[arg(long, help_heading = CONSTRUCTIO)]
    pub exact: bool,

    /// Let the HTTP oracle use the network
    #[arg(long, help_heading = CONSTRUCTIO)]
    pub allow_net: bool,
}

#[derive(Args)]
pub struct EvaluationArguments {
    /// The seed of the program's random choices
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,

    /// Stop where an equality cannot be proved, and do not assume it
    #[arg(long)]
    pub strict: bool,

    /// Stop after this many steps [default: never]
    #[arg(long, value_name = "N", help_heading = "Limits")]
    pub max_steps: Option<u64>,

    /// Stop on using more memory than this, as in 200M or 4G [default: 768M]
    #[arg(long, value_name = "SIZE", value_parser = size, help_heading = "Limits")]
    pub max_memory: Option<u64>,
}

impl EvaluationArguments {
    pub fn options(&self) -> Options {
        let mut options = Options::default().seed(self.seed).strict(self.strict);
        if let Some(steps) = self.max_steps {
            options = options.max_steps(steps);
        }
        if let Some(bytes) = self.max_memory {
            options = options.max_memory(bytes);
        }
        options
    }
}

impl From<CnsArguments> for RunArguments {
    fn from(arguments: CnsArguments) -> Self {
        RunArguments {
            file: arguments.program,
            lang: Some(Language::Constructio),
            output: Vec::new(),
            partial: false,
            no_figure: true,
            debug: false,
            watch: false,
            figure: FigureArguments::default(),
            steps: false,
            check: Vec::new(),
            vary: None,
            pick_anywhere: false,
            show: Vec::new(),
            digits: DIGITS,
            input: arguments.input,
            flags: arguments.flag,
            constructio: arguments.constructio,
            evaluation: arguments.evaluation,
            #[cfg(feature = "play")]
            stepper: StepperArguments::default(),
        }
    }
}

/// A count too large to hold is passed on as the largest, to be refused as over the limit.
fn digits(text: &str) -> Result<usize, &'static str> {
    match text.parse() {
        Ok(digits @ 1..) => Ok(digits),
        Err(error) if *error.kind() == IntErrorKind::PosOverflow => Ok(usize::MAX),
        _ => Err("expected a whole number, 1 or more"),
    }
}
