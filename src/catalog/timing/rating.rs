//! The three ways in which timing belts are rated. `calc::timing` has their arithmetic.

use serde::{Deserialize, Deserializer};

use crate::catalog::ratings::{PowerUnit, Rows};
use crate::catalog::{Bands, Ratings, Source, WIDTH_ROUNDING};
use crate::units::{KgPerMetre, Kilowatts, Mm, Newtons, PitchDiameter, Quantity, Rpm, exceeds};
use crate::words::Fault;
use crate::words::catalog::file as words;
use crate::yaml::refuse;

#[derive(Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TimingRating {
    Formula(PullFormula),
    Table(Box<ToothTable>),
    ToothForces(ToothForces),
}

impl TimingRating {
    /// The widest belt that it lists. A formula lists none.
    pub fn widest(&self) -> Option<Mm> {
        match self {
            Self::Formula(_) => None,
            Self::Table(table) => table.widths().last(),
            Self::ToothForces(forces) => forces.cord_limits.last().map(|(width, _)| *width),
        }
    }

    pub(super) fn cord_limits(&self) -> &[(Mm, Newtons)] {
        match self {
            Self::ToothForces(forces) => &forces.cord_limits,
            Self::Formula(_) | Self::Table(_) => &[],
        }
    }
}

/// The allowable tension and the mass of a belt of one width.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PullFormula {
    pub width: Mm,
    pub tension: Newtons,
    pub mass: KgPerMetre,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ToothForces {
    speeds: Vec<Rpm>,
    /// What one tooth carries for each centimetre of width, at each speed.
    per_centimetre: Vec<Newtons>,
    /// More teeth in mesh than this carry no more.
    pub most_teeth: u32,
    cord_limits: Vec<(Mm, Newtons)>,
}

impl ToothForces {
    /// The force at this speed, by linear interpolation. There is none past the last speed.
    pub fn per_centimetre(&self, speed: Rpm) -> Option<Newtons> {
        let above = (1..self.speeds.len()).find(|at| !exceeds(speed, self.speeds[*at]))?;
        let (slower, faster) = (self.speeds[above - 1], self.speeds[above]);
        let (before, after) = (self.per_centimetre[above - 1], self.per_centimetre[above]);
        Some(before + (after - before) * ((speed - slower) / (faster - slower)))
    }

    /// The force only falls as the speed rises.
    pub fn at_most(&self, speed: Rpm) -> Option<Newtons> {
        self.per_centimetre(speed).or(self.per_centimetre.last().copied())
    }

    pub fn cord_limit(&self, width: Mm) -> Option<(Mm, Newtons)> {
        row_for(&self.cord_limits, width)
    }

    /// The limit of the first width that is no narrower.
    pub fn next_cord_limit(&self, width: Mm) -> Option<Newtons> {
        Some(row_from(&self.cord_limits, width)?.1)
    }

    /// The narrowest width whose cord allows this pull. It is zero if even the first does.
    pub fn width_for_cord(&self, pull: Newtons) -> Option<Mm> {
        let row = self.cord_limits.iter().position(|(_, limit)| !exceeds(pull, *limit))?;
        Some(if row == 0 { Mm(0.0) } else { self.cord_limits[row].0 })
    }
}

/// A width between two rows takes the narrower one.
fn row_for<T: Copy>(rows: &[(Mm, T)], width: Mm) -> Option<(Mm, T)> {
    rows.iter().rfind(|(own, _)| *own <= width + WIDTH_ROUNDING).copied()
}

fn row_from<T: Copy>(rows: &[(Mm, T)], width: Mm) -> Option<(Mm, T)> {
    rows.iter().find(|(own, _)| *own + WIDTH_ROUNDING >= width).copied()
}

