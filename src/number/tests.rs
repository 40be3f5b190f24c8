use std::rc::Rc;

use dashu_int::IBig;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::real::{Operation, Operator};
use super::tower::Exact;
use super::work::Work;
use super::{Kernel, Real, Sign};
use crate::DiagnosticKind;
use crate::host::{Meter, Sandbox};

/// The recipe for a number, so that it can be built in several ways.
#[derive(Clone, Debug)]
enum Recipe {
    Ratio(i64, i64),
    Sum(Box<[Recipe; 2]>),
    Difference(Box<[Recipe; 2]>),
    Product(Box<[Recipe; 2]>),
    Quotient(Box<[Recipe; 2]>),
    Root(Box<Recipe>),
}

fn recipe() -> impl Strategy<Value = Recipe> {
    let leaf = (-12..=12_i64, 1..=4_i64).prop_map(|(n, d)| Recipe::Ratio(n, d));
    leaf.prop_recursive(4, 8, 2, |inner| {
        let pair = || [inner.clone(), inner.clone()].prop_map(Box::new);
        prop_oneof![
            2 => pair().prop_map(Recipe::Sum),
            1 => pair().prop_map(Recipe::Difference),
            1 => pair().prop_map(Recipe::Product),
            1 => pair().prop_map(Recipe::Quotient),
            4 => inner.clone().prop_map(|x| Recipe::Root(Box::new(x))),
        ]
    })
}

/// Small integers, and those at which a word overflows.
fn word() -> impl Strategy<Value = i64> {
    prop_oneof![
        8 => -8..=8_i64,
        1 => (any::<i64>(), 0..64).prop_map(|(integer, shift)| integer >> shift),
        1 => prop::sample::select(vec![i64::MIN, i64::MAX, 1 << 31, 1 << 62]),
    ]
}

/// A kernel with some of its shortcuts switched off.
struct Setting {
    kernel: Kernel,
    eager: bool,
}

fn settings() -> impl Iterator<Item = Setting> {
    [(true, true), (true, false), (false, true), (false, false)].into_iter().map(
        |(eager, search)| {
            let kernel = Kernel::for_tests();
            kernel.tower().skips_search = !search;
            Setting { kernel, eager }
        },
    )
}

/// The same value as a lazy node, so that all arithmetic on it is lazy too.
fn deferred(x: Real) -> Real {
    Real::lazy(Operation::Binary(Operator::Add, [x, Real::ZERO]))
}

impl Setting {
    fn build(&self, recipe: &Recipe) -> Real {
        let both = |pair: &[Recipe; 2]| (self.build(&pair[0]), self.build(&pair[1]));
        let apply = |pair, operation: fn(Real, Real) -> Real| {
            let (x, y) = both(pair);
            operation(x, y)
        };
        match recipe {
            Recipe::Ratio(n, d) if self.eager => Real::ratio(*n, *d),
            Recipe::Ratio(n, d) => deferred(Real::ratio(*n, *d)),
            Recipe::Sum(pair) => apply(pair, |x, y| x + y),
            Recipe::Difference(pair) => apply(pair, |x, y| x - y),
            Recipe::Product(pair) => apply(pair, |x, y| x * y),
            Recipe::Quotient(pair) => {
                let (x, y) = both(pair);
                self.kernel.divide(&x, &y).unwrap_or(x)
            }
            Recipe::Root(x) => self.kernel.sqrt(&self.kernel.abs(&self.build(x)).unwrap()).unwrap(),
        }
    }

    fn equal(&self, x: Real, y: Real) -> bool {
        self.kernel.equal(&x, &y).unwrap()
    }
}

fn sign_in_the_tower(kernel: &Kernel, x: &Real) -> Sign {
    let mut work = Work::brief(u64::MAX);
    x.resolve(&mut kernel.tower(), &mut work).unwrap().sign(&mut work).unwrap()
}

fn sum_of_roots(kernel: &Kernel, count: usize) -> Real {
    let primes = (2..).filter(|n| (2..*n).all(|divisor| n % divisor != 0));
    primes.take(count).fold(Real::ZERO, |sum, n: i64| sum + kernel.sqrt(&n.into()).unwrap())
}

