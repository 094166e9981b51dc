//! Power ratings by small-pulley diameter and speed.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer};

use super::wording::text_or_tagged;
use super::{Basis, Source};
use crate::units::{Kilowatts, PitchDiameter, Rpm, exceeds, falls_short, matches};
use crate::words::catalog::file as words;
use crate::words::{Fault, Message};
use crate::yaml::refuse;

/// A figure for each diameter, or none where the table is blank.
type RatingRow = Vec<Option<f64>>;
/// The rows of a table, by the small pulley's speed.
pub(super) type Rows = BTreeMap<u32, RatingRow>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RatingsFile {
    #[serde(default)]
    source: Source,
    unit: PowerUnit,
    diameters: Vec<f64>,
    rows: Rows,
    correction: Option<Correction>,
}

#[derive(Deserialize)]
pub(super) enum PowerUnit {
    #[serde(rename = "kW")]
    Kilowatt,
    #[serde(rename = "W")]
    Watt,
    #[serde(rename = "hp")]
    Horsepower,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Correction {
    #[serde(deserialize_with = "text_or_tagged")]
    pub reason: Message,
    /// The rows at fault, as the manual prints them.
    pub printed: Rows,
}

#[derive(Clone, Debug)]
pub struct Ratings {
    pub source: Source,
    pub diameters: Vec<f64>,
    pub speeds: Vec<f64>,
    /// In kW, a row for each speed. A row ends where its figures do.
    pub rows: Vec<RatingRow>,
    /// The printed rows, and the source to cite for the cells that differ from them.
    pub correction: Option<(Rows, Source)>,
    /// The greatest diameter × speed that has a figure.
    fastest: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Rating<'c> {
    pub power: Kilowatts,
    /// The pulley is larger than the last column, so the belt carries at least this.
    pub is_lower_bound: bool,
    pub source: &'c Source,
}

impl<'de> Deserialize<'de> for Ratings {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let file = RatingsFile::deserialize(deserializer)?;
        file.check().map_err(|fault| refuse(fault.message, fault.help))?;
        Ok(file.into_ratings())
    }
}

impl RatingsFile {
    fn check(&self) -> Result<(), Fault> {
        let starts_above_zero = self.diameters.first().is_some_and(|first| *first > 0.0);
        if !starts_above_zero || !self.diameters.is_sorted_by(|one, next| one < next) {
            return Err(Fault::new(words::diameters_not_rising(), words::diameters_help()));
        }
        if self.rows.is_empty() || self.rows.contains_key(&0) {
            return Err(Fault::new(words::no_speeds(), words::no_speeds_help()));
        }
        for (speed, row) in &self.rows {
            if row.len() > self.diameters.len() {
                return Err(Fault::new(words::long_row(*speed), words::long_row_help()));
            }
            if row.iter().flatten().any(|power| *power < 0.0) || row.iter().all(Option::is_none) {
                return Err(Fault::new(words::unusable_row(*speed), words::unusable_row_help()));
            }
        }
        Ok(())
    }

    fn into_ratings(self) -> Ratings {
        Ratings {
            fastest: self.fastest(),
            speeds: self.rows.keys().copied().map(f64::from).collect(),
            rows: self.rows.values().map(|row| self.in_kilowatts(row)).collect(),
            correction: self.printed_rows(),
            diameters: self.diameters,
            source: self.source,
        }
    }

    fn fastest(&self) -> f64 {
        let mut fastest: f64 = 0.0;
        for (speed, row) in &self.rows {
            if let Some(last) = row.iter().rposition(Option::is_some) {
                fastest = fastest.max(f64::from(*speed) * self.diameters[last]);
            }
        }
        fastest
    }

    /// A blank before a row's first figure is a pulley too small to carry anything, so it counts as zero.
    fn in_kilowatts(&self, row: &RatingRow) -> RatingRow {
        let scale = match self.unit {
            PowerUnit::Kilowatt => 1.0,
            PowerUnit::Watt => 0.001,
            PowerUnit::Horsepower => 0.745_699_872,
        };
        let blanks = row.iter().take_while(|cell| cell.is_none()).count();
        let figures = row[blanks..].iter().map(|cell| cell.map(|power| power * scale));
        std::iter::repeat_n(Some(0.0), blanks).chain(figures).collect()
    }

