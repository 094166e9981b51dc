//! Tells whether a column of bare lengths is in inches or in millimetres, by its belts, its geometry and its neighbours.

use super::grid::Row;
use super::lengths::{LengthFigure, LengthUnit, belt_of_row, closes, figures_of};
use super::numbers::{HORSEPOWERS, KILOWATTS, bare_number, range_in};
use super::table::{Column, Meaning, Table};
use super::title::Title;
use crate::belt::PartNumber;
use crate::catalog::Catalog;
use crate::input::reader::ReadOptions;
use crate::input::vocabulary::Concept;
use crate::spec::{Field, Key, Raw, Standards};
use crate::text::excerpt;
use crate::units::{Dimension, Mm};
use crate::words::Fault;
use crate::words::input::columns as words;

/// Rows that are sampled, evenly, to judge a column.
const SAMPLE: usize = 200;

/// How many rows allow each unit for a column.
#[derive(Default)]
struct Votes {
    only_inches: usize,
    only_millimetres: usize,
    either: usize,
    /// Too small for millimetres, and too large for inches.
    neither: usize,
}

fn has_unit(table: &Table, symbol: &str) -> bool {
    table.columns.iter().any(|column| column.is_in_unit(symbol))
}

fn has_us_parts(table: &Table, sample: &[&Row], catalog: &Catalog) -> bool {
    let parts = table
        .columns
        .iter()
        .filter(|column| column.meaning.key().is_some_and(|key| key.field == Field::Part));
    let mut values =
        parts.flat_map(|column| sample.iter().filter_map(|row| row.stated(column.index)));
    values.any(|raw| {
        raw.text().and_then(|text| PartNumber::parse(text, catalog)?.standards())
            == Some(Standards::Us)
    })
}

/// Whether it holds lengths, and neither its heading nor the next column gives their unit.
fn is_bare(table: &Table, column: &Column) -> bool {
    let Meaning::Field(key, None) = column.meaning else { return false };
    key.field.kind().dimension() == Some(Dimension::Length) && !table.has_unit_column(column)
}

/// Writes the unit into each row that can only be in inches, in a register of both kinds of machine.
/// One small figure alone may be a slip, so it takes two. Returns how many rows there were.
fn mark_rows_in_inches(table: &Table, body: &mut [Row], catalog: &Catalog) -> usize {
    let mut marked = 0;
    for row in body {
        let figures = figures_of(table, 0, row, catalog);
        let bare = || figures.iter().filter(|figure| !matches!(figure.readings[..], [(None, _)]));
        let is_in_inches =
            |figure: &LengthFigure| matches!(figure.readings[..], [(Some(LengthUnit::Inches), _)]);
        if bare().count() < 2 || !bare().all(is_in_inches) {
            continue;
        }
        marked += 1;
        for cell in row.cells.iter_mut().filter(|cell| bare().any(|it| it.column == cell.column)) {
            cell.raw = Raw::Text(format!("{} in", cell.raw.shown()).into());
        }
    }
    marked
}

/// `2.4-3.4` under a diameter's heading is an adjustable pulley's range.
pub fn range_with_unit(raw: &Raw, column: &Column) -> Option<Raw> {
    /// No adjustable pulley is this small in millimetres, or this large in inches.
    const DIVIDE: f64 = 25.0;
    let Meaning::Field(key, unit) = column.meaning else { return None };
    if !matches!(key.field, Field::PitchDiameter | Field::Diameter) {
        return None;
    }
    let (least, most) = range_in(raw.text()?, column.concepts.contains(Concept::Adjustable))?;
    let unit = unit.map_or(if most < DIVIDE { "in" } else { "mm" }, |unit| unit.symbol());
    Some(Raw::Text(format!("{least}-{most} {unit}").into()))
}

