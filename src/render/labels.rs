//! Sets each name beside its point, on the side where it covers least.

use std::cmp::Reverse;

use kurbo::{Point, Rect, Size, Vec2};

use super::crowding::Crowding;
use super::scene::Scene;
use super::sketch::{AXES, Path, unit};
use super::style::pen;
use crate::figure::Role;

// What it costs to cover one cell of each thing.
const CONSTRUCTION_LINE: u8 = 2;
const AXIS_LINE: u8 = 8;
const RESULT_LINE: u8 = 12;
const DOT_OR_LABEL: u8 = 60;

/// The gaps tried between a dot's centre and its label, each with its cost.
const GAPS: [(f64, f64); 3] = [(7.0, 0.0), (12.0, 120.0), (19.0, 300.0)];
/// Ink this near to a label counts a little, which centres a label in the free angle. There a dot
/// weighs no more than a line, or a label would flee its own.
const BREATHING_ROOM: f64 = 5.0;
/// The cost of facing the middle of the page and not its edge. It decides where ink does not.
const INWARD: f64 = 60.0;
/// The cost of each pixel by which a label would stick out of the page.
const OUTSIDE: f64 = 500.0;
/// With more strokes than this no side is free, so the later ones are not looked at.
const STROKES_AVOIDED: usize = 5_000;

/// The height of a capital letter, as a share of the font size.
const CAP_HEIGHT: f64 = 0.7;

/// The text that a point is to carry.
pub struct Name {
    pub at: Point,
    text: String,
    size: Size,
    role: Role,
}

impl Name {
    pub fn new(at: Point, text: String, role: Role) -> Self {
        Name { at, size: estimated_size(&text, pen(role).font_size), text, role }
    }

    /// The room that it needs to the left or the right of its point, with a gap on either side.
    pub fn reach(&self) -> f64 {
        self.size.width + 2.0 * GAPS[0].0
    }
}

pub(crate) struct Label {
    pub text: String,
    /// The room that the text takes, by estimate. Its lower edge is the baseline.
    pub area: Rect,
    pub role: Role,
}

/// The middle of the baseline of the text that fills `area`.
pub fn anchor(area: Rect) -> Point {
    Point::new(area.center().x, area.y1)
}

/// Results choose first, and then the names in the order of drawing.
pub fn place(mut names: Vec<Name>, scene: &Scene) -> Vec<Label> {
    if names.is_empty() {
        return Vec::new();
    }
    let (mut crowding, sides) = (crowding_of(scene), sides());
    names.sort_by_key(|name| Reverse(name.role));
    let place_one = |Name { at, text, size, role }| {
        let area = freest_area(at, size, &sides, scene.size.to_rect(), &crowding);
        crowding.add_area(area.inflate(1.0, 1.0), DOT_OR_LABEL);
        Label { text, area, role }
    };
    names.into_iter().map(place_one).collect()
}

/// The ink of everything in `scene` but its labels.
pub fn crowding_of(scene: &Scene) -> Crowding {
    let mut crowding = Crowding::new(scene.size);
    if let Some(axes) = &scene.axes {
        for line in &axes.lines {
            crowding.add_path(&Path::Segment(line.p0, line.p1), AXIS_LINE);
        }
        for caption in axes.numerals.iter().chain(&axes.titles) {
            crowding.add_area(caption.area.inflate(1.0, 1.0), DOT_OR_LABEL);
        }
    }
    for (role, weight) in [(Role::Construction, CONSTRUCTION_LINE), (Role::Result, RESULT_LINE)] {
        let strokes = scene.strokes.iter().filter(|stroke| stroke.role == role);
        strokes.take(STROKES_AVOIDED).for_each(|stroke| crowding.add_path(&stroke.path, weight));
    }
    for dot in &scene.dots {
        let side = pen(dot.role).dot_radius;
        crowding.add_area(Rect::from_center_size(dot.at, (side, side)), DOT_OR_LABEL);
    }
    crowding
}

/// Sixteen unit vectors, evenly spread.
fn sides() -> Vec<Vec2> {
    let halve = |sides: &[Vec2]| -> Vec<Vec2> {
        let pairs = sides.iter().zip(sides.iter().cycle().skip(1));
        pairs.flat_map(|(&a, &b)| [a, unit(a + b)]).collect()
    };
    halve(&halve(&AXES))
}

fn freest_area(at: Point, size: Size, sides: &[Vec2], page: Rect, crowding: &Crowding) -> Rect {
    let from_middle = at - page.center();
    let is_central = from_middle.hypot2() < 1.0;
    let outward = unit(if is_central { Vec2::new(1.0, -1.0) } else { from_middle });
    let mut best = (f64::INFINITY, Rect::ZERO);
    for (gap, gap_cost) in GAPS {
        if best.0 <= gap_cost {
            break;
        }
        for &side in sides {
            let wanted = beside(at, size, side, gap);
            let shift = shift_into(wanted, page.inflate(-2.0, -5.0));
            let area = wanted + shift;
            let around = area.inflate(BREATHING_ROOM, BREATHING_ROOM);
            let ink =
                4 * crowding.weight_in(area, u8::MAX) + crowding.weight_in(around, RESULT_LINE);
            let cost = f64::from(ink)
                + gap_cost
                + INWARD * (1.0 - side.dot(outward)) / 2.0
                + OUTSIDE * (shift.x.abs() + shift.y.abs());
            if cost < best.0 {
                best = (cost, area);
            }
        }
    }
    best.1
}

/// A box of `size` toward `side`, whose nearest point is about `gap` from `at`.
fn beside(at: Point, size: Size, side: Vec2, gap: f64) -> Rect {
    let to_edge = side / side.x.abs().max(side.y.abs());
    let offset = Vec2::new(to_edge.x * size.width, to_edge.y * size.height) / 2.0;
    Rect::from_center_size(at + gap * side + offset, size)
}

/// The least move that brings `area` into `page`, or its start if it is too large.
fn shift_into(area: Rect, page: Rect) -> Vec2 {
    Vec2::new(
        (page.x1 - area.x1).min(0.0).max(page.x0 - area.x0),
        (page.y1 - area.y1).min(0.0).max(page.y0 - area.y0),
    )
}

/// The reader's machine picks the font, so widths are those of a rather wide serif italic.
pub fn estimated_size(text: &str, font_size: f64) -> Size {
    let ems = text.chars().map(|letter| match letter {
        ' ' | ',' | '.' | '\'' | 'i' | 'j' | 'l' => 0.3,
        '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' | '⁻' => 0.4,
        'M' | 'W' | 'm' | 'w' => 0.9,
        'A'..='Z' => 0.72,
        '\u{2e80}'.. => 1.0,
        _ => 0.6,
    });
    Size::new(ems.sum::<f64>() * font_size, CAP_HEIGHT * font_size)
}
