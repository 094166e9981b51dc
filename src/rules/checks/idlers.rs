//! Idlers: their size, their place, and where there may be none.

use std::f64::consts::FRAC_1_PI;

use super::each;
use crate::belt::Toothed;
use crate::calc::{Case, Gap, Known, Spread, Stated};
use crate::catalog::Source;
use crate::rules::{Judge, Rule};
use crate::spec::{Family, Field, Idler, IdlerRole, Near, Side, Span, Surface};
use crate::units::*;
use crate::words::spec::values;
use crate::words::{Message, Reason, rulebook, rules};

fn name(index: usize) -> Message {
    values::idler(index + 1)
}

pub fn idler_diameter(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::idler_diameter as words;
    each(case.drive.fitted_idlers(), |(index, idler)| {
        let key = Field::IdlerDiameter.at(index);
        let diameter = idler.diameter.stated(key)?;
        // A belt goes round nothing larger than the circle that it makes by itself.
        if let Some(largest) = case.belt.length.map(|length| length * FRAC_1_PI)
            && diameter > largest
        {
            judge.at(key).compare(diameter, largest, words::larger_than_belt_label).report(
                words::larger_than_belt(name(index), diameter),
                rulebook::checks::check_its_unit(),
            );
        }
        let inside = least_diameter(case, idler.side.unwrap_or(Side::Inside));
        // Whatever the small pulley is, it is no smaller than the section allows.
        if inside.is_err()
            && let Some(smallest) = case.belt.smallest_pulley()
            && falls_short(diameter.0, smallest.0)
        {
            report_too_small(judge, index, diameter, Spread::exact(Mm(smallest.0)), None);
        }
        let (inside, source) = inside?;
        let (outside, _) = least_diameter(case, idler.side.unwrap_or(Side::Outside))?;
        let least = Spread::over([inside, outside], Field::IdlerSide.at(index)).stated(key)?;
        if falls_short(diameter, least.mild) {
            report_too_small(judge, index, diameter, least, source);
        }
        if falls_short(diameter, least.harsh) { Err(least.unsettled()) } else { Ok(()) }
    })
}

fn report_too_small(
    judge: &mut Judge,
    index: usize,
    diameter: Mm,
    least: Spread<Mm>,
    source: Option<&Source>,
) {
    use rules::idler_diameter as words;
    judge
        .at(Field::IdlerDiameter.at(index))
        .compare(diameter, least.mild, words::label)
        .cite(source)
        .report(
            words::too_small(name(index), diameter, least.mild),
            words::use_larger(least.harsh),
        );
}

/// The smallest idler on this side, and its table unless it follows from the small pulley.
fn least_diameter<'c>(case: &Case<'c>, side: Side) -> Known<(Mm, Option<&'c Source>)> {
    if let Some(table) = case.belt.section().and_then(|section| section.min_idler.as_ref()) {
        let least = match side {
            Side::Inside => table.value.inside,
            Side::Outside => table.value.outside,
        };
        return Ok((least, Some(&table.source)));
    }
    if let Some(belt) = case.belt.toothed() {
        return Ok((least_for_teeth(belt)?, Some(&case.catalog.synchronous.idler_size)));
    }
    if case.belt.timing().is_some() {
        return least_for_timing_belt(case, side);
    }
    let ratio = least_ratio(case, side)?;
    Ok((case.calc.layout.small?.as_stated() * ratio, None))
}

/// The manual gives no size for a toothed belt's idler, but it bends the belt as a pulley does.
fn least_for_teeth(belt: &Toothed) -> Known<Mm> {
    let section = belt.section.stated(Field::Section)?;
    let table = section.min_teeth(belt.material.stated(Field::BeltMaterial)?);
    let fewest = table.and_then(|table| table.value.0.first()).ok_or(Gap::NOT_FOR_THIS_BELT)?;
    Ok(Mm(PitchDiameter::of_teeth(fewest.value, section.pitch).0))
}

/// The same goes for a timing belt, whose smallest pulley may be larger where the belt is bent backwards.
fn least_for_timing_belt<'c>(case: &Case<'c>, side: Side) -> Known<(Mm, Option<&'c Source>)> {
    case.belt.timing_section().stated(Field::Section)?;
    let section = case.belt.listed_timing().ok_or(Gap::NOT_FOR_THIS_BELT)?;
    let (teeth, source) = match (side, &section.min_teeth_bent_back, &section.min_teeth) {
        (Side::Outside, Some(least), _) => (least.value, &least.source),
        (_, _, Some(table)) => (table.value.0.first().map_or(0, |band| band.value), &table.source),
        (_, _, None) => return Err(Gap::NOT_FOR_THIS_BELT),
    };
    Ok((Mm(PitchDiameter::of_teeth(teeth, section.pitch).0), Some(source)))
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
    each(case.drive.fitted_idlers(), |(index, idler)| {
        if has_faulted(judge, Rule::IdlerDiameter, index) {
            return Err(Gap::Because(Reason::IdlerBelowMinimum));
        }
        let key = Field::IdlerDiameter.at(index);
        let diameter = idler.diameter.stated(key)?;
        let preferred = case.calc.layout.small?.as_stated() * ratio.value;
        if falls_short(diameter, preferred) {
            judge.at(key).compare(diameter, preferred, words::label).cite(&ratio.source).report(
                words::smaller_than_advised(name(index), diameter, ratio.value),
                words::use_larger_if_room(preferred),
            );
        }
        Ok(())
    })
}

