//! Geometry as evidence: the pulleys, the belt and the center distance must agree, and so must the pulleys and the speeds.
//! The load is never evidence.

use std::f64::consts::PI;

use super::series::Series;
use super::sign::{Sign, Signs, collect};
use crate::belt::{Belt, PartNumber, PartReading, PartSize};
use crate::catalog::{Catalog, Inches};
use crate::input::sheet::grid::Row;
use crate::input::sheet::lengths::closes;
use crate::input::sheet::numbers::{any_number, bare_number};
use crate::input::values::{self, belt_in, belt_of, figures};
use crate::input::vocabulary::{Concept, Phrase};
use crate::spec::{Field, Key, Raw, Role};
use crate::units::{Dimension, Mm, NewtonMetres, Rpm};

const SAMPLED_ROWS: usize = 12;
/// Slip, and an outside diameter in place of a pitch one, explain this much of a difference in speed.
const SPEED_TOLERANCE: f64 = 0.1;
const LENGTH_TOLERANCE: f64 = 0.04;
/// The bare diameter below which a V-belt's pulley is in inches.
const LEAST_MILLIMETRES: f64 = 50.0;
/// A belt's bare length below this is in inches.
const LEAST_BELT: f64 = 350.0;

/// One row's figures, as far as its series have been read. They are rough, and serve only as evidence.
#[derive(Clone)]
struct RowFigures<'a> {
    row: &'a Row,
    belt: Belt<'a>,
    pulleys: [Option<f64>; 2],
    speeds: [Option<f64>; 2],
    center: Option<f64>,
    power: Option<f64>,
}

pub struct Geometry<'a> {
    rows: Vec<RowFigures<'a>>,
    catalog: &'a Catalog,
}

fn is_near(one: f64, other: f64, tolerance: f64) -> bool {
    (one / other - 1.0).abs() <= tolerance
}

/// A value's number, in the default unit if it or its label has one. The flag says whether either has.
pub fn number(series: &Series, raw: &Raw, dimension: Dimension) -> Option<(f64, bool)> {
    let words = Phrase::in_cell(raw);
    let figures = figures(&words);
    let figure = figures
        .iter()
        .find(|it| it.is_in(dimension))
        .or(figures.first().filter(|_| figures.len() == 1 || dimension == Dimension::Number));
    let value = bare_number(raw).or_else(|| any_number(figure?.digits))?;
    let unit = figure
        .and_then(|it| it.unit)
        .into_iter()
        .chain(series.label.phrase.units().rev())
        .find_map(|unit| dimension.unit(unit));
    (value > 0.0).then(|| (unit.map_or(value, |unit| unit.to_default(value)), unit.is_some()))
}

impl<'a> RowFigures<'a> {
    /// The row's figures, if it has a belt.
    fn of(row: &'a Row, read: &[(Key, &Series)], catalog: &'a Catalog) -> Option<Self> {
        let stated = |field: Field| {
            read.iter().filter(|(key, _)| key.field == field).find_map(|(_, it)| it.value_in(row))
        };
        let designation = stated(Field::Designation);
        let number = designation.map(Raw::shown).unwrap_or_default();
        let of_both = || belt_of(&format!("{} {number}", stated(Field::Section)?.shown()), catalog);
        let belt = designation.and_then(|raw| belt_in(raw, catalog)).or_else(of_both)?;
        let mut figures =
            Self { row, belt, pulleys: [None; 2], speeds: [None; 2], center: None, power: None };
        read.iter().for_each(|(key, series)| figures.put(series, *key, catalog));
        Some(figures)
    }

    fn value(&self, series: &Series, dimension: Dimension) -> Option<f64> {
        Some(number(series, series.value_in(self.row)?, dimension)?.0)
    }

