//! The estimates of energy in words, as every report gives them.

use super::closing::{if_any, why_unchecked};
use crate::audit::{Audit, Audited, FleetEnergy, Settings};
use crate::calc::{CoggedTwin, Energy, Gap, KilowattHours};
use crate::policy::{Money, Tariff};
use crate::units::trimmed;
use crate::words::report::energy as words;
use crate::words::{Message, common};

/// The number to the nearest whole from a hundred up, with a comma between thousands.
fn grouped(number: f64) -> String {
    if number < 100.0 {
        return trimmed(number, 3).into();
    }
    let mut text = format!("{number:.0}");
    for at in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(at, ',');
    }
    text
}

fn money(sum: Money, tariff: &Tariff) -> Message {
    words::money(grouped(sum.0), tariff.currency())
}

/// The energy, with what it costs, if the site has a price.
pub fn figure(energy: KilowattHours, is_upper_bound: bool, settings: &Settings) -> Message {
    let mut figure = words::kilowatt_hours(grouped(energy.0));
    if let Some(tariff) = &settings.config.tariff {
        figure = words::with_cost(figure, money(tariff.cost_of(energy), tariff));
    }
    if is_upper_bound && energy.0 > 0.0 { words::at_most(figure) } else { figure }
}

pub fn basis(energy: &Energy) -> Message {
    if energy.is_upper_bound { words::rating() } else { words::absorbed() }
}

pub fn twin(energy: &Energy) -> Message {
    match energy.twin {
        CoggedTwin::Saves { section, .. } => Message::text(section),
        CoggedTwin::IsFitted => words::is_cogged(),
        CoggedTwin::NotKnown => words::no_twin(),
    }
}

pub fn method(settings: &Settings) -> Message {
    words::method(&settings.catalog.losses.source.name)
}

/// The totals, and all that their reader must know of them.
pub fn summary(audit: &Audit, fleet: &FleetEnergy) -> Vec<Message> {
    let settings = &audit.settings;
    if fleet.estimates.is_empty() {
        return left_out(audit, fleet);
    }
    let total = |energy: KilowattHours| figure(energy, fleet.upper_bounds() > 0, settings);
    let drives = common::drives(fleet.estimates.len());
    let mut lines = vec![
        words::totals(drives, total(fleet.loss()), total(fleet.cogged_saving())),
        if_any(fleet.upper_bounds(), |count| words::upper_bounds(common::drives(count))),
    ];
    lines.extend(left_out(audit, fleet));
    let price = settings.config.tariff.as_ref().map_or_else(words::no_price, |tariff| {
        words::price(words::money(tariff.price().0.to_string(), tariff.currency()))
    });
    lines.extend([method(settings), price, words::faster_fans()]);
    lines.retain(|line| !line.is_empty());
    lines
}

fn left_out(audit: &Audit, fleet: &FleetEnergy) -> Vec<Message> {
    let mut by_gap: Vec<(Gap, Vec<&Audited>)> = Vec::new();
    for (drive, gap) in &fleet.without {
        match by_gap.iter_mut().find(|(known, _)| known == gap) {
            Some((_, drives)) => drives.push(drive),
            None => by_gap.push((*gap, vec![drive])),
        }
    }
    let line = |(gap, drives): (Gap, Vec<&Audited>)| {
        words::left_out(common::drives(drives.len()), why_unchecked(audit, gap, &drives))
    };
    by_gap.into_iter().map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thousands_are_set_apart() {
        let numbers = [0.1234, 99.94, 100.4, 999.6, 12_345.0, 1_234_567.0];
        assert_eq!(numbers.map(grouped), ["0.123", "99.9", "100", "1,000", "12,345", "1,234,567"]);
    }
}
