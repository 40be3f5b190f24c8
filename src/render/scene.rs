//! A figure laid out on a page: all that a writer needs, in pixels, with y down.

use kurbo::{Point, Rect, Size, TranslateScale};

use super::frame::{self, Rounded};
use super::labels::{self, Label, Name};
use super::sketch::{Path, Sketch};
use super::style::{FIGURE_SIZE, LEAST_SIZE, MARGIN, WIDEST_MARGIN};
use crate::figure::{Figure, Role};
use crate::number::Kernel;
use crate::source::Diagnostic;

/// Everything lies on the page. Each list is in the order of drawing.
pub(crate) struct Scene {
    pub size: Size,
    pub strokes: Vec<Stroke>,
    pub dots: Vec<Dot>,
    pub labels: Vec<Label>,
}

pub(crate) struct Stroke {
    pub path: Path,
    pub role: Role,
}

pub(crate) struct Dot {
    pub at: Point,
    pub role: Role,
}

impl Scene {
    pub fn of(figure: &Figure, k: &Kernel) -> Result<Scene, Diagnostic> {
        let Rounded { sketches, bounds } = frame::round(figure, k)?;
        let named = figure.entries().iter().zip(&sketches).filter(|it| !it.0.labels.is_empty());
        let mut names: Vec<_> = named
            .filter_map(|(entry, sketch)| match *sketch {
                Sketch::Dot(at) => Some(Name::new(at, entry.labels.join(", "), entry.role)),
                _ => None,
            })
            .collect();
        let (size, to_page) = fit(bounds, &names);
        names.iter_mut().for_each(|name| name.at = to_page * name.at);

        let mut scene = Scene { size, strokes: Vec::new(), dots: Vec::new(), labels: Vec::new() };
        for (entry, sketch) in figure.entries().iter().zip(sketches) {
            let role = entry.role;
            let path = sketch.path(to_page, size.to_rect());
            scene.strokes.extend(path.map(|path| Stroke { path, role }));
            if let Sketch::Dot(at) = sketch {
                scene.dots.push(Dot { at: to_page * at, role });
            }
        }
        scene.labels = labels::place(names, &scene);
        Ok(scene)
    }
}

/// A page with `bounds` at its centre, and the map onto it. The side margins grow until each name
/// could stand on the outer side of its point.
fn fit(bounds: Rect, names: &[Name]) -> (Size, TranslateScale) {
    let longer = bounds.size().max_side();
    let scale = if longer > 0.0 { FIGURE_SIZE / longer } else { 1.0 };
    let side = |length: f64| (length * scale).round().max(LEAST_SIZE);
    let (width, height) = (side(bounds.width()), side(bounds.height()));
    let overhang =
        |name: &Name| scale * (name.at.x - bounds.center().x).abs() + name.reach() - width / 2.0;
    let margin = names.iter().map(overhang).fold(MARGIN, f64::max).min(WIDEST_MARGIN).round();
    let size = Size::new(width + 2.0 * margin, height + 2.0 * MARGIN);
    let shift = size.to_vec2() / 2.0 - scale * bounds.center().to_vec2();
    (size, TranslateScale::new(shift, scale))
}
