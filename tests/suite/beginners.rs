//! The twenty likeliest mistakes of a first day, and what the command says to each. Rarer ones are
//! tested with their languages.

use crate::folder::Folder;

const POINTS: &str = "A(0|0), B(1|0).";

/// The mistake, the file's text, and the arguments of `porism run`, which begin with its name.
const MISTAKES: [(&str, &str, &[&str]); 20] = [
    ("a lower-case name", "a(0|0)", &["a.compass"]),
    ("a comma between coordinates", "A(0,0)", &["a.compass"]),
    ("a missing `end`", "Join = proc(P, Q)\n  P-Q", &["a.compass"]),
    ("two points taken for one", "A(0|0), B(1|0).\nC = A°B n B°A\nC-A", &["a.compass"]),
    ("a program saved as Rich Text", r"{\rtf1\ansi A(0|0)}", &["a.compass"]),
    ("Geom in a .compass file", "> b > a  a a b -", &["a.compass"]),
    ("`>x` without a space", ">x", &["a.geom"]),
    ("`;` without a space", "> b > a\n: side a a b -;", &["a.geom"]),
    ("Geom in a .gpp file", "> b > a\n: side a a b - ;\nside", &["a.gpp"]),
    ("a string without its spaces", "\"Hello\"", &["a.gpp"]),
    ("a number as an argument", "output:Circle zero,5", &["a.cns"]),
    ("arguments without a comma", "output:Circle zero one", &["a.cns"]),
    ("`=` for a colon", "output = Circle(zero, one)", &["a.cns"]),
    ("a forgotten `output`", "k:Circle zero,one", &["a.cns"]),
    (
        "a forgotten `return` in a function",
        "f:Define a\n  b:SwapXY a\nf:EndDefine\nlist:NewList one\noutput:Apply f,list",
        &["a.cns"],
    ),
    ("a forgotten `return` in a script", "main()\n  #DH# * 30", &["a.cfs"]),
    ("a tag without its `#`s", "main() return DH * 30", &["a.cfs"]),
    ("a length as in a textbook", POINTS, &["a.compass", "--no-figure", "--check", "AB = 1"]),
    ("single quotes on Windows", POINTS, &["a.compass", "--check", "'A!=B'"]),
    ("a format that there is not", POINTS, &["a.compass", "-o", "a.jpg"]),
];

#[test]
fn each_mistake_is_told_how_to_mend_it() {
    let reports = MISTAKES.map(|(mistake, text, arguments)| {
        let ran = Folder::with(arguments[0], text).run(arguments);
        assert!(ran.stderr.contains("help: "), "{mistake}: {}", ran.stderr);
        format!("==== {mistake}: exit {}\n{}", ran.exit, ran.stderr)
    });
    insta::assert_snapshot!(reports.join("\n"));
}
