//! Ko for timing belts, by machine, prime mover and hours.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::catalog::machines::Machines;
use crate::catalog::{Bands, IdlerFactor};
use crate::spec::PrimeMover;
use crate::units::{Hours, exceeds};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TimingFactorTable {
    Trapezoidal,
    Htd,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TimingDuty {
    /// Where each band but the last ends.
    hours: Vec<Hours>,
    classes: Vec<BTreeMap<PrimeMover, Vec<f64>>>,
    /// Without a list of its own, the table has the V-belts' four classes.
    pub machines: Option<Machines<usize>>,
    added_for_speeding_up: Option<Bands<f64>>,
    /// What an idler adds. It is empty where the source adds nothing.
    #[serde(default)]
    pub added_for_an_idler: Vec<IdlerFactor>,
}

impl TimingDuty {
    /// Classes are counted from 1, the lightest.
    pub fn heaviest_class(&self) -> usize {
        self.classes.len()
    }

    pub fn factor(&self, class: usize, prime_mover: PrimeMover, hours: Hours) -> f64 {
        let band = self.hours.iter().filter(|end| exceeds(hours, **end)).count();
        self.classes[class - 1][&prime_mover][band]
    }

    /// What a drive that speeds up adds. `ratio` is the driven speed over the driver's.
    pub fn added_for_speeding_up(&self, ratio: f64) -> f64 {
        let band = self.added_for_speeding_up.as_ref().and_then(|bands| bands.at_or_below(ratio));
        band.map_or(0.0, |band| band.value)
    }
}
