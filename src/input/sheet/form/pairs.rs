//! Pairs each label of a form with the values to its right.

use rustc_hash::FxHashMap;

use crate::catalog::Catalog;
use crate::input::contents::Reader;
use crate::input::sheet::grid::{Cell, Grid, Row};
use crate::input::sheet::keys::is_of_belt;
use crate::input::sheet::label::{Label, Words};
use crate::input::sheet::phrase::{Class, Phrase};
use crate::input::sheet::sample::{belt_of, has_digit, is_designation, is_tag};
use crate::spec::{Choice, Field, Key, Kind, PulleyRole, Raw};
use crate::text::{Place, Text};
use crate::units::Dimension;

pub struct Pair {
    pub row: u32,
    pub column: u32,
    pub text: Text,
    /// What its label's words alone name.
    pub key: Option<Key>,
    /// The heading that it stands under.
    pub group: Option<Text>,
    pub unit: Option<Text>,
    pub values: Vec<Value>,
    is_subject: bool,
}

pub struct Value {
    pub cell: Cell,
    /// "Design" or "Actual", or "Motor" or "Fan", if its column is headed so.
    pub stage: Option<Text>,
}

impl Pair {
    fn labelled(label: &Cell, sort: Sort) -> Self {
        let (key, is_subject) = match sort {
            Sort::Label { key, is_subject } => (key, is_subject),
            Sort::Stage | Sort::Word | Sort::Figure => (None, false),
        };
        let text = label.raw.shown().split_whitespace().collect::<Vec<_>>().join(" ");
        Self {
            row: label.row,
            column: label.column,
            text: text.trim_end_matches([':', '：', ' ']).into(),
            key,
            group: None,
            unit: None,
            values: Vec::new(),
            is_subject,
        }
    }

    /// Its label names the belt, or else names no field and has a belt beside it.
    pub fn is_of_belt(&self, catalog: &Catalog) -> bool {
        match self.key {
            Some(key) => is_of_belt(key),
            None => {
                self.values.first().is_some_and(|value| is_designation(&value.cell.raw, catalog))
            }
        }
    }

    fn can_have_unit(&self, text: &str) -> bool {
        let symbol = text.trim_matches(['(', ')', '[', ']']);
        self.dimension().is_some_and(|dimension| dimension.unit(symbol).is_some())
    }

    fn dimension(&self) -> Option<Dimension> {
        self.key?.field.kind().dimension()
    }

    /// `driver` is a label anywhere else.
    fn takes_as_role(&self, raw: &Raw) -> bool {
        self.key.is_some_and(|key| key.field == Field::PulleyRole)
            && raw.text().and_then(PulleyRole::from_word).is_some()
    }

    /// Whether any words could be its value, even those of a label.
    fn takes_any_words(&self) -> bool {
        let is_descriptive =
            |key: Key| key.field.kind() == Kind::Text && key.field != Field::Designation;
        !self.is_subject && self.key.is_none_or(is_descriptive)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Label { key: Option<Key>, is_subject: bool },
    Stage,
    Word,
    Figure,
}

impl Sort {
    fn of(raw: &Raw, text: &str, reader: &Reader) -> Self {
        let nowhere = Place::Cell { row: 0, column: 0 };
        let label = Label::new(0, nowhere, &Words::of_line(text.into()), reader.columns);
        let key = label.key();
        let phrase = &label.phrase;
        let is_of_a_plate = phrase.has(Class::Plate) || phrase.has(Class::Flow);
        let has_stage = phrase.has(Class::Actual) || phrase.has(Class::Design);
        if has_stage && !phrase.names_a_part() && !phrase.has(Class::Known) && !is_of_a_plate {
            return Self::Stage;
        }
        // `V-belt (A-section)` has the words of a label.
        let is_a_belt = key.is_some_and(is_of_belt)
            && belt_of(raw, reader.catalog).is_some_and(|belt| belt.name().is_some());
        if is_a_belt || (is_tag(raw) && key.is_none_or(|key| key.field == Field::Name)) {
            return Self::Figure;
        }
        let is_subject = phrase.is_a_subject();
        if key.is_some() || label.is_fixed() || is_subject || text.ends_with([':', '：']) {
            Self::Label { key, is_subject }
        } else if has_digit(raw) {
            Self::Figure
        } else if is_of_a_plate {
            Self::Label { key: None, is_subject: false }
        } else {
            Self::Word
        }
    }
}

pub struct Pairing<'g> {
    grid: &'g Grid,
    reader: &'g Reader<'g>,
    sorts: FxHashMap<Text, Sort>,
    /// The columns that are headed "Design" or "Actual".
    stages: Vec<(std::ops::RangeInclusive<u32>, Text)>,
    /// The headings in force, each for the labels from its column on.
    groups: Vec<(u32, Text)>,
}

