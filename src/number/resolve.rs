//! Computes the exact form of a chain of nodes.
//!
//! Each node keeps its form as soon as it has one, so an attempt that runs out of work loses only
//! the operation that it was in.

use super::Real;
use super::real::{Operation, Operator};
use super::refine::walk;
use super::tower::{Exact, Tower};
use super::work::{Stop, Try, Work};

/// A cleared quotient replaces its operands for good, and one by a wide sum is far longer than they
/// are. So numerators may have this many times the work of clearing it, before it is cleared.
const HEAD_START: u64 = 32;

impl Real {
    pub(super) fn resolve(&self, tower: &mut Tower, work: &mut Work) -> Try<Exact> {
        walk(
            self,
            |node| node.exact().is_some(),
            |node| {
                let exact = node.operation().map(|operation| operation.exactly(tower, work));
                node.settle(exact.ok_or(Stop::NoMethod)??);
                Ok(())
            },
        )?;
        self.simplified(work)
    }

    fn simplified(&self, work: &mut Work) -> Try<Exact> {
        self.with_exact(|exact| exact.simplified(work)).ok_or(Stop::NoMethod)?
    }
}

impl Operation {
    fn exactly(&self, tower: &mut Tower, work: &mut Work) -> Try<Exact> {
        work.spend(2)?;
        match self {
            Operation::Binary(Operator::Div, [x, y]) => {
                divide(&x.simplified(work)?, &y.simplified(work)?, work)
            }
            Operation::Binary(operator, [x, y]) => {
                operator.exactly(&x.simplified(work)?, &y.simplified(work)?, work)
            }
            Operation::Sqrt(x) => tower.sqrt(&x.simplified(work)?, work),
            Operation::Atan(_) | Operation::Sine(_) | Operation::Pi | Operation::Root(_) => {
                Err(Stop::NoMethod)
            }
        }
    }
}

/// Notes in `work` what a division that does not end has lost.
fn divide(x: &Exact, y: &Exact, work: &mut Work) -> Try<Exact> {
    let (before, left) = (work.spent(), work.left());
    let waits = work.prefers_numerators && y.is_wide_sum();
    let quotient = work.at_most(if waits { left / HEAD_START } else { left }, |it| x.div(y, it));
    if !matches!(quotient, Ok(Some(_))) {
        work.lost_dividing = if waits { u64::MAX } else { work.spent() - before };
    }
    quotient?.ok_or(Stop::Spent)
}
