//! `While` and `Repeat`, as states that the machine feeds with the result of each call.

use super::list::List;
use super::value::{Callee, Value, is_truthy};
use crate::number::Kernel;
use crate::source::Diagnostic;

pub enum Loop {
    /// `tested` is the list that the test is looking at, and `None` while the step runs.
    While {
        step: Callee,
        test: Callee,
        tested: Option<List>,
    },
    Repeat {
        step: Callee,
        turns_left: i64,
    },
}

pub enum Next {
    Call(Callee, List),
    Done(Value),
}

impl Loop {
    /// Takes the loop's first list, and after that the result of each call that it asked for.
    pub fn advance(&mut self, result: Value, kernel: &Kernel) -> Result<Next, Diagnostic> {
        Ok(match self {
            Loop::While { step, test, tested } => match (tested.take(), result) {
                (None, result) => {
                    Next::Call(*test, tested.insert(next_list(result, "While")?).clone())
                }
                (Some(list), Value::Point(verdict)) => {
                    if is_truthy(&verdict, kernel)? {
                        Next::Call(*step, list)
                    } else {
                        Next::Done(Value::List(list))
                    }
                }
                (Some(_), other) => {
                    let kind = other.kind();
                    let message = format!("the test of `While` must return a point, not {kind}");
                    return Err(Diagnostic::error(message)
                        .with_help("the step comes first and the test second"));
                }
            },
            Loop::Repeat { turns_left: ..=0, .. } => Next::Done(result),
            Loop::Repeat { step, turns_left } => {
                *turns_left -= 1;
                Next::Call(*step, next_list(result, "Repeat")?)
            }
        })
    }
}

fn next_list(result: Value, instruction: &str) -> Result<List, Diagnostic> {
    let kind = result.kind();
    match result {
        Value::List(list) => Ok(list),
        _ => Err(Diagnostic::error(format!(
            "the step of `{instruction}` must return a list, not {kind}"
        ))
        .with_help("its items are the next turn's arguments: write `return:NewList …`")),
    }
}
