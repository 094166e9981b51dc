//! Pairs the labels of one row with their symbols, units and values, in whatever order the row has them.

use super::cells::{CellKind, ClassifiedCell};
use super::pair::Pair;
use crate::input::sheet::numbers::bare_number;
use crate::input::vocabulary::Concept::{self, *};
use crate::input::vocabulary::Phrase;
use crate::units::Dimension;

/// What a cell is to the pair before it.
enum CellRole {
    Value,
    /// A symbol or a unit.
    Aside,
    /// It starts a pair of its own.
    Label,
}

pub fn pairs(cells: &[ClassifiedCell]) -> Vec<Pair> {
    // A figure before the first label is the line's number, or else that label's value.
    let is_a_label = |(at, cell): (usize, &ClassifiedCell)| match cell.kind {
        CellKind::Value => cells.len() == 1,
        CellKind::Unit if at == 1 && matches!(cells, [_, _, last] if is_figure(last)) => true,
        CellKind::Unit => at == 0 || cell.cell.column == cells[0].cell.column,
        CellKind::Label | CellKind::Subject | CellKind::Word => true,
    };
    let Some(start) = cells.iter().enumerate().position(is_a_label) else { return Vec::new() };
    let mut pairs = Vec::new();
    let mut open = Pair::new(cells[start].clone());
    for (at, cell) in cells.iter().enumerate().skip(start + 1) {
        let later = &cells[at + 1..];
        match part_played(&open, cell, later) {
            CellRole::Value if starts_another_figure(&open, later) => {
                let next = Pair::new(open.label.clone());
                pairs.push(std::mem::replace(&mut open, next));
                open.add_value(cell);
            }
            CellRole::Value if open.has_value() && is_a_deviation(cell) => {}
            CellRole::Value => open.add_value(cell),
            CellRole::Aside => open.add_aside(cell),
            CellRole::Label => pairs.push(std::mem::replace(&mut open, Pair::new(cell.clone()))),
        }
    }
    if let [.., value, unit] = &cells[..start]
        && pairs.is_empty()
        && open.values.is_empty()
        && unit.kind == CellKind::Unit
    {
        open.add_value(value);
        open.add_aside(unit);
    }
    pairs.push(open);
    pairs
}

/// The 3 of `Motor | 15 | HP | 3 | PH` is a figure of its own, which only its unit labels.
fn starts_another_figure(open: &Pair, later: &[ClassifiedCell]) -> bool {
    let is_whole = open.has_value() && open.unit.is_some() && open.label.kind == CellKind::Subject;
    is_whole && later.first().is_some_and(|next| next.kind == CellKind::Unit)
}

/// A print-out says with `+22` how far a value is from the one that was asked for.
fn is_a_deviation(cell: &ClassifiedCell) -> bool {
    cell.text().starts_with(['+', '-']) && cell.text().len() > 1
}

fn is_figure(cell: &ClassifiedCell) -> bool {
    cell.is_value() && !cell.is_symbol()
}

fn ends_in_a_colon(cell: &ClassifiedCell) -> bool {
    cell.text().ends_with([':', '：'])
}

fn part_played(open: &Pair, cell: &ClassifiedCell, later: &[ClassifiedCell]) -> CellRole {
    let precedes_a_figure = later.first().is_some_and(is_figure);
    let is_marked = ends_in_a_colon(cell) || (cell.kind == CellKind::Subject && cell.has(Value));
    if open.values.is_empty() {
        return part_after_a_label(open, cell, later, is_marked);
    }
    let is_like_a_unit = cell.is_symbol() || cell.words.is_only(Teeth | Poles | Grooves);
    match cell.kind {
        _ if later.is_empty() && cell.is_symbol() && open.unit.is_some() => CellRole::Aside,
        CellKind::Value => CellRole::Value,
        CellKind::Unit if !precedes_a_figure || lacks_unit(open, cell) => CellRole::Aside,
        _ if !is_marked && later.is_empty() && is_like_a_unit => CellRole::Aside,
        _ => CellRole::Label,
    }
}

/// Words after a label that has no value yet are its value, unless they label a figure of their own.
fn part_after_a_label(
    open: &Pair,
    cell: &ClassifiedCell,
    later: &[ClassifiedCell],
    is_marked: bool,
) -> CellRole {
    let precedes_a_figure = later.first().is_some_and(is_figure);
    let mut past_asides = later.iter().filter(|it| it.kind != CellKind::Unit && !it.is_symbol());
    let leads_to_a_figure = past_asides.next().is_some_and(is_figure);
    let wants_a_figure = open.has(Concept::MEASURES) || open.label.kind == CellKind::Unit;
    let wants_words = open.has(Concept::DESCRIPTIONS | Equipment) && !wants_a_figure;
    let is_a_part = open.has(Concept::PARTS) && !open.label.words.has_field();
    let heads_parts = is_a_part && !wants_a_figure && !wants_words;
    let is_another_part = cell.has(Concept::PARTS) && !cell.words.has_unknown_words();
    let heads_labels = open.label.kind == CellKind::Subject && !wants_words && !later.is_empty();
    let labels_a_figure = precedes_a_figure && cell.is_a_heading();
    match cell.kind {
        CellKind::Label if cell.text() == open.label.text() => CellRole::Label,
        CellKind::Unit if wants_words && !leads_to_a_figure => CellRole::Value,
        CellKind::Unit if open.label.kind == CellKind::Unit && precedes_a_figure => CellRole::Label,
        CellKind::Unit => CellRole::Aside,
        _ if cell.is_symbol() && leads_to_a_figure && !wants_words => CellRole::Aside,
        CellKind::Value => CellRole::Value,
        _ if is_marked => CellRole::Label,
        _ if ends_in_a_colon(&open.label) && !labels_a_figure => CellRole::Value,
        _ if leads_to_a_figure && (precedes_a_figure || !wants_words) => CellRole::Label,
        CellKind::Label if heads_labels || (wants_a_figure && cell.has(Concept::MEASURES)) => {
            CellRole::Label
        }
        CellKind::Label | CellKind::Subject if heads_parts && is_another_part => CellRole::Label,
        CellKind::Label | CellKind::Subject | CellKind::Word => CellRole::Value,
    }
}

/// Whether a unit between two figures is the first one's, as in `Motor | 15 | HP | 3`, and not the second one's label.
fn lacks_unit(open: &Pair, unit: &ClassifiedCell) -> bool {
    let label = Phrase::of(&open.text());
    let suits = open.label.kind == CellKind::Subject
        || (label.has(Power | Rating) && unit.words.is_in(Dimension::Power))
        || (label.has(Speed) && unit.words.is_in(Dimension::Rotation))
        || (label.has(Pulley | Diameter | Center | Length) && unit.words.is_in(Dimension::Length));
    let is_bare = open.values.last().is_some_and(|value| bare_number(&value.cell.raw).is_some());
    suits && is_bare && !label.has_unit()
}
