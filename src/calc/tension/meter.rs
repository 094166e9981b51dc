//! What a tension meter reads, at the usual deflection and at others.

use super::formulas::{USUAL_DEFLECTION, deflection_force, usual_tension};
use super::{Tensioning, constant};
use crate::calc::{Known, Layout};
use crate::catalog::{MeterRange, Section};
use crate::spec::{Choice, DriveSpec, Field, TensionState};
use crate::units::*;

/// Nobody goes further from the usual deflection than so many settings.
const LIKELY_SETTINGS: usize = 3;
/// Corrections to try when the meter cannot read A = 1, the mildest first.
const CORRECTIONS: [f64; 11] = [1.5, 0.5, 2.0, 0.3, 3.0, 0.2, 4.0, 5.0, 0.1, 8.0, 0.05];

/// What to set on a tension meter.
#[derive(Clone, Copy, Debug)]
pub struct MeterSetting {
    /// A.
    pub correction: f64,
    pub deflection: Mm,
    pub forces: [Newtons; 3],
}

/// Converts between a tension and the force that a meter reads for it.
#[derive(Clone, Copy, Debug)]
pub struct Gauge {
    /// Y.
    constant: Newtons,
    /// A.
    correction: f64,
}

impl Gauge {
    /// The gauge at the stated deflection, else at the usual one.
    pub fn new(drive: &DriveSpec, section: &Section, layout: &Layout) -> Known<Self> {
        drive.usable(&[Field::Deflection.into()])?;
        let correction = match drive.tension.deflection {
            Some(deflection) => deflection / (layout.span()? * USUAL_DEFLECTION),
            None => 1.0,
        };
        Ok(Self { constant: constant(section)?, correction })
    }

    pub fn tension(self, force: Newtons) -> Newtons {
        force * (16.0 / self.correction) - self.constant * self.correction.powi(2)
    }

    /// What it reads on a belt that takes this force at the usual deflection.
    pub fn reading(self, usual_force: Newtons) -> Newtons {
        deflection_force(usual_tension(usual_force, self.constant), self.constant, self.correction)
    }
}

impl Tensioning<'_> {
    /// The forces for this state at the nearest other deflections that the meter can read.
    pub fn other_readings(&self, state: TensionState, meter: &MeterRange) -> Vec<Newtons> {
        let Ok(constant) = self.constant else { return Vec::new() };
        CORRECTIONS
            .into_iter()
            .filter(|correction| is_within(self.deflection() * *correction, meter.deflection))
            .map(|correction| deflection_force(self.tension(state).mild, constant, correction))
            .filter(|force| is_within(*force, meter.force))
            .take(LIKELY_SETTINGS)
            .collect()
    }

    /// Whether the meter can read this state's force at the usual deflection.
    pub fn suits(&self, state: TensionState, meter: &MeterRange) -> bool {
        is_within(self.deflection(), meter.deflection)
            && self.force(state).is_ok_and(|force| is_within(force.mild, meter.force))
    }

    /// The setting nearest to A = 1 that the meter can read at every tensioning, if there is one.
    pub fn meter_setting(&self, meter: &MeterRange) -> Option<MeterSetting> {
        let constant = self.constant.ok()?;
        let setting = |correction: f64| MeterSetting {
            correction,
            deflection: self.deflection() * correction,
            forces: std::array::from_fn(|state| {
                deflection_force(self.tension(TensionState::ALL[state]).mild, constant, correction)
            }),
        };
        std::iter::once(1.0).chain(CORRECTIONS).map(setting).find(|setting| {
            is_within(setting.deflection, meter.deflection)
                && setting.forces.iter().all(|force| is_within(*force, meter.force))
        })
    }
}

fn is_within<Q: Quantity>(value: Q, [low, high]: [Q; 2]) -> bool {
    !falls_short(value, low) && !exceeds(value, high)
}
