//! A figure as JSON has it.

use serde::{Serialize, Serializer};

use crate::units::{Amount, significant};

const DIGITS: i32 = 9;

/// A whole number is written without a fraction.
pub struct Number(pub f64);

impl From<Amount> for Number {
    fn from(amount: Amount) -> Self {
        Self(amount.value)
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rounded = significant(self.0, DIGITS);
        if rounded.fract() == 0.0 && rounded.abs() < 1e15 {
            serializer.serialize_i64(rounded as i64)
        } else {
            serializer.serialize_f64(rounded)
        }
    }
}
