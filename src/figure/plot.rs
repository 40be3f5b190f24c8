//! Polynomial curves in a figure. Two are the same if they have the same coefficients, so a graph
//! is one curve whichever of its points define it.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::number::Kernel;
use crate::plane::PolynomialCurve;
use crate::source::Diagnostic;

/// A number that is equal for curves that are the same.
pub fn fingerprint(curve: &PolynomialCurve, k: &Kernel) -> Result<u64, Diagnostic> {
    let [x, y] = curve.coefficients();
    let bits = x.iter().chain(y).map(|number| k.nearest_double(number).map(f64::to_bits));
    Ok(FxBuildHasher.hash_one((x.len(), bits.collect::<Result<Vec<_>, _>>()?)))
}

pub fn same(a: &PolynomialCurve, b: &PolynomialCurve, k: &Kernel) -> Result<bool, Diagnostic> {
    for (a, b) in a.coefficients().into_iter().zip(b.coefficients()) {
        if a.len() != b.len() {
            return Ok(false);
        }
        for (a, b) in a.iter().zip(b) {
            if !k.indistinguishable(a, b)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}
