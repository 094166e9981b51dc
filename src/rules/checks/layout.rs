//! Where the pulleys stand, and how fast the belt runs.

use super::lift::check_lift;
use super::top_speed::at_top_speed;
use super::{each, listed, rounded_down};
use crate::calc::timing::center_tolerance;
use crate::calc::{Case, Gap, Known, Stated};
use crate::catalog::Cited;
use crate::rules::{Judge, Rule, Severity};
use crate::spec::{Field, IdlerRole, PulleyId};
use crate::text::Text;
use crate::units::*;
use crate::words::{Message, Reason, common, rulebook, rules};

pub fn pulley_clearance(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::pulley_clearance as words;
    let layout = &case.calc.layout;
    if let Ok(circuit) = layout.circuit() {
        return listed::pulleys_are_clear(case, circuit, judge);
    }
    let touching = layout.touching?;
    let pulleys = layout.wrap?;
    if let Some(center) = case.drive.center_distance
        && falls_short(center, touching)
    {
        judge
            .at(Field::CenterDistance)
            .compare(center, touching, words::center_label)
            .report(words::pulleys_touch(center, touching), words::set_shafts_apart(touching));
    } else if let Ok(fit) = layout.fit
        && fit.center.is_none()
    {
        let shortest = pulleys.length(touching);
        judge.at(Field::Length).compare(fit.pitch_length, shortest, words::length_label).report(
            words::belt_too_short(fit.pitch_length, shortest),
            words::fit_longer_belt(shortest),
        );
    }
    check_lift(case, judge, layout.center?);
    Ok(())
}

pub fn speed_ratio(case: &Case, judge: &mut Judge) -> Known<()> {
    let drive = &case.drive;
    // Nobody needs an idler's speed, but one that is stated is checked.
    let is_wanted = |id: &PulleyId| !drive.is_listed_idler(*id) || drive.shaft_speed(*id).is_some();
    let others = drive.pulley_ids().filter(|id| *id != drive.driver_id());
    each(others.filter(is_wanted), |id| check_stated_speed(case, judge, id))
}

fn check_stated_speed(case: &Case, judge: &mut Judge, id: PulleyId) -> Known<()> {
    use rules::speed_ratio as words;
    let key = Field::Speed.of(id);
    let stated = case.drive.shaft_speed(id).stated(key)?;
    // Without the driver's speed, the others can still disagree with the one that it was worked out from.
    let of_driver = case
        .drive
        .shaft_speed(case.drive.driver_id())
        .stated(Field::Speed.of(case.drive.driver_id()));
    let given = case.calc.layout.speed(id).map_err(|gap| of_driver.err().unwrap_or(gap))?;
    let slip = case.drive.driver_slip() + case.drive.further_slip(id);
    let tolerance = judge.thresholds().speed_ratio + slip;
    let miss = (stated / given - 1.0).abs();
    if exceeds(miss, tolerance) {
        let pitch_for_stated = case.calc.layout.pulley(id)?.pitch * (given / stated);
        let (speed, help) = if key.is_listed() {
            (words::speed_of(id), words::correct_speed_or_size(id, pitch_for_stated))
        } else {
            (words::driven_speed(), words::correct_speed_or_pulley(pitch_for_stated))
        };
        let (miss, tolerance) = told_apart(miss * 100.0, tolerance * 100.0);
        judge
            .at(key)
            .compare(stated, given, words::label)
            .own_threshold("speed_ratio")
            .report(words::differs(speed, stated, given, miss, tolerance), help);
    }
    of_driver.map(drop)
}

pub fn belt_speed(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::belt_speed as words;
    // A toothed belt's limit goes by its section.
    if case.belt.has_teeth() {
        case.belt.name().stated(Field::Section)?;
    }
    let outer = &case.catalog.usage.outer_limits;
    let of_its_kind =
        if case.belt.has_teeth() { &outer.toothed_speed } else { &outer.friction_speed };
    let limit = case.belt.top_speed().unwrap_or(of_its_kind);
    check_speed(case, judge, limit, words::too_fast, words::label)
}

pub fn belt_speed_advisory(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::belt_speed_advisory as words;
    if judge.has_found(Rule::BeltSpeed) {
        return Err(Gap::Because(Reason::BeltOverTopSpeed));
    }
    let advised = case.belt.advised_speed(case.catalog).ok_or(Gap::NOT_FOR_THIS_BELT)?;
    check_speed(case, judge, advised, words::too_fast, words::label)
}

fn check_speed(
    case: &Case,
    judge: &mut Judge,
    limit: &Cited<MetresPerSecond>,
    too_fast: fn(MetresPerSecond, MetresPerSecond) -> Message,
    label: fn(Amount, Amount) -> Message,
) -> Known<()> {
    at_top_speed(case, judge, |judge, faster| {
        let speed = case.calc.layout.belt_speed? * faster;
        let driver = case.calc.layout.driver?;
        if exceeds(speed, limit.value) {
            let largest = rounded_down(Mm(driver.pitch.0 * (limit.value / speed)));
            judge
                .at(Field::Speed.of(driver.id))
                .compare(speed, limit.value, label)
                .cite(&limit.source)
                .report(
                    too_fast(speed, limit.value),
                    rulebook::checks::use_smaller_pulleys(largest),
                );
        }
        Ok(())
    })
}

