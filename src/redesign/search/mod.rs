//! Runs the four steps for one kind of change after another, the least disruptive first.

mod leaner;
mod listed;
mod made;
mod obstacle;
mod passes;
mod stock;

pub use leaner::leaner;
pub use obstacle::obstacle;
pub use passes::options;
