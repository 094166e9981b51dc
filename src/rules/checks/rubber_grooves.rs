//! Whether a stated groove could be one for a classical, narrow or ribbed belt. Its standards differ, so only gross faults are found.

use super::each_pulley;
use crate::calc::{Case, Gap, Known, Stated};
use crate::rules::{Cure, Judge};
use crate::spec::Field;
use crate::units::{Degrees, Mm, Quantity, exceeds, falls_short};
use crate::words::{Message, common, rules};

/// A groove's width over its belt's. The next section's groove lies outside this, on either side.
const WIDTHS: [f64; 2] = [0.85, 1.28];
/// No V-belt is thinner than this share of its width, and one that rests on the bottom of its groove has no grip.
const LEAST_DEPTH: f64 = 0.55;
/// The standards have grooves of 32° to 42°, and allow up to a degree either way.
const ANGLES: [Degrees; 2] = [Degrees(31.0), Degrees(43.0)];

pub(super) fn size(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::groove_size as words;
    let table = &case.catalog.limits.top_widths;
    let section = case.belt.section().stated(Field::Section)?;
    let belt = *table.value.get(section.grooves()).ok_or(Gap::NOT_FOR_THIS_BELT)?;
    each_pulley(case, |id| {
        let pulley = case.drive.pulley(id);
        let [least, most] = WIDTHS.map(|share| belt * share);
        let is_outside = |width: &Mm| falls_short(*width, least) || exceeds(*width, most);
        let wrong = [
            (Field::GrooveWidth, words::width(), pulley.groove_width.filter(is_outside)),
            // Belts that are closer than their own width rub on each other.
            (Field::GroovePitch, words::pitch(), pulley.groove_pitch.filter(|it| *it < belt)),
            (
                Field::GrooveDepth,
                words::depth(),
                pulley.groove_depth.filter(|it| *it < belt * LEAST_DEPTH),
            ),
        ];
        for (field, name, stated) in wrong {
            let Some(stated) = stated else { continue };
            judge
                .at(field.of(id))
                .figures(stated, belt)
                .cured_by(Cure::Parts)
                .cite(&table.source)
                .report(
                    words::not_for_this_belt(id, name, stated, &section.name, belt),
                    words::fit_its_own_pulley(),
                );
        }
        pulley.groove_width.stated(Field::GrooveWidth.of(id)).map(drop)
    })
}

pub(super) fn rib_pitch(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::groove_size as words;
    const TOLERANCE: f64 = 0.05;
    let table = &case.catalog.limits.rib_pitches;
    let section = case.belt.section().stated(Field::Section)?;
    let wanted = *table.value.get(&section.name).ok_or(Gap::NOT_FOR_THIS_BELT)?;
    each_pulley(case, |id| {
        let key = Field::GroovePitch.of(id);
        let stated = case.drive.pulley(id).groove_pitch.stated(key)?;
        if exceeds((stated / wanted - 1.0).abs(), TOLERANCE) {
            judge.at(key).figures(stated, wanted).cured_by(Cure::None).cite(&table.source).report(
                words::wrong_size(id, words::pitch(), stated, Message::amount(wanted)),
                words::fit_its_own_pulley(),
            );
        }
        Ok(())
    })
}

pub(super) fn angle(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::groove_angle as words;
    let [least, most] = ANGLES;
    each_pulley(case, |id| {
        let key = Field::GrooveAngle.of(id);
        let angle = case.drive.pulley(id).groove_angle.stated(key)?;
        if falls_short(angle, least) || exceeds(angle, most) {
            let message = words::not_for_a_v_belt(id, angle, common::range(least, most));
            let draft = judge
                .at(key)
                .figures(angle, angle.larger(least).smaller(most))
                .cured_by(Cure::Parts);
            draft.by(words::own_range()).report(message, rules::groove_size::fit_its_own_pulley());
        }
        Ok(())
    })
}
