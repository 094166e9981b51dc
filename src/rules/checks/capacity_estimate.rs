//! Doubts a rating or an allowable tension that no table bears out, and a load that no estimate
//! does.

use crate::calc::rating::Rated;
use crate::calc::timing::{RatingSource, TimingLoad};
use crate::calc::{Case, Gap, Known, Stated, rating};
use crate::catalog::{OperatingPoint, Source};
use crate::rules::{Judge, Severity};
use crate::spec::Field;
use crate::units::*;
use crate::words::Reason;
use crate::words::common::give;
use crate::words::rules::capacity_estimate;

/// An estimate, or the figure of a like belt, is no table, so this many times as much is allowed.
const ROUGHNESS: f64 = 2.0;

/// No error in an estimate explains a load that is three times its limit.
fn severity(load_over_limit: f64) -> Severity {
    const SURE: f64 = 3.0;
    if load_over_limit > SURE { Severity::Error } else { Severity::Note }
}

pub fn capacity_estimate(case: &Case, judge: &mut Judge) -> Known<()> {
    if case.belt.toothed().is_some() {
        return allowable_tension(case, judge);
    }
    if let Ok(load) = case.calc.timing() {
        return of_timing_belt(case, judge, load);
    }
    let rated = case.calc.capacity.rated;
    let is_from_a_catalog = rated.is_ok_and(|rated| rated.source.is_some());
    if !is_from_a_catalog && let Some(stated) = case.drive.belt.rated_power {
        return stated_rating(case, judge, stated);
    }
    let Ok(rated) = rated else { return rough_load(case, judge) };
    suppliers_rating(case, judge, rated);
    Ok(())
}

fn rough_ceiling<'c>(case: &Case<'c>, point: OperatingPoint) -> Option<(Kilowatts, &'c Source)> {
    let by_formula = rating::ceiling_by_formula(&case.belt, point, case.catalog);
    let (each, source) = by_formula.or_else(|| rating::estimate(case.belt.section()?, point))?;
    Some((each * ROUGHNESS, source))
}

/// A supplier's table may have been typed in another unit.
fn suppliers_rating(case: &Case, judge: &mut Judge, rated: Rated) {
    if case.belt.section().is_none_or(|section| section.supplier_ratings.is_none()) {
        return;
    }
    let Ok(point) = case.calc.layout.operating_point() else { return };
    let Some((most, source)) = rough_ceiling(case, point) else { return };
    let limit = most * judge.thresholds().capacity_estimate;
    if exceeds(rated.power, limit) {
        judge
            .at(Field::Section)
            .compare(rated.power, limit, capacity_estimate::catalog_label)
            .cite(source)
            .report(
                capacity_estimate::catalog_too_high(rated.power, limit),
                capacity_estimate::check_catalog(),
            );
    }
}

fn stated_rating(case: &Case, judge: &mut Judge, stated: Kilowatts) -> Known<()> {
    let section = case.belt.section().stated(Field::Section)?;
    let point = case.calc.layout.operating_point()?;
    let (most, source) = rating::ceiling(&case.belt, point, case.catalog)
        .or_else(|| rough_ceiling(case, point))
        .ok_or(Gap::Unchecked(Field::RatedPower.into()))?;
    let margin = judge.thresholds().capacity_estimate;
    let limit = most * margin;
    if exceeds(stated, limit) {
        let is_rib = case.belt.is_counted_in_ribs();
        judge
            .at(Field::RatedPower)
            .compare(stated, limit, capacity_estimate::stated_label)
            .cite(source)
            .report(
                capacity_estimate::rating_too_high(stated, margin, most, &section.name, is_rib),
                capacity_estimate::check_rating(),
            );
    }
    Ok(())
}

/// The manual has no figure for the belts that need one, so its strongest belt stands in.
fn allowable_tension(case: &Case, judge: &mut Judge) -> Known<()> {
    let mesh = &case.calc.mesh;
    let is_in_the_manual =
        case.belt.rubber_build().is_some_and(|build| build.allowable_tension.is_some());
    if is_in_the_manual && mesh.allowable.is_ok_and(|(_, source)| source.is_some()) {
        return Ok(());
    }
    let width = case.belt.width().stated(Field::Width)?;
    let (most, source) = case.catalog.strongest_toothed(width).ok_or(Gap::NOT_FOR_THIS_BELT)?;
    let margin = judge.thresholds().capacity_estimate;
    let rough_limit = most * (margin * ROUGHNESS);
    if mesh.allowable.is_err()
        && let Ok(needed) = mesh.needed()
        && exceeds(needed.mild, rough_limit)
    {
        judge
            .at(Field::Width)
            .at_least(severity(needed.mild / rough_limit))
            .compare(needed.mild, rough_limit, capacity_estimate::pull_label)
            .cite(source)
            .report(
                capacity_estimate::pull_looks_too_high(needed.mild, most),
                capacity_estimate::give_allowable_tension(give(Field::AllowableTension)),
            );
    }
    let (stated, _) = mesh.allowable?;
    let limit = most * margin;
    if exceeds(stated, limit) {
        judge
            .at(Field::AllowableTension)
            .compare(stated, limit, capacity_estimate::stated_label)
            .cite(source)
            .report(
                capacity_estimate::tension_too_high(stated, margin, most),
                capacity_estimate::check_tension(),
            );
    }
    Ok(())
}

