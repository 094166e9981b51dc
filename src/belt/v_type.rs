//! Designations of V-belts, ribbed belts and Banflex.

use super::cursor::{Cursor, size};
use super::vocabulary::has_any;
use super::{Belt, BeltKind, Friction, Guess, Marking, NotCovered};
use crate::catalog::{Catalog, FrictionFamily, LengthCode, Section};
use crate::spec::Family;
use crate::text::Text;
use crate::units::Mm;

/// Sections outside the catalog whose number is their pitch length in millimetres.
const METRIC: &[&str] = &["PH"];
/// Those whose number is some other length.
const OTHERS: &[&str] = &["K", "AA", "BB", "CC", "DX", "8VX", "AVX", "LA", "LB", "LC"];
/// Some makers' names for the cogged wedge sections.
const ALIASES: [(&str, &str); 4] =
    [("SPZX", "XPZ"), ("SPAX", "XPA"), ("SPBX", "XPB"), ("SPCX", "XPC")];
/// Other names for the classical sections: of farm belts, of one maker's range, and by top width.
const CLASSICAL_NAMES: [(&str, &str, Marking); 11] = [
    ("SA", "A", Marking::Farm),
    ("SB", "B", Marking::Farm),
    ("SC", "C", Marking::Farm),
    ("AP", "A", Marking::Usual),
    ("BP", "B", Marking::Usual),
    ("CP", "C", Marking::Usual),
    ("DP", "D", Marking::Usual),
    ("13X", "A", Marking::InsideLength),
    ("17X", "B", Marking::InsideLength),
    ("22X", "C", Marking::InsideLength),
    ("32X", "D", Marking::InsideLength),
];
/// What may follow a number in millimetres, to say that it is the pitch length.
const PITCH_LENGTH_MARKS: [&str; 3] = ["LW", "LD", "LP"];
/// The section that a bare `6×300` is taken for.
pub const UNNAMED_SECTION: &str = "VC";
/// The classical section whose name ends Banflex's, so that `5M690` could be taken for five of its belts.
const LIKE_BANFLEX: &str = "M";
/// That section's numbers end at 120, and Banflex's start at 180.
const LIKE_BANFLEX_BELOW: f64 = 150.0;
/// The ribbed sections that are also written after their length, each with its name in the catalog.
const METRIC_RIBBED: [(&str, &str); 4] = [("PJ", "PJ"), ("PK", "PK"), ("PL", "PL"), ("PM", "PM")];
const US_RIBBED: [(&str, &str); 2] = [("J", "PJ"), ("L", "PL")];
const MOST_RIBS: f64 = 99.0;
/// A larger number is millimetres, not inches.
pub const MOST_INCHES: f64 = 700.0;
/// The lengths in which classical belts are made, with room to spare.
const CLASSICAL_MILLIMETRES: std::ops::RangeInclusive<f64> = 350.0..=20_000.0;

pub fn is_metric(section: &str) -> bool {
    METRIC.contains(&section)
}

pub fn is_uncovered(section: &str) -> bool {
    METRIC.contains(&section) || OTHERS.contains(&section)
}

/// The section that a farm belt's letters stand for.
pub fn farm_section<'c>(name: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let (_, usual, _) = CLASSICAL_NAMES
        .into_iter()
        .find(|(other, _, marking)| *other == name && *marking == Marking::Farm)?;
    Some(marked(Belt::of_section(catalog.section(usual)?, catalog), Marking::Farm))
}

fn marked(belt: Belt<'_>, marking: Marking) -> Belt<'_> {
    belt.with_friction(|belt| Friction { marking, ..belt })
}

/// A code in capitals, with its section under the catalog's name for it.
pub fn with_usual_name(code: Text) -> Text {
    if !has_any(&code, &ALIASES.map(|(alias, _)| alias)) {
        return code;
    }
    match ALIASES.iter().find(|(alias, _)| code.contains(alias)) {
        Some((alias, usual)) => code.replace(alias, usual).into(),
        None => code,
    }
}

/// The V-belt or ribbed belt of this name. `code` is `words` without its separators.
pub fn parse<'c>(code: &str, words: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let count_digits = code.bytes().take_while(u8::is_ascii_digit).count().min(2);
    // 75MS1320 is 7 × 5MS, and 11MS1320 is not 1 × 1MS, so each length of count is tried.
    (0..=count_digits)
        .find_map(|digits| after_count(code, digits, words, catalog))
        .or_else(|| marked_band(code, catalog))
        .or_else(|| ribbed_length_first(code, catalog, &METRIC_RIBBED, Mm(1.0)))
}

