//! Which standards a friction belt's drive follows, and what shows it.

use super::{Friction, PartNumber};
use crate::catalog::Catalog;
use crate::spec::{Drive, PulleySpec, Role, Standards};
use crate::units::{Kilowatts, Mm, UnitSystem};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    Stated,
    PartNumber(Role),
    /// The section is made under no others.
    Section,
    /// A classical belt is numbered in millimetres.
    Number,
    InchesAndHorsepower,
    /// JIS is assumed, as the manual does.
    None,
}

impl Evidence {
    /// Whether it outweighs a center distance that suits another meaning of the belt's number.
    pub fn is_firm(self) -> bool {
        !matches!(self, Self::InchesAndHorsepower | Self::None)
    }
}

impl Friction<'_> {
    pub(super) fn under_standards_of(self, drive: &Drive, catalog: &Catalog) -> Self {
        let stated = drive.standards.map(|standards| (standards, Evidence::Stated));
        let (standards, evidence) = stated
            .or_else(|| by_part_numbers(drive, catalog))
            .or_else(|| Some((self.section?.standards?, Evidence::Section)))
            .or(self.is_numbered_in_millimetres().then_some((Standards::Iso, Evidence::Number)))
            .or_else(|| {
                is_in_us_sizes(drive).then_some((Standards::Us, Evidence::InchesAndHorsepower))
            })
            .unwrap_or((Standards::Jis, Evidence::None));
        Self { standards, evidence, ..self }
    }
}

/// Where the two pulleys disagree, the one that is not American wins, since US standards flatter a belt.
fn by_part_numbers(drive: &Drive, catalog: &Catalog) -> Option<(Standards, Evidence)> {
    let of_pulley = |role: Role| {
        let part = PartNumber::parse(drive.pulley(role).part.as_ref()?, catalog)?;
        let is_inches = part.could_be_metric && drive.power.is_some_and(is_round_in_horsepower);
        Some((
            if is_inches { Standards::Us } else { part.standards()? },
            Evidence::PartNumber(role),
        ))
    };
    Role::BOTH
        .into_iter()
        .filter_map(of_pulley)
        .min_by_key(|(standards, _)| *standards == Standards::Us)
}

/// Whether the drive was made to inch sizes for a motor rated in horsepower. The figures show it and their units
/// do not, so that converting a register to other units changes no verdict.
fn is_in_us_sizes(drive: &Drive) -> bool {
    let pulleys = [stated_size(&drive.driver), stated_size(&drive.driven)];
    let sizes = if pulleys == [None, None] { [drive.center_distance, None] } else { pulleys };
    let sizes = || sizes.into_iter().flatten();
    sizes().all(is_round_in_inches)
        && sizes().any(|size| !is_multiple(size.0, 1.0))
        && drive.power.is_none_or(is_round_in_horsepower)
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
