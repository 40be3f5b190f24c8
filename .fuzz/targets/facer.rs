//! A Facer expression, for the reader that checks what the compiler writes.

#![no_main]

use porism_fuzz::reported;

libfuzzer_sys::fuzz_target!(|text: &str| {
    reported(porism::fuzzing::facer(text));
});
