//! How a table writes its numbers.

use rayon::prelude::*;

use super::grid::{Cell, Row};
use crate::spec::Raw;
use crate::text::fold;
use crate::units::{DecimalMark, Numeral, split_numeral};

/// A comma if any number in these `columns`, which are in order, has one that cannot be a thousands mark.
/// So it is too if the file's semicolons suggest it, and nothing says otherwise.
pub fn decimal_mark(columns: &[u32], body: &[Row], is_expected: bool) -> DecimalMark {
    let uses = |mark: DecimalMark, signs: [char; 2]| {
        let shows_it = |cell: &Cell| {
            let Some(text) = cell.raw.text() else { return false };
            text.contains(signs)
                && columns.binary_search(&cell.column).is_ok()
                && mark_of(text) == Some(mark)
        };
        body.par_iter().any(|row| row.cells.iter().any(shows_it))
    };
    let is_comma = uses(DecimalMark::Comma, [',', '，'])
        || (is_expected && !uses(DecimalMark::Point, ['.', '．']));
    if is_comma { DecimalMark::Comma } else { DecimalMark::Point }
}

/// The number's decimal mark, unless that could be a thousands mark, as in `1,450`.
fn mark_of(text: &str) -> Option<DecimalMark> {
    match split_numeral(&fold(text))?.0 {
        Numeral::Decimal(_, mark) => Some(mark),
        Numeral::Plain(_) | Numeral::Ambiguous { .. } => None,
    }
}

/// The value of a number that has no unit of its own.
pub fn bare_number(raw: &Raw) -> Option<f64> {
    match raw {
        Raw::Number(number) => Some(*number),
        Raw::Text(text) => {
            match split_numeral(fold(text).trim_start_matches(['φ', 'Φ', 'ø', 'Ø']))? {
                (Numeral::Plain(value) | Numeral::Decimal(value, _), "") => Some(value),
                (Numeral::Ambiguous { decimal, mark: DecimalMark::Point, .. }, "")
                    if decimal >= 2.0 =>
                {
                    Some(decimal)
                }
                _ => None,
            }
        }
        _ => None,
    }
}

/// The value of some digits, roughly. `1,450` is taken for the thousands, and `1.125` for the decimal.
pub fn any_number(digits: &str) -> Option<f64> {
    match split_numeral(digits)? {
        (Numeral::Plain(value) | Numeral::Decimal(value, _), "") => Some(value),
        (Numeral::Ambiguous { decimal, mark: DecimalMark::Point, .. }, "") => Some(decimal),
        (Numeral::Ambiguous { grouped, .. }, "") => Some(grouped),
        _ => None,
    }
}

/// The ends of `2.4-3.4`, or of `2.4/3.4` where a heading says that it is a range.
pub fn range_in(text: &str, is_headed: bool) -> Option<(f64, f64)> {
    let (least, most) =
        text.split_once(|c: char| "-–~〜～".contains(c) || (is_headed && c == '/'))?;
    let (least, most): (f64, f64) = (least.trim().parse().ok()?, most.trim().parse().ok()?);
    // Nothing of a drive adjusts to twice its size, so such a pair is something else.
    (least < most && most < 2.0 * least).then_some((least, most))
}

/// The sizes in which motors are made, in horsepower (NEMA MG 1) and in kilowatts (IEC 60072 and JIS C 4210).
#[rustfmt::skip]
pub const HORSEPOWERS: [f64; 26] = [
    0.25, 0.33, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 5.0, 7.5, 10.0, 15.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0,
    75.0, 100.0, 125.0, 150.0, 200.0, 250.0, 300.0, 350.0,
];
#[rustfmt::skip]
pub const KILOWATTS: [f64; 29] = [
    0.2, 0.25, 0.37, 0.4, 0.55, 0.75, 1.1, 1.5, 2.2, 3.0, 3.7, 4.0, 5.5, 7.5, 11.0, 15.0, 18.5, 22.0, 30.0,
    37.0, 45.0, 55.0, 75.0, 90.0, 110.0, 132.0, 160.0, 200.0, 250.0,
];

pub fn is_a_rating(number: f64) -> bool {
    HORSEPOWERS.contains(&number) || KILOWATTS.contains(&number)
}
