//! How a picture looks. Lengths are in pixels of the page, never in the program's units.

use crate::figure::Role;

/// The longer side of the figure, without its margins.
pub const FIGURE_SIZE: f64 = 560.0;
/// The least that the page gives to the shorter side, so that a flat figure is not a sliver.
pub const LEAST_SIZE: f64 = 80.0;
/// The same where there are axes, which need room for a few ticks.
pub const LEAST_SIZE_WITH_AXES: f64 = 200.0;
pub const MARGIN: f64 = 40.0;
/// How far the side margins may grow to hold long names.
pub const WIDEST_MARGIN: f64 = 280.0;

pub const PAPER: &str = "#ffffff";
pub const FONT_FAMILY: &str = "'Libertinus Serif', 'Linux Libertine', 'Times New Roman', serif";

/// The look of everything that has one role.
pub struct Pen {
    pub stroke_colour: &'static str,
    pub stroke_width: f64,
    /// The colour of dots and labels.
    pub ink: &'static str,
    pub dot_radius: f64,
    pub font_size: f64,
}

/// The look of the axes, which have no dots.
pub const AXIS_PEN: Pen = Pen {
    stroke_colour: "#7d8793",
    stroke_width: 0.7,
    ink: "#59636f",
    dot_radius: 0.0,
    font_size: 13.0,
};

pub fn pen(role: Role) -> Pen {
    match role {
        Role::Result => Pen {
            stroke_colour: "#1f3a5f",
            stroke_width: 1.6,
            ink: "#14181f",
            dot_radius: 3.0,
            font_size: 18.0,
        },
        Role::Construction => Pen {
            stroke_colour: "#b4bfcc",
            stroke_width: 0.8,
            ink: "#66727f",
            dot_radius: 2.0,
            font_size: 15.0,
        },
    }
}
