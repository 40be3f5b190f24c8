//! The `porism` command: arguments, the terminal and files.
//!
//! It is public only so that the binary can call it, and is no part of the library's interface.

mod arguments;
mod console;
mod input;
#[cfg(feature = "net")]
mod net;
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
    let arguments = match command {
        Command::Run(arguments) => arguments,
        Command::Cns(arguments) => arguments.into(),
    };
    let console = Rc::new(Console::new(arguments.constructio.allow_net));
    let result = run::run(&arguments, &console);
    let status = result.unwrap_or_else(|failure| console.fail(failure));
    status.max(console.finish()).code().into()
}
