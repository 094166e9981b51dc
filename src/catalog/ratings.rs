//! Power ratings by small-pulley diameter and speed.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::{Basis, Source};
use crate::units::{Kilowatts, PitchDiameter, Rpm, exceeds, falls_short, matches};

type Rows = BTreeMap<u32, Vec<Option<f64>>>;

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
enum PowerUnit {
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
    pub reason: String,
    /// The rows at fault, as the manual prints them.
    pub printed: Rows,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "RatingsFile")]
pub struct Ratings {
    pub source: Source,
    pub diameters: Vec<f64>,
    pub speeds: Vec<f64>,
    /// In kW, a row for each speed. A row ends where its figures do.
    pub rows: Vec<Vec<Option<f64>>>,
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

impl TryFrom<RatingsFile> for Ratings {
    type Error = String;

    fn try_from(file: RatingsFile) -> Result<Self, String> {
        let RatingsFile { source, unit, diameters, rows, correction } = file;
        if diameters.first().is_none_or(|first| *first <= 0.0)
            || !diameters.is_sorted_by(|a, b| a < b)
        {
            return Err("`diameters` must rise from above zero; list the table's pitch diameters in mm, smallest first".into());
        }
        if rows.is_empty() || rows.contains_key(&0) {
            return Err(
                "`rows` needs speeds above zero; write a row as `1450: [2.1, 2.9, 3.6]`".into()
            );
        }
        let scale = match unit {
            PowerUnit::Kilowatt => 1.0,
            PowerUnit::Watt => 0.001,
            PowerUnit::Horsepower => 0.745_699_872,
        };
        for (speed, row) in &rows {
            if row.len() > diameters.len() {
                return Err(format!(
                    "the {speed} rpm row has more figures than there are diameters; give one figure for each"
                ));
            }
            if row.iter().flatten().any(|power| *power < 0.0) || row.iter().all(Option::is_none) {
                return Err(format!(
                    "the {speed} rpm row is empty or holds a negative rating; write `~` for a blank cell"
                ));
            }
        }
        let in_kilowatts = |row: &Vec<Option<f64>>| -> Vec<Option<f64>> {
            let blanks = row.iter().take_while(|cell| cell.is_none()).count();
            let figures = row[blanks..].iter().map(|cell| cell.map(|power| power * scale));
            std::iter::repeat_n(Some(0.0), blanks).chain(figures).collect()
        };
        let reach = |(speed, row): (&u32, &Vec<Option<f64>>)| {
            Some(f64::from(*speed) * diameters[row.iter().rposition(Option::is_some)?])
        };
        Ok(Self {
            fastest: rows.iter().filter_map(reach).fold(0.0, f64::max),
            speeds: rows.keys().copied().map(f64::from).collect(),
            rows: rows.values().map(in_kilowatts).collect(),
            correction: correction.map(|Correction { reason, printed }| {
                let printed =
                    printed.iter().map(|(speed, row)| (*speed, in_kilowatts(row))).collect();
                (
                    printed,
                    Source { name: source.name.clone(), basis: Basis::Corrected, note: reason },
                )
            }),
            diameters,
            source,
        })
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
        let at_edge = self.at(PitchDiameter(diameter.min(largest)), Rpm(speed.min(fastest)));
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
                if let Some((printed, source)) = &self.correction
                    && printed
                        .get(&(self.speeds[row] as u32))
                        .is_some_and(|printed| printed.get(column) != Some(&cell))
                {
                    rating.source = source;
                }
            }
        }
        Some(rating)
    }
}
