use super::Polynomial;
use crate::number::{Kernel, Real};

fn integers(coefficients: &[i64]) -> Polynomial {
    Polynomial::new(coefficients.iter().map(|&c| c.into()).collect())
}

fn product(k: &Kernel, factors: &[Polynomial]) -> Polynomial {
    k.algebra(|a| factors.iter().try_fold(integers(&[1]), |p, factor| a.product(&p, factor)))
        .unwrap()
}

/// In ascending order.
fn roots(k: &Kernel, p: &Polynomial) -> Vec<Real> {
    let mut roots = k.algebra(|algebra| algebra.real_roots(p)).unwrap();
    roots.sort_by(|x, y| k.compare(x, y).unwrap());
    roots
}

fn shown(k: &Kernel, x: &Real) -> String {
    k.closed_form(x).unwrap().unwrap_or_else(|| k.significant(x, 12).unwrap())
}

fn shown_roots(k: &Kernel, p: &Polynomial) -> Vec<String> {
    roots(k, p).iter().map(|root| shown(k, root)).collect()
}

#[test]
fn repeated_roots_come_once_and_simple_ones_in_square_roots() {
    let k = Kernel::for_tests();
    let (golden, cube, third) =
        (integers(&[-1, -1, 1]), integers(&[-2, 0, 0, 1]), integers(&[-1, 3]));
    let p = product(
        &k,
        &[golden, cube.clone(), cube, third.clone(), third.clone(), third, integers(&[1, 0, 1])],
    );
    assert_eq!(shown_roots(&k, &p), ["(1-sqrt(5))/2", "1/3", "1.25992104989", "(1+sqrt(5))/2"]);
}

#[test]
fn a_biquadratic_is_solved_in_square_roots() {
    let k = Kernel::for_tests();
    assert_eq!(shown_roots(&k, &integers(&[1, 0, -10, 0, 1]))[3], "sqrt(2)+sqrt(3)");
    assert_eq!(shown_roots(&k, &integers(&[0, 0, 0, -4, 0, 1])), ["-2", "0", "2"]);
}

#[test]
fn wilkinsons_polynomial_has_its_twenty_roots() {
    let k = Kernel::for_tests();
    let factors: Vec<_> = (1..=20).chain([31]).map(|n| integers(&[-n, 1])).collect();
    let expected: Vec<_> = (1..=20).chain([31]).map(|n| n.to_string()).collect();
    assert_eq!(shown_roots(&k, &product(&k, &factors)), expected);
}

#[test]
fn a_near_tangency_is_two_roots_or_none() {
    let k = Kernel::for_tests();
    let touching = product(&k, &[integers(&[-1, 1]), integers(&[-1, 1]), integers(&[5, 1, 0, 1])]);
    let tiny = Polynomial::constant(Real::parse_decimal("1e-200").unwrap());
    assert_eq!(roots(&k, &(&touching + &tiny)).len(), 1);
    assert_eq!(roots(&k, &touching).len(), 2);
    assert_eq!(roots(&k, &(&touching - &tiny)).len(), 3);
}

#[test]
fn identities_among_roots_are_proved() {
    let k = Kernel::for_tests();
    let cube_root = |n: i64| roots(&k, &integers(&[-n, 0, 0, 1])).remove(0);
    let (two, three) = (cube_root(2), cube_root(3));
    assert_eq!(k.significant(&two, 40).unwrap(), "1.259921049894873164767210607278228350570");
    assert_eq!(shown(&k, &(two.square() * &two)), "2");
    assert!(k.equal(&(&two * &three), &cube_root(6)).unwrap());
    assert!(k.equal(&two, &cube_root(2)).unwrap());
    assert!(k.equal(&k.sqrt(&cube_root(4)).unwrap(), &two).unwrap());
    assert!(
        !k.equal(&(&two * &three), &(cube_root(6) + Real::parse_decimal("1e-2000").unwrap()))
            .unwrap()
    );
    // Viète: the three roots of t³ − 3t + 1 have the sum 0.
    let three_roots = roots(&k, &integers(&[1, -3, 0, 1]));
    assert!(k.is_zero(&(&three_roots[0] + &three_roots[1] + &three_roots[2])).unwrap());
}

#[test]
fn pi_is_a_variable() {
    let k = Kernel::for_tests();
    let (pi, one) = (Real::pi, || Real::ONE);
    let radius = one() / (pi() + pi());
    assert_eq!(shown(&k, &radius), "1/(2*pi)");
    assert_eq!(shown(&k, &(k.sqrt(&(&radius * (&radius + Real::ZERO))).unwrap() * pi())), "1/2");
    assert_eq!(shown(&k, &k.sqrt(&((one() - pi()) * (one() - pi()))).unwrap()), "-1+pi");
    assert_eq!(shown(&k, &(pi() / (pi() + one()))), "pi/(1+pi)");
    let side = k.sqrt(&pi()).unwrap();
    assert_eq!(shown(&k, &-&side), "-sqrt(pi)");
    assert!(k.equal(&((&side + one()) * (&side - one())), &(pi() - one())).unwrap());
    assert!(!k.equal(&pi(), &Real::ratio(355, 113)).unwrap());
}

#[test]
fn a_double_root_is_found_whatever_the_coefficients_hold() {
    let k = Kernel::for_tests();
    let cube_root = roots(&k, &integers(&[-2, 0, 0, 1])).remove(0);
    for place in [k.sqrt(&7.into()).unwrap(), Real::pi(), cube_root] {
        let factor = Polynomial::vanishing_at(&place);
        let found = roots(&k, &product(&k, &[factor.clone(), factor, integers(&[5, 1, 0, 1])]));
        assert_eq!(found.len(), 2);
        assert!(k.equal(&found[1], &place).unwrap());
    }
}
