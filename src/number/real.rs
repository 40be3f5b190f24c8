//! How a real number is stored: a small ratio, or a shared node that is exact or lazy.
//!
//! A node's value never changes. Its enclosures only narrow, and once its exact form is known it
//! lets go of its operands. Nothing here recurses along a chain of nodes, not even dropping.

use std::cell::{Cell, Ref, RefCell};
use std::fmt;
use std::rc::Rc;

use dashu_int::IBig;

use super::Sign;
use super::algebra::Root;
use super::ball::Ball;
use super::interval::Interval;
use super::ratio::Ratio;
use super::tower::{Exact, Quadratic, Words};

/// An exact real number. Cheap to clone; ask a [`Kernel`](super::Kernel) about its value.
#[derive(Clone)]
pub(crate) struct Real(pub(super) Repr);

#[derive(Clone)]
pub(super) enum Repr {
    Small(Ratio),
    Shared(Rc<Node>),
}

pub(super) struct Node {
    pub state: RefCell<State>,
    /// Worked out on first use for a node that was born exact.
    interval: Cell<Option<Interval>>,
    /// The ball from the last evaluation; `None` also where that divided by a ball about zero.
    pub ball: RefCell<Option<Ball>>,
    /// The precision of the last evaluation, or 0.
    pub reached: Cell<u32>,
    /// The precision that this chain last needed, where the next question about it starts.
    pub needed: Cell<u32>,
    /// May overstate, where an operand has been settled since.
    kinds: Cell<Kinds>,
}

/// The kinds of number beyond the tower that a number is built from.
#[derive(Clone, Copy, Default)]
pub(super) struct Kinds(u8);

impl Kinds {
    pub const PI: Kinds = Kinds(1);
    pub const ROOT: Kinds = Kinds(2);
    pub const ANGLE: Kinds = Kinds(4);

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn include(self, kind: Kinds) -> bool {
        self.0 & kind.0 != 0
    }
}

pub(super) enum State {
    Words(Words),
    Exact(Exact),
    Lazy(Operation),
}

impl State {
    #[inline(always)]
    pub fn quadratic(&self) -> Option<Quadratic<'_>> {
        match self {
            State::Words(words) => Some(words.quadratic()),
            State::Exact(exact) => Quadratic::of(exact),
            State::Lazy(_) => None,
        }
    }
}