    fn printed_rows(&self) -> Option<(Rows, Source)> {
        let Correction { reason, printed } = self.correction.as_ref()?;
        let rows = printed.iter().map(|(speed, row)| (*speed, self.in_kilowatts(row)));
        let name = self.source.name.clone();
        Some((rows.collect(), Source { name, basis: Basis::Corrected, note: reason.clone() }))
    }
}

/// The one or two entries of `axis` around `at`, with their weights. Nothing beyond its ends.
fn neighbours(axis: &[f64], at: f64) -> Option<[(usize, f64); 2]> {
    let above = axis.partition_point(|entry| falls_short(*entry, at));
    if matches(*axis.get(above)?, at) {
        return Some([(above, 1.0), (above, 0.0)]);
    }
    let below = above.checked_sub(1)?;
    let weight = (at - axis[below]) / (axis[above] - axis[below]);
    Some([(below, 1.0 - weight), (above, weight)])
}

impl Ratings {
    pub(super) fn new(
        source: Source,
        unit: PowerUnit,
        diameters: Vec<f64>,
        rows: Rows,
    ) -> Result<Self, Fault> {
        let file = RatingsFile { source, unit, diameters, rows, correction: None };
        file.check()?;
        Ok(file.into_ratings())
    }

    /// The most that the belt could carry, on the table or off it. A slower or smaller pulley carries no more
    /// than the table's edge. A larger or faster one carries no more than twice that, in proportion.
    pub fn ceiling(&self, diameter: PitchDiameter, speed: Rpm) -> Option<Kilowatts> {
        const MARGIN: f64 = 2.0;
        let diameter = diameter.0.max(*self.diameters.first()?);
        // A crawling belt carries less in proportion, and no belt goes on gaining with speed.
        let crawl = (2.0 * MARGIN * speed.0 / self.speeds.first()?).min(1.0);
        let speed = speed.0.max(*self.speeds.first()?);
        let (largest, fastest) = (*self.diameters.last()?, *self.speeds.last()?);
        let beyond = (diameter / largest).max(1.0) * (speed / fastest).clamp(1.0, MARGIN);
        let at = |diameter: f64| self.at(PitchDiameter(diameter), Rpm(speed.min(fastest)));
        // Where the small pulleys are left blank, they carry no more than the first that is not.
        let larger = self.diameters.iter().copied().filter(|listed| *listed > diameter);
        let mut edges = std::iter::once(diameter.min(largest)).chain(larger).map_while(at);
        let at_edge = edges.find(|edge| edge.power.0 > 0.0);
        match at_edge {
            Some(edge) if exceeds(beyond, 1.0) => Some(edge.power * (MARGIN * beyond * crawl)),
            Some(edge) => Some(edge.power * crawl),
            // The blanks of a fast row are where the belt has passed its best.
            None => {
                let best = self.rows.iter().flatten().flatten().copied().reduce(f64::max)?;
                Some(Kilowatts(best * MARGIN * beyond))
            }
        }
    }

    /// Interpolates linearly in diameter and in speed, and never extrapolates.
    pub fn at(&self, diameter: PitchDiameter, speed: Rpm) -> Option<Rating<'_>> {
        let largest = *self.diameters.last()?;
        let is_lower_bound = exceeds(diameter.0, largest);
        if is_lower_bound && exceeds(diameter.0 * speed.0, self.fastest) {
            return None;
        }
        let columns = neighbours(&self.diameters, diameter.0.min(largest))?;
        let mut rating = Rating { power: Kilowatts(0.0), is_lower_bound, source: &self.source };
        for (row, row_weight) in neighbours(&self.speeds, speed.0)? {
            for (column, column_weight) in columns {
                let cell = *self.rows[row].get(column)?;
                rating.power.0 += cell? * row_weight * column_weight;
                if let Some(source) = self.correction_of(row, column) {
                    rating.source = source;
                }
            }
        }
        Some(rating)
    }

    /// The source to cite for a cell that is not the printed one.
    fn correction_of(&self, row: usize, column: usize) -> Option<&Source> {
        let (printed, source) = self.correction.as_ref()?;
        let printed_row = printed.get(&(self.speeds[row] as u32))?;
        (printed_row.get(column) != self.rows[row].get(column)).then_some(source)
    }
}
