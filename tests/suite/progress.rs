//! Progress is for terminals alone.

use crate::folder::Folder;

#[test]
fn a_run_of_over_a_second_writes_no_progress_to_a_pipe() {
    let sleeper =
        "two:I input,zero\nsleep:I oracles,two\ntime:S input,one,two\noutput:Y sleep,time";
    let folder = Folder::with("a.cns", sleeper);
    let ran = folder.pipe("(2, 0)\n(1.1, 0)\n", &["a.cns", "--input", "-"]);
    assert_eq!((ran.exit, ran.stderr.as_str()), (0, ""));
}
