//! Decides each column by all the evidence: its heading, its group, its values and its neighbours.

mod belts;
mod drives;
mod facts;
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
use facts::Evidence;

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
    evidence.set_absorbed_powers_apart();
    let mut columns = evidence.columns();
    for position in of_units {
        columns[position].meaning = Meaning::Units;
    }
    (columns, drives)
}
