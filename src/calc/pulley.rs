//! A pulley's diameters and teeth, from whichever of them is stated.

use std::f64::consts::PI;

use super::citation::cited;
use super::diameter::{self, of_whole_teeth};
use super::record::{Stage, Step, figures};
use super::{Gap, Known, Stated};
use crate::belt::{Belt, Friction, PartReading, PartSize, Parts};
use crate::catalog::{DiameterKind, Source};
use crate::spec::{DriveSpec, Field, Key, PulleyId, Role};
use crate::text::excerpt;
use crate::units::{Mm, OutsideDiameter, PitchDiameter, Quantity, exceeds, matches};
use crate::words::Message;
use crate::words::calc::{legends, sources, steps};

#[derive(Clone, Copy, Debug)]
pub struct Pulley<'c> {
    pub id: PulleyId,
    pub pitch: PitchDiameter,
    pub outside: OutsideDiameter,
    /// The diameter that lengths are measured on: the pitch one, but the outside one for Bancollan V.
    pub wrapped: PitchDiameter,
    pub teeth: Option<u32>,
    /// The field that sizes it.
    pub key: Key,
    /// Whether that field gives the outside diameter.
    pub is_stated_outside: bool,
    /// The table that gave one diameter from the other, or both from the part number.
    pub offset: Option<&'c Source>,
    /// For a variable-pitch pulley whose setting is not stated. `pitch` is then an estimate.
    pub adjustable: Option<Adjustable>,
}

#[derive(Clone, Copy, Debug)]
pub struct Adjustable {
    pub range: [PitchDiameter; 2],
    pub estimate: Estimate,
}

/// What an adjustable pulley's likeliest setting is taken from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Estimate {
    Speeds,
    /// The driven speed, with the one usual motor speed that the range allows.
    UsualMotorSpeed,
    BeltLength,
    MiddleOfRange,
}

impl DriveSpec {
    /// Whether a listed pulley has neither grooves nor teeth. A toothed belt's idler has teeth only if it says so.
    pub fn is_plain(&self, id: PulleyId, belt: &Belt) -> bool {
        self.listed_pulley(id).is_some_and(|listed| {
            let has_teeth = listed.pulley.teeth.is_some() || listed.pulley.part.is_some();
            listed.is_flat() || (listed.is_idler() && belt.tooth_pitch().is_some() && !has_teeth)
        })
    }

    /// Whether the path is taken on a plain pulley's rim, for want of its pitch diameter.
    pub fn runs_on_rim(&self, id: PulleyId, belt: &Belt) -> bool {
        self.is_plain(id, belt) && self.pulley(id).pitch_diameter.is_none()
    }
}

impl<'c> Pulley<'c> {
    /// A stated size comes before the part number's, since makers print those differently.
    pub fn new(
        drive: &DriveSpec,
        id: impl Into<PulleyId>,
        belt: &Belt<'c>,
        parts: &Parts<'c>,
    ) -> Known<Self> {
        let id = id.into();
        let fields = [
            Field::Teeth,
            Field::PitchDiameter,
            Field::OutsideDiameter,
            Field::Diameter,
            Field::Part,
        ];
        drive.usable(&fields.map(|field| field.of(id)))?;
        if belt.friction().is_some() {
            drive.usable(&[Field::Standards.into()])?;
        }
        if drive.is_plain(id, belt) {
            return Self::plain(drive, id);
        }
        let stated = Self::of_stated_size(drive, id, belt);
        let part = parts.reading(id, belt);
        // Even a pulley that does not suit a timing belt tells the ratio that its replacement must keep.
        let of_misfit = || {
            belt.timing_section()?;
            Some(PartSize::Teeth(parts.toothed(id)?.teeth))
        };
        let Some(size) = part.and_then(PartReading::size).or_else(of_misfit) else { return stated };
        let of_part =
            Self { offset: part.and_then(PartReading::source), ..Self::of_part(size, id, belt) };
        let Ok(stated) = stated else { return Ok(of_part) };
        Ok(match (size, stated.rim_of(size, drive)) {
            // A rim that is far from the part's is kept, for `pulley-part` to find.
            (PartSize::Adjustable([least, _], outside), Some(rim)) => {
                const LEEWAY: f64 = 1.2;
                let is_the_parts = (least.0 / LEEWAY..outside.0 * LEEWAY).contains(&rim.0);
                if is_the_parts { of_part } else { stated }
            }
            // How deep the belt rides is the part's to say, since its grooves may be for a wider one.
            (PartSize::Fixed(pitch, outside), Some(rim)) => Self {
                is_stated_outside: true,
                offset: of_part.offset,
                ..Self::of_diameters(
                    PitchDiameter(pitch.0 + (rim - outside).0),
                    rim,
                    stated.key,
                    belt,
                )
            },
            (PartSize::Teeth(_), _) | (_, None) => stated,
        })
    }

