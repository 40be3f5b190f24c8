//! The constructions that are proved. Each gives a program for Porism and a tape for its peers.

mod carlyle;
mod frame;
mod sheet;
mod tape;

use std::io;

use crate::measure::{Bench, Sample};
use frame::Frame;
pub use frame::Style;
use sheet::Curve::{Circle, Line};
use sheet::Sheet;
pub use tape::Tape;

pub struct Case {
    pub file: &'static str,
    pub source: String,
    pub claims: Vec<String>,
    pub tape: Tape,
}

impl Case {
    /// Writes the program, and gives the arguments that decide its claims with nothing assumed.
    pub fn prepare(&self, bench: &Bench) -> io::Result<Vec<&str>> {
        bench.write(self.file, &self.source)?;
        let claims = self.claims.iter().flat_map(|claim| ["--check", claim]);
        Ok(["run", self.file, "--no-figure", "--strict"].into_iter().chain(claims).collect())
    }

    pub fn prove(&self, bench: &Bench) -> io::Result<Sample> {
        bench.porism(&self.prepare(bench)?)
    }
}

fn in_frame(style: Style, construct: impl FnOnce(&Frame)) -> Case {
    let sheet = Sheet::default();
    construct(&Frame::new(&sheet, style));
    sheet.case()
}

fn walk(frame: &Frame, sides: usize) {
    let (mut before, mut here) = (frame.unit, carlyle::neighbours(frame, sides)[0]);
    for _ in 1..sides {
        (before, here) = (here, frame.next(before, here));
    }
    frame.sheet.claim_same(here, frame.unit);
}

/// The last side of a regular polygon ends where the first began.
pub fn polygon(sides: usize, style: Style) -> Case {
    in_frame(style, |frame| walk(frame, sides))
}

/// Pentagons close on circles that have nothing to do with each other.
pub fn pentagons(count: usize) -> Case {
    let (sheet, mut random) = (Sheet::default(), fastrand::Rng::with_seed(5));
    for _ in 0..count {
        let start = [(); 2].map(|()| [(); 2].map(|()| (random.i32(-500..500), 1)));
        walk(&Frame::new(&sheet, Style { start, ..Style::PLAIN }), 5);
    }
    sheet.case()
}

/// Doubling the first arc of the 257-gon eight times reaches its last vertex.
pub fn doubled_257(style: Style) -> Case {
    in_frame(style, |frame| {
        let [first, last] = carlyle::neighbours(frame, 257);
        let reached = (0..8).fold(first, |here, _| frame.next(frame.unit, here));
        frame.sheet.claim_same(reached, last);
    })
}

fn halve<'s>(frame: &Frame<'s>, times: usize) -> sheet::Point<'s> {
    (0..times).fold(frame.quarter, |end, _| {
        frame.sheet.meet(Line(frame.centre, frame.midpoint(frame.unit, end)), frame.circle())[0]
    })
}

/// A right angle, halved and then doubled as often, is a right angle again.
pub fn halved_and_doubled(times: usize, style: Style) -> Case {
    in_frame(style, |frame| {
        let end = (0..times).fold(halve(frame, times), |end, _| frame.next(frame.unit, end));
        frame.sheet.claim_same(end, frame.quarter);
    })
}

/// A right angle that was halved many times is not zero.
pub fn halved(times: usize) -> Case {
    in_frame(Style::PLAIN, |frame| frame.sheet.claim_apart(halve(frame, times), frame.unit))
}

/// A Geom program that runs `step` 10^`power` times. The step takes the points `back` and `here`,
/// and gives the next pair.
pub fn geom_loop(start: &str, step: &str, power: u32) -> String {
    let tens = (0..power).map(|n| format!(": e{} {};\n", n + 1, format!("e{n} ").repeat(10)));
    let tens: String = tens.collect();
    format!("> one > zero\n: e0 > here > back {step} ;\n{tens}{start} e{power} > here > back\n")
}

/// The most steps of a loop that are unrolled onto a tape.
pub const TAPED_POWER: u32 = 4;

/// Steps of one unit along a line arrive where they should.
pub fn march(power: u32) -> Case {
    let sheet = Sheet::default();
    let [mut back, mut here] = Style::PLAIN.start.map(|at| sheet.place(at));
    if power <= TAPED_POWER {
        for _ in 0..10_i32.pow(power) {
            (back, here) = (here, sheet.meet(Line(back, here), [here, back])[0]);
        }
        sheet.claim_same(back, sheet.place([(10_i32.pow(power), 1), (0, 1)]));
    }
    let source = geom_loop("zero one", "here back here / > _ > _ back here @ > _", power);
    let claims = vec![format!("back == (1e{power}, 0)")];
    Case { file: "case.geom", source, claims, tape: sheet.case().tape }
}

/// Each step builds an equilateral triangle on the last side, so the points repeat in threes.
pub fn triangles(power: u32) -> Case {
    let sheet = Sheet::default();
    let [mut back, one] = Style::PLAIN.start.map(|at| sheet.place(at));
    if power <= TAPED_POWER {
        let mut here = one;
        for _ in 0..10_i32.pow(power) {
            (back, here) = (here, sheet.meet(Circle(back, here), [here, back])[1]);
        }
        sheet.claim_same(back, one);
    }
    let source = geom_loop("zero one", "here here back @ > _ > _ back here @ > _", power);
    Case { file: "case.geom", source, claims: vec!["back == one".into()], tape: sheet.case().tape }
}