pub fn contact_angle(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::contact_angle as words;
    if let Some((circuit, place)) = case.calc.layout.listed() {
        return listed::wrap_is_enough(case, circuit.stations[place].id, judge);
    }
    let pulleys = case.calc.layout.wrap?;
    let center = case.calc.layout.center?;
    let table = case.catalog.contact_factors(case.belt.family());
    let ratio = pulleys.ratio(center);
    let last_ratio = table.value.last_ratio();
    if exceeds(ratio, last_ratio) {
        // The table goes by (Dp − dp)/C, but a fitter thinks of the angle that this gives.
        let least_center = pulleys.center_at_ratio(last_ratio);
        let (angle, least) =
            told_apart(pulleys.contact_angle(center), pulleys.contact_angle(least_center));
        judge
            .at(Field::CenterDistance)
            .compare(ratio, last_ratio, |_, _| words::label(&angle, &least))
            .cite(&table.source)
            .report(
                words::too_little_wrap(&angle, &least),
                words::set_shafts_apart(least_center.rounded_up(0.1)),
            );
    }
    Ok(())
}

/// A voice tells apart only a finding's own value and limit. This is for another pair, which must read the same in
/// any units.
fn told_apart<Q: Quantity>(one: Q, other: Q) -> (Text, Text) {
    UnitSystem::Metric.show_apart(one.into(), other.into())
}

/// One of the two ways that the shafts can move.
struct TravelDirection {
    field: Field,
    stated: Option<Mm>,
    /// The travel that the table asks for, or none if there is no table.
    listed: Mm,
    /// How far this way the belt sits from the stated center distance.
    shift: Mm,
}

pub fn adjustment_range(case: &Case, judge: &mut Judge) -> Known<()> {
    if let Ok(circuit) = case.calc.layout.circuit() {
        return listed::travel_is_enough(case, circuit, judge);
    }
    let has_tensioner =
        case.drive.fitted_idlers().any(|(_, idler)| idler.role == Some(IdlerRole::Tensioner));
    if has_tensioner && !is_out_of_reach(case) {
        return Ok(());
    }
    let stated = &case.drive.adjustment;
    let shift = shift_to_the_belt(case);
    let table = case.calc.travel.map(|(travel, _)| travel);
    let inward = TravelDirection {
        field: Field::Inward,
        stated: stated.inward,
        listed: table.map_or(Mm(0.0), |travel| travel.inward),
        shift: Mm(-shift.0),
    };
    let outward = TravelDirection {
        field: Field::Outward,
        stated: stated.outward,
        listed: table.map_or(Mm(0.0), |travel| travel.outward),
        shift,
    };
    // An idler whose role is not stated may be a tensioner.
    let idler = case.drive.fitted_idlers().find(|(_, idler)| idler.role.is_none());
    let excuse = idler.filter(|_| !is_out_of_reach(case)).map(|(id, _)| {
        rules::adjustment_range::or_give_role(common::give(Field::IdlerRole.of_idler(id)))
    });
    let checked = judge
        .unless(excuse, |judge| each([inward, outward], |way| check_travel(case, judge, &way)));
    // Without a table the travel can fail to reach the belt, but it cannot pass.
    table.and(checked)
}

fn check_travel(case: &Case, judge: &mut Judge, way: &TravelDirection) -> Known<()> {
    use rules::adjustment_range as words;
    let travel = way.stated.stated(way.field)?;
    if let Some(length) = case.belt.length
        && travel > length
    {
        judge
            .at(way.field)
            .compare(travel, length, words::longer_than_belt_label)
            .at_most(Severity::Warning)
            .report(words::longer_than_belt(travel, length), rulebook::checks::check_its_unit());
    }
    let needed = way.listed + way.shift;
    if !falls_short(travel, needed) {
        return Ok(());
    }
    let is_inward = way.field == Field::Inward;
    let mut message = words::too_little(is_inward, travel, needed);
    if way.shift.0 > 0.0 {
        message = words::and_belt_sits_off(message, way.shift);
    }
    judge
        .at(way.field)
        .compare(travel, needed, words::label)
        .cite(case.calc.travel.ok().map(|(_, source)| source))
        .report(message, words::allow_more(needed, is_inward));
    Ok(())
}

/// Whether the shafts cannot come close enough for the belt to go on. No idler makes a belt longer.
fn is_out_of_reach(case: &Case) -> bool {
    case.drive.adjustment.inward.is_some_and(|inward| inward.0 < -shift_to_the_belt(case).0)
}

/// How far outwards the shafts must move from their stated distance for the belt to sit on the pulleys.
fn shift_to_the_belt(case: &Case) -> Mm {
    /// A stated distance is a rounded one, and a belt's length has a tolerance.
    const UNNOTICED: Mm = Mm(4.0);
    let Some(stated) = case.drive.center_distance else { return Mm(0.0) };
    let Some(of_belt) = case.calc.layout.fit.ok().and_then(|fit| fit.center) else {
        return Mm(0.0);
    };
    let shift = of_belt - stated;
    let is_taken_up = case.belt.is_open_end() || case.drive.fitted_idlers().next().is_some();
    let is_explained = shift.0 > 0.0 && is_taken_up;
    let unnoticed =
        case.belt.timing_section().map_or(UNNOTICED, |section| center_tolerance(section.pitch));
    if is_explained || shift.0.abs() <= unnoticed.0 { Mm(0.0) } else { shift }
}
