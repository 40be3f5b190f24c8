//! Functions and modules, and programs that run deep or long.

use super::{given, trial};
use crate::{DiagnosticKind, Verdict};

#[test]
fn functions_are_hoisted_and_nest() {
    let program = "l:* one; output:Apply outer,l; \
        outer:Define x; l:* x; return:Y inner,l; \
          inner:$ x; l:* x; return:Y helper,l; inner:%; \
          helper:$ x; return:~ x; helper:%; \
        outer:EndDefine; \
        helper:$ x; return:T x; helper:%";
    assert_eq!(trial().exact(program), "(0, 1)");
}

#[test]
fn a_function_sees_constants_and_functions_as_they_were_before_any_assignment() {
    let program = "f:$ x; return:* one,g; f:%; g:$ x; return:T x; g:%; \
                   l:* one; one:T zero; g:T zero; output:Y f,l";
    assert_eq!(trial().exact(program), "[(1, 0), Function g]");
}

#[test]
fn return_starts_empty_and_does_not_end_the_function() {
    let program = "f:$; return:+ return,; :> zero; f:%; l:* one; output:Y f,l";
    assert_eq!(trial().exact(program), "(0, 0)\n[(1, 0)]");
}

#[test]
fn halt_ends_the_program_from_any_depth_and_leaves_its_names() {
    let (outcome, host) = trial().run("up:~ one; f:$ x; return:H x; f:%; l:* up; :Y f,l; :> one");
    assert!(outcome.halted());
    assert_eq!(host.output(), "(0.0, 1.0)\n");
    assert_eq!(outcome.check(&"up == (0,1)".parse().unwrap()).unwrap().verdict, Verdict::True);
}

#[test]
fn a_module_runs_once_however_it_is_reached() {
    let program = ":> zero; a:Import lib/a; f:$ x; s:! ./lib/../shared; return:T s.up; f:%; \
                   l:* one; :Y f,l; again:Y f,l; output:* a.s.up,again";
    let trial = trial().file("lib/a.cns", "s:! ../shared").file("shared.cns", ":> one; up:~ one");
    assert_eq!(trial.exact(program), "(1, 0)\n(0, 0)\n[(0, 1), (0, 1)]");
}

#[test]
fn a_module_is_sought_beside_its_importer_and_then_in_the_working_folder() {
    let trial = trial()
        .file("lib/a.cns", "b:! b; c:! c")
        .file("lib/b.cns", "x:T one")
        .file("b.cns", "x:T zero")
        .file("c.cns", "x:~ one");
    assert_eq!(trial.exact("a:! lib/a; output:* a.b.x,a.c.x"), "[(1, 0), (0, 1)]");
}

#[test]
fn a_module_is_a_value_and_keeps_its_names_when_its_own_is_reused() {
    let program = "m:! my tools.cns; f:$ it; return:T it.x; f:%; l:* m; m:Y f,l; output:* l,m,m.x";
    let printed = trial().file("my tools.cns", "x:T one").exact(program);
    assert_eq!(printed, "[[Module my tools], (1, 0), (1, 0)]");
}

#[test]
fn imports_and_functions_nest_a_thousand_deep() {
    let chain = |depth: usize| {
        let link =
            |trial: super::Trial, n| trial.file(&format!("{n}.cns"), &format!("m:! {}", n + 1));
        (1..depth).fold(trial(), link).file(&format!("{depth}.cns"), "")
    };
    assert_eq!(chain(1000).exact("m:! 1; output:*"), "[]");
    assert_eq!(chain(1001).failure("m:! 1; output:*").kind(), DiagnosticKind::Limit);

    let nest = |depth| format!("{}{}output:*", "f:$ x; ".repeat(depth), "f:%; ".repeat(depth));
    assert_eq!(trial().exact(&nest(1000)), "[]");
    assert_eq!(trial().failure(&nest(1001)).kind(), DiagnosticKind::Limit);
}

#[test]
fn only_a_call_in_tail_position_takes_no_room() {
    let stop = |body: &str| {
        let program = format!("f:$ x; {body}; f:%; l:* one; output:Y f,l");
        let error = trial().options(|options| options.max_steps(2_100_000)).failure(&program);
        error.message().to_owned()
    };
    assert!(stop("l:* x; return:? x,f,f,l").starts_with("the program is still running"));
    assert!(stop("l:* x; result:Y f,l; return:T result").starts_with("too many calls"));
}

#[test]
fn a_long_list_is_built_at_both_ends_and_walked() {
    let program = "grow:$ l; l:+ l,one; front:* zero; l:+ front,l; return:* l; grow:%; \
        walk:$ l,end,last; last:I l,zero; l:S l,one,end; none:*; done:= l,none; \
          next:* l,end,last; return:? done,stop,walk,next; walk:%; \
        stop:$ l,end,last; return:T last; stop:%; \
        none:*; state:* none; state:R grow,n,state; state:+ state,end; state:+ state,zero; \
        output:Y walk,state";
    assert_eq!(given("n=20000,0 end=1e9,0").exact(program), "(1, 0)");
}

#[test]
fn a_list_that_doubles_for_ever_reaches_the_limit() {
    let program = "f:$ l; l:+ l,l; l:* l; return:Y f,l; f:%; l:* one; l:* l; output:Y f,l";
    let error = trial().options(|options| options.max_steps(100)).failure(program);
    assert!(error.message().contains("10,000,000 items"), "{error}");
}

#[test]
fn deep_lists_compare_print_and_drop() {
    let program = "wrap:$ l; l:* l; return:* l; wrap:%; start:* one; \
                   a:R wrap,n,start; b:R wrap,n,start; same:= a,b; output:* same,a";
    let expected = format!("[(1, 0), {}(1, 0){}]", "[".repeat(30_001), "]".repeat(30_001));
    assert!(given("n=30000,0").exact(program) == expected);
}

#[test]
fn lists_of_astronomical_size_compare_at_once_and_print_in_pieces() {
    let program = "fork:$ l; l:* l,l; return:* l; fork:%; start:* one; \
                   a:R fork,n,start; b:R fork,n,start; same:= a,b; :> same; output:T a";
    let (outcome, host) = given("n=200,0").options(|options| options.max_steps(9000)).run(program);
    assert_eq!(outcome.error().unwrap().kind(), DiagnosticKind::Limit);
    assert!(host.output().starts_with("(1.0, 0.0)\n[[[") && host.output().len() > 50_000);
}
