//! Numbers the exact positions that have links, however their points were constructed.
//!
//! Equal points have equal nearest doubles, so those find the candidates, and the kernel decides.

use rustc_hash::FxHashMap;

use crate::number::Kernel;
use crate::plane::Point;
use crate::source::Diagnostic;

#[derive(Default)]
pub struct Places {
    lookalikes: FxHashMap<[u64; 2], Vec<(u64, Point)>>,
    last_number: u64,
}

impl Places {
    pub fn find(&self, point: &Point, kernel: &Kernel) -> Result<Option<u64>, Diagnostic> {
        if self.lookalikes.is_empty() {
            return Ok(None);
        }
        for (number, known) in self.lookalikes.get(&look(point, kernel)?).into_iter().flatten() {
            kernel.meter().work(1)?;
            if known.equals(point, kernel)? {
                return Ok(Some(*number));
            }
        }
        Ok(None)
    }

    /// Gives the position a number if it has none.
    pub fn number(&mut self, point: &Point, kernel: &Kernel) -> Result<u64, Diagnostic> {
        if let Some(number) = self.find(point, kernel)? {
            return Ok(number);
        }
        self.last_number += 1;
        let lookalikes = self.lookalikes.entry(look(point, kernel)?).or_default();
        lookalikes.push((self.last_number, point.clone()));
        Ok(self.last_number)
    }

    pub fn retain(&mut self, keep: impl Fn(u64) -> bool) {
        self.lookalikes.retain(|_, places| {
            places.retain(|&(number, _)| keep(number));
            !places.is_empty()
        });
        self.lookalikes.shrink_to(2 * self.lookalikes.len());
    }

    pub fn in_order(&self) -> Vec<&(u64, Point)> {
        let mut places: Vec<_> = self.lookalikes.values().flatten().collect();
        places.sort_by_key(|(number, _)| number);
        places
    }
}

/// The bytes are turned round because a simple coordinate ends in zeros, which hash badly.
fn look(point: &Point, kernel: &Kernel) -> Result<[u64; 2], Diagnostic> {
    Ok(point.nearest_doubles(kernel)?.map(|double| double.to_bits().swap_bytes()))
}
