//! The sign of a form throughout a convex region, from its sign at one point.
//!
//! A form is continuous, and can be zero only where the product of its conjugates is. Suppose that
//! each factor of that product, and of the form's denominators, is linear or never changes sign,
//! and that the roots are real everywhere. The linear factors cut space into convex cells. The others
//! vanish on sets too thin to divide a cell. So in each cell the form has one sign.

use super::Step;
use super::number::{Field, Form};
use super::position::Sample;
use crate::number::{Real, Sign};
use crate::polynomial::{Atom, Fraction, VARIABLES};

/// The most walls of a cell, and the tries at finding a point inside it.
const MOST_WALLS: usize = 4;
const TRIES: usize = 24;

impl Field<'_> {
    pub(super) fn sign_by_region(&mut self, form: &Form) -> Step<Option<Sign>> {
        let Some(walls) = self.walls(form)? else { return Ok(None) };
        let mut sides = Vec::new();
        for wall in walls.into_iter().map(Fraction::of_atom) {
            sides.push((self.sign(&wall.clone().into())?.is_negative(), wall));
        }
        let own = self.signs.sample.take();
        let sign = self.sign_inside(form, &sides);
        self.signs.sample = own;
        sign
    }

    /// The linear factors, if the argument applies.
    fn walls(&mut self, form: &Form) -> Step<Option<Vec<Atom>>> {
        if self.is_constant(form) {
            return Ok(Some(Vec::new()));
        }
        if !self.are_always_real(form.support())? {
            return Ok(None);
        }
        let mut norm = form.clone();
        while let Some((a, b, top)) = norm.split() {
            norm = self.norm(&a, &b, top)?;
        }
        let Some(norm) = norm.as_fraction().filter(|it| !it.is_zero()) else { return Ok(None) };
        let mut atoms: Vec<Atom> =
            self.ring.refined(&norm).factors().iter().map(|it| it.0).collect();
        for (_, coefficient) in form.0.iter() {
            atoms.extend(
                self.ring
                    .refined(coefficient)
                    .factors()
                    .iter()
                    .filter(|it| it.1 < 0)
                    .map(|it| it.0),
            );
        }
        let mut walls = Vec::new();
        for atom in atoms {
            if self.fixed_sign(atom, 1)?.is_none() {
                if self.ring.polynomial(atom).degree() > 1 || walls.len() == MOST_WALLS {
                    return Ok(None);
                }
                walls.push(atom);
            }
        }
        Ok(Some(walls))
    }

    /// `sides` says of each wall whether it is negative in the cell.
    fn sign_inside(&mut self, form: &Form, sides: &[(bool, Fraction)]) -> Step<Option<Sign>> {
        let mut random = fastrand::Rng::with_seed(0);
        'tries: for _ in 0..TRIES {
            let value = |variable: usize| {
                let is_its_wall = |wall: &&(bool, Fraction)| wall.1 == self.ring.variable(variable);
                let is_negative = match sides.iter().find(is_its_wall) {
                    Some(&(is_negative, _)) => is_negative,
                    None => self.signs.positive >> variable & 1 == 0 && random.bool(),
                };
                Some(Real::ratio(random.i64(1..40) * if is_negative { -1 } else { 1 }, 13))
            };
            let values: [_; VARIABLES] = std::array::from_fn(value);
            self.signs.sample = Some(Sample { kernel: self.kernel, points: Vec::new(), values });
            for (is_negative, wall) in sides {
                if self.sign_in_sample(wall)? != Some(*is_negative) {
                    continue 'tries;
                }
            }
            if let Some(value) = self.in_sample(&form.clone().into())?
                && let Some(sign) = self.kernel.separate(&value, 128)?.filter(|it| !it.is_zero())
            {
                return Ok(Some(sign));
            }
        }
        Ok(None)
    }
}
