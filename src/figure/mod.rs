//! What a run drew: exact shapes, in the order of their first drawing, each with the step and the
//! place that made it.
//!
//! A shape is held once however often it is drawn, so a program that redraws the same figure for
//! ever runs in constant memory. Nothing here assumes an equality or changes what a program does.

mod identity;
mod plot;
mod shape;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

pub(crate) use plot::Plot;
pub(crate) use shape::{Outline, Shape};

use crate::host::limit;
use crate::number::Kernel;
use crate::plane::{Curve, Point, PolynomialCurve};
use crate::source::{Diagnostic, Place};

/// How much of a run its figure keeps. Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Detail {
    Nothing,
    /// What the program draws.
    Results,
    /// Every curve that it builds.
    Curves,
    /// Every intersection that it obtains, and the names that it gives to points.
    Points,
}

/// Why a shape is in the figure. A shape that has both reasons takes the greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    Construction,
    Result,
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Role::Construction => "construction",
            Role::Result => "result",
        }
    }
}

/// One shape of a figure.
pub(crate) struct Entry {
    pub outline: Outline,
    pub role: Role,
    /// The names of a point, in the order in which it got them.
    pub labels: Vec<String>,
    /// The step at which the shape took its role.
    pub step: u64,
    pub place: Option<Place>,
    /// The previous entry with the same fingerprint.
    lookalike: Option<usize>,
}

pub(crate) struct Figure {
    detail: Detail,
    has_axes: bool,
    entries: Vec<Entry>,
    /// The latest entry with each fingerprint.
    latest: FxHashMap<u64, usize>,
    plots: Vec<Plot>,
    /// The plots with each fingerprint.
    plots_like: FxHashMap<u64, Vec<usize>>,
}

impl Figure {
    pub fn new(detail: Detail) -> Self {
        Figure {
            detail,
            has_axes: false,
            entries: Vec::new(),
            latest: FxHashMap::default(),
            plots: Vec::new(),
            plots_like: FxHashMap::default(),
        }
    }

    /// Makes y point up, and draws axes.
    pub fn use_axes(&mut self) {
        self.has_axes = true;
    }

    pub fn has_axes(&self) -> bool {
        self.has_axes
    }

    /// The polynomial curves.
    pub fn plots(&self) -> &[Plot] {
        &self.plots
    }

    /// Every other shape.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Whether `built`, `met` and `note_name` are worth calling.
    pub fn records_construction(&self) -> bool {
        self.detail > Detail::Results
    }

    /// Draws a result.
    pub fn draw(&mut self, shape: Shape, k: &Kernel) -> Result<(), Diagnostic> {
        let outline = match shape {
            _ if self.detail < Detail::Results => return Ok(()),
            Shape::Polynomial(curve) => return self.add_plot(curve, k),
            Shape::Point(point) => Outline::Point(point),
            Shape::Curve(curve) => Outline::Curve(curve),
            Shape::Arc { center, from, toward, growing } => {
                Outline::arc(center, from, toward, growing, k)?
            }
        };
        self.add(outline, Role::Result, k).map(drop)
    }

    /// Draws a point as a result, with a name.
    pub fn label(&mut self, point: &Point, name: &str, k: &Kernel) -> Result<(), Diagnostic> {
        if self.detail >= Detail::Results {
            self.add_named(point, name, Role::Result, k)?;
        }
        Ok(())
    }

    /// Notes a curve that the program constructed.
    pub fn built(&mut self, curve: &Curve, k: &Kernel) -> Result<(), Diagnostic> {
        if self.detail >= Detail::Curves {
            self.add(Outline::Curve(curve.clone()), Role::Construction, k)?;
        }
        Ok(())
    }

    /// Notes a point that the program obtained where two curves meet.
    pub fn met(
        &mut self,
        point: &Point,
        _first: &Curve,
        _second: &Curve,
        k: &Kernel,
    ) -> Result<(), Diagnostic> {
        if self.detail >= Detail::Points {
            self.add(Outline::Point(point.clone()), Role::Construction, k)?;
        }
        Ok(())
    }

    /// Notes a name that the program bound to a point.
    pub fn note_name(&mut self, point: &Point, name: &str, k: &Kernel) -> Result<(), Diagnostic> {
        if self.detail >= Detail::Points {
            self.add_named(point, name, Role::Construction, k)?;
        }
        Ok(())
    }

    fn add_named(
        &mut self,
        point: &Point,
        name: &str,
        role: Role,
        k: &Kernel,
    ) -> Result<(), Diagnostic> {
        let labels = &mut self.add(Outline::Point(point.clone()), role, k)?.labels;
        if !labels.iter().any(|label| label == name) {
            labels.push(name.to_owned());
        }
        k.meter().work(labels.len() as u64)
    }

    fn add_plot(&mut self, curve: PolynomialCurve, k: &Kernel) -> Result<(), Diagnostic> {
        let meter = k.meter();
        let lookalikes = self.plots_like.entry(plot::fingerprint(&curve, k)?).or_default();
        for &index in &*lookalikes {
            meter.work(1)?;
            if plot::same(&self.plots[index].curve, &curve, k)? {
                return Ok(());
            }
        }
        let entries_before = self.entries.len();
        limit::SHAPES.check(entries_before + self.plots.len() + 1)?;
        lookalikes.push(self.plots.len());
        self.plots.push(Plot { curve, step: meter.steps(), place: meter.place(), entries_before });
        Ok(())
    }

    fn add(&mut self, outline: Outline, role: Role, k: &Kernel) -> Result<&mut Entry, Diagnostic> {
        let meter = k.meter();
        let fingerprint = identity::fingerprint(&outline, k)?;
        let lookalike = self.latest.get(&fingerprint).copied();
        let mut candidate = lookalike;
        while let Some(index) = candidate {
            meter.work(1)?;
            if identity::same(&self.entries[index].outline, &outline, k)? {
                let entry = &mut self.entries[index];
                if role > entry.role {
                    (entry.role, entry.step, entry.place) = (role, meter.steps(), meter.place());
                }
                return Ok(entry);
            }
            candidate = self.entries[index].lookalike;
        }
        let index = self.entries.len();
        limit::SHAPES.check(index + self.plots.len() + 1)?;
        let (step, place) = (meter.steps(), meter.place());
        self.entries.push(Entry { outline, role, labels: Vec::new(), step, place, lookalike });
        self.latest.insert(fingerprint, index);
        Ok(&mut self.entries[index])
    }
}
