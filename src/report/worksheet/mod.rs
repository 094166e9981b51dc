//! A drive's calculation in words, so that it can be checked by hand.

mod assumptions;
mod card;
mod load;
mod steps;

pub use assumptions::assumptions;
pub use card::{Card, STATE_NAMES};
pub use load::rated_by;
pub use steps::{Step, steps};
