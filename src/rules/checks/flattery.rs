//! Holds the user's own figures against the tables: a service factor, a rating and an allowable tension.

use crate::calc::rating::Rated;
use crate::calc::{Case, Gap, Known, Spread, Stated, rating, synchronous};
use crate::catalog::{OperatingPoint, Source};
use crate::rules::finding::Judge;
use crate::spec::{Family, Field};
use crate::text::plural;
use crate::units::*;

/// An estimate, or the figure of a like belt, is no table, so this many times as much is allowed.
const ROUGHNESS: f64 = 2.0;

pub fn service_factor(case: &Case, judge: &mut Judge) -> Known<()> {
    let (drive, family) = (&case.drive, case.belt.family());
    let stated = drive.service_factor.stated(Field::ServiceFactor)?;
    if case.belt.toothed().is_some() {
        let tables = &case.catalog.synchronous;
        drive.usable(&[Field::HoursPerDay.into()])?;
        let factor = synchronous::listed_usage(drive, tables)?;
        too_low(judge, stated, factor, &tables.usage_factors.source, "manual's");
        return if falls_short(stated, factor.harsh) { Err(factor.unsettled()) } else { Ok(()) };
    }
    let listed = case.calc.capacity.listed_factor?;
    let factor = listed.factor;
    if falls_short(stated, factor.mild) && !listed.overrules(drive, family) {
        return Err(Gap::missing(Field::Machine));
    }
    let whose = if listed.duty.is_some() { "table's" } else { "manual's" };
    too_low(judge, stated, factor, listed.source, whose);
    // With no machine named, only the mildest factor is asked for.
    let has_machine = match listed.duty {
        Some(duty) => duty.machine.is_some() || drive.machine.is_some(),
        None => drive.machine.is_some() && family != Family::BancollanV,
    };
    match factor.open {
        Some(key) if has_machine && falls_short(stated, factor.harsh) => Err(match key.field {
            Field::PrimeMover | Field::HoursPerDay => Gap::Unsettled(key),
            _ => Gap::because(
                "`machine` does not name one class of the Ko table, so its factor is not known",
            ),
        }),
        _ => Ok(()),
    }
}

fn too_low(judge: &mut Judge, stated: f64, listed: Spread<f64>, source: &Source, whose: &str) {
    if falls_short(stated, listed.mild) {
        judge.at(Field::ServiceFactor).figures(stated, listed.mild).cite(source).say(|shown| {
            let (stated, least) = (&shown.actual, &shown.limit);
            (
                format!("the service factor is {stated}, below the {whose} {least} for this duty"),
                format!("state at least {least}, which is what this audit used"),
            )
        });
    }
}

pub fn capacity_estimate(case: &Case, judge: &mut Judge) -> Known<()> {
    if case.belt.toothed().is_some() {
        return stated_tension(case, judge);
    }
    let carried = case.calc.capacity.rated;
    match case.drive.belt.rated_power {
        Some(stated) if !carried.is_ok_and(|rated| rated.source.is_some()) => {
            stated_rating(case, judge, stated)
        }
        _ if let Ok(rated) = carried => catalogs_rating(case, judge, rated),
        _ => rough_load(case, judge),
    }
}

fn rough_ceiling<'c>(case: &Case<'c>, point: OperatingPoint) -> Option<(Kilowatts, &'c Source)> {
    let by_formula = rating::ceiling_by_formula(&case.belt, point, case.catalog);
    let (each, source) = by_formula.or_else(|| rating::estimate(case.belt.section()?, point))?;
    Some((each * ROUGHNESS, source))
}

/// A supplier's table may have been typed in another unit.
fn catalogs_rating(case: &Case, judge: &mut Judge, rated: Rated) -> Known<()> {
    if case.belt.section().is_none_or(|section| section.supplier_ratings.is_none()) {
        return Ok(());
    }
    let point = case.calc.layout.operating_point().ok();
    let Some((most, source)) = point.and_then(|point| rough_ceiling(case, point)) else {
        return Ok(());
    };
    let limit = most * judge.thresholds().capacity_estimate;
    if exceeds(rated.power, limit) {
        judge.at(Field::Section).figures(rated.power, limit).cite(source).say(|shown| {
            let message = format!(
                "your catalog rates this belt at {}, and the built-in ratings make anything over {} hard to believe",
                shown.actual, shown.limit
            );
            (message, "check the table's `unit`, and that its figures are for one belt or rib")
        });
    }
    Ok(())
}

