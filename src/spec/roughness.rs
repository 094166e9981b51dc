//! The finish of a groove, on either of the two scales in use.

use crate::text::fold;
use crate::units::{Numeral, split_numeral};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoughnessScale {
    /// Ra, or the old JIS `a`.
    Average,
    /// Rmax, the JIS `S`.
    Peak,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Roughness {
    pub micrometres: f64,
    pub scale: Option<RoughnessScale>,
}

impl Roughness {
    /// The roughness from `Ra 3.2`, `6.3S` or a bare number.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let text = fold(text).to_lowercase().replace("μm", "").replace("um", "");
        let number_at = text.find(|c: char| c.is_ascii_digit() || c == '.' || c == '-');
        let (prefix, rest) = text.split_at(number_at.unwrap_or(0));
        let (numeral, suffix) = split_numeral(rest)?;
        // No groove is a thousand micrometres rough, so `1.600` is a decimal.
        let micrometres = match numeral {
            Numeral::Plain(value) | Numeral::Decimal(value, _) => value,
            Numeral::Ambiguous { decimal, .. } => decimal,
        };
        let scale = match (prefix.trim(), suffix.trim()) {
            ("", "") => None,
            ("ra", "") | ("", "a" | "ra") => Some(RoughnessScale::Average),
            ("rmax" | "rz" | "ry", "") | ("", "s") => Some(RoughnessScale::Peak),
            _ => return None,
        };
        Some(Self { micrometres, scale })
    }
}
