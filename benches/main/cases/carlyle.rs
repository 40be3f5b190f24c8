//! The first side of a regular polygon with 5, 17 or 257 sides, by Carlyle circles.
//!
//! With `ζ` a root of unity, period `k` of `m` is the sum of `ζ^(3^i)` over all `i ≡ k (mod m)`.
//! Periods `k` and `k + m` of `2m` add up to it, and their product is a whole combination of the
//! periods of `m`. So one circle cuts both from the axis. Period 0 of `(n − 1)/2` is `2 cos(2π/n)`.

use std::collections::BTreeMap;
use std::f64::consts::TAU;
use std::iter::successors;

use super::frame::Frame;
use super::sheet::Curve::Line;
use super::sheet::Point;

struct Axis<'f, 's> {
    frame: &'f Frame<'s>,
    sides: usize,
    /// The powers of 3, which is a primitive root of each of these primes.
    powers: Vec<usize>,
    periods: BTreeMap<(usize, usize), Point<'s>>,
}

/// The two vertices beside `frame.unit`.
pub fn neighbours<'s>(frame: &Frame<'s>, sides: usize) -> [Point<'s>; 2] {
    let powers = successors(Some(1), |power| Some(power * 3 % sides)).take(sides - 1).collect();
    let periods = BTreeMap::from([((0, 1), frame.opposite)]);
    let twice_cosine = Axis { frame, sides, powers, periods }.period(0, sides / 2);
    let [p, q] = frame.bisector(frame.centre, twice_cosine);
    let [first, last] = frame.sheet.meet(Line(p, q), frame.circle());
    if frame.style.mirrored { [last, first] } else { [first, last] }
}

impl<'s> Axis<'_, 's> {
    fn exponents(&self, k: usize, m: usize) -> impl Iterator<Item = usize> {
        self.powers.iter().copied().skip(k).step_by(m)
    }

    fn value(&self, k: usize, m: usize) -> f64 {
        self.exponents(k, m).map(|e| (TAU * e as f64 / self.sides as f64).cos()).sum()
    }

    fn period(&mut self, k: usize, m: usize) -> Point<'s> {
        if !self.periods.contains_key(&(k, m)) {
            self.split(k % (m / 2), m / 2);
        }
        self.periods[&(k, m)]
    }

    /// The roots of `x² − sx + p` lie on the circle through (0, 1) about `(s, 1 + p)/2`.
    fn split(&mut self, k: usize, m: usize) {
        let Frame { sheet, centre, unit, quarter, .. } = *self.frame;
        let mut terms = vec![0; self.sides];
        for a in self.exponents(k, 2 * m) {
            self.exponents(k + m, 2 * m).for_each(|b| terms[(a + b) % self.sides] += 1);
        }
        let counts: Vec<i32> = self.powers[..m].iter().map(|&power| terms[power]).collect();
        // All the periods add up to −1, so what the counts share is a constant.
        let shared = counts.iter().copied().min().unwrap_or(0);
        let mut height = self.multiple(self.frame.opposite, shared - 1);
        for (j, &count) in counts.iter().enumerate().filter(|&(_, &count)| count > shared) {
            let period = self.period(j, m);
            height = self.sum(height, self.multiple(period, count - shared));
        }
        if !self.coincide(height, centre) {
            let positive = height.rough_distance(unit) < height.rough_distance(self.frame.opposite);
            height = sheet.meet(Line(centre, quarter), [centre, height])[usize::from(!positive)];
        }
        let middle = self.frame.midpoint(self.period(k, m), height);
        let mut roots = sheet.meet(Line(centre, unit), [middle, quarter]);
        if self.value(k, 2 * m) < self.value(k + m, 2 * m) {
            roots.reverse();
        }
        self.periods.extend([((k, 2 * m), roots[0]), ((k + m, 2 * m), roots[1])]);
    }

    fn coincide(&self, a: Point<'s>, b: Point<'s>) -> bool {
        a.rough_distance(b) < 1e-6 * self.frame.centre.rough_distance(self.frame.unit)
    }

    fn sum(&self, a: Point<'s>, b: Point<'s>) -> Point<'s> {
        let zero = self.frame.centre;
        if self.coincide(a, zero) {
            return b;
        }
        let middle = if self.coincide(a, b) { a } else { self.frame.midpoint(a, b) };
        if self.coincide(middle, zero) { zero } else { self.frame.beyond(zero, middle) }
    }

    fn multiple(&self, a: Point<'s>, times: i32) -> Point<'s> {
        match times {
            ..0 => self.multiple(self.frame.beyond(a, self.frame.centre), -times),
            0 => self.frame.centre,
            _ => {
                let half = self.multiple(a, times / 2);
                let even = self.sum(half, half);
                if times % 2 == 1 { self.sum(even, a) } else { even }
            }
        }
    }
}
