//! Finds the rows that head a table, and each column's words in them.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::evidence;
use super::grid::{Cell, Grid, Row};
use super::headings::{ColumnMap, is_unit_label};
use super::keys::{is_of_a_layout, is_of_belt};
use super::label::{Label, Words};
use super::phrase::{Class, Phrase};
use super::sample::{Sample, names_a_belt};
use super::values::bare_number;
use super::vocabulary::Certainty;
use crate::input::contents::Reader;
use crate::parallel;
use crate::spec::{Field, Key, Raw};
use crate::text::{Place, Text};
use crate::units::plain_number;

/// A table's first headings are looked for among this many filled rows.
const SEARCHED_ROWS: usize = 1000;
/// Two groups, a name and a unit.
const MOST_ROWS: usize = 4;
/// A merge that is wider than any table is a title's.
const WIDEST_MERGE: u32 = 256;
/// Where no heading names the belt, belts are looked for in so many rows below.
const ROWS_FOR_BELTS: usize = 12;

pub struct Header {
    /// Positions in the grid's list of rows.
    pub rows: Range<usize>,
    pub labels: Vec<Label>,
    /// In a CSV file, the number of fields.
    pub width: u32,
    /// A heading names the belt, or a column is full of belts.
    has_belt: bool,
}

pub fn is_figure(raw: &Raw) -> bool {
    match raw {
        Raw::Text(text) => {
            text.starts_with(|c: char| c.is_ascii_digit())
                && (plain_number(text).is_some() || !(text.contains('日') || is_unit_label(text)))
        }
        _ => true,
    }
}

/// `B75` or `P-101`: a drive's value, whatever else its row holds.
fn is_code(raw: &Raw) -> bool {
    raw.text().is_some_and(|text| {
        !text.contains(' ')
            && text.starts_with(|c: char| c.is_ascii_alphabetic())
            && text.bytes().rev().take_while(u8::is_ascii_digit).count() > 1
    })
}

/// A digit marks a value, except in a path such as `idlers.2.side`.
fn is_like_a_value(raw: &Raw) -> bool {
    raw.text().is_none_or(|text| text.contains(|c: char| c.is_ascii_digit()) && !text.contains('.'))
}

fn stated(row: &Row) -> impl Iterator<Item = &Cell> {
    row.own().filter(|cell| !cell.raw.is_unknown())
}

/// Whether at least half of the row's cells are such words, and none is a figure or a code.
fn is_mostly(row: &Row, is_word: impl Fn(&str) -> bool) -> bool {
    !stated(row).any(|cell| is_figure(&cell.raw) || is_code(&cell.raw)) && is_half(row, is_word)
}

/// Whether at least half of the row's cells are such words.
fn is_half(row: &Row, is_word: impl Fn(&str) -> bool) -> bool {
    let words = stated(row).filter(|cell| cell.raw.text().is_some_and(&is_word)).count();
    words > 0 && 2 * words >= stated(row).count()
}

fn is_wordy(row: &Row, map: &ColumnMap) -> bool {
    is_mostly(row, |text| map.is_heading_word(text))
}

/// Whether a heading could be made of it, with other words or without some of its own.
fn has_heading_word(text: &str) -> bool {
    let is_known = |class: Class| {
        matches!(
            class,
            Class::Known | Class::Part(_) | Class::Actual | Class::Design | Class::Which(_)
        )
    };
    Phrase::of(text).pieces.iter().any(|piece| is_known(piece.class) && piece.word.len() > 1)
}

pub fn is_units(row: &Row) -> bool {
    // Nearly every row has a plain number, which is the quickest figure to find.
    let is_plain_number = |cell: &Cell| match &cell.raw {
        Raw::Text(text) => {
            text.starts_with(|c: char| c.is_ascii_digit()) && plain_number(text).is_some()
        }
        raw => matches!(raw, Raw::Number(_)),
    };
    !row.own().any(is_plain_number)
        && !stated(row).any(|cell| is_figure(&cell.raw))
        && is_half(row, is_unit_label)
}

/// Whether the row at this position goes on with the headings above it.
fn is_lower_line(grid: &Grid, at: usize, map: &ColumnMap) -> bool {
    let (Some(row), above) = (grid.rows.get(at), &grid.rows[at - 1]) else { return false };
    let is_title = row.own().nth(1).is_none()
        && above.own().nth(2).is_some()
        && row.cells[0].column <= above.cells[0].column;
    // A row of drives has nothing in a column that has no heading.
    let fills_gaps = stated(row).any(|cell| above.get(cell.column).is_none());
    let has_words = is_wordy(row, map) || (fills_gaps && is_mostly(row, has_heading_word));
    has_words && (is_units(row) || (row.index == above.index + 1 && !is_title))
}

