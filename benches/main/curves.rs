//! Where two curves of degree 10 meet, under `--strict`.

use std::io;

use crate::measure::{Bench, table};

const POINTS: usize = 11;

/// Eleven points with one decimal, in the square from −5 to 5, whose `x` all differ.
fn points(random: &mut fastrand::Rng) -> Vec<[f64; 2]> {
    let mut tenths = |range| f64::from(random.i32(range)) / 10.0;
    (0..POINTS as i32).map(|i| [tenths(9 * i - 49..9 * i - 42), tenths(-50..50)]).collect()
}

/// A program that builds two curves from the halves of its input, and intersects them.
fn program(first: &str, second: &str) -> String {
    let split =
        "n:I input,zero\nlast:I input,one\ntwo:I input,last\nend:~ last\nrest:S input,two,end";
    format!("{split}\np:S rest,zero,n\nq:S rest,n,end\na:{first} p\nb:{second} q\noutput:X a,b\n")
}

pub fn run(bench: &Bench) -> io::Result<()> {
    let mut random = fastrand::Rng::with_seed(10);
    let (first, second) = (points(&mut random), points(&mut random));
    // Swapped, with one x repeated, these give x as a polynomial in y.
    let mut upright: Vec<_> = second.iter().map(|&[x, y]| [y, x]).collect();
    upright[1][0] = upright[0][0];
    // Both of these are level at the origin, so they touch there.
    let resting: Vec<_> = (0..POINTS as i64)
        .map(|t| [t as f64, (t * t * (1..9).map(|k| 2 * t - 2 * k - 1).product::<i64>()) as f64])
        .collect();
    let leaning: Vec<_> = resting.iter().map(|&[x, y]| [x + y, x * x - y]).collect();

    table(&["curves", "points found", "time", "memory", "against the first"]);
    let mut baseline = None;
    for (name, kinds, curves) in [
        ("y of x, y of x", ["P", "P"], [&first, &second]),
        ("y of x, x of y", ["P", "P"], [&first, &upright]),
        ("y of x, parametric", ["P", "A"], [&first, &upright]),
        ("parametric, parametric", ["A", "A"], [&first, &upright]),
        ("y of x, parametric, tangent", ["P", "A"], [&resting, &leaning]),
    ] {
        let lines = curves.into_iter().flatten().map(|[x, y]| format!("({x}, {y})\n"));
        // The first three lines tell the program where to cut the rest.
        bench.write(
            "points.txt",
            &format!("({POINTS}, 0)\n(2, 99)\n(3, 0)\n{}", lines.collect::<String>()),
        )?;
        bench.write("meet.cns", &program(kinds[0], kinds[1]))?;
        let sample = bench.porism(&["cns", "-p", "meet.cns", "-i", "points.txt", "--strict"])?;
        let (found, cells) = (sample.output.matches('(').count(), sample.cells());
        let ratio = baseline.as_ref().map_or(1.0, |baseline| sample.times_as_long_as(baseline));
        println!("| {name} | {found} | {cells} | {ratio:.1}× |");
        baseline.get_or_insert(sample);
    }
    Ok(())
}
