//! One type for each kind of quantity, held in the default unit.

use std::ops::{Add, Div, Mul, Sub};

use serde::Deserialize;

use super::Dimension;

pub trait Quantity: Copy + PartialOrd {
    const DIMENSION: Dimension;

    fn new(value: f64) -> Self;
    fn get(self) -> f64;

    fn larger(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    fn smaller(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    /// The nearest multiple of `step`.
    fn rounded(self, step: f64) -> Self {
        Self::new((self.get() / step).round() / step.recip())
    }

    /// The next multiple of `step`, unless this is one already.
    fn rounded_up(self, step: f64) -> Self {
        Self::new((self.get() / step - 1e-9).ceil() / step.recip())
    }
}

/// A quantity whose kind is known only at run time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    pub value: f64,
    pub dimension: Dimension,
}

impl<Q: Quantity> From<Q> for Amount {
    fn from(quantity: Q) -> Self {
        Self { value: quantity.get(), dimension: Q::DIMENSION }
    }
}

impl From<u32> for Amount {
    fn from(count: u32) -> Self {
        f64::from(count).into()
    }
}

/// Ratios and factors.
impl Quantity for f64 {
    const DIMENSION: Dimension = Dimension::Number;

    fn new(value: f64) -> Self {
        value
    }

    fn get(self) -> f64 {
        self
    }
}

macro_rules! quantities {
    ($($(#[$doc:meta])* $name:ident: $dimension:ident),* $(,)?) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Deserialize)]
        #[serde(transparent)]
        pub struct $name(pub f64);

        impl Quantity for $name {
            const DIMENSION: Dimension = Dimension::$dimension;
            fn new(value: f64) -> Self { Self(value) }
            fn get(self) -> f64 { self.0 }
        }

        impl Add for $name {
            type Output = Self;
            fn add(self, other: Self) -> Self { Self(self.0 + other.0) }
        }

        impl Sub for $name {
            type Output = Self;
            fn sub(self, other: Self) -> Self { Self(self.0 - other.0) }
        }

        impl Mul<f64> for $name {
            type Output = Self;
            fn mul(self, factor: f64) -> Self { Self(self.0 * factor) }
        }

        impl Div for $name {
            type Output = f64;
            fn div(self, other: Self) -> f64 { self.0 / other.0 }
        }
    )*};
}

quantities! {
    Mm: Length,
    /// Millimetres across a pulley's pitch circle.
    PitchDiameter: Length,
    /// Millimetres across a pulley's rim.
    OutsideDiameter: Length,
    Kilowatts: Power,
    Rpm: Rotation,
    MetresPerSecond: Velocity,
    Newtons: Force,
    NewtonMetres: Torque,
    Celsius: Temperature,
    Hertz: Frequency,
    Seconds: Time,
    Hours: Hours,
    KgPerMetre: LinearMass,
    Arcminutes: FineAngle,
    Degrees: Angle,
    /// GD², in kgf·m².
    FlywheelEffect: Flywheel,
}

impl NewtonMetres {
    /// Pt = Tr · n / 9550 (Banflex, formula 2).
    pub fn power_at(self, speed: Rpm) -> Kilowatts {
        Kilowatts(self.0 * speed.0 / 9550.0)
    }
}

impl Mm {
    pub const TENTH_OF_AN_INCH: Self = Self(2.54);
}

impl Kilowatts {
    /// What a belt pulls to carry this power.
    pub fn pull_at(self, speed: MetresPerSecond) -> Newtons {
        Newtons(1000.0 * self.0 / speed.0)
    }
}

impl OutsideDiameter {
    pub fn rim_speed(self, speed: Rpm) -> MetresPerSecond {
        PitchDiameter(self.0).belt_speed(speed)
    }
}

impl PitchDiameter {
    /// v = dp · n / 19100 (Banflex, formula 4).
    pub fn belt_speed(self, speed: Rpm) -> MetresPerSecond {
        MetresPerSecond(self.0 * speed.0 / 19_100.0)
    }

    pub fn of_teeth(teeth: u32, pitch: Mm) -> Self {
        Self(f64::from(teeth) * pitch.0 / std::f64::consts::PI)
    }
}

impl Hertz {
    pub const MAINS: [Self; 2] = [Self(50.0), Self(60.0)];

    /// The speed at which the field of a motor with so many poles turns.
    pub fn synchronous_speed(self, poles: f64) -> Rpm {
        Rpm(120.0 * self.0 / poles)
    }
}
