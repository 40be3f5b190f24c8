//! A number as a quotient of polynomials in one of the numbers that it was built from.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Algebra, Polynomial};
use crate::number::Real;
use crate::number::real::{Node, Operator};
use crate::number::refine::walk;
use crate::number::work::Try;

/// The denominator is not zero at the variable's value.
#[derive(Clone)]
pub struct Fraction {
    pub above: Polynomial,
    pub below: Polynomial,
}

impl From<Polynomial> for Fraction {
    fn from(above: Polynomial) -> Fraction {
        Fraction { above, below: Polynomial::constant(Real::ONE) }
    }
}

/// The fractions of the nodes that depend on the variable. Every other number is a constant.
#[derive(Default)]
pub struct Fractions(FxHashMap<*const Node, Fraction>);

impl Fractions {
    pub(in crate::number) fn insert(&mut self, node: &Rc<Node>, fraction: Fraction) {
        self.0.insert(Rc::as_ptr(node), fraction);
    }

    pub fn varies(&self, x: &Real) -> bool {
        x.node().is_some_and(|node| self.0.contains_key(&Rc::as_ptr(node)))
    }

    pub fn of(&self, x: &Real) -> Fraction {
        let known = x.node().and_then(|node| self.0.get(&Rc::as_ptr(node))).cloned();
        known.unwrap_or_else(|| Polynomial::constant(x.clone()).into())
    }
}

impl Algebra<'_> {
    /// The nodes under `x` that are beyond the tower, operands first.
    pub(super) fn survey(&mut self, x: &Real) -> Try<Vec<Rc<Node>>> {
        let (seen, mut nodes) = (RefCell::new(FxHashSet::default()), Vec::new());
        let is_done = |node: &Node| {
            node.kinds().is_empty() || seen.borrow().contains(&std::ptr::from_ref(node))
        };
        walk(x, is_done, |node| {
            seen.borrow_mut().insert(Rc::as_ptr(node));
            node.review_kinds();
            nodes.extend((!node.kinds().is_empty()).then(|| Rc::clone(node)));
            self.work.spend(2)
        })?;
        Ok(nodes)
    }

    pub(super) fn combine(
        &mut self,
        operator: Operator,
        x: &Fraction,
        y: &Fraction,
    ) -> Try<Fraction> {
        let (top, bottom) =
            if operator == Operator::Div { (&y.below, &y.above) } else { (&y.above, &y.below) };
        let above = match operator {
            Operator::Add => &self.product(&x.above, bottom)? + &self.product(top, &x.below)?,
            Operator::Sub => &self.product(&x.above, bottom)? - &self.product(top, &x.below)?,
            Operator::Mul | Operator::Div => self.product(&x.above, top)?,
        };
        Ok(Fraction { above, below: self.product(&x.below, bottom)? })
    }

    /// Works out the coefficients that lie within the tower, so that their history can go.
    pub(super) fn compact(&mut self, p: &Polynomial) -> Try<Polynomial> {
        let compacted =
            p.coefficients().iter().map(|c| match c.is_within_tower() && c.small().is_none() {
                true => self.resolve(c).map(Real::from),
                false => Ok(c.clone()),
            });
        Ok(Polynomial::new(compacted.collect::<Try<_>>()?))
    }
}
