//! A construction as straight-line arithmetic, which is all that a peer has to understand.
//!
//! As text, line `n` defines number `n`, counting from 0: `int N`, `sqrt A`, or `add`, `sub`, `mul`
//! or `div` with `A B`. Then come the claims: `same A B` says that both numbers are zero, and
//! `apart A B` that one is not.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy)]
enum Step {
    Int(i32),
    Sqrt(usize),
    Add(usize, usize),
    Sub(usize, usize),
    Mul(usize, usize),
    Div(usize, usize),
}

impl Step {
    fn value(self, of: impl Fn(usize) -> f64) -> f64 {
        match self {
            Step::Int(n) => n.into(),
            Step::Sqrt(a) => of(a).sqrt(),
            Step::Add(a, b) => of(a) + of(b),
            Step::Sub(a, b) => of(a) - of(b),
            Step::Mul(a, b) => of(a) * of(b),
            Step::Div(a, b) => of(a) / of(b),
        }
    }

    fn operands(&mut self) -> Vec<&mut usize> {
        match self {
            Step::Int(_) => vec![],
            Step::Sqrt(a) => vec![a],
            Step::Add(a, b) | Step::Sub(a, b) | Step::Mul(a, b) | Step::Div(a, b) => vec![a, b],
        }
    }
}

/// That two points are the same, or are not, by the differences of their coordinates.
#[derive(Clone, Copy)]
struct Claim {
    same: bool,
    gap: [usize; 2],
}

#[derive(Default)]
pub struct Recorder {
    steps: RefCell<Vec<(Step, f64)>>,
    claims: RefCell<Vec<Claim>>,
}

/// A number whose arithmetic is recorded.
#[derive(Clone, Copy)]
pub struct Number<'r> {
    recorder: &'r Recorder,
    index: usize,
}

pub struct Tape {
    steps: Vec<Step>,
    claims: Vec<Claim>,
}

impl Recorder {
    fn record(&self, step: Step) -> Number<'_> {
        let mut steps = self.steps.borrow_mut();
        let value = step.value(|index| steps[index].1);
        steps.push((step, value));
        Number { recorder: self, index: steps.len() - 1 }
    }

    pub fn int(&self, n: i32) -> Number<'_> {
        self.record(Step::Int(n))
    }

    pub fn claim(&self, same: bool, gap: [Number; 2]) {
        self.claims.borrow_mut().push(Claim { same, gap: gap.map(|number| number.index) });
    }

    /// Keeps only the steps that a claim depends on, so that no peer does needless work.
    pub fn tape(&self) -> Tape {
        let mut all: Vec<Step> = self.steps.borrow().iter().map(|&(step, _)| step).collect();
        let mut claims = self.claims.borrow().clone();
        let mut needed = vec![false; all.len()];
        claims.iter().flat_map(|claim| claim.gap).for_each(|index| needed[index] = true);
        for index in (0..all.len()).rev() {
            if needed[index] {
                all[index].operands().into_iter().for_each(|operand| needed[*operand] = true);
            }
        }
        let (mut steps, mut moved_to) = (Vec::new(), Vec::new());
        for (mut step, needed) in all.into_iter().zip(needed) {
            moved_to.push(steps.len());
            if needed {
                step.operands().into_iter().for_each(|operand| *operand = moved_to[*operand]);
                steps.push(step);
            }
        }
        claims.iter_mut().for_each(|claim| claim.gap = claim.gap.map(|index| moved_to[index]));
        Tape { steps, claims }
    }
}

impl Number<'_> {
    pub fn sqrt(self) -> Self {
        self.recorder.record(Step::Sqrt(self.index))
    }

    pub fn roughly(self) -> f64 {
        self.recorder.steps.borrow()[self.index].1
    }
}

macro_rules! operators {
    ($($name:ident $method:ident),*) => {$(
        impl $name for Number<'_> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.recorder.record(Step::$name(self.index, other.index))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul, Div div);

impl Tape {
    pub fn text(&self) -> String {
        let steps = self.steps.iter().map(|step| match step {
            Step::Int(n) => format!("int {n}\n"),
            Step::Sqrt(a) => format!("sqrt {a}\n"),
            Step::Add(a, b) => format!("add {a} {b}\n"),
            Step::Sub(a, b) => format!("sub {a} {b}\n"),
            Step::Mul(a, b) => format!("mul {a} {b}\n"),
            Step::Div(a, b) => format!("div {a} {b}\n"),
        });
        let claims = self.claims.iter().map(|Claim { same, gap: [x, y] }| {
            format!("{} {x} {y}\n", if *same { "same" } else { "apart" })
        });
        steps.chain(claims).collect()
    }

    /// Whether doubles, compared with no tolerance, find every claim true.
    pub fn holds_in_doubles(&self) -> bool {
        let mut values = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            values.push(step.value(|index| values[index]));
        }
        self.claims.iter().all(|claim| {
            let gap = claim.gap.map(|index| values[index]);
            gap.iter().all(|value: &f64| value.is_finite()) && claim.same == (gap == [0.0; 2])
        })
    }
}
