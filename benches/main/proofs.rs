//! Porism beside plain doubles, and beside the exact-arithmetic libraries that are installed.

use std::hint::black_box;
use std::io;
use std::time::{Duration, Instant};

use crate::cases::{self, Style, TAPED_POWER, Tape};
use crate::measure::{Bench, milliseconds, table};
use crate::peers;

pub fn run(bench: &Bench) -> io::Result<()> {
    let peers = peers::installed(bench);
    let names: Vec<&str> = peers.iter().map(|peer| peer.name).collect();
    table(&[&["case", "Porism", "doubles"], &names[..]].concat());
    for (name, case) in [
        ("pentagon", cases::polygon(5, Style::PLAIN)),
        ("twenty pentagons", cases::pentagons(20)),
        ("17-gon", cases::polygon(17, Style::PLAIN)),
        ("257-gon, doubled", cases::doubled_257(Style::PLAIN)),
        ("257-gon, walked", cases::polygon(257, Style::PLAIN)),
        ("8 halvings and back", cases::halved_and_doubled(8, Style::PLAIN)),
        ("200 halvings", cases::halved(200)),
        ("march, 10,000 steps", cases::march(TAPED_POWER)),
        ("triangles, 10,000 steps", cases::triangles(TAPED_POWER)),
    ] {
        let mut cells = vec![milliseconds(case.prove(bench)?.time), doubles(&case.tape)];
        bench.write(peers::TAPE, &case.tape.text())?;
        for peer in &peers {
            cells.push(peer.replay(bench)?);
        }
        println!("| {name} | {} |", cells.join(" | "));
    }
    println!("\nA dash is no answer in {} seconds.", bench.timeout.as_secs_f64());
    Ok(())
}

fn doubles(tape: &Tape) -> String {
    let mut times = [Duration::ZERO; 15].map(|_| {
        let began = Instant::now();
        black_box(black_box(tape).holds_in_doubles());
        began.elapsed()
    });
    times.sort();
    let verdict = if tape.holds_in_doubles() { "" } else { ", wrong" };
    format!("{:.0} µs{verdict}", times[times.len() / 2].as_secs_f64() * 1e6)
}
