//! Sets of points, in the order of insertion.

use rustc_hash::FxHashMap;

use super::Point;
use crate::number::Kernel;
use crate::source::Diagnostic;

/// Up to this many points, comparing with each is cheaper than rounding them.
const FEW: usize = 8;

/// No two points are equal. Larger sets are indexed by correctly rounded doubles, and a match is
/// confirmed exactly.
#[derive(Clone, Debug, Default)]
pub(crate) struct PointSet {
    points: Vec<Point>,
    /// Covers the points after the first [`FEW`].
    index: FxHashMap<[u64; 2], Vec<usize>>,
}

fn key(point: &Point, kernel: &Kernel) -> Result<[u64; 2], Diagnostic> {
    Ok(point.nearest_doubles(kernel)?.map(f64::to_bits))
}

impl PointSet {
    pub fn new() -> PointSet {
        PointSet::default()
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    pub fn as_slice(&self) -> &[Point] {
        &self.points
    }

    pub fn position(&self, point: &Point, kernel: &Kernel) -> Result<Option<usize>, Diagnostic> {
        let alike = if self.index.is_empty() { None } else { self.index.get(&key(point, kernel)?) };
        for place in (0..self.len().min(FEW)).chain(alike.into_iter().flatten().copied()) {
            kernel.meter().work(1)?;
            if self.points[place].equals(point, kernel)? {
                return Ok(Some(place));
            }
        }
        Ok(None)
    }

    pub fn contains(&self, point: &Point, kernel: &Kernel) -> Result<bool, Diagnostic> {
        Ok(self.position(point, kernel)?.is_some())
    }

    /// Whether the point is new.
    pub fn insert(&mut self, point: Point, kernel: &Kernel) -> Result<bool, Diagnostic> {
        if self.contains(&point, kernel)? {
            return Ok(false);
        }
        if self.len() >= FEW {
            self.index.entry(key(&point, kernel)?).or_default().push(self.points.len());
        }
        self.points.push(point);
        Ok(true)
    }
}
