//! A circle to work in, and the procedures that the cases share.

use super::sheet::Curve::{Circle, Line};
use super::sheet::{Point, Sheet};

/// Choices that change how a construction is written, and not what it proves.
#[derive(Clone, Copy)]
pub struct Style {
    /// The centre and a point on the circle, as fractions.
    pub start: [[(i32, i32); 2]; 2],
    /// Take the other end of the upright diameter, and go round the other way.
    pub mirrored: bool,
    /// Find midpoints by inversion, and step along the circle by reflecting in a diameter.
    pub rewritten: bool,
}

impl Style {
    pub const PLAIN: Style =
        Style { start: [[(0, 1), (0, 1)], [(1, 1), (0, 1)]], mirrored: false, rewritten: false };
}

pub struct Frame<'s> {
    pub sheet: &'s Sheet,
    pub style: Style,
    pub centre: Point<'s>,
    /// The points at 1, −1 and a quarter turn.
    pub unit: Point<'s>,
    pub opposite: Point<'s>,
    pub quarter: Point<'s>,
}

impl<'s> Frame<'s> {
    pub fn new(sheet: &'s Sheet, style: Style) -> Self {
        let [centre, unit] = style.start.map(|at| sheet.place(at));
        let [_, opposite] = sheet.meet(Line(centre, unit), [centre, unit]);
        let [p, q] = sheet.meet(Circle(opposite, unit), [unit, opposite]);
        let quarter = sheet.meet(Line(p, q), [centre, unit])[usize::from(style.mirrored)];
        Frame { sheet, style, centre, unit, opposite, quarter }
    }

    pub fn circle(&self) -> [Point<'s>; 2] {
        [self.centre, self.unit]
    }

    pub fn bisector(&self, a: Point<'s>, b: Point<'s>) -> [Point<'s>; 2] {
        self.sheet.meet(Circle(a, b), [b, a])
    }

    /// The mirror image of `a` in the point `b`.
    pub fn beyond(&self, a: Point<'s>, b: Point<'s>) -> Point<'s> {
        self.sheet.meet(Line(a, b), [b, a])[0]
    }

    pub fn midpoint(&self, a: Point<'s>, b: Point<'s>) -> Point<'s> {
        if self.style.rewritten {
            let [apex, _] = self.sheet.meet(Circle(a, b), [self.beyond(a, b), a]);
            self.sheet.meet(Line(a, b), [apex, a])[0]
        } else {
            self.sheet.crossing([a, b], self.bisector(a, b))
        }
    }

    /// The point of the circle that is as far past `here` as `here` is past `before`.
    pub fn next(&self, before: Point<'s>, here: Point<'s>) -> Point<'s> {
        let circle = if self.style.rewritten { [self.centre, before] } else { self.circle() };
        self.sheet.other(Circle(here, before), circle, before)
    }
}
