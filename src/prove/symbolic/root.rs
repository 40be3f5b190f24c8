//! Square roots. Each is looked for among those that are known before it becomes a generator.

use std::collections::BTreeSet;

use dashu_base::{SquareRootRem, UnsignedAbs};
use dashu_int::UBig;

use super::number::{Field, Form, Mask, Number};
use super::{Halt, Step};
use crate::number::Sign;
use crate::polynomial::{Atom, Fraction};

/// Whole numbers are divided by every number below this. What is left is prime if it is less than
/// the square of that.
const TRIAL_DIVISORS: u32 = 1000;
/// A radicand with more terms than this is not searched for a root.
const MOST_SEARCHED: usize = 16;

/// The positive square root of a form in older generators, which is positive on this path.
pub struct Generator {
    pub radicand: Form,
    /// The primes of its coefficient, if it is a fraction.
    primes: Vec<UBig>,
    /// Whether it is proved that no product of it with other such generators is a rational function.
    pub is_independent: bool,
}

/// What a product of square-free fractions is made of, as far as being a square goes.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Factor {
    MinusOne,
    Prime(UBig),
    Atom(Atom),
}

impl Field<'_> {
    /// The positive root of a number that is not negative.
    pub fn sqrt(&mut self, x: &Number) -> Step<Number> {
        let root = self.root_of_either_sign(x)?;
        self.abs(&root)
    }

    /// A number whose square is `x`, which is not negative. No sign is asked.
    pub fn root_of_either_sign(&mut self, x: &Number) -> Step<Number> {
        if self.is_zero(x)? {
            return Ok(Number::default());
        }
        // √(n/d) is √(n·d)/d, and equal factors of d pair off.
        let (mut radicand, mut below, mut unpaired) =
            (x.above.clone(), Vec::new(), Vec::<&Form>::new());
        for factor in &x.below {
            match unpaired.iter().position(|it| *it == factor) {
                Some(index) => drop(unpaired.remove(index)),
                None => {
                    unpaired.push(factor);
                    below.push(factor.clone());
                }
            }
        }
        for factor in unpaired {
            radicand = self.combine_forms(&[[&radicand, factor]])?;
        }
        Ok(Number { above: self.root_of_form(&radicand)?, below })
    }

    fn root_of_form(&mut self, x: &Form) -> Step<Form> {
        let found = match self.known_radicand(x) {
            None => self.square_part(x)?,
            known => known,
        };
        if let Some((fraction, rest)) = found {
            let root = self.root_of_fraction(&fraction)?;
            return self.combine_forms(&[[&root, &rest]]);
        }
        for index in 0..self.generators.len() {
            let nested = self.generators[index].radicand.clone();
            if nested.support() != 0 && x.support() >> index == 0 && x.0.len() <= MOST_SEARCHED {
                let product = self.combine_forms(&[[x, &nested]])?;
                if let Some((fraction, rest)) = self.square_part(&product)? {
                    let root = self.root_of_fraction(&fraction)?;
                    let above = self.combine_forms(&[[&root, &rest]])?;
                    let quotient = self
                        .divide(&above.into(), &Form::term(1 << index, Fraction::one()).into())?;
                    if quotient.below.is_empty() {
                        return Ok(quotient.above);
                    }
                }
            }
        }
        let coefficients: Vec<_> = x.0.iter().map(|(_, it)| it.clone()).collect();
        let (root, _, _) = self.split_square(&self.ring.common_factor(&coefficients));
        let generator = self.add_generator(x.scaled(&root.pow(-2)), Vec::new(), false)?;
        Ok(Form::term(generator, root))
    }

    /// A fraction `q` and a nested generator `g` with `x = q·g²`, if there are such.
    fn known_radicand(&self, x: &Form) -> Option<(Fraction, Form)> {
        let masks = |form: &Form| form.0.iter().map(|(mask, _)| *mask).collect::<Vec<_>>();
        let nested = self.generators.iter().enumerate().filter(|it| it.1.radicand.support() != 0);
        nested.filter(|(_, g)| masks(&g.radicand) == masks(x)).find_map(|(index, g)| {
            let [(mine, rest), (its, same)] = [x, &g.radicand].map(|it| self.primitive_form(it));
            (rest == same)
                .then(|| (&mine.0[0].1 / &its.0[0].1, Form::term(1 << index, Fraction::one())))
        })
    }

    /// A fraction `q` and a form `y` with `x = q·y²`, if they are found.
    ///
    /// If `x = a + b·g` has the norm `n²`, and `(a ± n)/2 = q·u²`, then `y = u + b·g/2qu`. Squaring
    /// that gives `x` back identically, so whatever is found is right.
    fn square_part(&mut self, x: &Form) -> Step<Option<(Fraction, Form)>> {
        let Some((a, b, top)) = x.split() else {
            return Ok(x
                .as_fraction()
                .filter(|it| !it.is_zero())
                .map(|it| (it, Fraction::one().into())));
        };
        if a.is_empty() || x.0.len() > MOST_SEARCHED {
            return Ok(None);
        }
        let norm = self.norm(&a, &b, top)?;
        let Some((fraction, rest)) = self.square_part(&norm)? else { return Ok(None) };
        let Some(root) = self.known_root(&fraction, top)? else { return Ok(None) };
        let half = Fraction::rational(1.into(), 2_u8.into());
        for share in [half.clone(), -&half] {
            let middle =
                self.combine_forms(&[[&a, &half.clone().into()], [&root.scaled(&share), &rest]])?;
            if let Some((q, u)) = self.square_part(&middle)?
                && !self.is_zero(&u.clone().into())?
            {
                let v = self.divide(&b.scaled(&(&half / &q)).into(), &u.clone().into())?;
                if v.below.is_empty() {
                    let (one, generator) =
                        (Fraction::one().into(), Form::term(1 << top, Fraction::one()));
                    return Ok(Some((
                        q,
                        self.combine_forms(&[[&u, &one], [&v.above, &generator]])?,
                    )));
                }
            }
        }
        Ok(None)
    }

    fn root_of_fraction(&mut self, x: &Fraction) -> Step<Form> {
        if let Some(root) = self.known_root(x, self.generators.len())? {
            return Ok(root);
        }
        let (root, rest, primes) = self.split_square(x);
        let is_independent = primes.iter().all(|it| *it < UBig::from(TRIAL_DIVISORS).pow(2));
        Ok(Form::term(self.add_generator(rest.into(), primes, is_independent)?, root))
    }

    /// A root of `x` in the first `count` generators, by elimination modulo 2.
    fn known_root(&mut self, x: &Fraction, count: usize) -> Step<Option<Form>> {
        let (_, rest, primes) = self.split_square(x);
        let mut rows: Vec<(BTreeSet<Factor>, Mask)> = Vec::new();
        let reduced =
            |rows: &[(BTreeSet<Factor>, Mask)], mut row: BTreeSet<Factor>, mut mask: Mask| {
                for (earlier, its_mask) in rows {
                    if earlier.last().is_some_and(|pivot| row.contains(pivot)) {
                        (row, mask) = (&row ^ earlier, mask ^ its_mask);
                    }
                }
                (row, mask)
            };
        for (index, generator) in self.generators[..count].iter().enumerate() {
            if let Some(radicand) = generator.radicand.as_fraction() {
                rows.push(reduced(&rows, self.factors(&radicand, &generator.primes), 1 << index));
            }
        }
        self.ring.work().spend(8 * (1 + count * count) as u64)?;
        let (left, mask) = reduced(&rows, self.factors(&rest, &primes), 0);
        if !left.is_empty() {
            return Ok(None);
        }
        let used = self.generators.iter().enumerate().filter(|(index, _)| mask >> index & 1 == 1);
        let square = used
            .filter_map(|(_, it)| it.radicand.as_fraction())
            .fold(x.clone(), |square, it| &square / &it);
        let (root, rest, _) = self.split_square(&square);
        Ok((rest == Fraction::one()).then(|| Form::term(mask, root)))
    }

    fn factors(&self, square_free: &Fraction, primes: &[UBig]) -> BTreeSet<Factor> {
        let refined = self.ring.refined(square_free);
        let atoms = refined.factors().iter().map(|&(atom, _)| Factor::Atom(atom));
        let sign = refined.is_negated().then_some(Factor::MinusOne);
        atoms.chain(primes.iter().cloned().map(Factor::Prime)).chain(sign).collect()
    }

    /// `s` and a square-free polynomial `r` with `x = s²·r`, and the factors of `r`'s coefficient.
    fn split_square(&self, x: &Fraction) -> (Fraction, Fraction, Vec<UBig>) {
        let x = self.ring.refined(x);
        let (above, below) = x.coefficient();
        let (mut left, mut whole, mut primes) =
            (above.unsigned_abs() * &below, UBig::ONE, Vec::new());
        let mut is_square = left.sqrt_rem().1.is_zero();
        for divisor in 2..TRIAL_DIVISORS {
            if is_square || left < UBig::from(divisor * divisor) {
                break;
            }
            let mut count = 0;
            while &left % divisor == 0 {
                (left, count) = (left / divisor, count + 1);
            }
            if count > 0 {
                whole *= UBig::from(divisor).pow(count / 2);
                primes.extend((count % 2 == 1).then(|| divisor.into()));
                is_square = left.sqrt_rem().1.is_zero();
            }
        }
        if is_square {
            whole *= left.sqrt_rem().0;
        } else {
            primes.push(left);
        }
        let halve = |root: Fraction, &(atom, exponent): &(Atom, i32)| {
            &root * &Fraction::of_atom(atom).pow(exponent.div_euclid(2))
        };
        let root = x.factors().iter().fold(Fraction::rational(whole.into(), below), halve);
        let rest = &x / &root.pow(2);
        (root, rest, primes)
    }

    fn add_generator(
        &mut self,
        radicand: Form,
        primes: Vec<UBig>,
        is_independent: bool,
    ) -> Step<Mask> {
        let index = self.generators.len();
        if index == Mask::BITS as usize {
            return Err(Halt::Unsupported("more than 64 different square roots"));
        }
        self.learn(&radicand.clone().into(), Sign::Positive)?;
        self.generators.push(Generator { radicand, primes, is_independent });
        Ok(1 << index)
    }
}
