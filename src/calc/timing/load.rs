//! A timing belt's design power, against what the belt carries.

use super::rating::{RatingSource, TimingPoint, WholeBelt};
use super::service_factor::ListedFactor;
use crate::calc::citation::cited;
use crate::calc::record::{Recorder, Stage, Step, figures, operand};
use crate::calc::trials::UnloadedDrive;
use crate::calc::{Gap, Known, Layout, LoadRange, Spread, Stated, power, share};
use crate::spec::{Field, Role};
use crate::units::*;
use crate::words::calc::{legends, sources, steps};
use crate::words::{Message, Reason};

#[derive(Clone, Debug)]
pub struct TimingLoad<'c> {
    /// The table's Ko for this duty.
    pub listed_factor: Known<ListedFactor<'c>>,
    /// The Ko that is used.
    pub service_factor: Known<Spread<f64>>,
    /// The design power of the whole drive.
    pub whole_design_power: Known<Spread<Kilowatts>>,
    /// The design power at the rated pulley.
    pub design_power: Known<Spread<Kilowatts>>,
    /// What the design power pulls.
    pub pull: Known<Spread<Newtons>>,
    pub running: Known<TimingPoint>,
    /// How it could be running instead, where the drive does not settle that.
    pub worst_running: Option<TimingPoint>,
    pub rating: Known<RatingSource<'c>>,
    pub rated: Known<WholeBelt<'c>>,
    /// What the belt carries if its motor slips or an idler costs it wrap, and which of those leaves that open.
    pub at_worst: Option<(Kilowatts, Gap)>,
    pub width_required: Known<Spread<Mm>>,
}

impl<'c> TimingLoad<'c> {
    /// The load of a timing belt, if the drive has one.
    pub(in crate::calc) fn new(
        unloaded: &UnloadedDrive<'_, 'c>,
        power: Known<Kilowatts>,
        in_mesh: Known<u32>,
        recorder: Recorder,
    ) -> Option<Self> {
        let UnloadedDrive { drive, belt, layout, catalog } = *unloaded;
        belt.timing()?;
        let listed_factor = listed_factor(unloaded, power);
        let service_factor = listed_factor.and_then(|listed| listed.against_stated(drive));
        let whole_design_power = power.and_then(|power| {
            Ok(design(power, service_factor?, listed_factor?, unloaded, recorder))
        });
        let design_power =
            whole_design_power.and_then(|whole| share::at_pulley(whole, layout, recorder));
        let pull = design_power.and_then(|design| Ok(pull(design, layout.belt_speed?, recorder)));

        let rating = drive
            .usable_fields(&BEARS_ON_RATING)
            .and_then(|()| RatingSource::of(belt, drive.belt.rated_power));
        let own = running(layout, in_mesh);
        let floor =
            rating.and(own).ok().and_then(|own| on_smallest_pulley(unloaded, rating.ok()?, own));
        let running = floor.map_or(own, Ok);
        let worst = running.ok().and_then(|running| worst_running(unloaded, running));
        let rate = |running: TimingPoint, recorder: Recorder| {
            rating?.recorded(running, belt.width(), catalog, recorder)
        };
        let mut rated = rating.and(running).and_then(|running| rate(running, recorder));
        if floor.is_some() {
            rated = rated.map(WholeBelt::into_lower_bound);
        }
        let at_worst = worst.map(|(running, gap)| {
            (rate(running, Recorder::OFF).map_or(Kilowatts(0.0), |whole| whole.power), gap)
        });
        let mut load = Self {
            listed_factor,
            service_factor,
            whole_design_power,
            design_power,
            pull,
            running,
            worst_running: worst.map(|(running, _)| running),
            rating,
            rated,
            at_worst,
            width_required: Err(Gap::NOT_FOR_THIS_BELT),
        };
        load.width_required = load.width_required(unloaded);
        load.record_the_rest(recorder);
        Some(load)
    }

    fn width_required(&self, unloaded: &UnloadedDrive) -> Known<Spread<Mm>> {
        let (rating, running, design) = (self.rating?, self.running?, self.design_power?);
        let mild = rating.width_for(design.mild, running, unloaded.catalog);
        let harsh =
            rating.width_for(design.harsh, self.worst_running.unwrap_or(running), unloaded.catalog);
        Ok(Spread {
            mild: mild.ok_or(Gap::Because(Reason::NoWidthIsEnough))?,
            harsh: harsh.unwrap_or(Mm(f64::INFINITY)),
            open: design.open,
        })
    }

    fn record_the_rest(&self, recorder: Recorder) {
        if let (Some((least, _)), Ok(whole)) = (self.at_worst, self.rated) {
            recorder.only_if(least < whole.power).record(|| Step {
                stage: Stage::WholeBelt,
                name: steps::rated_power_at_worst(),
                equation: Message::text("Pr"),
                legend: Message::NOTHING,
                figures: steps::at_worst_running(),
                result: least.into(),
                source: whole.source.map_or_else(|| sources::stated(Field::RatedPower), cited),
            });
        }
        let (Ok(width), Ok(design), Ok(RatingSource::Listed(_, rating))) =
            (self.width_required, self.design_power, self.rating)
        else {
            return;
        };
        let width = recorder.shown(width);
        recorder.only_if(width.0.is_finite()).record(|| Step {
            stage: Stage::WholeBelt,
            name: steps::width_required(),
            equation: Message::text("Pr ≥ Pd"),
            legend: Message::NOTHING,
            figures: steps::least_width_for(operand(recorder.shown(design))),
            result: width.into(),
            source: cited(&rating.source),
        });
    }

