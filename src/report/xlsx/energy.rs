//! The sheet with each drive's estimate of energy, the greatest saving first.

use super::cell::{XlsxCell, XlsxColumn, column, drive_columns, drive_row, measured};
use crate::audit::{Audit, Audited, FleetEnergy, Settings};
use crate::calc::{Energy, Gap, KilowattHours};
use crate::report::{closing, energy};
use crate::units::Dimension;
use crate::words::Message;
use crate::words::report::{energy as words, headings, xlsx};

pub fn columns(settings: &Settings) -> Vec<XlsxColumn> {
    let mut columns = drive_columns(yearly_headings(settings).map(|heading| column(heading, 14)));
    columns.extend([
        column(words::twin(), 20),
        measured(words::power(), Dimension::Power, settings.units),
        column(words::hours(), 12),
        column(xlsx::with_unit(words::share_lost(), "%"), 12),
        column(headings::note(), 60),
    ]);
    columns
}

/// The loss and the saving in kilowatt-hours, and then in money if the site has a price.
pub fn yearly_headings(settings: &Settings) -> impl Iterator<Item = Message> {
    let currency = settings.config.tariff.as_ref().map(|tariff| tariff.currency());
    let units = std::iter::once("kWh").chain(currency);
    units.flat_map(|unit| [words::loss(), words::saving()].map(|what| xlsx::with_unit(what, unit)))
}

/// The cells under [`yearly_headings`].
pub fn yearly(
    loss: KilowattHours,
    saving: Option<KilowattHours>,
    settings: &Settings,
) -> Vec<XlsxCell> {
    let both = [Some(loss), saving];
    let mut cells =
        Vec::from(both.map(|energy| XlsxCell::from(energy.map(|energy| energy.0.round()))));
    if let Some(tariff) = &settings.config.tariff {
        let cost = |energy: KilowattHours| (tariff.cost_of(energy).0 * 100.0).round() / 100.0;
        cells.extend(both.map(|energy| XlsxCell::from(energy.map(cost))));
    }
    cells
}

pub fn rows<'a>(
    audit: &'a Audit,
    fleet: &'a FleetEnergy,
) -> impl Iterator<Item = Vec<XlsxCell>> + 'a {
    let settings = &audit.settings;
    let voice = settings.voice();
    let estimated = move |(drive, each): &(&Audited, Energy)| {
        let mut cells = drive_row(drive, yearly(each.loss, each.cogged_saving(), settings));
        cells.extend([
            XlsxCell::said(energy::twin(each), voice),
            XlsxCell::measure(each.power, voice.units),
            XlsxCell::measure(each.hours, voice.units),
            XlsxCell::measure(each.share_lost * 100.0, voice.units),
            XlsxCell::said(words::basis_of_power(energy::basis(each)), voice),
        ]);
        cells
    };
    let note_at = columns(settings).len() - 1;
    let without = move |(drive, gap): &(&Audited, Gap)| {
        let mut cells = drive_row(drive, []);
        cells.resize_with(note_at, || XlsxCell::Blank);
        cells.push(closing::why_unchecked(audit, *gap, &[drive]).into());
        cells
    };
    fleet.estimates.iter().map(estimated).chain(fleet.without.iter().map(without))
}
