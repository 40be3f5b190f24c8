//! Names, comments, input and output.

use super::trial;
use crate::DiagnosticKind;

#[test]
fn spaces_are_dropped_from_names_and_the_empty_name_is_a_name() {
    let program = "\t long\u{a0}name :\u{a0}~ one; ; :T zero; copy:T; output:* lo ng name , ,copy,";
    assert_eq!(trial().exact(program), "[(0, 1), (0, 0), (0, 0), (0, 0)]");
}

#[test]
fn signs_are_names_too() {
    assert_eq!(trial().exact("%:T one; .:* %,%; {:. .; 5:{ %,{,.; output:T 5"), "(1, 1)");
}

#[test]
fn a_hash_begins_a_comment_unless_it_is_inside_an_assigned_name() {
    for (arguments, result) in [
        ("c#", "[(1, 0)]"),
        ("c #", "[(0, 0)]"),
        ("c#,c", "[(1, 0), (0, 0)]"),
        ("c#sharp, c", "[(0, 0)]"),
        ("c##note: this", "[(1, 0)]"),
        ("c,c#d#e", "[(0, 0), (0, 1)]"),
    ] {
        let program = format!("# c#x:T one; c:T zero; c#:T one; c#d:~ one; output:* {arguments}");
        assert_eq!(trial().exact(&program), result, "{arguments}");
    }
    assert_eq!(trial().exact("f:$ x#one; return:T x; f:%#done; output:*#empty"), "[]");
}

#[test]
fn input_takes_any_brackets_and_is_exact() {
    let input = "(0.1, −2)\r\n\n  [ 1e-3 ,\u{a0}+4. ]\n.5,6";
    assert_eq!(trial().input(input).exact("output:T input"), "[(1/10, -2), (1/1000, 4), (1/2, 6)]");
}

#[test]
fn a_fault_in_the_input_is_placed_on_its_line() {
    for line in ["(1, 2", "(1, 2]", "7", "1,2,3", "(x, 1)", "()", "(1,)", "(", "é"] {
        let error = trial().input(&format!("0,0\n\n{line}")).failure("output:T input");
        assert_eq!(error.line_and_column().unwrap().0, 3, "{error}");
        assert!(error.to_string().contains("input.txt:3"), "{error}");
    }
    let huge = trial().input("1e99999,0").failure("output:T input");
    assert_eq!(huge.kind(), DiagnosticKind::Limit);
}

#[test]
fn flags_1_and_2_turn_text_into_points_and_back() {
    assert_eq!(
        trial().input("é\n😀").flags(1).exact("output:T input"),
        "[(233, 0), (10, 0), (128512, 0)]"
    );
    assert_eq!(
        trial().input("79.9,1\n75,0").flags(2).printed(":> one; output:T input"),
        "(1.0, 0.0)\nOK"
    );
    let long = "0123456789".repeat(100);
    assert_eq!(trial().input(&long).flags(3).printed("output:T input"), long);
    for code in ["-1", "55296", "1114112"] {
        let error = trial().input(&format!("{code},0")).flags(2).failure("output:T input");
        assert_eq!(error.message(), format!("no character has the code {code}"));
    }
}

#[test]
fn flag_4_lists_constants_modules_functions_and_then_variables() {
    let program = "b:T one; it's:T one; f:$ x; return:T x; f:%; b:*; m:! m; one:*; m.v:*";
    let listing = trial().file("m.cns", "v:T one; w:T zero").flags(4).exact(program);
    let oracles = "[HTTP Oracle, Random Oracle, Sleeping Oracle]";
    assert_eq!(
        listing,
        format!(
            "{{'zero': (0, 0), 'one': [], 'input': [], 'oracles': {oracles}, 'm.zero': (0, 0), \
             'm.one': (1, 0), 'm.oracles': {oracles}, 'm.v': [], 'm.w': (0, 0), \
             'f': Function f, 'b': [], \"it's\": (1, 0)}}"
        )
    );
}

#[test]
fn exact_printing_falls_back_on_doubles() {
    let program = "c:P input; l:L zero,one; output:X c,l";
    assert_eq!(trial().input("0,-3\n1,-2\n-1,-4\n2,5").exact(program), "[(1.4422495703074083, 0)]");
}
