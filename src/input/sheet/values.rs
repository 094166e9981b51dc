//! What only a whole column can tell: its decimal mark, and that its numbers must be inches.

use rayon::prelude::*;

use super::columns::{Column, Meaning, Reason, Table};
use super::grid::{Cell, Row};
use crate::belt::{Belt, PartNumber, identify};
use crate::catalog::{Catalog, Inches};
use crate::input::contents::Reader;
use crate::spec::{Drive, Family, Field, Raw, Standards};
use crate::text::{Fault, excerpt, fold};
use crate::units::{DecimalMark, Dimension, Mm, Numeral, split_numeral};

/// Rows that are sampled, evenly, to judge a column.
const SAMPLE: usize = 200;

/// A comma if any number has one that cannot be a thousands mark, or if the file's semicolons suggest it and nothing says otherwise.
pub fn decimal_mark(table: &Table, body: &[Row], is_expected: bool) -> DecimalMark {
    let columns: Vec<u32> = table.numeric().map(|(index, _)| index).collect();
    let uses = |mark: DecimalMark, signs: [char; 2]| {
        let texts =
            body.par_iter().with_min_len(4096).flat_map_iter(|row| &row.cells).filter_map(|cell| {
                cell.raw
                    .text()
                    .filter(|text| text.contains(signs) && columns.contains(&cell.column))
            });
        texts.any(|text| matches!(split_numeral(&fold(text)), Some((Numeral::Decimal(_, used), _)) if used == mark))
    };
    let is_comma = uses(DecimalMark::Comma, [',', '，'])
        || (is_expected && !uses(DecimalMark::Point, ['.', '．']));
    if is_comma { DecimalMark::Comma } else { DecimalMark::Point }
}

/// The value of a number that has no unit of its own.
pub fn bare_number(raw: &Raw) -> Option<f64> {
    match raw {
        Raw::Number(number) => Some(*number),
        Raw::Text(text) => {
            match split_numeral(fold(text).trim_start_matches(['φ', 'Φ', 'ø', 'Ø']))? {
                (Numeral::Plain(value) | Numeral::Decimal(value, _), "") => Some(value),
                (Numeral::Ambiguous { decimal, mark: DecimalMark::Point, .. }, "")
                    if decimal >= 2.0 =>
                {
                    Some(decimal)
                }
                _ => None,
            }
        }
        _ => None,
    }
}

/// No drive with this belt has so small a figure in millimetres.
fn too_small(field: Field, belt: &Belt) -> Option<Mm> {
    let least_pulley = belt.section().and_then(|section| {
        section
            .min_pitch_diameter
            .as_ref()
            .map(|least| least.value.0)
            .or(section.min_outside_diameter.as_ref().map(|least| least.value.0))
    });
    let usual = match belt.family() {
        Family::Classical | Family::Narrow => 60.0,
        Family::Other if belt.name().is_some() && belt.tooth_pitch().is_none() => 50.0,
        _ => belt.tooth_pitch().map_or(16.0, |pitch| 3.0 * pitch.0),
    };
    let pulley = least_pulley.unwrap_or(usual).min(80.0);
    Some(Mm(match field {
        Field::PitchDiameter
        | Field::OutsideDiameter
        | Field::Diameter
        | Field::IdlerDiameter
        | Field::MaxPulley => pulley / 2.0,
        // The shafts of any two-pulley drive are over a sixth of its belt apart.
        Field::CenterDistance | Field::MinCenter | Field::MaxCenter => {
            belt.length.filter(|_| !belt.is_open_end()).map_or(pulley, |length| length.0 / 10.0)
        }
        // A classical or narrow belt's length may be its number.
        Field::Length if !matches!(belt.family(), Family::Classical | Family::Narrow) => {
            pulley * 3.0
        }
        _ => return None,
    }))
}

/// Whether the belt would go round shafts that are so many inches apart, with some room for a slip.
fn fits_as_inches(center: f64, belt: &Belt) -> bool {
    belt.length.is_some_and(|length| Inches(center).mm() < length * 0.55)
}

