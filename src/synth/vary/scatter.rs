//! Random whole positions for the given points: all different, and no three in line.

use fastrand::Rng;
use rustc_hash::FxHashSet;

/// A point is kept out of line with each pair among this many before it, which bounds its cost.
const NEIGHBOURS: usize = 24;
/// After so many bad draws for one point, the square is too crowded and grows.
const PATIENCE: u32 = 16;

pub type Position = [i64; 2];

/// `count` positions, with coordinates from `-reach` to `reach` if there is room.
pub fn scatter(count: usize, mut reach: i64, random: &mut Rng) -> Vec<Position> {
    let (mut placed, mut taken) = (Vec::with_capacity(count), FxHashSet::default());
    let mut misses = 0;
    while placed.len() < count {
        let position = [random.i64(-reach..=reach), random.i64(-reach..=reach)];
        let neighbours = &placed[placed.len().saturating_sub(NEIGHBOURS)..];
        if !is_in_line(position, neighbours) && taken.insert(position) {
            placed.push(position);
            misses = 0;
        } else if misses < PATIENCE {
            misses += 1;
        } else {
            (reach, misses) = (reach + reach / 2 + 1, 0);
        }
    }
    placed
}

fn is_in_line([x, y]: Position, others: &[Position]) -> bool {
    others.iter().enumerate().any(|(index, a)| {
        others[..index].iter().any(|b| (a[0] - x) * (b[1] - y) == (a[1] - y) * (b[0] - x))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn even_a_crowded_square_has_no_triangle_without_area() {
        for seed in 0..20 {
            let points = scatter(12, 1, &mut Rng::with_seed(seed));
            assert_eq!(points.len(), 12);
            for (i, [ax, ay]) in points.iter().enumerate() {
                for (j, [bx, by]) in points[..i].iter().enumerate() {
                    for [cx, cy] in &points[..j] {
                        assert_ne!(ax * (by - cy) + bx * (cy - ay) + cx * (ay - by), 0);
                    }
                }
            }
        }
    }
}
