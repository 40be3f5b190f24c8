//! `porism run`: check the request, run the program, write the figure, answer the queries.

use std::mem::ManuallyDrop;
use std::rc::Rc;

use super::arguments::RunArguments;
use super::console::Console;
use super::input::Input;
use super::output::Output;
use super::queries::Queries;
use super::status::{Failure, Status};
use crate::run::{Drawing, Options, Outcome};
use crate::source::DiagnosticKind;

pub fn run(arguments: &RunArguments, console: &Rc<Console>) -> Result<Status, Failure> {
    let input = Input::read(&arguments.file)?;
    let language = arguments.lang.map_or_else(|| input.language(), Ok)?;
    let outputs = outputs(arguments, &input)?;
    let queries = Queries::parse(arguments)?;

    let options = options(arguments, !outputs.is_empty());
    // The process ends soon, which frees millions of numbers faster than dropping them would.
    let outcome = ManuallyDrop::new(crate::run(&input.source, language, &options, console.clone()));

    let Some(error) = outcome.error() else {
        let drawn = write_figure(&outcome, &outputs, arguments, console);
        let answered = queries.answer(&outcome, console);
        return Ok(drawn.max(answered.unwrap_or_else(|error| console.fail(error.into()))));
    };
    let status = console.fail(error.clone().into());
    // An endless program has no other way to end, so its figure counts. After any other stop, an
    // earlier good figure is worth more than a broken one.
    let was_cut_short = match error.kind() {
        DiagnosticKind::Interrupted => true,
        DiagnosticKind::Limit => arguments.max_steps == Some(outcome.steps()),
        _ => false,
    };
    if was_cut_short {
        return Ok(status.max(write_figure(&outcome, &outputs, arguments, console)));
    }
    Ok(status.max(queries.unanswered()))
}

fn outputs(arguments: &RunArguments, input: &Input) -> Result<Vec<Output>, Failure> {
    if arguments.output.is_empty() && !arguments.no_figure && input.is_file {
        return Ok(vec![Output::new(&arguments.file.with_extension("svg"), input)?]);
    }
    arguments.output.iter().map(|path| Output::new(path, input)).collect()
}

fn options(arguments: &RunArguments, wants_figure: bool) -> Options {
    let drawing = match (wants_figure, arguments.debug) {
        (false, _) => Drawing::Nothing,
        (true, false) => Drawing::Results,
        (true, true) => Drawing::Construction,
    };
    let mut options =
        Options::default().drawing(drawing).seed(arguments.seed).strict(arguments.strict);
    if let Some(steps) = arguments.max_steps {
        options = options.max_steps(steps);
    }
    if let Some(bytes) = arguments.max_memory {
        options = options.max_memory(bytes);
    }
    options
}

/// Writes each output that can be written, and says what the user could not know.
fn write_figure(
    outcome: &Outcome,
    outputs: &[Output],
    arguments: &RunArguments,
    console: &Console,
) -> Status {
    let is_default = arguments.output.is_empty();
    if arguments.no_figure {
        return Status::Done;
    }
    if outputs.is_empty() {
        console.say("no figure was written, as the program is not a file; name one with `-o`");
        return Status::Done;
    }
    if is_default && outcome.shape_count() == 0 {
        let hint = if arguments.debug { "" } else { "; `-d` draws the construction" };
        console.say(&format!("nothing was drawn, so no figure was written{hint}"));
        return Status::Done;
    }
    let mut status = Status::Done;
    for output in outputs {
        match (output.write(outcome, console), output.path()) {
            (Err(error), _) => status = status.max(console.fail(error.into())),
            (Ok(()), Some(path)) if outcome.error().is_some() => {
                console.say(&format!("wrote the figure so far to {}", path.display()));
            }
            (Ok(()), Some(path)) if is_default => console.say(&format!("wrote {}", path.display())),
            (Ok(()), _) => {}
        }
    }
    status
}
