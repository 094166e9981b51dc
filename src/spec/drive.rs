//! A drive as its specification states it. `None` is "not stated".

use jiff::civil::Date;

use super::choices::*;
use super::{Field, Group, Idler, IdlerId, Key, ListedPulley, PulleyId, PulleySpec, Role};
use crate::text::Text;
use crate::units::*;

#[derive(Clone, Debug, Default)]
pub struct DriveSpec {
    pub id: Option<Text>,
    pub name: Option<Text>,
    pub site: Option<Text>,
    pub supplier: Option<Text>,
    pub notes: Option<Text>,
    pub standards: Option<Standards>,
    pub belt: BeltSpec,
    pub power: Option<Kilowatts>,
    pub absorbed_power: Option<Kilowatts>,
    pub torque: Option<NewtonMetres>,
    pub service_factor: Option<f64>,
    pub machine: Option<Text>,
    pub prime_mover: Option<PrimeMover>,
    pub starting: Option<Starting>,
    pub motor_frame: Option<Text>,
    pub gearbox: Gearbox,
    pub variable_speed: VariableSpeed,
    pub load: Option<Load>,
    pub hours_per_day: Option<Hours>,
    pub days_per_year: Option<f64>,
    pub hours_per_year: Option<Hours>,
    pub driver: PulleySpec,
    pub driven: PulleySpec,
    /// In place of `driver`, `driven`, `idlers` and `center_distance`.
    pub pulleys: Vec<ListedPulley>,
    pub center_distance: Option<Mm>,
    pub adjustment: Adjustment,
    pub alignment: Alignment,
    pub idlers: Vec<Idler>,
    pub tension: Tension,
    pub duty: Option<Duty>,
    pub conveyor: Conveyor,
    pub sudden_stop: SuddenStop,
    pub environment: Environment,
    pub symptoms: Option<Vec<Symptom>>,
    pub limits: Limits,
    pub waivers: Vec<Waiver>,
    /// The machine that the headings of its table speak of, as `Fan sheave` does.
    pub headed_machine: Option<&'static str>,
    /// `belt.length` came with no unit, so it may be the number in the belt's designation.
    pub is_belt_length_bare: bool,
    /// Fields that the configuration or a flag gave.
    pub site_defaults: Vec<Key>,
    /// Fields that were stated but are not usable. Nothing may be assumed in their place.
    pub invalid: Vec<Key>,
    /// Fields that were stated as `?` or the like, and that must not take their usual default.
    pub in_doubt: Vec<Field>,
}

impl DriveSpec {
    /// The duty, if it is stated to be one in which the belt goes round and round.
    pub fn endless_duty(&self) -> Option<Duty> {
        self.duty.filter(|duty| *duty != Duty::Reciprocate)
    }

    /// A listed idler has its side and its span, though not its size or which pulley it is near.
    pub fn fitted_idlers(&self) -> impl Iterator<Item = (IdlerId, Idler)> {
        let beside = (0..).map(IdlerId::Beside).zip(self.idlers.iter().copied());
        // A sheet may leave `idlers.1` blank and fill `idlers.2`.
        let beside =
            beside.filter(|(id, idler)| *idler != Idler::default() || self.has_invalid_idler(*id));
        let listed = self.listed_as(PulleyRole::Idler).filter_map(|id| self.as_idler(id));
        beside.chain(listed)
    }

    /// A listed pulley, as the rules for idlers see it.
    pub fn as_idler(&self, id: PulleyId) -> Option<(IdlerId, Idler)> {
        let PulleyId::Listed(place) = id else { return None };
        let pulley = self.listed_pulley(id)?;
        let idler = Idler { side: Some(pulley.side()), span: self.span_into(id), ..pulley.idler };
        Some((IdlerId::Listed(place), idler))
    }

    /// The idlers, and each driven pulley after the first. Any pulley past two bends the belt once more.
    pub fn pulleys_past_two(&self) -> impl Iterator<Item = (IdlerId, Idler)> {
        let driven = self.listed_as(PulleyRole::Driven).filter_map(|id| self.as_idler(id));
        self.fitted_idlers().chain(driven.filter(|(_, pulley)| pulley.span != Some(Span::Slack)))
    }

    fn has_invalid_idler(&self, id: IdlerId) -> bool {
        self.invalid.iter().any(|key| key.field.group() == Group::Idler && key.idler() == id)
    }

    /// The fields that are stated for this idler, which must be one of the drive's.
    pub fn idler_mut(&mut self, id: IdlerId) -> &mut Idler {
        match id {
            IdlerId::Beside(place) => &mut self.idlers[usize::from(place)],
            IdlerId::Listed(place) => &mut self.pulleys[usize::from(place)].idler,
        }
    }

    /// The two pulleys, or else all that are listed, idlers included.
    pub fn pulley_ids(&self) -> impl Iterator<Item = PulleyId> + Clone {
        let of_two = Role::BOTH.into_iter().filter(|_| !self.lists_pulleys());
        of_two.map(PulleyId::from).chain(self.listed().map(|(id, _)| id))
    }

    pub fn driver_id(&self) -> PulleyId {
        self.listed_as(PulleyRole::Driver).next().unwrap_or(Role::Driver.into())
    }

    /// The driver's pulley, however it is stated.
    pub fn motor(&self) -> &PulleySpec {
        self.pulley(self.driver_id())
    }

