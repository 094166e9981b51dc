//! The pull on a toothed belt as it conveys, transmits power or stops suddenly.

use super::factors;
use crate::belt::Belt;
use crate::calc::citation::Chapter::LongSynchronous;
use crate::calc::record::{Recorder, Stage, Step, figures};
use crate::calc::{Gap, Known, Spread, Stated};
use crate::catalog::SynchronousTables;
use crate::spec::{DriveSpec, Duty, Field, SuddenStop};
use crate::units::*;
use crate::words::Message;
use crate::words::calc::{legends, sources, steps};

/// An invalid value of any of these leaves the pull unknown.
const BEARS_ON_PULL: [Field; 17] = [
    Field::Power,
    Field::AbsorbedPower,
    Field::PulleyPower,
    Field::Torque,
    Field::HoursPerDay,
    Field::HoursPerYear,
    Field::ServiceFactor,
    Field::IdlerSpan,
    Field::IdlerSide,
    Field::UnitMass,
    Field::LoadPerMeter,
    Field::Bed,
    Field::Lift,
    Field::Gd2,
    Field::SpeedChange,
    Field::StopTime,
    Field::StopsPerDay,
];

/// The effective tension in each case that the drive states.
#[derive(Clone, Copy, Debug)]
pub struct Pull {
    /// Kq plus each idler's Ki, or the stated service factor if that is larger.
    pub usage: Spread<f64>,
    pub friction: Option<Spread<f64>>,
    /// The pull in conveying, before `usage`.
    pub conveying: Option<Spread<Newtons>>,
    /// Its own Kq, and the pull with it.
    pub stopping: Option<(Spread<f64>, Spread<Newtons>)>,
    /// The largest of these and of the pull of the power. Its harsh end is infinite if a case lacks a figure.
    pub effective: Spread<Newtons>,
}

/// How the belt runs.
#[derive(Clone, Copy)]
pub struct Motion {
    pub belt_speed: Known<MetresPerSecond>,
    pub small_speed: Known<Rpm>,
    pub center: Known<Mm>,
    pub power: Known<Kilowatts>,
}

impl Pull {
    /// Moves every figure to its harsh end, and says whether any hung on an unstated field.
    pub(in crate::calc) fn harden(&mut self) -> bool {
        let mut was_open = self.usage.harden();
        was_open |= self.effective.harden();
        was_open |= self.friction.as_mut().is_some_and(Spread::harden);
        was_open |= self.conveying.as_mut().is_some_and(Spread::harden);
        if let Some((factor, pull)) = &mut self.stopping {
            was_open |= factor.harden();
            was_open |= pull.harden();
        }
        was_open
    }
}

pub fn pull(
    drive: &DriveSpec,
    belt: &Belt,
    motion: Motion,
    mass: Option<KgPerMetre>,
    tables: &SynchronousTables,
) -> Known<Pull> {
    recorded_pull(drive, belt, motion, mass, tables, Recorder::OFF)
}

pub(super) fn recorded_pull(
    drive: &DriveSpec,
    belt: &Belt,
    motion: Motion,
    mass: Option<KgPerMetre>,
    tables: &SynchronousTables,
    recorder: Recorder,
) -> Known<Pull> {
    drive.usable_fields(&BEARS_ON_PULL)?;
    let mass = mass.unwrap_or_default();
    let usage = factors::usage(drive, tables)?;
    let mut cases = PullCases::default();
    let mut friction = None;
    if let Some(load) = drive.conveyor.load_per_meter {
        let factor = factors::friction(drive, belt, tables)?;
        let lift = drive.conveyor.lift.unwrap_or_default();
        let conveyor = motion.center.map(|center| ConveyorLoad { load, mass, center, lift });
        cases.conveying = cases.known(conveyor.map(|conveyor| conveyor.pull(factor, recorder)));
        friction = Some(factor);
    }
    let has_power = drive.states_power();
    if has_power {
        cases.transmitting = cases.known(transmitting(drive, motion, mass, recorder));
    }
    if drive.sudden_stop != SuddenStop::default() {
        cases.stopping = cases.known(stopping(&drive.sudden_stop, motion, mass, tables, recorder));
    }
    let steady_load =
        if drive.duty == Some(Duty::Convey) { Field::LoadPerMeter } else { Field::Power };
    if friction.is_none() && !has_power {
        cases.gap.get_or_insert(Gap::missing(steady_load));
    }
    let effective = cases.largest(usage, recorder);
    let effective = effective.ok_or(cases.gap.unwrap_or(Gap::missing(steady_load)))?;
    recorder.record(|| usage_step(recorder.shown(usage)));
    Ok(Pull { usage, friction, conveying: cases.conveying, stopping: cases.stopping, effective })
}

