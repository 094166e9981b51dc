//! A few of each column's values, for someone who is to say whether it was read rightly.

use super::grid::{Grid, Row};
use super::header::is_figure;
use super::headings::{ColumnMap, twin_name};
use super::label::{Label, Words, twin_numbers};
use super::table::Column;
use crate::text::{Text, excerpt};

const VALUES: usize = 3;
const SEARCHED_ROWS: usize = 200;
const ROWS_FOR_HEADINGS: usize = 20;

#[derive(Clone)]
pub struct Preview {
    /// What the configuration's `columns` knows the column by.
    pub name: Text,
    pub values: Vec<Text>,
}

/// One for each label.
pub fn of_labels(labels: &[Label], body: &[Row]) -> Vec<(u32, Preview)> {
    let preview = |(label, twin): (&Label, Option<usize>)| {
        let name = twin.map_or_else(|| label.text.clone(), |number| twin_name(&label.text, number));
        (label.column, Preview { name, values: first_values(body, label.column) })
    };
    labels.iter().zip(twin_numbers(labels)).map(preview).collect()
}

pub fn attach(previews: Vec<(u32, Preview)>, columns: &mut [Column]) {
    for (index, preview) in previews {
        if let Ok(at) = columns.binary_search_by_key(&index, |column| column.index) {
            columns[at].preview = Some(Box::new(preview));
        }
    }
}

fn first_values(body: &[Row], column: u32) -> Vec<Text> {
    let mut values: Vec<Text> = Vec::new();
    for raw in body.iter().take(SEARCHED_ROWS).filter_map(|row| row.stated(column)) {
        let value = Text::from(excerpt(&raw.shown()));
        if !values.contains(&value) {
            values.push(value);
        }
        if values.len() == VALUES {
            break;
        }
    }
    values
}

/// Where no heading is understood, the first row with the most words is taken for them. Gives the rows below it too.
pub fn likely_headings<'g>(grid: &'g Grid, map: &ColumnMap) -> Option<(Vec<Label>, &'g [Row])> {
    let words_in = |row: &Row| row.own().filter(|cell| !is_figure(&cell.raw)).count();
    let candidates = grid.rows.iter().take(ROWS_FOR_HEADINGS).enumerate();
    let (at, row) = candidates.rev().max_by_key(|(_, row)| words_in(row))?;
    let labels = row.own().map(|cell| {
        Label::new(cell.column, grid.place(cell), &Words::of_line(cell.raw.shown()), map)
    });
    (words_in(row) > 1).then(|| (labels.collect(), &grid.rows[at + 1..]))
}
