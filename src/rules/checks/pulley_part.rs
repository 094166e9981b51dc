//! Whether a pulley's part number is understood, suits the belt, and agrees with the size beside it.

use super::each;
use crate::belt::{PartReading, PartSize};
use crate::calc::{Case, Known, Pulley};
use crate::rules::finding::Judge;
use crate::spec::{Field, Role};
use crate::text::excerpt;
use crate::units::*;

/// Makers print a part's diameters up to 2.5 % differently. Four times that is another part.
const TOLERANCE: f64 = 0.1;

pub fn pulley_part(case: &Case, judge: &mut Judge) -> Known<()> {
    each(Role::BOTH, |role| {
        let key = Field::Part.of(role);
        case.drive.usable(&[key])?;
        let Some(text) = &case.drive.pulley(role).part else { return Ok(()) };
        case.identified()?;
        let (part, pulley) = (excerpt(text), case.calc.layout.pulley(role));
        let size_field = if case.belt.tooth_pitch().is_some() { "teeth" } else { "pitch_diameter" };
        match (PartReading::of(text, &case.belt, case.catalog), pulley) {
            // A maker's own code beside a stated size takes nothing away.
            (PartReading::NotUnderstood, Ok(_)) => {}
            (PartReading::NotUnderstood, Err(_)) => judge.at(key).say(|_| {
                (
                    format!(
                        "`{part}` is not a part number that beltcheck can size with this belt, \
                         so the {role} pulley's size is not known"
                    ),
                    format!(
                        "measure the pulley and give `{role}.{size_field}`, or write the number \
                         like 2BK65, 1VP50, 3B54 or 3/SPB250. One such as 2B200 is read as inches \
                         only with `standards: us`"
                    ),
                )
            }),
            (PartReading::Misfit, _) => judge.at(key).say(|_| {
                (
                    format!(
                        "the {role} pulley `{part}` is not made for a {} belt",
                        case.belt_name()
                    ),
                    "check both numbers; if they are right, replace the belt or the pulley",
                )
            }),
            (PartReading::Understood { size, .. }, pulley) => {
                let pulley = pulley?;
                if !agrees(&pulley, size) {
                    judge.at(pulley.key).say(|shown| {
                        (
                            format!(
                                "the {role} pulley is stated as {}, unlike a `{part}`",
                                shown.of(pulley.as_stated())
                            ),
                            "correct the one that is wrong; this audit used the stated size",
                        )
                    });
                }
            }
        }
        Ok(())
    })
}

/// A stated size may be any diameter from the pitch circle to the rim.
fn agrees(pulley: &Pulley, part: PartSize) -> bool {
    let (least, outside) = match part {
        PartSize::Teeth(teeth) => return pulley.teeth == Some(teeth),
        PartSize::Fixed(pitch, outside) | PartSize::Adjustable([pitch, _], outside) => {
            (pitch, outside)
        }
    };
    !falls_short(pulley.pitch, least * (1.0 - TOLERANCE))
        && !exceeds(pulley.pitch.0, outside.0 * (1.0 + TOLERANCE))
}
