//! Whether the belts carry the load.

use crate::calc::carried::{Carrying, OFF_THE_TABLE};
use crate::calc::rating::{self, Bound};
use crate::calc::{Case, Gap, Known, LoadRange, Spread};
use crate::catalog::{OperatingPoint, Source};
use crate::rules::{Judge, Rule};
use crate::spec::{Family, Field};
use crate::units::*;
use crate::words::checks::fields::state;
use crate::words::common::give;
use crate::words::rules::power_capacity;
use crate::words::{Message, Reason};

pub(super) const WRAP_LOST: Gap = Gap::Because(Reason::IdlerCostsWrap);

pub fn power_capacity(case: &Case, judge: &mut Judge) -> Known<()> {
    let result = within_the_ratings(case, judge);
    if result.is_err() && !judge.has_found(Rule::PowerCapacity) {
        // Whatever the bound lacks, the reason to give is the one that stopped the check itself.
        let _ = beyond_the_ratings(case, judge);
    }
    result
}

fn within_the_ratings(case: &Case, judge: &mut Judge) -> Known<()> {
    let capacity = &case.calc.capacity;
    let required = capacity.required?;
    let best = capacity.carried()?.best;
    let count = case.calc.count?;
    if !exceeds(required.harsh, f64::from(count)) {
        return Ok(());
    }
    let fails_at_best = exceeds(required.mild, f64::from(count));
    match (fails_at_best, best.rated.bound) {
        (false, Bound::AtMost) => {
            return Err(Gap::Ask(Field::RatedPower.into(), Reason::LightDutyBeltHasNoRating));
        }
        (false, Bound::Exact | Bound::AtLeast) => return Err(first_question(case)?),
        (true, Bound::AtLeast) => return Err(OFF_THE_TABLE),
        (true, Bound::Exact | Bound::AtMost) => {}
    }
    let message = too_few(case, count, required, capacity.design_power?.mild, best);
    let (message, help) = match watts_meant(case) {
        Some(help) => (power_capacity::were_watts_meant(message), help),
        None => (message, more_belts(case, required.harsh)),
    };
    let draft = judge.at(Field::Count).compare(count, required.mild, power_capacity::label);
    let draft = match best.rated.source {
        Some(source) => draft.cite(source).cite(diameter_conversion(case)),
        None => draft.by(power_capacity::by_stated_rating(Field::RatedPower)),
    };
    draft.report(message, help);
    Ok(())
}

/// Fails a load that is more than the belts could carry on any reading of the table's edge, at any setting of the pulleys.
fn beyond_the_ratings(case: &Case, judge: &mut Judge) -> Known<()> {
    let count = case.calc.count?;
    let design = case.calc.capacity.design_power?.mild;
    let enough = design * f64::from(count).recip();
    let (mut each, source) = ceiling(case, enough)?;
    for setting in case.at_each_setting() {
        each = each.larger(ceiling(&setting, enough)?.0);
    }
    let required = design / each;
    if exceeds(required, f64::from(count)) {
        let layout = &case.calc.layout;
        let is_partly_unknown = layout.operating_point().is_err() || layout.belt_length().is_err();
        let too_few = if is_partly_unknown {
            power_capacity::too_few_at_any_rate
        } else {
            power_capacity::too_few_off_the_table
        };
        judge.at(Field::Count).compare(count, required, power_capacity::label).cite(source).report(
            too_few(case.belt.belts_or_ribs(count), design, each),
            watts_meant(case).unwrap_or_else(power_capacity::use_larger_section),
        );
    }
    Ok(())
}

/// The most that one belt could carry. Where the table has no factor for the wrap, that is what it carries at 180°.
/// The search ends at a figure that is `enough`.
fn ceiling<'c>(case: &Case<'c>, enough: Kilowatts) -> Known<(Kilowatts, Option<&'c Source>)> {
    let contact = case.calc.capacity.contact_factor.unwrap_or(1.0);
    let mut of_tables: Option<(Kilowatts, &Source)> = None;
    for point in operating_points(case)? {
        let found = rating::ceiling(&case.belt, point, case.catalog);
        of_tables = found.filter(|it| of_tables.is_none_or(|most| it.0 > most.0)).or(of_tables);
        if of_tables.is_some_and(|(most, _)| most * contact >= enough) {
            break;
        }
    }
    match (of_tables, case.drive.belt.rated_power) {
        (Some((most, source)), None) => Ok((most * contact, Some(source))),
        (_, stated) => Ok((stated.ok_or(OFF_THE_TABLE)? * contact, None)),
    }
}

