//! Goes through a sheet, so that each of its rows ends as a drive, as skipped, or in an error.

use super::excuses::Excuse;
use super::form::{self, Form, Part};
use super::grid::{Grid, Row, cut_for_copying};
use super::header::Header;
use super::keys::is_of_a_layout;
use super::label::{Grounds, Label, configure_twins};
use super::rows::Layout;
use super::sample::names_a_belt;
use super::table::{Shape, Table};
use super::{
    column_faults, data_sheet, ditto, evidence, inches, one_unit, preview, struck, units_row,
};
use crate::input::contents::{
    Contents, FileFaultKind, Judge, Outcome, Reader, judge_unless_direct,
};
use crate::parallel;
use crate::text::{Place, Text, excerpt};
use crate::words::input::{sheet as words, skipped};
use crate::words::{Fault, Message};

/// Rows that one thread takes at a time.
const BATCH: usize = 256;
/// A survey's headings are in its first row, unless somebody has put a title over them.
const SURVEY_HEAD: usize = 5;

/// `numbered` counts the file's rows so far, across its sheets.
pub fn read<T: Send>(
    mut grid: Grid,
    reader: &Reader,
    numbered: &mut u32,
    contents: &mut Contents<T>,
    judge: &impl Judge<T>,
) {
    grid.sort();
    struck::leave_out(&mut grid, reader.catalog, contents);
    if grid.rows.is_empty() {
        return;
    }
    let is_survey = grid.is_survey;
    let first_table = contents.tables.len();
    let headings = grid.rows.iter().take(SURVEY_HEAD).flat_map(|row| &row.cells);
    let trusted =
        is_survey.then(|| reader.columns.trusting(headings.filter_map(|cell| cell.raw.text())));
    let own_reader = Reader { columns: trusted.as_ref().unwrap_or(reader.columns), ..*reader };
    read_rows(grid, &own_reader, numbered, contents, judge);
    for column in contents.tables[first_table..].iter_mut().flat_map(|table| &mut table.columns) {
        if column.grounds == Grounds::Configuration
            && is_survey
            && !reader.columns.states(&column.heading)
        {
            column.grounds = Grounds::Heading;
        }
    }
}

fn read_rows<T: Send>(
    grid: Grid,
    reader: &Reader,
    numbered: &mut u32,
    contents: &mut Contents<T>,
    judge: &impl Judge<T>,
) {
    let mut walk = Walk {
        reader,
        numbered,
        contents,
        judge,
        sheet: grid.sheet.clone(),
        title: String::new(),
        area: None,
    };
    let header = Header::find(&grid, reader);
    let Some(parts) = form::parts(&grid, header.as_ref(), reader) else {
        return walk.tables(grid, header);
    };
    if let Some((row, column)) = grid.open_quotes.first().copied() {
        let fault = Fault::new(words::open_quote(), words::open_quote_help());
        walk.add_fault(FileFaultKind::Unreadable, fault.at(Place::Cell { row, column }));
    }
    for part in parts {
        match part {
            Part::Form(form) => walk.form(&grid, form),
            Part::DataSheet(part) => {
                let turned = data_sheet::turned(part);
                let header = Header::find(&turned, reader);
                walk.tables(turned, header);
            }
        }
    }
}

struct Walk<'a, T, J> {
    reader: &'a Reader<'a>,
    numbered: &'a mut u32,
    contents: &'a mut Contents<T>,
    judge: &'a J,
    sheet: Option<Text>,
    /// The words above the first headings.
    title: String,
    /// The title of the section being read.
    area: Option<Text>,
}

fn words_in(rows: &[Row]) -> String {
    rows.iter()
        .flat_map(|row| &row.cells)
        .filter_map(|cell| cell.raw.text())
        .flat_map(|text| [text, " "])
        .collect()
}

