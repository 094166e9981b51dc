//! The power that a drive transmits, and the power that it is designed for.

use super::citation::{Chapter, cited};
use super::record::{Recorder, Stage, Step, figures};
use super::{Gap, Known, Stated};
use crate::catalog::Source;
use crate::spec::{DriveSpec, Field};
use crate::units::{Kilowatts, NewtonMetres, Quantity, Rpm};
use crate::words::Message;
use crate::words::calc::{legends, sources, steps};

/// Where the load is stated in several ways, the largest counts.
pub fn transmitted(drive: &DriveSpec, speed: Known<Rpm>, recorder: Recorder) -> Known<Kilowatts> {
    drive.usable_fields(&[
        Field::Power,
        Field::AbsorbedPower,
        Field::Torque,
        Field::PulleyPower,
    ])?;
    let of_motor = of_motor(drive, speed, recorder);
    let taken = drive.power_of_driven();
    match (of_motor, drive.driven_without_power().next()) {
        _ if taken.0 == 0.0 => of_motor,
        (Ok(power), _) => Ok(power.larger(taken)),
        (Err(gap), _) if drive.torque.is_some() => Err(gap),
        (Err(_), Some(unstated)) => Err(Gap::missing(Field::PulleyPower.of(unstated))),
        (Err(_), None) => Ok(taken),
    }
}

fn of_motor(drive: &DriveSpec, speed: Known<Rpm>, recorder: Recorder) -> Known<Kilowatts> {
    match (drive.power_of_motor(), drive.torque, speed) {
        (Some(power), Some(torque), Ok(speed)) => Ok(power.larger(torque.power_at(speed))),
        (None, Some(torque), speed) => Ok(of_torque(torque, speed?, recorder)),
        (power, ..) => power.stated(Field::Power),
    }
}

fn of_torque(torque: NewtonMetres, speed: Rpm, recorder: Recorder) -> Kilowatts {
    let power = torque.power_at(speed);
    recorder.record(|| Step {
        stage: Stage::Power,
        name: steps::power(),
        equation: Message::text("Pt = Tr·n / 9550"),
        legend: legends::power(),
        figures: figures!("{} × {} / 9550", torque, speed),
        result: power.into(),
        source: Chapter::Banflex.formula("2"),
    });
    power
}

/// The design power. `table` is where the service factor is from, unless it is the stated one.
pub fn design(
    power: Kilowatts,
    factor: f64,
    table: Option<&Source>,
    recorder: Recorder,
) -> Kilowatts {
    let design = power * factor;
    recorder.record(|| Step {
        stage: Stage::Power,
        name: steps::design_power(),
        equation: Message::text("Pd = Pt·Ko"),
        legend: legends::design_power(),
        figures: figures!("{} × {}", power, factor),
        result: design.into(),
        source: table.map_or_else(sources::stated_factor, cited),
    });
    design
}