fn count_votes(table: &Table, sample: &[&Row], catalog: &Catalog) -> Vec<Votes> {
    let mut votes: Vec<Votes> = table.columns.iter().map(|_| Votes::default()).collect();
    for (row, drive) in
        sample.iter().flat_map(|row| (0..table.drives.len()).map(move |drive| (row, drive)))
    {
        for figure in figures_of(table, drive, row, catalog) {
            let Ok(position) =
                table.columns.binary_search_by_key(&figure.column, |column| column.index)
            else {
                continue;
            };
            match figure.readings[..] {
                [] if figure.is_too_small_for_millimetres => votes[position].neither += 1,
                [(Some(LengthUnit::Inches), _)] => votes[position].only_inches += 1,
                [(Some(LengthUnit::Millimetres), _)] => votes[position].only_millimetres += 1,
                [_, _] => votes[position].either += 1,
                _ => {}
            }
        }
    }
    votes
}

/// Gives the columns of bare numbers their units, by the title or else by their sizes. Returns a remark if rows differ.
pub fn settle_units(
    table: &mut Table,
    body: &mut [Row],
    title: &Title,
    reader: &ReadOptions,
) -> Option<Fault> {
    mark_teeth(table, body, reader.catalog);
    for column in &mut table.columns {
        // A belt's bare length may be its number, whatever the title says.
        if let Meaning::Field(key, unit @ None) = &mut column.meaning
            && key.field != Field::Length
        {
            *unit = key.field.kind().dimension().and_then(|dimension| title.unit(dimension));
        }
    }
    let remark = settle_lengths(table, body, reader);
    settle_powers(table, body, reader);
    remark
}

/// Marks bare numbers as teeth. Under a toothed belt, a bare `28` for a pulley is its teeth, unless only millimetres would fit
/// the belt.
fn mark_teeth(table: &Table, body: &mut [Row], catalog: &Catalog) {
    let is_open = |it: &&Column| {
        matches!(it.meaning, Meaning::Field(_, None)) && !it.concepts.contains(Concept::Diameter)
    };
    for drive in 0..table.drives.len() {
        let columns: Vec<u32> = table
            .holding(drive, |key| key.field == Field::Diameter)
            .filter(is_open)
            .map(|it| it.index)
            .collect();
        let center = table.holding(drive, |key| key.field == Field::CenterDistance).next();
        let whole = |row: &Row, column: &u32| {
            row.stated(*column)?
                .shown()
                .parse::<u32>()
                .ok()
                .filter(|teeth| *teeth >= 10)
                .map(f64::from)
        };
        for row in
            body.iter_mut().filter(|row| columns.iter().any(|column| whole(row, column).is_some()))
        {
            let belt = belt_of_row(table, drive, row, catalog);
            let Some(pitch) = belt.tooth_pitch() else { continue };
            let fits = |scale: f64| {
                let [one, other] =
                    [columns.first()?, columns.get(1)?].map(|column| whole(row, column));
                let (pulleys, length) = ([Mm(one? * scale), Mm(other? * scale)], belt.length?);
                Some(match center.and_then(|center| bare_number(row.stated(center.index)?)) {
                    Some(center) => closes(pulleys, Mm(center), length, 0.02),
                    // Touching pulleys take over two and a half times their diameters of belt.
                    None => (pulleys[0] + pulleys[1]) * 2.57 < length,
                })
            };
            if fits(1.0) == Some(true) && fits(pitch.0 / std::f64::consts::PI) == Some(false) {
                continue;
            }
            for cell in row.cells.iter_mut().filter(|cell| {
                columns.contains(&cell.column) && cell.raw.shown().parse::<u32>().is_ok()
            }) {
                cell.raw = Raw::Text(format!("{} teeth", cell.raw.shown()).into());
            }
        }
    }
}

