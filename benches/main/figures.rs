//! How the time and memory of an SVG grow with the number of shapes.

use std::io;

use crate::measure::{Bench, table};

/// Writes the Compass statement that draws shape number `index` near `(x, y)`.
type Statement = fn(usize, i32, i32) -> String;

const KINDS: [(&str, Statement); 3] = [
    ("segments", |_, x, y| format!("A({x}|{y}); B({}|{}); A-B.\n", x + 9000, y + 4000)),
    ("circles", |_, x, y| format!("A({x}|{y}); B({}|{y}); A°B.\n", x + 9000)),
    ("labelled points", |index, x, y| format!("P{index}({x}|{y}).\n")),
];

pub fn run(bench: &Bench) -> io::Result<()> {
    table(&["shapes", "time", "memory", "time against 10,000", "memory against 10,000"]);
    for (kind, statement) in KINDS {
        let mut baseline = None;
        for thousands in [10, 100] {
            let mut random = fastrand::Rng::with_seed(14);
            let mut coordinate = || random.i32(0..1_000_000);
            let lines = (0..thousands * 1000).map(|i| statement(i, coordinate(), coordinate()));
            bench.write("many.compass", &lines.collect::<String>())?;
            let sample = bench.porism(&["run", "many.compass", "-o", "many.svg"])?;
            let first = baseline.as_ref().unwrap_or(&sample);
            let time = sample.times_as_long_as(first);
            let memory = sample.peak_bytes as f64 / first.peak_bytes as f64;
            println!("| {thousands},000 {kind} | {} | {time:.1}× | {memory:.1}× |", sample.cells());
            baseline.get_or_insert(sample);
        }
    }
    Ok(())
}
