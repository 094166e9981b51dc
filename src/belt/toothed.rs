//! Designations of long synchronous belts.

use super::cursor::{Cursor, size};
use super::{Belt, BeltKind, Toothed};
use crate::catalog::{Catalog, ToothedSection, WidthCode};
use crate::spec::{Compound, Construction, Cord, Material};
use crate::units::Mm;

pub const COMPOUNDS: &[(&str, Compound)] = &[
    ("S", Compound::Standard),
    ("W", Compound::White),
    ("L", Compound::LowFriction),
    ("B", Compound::LowFrictionBlue),
    ("M", Compound::HumidHeat),
];
pub const CORDS: &[(&str, Cord)] = &[("W", Cord::Steel), ("K", Cord::Aramid)];
pub const ENDS: &[(&str, Construction)] =
    &[("C", Construction::OpenEnd), ("J", Construction::Jointed)];

/// A belt of one of the manual's tooth forms. It may yet turn out too short to be a long one.
pub fn covered<'c>(code: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let mut cursor = Cursor(code);
    let leading = size(cursor.digits());
    let section = cursor.longest(&catalog.toothed, |section| &section.name)?;
    cursor.one_of(&[("-", ()), ("/", ())]);
    let digits = cursor.digits();
    let of_width = |code: Option<f64>| Toothed {
        section: Some(section),
        width: code.map(|code| section.width_code.width(code)),
        ..Toothed::default()
    };
    let sized = |width: Option<f64>, length: f64| Belt {
        length: Some(Mm(length)),
        ..Belt::of_kind(BeltKind::Toothed(of_width(width)))
    };
    let open_end = |belt: Belt<'c>| Belt { construction: Some(Construction::OpenEnd), ..belt };
    let is_inch = section.width_code == WidthCode::HundredthsOfAnInch;
    // 4L350 is a light-duty V-belt: no toothed belt has a single digit before an inch section.
    if is_inch && leading.is_some_and(|number| number < 10.0) {
        return None;
    }
    let belt = match (leading, cursor.0) {
        // 240L050: tenths of an inch of length, then the width.
        (Some(tenths), "") if is_inch && digits.len() == 3 => sized(size(digits), tenths * 2.54),
        (_, "") if leading.is_some() || !is_inch => sized(leading, size(digits)?),
        // S8M1200-25: the length, then the width in millimetres.
        (None, rest) if !is_inch => {
            let width = Mm(size(rest.strip_prefix(['-', 'X'])?)?);
            sized(None, size(digits)?).with_width(Some(width))
        }
        (Some(_), "M") => open_end(sized(leading, size(digits)? * 1000.0)),
        // XL025 53m: the width's three digits, then metres.
        (None, rest) if is_inch && rest.ends_with('M') => {
            let (width, joined) = digits.split_at_checked(3)?;
            let metres =
                if joined.is_empty() { rest.strip_prefix('-')? } else { rest }.strip_suffix('M')?;
            open_end(sized(size(width), size(&format!("{joined}{metres}"))? * 1000.0))
        }
        (Some(_), _) => {
            return polyurethane(of_width(leading), section.pitch * size(digits)?, cursor);
        }
        (None, _) => return None,
    };
    Some(belt)
}

/// The letters after the number of teeth, as in `SWZ-J(P)`.
fn polyurethane<'c>(mut belt: Toothed<'c>, length: Mm, mut cursor: Cursor) -> Option<Belt<'c>> {
    belt.material = Some(Material::Polyurethane);
    belt.compound = Some(cursor.one_of(COMPOUNDS)?);
    belt.cord = Some(cursor.one_of(CORDS)?);
    belt.finish = ["Z", "G"].into_iter().filter(|letter| cursor.eat(letter)).collect();
    let construction = Some(cursor.one_of(ENDS)?);
    belt.has_profile = cursor.eat("P");
    cursor.end()?;
    Some(Belt { length: Some(length), construction, ..Belt::of_kind(BeltKind::Toothed(belt)) })
}

/// The construction of a rubber section that is made in only one.
pub fn only_construction(section: &ToothedSection) -> Option<Construction> {
    let rubber = section.rubber.as_ref()?;
    match (&rubber.seamless, &rubber.open_end) {
        (Some(_), None) => Some(Construction::Seamless),
        (None, Some(_)) => Some(Construction::OpenEnd),
        (Some(_), Some(_)) | (None, None) => None,
    }
}
