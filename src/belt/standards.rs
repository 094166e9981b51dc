//! Which standards a friction belt's drive follows, and what shows it.

use super::{Friction, Parts, StandardsEvidence};
use crate::spec::{DriveSpec, PulleyId, PulleySpec, Standards};
use crate::units::{Kilowatts, Mm, UnitSystem};

impl Friction<'_> {
    pub(super) fn under_standards_of(self, drive: &DriveSpec, parts: &Parts) -> Self {
        let (standards, evidence) = self.standards_shown_by(drive, parts);
        Self { standards, evidence, ..self }
    }

    /// The firmest evidence that there is decides.
    fn standards_shown_by(
        self,
        drive: &DriveSpec,
        parts: &Parts,
    ) -> (Standards, StandardsEvidence) {
        if let Some(stated) = drive.standards {
            (stated, StandardsEvidence::Stated)
        } else if let Some((standards, id)) = by_part_numbers(drive, parts) {
            (standards, StandardsEvidence::PartNumber(id))
        } else if let Some(only) = self.section.and_then(|section| section.standards) {
            (only, StandardsEvidence::Section)
        } else if self.is_numbered_in_millimetres() {
            (Standards::Iso, StandardsEvidence::Number)
        } else if is_in_us_sizes(drive) {
            (Standards::Us, StandardsEvidence::InchesAndHorsepower)
        } else {
            (Standards::Jis, StandardsEvidence::None)
        }
    }
}

/// Where the pulleys disagree, the one that is not American wins, since US standards flatter a belt.
fn by_part_numbers(drive: &DriveSpec, parts: &Parts) -> Option<(Standards, PulleyId)> {
    drive
        .pulley_ids()
        .filter_map(|id| Some((by_part_number(drive, id, parts)?, id)))
        .min_by_key(|(standards, _)| *standards == Standards::Us)
}

fn by_part_number(drive: &DriveSpec, id: PulleyId, parts: &Parts) -> Option<Standards> {
    let part = parts.number(id)?;
    let is_inches =
        part.could_be_metric && drive.stated_power().is_some_and(is_round_in_horsepower);
    if is_inches { Some(Standards::Us) } else { part.standards() }
}

/// Whether the drive was made to inch sizes for a motor rated in horsepower. The figures show it and their units
/// do not, so that converting a register to other units changes no verdict.
fn is_in_us_sizes(drive: &DriveSpec) -> bool {
    let pulleys = drive.pulley_ids().filter_map(|id| stated_size(drive.pulley(id)));
    let center = drive.center_distance.filter(|_| pulleys.clone().next().is_none());
    let sizes = || pulleys.clone().chain(center);
    sizes().all(is_round_in_inches)
        && sizes().any(|size| !is_multiple(size.0, 1.0))
        && drive.stated_power().is_none_or(is_round_in_horsepower)
        && drive.pulleys.iter().filter_map(|pulley| pulley.power).all(is_round_in_horsepower)
}

fn stated_size(pulley: &PulleySpec) -> Option<Mm> {
    let pitch = pulley.pitch_diameter.map(|pitch| Mm(pitch.0));
    pulley.diameter.or(pitch).or(pulley.outside_diameter.map(|outside| Mm(outside.0)))
}

fn is_round_in_inches(size: Mm) -> bool {
    let inches = UnitSystem::Us.number(size);
    is_multiple(inches, 0.05) || is_multiple(inches, 1.0 / 16.0)
}

fn is_round_in_horsepower(power: Kilowatts) -> bool {
    let horsepower = UnitSystem::Us.number(power);
    is_multiple(horsepower, 0.01) || is_multiple(horsepower, 1.0 / 24.0)
}

fn is_multiple(value: f64, step: f64) -> bool {
    (value - (value / step).round() * step).abs() < 1e-6
}
