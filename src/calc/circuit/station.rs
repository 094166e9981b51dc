//! One listed pulley: its size, its speed and its share of the load.

use crate::calc::record::Recorder;
use crate::calc::{Gap, Known, Pulley, Spread, Stated, power, speed};
use crate::spec::{DriveSpec, Field, ListedPulley, PulleyId, PulleyRole, Side, Surface};
use crate::units::{Kilowatts, Rpm, exceeds};
use crate::words::Reason;

#[derive(Clone, Debug)]
pub struct Station<'c> {
    pub id: PulleyId,
    /// The role, which only an invalid drive lacks.
    pub role: Option<PulleyRole>,
    pub side: Side,
    /// It is stated to be flat or crowned.
    is_smooth: bool,
    pub pulley: Known<Pulley<'c>>,
    pub speed: Known<Rpm>,
    /// The part of the drive's power that it gives or takes.
    pub share: Known<Spread<f64>>,
}

impl<'c> Station<'c> {
    pub(super) fn all(drive: &DriveSpec, pulleys: Vec<Known<Pulley<'c>>>) -> Vec<Self> {
        let ids: Vec<PulleyId> = drive.pulley_ids().collect();
        let pitch = |id: PulleyId| {
            let place = ids.iter().position(|other| *other == id).stated(Field::PulleyRole)?;
            Ok(pulleys[place]?.pitch)
        };
        let driver = drive.driver_id();
        let driver_speed = speed::of_driver(drive, |other| Ok(pitch(driver)? / pitch(other)?));
        let speed = |id: PulleyId| match driver_speed {
            speed if id == driver => speed,
            speed => Ok(speed::of_driven(speed?, pitch(driver)?, pitch(id)?, Recorder::OFF)),
        };
        let total = power::transmitted(drive, driver_speed, Recorder::OFF);
        let station =
            |((id, listed), pulley): ((PulleyId, &ListedPulley), &Known<Pulley<'c>>)| Self {
                id,
                role: listed.role,
                side: listed.side(),
                is_smooth: listed.idler.surface.is_some_and(|surface| surface != Surface::Grooved),
                pulley: *pulley,
                speed: speed(id),
                share: match listed.role {
                    Some(PulleyRole::Driver) => Ok(Spread::exact(1.0)),
                    Some(PulleyRole::Driven) => share_of_driven(drive, id, listed.power, total),
                    Some(PulleyRole::Idler) => Ok(Spread::exact(0.0)),
                    None => Err(Gap::missing(Field::PulleyRole.of(id))),
                },
            };
        drive.listed().zip(&pulleys).map(station).collect()
    }

    pub fn is_loaded(&self) -> bool {
        matches!(self.role, Some(PulleyRole::Driver | PulleyRole::Driven))
    }

    /// The share that it is rated for. No source rates a load that is carried on the belt's back, or on a plain rim.
    pub fn rated_share(&self) -> Known<Spread<f64>> {
        match self.side {
            Side::Inside if self.is_smooth => Err(Gap::Because(Reason::LoadIsOnAPlainPulley)),
            Side::Inside => self.share,
            Side::Outside => Err(Gap::Because(Reason::LoadIsOnTheBeltsBack)),
        }
    }
}

/// A pulley whose power is not stated takes what the others leave. Where several are so, any one may take it all.
fn share_of_driven(
    drive: &DriveSpec,
    id: PulleyId,
    stated: Option<Kilowatts>,
    total: Known<Kilowatts>,
) -> Known<Spread<f64>> {
    if let Some(stated) = stated {
        return Ok(Spread::exact(stated / total?));
    }
    let key = Field::PulleyPower.of(id);
    let taken = drive.power_of_driven();
    let left = match total {
        _ if taken.0 == 0.0 => 1.0,
        Ok(total) if exceeds(total, taken) => 1.0 - taken / total,
        Ok(_) => return Err(Gap::Missing(key)),
        Err(gap) => return Err(gap),
    };
    let is_shared = drive.driven_without_power().count() > 1;
    Ok(if is_shared {
        Spread { mild: 0.0, harsh: left, open: Some(key) }
    } else {
        Spread::exact(left)
    })
}
