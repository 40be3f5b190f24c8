//! Each instruction's result, in both of its forms, and its errors.

use super::{given, trial};

const POINTS: &str = "a=3,4 b=-3,4 c=3,-4 two=2,0 back=-1.9,0 far=1e30,0";
const VALUES: &str = "k:C zero,a; l:L a,b; axis:L zero,one; abc:* a,b,c; none:*; single:* a; \
    mixed:* a,k; swap:$ p; p:~ p; return:* p; swap:%; same:$ p; return:T p; same:%; \
    wide:$ p; d:@ one,p,zero; return:= d,zero; wide:%; reset:$ p; return:* one; reset:%; ";

/// The long form, the short form, the arguments and the result.
const RESULTS: &[[&str; 4]] = &[
    ["Line", "L", "a,b", "Line with point (3, 4) and point (-3, 4)"],
    ["Circle", "C", "a,b", "Circle with center (3, 4) and circumference point (-3, 4)"],
    ["Intersect", "X", "l,k", "[(-3, 4), (3, 4)]"],
    ["Intersect", "X", "l,axis", "[]"],
    ["Unfurl", "^", "k,axis", "[(-10*pi, 0), (10*pi, 0)]"],
    ["Unfurl", "^", "k,k", "[]"],
    ["Collapse", "V", "l,zero", "Circle with center (0, 0) and circumference point (3/pi, 0)"],
    ["Polynomial", "P", "a,b", "Polynomial with point (3, 4) and point (-3, 4)"],
    ["Polynomial", "P", "single", "Polynomial with point (3, 4)"],
    ["Parametric", "A", "a,a", "Parametric with point (3, 4) and point (3, 4)"],
    ["Parametric", "A", "abc", "Parametric with point (3, 4) and point (-3, 4) and point (3, -4)"],
    ["Index", "I", "abc,two", "(3, -4)"],
    ["Index", "I", "abc,back", "(3, -4)"],
    ["Index", "I", "abc,b", "(3, 4)"],
    ["Slice", "S", "abc,one,far", "[(-3, 4), (3, -4)]"],
    ["Slice", "S", "abc,b,back", "[(3, 4), (-3, 4)]"],
    ["Slice", "S", "abc,two,one", "[]"],
    ["Concat", "+", "single,b", "[(3, 4), (-3, 4)]"],
    ["Concat", "+", "single,single", "[(3, 4), (3, 4)]"],
    ["Concat", "+", "none,none", "[]"],
    ["NewList", "*", "", "[]"],
    ["NewList", "*", "none,a,same", "[[], (3, 4), Function same]"],
    ["SwapXY", "~", "c", "(-4, 3)"],
    ["Closer", "@", "a,c,b", "(-3, 4)"],
    ["Closer", "@", "zero,c,b", "(3, -4)"],
    ["Equal", "=", "a,a", "(1, 0)"],
    ["Equal", "=", "a,c", "(0, 0)"],
    ["Equal", "=", "a,single", "(0, 0)"],
    ["Equal", "=", "abc,single", "(0, 0)"],
    ["Equal", "=", "same,same", "(1, 0)"],
    ["Equal", "=", "same,swap", "(0, 0)"],
    ["ToList", "/", "c", "[(3, 0), (-4, 0)]"],
    ["ToList", "/", "k", "[(0, 0), (3, 4)]"],
    ["ToList", "/", "l", "[(3, 4), (-3, 4)]"],
    ["ToPoint", ".", "abc", "(3, -3)"],
    ["Transfer", "T", "oracles", "[HTTP Oracle, Random Oracle, Sleeping Oracle]"],
    ["Ternary", "{", "back,a,b", "(3, 4)"],
    ["Ternary", "{", "zero,a,b", "(-3, 4)"],
    ["Apply", "Y", "swap,single", "[(4, 3)]"],
    ["If", "?", "one,swap,same,single", "[(4, 3)]"],
    ["If", "?", "zero,swap,same,single", "(3, 4)"],
    ["While", "W", "reset,wide,single", "[(1, 0)]"],
    ["Repeat", "R", "swap,a,single", "[(4, 3)]"],
    ["Repeat", "R", "swap,two,single", "[(3, 4)]"],
    ["Repeat", "R", "swap,back,single", "[(3, 4)]"],
    ["Print", ">", "a", "(3, 4)\n(3, 4)"],
    ["Halt", "H", "a", "(3, 4)"],
];

#[test]
fn every_instruction_gives_its_result_in_both_forms() {
    for [long, short, arguments, result] in RESULTS {
        for form in [long, short] {
            let line = format!("output:{form} {arguments}");
            assert_eq!(given(POINTS).exact(&format!("{VALUES}{line}")), *result, "{line}");
        }
    }
}

