//! `porism polygon`: the time to write a program, and to prove that its polygon is regular.

use std::io;

use crate::measure::{Bench, table};

pub fn run(bench: &Bench) -> io::Result<()> {
    table(&["command", "time", "memory", "proving `regular`", "memory"]);
    for sides in [17, 120, 255, 257] {
        let written = bench.porism(&["polygon", &sides.to_string()])?;
        bench.write("polygon.compass", &written.output)?;
        let vertices: Vec<String> = (0..sides).map(|k| format!("P{k}")).collect();
        let claim = format!("regular({})", vertices.join(","));
        let proved = bench.porism(&[
            "run",
            "polygon.compass",
            "--no-figure",
            "--strict",
            "--check",
            &claim,
        ])?;
        println!("| `polygon {sides}` | {} | {} |", written.cells(), proved.cells());
    }
    let side = bench.porism(&["polygon", "65537", "--side", "-o", "side.compass"])?;
    println!("| `polygon 65537 --side` | {} | – | – |", side.cells());
    Ok(())
}
