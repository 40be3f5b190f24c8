//! The operators of [`Real`]: exact at once while that is cheap, and a lazy node otherwise.
//!
//! Exact results keep no history, which bounds the memory of loops. Lazy ones put off large forms
//! until some equality needs them, which it usually never does.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::Real;
use super::ratio::Ratio;
use super::real::{Operation, Operator, Repr};
use super::tower::{Exact, Quadratic};
use super::work::{Try, Work};

/// The most machine words in the two operands of an eager sum.
const EAGER_SUM: u64 = 40;
/// The most that the product of the operands' lengths may be in an eager product or quotient.
const EAGER_PRODUCT: u64 = 100;
/// Short operands can hide long radicands, so eager work has an allowance too.
const EAGER_WORK: u64 = 400;

impl Operator {
    pub(super) fn exactly(self, x: &Exact, y: &Exact, work: &mut Work) -> Try<Exact> {
        match self {
            Operator::Add => x.add(y, work),
            Operator::Sub => x.sub(y, work),
            Operator::Mul => x.mul(y, work),
            Operator::Div => x.div(y, work),
        }
    }

    /// Only the case of two integers is short enough to stand at every use of an operator.
    #[inline(always)]
    fn apply(self, x: &Real, y: &Real) -> Real {
        let (Repr::Small(p), Repr::Small(q)) = (&x.0, &y.0) else {
            return self.apply_to_nodes(x, y);
        };
        if let Some((x, y)) = p.integers(*q)
            && let Some(integer) = match self {
                Operator::Add => x.checked_add(y),
                Operator::Sub => x.checked_sub(y),
                Operator::Mul => x.checked_mul(y),
                Operator::Div => None,
            }
        {
            return Real(Repr::Small(Ratio::whole(integer)));
        }
        self.apply_to_fractions(x, y)
    }

    #[inline(never)]
    fn apply_to_fractions(self, x: &Real, y: &Real) -> Real {
        if let (Repr::Small(x), Repr::Small(y)) = (&x.0, &y.0) {
            let (numerator, denominator) = match self {
                Operator::Add => x.plus(*y),
                Operator::Sub => x.minus(*y),
                Operator::Mul => x.times(*y),
                Operator::Div => x.over(*y),
            };
            if let Some(ratio) = Ratio::new(numerator, denominator) {
                return Real(Repr::Small(ratio));
            }
        }
        self.apply_to_nodes(x, y)
    }

    #[inline(never)]
    fn apply_to_nodes(self, x: &Real, y: &Real) -> Real {
        if let Some(result) = self.by_identity(x, y) {
            return result;
        }
        self.in_words(x, y).unwrap_or_else(|| self.apply_to_forms(x, y))
    }

    #[inline(never)]
    fn apply_to_forms(self, x: &Real, y: &Real) -> Real {
        x.with_exact(|x| y.with_exact(|y| self.eagerly(x, y)))
            .flatten()
            .flatten()
            .unwrap_or_else(|| Real::lazy(Operation::Binary(self, [x.clone(), y.clone()])))
    }

    fn by_identity(self, x: &Real, y: &Real) -> Option<Real> {
        use Operator::{Add, Div, Mul, Sub};
        match self {
            Add | Sub if y.is(&Real::ZERO) => Some(x.clone()),
            Add if x.is(&Real::ZERO) => Some(y.clone()),
            Sub if x.is(y) => Some(Real::ZERO),
            Mul if x.is(&Real::ZERO) || y.is(&Real::ZERO) => Some(Real::ZERO),
            Mul | Div if y.is(&Real::ONE) => Some(x.clone()),
            Mul if x.is(&Real::ONE) => Some(y.clone()),
            Mul if x.is(y) => match &*x.node()?.operation()? {
                Operation::Sqrt(radicand) => Some(radicand.clone()),
                _ => None,
            },
            Div if x.is(&Real::ZERO) => Some(Real::ZERO),
            Div if x.is(y) => Some(Real::ONE),
            _ => None,
        }
    }

    fn in_words(self, x: &Real, y: &Real) -> Option<Real> {
        let (left, right);
        let x = match &x.0 {
            Repr::Small(ratio) => Quadratic::from(*ratio),
            Repr::Shared(node) => {
                left = node.state.borrow();
                left.quadratic()?
            }
        };
        let y = match &y.0 {
            Repr::Small(ratio) => Quadratic::from(*ratio),
            Repr::Shared(node) => {
                right = node.state.borrow();
                right.quadratic()?
            }
        };
        let result = match self {
            Operator::Add => x.add(y),
            Operator::Sub => x.sub(y),
            Operator::Mul => x.mul(y),
            Operator::Div => x.div(y),
        }?;
        Some(result.into())
    }

    fn eagerly(self, x: &Exact, y: &Exact) -> Option<Real> {
        let is_cheap = match self {
            Operator::Add | Operator::Sub => x.weight() + y.weight() <= EAGER_SUM,
            Operator::Mul | Operator::Div => x.weight() * y.weight() <= EAGER_PRODUCT,
        };
        is_cheap.then(|| self.exactly(x, y, &mut Work::brief(EAGER_WORK)).ok())?.map(Real::from)
    }
}

impl Real {
    pub fn square(&self) -> Real {
        self * self
    }

    pub fn half(&self) -> Real {
        self / Real::from(2)
    }
}

macro_rules! operator {
    ($(#[$doc:meta])* $name:ident, $method:ident) => {
        operator!($(#[$doc])* $name, $method, Real, Real);
        operator!($name, $method, Real, &Real);
        operator!($name, $method, &Real, Real);
        operator!($name, $method, &Real, &Real);
    };
    ($(#[$doc:meta])* $name:ident, $method:ident, $left:ty, $right:ty) => {
        $(#[$doc])*
        impl $name<$right> for $left {
            type Output = Real;

            #[inline]
            fn $method(self, other: $right) -> Real {
                Operator::$name.apply(&self, &other)
            }
        }
    };
}

operator!(Add, add);
operator!(Sub, sub);
operator!(Mul, mul);
operator!(
    /// The divisor must be known not to be zero; `Kernel::divide` checks that first.
    Div,
    div
);

impl Neg for &Real {
    type Output = Real;

    fn neg(self) -> Real {
        Real::ZERO - self
    }
}

impl Neg for Real {
    type Output = Real;

    fn neg(self) -> Real {
        -&self
    }
}
