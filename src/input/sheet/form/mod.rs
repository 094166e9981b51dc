//! Sheets that are not tables: forms of labels and values, and data sheets with a drive in each column.

mod blocks;
mod pairs;

use std::collections::BTreeSet;

use super::grid::{Cell, Grid, Row};
use super::header::Header;
use super::keys::is_of_belt;
use super::label::{Label, Words};
use super::phrase::Phrase;
use super::sample::{has_digit, is_designation, is_tag, number, part_of};
use crate::input::contents::Reader;
use crate::order::Order;
use crate::spec::{Field, Key, Raw};
use crate::text::{Place, Text, cell_name};
use blocks::Block;
use pairs::{Pair, Pairing, Value};

/// Whether a sheet is a form is judged by so many of its filled rows.
const SURVEYED_ROWS: usize = 150;

pub enum Part {
    Form(Form),
    DataSheet(Grid),
}

/// One drive's labels and values, set out as a table of one row.
#[derive(Default)]
pub struct Form {
    pub labels: Vec<Label>,
    pub row: Row,
    pub places: Vec<Place>,
}

/// Nothing unless more fields stand beside their values than above them.
pub fn parts(grid: &Grid, header: Option<&Header>, reader: &Reader) -> Option<Vec<Part>> {
    let headed = header.map_or(0, Header::fields);
    let is_belt = |pair: &Pair| pair.is_of_belt(reader.catalog);
    // Most sheets are plainly tables, and are spared the survey.
    if header.is_some_and(|header| header.is_beyond_doubt(grid, reader)) || starts_with_tags(grid) {
        return None;
    }
    let mut pairing = Pairing::new(grid, reader);
    let (first, rest) = grid.rows.split_at(grid.rows.len().min(SURVEYED_ROWS));
    let mut pairs: Vec<Pair> = first.iter().flat_map(|row| pairing.of_row(row)).collect();
    if !pairs.iter().any(is_belt) {
        return None;
    }
    let by_part_number = |pair: &Pair| {
        part_of(&pair.values.first()?.cell.raw, reader.catalog)?;
        Some(Field::Part.of(Phrase::of(&pair.text).role()?))
    };
    let filled = pairs
        .iter()
        .filter(|pair| !pair.values.is_empty())
        .filter_map(|pair| pair.key.or_else(|| by_part_number(pair)));
    let fields: BTreeSet<Key> = filled.chain([Field::Designation.into()]).collect();
    if fields.len() <= headed.max(1) {
        return None;
    }
    pairs.extend(rest.iter().flat_map(|row| pairing.of_row(row)));
    label_lone_tags(&mut pairs);
    let (shared, blocks) = blocks::divide(&pairs, is_belt);
    let part = |(position, block): (usize, &Block)| {
        if has_several_drives(block, reader) {
            Part::DataSheet(grid.part(block.rows.clone(), block.columns.clone()))
        } else {
            Part::Form(Form::new(&shared, block, position, reader))
        }
    };
    Some(blocks.iter().enumerate().map(part).collect())
}

/// A form's rows start with labels. A list of parts has labels too, but after a tag.
fn starts_with_tags(grid: &Grid) -> bool {
    let rows = || grid.rows.iter().take(SURVEYED_ROWS).filter(|row| row.cells.len() > 2);
    2 * rows().filter(|row| is_tag(&row.cells[0].raw)).count() > rows().count().max(3)
}

/// Tags that stand alone, each above its own labels, are ids.
fn label_lone_tags(pairs: &mut [Pair]) {
    let is_lone_tag = |pair: &Pair| pair.values.is_empty() && is_tag(&Raw::Text(pair.text.clone()));
    if pairs.iter().any(is_id) || pairs.iter().filter(|pair| is_lone_tag(pair)).count() < 2 {
        return;
    }
    for pair in pairs {
        pair.group.take_if(|group| is_tag(&Raw::Text(group.clone())));
        if is_lone_tag(pair) {
            let raw = Raw::Text(std::mem::replace(&mut pair.text, "id".into()));
            let cell = Cell { row: pair.row, column: pair.column, raw };
            pair.key = Some(Field::Id.into());
            pair.values = vec![Value { cell, stage: None }];
        }
    }
}

fn has_several_drives(block: &Block, reader: &Reader) -> bool {
    let repeats_a_stage = |pair: &&Pair| {
        let stages = || pair.values.iter().filter_map(|value| value.stage.as_ref());
        stages().count() >= 4 && stages().next() == stages().nth(2)
    };
    let count = |pair: &Pair, is_so: &dyn Fn(&Raw) -> bool| {
        pair.values.iter().filter(|value| value.stage.is_none() && is_so(&value.cell.raw)).count()
    };
    let is_named_twice = |pair: &&Pair| match pair.key.map(|key| key.field) {
        Some(Field::Id) => count(pair, &is_tag) > 1,
        None | Some(Field::Designation) => {
            count(pair, &|raw| is_designation(raw, reader.catalog)) > 1
        }
        Some(_) => false,
    };
    let with_figures = |least: usize| {
        block
            .pairs
            .iter()
            .filter(|pair| pair.key.is_some() && count(pair, &has_digit) >= least)
            .count()
    };
    block.pairs.iter().any(is_named_twice)
        || block.pairs.iter().any(repeats_a_stage)
        || (with_figures(2) > 1 && 2 * with_figures(2) >= with_figures(1))
}

