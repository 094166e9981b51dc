//! The sizes behind pulleys' part numbers.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::{Cited, Source};
use crate::text::Text;
use crate::units::Mm;

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(transparent)]
pub struct Inches(pub f64);

impl Inches {
    pub fn mm(self) -> Mm {
        Mm(self.0 * 25.4)
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sheaves {
    pub light: Cited<Vec<LightSeries>>,
    pub variable: Cited<VariableSeries>,
    /// Whence the size of an MB sheave, whose number is about its outside diameter.
    pub by_rim: Source,
    pub in_b_grooves: Cited<InBGrooves>,
    pub in_wedge_grooves: BTreeMap<Text, Text>,
    pub alike: Vec<Vec<Text>>,
    /// The sheaves' names, by section.
    pub named_as: BTreeMap<Text, SheaveNames>,
}

/// What the number after a section's name means in a sheave's part number.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SheaveNames {
    /// Tenths of an inch of datum diameter: `2B54`.
    UsClassical,
    /// Hundredths of an inch of outside diameter: `3-5V925`.
    UsNarrow,
    /// Millimetres of datum diameter: `3/SPB250`.
    Wedge,
}

/// AK or BK sheaves.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LightSeries {
    pub series: Text,
    pub grooves: [Text; 2],
    /// The outside diameter, then the datum diameter for each of `grooves`.
    pub sizes: BTreeMap<u32, [Inches; 3]>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct VariableSeries {
    grooves: Vec<Text>,
    pub outside: BTreeMap<u32, Inches>,
    ranges: BTreeMap<Text, BTreeMap<u32, [Inches; 2]>>,
    otherwise: [Inches; 2],
}

impl VariableSeries {
    /// The least and the greatest pitch diameter with a belt for these grooves, if it fits.
    pub fn range(&self, number: u32, grooves: &str) -> Option<[Mm; 2]> {
        if !self.grooves.iter().any(|taken| taken == grooves) {
            return None;
        }
        let listed = self.ranges.get(grooves).and_then(|ranges| ranges.get(&number)).copied();
        let derived = self.otherwise.map(|end| Inches(f64::from(number) / 10.0 + end.0));
        Some(listed.unwrap_or(derived).map(Inches::mm))
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct InBGrooves {
    pub classical_a: Inches,
    pub narrow_5v: Inches,
}
