//! The steps that lead to one point of an exact run, from the given points on.
//!
//! Points are told apart by how they were made and not by where they are, since two that coincide
//! in the file may part when it moves.

use rustc_hash::FxHashMap;

use crate::figure::{Offer, Outline};
use crate::number::Kernel;
use crate::plane::{Curve, Point};
use crate::source::{Diagnostic, Place};

/// A line or a circle, by the steps of its two points, a centre first.
#[derive(Clone, Copy)]
pub struct Track {
    pub is_circle: bool,
    pub from: usize,
    pub to: usize,
}

#[derive(Clone, Copy)]
pub enum Birth {
    Given,
    On(Track),
    Meeting([Track; 2]),
}

impl Birth {
    pub fn parents(&self) -> impl Iterator<Item = usize> {
        let tracks = match self {
            Birth::Given => &[],
            Birth::On(track) => std::slice::from_ref(track),
            Birth::Meeting(tracks) => &tracks[..],
        };
        tracks.iter().flat_map(|track| [track.from, track.to])
    }

    fn renumbered(self, numbers: &[usize]) -> Birth {
        let track = |it: Track| Track { from: numbers[it.from], to: numbers[it.to], ..it };
        match self {
            Birth::Given => Birth::Given,
            Birth::On(on) => Birth::On(track(on)),
            Birth::Meeting(tracks) => Birth::Meeting(tracks.map(track)),
        }
    }
}

pub struct Step {
    pub point: Point,
    pub at: [f64; 2],
    pub birth: Birth,
    pub place: Option<Place>,
}

impl Step {
    pub fn locate(&self, diagnostic: Diagnostic) -> Diagnostic {
        self.place.clone().into_iter().fold(diagnostic, Diagnostic::at)
    }
}

/// Parents come before their children, and the point itself is last.
pub struct Lineage {
    pub steps: Vec<Step>,
}

impl Lineage {
    pub fn of(point: &Point, offers: &[Offer], kernel: &Kernel) -> Result<Lineage, Diagnostic> {
        let mut all: Vec<(Point, Birth, Option<Place>)> = Vec::new();
        let mut indices = FxHashMap::default();
        // A meeting may hand back a point that the program holds already, so the first birth counts.
        let mut index_of = |point: &Point, birth, place: Option<&Place>| {
            *indices.entry(std::ptr::from_ref(point.position())).or_insert_with(|| {
                all.push((point.clone(), birth, place.cloned()));
                all.len() - 1
            })
        };
        for offer in offers {
            kernel.meter().work(1)?;
            let mut tracks = Vec::new();
            for curve in &offer.curves {
                if let [from, to] = curve.defining_points()[..] {
                    let [from, to] = [from, to].map(|it| index_of(it, Birth::Given, None));
                    let is_circle = matches!(curve, Outline::Curve(Curve::Circle(_)));
                    tracks.push(Track { is_circle, from, to });
                }
            }
            let birth = match tracks[..] {
                [track] => Birth::On(track),
                [one, other] => Birth::Meeting([one, other]),
                _ => Birth::Given,
            };
            index_of(&offer.point, birth, offer.place.as_ref());
        }
        let last = index_of(point, Birth::Given, None);

        let mut is_needed = vec![false; all.len()];
        is_needed[last] = true;
        for (index, (_, birth, _)) in all.iter().enumerate().rev() {
            if is_needed[index] {
                birth.parents().for_each(|parent| is_needed[parent] = true);
            }
        }
        let (mut steps, mut numbers) = (Vec::new(), Vec::new());
        for ((point, birth, place), is_needed) in all.into_iter().zip(is_needed) {
            numbers.push(steps.len());
            if is_needed {
                let (at, birth) = (point.nearest_doubles(kernel)?, birth.renumbered(&numbers));
                steps.push(Step { point, at, birth, place });
            }
        }
        Ok(Lineage { steps })
    }

    /// For each step, where the same step is in another run of the program.
    pub fn positions_in(&self, other: &Lineage) -> Vec<Option<[f64; 2]>> {
        let mut twins = vec![None; self.steps.len()];
        twins[self.steps.len() - 1] = other.steps.last();
        for (index, step) in self.steps.iter().enumerate().rev() {
            let Some(twin) = twins[index] else { continue };
            for (parent, its_twin) in step.birth.parents().zip(twin.birth.parents()) {
                twins[parent].get_or_insert(&other.steps[its_twin]);
            }
        }
        twins.into_iter().map(|twin| twin.map(|it| it.at)).collect()
    }
}