    /// No table says how far above a plain rim the belt's cords run, so the rim stands in for an unstated pitch circle.
    fn plain(drive: &DriveSpec, id: PulleyId) -> Known<Self> {
        let spec = drive.pulley(id);
        let sizes = [
            (Field::OutsideDiameter, spec.outside_diameter.map(Quantity::get)),
            (Field::Diameter, spec.diameter.map(Quantity::get)),
            (Field::PitchDiameter, spec.pitch_diameter.map(Quantity::get)),
        ];
        let stated = sizes.into_iter().find_map(|(field, size)| Some((field, size?)));
        let (field, rim) = stated.stated(Field::Diameter.of(id))?;
        let pitch = spec.pitch_diameter.unwrap_or(PitchDiameter(rim));
        Ok(Self {
            id,
            pitch,
            outside: OutsideDiameter(rim),
            wrapped: pitch,
            teeth: None,
            key: field.of(id),
            is_stated_outside: field != Field::PitchDiameter,
            offset: None,
            adjustable: None,
        })
    }

    /// The stated size, if all that it gives is this part's outside diameter.
    fn rim_of(&self, part: PartSize, drive: &DriveSpec) -> Option<OutsideDiameter> {
        const ROUNDING: f64 = 0.01;
        /// An adjustable pulley's rim is known only to about a tenth of an inch.
        const NEAR_THE_RIM: f64 = 2.8;
        if self.is_stated_outside {
            return Some(self.outside);
        }
        if self.key.field != Field::Diameter {
            return None;
        }
        let plain = drive.pulley(self.id).diameter?.0;
        let is_rim = match part {
            PartSize::Fixed(pitch, outside) => {
                (plain / outside.0 - 1.0).abs() < ROUNDING && outside.0 - plain < plain - pitch.0
            }
            PartSize::Adjustable([_, largest], outside) => {
                exceeds(plain, largest.0) || plain > outside.0 - NEAR_THE_RIM
            }
            PartSize::Teeth(_) => false,
        };
        is_rim.then_some(OutsideDiameter(plain))
    }

    /// A pulley of a size that no field states.
    pub fn of_pitch(pitch: PitchDiameter, id: impl Into<PulleyId>, belt: &Belt) -> Self {
        Self::of_diameters(pitch, belt.outside_diameter(pitch), Field::Diameter.of(id), belt)
    }

    fn of_diameters(pitch: PitchDiameter, outside: OutsideDiameter, key: Key, belt: &Belt) -> Self {
        Self {
            id: key.pulley(),
            wrapped: diameter::wrapped(belt, pitch, outside),
            teeth: belt.tooth_pitch().map(|tooth| (pitch.0 * PI / tooth.0 + 0.1) as u32),
            is_stated_outside: false,
            offset: None,
            adjustable: None,
            pitch,
            outside,
            key,
        }
    }

    fn of_part(size: PartSize, id: PulleyId, belt: &Belt) -> Self {
        let key = Field::Part.of(id);
        match size {
            PartSize::Fixed(pitch, outside) => Self {
                is_stated_outside: belt.plain_diameter() == DiameterKind::Outside,
                ..Self::of_diameters(pitch, outside, key, belt)
            },
            PartSize::Adjustable(range, outside) => Self {
                adjustable: Some(Adjustable { range, estimate: Estimate::MiddleOfRange }),
                ..Self::of_diameters((range[0] + range[1]) * 0.5, outside, key, belt)
            },
            PartSize::Teeth(teeth) => {
                let pitch = PitchDiameter::of_teeth(teeth, belt.tooth_pitch().unwrap_or_default());
                Self::of_diameters(pitch, OutsideDiameter(pitch.0), key, belt)
            }
        }
    }

