//! A Closed-Form Script, then the file `other.cfs`, which it may include.

#![no_main]

use std::hint::black_box;

use porism::{CompileOptions, Source};
use porism_fuzz::{Choices, Impatient, reported, split};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (choices, (script, other)) = (Choices::of(bytes), split(bytes));
    let Some(source) = reported(Source::decode("script.cfs", script)) else { return };
    let host = Impatient::with_files(&[("script.cfs", script), ("other.cfs", other)]);
    let allows_undefined = choices.bit(0) && choices.bit(2);
    let options = CompileOptions::default().plain(choices.bit(1)).allow_undefined(allows_undefined);
    let Some(formula) = reported(porism::compile(&source, &options, host)) else { return };
    black_box((formula.tags(), formula.breakdown()));
    if !allows_undefined {
        porism::fuzzing::facer(formula.text()).expect("a watch can read what the compiler writes");
    }
});
