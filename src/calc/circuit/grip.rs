//! The pulley that needs the most tension, which sets that of every span.

use super::{Circuit, Station};
use crate::calc::citation::cited;
use crate::calc::geometry::ratio_at_contact;
use crate::calc::record::{Recorder, Stage, Step, figures};
use crate::calc::tension::GRIP;
use crate::calc::trials::BEYOND_THE_CONTACT_TABLE;
use crate::calc::{Known, Stated};
use crate::catalog::{Cited, ContactFactors};
use crate::spec::{Field, PulleyRole};
use crate::words::Message;
use crate::words::calc::{legends, sources, steps};

impl Circuit<'_> {
    /// The places in the order of travel, from the driver on.
    pub(in crate::calc) fn onwards_from_driver(&self) -> Known<impl Iterator<Item = usize>> {
        let is_driver = |station: &Station| station.role == Some(PulleyRole::Driver);
        let driver = self.stations.iter().position(is_driver).stated(Field::PulleyRole)?;
        Ok((driver..self.stations.len()).chain(0..driver))
    }

    /// The Kθ with which the manual's two formulas give the tension that keeps every pulley from slipping.
    ///
    /// A pulley slips where its slacker span has less than (1.25 − Kθ)/Kθ of its own pull. That span already
    /// has the pull of the loads before it, and the driver's slack span has to make up the rest.
    pub(in crate::calc) fn grip_for_tension(
        &self,
        table: &Cited<ContactFactors>,
        recorder: Recorder,
    ) -> Known<f64> {
        let mut taken_before = 0.0;
        let mut needs = Vec::new();
        for place in self.onwards_from_driver()?.filter(|place| self.stations[*place].is_loaded()) {
            let station = &self.stations[place];
            let share = station.rated_share()?;
            let contact = table.value.at(ratio_at_contact(self.wrap(place)?));
            let contact = contact.ok_or(BEYOND_THE_CONTACT_TABLE)?;
            let slack = (GRIP - contact) / contact * share.harsh - taken_before;
            needs.push(Need { slack, station, contact, share: share.harsh, taken_before });
            if station.role == Some(PulleyRole::Driven) {
                taken_before += share.mild;
            }
        }
        let most = needs
            .into_iter()
            .reduce(|one, other| if other.slack > one.slack { other } else { one });
        let most = most.stated(Field::PulleyRole)?;
        let grip = GRIP / (1.0 + most.slack);
        recorder.record(|| Step {
            stage: Stage::Tension,
            name: steps::contact_factor_for_tension(most.station.id),
            equation: Message::text("Kθ = 1.25 / (1 + s·(1.25 − K)/K − b)"),
            legend: legends::contact_factor_for_tension(),
            figures: figures!(
                "1.25 / (1 + {0} × (1.25 − {1}) / {1} − {2})",
                most.share,
                most.contact,
                most.taken_before
            ),
            result: grip.into(),
            source: sources::extended_to_more_pulleys(cited(&table.source)),
        });
        Ok(grip)
    }
}

/// What one pulley asks of the slack span, as shares of the drive's pull.
struct Need<'s, 'c> {
    slack: f64,
    station: &'s Station<'c>,
    contact: f64,
    share: f64,
    taken_before: f64,
}
