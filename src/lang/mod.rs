//! The languages.

mod compass;
mod stack;
