//! A claim or an expression about a figure that has a value of each kind.

#![no_main]

use porism::{Drawing, Language, Options, Source};
use porism_fuzz::{Choices, Impatient, reported};

const FIGURE: &str = "A(0|0), B(4|0), C(1|3), D(5|3). {E, F} <- A°B n B°A.
    K = A°B. L = A--C. M = B-C. S = {A, B}.";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(query) = reported(Source::decode("claim", bytes)) else { return };
    let (claim, expression) = (reported(query.text().parse()), reported(query.text().parse()));
    if claim.is_none() && expression.is_none() {
        return;
    }
    let choices = Choices::of(bytes);
    let figure = Source::new("figure.compass", FIGURE).expect("the figure is short");
    let options = Options::default().drawing(Drawing::Nothing).strict(choices.bit(0));
    let outcome = porism::run(&figure, Language::Compass, &options, Impatient::with_files(&[]));
    assert!(outcome.error().is_none(), "{outcome:?}");
    if let Some(claim) = claim {
        reported(outcome.check(&claim));
    }
    if let Some(expression) = expression {
        reported(outcome.show(&expression, 1 + bytes.len() % 40));
    }
});
