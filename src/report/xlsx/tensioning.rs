//! The sheet with the tensioning card of each drive, and of its first option.

use super::cell::{XlsxCell, XlsxColumn, column, drive_columns, drive_row, measured};
use crate::audit::{Audited, Review};
use crate::calc::Case;
use crate::redesign::Advice;
use crate::report::worksheet::Card;
use crate::units::{Amount, Dimension, UnitSystem};
use crate::words::report::{headings, xlsx as words};
use crate::words::{Message, Voice};

pub fn columns(units: UnitSystem) -> Vec<XlsxColumn> {
    let each_state = |what: fn(Message) -> Message, dimension: Dimension| {
        let states = [words::new_belt(), words::first_retensioning(), words::later()];
        states.map(|state| measured(what(state), dimension, units))
    };
    let mut columns = drive_columns([
        column(words::design(), 14),
        column(headings::belt(), 20),
        measured(headings::span(), Dimension::Length, units),
        measured(headings::deflection(), Dimension::Length, units),
    ]);
    columns.extend(each_state(words::force, Dimension::Force));
    columns.extend(each_state(words::frequency, Dimension::Frequency));
    columns.extend([
        measured(headings::shaft_load(), Dimension::Force, units),
        // The notes say how to read the forces, so they come before the end of what is printed.
        column(headings::notes(), 45),
        column(words::meter_correction(), 13),
        measured(words::meter_deflection(), Dimension::Length, units),
    ]);
    columns.extend(each_state(words::meter_force, Dimension::Force));

    columns
}

pub fn rows(drive: &Audited, review: &Review, advice: &Advice, voice: Voice) -> Vec<Vec<XlsxCell>> {
    let mut rows = Vec::from_iter(row(drive, words::present(), &review.case, voice));
    // A new design's first option is the drive itself.
    if let Some(first) = advice.options.first()
        && !review.is_design()
    {
        let harshest = first.case.at_harshest();
        let case = harshest.as_ref().unwrap_or(&first.case);
        rows.extend(row(drive, words::recommended(), case, voice));
    }
    rows
}

fn row(drive: &Audited, design: Message, case: &Case, voice: Voice) -> Option<Vec<XlsxCell>> {
    let card = Card::new(case)?;
    let units = voice.units;
    let meter = card.correction.as_ref();
    let first = [
        XlsxCell::said(design, voice),
        case.belt_name().into(),
        XlsxCell::measure(card.span, units),
        card.push.map(|push| XlsxCell::measure(push.deflection, units)).into(),
    ];
    let mut cells = drive_row(drive, first);
    cells.extend(each_state(card.push.map(|push| push.forces), units));
    cells.extend(each_state(Some(card.frequencies), units));
    cells.extend([
        XlsxCell::measure(card.shaft_load, units),
        XlsxCell::list(card.notes.iter().cloned(), voice),
        meter.map(|meter| meter.correction).into(),
        meter.map(|meter| XlsxCell::measure(meter.deflection, units)).into(),
    ]);
    cells.extend(each_state(meter.map(|meter| meter.forces), units));

    Some(cells)
}

fn each_state(amounts: Option<[impl Into<Amount>; 3]>, units: UnitSystem) -> [XlsxCell; 3] {
    match amounts {
        Some(amounts) => amounts.map(|amount| XlsxCell::measure(amount, units)),
        None => [XlsxCell::Blank, XlsxCell::Blank, XlsxCell::Blank],
    }
}
