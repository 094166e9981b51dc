//! Where the pulleys stand and how fast they turn.

use std::sync::Arc;

use super::circuit::{Circuit, NOT_TWO_PULLEYS, Station};
use super::citation::Chapter;
use super::fit::Fit;
use super::geometry::{TwoPulleys, ratio_at_contact};
use super::pulley::Adjustable;
use super::record::{Recorder, Stage, Step, figures};
use super::{Gap, Known, Pulley, SEVERAL_READINGS, Spread, Stated, diameter, speed};
use crate::belt::Belt;
use crate::catalog::{Catalog, OperatingPoint};
use crate::spec::{DriveSpec, Field, PulleyId, PulleyRole, Role};
use crate::units::*;
use crate::words::calc::{legends, steps};
use crate::words::spec::values;
use crate::words::{Message, Reason};

/// How far a pulley may be from the size that the stated speeds imply.
const SPEED_DOUBT: f64 = 0.03;
const IMPOSSIBLE: Gap = Gap::Because(Reason::CannotBeAssembled);

/// A layout is seen from the pulley that is rated. Of two that is the small one, and listed ones take turns.
/// A figure that only two pulleys have is a gap for listed ones, so no rule can pass on it by mistake.
#[derive(Clone, Debug)]
pub struct Layout<'c> {
    pub driver: Known<Pulley<'c>>,
    pub driven: Known<Pulley<'c>>,
    /// The pulley that is rated.
    pub small: Known<Pulley<'c>>,
    pub large: Known<Pulley<'c>>,
    pub wrap: Known<TwoPulleys>,
    /// The center distance at which the rims meet.
    pub touching: Known<Mm>,
    pub driver_speed: Known<Rpm>,
    /// What the pulleys give.
    pub driven_speed: Known<Rpm>,
    pub small_speed: Known<Rpm>,
    pub belt_speed: Known<MetresPerSecond>,
    pub fit: Known<Fit<'c>>,
    /// The stated one, else the belt's.
    pub center: Known<Mm>,
    /// For listed pulleys, with the place of the one that is rated.
    listed: Option<(Arc<Circuit<'c>>, usize)>,
}

impl<'c> Layout<'c> {
    pub(super) fn new(
        drive: &DriveSpec,
        belt: &Belt<'c>,
        [driver, driven]: [Known<Pulley<'c>>; 2],
        recorder: Recorder,
    ) -> Self {
        let both = driver.and_then(|driver| Ok((driver, driven?)));
        let by_size = both.map(|(driver, driven)| {
            if driver.pitch <= driven.pitch { (driver, driven) } else { (driven, driver) }
        });
        let small = by_size.map(|(small, _)| small);
        let large = by_size.map(|(_, large)| large);
        let wrap =
            both.map(|(driver, driven)| TwoPulleys::under(belt, driver.wrapped, driven.wrapped));
        let touching =
            both.map(|(driver, driven)| diameter::touching(driver.outside, driven.outside));
        let ratio = both.map(|(driver, driven)| driver.pitch / driven.pitch);
        let driver_speed = speed::of_driver(drive, |_| ratio);
        let driven_speed = driver_speed
            .and_then(|speed| Ok(speed::of_driven(speed, driver?.pitch, driven?.pitch, recorder)));
        let small_speed = small
            .and_then(|small| if small.id == Role::Driver { driver_speed } else { driven_speed });
        let belt_speed = match small {
            Ok(small) => small_speed.map(|speed| speed::of_belt(small.pitch, speed, recorder)),
            // The manual goes by the small pulley, but the driver alone gives the same speed.
            Err(_) => driver.and_then(|driver| Ok(driver.pitch.belt_speed(driver_speed?))),
        };
        let fit = wrap.and_then(|pulleys| Fit::new(drive, belt, pulleys, touching?, recorder));
        Self {
            center: center(drive, belt, touching, fit),
            driver,
            driven,
            small,
            large,
            wrap,
            touching,
            driver_speed,
            driven_speed,
            small_speed,
            belt_speed,
            fit,
            listed: None,
        }
    }

    /// The layout of a drive that lists its pulleys. `pulleys` are the sizes of those that the drive lists.
    pub(super) fn of_listed(
        drive: &DriveSpec,
        belt: &Belt<'c>,
        pulleys: Vec<Known<Pulley<'c>>>,
    ) -> Self {
        let circuit = Arc::new(Circuit::new(drive, belt, pulleys));
        let first = circuit.loaded().next().unwrap_or_default();
        Self::rating(circuit, first)
    }

    fn rating(circuit: Arc<Circuit<'c>>, place: usize) -> Self {
        let only = |role: PulleyRole| {
            let mut stations = circuit.with_role(role);
            let first = stations.next().stated(Field::PulleyRole)?;
            if stations.next().is_none() { Ok(first) } else { Err(NOT_TWO_PULLEYS) }
        };
        let (driver, driven) = (only(PulleyRole::Driver), only(PulleyRole::Driven));
        let rated = &circuit.stations[place];
        let largest = circuit
            .loaded()
            .map(|place| circuit.stations[place].pulley)
            .reduce(|one, other| if other?.pitch > one?.pitch { other } else { one });
        Self {
            driver: driver.and_then(|driver| driver.pulley),
            driven: driven.and_then(|driven| driven.pulley),
            small: rated.pulley,
            large: largest.unwrap_or(Err(NOT_TWO_PULLEYS)),
            wrap: Err(NOT_TWO_PULLEYS),
            touching: Err(NOT_TWO_PULLEYS),
            driver_speed: driver.and_then(|driver| driver.speed),
            driven_speed: driven.and_then(|driven| driven.speed),
            small_speed: rated.speed,
            belt_speed: driver
                .and_then(|driver| Ok(driver.pulley?.pitch.belt_speed(driver.speed?))),
            fit: circuit.fit,
            center: Err(NOT_TWO_PULLEYS),
            listed: Some((circuit, place)),
        }
    }

    /// The same layout, seen from each listed pulley that carries load. Nothing for two pulleys.
    pub(super) fn at_each_loaded_pulley(&self) -> Vec<Self> {
        let Some((circuit, _)) = &self.listed else { return Vec::new() };
        circuit.loaded().map(|place| Self::rating(Arc::clone(circuit), place)).collect()
    }

    pub fn circuit(&self) -> Known<&Circuit<'c>> {
        Ok(self.listed().ok_or(Gap::NOT_FOR_THIS_BELT)?.0)
    }

