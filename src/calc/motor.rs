//! The smallest sheave that a NEMA motor's bearings allow.

use super::{Case, Gap, Known};
use crate::catalog::{DiameterKind, MotorSheave};
use crate::spec::Family;
use crate::units::*;
use crate::words::Reason;

/// A rating in kW is a rounded one: 7.5 kW is a 10 hp motor, and 3.7 kW a 5 hp one.
const ROUNDING: f64 = 0.02;

#[derive(Clone, Copy)]
pub struct Motor {
    /// That of the smallest motor that gives the power.
    pub row: MotorSheave,
    pub synchronous_speed: Rpm,
    /// The motor is larger than any in the table, so the row can fail a sheave but not pass one.
    pub is_beyond_the_table: bool,
}

impl Motor {
    /// The table goes by the motor's rating, however little of it the machine takes.
    pub fn of(case: &Case) -> Known<Self> {
        if case.drive.has_gearbox() {
            return Err(Gap::Because(Reason::SheaveIsOnAGearbox));
        }
        let power = case.calc.power?.larger(case.drive.power.unwrap_or_default());
        let speed = case.calc.layout.driver_speed?;
        let (synchronous_speed, rows) = case
            .catalog
            .limits
            .motors(speed)
            .ok_or(Gap::Because(Reason::MotorSpeedNotInNemaTable))?;
        let horsepower = UnitSystem::Us.number(power);
        let too_small = Gap::Because(Reason::MotorTooSmallForNemaTable);
        let smallest = rows.first().ok_or(too_small)?;
        if horsepower < smallest.horsepower * (1.0 - ROUNDING) {
            return Err(too_small);
        }
        let listed = rows.iter().find(|row| row.horsepower * (1.0 + ROUNDING) >= horsepower);
        let row = *listed.or(rows.last()).unwrap_or(smallest);
        Ok(Self { row, synchronous_speed, is_beyond_the_table: listed.is_none() })
    }

    /// The sheave's diameter and the least allowed, measured as the table does for this family.
    pub fn compare(
        &self,
        family: Family,
        pitch: PitchDiameter,
        outside: OutsideDiameter,
    ) -> (Mm, Mm) {
        match Self::circle(family) {
            DiameterKind::Outside => (Mm(outside.0), Mm(self.row.narrow.0)),
            DiameterKind::Pitch => (Mm(pitch.0), Mm(self.row.classical.0)),
        }
    }

    /// The table's column for narrow belts is of outside diameters, and its other one of pitch diameters.
    pub fn circle(family: Family) -> DiameterKind {
        if family == Family::Narrow { DiameterKind::Outside } else { DiameterKind::Pitch }
    }
}
