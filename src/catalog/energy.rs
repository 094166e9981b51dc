//! How much of its power a V-belt loses.

use serde::Deserialize;

use crate::units::{Kilowatts, UnitSystem};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LossCurve {
    least: f64,
    terms: Vec<[f64; 2]>,
    cogged: [f64; 2],
}

impl LossCurve {
    /// The share that a plain belt loses, where 0.05 is 5 %.
    pub fn plain(&self, power: Kilowatts) -> f64 {
        let horsepower = UnitSystem::Us.number(power);
        let term = |[height, decay]: &[f64; 2]| height * (-decay * horsepower).exp();
        (self.least + self.terms.iter().map(term).sum::<f64>()) / 100.0
    }

    pub fn cogged(&self, power: Kilowatts) -> f64 {
        let [above, below] = self.cogged;
        self.plain(power) * above / below
    }
}
