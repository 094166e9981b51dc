//! The sheet with a row for each drive: its verdict, its figures and the user's own columns.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cell::{XlsxCell, XlsxColumn, column, drive_columns, drive_row, measured};
use crate::audit::{Audit, Audited, Review};
use crate::calc::FIGURES;
use crate::report::overview::naming::{broken_rules, rule_name};
use crate::report::worksheet::{assumed, rating_source};
use crate::rules::Severity;
use crate::spec::Raw;
use crate::units::UnitSystem;
use crate::words::report::{headings, overview, xlsx as words};
use crate::words::{Message, Voice};

/// Excel has 16,384 columns.
const MOST_META: usize = 16_000;

/// The user's own columns, in the order that they first appear.
pub struct MetaColumns<'a> {
    names: Vec<&'a str>,
    positions: FxHashMap<&'a str, usize>,
    in_doubt: FxHashSet<&'a str>,
}

impl<'a> MetaColumns<'a> {
    pub fn of(audit: &'a Audit) -> Self {
        let mut names = Vec::new();
        let mut positions = FxHashMap::default();
        for meta in audit.drives.iter().flat_map(|drive| &drive.record.meta) {
            positions.entry(meta.name.as_str()).or_insert_with(|| {
                names.push(meta.name.as_str());
                names.len() - 1
            });
        }
        let doubts = audit.drives.iter().flat_map(|drive| drive.record.doubts());
        Self { names, positions, in_doubt: doubts.map(|meta| meta.name.as_str()).collect() }
    }

    /// How many Excel has no room for.
    pub fn cut(&self) -> usize {
        self.names.len().saturating_sub(MOST_META)
    }

    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        self.names.iter().copied().take(MOST_META)
    }

    /// Whether the column has a figure that was not understood, and that may bear on its drive.
    pub fn is_in_doubt(&self, name: &str) -> bool {
        self.in_doubt.contains(name)
    }

    pub fn cells(&self, drive: &Audited) -> Vec<XlsxCell> {
        let mut cells = Vec::new();
        for item in &drive.record.meta {
            let at = self.positions[item.name.as_str()];
            if at >= MOST_META {
                continue;
            }
            cells.resize_with(cells.len().max(at + 1), || XlsxCell::Blank);
            cells[at] = match item.raw {
                Raw::Number(number) => number.into(),
                _ => item.raw.shown().into(),
            };
        }
        cells
    }
}

pub fn columns(units: UnitSystem, meta: &MetaColumns) -> Vec<XlsxColumn> {
    let mut columns = drive_columns([
        column(headings::verdict(), 12),
        column(headings::name(), 26),
        column(headings::supplier(), 17),
        column(headings::belt(), 21),
        column(words::family(), 21),
        column(words::errors(), 10),
        column(words::warnings(), 12),
        column(words::suppressed(), 12),
        column(words::rules_broken(), 46),
        column(words::load_at_best(), 14),
        column(words::load_at_worst(), 14),
        column(headings::load(), 26),
        column(headings::rated_by(), 35),
    ]);
    for figure in FIGURES {
        columns.push(XlsxColumn { width: 18, ..measured(figure.label(), figure.dimension, units) });
    }
    columns.extend([
        column(headings::place(), 35),
        column(headings::notes(), 30),
        column(headings::assumed(), 35),
    ]);
    columns.extend(meta.names().map(|name| column(Message::text(name), 18)));
    columns
}

pub fn row(
    audit: &Audit,
    drive: &Audited,
    review: &Review,
    meta: &MetaColumns,
    voice: Voice,
) -> Vec<XlsxCell> {
    let case = &review.case;
    let digest = &drive.digest;
    let family = if case.is_identified() {
        XlsxCell::said(case.belt.family(), voice)
    } else {
        XlsxCell::Blank
    };
    let broken = broken_rules(audit, drive).into_iter().map(rule_name);
    let facts = [
        XlsxCell::verdict(digest.badge(), voice),
        case.drive.name.clone().into(),
        case.drive.supplier.clone().into(),
        review.belt_as_shown().into(),
        family,
        digest.count_open(Severity::Error).into(),
        digest.count_open(Severity::Warning).into(),
        (digest.marks.len() - digest.open().count()).into(),
        XlsxCell::list(broken, voice),
        XlsxCell::percent(digest.utilisation()),
        XlsxCell::percent(digest.load.map(|load| load.worst)),
        digest.load.map(|load| voice.say(overview::of_capacity(load))).into(),
        rating_source(case).map(|source| voice.say(source)).into(),
    ];
    let mut cells = drive_row(drive, facts);
    for figure in FIGURES {
        let amount = figure.of(case);
        cells.push(amount.map_or(XlsxCell::Blank, |amount| XlsxCell::measure(amount, voice.units)));
    }
    cells.extend([
        audit.file_place(drive, drive.record.place).location().to_string().into(),
        case.drive.notes.clone().into(),
        XlsxCell::said(Message::clauses(assumed(case)), voice),
    ]);
    cells.extend(meta.cells(drive));
    cells
}