fn of_timing_belt(case: &Case, judge: &mut Judge, load: &TimingLoad) -> Known<()> {
    if matches!(load.rating, Ok(RatingSource::Listed(section, _)) if !section.is_rated_by_user) {
        return Ok(());
    }
    let (most, source) = believable_for_timing(case, load)?;
    let limit = most * judge.thresholds().capacity_estimate;
    let (field, power) = match load.rating {
        Ok(RatingSource::Stated(power)) => (Field::RatedPower, power),
        Ok(RatingSource::Listed(..)) => (Field::Section, load.rated?.power),
        Err(_) => (Field::Width, load.design_power?.mild),
    };
    if !exceeds(power, limit) {
        return load.rating.map(drop);
    }
    use capacity_estimate as words;
    let draft = judge.at(field).cite(source);
    match load.rating {
        Ok(RatingSource::Stated(_)) => draft
            .compare(power, limit, words::stated_label)
            .report(words::timing_rating_too_high(power, limit), words::check_timing_rating()),
        Ok(RatingSource::Listed(..)) => draft
            .compare(power, limit, words::catalog_label)
            .report(words::catalog_too_high(power, limit), words::check_timing_catalog()),
        Err(_) => draft
            .at_least(severity(power / limit))
            .compare(power, limit, words::power_label)
            .report(
                words::beyond_any_timing_belt(power, limit),
                words::give_rating(give(Field::RatedPower)),
            ),
    }
    Ok(())
}

/// The most that the section's own ratings allow, or else the strongest cord in the tables.
fn believable_for_timing<'c>(
    case: &Case<'c>,
    load: &TimingLoad<'c>,
) -> Known<(Kilowatts, &'c Source)> {
    let running = load.running?;
    let width = case.belt.width().stated(Field::Width)?;
    if let Ok(rating @ RatingSource::Listed(section, _)) = RatingSource::of(&case.belt, None)
        && !section.is_rated_by_user
        && let Some((most, source)) = rating.ceiling(running, width)
    {
        // HTD has a stronger grade that is often named just like the standard one.
        return Ok((if section.is_htd() { most * ROUGHNESS } else { most }, source));
    }
    let (cord, source) = case.catalog.timing.strongest_cord(width).ok_or(Gap::NOT_FOR_THIS_BELT)?;
    Ok((running.power_of(cord * ROUGHNESS), source))
}

fn rough_load(case: &Case, judge: &mut Judge) -> Known<()> {
    let (each, source) = rough_rating(case)?;
    let capacity = &case.calc.capacity;
    let design = capacity.design_power?;
    let count = case.calc.count?;
    let estimate = each * (f64::from(count) * capacity.contact_factor?);
    let margin = judge.thresholds().capacity_estimate;
    let limit = estimate * margin;
    if exceeds(design.mild, limit) {
        let belts = case.belt.belts_or_ribs(count);
        let draft =
            judge.at(Field::Count).compare(design.mild, limit, capacity_estimate::power_label);
        draft
            .at_least(severity(design.mild / limit))
            .own_threshold("capacity_estimate")
            .cite(source)
            .report(
                capacity_estimate::power_looks_too_high(design.mild, margin, estimate, belts),
                capacity_estimate::give_rating(give(Field::RatedPower)),
            );
    }
    if exceeds(design.harsh, limit) { Err(design.unsettled()) } else { Ok(()) }
}

/// What one belt or rib of a section with no ratings may carry.
fn rough_rating<'c>(case: &Case<'c>) -> Known<(Kilowatts, &'c Source)> {
    let section = case.belt.section().stated(Field::Section)?;
    case.drive.usable(&[Field::RatedPower.into()])?;
    if section.is_rated() {
        return Err(Gap::Because(Reason::RatingsComeBeforeEstimates));
    }
    let is_like_another = section.grooves() != section.name && section.carries_less_than.is_none();
    if section.estimate.is_none() && section.rough_screen.is_none() && !is_like_another {
        return Err(Gap::Because(Reason::NoEstimateForSection));
    }
    let point = case.calc.layout.operating_point()?;
    rating::estimate(section, point)
        .or_else(|| rough_ceiling(case, point))
        .ok_or(Gap::Because(Reason::BeyondTheEstimate))
}