    /// Whether a gearbox stands between the motor and the belt, even one whose figures are not usable.
    pub fn has_gearbox(&self) -> bool {
        let is_of_gearbox =
            |field: Field| matches!(field, Field::GearboxRatio | Field::GearboxSpeed);
        self.gearbox.ratio.is_some()
            || self.gearbox.output_speed.is_some()
            || self.in_doubt.iter().copied().any(is_of_gearbox)
            || self.invalid.iter().any(|key| is_of_gearbox(key.field))
    }

    /// The driver pulley's speed, where the motor turns at this one.
    pub fn after_gearbox(&self, motor_speed: Option<Rpm>) -> Option<Rpm> {
        if !self.has_gearbox() {
            return motor_speed;
        }
        self.gearbox.output_speed.or_else(|| Some(motor_speed? * self.gearbox.ratio?.recip()))
    }

    /// What the machine takes where that is known, and otherwise its motor's rating.
    pub fn stated_power(&self) -> Option<Kilowatts> {
        self.absorbed_power.or(self.power)
    }

    /// The field that [`Self::stated_power`] is from.
    pub fn field_of_power(&self) -> Field {
        if self.absorbed_power.is_some() { Field::AbsorbedPower } else { Field::Power }
    }

    /// Whether a power or a torque is stated, for the whole drive or for a pulley.
    pub fn states_power(&self) -> bool {
        let of_a_pulley = self.pulleys.iter().any(|pulley| pulley.power.is_some());
        self.stated_power().is_some() || self.torque.is_some() || of_a_pulley
    }

    /// The pulley with this id. `id` must be one of the drive's.
    pub fn pulley(&self, id: impl Into<PulleyId>) -> &PulleySpec {
        match id.into() {
            PulleyId::OfTwo(Role::Driver) => &self.driver,
            PulleyId::OfTwo(Role::Driven) => &self.driven,
            PulleyId::Listed(place) => &self.pulleys[usize::from(place)].pulley,
        }
    }

    pub fn pulley_mut(&mut self, id: impl Into<PulleyId>) -> &mut PulleySpec {
        match id.into() {
            PulleyId::OfTwo(Role::Driver) => &mut self.driver,
            PulleyId::OfTwo(Role::Driven) => &mut self.driven,
            PulleyId::Listed(place) => &mut self.pulleys[usize::from(place)].pulley,
        }
    }

    /// Every pulley's fields, in either form of drive.
    pub fn pulley_specs_mut(&mut self) -> impl Iterator<Item = &mut PulleySpec> {
        let listed = self.pulleys.iter_mut().map(|listed| &mut listed.pulley);
        [&mut self.driver, &mut self.driven].into_iter().chain(listed)
    }
}

#[derive(Clone, Debug, Default)]
pub struct BeltSpec {
    pub designation: Option<Text>,
    pub family: Option<Family>,
    pub section: Option<Text>,
    pub length: Option<Mm>,
    pub count: Option<u32>,
    pub width: Option<Mm>,
    pub teeth: Option<u32>,
    pub grade: Option<Grade>,
    pub banded: Option<bool>,
    pub material: Option<Material>,
    pub construction: Option<Construction>,
    pub cord: Option<Cord>,
    pub compound: Option<Compound>,
    pub profile: Option<Text>,
    pub matched_set: Option<bool>,
    pub length_spread: Option<Mm>,
    pub ratings: Option<RatingBasis>,
    pub rated_power: Option<Kilowatts>,
    pub allowable_tension: Option<Newtons>,
    pub unit_mass: Option<KgPerMetre>,
}

/// A gearbox between the motor and the belt.
#[derive(Clone, Debug, Default)]
pub struct Gearbox {
    /// The motor's speed over the output's.
    pub ratio: Option<f64>,
    pub output_speed: Option<Rpm>,
}

/// The fastest that a variable-speed drive runs the motor.
#[derive(Clone, Debug, Default)]
pub struct VariableSpeed {
    pub max_speed: Option<Rpm>,
    pub max_frequency: Option<Hertz>,
}

#[derive(Clone, Debug, Default)]
pub struct Adjustment {
    pub inward: Option<Mm>,
    pub outward: Option<Mm>,
}

#[derive(Clone, Debug, Default)]
pub struct Alignment {
    pub total: Option<Arcminutes>,
    pub angular: Option<Arcminutes>,
    pub offset: Option<Mm>,
}

#[derive(Clone, Debug, Default)]
pub struct Tension {
    pub deflection_force: Option<Newtons>,
    pub deflection: Option<Mm>,
    pub frequency: Option<Hertz>,
    pub initial_tension: Option<Newtons>,
    pub state: Option<TensionState>,
}

#[derive(Clone, Debug, Default)]
pub struct Conveyor {
    pub load_per_meter: Option<KgPerMetre>,
    pub bed: Option<Bed>,
    pub lift: Option<Mm>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SuddenStop {
    pub gd2: Option<FlywheelEffect>,
    pub speed_change: Option<Rpm>,
    pub time: Option<Seconds>,
    pub per_day: Option<f64>,
}

#[derive(Clone, Debug, Default)]
pub struct Environment {
    pub temperature: Option<Celsius>,
    pub min_temperature: Option<Celsius>,
    pub max_temperature: Option<Celsius>,
    pub exposure: Option<Vec<Exposure>>,
    pub food_contact: Option<bool>,
    pub lifting: Option<bool>,
    pub guard: Option<Guard>,
}

#[derive(Clone, Debug, Default)]
pub struct Limits {
    pub min_center_distance: Option<Mm>,
    pub max_center_distance: Option<Mm>,
    pub max_pulley_diameter: Option<OutsideDiameter>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Waiver {
    pub rule: Option<Text>,
    pub reason: Option<Text>,
    pub expires: Option<Date>,
    pub up_to: Option<Text>,
}
