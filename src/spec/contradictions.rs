//! Values that cannot all be true, whatever the belt.

use super::listed_faults::listed_faults;
use super::running::{DAYS_IN_A_YEAR, ROUNDING, WHOLE_DAY};
use super::{DriveSpec, Field, FieldFault, PulleyId, Record, Waiver};
use crate::units::{Celsius, Kilowatts, Mm, Quantity, exceeds};
use crate::words::Fault;
use crate::words::spec::contradictions as say;

pub fn contradictions(drive: &DriveSpec, record: &Record) -> Vec<FieldFault> {
    let mut faults = Vec::new();
    faults.extend(out_of_order(
        (Field::MinTemperature, drive.environment.min_temperature),
        (Field::MaxTemperature, drive.environment.max_temperature),
    ));
    faults.extend(out_of_order(
        (Field::MinCenter, drive.limits.min_center_distance),
        (Field::MaxCenter, drive.limits.max_center_distance),
    ));
    faults.extend(temperature_against_extremes(drive, record));
    faults.extend(torque_against_power(drive));
    faults.extend(ratio_against_output_speed(drive));
    faults.extend(year_against_day(drive, record));
    faults.extend(lift_against_center(drive));
    for id in drive.pulley_ids() {
        faults.extend(bore_against_diameter(drive, id));
        faults.extend(odd_poles(drive, id));
    }
    faults.extend(listed_faults(drive));
    faults.extend(incomplete_waivers(drive));
    faults.extend(lift_in_metres(drive, record));
    faults
}

fn out_of_order<Q: Quantity>(
    (low_field, low): (Field, Option<Q>),
    (high_field, high): (Field, Option<Q>),
) -> Option<FieldFault> {
    let low = low?;
    let high = high?;
    if !exceeds(low, high) {
        return None;
    }
    let fault = Fault::new(say::out_of_order(low_field, low, high_field, high), say::correct_one());
    Some(FieldFault::of(low_field, fault).against(high_field))
}

/// A default gives way to a drive's own figure, so only two of its own can contradict each other.
fn temperature_against_extremes(drive: &DriveSpec, record: &Record) -> Option<FieldFault> {
    let own =
        |field: Field, value: Option<Celsius>| (field, value.filter(|_| is_own(record, field)));
    let air = &drive.environment;
    let usual = own(Field::Temperature, air.temperature);
    out_of_order(own(Field::MinTemperature, air.min_temperature), usual)
        .or_else(|| out_of_order(usual, own(Field::MaxTemperature, air.max_temperature)))
}

fn is_own(record: &Record, field: Field) -> bool {
    record.entry(field).is_some_and(|entry| !entry.is_inherited())
}

fn torque_against_power(drive: &DriveSpec) -> Option<FieldFault> {
    /// A plate's torque and speed are both rounded.
    const TOLERANCE: f64 = 0.05;
    let power = drive.stated_power()?;
    let from_torque = drive.torque?.power_at(drive.after_gearbox(drive.motor().speed)?);
    // A gearbox loses some of the motor's power, and a worm gear may lose half.
    let least = if drive.has_gearbox() { 0.0 } else { 1.0 - TOLERANCE };
    let agrees = |power: Kilowatts| (least..=1.0 + TOLERANCE).contains(&(from_torque / power));
    if agrees(power) || drive.power.is_some_and(agrees) {
        return None;
    }
    let field = drive.field_of_power();
    let message = say::torque_against_power(Field::Torque, from_torque, field, power);
    Some(FieldFault::of(Field::Torque, Fault::new(message, say::give_one())).against(field))
}

fn ratio_against_output_speed(drive: &DriveSpec) -> Option<FieldFault> {
    /// A plate's ratio is often a nominal one, and its output speed may leave out the motor's slip.
    const TOLERANCE: f64 = 0.1;
    let motor = drive.motor();
    let from_ratio = motor.speed.or(motor.synchronous_speed())? * drive.gearbox.ratio?.recip();
    let stated = drive.gearbox.output_speed?;
    if !exceeds((stated / from_ratio - 1.0).abs(), TOLERANCE) {
        return None;
    }
    let message =
        say::ratio_against_speed(Field::GearboxRatio, from_ratio, Field::GearboxSpeed, stated);
    let fault = FieldFault::of(Field::GearboxRatio, Fault::new(message, say::correct_one()));
    Some(fault.against(Field::GearboxSpeed))
}