fn usage_step(usage: f64) -> Step {
    Step {
        stage: Stage::UsageFactor,
        name: steps::usage_factor(),
        equation: Message::text("Kq + ΣKi"),
        legend: legends::usage_factor(),
        figures: Message::NOTHING,
        result: usage.into(),
        source: sources::tables(LongSynchronous, "3", "4"),
    }
}

/// The pull in each case that the drive states and that can be worked out.
#[derive(Default)]
struct PullCases {
    conveying: Option<Spread<Newtons>>,
    transmitting: Option<Spread<Newtons>>,
    stopping: Option<(Spread<f64>, Spread<Newtons>)>,
    /// What the first case that cannot be worked out lacks.
    gap: Option<Gap>,
}

impl PullCases {
    fn known<T>(&mut self, case: Known<T>) -> Option<T> {
        self.gap = self.gap.or(case.as_ref().err().copied());
        case.ok()
    }

    /// A sudden stop has a factor of its own, so `usage` is for the other two.
    fn largest(&self, usage: Spread<f64>, recorder: Recorder) -> Option<Spread<Newtons>> {
        let running = [self.conveying, self.transmitting].into_iter().flatten();
        let stopping = self.stopping.map(|(_, pull)| pull);
        let with_usage = running.clone().map(|pull| pull.with(usage, |pull, factor| pull * factor));
        let mut largest = with_usage.chain(stopping).reduce(larger)?;
        if let Some(gap) = self.gap {
            largest = Spread { harsh: Newtons(f64::INFINITY), open: gap.key(), ..largest };
        }
        let times_usage = |pull| figures!("{} × {}", recorder.shown(pull), recorder.shown(usage));
        let alone = |pull| figures!("{}", recorder.shown(pull));
        let each = running.map(times_usage).chain(stopping.into_iter().map(alone));
        recorder.record(|| Step {
            stage: Stage::LargestPull,
            name: steps::effective_tension(),
            equation: steps::largest_case_equation(),
            legend: legends::effective_tension(),
            figures: each.reduce(steps::cases).unwrap_or_default(),
            result: recorder.shown(largest).into(),
            source: LongSynchronous.formula("3-1"),
        });
        Some(largest)
    }
}

/// The field to ask for is that of the case which could pull hardest.
fn larger(one: Spread<Newtons>, other: Spread<Newtons>) -> Spread<Newtons> {
    let open = if one.harsh > other.harsh { one.open } else { other.open };
    Spread { open, ..one.with(other, Newtons::larger) }
}

#[derive(Clone, Copy)]
struct ConveyorLoad {
    /// The goods on each metre of belt.
    load: KgPerMetre,
    /// The belt's own.
    mass: KgPerMetre,
    center: Mm,
    lift: Mm,
}

impl ConveyorLoad {
    /// Negative where the belt brakes the load downhill.
    fn signed_pull(self, friction: f64) -> f64 {
        let Self { load, mass, center, lift } = self;
        9.8 * (friction * (load + mass).0 * center.0 + load.0 * lift.0) / 1000.0
    }