pub(super) enum Operation {
    /// The right side of a division is not zero.
    Binary(Operator, [Real; 2]),
    /// Of a positive number.
    Sqrt(Real),
    Atan(Real),
    /// Of a number of full turns.
    Sine(Real),
    Pi,
    Root(Box<Root>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operator {
    Add,
    Sub,
    Mul,
    Div,
}

impl Operation {
    pub fn operands(&self) -> &[Real] {
        match self {
            Operation::Binary(_, operands) => operands,
            Operation::Sqrt(operand) | Operation::Atan(operand) | Operation::Sine(operand) => {
                std::slice::from_ref(operand)
            }
            Operation::Pi => &[],
            Operation::Root(root) => root.polynomial.coefficients(),
        }
    }

    fn kinds(&self) -> Kinds {
        let own = match self {
            Operation::Binary(..) | Operation::Sqrt(_) => Kinds::default(),
            Operation::Atan(_) => Kinds::ANGLE,
            Operation::Pi => Kinds::PI,
            Operation::Root(_) | Operation::Sine(_) => Kinds::ROOT,
        };
        self.operands().iter().fold(own, |kinds, operand| Kinds(kinds.0 | operand.kinds().0))
    }

    fn interval(&self) -> Interval {
        match self {
            Operation::Binary(operator, [x, y]) => {
                let (x, y) = (x.interval(), y.interval());
                match operator {
                    Operator::Add => x + y,
                    Operator::Sub => x - y,
                    Operator::Mul => x * y,
                    Operator::Div => x / y,
                }
            }
            Operation::Sqrt(x) => x.interval().sqrt(),
            Operation::Atan(_) | Operation::Sine(_) | Operation::Root(_) => Interval::WHOLE,
            Operation::Pi => Interval::around(std::f64::consts::PI),
        }
    }
}

impl Real {
    pub const ZERO: Real = Real(Repr::Small(Ratio::whole(0)));
    pub const HALF: Real = Real(Repr::Small(Ratio::HALF));
    pub const ONE: Real = Real(Repr::Small(Ratio::whole(1)));

    /// `denominator` must not be zero.
    pub fn ratio(numerator: i64, denominator: i64) -> Real {
        Real::from(numerator) / Real::from(denominator)
    }

    /// `denominator` must not be zero.
    pub fn fraction(numerator: IBig, denominator: IBig) -> Real {
        Exact::fraction(numerator, denominator).into()
    }

    pub fn pi() -> Real {
        Real::lazy(Operation::Pi)
    }

    pub(super) fn lazy(operation: Operation) -> Real {
        let needed = operation.operands().iter().map(Real::needed_precision).max().unwrap_or(0);
        let (interval, kinds) = (Some(operation.interval()), operation.kinds());
        Real::shared(State::Lazy(operation), interval, needed, kinds)
    }

    #[inline(always)]
    fn shared(state: State, interval: Option<Interval>, needed: u32, kinds: Kinds) -> Real {
        Real(Repr::Shared(Rc::new(Node {
            state: RefCell::new(state),
            interval: Cell::new(interval),
            ball: RefCell::new(None),
            reached: Cell::new(0),
            needed: Cell::new(needed),
            kinds: Cell::new(kinds),
        })))
    }

    pub(super) fn node(&self) -> Option<&Rc<Node>> {
        match &self.0 {
            Repr::Small(_) => None,
            Repr::Shared(node) => Some(node),
        }
    }

    pub(super) fn small(&self) -> Option<Ratio> {
        match self.0 {
            Repr::Small(ratio) => Some(ratio),
            Repr::Shared(_) => None,
        }
    }

    /// Whether it is written as a fraction. Other numbers can be rational too.
    pub fn is_fraction(&self) -> bool {
        self.with_exact(|exact| exact.as_fraction().is_some()) == Some(true)
    }

    /// Whether the two are one stored number. Others can be equal too.
    pub(super) fn is(&self, other: &Real) -> bool {
        match (&self.0, &other.0) {
            (Repr::Small(x), Repr::Small(y)) => x == y,
            (Repr::Shared(x), Repr::Shared(y)) => Rc::ptr_eq(x, y),
            _ => false,
        }
    }

    /// Applies `read` to the exact form, if that is known already.
    pub(super) fn with_exact<T>(&self, read: impl FnOnce(&Exact) -> T) -> Option<T> {
        match &self.0 {
            Repr::Small(ratio) => Some(read(&Exact::from(*ratio))),
            Repr::Shared(node) => node.exact().map(|exact| read(&exact)),
        }
    }

    pub(super) fn interval(&self) -> Interval {
        match &self.0 {
            Repr::Small(ratio) => ratio.interval(),
            Repr::Shared(node) => node.interval(),
        }
    }

    pub(super) fn kinds(&self) -> Kinds {
        self.node().map_or_else(Kinds::default, |node| node.kinds())
    }

    /// Whether the number is built from square roots alone.
    pub(super) fn is_within_tower(&self) -> bool {
        self.kinds().is_empty()
    }

    pub(super) fn needed_precision(&self) -> u32 {
        self.node().map_or(0, |node| node.needed.get())
    }

    /// Rungs 1 and 2: the sign, where it takes no work.
    #[inline]
    pub(super) fn evident_sign(&self) -> Option<Sign> {
        match &self.0 {
            Repr::Small(ratio) => Some(ratio.parts().0.cmp(&0).into()),
            Repr::Shared(node) => node.interval().sign().or_else(|| node.exact()?.evident_sign()),
        }
    }
}

impl Node {
    pub fn exact(&self) -> Option<Ref<'_, Exact>> {
        Ref::filter_map(self.state.borrow(), |state| match state {
            State::Words(words) => Some(words.exact()),
            State::Exact(exact) => Some(exact),
            State::Lazy(_) => None,
        })
        .ok()
    }

    pub fn operation(&self) -> Option<Ref<'_, Operation>> {
        Ref::filter_map(self.state.borrow(), |state| match state {
            State::Words(_) | State::Exact(_) => None,
            State::Lazy(operation) => Some(operation),
        })
        .ok()
    }

