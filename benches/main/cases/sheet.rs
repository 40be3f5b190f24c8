//! Writes each step of a construction twice: as a Compass statement, and onto a tape.
//!
//! The tape orders intersections as Compass does, so both name the same points.

use std::cell::{Cell, RefCell};
use std::fmt;

use super::Case;
use super::tape::{Number, Recorder};

type Vector<'s> = [Number<'s>; 2];

#[derive(Clone, Copy)]
pub struct Point<'s> {
    name: usize,
    at: Vector<'s>,
}

#[derive(Clone, Copy)]
pub enum Curve<'s> {
    Line(Point<'s>, Point<'s>),
    /// The centre, and a point on it.
    Circle(Point<'s>, Point<'s>),
}
use Curve::{Circle, Line};

#[derive(Default)]
pub struct Sheet {
    recorder: Recorder,
    names: Cell<usize>,
    source: RefCell<String>,
    claims: RefCell<Vec<String>>,
}

impl<'s> Point<'s> {
    fn to(self, other: Self) -> Vector<'s> {
        [0, 1].map(|axis| other.at[axis] - self.at[axis])
    }

    pub fn rough_distance(self, other: Self) -> f64 {
        let [x, y] = [0, 1].map(|axis| other.at[axis].roughly() - self.at[axis].roughly());
        x.hypot(y)
    }
}

fn dot<'s>(u: Vector<'s>, v: Vector<'s>) -> Number<'s> {
    u[0] * v[0] + u[1] * v[1]
}

fn cross<'s>(u: Vector<'s>, v: Vector<'s>) -> Number<'s> {
    u[0] * v[1] - u[1] * v[0]
}

fn along<'s>(from: Point<'s>, u: Vector<'s>, t: Number<'s>) -> Vector<'s> {
    [0, 1].map(|axis| from.at[axis] + t * u[axis])
}

impl Sheet {
    fn named<'s>(&self, at: Vector<'s>) -> Point<'s> {
        Point { name: self.names.replace(self.names.get() + 1), at }
    }

    fn say(&self, statement: String) {
        self.source.borrow_mut().push_str(&(statement + ";\n"));
    }

    /// The point whose coordinates are these fractions.
    pub fn place(&self, [x, y]: [(i32, i32); 2]) -> Point<'_> {
        let point = self.named([x, y].map(|(n, d)| self.recorder.int(n) / self.recorder.int(d)));
        self.say(format!("{point}({}/{}|{}/{})", x.0, x.1, y.0, y.1));
        point
    }

    /// Where the line through `a` and `b` crosses the one through `c` and `d`.
    pub fn crossing<'s>(&self, [a, b]: [Point<'s>; 2], [c, d]: [Point<'s>; 2]) -> Point<'s> {
        let (u, v) = (a.to(b), c.to(d));
        let point = self.named(along(a, u, cross(a.to(c), v) / cross(u, v)));
        self.say(format!("{{{point}}} <- {} n {}", Line(a, b), Line(c, d)));
        point
    }

    fn both<'s>(&'s self, curve: Curve<'s>, [centre, rim]: [Point<'s>; 2]) -> [Point<'s>; 2] {
        let radius = centre.to(rim);
        let places = match curve {
            Line(a, b) => {
                let (u, w) = (a.to(b), a.to(centre));
                let length = dot(u, u);
                let foot = dot(u, w) / length;
                let half = (foot * foot + (dot(radius, radius) - dot(w, w)) / length).sqrt();
                [along(a, u, foot + half), along(a, u, foot - half)]
            }
            Circle(a, b) => {
                let (u, w) = (a.to(b), a.to(centre));
                let length = dot(w, w);
                let [near, far] = [u, radius].map(|r| dot(r, r) / length);
                let t = (self.recorder.int(1) + near - far) / self.recorder.int(2);
                let s = (near - t * t).sqrt();
                let ([x, y], dx, dy) = (along(a, w, t), s * w[1], s * w[0]);
                [[x + dx, y - dy], [x - dx, y + dy]]
            }
        };
        places.map(|at| self.named(at))
    }

    /// The two points where a curve crosses the circle about `circle[0]` through `circle[1]`.
    pub fn meet<'s>(&'s self, curve: Curve<'s>, circle: [Point<'s>; 2]) -> [Point<'s>; 2] {
        let [p, q] = self.both(curve, circle);
        self.say(format!("{{{p},{q}}} <- {curve} n {}", Circle(circle[0], circle[1])));
        [p, q]
    }

    /// The one of those two that is not `known`. Porism must find out which; the tape is told.
    pub fn other<'s>(
        &'s self,
        curve: Curve<'s>,
        circle: [Point<'s>; 2],
        known: Point<'s>,
    ) -> Point<'s> {
        let [p, q] = self.both(curve, circle);
        let point = if p.rough_distance(known) > q.rough_distance(known) { p } else { q };
        self.say(format!(
            "{{{point}}} <- {curve} n {} \\ {{{known}}}",
            Circle(circle[0], circle[1])
        ));
        point
    }

    pub fn claim_same<'s>(&self, a: Point<'s>, b: Point<'s>) {
        self.recorder.claim(true, a.to(b));
        self.claims.borrow_mut().push(format!("{a} == {b}"));
    }

    pub fn claim_apart<'s>(&self, a: Point<'s>, b: Point<'s>) {
        self.recorder.claim(false, a.to(b));
        self.claims.borrow_mut().push(format!("{a} != {b}"));
    }

    pub fn case(&self) -> Case {
        let (source, claims) = (self.source.borrow().clone(), self.claims.borrow().clone());
        Case { file: "case.compass", source, claims, tape: self.recorder.tape() }
    }
}

impl fmt::Display for Point<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "P{}", self.name)
    }
}

impl fmt::Display for Curve<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Line(a, b) => write!(f, "{a}--{b}"),
            Circle(centre, rim) => write!(f, "{centre}°{rim}"),
        }
    }
}
