//! Reads a pulley's part number. What it means for a particular belt is in `part_size.rs`.

use std::borrow::Cow;

use super::ToothedPart;
use super::cursor::{Cursor, size};
use super::vocabulary::TIMES;
use crate::catalog::{Catalog, Inches, Section, SheaveNames};
use crate::spec::{Family, Field, Raw, Record, Standards, ValueContext, read_number};
use crate::text::{Text, fold};
use crate::units::*;

const MOST_GROOVES: u32 = 20;
/// No stock pulley has more. A larger number after the diameter is a bore's or a bushing's.
const MOST_TRAILING_GROOVES: u32 = 10;
/// An adjustable pulley's largest diameter is less than this many times its smallest.
const WIDEST_RANGE: f64 = 2.0;
/// The numbers in which variable-pitch sheaves are made. Outside them the derived range would mean nothing.
const VARIABLE_NUMBERS: std::ops::RangeInclusive<u32> = 25..=120;
/// The span of the BK series, which MB sheaves stand in for.
const RIM_NUMBERS: std::ops::RangeInclusive<u32> = 20..=190;
/// Letters that start a part number even where a space follows them.
const SERIES: [&str; 9] = ["AK", "BK", "VP", "VL", "VM", "SPZ", "SPA", "SPB", "SPC"];

#[derive(Clone, Copy, Debug)]
pub struct PartNumber<'c> {
    pub form: PartNumberForm<'c>,
    pub grooves: Option<u32>,
    /// `2B200` is 20 in under US standards. Elsewhere it may be 200 mm, and is not read.
    pub could_be_metric: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum PartNumberForm<'c> {
    /// `AK74`, `2BK65H`: the series' place in the catalog, and the number.
    Light(usize, u32),
    /// `1VP50`.
    Variable(u32),
    /// `2MVP45B59P`, by its least and greatest datum diameters with a B belt.
    VariableForB([Mm; 2]),
    /// `MB93`, for A and B belts, by about its outside diameter.
    ByRim(Mm),
    /// `4.3-5.3 in`.
    Range([Mm; 2]),
    /// `2B54SDS`, `3MVB154R`, by datum diameter.
    UsClassical(&'c Section, Mm),
    /// `2B5V86`, by its datum diameter with a B belt.
    Dual(Mm),
    /// `3-5V9.25`, by outside diameter.
    UsNarrow(&'c Section, Mm),
    /// `3/SPB250`, by datum diameter.
    Wedge(&'c Section, Mm),
    /// `200-B-3`.
    ByPitch(&'c Section, Mm),
    /// `100×7MS-4`.
    ByOutside(&'c Section, Mm),
    /// `24H100`, `P36-8M-30`.
    Toothed(ToothedPart<'c>),
}

impl<'c> PartNumber<'c> {
    pub fn new(form: PartNumberForm<'c>, grooves: Option<u32>) -> Self {
        Self { form, grooves, could_be_metric: false }
    }

    pub fn parse(text: &str, catalog: &'c Catalog) -> Option<Self> {
        if let Some(range) = range(text) {
            return Some(Self::new(PartNumberForm::Range(range), None));
        }
        let text = in_capitals(text);
        // A maker's name may come first.
        std::iter::successors(Some(text.trim()), |words| without_name(words))
            .take(4)
            .find_map(|words| Self::of_code(&compact(words), catalog))
    }

    fn of_code(code: &str, catalog: &'c Catalog) -> Option<Self> {
        let digits = code.bytes().take_while(u8::is_ascii_digit).count().min(2);
        // 25V590 is two 5V grooves, so each length of count is tried. With none, 5V590 is a belt.
        (digits.min(1)..=digits)
            .find_map(|digits| after_count(code, digits, catalog))
            .or_else(|| diameter_first(Cursor(code), catalog))
            .or_else(|| toothed(Cursor(code), catalog))
    }

    pub fn is_range(self) -> bool {
        matches!(self.form, PartNumberForm::Range(_))
    }

    pub fn is_adjustable(self) -> bool {
        matches!(self.form, PartNumberForm::Variable(_) | PartNumberForm::Range(_))
    }

    /// The section that its number names.
    pub fn grooves_made_for(self) -> Option<&'c str> {
        match self.form {
            PartNumberForm::UsClassical(section, _)
            | PartNumberForm::UsNarrow(section, _)
            | PartNumberForm::Wedge(section, _)
            | PartNumberForm::ByPitch(section, _)
            | PartNumberForm::ByOutside(section, _) => Some(section.grooves()),
            PartNumberForm::Dual(_) => Some("5V"),
            _ => None,
        }
    }

    /// Whether it is of a range that is sold from stock, in cast iron.
    pub fn is_stock(self) -> bool {
        !matches!(self.form, PartNumberForm::Range(_) | PartNumberForm::ByOutside(..))
    }

    pub fn toothed(self) -> Option<ToothedPart<'c>> {
        if let PartNumberForm::Toothed(part) = self.form { Some(part) } else { None }
    }

    /// The standards that only such parts are sold under.
    pub fn standards(self) -> Option<Standards> {
        if self.could_be_metric {
            return None;
        }
        match self.form {
            PartNumberForm::Light(..)
            | PartNumberForm::Variable(_)
            | PartNumberForm::VariableForB(_)
            | PartNumberForm::ByRim(_)
            | PartNumberForm::UsClassical(..)
            | PartNumberForm::Dual(_)
            | PartNumberForm::UsNarrow(..) => Some(Standards::Us),
            PartNumberForm::Wedge(..) => Some(Standards::Iso),
            PartNumberForm::ByPitch(..) => Some(Standards::Jis),
            PartNumberForm::Range(_)
            | PartNumberForm::ByOutside(..)
            | PartNumberForm::Toothed(_) => None,
        }
    }
}

/// Most part numbers are written so already, and need no copy.
fn in_capitals(text: &str) -> Cow<'_, str> {
    let is_usual = |byte: u8| byte.is_ascii() && !byte.is_ascii_lowercase() && byte != b'*';
    if text.bytes().all(is_usual) {
        return text.into();
    }
    fold(text).to_ascii_uppercase().replace(TIMES, "X").into()
}

/// Drops the spaces, except for a hyphen wherever one stood between two numbers.
fn compact(words: &str) -> Text {
    let mut code = Text::default();
    for word in words.split_whitespace() {
        if code.ends_with(|c: char| c.is_ascii_digit())
            && word.starts_with(|c: char| c.is_ascii_digit())
        {
            code.push('-');
        }
        code.push_str(word);
    }
    code
}

fn without_name(words: &str) -> Option<&str> {
    let (name, rest) = words.split_once(' ')?;
    let is_name = !name.contains(|c: char| c.is_ascii_digit()) && !SERIES.contains(&name);
    is_name.then_some(rest.trim_start())
}

fn groove_count(digits: &str) -> Option<u32> {
    digits.parse().ok().filter(|count| (1..=MOST_GROOVES).contains(count))
}

fn section<'c>(cursor: &mut Cursor, catalog: &'c Catalog) -> Option<&'c Section> {
    cursor.longest(catalog.sections.iter(), |section| &section.name)
}

