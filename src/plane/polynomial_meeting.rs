//! Where a polynomial curve meets any other.
//!
//! The path of one goes into the equation of the other, and the real roots of what comes out are
//! the parameters of the common points. The equation of a parametric curve also holds at points
//! that only a complex parameter reaches, and those are sifted out.

use super::path::{Implicit, Path};
use super::point::Pedigree;
use super::{Curve, Locus, Point, PolynomialCurve, Vector};
use crate::number::{Algebra, Equation, Polynomial, Real, Stop, Try};

/// A ball this narrow that holds zero is no evidence that a point is regular.
const REGULAR_BITS: u32 = 256;

/// The common points, in any order and perhaps repeated; `None` if there are infinitely many.
pub fn meet(
    curve: &PolynomialCurve,
    other: &Locus,
    algebra: &mut Algebra,
) -> Try<Option<Vec<Point>>> {
    let path = curve.path(algebra)?;
    if path.is_a_point() {
        let point = &curve.points()[0];
        return Ok(Some(Vec::from_iter(
            other.contains(point, algebra.kernel())?.then(|| point.clone()),
        )));
    }
    if let Locus::Polynomial(other) = other {
        let other_path = other.path(algebra)?;
        // A graph has the simpler equation, and needs no sifting.
        if other_path.is_a_point() || (path.is_a_graph() && !other_path.is_a_graph()) {
            return meet(other, &Locus::Polynomial(curve.clone()), algebra);
        }
    }
    let implicit = implicit(other, algebra)?;
    let mut meetings = implicit.along(path, algebra)?;
    if meetings.is_zero() {
        let Locus::Polynomial(other) = other else { return Ok(None) };
        return meet_on_one_curve(path, other, algebra);
    }
    let mut points = take_known_points(&mut meetings, curve, other, algebra)?;
    for t in algebra.real_roots(&meetings)? {
        let position = simplest(path.at(&t), other, algebra)?;
        let point = Point::built(position, Pedigree::on([curve.id(), other.id()]));
        if path.covers(&t, algebra)? && reaches(other, &implicit, &point, algebra)? {
            points.push(point);
        }
    }
    Ok(Some(points))
}

fn implicit(locus: &Locus, algebra: &mut Algebra) -> Try<Implicit> {
    let rows = match locus {
        Locus::Polynomial(curve) => return curve.implicit(algebra).cloned(),
        Locus::Curve(Curve::Straight(line)) => {
            let heading = line.heading();
            vec![vec![-line.anchor().cross(heading), heading.y.clone()], vec![-&heading.x]]
        }
        Locus::Curve(Curve::Circle(circle)) => {
            let center = circle.center().position();
            let (power, twice) =
                (center.length_squared() - circle.radius_squared(), center * &Real::from(-2));
            vec![vec![power, twice.x, Real::ONE], vec![twice.y], vec![Real::ONE]]
        }
    };
    let equation = Equation { rows: rows.into_iter().map(Polynomial::new).collect() };
    Ok(Implicit { equation, is_swapped: false })
}

/// Divides out the roots that belong to points on both curves by construction, and gives those
/// very points. That needs no proof, whatever their coordinates are made of.
fn take_known_points(
    meetings: &mut Polynomial,
    curve: &PolynomialCurve,
    other: &Locus,
    algebra: &mut Algebra,
) -> Try<Vec<Point>> {
    let path = curve.path(algebra)?;
    let mut known: Vec<(Point, Real)> = Vec::new();
    'points: for point in curve.points().iter().chain(other.defining_points()) {
        algebra.charge(1 + known.len())?;
        let Some(t) = curve.known_parameter(point, path).filter(|_| other.knows(point)) else {
            continue;
        };
        for (_, taken) in &known {
            if algebra.kernel().equal(taken, &t)? {
                continue 'points;
            }
        }
        // The first division needs no test; a tangency takes more.
        let mut divides = true;
        while divides && meetings.degree() > 0 {
            *meetings = algebra.divide(meetings, &Polynomial::vanishing_at(&t))?.0;
            divides = algebra.sign(&meetings.at(&t))?.is_zero();
        }
        known.push((point.clone(), t));
    }
    Ok(known.into_iter().map(|(point, _)| point).collect())
}

/// On a line along an axis, the line knows one coordinate better than any root does.
fn simplest(mut position: Vector, other: &Locus, algebra: &mut Algebra) -> Try<Vector> {
    if let Locus::Curve(Curve::Straight(line)) = other {
        if algebra.sign(&line.heading().x)?.is_zero() {
            position.x = line.anchor().x.clone();
        } else if algebra.sign(&line.heading().y)?.is_zero() {
            position.y = line.anchor().y.clone();
        }
    }
    Ok(position)
}