/// Whether other columns are in US units, or hold US part numbers.
fn is_american(table: &Table, sample: &[(&Row, Belt)], catalog: &Catalog) -> bool {
    let is_us_part = |cell: &Cell| {
        let part = cell.raw.text().and_then(|text| PartNumber::parse(text, catalog));
        part.and_then(PartNumber::standards) == Some(Standards::Us)
    };
    table.columns.iter().any(|column| match column.meaning {
        Meaning::Field(_, Some(unit)) => ["in", "hp"].contains(&unit.symbol()),
        Meaning::Field(key, None) if key.field == Field::Part => {
            sample.iter().filter_map(|(row, _)| row.get(column.index)).any(is_us_part)
        }
        _ => false,
    })
}

/// Finds each column whose bare numbers are impossible as millimetres and believable as inches. It is read in
/// inches where the rest of the table bears that out, and is otherwise asked about, since it could be centimetres.
pub fn find_inches(table: &mut Table, body: &[Row], reader: &Reader) {
    if reader.default_units.of(Dimension::Length).is_some() {
        return;
    }
    let belt_of = |row: &Row| {
        let mut drive = Drive::default();
        for column in &table.columns {
            let key = column.meaning.key().filter(|key| super::header::is_of_belt(*key));
            if let Some((key, cell)) =
                key.zip(row.get(column.index)).filter(|(_, cell)| !cell.raw.is_unknown())
            {
                drive.set(key, &cell.raw);
            }
        }
        identify(&drive, reader.catalog, &mut Vec::new())
    };
    let sample: Vec<(&Row, Belt)> = body
        .iter()
        .step_by(body.len().div_ceil(SAMPLE).max(1))
        .map(|row| (row, belt_of(row)))
        .collect();
    let with_units: Vec<u32> = table
        .columns
        .iter()
        .filter(|column| column.meaning == Meaning::Units)
        .map(|column| column.index)
        .collect();
    let is_american = is_american(table, &sample, reader.catalog);
    for column in &mut table.columns {
        let Meaning::Field(key, None) = column.meaning else { continue };
        if with_units.contains(&(column.index + 1)) {
            continue;
        }
        let verdicts = sample.iter().filter_map(|(row, belt)| {
            let (value, floor) =
                (bare_number(&row.get(column.index)?.raw)?, too_small(key.field, belt)?);
            Some(value < floor.0 && value * 25.4 >= floor.0)
        });
        let (inches, all) = verdicts
            .fold((0, 0), |(inches, all), is_inches| (inches + usize::from(is_inches), all + 1));
        if inches * 5 < all * 4 || all == 0 {
            continue;
        }
        let fits = |(row, belt): &(&Row, Belt)| {
            let value = row.get(column.index).and_then(|cell| bare_number(&cell.raw));
            key.field != Field::CenterDistance
                || belt.length.is_none()
                || value.is_none_or(|center| fits_as_inches(center, belt))
        };
        if is_american && inches == all && sample.iter().all(fits) {
            (column.meaning, column.reason) =
                (Meaning::Field(key, Dimension::Length.unit("in")), Reason::Sizes);
        } else {
            column.meaning = Meaning::Inches(key);
        }
    }
}

/// Columns that were read in millimetres or kilowatts for want of a unit, though the title or the other headings speak of US ones.
pub fn doubtful_units(table: &Table, title: &str, reader: &Reader) -> Vec<Fault> {
    let title = fold(title).to_lowercase();
    let says = |words: &[&str]| {
        title.split(|c: char| !c.is_ascii_alphabetic()).any(|word| words.contains(&word))
    };
    let has_inches = table.columns.iter().any(
        |column| matches!(column.meaning, Meaning::Field(_, Some(unit)) if unit.symbol() == "in"),
    );
    let doubt = |column: &Column| {
        let Meaning::Field(key, None) = column.meaning else { return None };
        let dimension = key
            .field
            .kind()
            .dimension()
            .filter(|dimension| reader.default_units.of(*dimension).is_none())?;
        let other = match dimension {
            Dimension::Length if says(&["inch", "inches"]) || title.contains("インチ") => "in",
            Dimension::Power if says(&["hp", "horsepower"]) || has_inches => "hp",
            _ => return None,
        };
        let used = dimension.default_unit()?.symbol();
        let message = format!(
            "column `{}` has no unit and was read in {used}, but this sheet may mean {other}",
            excerpt(&column.heading)
        );
        let is_given =
            table.column(column.index + 1).is_some_and(|next| next.meaning == Meaning::Units);
        (!is_given).then(|| {
            Fault::new(message, format!("add ({other}) or ({used}) to the heading"))
                .at(column.place)
        })
    };
    table.columns.iter().filter_map(doubt).collect()
}
