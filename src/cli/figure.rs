//! The arguments that say how a figure looks. Their doc comments are the text of `--help`.

use std::str::FromStr;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::output::Output;
use super::status::Failure;
use crate::host::limit;
use crate::render::{Look, PAGE_DPI, Theme, View};
use crate::run::{Format, Outcome, Picture};
use crate::source::Diagnostic;

#[derive(Args, Default)]
pub struct FigureArguments {
    /// Show the rectangle with these opposite corners [default: fit what was drawn]
    #[arg(long, value_name = "X0,Y0,X1,Y1", allow_hyphen_values = true)]
    #[arg(value_parser = parsed::<View>, help_heading = "Figure")]
    view: Option<View>,

    /// The size of the picture in pixels, as in 800 or 800x600
    #[arg(long, value_name = "W[xH]", help_heading = "Figure")]
    size: Option<String>,

    /// The resolution of a PNG [default: 300, or 96 with --size]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    #[arg(help_heading = "Figure")]
    dpi: Option<u32>,

    /// The colours [default: light]
    #[arg(long, ignore_case = true, value_parser = theme(), help_heading = "Figure")]
    theme: Option<Theme>,

    /// Mark right angles and equal segments, where they are proved
    #[arg(long, help_heading = "Figure")]
    marks: bool,

    /// Draw the construction, with each circle as short arcs about the points that it gave
    #[arg(long, help_heading = "Figure")]
    pub arcs: bool,

    /// Make the SVG draw itself, in order
    #[arg(long, help_heading = "Figure")]
    animate: bool,
}

impl FigureArguments {
    /// One of these flags that was given, if any was.
    pub fn any(&self) -> Option<&'static str> {
        let given = [
            ("--view", self.view.is_some()),
            ("--size", self.size.is_some()),
            ("--dpi", self.dpi.is_some()),
            ("--theme", self.theme.is_some()),
            ("--marks", self.marks),
            ("--arcs", self.arcs),
            ("--animate", self.animate),
        ];
        given.into_iter().find(|it| it.1).map(|it| it.0)
    }

    /// The look, unless it cannot apply to these outputs. Asked before the run, to waste none.
    pub fn look(&self, outputs: &[Output]) -> Result<Look, Failure> {
        let has = |format| outputs.iter().any(|output| output.format == format);
        let unused = |flag: &str, what: &str, extension: &str| {
            let message = format!("`{flag}` is for {what}, and none is to be written");
            Err(Failure::usage(message, format!("name one, as in `-o figure.{extension}`")))
        };
        match self.any() {
            Some(flag) if outputs.is_empty() => return unused(flag, "a figure", "svg"),
            _ if self.animate && !has(Format::Svg) => return unused("--animate", "an SVG", "svg"),
            _ if self.dpi.is_some() && !has(Format::Png) => return unused("--dpi", "a PNG", "png"),
            _ => {}
        }
        let theme = self.theme.unwrap_or_default();
        let mut look = Look::default().theme(theme).marks(self.marks).arcs(self.arcs);
        if let Some(view) = &self.view {
            look = look.view(view.clone());
        }
        if let Some(size) = &self.size {
            if has(Format::Png) {
                self.check_pixels(size)?;
            }
            look = look.size(size.parse().map_err(|error: Diagnostic| {
                Failure::usage(format!("`--size {size}` is no size of a page"), error.message())
            })?);
        }
        Ok(look)
    }

    /// A PNG that is too large has reached a limit, whether or not a page may have its size.
    fn check_pixels(&self, size: &str) -> Result<(), Diagnostic> {
        let scale = f64::from(self.dpi.unwrap_or(PAGE_DPI)) / f64::from(PAGE_DPI);
        let mut sides = size.split(['x', 'X', '×']).filter_map(|it| it.trim().parse::<f64>().ok());
        sides.try_for_each(|side| limit::PNG_SIDE.check((side * scale).round() as usize))
    }

    pub fn picture<'a>(&self, outcome: &'a Outcome, look: &Look) -> Picture<'a> {
        let picture = outcome.picture(look.clone());
        match self.dpi {
            Some(dpi) => picture.dpi(dpi),
            None => picture,
        }
    }

    /// The format in which to write this output.
    pub fn format(&self, output: &Output) -> Format {
        match output.format {
            Format::Svg if self.animate => Format::AnimatedSvg,
            format => format,
        }
    }
}

pub fn parsed<T: FromStr<Err = Diagnostic>>(text: &str) -> Result<T, String> {
    text.parse::<T>().map_err(|error| error.message().to_owned())
}

fn theme() -> impl TypedValueParser<Value = Theme> {
    PossibleValuesParser::new(["light", "dark", "print"])
        .try_map(|name| parsed(&name.to_lowercase()))
}