fn is_id(pair: &Pair) -> bool {
    pair.key.is_some_and(|key| key.field == Field::Id) && !pair.values.is_empty()
}

impl Form {
    fn new(shared: &[&Pair], block: &Block, position: usize, reader: &Reader) -> Self {
        let mut pairs = block.pairs.clone();
        // Where labels repeat side by side, as a motor's and a fan's `RPM` do, each belongs with those above it.
        let is_side_by_side = |pair: &&Pair| {
            block.pairs.iter().any(|other| other.text == pair.text && other.column > pair.column)
        };
        // So does a bare `Qty` that starts its row.
        let is_a_lone_count = |pair: &&Pair| {
            pair.key == Some(Field::Count.into())
                && !Phrase::of(&pair.text).names_a_belt()
                && !block
                    .pairs
                    .iter()
                    .any(|other| other.row == pair.row && other.column < pair.column)
        };
        let mut labelled = pairs.iter().take(SURVEYED_ROWS).filter(|pair| pair.key.is_some());
        if labelled.any(|pair| is_side_by_side(pair) || is_a_lone_count(pair)) {
            pairs.order_by_key(|pair| (pair.column, pair.row));
        }
        let has_own_id = pairs.iter().any(|pair| is_id(pair));
        let mut form = Self::default();
        let title =
            block.title.filter(|title| !has_own_id && is_tag(&Raw::Text(title.text.clone())));
        if let Some(title) = title {
            let cell =
                Cell { row: title.row, column: title.column, raw: Raw::Text(title.text.clone()) };
            form.add(title, "id".into(), Some(&cell), reader);
        }
        for pair in shared.iter().filter(|pair| !(is_id(pair) && (has_own_id || title.is_some()))) {
            let first = form.row.cells.len();
            form.add_pair(pair, reader);
            if is_id(pair)
                && position > 0
                && let Some(id) = form.row.cells.get_mut(first)
            {
                let name = block
                    .title
                    .map_or_else(|| (position + 1).to_string().into(), |title| title.text.clone());
                id.raw = Raw::Text(format!("{} ({name})", id.raw.shown()).into());
            }
        }
        pairs.into_iter().for_each(|pair| form.add_pair(pair, reader));
        form
    }

    fn add_pair(&mut self, pair: &Pair, reader: &Reader) {
        let text: Text = match &pair.unit {
            Some(unit) => {
                format!("{} ({})", pair.text, unit.trim_matches(['(', ')', '[', ']'])).into()
            }
            None => pair.text.clone(),
        };
        let stated: Vec<&Value> =
            pair.values.iter().filter(|value| !value.cell.raw.is_unknown()).collect();
        let Some((first, others)) = stated.split_first() else {
            // A belt that is left blank is still asked for.
            if pair.key.is_some_and(is_of_belt) || !pair.values.is_empty() {
                self.add(pair, text, pair.values.first().map(|value| &value.cell), reader);
            }
            return;
        };
        let is_staged = first.stage.is_some() && others.iter().any(|value| value.stage.is_some());
        for (position, value) in stated.iter().enumerate() {
            let text = match &value.stage {
                Some(stage) if is_staged => format!("{stage} {text}").into(),
                // A second figure of about the same size may be the right one, so it is set against the first.
                _ if position == 0 || is_of_a_size(pair, first, value) => text.clone(),
                _ => format!("meta.cell {}", cell_name(value.cell.row, value.cell.column)).into(),
            };
            self.add(pair, text, Some(&value.cell), reader);
        }
    }

    fn add(&mut self, pair: &Pair, text: Text, value: Option<&Cell>, reader: &Reader) {
        let column = self.labels.len() as u32;
        let place = Place::Cell { row: pair.row, column: pair.column };
        let mut label = Label::new(column, place, &Words::of_line(text), reader.columns);
        if let Some(group) = &pair.group {
            label.put_under(group, reader.columns);
        }
        self.labels.push(label);
        self.places
            .push(value.map_or(place, |cell| Place::Cell { row: cell.row, column: cell.column }));
        self.row.cells.extend(value.map(|cell| Cell { row: 0, column, raw: cell.raw.clone() }));
    }
}

fn is_of_a_size(pair: &Pair, first: &Value, other: &Value) -> bool {
    let figure = |value: &Value| {
        number(&value.cell.raw, pair.key.filter(|key| key.field.kind().dimension().is_some())?)
    };
    let (Some(first), Some(other)) = (figure(first), figure(other)) else { return false };
    first != other && (0.2..=5.0).contains(&(first / other))
}
