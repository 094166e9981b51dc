//! Idlers: their size, their place, and where there may be none.

use std::f64::consts::FRAC_1_PI;

use super::each;
use crate::belt::Toothed;
use crate::calc::{Case, Gap, Known, Spread, Stated};
use crate::catalog::{Bands, Source};
use crate::rules::judge::FindingBuilder;
use crate::rules::{Cure, Judge, Rule};
use crate::spec::{
    Family, Field, Idler, IdlerId, IdlerRole, Key, ListedPulley, Near, Side, Span, Surface,
};
use crate::units::*;
use crate::words::{Reason, rulebook, rules};

pub fn idler_diameter(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::idler_diameter as words;
    each(case.idlers_and_back_pulleys(), |(id, idler)| {
        let key = size_key(case, id);
        let diameter = idler.diameter.stated(key)?;
        // A belt goes round nothing larger than the circle that it makes by itself.
        if let Some(largest) = case.belt.length.map(|length| length * FRAC_1_PI)
            && diameter > largest
        {
            judge
                .at(key)
                .cured_by(cure_of_size(key))
                .compare(diameter, largest, words::larger_than_belt_label)
                .report(words::larger_than_belt(id, diameter), rulebook::checks::check_its_unit());
        }
        let inside = least_diameter(case, id, idler.side.unwrap_or(Side::Inside));
        // Whatever the small pulley is, it is no smaller than the section allows.
        if inside.is_err()
            && let Some(smallest) = case.belt.smallest_pulley()
            && falls_short(diameter.0, smallest.0)
        {
            report_too_small(judge, key, diameter, Spread::exact(Mm(smallest.0)), None);
        }
        let (inside, source) = inside?;
        let (outside, _) = least_diameter(case, id, idler.side.unwrap_or(Side::Outside))?;
        let least = Spread::over([inside, outside], Field::IdlerSide.of_idler(id)).stated(key)?;
        if falls_short(diameter, least.mild) {
            report_too_small(judge, key, diameter, least, source);
        }
        if falls_short(diameter, least.harsh) { Err(least.unsettled()) } else { Ok(()) }
    })
}

/// The field that sizes it. A listed idler may have any of a pulley's.
fn size_key(case: &Case, id: IdlerId) -> Key {
    let size = id.as_pulley().and_then(|id| case.calc.layout.pulley(id).ok());
    size.map_or(Field::IdlerDiameter.of_idler(id), |size| size.key)
}

/// A listed idler of another size changes the belt's path, and so is no mere setting.
fn cure_of_size(key: Key) -> Cure {
    if key.is_listed() { Cure::Parts } else { Cure::Setting }
}

/// A listed idler's place follows from where the shafts stand, which no option changes.
fn at_place<'j, 'a>(judge: &'j mut Judge<'a>, field: Field, id: IdlerId) -> FindingBuilder<'j, 'a> {
    let draft = judge.at(field.of_idler(id));
    if id.as_pulley().is_some() { draft.cured_by(Cure::None) } else { draft }
}

fn report_too_small(
    judge: &mut Judge,
    key: Key,
    diameter: Mm,
    least: Spread<Mm>,
    source: Option<&Source>,
) {
    use rules::idler_diameter as words;
    judge
        .at(key)
        .cured_by(cure_of_size(key))
        .compare(diameter, least.mild, words::label)
        .cite(source)
        .report(
            words::too_small(key.idler(), diameter, least.mild),
            words::use_larger(least.harsh),
        );
}

/// The smallest idler on this side, and its table unless it follows from the small pulley.
fn least_diameter<'c>(case: &Case<'c>, id: IdlerId, side: Side) -> Known<(Mm, Option<&'c Source>)> {
    if let Some(table) = case.belt.section().and_then(|section| section.min_idler.as_ref()) {
        let least = match side {
            Side::Inside => table.value.inside,
            Side::Outside => table.value.outside,
        };
        return Ok((least, Some(&table.source)));
    }
    // Only a listed idler's speed is known. On the belt's back it meshes with nothing.
    let speed = id
        .as_pulley()
        .filter(|_| side == Side::Inside)
        .and_then(|id| case.calc.layout.speed(id).ok());
    if let Some(belt) = case.belt.toothed() {
        return Ok((least_for_teeth(belt, speed)?, Some(&case.catalog.synchronous.idler_size)));
    }
    if case.belt.timing().is_some() {
        return least_for_timing_belt(case, side, speed);
    }
    let outside = &case.catalog.limits.outside_idler;
    let is_beyond_the_manual = case
        .belt
        .name()
        .is_some_and(|name| outside.value.sections.iter().any(|section| section == name));
    if side == Side::Outside && is_beyond_the_manual && id.as_pulley().is_some() {
        return Ok((
            case.calc.layout.smallest()?.as_stated() * outside.value.ratio,
            Some(&outside.source),
        ));
    }
    let ratio = least_ratio(case, side)?;
    Ok((case.calc.layout.smallest()?.as_stated() * ratio, None))
}