/// A number with a point is whole inches, and one without it counts in so many parts of an inch.
fn inches(digits: &str, parts: f64) -> Option<Mm> {
    let number = size(digits)?;
    let inches = if digits.contains('.') { number } else { number / parts };
    (1.5..100.0).contains(&inches).then_some(Inches(inches).mm())
}

/// Reads the code as starting with a count of grooves of so many digits, which may be none.
fn after_count<'c>(code: &str, digits: usize, catalog: &'c Catalog) -> Option<PartNumber<'c>> {
    let (count, rest) = code.split_at(digits);
    if count.is_empty() {
        return after_grooves(None, Cursor(rest), catalog);
    }
    let rest = rest.trim_start_matches(['-', '/', 'X']);
    after_grooves(Some(groove_count(count)?), Cursor(rest), catalog)
}

fn after_grooves<'c>(
    mut grooves: Option<u32>,
    mut cursor: Cursor,
    catalog: &'c Catalog,
) -> Option<PartNumber<'c>> {
    let light = catalog.sheaves.light.value.iter().enumerate();
    let form = if let Some((index, series)) = cursor.longest(light, |(_, series)| &series.series) {
        cursor.eat("-");
        grooves = grooves.or(Some(1));
        PartNumberForm::Light(
            index,
            cursor.digits().parse().ok().filter(|number| series.sizes.contains_key(number))?,
        )
    } else if cursor.longest(["VP", "VL", "VM"], |series| series).is_some() {
        cursor.eat("-");
        PartNumberForm::Variable(
            cursor.digits().parse().ok().filter(|number| VARIABLE_NUMBERS.contains(number))?,
        )
    } else if cursor.eat("B5V") {
        PartNumberForm::Dual(inches(cursor.digits(), 10.0)?)
    } else if cursor.eat("MVP") {
        let least = inches(cursor.digits(), 10.0)?;
        let most = cursor.eat("B").then(|| inches(cursor.digits(), 10.0))??;
        (least < most && most < least * WIDEST_RANGE)
            .then_some(PartNumberForm::VariableForB([least, most]))?
    } else if cursor.eat("MB") {
        grooves = grooves.or(Some(1));
        let number = cursor.digits().parse().ok().filter(|number| RIM_NUMBERS.contains(number))?;
        PartNumberForm::ByRim(Inches(f64::from(number) / 10.0).mm())
    } else if cursor.eat("MVB") {
        PartNumberForm::UsClassical(catalog.section("B")?, inches(cursor.digits(), 10.0)?)
    } else {
        let section = section(&mut cursor, catalog)?;
        cursor.eat("-");
        let digits = cursor.digits();
        match catalog.sheaves.named_as.get(&section.name)? {
            // With no count of grooves, B54 and 5V590 are belts.
            SheaveNames::UsClassical | SheaveNames::UsNarrow if grooves.is_none() => return None,
            SheaveNames::UsClassical => PartNumberForm::UsClassical(section, inches(digits, 10.0)?),
            SheaveNames::UsNarrow => PartNumberForm::UsNarrow(section, inches(digits, 100.0)?),
            SheaveNames::Wedge => {
                grooves = grooves.or_else(|| trailing_grooves(cursor));
                PartNumberForm::Wedge(
                    section,
                    Mm(size(digits).filter(|size| (40.0..=2000.0).contains(size))?),
                )
            }
        }
    };
    let could_be_metric = cursor.0.is_empty() && is_usual_in_millimetres(form);
    is_bushing_or_bore(cursor.0).then_some(PartNumber { form, grooves, could_be_metric })
}