    fn of_stated_size(drive: &DriveSpec, id: PulleyId, belt: &Belt<'c>) -> Known<Self> {
        let spec = drive.pulley(id);
        let mut pitch = spec.pitch_diameter;
        let mut outside = spec.outside_diameter;
        let plain = if pitch.is_none() && outside.is_none() { spec.diameter } else { None };
        match (plain, belt.plain_diameter()) {
            (Some(plain), DiameterKind::Pitch) => pitch = Some(PitchDiameter(plain.0)),
            (Some(plain), DiameterKind::Outside) => outside = Some(OutsideDiameter(plain.0)),
            (None, _) => {}
        }
        let from_teeth = match (spec.teeth, belt.tooth_pitch()) {
            (Some(teeth), Some(tooth)) => Some(PitchDiameter::of_teeth(teeth, tooth)),
            _ => None,
        };
        let field = if from_teeth.is_some() {
            Field::Teeth
        } else if plain.is_some() {
            Field::Diameter
        } else if pitch.is_some() {
            Field::PitchDiameter
        } else {
            Field::OutsideDiameter
        };
        let known_pitch = from_teeth.or(pitch);
        let is_converted = pitch.is_none() != outside.is_none();
        let pitch = match (known_pitch, outside, belt.tooth_pitch()) {
            (Some(pitch), _, Some(tooth)) if belt.timing().is_some() => {
                of_whole_teeth(pitch, tooth).unwrap_or(pitch)
            }
            (Some(pitch), ..) => pitch,
            // The rim lies less than a tooth's worth inside the pitch circle.
            (_, Some(outside), Some(tooth)) => PitchDiameter::of_teeth(
                (outside.0 * PI / tooth.0 - 0.05).ceil().max(1.0) as u32,
                tooth,
            ),
            (_, Some(outside), None) => belt.pitch_diameter(outside),
            (_, None, Some(_)) => return Err(Gap::missing(Field::Teeth.of(id))),
            (_, None, None) if spec.teeth.is_some() && belt.has_teeth() => {
                return Err(Gap::missing(Field::Section));
            }
            (_, None, None) => return Err(Gap::missing(Field::Diameter.of(id))),
        };
        let outside = outside.unwrap_or_else(|| belt.outside_diameter(pitch));
        let offset =
            if is_converted { belt.friction().and_then(Friction::pitch_offset) } else { None };
        let pulley = Self::of_diameters(pitch, outside, field.of(id), belt);
        Ok(Self {
            teeth: spec.teeth.or(pulley.teeth),
            is_stated_outside: known_pitch.is_none(),
            offset: offset.map(|offset| &offset.source),
            ..pulley
        })
    }

    /// Where the pitch diameter came from.
    pub(super) fn step(&self, drive: &DriveSpec, belt: &Belt) -> Step {
        let by_size = Step {
            stage: Stage::Pulleys,
            name: match self.id {
                PulleyId::OfTwo(Role::Driver) => steps::driver_pitch_diameter(),
                PulleyId::OfTwo(Role::Driven) => steps::driven_pitch_diameter(),
                PulleyId::Listed(_) => steps::pitch_diameter_of(self.id),
            },
            equation: Message::text("dp"),
            legend: Message::NOTHING,
            figures: Message::NOTHING,
            result: self.pitch.into(),
            source: sources::size_of_pulley(),
        };
        if self.key.field == Field::Part
            && self.teeth.is_none()
            && let Some(part) = &drive.pulley(self.id).part
        {
            return Step {
                figures: match self.adjustable {
                    Some(_) => steps::at_likeliest_setting(excerpt(part)),
                    None => Message::text(excerpt(part)),
                },
                source: self.offset.map_or_else(sources::part_number, cited),
                ..by_size
            };
        }
        if let (Some(teeth), Some(tooth)) = (self.teeth, belt.tooth_pitch())
            && matches(PitchDiameter::of_teeth(teeth, tooth), self.pitch)
        {
            return Step {
                equation: Message::text("dp = Z·Pt / π"),
                legend: legends::pitch_from_teeth(),
                figures: figures!("{} × {} / π", teeth, tooth),
                source: sources::tooth_pitch(),
                ..by_size
            };
        }
        if self.is_stated_outside
            && let Some(table) = self.offset
        {
            let offset = self.pitch.0 - self.outside.0;
            return Step {
                equation: Message::text("dp = do + 2k"),
                legend: legends::pitch_from_outside(),
                figures: if offset < 0.0 {
                    figures!("{} − {}", self.outside, -offset)
                } else {
                    figures!("{} + {}", self.outside, offset)
                },
                source: cited(table),
                ..by_size
            };
        }
        by_size
    }

    /// This adjustable pulley, set to a pitch diameter.
    pub fn set_to(self, pitch: PitchDiameter) -> Self {
        Self { pitch, wrapped: pitch, adjustable: None, ..self }
    }

    /// Evenly spaced settings from one end of the range to the other, or just the pulley if it is fixed.
    pub fn settings(self, steps: u32) -> Vec<Self> {
        let Some(Adjustable { range: [least, most], .. }) = self.adjustable else {
            return vec![self];
        };
        let pitch = |step: u32| least + (most - least) * (f64::from(step) / f64::from(steps));
        (0..=steps).map(|step| self.set_to(pitch(step))).collect()
    }

    /// The diameter as the user measured it, for comparing an idler's with.
    pub fn as_stated(&self) -> Mm {
        Mm(if self.is_stated_outside { self.outside.0 } else { self.pitch.0 })
    }
}
