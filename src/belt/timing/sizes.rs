//! Reads a timing belt's section, length and width from a code without spaces.

use crate::belt::cursor::{Cursor, size};
use crate::belt::{Belt, BeltKind, Timing};
use crate::catalog::{Catalog, Numbering, TimingSection, WidthCode};
use crate::units::Mm;

/// No belt is made with fewer teeth, so a smaller number is a width, or no belt's at all.
const FEWEST_TEETH: f64 = 20.0;
/// The widths that may lose their leading zero. Any other two digits could as well be millimetres.
const INCH_WIDTHS: [f64; 7] = [12.0, 19.0, 25.0, 31.0, 37.0, 50.0, 75.0];
const MOST_BELTS: f64 = 9.0;
/// A last number that is no larger may count Banflex belts, as in `5M950-3`.
const MOST_BANFLEX_RIBS: f64 = 5.0;
/// No belt is under 6 mm wide where its width is written in tenths of a millimetre.
const FEWEST_TENTHS: f64 = 60.0;
const JOINTS: [char; 3] = ['-', '/', 'X'];

/// What stands round a section's name.
struct Numbers<'t> {
    /// A `B` says that the first number counts teeth.
    counts_teeth: bool,
    leading: Option<&'t str>,
    trailing: Vec<&'t str>,
}

pub fn parse<'c>(code: &str, is_marked: bool, catalog: &'c Catalog) -> Option<Belt<'c>> {
    one_belt(code, is_marked, catalog).or_else(|| {
        let (count, rest) = code.split_once('X')?;
        let count = size(count).filter(|count| *count <= MOST_BELTS && count.fract() == 0.0)?;
        Some(Belt { count: Some(count as u32), ..one_belt(rest, is_marked, catalog)? })
    })
}

/// The longest name counts, so that `AT10` is no `T10` and `S8M` no `8M`.
fn one_belt<'c>(code: &str, is_marked: bool, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let placed = catalog.timing.sections.iter().filter_map(|section| {
        let mut places = code.match_indices(section.code());
        let around = |(at, name): (usize, &str)| numbers(&code[..at], &code[at + name.len()..]);
        Some((section, places.find_map(around)?))
    });
    let (section, numbers) = placed.max_by_key(|(section, _)| section.code().len())?;
    if numbers.counts_teeth && !section.numbering.is_in_inches() {
        return None;
    }
    let has_width = code.trim_start_matches(section.code()).trim_start_matches('-').contains('-')
        && numbers.trailing.last().and_then(|last| size(last)) > Some(MOST_BANFLEX_RIBS);
    let could_be_banflex =
        numbers.leading.is_none() && catalog.section(section.code()).is_some() && !has_width;
    if could_be_banflex && !is_marked {
        return None;
    }
    if section.numbering.is_in_inches() {
        in_inches(section, &numbers)
    } else {
        in_millimetres(section, &numbers)
    }
}

fn numbers<'t>(before: &'t str, after: &'t str) -> Option<Numbers<'t>> {
    let mut before = Cursor(before);
    let counts_teeth = before.eat("B");
    let leading = Some(before.digits()).filter(|digits| !digits.is_empty());
    let is_joined = leading.is_some() && before.0.len() == 1 && before.0.starts_with(JOINTS);
    if !before.0.is_empty() && !is_joined {
        return None;
    }
    // A last G marks the usual build: rubber, with glass cord.
    let after = after.strip_suffix("MM").or(after.strip_suffix('G')).unwrap_or(after);
    let trailing: Vec<&str> = after.split(JOINTS).filter(|digits| !digits.is_empty()).collect();
    let is_number = |digits: &&str| Cursor(digits).digits() == *digits && size(digits).is_some();
    let count = trailing.len() + leading.iter().count();
    let is_sound = (1..=2).contains(&count) && trailing.iter().chain(&leading).all(is_number);
    is_sound.then_some(Numbers { counts_teeth, leading, trailing })
}

fn sized(section: &TimingSection, length: Mm, width: Option<Mm>) -> Option<Belt<'_>> {
    let kind = BeltKind::Timing(Timing { width, ..Timing::of(section) });
    let belt = Belt { length: Some(length), ..Belt::of_kind(kind) };
    (length / section.pitch >= FEWEST_TEETH).then_some(belt)
}

