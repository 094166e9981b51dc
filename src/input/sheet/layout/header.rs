//! Finds the rows that head each table of a sheet, and each column's label in them.

use std::collections::BTreeMap;
use std::ops::Range;

use rayon::prelude::*;

use super::cells::{CellKind, ClassifiedCell, is_tag, names_a_belt, with_unit};
use super::heading_line::HeadingLine;
use crate::input::reader::ReadOptions;
use crate::input::sheet::grid::{Grid, Row};
use crate::input::sheet::label::Label;
use crate::input::vocabulary::Concept::{self, Belt, Equipment, Number, Pulley, Tag};

/// A table's first headings are looked for among this many filled rows.
const SEARCHED_ROWS: usize = 1000;
/// Two groups, a name and a unit.
const MOST_LINES: usize = 4;
/// A merge that is wider than any table is a title's.
const WIDEST_MERGE: u32 = 256;

pub struct Header {
    /// Positions in the grid's list of rows.
    pub rows: Range<usize>,
    pub labels: Vec<Label>,
    /// In a CSV file, the number of fields.
    pub width: u32,
    /// How many of its cells name something that is known.
    pub strength: usize,
}

/// A row that may be a table's main line of headings.
#[derive(Clone, Copy)]
struct HeaderCandidate {
    position: usize,
    strength: usize,
    width: usize,
}

impl HeaderCandidate {
    /// A lone cell heads only a column of belts.
    fn new(position: usize, line: &HeadingLine) -> Option<Self> {
        let (first, width) = (&line.cells[0], line.cells.len());
        let is_wide = width > 1 || (first.has(Belt) && !first.words.has_unknown_words());
        is_wide.then(|| Self { position, strength: line.strength().min(width - 1), width })
    }

    fn outdoes(self, earlier: Self) -> bool {
        self.strength + self.width
            >= earlier.strength + earlier.width + usize::from(earlier.strength > 1)
    }

    /// Whether the row is the first of the values under it.
    fn heads(self, row: &Row, reader: &ReadOptions) -> bool {
        let is_filled = self.strength > 2 && 2 * row.cells.len() > self.width;
        2 * self.width >= row.cells.len().min(8) && (is_filled || names_a_belt(row, reader))
    }
}

impl Header {
    /// Every table's headings, from the top down.
    pub fn all(grid: &Grid, reader: &ReadOptions) -> Vec<Self> {
        let next = |last: &Self| {
            let below = (last.rows.end..grid.rows.len()).into_par_iter().by_exponential_blocks();
            below.find_map_first(|at| Self::of_later_table(grid, at, last.rows.end, reader))
        };
        std::iter::successors(Self::first(grid, reader), next).collect()
    }

    /// The strongest headings above the first values. Failing those, any words above the first belt.
    pub fn first(grid: &Grid, reader: &ReadOptions) -> Option<Self> {
        let mut best: Option<HeaderCandidate> = None;
        for (position, row) in grid.rows.iter().enumerate().take(SEARCHED_ROWS) {
            if let Some(line) = HeadingLine::at(grid, position, reader) {
                let new = HeaderCandidate::new(position, &line);
                best = new.filter(|new| best.is_none_or(|best| new.outdoes(best))).or(best);
            } else if let Some(best) = best.filter(|best| best.heads(row, reader)) {
                return Some(Self::around(grid, best.position, 0, reader));
            }
        }
        best.filter(|best| best.strength > 0)
            .map(|best| Self::around(grid, best.position, 0, reader))
    }

    /// The missing headings of a sheet that has none, if most of its rows name a belt.
    pub fn of_bare_rows(grid: &Grid, reader: &ReadOptions) -> Option<Self> {
        let sample = || grid.rows.iter().take(SEARCHED_ROWS).filter(|row| row.cells.len() > 1);
        let belts = sample().filter(|row| names_a_belt(row, reader)).count();
        let width = sample().map(|row| row.width).max()?;
        let header = Self { rows: 0..0, labels: Vec::new(), width, strength: 0 };
        (2 * belts > sample().count()).then_some(header)
    }