/// Gives each column of bare lengths its unit where only one is possible. Where both are, it is in millimetres,
/// unless its neighbours are in inches; then it is asked about. Returns a remark if rows differ.
fn settle_lengths(table: &mut Table, body: &mut [Row], reader: &ReadOptions) -> Option<Fault> {
    let bare: Vec<usize> = (0..table.columns.len())
        .filter(|position| is_bare(table, &table.columns[*position]))
        .collect();
    if bare.is_empty() || reader.default_units.of(Dimension::Length).is_some() {
        return None;
    }
    let mut votes = count_votes(table, &sample_of(body), reader.catalog);
    let is_mixed = |position: &&usize| {
        votes[**position].only_inches > 0 && votes[**position].only_millimetres > 0
    };
    let mut remark = None;
    if bare.iter().filter(is_mixed).count() > 1 && table.drives.len() == 1 {
        let rows = mark_rows_in_inches(table, body, reader.catalog);
        if rows > 0 {
            let fault = Fault::new(words::rows_in_inches(rows), words::rows_in_inches_help());
            remark = Some(fault.at(table.columns[bare[0]].place));
        }
        votes = count_votes(table, &sample_of(body), reader.catalog);
    }
    let sample = sample_of(body);
    let is_inches = |votes: &Votes| {
        votes.only_inches > 0 && votes.only_millimetres == 0 && votes.neither <= votes.only_inches
    };
    let has_inches =
        has_unit(table, "in") || bare.iter().any(|position| is_inches(&votes[*position]));
    let is_american = has_inches || has_us_parts(table, &sample, reader.catalog);
    for position in bare {
        let column = &mut table.columns[position];
        let votes = &votes[position];
        let Some(key) = column.meaning.key() else { continue };
        // A few figures that are too small among many that are not are slips, which their own drives report.
        let is_mostly_too_small = votes.only_inches + votes.neither > 0
            && votes.only_inches + votes.neither >= 4 * votes.only_millimetres;
        let is_open = is_american
            && votes.only_millimetres == 0
            && votes.either > 0
            && (column.heading != key.to_string() || (has_inches && key.field.is_coordinate()));
        if is_inches(votes) {
            column.meaning = Meaning::Field(key, Dimension::Length.unit("in"));
            column.is_unit_by_size = true;
        } else if is_mostly_too_small || is_open {
            column.meaning = Meaning::UnitInDoubt(key);
        } else if has_inches && votes.only_millimetres > 0 && key.field != Field::Length {
            column.meaning = Meaning::Field(key, Dimension::Length.unit("mm"));
            column.is_unit_by_size = true;
        }
    }
    remark
}

fn sample_of(body: &[Row]) -> Vec<&Row> {
    body.iter().step_by(body.len().div_ceil(SAMPLE).max(1)).collect()
}

/// The bare numbers in a column of powers with no unit, where the table's other units are US ones.
fn bare_powers(table: &Table, column: &Column, body: &[Row], reader: &ReadOptions) -> Vec<f64> {
    let is_open = matches!(column.meaning, Meaning::Field(key, None) if key.field.kind().dimension() == Some(Dimension::Power))
        && !table.has_unit_column(column)
        && reader.default_units.of(Dimension::Power).is_none()
        && (has_unit(table, "in")
            || has_unit(table, "hp")
            || has_us_parts(table, &sample_of(body), reader.catalog));
    body.iter()
        .filter(|_| is_open)
        .filter_map(|row| bare_number(row.stated(column.index)?))
        .collect()
}

/// Such powers are horsepower if motors are made in those sizes, and not all in those of kilowatts.
fn settle_powers(table: &mut Table, body: &[Row], reader: &ReadOptions) {
    let key = Key::from(Field::Power);
    for position in 0..table.columns.len() {
        let column = &table.columns[position];
        let powers = bare_powers(table, column, body, reader);
        let are_all = |sizes: &[f64]| powers.iter().all(|power| sizes.contains(power));
        if column.meaning.key() == Some(key) && are_all(&HORSEPOWERS) && !are_all(&KILOWATTS) {
            table.columns[position].meaning = Meaning::Field(key, Dimension::Power.unit("hp"));
            table.columns[position].is_unit_by_size = true;
        }
    }
}

/// The columns that were read in kilowatts for want of a unit, though they may be in horsepower.
pub fn doubtful_powers(table: &Table, body: &[Row], reader: &ReadOptions) -> Vec<Fault> {
    let doubtful =
        table.columns.iter().filter(|it| !bare_powers(table, it, body, reader).is_empty());
    let fault = |column: &Column| {
        let message = words::doubtful_unit(excerpt(&column.heading), "kW", "hp");
        Fault::new(message, words::doubtful_unit_help("kW", "hp")).at(column.place)
    };
    doubtful.map(fault).collect()
}