/// A default is meant for most drives, and gives way to one that knows better.
fn year_against_day(drive: &DriveSpec, record: &Record) -> Option<FieldFault> {
    let year = drive.hours_per_year?;
    let day = drive.hours_per_day.filter(|_| is_own(record, Field::HoursPerDay));
    let days = drive.days_per_year.filter(|_| is_own(record, Field::DaysPerYear));
    let most = day.unwrap_or(WHOLE_DAY) * days.unwrap_or(DAYS_IN_A_YEAR);
    if !is_own(record, Field::HoursPerYear) || !exceeds(year, most * (1.0 + ROUNDING)) {
        return None;
    }
    let other = if day.is_some() { Field::HoursPerDay } else { Field::DaysPerYear };
    let message = say::year_against_day(Field::HoursPerYear, year, other, most);
    Some(
        FieldFault::of(Field::HoursPerYear, Fault::new(message, say::correct_one())).against(other),
    )
}

fn lift_against_center(drive: &DriveSpec) -> Option<FieldFault> {
    let lift = Mm(drive.conveyor.lift?.0.abs());
    let center = drive.center_distance?;
    if !exceeds(lift, center) {
        return None;
    }
    let fault = Fault::new(say::lift_over_length(lift, center), say::check_units());
    Some(FieldFault::of(Field::Lift, fault).against(Field::CenterDistance))
}

fn bore_against_diameter(drive: &DriveSpec, id: PulleyId) -> Option<FieldFault> {
    let pulley = drive.pulley(id);
    let bore = pulley.bore?;
    let outside = pulley.outside_diameter.map(Quantity::get);
    let plain = pulley.diameter.map(Quantity::get);
    let pitch = pulley.pitch_diameter.map(Quantity::get);
    let diameter = Mm(outside.or(plain).or(pitch)?);
    if bore < diameter {
        return None;
    }
    let fault = Fault::new(say::bore_too_large(id, bore, diameter), say::check_units());
    Some(FieldFault::of(Field::Bore.of(id), fault))
}

fn odd_poles(drive: &DriveSpec, id: PulleyId) -> Option<FieldFault> {
    let poles = drive.pulley(id).poles?;
    if poles.is_multiple_of(2) {
        return None;
    }
    let fault = Fault::new(say::odd_poles(poles), say::poles_come_in_pairs());
    Some(FieldFault::of(Field::Poles.of(id), fault))
}

fn incomplete_waivers(drive: &DriveSpec) -> Vec<FieldFault> {
    let mut faults = Vec::new();
    for (index, waiver) in drive.waivers.iter().enumerate() {
        // A sheet may leave one waiver's columns blank and fill the next one's.
        if *waiver == Waiver::default() {
            continue;
        }
        let required = [(Field::WaiverRule, &waiver.rule), (Field::WaiverReason, &waiver.reason)];
        for (field, value) in required {
            let key = field.at(index);
            if value.is_none() && !drive.invalid.contains(&key) {
                let fault = Fault::new(say::waiver_lacks(key), say::complete_waiver());
                faults.push(FieldFault::of(key, fault));
            }
        }
    }
    faults
}

/// The manual gives a conveyor's lift in metres. Read as millimetres, such a figure would make an incline level.
fn lift_in_metres(drive: &DriveSpec, record: &Record) -> Option<FieldFault> {
    const DOUBTFUL_BELOW: f64 = 20.0;
    let lift = drive.conveyor.lift?.0;
    if lift == 0.0 || lift.abs() >= DOUBTFUL_BELOW {
        return None;
    }
    let entry = record.entry(Field::Lift)?;
    if entry.unit.is_some() || entry.raw.shown().ends_with(char::is_alphabetic) {
        return None;
    }
    let number = lift.to_string();
    let fault = Fault::new(say::bare_lift(Field::Lift, &number), say::write_lift(&number));
    Some(FieldFault::of(Field::Lift, fault))
}