/// Whether the number of a US classical sheave is also a usual diameter in millimetres for its section.
fn is_usual_in_millimetres(form: PartNumberForm) -> bool {
    const UNEVEN_SIZES: [f64; 7] = [106.0, 112.0, 118.0, 132.0, 212.0, 224.0, 236.0];
    let PartNumberForm::UsClassical(section, datum) = form else { return false };
    let number = (datum / Inches(0.1).mm()).round();
    section.min_pitch_diameter.as_ref().is_some_and(|least| number >= least.value.0 * 0.8)
        && (number % 5.0 == 0.0 || UNEVEN_SIZES.contains(&number))
}

/// The 3 of `SPB 250x3`. In `SPZ 80x19`, `80x8mm` and `80x7/8` the number is a bore.
fn trailing_grooves(cursor: Cursor) -> Option<u32> {
    let mut cursor = Cursor(cursor.0.strip_prefix(['-', 'X', '/'])?);
    let grooves =
        groove_count(cursor.digits()).filter(|grooves| *grooves <= MOST_TRAILING_GROOVES)?;
    let is_fraction = cursor.one_of(&[("/", ()), ("-", ())]).is_some()
        && (1..=2).contains(&Cursor(cursor.0).digits().len());
    (!is_fraction && !cursor.0.starts_with(['M', '"'])).then_some(grooves)
}

/// Whether what follows the size is short, and names no second pulley.
fn is_bushing_or_bore(rest: &str) -> bool {
    // A section's letter before two digits is another size, as in `2B54/2B60`.
    let is_second_size =
        |run: &[u8]| b"ABCV".contains(&run[0]) && run[1..].iter().all(u8::is_ascii_digit);
    const LONGEST: usize = 16;
    if !rest.bytes().any(|byte| byte.is_ascii_uppercase()) {
        return rest.len() <= LONGEST;
    }
    let rest = rest.replace("TB", "");
    rest.len() <= LONGEST
        && !SERIES.iter().any(|series| rest.contains(series))
        && !rest.as_bytes().windows(3).any(is_second_size)
}