#[test]
fn quotients_by_many_roots_are_proved_within_a_small_budget() {
    let k = Kernel::new(Rc::new(Meter::new(Rc::new(Sandbox::default()), None, u64::MAX)), false);
    k.set_budget(200_000);
    let (s, one) = (&sum_of_roots(&k, 24), &Real::ONE);
    let t = &(s - Real::from(500));
    assert!(k.equal(&(one / s - one / (s + one)), &(one / (s * (s + one)))).unwrap());
    assert!(k.equal(&(one / (one / s + one / t)), &(s * t / (s + t))).unwrap());
    assert!(k.equal(&(s / t - one), &(Real::from(500) / t)).unwrap());
    let hair = Real::parse_decimal("1e-2000").unwrap();
    assert!(k.compare(&((s + &hair) / t), &(s / t)).unwrap().is_lt());
    assert_eq!(k.assumptions(), 0);
}

/// No search for these roots could end, nor could the value of a redundant one be written out.
#[test]
fn roots_of_many_roots_are_proved_within_a_small_budget() {
    let k = lenient().1;
    k.set_budget(5_000_000);
    let (s, one) = (&sum_of_roots(&k, 14), &Real::ONE);
    let t = &(s - Real::from(7));
    let [of_s, of_t] = &[s, t].map(|it| root(&k, it.clone()));
    let hair = &Real::parse_decimal("1e-2000").unwrap();
    for (x, y) in [
        (root(&k, one / s) * of_s, one.clone()),
        (root(&k, Real::from(6) * s), root(&k, 6) * of_s),
        (root(&k, s * s), s.clone()),
        (one / (of_s + one), (of_s - one) / (s - one)),
        (root(&k, s / t), of_s / of_t),
    ] {
        assert!(k.equal(&x, &y).unwrap());
        let mut work = Work::brief(5_000_000);
        let gap = (x - y - hair).sign_by_numerator(&mut k.tower(), &mut work).unwrap();
        assert_eq!(gap, Sign::Negative);
    }
    assert_eq!(k.assumptions(), 0);
}