impl Header {
    pub fn find(grid: &Grid, reader: &Reader) -> Option<Self> {
        let mut found = (0..grid.rows.len().min(SEARCHED_ROWS))
            .filter_map(|start| Self::at(grid, start, reader));
        let first = found.next()?;
        // Pulleys without a belt are a table to complain of only if the sheet has no better one near by.
        Some(if first.has_belt {
            first
        } else {
            found.take(MOST_ROWS).find(|header| header.has_belt).unwrap_or(first)
        })
    }

    /// The headings that repeat, or start another table, from this position on.
    pub fn next(grid: &Grid, from: usize, reader: &Reader) -> Option<Self> {
        let may_be = |start: usize| {
            let row = &grid.rows[start];
            // Nearly every row has a plain number, which is the quickest figure to find.
            row.own().all(|cell| cell.raw.text().is_some())
                && !row.own().any(|cell| is_figure(&cell.raw))
                && row.own().filter(|cell| !is_like_a_value(&cell.raw)).count() * 4
                    >= row.own().count() * 3
        };
        let at = |start: usize| {
            Self::at(grid, start, reader)
                .filter(|header| header.fields() > 1)
                .or_else(|| Self::of_other_equipment(grid, start, reader))
        };
        let starts_one = |offset: usize| may_be(from + offset) && at(from + offset).is_some();
        at(from + parallel::first(grid.rows.len().saturating_sub(from), &starts_one)?)
    }

    /// The headings of a schedule with no belts, such as the pumps' below the fans'.
    fn of_other_equipment(grid: &Grid, start: usize, reader: &Reader) -> Option<Self> {
        let above = &grid.rows[start.checked_sub(1)?];
        let row = &grid.rows[start];
        let is_set_apart = above.cells.len() == 1 || above.index + 1 < row.index;
        if !is_set_apart || row.cells.len() < 3 || names_a_belt(row, reader.catalog) {
            return None;
        }
        let header = Self::of_rows(grid, start..start + 1, reader);
        let has_ids = header.keys().any(|key| key.field == Field::Id);
        (has_ids && header.fields() > 1).then_some(header)
    }

    fn at(grid: &Grid, start: usize, reader: &Reader) -> Option<Self> {
        let top = &grid.rows[start];
        let map = reader.columns;
        let mut words = top.own().filter_map(|cell| cell.raw.text());
        let has_groups =
            top.own().count() > 1 && top.own().any(|cell| grid.reach(cell) > cell.column);
        let has_words = words.any(|text| map.is_heading_word(text))
            || (top.own().count() > 1 && is_mostly(top, has_heading_word));
        // `Motor kW | 4` is a line of a form.
        let numbers = top.own().filter(|cell| bare_number(&cell.raw).is_some()).count();
        let is_a_pair = 2 * numbers >= top.own().count() && !has_groups;
        if !(has_words || has_groups) || is_a_pair || names_a_belt(top, reader.catalog) {
            return None;
        }
        let mut end = start
            + 1
            + (start + 1..start + MOST_ROWS).take_while(|at| is_lower_line(grid, *at, map)).count();
        if end > start + 1 {
            let [this, next, both] = [start..start + 1, start + 1..start + 2, start..start + 2]
                .map(|rows| Self::of_rows(grid, rows, reader));
            // A line such as "Site: Osaka" above whole headings is not part of them, nor are the same headings again.
            let is_over_groups = has_groups
                || (top.own().count() > 1
                    && top.own().all(|cell| Phrase::of(&cell.raw.shown()).is_a_subject()));
            if next.is_table() && both.fields() <= next.fields() && !is_over_groups {
                if !this.is_table() || this.fields() < next.fields() {
                    return None;
                }
                end = start + 1;
            }
        }
        Some(Self::of_rows(grid, start..end, reader)).filter(Self::is_table)
    }

    fn of_rows(grid: &Grid, rows: Range<usize>, reader: &Reader) -> Self {
        let lines = &grid.rows[rows.clone()];
        let mut labels = Vec::new();
        for (column, (place, words)) in words_by_column(grid, lines) {
            let mut label = Label::new(column, place, &words, reader.columns);
            // A CSV export leaves the cells of a merged group blank, except for its first.
            if lines.len() > 1
                && let Some(group) =
                    stated(&lines[0]).take_while(|cell| cell.column <= column).last()
                && group.column < column
                && grid.reach(group) == group.column
            {
                label.put_under(&group.raw.shown(), reader.columns);
            }
            labels.push(label);
        }
        let has_belt = labels
            .iter()
            .filter(|label| label.certainty() > Some(Certainty::Loose))
            .filter_map(Label::key)
            .any(is_of_belt)
            || has_belts_below(&labels, &grid.rows[rows.end..], reader);
        Self { labels, has_belt, width: lines.iter().map(|row| row.width).max().unwrap_or(0), rows }
    }

