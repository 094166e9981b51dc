//! Writes a timing belt's designation, and a stock pulley's number.

use super::grade::is_poly_chain;
use crate::belt::{LONG_FROM, Timing};
use crate::catalog::{Numbering, TimingSection, WIDTH_ROUNDING};
use crate::text::Text;
use crate::units::{Mm, trimmed};

/// The belt's name at this length, if one would be read back as this belt.
pub fn designation(belt: &Timing, length: Mm) -> Option<Text> {
    let section = belt.section?;
    let length = section.whole_length(length)?;
    let name = match section.numbering {
        Numbering::Inches | Numbering::ThreeWays => in_inches(section, length, belt.width),
        Numbering::LengthFirst => length_first(belt, section, length),
        Numbering::WidthFirst | Numbering::WidthInTenths => {
            width_first(section, length, belt.width)
        }
    };
    Some(format!("{} {name}", belt.grade).trim_start().into())
}

fn in_inches(section: &TimingSection, length: Mm, width: Option<Mm>) -> String {
    let code = section.code();
    let width = width.map(|width| inch_width(section, width)).unwrap_or_default();
    // Makers drop a half: 18.75 in is 187.
    let number = (length / section.numbering.length_unit() - 0.01).round();
    // Read as tenths of an inch, a larger number would be a long synchronous belt's.
    if Numbering::Inches.length_unit() * number >= LONG_FROM {
        format!("B{:.0}{code}{width}", length / section.pitch)
    } else {
        format!("{number}{code}{width}")
    }
}

fn inch_width(section: &TimingSection, width: Mm) -> String {
    let codes = section.numbering.width_code();
    // Makers drop a half here too: an eighth of an inch is 012.
    let code = (width.0 / 0.254 - 0.11).round();
    let is_exact = (codes.width(code) - width).0.abs() <= WIDTH_ROUNDING.0 && code < 1000.0;
    if is_exact { format!("{code:03}") } else { format!("{:.1}", width.0) }
}

fn length_first(belt: &Timing, section: &TimingSection, length: Mm) -> String {
    let code = section.code();
    let length = trimmed(length.0, 6);
    let width = belt.width.map(|width| format!("-{}", trimmed(width.0, 4))).unwrap_or_default();
    if is_poly_chain(&belt.grade) {
        format!("{code}-{length}{width}")
    } else if section.is_htd() && belt.grade.is_empty() {
        format!("HTD {length}-{code}{width}")
    } else {
        format!("{length}-{code}{width}")
    }
}

fn width_first(section: &TimingSection, length: Mm, width: Option<Mm>) -> String {
    let code = section.code();
    let width = width.map(|width| section.numbering.width_code().code(width)).unwrap_or_default();
    if section.numbering == Numbering::WidthInTenths {
        format!("{width}{code}{}", length.0.round())
    } else {
        format!("{width} {code}/{}", trimmed(length.0, 6)).trim_start().into()
    }
}

/// The trade's name for a pulley for a belt of this width. Makers do not agree on one for the other sections.
pub fn pulley_name(section: &TimingSection, teeth: u32, width: Mm) -> Option<Text> {
    let code = section.code();
    if section.numbering.is_in_inches() {
        Some(format!("{teeth}{code}{}", inch_width(section, width)).into())
    } else {
        section.is_htd().then(|| format!("P{teeth}-{code}-{}", trimmed(width.0, 4)).into())
    }
}
