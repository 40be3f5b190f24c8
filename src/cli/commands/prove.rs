//! `porism prove`: a verdict over all figures for each claim, and its reasons.

use std::mem::ManuallyDrop;
use std::rc::Rc;

use super::counterexample;
use crate::cli::arguments::ProveArguments;
use crate::cli::input::Input;
use crate::cli::status::{Failure, Status};
use crate::cli::terminal::console::Console;
use crate::prove::{Conclusion, Prover};
use crate::source::{LimitKind, Remedy};
use crate::{Claim, Diagnostic, Drawing, Language, Outcome, Query};

pub fn run(arguments: &ProveArguments, console: &Rc<Console>) -> Result<Status, Failure> {
    let input = Input::read_program(&arguments.file, console.clone())?;
    let language = arguments.lang.map_or_else(|| input.language(), Ok)?;
    check_fit(language)?;
    let typed: Vec<Claim> =
        arguments.check.iter().map(|it| it.parse()).collect::<Result<_, _>>()?;
    let options = arguments.evaluation.options().drawing(Drawing::Nothing).record(true);
    // The process ends soon, which frees the numbers faster than dropping them would.
    let outcome = ManuallyDrop::new(crate::run(&input.source, language, &options, console.clone()));
    if let Some(error) = outcome.error() {
        return Err(error.clone().into());
    }
    let stated = outcome.queries().into_iter().filter_map(|it| match it {
        Query::Claim(claim) => Some(claim),
        Query::Show(_) => None,
    });
    let claims: Vec<Claim> = stated.chain(typed).collect();
    if claims.is_empty() {
        return Err(no_claim(language));
    }
    if let Some(path) = &arguments.counterexample {
        counterexample::check_destination(path, &input, &outcome)?;
    }
    prove(&claims, &outcome, arguments, console).map_err(|error| {
        let is_out_of_steps = error.limit_reached() == Some(LimitKind::Steps);
        Failure::from(if is_out_of_steps { error.with_help(Remedy::MoreSteps) } else { error })
    })
}

fn prove(
    claims: &[Claim],
    outcome: &Outcome,
    arguments: &ProveArguments,
    console: &Console,
) -> Result<Status, Diagnostic> {
    let mut prover = Prover::new(outcome)?.effort(arguments.effort).explain(arguments.explain);
    let (mut status, mut unwritten) = (Status::Done, arguments.counterexample.as_deref());
    for claim in claims {
        let proof = prover.prove(claim)?;
        console.write(&format!("{}: {claim}\n", proof.conclusion))?;
        let other = proof.counterexample.iter().filter(|it| !it.is_as_written(outcome));
        let figure: Vec<String> = other.flat_map(counterexample::describe).collect();
        let notes = proof.reasons.iter().chain(&figure).chain(&proof.explanation);
        notes.flat_map(|it| it.lines()).for_each(|line| console.say(&format!("  {line}")));
        if let Some(figure) = &proof.counterexample
            && let Some(path) = unwritten.take()
        {
            counterexample::write(path, figure, claim, outcome, console)?;
        }
        status = status.max(match proof.conclusion {
            Conclusion::Theorem => Status::Done,
            Conclusion::Sometimes | Conclusion::False => Status::False,
            Conclusion::Unproved => Status::Unproved,
        });
    }
    if let Some(path) = unwritten {
        let why = match outcome.language() {
            Language::Compass => "no counterexample was found".to_owned(),
            other => format!("a {other} program has no coordinates to change"),
        };
        console.say(&format!("{why}, so {} was not written", path.display()));
    }
    Ok(status)
}

fn check_fit(language: Language) -> Result<(), Failure> {
    let help = match language {
        Language::Constructio => "`porism run --check` decides a claim in its one figure",
        Language::ClosedForm => "`porism eval` gives a script's value",
        _ => return Ok(()),
    };
    let message = format!("`prove` is for Compass, Geom and Geom++, and this is {language}");
    Err(Failure::usage(message, help))
}

fn no_claim(language: Language) -> Failure {
    let help = match language {
        Language::Compass => {
            "add `claim collinear(A, B, C).` to the program, or give `--check 'collinear(A,B,C)'`; \
             `porism discover` looks for claims that hold"
        }
        _ => "give one, as in `--check 'dist(a,b) == dist(a,c)'`",
    };
    Failure::usage("there is no claim to prove".to_owned(), help)
}
