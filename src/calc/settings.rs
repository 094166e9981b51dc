//! The settings that a variable-pitch pulley could have.

use super::pulley::{Adjustable, Estimate};
use super::{Calculation, Case, Layout, Pulley};
use crate::belt::Belt;
use crate::catalog::Catalog;
use crate::spec::{Drive, Role, Standards};
use crate::units::*;

/// Steps through a range that are fine enough for one to land within any rule's tolerance.
const STEPS: u32 = 8;
/// Steps in which the setting that suits the belt is looked for.
const FINE_STEPS: u32 = 32;
/// How far a pulley may be from the size that the stated speeds imply.
const SPEED_DOUBT: f64 = 0.03;

impl<'c> Layout<'c> {
    /// The pulley whose setting is not known, if there is one.
    pub fn adjustable(&self) -> Option<(Pulley<'c>, Adjustable)> {
        [self.driver, self.driven]
            .into_iter()
            .flatten()
            .find_map(|pulley| Some((pulley, pulley.adjustable?)))
    }

    pub(super) fn with_pulley(&self, drive: &Drive, belt: &Belt<'c>, pulley: Pulley<'c>) -> Self {
        let mut pulleys = [self.driver, self.driven];
        pulleys[pulley.role as usize] = Ok(pulley);
        Self::of_pulleys(drive, belt, pulleys)
    }

    /// The pitch diameter with which this pulley would give the stated speeds.
    fn pitch_for_speeds(&self, drive: &Drive, role: Role) -> Option<PitchDiameter> {
        let mate = self.pulley(role.other()).ok()?;
        Some(
            mate.pitch
                * (drive.pulley(role.other()).shaft_speed()? / drive.pulley(role).shaft_speed()?),
        )
    }

    /// The least and the greatest pitch diameter that the stated speeds allow a pulley of unstated size.
    pub fn pitches_for_speeds(&self, drive: &Drive, role: Role) -> Option<[PitchDiameter; 2]> {
        let implied = self.pitch_for_speeds(drive, role)?;
        Some([implied * (1.0 - SPEED_DOUBT), implied * (1.0 + SPEED_DOUBT)])
    }

    /// Schedules often give the fan's speed and not the motor's, which is nearly always one of a few.
    fn pitch_for_usual_motor(
        &self,
        drive: &Drive,
        belt: &Belt,
        [least, most]: [PitchDiameter; 2],
        catalog: &Catalog,
    ) -> Option<PitchDiameter> {
        const US_MAINS: u32 = 60;
        let driven = self.driven.ok().filter(|driven| driven.adjustable.is_none())?;
        let driven_speed = drive.driven.shaft_speed()?;
        let is_us = belt.friction().is_some_and(|belt| belt.standards == Standards::Us);
        let supplies = catalog
            .limits
            .loaded_speeds
            .value
            .iter()
            .filter(|(mains, _)| !is_us || **mains == US_MAINS);
        let pitches = supplies
            .flat_map(|(_, speeds)| speeds)
            .map(|motor| driven.pitch * (driven_speed / *motor));
        let mut possible = pitches.filter(|pitch| (least..=most).contains(pitch));
        possible.next().filter(|_| possible.next().is_none())
    }

    /// One setting has to be drawn and tensioned for. No verdict rests on it.
    pub(super) fn at_likeliest_setting(
        self,
        drive: &Drive,
        belt: &Belt<'c>,
        catalog: &Catalog,
    ) -> Self {
        let Some((pulley, Adjustable { range, .. })) = self.adjustable() else { return self };
        let by_speeds = self
            .pitch_for_speeds(drive, pulley.role)
            .map(|pitch| (pitch.larger(range[0]).smaller(range[1]), Estimate::Speeds));
        let by_motor = || {
            Some((
                self.pitch_for_usual_motor(drive, belt, range, catalog)?,
                Estimate::UsualMotorSpeed,
            ))
        };
        let miss = |setting: Pulley<'c>| {
            let center = self.with_pulley(drive, belt, setting).fit.ok()?.center?;
            Some((setting.pitch, (center - drive.center_distance?).0.abs()))
        };
        let by_length = || {
            let nearest = pulley
                .settings(FINE_STEPS)
                .into_iter()
                .filter_map(miss)
                .min_by(|one, other| one.1.total_cmp(&other.1));
            nearest.map(|(pitch, _)| (pitch, Estimate::BeltLength))
        };
        let Some((pitch, estimate)) = by_speeds.or_else(by_motor).or_else(by_length) else {
            return self;
        };
        let adjustable = Some(Adjustable { range, estimate });
        self.with_pulley(drive, belt, Pulley { adjustable, ..pulley.set_to(pitch) })
    }

    /// This layout across the range of its adjustable pulleys. Nothing if it has none.
    pub(super) fn at_each_setting(&self, drive: &Drive, belt: &Belt<'c>) -> Vec<Self> {
        if self.adjustable().is_none() {
            return Vec::new();
        }
        let [drivers, drivens] = [self.driver, self.driven].map(|pulley| match pulley {
            Ok(pulley) => pulley.settings(STEPS).into_iter().map(Ok).collect(),
            Err(gap) => vec![Err(gap)],
        });
        let pairs =
            drivers.iter().flat_map(|driver| drivens.iter().map(|driven| [*driver, *driven]));
        pairs.map(|pulleys| Self::of_pulleys(drive, belt, pulleys)).collect()
    }
}

impl Case<'_> {
    /// This drive across the range of its adjustable pulleys. Nothing if it has none.
    pub fn at_each_setting(&self) -> Vec<Self> {
        let layouts = self.calc.layout.at_each_setting(&self.drive, &self.belt);
        layouts
            .into_iter()
            .map(|layout| Self {
                calc: Calculation::of_layout(&self.drive, &self.belt, layout, self.catalog),
                drive: self.drive.clone(),
                belt: self.belt.clone(),
                catalog: self.catalog,
            })
            .collect()
    }
}
