//! The units that may follow a number or head a column.

use std::num::NonZeroU8;

use crate::text::{Text, fold};
use Dimension::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    Number,
    Length,
    Power,
    Rotation,
    Velocity,
    Force,
    Torque,
    Temperature,
    Frequency,
    Time,
    Hours,
    LinearMass,
    FineAngle,
    Angle,
    Flywheel,
}

impl Dimension {
    /// The unit of a bare number.
    pub fn default_unit(self) -> Option<Unit> {
        self.units().next()
    }

    pub fn units(self) -> impl Iterator<Item = Unit> {
        Unit::all().filter(move |unit| unit.dimension() == self)
    }

    /// The unit of this dimension that is spelt so, in any case and with any separators.
    pub fn unit(self, spelling: &str) -> Option<Unit> {
        let spelling = squash(spelling);
        self.units().find(|unit| unit.definition().spellings.contains(&spelling.as_str()))
    }
}

struct Definition {
    dimension: Dimension,
    symbol: &'static str,
    /// Default units in one of these.
    size: f64,
    /// Lower case, without separators.
    spellings: &'static [&'static str],
}

const fn unit(
    dimension: Dimension,
    symbol: &'static str,
    size: f64,
    spellings: &'static [&'static str],
) -> Definition {
    Definition { dimension, symbol, size, spellings }
}

const KGF: f64 = 9.806_65;
const POUND: f64 = 0.453_592_37;
const RPM: &[&str] =
    &["rpm", "r/min", "rev/min", "min1", "1/min", "/min", "r/m", "回転/分", "回転"];
const HOURS: &[&str] = &[
    "h",
    "hr",
    "hrs",
    "hour",
    "hours",
    "h/day",
    "hr/day",
    "hrs/day",
    "h/d",
    "時間",
    "時間/日",
    "h/日",
];
const DEGREE: &[&str] = &["°", "deg", "degree", "degrees", "度"];
const ARCMINUTE: &[&str] = &["'", "′", "’", "arcmin", "arcminutes", "min", "minutes", "分"];

/// Each dimension's default unit comes first.
#[rustfmt::skip]
const UNITS: &[Definition] = &[
    unit(Length, "mm", 1.0, &["mm", "m/m", "millimetres", "millimeters", "ミリ"]),
    unit(Length, "cm", 10.0, &["cm", "センチ"]),
    unit(Length, "m", 1000.0, &["m", "metres", "meters", "メートル"]),
    unit(Length, "in", 25.4, &["in", "inch", "inches", "\"", "”", "′′", "''", "インチ"]),
    unit(Length, "ft", 304.8, &["ft", "feet", "foot"]),
    unit(Length, "µm", 0.001, &["μm", "µm", "um"]),
    unit(Power, "kW", 1.0, &["kw", "kilowatt", "kilowatts", "キロワット"]),
    unit(Power, "W", 0.001, &["w", "watt", "watts", "ワット"]),
    unit(Power, "hp", 0.745_699_872, &["hp", "bhp", "horsepower"]),
    unit(Power, "PS", 0.7355, &["ps", "cv", "馬力"]),
    unit(Rotation, "rpm", 1.0, RPM),
    unit(Velocity, "m/s", 1.0, &["m/s"]),
    unit(Velocity, "ft/min", 0.005_08, &["ft/min", "fpm"]),
    unit(Force, "N", 1.0, &["n", "newton", "newtons"]),
    unit(Force, "kN", 1000.0, &["kn"]),
    unit(Force, "kgf", KGF, &["kgf", "kg"]),
    unit(Force, "lbf", KGF * POUND, &["lbf", "lb", "lbs"]),
    unit(Torque, "N·m", 1.0, &["nm"]),
    unit(Torque, "kgf·m", KGF, &["kgfm", "kgm"]),
    unit(Torque, "kgf·cm", KGF / 100.0, &["kgfcm", "kgcm"]),
    unit(Torque, "lbf·ft", KGF * POUND * 0.3048, &["lbfft", "lbft", "ftlb", "ftlbf", "ftlbs"]),
    unit(Torque, "lbf·in", KGF * POUND * 0.0254, &["lbfin", "lbin", "inlb", "inlbf", "inlbs"]),
    unit(Temperature, "°C", 1.0, &["°c", "c", "degc", "度"]),
    unit(Temperature, "°F", 5.0 / 9.0, &["°f", "f", "degf"]),
    unit(Frequency, "Hz", 1.0, &["hz", "ヘルツ"]),
    unit(Time, "s", 1.0, &["s", "sec", "second", "seconds", "秒"]),
    unit(Time, "ms", 0.001, &["ms"]),
    unit(Hours, "h", 1.0, HOURS),
    unit(LinearMass, "kg/m", 1.0, &["kg/m"]),
    unit(LinearMass, "g/m", 0.001, &["g/m"]),
    unit(LinearMass, "lb/ft", POUND / 0.3048, &["lb/ft", "lbs/ft"]),
    unit(FineAngle, "′", 1.0, ARCMINUTE),
    unit(FineAngle, "°", 60.0, DEGREE),
    unit(FineAngle, "mrad", 10.8 / std::f64::consts::PI, &["mrad"]),
    unit(Angle, "°", 1.0, DEGREE),
    unit(Angle, "′", 1.0 / 60.0, ARCMINUTE),
    // kg·m² is left out: it usually states the moment of inertia, a quarter of GD².
    unit(Flywheel, "kgf·m²", 1.0, &["kgfm2"]),
];

/// A unit's place in [`UNITS`], counted from 1 so that an optional one takes a single byte in each of a fleet's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit(NonZeroU8);

impl Unit {
    fn all() -> impl Iterator<Item = Unit> {
        (1..1 + UNITS.len() as u8).filter_map(NonZeroU8::new).map(Unit)
    }

    /// Every way to write a unit of any dimension.
    pub fn spellings() -> impl Iterator<Item = &'static str> {
        UNITS.iter().flat_map(|unit| unit.spellings).copied()
    }

    fn definition(self) -> &'static Definition {
        &UNITS[usize::from(self.0.get()) - 1]
    }

    pub fn dimension(self) -> Dimension {
        self.definition().dimension
    }

    pub fn symbol(self) -> &'static str {
        self.definition().symbol
    }

    fn zero(self) -> f64 {
        if self.symbol() == "°F" { 32.0 } else { 0.0 }
    }

    /// A number of this unit, in the default unit.
    pub fn to_default(self, value: f64) -> f64 {
        (value - self.zero()) * self.definition().size
    }

    /// A number of the default unit, in this unit.
    pub fn express(self, value: f64) -> f64 {
        value / self.definition().size + self.zero()
    }
}

/// The units that a site's bare numbers are in, where they are not the default ones.
#[derive(Clone, Debug, Default)]
pub struct DefaultUnits(pub Vec<Unit>);

impl DefaultUnits {
    pub fn of(&self, dimension: Dimension) -> Option<Unit> {
        self.0.iter().copied().find(|unit| unit.dimension() == dimension)
    }
}

fn squash(spelling: &str) -> Text {
    let is_separator = |c: &char| {
        c.is_whitespace() || matches!(c, '·' | '・' | '⋅' | '*' | '.' | '-' | '−' | '^' | '_')
    };
    fold(spelling).chars().filter(|c| !is_separator(c)).flat_map(char::to_lowercase).collect()
}
