//! Whether two points are one.

use super::Point;
use crate::number::{Kernel, Sign};
use crate::source::Diagnostic;

/// How closely to look for the side of a centre on which a point lies.
const SIDE_BITS: u32 = 32;

impl Point {
    #[inline]
    pub fn equals(&self, other: &Point, kernel: &Kernel) -> Result<bool, Diagnostic> {
        if self.is(other) {
            return Ok(true);
        }
        if self.pedigree().twin == Some(other.id()) || other.pedigree().twin == Some(self.id()) {
            return Ok(false);
        }
        let evident = Kernel::evident_equality(&[(self.x(), other.x()), (self.y(), other.y())]);
        evident.map_or_else(|| self.is_proved_equal(other, kernel), Ok)
    }

    /// On a half of a circle, one coordinate fixes the other, so only one needs a proof.
    fn is_proved_equal(&self, other: &Point, kernel: &Kernel) -> Result<bool, Diagnostic> {
        let pairs @ [xs, ys] = [(self.x(), other.x()), (self.y(), other.y())];
        let Some(center) = self.center_shared_with(other).or(other.center_shared_with(self)) else {
            return kernel.all_equal(&pairs);
        };
        let mut ways = [(xs, ys, center.y()), (ys, xs, center.x())];
        if Kernel::evident_equality(&[ys]).is_some() {
            ways.reverse();
        }
        for (deciding, (mine, theirs), middle) in ways {
            let side = |coordinate| kernel.separate(&(coordinate - middle), SIDE_BITS);
            if let Some(known @ (Sign::Negative | Sign::Positive)) = side(theirs)?
                && side(mine)? == Some(known)
            {
                return kernel.all_equal(&[deciding]);
            }
        }
        kernel.all_equal(&pairs)
    }
}
