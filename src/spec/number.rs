//! Reads a number with its unit, refusing any that could be read in two ways.

use super::{Field, FieldKind, Raw, ValueContext};
use crate::text::fold;
use crate::units::*;
use crate::words::spec::faults;
use crate::words::{Fault, Message};

const ROUGHLY_BEFORE: [&str; 12] = [
    "約",
    "およそ",
    "approximately",
    "approx.",
    "approx",
    "about",
    "abt.",
    "circa",
    "ca.",
    "c.",
    "~",
    "≈",
];
const ROUGHLY_AFTER: [&str; 5] = ["程度", "前後", "位", "approx.", "approx"];
const DAYS: [&str; 7] = ["days/year", "days/yr", "days", "d/y", "d", "日/年", "日"];
const A_YEAR: [&str; 8] = ["/year", "/yr", "/y", "/a", "per year", "a year", "p.a.", "/年"];
/// The fractions in which small motors are rated, besides those of an inch rule.
const HORSEPOWER_DIVISORS: [u32; 9] = [5, 6, 10, 12, 15, 20, 25, 30, 40];

/// A number with or without a unit, in the default unit of `dimension`.
pub fn read_number(raw: &Raw, dimension: Dimension, reading: &ValueContext) -> Result<f64, Fault> {
    if let Raw::Number(number) = raw {
        return Ok(convert(reading.unit, *number));
    }
    if let Some(number) = raw.text().and_then(plain_number) {
        return Ok(convert(reading.unit, number));
    }
    let text = fold(raw.text().unwrap_or_default());
    let written = WrittenNumber { raw, dimension, reading };
    let text = written.without_marks(&text);
    written
        .one_number(text)
        .or_else(|refusal| written.in_two_parts(text).ok_or_else(|| written.fault(refusal)))
}

fn convert(unit: Option<Unit>, value: f64) -> f64 {
    unit.map_or(value, |unit| unit.to_default(value))
}

/// Why a value is not read as one number.
#[derive(Clone, Copy)]
enum NumberError {
    NoNumber,
    SeveralNumbers,
    WrongUnit,
    /// `1,450` has both these readings.
    Ambiguous {
        decimal: f64,
        grouped: f64,
    },
}

/// A value that is more than plain digits.
struct WrittenNumber<'a> {
    raw: &'a Raw,
    dimension: Dimension,
    reading: &'a ValueContext,
}