/// The manual gives no size for a toothed belt's idler, but it bends the belt as a pulley does.
fn least_for_teeth(belt: &Toothed, speed: Option<Rpm>) -> Known<Mm> {
    let section = belt.section.stated(Field::Section)?;
    let table = section.min_teeth(belt.material.stated(Field::BeltMaterial)?);
    let fewest =
        table.and_then(|table| fewest_teeth(&table.value, speed)).ok_or(Gap::NOT_FOR_THIS_BELT)?;
    Ok(Mm(PitchDiameter::of_teeth(fewest, section.pitch).0))
}

/// The same goes for a timing belt, whose smallest pulley may be larger where the belt is bent backwards.
fn least_for_timing_belt<'c>(
    case: &Case<'c>,
    side: Side,
    speed: Option<Rpm>,
) -> Known<(Mm, Option<&'c Source>)> {
    case.belt.timing_section().stated(Field::Section)?;
    let section = case.belt.listed_timing().ok_or(Gap::NOT_FOR_THIS_BELT)?;
    let (teeth, source) = match (side, &section.min_teeth_bent_back, &section.min_teeth) {
        (Side::Outside, Some(least), _) => (least.value, &least.source),
        (_, _, Some(table)) => (fewest_teeth(&table.value, speed).unwrap_or(0), &table.source),
        (_, _, None) => return Err(Gap::NOT_FOR_THIS_BELT),
    };
    Ok((Mm(PitchDiameter::of_teeth(teeth, section.pitch).0), Some(source)))
}

/// The fewest teeth that the table allows. At an unknown speed the slowest band holds, and past the table's end the fastest.
fn fewest_teeth(table: &Bands<u32>, speed: Option<Rpm>) -> Option<u32> {
    let band = match speed {
        Some(speed) => table.at_or_above(speed).or(table.0.last()),
        None => table.0.first(),
    };
    Some(band?.value)
}

/// How many times the small pulley an idler must be, where its section has no table.
fn least_ratio(case: &Case, side: Side) -> Known<f64> {
    let has_section = case.belt.section().is_some();
    match case.belt.family() {
        Family::Banflex | Family::Polybanrope => Ok(1.0),
        Family::Narrow if side == Side::Inside => Ok(1.0),
        // These go by tables, so it takes the section to know whether there is one.
        Family::Classical | Family::Ribbed if !has_section => Err(Gap::missing(Field::Section)),
        Family::Ribbed => Err(Gap::NOT_FOR_THIS_BELT),
        Family::BancollanV
        | Family::Classical
        | Family::Narrow
        | Family::LongSynchronous
        | Family::Timing
        | Family::Other => Ok(case.catalog.usage.idler_ratio.value),
    }
}

pub fn idler_diameter_preferred(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::idler_diameter_preferred as words;
    let ratio = &case.catalog.usage.idler_ratio;
    each(case.idlers(), |(id, idler)| {
        if has_faulted(judge, Rule::IdlerDiameter, id) {
            return Err(Gap::Because(Reason::IdlerBelowMinimum));
        }
        let key = size_key(case, id);
        let diameter = idler.diameter.stated(key)?;
        let preferred = case.calc.layout.smallest()?.as_stated() * ratio.value;
        if falls_short(diameter, preferred) {
            judge
                .at(key)
                .cured_by(cure_of_size(key))
                .compare(diameter, preferred, words::label)
                .cite(&ratio.source)
                .report(
                    words::smaller_than_advised(id, diameter, ratio.value),
                    words::use_larger_if_room(preferred),
                );
        }
        Ok(())
    })
}

/// Whether an earlier rule on idlers has a finding about this one.
fn has_faulted(judge: &Judge, rule: Rule, id: IdlerId) -> bool {
    judge.found(rule).filter_map(|finding| finding.key).any(|key| key.idler() == id)
}

pub fn idler_forbidden(case: &Case, judge: &mut Judge) -> Known<()> {
    each(case.idlers_and_back_pulleys(), |(id, idler)| check_allowed(case, judge, id, idler))
}