    fn put(&mut self, series: &Series, key: Key, catalog: &'a Catalog) {
        let Some(raw) = self.row.stated(series.label.column) else { return };
        let side = key.role() as usize;
        let plain = |dimension: Dimension| number(series, raw, dimension).map(|(value, _)| value);
        match key.field {
            Field::Speed => self.speeds[side] = plain(Dimension::Rotation),
            Field::CenterDistance => self.center = plain(Dimension::Length),
            Field::Power => {
                self.power = plain(Dimension::Power);
                self.speeds[0] = self.speeds[0].or_else(|| {
                    number(series, raw, Dimension::Rotation)
                        .filter(|(_, has_unit)| *has_unit)
                        .map(|(rpm, _)| rpm)
                });
            }
            Field::Length if self.belt.length.is_none() => {
                let length = |it: f64| if it < LEAST_BELT { Inches(it).mm() } else { Mm(it) };
                self.belt.length = plain(Dimension::Length).map(length);
            }
            _ if key.is_pulley_size() => {
                self.pulleys[side] = self.diameter(series, key, raw, catalog).or(self.pulleys[side])
            }
            _ => {}
        }
    }

    fn diameter(&self, series: &Series, key: Key, raw: &Raw, catalog: &'a Catalog) -> Option<f64> {
        let found = values::find(key, raw, catalog).and_then(|found| found.into_iter().next());
        let (key, raw) = found.map_or((key, raw.clone()), |(key, text)| (key, Raw::Text(text)));
        let pitch = self.belt.tooth_pitch();
        let of_teeth = |teeth: f64| Some(teeth * pitch?.0 / PI);
        if let Some(part) = raw.text().and_then(|text| PartNumber::parse(text, catalog)) {
            return match PartReading::of_part(part, &self.belt, catalog).size()? {
                PartSize::Fixed(pitch, _) => Some(pitch.0),
                PartSize::Adjustable([least, most], _) => Some(least.0.midpoint(most.0)),
                PartSize::Teeth(teeth) => of_teeth(teeth.into()),
            };
        }
        match number(series, &raw, Dimension::Length)? {
            (teeth, _) if key.field == Field::Teeth => of_teeth(teeth),
            (teeth, false) if pitch.is_some() && !series.label.has(Concept::Diameter) => {
                of_teeth(teeth)
            }
            (inches, false) if pitch.is_none() && inches < LEAST_MILLIMETRES => {
                Some(Inches(inches).mm().0)
            }
            (size, _) => Some(size),
        }
    }

    /// The driven shaft's speed over the driver's.
    fn ratio(&self) -> Option<f64> {
        Some(self.pulleys[0]? / self.pulleys[1]?)
    }

    fn driven_speed(&self) -> Option<f64> {
        Some(self.speeds[0]? * self.ratio()?)
    }

    fn do_speeds_agree(&self) -> Option<bool> {
        Some(is_near(self.driven_speed()?, self.speeds[1]?, SPEED_TOLERANCE))
    }

    fn does_belt_close(&self) -> Option<bool> {
        let (pulleys, center, length) =
            ([Mm(self.pulleys[0]?), Mm(self.pulleys[1]?)], self.center?, self.belt.length?);
        Some(
            [Mm(center), Inches(center).mm()]
                .into_iter()
                .any(|center| closes(pulleys, center, length, LENGTH_TOLERANCE)),
        )
    }
}

impl<'a> Geometry<'a> {
    /// The geometry of a table's drives. `read` are the series of one drive that have been read.
    pub fn new(read: &[(Key, &Series)], body: &'a [Row], catalog: &'a Catalog) -> Self {
        let rows = body
            .iter()
            .take(20 * SAMPLED_ROWS)
            .filter_map(|row| RowFigures::of(row, read, catalog));
        Self { rows: rows.take(SAMPLED_ROWS).collect(), catalog }
    }

