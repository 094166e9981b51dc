//! What differs between the families of belts that grip by friction.

use serde::Deserialize;

use super::Cited;
use crate::spec::Family;
use crate::units::MetresPerSecond;

/// One of a pulley's two diameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Circle {
    Pitch,
    Outside,
}

/// The table that gives Ko.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FactorTable {
    Banflex,
    Bancollan,
    VBelts,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FrictionFamily {
    pub name: Family,
    /// The diameter that its pulleys are named by, and that its tables go by.
    pub plain_diameter: Circle,
    pub length_measured_on: Circle,
    pub service_factors: FactorTable,
    /// Whether even a belt that is not banded is counted in ribs.
    #[serde(default)]
    pub counts_ribs: bool,
    /// The most belts or ribs to recommend.
    pub most_belts: u32,
    pub top_speed: Option<Cited<MetresPerSecond>>,
    /// X, in the order of [`crate::spec::TensionState`]. A family without it has no tensioning method.
    pub retension_factors: Option<Cited<[f64; 3]>>,
}

impl FrictionFamily {
    /// Whether it is classical or narrow: made by many makers, to national standards, and sold from stock.
    pub fn is_commodity(&self) -> bool {
        self.service_factors == FactorTable::VBelts
    }
}
