//! Quicker ways through the commonest phrases, which change neither results nor counts of steps.
//!
//! A shortcut replaces one operation and leaves the rest of its phrase in place. So a jump may land
//! inside the phrase, and the machine can always take it a step at a time.

#[cfg(test)]
mod tests;

use super::Machine;
use crate::host::limit;
use crate::lang::Context;
use crate::lang::stack::code::{Address, DISCARD, Instruction, Name, Op, Program};
use crate::lang::stack::geometry::Tool;
use crate::source::Diagnostic;

/// The program's code, with shortcuts unless something could see what they leave out.
pub fn code_to_run(program: &Program, context: &Context) -> Vec<Instruction> {
    let mut code = program.code.clone();
    if context.snapshots.is_some() || context.figure.records_construction() {
        return code;
    }
    let is_discard = |name| program.names.spelling(name) == DISCARD;
    let sees_discarded = code.iter().any(|it| match it.op {
        Op::Word { name, .. } => is_discard(name),
        op => matches!(op, Op::List),
    });
    // The names of the top level outlive the run, so only the bodies may forget one.
    let mut bodies_end = 0;
    for (address, instruction) in code.iter_mut().enumerate() {
        let ahead = |distance| program.code.get(address + distance).map(|it: &Instruction| it.op);
        match (instruction.op, ahead(1), ahead(2)) {
            (Op::Define { .. } | Op::Link { .. }, ..) => {
                bodies_end = program.after(address).max(bodies_end);
            }
            (Op::Bind(name), ..) if is_discard(name) && !sees_discarded && address < bodies_end => {
                instruction.op = Op::Discard;
            }
            (Op::Word { name: a, .. }, Some(Op::Word { name: b, .. }), Some(op)) => {
                let tool = match op {
                    Op::Circle => Tool::Compass,
                    Op::Line => Tool::Straightedge,
                    _ => continue,
                };
                instruction.op = Op::NamedCurve { a, b, tool };
            }
            _ => {}
        }
    }
    code
}

impl Machine<'_> {
    /// Runs the rest of `a b @` or `a b /` from `next`, without putting the points on the stack, and
    /// gives the address at which to go on. `None` if the phrase must be taken a step at a time.
    #[inline]
    pub(super) fn named_curve(
        &mut self,
        [a, b]: [Name; 2],
        tool: Tool,
        code: &[Instruction],
        next: Address,
    ) -> Result<Option<Address>, Diagnostic> {
        let (Some(a), Some(b)) = (self.scopes.meaning(a).value(), self.scopes.meaning(b).value())
        else {
            return Ok(None);
        };
        let (span, after) = (code[next as usize + 1].span, next + 2);
        if self.stack.len() + 2 > limit::ITEMS.most || !self.context.meter.steps_quickly(2, span) {
            return Ok(None);
        }
        let previous = self.board.add_curve(tool, a, b, self.context)?;
        if let [Instruction { op: Op::Discard, .. }, Instruction { op: Op::Discard, span }, ..] =
            code[after as usize..]
            && self.context.meter.steps_quickly(2, span)
        {
            return Ok(Some(after + 2));
        }
        let [first, second] = self.board.meet(previous, span, self.context)?;
        self.stack.push(first);
        self.stack.push(second);
        Ok(Some(after))
    }
}
