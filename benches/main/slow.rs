//! The kinds of program whose cost grows much faster than their length.

use std::io;

use crate::cases::{self, Style};
use crate::measure::{Bench, table};

/// Writes the files of a program of some size, and gives its name and what is claimed of it.
type Kind = fn(&Bench, usize) -> io::Result<(&'static str, String)>;

const KINDS: [(&str, Kind, &[usize]); 6] = [
    ("roots, in quotients", |bench, count| sum_of_roots(bench, count, QUOTIENTS), &[16, 64]),
    ("roots, under a root", |bench, count| sum_of_roots(bench, count, ROOT), &[16, 64]),
    ("roots, to the 8th power", |bench, count| sum_of_roots(bench, count, POWER), &[8, 12, 16, 20]),
    ("halvings and back", halvings, &[10, 12, 14, 16, 18]),
    ("steps that never repeat", wandering, &[100, 1000, 10_000, 100_000]),
    ("roots of quintics", quintics, &[2, 4, 6, 8]),
];

/// Claims about `S`, the sum of the square roots of the first primes.
const QUOTIENTS: &str = "1/S - 1/(S+1) == 1/(S*(S+1))";
const ROOT: &str = "1/(sqrt(S)+1) == (sqrt(S)-1)/(S-1)";
const POWER: &str = "(S+1)^8 * (S-1)^8 == (S^2-1)^8";

/// The quintics read this; the other programs have no input.
const INPUT: &str = "points.txt";

pub fn run(bench: &Bench) -> io::Result<()> {
    table(&["program", "time", "memory"]);
    for (name, kind, sizes) in KINDS {
        for &size in sizes {
            let (file, claim) = kind(bench, size)?;
            let mut arguments = vec!["run", file, "--no-figure", "--strict", "--check", &claim];
            if file.ends_with(".cns") {
                arguments.extend(["--input", INPUT]);
            }
            let cells = match bench.porism_in_time(&arguments)? {
                Some(sample) if sample.output.contains("true: ") => sample.cells(),
                Some(_) => "not proved | –".into(),
                None => format!("over {} s | –", bench.timeout.as_secs_f64()),
            };
            println!("| {size} {name} | {cells} |");
            if cells.ends_with('–') {
                break;
            }
        }
    }
    Ok(())
}

fn primes(count: usize) -> impl Iterator<Item = i64> {
    (2..).filter(|n| (2..*n).all(|divisor| n % divisor != 0)).take(count)
}

fn sum_of_roots(bench: &Bench, count: usize, claim: &str) -> io::Result<(&'static str, String)> {
    bench.write("case.compass", "A(0|0).\n")?;
    let roots: Vec<_> = primes(count).map(|prime| format!("sqrt({prime})")).collect();
    let sum = format!("({})", roots.join("+"));
    Ok(("case.compass", claim.replace('S', &sum)))
}

fn halvings(bench: &Bench, times: usize) -> io::Result<(&'static str, String)> {
    let case = cases::halved_and_doubled(times, Style::PLAIN);
    bench.write(case.file, &case.source)?;
    Ok((case.file, case.claims.concat()))
}

/// Chords of length 1 on a circle of radius 2, whose angle is no fraction of a turn.
fn wandering(bench: &Bench, steps: usize) -> io::Result<(&'static str, String)> {
    let start = "zero one / > _ > _ zero one @ > _ > two  two two zero @ > _ > _ one two @ > _";
    let step = "here here zero @ > _ > _ back here @ > _";
    bench.write("case.geom", &cases::geom_loop(start, step, steps.ilog10()))?;
    Ok(("case.geom", "back != here".into()))
}

/// The roots of some quintics `x⁵ + x − n` add up to one less, each, than those of the same
/// quintics moved one to the right.
fn quintics(bench: &Bench, roots: usize) -> io::Result<(&'static str, String)> {
    let count = roots / 2;
    // The first two points tell the program where to cut the rest: six for each curve.
    let mut points = String::from("(6, 0)\n(2, 99)\n");
    let mut program = String::from("n:I input,zero\ntwo:I input,one\nend:~ two\n");
    program += "rest:S input,two,end\naxis:Line zero,one\noutput:T one\n";
    let sums = [0, 1].map(|shift| {
        let terms = primes(count).map(|prime| {
            let n = 2 * prime + 1;
            points.extend((0..6_i64).map(|x| format!("({}, {})\n", x + shift, x.pow(5) + x - n)));
            program += "six:S rest,zero,n\nrest:S rest,n,end\ncurve:P six\nroots:X curve,axis\n";
            program += &format!("R{shift}_{n}:I roots,zero\n");
            format!("x(R{shift}_{n})")
        });
        terms.collect::<Vec<_>>().join(" + ")
    });
    bench.write(INPUT, &points)?;
    bench.write("case.cns", &program)?;
    Ok(("case.cns", format!("{} + {count} == {}", sums[0], sums[1])))
}
