//! A label of a form, with its unit and its values.

use super::cells::{CellKind, ClassifiedCell, with_unit};
use crate::input::sheet::grid::Cell;
use crate::input::vocabulary::{Concept, Concepts};
use crate::text::Text;

#[derive(Clone)]
pub struct Pair {
    pub label: ClassifiedCell,
    /// Its unit, where that has a cell of its own.
    pub unit: Option<Text>,
    /// The headings that it stands under, the nearest first.
    pub groups: Vec<Text>,
    pub values: Vec<PairValue>,
}

#[derive(Clone)]
pub struct PairValue {
    pub cell: Cell,
    pub is_figure: bool,
    /// "Design" or "Actual", or "Motor" or "Fan", if its column is headed so.
    pub head: Option<Text>,
}

impl PairValue {
    pub fn figure(cell: Cell) -> Self {
        Self { cell, is_figure: true, head: None }
    }
}

impl Pair {
    pub fn new(label: ClassifiedCell) -> Self {
        Self { label, unit: None, groups: Vec::new(), values: Vec::new() }
    }

    pub fn row(&self) -> u32 {
        self.label.cell.row
    }

    /// The sheet's column in which it starts.
    pub fn left(&self) -> u32 {
        self.label.cell.sheet_column
    }

    pub fn has(&self, concepts: impl Into<Concepts>) -> bool {
        self.label.has(concepts)
    }

    pub fn name(&self) -> &str {
        self.label.text().trim_end_matches([':', '：', '=', ' '])
    }

    pub fn text(&self) -> Text {
        self.unit.as_ref().map_or(self.name().into(), |unit| with_unit(self.name(), unit))
    }

    /// Takes its unit or its symbol. A symbol such as `n1` may say whose it is, and one such as `a` is no ampere.
    pub fn add_aside(&mut self, aside: &ClassifiedCell) {
        let is_no_symbol = |unit: &str| unit.len() > 1 || ["m", "w"].contains(&unit);
        let follows_the_value = self.has_value()
            && aside.kind == CellKind::Unit
            && self.unit.is_none()
            && !self.has(Concept::Count);
        if !aside.is_symbol() || aside.words.units().any(is_no_symbol) || follows_the_value {
            self.unit = Some(aside.text().into());
        } else if aside.has(Concept::SIDES) {
            self.groups.push(aside.text().into());
        }
    }

    pub fn add_value(&mut self, classified: &ClassifiedCell) {
        let cell = classified.cell.clone();
        self.values.push(PairValue { cell, is_figure: classified.is_value(), head: None });
    }

    pub fn value_in(&self, column: u32) -> Option<&PairValue> {
        let at = self.values.binary_search_by_key(&column, |value| value.cell.column).ok()?;
        Some(&self.values[at])
    }

    pub fn has_value(&self) -> bool {
        self.values.iter().any(|value| !value.cell.raw.is_unknown())
    }
}