    /// Words within a table head another only if most of them are plain headings.
    fn of_later_table(
        grid: &Grid,
        position: usize,
        top: usize,
        reader: &ReadOptions,
    ) -> Option<Self> {
        let row = &grid.rows[position];
        let figures = row.own().filter(|cell| cell.raw.has_digits()).count();
        if row.cells.len() < 2 || 2 * figures > row.cells.len() {
            return None;
        }
        let line = HeadingLine::at(grid, position, reader)?;
        let of_a_drive = Concept::MEASURES | Belt | Pulley | Tag | Number;
        let is_sure = line.strength() >= line.cells.len().min(3)
            && 2 * line.known() > line.cells.len()
            && line.cells.iter().any(|cell| cell.kind == CellKind::Label && cell.has(of_a_drive));
        // No drive has "Tag" for its tag.
        let heads_tags = figures == 0
            && line.cells[0].kind == CellKind::Label
            && line.cells[0].words.is_only(Tag | Equipment | Number)
            && grid.rows.get(position + 1).is_some_and(|below| is_tag(&below.cells[0].raw));
        (is_sure || heads_tags).then(|| Self::around(grid, position, top, reader))
    }

    /// The lines above and below the one at `main` that are of the same headings. None is above `top`.
    fn around(grid: &Grid, main: usize, top: usize, reader: &ReadOptions) -> Self {
        let mut lines = Vec::from_iter(HeadingLine::at(grid, main, reader));
        let mut start = main;
        while start > top
            && lines.len() < MOST_LINES - 1
            && let Some(line) =
                HeadingLine::at(grid, start - 1, reader).filter(|it| it.groups(&lines[0], grid))
        {
            lines.insert(0, line);
            start -= 1;
        }
        while lines.len() < MOST_LINES
            && let Some(line) = HeadingLine::at(grid, start + lines.len(), reader)
                .filter(|it| it.continues(&lines[lines.len() - 1]))
        {
            lines.push(line);
        }
        let rows = start..start + lines.len();
        let labels = labels(&lines, grid);
        Self {
            strength: lines.iter().map(HeadingLine::strength).sum::<usize>().min(labels.len()),
            width: grid.rows[rows.clone()].iter().map(|row: &Row| row.width).max().unwrap_or(0),
            labels,
            rows,
        }
    }
}

fn labels(lines: &[HeadingLine], grid: &Grid) -> Vec<Label> {
    let mut columns: BTreeMap<u32, Vec<&ClassifiedCell>> = BTreeMap::new();
    for (position, line) in lines.iter().enumerate() {
        for classified in &line.cells {
            let column = classified.cell.column;
            let spans =
                position + 1 < lines.len() || (position > 0 && classified.kind == CellKind::Unit);
            let span = if spans { grid.reach(&classified.cell).saturating_sub(column) } else { 0 };
            (column..=column + span.min(WIDEST_MERGE))
                .for_each(|column| columns.entry(column).or_default().push(classified));
        }
    }
    let mut labels: Vec<Label> = Vec::new();
    for (column, cells) in columns {
        let mut label = label(column, &cells);
        // A CSV export leaves the cells of a merged group blank, except for its first.
        for line in lines[..lines.len() - 1].iter().rev() {
            let group =
                line.cells[..line.cells.partition_point(|it| it.cell.column <= column)].last();
            if let Some(group) =
                group.filter(|it| grid.reach(&it.cell) == it.cell.column && it.cell.column < column)
            {
                label.put_near(group.text());
            }
        }
        label.follows = Vec::from_iter(labels.last().map(|before| before.column));
        labels.push(label);
    }
    labels
}

/// A column's label. `cells` are a column's lines from the top. A unit under a name is part of it.
fn label(column: u32, cells: &[&ClassifiedCell]) -> Label {
    let name = cells.iter().rposition(|it| it.kind != CellKind::Unit).unwrap_or(0);
    let mut text = cells[name].cell.raw.shown();
    for unit in &cells[name + 1..] {
        text = with_unit(&text, &unit.words.text);
    }
    let mut label = Label::new(column, cells[name].cell.place(), &text);
    cells[..name].iter().rev().for_each(|group| label.put_under(&group.cell.raw.shown()));
    label
}
