//! The arguments of `porism play`, of `porism run -i`, and of a worker.

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use super::parsers::{language, size};
use crate::lang::Language;

pub const EXAMPLES: &str = "\
Examples:
  porism play                        begin with the examples
  porism play pentagon.compass       edit a file, and save it from the page
  porism run snowflake.geom -i       step through a program";

const HEADING: &str = "Playground";
const MOST_SECONDS: f64 = 86_400.0;

#[derive(Args)]
pub struct PlayArguments {
    /// The program to edit, which need not exist yet, or `-` for standard input
    pub file: Option<PathBuf>,

    /// The program's language [default: from its extension, else from its text]
    #[arg(long, value_name = "L", ignore_case = true, value_parser = language(), requires = "file")]
    pub lang: Option<Language>,

    /// Listen on this port [default: any that is free]
    #[arg(long, value_name = "N")]
    pub port: Option<u16>,

    /// Print the address, and open no browser
    #[arg(long)]
    pub no_open: bool,

    /// Stop each run after this many seconds [default: 10]
    #[arg(long, value_name = "N", value_parser = seconds, help_heading = "Limits")]
    pub max_seconds: Option<Duration>,

    /// Stop each run on using more memory than this, as in 200M or 4G [default: 512M]
    #[arg(long, value_name = "SIZE", value_parser = size, help_heading = "Limits")]
    pub max_memory: Option<u64>,
}

#[derive(Args, Default)]
pub struct StepperArguments {
    /// Open the program in the browser, paused: `s` steps, and `p` resumes and pauses
    #[arg(short, long, help_heading = HEADING)]
    #[arg(conflicts_with_all = ["watch", "output", "no_figure", "steps", "show", "digits"])]
    #[arg(conflicts_with = "pick_anywhere")]
    #[arg(conflicts_with_all = ["exact", "allow_net", "strict", "max_steps", "vary"])]
    pub interactive: bool,

    /// Listen on this port [default: any that is free]
    #[arg(long, value_name = "N", requires = "interactive", help_heading = HEADING)]
    pub port: Option<u16>,

    /// Print the address, and open no browser
    #[arg(long, requires = "interactive", help_heading = HEADING)]
    pub no_open: bool,
}

#[derive(Args)]
pub struct WorkerArguments {
    #[arg(value_parser = seconds)]
    pub time: Duration,
    pub memory: u64,
    pub folder: Option<PathBuf>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse() {
        Ok(seconds @ 0.001..=MOST_SECONDS) => Ok(Duration::from_secs_f64(seconds)),
        _ => Err("expected a number of seconds, from 0.001 to 86400"),
    }
}
