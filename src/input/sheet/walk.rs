//! Goes through a sheet, so that each of its rows ends as a drive, as skipped, or in an error.

use rayon::prelude::*;

use super::asides::{COMMENT_NAME, NOTE_NAME, SideTable, starts_with_a_tag};
use super::classifier::SkipReason;
use super::grid::{Grid, Row, cut_for_copying};
use super::label::Label;
use super::layout::{self, Header, joint, names_a_belt};
use super::listing::{Listing, Shape};
use super::rows::Records;
use super::scoring::{self, ScoredColumns};
use super::table::{Column, Table};
use super::title::Title;
use super::{column_faults, ditto, inches, one_unit, other_lists, struck, tallies, units_row};
use crate::input::contents::{
    Contents, FileFaultKind, RecordHandler, RowOutcome, judge_unless_direct,
};
use crate::input::marks::is_sheet_mark;
use crate::input::reader::ReadOptions;
use crate::input::vocabulary::{Concept, Phrase};
use crate::spec::{Field, Meta, Record};
use crate::text::{Place, Text, excerpt};
use crate::words::input::{sheet as words, skipped};
use crate::words::{Fault, Message};

/// Rows that one thread takes at a time.
const BATCH: usize = 256;
/// So many titles and notes are heeded.
const MOST_TITLES: usize = 40;
/// A heading has at most so many words.
const LONGEST_HEADING: usize = 6;

/// Reads a sheet's drives into `contents`. `numbered` counts the file's rows so far, across its sheets.
pub fn read<T: Send>(
    mut grid: Grid,
    reader: &ReadOptions,
    numbered: &mut u32,
    contents: &mut Contents<T>,
    judge: &impl RecordHandler<T>,
) {
    grid.sort();
    let last_heading = grid.rows.first().and_then(|row| row.cells.last());
    if last_heading.is_some_and(|cell| is_sheet_mark(&cell.raw.shown(), cell.column)) {
        contents.skip(grid.sheet.as_ref(), None, skipped::sheet_of_a_report());
        return;
    }
    struck::leave_out(&mut grid, reader, contents);
    if grid.rows.is_empty() {
        return;
    }
    let titles = Vec::from_iter(grid.sheet.clone());
    let mut walk =
        Walk { reader, numbered, contents, judge, sheet: grid.sheet.clone(), titles, area: None };
    let name = Vec::from_iter(
        grid.sheet.as_deref().map(|name| Row::of_text(grid.rows[0].cells[0].place(), name)),
    );
    walk.keep_lines(name.iter());
    if reader.columns.get(COMMENT_NAME).is_none() {
        walk.keep(SideTable::of_comments(&grid));
    }
    let starts = layout::stretches::starts(&grid, reader);
    let mut stretches: Vec<Vec<Row>> =
        starts.iter().rev().map(|at| grid.rows.split_off(*at)).collect();
    loop {
        match layout::gathered(&grid, reader) {
            Some(listing) => walk.gathered(&grid, listing),
            None => walk.tables(&mut grid),
        }
        let Some(next) = stretches.pop() else { return };
        grid.rows = next;
        walk.titles.truncate(MOST_TITLES);
    }
}

struct Walk<'a, T, J> {
    reader: &'a ReadOptions<'a>,
    numbered: &'a mut u32,
    contents: &'a mut Contents<T>,
    judge: &'a J,
    sheet: Option<Text>,
    /// The sheet's name, and the words that stand apart from the table being read.
    titles: Vec<Text>,
    /// The title of the section being read.
    area: Option<Text>,
}

fn texts<'r>(rows: impl Iterator<Item = &'r Row>) -> impl Iterator<Item = Text> {
    let text = |row: &Row| match &row.own().map(|cell| cell.raw.shown()).collect::<Vec<Text>>()[..]
    {
        [label, value] if !label.contains([':', '：']) => format!("{label}: {value}").into(),
        cells => cells.join(" ").into(),
    };
    rows.map(text).take(MOST_TITLES)
}

