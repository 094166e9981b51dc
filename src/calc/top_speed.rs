//! How much faster than at its rated speed a variable-speed drive can run.

use super::record::{Stage, Step, figures};
use super::{Case, Gap, Known, Spread, Stated};
use crate::spec::Field;
use crate::units::{Hertz, Rpm};
use crate::words::calc::{legends, sources, steps};
use crate::words::{Message, Reason};

const FIELDS: [Field; 2] = [Field::TopSpeed, Field::TopFrequency];

impl Case<'_> {
    /// Every shaft's top speed over its rated one. It is at least 1, as the drive runs at its stated speed too.
    pub fn overspeed(&self) -> Known<Spread<f64>> {
        let drive = &self.drive;
        drive.usable_fields(&FIELDS)?;
        let top = &drive.variable_speed;
        let of_frequency = top.max_frequency.map(|top| self.overspeed_at(top)).transpose()?;
        let factor = match (top.max_speed, of_frequency) {
            (Some(top), _) => {
                let least = of_frequency.map_or(1.0, |factor| factor.mild);
                Spread::exact(least.max(top / self.motor_speed()?))
            }
            (None, Some(factor)) => factor,
            (None, None) if FIELDS.iter().any(|field| drive.in_doubt.contains(field)) => {
                return Err(Gap::Ask(Field::TopSpeed.into(), Reason::TopSpeedNotKnown));
            }
            (None, None) => Spread::exact(1.0),
        };
        Ok(factor.map(|factor| factor.max(1.0)))
    }

    fn overspeed_at(&self, top: Hertz) -> Known<Spread<f64>> {
        let key = Field::Frequency.of(self.drive.driver_id());
        self.drive.usable(&[key])?;
        Spread::over(self.supplies().into_iter().map(|supply| top / supply), key).stated(key)
    }

    /// The supply's frequency: the stated one, else each that the motor's rated speed allows.
    pub fn supplies(&self) -> Vec<Hertz> {
        let motor = self.drive.motor();
        match motor.frequency {
            Some(stated) => vec![stated],
            None => self.catalog.limits.supplies(motor.speed, motor.poles),
        }
    }

    /// The motor's speed, before any gearbox.
    pub fn motor_speed(&self) -> Known<Rpm> {
        let drive = &self.drive;
        let ratio = if drive.has_gearbox() { drive.gearbox.ratio } else { Some(1.0) };
        let of_pulley = || Some(self.calc.layout.driver_speed.ok()? * ratio?);
        drive.motor().own_speed().or_else(of_pulley).stated(Field::Speed.of(drive.driver_id()))
    }

    /// The most that the driver pulley could turn at, as far as that is known.
    pub fn top_driver_speed(&self) -> Known<Rpm> {
        Ok(self.calc.layout.driver_speed? * self.overspeed().map_or(1.0, |factor| factor.harsh))
    }

    pub(super) fn step_of_top_speed(&self) -> Option<Step> {
        let factor = self.overspeed().ok()?.harsh;
        let speed = self.calc.layout.belt_speed.ok().filter(|_| factor > 1.0)?;
        Some(Step {
            stage: Stage::Speeds,
            name: steps::top_speed(),
            equation: Message::text("vmax = v·k"),
            legend: legends::top_speed(),
            figures: figures!("{} × {}", speed, factor),
            result: (speed * factor).into(),
            source: sources::top_speed(),
        })
    }
}
