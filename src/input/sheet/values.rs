//! How a table writes its numbers.

use super::grid::{Cell, Row};
use super::table::Table;
use crate::parallel;
use crate::spec::Raw;
use crate::text::fold;
use crate::units::{DecimalMark, Numeral, split_numeral};

/// A comma if any number has one that cannot be a thousands mark, or if the file's semicolons suggest it and nothing says otherwise.
pub fn decimal_mark(table: &Table, body: &[Row], is_expected: bool) -> DecimalMark {
    let columns = table.numeric();
    let uses = |mark: DecimalMark, signs: [char; 2]| {
        let shows_it = |cell: &Cell| {
            let Some(text) = cell.raw.text() else { return false };
            text.contains(signs) && columns.contains(&cell.column) && mark_of(text) == Some(mark)
        };
        parallel::first(body.len(), &|row| body[row].cells.iter().any(shows_it)).is_some()
    };
    let is_comma = uses(DecimalMark::Comma, [',', '，'])
        || (is_expected && !uses(DecimalMark::Point, ['.', '．']));
    if is_comma { DecimalMark::Comma } else { DecimalMark::Point }
}

/// Nothing where the mark could be a thousands mark, as in `1,450`.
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
