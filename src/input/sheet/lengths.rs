//! Whether each bare length in one row could be in inches or in millimetres, going by its belt and its geometry.

use std::f64::consts::FRAC_1_PI;

use super::grid::Row;
use super::numbers::bare_number;
use super::table::{Column, Meaning, Table};
use crate::belt::{Belt, Parts, identify};
use crate::catalog::{Catalog, Inches};
use crate::input::values::{self, belt_in};
use crate::spec::{DriveSpec, Family, Field, Key, Raw, Role, ValueContext, read_number};
use crate::units::{Dimension, Mm};

const LARGEST_PULLEY: Mm = Mm(3000.0);
const FARTHEST_SHAFTS: Mm = Mm(5000.0);

#[derive(Clone, Copy, PartialEq)]
pub enum LengthUnit {
    Millimetres,
    Inches,
}

impl LengthUnit {
    fn length(self, number: f64) -> Mm {
        if self == Self::Inches { Inches(number).mm() } else { Mm(number) }
    }
}

/// A figure of one row, with the lengths that it could be.
pub struct LengthFigure {
    pub column: u32,
    key: Key,
    /// One where it has a unit.
    pub readings: Vec<(Option<LengthUnit>, Mm)>,
    pub is_too_small_for_millimetres: bool,
}

fn is_diameter(field: Field) -> bool {
    matches!(field, Field::PitchDiameter | Field::OutsideDiameter | Field::Diameter)
}

/// The catalog's figure, or else a guess that need only be good to well within a factor of 25.4.
fn smallest_pulley(belt: &Belt) -> Mm {
    if let Some(least) = belt.smallest_pulley() {
        return Mm(least.0);
    }
    let of_light_belt = belt.tooth_pitch().map_or(Mm(16.0), |pitch| pitch * 3.0);
    match belt.family() {
        Family::Classical | Family::Narrow => Mm(60.0),
        Family::Other if belt.name().is_some() && belt.tooth_pitch().is_none() => Mm(50.0),
        Family::Banflex
        | Family::BancollanV
        | Family::Ribbed
        | Family::Polybanrope
        | Family::LongSynchronous
        | Family::Timing
        | Family::Other => of_light_belt,
    }
}

/// Whether a figure for its length may be its number, which is in inches or in tenths of an inch.
fn is_numbered_by_length(belt: &Belt) -> bool {
    match belt.family() {
        Family::Classical | Family::Narrow => true,
        Family::Timing => {
            belt.timing_section().is_some_and(|section| section.numbering.is_in_inches())
        }
        Family::Banflex
        | Family::BancollanV
        | Family::Ribbed
        | Family::Polybanrope
        | Family::LongSynchronous
        | Family::Other => false,
    }
}

/// The least and the most that any drive with this belt could have, however badly it was designed.
fn possible(field: Field, belt: &Belt) -> (Mm, Mm) {
    let pulley = Mm(smallest_pulley(belt).0.min(80.0));
    let length = if belt.is_open_end() { None } else { belt.length };
    // The shafts of any two-pulley drive are over a sixth of its belt apart, and under a half.
    let closest = length.map_or(pulley, |length| length * 0.1);
    match field {
        Field::MaxPulley => (pulley * 0.5, LARGEST_PULLEY),
        _ if is_diameter(field) || field == Field::IdlerDiameter => {
            let most = length.map_or(smallest_pulley(belt) * 20.0, |length| length * FRAC_1_PI);
            (pulley * 0.5, Mm(most.0.min(LARGEST_PULLEY.0)))
        }
        Field::CenterDistance => (closest, length.map_or(FARTHEST_SHAFTS, |length| length * 0.55)),
        Field::MinCenter | Field::MaxCenter => (closest, length.unwrap_or(FARTHEST_SHAFTS)),
        Field::Length if is_numbered_by_length(belt) => (Mm(0.0), Mm(0.0)),
        Field::Length => (pulley * 3.0, Mm(10_000.0)),
        _ if field.is_coordinate() => (Mm(0.0), FARTHEST_SHAFTS),
        Field::Bore => (Mm(8.0), Mm(160.0)),
        Field::Inward | Field::Outward | Field::Width => (Mm(0.0), Mm(300.0)),
        _ => (Mm(0.0), Mm(30.0)),
    }
}

