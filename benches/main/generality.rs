//! Whether a proof's cost depends on how it is written, and how cost grows with the work.

use std::io;

use crate::cases::{self, Case, Style};
use crate::measure::{Bench, milliseconds, table};

const SLANTED: Style = Style { start: [[(3, 7), (-5, 2)], [(41, 1), (17, 1)]], ..Style::PLAIN };
const MIRRORED: Style = Style { mirrored: true, ..Style::PLAIN };
const REWRITTEN: Style = Style { rewritten: true, ..Style::PLAIN };

/// Porism's exit code for a false claim.
const REFUTED: i32 = 3;

type Styled = fn(Style) -> Case;

const CASES: [(&str, Styled); 4] = [
    ("pentagon", |style| cases::polygon(5, style)),
    ("17-gon", |style| cases::polygon(17, style)),
    ("257-gon, doubled", cases::doubled_257),
    ("8 halvings and back", |style| cases::halved_and_doubled(8, style)),
];

pub fn run(bench: &Bench) -> io::Result<()> {
    table(&["case", "plain", "slanted", "mirrored", "rewritten", "false by 1e-300"]);
    for (name, case) in CASES {
        let plain = case(Style::PLAIN).prove(bench)?;
        print!("| {name} | {} |", milliseconds(plain.time));
        for style in [SLANTED, MIRRORED, REWRITTEN] {
            print!(" {:.1}× |", case(style).prove(bench)?.times_as_long_as(&plain));
        }
        let mut nearly = case(Style::PLAIN);
        for claim in &mut nearly.claims {
            *claim = format!("x({}) + 1e-300", claim.replace(" == ", ") == x("));
        }
        let refuted = bench.porism_exiting(REFUTED, &nearly.prepare(bench)?)?;
        println!(" {:.1}× |", refuted.times_as_long_as(&plain));
    }

    println!();
    table(&["less work, more work", "time", "memory", "time", "memory", "ratio of times"]);
    for (name, less, more) in [
        ("one pentagon, twenty", cases::pentagons(1), cases::pentagons(20)),
        (
            "257-gon doubled, walked",
            cases::doubled_257(Style::PLAIN),
            cases::polygon(257, Style::PLAIN),
        ),
        ("march of 100,000 steps, 1,000,000", cases::march(5), cases::march(6)),
        ("100,000 triangles, 1,000,000", cases::triangles(5), cases::triangles(6)),
    ] {
        let (less, more) = (less.prove(bench)?, more.prove(bench)?);
        let ratio = more.times_as_long_as(&less);
        println!("| {name} | {} | {} | {ratio:.1}× |", less.cells(), more.cells());
    }
    Ok(())
}
