//! A Geom program.

#![no_main]

use porism::Language;
use porism_fuzz::{Choices, run};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let choices = Choices::of(bytes);
    run(bytes, Language::Geom, &choices.options(), choices);
});
