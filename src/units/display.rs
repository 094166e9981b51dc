//! Quantities as text, in metric or US units.

use compact_str::format_compact;
use serde::Deserialize;

use super::{Amount, Dimension, Unit};
use crate::text::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum UnitSystem {
    /// Millimetres, kilowatts and newtons.
    #[default]
    Metric,
    /// Inches, horsepower and pounds.
    Us,
}

impl UnitSystem {
    pub fn unit(self, dimension: Dimension) -> Option<Unit> {
        let symbol = match (self, dimension) {
            (Self::Us, Dimension::Length) => "in",
            (Self::Us, Dimension::Power) => "hp",
            (Self::Us, Dimension::Velocity) => "ft/min",
            (Self::Us, Dimension::Force) => "lbf",
            (Self::Us, Dimension::Torque) => "lbf·ft",
            (Self::Us, Dimension::Temperature) => "°F",
            (Self::Us, Dimension::LinearMass) => "lb/ft",
            _ => return dimension.default_unit(),
        };
        dimension.units().find(|unit| unit.symbol() == symbol)
    }

    /// The bare number, in this system's unit.
    pub fn number(self, amount: impl Into<Amount>) -> f64 {
        let amount = amount.into();
        self.unit(amount.dimension).map_or(amount.value, |unit| unit.express(amount.value))
    }

    pub fn symbol(self, dimension: Dimension) -> &'static str {
        self.unit(dimension).map_or("", Unit::symbol)
    }

    pub fn show(self, amount: impl Into<Amount>) -> Text {
        self.show_to(amount.into(), 0)
    }

    /// Two amounts, with as many digits as it takes to tell them apart.
    pub fn show_apart(self, one: Amount, other: Amount) -> (Text, Text) {
        let pair =
            |extra_digits| (self.show_to(one, extra_digits), self.show_to(other, extra_digits));
        (0..5).map(pair).find(|(one, other)| one != other).unwrap_or_else(|| pair(0))
    }

    fn show_to(self, amount: Amount, extra_digits: i32) -> Text {
        // Lengths keep a tenth of a millimetre, or a hundredth of an inch.
        let digits = match (amount.dimension, self) {
            (Dimension::Length, Self::Us) => 4,
            (Dimension::Length, Self::Metric) => {
                3 + i32::from(amount.value >= 100.0) + i32::from(amount.value >= 1000.0)
            }
            _ => 3,
        };
        let mut text = trimmed(self.number(amount), digits + extra_digits);
        let symbol = self.symbol(amount.dimension);
        if !matches!(symbol, "" | "°" | "′") {
            text.push(' ');
        }
        text.push_str(symbol);
        text
    }
}

fn decimals(value: f64, digits: i32) -> i32 {
    if value == 0.0 { 0 } else { (digits - 1 - value.abs().log10().floor() as i32).clamp(0, 18) }
}

/// Rounds the fraction to leave so many significant digits. Whole digits are all kept.
pub fn significant(value: f64, digits: i32) -> f64 {
    let scale = 10f64.powi(decimals(value, digits));
    (value * scale).round() / scale
}

/// A number to so many significant digits, without trailing zeros.
pub fn trimmed(value: f64, digits: i32) -> Text {
    // Adding zero turns a negative zero into a plain one.
    let number = significant(value, digits) + 0.0;
    format_compact!("{number}")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::{Celsius, Kilowatts, Mm};

    #[test]
    fn shows_either_system() {
        assert_eq!(UnitSystem::Metric.show(Mm(547.778)), "547.8 mm");
        assert_eq!(UnitSystem::Us.show(Mm(254.0)), "10 in");
        assert_eq!(UnitSystem::Us.show(Kilowatts(7.457)), "10 hp");
        assert_eq!(UnitSystem::Us.show(Celsius(70.0)), "158 °F");
    }

    #[test]
    fn a_number_of_any_size_is_written_out() {
        let numbers = [0.0, -0.0, 2.0, -547.8, 0.000_123_4, 0.000_001_5, 123e12, 2e17];
        let written = [
            "0",
            "0",
            "2",
            "-547.8",
            "0.0001234",
            "0.0000015",
            "123000000000000",
            "200000000000000000",
        ];
        assert_eq!(numbers.map(|number| trimmed(number, 4)), written);
    }

    #[test]
    fn a_value_never_looks_equal_to_the_limit_that_it_misses() {
        let (actual, limit) = UnitSystem::Metric.show_apart(Mm(39.999).into(), Mm(40.0).into());
        assert_eq!((actual.as_str(), limit.as_str()), ("39.999 mm", "40 mm"));
    }
}
