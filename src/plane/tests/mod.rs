use proptest::prelude::*;
use proptest::test_runner::RngSeed;

mod polynomial;

use super::{Circle, Curve, Extent, Meeting, Memory, Point, PointSet, Straight};
use crate::number::{Kernel, Real};

fn at(x: i64, y: i64) -> Point {
    Point::new(x.into(), y.into())
}

fn straight(from: &Point, to: &Point, extent: Extent) -> Curve {
    Curve::Straight(Straight::new(from.clone(), to.clone(), extent))
}

fn circle(center: &Point, through: &Point) -> Curve {
    Curve::Circle(Circle::new(center.clone(), through.clone()))
}

/// The same place, with no memory of how it was made.
fn stranger(point: &Point) -> Point {
    Point::new(point.x().clone(), point.y().clone())
}

fn curve(kind: u8, a: &Point, b: &Point) -> Curve {
    match kind {
        0 => straight(a, b, Extent::Line),
        1 => straight(a, b, Extent::Ray),
        2 => straight(a, b, Extent::Segment),
        _ => circle(a, b),
    }
}

fn points(meeting: &Meeting) -> Vec<Point> {
    match meeting {
        Meeting::Apart | Meeting::Overlap(_) => vec![],
        Meeting::Crossing(point) | Meeting::Tangent(point) => vec![point.clone()],
        Meeting::Pair(first, second) => vec![first.clone(), second.clone()],
    }
}

#[test]
fn rounds_of_all_lines_and_circles_give_the_published_counts() {
    // OEIS A333944.
    let k = Kernel::for_tests();
    let mut found = PointSet::new();
    found.insert(at(0, 0), &k).unwrap();
    found.insert(at(1, 0), &k).unwrap();
    let mut counts = vec![found.len()];
    for _ in 0..2 {
        let mut curves = Vec::new();
        for (index, a) in found.as_slice().iter().enumerate() {
            for b in &found.as_slice()[..index] {
                curves.extend([straight(a, b, Extent::Line), circle(a, b), circle(b, a)]);
            }
        }
        for (index, first) in curves.iter().enumerate() {
            for second in &curves[..index] {
                for point in points(&first.meet(second, &k).unwrap()) {
                    found.insert(point, &k).unwrap();
                }
            }
        }
        counts.push(found.len());
    }
    assert_eq!(counts, [2, 6, 203]);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400, rng_seed: RngSeed::Fixed(257), failure_persistence: None, ..ProptestConfig::default()
    })]

    /// Few points on a small grid, so that shared points, tangencies and overlaps are common.
    #[test]
    fn intersections_lie_on_both_curves_and_owe_nothing_to_what_points_remember(
        start in [(-2..3_i64, -1..2_i64), (-2..3_i64, -1..2_i64), (-2..3_i64, -1..2_i64)],
        steps in prop::collection::vec(([0..6_u8, 0..6_u8], any::<[u8; 4]>()), 5),
    ) {
        let k = Kernel::for_tests();
        let mut known: Vec<Point> = start.iter().map(|&(x, y)| at(x, y)).collect();
        let mut memory = Memory::default();
        for ([first, second], picks) in steps {
            let [a, b, c, d] = picks.map(|pick| known[usize::from(pick) % known.len()].clone());
            if a.equals(&b, &k).unwrap() || c.equals(&d, &k).unwrap() {
                continue;
            }
            // Asked the other way round first, so that the answer comes from memory where it can.
            let backward = if first < 3 { curve(0, &b, &a) } else { curve(first, &a, &b) };
            memory.meet(&curve(second, &c, &d), &backward, &k).unwrap();
            let meeting = memory.meet(&curve(first, &a, &b), &curve(second, &c, &d), &k).unwrap();
            let plain = [curve(first, &stranger(&a), &stranger(&b)), curve(second, &stranger(&c), &stranger(&d))];
            let expected = plain[0].meet(&plain[1], &k).unwrap();
            prop_assert_eq!(std::mem::discriminant(&meeting), std::mem::discriminant(&expected));
            for (point, expected) in points(&meeting).into_iter().zip(points(&expected)) {
                prop_assert!(point.equals(&expected, &k).unwrap());
                prop_assert!(plain.iter().all(|curve| curve.contains(&point, &k).unwrap()));
                known.push(point);
            }
        }
    }

    /// Each point is made with roots that only a proof removes, and meets itself, its mirror images
    /// and its near neighbours. Some are at the ends of the level and upright diameters, or beside them.
    #[test]
    fn points_of_one_circle_are_equal_just_where_strangers_are(
        (x, y) in (-2..3_i64, -2..3_i64),
        (above, below) in (-3..4_i64, 1..4_i64),
        hair in prop::sample::select(vec!["0", "0", "1e-25", "-1e-90"]),
    ) {
        let k = Kernel::for_tests();
        let round = Circle::new(at(x, y), at(x + 2, y));
        let hidden = |t: &Real| {
            let root = || k.sqrt_of_positive_lazily(&Real::from(7));
            t + root() - root()
        };
        let t = Real::ratio(above, below) + Real::parse_decimal(hair).unwrap();
        let mut parameters = vec![-&t, &t + Real::parse_decimal("1e-40").unwrap(), t.clone()];
        parameters.extend(k.divide(&Real::ONE, &t));
        let mut others: Vec<Point> = parameters.iter().map(|it| round.point_at(&hidden(it))).collect();
        others.extend([round.through().clone(), round.antipode()]);
        let point = round.point_at(&hidden(&t));
        for (a, b) in others.iter().flat_map(|other| [(&point, other), (other, &point)]) {
            prop_assert_eq!(a.equals(b, &k).unwrap(), stranger(a).equals(&stranger(b), &k).unwrap());
        }
    }

    #[test]
    fn the_order_of_a_lines_own_ends_is_what_a_dot_product_gives(
        [a, b, c] in [(-3..4_i64, -3..4_i64), (-3..4_i64, -3..4_i64), (-3..4_i64, -3..4_i64)],
    ) {
        prop_assume!(a != b);
        let k = Kernel::for_tests();
        let [a, b, c] = [a, b, c].map(|(x, y)| at(x, y));
        // The second line is a common chord, whose heading is not the difference of its ends.
        let chord = points(&circle(&a, &b).meet(&circle(&b, &a), &k).unwrap());
        for (from, to) in [(&a, &b), (&chord[0], &chord[1]), (&chord[1], &chord[0])] {
            let line = Straight::new(from.clone(), to.clone(), Extent::Line);
            for point in [from, to, &c] {
                for mark in [from, to, &c] {
                    let expected = k.sign(&(point - mark).dot(&(to - from))).unwrap();
                    prop_assert_eq!(line.order(point, mark, &k).unwrap(), expected);
                }
            }
        }
    }

    #[test]
    fn a_whole_line_meets_a_circle_where_a_long_segment_of_it_does(
        [a, b, c, d] in [(-2..3_i64, -2..3_i64), (-2..3_i64, -2..3_i64), (-2..3_i64, -2..3_i64), (-2..3_i64, -2..3_i64)],
    ) {
        prop_assume!(a != b && c != d);
        let k = Kernel::for_tests();
        let along = |t: i64| at(a.0 + t * (b.0 - a.0), a.1 + t * (b.1 - a.1));
        let round = circle(&at(c.0, c.1), &at(d.0, d.1));
        let [found, expected] = [(0, 1, Extent::Line), (-20, 20, Extent::Segment)].map(|(from, to, extent)| {
            points(&straight(&along(from), &along(to), extent).meet(&round, &k).unwrap())
        });
        prop_assert_eq!(found.len(), expected.len());
        for (point, expected) in found.iter().zip(&expected) {
            prop_assert!(point.equals(expected, &k).unwrap());
        }
    }
}

