//! What a drive says of its prime mover and its hours, in whichever way it says it.

use super::{DriveSpec, PrimeMover, Starting};
use crate::units::{Hours, Quantity, exceeds};

pub(super) const WHOLE_DAY: Hours = Hours(24.0);
pub(super) const DAYS_IN_A_YEAR: f64 = 365.0;
/// Hours a year are often rounded up, as 16 × 365 is to 6000.
pub(super) const ROUNDING: f64 = 0.05;

impl Starting {
    /// Banflex table 1 counts an engine as of high torque, and a peak under 200 % as normal. A starter holds the peak
    /// under that, but a motor that starts direct on line may lie on either side.
    pub fn torque_class(self) -> Option<PrimeMover> {
        match self {
            Self::StarDelta | Self::SoftStarter | Self::Inverter => Some(PrimeMover::NormalTorque),
            Self::Engine => Some(PrimeMover::HighTorque),
            Self::DirectOnLine => None,
        }
    }
}

impl DriveSpec {
    /// The motor's class of torque as it is stated, else by how the motor is started.
    pub fn torque_class(&self) -> Option<PrimeMover> {
        self.prime_mover.or_else(|| self.starting?.torque_class())
    }

    /// The hours of a year, spread over the days that the drive runs, else over every day.
    fn least_daily_hours(&self) -> Option<Hours> {
        let days = self.days_per_year.unwrap_or(DAYS_IN_A_YEAR);
        Some((self.hours_per_year? * days.recip()).smaller(WHOLE_DAY))
    }

    /// Whether so many hours a day could add up to the hours of its year.
    fn could_run_daily(&self, hours: Hours) -> bool {
        self.least_daily_hours().is_none_or(|least| !exceeds(least, hours * (1.0 + ROUNDING)))
    }

    /// The drive's hours a day, if they are known. A default that the drive's year rules out does not count.
    pub fn daily_hours(&self) -> Option<Hours> {
        let stated = self.hours_per_day.filter(|hours| self.could_run_daily(*hours));
        stated.or(self.days_per_year.and(self.least_daily_hours()))
    }

    /// The fewest and the most hours that it could run a day. Nothing if it says nothing of its hours.
    pub fn daily_hours_between(&self) -> Option<[Hours; 2]> {
        match self.daily_hours() {
            Some(hours) => Some([hours; 2]),
            None => Some([self.least_daily_hours()?, WHOLE_DAY]),
        }
    }
}
