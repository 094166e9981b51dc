//! Finds the rows that head a table, and each column's words in them.

use std::collections::BTreeMap;
use std::ops::Range;

use rayon::prelude::*;

use super::grid::{Grid, Row};
use super::headings::{ColumnMap, Heading, is_unit_label, unit_within};
use super::vocabulary::{self, Certainty};
use crate::spec::{Field, Group, Key, Raw};
use crate::text::{Place, Text};

/// A table's first headings are looked for among this many filled rows.
const SEARCHED_ROWS: usize = 1000;
/// A group, a name and a unit.
const MOST_ROWS: usize = 3;
/// A merge that is wider than any table is a title's.
const WIDEST_MERGE: u32 = 256;

pub struct Label {
    pub column: u32,
    pub place: Place,
    pub text: Text,
    pub heading: Heading,
    /// Its values have overruled its words.
    pub is_read_by_values: bool,
}

pub struct Header {
    /// Positions in the grid's list of rows.
    pub rows: Range<usize>,
    pub labels: Vec<Label>,
    /// In a CSV file, the number of fields.
    pub width: u32,
}

pub fn is_of_belt(key: Key) -> bool {
    matches!(key.field, Field::Designation | Field::Section | Field::Family)
}

fn is_figure(raw: &Raw) -> bool {
    match raw {
        Raw::Text(text) => {
            text.starts_with(|c: char| c.is_ascii_digit())
                && !text.contains('日')
                && !is_unit_label(text)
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

/// Whether at least half of the row's cells are heading words, and none is a figure or a code.
fn is_wordy(row: &Row, map: &ColumnMap) -> bool {
    let stated = || row.own().filter(|cell| !cell.raw.is_unknown());
    !stated().any(|cell| is_figure(&cell.raw) || is_code(&cell.raw)) && {
        let words = stated()
            .filter(|cell| cell.raw.text().is_some_and(|text| map.is_heading_word(text)))
            .count();
        words > 0 && 2 * words >= stated().count()
    }
}

impl Header {
    pub fn find(grid: &Grid, map: &ColumnMap) -> Option<Self> {
        let mut found =
            (0..grid.rows.len().min(SEARCHED_ROWS)).filter_map(|start| Self::at(grid, start, map));
        let first = found.next()?;
        // Pulleys without a belt are a table to complain of only if the sheet has no better one near by.
        Some(if first.has_belt() {
            first
        } else {
            found.take(MOST_ROWS).find(Self::has_belt).unwrap_or(first)
        })
    }

    /// The headings that repeat, or start another table, from this position on.
    pub fn next(grid: &Grid, from: usize, map: &ColumnMap) -> Option<Self> {
        let may_be = |start: &usize| {
            let row = &grid.rows[*start];
            !row.own().any(|cell| is_figure(&cell.raw))
                && row.own().filter(|cell| !has_digit(&cell.raw)).count() * 4
                    >= row.own().count() * 3
        };
        (from..grid.rows.len())
            .into_par_iter()
            .with_min_len(4096)
            .by_exponential_blocks()
            .filter(may_be)
            .find_map_first(|start| Self::at(grid, start, map).filter(|header| header.fields() > 1))
    }

    fn at(grid: &Grid, start: usize, map: &ColumnMap) -> Option<Self> {
        let top = &grid.rows[start];
        let words = || top.own().filter_map(|cell| cell.raw.text());
        let has_groups =
            || top.own().count() > 1 && top.own().any(|cell| grid.reach(cell) > cell.column);
        if !words().any(|text| map.is_heading_word(text)) && !has_groups() {
            return None;
        }
        let is_below = |at: &usize| {
            grid.rows.get(*at).is_some_and(|row| {
                is_wordy(row, map) && (row.index == grid.rows[at - 1].index + 1 || is_units(row))
            })
        };
        let mut end = start + 1 + (start + 1..start + MOST_ROWS).take_while(is_below).count();
        let alone = |at: usize| Self::of_rows(grid, at..at + 1, map);
        if end > start + 1 {
            let (this, next, both) =
                (alone(start), alone(start + 1), Self::of_rows(grid, start..start + 2, map));
            // A line such as "Site: Osaka" above whole headings is not part of them, nor are the same headings again.
            if next.is_table(start + 1) && both.fields() <= next.fields() && !has_groups() {
                if !this.is_table(start) || this.fields() < next.fields() {
                    return None;
                }
                end = start + 1;
            }
        }
        Some(Self::of_rows(grid, start..end, map)).filter(|header| header.is_table(start))
    }

    fn of_rows(grid: &Grid, rows: Range<usize>, map: &ColumnMap) -> Self {
        let mut pieces: BTreeMap<u32, (Place, Vec<Text>)> = BTreeMap::new();
        let mut groups: BTreeMap<u32, Text> = BTreeMap::new();
        for (position, row) in grid.rows[rows.clone()].iter().enumerate() {
            let is_last = position + 1 == rows.len();
            for cell in row.own().filter(|cell| !cell.raw.is_unknown()) {
                let text: Text =
                    cell.raw.shown().split_whitespace().collect::<Vec<_>>().join(" ").into();
                let is_unit = position > 0 && is_unit_label(&text);
                let text = if is_unit
                    && !text.contains(['(', '[', '（'])
                    && pieces.contains_key(&cell.column)
                {
                    format!("({text})").into()
                } else {
                    text
                };
                let reach = if is_last && !is_unit {
                    cell.column
                } else {
                    grid.reach(cell).min(cell.column.saturating_add(WIDEST_MERGE))
                };
                for column in cell.column..=reach {
                    let (place, words) =
                        pieces.entry(column).or_insert((grid.place(cell), Vec::new()));
                    *place = if is_unit && !words.is_empty() { *place } else { grid.place(cell) };
                    words.push(text.clone());
                }
                if position == 0 && !is_last {
                    groups.insert(cell.column, text);
                }
            }
        }
        let labels = pieces.into_iter().map(|(column, (place, words))| {
            // A CSV export leaves the cells of a merged group blank, except for its first.
            let group = groups.range(..=column).next_back().filter(|(first, group)| {
                **first < column && vocabulary::is_part(group) && words[0] != **group
            });
            let (text, heading) = read(&words, group.map(|(_, group)| group), map);
            Label { column, place, text, heading, is_read_by_values: false }
        });
        Self {
            labels: labels.collect(),
            width: grid.rows[rows.clone()].iter().map(|row| row.width).max().unwrap_or(0),
            rows,
        }
    }

    fn keys(&self) -> impl Iterator<Item = Key> {
        self.labels.iter().filter_map(|label| {
            if let Heading::Field { key, .. } = label.heading { Some(key) } else { None }
        })
    }

    /// How many different fields it names.
    pub fn fields(&self) -> usize {
        self.keys().collect::<std::collections::BTreeSet<Key>>().len()
    }

    fn has_belt(&self) -> bool {
        self.keys().any(is_of_belt)
    }

    fn is_table(&self, start: usize) -> bool {
        let is_of_drive = |key: Key| {
            key.field == Field::CenterDistance
                || (key.field.group() == Group::Pulley && key.field < Field::Speed)
        };
        let is_plain_list = start == 0
            && self.labels.iter().all(|label| !label.text.contains(|c: char| c.is_ascii_digit()))
            && self.labels.len() <= 2;
        if self.has_belt() {
            self.fields() > 1 || is_plain_list
        } else {
            self.fields() > 2 && self.keys().any(is_of_drive)
        }
    }
}

fn has_digit(raw: &Raw) -> bool {
    raw.text().is_none_or(|text| text.contains(|c: char| c.is_ascii_digit()) && !text.contains('.'))
}

/// Reads a column's words together, else without the upper ones, unless those may change their meaning.
fn read(words: &[Text], group: Option<&Text>, map: &ColumnMap) -> (Text, Heading) {
    let reading = |words: &[Text]| (Text::from(words.join(" ")), map.read(&words.join(" ")));
    let whole = reading(words);
    let is_firm = |heading: &Heading| {
        matches!(
            heading,
            Heading::Field { certainty: Certainty::Firm | Certainty::Weak, .. } | Heading::Meta(_)
        )
    };
    if is_firm(&whole.1) {
        return whole;
    }
    let grouped = group.map(|group| reading(&[std::slice::from_ref(group), words].concat()));
    if let Some(grouped) = grouped.filter(|(_, heading)| is_firm(heading)) {
        return grouped;
    }
    // Under "Motor", a "No." is the motor's, and a bare unit says nothing without the words above it.
    let may_drop =
        |from: &usize| !vocabulary::is_part(&words[from - 1]) && !words[*from].starts_with('(');
    let mut lower = (1..words.len()).take_while(may_drop).filter_map(|from| {
        let Heading::Field { key, unit, certainty } = reading(&words[from..]).1 else {
            return None;
        };
        // Under "Spares", a "Qty" is not the belt's. Only words that name their own subject stand alone.
        let stands_alone = vocabulary::names_a_part(&words[from..].join(" "))
            || matches!(
                key.field,
                Field::Id | Field::Name | Field::CenterDistance | Field::ServiceFactor
            );
        let unit = unit.or_else(|| unit_within(&words[..from].join(" "), key));
        Some(Heading::Field {
            key,
            unit,
            certainty: if stands_alone { certainty } else { Certainty::Doubtful },
        })
    });
    (whole.0, lower.next().unwrap_or(whole.1))
}

/// In a data sheet, a label with nothing beside it, such as "Motor", heads the labels below it.
pub fn apply_subheadings(
    labels: &mut [Label],
    has_values: impl Fn(&Label) -> bool,
    map: &ColumnMap,
) {
    let mut group: Option<Text> = None;
    for label in labels {
        if has_values(label) {
            (label.text, label.heading) =
                read(std::slice::from_ref(&label.text), group.as_ref(), map);
        } else if vocabulary::is_part(&label.text) || label.heading == Heading::Unknown {
            group = Some(label.text.clone()).filter(|text| vocabulary::is_part(text));
            label.heading = Heading::Unknown;
        }
    }
}

fn is_units(row: &Row) -> bool {
    let stated = || row.own().filter(|cell| !cell.raw.is_unknown());
    let units = stated().filter(|cell| cell.raw.text().is_some_and(is_unit_label)).count();
    units > 0 && 2 * units >= stated().count() && !stated().any(|cell| is_figure(&cell.raw))
}

/// The most fields that one of the first columns names, if a belt is among them: the sign of a data sheet.
pub fn labels_down_a_column(grid: &Grid, map: &ColumnMap) -> usize {
    let mut keys: BTreeMap<u32, Vec<Key>> = BTreeMap::new();
    for cell in grid
        .rows
        .iter()
        .take(150)
        .flat_map(|row| row.cells.iter().take(2))
        .filter(|cell| !is_figure(&cell.raw) && !has_digit(&cell.raw))
    {
        if let Some(Heading::Field { key, .. }) = cell.raw.text().map(|text| map.read(text)) {
            keys.entry(cell.column).or_default().push(key);
        }
    }
    let has_belt = keys.values().flatten().any(|key| is_of_belt(*key));
    let different =
        keys.values().map(|keys| keys.iter().collect::<std::collections::BTreeSet<_>>().len());
    different.max().filter(|count| has_belt && *count > 1).unwrap_or(0)
}

/// In a data sheet the units may stand to the right of the values. They are moved beside the labels.
pub fn lift_units(grid: &mut Grid) {
    let is_words = |row: &Row| !row.own().any(|cell| is_figure(&cell.raw));
    let labels = grid.rows.iter().take_while(|row| is_words(row) && !is_units(row)).count();
    if let Some(units) = grid.rows.iter().position(is_units).filter(|units| *units > labels) {
        grid.rows[labels..=units].rotate_right(1);
    }
}
