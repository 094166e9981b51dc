//! The lists at the foot of the report.

use serde::Serialize;

use super::block::said;
use crate::audit::{Audit, PlacedFinding};
use crate::report::closing::if_any;
use crate::report::columns::{self, ColumnReading};
use crate::report::orders::{self, OrderRow, Orders};
use crate::report::overview::naming::{rule_name, titled};
use crate::report::overview::{Departure, Provenance};
use crate::report::stock;
use crate::words::report::{self, headings, html as words, overview};
use crate::words::{Message, Voice};

const MOST_ROWS: usize = 500;

#[derive(Serialize)]
pub struct HtmlList {
    id: &'static str,
    title: String,
    /// They stand above the table.
    notes: Vec<String>,
    head: Vec<String>,
    rows: Vec<Vec<String>>,
}

pub fn all(audit: &Audit) -> [HtmlList; 5] {
    let voice = audit.settings.voice();
    [
        problems(audit, voice),
        departures(audit, voice),
        skipped(audit, voice),
        columns(audit, voice),
        origins(audit, voice),
    ]
}

impl HtmlList {
    pub fn new<const N: usize>(
        id: &'static str,
        title: Message,
        head: [Message; N],
        rows: impl IntoIterator<Item = [Message; N]>,
        voice: Voice,
    ) -> Self {
        let say = |cells: [Message; N]| Vec::from(cells.map(|cell| voice.say(cell)));
        let rows = rows.into_iter().map(say).collect();
        Self { id, title: voice.say(title), notes: Vec::new(), head: say(head), rows }
    }

    /// A list that the workbook has in full, and that a large fleet would make too long for a page.
    pub fn abridged<const N: usize>(
        id: &'static str,
        title: Message,
        head: [Message; N],
        mut rows: impl Iterator<Item = [Message; N]>,
        voice: Voice,
    ) -> Self {
        let listing = Self::new(id, title, head, rows.by_ref().take(MOST_ROWS), voice);
        listing.with_notes([if_any(rows.count(), words::more_in_the_workbook)], voice)
    }

    pub fn with_notes(mut self, notes: impl IntoIterator<Item = Message>, voice: Voice) -> Self {
        self.notes.extend(said(notes, voice));
        self
    }
}

pub fn orders(orders: &Orders, voice: Voice) -> HtmlList {
    let row = |line: OrderRow| {
        let quantity = line.quantity.map(Message::count).unwrap_or_default();
        [line.kind, line.what, quantity, line.note, Message::count(line.drive_count), line.drives]
    };
    let rows = orders.lines().map(row);
    HtmlList::abridged("orders", report::orders::title(), orders::headings(), rows, voice)
}

pub fn stock_and_swaps(audit: &Audit, voice: Voice) -> [HtmlList; 2] {
    let fitted = audit.stock();
    let row = |line: stock::StockRow| {
        let count = line.fitted.map(Message::count).unwrap_or_default();
        [line.belt, count, Message::count(line.drive_count), line.drives, line.note]
    };
    let rows = stock::lines(audit, &fitted).map(row);
    let replacements = audit.replacements(&fitted);
    let swaps = stock::swap_rows(&replacements, audit.settings.book());
    [
        HtmlList::abridged("stock", report::stock::title(), stock::headings(), rows, voice),
        HtmlList::abridged(
            "swaps",
            report::stock::swaps_title(),
            stock::swap_headings(),
            swaps,
            voice,
        ),
    ]
}

fn problems(audit: &Audit, voice: Voice) -> HtmlList {
    let row = |problem: PlacedFinding| {
        // Each names its fields as its own file does.
        let say = |words: &Message| Message::text(problem.voice(voice).say(words));
        [
            rule_name(&audit.settings.book()[problem.rule]),
            problem.severity.into(),
            Message::text(problem.file_place.location().to_string()),
            say(&problem.words.message),
            say(&problem.words.help),
        ]
    };
    let head = [
        headings::rule(),
        headings::severity(),
        headings::place(),
        headings::finding(),
        headings::what_to_do(),
    ];
    let rows = audit.problems().into_iter().map(row);
    HtmlList::new("problems", words::about_the_files(), head, rows, voice)
}

fn departures(audit: &Audit, voice: Voice) -> HtmlList {
    let head = [words::outcome(), headings::drive(), headings::rule()];
    let row = |Departure { fate, drive, rule, title }| [fate, drive, titled(&title, rule)];
    let rows = Departure::all(audit).into_iter().map(row);
    HtmlList::new("departures", overview::since_baseline(), head, rows, voice)
}

fn skipped(audit: &Audit, voice: Voice) -> HtmlList {
    let head = [headings::place(), headings::why()];
    let rows = audit.skipped().map(|(at, why)| [Message::text(at.to_string()), why]);
    HtmlList::new("skipped", overview::skipped(), head, rows, voice)
}

fn columns(audit: &Audit, voice: Voice) -> HtmlList {
    let head = [headings::place(), words::heading(), words::read_as(), headings::why()];
    let row = |reading: ColumnReading| {
        let place = Message::text(reading.location.to_string());
        let heading = Message::text(&reading.column.heading);
        [place, heading, reading.read_as, reading.reason]
    };
    let rows = columns::readings(audit).map(row);
    HtmlList::new("columns", words::how_columns_were_read(), head, rows, voice)
}

fn origins(audit: &Audit, voice: Voice) -> HtmlList {
    let head = [Message::NOTHING, words::name(), Message::text("SHA-256")];
    let row = |Provenance { what, name, sha256 }| [what, name, Message::text(sha256)];
    let rows = Provenance::all(audit).into_iter().map(row);
    HtmlList::new("provenance", overview::made_with(), head, rows, voice)
}
