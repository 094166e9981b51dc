//! Number formats that carry meaning: the zeros of an id shown as 0102, the unit of a size shown as 4.2 in.

use crate::spec::Raw;
use crate::text::Text;
use crate::units::{Unit, split_numeral, trimmed};

pub enum NumberStyle {
    /// Digits to pad to.
    Zeros(usize),
    Unit(Text),
}

impl NumberStyle {
    /// From an Excel format such as `0000` or `0.0" in"`.
    pub fn of_format(format: &str) -> Option<Self> {
        let positive = format.split(';').next()?.replace("General", "0").replace("G/標準", "0");
        let suffix = positive.trim_start_matches(['0', '#', '.', ',', '?', '/', ' ']);
        if suffix.is_empty() {
            return (positive.len() > 1 && positive.bytes().all(|byte| byte == b'0'))
                .then_some(Self::Zeros(positive.len()));
        }
        let literal = suffix.replace("\\\"", "”").replace(['"', '\\'], "");
        Self::of_unit(&literal)
            .filter(|_| suffix.len() < positive.len() && suffix.starts_with(['"', '\\']))
    }

    /// From a number as it is displayed.
    pub fn of_shown(shown: &str) -> Option<Self> {
        if shown.len() > 1
            && shown.starts_with('0')
            && shown.bytes().all(|byte| byte.is_ascii_digit())
        {
            return Some(Self::Zeros(shown.len()));
        }
        Self::of_unit(split_numeral(shown)?.1)
    }

    fn of_unit(text: &str) -> Option<Self> {
        Unit::is_spelling(text).then(|| Self::Unit(text.trim().into()))
    }

    pub fn apply(&self, raw: &mut Raw) {
        let Raw::Number(number) = *raw else { return };
        match self {
            Self::Zeros(digits) if number >= 0.0 && number.fract() == 0.0 => {
                *raw = Raw::Text(format!("{number:0digits$}").into())
            }
            Self::Zeros(_) => {}
            Self::Unit(unit) => {
                let digits = trimmed(number, 12);
                // A fourth decimal keeps 1.125 from being taken for a grouped thousand.
                let padding =
                    if digits.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) {
                        "0"
                    } else {
                        ""
                    };
                *raw = Raw::Text(format!("{digits}{padding} {unit}").into());
            }
        }
    }
}