/// Some of these divisors are cheap enough to clear, but what clearing leaves is too long to use.
#[test]
fn the_root_of_a_quotient_is_proved_whatever_the_width_of_its_divisor() {
    for count in 2..=14 {
        let k = lenient().1;
        k.set_budget(20_000_000);
        let (s, t) = (sum_of_roots(&k, 15), sum_of_roots(&k, count) + Real::ONE);
        assert!(k.equal(&root(&k, &s / &t), &(root(&k, s) / root(&k, t))).unwrap());
        assert_eq!(k.assumptions(), 0, "{count} roots");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96, rng_seed: RngSeed::Fixed(17), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn the_field_laws_hold(a in recipe(), b in recipe(), c in recipe()) {
        for setting in settings() {
            let (a, b, c) = (&setting.build(&a), &setting.build(&b), &setting.build(&c));
            prop_assert!(setting.equal(a + b, b + a));
            prop_assert!(setting.equal(a * b, b * a));
            prop_assert!(setting.equal((a + b) + c, a + (b + c)));
            prop_assert!(setting.equal((a * b) * c, a * (b * c)));
            prop_assert!(setting.equal(a * (b + c), a * b + a * c));
            prop_assert!(setting.equal((a - b) + b, a.clone()));
            prop_assert!(!setting.equal(a + Real::parse_decimal("1e-300").unwrap(), a.clone()));
            if let Ok(quotient) = setting.kernel.divide(a, b) {
                prop_assert!(setting.equal(quotient * b, a.clone()));
            }
        }
    }

    #[test]
    fn the_root_of_a_square_is_the_absolute_value(a in recipe(), b in recipe()) {
        for setting in settings() {
            let x = setting.build(&a) + setting.build(&b);
            let root = setting.kernel.sqrt(&(&x * deferred(x.clone()))).unwrap();
            prop_assert!(setting.equal(root, setting.kernel.abs(&x).unwrap()));
        }
    }

    #[test]
    fn the_root_of_a_multiple_is_a_multiple_of_the_root(a in recipe(), above in 1..50_i64, below in 1..9_i64) {
        for setting in settings() {
            let (k, scale) = (&setting.kernel, Real::ratio(above, below));
            let x = k.abs(&(setting.build(&a) + root(k, 11))).unwrap();
            let apart = root(k, x.clone()) * root(k, scale.clone());
            prop_assert!(setting.equal(root(k, x * scale), apart));
        }
    }

    #[test]
    fn no_shortcut_changes_a_sign(a in recipe(), b in recipe()) {
        let mut signs = Vec::new();
        for setting in settings() {
            let difference = setting.build(&a) - setting.build(&b);
            signs.push(setting.kernel.sign(&difference).unwrap());
            signs.extend(setting.kernel.separate(&difference, 256).unwrap());
            signs.push(sign_in_the_tower(&setting.kernel, &difference));
        }
        prop_assert!(signs.iter().all(|sign| *sign == signs[0]), "{signs:?}");
    }

    #[test]
    fn arithmetic_in_words_gives_the_forms_of_the_tower(
        operands in prop::collection::vec(([word(), word(), word()], 0..4_usize), 8),
    ) {
        let (kernel, mut work) = (Kernel::for_tests(), Work::brief(u64::MAX));
        let numbers: Vec<Exact> = operands.into_iter().map(|([a, b, denominator], radicand)| {
            let g = root(&kernel, [1, 3, 3, 1_000_003_i64][radicand]).with_exact(Exact::clone).unwrap();
            let surd = g.mul(&Exact::integer(b), &mut work).unwrap();
            let sum = surd.add(&Exact::integer(a), &mut work).unwrap();
            sum.div(&Exact::integer(denominator), &mut work).unwrap_or(sum)
        }).collect();
        for (x, y) in numbers.iter().flat_map(|x| numbers.iter().map(move |y| (x, y))) {
            let (p, q) = (&Real::from(x.clone()), &Real::from(y.clone()));
            let mut results = vec![(Operator::Add, p + q), (Operator::Sub, p - q), (Operator::Mul, p * q)];
            results.extend(kernel.divide(p, q).ok().map(|quotient| (Operator::Div, quotient)));
            for (operator, result) in results {
                let expected = operator.exactly(x, y, &mut work).unwrap();
                // A result that is still in words has its own interval, and is an operand as it is.
                let (interval, again) = (result.interval(), &result * p - &result);
                prop_assert!((interval - expected.interval()).sign().is_none());
                let plain = expected.mul(x, &mut work).unwrap().sub(&expected, &mut work).unwrap();
                prop_assert!(again.resolve(&mut kernel.tower(), &mut work).unwrap() == plain);
                let found = result.resolve(&mut kernel.tower(), &mut work).unwrap();
                prop_assert!(found == expected && found.weight() == expected.weight());
            }
            prop_assert_eq!(Kernel::evident_equality(&[(p, q)]).unwrap_or(false), x == y);
        }
    }

    #[test]
    fn numerators_give_the_signs_that_clearing_does(a in recipe(), b in recipe(), c in recipe()) {
        let sign = |by_numerator: bool| {
            let setting = Setting { kernel: Kernel::for_tests(), eager: false };
            let (k, s) = (&setting.kernel, &sum_of_roots(&setting.kernel, 5));
            let over = |x: &Real, y: Real| k.divide(x, &y).unwrap_or(x.clone());
            let [a, b, c] = [&a, &b, &c].map(|it| setting.build(it));
            let (p, q) = (over(&a, &b - s), over(&b, &c + s));
            let root = k.sqrt(&k.abs(&(&p * over(&c, &b - s))).unwrap()).unwrap();
            let numbers = [&p - &q, over(&p, q.clone()), (&p + &q) * (&b - s) - &a - &q * (&b - s), root - over(&c, &b - s)];
            numbers.map(|x| match by_numerator {
                true => x.sign_by_numerator(&mut k.tower(), &mut Work::brief(u64::MAX)).unwrap(),
                false => k.sign(&x).unwrap(),
            })
        };
        prop_assert_eq!(sign(true), sign(false));
    }

    #[test]
    fn the_root_of_a_quotient_is_the_plain_one(a in recipe(), above in 1..50_i64) {
        for setting in settings() {
            let (k, x) = (&setting.kernel, Real::from(above));
            let y = setting.build(&a).square() + Real::ONE;
            prop_assert!(setting.equal(k.sqrt_of_quotient(&x, &y), k.sqrt(&(&x / &y)).unwrap()));
        }
    }

    #[test]
    fn a_ball_holds_the_exact_value(a in recipe(), precision in 8..200_u32) {
        let setting = Setting { kernel: Kernel::for_tests(), eager: false };
        let x = setting.build(&a);
        if let Some(ball) = x.ball(precision, &mut Work::brief(u64::MAX)).unwrap() {
            let (low, high, exponent) = ball.ends();
            let sign = |end| sign_in_the_tower(&setting.kernel, &(&x - Real::dyadic(end, exponent)));
            prop_assert!(!sign(low).is_negative() && !sign(high).is_positive());
        }
    }

    #[test]
    fn roots_of_integers_multiply(factors in prop::collection::vec(0..6_usize, 1..12), cut in 0..12_usize) {
        const PRIMES: [i64; 6] = [2, 3, 131, 257, 65_537, 1_000_003];
        let kernel = Kernel::for_tests();
        let root = |indices: &[usize]| {
            let product = indices.iter().map(|&i| IBig::from(PRIMES[i])).product::<IBig>();
            let root = kernel.sqrt(&product.into()).unwrap();
            root.resolve(&mut kernel.tower(), &mut Work::brief(u64::MAX)).unwrap()
        };
        let (left, right) = factors.split_at(cut.min(factors.len()));
        let whole = root(&factors);
        prop_assert!(root(left).mul(&root(right), &mut Work::brief(u64::MAX)).unwrap() == whole);
    }

    #[test]
    fn decimals_round_to_the_double_that_the_standard_library_reads(digits: u64, exponent in -345..310) {
        let text = format!("-{digits}e{exponent}");
        let x = deferred(Real::parse_decimal(&text).unwrap());
        prop_assert_eq!(Kernel::for_tests().nearest_double(&x).unwrap(), text.parse::<f64>().unwrap());
    }

    #[test]
    fn square_roots_round_as_the_hardware_rounds(double in prop::num::f64::POSITIVE | prop::num::f64::NORMAL) {
        let kernel = Kernel::for_tests();
        let root = kernel.sqrt(&Real::from_double(double)).unwrap();
        prop_assert_eq!(kernel.nearest_double(&root).unwrap(), double.sqrt());
    }
}

fn root(kernel: &Kernel, x: impl Into<Real>) -> Real {
    kernel.sqrt(&x.into()).unwrap()
}

fn lenient() -> (Rc<Sandbox>, Kernel) {
    let host = Rc::new(Sandbox::default());
    (Rc::clone(&host), Kernel::new(Rc::new(Meter::new(host, None, u64::MAX)), false))
}

#[test]
fn a_missed_relation_is_learnt() {
    let k = Kernel::for_tests();
    k.tower().skips_search = true;
    let two = root(&k, 2);
    let nested = root(&k, Real::from(3) + &two + &two);
    assert_eq!(k.closed_form(&nested).unwrap().unwrap(), "sqrt(3+2*sqrt(2))");
    // The conjugate of this divisor is zero, though it is not written so.
    let quotient = Real::ONE / deferred(&nested + &two + Real::ONE);
    assert_eq!(k.closed_form(&quotient).unwrap().unwrap(), "(sqrt(2)-1)/2");
    assert_eq!(k.closed_form(&nested).unwrap().unwrap(), "1+sqrt(2)");
}

/// For the half-angles of a triangle, `4·cos(A/2)·cos(B/2)·cos(C/2)` is the perimeter over the
/// circumdiameter. So the third cosine needs no generator of its own.
#[test]
fn a_root_is_found_as_a_multiple_of_two_generators() {
    for squares in [[169, 97, 162], [14_962, 14_506, 32_040], [5, 13, 10], [7, 11, 13]] {
        let kernel = Kernel::for_tests();
        let [a, b, c] = &squares.map(|square| root(&kernel, square));
        let perimeter = a + b + c;
        let cosines = [[a, b, c], [b, c, a], [c, a, b]].map(|[a, b, c]| {
            let square = &perimeter * (b + c - a) / (Real::from(4) * b * c);
            kernel.sqrt_of_positive_lazily(&square)
        });
        let area = root(&kernel, &perimeter * (b + c - a) * (c + a - b) * (a + b - c));
        let [x, y, z] = &cosines;
        let gap = Real::from(4) * x * y * z * a * b * c - (perimeter * area).half();
        let form = gap.resolve(&mut kernel.tower(), &mut Work::brief(u64::MAX)).unwrap();
        assert!(form == Exact::integer(0), "{squares:?}");
    }
}

#[test]
fn nested_roots_are_undone_where_they_can_be() {
    let k = Kernel::for_tests();
    let shown = |x: Real| k.closed_form(&x).unwrap().unwrap();
    assert_eq!(shown(root(&k, Real::from(3) + root(&k, 8))), "1+sqrt(2)");
    assert_eq!(shown(root(&k, Real::from(2) + root(&k, 3))), "(sqrt(2)+sqrt(6))/2");
    let sine =
        |sign: i64| root(&k, Real::from(10) + Real::from(sign) * root(&k, 20)) / Real::from(4);
    assert_eq!(shown(sine(1) / sine(-1)), "(1+sqrt(5))/2");
    assert_eq!(shown(sine(-1)), "sqrt(10-2*sqrt(5))/4");
}

#[test]
fn digits_are_those_of_the_tables() {
    let k = Kernel::for_tests();
    let digits = |x: &Real, count| k.significant(x, count).unwrap();
    assert_eq!(digits(&root(&k, 2), 30), "1.41421356237309504880168872421");
    assert_eq!(digits(&Real::pi(), 40), "3.141592653589793238462643383279502884197");
    // Six nines begin at the 762nd place.
    assert!(digits(&Real::pi(), 775)[763..].starts_with("99999983"));
    let eighth_turn = k.angle(&Real::ONE, &Real::ONE).unwrap();
    assert_eq!(digits(&(eighth_turn * Real::from(4)), 300), digits(&Real::pi(), 300));
    assert_eq!(
        k.nearest_double(&k.angle(&(-3).into(), &(-4).into()).unwrap()).unwrap(),
        -2.498091544796509
    );
    for (text, count, expected) in [
        ("0", 15, "0"),
        ("1200", 15, "1200"),
        ("-0.00125", 15, "-0.00125"),
        ("1e-300", 15, "1e-300"),
        ("9.9996", 4, "10.00"),
        ("123456", 3, "1.23e5"),
        ("1e30", 15, "1e30"),
    ] {
        assert_eq!(digits(&deferred(Real::parse_decimal(text).unwrap()), count), expected);
    }
}

#[test]
fn ties_go_to_the_even_neighbour() {
    let k = Kernel::for_tests();
    let hidden = |x: Real| deferred(x) * root(&k, 3) / root(&k, 3);
    assert_eq!(k.fixed(&hidden(Real::ratio(1, 8)), 2).unwrap(), "0.12");
    assert_eq!(k.fixed(&Real::ratio(1, 8), 2).unwrap(), "0.12");
    assert_eq!(k.fixed(&Real::ratio(-3, 8), 2).unwrap(), "-0.38");
    assert_eq!(k.fixed(&Real::ratio(-1, 1000), 2).unwrap(), "0.00");
    assert_eq!(k.nearest_double(&hidden(((1 << 53) + 1).into())).unwrap(), 9_007_199_254_740_992.0);
    assert_eq!(k.nearest_double(&hidden(((1 << 53) + 3).into())).unwrap(), 9_007_199_254_740_996.0);
}

#[test]
fn what_cannot_be_proved_is_assumed_with_one_warning() {
    let (host, k) = lenient();
    for _ in 0..2 {
        let quarter = k.angle(&Real::ONE, &Real::ONE).unwrap();
        assert!(k.equal(&(quarter * Real::from(4)), &Real::pi()).unwrap());
    }
    assert_eq!((k.assumptions(), host.warnings().len()), (2, 1));
    let strict = Kernel::for_tests();
    let quarter = strict.angle(&Real::ONE, &Real::ONE).unwrap();
    let refusal = strict.equal(&(quarter * Real::from(4)), &Real::pi()).unwrap_err();
    assert_eq!(refusal.kind(), DiagnosticKind::Limit);
}

#[test]
fn a_spent_budget_still_allows_easy_proofs() {
    let (_, k) = lenient();
    k.set_budget(0);
    assert!(k.equal(&(deferred(root(&k, 2)) * root(&k, 3)), &root(&k, 6)).unwrap());
    assert_eq!(k.assumptions(), 0);
    let sum = sum_of_roots(&k, 16);
    let power = |exponent| k.power(&sum, exponent).unwrap();
    assert!(k.equal(&power(8), &(power(5) * power(3))).unwrap());
    assert_eq!(k.assumptions(), 1);
}

#[test]
fn a_difference_beyond_the_assumed_bits_is_still_found() {
    let (_, k) = lenient();
    let tiny = Real::parse_decimal("1e-9000").unwrap();
    assert!(k.sign(&(deferred(root(&k, 2)) + tiny - root(&k, 2))).unwrap().is_positive());
}

#[test]
fn a_chain_of_a_million_nodes_is_built_read_and_dropped() {
    let k = Kernel::for_tests();
    let step = root(&k, 2);
    let sum = (0..1_000_000).fold(Real::pi(), |sum, _| sum + &step);
    assert_eq!(k.fixed(&sum, 6).unwrap(), "1414216.703966");
}

#[test]
fn numbers_past_the_limits_are_refused() {
    let k = Kernel::for_tests();
    for start in [Real::from(3), Real::ratio(1, 3), root(&k, 2) + Real::ONE] {
        let tower = (0..80).fold(start.clone(), |x, _| x.square());
        assert_eq!(k.significant(&tower, 5).unwrap_err().kind(), DiagnosticKind::Limit);
        assert_eq!(k.power(&start, 1 << 40).unwrap_err().kind(), DiagnosticKind::Limit);
    }
    for text in ["1e10001", "1e99999999999999999999999", &"7".repeat(10_001)] {
        assert_eq!(Real::parse_decimal(text).unwrap_err().kind(), DiagnosticKind::Limit);
    }
}
