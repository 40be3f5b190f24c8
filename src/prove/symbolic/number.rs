//! Numbers as formulas: sums of products of square roots, with rational functions for coefficients.
//!
//! A quotient is cleared of roots by conjugates while that is cheap, which keeps it in one
//! canonical form. A divisor with many roots stays below the line, since a test for zero needs only
//! what is above.

use std::ops::Neg;
use std::rc::Rc;

use dashu_int::{IBig, UBig};

use super::root::Generator;
use super::sign::Signs;
use super::{Halt, Step};
use crate::number::Kernel;
use crate::polynomial::{Fraction, Residue, Ring};

/// A divisor with more generators than this is not cleared.
const MOST_CLEARED: u32 = 3;

/// A product of generators, as the set of their indices.
pub type Mask = u64;

/// Nonzero coefficients, by rising mask.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Form(pub Rc<[(Mask, Fraction)]>);

#[derive(Clone, Debug, Default)]
pub struct Number {
    pub above: Form,
    /// Factors of the denominator. Each is [primitive](Field::primitive_form), and not zero.
    pub below: Vec<Form>,
}

/// The numbers of one path, with what is known of their signs.
pub struct Field<'m> {
    pub ring: Ring<'m>,
    /// For the values of formulas at a point.
    pub kernel: &'m Kernel,
    pub generators: Vec<Generator>,
    pub signs: Signs<'m>,
    /// If present, the terms of the latest sum of products that came to zero.
    pub last_identity: Option<Vec<[Number; 2]>>,
}

impl Form {
    pub fn term(mask: Mask, coefficient: Fraction) -> Form {
        if coefficient.is_zero() { Form::default() } else { Form([(mask, coefficient)].into()) }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The generators that appear.
    pub fn support(&self) -> Mask {
        self.0.iter().fold(0, |all, (mask, _)| all | mask)
    }

    pub fn as_fraction(&self) -> Option<Fraction> {
        match &*self.0 {
            [] => Some(Fraction::zero()),
            [(0, only)] => Some(only.clone()),
            _ => None,
        }
    }

    pub fn scaled(&self, factor: &Fraction) -> Form {
        let terms = self.0.iter().filter(|_| !factor.is_zero());
        Form(terms.map(|(mask, it)| (*mask, it * factor)).collect())
    }

    /// `a`, `b` and the index of `g`, where this is `a + b·g` for its youngest generator.
    pub fn split(&self) -> Option<(Form, Form, usize)> {
        let top = self.support().checked_ilog2()?;
        let (a, b) = self.0.split_at(self.0.partition_point(|(mask, _)| mask >> top == 0));
        let b = b.iter().map(|(mask, it)| (mask ^ 1 << top, it.clone())).collect();
        Some((Form(a.into()), Form(b), top as usize))
    }

    fn conjugate(&self, generator: usize) -> Form {
        let term = |(mask, it): &(Mask, Fraction)| {
            (*mask, if mask >> generator & 1 == 1 { -it } else { it.clone() })
        };
        Form(self.0.iter().map(term).collect())
    }
}

impl From<Fraction> for Form {
    fn from(fraction: Fraction) -> Form {
        Form::term(0, fraction)
    }
}

impl<T: Into<Form>> From<T> for Number {
    fn from(above: T) -> Number {
        Number { above: above.into(), below: Vec::new() }
    }
}

impl Number {
    pub fn integer(value: i64) -> Number {
        Fraction::integer(value).into()
    }

    pub fn ratio(above: i64, below: u64) -> Number {
        Fraction::rational(above.into(), below.into()).into()
    }

    pub fn as_fraction(&self) -> Option<Fraction> {
        self.above.as_fraction().filter(|_| self.below.is_empty())
    }

    pub fn as_rational(&self) -> Option<(IBig, UBig)> {
        self.as_fraction()?.as_rational()
    }

    pub fn scaled(&self, factor: &Fraction) -> Number {
        Number { above: self.above.scaled(factor), below: self.below.clone() }
    }

    pub fn times(&self, above: i64, below: u64) -> Number {
        self.scaled(&Fraction::rational(above.into(), below.into()))
    }
}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        self.times(-1, 1)
    }
}

