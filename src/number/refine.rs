//! Evaluates a chain of nodes in balls, at one precision.

use std::rc::Rc;

use super::ball::Ball;
use super::magnitude::Magnitude;
use super::real::{Node, Operation, Operator, Repr, State};
use super::tower::Exact;
use super::work::{Try, WORD_BITS, Work, product_cost};
use super::{Real, transcendental};
use crate::host::limit::INTEGER_BITS;

const LARGEST_EXPONENT: i64 = INTEGER_BITS.most as i64;

/// Calls `visit` on each node under `root` that `is_done` rejects, operands first.
/// `visit` must leave its node done.
pub(super) fn walk(
    root: &Real,
    is_done: impl Fn(&Node) -> bool,
    mut visit: impl FnMut(&Rc<Node>) -> Try<()>,
) -> Try<()> {
    let is_open = |node: &&Rc<Node>| !is_done(node);
    let mut stack: Vec<Rc<Node>> = root.node().filter(is_open).cloned().into_iter().collect();
    while let Some(node) = stack.last() {
        let open_operand = node.operation().and_then(|operation| {
            operation.operands().iter().filter_map(Real::node).find(is_open).cloned()
        });
        match open_operand {
            Some(operand) => stack.push(operand),
            None => {
                visit(node)?;
                stack.pop();
            }
        }
    }
    Ok(())
}

impl Real {
    /// A ball that holds the number; `None` where this precision cannot bound it at all.
    pub(super) fn ball(&self, precision: u32, work: &mut Work) -> Try<Option<Ball>> {
        walk(self, |node| node.reached.get() >= precision, |node| node.evaluate(precision, work))?;
        self.with_ball(precision, work, |ball, _| Ok(Some(ball.clone())))
    }

    /// Applies `read` to the ball of a number that has been evaluated.
    fn with_ball(
        &self,
        precision: u32,
        work: &mut Work,
        read: impl FnOnce(&Ball, &mut Work) -> Try<Option<Ball>>,
    ) -> Try<Option<Ball>> {
        match &self.0 {
            Repr::Small(ratio) => Exact::from(*ratio)
                .ball(precision, work)?
                .map_or(Ok(None), |ball| read(&ball, work)),
            Repr::Shared(node) => {
                node.ball.borrow().as_ref().map_or(Ok(None), |ball| read(ball, work))
            }
        }
    }
}

impl Node {
    fn evaluate(&self, precision: u32, work: &mut Work) -> Try<()> {
        let ball = match &*self.state.borrow() {
            State::Words(words) => words.exact().ball(precision, work)?,
            State::Exact(exact) => exact.ball(precision, work)?,
            State::Lazy(operation) => {
                self.needed.set(self.needed.get().max(precision));
                operation.ball(precision, work)?
            }
        };
        let ball = ball.map(within_range).transpose()?.flatten();
        if let Some(ball) = &ball {
            self.narrow(ball.interval());
        }
        self.ball.replace(ball);
        self.reached.set(precision);
        Ok(())
    }
}

/// Keeps exponents far from overflow. A number that is certainly huge or tiny ends the run; a
/// ball that is merely too wide is given up, and one that is too narrow about zero is widened.
fn within_range(ball: Ball) -> Try<Option<Ball>> {
    let most = ball.most();
    match ball.least() {
        Some(least) if least.bits() > LARGEST_EXPONENT || most.bits() < -LARGEST_EXPONENT => {
            Err(INTEGER_BITS.reached().into())
        }
        _ if most.bits() > 2 * LARGEST_EXPONENT => Ok(None),
        None if !most.is_zero() && most.bits() < -2 * LARGEST_EXPONENT => {
            Ok(Some(Ball::about_zero(Magnitude::power_of_two(-2 * LARGEST_EXPONENT))))
        }
        _ => Ok(Some(ball)),
    }
}

impl Operation {
    fn ball(&self, precision: u32, work: &mut Work) -> Try<Option<Ball>> {
        let full_length = u64::from(precision / WORD_BITS);
        match self {
            Operation::Binary(operator, [x, y]) => x.with_ball(precision, work, |x, work| {
                y.with_ball(precision, work, |y, work| {
                    work.spend(match operator {
                        Operator::Add | Operator::Sub => 3 + (x.words() + y.words()) / 32,
                        Operator::Mul => 3 + product_cost(x.words(), y.words()),
                        Operator::Div => 3 + 2 * product_cost(full_length, y.words()),
                    })?;
                    Ok(match operator {
                        Operator::Add => Some(x.add(y, precision)),
                        Operator::Sub => Some(x.sub(y, precision)),
                        Operator::Mul => Some(x.mul(y, precision)),
                        Operator::Div => x.div(y, precision),
                    })
                })
            }),
            Operation::Sqrt(x) => x.with_ball(precision, work, |x, work| {
                work.spend(3 + 2 * product_cost(full_length, full_length))?;
                Ok(Some(x.sqrt(precision)))
            }),
            Operation::Atan(x) => {
                x.with_ball(precision, work, |x, work| transcendental::atan(x, precision, work))
            }
            Operation::Sine(x) => {
                x.with_ball(precision, work, |x, work| transcendental::sine(x, precision, work))
            }
            Operation::Pi => transcendental::pi(precision, work),
            Operation::Root(root) => {
                let balls =
                    self.operands().iter().map(|coefficient| coefficient.ball(precision, work));
                let Some(balls) = balls.collect::<Try<Option<Vec<Ball>>>>()? else {
                    return Ok(None);
                };
                root.ball(&balls, precision, work).map(Some)
            }
        }
    }
}
