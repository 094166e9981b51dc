//! The values that each numeric field can have at all, and those that it usually has.

use std::ops::RangeInclusive;

use super::Field::{self, *};

/// Far beyond any machine, yet small enough that no formula overflows.
const HUGE: f64 = 1e7;
const TINY: f64 = 1e-6;
/// Several times the power of the largest belt drives, and far below a date that has turned into a number.
const MOST_KILOWATTS: f64 = 10_000.0;

impl Field {
    /// The values that are possible, in the default unit.
    pub fn possible(self) -> RangeInclusive<f64> {
        match self {
            Temperature | MinTemperature | MaxTemperature => -273.15..=2000.0,
            Lift => -HUGE..=HUGE,
            _ if self.is_coordinate() => -HUGE..=HUGE,
            PivotFromAngle | PivotToAngle => -360.0..=360.0,
            Inward | Outward | Alignment | Angular | Offset | LengthSpread | RadialRunout
            | AxialRunout | DiameterTolerance | GrooveWear | LoadPerMeter | StopsPerDay => {
                0.0..=HUGE
            }
            HoursPerDay => TINY..=24.0,
            HoursPerYear => TINY..=24.0 * 366.0,
            DaysPerYear => TINY..=366.0,
            Power | AbsorbedPower | PulleyPower => TINY..=MOST_KILOWATTS,
            GearboxRatio => 1.0..=HUGE,
            GrooveAngle => TINY..=180.0,
            Count | Grooves | Poles => 1.0..=200.0,
            Teeth | BeltTeeth => 1.0..=HUGE,
            _ => TINY..=HUGE,
        }
    }

    /// Tells `1,450` the thousand from `1,450` the decimal, where only one of them is believable.
    pub fn usual(self) -> RangeInclusive<f64> {
        match self {
            PitchDiameter | OutsideDiameter | Diameter | IdlerDiameter | MaxPulley => 10.0..=5000.0,
            CenterDistance | MinCenter | MaxCenter | Length => 100.0..=99_999.0,
            Speed | SpeedChange | TopSpeed | GearboxSpeed => 100.0..=99_999.0,
            HoursPerYear => 100.0..=9999.0,
            BeltTeeth => 1000.0..=HUGE,
            _ if self.is_coordinate() => -99_999.0..=99_999.0,
            Power | AbsorbedPower | PulleyPower | RatedPower => 0.01..=999.0,
            Torque | InitialTension | AllowableTension | Lift | Gd2 | StopsPerDay => -HUGE..=HUGE,
            _ => -999.0..=999.0,
        }
    }
}
