//! An option in words: what changes, what to order and what to bear in mind; or why there is none.

mod changes;
mod item;
mod notes;
mod obstacle;

mod order;
mod summary;

pub use item::{OrderItem, OrderLine};
pub use order::fitted_belts;
