//! Decimal notation, read exactly and written correctly rounded.

use dashu_base::{Signed, UnsignedAbs};
use dashu_int::IBig;

use super::ladder::{FREE_WORK, Patience};
use super::{Kernel, Real, Sign};
use crate::host::limit::{DIGITS_SHOWN, LITERAL_DIGITS};
use crate::source::Diagnostic;

/// How hard to look before a number is shown as zero, or as ending where its digits end.
const FOR_DIGITS: Patience = Patience { work: 400 * FREE_WORK, bits: 4096 };

fn times_power_of_ten(x: &Real, exponent: i64) -> Real {
    let power = Real::from(IBig::from(10).pow(exponent.unsigned_abs() as usize));
    if exponent < 0 { x / power } else { x * power }
}

/// Takes a leading sign off, and says whether it was a minus.
fn unsigned(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

impl Real {
    /// Reads `12`, `-0.5`, `.5` or `1e-300`, exactly.
    pub fn parse_decimal(text: &str) -> Result<Real, Diagnostic> {
        if let Ok(integer) = text.parse::<i32>() {
            return Ok(i64::from(integer).into());
        }
        let (is_negative, rest) = unsigned(text);
        let (mantissa, exponent) = rest.split_once(['e', 'E']).unwrap_or((rest, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let (is_tiny, exponent) = unsigned(exponent);
        let digits = [whole, fraction].concat();
        let are_digits = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
        let not_a_number = || {
            let shown: String = text.chars().take(40).collect();
            Diagnostic::error(format!("`{shown}` is not a number"))
        };
        if !are_digits(&digits) || !are_digits(exponent) {
            return Err(not_a_number());
        }
        let exponent: usize = exponent.parse().unwrap_or(usize::MAX);
        LITERAL_DIGITS.check(digits.len().max(exponent))?;
        let size: IBig = digits.parse().map_err(|_| not_a_number())?;
        let exponent =
            if is_tiny { -(exponent as i64) } else { exponent as i64 } - fraction.len() as i64;
        let power = |exponent: i64| IBig::from(10).pow(exponent.max(0) as usize);
        Ok(Real::fraction(
            if is_negative { -size } else { size } * power(exponent),
            power(-exponent),
        ))
    }
}

impl Kernel {
    /// `x` with this many decimal places; never `-0.00`.
    pub fn fixed(&self, x: &Real, places: usize) -> Result<String, Diagnostic> {
        let scaled = self.nearest_integer(&times_power_of_ten(x, places as i64))?;
        let sign = if scaled.is_negative() { "-" } else { "" };
        Ok(format!("{sign}{}", with_point(scaled.unsigned_abs().to_string(), places)))
    }

    /// `x` correctly rounded to this many significant digits. Trailing zeros are dropped where
    /// the number is found to end there.
    pub fn significant(&self, x: &Real, digits: usize) -> Result<String, Diagnostic> {
        DIGITS_SHOWN.check(digits)?;
        let digits = digits.max(1);
        let (sign, size) = match self.glance(x, FOR_DIGITS)? {
            Some(Sign::Negative) => ("-", -x),
            Some(Sign::Positive) => ("", x.clone()),
            Some(Sign::Zero) | None => return Ok("0".into()),
        };
        let bits = self
            .approximate(&size, |ball| ball.least().filter(|_| ball.relative_bits() > 8))?
            .bits();
        // The place of the leading digit: first a little too low, then raised until the digits fit.
        let mut leading = ((bits - 2) as f64 * std::f64::consts::LOG10_2).floor() as i64;
        let (mut text, is_exact) = loop {
            let scaled = times_power_of_ten(&size, digits as i64 - 1 - leading);
            let rounded = self.nearest_integer(&scaled)?;
            let text = rounded.to_string();
            if text.len() <= digits {
                let error = self.glance(&(scaled - Real::from(rounded)), FOR_DIGITS)?;
                break (text, error == Some(Sign::Zero));
            }
            leading += 1;
        };
        let is_plain =
            (-5..if is_exact { digits.max(21) } else { digits } as i64).contains(&leading);
        if is_exact {
            text.truncate(text.trim_end_matches('0').len());
        }
        let after_leading = text.len() as i64 - 1;
        Ok(match after_leading - leading {
            _ if !is_plain => {
                format!("{sign}{}e{leading}", with_point(text, after_leading as usize))
            }
            places @ 0.. => format!("{sign}{}", with_point(text, places as usize)),
            zeros => format!("{sign}{text}{}", "0".repeat(-zeros as usize)),
        })
    }
}

/// Puts a point before the last `places` digits, with at least one digit before it.
fn with_point(digits: String, places: usize) -> String {
    let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    text
}
