//! The seven steps of tensioning a V-type belt (V-belt usage).

mod formulas;
mod meter;
mod tables;
mod tensioning;

pub use formulas::{GRIP, USUAL_DEFLECTION, deflection_force};
pub use meter::{Gauge, MeterSetting};
pub use tables::{constant, least_force, retension_factors};
pub use tensioning::Tensioning;
