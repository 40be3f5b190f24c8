//! The `porism` command: arguments, the terminal and files.
//!
//! It is public only so that the binary can call it, and is no part of the library's interface.

mod arguments;
mod console;
mod input;
mod output;
mod queries;
mod run;
mod status;

use std::process::ExitCode;
use std::rc::Rc;

use arguments::Command;
use console::Console;

/// Does what the process's arguments ask.
pub fn main() -> ExitCode {
    let command = Command::from_process();
    let console = Rc::new(Console::new());
    let result = match command {
        Command::Run(arguments) => run::run(&arguments, &console),
    };
    let status = result.unwrap_or_else(|failure| console.fail(failure));
    status.max(console.finish()).code().into()
}
