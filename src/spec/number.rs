//! Reads a number with its unit, refusing any that could be read in two ways.

use super::{Kind, Raw, Reading};
use crate::text::{Fault, fold, list};
use crate::units::*;

/// A number with or without a unit, in the default unit of `dimension`.
pub fn read_number(raw: &Raw, dimension: Dimension, reading: &Reading) -> Result<f64, Fault> {
    let convert =
        |unit: Option<Unit>, value: f64| unit.map_or(value, |unit| unit.to_default(value));
    if let Raw::Number(number) = raw {
        return Ok(convert(reading.unit, *number));
    }
    if let Some(number) = raw.text().and_then(plain_number) {
        return Ok(convert(reading.unit, number));
    }
    let help = || match list(dimension.units().map(Unit::symbol), "or") {
        units if units.is_empty() => "write one plain number".into(),
        units => format!("write one number, bare or with {units}"),
    };
    let text = fold(raw.text().unwrap_or_default());
    let text =
        text.trim().trim_start_matches(|c| dimension == Dimension::Length && "φΦøØ⌀∅ ".contains(c));
    let text =
        text.trim_start_matches(|c| "x×".contains(c) && reading.key.field.kind() == Kind::Count);
    let (numeral, rest) =
        split_numeral(text).ok_or_else(|| reading.fault(raw, "is not a number", help()))?;
    let (rest, extra) =
        minutes_after_degrees(rest, dimension).unwrap_or((rest.trim_end_matches(['φ', 'Φ']), 0.0));
    let unit = match rest {
        "" => reading.unit,
        _ if is_counting_word(rest) && reading.key.field.kind() == Kind::Count => None,
        _ => Some(dimension.unit(rest).ok_or_else(|| {
            let what = if rest.contains(char::is_numeric) {
                "is not one number"
            } else {
                "has a unit that does not fit"
            };
            reading.fault(raw, what, help())
        })?),
    };
    match numeral {
        Numeral::Plain(value) | Numeral::Decimal(value, _) => Ok(convert(unit, value) + extra),
        Numeral::Ambiguous { decimal, grouped, mark } => {
            let readings = (convert(unit, decimal), convert(unit, grouped));
            believable(readings, mark, reading).map(|value| value + extra).ok_or_else(|| {
                reading.fault(
                    raw,
                    &format!("could be {decimal} or {grouped}"),
                    format!("write {grouped} or {decimal:.4}"),
                )
            })
        }
    }
}

/// Chooses between the two readings of `1,450` or `1.450`, unless that would be a guess.
fn believable((decimal, grouped): (f64, f64), mark: DecimalMark, reading: &Reading) -> Option<f64> {
    use DecimalMark::{Comma, Point};
    let usual = reading.key.field.usual();
    match (mark, reading.decimal_mark, usual.contains(&decimal), usual.contains(&grouped)) {
        (Point, Point, false, true)
            if reading.key.field.kind() == Kind::Quantity(Dimension::Rotation) =>
        {
            None
        }
        (Point, Point, ..) | (_, Comma, true, false) => Some(decimal),
        (Comma, Point, _, true) | (_, Comma, false, true) => Some(grouped),
        _ => None,
    }
}

/// The `°` and the value of the minutes in `0°20'`.
fn minutes_after_degrees(rest: &str, dimension: Dimension) -> Option<(&str, f64)> {
    let (Numeral::Plain(minutes), symbol) = split_numeral(rest.strip_prefix('°')?.trim_start())?
    else {
        return None;
    };
    let unit = dimension.unit(symbol).filter(|unit| unit.symbol() == "′" && minutes >= 0.0)?;
    Some(("°", unit.to_default(minutes)))
}

pub fn is_counting_word(word: &str) -> bool {
    const WORDS: &[&str] = &[
        "belts", "ribs", "pcs", "pc", "ea", "x", "t", "teeth", "p", "poles", "pole", "本", "山",
        "溝", "極", "歯",
    ];
    WORDS.iter().any(|known| known.eq_ignore_ascii_case(word))
}
