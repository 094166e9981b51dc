//! Ratings that are given by a formula: those of classical, narrow and wedge belts, and the estimate for ribbed ones.

use serde::Deserialize;

use super::wording::text_or_tagged;
use super::{Cited, DiameterKind, Source};
use crate::spec::RatingBasis;
use crate::text::Text;
use crate::units::*;
use crate::words::Message;

/// The sources' tables of length factors end at about this many times the base length.
const LONGEST: f64 = 2.5;

/// How a belt runs on its small pulley.
#[derive(Clone, Copy, Debug)]
pub struct OperatingPoint {
    pub pitch: PitchDiameter,
    pub outside: OutsideDiameter,
    pub speed: Rpm,
    /// The large pitch diameter over the small one.
    pub ratio: f64,
    /// The belt's pitch length.
    pub length: Option<Mm>,
}

#[derive(Clone, Debug)]
pub struct Formula {
    /// The rating basis. There is none for an estimate.
    pub basis: Option<RatingBasis>,
    pub source: Source,
    pub diameter: DiameterKind,
    /// Where each band of speed ratio starts.
    ratios: Vec<f64>,
    pub figures: FormulaConstants,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FormulaConstants {
    #[serde(default)]
    sections: Vec<Text>,
    #[serde(default)]
    by_outside_diameter: Vec<Text>,
    pub constants: [f64; 4],
    #[serde(default)]
    increments: Vec<f64>,
    /// L0, and the exponent of L/L0.
    pub length: Option<(Mm, f64)>,
    #[serde(default)]
    add_to_diameter: Mm,
    #[serde(default)]
    smallest: Mm,
    pub slowest: Rpm,
    pub top_speed: MetresPerSecond,
}

/// The parts of one rating.
#[derive(Clone, Copy, Debug)]
pub struct Terms {
    pub diameter: Mm,
    pub basic: Kilowatts,
    pub increment: Kilowatts,
    pub length_factor: f64,
}

impl Terms {
    pub fn power(self) -> Kilowatts {
        ((self.basic + self.increment) * self.length_factor).larger(Kilowatts(0.0))
    }
}

impl Formula {
    /// Pr = (x·(C1 − C2/d − C3·x² − C4·log10 x) + k·r) · (L/L0)^exponent, in kW, with d in mm, r = rpm/1000 and
    /// x = d·r. Below the source's first speed it falls in proportion, and above its top speed there is none.
    pub fn terms(&self, point: OperatingPoint) -> Option<Terms> {
        let FormulaConstants { constants: [c1, c2, c3, c4], slowest, .. } = self.figures;
        let measured = match self.diameter {
            DiameterKind::Pitch => Mm(point.pitch.0),
            DiameterKind::Outside => Mm(point.outside.0),
        };
        if falls_short(measured, self.figures.smallest)
            || exceeds(point.pitch.belt_speed(point.speed), self.figures.top_speed)
        {
            return None;
        }
        let diameter = measured + self.figures.add_to_diameter;
        let listed_speed = point.speed.larger(slowest);
        let (d, x) = (diameter.0, diameter.0 * listed_speed.0 / 1000.0);
        let basic = x * (c1 - c2 / d - c3 * x * x - c4 * x.log10()) * (point.speed / listed_speed);
        let band = self.ratios.iter().rposition(|start| !falls_short(point.ratio, *start));
        let increment =
            band.map_or(0.0, |band| self.figures.increments[band]) * point.speed.0 / 1000.0;
        let length_factor = match self.figures.length {
            Some((base, exponent)) => (point.length? / base).min(LONGEST).powf(exponent),
            None => 1.0,
        };
        Some(Terms {
            diameter,
            basic: Kilowatts(basic),
            increment: Kilowatts(increment),
            length_factor,
        })
    }

    /// The most that the belt could carry, in the formula's range or out of it. A smaller pulley carries no more
    /// than the smallest, and above the top speed the power rises no faster than the speed.
    /// A belt of unknown length carries no more than the longest.
    pub fn ceiling(&self, point: OperatingPoint, smallest: PitchDiameter) -> Option<Kilowatts> {
        let pitch = point.pitch.larger(smallest).larger(PitchDiameter(self.figures.smallest.0));
        let outside = point.outside + OutsideDiameter((pitch - point.pitch).0);
        let over = (pitch.belt_speed(point.speed) / self.figures.top_speed).max(1.0);
        let length = point.length.or(self.figures.length.map(|(base, _)| base * LONGEST));
        let speed = point.speed * over.recip();
        let within = OperatingPoint { pitch, outside, speed, length, ..point };
        Some(self.terms(within)?.power() * over)
    }

    /// The speed ratios at which the rating steps up.
    pub fn ratios(&self) -> &[f64] {
        &self.ratios
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FormulaTables {
    bases: Vec<BasisTable>,
    estimates: EstimateTable,
    pub idler_factors: Cited<Vec<f64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BasisTable {
    basis: RatingBasis,
    /// The belt that these ratings are for, in words.
    #[serde(deserialize_with = "text_or_tagged")]
    pub belt: Message,
    pub source: Source,
    ratios: Vec<f64>,
    formulas: Vec<FormulaConstants>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct EstimateTable {
    source: Source,
    formulas: Vec<FormulaConstants>,
}

impl FormulaTables {
    pub fn basis(&self, basis: RatingBasis) -> &BasisTable {
        let table = self.bases.iter().find(|table| table.basis == basis);
        table.expect("the built-in file has every basis")
    }

    /// One for each basis that rates the section.
    pub(super) fn formulas_of(&self, section: &Text) -> Vec<Formula> {
        self.bases.iter().filter_map(|table| table.formula_of(section)).collect()
    }

    pub(super) fn estimate_of(&self, section: &Text) -> Option<Formula> {
        formula_of(section, &self.estimates.formulas, &self.estimates.source)
    }
}

impl BasisTable {
    fn formula_of(&self, section: &Text) -> Option<Formula> {
        let formula = formula_of(section, &self.formulas, &self.source)?;
        Some(Formula { basis: Some(self.basis), ratios: self.ratios.clone(), ..formula })
    }
}

fn formula_of(section: &Text, listed: &[FormulaConstants], source: &Source) -> Option<Formula> {
    let figures = listed.iter().find(|figures| {
        figures.sections.contains(section) || figures.by_outside_diameter.contains(section)
    })?;
    let diameter = if figures.sections.contains(section) {
        DiameterKind::Pitch
    } else {
        DiameterKind::Outside
    };
    Some(Formula {
        basis: None,
        source: source.clone(),
        diameter,
        ratios: Vec::new(),
        figures: figures.clone(),
    })
}
