//! Gathers a file's lines into blocks, and gives each variable its slot.
//!
//! ```text
//! block    = { function | import | statement }
//! function = name ":" "Define" parameters, block, the same name ":" "EndDefine"
//! import   = name ":" "Import" path
//! ```
//!
//! Functions and imports are hoisted: they are kept apart from the statements of their block.

use std::cell::{Cell, OnceCell};
use std::mem;
use std::rc::Rc;

use super::code::{Block, BlockId, Import, Operand, Program, Statement, Table};
use super::instruction::Instruction;
use super::line::{Line, Name, Reader, quoted};
use crate::host::{Meter, limit};
use crate::source::{Diagnostic, Source, Span};

/// Adds a file's blocks to the program, and gives the block of its top level.
pub fn file(source: &Source, program: &mut Program, meter: &Meter) -> Result<BlockId, Diagnostic> {
    meter.enter(source);
    let id = BlockId(program.blocks.len());
    let name = Name { text: source.path().display().to_string().into(), span: Span::default() };
    let mut compiler = Compiler {
        source,
        meter,
        current: empty_block(id, None, source, name),
        around: Vec::new(),
        closed: Vec::new(),
        next_id: id.0 + 1,
    };
    for line in Reader::new(source, meter).lines() {
        line.and_then(|line| compiler.add(line)).map_err(|error| meter.locate(error))?;
    }
    program.blocks.extend(compiler.finish()?.into_iter().map(Rc::new));
    Ok(id)
}

struct Compiler<'a> {
    source: &'a Source,
    meter: &'a Meter,
    current: Block,
    around: Vec<Block>,
    closed: Vec<Block>,
    next_id: usize,
}

impl Compiler<'_> {
    fn add(&mut self, line: Line) -> Result<(), Diagnostic> {
        let Line { target, signature, arguments, span } = line;
        let block = &mut self.current;
        match signature.instruction {
            Instruction::Define => return self.open(target, &arguments),
            Instruction::EndDefine => return self.close(&target),
            Instruction::Import => {
                block.modules.insert(&target.text, block.imports.len());
                let imports = arguments.into_iter();
                block.imports.extend(imports.map(|path| Import { path, module: OnceCell::new() }));
            }
            Instruction::Run(action) => {
                let target = block.variables.insert(&target.text, ());
                let operand = |name| Operand { name, slot: None, standing: OnceCell::new() };
                let operands = arguments.into_iter().map(operand).collect();
                block.code.push(Statement { target, action, signature, operands, span });
            }
        }
        Ok(())
    }

    fn open(&mut self, name: Name, parameters: &[Name]) -> Result<(), Diagnostic> {
        limit::NESTING.check(self.around.len() + 1)?;
        let id = BlockId(self.next_id);
        self.next_id += 1;
        if self.current.functions.get(&name.text).is_some() {
            let warning = Diagnostic::warning(format!("{} is defined again", quoted(&name.text)))
                .with_help("the last definition counts in the whole block, even above this line");
            self.meter.warn(warning.at(self.source.place(name.span)));
        }
        self.current.functions.insert(&name.text, id);
        let mut block = empty_block(id, Some(self.current.id), self.source, name);
        block.parameters =
            parameters.iter().map(|name| block.variables.insert(&name.text, ())).collect();
        self.around.push(mem::replace(&mut self.current, block));
        Ok(())
    }

    fn close(&mut self, name: &Name) -> Result<(), Diagnostic> {
        let Some(outer) = self.around.pop() else {
            return Err(Diagnostic::error("there is no function to end here")
                .with_help("a function begins with a line such as `f:Define x`"));
        };
        let open = &self.current.name.text;
        if *open != name.text {
            let (open, named) = (quoted(open), quoted(&name.text));
            return Err(Diagnostic::error(format!("the function to end is {open}, not {named}"))
                .with_help("give `EndDefine` the same name as its `Define`")
                .at(self.source.place(name.span)));
        }
        self.closed.push(mem::replace(&mut self.current, outer));
        Ok(())
    }

    /// All the blocks, in the order of their numbers.
    fn finish(mut self) -> Result<Vec<Block>, Diagnostic> {
        if self.current.is_function() {
            let Name { text, span } = &self.current.name;
            return Err(Diagnostic::error(format!("the function {} never ends", quoted(text)))
                .with_help(format!("end it with the line {}", quoted(&format!("{text}:EndDefine"))))
                .at(self.source.place(*span)));
        }
        self.closed.push(self.current);
        self.closed.sort_by_key(|block| block.id.0);
        for block in &mut self.closed {
            block.result = block.variables.position("return").filter(|_| block.is_function());
            for operand in block.code.iter_mut().flat_map(|statement| &mut statement.operands) {
                operand.slot = block.variables.position(&operand.name.text);
            }
        }
        Ok(self.closed)
    }
}

fn empty_block(id: BlockId, parent: Option<BlockId>, source: &Source, name: Name) -> Block {
    Block {
        id,
        parent,
        source: source.clone(),
        name,
        parameters: Vec::new(),
        variables: Table::new(),
        functions: Table::new(),
        modules: Table::new(),
        imports: Vec::new(),
        code: Vec::new(),
        result: None,
        warned_of_no_result: Cell::new(false),
        exports: OnceCell::new(),
    }
}
