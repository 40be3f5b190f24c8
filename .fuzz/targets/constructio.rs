//! A Calculus Constructio program, then its input.

#![no_main]

use porism::{Flags, Language, Source};
use porism_fuzz::{Choices, reported, run, split};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (choices, (program, input)) = (Choices::of(bytes), split(bytes));
    let Some(input) = reported(Source::decode("input", input)) else { return };
    let flags = Flags::new((bytes.len() % 7) as u8).unwrap_or_default();
    let options = choices.options().input(input).flags(flags).exact(choices.bit(4));
    run(program, Language::Constructio, &options, choices);
});
