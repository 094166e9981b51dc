//! What differs between the families of belts that grip by friction.

use serde::Deserialize;

use super::Cited;
use crate::spec::Family;
use crate::text::Text;
use crate::units::{MetresPerSecond, Mm, PitchDiameter};

/// One of a pulley's two diameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum DiameterKind {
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

/// A chapter of the manual that has its own contact factors, adjustment ranges and tolerances.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum OwnTables {
    Banflex,
    Bancollan,
}

/// How far two statements of one pulley's size may differ before they contradict each other.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DiameterSlack {
    share: f64,
    at_least: Mm,
}

impl DiameterSlack {
    /// Makers' and countries' pulleys differ by a groove's depth or so.
    pub const GROOVED: Self = Self { share: 0.15, at_least: Mm(6.0) };
    pub const TOOTHED: Self = Self { share: 0.02, at_least: Mm(0.0) };

    pub fn at(self, pitch: PitchDiameter) -> Mm {
        Mm((self.share * pitch.0).max(self.at_least.0))
    }
}

impl Default for DiameterSlack {
    fn default() -> Self {
        Self::GROOVED
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FrictionFamily {
    pub name: Family,
    pub(super) own_tables: Option<OwnTables>,
    /// Whether a banded belt is a section of its own, so that a section without `banded_as` is not made banded.
    #[serde(default)]
    pub bands_are_sections: bool,
    /// A designation with a smaller number is a slip, or another family's.
    pub least_number: Option<f64>,
    /// The top width that stands between the section and the length, as in `VC6×300`.
    pub width_in_designation: Option<Text>,
    /// Whether the belt sinks into its groove, so that the pitch diameter cannot exceed the outside one.
    #[serde(default)]
    pub pitch_is_inside: bool,
    /// It is stated only for a family whose pitch offset is exact.
    #[serde(default)]
    pub diameter_slack: DiameterSlack,
    /// The diameter that its pulleys are named by, and that its tables go by.
    pub plain_diameter: DiameterKind,
    pub length_measured_on: DiameterKind,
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