/// Reads the code as starting with a count of so many digits, which may be none.
fn after_count<'c>(
    code: &str,
    digits: usize,
    words: &str,
    catalog: &'c Catalog,
) -> Option<Belt<'c>> {
    let (count, rest) = code.split_at(digits);
    let mut cursor = Cursor(rest);
    if count.is_empty() {
        let (belt, rest) = sized(cursor, catalog)?;
        return finished(belt, false, rest, catalog);
    }
    let count = size(count)? as u32;
    let joint = cursor.one_of(&[("-", false), ("/", true), ("R", true), ("本", false)]);
    let is_banded = joint == Some(true);
    let after_times = || sized(Cursor(cursor.0.strip_prefix('X')?), catalog);
    let (belt, rest) = sized(cursor, catalog).or_else(after_times)?;
    // 5M42 may be five M42 or a slip for a Banflex belt; only a separator settles it.
    if belt.name() == Some(LIKE_BANFLEX) && words[digits..].starts_with(LIKE_BANFLEX) {
        return None;
    }
    finished(Belt { count: Some(count), ..belt }, is_banded, rest, catalog)
}

/// `RB75-3` is a band of three.
fn marked_band<'c>(code: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let (belt, rest) = sized(Cursor(code.strip_prefix('R')?), catalog)?;
    finished(belt, true, rest, catalog)
}

/// A section and its length.
fn sized<'c, 't>(start: Cursor<'t>, catalog: &'c Catalog) -> Option<(Belt<'c>, Cursor<'t>)> {
    covered(start, catalog).or_else(|| by_other_name(start, catalog)).or_else(|| uncovered(start))
}

fn covered<'c, 't>(mut cursor: Cursor<'t>, catalog: &'c Catalog) -> Option<(Belt<'c>, Cursor<'t>)> {
    let named = cursor.longest(catalog.sections.iter(), |section| &section.name);
    let section = named.or_else(|| catalog.section(UNNAMED_SECTION))?;
    let has_width = eat_width(&mut cursor, catalog.friction_family(section.family)?);
    if named.is_none() && !has_width {
        return None;
    }
    let number = cursor.number()?;
    if let Some(belt) = in_millimetres(section, number, &mut cursor, catalog) {
        return Some((belt, cursor));
    }
    let belt = with_number(section, number, catalog)?;
    if section.length_code() == LengthCode::Millimetres && section.length_offset.is_none() {
        cursor.longest(PITCH_LENGTH_MARKS, |mark| mark);
    }
    Some((Belt { guess: named.is_none().then_some(Guess::SingleCogged), ..belt }, cursor))
}

/// Takes the `6X` of `VC6X300`, if it comes next.
fn eat_width(cursor: &mut Cursor, family: &FrictionFamily) -> bool {
    let Some(width) = &family.width_in_designation else { return false };
    let mut ahead = *cursor;
    let is_there = ahead.eat(width) && ahead.eat("X");
    if is_there {
        *cursor = ahead;
    }
    is_there
}

fn uncovered<'c>(mut cursor: Cursor<'_>) -> Option<(Belt<'c>, Cursor<'_>)> {
    let name = *cursor.longest(METRIC.iter().chain(OTHERS), |name| name)?;
    let number = cursor.number()?;
    let length = if is_metric(name) { Some(Mm(number)) } else { None };
    cursor.longest(PITCH_LENGTH_MARKS, |mark| mark);
    let kind = BeltKind::NotCovered(NotCovered { name: Some(name.into()), ..NotCovered::OTHER });
    Some((Belt { length, ..Belt::of_kind(kind) }, cursor))
}

fn by_other_name<'c, 't>(
    mut cursor: Cursor<'t>,
    catalog: &'c Catalog,
) -> Option<(Belt<'c>, Cursor<'t>)> {
    let (_, usual, marking) = cursor.longest(CLASSICAL_NAMES, |(name, ..)| name)?;
    let section = catalog.section(usual)?;
    let number = cursor.number()?;
    let belt = match marking {
        Marking::Usual | Marking::Farm => marked(with_number(section, number, catalog)?, marking),
        // Without its mark, `13 x 1000` could be a belt of any kind that is 13 mm wide.
        Marking::InsideLength | Marking::DatumLength => {
            in_millimetres(section, number, &mut cursor, catalog)
                .filter(|belt| belt.guess.is_none())?
        }
    };
    Some((belt, cursor))
}

/// A classical belt whose number is marked as millimetres, or is too large to be inches.
/// Its nominal length is the inside one, as it is for a number in inches under ISO.
fn in_millimetres<'c>(
    section: &'c Section,
    number: f64,
    cursor: &mut Cursor,
    catalog: &'c Catalog,
) -> Option<Belt<'c>> {
    let offset = section.iso_length_offset.as_ref()?.value;
    if !CLASSICAL_MILLIMETRES.contains(&number) || section.length_code() != LengthCode::Inches {
        return None;
    }
    let (marking, length, guess) = if cursor.eat("LI") {
        (Marking::InsideLength, Mm(number), None)
    } else if cursor.longest(PITCH_LENGTH_MARKS, |mark| mark).is_some() {
        (Marking::DatumLength, Mm(number) - offset, None)
    } else if number > MOST_INCHES {
        (Marking::DatumLength, Mm(number) - offset, Some(Guess::DatumLength))
    } else {
        return None;
    };
    Some(Belt {
        length: Some(length),
        guess,
        ..marked(Belt::of_section(section, catalog), marking)
    })
}

