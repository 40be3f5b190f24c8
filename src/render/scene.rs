//! A figure laid out on a page: all that a writer needs, in pixels, with y down.

use kurbo::{Point, Rect, Size, TranslateScale};

use super::axes::{self, Axes};
use super::chart::Chart;
use super::frame::{self, Rounded};
use super::labels::{self, Label, Name};
use super::plot;
use super::sketch::{Path, Sketch};
use super::style::{FIGURE_SIZE, LEAST_SIZE, LEAST_SIZE_WITH_AXES, MARGIN, WIDEST_MARGIN};
use crate::figure::{Figure, Outline, Role};
use crate::number::Kernel;
use crate::source::Diagnostic;

/// How far the view grows on each side to take in a curve's turn, as a share of its longer side.
const TURN_REACH: f64 = 0.75;
/// How far it grows to take in an axis.
const AXIS_REACH: f64 = 0.35;

/// Everything lies on the page. Each list is in the order of drawing.
pub(crate) struct Scene {
    pub size: Size,
    /// They lie beneath all else.
    pub axes: Option<Axes>,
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
        let Rounded { sketches, bounds, chart } = frame::round(figure, k)?;
        let bounds = view(figure, bounds, &chart, k)?;
        let named = figure.entries().iter().zip(&sketches).filter(|it| !it.0.labels.is_empty());
        let mut names: Vec<_> = named
            .filter_map(|(entry, sketch)| match *sketch {
                Sketch::Dot(at) => Some(Name::new(at, entry.labels.join(", "), entry.role)),
                _ => None,
            })
            .collect();
        let Page { size, margin, to_page } = if figure.has_axes() {
            let draft = fit(bounds, &names, LEAST_SIZE_WITH_AXES, MARGIN);
            let margin = axes::margin(&chart.then(draft.to_page), draft.size, k)?;
            fit(bounds, &names, LEAST_SIZE_WITH_AXES, margin.max(MARGIN))
        } else {
            fit(bounds, &names, LEAST_SIZE, MARGIN)
        };
        names.iter_mut().for_each(|name| name.at = to_page * name.at);

        let (mut strokes, mut dots) = (Vec::new(), Vec::new());
        let chart = chart.then(to_page);
        for (entry, sketch) in figure.entries().iter().zip(sketches) {
            let role = entry.role;
            if let Outline::Polynomial(curve) = &entry.outline
                && !plot::is_point(curve)
            {
                let runs = plot::runs(curve, &chart, size.to_rect(), k)?;
                strokes
                    .extend(runs.into_iter().map(|run| Stroke { path: Path::Spline(run), role }));
                continue;
            }
            let path = sketch.path(to_page, size.to_rect());
            strokes.extend(path.map(|path| Stroke { path, role }));
            if let Sketch::Dot(at) = sketch {
                dots.push(Dot { at: to_page * at, role });
            }
        }
        let mut scene = Scene { size, axes: None, strokes, dots, labels: Vec::new() };
        if figure.has_axes() {
            scene.axes = Some(Axes::of(&chart, size, margin, &labels::crowding_of(&scene), k)?);
        }
        scene.labels = labels::place(names, &scene);
        Ok(scene)
    }
}

/// `bounds`, grown to take in the turns of curves and the axes where they are near.
fn view(figure: &Figure, bounds: Rect, chart: &Chart, k: &Kernel) -> Result<Rect, Diagnostic> {
    let (mut view, longer) = (bounds, bounds.size().max_side());
    for curve in figure.polynomials() {
        let zoom = FIGURE_SIZE / longer;
        let to_pixels = TranslateScale::new(-zoom * bounds.origin().to_vec2(), zoom);
        let reach = TURN_REACH * FIGURE_SIZE;
        let area = (to_pixels * bounds).inflate(reach, reach);
        for turn in plot::turns(curve, &chart.then(to_pixels), area, k)? {
            view = view.union_pt(to_pixels.inverse() * turn);
        }
    }
    if figure.has_axes() {
        let near = view.inflate(AXIS_REACH * longer, AXIS_REACH * longer);
        let (x, y) = (k.nearest_double(&chart.0[0].offset)?, k.nearest_double(&chart.0[1].offset)?);
        let x = if (near.x0..=near.x1).contains(&x) { x } else { view.x0 };
        let y = if (near.y0..=near.y1).contains(&y) { y } else { view.y0 };
        view = view.union_pt((x, y));
    }
    Ok(view)
}

struct Page {
    size: Size,
    /// The width of each side margin.
    margin: f64,
    to_page: TranslateScale,
}

/// A page with `bounds` at its centre. The side margins grow until each name could stand on the
/// outer side of its point.
fn fit(bounds: Rect, names: &[Name], least_size: f64, least_margin: f64) -> Page {
    let longer = bounds.size().max_side();
    let scale = if longer > 0.0 { FIGURE_SIZE / longer } else { 1.0 };
    let side = |length: f64| (length * scale).round().max(least_size);
    let (width, height) = (side(bounds.width()), side(bounds.height()));
    let overhang =
        |name: &Name| scale * (name.at.x - bounds.center().x).abs() + name.reach() - width / 2.0;
    let margin = names.iter().map(overhang).fold(least_margin, f64::max).min(WIDEST_MARGIN).round();
    let size = Size::new(width + 2.0 * margin, height + 2.0 * MARGIN);
    let shift = size.to_vec2() / 2.0 - scale * bounds.center().to_vec2();
    Page { size, margin, to_page: TranslateScale::new(shift, scale) }
}
