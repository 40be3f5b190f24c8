//! The rules of Calculus Constructio. Expected values were worked out by hand.

mod calls;
mod instructions;
mod mistakes;
mod notation;

use std::rc::Rc;

use crate::{Diagnostic, Drawing, Flags, Language, Options, Outcome, Sandbox, Source};

/// A run to be made, always under `--strict`.
struct Trial {
    prelude: String,
    input: String,
    options: Options,
    host: Sandbox,
}

fn trial() -> Trial {
    given("")
}

/// Names points, as in `a=1,2 b=-3,0`. They are read from the input, one at a time.
fn given(points: &str) -> Trial {
    let (mut prelude, mut input) = (String::new(), String::new());
    for (index, point) in points.split_whitespace().enumerate() {
        let (name, coordinates) = point.split_once('=').unwrap();
        prelude += &format!("{name}:I input,zero\ninput:S input,one,all\n");
        if index == 0 {
            prelude.insert_str(0, "all:I input,zero\ninput:S input,one,all\n");
            input += "1000,0\n";
        }
        input += &format!("{coordinates}\n");
    }
    let options = Options::default().strict(true).drawing(Drawing::Nothing);
    Trial { prelude, input, options, host: Sandbox::default() }
}

impl Trial {
    fn input(self, input: &str) -> Self {
        Trial { input: input.to_owned(), ..self }
    }

    fn options(self, change: impl FnOnce(Options) -> Options) -> Self {
        Trial { options: change(self.options), ..self }
    }

    fn flags(self, sum: u8) -> Self {
        self.options(|options| options.flags(Flags::new(sum).unwrap()))
    }

    /// Here and in `run`, `; ` stands for a line break.
    fn file(self, path: &str, text: &str) -> Self {
        Trial { host: self.host.with_file(path, text.replace("; ", "\n")), ..self }
    }

    fn run(self, program: &str) -> (Outcome, Rc<Sandbox>) {
        let source =
            Source::new("main.cns", &(self.prelude + &program.replace("; ", "\n"))).unwrap();
        let options = self.options.input(Source::new("input.txt", &self.input).unwrap());
        let host = Rc::new(self.host);
        (crate::run(&source, Language::Constructio, &options, host.clone()), host)
    }

    /// What a program that runs without a warning prints, less the last line break.
    #[track_caller]
    fn printed(self, program: &str) -> String {
        let (outcome, host) = self.run(program);
        if let Some(problem) = outcome.error().or(host.warnings().first()) {
            panic!("{problem}");
        }
        host.output().strip_suffix('\n').unwrap().to_owned()
    }

    #[track_caller]
    fn exact(self, program: &str) -> String {
        self.options(|options| options.exact(true)).printed(program)
    }

    #[track_caller]
    fn failure(self, program: &str) -> Diagnostic {
        self.run(program).0.error().expect("the program is wrong").clone()
    }
}
