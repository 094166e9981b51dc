//! How fast the shafts turn and the belt runs.

use super::citation::Chapter;
use super::record::{Recorder, Stage, Step, figures};
use super::{Known, Stated};
use crate::spec::{Drive, Field, PulleyId, PulleySpec};
use crate::units::{MetresPerSecond, PitchDiameter, Rpm};
use crate::words::Message;
use crate::words::calc::{legends, sources, steps};

/// A small motor slips about twice as much as the usual one.
const FURTHER_SLIP: f64 = 0.04;

impl PulleySpec {
    /// The stated speed, else a loaded motor's.
    pub fn shaft_speed(&self) -> Option<Rpm> {
        self.speed.or(self.loaded_speed)
    }

    pub fn synchronous_speed(&self) -> Option<Rpm> {
        Some(Rpm(120.0 * self.frequency?.0 / f64::from(self.poles?)))
    }

    /// How much slower than [`Self::shaft_speed`] the shaft may turn, as a share of it.
    pub fn further_slip(&self) -> f64 {
        if self.speed.is_none() && self.loaded_speed.is_some() { FURTHER_SLIP } else { 0.0 }
    }
}

/// The driver's own speed, else what follows from another pulley's. `ratio` gives that one's speed over the driver's.
pub fn of_driver(drive: &Drive, ratio: impl Fn(PulleyId) -> Known<f64>) -> Known<Rpm> {
    let (driver, motor) = (drive.driver_id(), drive.motor());
    let key = |field: Field| field.of(driver);
    if let Some(speed) = motor.speed {
        return Ok(speed);
    }
    drive.usable(&[key(Field::Speed), key(Field::Poles), key(Field::Frequency)])?;
    let from =
        |other: PulleyId| Some(drive.pulley(other).shaft_speed()? * ratio(other).ok()?.recip());
    let missing = if motor.poles.is_some() { Field::Frequency } else { Field::Speed };
    motor.shaft_speed().or_else(|| drive.pulley_ids().find_map(from)).stated(key(missing))
}

pub fn of_driven(
    driver_speed: Rpm,
    driver: PitchDiameter,
    driven: PitchDiameter,
    recorder: Recorder,
) -> Rpm {
    let speed = driver_speed * (driver / driven);
    recorder.record(|| step_of_driven(driver_speed, [driver, driven], speed, recorder));
    speed
}

pub fn step_of_driven(
    driver_speed: Rpm,
    [driver, driven]: [PitchDiameter; 2],
    speed: Rpm,
    recorder: Recorder,
) -> Step {
    Step {
        stage: Stage::Speeds,
        name: steps::driven_speed(),
        equation: Message::text("n2 = n1·d1 / d2"),
        legend: legends::driven_speed(),
        figures: figures!("{} × {} / {}", driver_speed, driver, driven),
        result: speed.into(),
        source: match recorder.chapter {
            Chapter::Banflex => Chapter::Banflex.formula("3"),
            Chapter::BancollanV => Chapter::BancollanV.formula("2"),
            Chapter::LongSynchronous => sources::tooth_ratio(),
        },
    }
}

pub fn of_belt(pitch: PitchDiameter, shaft_speed: Rpm, recorder: Recorder) -> MetresPerSecond {
    let speed = pitch.belt_speed(shaft_speed);
    recorder.record(|| Step {
        stage: Stage::Speeds,
        name: steps::belt_speed(),
        equation: Message::text("v = dp·n / 19100"),
        legend: legends::belt_speed(),
        figures: figures!("{} × {} / 19100", pitch, shaft_speed),
        result: speed.into(),
        source: Chapter::Banflex.formula("4"),
    });
    speed
}
