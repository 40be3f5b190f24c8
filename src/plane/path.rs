//! The points `(x(t), y(t))`, for polynomials `x` and `y`.
//!
//! A path is kept *proper*: apart from finitely many points, it reaches each point of its curve at
//! one `t`, even among the complex numbers. So a point at which its equation is not singular has
//! one parameter, which must then be real.

use super::{Point, Vector};
use crate::number::{Algebra, Equation, Polynomial, Real, Try};

#[derive(Clone, Debug)]
pub struct Path {
    /// Both trimmed.
    pub x: Polynomial,
    pub y: Polynomial,
    /// The least `t`, for a curve that turns back on itself and so covers half of the proper path.
    pub start: Option<Real>,
}

/// An equation that holds on a curve, in `(x, y)` or, if swapped, in `(y, x)`.
#[derive(Clone, Debug)]
pub struct Implicit {
    pub equation: Equation,
    pub is_swapped: bool,
}

impl Implicit {
    fn ordered<T>(&self, x: T, y: T) -> (T, T) {
        if self.is_swapped { (y, x) } else { (x, y) }
    }

    pub fn at(&self, position: &Vector) -> Real {
        let (u, v) = self.ordered(&position.x, &position.y);
        self.equation.at(u, v)
    }

    /// The trimmed polynomial that is zero where the path meets the curve.
    pub fn along(&self, path: &Path, algebra: &mut Algebra) -> Try<Polynomial> {
        let (u, v) = self.ordered(&path.x, &path.y);
        algebra.substitute(&self.equation, u, v)
    }

    /// An equation that holds at every singular point of the curve, and at few others.
    pub fn critical(&self) -> Implicit {
        Implicit { equation: self.equation.slope(), is_swapped: self.is_swapped }
    }
}

impl Path {
    /// The same points by a proper path. By Lüroth's theorem any other is a proper one of some
    /// polynomial `h(t)`, and the leading terms of `x` or `y` fix `h` for each degree.
    pub fn proper(x: Polynomial, y: Polynomial, algebra: &mut Algebra) -> Try<Path> {
        let longer = if x.degree() > y.degree() { &x } else { &y };
        let divides_both =
            |d: &usize| x.degree().is_multiple_of(*d) && y.degree().is_multiple_of(*d);
        for degree in (2..=longer.degree()).rev().filter(divides_both) {
            let inner = algebra.approximate_root(longer, longer.degree() / degree)?;
            if let Some(x) = algebra.outer_factor(&x, &inner)?
                && let Some(y) = algebra.outer_factor(&y, &inner)?
            {
                return Ok(Path { x, y, start: least_value(&inner, algebra)? });
            }
        }
        Ok(Path { x, y, start: None })
    }

    pub fn is_a_point(&self) -> bool {
        self.x.degree() == 0 && self.y.degree() == 0
    }

    /// Whether one coordinate gives the parameter, so that the equation holds on the path alone.
    pub fn is_a_graph(&self) -> bool {
        self.x.degree() == 1 || self.y.degree() == 1
    }

    pub fn at(&self, t: &Real) -> Vector {
        Vector { x: self.x.at(t), y: self.y.at(t) }
    }

    pub fn velocity(&self, t: &Real) -> Vector {
        Vector { x: self.x.derivative().at(t), y: self.y.derivative().at(t) }
    }

    pub fn covers(&self, t: &Real, algebra: &mut Algebra) -> Try<bool> {
        self.start.as_ref().map_or(Ok(true), |start| Ok(!algebra.sign(&(t - start))?.is_negative()))
    }

    /// The path must not be a point.
    pub fn implicit(&self, algebra: &mut Algebra) -> Try<Implicit> {
        let (m, n) = (self.x.degree(), self.y.degree());
        let is_swapped = m == 0 || (1..m).contains(&n);
        let (u, v) = if is_swapped { (&self.y, &self.x) } else { (&self.x, &self.y) };
        Ok(Implicit { equation: algebra.implicit(u, v)?, is_swapped })
    }

    /// The real `t` at which the whole path passes the point. The path must not be a point.
    pub fn all_parameters(&self, position: &Vector, algebra: &mut Algebra) -> Try<Vec<Real>> {
        let offset = |p: &Polynomial, value: &Real| p - &Polynomial::constant(value.clone());
        let common = algebra.gcd(offset(&self.x, &position.x), offset(&self.y, &position.y))?;
        algebra.real_roots(&common)
    }

    /// Those of the parameters that the path covers.
    pub fn parameters(&self, position: &Vector, algebra: &mut Algebra) -> Try<Vec<Real>> {
        let mut covered = Vec::new();
        for t in self.all_parameters(position, algebra)? {
            covered.extend(self.covers(&t, algebra)?.then_some(t));
        }
        Ok(covered)
    }

    /// For a point of a graph, its parameter.
    pub fn parameter_on_graph(&self, point: &Point) -> Option<Real> {
        let (line, value) = [(&self.x, point.x()), (&self.y, point.y())]
            .into_iter()
            .find(|(p, _)| p.degree() == 1)?;
        Some((value - line.coefficient(0)) / line.leading())
    }
}

/// Of a monic polynomial; one of odd degree has none.
fn least_value(p: &Polynomial, algebra: &mut Algebra) -> Try<Option<Real>> {
    let mut least: Option<Real> = None;
    if p.degree().is_multiple_of(2) {
        for turn in algebra.real_roots(&p.derivative())? {
            let value = p.at(&turn);
            let is_less =
                least.as_ref().map(|least| algebra.sign(&(&value - least))).transpose()?;
            if is_less.is_none_or(|sign| sign.is_negative()) {
                least = Some(value);
            }
        }
    }
    Ok(least)
}