impl<T: Send, J: Judge<T>> Walk<'_, T, J> {
    fn add_fault(&mut self, kind: FileFaultKind, fault: Fault) {
        self.contents.add_fault(kind, self.sheet.as_ref(), fault);
    }

    fn skip(&mut self, place: Option<Place>, why: Message) {
        self.contents.skip(self.sheet.as_ref(), place, why);
    }

    fn form(&mut self, grid: &Grid, Form { labels, row, places }: Form) {
        self.title = words_in(&grid.rows[..1]);
        self.table(grid, labels, Shape::Form(places), &mut [row], false);
    }

    fn tables(&mut self, mut grid: Grid, first: Option<Header>) {
        if let Err(fault) = grid.fill_merges() {
            return self.add_fault(FileFaultKind::Unreadable, fault);
        }
        let Some(first) = first else { return self.without_headings(&grid) };
        let headers: Vec<Header> = std::iter::successors(Some(first), |last| {
            Header::next(&grid, last.rows.end, self.reader)
        })
        .collect();
        let mut rows = std::mem::take(&mut grid.rows);
        self.above_headings(&grid, &rows, &headers);
        let ends: Vec<usize> =
            headers.iter().skip(1).map(|next| next.rows.start).chain([rows.len()]).collect();
        for (mut header, end) in headers.into_iter().zip(ends) {
            let is_followed = end < rows.len();
            let body = &mut rows[header.rows.end..end];
            if grid.is_transposed {
                data_sheet::apply_subheadings(&mut header.labels, body, self.reader.columns);
            }
            let shape = if grid.is_transposed {
                Shape::Columns
            } else {
                Shape::Rows { width: header.width }
            };
            self.table(&grid, header.labels, shape, body, is_followed);
        }
    }

    fn without_headings(&mut self, grid: &Grid) {
        let sample = || grid.rows.iter().take(100).filter(|row| row.cells.len() > 2);
        let with_belts = sample().filter(|row| names_a_belt(row, self.reader.catalog)).count();
        let rows = grid.rows.len();
        if with_belts > 0 && 2 * with_belts >= sample().count() {
            let fault = Fault::new(words::unknown_headings(rows), words::unknown_headings_help());
            self.add_fault(FileFaultKind::NearMiss, fault);
        }
        if self.reader.previews
            && let Some((labels, body)) = preview::likely_headings(grid, self.reader.columns)
        {
            let table = self.settled(labels, Shape::Rows { width: 0 }, body);
            self.contents.other_tables.push(table);
        }
        self.skip(None, skipped::no_headings(rows));
    }

    /// A line or two of words there is the sheet's title. Anything more is listed.
    fn above_headings(&mut self, grid: &Grid, rows: &[Row], headers: &[Header]) {
        let above = &rows[..headers[0].rows.start];
        self.title = words_in(above);
        let (drives, others): (Vec<&Row>, Vec<&Row>) = above
            .iter()
            .filter(|row| row.cells.len() > 1)
            .partition(|row| names_a_belt(row, self.reader.catalog));
        if let Some(first) = drives.first() {
            let message = words::drives_above_headings(drives.len());
            let fault = Fault::new(message, words::drives_above_headings_help());
            self.add_fault(FileFaultKind::NearMiss, fault.at(grid.place(&first.cells[0])));
        }
        for row in others.into_iter().filter(|row| row.cells.len() > 2).chain(drives) {
            let first = &row.cells[0];
            self.skip(
                Some(grid.place(first)),
                skipped::above_headings(excerpt(&first.raw.shown())),
            );
        }
        // Where each table has a title over its headings, the first one's is no title of the sheet.
        let title_of = |header: &Header| {
            Some(&rows[header.rows.start.checked_sub(1)?]).filter(|row| row.cells.len() == 1)
        };
        if !grid.is_transposed && headers.get(1).and_then(title_of).is_some() {
            self.area = title_of(&headers[0]).map(|row| cut_for_copying(&row.cells[0].raw.shown()));
        }
    }

    fn table(
        &mut self,
        grid: &Grid,
        labels: Vec<Label>,
        shape: Shape,
        body: &mut [Row],
        is_followed: bool,
    ) {
        let mut table = self.settled(labels, shape, body);
        if !table.names_the_belt() {
            let title = body.last().filter(|row| is_followed && row.cells.len() == 1);
            self.area = title.map(|row| cut_for_copying(&row.cells[0].raw.shown()));
            return self.without_belts(table, body.len());
        }
        let mut rest = body;
        loop {
            let is_units = |place: usize| units_row::is_units_row(&rest[place], &table);
            let units_row = parallel::first(rest.len(), &is_units);
            let (run, after) = rest.split_at_mut(units_row.unwrap_or(rest.len()));
            self.run_of_rows(grid, table.clone(), run, is_followed || !after.is_empty());
            let Some((units, below)) = after.split_first_mut() else { return };
            units_row::apply(units, &mut table);
            let why = Excuse::Units.for_row(words_in(std::slice::from_ref(units)).trim());
            self.skip(Some(grid.place(&units.cells[0])), why);
            *self.numbered += 1;
            rest = below;
        }
    }

    fn settled(&self, mut labels: Vec<Label>, shape: Shape, body: &[Row]) -> Table {
        configure_twins(&mut labels, self.reader.columns);
        let previews =
            if self.reader.previews { preview::of_labels(&labels, body) } else { Vec::new() };
        let (mut columns, drives) = evidence::settle(labels, body, self.reader.catalog);
        preview::attach(previews, &mut columns);
        Table { sheet: self.sheet.clone(), shape, columns, drives }
    }

    fn without_belts(&mut self, table: Table, rows: usize) {
        let place = table.columns.first().map(|column| column.place);
        if table.holding(0, is_of_a_layout).next().is_none() {
            if self.reader.previews {
                self.contents.other_tables.push(table);
            }
            return self.skip(place, skipped::other_table(rows));
        }
        let fault = Fault::new(words::no_belt_column(rows), words::no_belt_column_help());
        self.add_fault(FileFaultKind::Unreadable, Fault { place, ..fault });
        self.contents.tables.push(table);
    }

    /// Each with its index among the file's tables, the latest first.
    fn recent_tables_like(&self, table: &Table) -> impl Iterator<Item = (usize, &Table)> {
        const RECENT: usize = 16;
        let recent = self.contents.tables.iter().enumerate().rev().take(RECENT);
        recent.filter(|(_, known)| known.is_like(table))
    }

    fn remark_on_headings(&mut self, table: &Table) {
        for (kind, fault) in column_faults::of_headings(table) {
            self.add_fault(kind, fault);
        }
    }

    /// A doubt may first arise on any printed page of a table, and is spoken of once.
    fn remark_on_units(&mut self, table: &Table, body: &[Row], is_repeated: bool) {
        for fault in inches::doubtful_units(table, body, &self.title, self.reader) {
            let is_said = is_repeated
                && self.contents.faults.iter().any(|said| said.fault.message == fault.message);
            if !is_said {
                self.add_fault(FileFaultKind::NearMiss, fault);
            }
        }
    }

    /// Rows that share their headings and their units. Each is emptied as it is judged, so that the records can take its room.
    fn run_of_rows(&mut self, grid: &Grid, mut table: Table, body: &mut [Row], is_followed: bool) {
        // A survey is in another order than its register, so a mark there can only be the value itself.
        if matches!(table.shape, Shape::Rows { .. }) && !grid.is_survey {
            ditto::repeat(body, &grid.struck);
        }
        let superseded = one_unit::join(&table, body);
        let by_row = inches::settle_units(&mut table, body, self.reader);
        for fault in column_faults::of_clashes(&table, body, self.reader.catalog) {
            self.add_fault(FileFaultKind::Unreadable, fault);
        }
        if let Some(fault) = by_row {
            self.add_fault(FileFaultKind::Remark, fault);
        }
        // Headings that are repeated on each printed page make one table, and are spoken of once.
        let is_repeated = self.recent_tables_like(&table).next().is_some();
        if !is_repeated {
            self.remark_on_headings(&table);
        }
        self.remark_on_units(&table, body, is_repeated);
        let same = self.recent_tables_like(&table).find(|(_, known)| known.shape == table.shape);
        let same = same.map(|(index, _)| index);
        let index = same.unwrap_or(self.contents.tables.len()) as u32;

        let layout =
            Layout::new(grid, &table, body, self.area.take(), is_followed, self.reader.catalog)
                .without(superseded);
        let first = *self.numbered + 1;
        let sheet = self.sheet.as_ref();
        let judge = self.judge;
        let judge_batch = |(batch, rows): (usize, &mut [Row])| {
            let mut outcomes: Vec<Outcome<T>> = Vec::with_capacity(rows.len());
            for (offset, row) in rows.iter_mut().enumerate() {
                let number = first + (batch * BATCH + offset) as u32;
                let row = std::mem::take(row);
                outcomes.extend(
                    layout
                        .outcomes(&row, index)
                        .map(|record| judge_unless_direct(record?, number, sheet, judge)),
                );
            }
            outcomes
        };
        let batches: Vec<Vec<Outcome<T>>> =
            parallel::map(body.chunks_mut(BATCH).enumerate(), judge_batch);
        self.contents.drives.reserve(batches.iter().map(Vec::len).sum());
        self.contents.extend(batches.into_iter().flatten());
        *self.numbered += body.len() as u32;
        self.area = layout.last_area();
        if same.is_none() {
            self.contents.tables.push(table);
        }
    }
}
