//! The sheet with a row for each listed pulley and the span that leaves it.

use super::cell::{XlsxCell, XlsxColumn, column, drive_columns, drive_row, measured};
use crate::audit::Audited;
use crate::calc::Case;
use crate::report::worksheet::{PulleyRow, pulley_rows, role_name};
use crate::spec::Value;
use crate::units::{Amount, Dimension, UnitSystem};
use crate::words::report::{headings, listed as words, xlsx};
use crate::words::{Message, Voice};

pub fn columns(units: UnitSystem) -> Vec<XlsxColumn> {
    // They are narrow, so that the frequency and the span to measure fit on the printed page.
    let measured = |heading: Message, dimension: Dimension| XlsxColumn {
        width: 10,
        ..measured(heading, dimension, units)
    };
    drive_columns([
        column(words::pulley(), 9),
        column(words::role(), 10),
        column(words::side(), 10),
        measured(words::x(), Dimension::Length),
        measured(words::y(), Dimension::Length),
        measured(words::pitch_diameter(), Dimension::Length),
        measured(words::speed(), Dimension::Rotation),
        measured(words::contact_angle(), Dimension::Angle),
        column(words::teeth_in_mesh(), 10),
        column(xlsx::load_at_best(), 10),
        column(xlsx::load_at_worst(), 10),
        measured(headings::shaft_load(), Dimension::Force),
        column(words::to_pulley(), 12),
        column(words::slack_or_tight(), 12),
        measured(words::length(), Dimension::Length),
        measured(words::at_rest(), Dimension::Force),
        measured(words::frequency(), Dimension::Frequency),
        measured(words::running(), Dimension::Force),
        column(words::to_measure(), 11),
        column(headings::notes(), 40),
    ])
}

pub fn rows(drive: &Audited, case: &Case, voice: Voice) -> Vec<Vec<XlsxCell>> {
    pulley_rows(case).iter().map(|row| drive_row(drive, cells(case, row, voice))).collect()
}

fn measure(amount: Option<impl Into<Amount>>, voice: Voice) -> XlsxCell {
    amount.map(|amount| XlsxCell::measure(amount, voice.units)).into()
}

fn cells(case: &Case, row: &PulleyRow, voice: Voice) -> [XlsxCell; 20] {
    let (station, span) = (row.station, row.span);
    let is_to_measure = span.is_some_and(|span| span.is_to_measure);
    let is_lower_bound = case.calc.tension.is_err() && row.shaft_load.is_some();
    [
        station.id.number().into(),
        XlsxCell::said(role_name(station), voice),
        XlsxCell::said(station.side, voice),
        measure(row.position.map(|point| point.x), voice),
        measure(row.position.map(|point| point.y), voice),
        measure(station.pulley.ok().map(|pulley| pulley.pitch), voice),
        measure(station.speed.ok(), voice),
        measure(row.contact_angle, voice),
        row.teeth_in_mesh.map(f64::from).into(),
        XlsxCell::percent(row.load_at_best()),
        XlsxCell::percent(row.load_at_worst()),
        measure(row.shaft_load, voice),
        span.map(|span| span.to.number()).into(),
        span.and_then(|span| span.side).map(|side| XlsxCell::said(side, voice)).into(),
        measure(span.map(|span| span.length), voice),
        measure(span.and_then(|span| span.at_rest), voice),
        measure(span.and_then(|span| span.frequency), voice),
        measure(span.and_then(|span| span.running), voice),
        is_to_measure.then(|| XlsxCell::said(Value::Flag(true).message(None), voice)).into(),
        is_lower_bound.then(|| XlsxCell::said(words::of_the_load_alone(), voice)).into(),
    ]
}
