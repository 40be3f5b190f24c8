//! A scratch folder to run `porism run` in, and what came of a run.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Stdio};

use serde_json::Value;
use tempfile::TempDir;

const PORISM: &str = env!("CARGO_BIN_EXE_porism");

/// A folder in which the command runs.
pub struct Folder(TempDir);

pub struct Ran {
    pub exit: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn with(name: &str, text: &str) -> Self {
        let folder = Folder(tempfile::tempdir().unwrap());
        folder.write(name, text);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// The `field` of each shape in a JSON figure.
    pub fn shapes(&self, name: &str, field: &str) -> Vec<Value> {
        let figure: Value = serde_json::from_str(&self.read(name)).unwrap();
        figure["shapes"].as_array().unwrap().iter().map(|shape| shape[field].clone()).collect()
    }

    pub fn command(&self, arguments: &[&str]) -> std::process::Command {
        let mut command = std::process::Command::new(PORISM);
        command.current_dir(self.0.path()).arg("run").args(arguments);
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Ran {
        self.pipe("", arguments)
    }

    pub fn pipe(&self, input: &str, arguments: &[&str]) -> Ran {
        let mut command = assert_cmd::Command::from_std(self.command(arguments));
        let output = command.write_stdin(input).output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Ran { exit: output.status.code().unwrap(), stdout, stderr }
    }

    /// Starts a run, reads its first line, and closes its standard output.
    pub fn head(&self, arguments: &[&str]) -> Child {
        let mut command = self.command(arguments);
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut line = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut line).unwrap();
        assert!(line.ends_with("<<\n"), "{line}");
        child
    }
}

impl Ran {
    #[track_caller]
    pub fn ends(&self, exit: i32, words: &str) {
        assert_eq!(self.exit, exit, "{}", self.stderr);
        assert!(self.stderr.contains(words), "no {words:?} in {:?}", self.stderr);
    }
}
