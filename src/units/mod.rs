//! Quantities, the units that users write them in, and how they are shown.

mod display;
mod number;
mod point;
mod quantity;
mod unit;

pub use display::{UnitSystem, significant, trimmed};
pub use number::{DecimalMark, Numeral, decimal, plain_number, split_numeral};
pub use point::Point;
pub use quantity::*;
pub use unit::{DefaultUnits, Dimension, Unit};

/// Relative slack in comparisons, so that a value at its limit still passes after a unit conversion.
const SLACK: f64 = 5e-6;

/// Whether `value` is really greater than `limit`.
pub fn exceeds<Q: Quantity>(value: Q, limit: Q) -> bool {
    value.get() - limit.get() > SLACK * value.get().abs().min(limit.get().abs())
}

/// Whether `value` is really less than `limit`.
pub fn falls_short<Q: Quantity>(value: Q, limit: Q) -> bool {
    exceeds(limit, value)
}

/// Whether two values differ by no more than a unit conversion explains.
pub fn matches<Q: Quantity>(one: Q, other: Q) -> bool {
    !exceeds(one, other) && !exceeds(other, one)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_converted_limit_is_not_exceeded() {
        assert!(!falls_short(Mm(1.5748 * 25.4), Mm(40.0)));
        assert!(falls_short(Mm(39.999), Mm(40.0)));
        assert!(exceeds(f64::INFINITY, 7.0));
        assert!(exceeds(0.001, 0.0));
        assert!(falls_short(Celsius(-30.01), Celsius(-30.0)));
    }
}