impl WrittenNumber<'_> {
    fn is_count(&self) -> bool {
        self.reading.key.field.kind() == FieldKind::Count
    }

    fn fault(&self, refusal: NumberError) -> Fault {
        let key = self.reading.key;
        let value = self.raw.excerpt();
        let message = match refusal {
            NumberError::NoNumber => faults::not_a_number(key, value),
            NumberError::SeveralNumbers => faults::not_one_number(key, value),
            NumberError::WrongUnit => faults::wrong_unit(key, value),
            NumberError::Ambiguous { decimal, grouped } => {
                let grouped = grouped.to_string();
                // With a fourth decimal place, it can no longer be taken for thousands.
                let help = faults::write_either(&grouped, format!("{decimal:.4}"));
                return Fault::new(
                    faults::ambiguous(key, value, decimal.to_string(), grouped),
                    help,
                );
            }
        };
        let units = Message::any(self.dimension.units().map(|unit| Message::text(unit.symbol())));
        let help = if units.is_empty() {
            faults::write_plain_number()
        } else {
            faults::write_number(units)
        };
        Fault::new(message, help)
    }

    /// The text without what leaves the number as it is: "about", a diameter's `φ`, a count's `×`.
    fn without_marks<'t>(&self, text: &'t str) -> &'t str {
        let mut text = text.trim();
        let starts_with = |word: &&str| {
            text.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        if let Some(word) = ROUGHLY_BEFORE.into_iter().find(starts_with) {
            text = &text[word.len()..];
        }
        text = ROUGHLY_AFTER.iter().find_map(|word| text.strip_suffix(word)).unwrap_or(text).trim();
        match self.dimension {
            _ if self.reading.key.field == Field::DiameterTolerance => {
                text.trim_start_matches("+/-").trim_start_matches(['±', '-', ' '])
            }
            _ if self.reading.key.field == Field::DaysPerYear => {
                DAYS.iter().find_map(|word| text.strip_suffix(word)).unwrap_or(text).trim()
            }
            _ if self.reading.key.field == Field::HoursPerYear => {
                A_YEAR.iter().find_map(|word| text.strip_suffix(word)).unwrap_or(text).trim()
            }
            _ if self.reading.key.field == Field::GearboxRatio => reduction(text),
            Dimension::Length => text.trim_matches(|c| "φΦøØ⌀∅ ".contains(c)),
            _ if self.is_count() => text.trim_start_matches(['x', '×']),
            _ => text,
        }
    }

    /// The number, and the unit that follows it or, as in `HP 7.5`, comes before it.
    fn split<'t>(&self, text: &'t str) -> Option<(Numeral, &'t str)> {
        let (numeral, unit) = self
            .motor_fraction(text)
            .or_else(|| split_numeral(text))
            .or_else(|| self.unit_first(text))?;
        let unbracketed =
            unit.strip_prefix(['(', '[']).and_then(|unit| unit.strip_suffix([')', ']']));
        Some((numeral, unbracketed.unwrap_or(unit)))
    }

    fn unit_first<'t>(&self, text: &'t str) -> Option<(Numeral, &'t str)> {
        let (unit, digits) = text.split_at(text.find(|c: char| c.is_ascii_digit() || c == '-')?);
        let (numeral, rest) = split_numeral(digits)?;
        (rest.is_empty() && self.dimension.unit(unit).is_some()).then_some((numeral, unit))
    }

    /// `1/6`, which is a number only as a horsepower.
    fn motor_fraction<'t>(&self, text: &'t str) -> Option<(Numeral, &'t str)> {
        let below = text.strip_prefix("1/").or_else(|| text.strip_prefix("1⁄"))?;
        let (digits, rest) = below.split_at(below.bytes().take_while(u8::is_ascii_digit).count());
        let divisor =
            digits.parse().ok().filter(|divisor| HORSEPOWER_DIVISORS.contains(divisor))?;
        let unit = if rest.is_empty() { self.reading.unit } else { self.dimension.unit(rest) };
        is_horsepower(unit?).then_some((Numeral::Plain(1.0 / f64::from(divisor)), rest))
    }

    fn one_number(&self, text: &str) -> Result<f64, NumberError> {
        let (numeral, rest) = self.split(text).ok_or(NumberError::NoNumber)?;
        let unit = match rest {
            "" => self.reading.unit,
            "%" if self.dimension == Dimension::Number && !self.is_count() => {
                return Ok(self.value(numeral, None)? / 100.0);
            }
            // `16 h/day` and `24/7` are no hours of a year.
            _ if self.reading.key.field == Field::HoursPerYear && rest.contains('/') => {
                return Err(NumberError::WrongUnit);
            }
            // `24/7` is the hours of a day and the days of a week.
            "/7" | "/5" | "/6" | "/365" | "x7" if self.dimension == Dimension::Hours => None,
            _ if is_counting_word(rest) && self.is_count() => None,
            _ => match self.dimension.unit(rest) {
                Some(unit) => Some(unit),
                None if rest.contains(char::is_numeric) => return Err(NumberError::SeveralNumbers),
                None => return Err(NumberError::WrongUnit),
            },
        };
        let is_fraction = text.contains(['/', '⁄']) && !rest.contains('/');
        if self.dimension == Dimension::Power && is_fraction {
            // Only horsepower comes in fractions. `4/8 kW` is a motor with two speeds.
            let is_one_power = unit.is_some_and(is_horsepower) && !is_two_powers(text);
            if !is_one_power {
                return Err(NumberError::SeveralNumbers);
            }
        }
        self.value(numeral, unit)
    }

    fn value(&self, numeral: Numeral, unit: Option<Unit>) -> Result<f64, NumberError> {
        match numeral {
            Numeral::Plain(value) | Numeral::Decimal(value, _) => Ok(convert(unit, value)),
            Numeral::Ambiguous { decimal, grouped, mark } => {
                believable(convert(unit, decimal), convert(unit, grouped), mark, self.reading)
                    .ok_or(NumberError::Ambiguous { decimal, grouped })
            }
        }
    }

    /// A number with a unit of its own.
    fn measure(&self, text: &str) -> Option<(f64, Unit)> {
        let text = text.trim_matches([' ', '/', '(', ')', ',', '=', '-']);
        let (numeral, spelling) = self.split(text)?;
        let is_feet = self.dimension == Dimension::Length && ["'", "′", "’"].contains(&spelling);
        let unit = self.dimension.unit(if is_feet { "ft" } else { spelling })?;
        Some((self.value(numeral, Some(unit)).ok()?, unit))
    }

    /// A sum, as in `1' 6"` and `0°20'`, or one figure in two units, as in `5 HP / 3.7 kW`.
    fn in_two_parts(&self, text: &str) -> Option<f64> {
        const LONGEST: usize = 40;
        if text.len() > LONGEST || text.starts_with(['-', '−']) {
            return None;
        }
        let mut starts = text.char_indices().filter(|(_, c)| c.is_ascii_digit()).map(|(at, _)| at);
        let split_at = |at: usize| Some((self.measure(&text[..at])?, self.measure(&text[at..])?));
        let ((first, first_unit), (second, second_unit)) = starts.find_map(split_at)?;
        match (first_unit.symbol(), second_unit.symbol()) {
            ("ft", "in") | ("°", "′") => {
                (second < first_unit.to_default(1.0)).then_some(first + second)
            }
            _ if first_unit == second_unit || !are_one_figure(first, second, self.dimension) => {
                None
            }
            _ if Some(second_unit) == self.dimension.default_unit() => Some(second),
            _ => Some(first),
        }
    }
}

