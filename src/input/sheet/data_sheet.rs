//! A data sheet has its labels down one column, and a drive in each column beside them. It is read turned on its side.

use super::grid::{Cell, Grid, Row};
use super::header::{is_figure, is_units};
use super::headings::{ColumnMap, Heading};
use super::label::Label;
use super::sample::{Sample, is_tag, values};
use crate::spec::Raw;
use crate::text::Text;

pub fn turned(grid: Grid) -> Grid {
    let mut grid = grid.transposed();
    // The units may stand to the right of the values, and are moved beside the labels.
    let is_words = |row: &Row| !row.own().any(|cell| is_figure(&cell.raw));
    let labels = grid.rows.iter().take_while(|row| is_words(row) && !is_units(row)).count();
    if let Some(units) = grid.rows.iter().position(is_units).filter(|units| *units > labels) {
        grid.rows[labels..=units].rotate_right(1);
    }
    head_the_tags(&mut grid);
    grid
}

/// The corner above the labels is often left blank, with the drives' tags beside it.
fn head_the_tags(grid: &mut Grid) {
    let Some((labels, drives)) = grid.rows.split_first_mut() else { return };
    let Some(column) = drives.iter().map(|row| row.cells[0].column).min() else { return };
    if labels.cells[0].column > column && Sample::of(drives, column).all(is_tag) {
        labels.cells.insert(0, Cell { row: labels.index, column, raw: Raw::Text("id".into()) });
    }
}

/// A label with nothing beside it, such as "Motor", heads the labels below it, or else is a title or a note.
pub fn apply_subheadings(labels: &mut Vec<Label>, body: &[Row], map: &ColumnMap) {
    let mut group = Text::default();
    labels.retain_mut(|label| {
        let has_values = values(body, label.column).next().is_some();
        let is_subheading =
            !has_values && (label.phrase.is_a_subject() || label.heading == Heading::Unknown);
        if is_subheading {
            group = label.text.clone();
        } else {
            label.put_under(&group, map);
        }
        !is_subheading
    });
}
