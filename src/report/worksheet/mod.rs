//! A drive's calculation in words, so that it can be checked by hand.

mod assumptions;
mod card;
mod listed;
mod load;
mod rows;
mod timing;

pub use assumptions::assumed;
pub use card::{Card, state_names};
pub use listed::{PulleyRow, SpanRow, pulley_rows, role_name};
pub use load::rating_source;
pub use rows::{StepRow, rows};
