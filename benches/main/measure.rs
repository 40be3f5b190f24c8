//! Times a process and takes its peak memory, in a scratch folder.

use std::fs::{self, File};
use std::io;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use tempfile::TempDir;
use wait4::Wait4;

/// A command is run at least this often, and up to five times as often while that takes under a second.
const RUNS: usize = 3;

pub struct Bench {
    folder: TempDir,
}

/// The median run of a command.
pub struct Sample {
    pub time: Duration,
    pub peak_bytes: u64,
    pub output: String,
}

impl Bench {
    pub fn new() -> io::Result<Bench> {
        Ok(Bench { folder: TempDir::new()? })
    }

    pub fn write(&self, name: &str, text: &str) -> io::Result<()> {
        fs::write(self.folder.path().join(name), text)
    }

    /// Fails unless Porism exits with 0.
    pub fn porism(&self, arguments: &[&str]) -> io::Result<Sample> {
        let mut samples = Vec::<Sample>::new();
        let began = Instant::now();
        while samples.len() < RUNS || (samples.len() < 5 * RUNS && began.elapsed().as_secs() < 1) {
            samples.push(self.once(Command::new(env!("CARGO_BIN_EXE_porism")).args(arguments))?);
        }
        samples.sort_by_key(|sample| sample.time);
        Ok(samples.swap_remove(samples.len() / 2))
    }

    fn once(&self, command: &mut Command) -> io::Result<Sample> {
        let [output, errors] = ["stdout", "stderr"].map(|name| self.folder.path().join(name));
        command.current_dir(&self.folder).stdin(Stdio::null());
        command.stdout(File::create(&output)?).stderr(File::create(&errors)?);
        let began = Instant::now();
        let ended = command.spawn()?.wait4()?;
        let time = began.elapsed();
        if !ended.status.success() {
            return Err(io::Error::other(format!(
                "{command:?}: {}\n{}",
                ended.status,
                fs::read_to_string(errors)?
            )));
        }
        Ok(Sample { time, peak_bytes: ended.rusage.maxrss, output: fs::read_to_string(output)? })
    }
}

impl Sample {
    /// The time and the memory, as two cells of a table.
    pub fn cells(&self) -> String {
        format!("{:.1} ms | {:.1} MB", self.time.as_secs_f64() * 1e3, self.peak_bytes as f64 / 1e6)
    }

    pub fn times_as_long_as(&self, other: &Sample) -> f64 {
        self.time.div_duration_f64(other.time)
    }
}

/// Prints the head of a table whose first column is text and whose others are numbers.
pub fn table(columns: &[&str]) {
    println!("| {} |\n|---|{}", columns.join(" | "), "--:|".repeat(columns.len() - 1));
}
