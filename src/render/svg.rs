//! Writes a scene as SVG.

use std::fmt::{self, Display, Formatter, Write};

use kurbo::{Point, Rect};

use super::axes::Axes;
use super::labels::anchor;
use super::scene::Scene;
use super::sketch::Path;
use super::style::{AXIS_PEN, FONT_FAMILY, PAPER, Pen, pen};
use crate::figure::Role;

pub fn write(scene: &Scene) -> String {
    fmt::from_fn(|out| document(scene, out)).to_string()
}

fn document(scene: &Scene, out: &mut Formatter<'_>) -> fmt::Result {
    let (width, height) = (Pixels(scene.size.width), Pixels(scene.size.height));
    write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}""#)?;
    writeln!(out, r#" viewBox="0 0 {width} {height}">"#)?;
    writeln!(out, r#"<rect width="{width}" height="{height}" fill="{PAPER}"/>"#)?;
    if let Some(layout) = &scene.axes {
        axes(layout, out)?;
    }
    for layer in [strokes, dots, labels] {
        layer(scene, Role::Construction, out)?;
        layer(scene, Role::Result, out)?;
    }
    writeln!(out, "</svg>")
}

fn axes(axes: &Axes, out: &mut Formatter<'_>) -> fmt::Result {
    let Pen { stroke_colour, stroke_width, ink, font_size, .. } = AXIS_PEN;
    let font = format!(r#"font-family="{FONT_FAMILY}" font-size="{font_size}""#);
    writeln!(out, r#"<g class="axes" fill="{ink}" text-anchor="middle" {font}>"#)?;
    write!(out, r#"<path fill="none" stroke="{stroke_colour}" stroke-width="{stroke_width}" d=""#)?;
    for line in &axes.lines {
        let ((x1, y1), (x2, y2)) = (pixels(line.p0), pixels(line.p1));
        write!(out, "M{x1} {y1}L{x2} {y2}")?;
    }
    writeln!(out, r#""/>"#)?;
    for numeral in &axes.numerals {
        text(&numeral.text, numeral.area, out)?;
    }
    for title in &axes.titles {
        // Only the variable, which comes first, is italic.
        let ((x, y), (variable, rest)) = (pixels(anchor(title.area)), title.text.split_at(1));
        write!(out, r#"<text x="{x}" y="{y}"><tspan font-style="italic">{variable}</tspan>"#)?;
        writeln!(out, "{}</text>", Escaped(rest))?;
    }
    writeln!(out, "</g>")
}

fn strokes(scene: &Scene, role: Role, out: &mut Formatter<'_>) -> fmt::Result {
    let Pen { stroke_colour, stroke_width, .. } = pen(role);
    let look = format!(
        r#"fill="none" stroke="{stroke_colour}" stroke-width="{stroke_width}" stroke-linecap="round""#
    );
    let strokes = scene.strokes.iter().filter(|stroke| stroke.role == role);
    group(role, &look, strokes, out, |stroke, out| match stroke.path {
        Path::Segment(from, to) => {
            let ((x1, y1), (x2, y2)) = (pixels(from), pixels(to));
            writeln!(out, r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"/>"#)
        }
        Path::Circle { center, radius } => circle(center, radius, out),
        Path::Spline(ref cubics) => {
            let (x, y) = pixels(cubics[0].p0);
            write!(out, r#"<path stroke-linejoin="round" d="M{x} {y}"#)?;
            for cubic in cubics {
                let [(x1, y1), (x2, y2), (x, y)] = [cubic.p1, cubic.p2, cubic.p3].map(pixels);
                write!(out, " C{x1} {y1} {x2} {y2} {x} {y}")?;
            }
            writeln!(out, r#""/>"#)
        }
        Path::Arc(arc) => {
            // SVG finds the centre from the ends, which goes badly near a half turn: hence halves.
            let ((x, y), radius) = (pixels(arc.from), Pixels(arc.radius));
            write!(out, r#"<path d="M{x} {y}"#)?;
            for (x, y) in [arc.middle(), arc.to].map(pixels) {
                write!(out, " A{radius} {radius} 0 0 1 {x} {y}")?;
            }
            writeln!(out, r#""/>"#)
        }
    })
}

fn dots(scene: &Scene, role: Role, out: &mut Formatter<'_>) -> fmt::Result {
    let Pen { ink, dot_radius, .. } = pen(role);
    let dots = scene.dots.iter().filter(|dot| dot.role == role);
    group(role, &format!(r#"fill="{ink}""#), dots, out, |dot, out| circle(dot.at, dot_radius, out))
}

fn labels(scene: &Scene, role: Role, out: &mut Formatter<'_>) -> fmt::Result {
    let Pen { ink, font_size, .. } = pen(role);
    let font =
        format!(r#"font-family="{FONT_FAMILY}" font-size="{font_size}" font-style="italic""#);
    // An outline in the paper's colour keeps a label readable where it must cross a line.
    let halo = format!(
        r#"stroke="{PAPER}" stroke-width="3" stroke-linejoin="round" paint-order="stroke""#
    );
    let look = format!(r#"fill="{ink}" text-anchor="middle" {font} {halo}"#);
    let labels = scene.labels.iter().filter(|label| label.role == role);
    group(role, &look, labels, out, |label, out| text(&label.text, label.area, out))
}

fn text(text: &str, area: Rect, out: &mut Formatter<'_>) -> fmt::Result {
    let (x, y) = pixels(anchor(area));
    writeln!(out, r#"<text x="{x}" y="{y}">{}</text>"#, Escaped(text))
}

/// Writes `items` inside a group with the attributes `look`, or nothing if there are none.
fn group<T>(
    role: Role,
    look: &str,
    items: impl Iterator<Item = T>,
    out: &mut Formatter<'_>,
    element: impl Fn(T, &mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    let mut items = items.peekable();
    if items.peek().is_none() {
        return Ok(());
    }
    writeln!(out, r#"<g class="{}" {look}>"#, role.name())?;
    items.try_for_each(|item| element(item, out))?;
    writeln!(out, "</g>")
}

fn circle(center: Point, radius: f64, out: &mut Formatter<'_>) -> fmt::Result {
    let (x, y) = pixels(center);
    writeln!(out, r#"<circle cx="{x}" cy="{y}" r="{}"/>"#, Pixels(radius))
}

fn pixels(point: Point) -> (Pixels, Pixels) {
    (Pixels(point.x), Pixels(point.y))
}

/// A length, written to a hundredth of a pixel.
struct Pixels(f64);

impl Display for Pixels {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        ((self.0 * 100.0).round() / 100.0 + 0.0).fmt(out)
    }
}

/// Text as the content of an XML element.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|letter| match letter {
            '&' => out.write_str("&amp;"),
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            // XML has no way to write these.
            ..' ' | '\u{fffe}' | '\u{ffff}' => out.write_char(char::REPLACEMENT_CHARACTER),
            _ => out.write_char(letter),
        })
    }
}