fn stated_rating(case: &Case, judge: &mut Judge, stated: Kilowatts) -> Known<()> {
    let (section, margin) =
        (case.belt.section().stated(Field::Section)?, judge.thresholds().capacity_estimate);
    let point = case.calc.layout.operating_point()?;
    let (most, source) = rating::ceiling(&case.belt, point, case.catalog)
        .or_else(|| rough_ceiling(case, point))
        .ok_or(Gap::Unchecked(Field::RatedPower.into()))?;
    if exceeds(stated, most * margin) {
        judge.at(Field::RatedPower).figures(stated, most * margin).cite(source).say(|shown| {
            let message = format!(
                "the stated rating of {} is over {margin} times the {} that any table allows \
                 one {} {} here",
                shown.actual,
                shown.of(most),
                section.name,
                case.belt.counted()
            );
            (message, "check its unit, and that it is for one belt or rib and not for the set")
        });
    }
    Ok(())
}

/// The manual has no figure for the belts that need one, so the strongest belt that it has stands in.
fn stated_tension(case: &Case, judge: &mut Judge) -> Known<()> {
    let mesh = &case.calc.mesh;
    if let Ok((_, Some(_))) = mesh.allowable {
        return Ok(());
    }
    let width = case.belt.width().stated(Field::Width)?;
    let (most, source) = case.catalog.strongest_toothed(width).ok_or(Gap::NOT_FOR_THIS_BELT)?;
    let margin = judge.thresholds().capacity_estimate;
    if let (Err(_), Ok(needed)) = (mesh.allowable, mesh.needed())
        && exceeds(needed.mild, most * (margin * ROUGHNESS))
    {
        judge.at(Field::Width).figures(needed.mild, most * (margin * ROUGHNESS)).cite(source).say(|shown| {
            let message = format!(
                "the drive looks overloaded: the load pulls {}, and the manual's strongest belt \
                 allows {} at this width",
                shown.actual,
                shown.of(most)
            );
            (message, "give the maker's `belt.allowable_tension` for a real check")
        });
    }
    let (stated, _) = mesh.allowable?;
    if exceeds(stated, most * margin) {
        judge.at(Field::AllowableTension).figures(stated, most * margin).cite(source).say(
            |shown| {
                let message = format!(
                    "the stated allowable tension of {} is over {margin} times the {} that the \
                 manual's strongest belt allows at this width",
                    shown.actual,
                    shown.of(most)
                );
                let help = "check that it is the working tension and not the breaking one; if the \
                        maker confirms it, waive this rule";
                (message, help)
            },
        );
    }
    Ok(())
}

fn rough_load(case: &Case, judge: &mut Judge) -> Known<()> {
    let (calc, section) = (&case.calc, case.belt.section().stated(Field::Section)?);
    case.drive.usable(&[Field::RatedPower.into()])?;
    if section.is_rated() {
        return Err(Gap::because(
            "the section has ratings, which come before any estimate (see power-capacity)",
        ));
    }
    let is_like_another = section.grooves() != section.name && section.carries_less_than.is_none();
    if section.estimate.is_none() && section.rough_screen.is_none() && !is_like_another {
        return Err(Gap::because("there is no estimate for this section"));
    }
    let point = calc.layout.operating_point()?;
    let (each, source) = rating::estimate(section, point)
        .or_else(|| rough_ceiling(case, point))
        .ok_or(Gap::because("the estimate does not reach this diameter or speed"))?;
    let (design, count, margin) =
        (calc.capacity.design_power?, calc.count?, judge.thresholds().capacity_estimate);
    let estimate = each * (f64::from(count) * calc.capacity.contact_factor?);
    if exceeds(design.mild, estimate * margin) {
        let draft = judge.at(Field::Count).figures(design.mild, estimate * margin);
        draft.own_threshold("capacity_estimate").cite(source).say(|shown| {
            let message = format!(
                "the drive looks overloaded: its design power is {}, over {margin} \
                 times the {} that a rough estimate gives {}",
                shown.actual,
                shown.of(estimate),
                plural(count, case.belt.counted())
            );
            (message, "give the maker's `belt.rated_power`, or a `--catalog`, for a real check")
        });
    }
    if exceeds(design.harsh, estimate * margin) { Err(design.unsettled()) } else { Ok(()) }
}
