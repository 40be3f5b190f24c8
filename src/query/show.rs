//! Values as text: in full for `--show`, and in brief for the reason why a claim is false.

use super::Shown;
use super::operand::Value;
use crate::number::{Kernel, Real};
use crate::plane::{Curve, Extent, Point, PolynomialKind};
use crate::source::Diagnostic;

/// Significant digits in a reason: as many as a double always gets right.
const BRIEF_DIGITS: usize = 15;
/// A reason gives a number as 0 when it is within 2^-ZERO_BITS of it.
const ZERO_BITS: u32 = 4096;

pub fn value(value: &Value, digits: usize, k: &Kernel) -> Result<Shown, Diagnostic> {
    let number = |x: &Real| -> Result<Shown, Diagnostic> {
        Ok(Shown { closed_form: k.closed_form(x)?, decimal: k.significant(x, digits)? })
    };
    let point =
        |p: &Point| -> Result<Shown, Diagnostic> { Ok(pair("", number(p.x())?, number(p.y())?)) };
    match value {
        Value::Number(quantity) => number(&quantity.real(k)?),
        Value::Point(p) => point(p),
        Value::Polynomial(curve) => {
            let points = curve.points().iter().map(|p| Ok(point(p)?.decimal));
            let points = points.collect::<Result<Vec<_>, Diagnostic>>()?.join(", ");
            let word = if curve.kind() == PolynomialKind::Parametric {
                "parametric"
            } else {
                "polynomial"
            };
            Ok(Shown { closed_form: None, decimal: format!("the {word} curve through {points}") })
        }
        Value::Curve(Curve::Circle(circle)) => {
            Ok(pair("circle", point(circle.center())?, point(circle.through())?))
        }
        Value::Curve(Curve::Straight(straight)) => {
            let word = match straight.extent() {
                Extent::Line => "line",
                Extent::Ray => "ray",
                Extent::Segment => "segment",
            };
            Ok(pair(word, point(straight.from())?, point(straight.to())?))
        }
    }
}

fn pair(word: &str, a: Shown, b: Shown) -> Shown {
    let join = |(a, b): (String, String)| format!("{word}({a}, {b})");
    Shown {
        closed_form: a.closed_form.zip(b.closed_form).map(join),
        decimal: join((a.decimal, b.decimal)),
    }
}

/// A number in a few digits. Explaining a verdict should not cost a proof, still less an
/// assumption that would taint later claims, so this does not ask whether the digits are exact.
pub fn brief(x: &Real, k: &Kernel) -> Result<String, Diagnostic> {
    match k.separate(x, ZERO_BITS)? {
        Some(sign) if !sign.is_zero() => brief_nonzero(x, k),
        _ => Ok("0".to_owned()),
    }
}

/// As [`brief`], for a number that is known not to be zero, however small.
pub fn brief_nonzero(x: &Real, k: &Kernel) -> Result<String, Diagnostic> {
    let double = k.nearest_double(x)?;
    if !double.is_normal() {
        return k.significant(x, BRIEF_DIGITS);
    }
    let rounded: f64 = format!("{double:.*e}", BRIEF_DIGITS - 1).parse().unwrap_or(double);
    Ok(if (1e-5..1e15).contains(&rounded.abs()) {
        format!("{rounded}")
    } else {
        format!("{rounded:e}")
    })
}

pub fn brief_point(p: &Point, k: &Kernel) -> Result<String, Diagnostic> {
    Ok(format!("({}, {})", brief(p.x(), k)?, brief(p.y(), k)?))
}
