//! Tells whether a column of bare lengths is in inches or in millimetres, by its belts, its geometry and its neighbours.

use super::grid::Row;
use super::label::Grounds;
use super::lengths::{Figure, Scale, figures_of};
use super::sample::{has_digit, part_of, values};
use super::table::{Column, Meaning, Table};
use crate::belt::PartNumber;
use crate::catalog::Catalog;
use crate::input::contents::Reader;
use crate::spec::{Field, Raw, Standards};
use crate::text::{excerpt, fold};
use crate::units::Dimension;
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
    values.any(|raw| part_of(raw, catalog).and_then(PartNumber::standards) == Some(Standards::Us))
}

/// Whether it holds lengths, and neither its heading nor the next column gives their unit.
fn is_bare(table: &Table, column: &Column) -> bool {
    let Meaning::Field(key, None) = column.meaning else { return false };
    key.field.kind().dimension() == Some(Dimension::Length) && !table.has_unit_column(column)
}

/// In a register of both kinds of machine, writes the unit into each row that can only be in inches.
/// One small figure alone may be a slip, so it takes two. Returns how many rows there were.
fn mark_rows_in_inches(table: &Table, body: &mut [Row], catalog: &Catalog) -> usize {
    let mut marked = 0;
    for row in body {
        let figures = figures_of(table, 0, row, catalog);
        let bare = || figures.iter().filter(|figure| !matches!(figure.readings[..], [(None, _)]));
        let is_in_inches =
            |figure: &Figure| matches!(figure.readings[..], [(Some(Scale::Inches), _)]);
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
pub fn range_with_unit(raw: &Raw, meaning: &Meaning) -> Option<Raw> {
    /// No adjustable pulley is this small in millimetres, or this large in inches.
    const DIVIDE: f64 = 25.0;
    let Meaning::Field(key, unit) = meaning else { return None };
    if !matches!(key.field, Field::PitchDiameter | Field::Diameter) {
        return None;
    }
    let (least, most) = raw.text()?.split_once(['-', '–', '~', '〜', '～'])?;
    let least: f64 = least.trim().parse().ok()?;
    let most: f64 = most.trim().parse().ok()?;
    // No pulley opens to twice its size, so such a pair is something else.
    let is_a_range = least < most && most < 2.0 * least;
    if !is_a_range {
        return None;
    }
    let unit = unit.map_or(if most < DIVIDE { "in" } else { "mm" }, |unit| unit.symbol());
    Some(Raw::Text(format!("{least}-{most} {unit}").into()))
}

fn count_votes(table: &Table, sample: &[&Row], catalog: &Catalog) -> Vec<Votes> {
    let mut votes: Vec<Votes> = table.columns.iter().map(|_| Votes::default()).collect();
    for (row, drive) in
        sample.iter().flat_map(|row| (0..table.drives.len()).map(move |drive| (row, drive)))
    {
        for figure in figures_of(table, drive, row, catalog) {
            let Some(position) =
                table.columns.iter().position(|column| column.index == figure.column)
            else {
                continue;
            };
            match figure.readings[..] {
                [] if figure.is_too_small_for_millimetres => votes[position].neither += 1,
                [(Some(Scale::Inches), _)] => votes[position].only_inches += 1,
                [(Some(Scale::Millimetres), _)] => votes[position].only_millimetres += 1,
                [_, _] => votes[position].either += 1,
                _ => {}
            }
        }
    }
    votes
}

/// Gives each column of bare lengths its unit where only one is possible. Where both are, it is in millimetres,
/// unless its neighbours are in inches; then it is asked about. Returns a remark if rows differ.
pub fn settle_units(table: &mut Table, body: &mut [Row], reader: &Reader) -> Option<Fault> {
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

/// Columns that were read in millimetres or kilowatts for want of a unit, though the title or the other headings speak of US ones.
pub fn doubtful_units(table: &Table, body: &[Row], title: &str, reader: &Reader) -> Vec<Fault> {
    let title = fold(title).to_lowercase();
    let doubt = |column: &Column| {
        let fault = doubtful_unit(table, column, &title, reader)?;
        values(body, column.index).any(lacks_unit).then_some(fault)
    };
    table.columns.iter().filter_map(doubt).collect()
}

/// A figure with no word after it. Words before it, as in `φ200` or `approx. 5`, are no unit.
fn lacks_unit(raw: &Raw) -> bool {
    let is_of_a_unit = |c: char| c.is_alphabetic() || matches!(c, '"' | '″' | '”');
    has_digit(raw) && !fold(&raw.shown()).trim_end().ends_with(is_of_a_unit)
}

/// `title` is in lower case.
fn doubtful_unit(table: &Table, column: &Column, title: &str, reader: &Reader) -> Option<Fault> {
    let Meaning::Field(key, None) = column.meaning else { return None };
    let dimension = key.field.kind().dimension()?;
    // A column that is known by its values has its units in them.
    let has_own_units = table.has_unit_column(column) || column.grounds == Grounds::Values;
    if has_own_units || reader.default_units.of(dimension).is_some() {
        return None;
    }
    let says = |words: &[&str]| {
        title.split(|c: char| !c.is_ascii_alphabetic()).any(|word| words.contains(&word))
    };
    let has_us_columns = || has_unit(table, "in") || has_unit(table, "hp");
    let other = match dimension {
        Dimension::Length if says(&["inch", "inches"]) || title.contains("インチ") => "in",
        Dimension::Power if says(&["hp", "horsepower"]) || has_us_columns() => "hp",
        _ => return None,
    };
    let used = dimension.default_unit()?.symbol();
    let message = words::doubtful_unit(excerpt(&column.heading), used, other);
    Some(Fault::new(message, words::doubtful_unit_help(used, other)).at(column.place))
}