/// `200-B-3` and `150 PD×B-3` by pitch diameter; `100×7MS-4` by outside diameter.
fn diameter_first<'c>(mut cursor: Cursor, catalog: &'c Catalog) -> Option<PartNumber<'c>> {
    let diameter = Mm(cursor.number().filter(|diameter| *diameter >= 10.0)?);
    let is_pitch = cursor.one_of(&[("-", true), ("PDX", true), ("X", false)])?;
    let section = section(&mut cursor, catalog)?;
    let grooves = if cursor.eat("-") { Some(groove_count(cursor.digits())?) } else { None };
    cursor.end()?;
    // Only classical pulleys are known to be named by pitch diameter in this order.
    let form = match is_pitch {
        true if section.family == Family::Classical => PartNumberForm::ByPitch(section, diameter),
        true => return None,
        false => PartNumberForm::ByOutside(section, diameter),
    };
    Some(PartNumber::new(form, grooves))
}

fn toothed<'c>(cursor: Cursor, catalog: &'c Catalog) -> Option<PartNumber<'c>> {
    let (part, rest) = ToothedPart::parse(cursor, catalog)?;
    is_bushing_or_bore(rest.0).then_some(PartNumber::new(PartNumberForm::Toothed(part), None))
}

/// `4.3-5.3 in` or `110 to 135 mm`.
fn range(text: &str) -> Option<[Mm; 2]> {
    let text = fold(text);
    // A range ends in its unit.
    if text.ends_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let (low, high) = text.split_once(['-', '~', '〜']).or_else(|| text.split_once(" to "))?;
    let (low, high) = (low.trim(), high.trim());
    let is_in_number = |c: char| c.is_ascii_digit() || c == '.';
    let unit = high.trim_start_matches(is_in_number);
    let scale = Dimension::Length.unit(unit)?;
    let end = |text: &str| {
        Some(Mm(scale.to_default(text.strip_suffix(unit).unwrap_or(text).parse().ok()?)))
    };
    let (low, high) = (end(low)?, end(high)?);
    (low < high && high < low * WIDEST_RANGE).then_some([low, high])
}

/// Whether text that is no known part number is still some maker's code, rather than a slip or a remark.
fn looks_like_a_code(text: &str) -> bool {
    let is_code = |word: &str| {
        let after_letter =
            word.split_once(|c: char| c.is_ascii_uppercase()).map_or("", |(_, rest)| rest);
        word.len() >= 4 && after_letter.contains(|c: char| c.is_ascii_digit())
    };
    fold(text).split_whitespace().any(|word| is_code(word) || SERIES.contains(&word))
}

/// `20T`, `20 teeth` or `20歯`.
fn counts_teeth(text: &str) -> bool {
    let text = fold(text).to_ascii_lowercase();
    let number = ["t", "teeth", "歯"].iter().find_map(|word| text.trim().strip_suffix(word));
    number.is_some_and(|number| number.trim().parse::<u32>().is_ok())
}

/// Files under `part` any part number or range that stands where a pulley's size belongs, and under `teeth` a count of them.
pub fn refile_part_numbers(record: &mut Record, default_units: &DefaultUnits, catalog: &Catalog) {
    const SIZES: [Field; 4] =
        [Field::Diameter, Field::PitchDiameter, Field::OutsideDiameter, Field::Teeth];
    for index in 0..record.entries.len() {
        let entry = &record.entries[index];
        if !SIZES.contains(&entry.key.field) {
            continue;
        }
        let Some(text) = entry.raw.text() else { continue };
        let teeth = Field::Teeth.of(entry.key.pulley());
        if entry.key.field == Field::Diameter && counts_teeth(text) && record.entry(teeth).is_none()
        {
            let entry = &mut record.entries[index];
            entry.key = teeth;
            entry.unit = None;
            continue;
        }
        let part = Field::Part.of(entry.key.pulley());
        let is_number =
            read_number(&entry.raw, Dimension::Length, &ValueContext::plain(entry.key)).is_ok();
        if is_number || record.entry(part).is_some_and(|stated| !stated.raw.is_unknown()) {
            continue;
        }
        let unit = entry.unit.or(default_units.of(Dimension::Length)).map_or("mm", Unit::symbol);
        let with_unit: Text = format!("{text} {unit}").into();
        let text = if range(&with_unit).is_some() { with_unit } else { text.into() };
        if PartNumber::parse(&text, catalog).is_some() || looks_like_a_code(&text) {
            let entry = &mut record.entries[index];
            entry.key = part;
            entry.raw = Raw::Text(text);
            entry.unit = None;
        }
    }
}
