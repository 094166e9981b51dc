//! Turns a record into a typed drive, finding every bad value on the way.

use super::contradictions::contradictions;
use super::{DriveSpec, Entry, Field, FieldFault, Record, Value, ValueContext};
use crate::units::{DecimalMark, DefaultUnits, Unit};

pub fn read_drive(record: &Record, default_units: &DefaultUnits) -> (DriveSpec, Vec<FieldFault>) {
    let mut drive = DriveSpec { headed_machine: record.headed_machine, ..DriveSpec::default() };
    let mut faults = record.faults.clone();
    for entry in &record.entries {
        // Neither may a listed pulley be left out for want of a role, nor its side be taken for the usual one.
        let is_in_doubt = || entry.key.is_listed() && entry.raw.is_in_doubt();
        match entry.key.field {
            Field::PulleyRole if is_in_doubt() => {}
            Field::IdlerSide if is_in_doubt() => {
                drive.invalidate(entry.key);
                continue;
            }
            // Left out, these would mean one belt, no gearbox and a fixed speed.
            Field::Count
            | Field::GearboxRatio
            | Field::GearboxSpeed
            | Field::TopSpeed
            | Field::TopFrequency
                if entry.raw.is_in_doubt() =>
            {
                drive.in_doubt.push(entry.key.field);
                continue;
            }
            _ if entry.raw.is_unknown() => continue,
            _ => {}
        }
        let unit = unit_of(entry, default_units);
        if entry.key.field == Field::Length {
            drive.is_belt_length_bare =
                unit.is_none() && entry.raw.shown().ends_with(char::is_numeric);
        }
        let mut reading = ValueContext { key: entry.key, unit, decimal_mark: record.decimal_mark };
        if entry.is_site_default() {
            reading.decimal_mark = DecimalMark::Point;
            drive.site_defaults.push(entry.key);
        }
        if let Err(fault) = drive.slot_mut(entry.key).read(&entry.raw, &reading) {
            faults.push(FieldFault::of(entry.key, fault.at(entry.place)));
        }
    }
    drive.set_aside(&faults);
    let contradictions = contradictions(&drive, record);
    drive.set_aside(&contradictions);
    faults.extend(contradictions);
    (drive, faults)
}

/// The unit of a bare number: its column's, else the site's.
fn unit_of(entry: &Entry, default_units: &DefaultUnits) -> Option<Unit> {
    if entry.unit.is_some() || default_units.0.is_empty() {
        return entry.unit;
    }
    default_units.of(entry.key.field.kind().dimension()?)
}

impl Entry {
    /// What it says by itself, if that can be read.
    pub fn value(&self, decimal_mark: DecimalMark, default_units: &DefaultUnits) -> Option<Value> {
        if self.raw.is_unknown() {
            return None;
        }
        let mut drive = DriveSpec::default();
        let reading =
            ValueContext { key: self.key, unit: unit_of(self, default_units), decimal_mark };
        drive.slot_mut(self.key).read(&self.raw, &reading).ok()?;
        drive.get(self.key)
    }
}

impl DefaultUnits {
    /// The unit of a bare number in this field.
    pub fn for_field(&self, field: Field) -> Option<Unit> {
        let dimension = field.kind().dimension()?;
        self.of(dimension).or(dimension.default_unit())
    }
}

impl DriveSpec {
    /// Invalidates the fields that these faults are about.
    pub fn set_aside(&mut self, faults: &[FieldFault]) {
        for fault in faults.iter().filter(|fault| !fault.is_unknown_key) {
            for key in [fault.key, fault.against].into_iter().flatten() {
                self.invalidate(key);
            }
        }
    }
}
