//! `porism run`: check the request, run the program, write the figure, answer the queries.

use std::mem::ManuallyDrop;
use std::rc::Rc;

use super::arguments::{EvaluationArguments, RunArguments};
use super::compile;
use super::console::Console;
use super::input::Input;
use super::output::Output;
use super::queries::Queries;
use super::status::{Failure, Status};
use crate::lang::{Language, cfs};
use crate::run::{Drawing, Options, Outcome};
use crate::source::DiagnosticKind;

pub fn run(arguments: &RunArguments, console: &Rc<Console>) -> Result<Status, Failure> {
    let input = Input::read(&arguments.file)?;
    let language = arguments.lang.map_or_else(|| input.language(), Ok)?;
    check_fit(arguments, language)?;
    if language == Language::ClosedForm {
        return run_script(&input, arguments, console);
    }
    let data = arguments.input.as_deref().map(Input::read).transpose()?;
    let wants_figure = match language {
        Language::Constructio => !arguments.output.is_empty(),
        _ => !arguments.no_figure,
    };
    let outputs =
        if wants_figure { outputs(arguments, &input, data.as_ref())? } else { Vec::new() };
    let queries = Queries::parse(arguments)?;

    let options = options(arguments, data, !outputs.is_empty());
    // The process ends soon, which frees millions of numbers faster than dropping them would.
    let outcome = ManuallyDrop::new(crate::run(&input.source, language, &options, console.clone()));

    let draw = || {
        if wants_figure {
            write_figure(&outcome, &outputs, arguments, console)
        } else {
            Status::Done
        }
    };

    let Some(error) = outcome.error() else {
        if outcome.halted() {
            console.say("Program has halted.");
        }
        let drawn = draw();
        let answered = queries.answer(&outcome, console);
        return Ok(drawn.max(answered.unwrap_or_else(|error| console.fail(error.into()))));
    };
    let status = console.fail(error.clone().into());
    // An endless program has no other way to end, so its figure counts. After any other stop, an
    // earlier good figure is worth more than a broken one.
    let was_cut_short = match error.kind() {
        DiagnosticKind::Interrupted => true,
        DiagnosticKind::Limit => arguments.evaluation.max_steps == Some(outcome.steps()),
        _ => false,
    };
    if was_cut_short {
        return Ok(status.max(draw()));
    }
    Ok(status.max(queries.unanswered()))
}

/// To run a script is to compile it, so `-o` and `-d` mean what they do for `porism compile`.
fn run_script(
    input: &Input,
    arguments: &RunArguments,
    console: &Rc<Console>,
) -> Result<Status, Failure> {
    if !arguments.check.is_empty() || !arguments.show.is_empty() {
        let message = "`--check` and `--show` speak of a figure, and a script has none";
        return Err(Failure::usage(message.to_owned(), "`porism eval` gives a script's value"));
    }
    let meter = options(arguments, None, false).meter(console.clone());
    let explain = &mut compile::explainer(arguments.debug, console);
    let compiled = cfs::compile_aloud(&input.source, &cfs::Settings::default(), &meter, explain)?;
    compile::write(&compiled, &arguments.output, console)?;
    Ok(Status::Done)
}

/// Refuses arguments that could have no effect on this program.
fn check_fit(arguments: &RunArguments, language: Language) -> Result<(), Failure> {
    let given = [
        ("--input", arguments.input.is_some()),
        ("--flags", arguments.flags.is_some()),
        ("--exact", arguments.constructio.exact),
        ("--allow-net", arguments.constructio.allow_net),
    ];
    if language != Language::Constructio
        && let Some((flag, _)) = given.iter().find(|(_, is_given)| *is_given)
    {
        let message =
            format!("`{flag}` is for Calculus Constructio, and this program is {language}");
        return Err(Failure::usage(
            message,
            "leave it out, or name the language with `--lang cns`",
        ));
    }
    if arguments.file == *"-" && arguments.input.as_ref() == Some(&arguments.file) {
        let message = "the program and its input cannot both come from standard input";
        return Err(Failure::usage(message.to_owned(), "put one of them in a file"));
    }
    Ok(())
}

fn outputs(
    arguments: &RunArguments,
    input: &Input,
    data: Option<&Input>,
) -> Result<Vec<Output>, Failure> {
    if let Some(path) = arguments.output.iter().find(|path| data.is_some_and(|it| it.is_at(path))) {
        let message = format!("the figure would overwrite the input, {}", path.display());
        return Err(Failure::usage(message, "give the figure another name with `-o`"));
    }
    if arguments.output.is_empty() && input.is_file {
        return Ok(vec![Output::new(&arguments.file.with_extension("svg"), input)?]);
    }
    arguments.output.iter().map(|path| Output::new(path, input)).collect()
}

fn options(arguments: &RunArguments, data: Option<Input>, wants_figure: bool) -> Options {
    let drawing = match (wants_figure, arguments.debug) {
        (false, _) => Drawing::Nothing,
        (true, false) => Drawing::Results,
        (true, true) => Drawing::Construction,
    };
    let EvaluationArguments { seed, strict, max_steps, max_memory } = arguments.evaluation;
    let mut options = Options::default()
        .drawing(drawing)
        .seed(seed)
        .strict(strict)
        .flags(arguments.flags.unwrap_or_default())
        .exact(arguments.constructio.exact);
    if let Some(data) = data {
        options = options.input(data.source);
    }
    if let Some(steps) = max_steps {
        options = options.max_steps(steps);
    }
    if let Some(bytes) = max_memory {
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