impl<'g> Pairing<'g> {
    pub fn new(grid: &'g Grid, reader: &'g Reader) -> Self {
        Self { grid, reader, sorts: FxHashMap::default(), stages: Vec::new(), groups: Vec::new() }
    }

    fn sort(&mut self, raw: &Raw) -> Sort {
        let Some(text) = raw.text() else { return Sort::Figure };
        // `1日の運転時間` is a label, though it starts with a digit.
        if text.starts_with(|c: char| c.is_ascii_digit()) && !text.contains('日') {
            return Sort::Figure;
        }
        *self.sorts.entry(text.into()).or_insert_with(|| Sort::of(raw, text, self.reader))
    }

    /// The row's cells, with `Belt: B52` as two.
    fn cells(&mut self, row: &Row) -> Vec<(Cell, Sort)> {
        let mut cells = Vec::new();
        for cell in &row.cells {
            let halves = cell
                .raw
                .text()
                .and_then(|text| text.split_once([':', '：']))
                .map(|(label, value)| [label, value].map(Raw::of_cell_text));
            let halves = halves.filter(|[label, value]| {
                *value != Raw::Unknown
                    && matches!(self.sort(label), Sort::Label { key: Some(_), .. })
            });
            for raw in halves.map_or_else(|| vec![cell.raw.clone()], Vec::from) {
                let sort = if raw.is_unknown() { Sort::Word } else { self.sort(&raw) };
                cells.push((Cell { raw, ..*cell }, sort));
            }
        }
        self.split_joint_labels(cells)
    }

    /// `HP/RPM` beside `5 / 1750` is two pairs.
    fn split_joint_labels(&mut self, cells: Vec<(Cell, Sort)>) -> Vec<(Cell, Sort)> {
        let mut split = Vec::new();
        let mut rest = &cells[..];
        while let Some((first, later)) = rest.split_first() {
            let labels: Vec<Raw> = parts_of(&first.0.raw);
            let has_as_many = |(cell, sort): &&(Cell, Sort)| {
                *sort == Sort::Figure && parts_of(&cell.raw).len() == labels.len()
            };
            let values: Vec<&Cell> =
                later.iter().take_while(has_as_many).map(|(cell, _)| cell).collect();
            let is_joint = labels.len() > 1
                && !values.is_empty()
                && !matches!(first.1, Sort::Label { key: Some(key), .. } if is_of_belt(key))
                && matches!(self.sort(&labels[0]), Sort::Label { key: Some(_), .. });
            if !is_joint {
                split.push(first.clone());
                rest = later;
                continue;
            }
            for (position, raw) in labels.into_iter().enumerate() {
                let key = if let Sort::Label { key, .. } = self.sort(&raw) { key } else { None };
                split.push((Cell { raw, ..first.0 }, Sort::Label { key, is_subject: false }));
                for cell in &values {
                    let raw = parts_of(&cell.raw).swap_remove(position);
                    split.push((Cell { raw, ..**cell }, Sort::Figure));
                }
            }
            rest = &later[values.len()..];
        }
        split
    }

    /// A row of only "Motor" and "Fan" heads a column of values for each.
    fn heads_both_sides(cells: &[(Cell, Sort)]) -> bool {
        let role = |(cell, sort): &(Cell, Sort)| match sort {
            Sort::Label { is_subject: true, .. } => Phrase::of(&cell.raw.shown()).role(),
            _ => None,
        };
        let [left, right] = cells else { return false };
        let are_side_by_side = left.0.column > 0 && left.0.column + 1 == right.0.column;
        are_side_by_side && role(left).is_some_and(|own| role(right) == Some(own.other()))
    }