fn is_a_title(row: &&Row) -> bool {
    row.cells.len() == 1
}

/// Gives an empty label to each column that has values and no heading.
fn label_the_rest(labels: &mut Vec<Label>, body: &[Row]) {
    for cell in body.iter().take(BATCH).filter(|row| row.cells.len() > 1).flat_map(|row| &row.cells)
    {
        if let Err(at) = labels.binary_search_by_key(&cell.column, |label| label.column) {
            labels.insert(at, Label::new(cell.column, cell.place(), ""));
        }
    }
}

impl<T: Send, J: RecordHandler<T>> Walk<'_, T, J> {
    fn add_fault(&mut self, kind: FileFaultKind, fault: Fault) {
        self.contents.add_fault(kind, self.sheet.as_ref(), fault);
    }

    fn skip(&mut self, place: Option<Place>, why: Message) {
        self.contents.skip(self.sheet.as_ref(), place, why);
    }

    /// Keeps rows that are of no table, since they may speak of a drive.
    fn keep_lines<'r>(&mut self, lines: impl Iterator<Item = &'r Row>) {
        if self.reader.columns.get(NOTE_NAME).is_none() {
            self.keep(SideTable::of_lines(self.sheet.as_ref(), lines));
        }
    }

    fn keep(&mut self, side_table: SideTable) {
        let says_something = side_table.rows.iter().any(|row| !row.asides.is_empty());
        self.contents
            .side_tables
            .extend((says_something || side_table.fault.is_some()).then_some(side_table));
    }

    fn gathered(&mut self, grid: &Grid, listing: Listing) {
        if let Some((row, column)) = grid.open_quotes.first().copied() {
            let fault = Fault::new(words::open_quote(), words::open_quote_help());
            self.add_fault(FileFaultKind::Unreadable, fault.at(Place::Cell { row, column }));
        }
        // A line with a label is one form's own, but the colon of `20:1` marks no label.
        let has_label =
            |row: &&Row| row.cells[0].raw.shown().replace(":1", "").contains([':', '：']);
        self.titles
            .extend(texts(grid.rows.iter().filter(is_a_title).filter(|row| !has_label(row))));
        self.keep_lines(grid.rows.iter().filter(is_a_title).filter(|row| !has_label(row)));
        self.keep_left_over(grid, &listing.shape);
        self.listing(grid, listing, false);
    }

    /// Keeps the rows of a form that gave it nothing, such as a list of parts at its foot, each after the last tag.
    fn keep_left_over(&mut self, grid: &Grid, shape: &Shape) {
        let Shape::Gathered(read) = shape else { return };
        let (mut lines, mut tag) = (Vec::new(), None);
        for row in grid.rows.iter().filter(|row| row.cells.len() > 1) {
            if !row.cells.iter().any(|cell| read.contains_key(&cell.place())) {
                lines.extend(tag.take());
                lines.push(row);
            } else if starts_with_a_tag(row) {
                tag = Some(row);
            }
        }
        self.keep_lines(lines.into_iter());
    }

    fn tables(&mut self, grid: &mut Grid) {
        if let Err(fault) = grid.fill_merges() {
            return self.add_fault(FileFaultKind::Unreadable, fault);
        }
        let mut headers = Header::all(grid, self.reader);
        if headers.is_empty() {
            match Header::of_bare_rows(grid, self.reader) {
                Some(header) => headers.push(header),
                None => {
                    self.keep_lines(grid.rows.iter());
                    return self.skip(None, skipped::no_headings(grid.rows.len()));
                }
            }
        }
        let mut rows = std::mem::take(&mut grid.rows);
        self.above_headings(&rows, &headers);
        let is_apart = |(at, row): &(usize, &Row)| *at < headers[0].rows.start || is_a_title(row);
        self.keep_lines(rows.iter().enumerate().filter(is_apart).map(|(_, row)| row));
        let shared = self.titles.len();
        let mut listings = Vec::new();
        for Header { rows: lines, mut labels, width, .. } in headers.into_iter().rev() {
            let body = rows.split_off(lines.end);
            rows.truncate(lines.start);
            label_the_rest(&mut labels, &body);
            listings.push(Listing { labels, rows: body, shape: Shape::Rows { width } });
        }
        while let Some(listing) = listings.pop() {
            self.titles.truncate(shared);
            // The last title is the next table's own.
            let own = &listing.rows
                [..listing.rows.len().saturating_sub(usize::from(!listings.is_empty()))];
            self.titles.extend(texts(own.iter().filter(is_a_title)));
            self.listing(grid, listing, !listings.is_empty());
        }
    }

    /// A line or two of words there is the sheet's title. Anything more is listed.
    fn above_headings(&mut self, rows: &[Row], headers: &[Header]) {
        let above = &rows[..headers[0].rows.start];
        let (drives, others): (Vec<&Row>, Vec<&Row>) =
            above.iter().partition(|row| row.cells.len() > 1 && names_a_belt(row, self.reader));
        if let Some(first) = drives.first() {
            let fault = Fault::new(
                words::drives_above_headings(drives.len()),
                words::drives_above_headings_help(),
            );
            self.add_fault(FileFaultKind::NearMiss, fault.at(first.cells[0].place()));
        }
        for row in others.iter().filter(|row| row.cells.len() > 2).chain(&drives) {
            let first = &row.cells[0];
            self.skip(Some(first.place()), skipped::above_headings(excerpt(&first.raw.shown())));
        }
        // Where each table has a title over its headings, the first one's is no title of the sheet.
        let title_of =
            |header: &Header| Some(&rows[header.rows.start.checked_sub(1)?]).filter(is_a_title);
        if headers.get(1).and_then(title_of).is_some() {
            self.area = title_of(&headers[0]).map(|row| cut_for_copying(&row.cells[0].raw.shown()));
        }
        let count = others.len().saturating_sub(usize::from(self.area.is_some()));
        self.titles.extend(texts(others.into_iter().take(count)));
    }

    fn listing(&mut self, grid: &Grid, mut listing: Listing, is_followed: bool) {
        // A survey is in another order than its register, so a mark there can only be the value itself.
        if !grid.is_survey {
            ditto::repeat(&mut listing.rows, &grid.struck);
        }
        joint::split(&mut listing, self.reader.catalog);
        let Listing { labels, mut rows, shape } = listing;
        let is_form = matches!(shape, Shape::Gathered(_));
        let ScoredColumns { columns, drives } = scoring::settle(
            labels,
            &rows,
            &shape,
            &Title::of(self.titles.iter().map(Text::as_str)),
            grid.is_survey,
            self.reader,
        );
        let mut table = Table { sheet: self.sheet.clone(), shape, columns, drives };
        let meaning = self.titles.iter().map(|title| Phrase::of(title).concepts).sum();
        let has_belts = || {
            table.names_the_belt()
                || rows.iter().take(BATCH).any(|row| names_a_belt(row, self.reader))
        };
        let other_list = other_lists::description(&table, &rows, meaning)
            .filter(|_| !is_form && has_belts() && !grid.is_survey);
        let has_a_register = || {
            self.contents
                .tables
                .iter()
                .any(|it| it.holding(0, |key| key.field == Field::Power).next().is_some())
        };
        if !is_form
            && table.names_the_belt()
            && other_lists::is_a_log(&table, &rows, meaning)
            && has_a_register()
        {
            return self.log(&table, &rows);
        }
        if other_list.is_some() || !table.names_the_belt() {
            self.without_drives(table, &rows, other_list);
            let title = rows.last().filter(|row| is_followed && is_a_title(row));
            self.area = title.map(|row| cut_for_copying(&row.cells[0].raw.shown()));
            return;
        }
        self.keep(tallies::of_table(&table, &rows));
        let mut rest = &mut rows[..];
        loop {
            let is_units = |at: &usize| units_row::is_units_row(&rest[*at], &table);
            let units_row =
                (0..rest.len()).into_par_iter().by_exponential_blocks().find_first(is_units);
            let (run, after) = rest.split_at_mut(units_row.unwrap_or(rest.len()));
            self.run_of_rows(grid, table.clone(), run, is_followed || !after.is_empty());
            let Some((units, below)) = after.split_first_mut() else { return };
            units_row::apply(units, &mut table);
            let why = SkipReason::Units.for_row(&texts(std::iter::once(&*units)).collect::<Text>());
            self.skip(Some(units.cells[0].place()), why);
            *self.numbered += 1;
            rest = below;
        }
    }

    /// A log's rows are about the register's drives. If one names no such drive, the warning stays.
    fn log(&mut self, table: &Table, body: &[Row]) {
        let place = table.columns.first().map(|column| column.place);
        self.keep_table(table, body, false, Some(self.contents.faults.len()));
        let fault = Fault::new(words::log_of_other_drives(), words::log_of_other_drives_help());
        self.add_fault(FileFaultKind::NearMiss, Fault { place, ..fault });
        self.skip(place, skipped::log(body.len()));
    }

    /// Notes a table that has no drives. `other_list` says what the table is, if it names belts.
    fn without_drives(&mut self, table: Table, body: &[Row], other_list: Option<Message>) {
        let rows = body.len();
        let place = table.columns.first().map(|column| column.place);
        let has_pulleys = table
            .holding(0, |key| key.is_pulley_size() || key.field == Field::CenterDistance)
            .next()
            .is_some();
        let lacks_belts = other_list.is_none() && has_pulleys;
        self.keep_table(
            &table,
            body,
            other_list.is_some(),
            lacks_belts.then_some(self.contents.faults.len()),
        );
        if lacks_belts {
            let fault = Fault::new(words::no_belt_column(rows), words::no_belt_column_help());
            self.add_fault(FileFaultKind::Unreadable, Fault { place, ..fault });
            return self.contents.tables.push(table);
        }
        if self.reader.previews {
            self.contents.other_tables.push(table);
        }
        // Only a part that has a place counts as read, so a file with nothing else says that it has no drives.
        let has_drives = !self.contents.drives.is_empty();
        self.skip(
            place.filter(|_| has_drives),
            other_list.unwrap_or_else(|| skipped::other_table(rows)),
        );
    }

    /// Keeps a table with no belts, since it may speak of drives that have theirs elsewhere.
    fn keep_table(&mut self, table: &Table, body: &[Row], names_belts: bool, fault: Option<usize>) {
        // Later titles are the notes under the table.
        let titles: Vec<&str> =
            self.titles.iter().take(2).chain(&self.area).map(Text::as_str).collect();
        let title = Phrase::of(&titles.join(" / "));
        if title
            .tokens
            .iter()
            .any(|it| it.is(Concept::NotFitted | Concept::Stock) && !it.is(Concept::Recent))
        {
            return;
        }
        // An entry in a log can have more of the trade's words than the log's headings, and be taken for them.
        let is_an_entry = |it: &&Column| it.heading.split_whitespace().count() > LONGEST_HEADING;
        let entries = table.columns.iter().filter(is_an_entry);
        let entries: Vec<Row> = entries.map(|it| Row::of_text(it.place, &it.heading)).collect();
        self.keep_lines(entries.iter());
        let has_ids = table.holding(0, |key| key.field == Field::Id).next().is_some();
        if has_ids || table.columns.len() > 2 {
            let mut side_table = SideTable::of_table(table, body, &title, self.reader.catalog);
            if names_belts {
                side_table.keep_only_missing_figures();
            }
            self.keep(SideTable { fault, ..side_table });
        } else {
            self.keep_lines(body.iter().filter(|row| !is_a_title(row)));
        }
    }

    /// Each with its index among the file's tables, the latest first.
    fn recent_tables_like(&self, table: &Table) -> impl Iterator<Item = (usize, &Table)> {
        const RECENT: usize = 16;
        let recent = self.contents.tables.iter().enumerate().rev().take(RECENT);
        recent.filter(|(_, known)| known.is_like(table))
    }

    /// Headings that are repeated on each printed page make one table, and are spoken of once.
    fn remark_on(&mut self, table: &Table, body: &[Row]) {
        let is_repeated = self.recent_tables_like(table).next().is_some();
        let mut faults = if is_repeated { Vec::new() } else { column_faults::of_headings(table) };
        let is_new = |fault: &Fault| {
            !is_repeated
                || self.contents.faults.iter().all(|said| said.fault.message != fault.message)
        };
        let doubts = inches::doubtful_powers(table, body, self.reader).into_iter().filter(is_new);
        faults.extend(doubts.map(|fault| (FileFaultKind::NearMiss, fault)));
        let clashes = column_faults::of_clashes(table, body, self.reader.catalog);
        faults.splice(0..0, clashes.into_iter().map(|fault| (FileFaultKind::Unreadable, fault)));
        faults.into_iter().for_each(|(kind, fault)| self.add_fault(kind, fault));
    }

    /// Rows that share their headings and their units. Each is emptied as it is judged, so that the records can take its room.
    fn run_of_rows(&mut self, grid: &Grid, mut table: Table, body: &mut [Row], is_followed: bool) {
        let headings = table.columns.iter().filter(|it| {
            it.meaning.key().is_some_and(|key| matches!(key.field, Field::Poles | Field::Power))
                && it.heading.to_lowercase().contains("hz")
        });
        let title =
            Title::of(self.titles.iter().chain(headings.map(|it| &it.heading)).map(Text::as_str));
        let superseded = one_unit::join(&table, body);
        if let Some(fault) = inches::settle_units(&mut table, body, &title, self.reader) {
            self.add_fault(FileFaultKind::Remark, fault);
        }
        self.remark_on(&table, body);
        let same = self
            .recent_tables_like(&table)
            .find(|(_, known)| known.shape == table.shape)
            .map(|(index, _)| index);
        let index = same.unwrap_or(self.contents.tables.len()) as u32;

        let records =
            Records::new(grid, &table, body, self.area.take(), is_followed, self.reader.catalog)
                .with(title, superseded);
        let first = *self.numbered + 1;
        let (sheet, judge) = (self.sheet.as_ref(), self.judge);
        let judge_batch = |(batch, rows): (usize, &mut [Row])| {
            let mut outcomes: Vec<RowOutcome<T>> = Vec::with_capacity(rows.len());
            let mut doubts: Vec<Meta> = Vec::new();
            for (offset, row) in rows.iter_mut().enumerate() {
                let number = first + (batch * BATCH + offset) as u32;
                let row = std::mem::take(row);
                for record in records.of_row(&row, index) {
                    let is_new = |it: &&Meta| doubts.iter().all(|known| known.name != it.name);
                    let doubt = record.iter().flat_map(Record::doubts).find(is_new).cloned();
                    let outcome =
                        record.and_then(|record| judge_unless_direct(record, number, sheet, judge));
                    doubts.extend(doubt.filter(|_| outcome.is_ok()));
                    outcomes.push(outcome);
                }
            }
            (outcomes, doubts)
        };
        let (batches, doubts): (Vec<_>, Vec<_>) =
            body.par_chunks_mut(BATCH).enumerate().map(judge_batch).unzip();
        self.contents.drives.reserve(batches.iter().map(Vec::len).sum());
        self.contents.extend(batches.into_iter().flatten());
        for fault in column_faults::of_remarks(&table, doubts.concat()) {
            self.add_fault(FileFaultKind::NearMiss, fault);
        }
        *self.numbered += body.len() as u32;
        self.area = records.last_area();
        if same.is_none() {
            self.contents.tables.push(table);
        }
    }
}
