//! Limits on the pulleys of classical, narrow and wedge belts.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::{Cited, Inches};
use crate::text::Text;
use crate::units::*;

/// A loaded motor turns at these shares of its synchronous speed, with room for one worked out from the pulleys.
const LOADED: std::ops::RangeInclusive<f64> = 0.9..=1.05;
/// The same for the speed on a motor's plate.
const RATED: std::ops::RangeInclusive<f64> = 0.9..=1.0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PulleyLimits {
    pub rim_speed: Cited<MetresPerSecond>,
    pub any_rim_speed: Cited<MetresPerSecond>,
    pub rims: RimMaterials,
    pub top_widths: Cited<BTreeMap<Text, Mm>>,
    pub rib_pitches: Cited<BTreeMap<Text, Mm>>,
    pub groove_wear: Cited<GrooveWear>,
    pub outside_idler: Cited<OutsideIdler>,
    /// The smallest sheaves, by synchronous speed.
    pub motor_sheaves: Cited<BTreeMap<u32, Vec<MotorSheave>>>,
    /// The motors' speeds under load, by the supply's frequency.
    pub loaded_speeds: Cited<BTreeMap<u32, Vec<Rpm>>>,
}

/// Words that a material's name may hold.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RimMaterials {
    pub ductile_iron: Vec<Text>,
    pub steel: Vec<Text>,
    pub cast_iron: Vec<Text>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct GrooveWear {
    pub single: Mm,
    pub banded: Mm,
}

/// How many times the smallest loaded pulley an idler on the back of these sections must be.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OutsideIdler {
    pub ratio: f64,
    pub sections: Vec<Text>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(from = "(f64, Inches, Inches)")]
pub struct MotorSheave {
    pub horsepower: f64,
    pub narrow: OutsideDiameter,
    pub classical: PitchDiameter,
}

impl From<(f64, Inches, Inches)> for MotorSheave {
    fn from((horsepower, narrow, classical): (f64, Inches, Inches)) -> Self {
        Self {
            horsepower,
            narrow: OutsideDiameter(narrow.mm().0),
            classical: PitchDiameter(classical.mm().0),
        }
    }
}

impl PulleyLimits {
    /// What an induction motor usually turns at under load. One that is not listed slips as the nearest that is.
    pub fn loaded_speed(&self, synchronous: Rpm) -> Rpm {
        let mut listed = Vec::new();
        for (hertz, speeds) in self.loaded_speeds.value.iter() {
            for (index, loaded) in speeds.iter().enumerate() {
                let pole_pairs = index as f64 + 1.0;
                listed.push((Rpm(f64::from(60 * hertz) / pole_pairs), *loaded));
            }
        }
        let miss = |(own, _): &(Rpm, Rpm)| (*own - synchronous).0.abs();
        match listed.into_iter().min_by(|one, other| miss(one).total_cmp(&miss(other))) {
            Some((own, loaded)) => loaded * (synchronous / own),
            None => synchronous,
        }
    }

    /// The mains frequencies on which a motor could have this rated speed. A speed that suits none rules out none.
    pub fn supplies(&self, speed: Option<Rpm>, poles: Option<u32>) -> Vec<Hertz> {
        let suits = |hertz: u32, listed: usize| {
            let pole_pairs = poles.map_or(1..=listed as u32, |poles| poles / 2..=poles / 2);
            let mut synchronous =
                pole_pairs.map(|pairs| Rpm(f64::from(60 * hertz) / f64::from(pairs)));
            speed.is_some_and(|speed| synchronous.any(|own| RATED.contains(&(speed / own))))
        };
        let mains =
            || self.loaded_speeds.value.iter().map(|(hertz, speeds)| (*hertz, speeds.len()));
        let is_open = !mains().any(|(hertz, listed)| suits(hertz, listed));
        let possible = mains().filter(|(hertz, listed)| is_open || suits(*hertz, *listed));
        possible.map(|(hertz, _)| Hertz(f64::from(hertz))).collect()
    }

    /// The synchronous speed of a motor that turns at this one, and its rows, smallest first.
    pub fn motors(&self, speed: Rpm) -> Option<(Rpm, &[MotorSheave])> {
        let mut speeds = self
            .motor_sheaves
            .value
            .iter()
            .map(|(speed, rows)| (Rpm(f64::from(*speed)), rows.as_slice()));
        speeds.find(|(synchronous, _)| LOADED.contains(&(speed / *synchronous)))
    }
}
