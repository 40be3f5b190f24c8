use std::rc::Rc;

use fastrand::Rng;

use super::*;
use crate::figure::{Detail, Figure};
use crate::host::{Meter, Sandbox};
use crate::lang::Binding;
use crate::lang::stack::{Dialect, compile};
use crate::source::Source;

/// Phrases that have shortcuts, their parts, and what might tell them from the plain route.
const COMMON: &str = "a b @,b a @,a b /,c a @,b c /,a a @,a f @,g b /,a typo @,> _,> _ > _,> _ > _,\
    > _ > _,> _ > c,> c > _,> a,> b,a,b,@,/,.,_q";
const RARE: &str = "_,!,> _typo";

fn phrases(dialect: Dialect, is_in_body: bool, random: &mut Rng) -> String {
    let own = match (dialect, is_in_body) {
        (Dialect::Geom, true) => "c [ a | b ] b @,a c [ b ] /,a b @ c [ > _ ] > _",
        (Dialect::Geom, false) => "f,g,f g",
        (Dialect::GeomPlusPlus, true) => "|,a b @ > _ | > _,a b c ?",
        (Dialect::GeomPlusPlus, false) => "f *,g *,f * g *",
    };
    let phrase = |_| {
        let list = match random.u8(..100) {
            0 => RARE,
            1..25 => own,
            _ => COMMON,
        };
        *random.choice(&list.split(',').collect::<Vec<_>>()).unwrap()
    };
    (0..8).map(phrase).collect::<Vec<_>>().join("\n")
}

fn random_program(dialect: Dialect, random: &mut Rng) -> String {
    let [f, g, main] = [true, true, false].map(|it| phrases(dialect, it, random));
    let start = "> b > a  a b @ > c > c  b a @ > c";
    match dialect {
        Dialect::Geom => format!("{start} : f {f} ; : g {g} ; f g {main} ."),
        Dialect::GeomPlusPlus => {
            format!("{start} a a @ ( {f} ) > f ( {g} ) > g  f * g * {main} .")
        }
    }
}

/// All that a user could see of a run, and how many shortcuts its code had.
fn seen(text: &str, dialect: Dialect, steps: u64, has_shortcuts: bool) -> (String, usize) {
    let (host, source) = (Rc::new(Sandbox::default()), Source::new("test", text).unwrap());
    let meter = Meter::new(host.clone(), Some(steps), u64::MAX);
    let mut context = Context::new(meter, Figure::new(Detail::Results), 0, true);
    context.meter.enter(&source);
    let program = compile::program(&source, dialect, &context.meter).unwrap();
    let code = if has_shortcuts { code_to_run(&program, &context) } else { program.code.clone() };
    let mut machine = Machine::new(&program, &mut context);
    let end = match machine.execute(&code, 0).and_then(|()| machine.bindings()) {
        Ok(names) => {
            let place = |binding: &Binding| match binding {
                Binding::Point(point) => point.nearest_doubles(&machine.context.kernel).ok(),
                _ => None,
            };
            let mut names: Vec<_> =
                names.iter().map(|(name, it)| format!("{name} {:?}", place(it))).collect();
            names.sort();
            names.join(", ")
        }
        Err(error) => machine.locate(error).to_string(),
    };
    let warnings: Vec<String> = host.warnings().iter().map(ToString::to_string).collect();
    let shortcuts = code.iter().filter(|it| matches!(it.op, Op::Discard | Op::NamedCurve { .. }));
    let (output, steps) = (host.output(), context.meter.steps());
    (format!("{output}\n{warnings:?}\n{end}\n{steps} steps"), shortcuts.count())
}

#[test]
fn shortcuts_change_nothing_that_a_run_shows_wherever_it_is_stopped() {
    let (mut random, mut shortcuts) = (Rng::with_seed(25), 0);
    for dialect in [Dialect::Geom, Dialect::GeomPlusPlus].repeat(400) {
        let text = random_program(dialect, &mut random);
        for steps in [random.u64(..60), 300] {
            let (quick, count) = seen(&text, dialect, steps, true);
            assert_eq!(quick, seen(&text, dialect, steps, false).0, "{text}");
            shortcuts += count;
        }
    }
    assert!(shortcuts > 10_000, "{shortcuts}");
}
