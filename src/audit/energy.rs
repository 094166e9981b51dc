//! The fleet's estimates of energy, added up.

use rayon::prelude::*;

use super::{Audit, Audited, Review, Verdict};
use crate::calc::{CoggedTwin, Energy, Gap, KilowattHours, Known};
use crate::spec::Field;
use crate::words::Reason;

/// So many of the greatest savings are singled out.
const BEST: usize = 10;

pub struct FleetEnergy<'a> {
    /// The drives that have an estimate, the greatest saving first.
    pub estimates: Vec<(&'a Audited, Energy<'a>)>,
    /// The other drives, each with the reason.
    pub without: Vec<(&'a Audited, Gap)>,
}

impl<'a> Review<'a> {
    pub fn energy(&self) -> Known<Energy<'a>> {
        if self.verdict() == Verdict::Invalid {
            return Err(Gap::Because(Reason::DriveNotUnderstood));
        }
        self.case.energy()
    }
}

impl Audit {
    /// The fleet's losses, if some drive says how long it runs in a year. That is how a site asks for them.
    pub fn energy(&self) -> Option<FleetEnergy<'_>> {
        let mut records = self.drives.iter().map(|drive| &drive.record);
        records.find_map(|record| {
            record.entry(Field::DaysPerYear).or(record.entry(Field::HoursPerYear))
        })?;
        let each: Vec<_> =
            self.drives.par_iter().map(|drive| self.review_unworded(drive).energy()).collect();
        let mut fleet = FleetEnergy { estimates: Vec::new(), without: Vec::new() };
        for (drive, energy) in self.drives.iter().zip(each) {
            match energy {
                Ok(energy) => fleet.estimates.push((drive, energy)),
                Err(gap) => fleet.without.push((drive, gap)),
            }
        }
        let saving = |energy: &Energy| energy.cogged_saving().unwrap_or_default().0;
        fleet.estimates.sort_by(|(_, one), (_, other)| saving(other).total_cmp(&saving(one)));
        Some(fleet)
    }
}

impl<'a> FleetEnergy<'a> {
    fn each(&self) -> impl Iterator<Item = &Energy<'a>> {
        self.estimates.iter().map(|(_, energy)| energy)
    }

    pub fn loss(&self) -> KilowattHours {
        self.each().map(|energy| energy.loss).sum()
    }

    pub fn cogged_saving(&self) -> KilowattHours {
        self.each().filter_map(Energy::cogged_saving).sum()
    }

    /// How many of the estimates go by a motor's rating.
    pub fn upper_bounds(&self) -> usize {
        self.each().filter(|energy| energy.is_upper_bound).count()
    }

    pub fn best(&self) -> impl Iterator<Item = &(&'a Audited, Energy<'a>)> {
        let saves = |(_, energy): &&(_, Energy)| matches!(energy.twin, CoggedTwin::Saves { .. });
        self.estimates.iter().take(BEST).filter(saves)
    }
}