    pub fn belts(&self) -> impl Iterator<Item = &Belt<'a>> {
        self.rows.iter().map(|row| &row.belt)
    }

    /// What follows from reading the series as this field, and its `partner`, if any, as the other end's.
    pub fn signs(&self, series: &Series, key: Key, partner: Option<&Series>) -> Signs {
        let tried = |row: &RowFigures<'a>| {
            series.value_in(row.row)?;
            let mut row = row.clone();
            row.put(series, key, self.catalog);
            if let Some(partner) = partner {
                row.put(partner, key.field.of(key.role().other()), self.catalog);
            }
            Some(row)
        };
        if !key.is_pulley_size() && !matches!(key.field, Field::Speed | Field::CenterDistance) {
            return Signs::empty();
        }
        let rows: Vec<RowFigures> = self.rows.iter().filter_map(tried).collect();
        let do_speeds_agree = mostly(&rows, RowFigures::do_speeds_agree);
        // Of two pulleys the smaller nearly always drives, unless the speeds or the label say otherwise.
        let drives_down = mostly(&rows, |row| Some(row.ratio()? <= 1.0));
        let (agrees, is_by_size) = match key.field {
            Field::CenterDistance => (mostly(&rows, RowFigures::does_belt_close), false),
            Field::Speed => {
                let is_small = drives_down.map(|down| down == (key.role() == Role::Driver));
                let size =
                    is_small.map(|is_small| if is_small { Concept::Small } else { Concept::Large });
                (do_speeds_agree, size.is_some_and(|size| series.label.has(size)))
            }
            _ => (
                mostly(&rows, |row| row.do_speeds_agree().or(row.does_belt_close())),
                partner.is_some() && do_speeds_agree != Some(false) && drives_down == Some(true),
            ),
        };
        verdict(agrees) | collect([(Sign::BySize, is_by_size)])
    }

    /// Whether a ratio, a length, a speed or a torque only repeats what the drive's other figures give.
    pub fn signs_of_a_repeat(&self, series: &Series) -> Signs {
        let repeats_the_ratio = |row: &RowFigures| {
            let ratio = row.ratio().or_else(|| Some(row.speeds[1]? / row.speeds[0]?))?;
            let words = Phrase::of(&series.value_in(row.row)?.shown());
            let figures = figures(&words);
            let mut terms =
                figures.iter().flat_map(|it| it.digits.split('/')).filter_map(any_number);
            let stated = terms.next()? / terms.next().unwrap_or(1.0);
            Some(
                is_near(stated, ratio, SPEED_TOLERANCE)
                    || is_near(stated.recip(), ratio, SPEED_TOLERANCE),
            )
        };
        let repeats_the_length = |row: &RowFigures| {
            let (stated, length) = (row.value(series, Dimension::Length)?, row.belt.length?);
            Some([stated, Inches(stated).mm().0].into_iter().any(|it| is_near(it, length.0, 0.1)))
        };
        let needs_no_gearbox = |row: &RowFigures| {
            Some(is_near(row.driven_speed()?, row.value(series, Dimension::Rotation)?, 0.5))
        };
        let repeats_the_power = |row: &RowFigures| {
            let torque = NewtonMetres(row.value(series, Dimension::Torque)?);
            Some(is_near(torque.power_at(Rpm(row.speeds[0]?)).0, row.power?, LENGTH_TOLERANCE))
        };
        if series.label.phrase.is_in(Dimension::Torque) {
            collect([(Sign::MotorTorques, mostly(&self.rows, repeats_the_power) == Some(true))])
        } else if series.label.has(Concept::Ratio) {
            verdict(mostly(&self.rows, repeats_the_ratio))
        } else if series.label.has(Concept::Length) {
            verdict(mostly(&self.rows, repeats_the_length))
        } else if series.label.has(Concept::Speed) || series.shows(Sign::InRpm) {
            verdict(mostly(&self.rows, needs_no_gearbox))
        } else {
            Signs::empty()
        }
    }

    pub fn is_small_share(&self, series: &Series) -> bool {
        let is_small =
            |row: &RowFigures| Some(row.value(series, Dimension::Power)? / row.power? < 0.4);
        series.shows(Sign::Numbers) && mostly(&self.rows, is_small) == Some(true)
    }

    /// Whether the pulleys alone account for the stated speeds, so that no gearbox can come before the belt.
    pub fn runs_at_motor_speed(&self) -> bool {
        mostly(&self.rows, RowFigures::do_speeds_agree) == Some(true)
    }
}

/// Whether most of the rows that allow the test pass it.
fn mostly<'a>(
    rows: &[RowFigures<'a>],
    test: impl Fn(&RowFigures<'a>) -> Option<bool>,
) -> Option<bool> {
    let results: Vec<bool> = rows.iter().filter_map(test).collect();
    (!results.is_empty())
        .then(|| 2 * results.iter().filter(|passes| **passes).count() > results.len())
}

fn verdict(agrees: Option<bool>) -> Signs {
    collect([(Sign::Agrees, agrees == Some(true)), (Sign::Disagrees, agrees == Some(false))])
}