/// Adds the terms of `coefficient · a · b` to `terms`, with each generator's square replaced.
fn expand<'r, C: Clone + 'r>(
    [a, b]: [Mask; 2],
    coefficient: C,
    radicand: &impl Fn(usize) -> &'r [(Mask, C)],
    times: &impl Fn(&C, &C) -> C,
    terms: &mut Vec<(Mask, C)>,
) -> Step<()> {
    /// More terms than this in one product would never be summed in time.
    const MOST_TERMS: usize = 1 << 20;
    let mut open = vec![(a ^ b, a & b, coefficient, Vec::new())];
    // Each entry is a product of distinct generators, times squares that are still to be replaced.
    while let Some((single, squared, coefficient, mut later)) = open.pop() {
        let Some(top) = squared.checked_ilog2() else {
            match later.pop() {
                Some(squared) => open.push((single, squared, coefficient, later)),
                None => terms.push((single, coefficient)),
            }
            continue;
        };
        if terms.len() + open.len() > MOST_TERMS {
            return Err(Halt::Spent);
        }
        let rest = squared ^ 1 << top;
        for (mask, factor) in radicand(top as usize) {
            let (again, mut later) = (single & mask, later.clone());
            later.extend((rest & again != 0).then_some(rest & again));
            open.push((single ^ mask, rest | again, times(&coefficient, factor), later));
        }
    }
    Ok(())
}

