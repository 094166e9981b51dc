//! Whether the pulleys are in line.

use super::rounded_down;
use crate::calc::{Case, Gap, Known, Stated};
use crate::rules::Judge;
use crate::spec::Field;
use crate::units::*;
use crate::words::Message;
use crate::words::rules::alignment as words;

pub fn alignment(case: &Case, judge: &mut Judge) -> Known<()> {
    let stated = &case.drive.alignment;
    let limit = case.catalog.usage.max_misalignment.value;
    let angular = stated.angular.unwrap_or_default();
    let of_offset = angle_of_offset(case).unwrap_or_default();
    let (total, field) = match stated.total {
        Some(total) if total >= angular + of_offset => (total, Field::Alignment),
        _ if of_offset > angular => (angular + of_offset, Field::Offset),
        _ => (angular + of_offset, Field::Angular),
    };
    if exceeds(total, limit) {
        report(case, judge, field, total);
    }
    // It takes the total, or both of its parts, to pass.
    if stated.total.is_some() {
        return Ok(());
    }
    if stated.angular.is_none() && stated.offset.is_none() {
        return Err(Gap::missing(Field::Alignment));
    }
    stated.angular.stated(Field::Angular)?;
    angle_of_offset(case)?;
    Ok(())
}

/// The limit is an angle, but someone who measured an offset hears of the offset that would do.
fn report(case: &Case, judge: &mut Judge, field: Field, total: Arcminutes) {
    let stated = &case.drive.alignment;
    let table = &case.catalog.usage.max_misalignment;
    let limit = table.value;
    let draft = judge.at(field).cite(&table.source);
    if field != Field::Alignment
        && let Some(offset) = stated.offset.filter(|offset| offset.0 > 0.0)
        && let Ok(center) = case.calc.layout.closest_shafts()
    {
        let most = rounded_down(center * in_degrees(limit).0.to_radians().tan());
        let help = words::realign_to_offset(most);
        match stated.angular.filter(|angular| angular.0 > 0.0) {
            Some(angular) => draft.compare(total, limit, words::angle_label).report(
                words::by_both(in_words(angular), offset, in_words(total), in_words(limit)),
                help,
            ),
            None => draft
                .compare(total, limit, |_, _| words::offset_label(offset, most))
                .report(words::by_offset(offset, center, most), help),
        }
    } else {
        draft.compare(total, limit, words::angle_label).report(
            words::by_angle(in_words(total), in_words(limit)),
            words::realign_to_angle(in_words(limit)),
        );
    }
}

/// The angle at which the belt runs between pulleys that are offset along their shafts.
fn angle_of_offset(case: &Case) -> Known<Arcminutes> {
    let offset = case.drive.alignment.offset.stated(Field::Offset)?;
    // No offset is no angle, even if the center distance is not known.
    if offset.0 == 0.0 {
        return Ok(Arcminutes(0.0));
    }
    Ok(Arcminutes((offset / case.calc.layout.closest_shafts()?).atan().to_degrees() * 60.0))
}

fn in_degrees(angle: Arcminutes) -> Degrees {
    Degrees(angle.0 / 60.0)
}

/// The manual speaks of minutes of arc, and most instruments of degrees.
fn in_words(angle: Arcminutes) -> Message {
    words::angle(in_degrees(angle), angle)
}
