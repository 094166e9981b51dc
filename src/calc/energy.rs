//! The energy that a V-belt loses in a year, and what its cogged twin would save. Both are estimates.

use std::iter::Sum;

use super::service_factor::named_machine;
use super::{Case, Gap, Known, Stated};
use crate::spec::{Field, Grade};
use crate::units::{Hours, Kilowatts, Quantity};
use crate::words::Reason;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct KilowattHours(pub f64);

impl Sum for KilowattHours {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        Self(parts.fold(0.0, |total, part| total + part.0))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Energy<'c> {
    /// The power at the belt.
    pub power: Kilowatts,
    /// The power is the motor's rating, and the machine may take less.
    pub is_upper_bound: bool,
    /// The running time in a year.
    pub hours: Hours,
    /// The share of the power, where 0.05 is 5 %.
    pub share_lost: f64,
    pub loss: KilowattHours,
    pub twin: CoggedTwin<'c>,
}

#[derive(Clone, Copy, Debug)]
pub enum CoggedTwin<'c> {
    Saves { section: &'c str, saving: KilowattHours },
    IsFitted,
    NotKnown,
}

impl Energy<'_> {
    pub fn cogged_saving(&self) -> Option<KilowattHours> {
        match self.twin {
            CoggedTwin::Saves { saving, .. } => Some(saving),
            CoggedTwin::IsFitted => Some(KilowattHours(0.0)),
            CoggedTwin::NotKnown => None,
        }
    }
}

impl<'c> Case<'c> {
    pub fn energy(&self) -> Known<Energy<'c>> {
        if !self.belt.is_commodity() {
            return Err(Gap::Because(Reason::NoLossCurve));
        }
        let hours = self.yearly_hours()?;
        let greatest = self.calc.power?;
        let absorbed = self.absorbed_power();
        let power = absorbed.unwrap_or(greatest);
        let in_a_year = |share: f64| KilowattHours(share * power.0 * hours.0);

        let curve = &self.catalog.losses.value;
        let section = self.belt.section();
        let is_cogged = section.is_some_and(|section| self.catalog.is_cogged(section));
        let share_lost = if is_cogged { curve.cogged(power) } else { curve.plain(power) };
        let twin = match section.and_then(|section| section.cogged_as.as_deref()) {
            _ if is_cogged => CoggedTwin::IsFitted,
            // An energy-saving belt loses less than the curve says, and may lose no more than a cogged one.
            Some(section) if self.belt.grade() != Some(Grade::EnergySaving) => {
                CoggedTwin::Saves { section, saving: in_a_year(share_lost - curve.cogged(power)) }
            }
            Some(_) | None => CoggedTwin::NotKnown,
        };
        let loss = in_a_year(share_lost);
        Ok(Energy { power, is_upper_bound: absorbed.is_none(), hours, share_lost, loss, twin })
    }

    fn yearly_hours(&self) -> Known<Hours> {
        let drive = &self.drive;
        drive.usable(&[Field::HoursPerYear.into()])?;
        if let Some(hours) = drive.hours_per_year {
            return Ok(hours);
        }
        let daily = drive.hours_per_day.stated(Field::HoursPerDay)?;
        Ok(daily * drive.days_per_year.stated(Field::DaysPerYear)?)
    }

    pub fn drives_a_fan(&self) -> bool {
        let table = &self.catalog.duty_factors.value;
        let named = named_machine(&self.drive, |text| table.names_a_fan(text));
        named.is_some_and(|(_, is_fan)| is_fan)
    }

    /// The absorbed power that is stated for the machine, or for every one of the driven pulleys.
    fn absorbed_power(&self) -> Option<Kilowatts> {
        let drive = &self.drive;
        let are_all_stated = drive.lists_pulleys() && drive.driven_without_power().next().is_none();
        let of_pulleys = are_all_stated.then(|| drive.power_of_driven());
        drive.absorbed_power.into_iter().chain(of_pulleys).reduce(Quantity::larger)
    }
}