/// A classical belt whose stated length is no whole number of inches is one that is sold in millimetres, as `B2000` is.
pub fn sold_in_millimetres<'c>(belt: &Belt<'c>, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let (section, length) = (belt.section()?, belt.length?);
    let inches = section.length_code().number(length);
    if length.0.fract() != 0.0 || (inches - inches.round()).abs() < 0.05 {
        return None;
    }
    let Belt { length, guess, .. } = in_millimetres(section, length.0, &mut Cursor(""), catalog)?;
    Some(marked(Belt { length, guess, ..belt.clone() }, Marking::DatumLength))
}

fn with_number<'c>(section: &'c Section, number: f64, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let is_in_inches = section.length_code() == LengthCode::Inches;
    let is_believable = if let Some(least) = catalog.friction_family(section.family)?.least_number {
        number >= least
    } else if is_in_inches && section.name == LIKE_BANFLEX {
        number < LIKE_BANFLEX_BELOW
    } else {
        !is_in_inches || number <= MOST_INCHES
    };
    if !is_believable {
        return None;
    }
    let length = section.length_code().length(number);
    Some(Belt { length: Some(length), ..Belt::of_section(section, catalog) })
}

/// Reads what may follow the length: `JB`, and a count as in `B75 x 4` or `B75 4本`.
fn finished<'c>(
    mut belt: Belt<'c>,
    is_banded: bool,
    mut cursor: Cursor,
    catalog: &'c Catalog,
) -> Option<Belt<'c>> {
    if cursor.eat("JB") || is_banded {
        belt = banded(belt, catalog)?;
    }
    if cursor.0.is_empty() {
        return Some(belt);
    }
    // A slash marks a band, except before the ribs that every belt of a family has.
    let always_has_ribs = belt.friction().is_some_and(|belt| belt.family.counts_ribs);
    if cursor.0.starts_with('/') && !always_has_ribs {
        belt = banded(belt, catalog)?;
    }
    if belt.count.is_some() {
        return None;
    }
    belt.count = Some(trailing_count(&belt, cursor)?);
    Some(belt)
}

/// The count that is all the rest of the code, unless the number could as well be something else.
fn trailing_count(belt: &Belt, mut cursor: Cursor) -> Option<u32> {
    const MOST_AFTER_A_HYPHEN: u32 = 20;
    let is_times = cursor.one_of(&[("X", true), ("/", true), ("-", false)])?;
    let count = cursor.number().filter(|count| count.fract() == 0.0 && *count <= MOST_RIBS)? as u32;
    let has_counter = cursor.longest(["本", "山", "PCS", "RIBS"], |word| word).is_some();
    cursor.end()?;
    let is_count = if has_counter {
        true
    } else if belt.family() == Family::Banflex {
        is_times && !could_be_toothed_width(belt, count)
    } else {
        is_times || count <= MOST_AFTER_A_HYPHEN
    };
    is_count.then_some(count)
}

/// `5M450 × 15` and `3M300 × 6` are HTD belts with their widths, and not so many Banflex belts.
fn could_be_toothed_width(banflex: &Belt, number: u32) -> bool {
    !banflex.is_banded() && (number > 8 || (number == 6 && banflex.name() == Some("3M")))
}

/// The banded form of a belt, if it has one.
pub fn banded<'c>(belt: Belt<'c>, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let Some(friction) = belt.friction() else { return Some(belt) };
    let banded = match friction.section {
        Some(single) if friction.family.bands_are_sections && !friction.banded => {
            friction.in_section(catalog.section(single.banded_as.as_ref()?)?)
        }
        _ => Friction { banded: true, ..friction },
    };
    Some(Belt { kind: BeltKind::Friction(banded), ..belt })
}

/// The belt of a name such as `460J6` or `540L12`, in tenths of an inch. A toothed `240L050` has three digits after its L.
pub fn us_ribbed<'c>(code: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let belt = ribbed_length_first(code, catalog, &US_RIBBED, Mm::TENTH_OF_AN_INCH)?;
    let could_be_toothed =
        code.split_once('L').is_some_and(|(_, ribs)| !(1..=2).contains(&ribs.len()));
    if could_be_toothed { None } else { Some(belt) }
}

/// `1168 PJ-6`.
fn ribbed_length_first<'c>(
    code: &str,
    catalog: &'c Catalog,
    sections: &[(&str, &str)],
    unit: Mm,
) -> Option<Belt<'c>> {
    let mut cursor = Cursor(code);
    let number = cursor.number().filter(|number| *number >= 100.0)?;
    let name = cursor.one_of(sections)?;
    let count = if cursor.0.is_empty() {
        None
    } else {
        Some(cursor.number().filter(|ribs| *ribs <= MOST_RIBS)? as u32)
    };
    cursor.end()?;
    Some(Belt {
        length: Some(Mm((number * unit.0).round())),
        count,
        ..Belt::of_section(catalog.section(name)?, catalog)
    })
}
