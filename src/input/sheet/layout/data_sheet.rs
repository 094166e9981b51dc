//! A data sheet has its labels down one column, and a drive in each of the columns beside them.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::blocks::FormBlock;
use super::cells::{CellKind, ClassifiedCell, is_tag};
use super::gather::Gathering;
use super::pair::{Pair, PairValue};
use super::sections::Sections;
use crate::input::reader::ReadOptions;
use crate::input::sheet::grid::{Cell, Grid, Row};
use crate::input::values::is_designation;
use crate::input::vocabulary::Concept::{
    self, Belt, Equipment, Motor, Name, Number, Pulley, Tag, Unit,
};
use crate::spec::Raw;
use crate::text::Text;

/// The columns that hold a drive each, in order. There are none on a form.
pub fn drive_columns(pairs: &[Pair], rows: &[Row], reader: &ReadOptions) -> Vec<u32> {
    let Some(labels) = label_column(pairs, reader) else { return Vec::new() };
    let mut counts: BTreeMap<u32, (usize, usize)> = BTreeMap::new();
    let cells = rows.iter().flat_map(|row| ClassifiedCell::of_row(row, reader));
    for cell in cells.filter(|it| it.cell.column > labels) {
        let (figures, headings) = counts.entry(cell.cell.column).or_default();
        *figures += usize::from(cell.is_value() && !cell.is_symbol());
        *headings += usize::from(cell.is_a_heading());
    }
    let most = counts.values().map(|(figures, _)| *figures).max().unwrap_or(0);
    counts.retain(|_, (figures, headings)| 4 * *figures > most && *figures > *headings / 2);
    if counts.len() > 1 { counts.into_keys().collect() } else { Vec::new() }
}

/// The column of a label with several belts or tags beside it, or of labels that mostly have several figures.
/// Values under "Design" and "Actual" are one drive's, and count as one.
fn label_column(pairs: &[Pair], reader: &ReadOptions) -> Option<u32> {
    let has_several_drives = |pair: &&Pair| {
        let is_a_drives = |raw: &Raw| {
            is_designation(raw, reader.catalog)
                || (pair.has(Tag | Number | Equipment) && is_tag(raw))
        };
        let mut drives = pair.values.iter().filter(|value| is_a_drives(&value.cell.raw));
        drives.next().is_some_and(|first| drives.any(|other| other.head == first.head))
    };
    let figures = |pair: &Pair| {
        pair.values.iter().filter(|it| it.is_figure && it.head == pair.values[0].head).count()
    };
    let mut wide: Vec<&Pair> = pairs.iter().filter(|pair| figures(pair) > 1).collect();
    let filled = pairs.iter().filter(|pair| figures(pair) > 0).count();
    if wide.len() <= 2 || 3 * wide.len() <= 2 * filled {
        wide.clear();
    }
    pairs.iter().filter(has_several_drives).chain(wide).map(Pair::left).min()
}

/// One pair for each row, with a value for each of the `columns` that the row fills. A merged cell fills all that it spans.
pub fn pairs(grid: &Grid, columns: &[u32], reader: &ReadOptions) -> Vec<Pair> {
    let mut sections = Sections::default();
    let mut pairs = Vec::new();
    for row in &grid.rows {
        let (values, others): (Vec<&Cell>, Vec<&Cell>) =
            row.own().partition(|cell| columns.binary_search(&cell.column).is_ok());
        let others: Vec<ClassifiedCell> =
            others.into_iter().map(|cell| ClassifiedCell::new(cell.clone(), reader)).collect();
        let mut line = labels(&others, columns[0]);
        // The corner above the labels is often left blank.
        if let Some(first) = values.first().filter(|_| line.is_empty()) {
            let corner = Cell { raw: Raw::Unknown, sheet_column: 0, ..**first };
            line.push(Pair::new(ClassifiedCell::new(corner, reader)));
        }
        let Some(pair) = line.last_mut() else { continue };
        for cell in values {
            let from = &columns[columns.partition_point(|column| *column < cell.column)..];
            for &column in from.iter().take_while(|column| **column <= grid.reach(cell)) {
                pair.values.push(PairValue::figure(Cell { column, ..cell.clone() }));
            }
        }
        sections.place(&mut line);
        pairs.append(&mut line);
    }
    pairs
}

/// The headings at the side of a row, and last its own label, which has its symbol and its unit.
fn labels(cells: &[ClassifiedCell], first_drive: u32) -> Vec<Pair> {
    let is_a_name = |it: &ClassifiedCell| {
        it.cell.column < first_drive && it.text().contains(char::is_alphabetic)
    };
    let names: Vec<&ClassifiedCell> = cells.iter().filter(|it| is_a_name(it)).collect();
    let own = (1..names.len()).rfind(|at| !is_an_aside(names[*at], names[at - 1])).unwrap_or(0);
    let mut line: Vec<Pair> =
        names.iter().take(own + 1).map(|it| Pair::new((*it).clone())).collect();
    if let Some(pair) = line.last_mut() {
        for cell in cells.iter().filter(|it| it.cell.column > names[own].cell.column) {
            if cell.kind == CellKind::Unit || (is_a_name(cell) && !cell.words.is_only(Unit)) {
                pair.add_aside(cell);
            }
        }
    }
    line
}

/// A short word after a label is its unit, such as `Pa` or `teeth`, unless that label only says whose it is.
fn is_an_aside(cell: &ClassifiedCell, before: &ClassifiedCell) -> bool {
    let is_short = cell.text().is_ascii() && cell.text().len() <= 6;
    let follows_a_label = before.kind != CellKind::Subject && !before.words.is_only(Concept::PARTS);
    cell.kind == CellKind::Unit
        || cell.is_symbol()
        || cell.words.is_only(Unit)
        || (is_short && follows_a_label && !cell.has(Concept::DESCRIPTIONS | Concept::PARTS))
}

/// The row that heads the columns names their drives, whatever stands in its corner.
fn top_row<'p>(block: &FormBlock<'p>) -> Option<&'p Pair> {
    let top = *block.pairs.iter().find(|pair| pair.values.len() > 1)?;
    let names: FxHashSet<Text> = top.values.iter().map(|value| value.cell.raw.shown()).collect();
    let has_own_label =
        top.has(Concept::MEASURES | Concept::UNRELATED | Belt | Pulley | Motor | Tag | Number);
    (!has_own_label && names.len() == top.values.len()).then_some(top)
}

pub fn add_drives(gathering: &mut Gathering, shared: &[Pair], block: &FormBlock, columns: &[u32]) {
    let top = top_row(block);
    for &column in columns {
        if block.pairs.iter().filter_map(|pair| pair.value_in(column)).count() < 2 {
            continue;
        }
        gathering.start_drive();
        for pair in shared.iter().chain(block.pairs.iter().copied()) {
            let Some(value) = pair.value_in(column) else { continue };
            let is_top = top.is_some_and(|top| std::ptr::eq(top, pair));
            if is_top && (is_tag(&value.cell.raw) || !pair.has(Name | Equipment)) {
                gathering.add_tag(Some(value.cell.clone()));
            } else {
                gathering.add(pair, value);
            }
        }
    }
}