/// `960-8M-20`, `8M-960-20`, `25T10/1010`, `1010T10-25` and `250S8M960`.
fn in_millimetres<'c>(section: &'c TimingSection, numbers: &Numbers) -> Option<Belt<'c>> {
    let mut each = numbers.leading.iter().chain(&numbers.trailing).filter_map(|each| size(each));
    let first = each.next()?;
    let Some(second) = each.next() else { return sized(section, Mm(first), None) };
    let is_width_first = match section.numbering {
        Numbering::WidthInTenths => {
            numbers.leading.is_some() && Mm(second) / section.pitch >= FEWEST_TEETH
        }
        Numbering::LengthFirst
        | Numbering::WidthFirst
        | Numbering::Inches
        | Numbering::ThreeWays => first < second,
    };
    let (length, width) = if is_width_first {
        (Mm(second), section.numbering.width_code().width(first))
    } else {
        (Mm(first), Mm(second))
    };
    sized(section, length, (!could_be_tenths(section, width)).then_some(width))
}

/// `200-8M-960` is wider than any belt that is rated, and in Japan it would be 20 mm wide.
fn could_be_tenths(section: &TimingSection, width: Mm) -> bool {
    let widest = section.rating.as_ref().and_then(|rating| rating.value.widest());
    widest.is_some_and(|widest| width > widest) && width.0 >= FEWEST_TENTHS && width.0 % 10.0 == 0.0
}

/// `240L050`, `B100XXL4.8` and `100H3000`.
fn in_inches<'c>(section: &'c TimingSection, numbers: &Numbers) -> Option<Belt<'c>> {
    let digits = numbers.leading?;
    let number = size(digits)?;
    let width = match numbers.trailing.first() {
        // Four digits are a length in millimetres, as a long synchronous belt has it.
        Some(length) if length.len() >= 4 && !length.contains('.') && !numbers.counts_teeth => {
            let width = WidthCode::HundredthsOfAnInch.width(number);
            return sized(section, Mm(size(length)?), Some(width));
        }
        Some(width) => inch_width(section, width),
        None => None,
    };
    if numbers.counts_teeth {
        return sized(section, section.pitch * number, width).filter(|_| number.fract() == 0.0);
    }
    if section.numbering == Numbering::ThreeWays && !digits.contains('.') {
        return of_three_names(section, number, width);
    }
    // Without a width, only a whole number of teeth shows that `240L` is a belt and no tank.
    let length = Mm::TENTH_OF_AN_INCH * number;
    let is_a_belt = !numbers.trailing.is_empty() || section.whole_length(length).is_some();
    sized(section, length, width).filter(|_| is_a_belt)
}

/// Japanese makers write the width in millimetres, with a point. One that would be under half the pitch is in inches.
fn inch_width(section: &TimingSection, digits: &str) -> Option<Mm> {
    let number = size(digits)?;
    if digits.contains('.') {
        let as_inches = WidthCode::HundredthsOfAnInch.width(number * 100.0);
        return Some(if Mm(number) < section.pitch * 0.5 { as_inches } else { Mm(number) });
    }
    let is_a_code = digits.len() == 3 || INCH_WIDTHS.contains(&number);
    is_a_code.then(|| WidthCode::HundredthsOfAnInch.width(number))
}

/// The number counts hundredths of an inch, teeth or tenths of an inch. Each that gives whole teeth may be meant.
fn of_three_names(section: &TimingSection, number: f64, width: Option<Mm>) -> Option<Belt<'_>> {
    let is_made = |length: &Mm| {
        let teeth = *length / section.pitch;
        teeth >= FEWEST_TEETH && (teeth - teeth.round()).abs() < 1e-6
    };
    let units = [section.numbering.length_unit(), section.pitch, Mm::TENTH_OF_AN_INCH];
    let readings: Vec<Mm> = units.map(|unit| unit * number).into_iter().filter(is_made).collect();
    match readings[..] {
        [] => None,
        [only] => sized(section, only, width),
        [..] => {
            Some(Belt::of_kind(BeltKind::Timing(Timing { width, readings, ..Timing::of(section) })))
        }
    }
}
