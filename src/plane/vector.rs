//! Displacements in the plane.

use std::ops::{Add, Mul, Neg, Sub};

use crate::number::Real;

#[derive(Clone, Debug)]
pub(crate) struct Vector {
    pub x: Real,
    pub y: Real,
}

impl Vector {
    pub fn dot(&self, other: &Vector) -> Real {
        &self.x * &other.x + &self.y * &other.y
    }

    /// Positive where the turn from `self` to `other` is by growing angle.
    pub fn cross(&self, other: &Vector) -> Real {
        &self.x * &other.y - &self.y * &other.x
    }

    /// A quarter turn by growing angle.
    pub fn perp(&self) -> Vector {
        Vector { x: -&self.y, y: self.x.clone() }
    }

    pub fn length_squared(&self) -> Real {
        self.dot(self)
    }
}

impl Add for &Vector {
    type Output = Vector;

    #[inline]
    fn add(self, other: &Vector) -> Vector {
        Vector { x: &self.x + &other.x, y: &self.y + &other.y }
    }
}

impl Sub for &Vector {
    type Output = Vector;

    #[inline]
    fn sub(self, other: &Vector) -> Vector {
        Vector { x: &self.x - &other.x, y: &self.y - &other.y }
    }
}

impl Neg for &Vector {
    type Output = Vector;

    fn neg(self) -> Vector {
        Vector { x: -&self.x, y: -&self.y }
    }
}

impl Mul<&Real> for &Vector {
    type Output = Vector;

    #[inline]
    fn mul(self, factor: &Real) -> Vector {
        Vector { x: &self.x * factor, y: &self.y * factor }
    }
}