/// Whether an earlier rule on idlers has a finding about this one.
fn has_faulted(judge: &Judge, rule: Rule, index: usize) -> bool {
    judge.found(rule).filter_map(|finding| finding.key).any(|key| usize::from(key.index) == index)
}

pub fn idler_forbidden(case: &Case, judge: &mut Judge) -> Known<()> {
    each(case.drive.fitted_idlers(), |(index, idler)| check_allowed(case, judge, index, idler))
}

fn check_allowed(case: &Case, judge: &mut Judge, index: usize, idler: &Idler) -> Known<()> {
    use rules::idler_forbidden as words;
    let family = case.belt.family();
    let whole_idler = Field::IdlerDiameter.at(index);
    let has_cogged_back = case.belt.section().is_some_and(|section| section.has_cogged_back());
    if has_cogged_back && family != Family::BancollanV {
        judge.at(whole_idler).report(words::cogged_back(), words::remove_idler());
        return Ok(());
    }
    match family {
        Family::Banflex | Family::Polybanrope => {
            let key = Field::IdlerSide.at(index);
            if idler.side.stated(key)? == Side::Outside {
                judge.at(key).report(words::outside_idler(), words::use_inside_idler());
            }
        }
        Family::BancollanV => {
            if case.belt.section().stated(Field::Section)?.has_cogged_back() {
                judge.at(whole_idler).report(words::dc_belt(), words::remove_idler_or_use_vc());
            }
        }
        Family::Ribbed => {
            let key = Field::IdlerRole.at(index);
            if idler.role.stated(key)? == IdlerRole::Clutch {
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
    each(case.drive.fitted_idlers(), |(index, idler)| {
        if has_faulted(judge, Rule::IdlerForbidden, index) {
            return Err(Gap::Because(Reason::IdlerNotAllowed));
        }
        if idler.span == Some(Span::Tight) {
            judge
                .at(Field::IdlerSpan.at(index))
                .report(words::on_tight_span(name(index)), words::move_to_slack_span());
        }
        match idler.side {
            Some(side) => check_on_its_side(judge, family, index, idler, side),
            None => check_on_either_side(judge, family, index, idler),
        }
        // The rule passes only an idler of which all this is stated.
        idler.side.stated(Field::IdlerSide.at(index))?;
        idler.span.stated(Field::IdlerSpan.at(index))?;
        idler.surface.stated(Field::IdlerSurface.at(index))?;
        idler.near.stated(Field::IdlerNear.at(index))?;
        Ok(())
    })
}

fn check_on_its_side(judge: &mut Judge, family: Family, index: usize, idler: &Idler, side: Side) {
    use rules::idler_placement as words;
    let name = name(index);
    if side == Side::Outside && family == Family::Narrow {
        judge
            .at(Field::IdlerSide.at(index))
            .report(words::bends_backwards(&name), words::use_inside_idler());
    }
    let (surface, near) = side.placement(family);
    if let Some(stated) = idler.surface
        && stated != surface
    {
        judge.at(Field::IdlerSurface.at(index)).report(
            words::wrong_surface(&name, stated, side, surface),
            words::use_surface(surface),
        );
    }
    if idler.near.is_some_and(|stated| stated != near) {
        judge
            .at(Field::IdlerNear.at(index))
            .report(words::near_wrong_pulley(&name, side), words::move_near(near == Near::Small));
    }
}

/// Some surfaces are wrong whichever side of the belt the idler is on.
fn check_on_either_side(judge: &mut Judge, family: Family, index: usize, idler: &Idler) {
    use rules::idler_placement as words;
    let key = Field::IdlerSurface.at(index);
    if idler.surface == Some(Surface::Flat) && family == Family::BancollanV {
        judge.at(key).report(words::flat(name(index)), words::use_surface(Surface::Grooved));
    }
    if idler.surface == Some(Surface::Crowned) {
        judge.at(key).report(words::crowned(name(index)), words::use_grooved_or_flat());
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