impl Field<'_> {
    /// The terms of a sum of products, gathered by mask and not yet added.
    fn gather(&mut self, products: &[[&Form; 2]]) -> Step<Vec<(Mask, Fraction)>> {
        let mut terms = Vec::new();
        for [x, y] in products {
            for (a, c) in x.0.iter() {
                let before = terms.len();
                for (b, d) in y.0.iter() {
                    if a & b == 0 {
                        terms.push((a | b, c * d));
                    } else {
                        let radicand = |index: usize| &*self.generators[index].radicand.0;
                        expand([*a, *b], c * d, &radicand, &|x, y| x * y, &mut terms)?;
                    }
                }
                self.ring.work().spend(3 * (terms.len() - before) as u64)?;
            }
        }
        terms.iter().try_for_each(|(_, it)| self.ring.admit(it))?;
        terms.sort_by_key(|(mask, _)| *mask);
        Ok(terms)
    }

    pub(super) fn combine_forms(&mut self, products: &[[&Form; 2]]) -> Step<Form> {
        let mut sums = Vec::new();
        for alike in self.gather(products)?.chunk_by(|a, b| a.0 == b.0) {
            let sum = match alike {
                [(_, only)] => only.clone(),
                _ => self.ring.sum(&alike.iter().map(|(_, it)| it.clone()).collect::<Vec<_>>())?,
            };
            sums.extend((!sum.is_zero()).then_some((alike[0].0, sum)));
        }
        Ok(Form(sums.into()))
    }

    /// Brings products over one denominator: gives the forms to multiply, and that denominator.
    fn over_one_line(&mut self, products: &[[&Number; 2]]) -> Step<(Vec<[Form; 2]>, Vec<Form>)> {
        let without = |all: &[Form], these: &[Form]| {
            let mut rest = all.to_vec();
            for form in these {
                if let Some(index) = rest.iter().position(|it| it == form) {
                    rest.remove(index);
                }
            }
            rest
        };
        let own = |[x, y]: &[&Number; 2]| [&x.below[..], &y.below[..]].concat();
        let mut below = Vec::new();
        for product in products {
            let more = without(&own(product), &below);
            below.extend(more);
        }
        let mut forms = Vec::new();
        for product @ [x, y] in products {
            let mut widened = x.above.clone();
            for factor in without(&below, &own(product)) {
                widened = self.combine_forms(&[[&widened, &factor]])?;
            }
            forms.push([widened, y.above.clone()]);
        }
        Ok((forms, below))
    }

    /// A sum of products.
    pub fn combine(&mut self, products: &[[&Number; 2]]) -> Step<Number> {
        let (forms, below) = self.over_one_line(products)?;
        let above =
            self.combine_forms(&forms.iter().map(|it| it.each_ref()).collect::<Vec<_>>())?;
        let below = if above.is_empty() { Vec::new() } else { below };
        Ok(Number { above, below })
    }

    /// Whether a sum of products is zero. It may then be so everywhere, or else almost nowhere.
    pub fn vanishes(&mut self, products: &[[&Number; 2]]) -> Step<bool> {
        let (forms, _) = self.over_one_line(products)?;
        let forms: Vec<_> = forms.iter().map(|it| it.each_ref()).collect();
        let support = forms.iter().flatten().fold(0, |all, it| all | it.support());
        let mut is_zero = true;
        if self.are_independent(support) {
            for alike in self.gather(&forms)?.chunk_by(|a, b| a.0 == b.0) {
                let terms: Vec<Fraction> = alike.iter().map(|(_, it)| it.clone()).collect();
                is_zero = is_zero && self.ring.sum_is_zero(&terms)?;
            }
        } else {
            let sum = self.combine_forms(&forms)?;
            is_zero = self.is_zero(&sum.into())?;
        }
        if let Some(identity) = self.last_identity.as_mut().filter(|_| is_zero) {
            *identity = products.iter().map(|it| it.map(Number::clone)).collect();
        }
        Ok(is_zero)
    }

    pub fn equal(&mut self, x: &Number, y: &Number) -> Step<bool> {
        self.vanishes(&[[x, &Number::integer(1)], [y, &Number::integer(-1)]])
    }

    /// A form with terms can still be zero, if some root was not seen to be one already known.
    pub fn is_zero(&mut self, x: &Number) -> Step<bool> {
        let form = &x.above;
        if form.0.len() < 2
            || self.are_independent(form.support())
            || self.has_nonzero_norm(form)?
        {
            return Ok(form.is_empty());
        }
        Ok(self.sign_of_form(form)?.is_zero())
    }

    fn are_independent(&self, support: Mask) -> bool {
        let mut used =
            self.generators.iter().enumerate().filter(|(index, _)| support >> index & 1 == 1);
        used.all(|(_, generator)| generator.is_independent)
    }

    /// Whether a product of the form's conjugates is in independent generators alone, and has a
    /// coefficient that is nonzero modulo a prime, at one point. Then the form vanishes on no region.
    fn has_nonzero_norm(&mut self, form: &Form) -> Step<bool> {
        let residues = |form: &Form| -> Option<Vec<(Mask, Residue)>> {
            form.0.iter().map(|(mask, it)| Some((*mask, self.ring.residue(it)?))).collect()
        };
        let radicands: Option<Vec<_>> =
            self.generators.iter().map(|it| residues(&it.radicand)).collect();
        let (Some(radicands), Some(mut norm)) = (radicands, residues(form)) else {
            return Ok(false);
        };
        // A term may be missing only because its residue is zero. The norm over its generator is the
        // square of the rest, which is nonzero if the radicands are.
        let is_nonzero = |index: usize| radicands[index].iter().all(|it| it.1 != Residue::ZERO);
        let may_stop = (0..radicands.len()).all(is_nonzero);
        while let support @ 1.. = norm.iter().fold(0, |all, (mask, _)| all | mask)
            && !(may_stop && self.are_independent(support))
        {
            let top = support.ilog2();
            let mut terms = Vec::new();
            for &(a, c) in &norm {
                let before = terms.len();
                for &(b, d) in norm.iter().filter(|(b, _)| (a ^ b) >> top == 0) {
                    let product = if a >> top == 1 { -(c * d) } else { c * d };
                    expand(
                        [a, b],
                        product,
                        &|index| &radicands[index][..],
                        &|x, y| *x * *y,
                        &mut terms,
                    )?;
                }
                self.ring.work().spend((terms.len() - before) as u64)?;
            }
            terms.sort_by_key(|(mask, _)| *mask);
            let sum = |alike: &[(Mask, Residue)]| {
                (alike[0].0, alike.iter().fold(Residue::ZERO, |sum, it| sum + it.1))
            };
            norm = terms
                .chunk_by(|a, b| a.0 == b.0)
                .map(sum)
                .filter(|it| it.1 != Residue::ZERO)
                .collect();
        }
        Ok(!norm.is_empty())
    }

    pub fn add(&mut self, x: &Number, y: &Number) -> Step<Number> {
        let one = Number::integer(1);
        self.combine(&[[x, &one], [y, &one]])
    }

    pub fn subtract(&mut self, x: &Number, y: &Number) -> Step<Number> {
        self.add(x, &-y)
    }

    pub fn multiply(&mut self, x: &Number, y: &Number) -> Step<Number> {
        self.combine(&[[x, y]])
    }

    pub fn power(&mut self, x: &Number, exponent: u64) -> Step<Number> {
        let mut result = Number::integer(1);
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            result = self.multiply(&result, &result)?;
            if exponent >> bit & 1 == 1 {
                result = self.multiply(&result, x)?;
            }
        }
        Ok(result)
    }

    /// `a² − b²g²`, for `a + b·g`.
    pub(super) fn norm(&mut self, a: &Form, b: &Form, generator: usize) -> Step<Form> {
        let b_squared = self.combine_forms(&[[b, b]])?;
        let radicand = self.generators[generator].radicand.scaled(&Fraction::integer(-1));
        self.combine_forms(&[[a, a], [&b_squared, &radicand]])
    }

    /// A term, and a form whose coefficients are coprime polynomials, whose product this is. The
    /// first of those coefficients is not negated.
    pub(super) fn primitive_form(&self, form: &Form) -> (Form, Form) {
        let coefficients: Vec<Fraction> =
            form.0.iter().map(|(_, it)| self.ring.refined(it)).collect();
        let common = self.ring.common_factor(&coefficients);
        let common = if coefficients[0].is_negated() { -&common } else { common };
        let shared = form.0.iter().fold(Mask::MAX, |all, (mask, _)| all & mask);
        let rest =
            form.0.iter().zip(&coefficients).map(|((mask, _), it)| (mask ^ shared, it / &common));
        (Form::term(shared, common.clone()), Form(rest.collect()))
    }

    /// The divisor must not be zero.
    pub fn divide(&mut self, x: &Number, y: &Number) -> Step<Number> {
        let (mut quotient, mut divisor) = (x.clone(), y.above.clone());
        for factor in &y.below {
            match quotient.below.iter().position(|it| it == factor) {
                Some(index) => drop(quotient.below.remove(index)),
                None => quotient.above = self.combine_forms(&[[&quotient.above, factor]])?,
            }
        }
        // The conjugates are multiplied together first, as they are the smaller.
        let mut inverse = Form::from(Fraction::one());
        while !quotient.above.is_empty() && !divisor.is_empty() {
            if let Some(fraction) = divisor.as_fraction() {
                inverse = inverse.scaled(&fraction.pow(-1));
                quotient.above = self.combine_forms(&[[&quotient.above, &inverse]])?;
                return Ok(quotient);
            }
            let (term, rest) = self.primitive_form(&divisor);
            if let (scale, same) = self.primitive_form(&quotient.above)
                && rest.0.len() > 1
                && same == rest
            {
                (quotient.above, divisor) = (scale, term);
            } else if self.with_radicands(rest.support()).count_ones() > MOST_CLEARED
                && rest.0.len() > 1
            {
                quotient.below.push(rest);
                divisor = term;
            } else if let Some((a, b, top)) = divisor.split() {
                let norm = self.norm(&a, &b, top)?;
                if self.is_zero(&norm.clone().into())? {
                    // Then b·g is a, as it is not −a.
                    divisor = a.scaled(&Fraction::integer(2));
                } else {
                    inverse = self.combine_forms(&[[&inverse, &divisor.conjugate(top)]])?;
                    divisor = norm;
                }
            }
        }
        if divisor.is_empty() { Err(Halt::Breaks) } else { Ok(Number::default()) }
    }

    /// Whether no variable is in the form, or under any of its roots.
    pub(super) fn is_constant(&self, form: &Form) -> bool {
        let used = self.with_radicands(form.support());
        let generators =
            self.generators.iter().enumerate().filter(|(index, _)| used >> index & 1 == 1);
        let mut terms =
            generators.map(|it| &it.1.radicand).chain([form]).flat_map(|it| it.0.iter());
        terms.all(|(_, coefficient)| coefficient.as_rational().is_some())
    }

    /// These generators, and those under their roots.
    fn with_radicands(&self, support: Mask) -> Mask {
        let all = self.generators.iter().enumerate().rev();
        all.fold(
            support,
            |all, (index, it)| {
                if all >> index & 1 == 1 { all | it.radicand.support() } else { all }
            },
        )
    }
}
