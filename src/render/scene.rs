//! A figure laid out on a page: all that a writer needs, in pixels, with y down.

use kurbo::{Point, Rect, Size, TranslateScale};

use super::frame::{self, Rounded};
use super::labels::{self, Label};
use super::sketch::{Path, Sketch};
use super::style::{FIGURE_SIZE, LEAST_SIZE, MARGIN};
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
        let (size, to_page) = fit(bounds);
        let mut scene = Scene { size, strokes: Vec::new(), dots: Vec::new(), labels: Vec::new() };
        let mut names = Vec::new();
        for (entry, sketch) in figure.entries().iter().zip(sketches) {
            let role = entry.role;
            let path = sketch.path(to_page, size.to_rect());
            scene.strokes.extend(path.map(|path| Stroke { path, role }));
            if let Sketch::Dot(at) = sketch {
                let at = to_page * at;
                scene.dots.push(Dot { at, role });
                if !entry.labels.is_empty() {
                    names.push((Dot { at, role }, entry.labels.join(", ")));
                }
            }
        }
        scene.labels = labels::place(names, &scene);
        Ok(scene)
    }
}

/// A page with `bounds` at its centre, and the map onto it.
fn fit(bounds: Rect) -> (Size, TranslateScale) {
    let longer = bounds.size().max_side();
    let scale = if longer > 0.0 { FIGURE_SIZE / longer } else { 1.0 };
    let side = |length: f64| (length * scale).round().max(LEAST_SIZE) + 2.0 * MARGIN;
    let size = Size::new(side(bounds.width()), side(bounds.height()));
    let shift = size.to_vec2() / 2.0 - scale * bounds.center().to_vec2();
    (size, TranslateScale::new(shift, scale))
}