fn check_allowed(case: &Case, judge: &mut Judge, id: IdlerId, idler: Idler) -> Known<()> {
    use rules::idler_forbidden as words;
    let family = case.belt.family();

    let has_cogged_back = case.belt.section().is_some_and(|section| section.has_cogged_back());
    if has_cogged_back && family != Family::BancollanV {
        judge
            .at(size_key(case, id))
            .cured_by(Cure::Parts)
            .report(words::cogged_back(), words::remove_idler());
        return Ok(());
    }
    match family {
        Family::Banflex | Family::Polybanrope => {
            let key = Field::IdlerSide.of_idler(id);
            if idler.side.stated(key)? == Side::Outside {
                at_place(judge, Field::IdlerSide, id)
                    .report(words::outside_idler(), words::use_inside_idler());
            }
        }
        Family::BancollanV => {
            if case.belt.section().stated(Field::Section)?.has_cogged_back() {
                judge
                    .at(size_key(case, id))
                    .cured_by(Cure::Parts)
                    .report(words::dc_belt(), words::remove_idler_or_use_vc());
            }
        }
        Family::Ribbed => {
            let key = Field::IdlerRole.of_idler(id);
            let is_loaded = id.as_pulley().is_some_and(|id| case.drive.is_loaded(id));
            if !is_loaded && idler.role.stated(key)? == IdlerRole::Clutch {
                judge.at(key).report(words::clutched(), words::fit_a_clutch());
            }
        }
        Family::Classical
        | Family::Narrow
        | Family::LongSynchronous
        | Family::Timing
        | Family::Other => {}
    }
    Ok(())
}

pub fn idler_placement(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::idler_placement as words;
    let family = case.belt.family();
    each(case.idlers(), |(id, idler)| {
        if has_faulted(judge, Rule::IdlerForbidden, id) {
            return Err(Gap::Because(Reason::IdlerNotAllowed));
        }
        if idler.span == Some(Span::Tight) {
            let help = if id.as_pulley().is_some() {
                words::move_or_reverse_the_list()
            } else {
                words::move_to_slack_span()
            };
            at_place(judge, Field::IdlerSpan, id).report(words::on_tight_span(id), help);
        }
        match idler.side {
            Some(side) => check_on_its_side(case, judge, id, idler, side),
            None => check_on_either_side(judge, family, id, idler),
        }
        // The rule passes only an idler of which all this is stated.
        idler.side.stated(Field::IdlerSide.of_idler(id))?;
        idler.span.stated(Field::IdlerSpan.of_idler(id))?;
        idler.surface.stated(Field::IdlerSurface.of_idler(id))?;
        if let Ok(circuit) = case.calc.layout.circuit() {
            circuit.route()?;
        }
        idler.near.stated(Field::IdlerNear.of_idler(id))?;
        Ok(())
    })
}

fn check_on_its_side(case: &Case, judge: &mut Judge, id: IdlerId, idler: Idler, side: Side) {
    use rules::idler_placement as words;
    let family = case.belt.family();

    if side == Side::Outside && family == Family::Narrow {
        at_place(judge, Field::IdlerSide, id)
            .report(words::bends_backwards(id), words::use_inside_idler());
    }
    let (surface, near) = side.placement(family);
    if let Some(stated) = idler.surface
        && stated != surface
    {
        let listed = id.as_pulley().and_then(|id| case.drive.listed_pulley(id));
        // One that is sized by its teeth or its grooves would have to be sized anew.
        let draft = if listed.is_some_and(ListedPulley::is_counted) {
            at_place(judge, Field::IdlerSurface, id)
        } else {
            judge.at(Field::IdlerSurface.of_idler(id))
        };
        draft.report(words::wrong_surface(id, stated, side, surface), words::use_surface(surface));
    }
    if idler.near.is_some_and(|stated| stated != near) {
        at_place(judge, Field::IdlerNear, id)
            .report(words::near_wrong_pulley(id, side), words::move_near(near == Near::Small));
    }
}

/// Some surfaces are wrong whichever side of the belt the idler is on.
fn check_on_either_side(judge: &mut Judge, family: Family, id: IdlerId, idler: Idler) {
    use rules::idler_placement as words;
    let key = Field::IdlerSurface.of_idler(id);
    if idler.surface == Some(Surface::Flat) && family == Family::BancollanV {
        judge.at(key).report(words::flat(id), words::use_surface(Surface::Grooved));
    }
    if idler.surface == Some(Surface::Crowned) {
        judge.at(key).report(words::crowned(id), words::use_grooved_or_flat());
    }
}

impl Side {
    /// The surface that an idler on this side has, and the pulley that it stands near.
    pub fn placement(self, family: Family) -> (Surface, Near) {
        match self {
            Self::Inside => (Surface::Grooved, Near::Large),
            Self::Outside if family == Family::BancollanV => (Surface::Grooved, Near::Small),
            Self::Outside => (Surface::Flat, Near::Small),
        }
    }
}