fn figure(column: &Column, row: &Row, belt: &Belt, catalog: &Catalog) -> Option<LengthFigure> {
    let Meaning::Field(key, unit) = column.meaning else { return None };
    let written = row.stated(column.index)?;
    let found =
        values::find(key, written, catalog).map(|mut found| Raw::Text(found.swap_remove(0).1));
    let raw = found.as_ref().unwrap_or(written);
    let mut figure = LengthFigure {
        column: column.index,
        key,
        readings: Vec::new(),
        is_too_small_for_millimetres: false,
    };
    let (Some(number), None) = (bare_number(raw), unit) else {
        let length =
            read_number(raw, Dimension::Length, &ValueContext { unit, ..ValueContext::plain(key) });
        figure.readings.push((None, Mm(length.ok()?)));
        return Some(figure);
    };
    if number == 0.0 {
        return None;
    }
    let (least, most) = possible(key.field, belt);
    for scale in [LengthUnit::Millimetres, LengthUnit::Inches] {
        let length = scale.length(number);
        let is_large_enough = length >= least || least.0 == 0.0;
        // A figure that is too large in millimetres is a fault for the rules to find.
        let is_small_enough = scale == LengthUnit::Millimetres || length.0.abs() <= most.0;
        if is_large_enough && is_small_enough {
            figure.readings.push((Some(scale), length));
        }
    }
    figure.is_too_small_for_millimetres = number < least.0 && Inches(number).mm() >= least;
    Some(figure)
}

/// One way to read the driver's diameter, the driven one and the center distance together.
type LengthReadings = [Option<(Option<LengthUnit>, Mm)>; 3];

/// Drops the readings of the pulleys and the center distance that the others rule out.
fn narrow(figures: &mut [LengthFigure], belt: &Belt) {
    let of_pulley = |role: Role| {
        figures
            .iter()
            .position(|figure| is_diameter(figure.key.field) && figure.key.pulley() == role)
    };
    let main = [
        of_pulley(Role::Driver),
        of_pulley(Role::Driven),
        figures.iter().position(|figure| figure.key.field == Field::CenterDistance),
    ];
    let mut choices: Vec<LengthReadings> = vec![[None; 3]];
    for (slot, position) in main.into_iter().enumerate() {
        let Some(readings) =
            position.map(|at| &figures[at].readings).filter(|readings| !readings.is_empty())
        else {
            continue;
        };
        let with = |choice: &LengthReadings, reading: &(Option<LengthUnit>, Mm)| {
            std::array::from_fn(|other| if other == slot { Some(*reading) } else { choice[other] })
        };
        choices = choices
            .iter()
            .flat_map(|choice| readings.iter().map(|reading| with(choice, reading)))
            .collect();
    }
    let tests: [fn(&LengthReadings, &Belt) -> bool; 3] =
        [closes_the_belt, has_one_scale, has_usual_pulleys];
    for test in tests {
        if choices.iter().any(|choice| test(choice, belt)) {
            choices.retain(|choice| test(choice, belt));
        }
    }
    for (slot, position) in main.into_iter().enumerate() {
        if let Some(position) = position {
            figures[position]
                .readings
                .retain(|reading| choices.iter().any(|choice| choice[slot] == Some(*reading)));
        }
    }
}

fn closes_the_belt(choice: &LengthReadings, belt: &Belt) -> bool {
    const TOLERANCE: f64 = 0.08;
    let ([Some((_, one)), Some((_, other)), Some((_, center))], Some(length)) =
        (*choice, belt.length)
    else {
        return false;
    };
    closes([one, other], center, length, TOLERANCE)
}

/// Whether a belt of this length goes round the pulleys, to within this share of it.
pub fn closes([one, other]: [Mm; 2], center: Mm, length: Mm, tolerance: f64) -> bool {
    let path = 2.0 * center.0 + 1.57 * (one + other).0 + (one - other).0.powi(2) / (4.0 * center.0);
    (path / length.0 - 1.0).abs() < tolerance
}

fn has_one_scale(choice: &LengthReadings, _: &Belt) -> bool {
    let scales = || choice.iter().flatten().filter_map(|(scale, _)| *scale);
    scales().all(|scale| Some(scale) == scales().next())
}

fn has_usual_pulleys(choice: &LengthReadings, belt: &Belt) -> bool {
    choice[..2].iter().flatten().all(|(_, diameter)| *diameter >= smallest_pulley(belt) * 0.5)
}

pub fn belt_of_row<'c>(table: &Table, drive: usize, row: &Row, catalog: &'c Catalog) -> Belt<'c> {
    let mut spec = DriveSpec::default();
    for column in table.holding(drive, Key::names_the_belt) {
        let Some((key, raw)) = column.meaning.key().zip(row.stated(column.index)) else { continue };
        if let Some(belt) = belt_in(raw, catalog) {
            return belt;
        }
        spec.set(key, raw);
    }
    identify(&spec, &Parts::of(&spec, catalog), catalog, &mut Vec::new())
}

/// The lengths that the row gives for one of its drives.
pub fn figures_of(table: &Table, drive: usize, row: &Row, catalog: &Catalog) -> Vec<LengthFigure> {
    let belt = belt_of_row(table, drive, row, catalog);
    let lengths =
        table.holding(drive, |key| key.field.kind().dimension() == Some(Dimension::Length));
    let mut figures: Vec<LengthFigure> = lengths
        .filter(|column| !table.has_unit_column(column))
        .filter_map(|column| figure(column, row, &belt, catalog))
        .collect();
    narrow(&mut figures, &belt);
    figures
}
