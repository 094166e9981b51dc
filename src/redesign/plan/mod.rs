//! The main sizes of an option, before it is written out as a drive and judged.

pub mod specify;

use crate::belt::{Belt, PartNumberForm};
use crate::calc::{Case, Known, Pulley, diameter};
use crate::catalog::DiameterKind;
use crate::spec::PulleyId;
use crate::units::*;

/// The size of a pulley.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub pitch: PitchDiameter,
    pub outside: OutsideDiameter,
    pub teeth: Option<u32>,
}

impl From<Pulley<'_>> for Size {
    fn from(pulley: Pulley) -> Self {
        Self { pitch: pulley.pitch, outside: pulley.outside, teeth: pulley.teeth }
    }
}

impl Size {
    /// The grooved pulley that this belt's family names by this diameter.
    pub fn named(diameter: Mm, belt: &Belt) -> Self {
        match belt.plain_diameter() {
            DiameterKind::Pitch => Self::of_pitch(PitchDiameter(diameter.0), belt),
            DiameterKind::Outside => Self::of_outside(OutsideDiameter(diameter.0), belt),
        }
    }

    pub fn of_pitch(pitch: PitchDiameter, belt: &Belt) -> Self {
        Self { pitch, outside: belt.outside_diameter(pitch), teeth: None }
    }

    pub fn of_outside(outside: OutsideDiameter, belt: &Belt) -> Self {
        Self { pitch: belt.pitch_diameter(outside), outside, teeth: None }
    }

    /// The manual gives no toothed pulley's rim, so the pitch circle stands for it.
    pub fn of_teeth(teeth: u32, tooth: Mm) -> Self {
        let pitch = PitchDiameter::of_teeth(teeth, tooth);
        Self { pitch, outside: OutsideDiameter(pitch.0), teeth: Some(teeth) }
    }

    /// The diameter that this belt's family names the pulley by.
    pub fn name(self, belt: &Belt) -> Mm {
        diameter::named(belt, self.pitch, self.outside)
    }

    /// The smaller of a driver and a driven pulley, and its speed if the driver's is known.
    pub fn small([driver, driven]: [Self; 2], driver_speed: Known<Rpm>) -> (Self, Known<Rpm>) {
        let small = if driver.pitch <= driven.pitch { driver } else { driven };
        (small, driver_speed.map(|speed| speed * (driver.pitch / small.pitch)))
    }
}

/// What becomes of one pulley of a classical or narrow drive.
#[derive(Clone, Copy, Debug)]
pub enum Fitting<'c> {
    Kept,
    /// `part` is None for a pulley that has to be made.
    New {
        size: Size,
        grooves: u32,
        part: Option<PartNumberForm<'c>>,
    },
    /// One like the present with more grooves. Its size may be adjustable, or not known.
    Regrooved {
        grooves: u32,
        part: Option<PartNumberForm<'c>>,
    },
}

#[derive(Clone)]
pub enum Pulleys<'c> {
    AsTheyAre,
    /// Driver and driven. Their grooves follow from the belt.
    Sized {
        sizes: [Size; 2],
        are_new: bool,
    },
    /// Driver and driven, chosen from what can be bought.
    Fitted([Fitting<'c>; 2]),
    /// Those of a list that have grooves. Each keeps its size.
    Listed(Vec<(PulleyId, Fitting<'c>)>),
}

#[derive(Clone)]
pub struct Plan<'c> {
    pub belt: Belt<'c>,
    pub pulleys: Pulleys<'c>,
    /// If there is none, the shafts stay where they are.
    pub center: Option<Mm>,
    /// The user's own rating, if it holds for this plan.
    pub rated_power: Option<Kilowatts>,
}

impl<'c> Plan<'c> {
    pub fn unchanged(case: &Case<'c>) -> Self {
        Self {
            belt: case.belt.clone(),
            pulleys: Pulleys::AsTheyAre,
            center: None,
            rated_power: case.drive.belt.rated_power,
        }
    }

    pub fn on_kept_pulleys(case: &Case<'c>, belt: Belt<'c>, center: Option<Mm>) -> Self {
        Self { belt, pulleys: Pulleys::Fitted([Fitting::Kept; 2]), center, ..Self::unchanged(case) }
    }
}