    fn keys(&self) -> impl Iterator<Item = Key> {
        self.labels
            .iter()
            .filter(|label| label.certainty() != Some(Certainty::Loose))
            .filter_map(Label::key)
    }

    /// How many different fields it names.
    pub fn fields(&self) -> usize {
        let is_belt_unnamed = self.has_belt && !self.keys().any(is_of_belt);
        self.keys().collect::<BTreeSet<Key>>().len() + usize::from(is_belt_unnamed)
    }

    /// Whether it is surely a table's, and not a row of a form's labels.
    pub fn is_beyond_doubt(&self, grid: &Grid, reader: &Reader) -> bool {
        let below = &grid.rows[self.rows.end..];
        let below = &below[..below.len().min(ROWS_FOR_BELTS)];
        let heads_belts = |label: &Label| {
            label.key().is_some_and(is_of_belt)
                && Sample::of(below, label.column).holds_belts(reader.catalog)
        };
        if self.fields() > 3 {
            self.has_belt && below.iter().any(|row| names_a_belt(row, reader.catalog))
        } else {
            self.labels.len() > 2 && self.labels.iter().any(heads_belts)
        }
    }

    fn is_table(&self) -> bool {
        let is_plain_list =
            self.rows.start == 0 && self.labels.len() <= 2 && self.keys().any(is_of_belt);
        let has_two_belts = self.keys().filter(|key| is_of_belt(*key)).count() > 1;
        if self.has_belt {
            self.fields() > 1
                || is_plain_list
                || has_two_belts
                || (self.labels.len() > 2 && self.rows.start == 0 && self.keys().any(is_of_belt))
        } else {
            self.fields() > 2 && self.keys().any(is_of_a_layout)
        }
    }
}

/// Each column's lines, with the place of the one that names it.
fn words_by_column(grid: &Grid, lines: &[Row]) -> BTreeMap<u32, (Place, Words)> {
    let mut columns: BTreeMap<u32, (Place, Words)> = BTreeMap::new();
    for (position, row) in lines.iter().enumerate() {
        for cell in stated(row) {
            let text: Text =
                cell.raw.shown().split_whitespace().collect::<Vec<_>>().join(" ").into();
            let is_unit = position > 0 && is_unit_label(&text);
            let needs_brackets =
                is_unit && !text.contains(['(', '[', '（']) && columns.contains_key(&cell.column);
            let text: Text = if needs_brackets { format!("({text})").into() } else { text };
            let is_name = position + 1 == lines.len() && !is_unit;
            let reach = if is_name {
                cell.column
            } else {
                grid.reach(cell).min(cell.column.saturating_add(WIDEST_MERGE))
            };
            for column in cell.column..=reach {
                let (place, words) = columns
                    .entry(column)
                    .or_insert((grid.place(cell), Words { lines: Vec::new(), spanning: 0 }));
                if !is_unit {
                    *place = grid.place(cell);
                }
                words.spanning +=
                    usize::from(reach > cell.column && words.spanning == words.lines.len());
                words.lines.push(text.clone());
            }
        }
    }
    for (_, words) in columns.values_mut() {
        words.spanning = words.spanning.min(words.lines.len() - 1);
    }
    columns
}

/// Whether these labels stand right over rows in which some column holds the belts.
fn has_belts_below(labels: &[Label], below: &[Row], reader: &Reader) -> bool {
    let below = &below[..below.len().min(ROWS_FOR_BELTS)];
    if labels.iter().all(|label| label.key().is_none()) {
        return false;
    }
    let Some(first) = below.iter().position(|row| names_a_belt(row, reader.catalog)) else {
        return false;
    };
    let has_other_headings =
        below[..first].iter().any(|row| row.cells.len() > 1 && is_mostly(row, has_heading_word));
    if has_other_headings || 3 * labels.len() < 2 * below[first].cells.len() {
        return false;
    }
    let (columns, _) = evidence::settle(labels.to_vec(), below, reader.catalog);
    columns.iter().filter_map(|column| column.meaning.key()).any(is_of_belt)
}
