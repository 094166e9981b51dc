//! The sheet with a row for each option, and for each drive that needs one and has none.

use super::cell::{XlsxCell, XlsxColumn, column, drive_columns, drive_row, measured};
use crate::audit::{Audited, Review};
use crate::redesign::{Advice, OrderLine, Proposal};
use crate::units::{Dimension, UnitSystem};
use crate::words::report::{headings, xlsx as words};
use crate::words::{Message, Voice};

pub fn columns(units: UnitSystem) -> Vec<XlsxColumn> {
    drive_columns([
        column(words::option(), 9),
        column(words::kind(), 20).wrapped(),
        column(words::belt_now(), 20),
        column(words::belt_then(), 20),
        column(headings::changes(), 60),
        column(headings::to_order(), 50),
        column(words::margin(), 12),
        measured(headings::center_distance(), Dimension::Length, units),
        column(headings::tension(), 40),
        column(headings::notes(), 56),
    ])
}

pub fn rows(drive: &Audited, review: &Review, advice: &Advice, voice: Voice) -> Vec<Vec<XlsxCell>> {
    let mut rows = Vec::new();
    for (option, rank) in advice.options.iter().zip(1..) {
        rows.push(drive_row(drive, option_cells(rank, option, review, voice)));
    }
    if let Some(why) = review.obstacle(advice) {
        let cells = [
            XlsxCell::Blank,
            XlsxCell::said(headings::no_option(), voice),
            review.belt_as_shown().into(),
            XlsxCell::Blank,
            XlsxCell::said(why, voice),
        ];
        rows.push(drive_row(drive, cells));
    }
    rows
}

fn option_cells(rank: usize, option: &Proposal, review: &Review, voice: Voice) -> [XlsxCell; 10] {
    let before = review.as_stated();
    let center = option.case.calc.layout.center;
    [
        rank.into(),
        XlsxCell::said(option.scope.heading(), voice),
        before.belt_name().into(),
        option.case.belt_name().into(),
        XlsxCell::list(option.changes_from(before).lines(voice).iter().map(Message::text), voice),
        XlsxCell::list(option.order(before).iter().map(OrderLine::message), voice),
        XlsxCell::percent(option.margin()),
        center.map_or(XlsxCell::Blank, |center| XlsxCell::measure(center, voice.units)),
        option.tension_to_set().map(|tension| voice.say(tension)).into(),
        XlsxCell::list(option.notes_for(before, review.settings.book()), voice),
    ]
}
