//! How the time to compile a script grows with its length.

use std::io;

use crate::measure::{Bench, table};

/// The lines that each part of the face takes, with its line in `main`.
const PART_LINES: usize = 10;

/// One of the things that watch faces do, with its own numbers, in nine lines.
fn part(index: usize, random: &mut fastrand::Rng) -> String {
    let [a, b, c] = [1..12, 12..24, 25..100].map(|range| random.u32(range));
    let statements = match index % 4 {
        0 => [
            "now = 60 * #DH# + #Dm#".to_owned(),
            format!("opens = 60 * {a} + {c}"),
            format!("closes = 60 * {b}"),
            "working = #DOW# > 0 and #DOW# < 6".to_owned(),
            format!("shown = if(working and between(now, opens, closes) ? 100 : {c})"),
        ],
        1 => [
            format!("goal = {}", 100 * c + index as u32),
            "done = clamp(#ZSC# / goal, 0, 1)".to_owned(),
            format!("angle = {a} + {c} * done"),
            format!("radius = 100 + {b}"),
            "shown = 160 + radius * sind(angle)".to_owned(),
        ],
        2 => [
            format!("level = #BLN# - {a}"),
            format!("low = level < {b}"),
            format!("high = level >= {c}"),
            format!("blink = #Ds# % {b} == 0"),
            "shown = if(low ? blink : if(high ? 3 : 2))".to_owned(),
        ],
        _ => [
            format!("days = #DD# + {index}"),
            format!("turn = floor(days / {b}) % {a}"),
            format!("warmth = larger(#WCT#, -{a})"),
            format!("offset = warmth * {c} / 8"),
            "shown = turn + round(offset)".to_owned(),
        ],
    };
    format!("// Part {index}\npart{index}()\n  {}\n  return shown\n\n", statements.join("\n  "))
}

/// Every part goes into the one expression.
fn script(lines: usize) -> String {
    let mut random = fastrand::Rng::with_seed(13);
    let indices = 0..lines / PART_LINES;
    let parts: String = indices.clone().map(|index| part(index, &mut random)).collect();
    let calls: Vec<_> = indices.map(|index| format!("part{index}()")).collect();
    format!(
        "between(x, from, to) return x >= from and x < to\nlarger(a, b) return if(a > b ? a : b)\n\
         {parts}main() return {}\n",
        calls.join("\n  + ")
    )
}

pub fn run(bench: &Bench) -> io::Result<()> {
    table(&["lines", "characters written", "time", "memory", "against the first"]);
    let mut baseline = None;
    for (name, lines) in [("1,000", 1_000), ("10,000", 10_000), ("100,000", 100_000)] {
        bench.write("face.cfs", &script(lines))?;
        let sample = bench.porism(&["compile", "face.cfs"])?;
        let (length, cells) = (sample.output.trim_end().len(), sample.cells());
        let ratio = baseline.as_ref().map_or(1.0, |baseline| sample.times_as_long_as(baseline));
        println!("| {name} | {length} | {cells} | {ratio:.1}× |");
        baseline.get_or_insert(sample);
    }
    Ok(())
}
