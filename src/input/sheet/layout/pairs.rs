//! Goes down a form, and pairs each label with the values beside it or under it.

use std::ops::RangeInclusive;

use super::cells::{CellKind, ClassifiedCell};
use super::pair::Pair;
use super::sections::Sections;
use super::side_by_side;
use crate::input::reader::ReadOptions;
use crate::input::sheet::grid::{Cell, Grid, Row};
use crate::input::values::is_designation;
use crate::input::vocabulary::Concept::{self, *};
use crate::spec::Raw;

/// The columns of values that have a heading, such as "Design" and "Actual".
type HeadedColumns = Vec<(RangeInclusive<u32>, ClassifiedCell)>;

pub fn of_rows(rows: &[Row], grid: &Grid, reader: &ReadOptions) -> Vec<Pair> {
    let lines: Vec<Vec<ClassifiedCell>> = rows.iter().map(|row| cells(row, reader)).collect();
    let (mut sections, mut heads, mut pairs) =
        (Sections::default(), HeadedColumns::new(), Vec::new());
    let mut rest = &lines[..];
    while let [line, below @ ..] = rest {
        rest = below;
        let mut has_own_heads = false;
        let mut found = if let [values, after @ ..] = below
            && is_stacked(line, values, after.first())
        {
            rest = after;
            stacked(line, values)
        } else {
            let own = heads_in(line);
            has_own_heads = !own.is_empty();
            if has_own_heads {
                let reach = |head: &ClassifiedCell| head.cell.column..=grid.reach(&head.cell);
                heads = own.into_iter().map(|head| (reach(head), head.clone())).collect();
            }
            of_line(line.clone(), &heads, reader)
        };
        if sections.place(&mut found) && !has_own_heads {
            heads.retain(|(_, head)| head.has(Concept::STAGES));
        }
        pairs.append(&mut found);
    }
    pairs
}

/// The row's cells, with `Belt: B52` as two, and without those that hold only a colon.
fn cells(row: &Row, reader: &ReadOptions) -> Vec<ClassifiedCell> {
    const MARKS: [char; 3] = [':', '：', '='];
    let mut cells = Vec::new();
    for cell in row.own() {
        let classified = |text: &str| {
            ClassifiedCell::new(Cell { raw: Raw::of_cell_text(text), ..*cell }, reader)
        };
        let halves = cell.raw.text().and_then(|text| text.split_once(MARKS));
        if halves == Some(("", "")) {
            continue;
        }
        match halves.map(|(label, value)| (classified(label), classified(value))) {
            Some((mut label, value)) if !label.is_value() && value.cell.raw != Raw::Unknown => {
                label.cell.raw = Raw::Text(format!("{}:", label.text()).into());
                cells.extend([label, value]);
            }
            _ => cells.push(ClassifiedCell::new(cell.clone(), reader)),
        }
    }
    cells
}

fn of_line(
    mut cells: Vec<ClassifiedCell>,
    heads: &HeadedColumns,
    reader: &ReadOptions,
) -> Vec<Pair> {
    // "Motor" and "Fan" stay in their row, as they may head sections too.
    if cells.iter().filter(|cell| is_a_stage(cell)).count() > 1 {
        cells.retain(|cell| !is_a_stage(cell));
    }
    // "Description | Symbol | Value | Unit" heads the form's own columns.
    let heads_the_form = cells.iter().any(|cell| cell.words.is_only(Value));
    if heads_the_form && cells.len() > 1 && !cells.iter().any(ClassifiedCell::is_value) {
        return Vec::new();
    }
    // A print-out may name its belt in a sentence, with no label.
    if let [only] = &cells[..]
        && only.has(Belt | Pieces)
        && is_designation(&only.cell.raw, reader.catalog)
    {
        cells.insert(0, ClassifiedCell::named("belt", &only.cell, reader));
    }
    let mut pairs = side_by_side::pairs(&cells);
    for value in pairs.iter_mut().flat_map(|pair| &mut pair.values) {
        let head = heads.iter().find(|(columns, _)| columns.contains(&value.cell.column));
        value.head = head.map(|(_, head)| head.text().into());
    }
    pairs
}

fn is_a_stage(cell: &ClassifiedCell) -> bool {
    cell.kind == CellKind::Subject && cell.has(Concept::STAGES) && !cell.has(Concept::PARTS)
}

fn is_a_side(cell: &ClassifiedCell) -> bool {
    (cell.words.side().is_some() || cell.has(Small | Large))
        && cell.words.is_only(Concept::SIDES | Pulley | Shaft | Small | Large)
}

/// The cells of a row that head columns of values: stages, the two ends of the belt, or a quantity.
fn heads_in(line: &[ClassifiedCell]) -> Vec<&ClassifiedCell> {
    let stages: Vec<&ClassifiedCell> = line.iter().filter(|cell| is_a_stage(cell)).collect();
    let are_sides = |one: &ClassifiedCell, other: &ClassifiedCell| {
        is_a_side(one) && is_a_side(other) && one.cell.column > 0
    };
    match line {
        _ if stages.len() > 1 => stages,
        [.., last] if last.is_value() => Vec::new(),
        [.., one, other] | [.., one, other, _] if are_sides(one, other) => vec![one, other],
        [_, _, last] if last.words.is_only(Count) && !line.iter().any(ClassifiedCell::is_value) => {
            vec![last]
        }
        _ => Vec::new(),
    }
}

/// Whether the labels have their values in the row below. With a second such row, they are a table's.
fn is_stacked(
    labels: &[ClassifiedCell],
    values: &[ClassifiedCell],
    next: Option<&Vec<ClassifiedCell>>,
) -> bool {
    stands_over(labels, values)
        && next.is_none_or(|next| next.len() < 3 || !stands_over(labels, next))
}

fn stands_over(labels: &[ClassifiedCell], below: &[ClassifiedCell]) -> bool {
    let is_a_value = |cell: &ClassifiedCell| {
        !cell.is_a_heading() || cell.words.has_unknown_words() || cell.words.is_only(Address)
    };
    let figures = below.iter().filter(|cell| cell.is_value()).count();
    !labels.iter().any(ClassifiedCell::is_value)
        && labels.iter().filter(|cell| cell.is_a_heading() && !cell.has(Value)).count() > 1
        && below
            .iter()
            .all(|cell| is_a_value(cell) && ClassifiedCell::at(labels, cell.cell.column).is_some())
        && below.first().is_some_and(|first| first.is_value() || 2 * figures > below.len())
}

fn stacked(labels: &[ClassifiedCell], values: &[ClassifiedCell]) -> Vec<Pair> {
    let pair = |label: &ClassifiedCell| {
        let mut pair = Pair::new(label.clone());
        pair.add_value(ClassifiedCell::at(values, label.cell.column)?);
        Some(pair)
    };
    labels.iter().filter_map(pair).collect()
}