/// The 30 of `i=30`, `30:1`, `1:30` or `1/30`. Makers write a reduction either way round.
fn reduction(text: &str) -> &str {
    let text =
        text.strip_prefix(['i', 'I']).map_or(text, |rest| rest.trim_start_matches([' ', '=']));
    let sides = text.split_once([':', '/', '⁄']).or_else(|| text.split_once(" to "));
    match sides.map(|(left, right)| (left.trim(), right.trim())) {
        Some(("1", other) | (other, "1")) => other,
        _ => text,
    }
}

fn is_horsepower(unit: Unit) -> bool {
    matches!(unit.symbol(), "hp" | "PS")
}

/// Nobody writes half a horsepower as `2/4`.
fn is_two_powers(text: &str) -> bool {
    ["2/4", "2/8", "4/8", "6/8"].iter().any(|pair| text.starts_with(pair))
}

/// Whether two values could be one figure, rounded in two units. A 4 kW motor is sold as 5 hp.
pub fn are_one_figure(one: f64, other: f64, dimension: Dimension) -> bool {
    let tolerance = if dimension == Dimension::Power { 0.08 } else { 0.02 };
    (one - other).abs() <= tolerance * one.abs().max(other.abs())
}

/// Chooses between the two readings of `1,450` or `1.450`, unless that would be a guess.
fn believable(
    decimal: f64,
    grouped: f64,
    mark: DecimalMark,
    reading: &ValueContext,
) -> Option<f64> {
    let field = reading.key.field;
    let is_decimal_usual = field.usual().contains(&decimal);
    let is_grouped_usual = field.usual().contains(&grouped);
    match (reading.decimal_mark, mark) {
        (DecimalMark::Point, DecimalMark::Point) => {
            // `1.450` rpm is far more likely a European motor's plate than a shaft that barely turns.
            let is_speed = field.kind() == FieldKind::Quantity(Dimension::Rotation);
            // No belt is 1.27 mm long, whatever the rest of its table does with a point.
            let is_long = matches!(field, Field::CenterDistance | Field::Length);
            match (is_decimal_usual, is_grouped_usual) {
                (false, true) if is_speed => None,
                (false, true) if is_long => Some(grouped),
                _ => Some(decimal),
            }
        }
        (DecimalMark::Point, DecimalMark::Comma) => is_grouped_usual.then_some(grouped),
        (DecimalMark::Comma, _) => match (is_decimal_usual, is_grouped_usual) {
            (true, false) => Some(decimal),
            (false, true) => Some(grouped),
            (true, true) | (false, false) => None,
        },
    }
}

fn is_counting_word(word: &str) -> bool {
    const WORDS: &[&str] = &[
        "belts", "ribs", "pcs", "pc", "ea", "x", "t", "teeth", "p", "poles", "pole", "本", "山",
        "溝", "極", "歯",
    ];
    WORDS.iter().any(|known| known.eq_ignore_ascii_case(word))
}
