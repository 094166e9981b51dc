//! Number formats that carry meaning: the zeros of an id shown as 0102, the unit of a size shown as 4.2 in.

use crate::spec::Raw;
use crate::text::Text;
use crate::units::{Unit, split_numeral, trimmed};

pub enum NumberStyle {
    /// A prefix, and the digits to pad to.
    Zeros(Text, usize),
    Unit(Text),
}

impl NumberStyle {
    /// From an Excel format such as `0000`, `"P-"000` or `0.0" in"_)`.
    pub fn of_format(format: &str) -> Option<Self> {
        let (mut before, mut digits, mut after) = (Text::default(), String::new(), String::new());
        let positive = format.split(';').next()?.replace("General", "#").replace("G/標準", "#");
        let mut characters = positive.chars();
        while let Some(character) = characters.next() {
            let literal: String = match character {
                '"' => characters.by_ref().take_while(|c| *c != '"').collect(),
                '\\' => characters.next().into_iter().collect(),
                // Padding, a colour or a locale.
                '_' | '*' => characters.next().map(|_| String::new())?,
                '[' => characters.find(|c| *c == ']').map(|_| String::new())?,
                '0' | '#' | '.' | ',' | '?' | '/' => {
                    digits.push(character);
                    continue;
                }
                ' ' | '-' => character.into(),
                _ => return None,
            };
            if digits.is_empty() { before.push_str(&literal) } else { after += &literal }
        }
        let is_padded = digits.len() > 1 && digits.bytes().all(|byte| byte == b'0');
        Self::of_unit(&after)
            .filter(|_| !digits.is_empty())
            .or(is_padded.then_some(Self::Zeros(before, digits.len())))
    }

    /// From a number as it is displayed.
    pub fn of_shown(shown: &str) -> Option<Self> {
        if shown.len() > 1
            && shown.starts_with('0')
            && shown.bytes().all(|byte| byte.is_ascii_digit())
        {
            return Some(Self::Zeros(Text::default(), shown.len()));
        }
        Self::of_unit(split_numeral(shown)?.1)
    }

    fn of_unit(text: &str) -> Option<Self> {
        Unit::is_spelling(text).then(|| Self::Unit(text.trim().into()))
    }

    pub fn apply(&self, raw: &mut Raw) {
        let Raw::Number(number) = *raw else { return };
        match self {
            Self::Zeros(prefix, digits) if number >= 0.0 && number.fract() == 0.0 => {
                *raw = Raw::Text(format!("{prefix}{number:0digits$}").into())
            }
            Self::Zeros(..) => {}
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
