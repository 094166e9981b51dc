//! The few lines that a diagnostic shows. miette gets only these, as it would scan a whole file for each diagnostic.

use std::ops::Range;

use miette::{MietteError, MietteSpanContents, SourceCode, SourceSpan, SpanContents};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::audit::FilePlace;
use crate::input::{Shape, Table};
use crate::spec::Record;
use crate::text::{Place, column_name, printable};

/// Characters of a long line that are shown on either side of the value.
const CONTEXT: usize = 60;
const CELL_WIDTH: usize = 24;

pub struct Snippet {
    name: String,
    text: String,
    /// Counted from zero.
    first_line: usize,
    pub underlined: Range<usize>,
    /// For a table: the number that each of the two lines really has, as they need not be neighbours.
    pub row_numbers: Option<[Option<u32>; 2]>,
}

impl Snippet {
    pub fn of(file_place: FilePlace, width: usize) -> Option<Self> {
        let name = printable(&file_place.location().to_string()).into_owned();
        match file_place.place? {
            Place::Span { start, end } => {
                Self::of_text(name, file_place, start as usize..end as usize)
            }
            place @ Place::Cell { .. } => {
                let headed = || {
                    file_place.file.tables.iter().find(|table| {
                        table.sheet.as_deref() == file_place.sheet
                            && table.columns.iter().any(|column| column.place == place)
                    })
                };
                let (table, record) = file_place
                    .row
                    .map(|(table, record)| (table, Some(record)))
                    .or_else(|| Some((headed()?, None)))?;
                Self::of_row(name, table, record, place, width)
            }
        }
    }

    fn of_text(name: String, file_place: FilePlace, value: Range<usize>) -> Option<Self> {
        let (text, lines) = file_place.file.indexed()?;
        let number = lines.line(value.start.min(text.len()));
        let content = |number: usize| {
            let line = lines.range(text, number);
            line.start..line.start + text[line].trim_end_matches(['\r', '\n']).len()
        };
        let line = content(number);
        let start = text.floor_char_boundary(value.start.clamp(line.start, line.end));
        let end =
            text.floor_char_boundary(value.end.clamp(start, line.end).min(start + 4 * CONTEXT));
        let from = text.ceil_char_boundary(start.saturating_sub(2 * CONTEXT).max(line.start));
        let to = text.floor_char_boundary((end + CONTEXT).min(line.end));
        let neighbour = |number: usize| {
            Some(content(number))
                .filter(|line| (1..=3 * CONTEXT).contains(&line.len()))
                .map(|line| printable(&text[line]))
        };
        let above = number.checked_sub(1).and_then(neighbour);
        let mut shown = above.as_ref().map_or_else(String::new, |above| format!("{above}\n"));
        shown += if from > line.start { "…" } else { "" };
        shown += &printable(&text[from..start]);
        let underlined = shown.len()..shown.len() + printable(&text[start..end]).len();
        shown += &printable(&text[start..to]);
        shown += if to < line.end { "…\n" } else { "\n" };
        Some(Self {
            name,
            text: shown,
            first_line: number - usize::from(above.is_some()),
            underlined,
            row_numbers: None,
        })
    }

    /// The row under its headings: the first column, and as many around the one at fault as fit.
    fn of_row(
        name: String,
        table: &Table,
        record: Option<&Record>,
        place: Place,
        width: usize,
    ) -> Option<Self> {
        let along = |place: Place| table.index_at(place);
        let values = record.into_iter().flat_map(|record| {
            let of_fields = record
                .entries
                .iter()
                .filter(|entry| !entry.is_site_default())
                .map(|entry| (entry.place, &entry.raw));
            // A remark in place of a figure is shown as it was written.
            let remarks = record.doubts().map(|meta| (meta.place, &meta.raw));
            remarks.chain(of_fields).chain(record.meta.iter().map(|meta| (meta.place, &meta.raw)))
        });
        let values: Vec<_> = values.collect();
        let cells: Vec<[String; 2]> = (table.columns.iter())
            .map(|column| {
                let value = values
                    .iter()
                    .find(|(place, _)| along(*place) == Some(column.index))
                    .map(|(_, raw)| raw.shown());
                let heading = if column.heading.is_empty() {
                    column_name(column.index)
                } else {
                    clipped(&column.heading)
                };
                [heading, clipped(&value.unwrap_or_default())]
            })
            .collect();
        let cell_width = |at: usize| cells[at][0].width().max(cells[at][1].width());
        let target = table.columns.iter().position(|column| Some(column.index) == along(place))?;
        let mut by_nearness: Vec<usize> = (0..cells.len()).collect();
        by_nearness.sort_by_key(|at| if *at == 0 { 1 } else { 2 * at.abs_diff(target) });
        let mut room = width.saturating_sub(14);
        let fits = |at: &usize| {
            room.checked_sub(cell_width(*at) + 3).map(|left| room = left).is_some() || *at == target
        };
        let mut chosen: Vec<usize> = by_nearness.into_iter().take_while(fits).collect();
        chosen.sort();

        let (mut text, mut underlined) = (String::new(), 0..0);
        for line in [0, 1].into_iter().take(1 + usize::from(record.is_some())) {
            for (position, &at) in chosen.iter().enumerate() {
                if position > 0 {
                    text += if chosen[position - 1] + 1 == at { " | " } else { " … " };
                }
                let cell = &cells[at][line];
                if at == target {
                    underlined = text.len()..text.len() + cell.len().max(1);
                }
                text += cell;
                text.extend(std::iter::repeat_n(' ', cell_width(at).max(1) - cell.width()));
            }
            text.push('\n');
        }
        let number = |place: Place| {
            Some(place.start() as u32 + 1).filter(|_| matches!(table.shape, Shape::Rows { .. }))
        };
        let row_numbers = [number(table.columns[target].place), number(place)];
        Some(Self {
            name,
            text,
            first_line: place.start().saturating_sub(usize::from(record.is_some())),
            underlined,
            row_numbers: Some(row_numbers),
        })
    }

    /// The numbers that miette gives the lines.
    pub fn line_numbers(&self) -> Range<usize> {
        self.first_line + 1..self.first_line + 1 + self.text.lines().count()
    }
}

fn clipped(text: &str) -> String {
    let mut room = CELL_WIDTH;
    let kept: String = printable(text)
        .chars()
        .take_while(|c| room.checked_sub(c.width().unwrap_or(0)).map(|left| room = left).is_some())
        .collect();
    if kept.len() < printable(text).len() { kept + "…" } else { kept }
}

impl SourceCode for Snippet {
    fn read_span<'a>(
        &'a self,
        _: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let whole = SourceSpan::from(0..self.text.len());
        Ok(Box::new(MietteSpanContents::new_named(
            self.name.clone(),
            self.text.as_bytes(),
            whole,
            self.first_line,
            0,
            self.line_numbers().len(),
        )))
    }
}