    /// The listed pulleys, and the place of the one that is rated.
    pub fn listed(&self) -> Option<(&Circuit<'c>, usize)> {
        self.listed.as_ref().map(|(circuit, place)| (circuit.as_ref(), *place))
    }

    /// Records the sizes that the layout was given, and the figures that it works out only on demand.
    pub(super) fn record_the_rest(
        &self,
        drive: &DriveSpec,
        belt: &Belt,
        wanted_center: Option<Mm>,
        catalog: &Catalog,
        recorder: Recorder,
    ) {
        if let Ok(circuit) = self.circuit() {
            circuit.record(drive, belt, recorder);
            if let (Ok(driver), Ok(turning)) = (self.driver, self.driver_speed) {
                speed::of_belt(driver.pitch, turning, recorder);
            }
        } else {
            for pulley in self.pulleys().flatten() {
                recorder.record(|| pulley.step(drive, belt));
            }
        }
        if let (Ok(pulleys), Ok(center)) = (self.wrap, self.center) {
            let length = pulleys.recorded_length(wanted_center.unwrap_or(center), recorder);
            if let Some(tooth_pitch) = belt.tooth_pitch() {
                recorder.record(|| belt_teeth(length, tooth_pitch));
            }
            pulleys.recorded_contact_angle(center, recorder);
        }
        if let Ok(fit) = self.fit {
            recorder.record(|| fit.step(belt, catalog));
        }
    }

