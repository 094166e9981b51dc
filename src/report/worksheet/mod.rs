//! A drive's calculation in words, so that it can be checked by hand.

mod assumptions;
mod card;
mod steps;

pub use assumptions::assumptions;
pub use card::{Card, STATE_NAMES};
pub use steps::{Step, steps};