    /// What the belt is sure to carry, however it runs.
    pub fn least(&self) -> Known<Kilowatts> {
        let power = self.rated?.power;
        Ok(self.at_worst.map_or(power, |(least, _)| least.smaller(power)))
    }

    pub fn load(&self) -> Known<LoadRange> {
        let design = self.design_power?;
        let whole = self.rated?;
        let worst = design.harsh / self.least()?;
        // A belt of an unlisted size is shown at its sure rating, unless that would show as an overload.
        let best = match whole.at_most {
            Some((most, _)) if exceeds(design.mild, whole.power) => design.mild / most,
            _ => design.mild / whole.power,
        };
        Ok(LoadRange { best, worst })
    }

    /// Moves every figure to its harsh end, and says whether any hung on an unstated field.
    pub(in crate::calc) fn harden(&mut self) -> bool {
        let mut was_open = self.service_factor.as_mut().is_ok_and(Spread::harden);
        was_open |= self.whole_design_power.as_mut().is_ok_and(Spread::harden);
        was_open |= self.design_power.as_mut().is_ok_and(Spread::harden);
        was_open |= self.pull.as_mut().is_ok_and(Spread::harden);
        was_open |= self.width_required.as_mut().is_ok_and(Spread::harden);
        if let (Ok(least), Ok(whole)) = (self.least(), &mut self.rated) {
            was_open |= least < whole.power;
            whole.power = least;
        }
        was_open
    }
}

/// An invalid value of any of these may hide another grade, or a rating of the user's.
const BEARS_ON_RATING: [Field; 4] =
    [Field::RatedPower, Field::BeltMaterial, Field::Cord, Field::Construction];

fn listed_factor<'c>(
    unloaded: &UnloadedDrive<'_, 'c>,
    power: Known<Kilowatts>,
) -> Known<ListedFactor<'c>> {
    let UnloadedDrive { drive, belt, layout, catalog } = *unloaded;
    let section = belt.timing_section().stated(Field::Section)?;
    let of_speeds = || Some(drive.driven.own_speed()? / drive.shaft_speed(Role::Driver)?);
    // With neither pulleys nor speeds there is no load check, and the lowest factor can still fault a stated one.
    let ratio = layout.speed_ratio().ok().or_else(of_speeds).unwrap_or(1.0);
    ListedFactor::new(drive, section, power.ok(), ratio, catalog)
}

fn design(
    power: Kilowatts,
    factor: Spread<f64>,
    listed: ListedFactor,
    unloaded: &UnloadedDrive,
    recorder: Recorder,
) -> Spread<Kilowatts> {
    recorder.across(factor, |factor, recorder| {
        let is_stated = unloaded.drive.service_factor == Some(factor);
        listed.record(factor, recorder.only_if(!is_stated));
        power::design(power, factor, (!is_stated).then_some(listed.source), recorder)
    })
}

fn pull(design: Spread<Kilowatts>, speed: MetresPerSecond, recorder: Recorder) -> Spread<Newtons> {
    recorder.across(design, |design, recorder| {
        let pull = design.pull_at(speed);
        recorder.record(|| Step {
            stage: Stage::RunningPull,
            name: steps::effective_tension(),
            equation: Message::text("Te = 1000·Pd / v"),
            legend: legends::pull_of_design_power(),
            figures: figures!("1000 × {} / {}", design, speed),
            result: pull.into(),
            source: sources::power_is_pull_by_speed(),
        });
        pull
    })
}

/// The belt on the smallest listed pulley, where its table does not reach the rated one and that gives a higher bound.
fn on_smallest_pulley(
    unloaded: &UnloadedDrive,
    rating: RatingSource,
    own: TimingPoint,
) -> Option<TimingPoint> {
    let floor = running(&unloaded.layout.at_smallest()?, Ok(own.in_mesh)).ok()?;
    let at =
        |running: TimingPoint| rating.at(running, unloaded.belt.width(), unloaded.catalog).ok();
    let bound = at(floor)?.power;
    at(own).is_none_or(|own| own.is_beyond_the_last_column() && own.power < bound).then_some(floor)
}

impl TimingPoint {
    /// How the belt runs with half the small pulley in mesh, which no center distance betters.
    pub fn at_best(layout: &Layout) -> Known<Self> {
        running(layout, layout.small?.teeth.stated(Field::Section).map(|teeth| teeth / 2))
    }
}

fn running(layout: &Layout, in_mesh: Known<u32>) -> Known<TimingPoint> {
    Ok(TimingPoint {
        teeth: layout.small?.teeth.stated(Field::Section)?,
        speed: layout.small_speed?,
        belt_speed: layout.belt_speed?,
        in_mesh: in_mesh?,
        length: layout.belt_length().ok(),
    })
}

/// The worst way in which the belt could run, unless the drive settles that.
fn worst_running(unloaded: &UnloadedDrive, running: TimingPoint) -> Option<(TimingPoint, Gap)> {
    let slip = unloaded.drive.driver_slip();
    let slowed = running.slowed_by(slip);
    match unloaded.layout.fewest_in_mesh(unloaded.drive, unloaded.belt) {
        Some(in_mesh) if in_mesh < running.in_mesh => {
            Some((TimingPoint { in_mesh, ..slowed }, Gap::Because(Reason::IdlerCostsWrap)))
        }
        _ if slip > 0.0 => {
            Some((slowed, Gap::Unsettled(Field::Speed.of(unloaded.drive.driver_id()))))
        }
        _ => None,
    }
}
