//! What is stated of a pulley, an idler, or a pulley in a list.

use super::choices::*;
use super::{Field, PulleyRole, Roughness};
use crate::text::Text;
use crate::units::Point;
use crate::units::*;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PulleySpec {
    pub pitch_diameter: Option<PitchDiameter>,
    pub outside_diameter: Option<OutsideDiameter>,
    pub diameter: Option<Mm>,
    pub teeth: Option<u32>,
    pub part: Option<Text>,
    pub speed: Option<Rpm>,
    pub poles: Option<u32>,
    pub frequency: Option<Hertz>,
    pub grooves: Option<u32>,
    pub groove_angle: Option<Degrees>,
    pub groove_width: Option<Mm>,
    pub groove_pitch: Option<Mm>,
    pub groove_depth: Option<Mm>,
    pub groove_roughness: Option<Roughness>,
    pub groove_wear: Option<Mm>,
    pub diameter_tolerance: Option<Mm>,
    pub bore: Option<Mm>,
    pub radial_runout: Option<Mm>,
    pub axial_runout: Option<Mm>,
    pub material: Option<Text>,
    /// What a motor of these `poles` and this `frequency` usually turns at. It is worked out, and no input.
    pub loaded_speed: Option<Rpm>,
}

impl PulleySpec {
    pub fn synchronous_speed(&self) -> Option<Rpm> {
        Some(self.frequency?.synchronous_speed(self.poles?.into()))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Idler {
    pub diameter: Option<Mm>,
    pub side: Option<Side>,
    pub span: Option<Span>,
    pub near: Option<Near>,
    pub surface: Option<Surface>,
    pub role: Option<IdlerRole>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ListedPulley {
    pub role: Option<PulleyRole>,
    pub x: Option<Mm>,
    pub y: Option<Mm>,
    pub power: Option<Kilowatts>,
    pub adjuster: Option<bool>,
    pub slot_from_x: Option<Mm>,
    pub slot_from_y: Option<Mm>,
    pub slot_to_x: Option<Mm>,
    pub slot_to_y: Option<Mm>,
    pub pivot_x: Option<Mm>,
    pub pivot_y: Option<Mm>,
    pub pivot_from_angle: Option<Degrees>,
    pub pivot_to_angle: Option<Degrees>,
    pub pulley: PulleySpec,
    /// Its `side` is for any role. Its `diameter` is not used, as `pulley` has the size.
    pub idler: Idler,
}

impl ListedPulley {
    pub const SLOT: [Field; 4] =
        [Field::SlotFromX, Field::SlotFromY, Field::SlotToX, Field::SlotToY];
    pub const PIVOT: [Field; 4] =
        [Field::PivotX, Field::PivotY, Field::PivotFromAngle, Field::PivotToAngle];

    pub fn side(&self) -> Side {
        self.idler.side.unwrap_or(Side::Inside)
    }

    pub fn is_idler(&self) -> bool {
        self.role == Some(PulleyRole::Idler)
    }

    /// Whether the belt is known to lie on its rim, and not in grooves or teeth.
    pub fn is_flat(&self) -> bool {
        match self.surface() {
            Some(surface) => surface != Surface::Grooved,
            None => self.side() == Side::Outside,
        }
    }

    /// A count of teeth or of grooves says more than the word does.
    pub fn surface(&self) -> Option<Surface> {
        if self.is_counted() { Some(Surface::Grooved) } else { self.idler.surface }
    }

    /// Whether its teeth or its grooves are stated.
    pub fn is_counted(&self) -> bool {
        self.pulley.teeth.is_some() || self.pulley.grooves.is_some()
    }

    pub fn position(&self) -> Option<Point> {
        Some(Point { x: self.x?, y: self.y? })
    }

    pub fn has_slot(&self) -> bool {
        [self.slot_from_x, self.slot_from_y, self.slot_to_x, self.slot_to_y] != [None; 4]
    }

    pub fn has_pivot(&self) -> bool {
        [self.pivot_x, self.pivot_y] != [None; 2]
            || [self.pivot_from_angle, self.pivot_to_angle] != [None; 2]
    }

    /// A slot or a pivot marks it as well as the word does.
    pub fn is_adjuster(&self) -> bool {
        self.adjuster == Some(true) || self.has_slot() || self.has_pivot()
    }
}
