//! Finds the other exact-arithmetic libraries, and has them replay a tape through benches/peers.

use std::ffi::OsString;
use std::io;
use std::process::Command;
use std::time::Duration;

use crate::measure::{Bench, milliseconds};

pub const TAPE: &str = "case.tape";
const DRIVERS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers");

/// Each one's name, compiler flags and Debian packages.
const COMPILED: [(&str, &str, &str); 2] = [
    ("CGAL", "-DWITH_CGAL -lmpfr -lgmp", "libcgal-dev"),
    (
        "Calcium",
        "-fpermissive -I/usr/include/calcium -I/usr/include/flint \
         -lcalcium -lflint-arb -lantic -lflint -lmpfr -lgmp",
        "libcalcium-dev libantic-dev libflint-dev libflint-arb-dev",
    ),
];

pub struct Peer {
    pub name: &'static str,
    command: Vec<OsString>,
}

/// Names each absent peer, with the command that installs it.
pub fn installed(bench: &Bench) -> Vec<Peer> {
    let mut peers = Vec::new();
    if bench.timeout.is_zero() {
        return peers;
    }
    let works = |command: &mut Command| command.output().is_ok_and(|ran| ran.status.success());
    for (name, flags, packages) in COMPILED {
        let driver = bench.path(name);
        let mut compiler = Command::new("g++");
        compiler.args(["-O2", "-DNDEBUG", "-std=c++17", &format!("{DRIVERS}/driver.cpp"), "-o"]);
        if works(compiler.arg(&driver).args(flags.split_whitespace())) {
            peers.push(Peer { name, command: vec![driver.into()] });
        } else {
            println!("{name} is absent: `apt-get install g++ {packages}`\n");
        }
    }
    for (name, module) in [("constructible", "constructible"), ("SymPy", "sympy")] {
        if works(Command::new("python3").args(["-c", &format!("import {module}")])) {
            let command = ["python3", &format!("{DRIVERS}/driver.py"), module];
            peers.push(Peer { name, command: command.map(OsString::from).into() });
        } else {
            println!("{name} is absent: `python3 -m pip install {module}`\n");
        }
    }
    peers
}

impl Peer {
    /// A cell of the table: the time by the driver's own clock, or why there is none. A peer that
    /// takes under a second gets the median of three runs.
    pub fn replay(&self, bench: &Bench) -> io::Result<String> {
        let mut times = Vec::new();
        while times.len() < 3 && times.first().is_none_or(|first: &Duration| first.as_secs() < 1) {
            let mut command = Command::new(&self.command[0]);
            let Some(sample) = bench.in_time(command.args(&self.command[1..]).arg(TAPE))? else {
                return Ok("–".into());
            };
            let answer = sample.output.trim().split_once(' ');
            match answer.map(|(verdict, seconds)| (verdict, seconds.parse())) {
                Some(("true", Ok(seconds))) => times.push(Duration::from_secs_f64(seconds)),
                Some(("false", _)) => return Ok("wrong".into()),
                Some(("unknown", _)) => return Ok("gives up".into()),
                _ => return Ok("fails".into()),
            }
        }
        times.sort();
        Ok(milliseconds(times[times.len() / 2]))
    }
}