    pub fn binary(&self) -> Option<(Operator, [Real; 2])> {
        match &*self.operation()? {
            Operation::Binary(operator, operands) => Some((*operator, operands.clone())),
            _ => None,
        }
    }

    pub fn kinds(&self) -> Kinds {
        self.kinds.get()
    }

    /// Takes the kinds from the operands again.
    pub fn review_kinds(&self) {
        self.kinds.set(self.operation().map_or_else(Kinds::default, |operation| operation.kinds()));
    }

    fn interval(&self) -> Interval {
        self.interval.get().unwrap_or_else(|| {
            let interval = match &*self.state.borrow() {
                State::Words(words) => words.interval(),
                State::Exact(exact) => exact.interval(),
                State::Lazy(_) => Interval::WHOLE,
            };
            self.interval.set(Some(interval));
            interval
        })
    }

    pub fn narrow(&self, interval: Interval) {
        self.interval
            .set(Some(self.interval.get().map_or(interval, |old| old.narrowed_by(interval))));
    }

    /// Replaces the operation by its result. The old ball goes too: it bears all the error of the
    /// chain, which the form does not.
    pub fn settle(&self, exact: Exact) {
        self.state.replace(State::Exact(exact));
        self.ball.take();
        self.reached.set(0);
        self.needed.set(0);
        self.kinds.take();
    }

    /// Lets go of the operands, and hands over those that nothing else holds.
    fn release(&mut self, orphans: &mut Vec<Node>) {
        let State::Lazy(operation) = self.state.get_mut() else { return };
        let adopt = |operand: Real| {
            if let Repr::Shared(node) = operand.0 {
                orphans.extend(Rc::into_inner(node).filter(|node| node.operation().is_some()));
            }
        };
        match std::mem::replace(operation, Operation::Pi) {
            Operation::Binary(_, operands) => operands.into_iter().for_each(adopt),
            Operation::Sqrt(operand) | Operation::Atan(operand) | Operation::Sine(operand) => {
                std::iter::once(operand).for_each(adopt)
            }
            Operation::Root(root) => {
                root.polynomial.into_coefficients().into_iter().for_each(adopt)
            }
            Operation::Pi => {}
        }
    }
}

impl Drop for Node {
    #[inline]
    fn drop(&mut self) {
        if !matches!(self.state.get_mut(), State::Lazy(_)) {
            return;
        }
        let mut orphans = Vec::new();
        self.release(&mut orphans);
        while let Some(mut orphan) = orphans.pop() {
            orphan.release(&mut orphans);
        }
    }
}

impl From<i64> for Real {
    #[inline]
    fn from(integer: i64) -> Real {
        Real(Repr::Small(Ratio::whole(integer)))
    }
}

impl From<IBig> for Real {
    fn from(integer: IBig) -> Real {
        Exact::integer(integer).into()
    }
}

impl From<Exact> for Real {
    #[inline]
    fn from(exact: Exact) -> Real {
        match exact.as_ratio() {
            Some(ratio) => Real(Repr::Small(ratio)),
            None => Real::shared(State::Exact(exact), None, 0, Kinds::default()),
        }
    }
}

impl From<Quadratic<'_>> for Real {
    #[inline(always)]
    fn from(quadratic: Quadratic) -> Real {
        match quadratic.reduced() {
            Ok(words) => Real::shared(State::Words(words), None, 0, Kinds::default()),
            Err(ratio) => Real(Repr::Small(ratio)),
        }
    }
}

impl fmt::Debug for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.small().map(Ratio::parts) {
            Some((numerator, 1)) => write!(f, "{numerator}"),
            Some((numerator, denominator)) => write!(f, "{numerator}/{denominator}"),
            None => self.interval().fmt(f),
        }
    }
}
