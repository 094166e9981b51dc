//! The estimates of energy as JSON: a drive's, and the fleet's.

use serde::Serialize;

use super::energy;
use super::json_number::Number;
use super::json_stock::DriveNameJson;
use crate::audit::{Audit, Audited, FleetEnergy, Settings};
use crate::calc::{CoggedTwin, Energy, KilowattHours};
use crate::words::Voice;
use crate::words::report::energy as words;

/// What one drive and the whole fleet both have.
#[derive(Serialize)]
struct Yearly {
    loss_kwh: Number,
    cogged_saving_kwh: Option<Number>,
    upper_bound: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    loss_cost: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cogged_saving_cost: Option<Number>,
}

impl Yearly {
    fn new(
        loss: KilowattHours,
        saving: Option<KilowattHours>,
        upper_bound: bool,
        settings: &Settings,
    ) -> Self {
        let cost = |energy: KilowattHours| {
            Some(Number(settings.config.tariff.as_ref()?.cost_of(energy).0))
        };
        Self {
            loss_kwh: Number(loss.0),
            cogged_saving_kwh: saving.map(|saving| Number(saving.0)),
            upper_bound,
            loss_cost: cost(loss),
            cogged_saving_cost: saving.and_then(cost),
        }
    }

    fn of(energy: &Energy, settings: &Settings) -> Self {
        Self::new(energy.loss, energy.cogged_saving(), energy.is_upper_bound, settings)
    }
}

#[derive(Serialize)]
pub struct OfDrive<'a> {
    #[serde(flatten)]
    yearly: Yearly,
    power: Number,
    hours_per_year: Number,
    share_lost: Number,
    cogged_twin: Option<&'a str>,
}

impl<'a> OfDrive<'a> {
    pub fn new(energy: &Energy<'a>, settings: &Settings) -> Self {
        Self {
            yearly: Yearly::of(energy, settings),
            power: Number(energy.power.0),
            hours_per_year: Number(energy.hours.0),
            share_lost: Number(energy.share_lost),
            cogged_twin: match energy.twin {
                CoggedTwin::Saves { section, .. } => Some(section),
                CoggedTwin::IsFitted | CoggedTwin::NotKnown => None,
            },
        }
    }
}

#[derive(Serialize)]
struct BestSaving<'a> {
    #[serde(flatten)]
    drive: DriveNameJson<'a>,
    #[serde(flatten)]
    yearly: Yearly,
}

#[derive(Serialize)]
pub struct OfFleet<'a> {
    drives: usize,
    drives_without: usize,
    /// With no estimate at all, a total of zero would say that nothing is lost.
    #[serde(flatten)]
    yearly: Option<Yearly>,
    #[serde(skip_serializing_if = "Option::is_none")]
    currency: Option<&'a str>,
    best: Vec<BestSaving<'a>>,
    notes: [String; 2],
}

impl<'a> OfFleet<'a> {
    pub fn new(audit: &'a Audit, fleet: &FleetEnergy<'a>, voice: Voice) -> Self {
        let settings = &audit.settings;
        let best = |(drive, energy): &(&'a Audited, Energy)| BestSaving {
            drive: DriveNameJson::of(drive),
            yearly: Yearly::of(energy, settings),
        };
        let is_upper_bound = fleet.upper_bounds() > 0;
        let total =
            Yearly::new(fleet.loss(), Some(fleet.cogged_saving()), is_upper_bound, settings);
        Self {
            drives: fleet.estimates.len(),
            drives_without: fleet.without.len(),
            yearly: (!fleet.estimates.is_empty()).then_some(total),
            currency: settings.config.tariff.as_ref().map(|tariff| tariff.currency()),
            best: fleet.best().map(best).collect(),
            notes: [energy::method(settings), words::faster_fans()].map(|note| voice.say(note)),
        }
    }
}
