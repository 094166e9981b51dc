//! Decides each column by all the evidence: its heading, its group, its values and its neighbours.

mod belts;
mod drives;
mod identity;
mod neighbours;
mod powers;
mod pulleys;
mod rivals;
mod values;

use super::grid::Row;
use super::label::Label;
use super::sample::Sample;
use super::table::{Column, Meaning};
use crate::catalog::Catalog;
use crate::text::Text;

/// A table's labels, with the values of each at the same position.
struct Evidence<'b> {
    labels: Vec<Label>,
    samples: Vec<Sample<'b>>,
    body: &'b [Row],
    catalog: &'b Catalog,
}

impl Evidence<'_> {
    fn positions(&self) -> std::ops::Range<usize> {
        0..self.labels.len()
    }

    /// Whether some row has a value in both columns.
    fn overlap(&self, one: usize, other: usize) -> bool {
        let is_stated =
            |row: &Row, position: usize| row.stated(self.labels[position].column).is_some();
        self.body.iter().any(|row| is_stated(row, one) && is_stated(row, other))
    }
}

/// The columns, and the name of each drive that a row holds.
pub fn settle(labels: Vec<Label>, body: &[Row], catalog: &Catalog) -> (Vec<Column>, Vec<Text>) {
    let samples = labels.iter().map(|label| Sample::of(body, label.column)).collect();
    let mut evidence = Evidence { labels, samples, body, catalog };
    let of_units = evidence.set_aside_units();
    evidence.check_headings_against_values();
    evidence.find_belts();
    evidence.find_part_numbers();
    evidence.find_tags();
    let drives = evidence.divide_among_drives();
    evidence.settle_powers();
    evidence.settle_bare_headings();
    let mut columns = evidence.columns();
    for position in of_units {
        columns[position].meaning = Meaning::Units;
    }
    (columns, drives)
}
