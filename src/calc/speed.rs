//! How fast the shafts turn and the belt runs.

use super::citation::Chapter;
use super::record::{Recorder, Stage, Step, figures};
use super::{Gap, Known, Stated};
use crate::spec::{DriveSpec, Field, PulleyId, PulleySpec};
use crate::units::{MetresPerSecond, PitchDiameter, Rpm};
use crate::words::calc::{legends, sources, steps};
use crate::words::{Message, Reason};

/// A small motor slips about twice as much as the usual one.
const FURTHER_SLIP: f64 = 0.04;

impl PulleySpec {
    /// The stated speed, else a loaded motor's. The driver's is its motor's, before any gearbox.
    pub fn own_speed(&self) -> Option<Rpm> {
        self.speed.or(self.loaded_speed)
    }
}

impl DriveSpec {
    /// The speed of a pulley's shaft, as far as it is known without the pulleys' sizes.
    pub fn shaft_speed(&self, id: impl Into<PulleyId>) -> Option<Rpm> {
        let id = id.into();
        let own = self.pulley(id).own_speed();
        if id == self.driver_id() { self.after_gearbox(own) } else { own }
    }

    /// How much slower than [`Self::shaft_speed`] the shaft may turn, as a share of it.
    pub fn further_slip(&self, id: PulleyId) -> f64 {
        let pulley = self.pulley(id);
        let is_stated = pulley.speed.is_some()
            || (id == self.driver_id() && self.gearbox.output_speed.is_some());
        if !is_stated && pulley.loaded_speed.is_some() { FURTHER_SLIP } else { 0.0 }
    }

    pub fn driver_slip(&self) -> f64 {
        self.further_slip(self.driver_id())
    }
}

/// The driver pulley's own speed, else what follows from another pulley's. `ratio` gives that one's speed over the driver's.
pub fn of_driver(drive: &DriveSpec, ratio: impl Fn(PulleyId) -> Known<f64>) -> Known<Rpm> {
    let (driver, motor) = (drive.driver_id(), drive.motor());
    let key = |field: Field| field.of(driver);
    drive.usable_fields(&[Field::GearboxRatio, Field::GearboxSpeed])?;
    if let Some(speed) = drive.after_gearbox(motor.speed) {
        return Ok(speed);
    }
    drive.usable(&[key(Field::Speed), key(Field::Poles), key(Field::Frequency)])?;
    let from = |other: PulleyId| Some(drive.shaft_speed(other)? * ratio(other).ok()?.recip());
    let speed = drive.shaft_speed(driver).or_else(|| drive.pulley_ids().find_map(from));
    if drive.has_gearbox() && drive.gearbox.ratio.is_none() {
        return speed.ok_or(Gap::Ask(Field::GearboxSpeed.into(), Reason::GearboxNotKnown));
    }
    speed.stated(key(if motor.poles.is_some() { Field::Frequency } else { Field::Speed }))
}

/// The step in which a gearbox gives the driver pulley its speed, if one does.
pub fn step_of_gearbox(drive: &DriveSpec) -> Option<Step> {
    let speed = drive.shaft_speed(drive.driver_id()).filter(|_| drive.has_gearbox())?;
    let stated = Step {
        stage: Stage::Speeds,
        name: steps::gearbox_speed(),
        equation: Message::text("n1"),
        legend: Message::NOTHING,
        figures: Message::NOTHING,
        result: speed.into(),
        source: sources::gearbox(),
    };
    if drive.gearbox.output_speed.is_some() {
        return Some(stated);
    }
    Some(Step {
        equation: Message::text("n1 = nm / i"),
        legend: legends::gearbox_speed(),
        figures: figures!("{} / {}", drive.motor().own_speed()?, drive.gearbox.ratio?),
        ..stated
    })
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