/// Whether the locus itself has a point at which its equation holds.
fn reaches(locus: &Locus, implicit: &Implicit, point: &Point, algebra: &mut Algebra) -> Try<bool> {
    let kernel = algebra.kernel();
    let path = match locus {
        Locus::Curve(Curve::Straight(straight)) => return Ok(straight.reaches(point, kernel)?),
        Locus::Curve(Curve::Circle(_)) => return Ok(true),
        Locus::Polynomial(curve) => curve.path(algebra)?,
    };
    if let Some(t) = path.parameter_on_graph(point) {
        return path.covers(&t, algebra);
    }
    let slope = kernel.separate(&implicit.critical().at(point.position()), REGULAR_BITS)?;
    let is_regular = slope.is_some_and(|sign| !sign.is_zero());
    Ok((is_regular && path.start.is_none())
        || !path.parameters(point.position(), algebra)?.is_empty())
}

/// How two halves of one curve lie: `None` if they run the same way, else by how much they overlap
/// in the parameter of `other`.
fn opposed_overlap(path: &Path, other: &Path, algebra: &mut Algebra) -> Try<Option<Real>> {
    let (Some(start), Some(other_start)) = (&path.start, &other.start) else { return Ok(None) };
    // The parameters of two proper paths are linear in each other. Two regular points fix how.
    let mut samples = Vec::new();
    for t in (0..(path.x.degree() + path.y.degree() + 2).pow(2) as i64).map(Real::from) {
        if let [s] = &other.all_parameters(&path.at(&t), algebra)?[..] {
            samples.push((t, s.clone()));
        }
        if let [(t0, s0), (t1, s1)] = &samples[..] {
            let rate = (s1 - s0) / (t1 - t0);
            let is_opposed = algebra.sign(&rate)?.is_negative();
            return Ok(is_opposed.then(|| s0 + rate * (start - t0) - other_start));
        }
    }
    Err(Stop::NoMethod)
}

/// Two paths with one equation share infinitely many points, unless they are opposite halves.
/// Those can share an end, and the places where the whole curve crosses itself.
fn meet_on_one_curve(
    path: &Path,
    other: &PolynomialCurve,
    algebra: &mut Algebra,
) -> Try<Option<Vec<Point>>> {
    let other_path = other.path(algebra)?;
    match opposed_overlap(path, other_path, algebra)? {
        Some(overlap) if !algebra.sign(&overlap)?.is_positive() => {}
        _ => return Ok(None),
    }
    let critical = other.implicit(algebra)?.critical().along(path, algebra)?;
    let mut points = Vec::new();
    for t in algebra.real_roots(&critical)?.into_iter().chain(path.start.clone()) {
        let position = path.at(&t);
        if path.covers(&t, algebra)? && !other_path.parameters(&position, algebra)?.is_empty() {
            points.push(Point::built(position, Pedigree::default()));
        }
    }
    Ok(Some(points))
}

pub fn coincide(
    first: &PolynomialCurve,
    second: &PolynomialCurve,
    algebra: &mut Algebra,
) -> Try<bool> {
    let (path, other) = (first.path(algebra)?, second.path(algebra)?);
    if path.is_a_point() || other.is_a_point() {
        let both = path.is_a_point() && other.is_a_point();
        return Ok(both && first.points()[0].equals(&second.points()[0], algebra.kernel())?);
    }
    if !second.implicit(algebra)?.along(path, algebra)?.is_zero() {
        return Ok(false);
    }
    match (&path.start, &other.start) {
        (Some(start), Some(other_start)) => {
            let (a, b) = (path.at(start), other.at(other_start));
            Ok(algebra.kernel().all_equal(&[(&a.x, &b.x), (&a.y, &b.y)])?
                && opposed_overlap(path, other, algebra)?.is_none())
        }
        (start, other_start) => Ok(start.is_none() && other_start.is_none()),
    }
}

/// Whether the two have a common point at which their directions agree, and not infinitely many.
pub fn touch(curve: &PolynomialCurve, other: &Locus, algebra: &mut Algebra) -> Try<bool> {
    let path = curve.path(algebra)?;
    let other_path = match other {
        Locus::Polynomial(other) => Some(other.path(algebra)?),
        Locus::Curve(_) => None,
    };
    if path.is_a_point() || other_path.is_some_and(Path::is_a_point) {
        return Ok(false);
    }
    let implicit = implicit(other, algebra)?;
    let meetings = implicit.along(path, algebra)?;
    let repeated = algebra.gcd(meetings.derivative(), meetings)?;
    for t in algebra.real_roots(&repeated)? {
        let point = Point::built(path.at(&t), Pedigree::default());
        if !path.covers(&t, algebra)? || !reaches(other, &implicit, &point, algebra)? {
            continue;
        }
        let Some(other_path) = other_path else { return Ok(true) };
        // Passing through a place where the other curve crosses itself gives a double root too.
        for s in other_path.parameters(point.position(), algebra)? {
            if algebra.sign(&path.velocity(&t).cross(&other_path.velocity(&s)))?.is_zero() {
                return Ok(true);
            }
        }
    }
    Ok(false)
}