    pub fn of_row(&mut self, row: &Row) -> Vec<Pair> {
        let mut cells = self.cells(row);
        let heads_both_sides = Self::heads_both_sides(&cells);
        let is_stage = |(_, sort): &(Cell, Sort)| heads_both_sides || *sort == Sort::Stage;
        if cells.iter().filter(|cell| is_stage(cell)).count() > 1 {
            let stages = cells.iter().filter(|cell| is_stage(cell));
            self.stages = stages
                .map(|(cell, _)| (cell.column..=self.grid.reach(cell), cell.raw.shown()))
                .collect();
            cells.retain(|cell| !is_stage(cell));
        }
        let mut pairs: Vec<Pair> = Vec::new();
        for (position, (cell, sort)) in cells.iter().enumerate() {
            let next = cells.get(position + 1).map(|(_, sort)| *sort);
            match pairs.last_mut().map(|open| (part_played(open, &cell.raw, *sort, next), open)) {
                Some((Part::Unit, open)) => open.unit = Some(cell.raw.shown()),
                Some((Part::Value, open)) => {
                    let stage =
                        self.stages.iter().find(|(columns, _)| columns.contains(&cell.column));
                    open.values.push(Value {
                        cell: cell.clone(),
                        stage: stage.map(|(_, stage)| stage.clone()),
                    });
                }
                Some((Part::Symbol, _)) => {}
                Some((Part::Label, _)) | None => pairs.push(Pair::labelled(cell, *sort)),
            }
        }
        self.apply_groups(&mut pairs);
        pairs
    }

    fn apply_groups(&mut self, pairs: &mut [Pair]) {
        for pair in pairs {
            pair.group = self
                .groups
                .iter()
                .rfind(|(column, _)| *column <= pair.column)
                .map(|(_, group)| group.clone());
            if pair.values.is_empty() && (pair.is_subject || pair.key.is_none()) {
                self.groups.retain(|(column, _)| *column < pair.column);
                self.groups.push((pair.column, pair.text.clone()));
            }
        }
    }
}

/// What slashes divide. Where some have spaces round them, the others are in fractions such as `1-1/8`.
fn parts_of(raw: &Raw) -> Vec<Raw> {
    let text = raw.text().unwrap_or_default();
    let slash = if text.contains(" / ") { " / " } else { "/" };
    text.split(slash).map(Raw::of_cell_text).collect()
}

/// What a cell is to the pair before it.
enum Part {
    Value,
    Unit,
    /// The `P` or the `n` between a label and its figure.
    Symbol,
    /// It starts a pair of its own.
    Label,
}

fn part_played(open: &Pair, raw: &Raw, sort: Sort, next: Option<Sort>) -> Part {
    let has_value = open.values.iter().any(|value| !value.cell.raw.is_unknown());
    let is_unit = raw.text().is_some_and(|text| open.can_have_unit(text));
    let comes_before_a_figure = next == Some(Sort::Figure);
    match sort {
        _ if is_unit && !(has_value && comes_before_a_figure) => Part::Unit,
        Sort::Figure => Part::Value,
        _ if raw.is_unknown() => Part::Value,
        _ if !has_value && open.takes_as_role(raw) => Part::Value,
        Sort::Label { .. }
            if !has_value
                && open.takes_any_words()
                && !raw.shown().ends_with(':')
                && matches!(next, None | Some(Sort::Label { .. })) =>
        {
            Part::Value
        }
        Sort::Label { .. } => Part::Label,
        Sort::Word | Sort::Stage if next.is_none() => Part::Value,
        Sort::Word | Sort::Stage if has_value => Part::Label,
        Sort::Word if open.is_subject && comes_before_a_figure => Part::Label,
        Sort::Word | Sort::Stage if open.dimension().is_none() => Part::Value,
        Sort::Word | Sort::Stage if raw.shown().chars().count() <= 3 && comes_before_a_figure => {
            Part::Symbol
        }
        Sort::Word | Sort::Stage if comes_before_a_figure => Part::Label,
        Sort::Word | Sort::Stage => Part::Value,
    }
}
