use dashu_base::Gcd;
use dashu_int::{IBig, UBig};
use fastrand::Rng;

use super::dense;
use super::form::Form;
use super::generator::Generator;
use super::{Exact, rational_root};
use crate::number::work::Work;

/// Leaves of up to `bits` bits, many of them zero or as large as they can be.
fn form(field: &[std::rc::Rc<Generator>], bits: usize, random: &mut Rng) -> Form {
    match field.split_last() {
        _ if random.u8(..8) == 0 => Form::ZERO,
        Some((g, below)) => Form::surd(form(below, bits, random), form(below, bits, random), g),
        None => {
            let bytes: Vec<u8> = (0..=bits / 8).map(|_| random.u8(..)).collect();
            let most = (UBig::ONE << bits) - UBig::ONE;
            let size = if random.bool() { most } else { UBig::from_le_bytes(&bytes) & most };
            Form::Integer(IBig::from(size) * if random.bool() { 1 } else { -1 })
        }
    }
}

#[test]
fn a_dense_product_is_the_plain_one_at_every_width() {
    let (mut random, mut compared) = (Rng::with_seed(25), 0);
    let mut work = Work::brief(u64::MAX);
    for bits in 1..400 {
        let mut field = Vec::new();
        for _ in 0..bits % 6 {
            // Only the ring's laws are used here, so a radicand may be any form.
            let length =
                [random.usize(1..12), random.usize(58..66)][usize::from(random.u8(..6) == 0)];
            let radicand = form(&field, length, &mut random).plus(&Form::ONE);
            field.push(Generator::new(radicand).unwrap());
        }
        let x = form(&field, bits, &mut random);
        let y = form(&field[..random.usize(..=field.len())], random.usize(1..=bits), &mut random);
        // Its leaves, or their sums, just fit in a word or just fail to.
        let z = form(&field, random.usize(57..66), &mut random);
        for (x, y) in [(&x, &y), (&y, &x), (&x, &x), (&x, &z), (&z, &y)] {
            if let Some(product) = dense::in_field(x, y, &field, &mut work).unwrap() {
                assert!(product == x.product(y, &mut work, 0).unwrap(), "{bits} bits");
                compared += 1;
            }
        }
    }
    assert!(compared > 1700, "{compared}");
}

#[test]
fn the_content_of_a_form_is_the_plain_gcd_of_its_leaves() {
    fn plain(form: &Form, start: UBig) -> UBig {
        match form {
            Form::Integer(leaf) if leaf.is_zero() => start,
            Form::Integer(leaf) => leaf.gcd(start.as_ibig()),
            Form::Surd(surd) => plain(&surd.b, plain(&surd.a, start)),
        }
    }
    let mut random = Rng::with_seed(25);
    let field = [2, 3, 5].map(|it| Generator::new(Form::Integer(it.into())).unwrap());
    for bits in 1..600 {
        let mut factor = || UBig::from(3_u8).pow(random.usize(..2) * 45) << random.usize(..150);
        let (scale, start) = (factor(), if bits % 5 == 0 { UBig::ZERO } else { factor() });
        let x = form(&field, bits % 90 + 1, &mut random).scaled(scale.as_ibig());
        let common = x.gcd_with(start.clone());
        assert_eq!(common, plain(&x, start));
        let common = common.max(UBig::ONE);
        assert!(x.clone().divided(&common).scaled(common.as_ibig()) == x);
    }
}

#[test]
fn the_root_of_an_integer_is_found_though_radicands_hide_squares_or_share_primes() {
    let (mut random, mut work) = (Rng::with_seed(25), Work::brief(u64::MAX));
    let field = [2, 131 * 131 * 137, 139 * 139 * 139, 149 * 151 * 157, 157]
        .map(|it: i64| Generator::new(Form::Integer(it.into())).unwrap());
    for _ in 0..500 {
        let powers =
            [2, 131, 137, 139, 149, 151, 157].map(|prime| (IBig::from(prime), random.usize(..6)));
        let integer: IBig = powers.iter().map(|(prime, power)| prime.pow(*power)).product();
        let is_within = powers[1].1 % 2 == 0 && powers[4].1 % 2 == powers[5].1 % 2;
        let found = rational_root::root_within(&integer, &field, &mut work).unwrap();
        let square = found.map(|it| it.mul(&it, &mut work).unwrap());
        assert!(square == is_within.then(|| Exact::integer(integer)), "{powers:?}");
    }
}
