//! A pulley's diameters and teeth, from whichever of them is stated.

use std::f64::consts::PI;

use super::{Gap, Known};
use crate::belt::Belt;
use crate::catalog::{Circle, Source};
use crate::spec::{Drive, Field, Key, Role};
use crate::units::{Mm, OutsideDiameter, PitchDiameter};

#[derive(Clone, Copy, Debug)]
pub struct Pulley<'c> {
    pub role: Role,
    pub pitch: PitchDiameter,
    pub outside: OutsideDiameter,
    /// The diameter that lengths are measured on: the pitch one, but the outside one for Bancollan V.
    pub wrapped: PitchDiameter,
    pub teeth: Option<u32>,
    /// The field that sizes it.
    pub key: Key,
    /// Whether that field gives the outside diameter.
    pub is_stated_outside: bool,
    /// The table that gave one diameter from the other.
    pub offset: Option<&'c Source>,
}

impl<'c> Pulley<'c> {
    pub fn new(drive: &Drive, role: Role, belt: &Belt<'c>) -> Known<Self> {
        let spec = drive.pulley(role);
        let fields = [Field::Teeth, Field::PitchDiameter, Field::OutsideDiameter, Field::Diameter];
        drive.usable(&fields.map(|field| field.of(role)))?;
        let plain_is_pitch = belt.plain_diameter() == Circle::Pitch;
        let plain = spec
            .diameter
            .filter(|_| spec.pitch_diameter.is_none() && spec.outside_diameter.is_none());
        let pitch = spec
            .pitch_diameter
            .or(plain.filter(|_| plain_is_pitch).map(|plain| PitchDiameter(plain.0)));
        let outside = spec
            .outside_diameter
            .or(plain.filter(|_| !plain_is_pitch).map(|plain| OutsideDiameter(plain.0)));
        let from_teeth = spec
            .teeth
            .zip(belt.tooth_pitch())
            .map(|(teeth, tooth)| PitchDiameter::of_teeth(teeth, tooth));
        let field = match (from_teeth, plain, pitch) {
            (Some(_), ..) => Field::Teeth,
            (_, Some(_), _) => Field::Diameter,
            (_, _, Some(_)) => Field::PitchDiameter,
            _ => Field::OutsideDiameter,
        };
        let (known_pitch, is_converted) =
            (from_teeth.or(pitch), pitch.is_none() != outside.is_none());
        let pitch = match (known_pitch, outside, belt.section(), belt.tooth_pitch()) {
            (Some(pitch), ..) => pitch,
            (_, Some(outside), Some(section), _) => section.pitch_diameter(outside),
            // The rim lies less than a tooth's worth inside the pitch circle.
            (_, Some(outside), _, Some(tooth)) => PitchDiameter::of_teeth(
                (outside.0 * PI / tooth.0 - 0.05).ceil().max(1.0) as u32,
                tooth,
            ),
            (_, Some(outside), ..) => PitchDiameter(outside.0),
            (_, None, _, Some(_)) => return Err(Gap::missing(Field::Teeth.of(role))),
            (_, None, ..) if spec.teeth.is_some() && belt.toothed().is_some() => {
                return Err(Gap::missing(Field::Section));
            }
            (_, None, ..) => return Err(Gap::missing(Field::Diameter.of(role))),
        };
        let outside = outside.unwrap_or_else(|| {
            belt.section()
                .map_or(OutsideDiameter(pitch.0), |section| section.outside_diameter(pitch))
        });
        Ok(Self {
            role,
            pitch,
            outside,
            wrapped: match belt.length_measured_on() {
                Circle::Pitch => pitch,
                Circle::Outside => PitchDiameter(outside.0),
            },
            teeth: spec
                .teeth
                .or_else(|| belt.tooth_pitch().map(|tooth| (pitch.0 * PI / tooth.0 + 0.1) as u32)),
            key: field.of(role),
            is_stated_outside: known_pitch.is_none(),
            offset: belt
                .section()
                .and_then(|section| Some(&section.pitch_offset.as_ref()?.source))
                .filter(|_| is_converted),
        })
    }

    /// The diameter as the user measured it, for comparing an idler's with.
    pub fn as_stated(&self) -> Mm {
        Mm(if self.is_stated_outside { self.outside.0 } else { self.pitch.0 })
    }
}
