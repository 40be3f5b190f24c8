//! The square roots that a tower is built from.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::Exact;
use super::form::Form;
use crate::number::ball::Ball;
use crate::number::interval::Interval;
use crate::number::work::{Stop, Try};

/// The most generators that one generator may rest on. A dense form in a quarter as many is
/// already beyond any budget; the bound keeps the recursion on sparse ones shallow.
const MOST_SUPPORT: usize = 100;

/// The positive square root of a positive form.
pub struct Generator {
    /// Younger generators have higher levels; integers have level 0.
    pub level: u64,
    pub radicand: Form,
    /// The generators that the radicand depends on, directly or not, oldest first.
    pub support: Vec<Rc<Generator>>,
    pub interval: Interval,
    /// Its factor in the [bound](Form::bound) of a form.
    pub weight: f64,
    /// The best ball so far, and the precision at which it was computed.
    pub ball: RefCell<Option<(Ball, u32)>>,
    /// Its value in older generators, once it has turned out to have one.
    pub relation: OnceCell<Exact>,
}

impl Generator {
    pub fn new(radicand: Form) -> Try<Rc<Generator>> {
        // Only the order of levels matters. Drawing them from one counter keeps that order
        // meaningful even if the numbers of two runs meet.
        static LAST_LEVEL: AtomicU64 = AtomicU64::new(0);
        let support = field_of(&radicand);
        if support.len() > MOST_SUPPORT {
            return Err(Stop::NoMethod);
        }
        Ok(Rc::new(Generator {
            level: LAST_LEVEL.fetch_add(1, Ordering::Relaxed) + 1,
            interval: radicand.interval().sqrt(),
            weight: radicand.bound().max(1.0).sqrt().next_up(),
            radicand,
            support,
            ball: RefCell::default(),
            relation: OnceCell::new(),
        }))
    }
}

/// Every generator that `form` depends on, oldest first.
pub fn field_of(form: &Form) -> Vec<Rc<Generator>> {
    fn include(generator: &Rc<Generator>, field: &mut Vec<Rc<Generator>>) {
        if let Err(place) = field.binary_search_by_key(&generator.level, |known| known.level) {
            field.insert(place, Rc::clone(generator));
            generator.support.iter().for_each(|older| include(older, field));
        }
    }
    let mut field = Vec::new();
    form.for_each_generator(&mut |generator| include(generator, &mut field));
    field
}
