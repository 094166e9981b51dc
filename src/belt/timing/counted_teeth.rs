//! Japanese makers number a polyurethane belt by its teeth, where others give its millimetres.

use super::long_or_short::CLOSEST_SHAFTS;
use crate::belt::{Belt, BeltKind, Guess, LONG_FROM, Toothed};
use crate::catalog::{Catalog, Numbering};
use crate::spec::{DriveSpec, Material};
use crate::text::fold;

/// The belt that `10-T5-200` means if it has 200 teeth, where only that belt would reach between the shafts.
pub fn by_counted_teeth<'c>(
    belt: &Belt<'c>,
    text: &str,
    drive: &DriveSpec,
    catalog: &'c Catalog,
) -> Option<Belt<'c>> {
    let section = belt.timing_section()?;
    let (number, center) = (belt.length?, drive.shafts_apart()?);
    let length = section.pitch * number.0;
    let text = fold(text);
    let mut numbers = text.split(|c: char| !c.is_ascii_digit());
    // A slash is the European way, which always gives millimetres.
    let could_be_teeth = !text.contains('/') && numbers.any(|each| each.parse() == Ok(number.0));
    let suits_only_teeth =
        number <= center * 2.0 && length > center * 2.0 && center >= length * CLOSEST_SHAFTS;
    if !could_be_teeth || !suits_only_teeth || drive.belt.length.is_some() {
        return None;
    }
    let kind = if length >= LONG_FROM {
        BeltKind::Toothed(Toothed {
            section: Some(catalog.toothed_section(&section.name)?),
            width: belt.width(),
            material: Some(Material::Polyurethane),
            ..Toothed::default()
        })
    } else if section.numbering == Numbering::WidthFirst {
        belt.kind.clone()
    } else {
        return None;
    };
    Some(Belt { kind, length: Some(length), guess: Some(Guess::NumberIsTeeth), ..belt.clone() })
}
