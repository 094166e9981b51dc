//! The line or the arc that an adjuster's shaft can move along.

use crate::calc::geometry::Segment;
use crate::calc::{Gap, Known, Stated};
use crate::spec::{DriveSpec, Field, FieldFault, ListedPulley, PulleyId};
use crate::units::{Degrees, Mm, Point, Quantity};
use crate::words::Fault;
use crate::words::spec::listed as say;

/// An arm whose stops are not stated is tried this far to each side.
const FREE_SWING: Degrees = Degrees(45.0);
/// A stated position may lie this far beside its track for rounding, or by this share of the track's length.
const ROUNDING: Mm = Mm(2.0);
const ROUNDING_SHARE: f64 = 0.02;

#[derive(Clone, Copy, Debug)]
pub enum Track {
    Slot(Segment),
    Arm { pivot: Point, radius: Mm, from: Degrees, swing: Degrees },
}

impl Track {
    pub(super) fn of(drive: &DriveSpec, id: PulleyId, pulley: &ListedPulley) -> Known<Self> {
        drive.usable(&ListedPulley::SLOT.map(|field| field.of(id)))?;
        drive.usable(&ListedPulley::PIVOT.map(|field| field.of(id)))?;
        let point = |x: Option<Mm>, y: Option<Mm>, [of_x, of_y]: [Field; 2]| {
            Ok(Point { x: x.stated(of_x.of(id))?, y: y.stated(of_y.of(id))? })
        };
        if !pulley.has_pivot() {
            return Ok(Self::Slot(Segment {
                from: point(
                    pulley.slot_from_x,
                    pulley.slot_from_y,
                    [Field::SlotFromX, Field::SlotFromY],
                )?,
                to: point(pulley.slot_to_x, pulley.slot_to_y, [Field::SlotToX, Field::SlotToY])?,
            }));
        }
        let pivot = point(pulley.pivot_x, pulley.pivot_y, [Field::PivotX, Field::PivotY])?;
        let shaft = point(pulley.x, pulley.y, [Field::X, Field::Y])?;
        let (from, swing) = match (pulley.pivot_from_angle, pulley.pivot_to_angle) {
            (Some(from), Some(to)) => (from, shorter_way(to - from)),
            _ => (pivot.direction_to(shaft) - FREE_SWING, FREE_SWING * 2.0),
        };
        Ok(Self::Arm { pivot, radius: pivot.distance_to(shaft), from, swing })
    }

    /// What leaves the ends of a pulley's travel unknown, though its track is known.
    pub(super) fn lacking_stop(id: PulleyId, pulley: &ListedPulley) -> Option<Gap> {
        let from = pulley.pivot_from_angle.stated(Field::PivotFromAngle.of(id));
        let to = pulley.pivot_to_angle.stated(Field::PivotToAngle.of(id));
        from.and(to).err().filter(|_| pulley.has_pivot())
    }

    /// The shaft's place at this share of its travel.
    pub fn at(self, share: f64) -> Point {
        match self {
            Self::Slot(slot) => slot.at(share),
            Self::Arm { pivot, radius, from, swing } => pivot.moved(radius, from + swing * share),
        }
    }

    pub(super) fn share_nearest(self, point: Point) -> f64 {
        match self {
            Self::Slot(slot) => slot.share_nearest(point),
            Self::Arm { swing: Degrees(0.0), .. } => 0.0,
            Self::Arm { pivot, from, swing, .. } => {
                let from_middle = shorter_way(pivot.direction_to(point) - from - swing * 0.5);
                (0.5 + from_middle / swing).clamp(0.0, 1.0)
            }
        }
    }

    pub fn pivot(self) -> Option<Point> {
        match self {
            Self::Slot(_) => None,
            Self::Arm { pivot, .. } => Some(pivot),
        }
    }

    /// The field that places its start or its end.
    pub fn field_of_end(self, is_start: bool) -> Field {
        match (self, is_start) {
            (Self::Slot(_), true) => Field::SlotFromX,
            (Self::Slot(_), false) => Field::SlotToX,
            (Self::Arm { .. }, true) => Field::PivotFromAngle,
            (Self::Arm { .. }, false) => Field::PivotToAngle,
        }
    }

    pub fn length(self) -> Mm {
        match self {
            Self::Slot(slot) => slot.from.distance_to(slot.to),
            Self::Arm { radius, swing, .. } => radius * swing.0.abs().to_radians(),
        }
    }
}

/// The same turn, as one of at most half a circle in either sense.
fn shorter_way(turn: Degrees) -> Degrees {
    Degrees((turn.0 + 180.0).rem_euclid(360.0) - 180.0)
}

/// A shaft that is not on its own track shows that one of the two was misread from the drawing.
pub fn adjuster_off_its_track(drive: &DriveSpec) -> Option<FieldFault> {
    let (id, pulley) = drive.listed().find(|(_, pulley)| pulley.is_adjuster())?;
    let (track, shaft) = (Track::of(drive, id, pulley).ok()?, pulley.position()?);
    let miss = track.at(track.share_nearest(shaft)).distance_to(shaft);
    if miss <= ROUNDING.larger(track.length() * ROUNDING_SHARE) {
        return None;
    }
    let (field, help) = match track {
        Track::Slot(_) => (Field::SlotFromX, say::give_the_slots_ends()),
        Track::Arm { pivot, .. } => {
            (Field::PivotFromAngle, say::give_the_arms_angles(pivot.direction_to(shaft)))
        }
    };
    Some(FieldFault::of(field.of(id), Fault::new(say::off_its_track(id, miss), help)))
}