#[test]
fn a_point_keeps_no_centre_alive() {
    let round = Circle::new(at(0, 0), at(1, 0));
    let [a, b] = [1, 2].map(|t| round.point_at(&t.into()));
    assert!(a.center_shared_with(&b).is_some_and(|it| it.is(round.center())));
    drop(round);
    assert!(a.center_shared_with(&b).is_none());
}

#[test]
fn a_bisector_is_the_same_line_either_way_round() {
    let k = Kernel::for_tests();
    let (a, b) = (at(1, 1), at(5, 3));
    let Meeting::Pair(x, y) = circle(&a, &b).meet(&circle(&b, &a), &k).unwrap() else { panic!() };
    let ring = circle(&at(3, 2), &a);
    for (from, to, far) in [(&x, &y, at(2, 4)), (&y, &x, at(4, 0))] {
        let bisector = straight(from, to, Extent::Line);
        let middle = points(&bisector.meet(&straight(&a, &b, Extent::Segment), &k).unwrap());
        assert!(middle[0].equals(&at(3, 2), &k).unwrap());
        assert!(points(&bisector.meet(&ring, &k).unwrap())[0].equals(&far, &k).unwrap());
    }
}

#[test]
fn a_meeting_that_is_asked_for_again_gives_the_very_same_points() {
    let (k, mut memory) = (Kernel::for_tests(), Memory::default());
    let (a, b, c) = (at(0, 0), at(3, 1), at(1, 1));
    let mut meet = |first: Curve, second: Curve| points(&memory.meet(&first, &second, &k).unwrap());
    let (pair, swapped) =
        (meet(circle(&a, &b), circle(&b, &c)), meet(circle(&b, &c), circle(&a, &b)));
    assert!(pair[0].is(&swapped[1]) && pair[1].is(&swapped[0]));
    let on_line = meet(straight(&c, &b, Extent::Line), circle(&a, &pair[0]));
    assert!(on_line[1].is(&meet(circle(&a, &b), straight(&b, &c, Extent::Ray))[0]));
}

#[test]
fn straights_on_one_line_share_what_both_cover() {
    use Extent::{Line, Ray, Segment};
    let k = Kernel::for_tests();
    let along =
        |(from, to, extent): (i64, i64, Extent)| straight(&at(from, from), &at(to, to), extent);
    for (first, second, shared) in [
        ((0, 1, Line), (5, 3, Line), (0, 1, Line)),
        ((0, 1, Line), (5, 3, Ray), (5, 0, Ray)),
        ((0, 1, Ray), (2, 3, Ray), (2, 9, Ray)),
        ((0, 1, Ray), (5, 3, Ray), (0, 5, Segment)),
        ((0, 4, Segment), (9, 2, Segment), (4, 2, Segment)),
    ] {
        for (a, b) in [(first, second), (second, first)] {
            let Meeting::Overlap(found) = along(a).meet(&along(b), &k).unwrap() else {
                panic!("{a:?} {b:?}")
            };
            assert!(found.coincides(&along(shared), &k).unwrap(), "{a:?} {b:?}");
        }
    }
    let meet = |a, b| along(a).meet(&along(b), &k).unwrap();
    assert!(matches!(meet((0, 1, Ray), (0, -1, Ray)), Meeting::Crossing(_)));
    assert!(matches!(meet((0, 1, Segment), (2, 3, Ray)), Meeting::Apart));
}
