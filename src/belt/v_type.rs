//! Designations of V-belts, ribbed belts and Banflex.

use super::cursor::{Cursor, size};
use super::{Belt, Friction, Guess, Kind, Marking, NotCovered};
use crate::catalog::{Catalog, LengthCode, Section};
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
/// Banflex numbers start at 180, and those of section M end at 120.
const BANFLEX_FROM: f64 = 150.0;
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
    match ALIASES.iter().find(|(alias, _)| code.contains(alias)) {
        Some((alias, usual)) => code.replace(alias, usual).into(),
        None => code,
    }
}

/// `code` is `words` without its separators.
pub fn parse<'c>(code: &str, words: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let count_digits = code.bytes().take_while(u8::is_ascii_digit).count().min(2);
    // 75MS1320 is 7 × 5MS, and 11MS1320 is not 1 × 1MS: try each length of count.
    let counted = (0..=count_digits).find_map(|digits| {
        let (count, rest) = code.split_at(digits);
        let count = if digits == 0 { None } else { Some(size(count)? as u32) };
        let mut cursor = Cursor(rest);
        let is_banded = count.is_some()
            && cursor.one_of(&[("-", false), ("/", true), ("R", true), ("本", false)])
                == Some(true);
        let times = count.and_then(|_| Some(Cursor(cursor.0.strip_prefix('X')?)));
        let (belt, rest) = sized(cursor, catalog).or_else(|| sized(times?, catalog))?;
        // 5M42 may be five M42 or a slip for a Banflex belt; only a separator settles it.
        let is_unclear = belt.name() == Some("M") && digits > 0 && words[digits..].starts_with('M');
        if is_unclear { None } else { finished(Belt { count, ..belt }, is_banded, rest, catalog) }
    });
    // RB75-3 is a band of three.
    let marked_band = || {
        let (belt, rest) = sized(Cursor(code.strip_prefix('R')?), catalog)?;
        finished(belt, true, rest, catalog)
    };
    counted.or_else(marked_band).or_else(|| {
        ribbed_length_first(
            code,
            catalog,
            &["PJ", "PK", "PL", "PM"].map(|name| (name, name)),
            Mm(1.0),
        )
    })
}

/// A section and its length.
fn sized<'c, 't>(start: Cursor<'t>, catalog: &'c Catalog) -> Option<(Belt<'c>, Cursor<'t>)> {
    let covered = || {
        let mut cursor = start;
        let named = cursor.longest(&catalog.sections, |section| &section.name);
        let section = named.or_else(|| catalog.section("VC"))?;
        if section.family == Family::BancollanV && !cursor.eat("6X") {
            named?;
        } else if named.is_none() && !cursor.0.starts_with(|c: char| c.is_ascii_digit()) {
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
    };
    let uncovered = || {
        let mut cursor = start;
        let name = *cursor.longest(METRIC.iter().chain(OTHERS), |name| name)?;
        let length = Some(Mm(cursor.number()?)).filter(|_| METRIC.contains(&name));
        cursor.longest(PITCH_LENGTH_MARKS, |mark| mark);
        let kind = Kind::NotCovered(NotCovered { name: Some(name.into()), ..NotCovered::OTHER });
        Some((Belt { length, ..Belt::of_kind(kind) }, cursor))
    };
    covered().or_else(|| by_other_name(start, catalog)).or_else(uncovered)
}

fn by_other_name<'c, 't>(
    mut cursor: Cursor<'t>,
    catalog: &'c Catalog,
) -> Option<(Belt<'c>, Cursor<'t>)> {
    let (_, usual, marking) = cursor.longest(CLASSICAL_NAMES, |(name, ..)| name)?;
    let (section, number) = (catalog.section(usual)?, cursor.number()?);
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

fn with_number<'c>(section: &'c Section, number: f64, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let is_believable = match (section.family, section.length_code()) {
        (Family::Banflex, _) => number >= BANFLEX_FROM,
        (_, LengthCode::Inches) if section.name == "M" => number < BANFLEX_FROM,
        (_, LengthCode::Inches) => number <= MOST_INCHES,
        _ => true,
    };
    is_believable.then(|| Belt {
        length: Some(section.length_code().length(number)),
        ..Belt::of_section(section, catalog)
    })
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
    if !cursor.0.is_empty() {
        if cursor.0.starts_with('/') && belt.family() != Family::Ribbed {
            belt = banded(belt, catalog)?;
        }
        let is_times = cursor.one_of(&[("X", true), ("/", true), ("-", false)])?;
        let count = cursor.number().filter(|count| count.fract() == 0.0 && *count <= 99.0)? as u32;
        let is_counted = cursor.longest(["本", "山", "PCS", "RIBS"], |word| word).is_some();
        // 5M450 × 15 and 3M300 × 6 are the widths of toothed belts.
        let may_be_width = !is_counted
            && belt.family() == Family::Banflex
            && !belt.is_banded()
            && (count > 8 || (count == 6 && belt.name() == Some("3M")));
        if belt.count.is_some()
            || may_be_width
            || !(is_times || is_counted || (belt.family() != Family::Banflex && count <= 20))
        {
            return None;
        }
        belt.count = Some(count);
    }
    cursor.end().map(|()| belt)
}

/// The banded form of a belt, if it has one.
pub fn banded<'c>(belt: Belt<'c>, catalog: &'c Catalog) -> Option<Belt<'c>> {
    if belt.family() != Family::Banflex || belt.is_banded() || belt.section().is_none() {
        return Some(belt.with_friction(|belt| Friction { banded: true, ..belt }));
    }
    let section = catalog.section(belt.section()?.banded_as.as_ref()?)?;
    Some(belt.with_friction(|belt| belt.in_section(section)))
}

/// `460J6` or `540L12`, in tenths of an inch. A toothed `240L050` has three digits after its L.
pub fn us_ribbed<'c>(code: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let belt = ribbed_length_first(code, catalog, &[("J", "PJ"), ("L", "PL")], Mm(2.54))?;
    (code.contains('J')
        || code.rsplit('L').next().is_some_and(|ribs| (1..=2).contains(&ribs.len())))
    .then_some(belt)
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
        Some(cursor.number().filter(|ribs| *ribs <= 99.0)? as u32)
    };
    cursor.end()?;
    Some(Belt {
        length: Some(Mm((number * unit.0).round())),
        count,
        ..Belt::of_section(catalog.section(name)?, catalog)
    })
}