    /// A belt that brakes is pulled just the same, and hardest by the least friction.
    fn pull(self, friction: Spread<f64>, recorder: Recorder) -> Spread<Newtons> {
        let signed = friction.map(|friction| self.signed_pull(friction));
        let mut ends = friction;
        if signed.mild.abs() > signed.harsh.abs() {
            std::mem::swap(&mut ends.mild, &mut ends.harsh);
        }
        let mut pull = ends.map(|friction| Newtons(self.signed_pull(friction).abs()));
        // If the pull changes direction within the range, then some friction just holds the load.
        if signed.mild * signed.harsh < 0.0 {
            ends.mild = -(self.load / (self.load + self.mass)) * (self.lift / self.center);
            pull.mild = Newtons(0.0);
        }
        recorder.record(|| Step {
            stage: Stage::RunningPull,
            name: steps::conveying_pull(),
            equation: Message::text("Te′ = 9.8·f(WG + m)·C + 9.8·WG·h"),
            legend: legends::conveying_pull(),
            figures: figures!(
                "|9.8 × {0} × ({1} + {2}) × {3} + 9.8 × {1} × {4}|",
                recorder.shown(ends),
                self.load,
                self.mass,
                self.center * 0.001,
                self.lift * 0.001
            ),
            result: recorder.shown(pull).into(),
            source: sources::formula_and_tables(LongSynchronous, "2", "1", "2"),
        });
        pull
    }
}

fn pull_of(power: Kilowatts, speed: MetresPerSecond, mass: KgPerMetre) -> Newtons {
    power.pull_at(speed) + Newtons(mass.0 * speed.0.powi(2))
}

fn transmitting(
    drive: &DriveSpec,
    motion: Motion,
    mass: KgPerMetre,
    recorder: Recorder,
) -> Known<Spread<Newtons>> {
    let power = motion.power?;
    let speed = motion.belt_speed?;
    let pull = pull_of(power, speed, mass);
    recorder.record(|| Step {
        stage: Stage::RunningPull,
        name: steps::pull_of_power(),
        equation: Message::text("Te′ = 1000·Pt/v + m·v²"),
        legend: legends::pull_of_power(),
        figures: figures!("1000 × {0} / {1} + {2} × {1}²", power, speed, mass),
        result: pull.into(),
        source: sources::formulas(LongSynchronous, "3-2", "7"),
    });
    // At the same power, a slower belt pulls harder.
    let slip = drive.driver_slip();
    let open = (slip > 0.0).then_some(Field::Speed.of(drive.driver_id()));
    Ok(Spread { mild: pull, harsh: pull * (1.0 - slip).recip(), open })
}

/// Kq and the pull. The torque is taken at the small pulley, where it pulls hardest.
fn stopping(
    stop: &SuddenStop,
    motion: Motion,
    mass: KgPerMetre,
    tables: &SynchronousTables,
    recorder: Recorder,
) -> Known<(Spread<f64>, Spread<Newtons>)> {
    let gd2 = stop.gd2.stated(Field::Gd2)?;
    let change = stop.speed_change.stated(Field::SpeedChange)?;
    let time = stop.time.stated(Field::StopTime)?;
    let small_speed = motion.small_speed?;
    let speed = motion.belt_speed?;
    let factor = factors::factor_by(&tables.stop_factors.value, stop.per_day, Field::StopsPerDay)?;
    let power = NewtonMetres(gd2.0 * change.0 / (38.2 * time.0)).power_at(small_speed);
    let pull = factor.map(|factor| pull_of(power * factor, speed, mass));
    recorder.record(|| Step {
        stage: Stage::LargestPull,
        name: steps::sudden_stop_pull(),
        equation: Message::text("Pdq = GD²·Δn/(38.2t)·n/9550·Kq; 1000·Pdq/v + m·v²"),
        legend: legends::sudden_stop_pull(),
        figures: figures!(
            "Pdq = {0} × {1} / (38.2 × {2}) × {3} / 9550 × {4}; 1000 × Pdq / {5} + {6} × {5}²",
            gd2,
            change,
            time,
            small_speed,
            recorder.shown(factor),
            speed,
            mass
        ),
        result: recorder.shown(pull).into(),
        source: LongSynchronous.formula("9"),
    });
    Ok((factor, pull))
}