/// Power by the small pulley's teeth and speed, with factors for the belt's width and length.
#[derive(Debug)]
pub struct ToothTable {
    /// Its diameters count teeth, to which a diameter is in proportion.
    pub(in crate::catalog) powers: Ratings,
    width_factors: Vec<(Mm, f64)>,
    /// A table without them holds for any length.
    pub length_factors: Option<Bands<f64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TableFile {
    #[serde(default)]
    source: Source,
    unit: PowerUnit,
    teeth: Vec<u32>,
    rows: Rows,
    width_factors: Vec<(Mm, f64)>,
    length_factors: Option<Bands<f64>>,
}

impl<'de> Deserialize<'de> for ToothTable {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let table = TableFile::deserialize(deserializer)?.into_table();
        table.map_err(|fault| refuse(fault.message, fault.help))
    }
}

impl TableFile {
    fn into_table(self) -> Result<ToothTable, Fault> {
        let Self { source, unit, teeth, rows, width_factors, length_factors } = self;
        if teeth.first().is_none_or(|first| *first == 0) || !teeth.is_sorted_by(|a, b| a < b) {
            return Err(Fault::new(words::teeth_not_rising(), words::sizes_help()));
        }
        let starts_above_zero =
            width_factors.first().is_some_and(|(width, factor)| width.0 > 0.0 && *factor > 0.0);
        if !starts_above_zero || !width_factors.is_sorted_by(|a, b| a.0 < b.0 && a.1 <= b.1) {
            return Err(Fault::new(words::widths_not_rising(), words::width_factors_help()));
        }
        if length_factors.as_ref().is_some_and(|bands| !bands.is_rising()) {
            return Err(Fault::new(words::bands_not_rising(), words::bands_help()));
        }
        let powers = Ratings::new(source, unit, teeth.into_iter().map(f64::from).collect(), rows)?;
        Ok(ToothTable { powers, width_factors, length_factors })
    }
}

impl ToothTable {
    /// The power at a width factor of 1, and whether that is only a lower bound.
    /// Below the first speed it falls in proportion.
    pub fn at(&self, teeth: u32, speed: Rpm) -> Option<(Kilowatts, bool)> {
        let teeth = f64::from(teeth);
        let slowest = Rpm(*self.powers.speeds.first()?);
        let power_at = |teeth: f64, speed: Rpm| {
            let rating = self.powers.at(PitchDiameter(teeth), speed.larger(slowest))?;
            Some(rating.power * (speed / slowest).min(1.0))
        };
        let most = *self.powers.diameters.last()?;
        if teeth <= most {
            return Some((power_at(teeth, speed)?, false));
        }
        // At high speeds the ratings fall as the belt runs faster, so the last column alone may say too much.
        let at_belt_speed = power_at(most, speed * (teeth / most))?;
        Some((power_at(most, speed)?.smaller(at_belt_speed), true))
    }

    /// The most that a belt of this width could carry, on the table or off it.
    pub fn ceiling(&self, teeth: u32, speed: Rpm, width: Mm) -> Option<Kilowatts> {
        let power = self.powers.ceiling(PitchDiameter(f64::from(teeth)), speed)?;
        let of_width = self.most_for_width(width)?;
        let bands = self.length_factors.iter().flat_map(|bands| &bands.0);
        Some(power * (of_width * bands.map(|band| band.value).fold(1.0, f64::max)))
    }

    /// The factor of the next wider row. Past the last, none grows faster than the square of the width.
    pub fn most_for_width(&self, width: Mm) -> Option<f64> {
        let (widest, factor) = *self.width_factors.last()?;
        let next = row_from(&self.width_factors, width).map(|(_, factor)| factor);
        Some(next.unwrap_or(factor * (width / widest).powi(2)))
    }

    /// Narrowest first.
    pub fn widths(&self) -> impl Iterator<Item = Mm> {
        self.width_factors.iter().map(|(width, _)| *width)
    }

    /// The width that the belt is rated as, and its factor.
    pub fn width_factor(&self, width: Mm) -> Option<(Mm, f64)> {
        row_for(&self.width_factors, width)
    }
}