    pub(super) fn with_pulley(
        &self,
        drive: &DriveSpec,
        belt: &Belt<'c>,
        pulley: Pulley<'c>,
    ) -> Self {
        let Some((circuit, place)) = self.listed() else {
            let mut pulleys = [self.driver, self.driven];
            pulleys[pulley.id.number() - 1] = Ok(pulley);
            return Self::new(drive, belt, pulleys, Recorder::OFF);
        };
        let size = |station: &Station<'c>| {
            if station.id == pulley.id { Ok(pulley) } else { station.pulley }
        };
        let pulleys = circuit.stations.iter().map(size).collect();
        Self::rating(Arc::new(Circuit::new(drive, belt, pulleys)), place)
    }

    pub(super) fn at_center(&self, center: Mm) -> Self {
        Self { center: Ok(center), ..self.clone() }
    }

    /// The two pulleys, or else all that are listed.
    pub fn pulleys(&self) -> impl Iterator<Item = Known<Pulley<'c>>> {
        let of_two = [self.driver, self.driven].into_iter().filter(|_| self.listed.is_none());
        let listed = self.circuit().into_iter().flat_map(|circuit| &circuit.stations);
        of_two.chain(listed.map(|station| station.pulley))
    }

    /// The pulley whose setting is not known, if there is one.
    pub fn adjustable(&self) -> Option<(Pulley<'c>, Adjustable)> {
        let if_adjustable = |pulley: &Known<Pulley<'c>>| {
            let pulley = pulley.as_ref().ok()?;
            pulley.adjustable.map(|adjustable| (*pulley, adjustable))
        };
        match self.listed() {
            Some((circuit, _)) => {
                circuit.stations.iter().find_map(|station| if_adjustable(&station.pulley))
            }
            None => if_adjustable(&self.driver).or_else(|| if_adjustable(&self.driven)),
        }
    }

    pub fn pulley(&self, id: impl Into<PulleyId>) -> Known<Pulley<'c>> {
        match id.into() {
            PulleyId::OfTwo(Role::Driver) => self.driver,
            PulleyId::OfTwo(Role::Driven) => self.driven,
            listed => {
                self.circuit()
                    .or(Err(Gap::missing(Field::Diameter.of(listed))))?
                    .station(listed)?
                    .pulley
            }
        }
    }

    pub fn speed(&self, id: impl Into<PulleyId>) -> Known<Rpm> {
        match id.into() {
            PulleyId::OfTwo(Role::Driver) => self.driver_speed,
            PulleyId::OfTwo(Role::Driven) => self.driven_speed,
            listed => {
                self.circuit()
                    .or(Err(Gap::missing(Field::Speed.of(listed))))?
                    .station(listed)?
                    .speed
            }
        }
    }

    /// The smallest pulley that carries load, whichever is rated.
    pub fn smallest(&self) -> Known<Pulley<'c>> {
        self.circuit().map_or(self.small, |circuit| circuit.smallest(None)?.pulley)
    }

    pub fn smallest_speed(&self) -> Known<Rpm> {
        self.circuit().map_or(self.small_speed, |circuit| circuit.smallest(None)?.speed)
    }

    /// The rated pulley. Of two, one alone is enough to fail a rule, though not to pass it.
    pub fn small_or_only(&self) -> Known<Pulley<'c>> {
        if self.listed.is_some() { self.small } else { self.small.or(self.driver).or(self.driven) }
    }

    pub fn name_of_small(&self) -> Message {
        self.listed()
            .map_or_else(values::small_pulley, |(circuit, place)| circuit.stations[place].id.into())
    }

    /// The part of the drive's power that the rated pulley carries.
    pub fn share(&self) -> Known<Spread<f64>> {
        match self.listed() {
            Some((circuit, place)) => circuit.stations[place].rated_share(),
            None => Ok(Spread::exact(1.0)),
        }
    }

    /// Driven over driver speed, going by the pulleys. Of several driven ones, the fastest counts.
    pub fn speed_ratio(&self) -> Known<f64> {
        let driver = self.driver?;
        let driven = match self.circuit() {
            Ok(circuit) => circuit.smallest(circuit.place_of(driver.id))?.pulley,
            Err(_) => self.driven,
        };
        Ok(driver.pitch / driven?.pitch)
    }

    /// The pulley that the rated one's speed ratio goes by: the large one, or the smallest other that is listed.
    pub(super) fn mate(&self) -> Known<Pulley<'c>> {
        self.listed().map_or(self.large, |(circuit, place)| circuit.smallest(Some(place))?.pulley)
    }

    pub fn operating_point(&self) -> Known<OperatingPoint> {
        let small = self.small?;
        Ok(OperatingPoint {
            pitch: small.pitch,
            outside: small.outside,
            speed: self.small_speed?,
            ratio: (self.mate()?.pitch / small.pitch).max(1.0),
            length: self.belt_length().ok(),
        })
    }

    /// The same belt on the smallest listed pulley, unless that is the rated one. It carries no more there,
    /// so its rating is a lower bound for a large, slow pulley that a table does not reach.
    pub(super) fn at_smallest(&self) -> Option<Self> {
        let (circuit, place) = self.listed.as_ref()?;
        let smallest = circuit.place_of(circuit.smallest(None).ok()?.id)?;
        (smallest != *place).then(|| Self::rating(Arc::clone(circuit), smallest))
    }

    /// The belt's pitch length, else the length that the pulleys need.
    pub fn belt_length(&self) -> Known<Mm> {
        self.fit.map(|fit| fit.pitch_length).or_else(|_| self.length_needed())
    }

    pub fn length_needed(&self) -> Known<Mm> {
        match self.circuit() {
            Ok(circuit) => Ok(circuit.route()?.length()),
            Err(_) => self.measure(TwoPulleys::length),
        }
    }

    /// The contact angle on the rated pulley.
    pub fn contact_angle(&self) -> Known<Degrees> {
        match self.listed() {
            Some((circuit, place)) => circuit.wrap(place),
            None => self.measure(TwoPulleys::contact_angle),
        }
    }

    /// The figure by which Kθ is looked up.
    pub fn contact_ratio(&self) -> Known<f64> {
        match self.listed {
            Some(_) => self.contact_angle().map(ratio_at_contact),
            None => self.measure(TwoPulleys::ratio),
        }
    }

    /// The span on which the tension is measured: the longest.
    pub fn span(&self) -> Known<Mm> {
        match self.circuit() {
            Ok(circuit) => {
                circuit.route().map(|route| route.path.span(route.longest_span()).length())
            }
            Err(_) => self.measure(TwoPulleys::span),
        }
    }

    /// The distance over which an offset between two pulleys bends the belt most.
    pub fn closest_shafts(&self) -> Known<Mm> {
        self.circuit().map_or(self.center, |circuit| Ok(circuit.route()?.closest_shafts()))
    }

    /// The length that a conveyor's goods lie on. A list does not say, so it is the most that they could.
    pub fn conveying_length(&self, drive: &DriveSpec) -> Known<Mm> {
        match self.circuit() {
            Ok(circuit) => circuit.route().and_then(|_| drive.shafts_apart().stated(Field::X)),
            Err(_) => self.center,
        }
    }

    /// The least and the greatest pitch diameter that the stated speeds allow a pulley of unstated size.
    pub fn pitches_for_speeds(&self, drive: &DriveSpec, role: Role) -> Option<[PitchDiameter; 2]> {
        let implied = self.pitch_for_speeds(drive, role.into())?;
        Some([implied * (1.0 - SPEED_DOUBT), implied * (1.0 + SPEED_DOUBT)])
    }

    /// The pitch diameter with which this pulley would give the stated speeds.
    pub(super) fn pitch_for_speeds(
        &self,
        drive: &DriveSpec,
        id: PulleyId,
    ) -> Option<PitchDiameter> {
        let own = drive.shaft_speed(id)?;
        let beside =
            |mate: PulleyId| Some(self.pulley(mate).ok()?.pitch * (drive.shaft_speed(mate)? / own));
        drive.pulley_ids().filter(|mate| *mate != id).find_map(beside)
    }

    /// A figure of the two diameters and the center distance.
    pub fn measure<T>(&self, formula: fn(TwoPulleys, Mm) -> T) -> Known<T> {
        Ok(formula(self.wrap?, self.center?))
    }
}

/// No rule needs this figure, but a toothed belt is ordered by it.
fn belt_teeth(length: Mm, tooth_pitch: Mm) -> Step {
    Step {
        stage: Stage::Length,
        name: steps::belt_teeth(),
        equation: Message::text("Bz = L′ / Pt"),
        legend: legends::belt_teeth(),
        figures: figures!("{} / {}", length, tooth_pitch),
        result: (length / tooth_pitch).into(),
        source: Chapter::LongSynchronous.formula("4"),
    }
}

fn center(drive: &DriveSpec, belt: &Belt, touching: Known<Mm>, fit: Known<Fit>) -> Known<Mm> {
    drive.usable(&[Field::CenterDistance.into()])?;
    match drive.center_distance {
        Some(stated) if touching.is_ok_and(|touching| falls_short(stated, touching)) => {
            Err(IMPOSSIBLE)
        }
        Some(stated) => Ok(stated),
        // An open-end belt is cut from a longer roll.
        None if belt.has_several_readings() => Err(SEVERAL_READINGS),
        None if belt.is_open_end() || belt.length.is_none() => {
            Err(Gap::missing(Field::CenterDistance))
        }
        None => fit?.center.ok_or(IMPOSSIBLE),
    }
}