#[test]
fn every_instruction_refuses_what_it_cannot_take() {
    let lines = "L a,a; L a,k; L a; C a,a; C abc,a; X k,k; X k,a; ^ l,k; ^ k,a; V k,a; V l,l; \
        P abc; P none; P mixed; P a,k; A none; A abc,a; I abc,a; I abc,far; I none,zero; I a,a; \
        I abc,k; S a,a,a; S abc,a,k; + a,abc; * a,; ~ k; @ a,a,l; = a; / abc; . single; . mixed; \
        . a; T a,b; { k,a,b; Y a,abc; Y swap,a; Y swap,abc; ? k,swap,swap,single; \
        ? one,swap,a,single; W same,wide,single; W swap,swap,single; W swap,wide,a; \
        R swap,k,single; R same,two,single; > a,b; H; % a; ! a,b; !";
    let report = |line: &str| {
        let error = given(POINTS).failure(&format!("{VALUES}output:{line}"));
        format!("{line:22}{}\n", error.message())
    };
    insta::assert_snapshot!(lines.split("; ").map(report).collect::<String>());
}

#[test]
fn constructions_of_one_kind_are_equal_when_they_are_the_same_curve() {
    let equal = |first: &str, second: &str| {
        let program = format!("p:{first}; q:{second}; output:= p,q");
        given("a=1,1 b=2,4 c=3,9 d=2,2").exact(&program) == "(1, 0)"
    };
    assert!(equal("L zero,a", "L d,a") && equal("P zero,a,b", "P c,b,a"));
    assert!(equal("A zero,a,b", "A c,b,a"));
    assert!(!equal("P zero,a,b", "P zero,a,d") && !equal("C zero,a", "C a,zero"));
    assert!(!equal("L zero,a", "P zero,a") && !equal("P zero,a,b", "A zero,a,b"));
}

#[test]
fn unfurl_undoes_collapse() {
    let program = "l:L a,b; k:V l,a; ends:^ k,l; end:I ends,one; output:= end,b";
    for points in ["a=0,0 b=7,0", "a=1,2 b=2,3", "a=-0.3,0.1 b=5,-7.25"] {
        assert_eq!(given(points).exact(program), "(1, 0)", "{points}");
    }
}

#[test]
fn a_circle_cannot_unfurl_onto_the_whole_of_another() {
    let error = trial().failure("l:L zero,one; k:V l,zero; unit:C zero,one; output:^ k,unit");
    assert!(error.message().contains("infinitely many"), "{error}");
}

#[test]
fn a_rational_or_quadratic_root_equals_that_number() {
    // y = (x - 3)(x² - 2)
    let program = "cubic:P a,b,c,d; axis:L zero,one; roots:X cubic,axis; k:C zero,e; \
                   known:X k,axis; known:+ known,three; output:= roots,known";
    let points = "a=0,6 b=1,2 c=2,-2 d=4,14 e=1,1 three=3,0";
    assert_eq!(given(points).exact(program), "(1, 0)");
}

#[test]
fn a_root_lies_on_both_of_its_curves() {
    let program = "cubic:P a,b,c,d; k:C zero,d; roots:X cubic,k; r:I roots,zero; \
        again:P r,b,c,d; k2:C zero,r; first:= cubic,again; second:= k,k2; output:* first,second";
    assert_eq!(given("a=0,-2 b=1,-1 c=-1,-3 d=2,6").exact(program), "[(1, 0), (1, 0)]");
}

#[test]
fn the_random_oracle_repeats_itself_for_a_seed() {
    let picks = |seed| {
        let program = "pick:$ picks; r:I oracles,one; coin:* zero,one; side:Y r,coin; \
            picks:+ picks,side; return:* picks; pick:%; none:*; start:* none; output:R pick,n,start";
        given("n=40,0").options(|options| options.seed(seed)).exact(program)
    };
    assert!(picks(1) == picks(1) && picks(1) != picks(2));
    assert!(picks(1).contains("(0, 0)") && picks(1).contains("(1, 0)"));
}

#[test]
fn the_oracles_check_their_arguments() {
    let consult = |oracle: &str, arguments: &str| {
        format!("oracle:I oracles,{oracle}; arguments:* {arguments}; output:Y oracle,arguments")
    };
    let points = || given("two=2,0 back=-1,0 age=1e400,0");
    assert_eq!(points().printed(&consult("two", "age")), "[]");
    for (oracle, arguments, words) in [
        ("zero", "back", "no character has the code -1"),
        ("zero", "", "not a web address"),
        ("one", "", "empty list"),
        ("two", "back", "negative time"),
        ("two", "one,one", "not 2 arguments"),
        ("two", "oracles", "not a list"),
    ] {
        let error = points().failure(&consult(oracle, arguments));
        assert!(error.message().contains(words), "{error}");
    }
}

#[test]
fn a_sandbox_has_no_network_and_only_web_addresses_reach_a_host() {
    let refusal = |address| {
        let program = "http:I oracles,zero; output:Y http,input";
        trial().input(address).flags(1).failure(program).message().to_owned()
    };
    assert!(refusal("HTTP://127.0.0.1/").ends_with("may not use the network"));
    assert!(refusal("file:///notes.txt").ends_with("not a web address"));
}