/// The drive's own point. Where its speed or its small pulley is not known, there is one for each that it could have.
fn operating_points(case: &Case) -> Known<Vec<OperatingPoint>> {
    const PITCHES: [f64; 5] = [2000.0, 800.0, 315.0, 125.0, 50.0];
    /// The top speed, in metres a second.
    const FASTEST: u8 = 60;
    /// No rating rises further beyond this ratio.
    const ANY_RATIO: f64 = 10.0;
    let layout = &case.calc.layout;
    let gap = match layout.operating_point() {
        Ok(point) => return Ok(vec![point]),
        Err(gap) => gap,
    };
    // A drive that has not even said how many belts it has is not failed for having one.
    let is_counted =
        case.belt.count.is_some() || case.drive.pulley_ids().any(|id| case.grooves(id).is_some());
    if !is_counted || !case.belt.is_commodity() {
        return Err(gap);
    }
    let pitches = layout.small.map_or(PITCHES.map(PitchDiameter).into(), |small| vec![small.pitch]);
    let at = |pitch: PitchDiameter, belt_speed: u8| OperatingPoint {
        pitch,
        outside: case.belt.outside_diameter(pitch),
        speed: Rpm(f64::from(belt_speed) / pitch.belt_speed(Rpm(1.0)).0),
        ratio: ANY_RATIO,
        length: case.belt.length,
    };
    let speeds = || (4..=FASTEST).rev().step_by(4);
    Ok(pitches.into_iter().flat_map(|pitch| speeds().map(move |speed| at(pitch, speed))).collect())
}

/// The question that is likeliest to settle a load that could pass or fail.
pub(super) fn first_question(case: &Case) -> Known<Gap> {
    let questions = case.calc.questions(&case.drive, case.catalog)?;
    let loses_wrap = case.calc.layout.least_contact_angle(&case.drive, &case.belt).is_some();
    Ok(match questions.first() {
        Some(question) if question.could_settle || !loses_wrap => Gap::Unsettled(question.key),
        _ if loses_wrap => WRAP_LOST,
        _ => OFF_THE_TABLE,
    })
}

/// The source of the offset that gave the small pulley's pitch diameter, if that was not stated.
fn diameter_conversion<'c>(case: &Case<'c>) -> Option<&'c Source> {
    let small = case.calc.layout.small.ok()?;
    let is_converted = small.is_stated_outside || small.key.field == Field::Part;
    if is_converted { small.offset } else { None }
}

fn too_few(
    case: &Case,
    count: u32,
    required: Spread<f64>,
    design: Kilowatts,
    each: Carrying,
) -> Message {
    if !required.mild.is_finite() {
        return power_capacity::carries_nothing();
    }
    let fitted = case.belt.belts_or_ribs(count);
    let message = power_capacity::too_few(fitted, required.mild, design, each_carries(case, each));
    let load = LoadRange::of(required, count);
    if load.is_one_figure() { message } else { power_capacity::at_best(message, load) }
}

fn each_carries(case: &Case, each: Carrying) -> Message {
    let rating = match each.rated.basis() {
        Some(basis) => power_capacity::rating_of_make(basis, each.rated.power),
        None => power_capacity::rating(each.rated.power),
    };
    let working = if each.idlers < 1.0 {
        power_capacity::working_with_idlers(rating, each.contact, each.idlers)
    } else {
        power_capacity::working(rating, each.contact)
    };
    let is_less = each.rated.bound == Bound::AtMost;
    power_capacity::each_carries(case.belt.is_counted_in_ribs(), is_less, each.power(), working)
}

/// No Bancollan V belt reaches 0.2 kW, so a power of 1 kW or more was probably typed in watts.
fn watts_meant(case: &Case) -> Option<Message> {
    let power = case.drive.stated_power()?;
    if case.belt.family() != Family::BancollanV || power < Kilowatts(1.0) {
        return None;
    }
    let in_watts = format!("{} W", trimmed(power.0, 6));
    Some(power_capacity::write_watts(state(case.drive.field_of_power(), in_watts)))
}

/// The belts or ribs to order where `required` are needed, unless that is more than the search for
/// options would offer.
pub(super) fn to_recommend(case: &Case, required: f64) -> Option<u32> {
    let family = case.belt.friction()?.family;
    let whole = required.rounded_up(1.0) as u32;
    let count = if family.name == Family::Banflex {
        case.catalog.banflex.ribs_to_order(whole)?
    } else {
        whole
    };
    if count <= family.most_belts { Some(count) } else { None }
}

fn more_belts(case: &Case, required: f64) -> Message {
    let section = case.belt.section();
    let stronger = section.and_then(|section| section.carries_less_than.as_ref());
    let cogged = section.and_then(|section| section.cogged_as.as_ref());
    let help = match (stronger, enough_belts(case, required), cogged) {
        (Some(stronger), _, _) => power_capacity::replace_light_duty(stronger),
        (None, Some(belts), Some(cogged)) => power_capacity::fit_more_or_cogged(belts, cogged),
        (None, Some(belts), None) => power_capacity::fit_more(belts),
        (None, None, Some(cogged)) => power_capacity::try_cogged(cogged),
        (None, None, None) => power_capacity::enlarge(),
    };
    if case.belt.count.is_some() {
        help
    } else {
        power_capacity::state_count(give(Field::Count), help)
    }
}

/// The set that would carry the load. Single Banflex belts must not run side by side, so theirs is
/// banded, or there is none.
fn enough_belts(case: &Case, required: f64) -> Option<Message> {
    let count = to_recommend(case, required)?;
    if let Some(banded) = case.belt.section().and_then(|section| section.banded_as.as_ref()) {
        return Some(power_capacity::ribs_of(count, banded));
    }
    let is_single_banflex = case.belt.family() == Family::Banflex && !case.belt.is_banded();
    if is_single_banflex { None } else { Some(case.belt.belts_or_ribs(count)) }
}
