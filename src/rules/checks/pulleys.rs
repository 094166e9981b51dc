//! Grooved pulleys: their size, grooves, finish and material.

use super::{each, each_pulley};
use crate::calc::{Case, Gap, Known, Pulley, Stated};
use crate::catalog::{Catalog, Section, Source};
use crate::rules::{Cure, Judge, Rule, Severity};
use crate::spec::{Family, Field, Key, PulleyId, Role, RoughnessScale};
use crate::text::{Text, excerpt, squash};
use crate::units::*;
use crate::words::{Reason, common, rulebook, rules};

/// No sheave that is sold for a light-duty belt is under this share of the advised diameter.
const SMALLEST_SOLD: f64 = 0.5;

pub fn min_pulley_diameter(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::min_pulley_diameter as words;
    let layout = &case.calc.layout;
    let section = case.belt.section().stated(Field::Section)?;
    // One pulley is enough to fail, though not to pass.
    let small = layout.small_or_only()?;
    if let Some(Shortfall { diameter, least, is_outside, source }) =
        shortfall(&small, section, case.catalog)
    {
        let measured = rulebook::checks::diameter_measured(is_outside);
        let label = |diameter, least| rulebook::checks::diameter_label(&measured, diameter, least);
        let conversion = if is_outside == small.is_stated_outside { None } else { small.offset };
        // A light-duty belt's figure is advice, and stock sheaves are made somewhat below it.
        let is_advice = section.carries_less_than.is_some()
            && section.min_outside_diameter.is_some()
            && !falls_short(diameter, least * SMALLEST_SOLD);
        let severity = if is_advice { Severity::Warning } else { Severity::Error };
        judge
            .at(small.key)
            .at_most(severity)
            .compare(diameter, least, label)
            .cite(source)
            .cite(conversion)
            .report(
                words::too_small(layout.name_of_small(), &measured, diameter, &section.name, least),
                words::use_larger_pulley(least, &measured),
            );
    }
    if layout.small.is_err()
        && !judge.has_found(Rule::MinPulleyDiameter)
        && let Some(known) = small.id.of_two()
    {
        check_by_speeds(case, judge, known.other());
    }
    layout.small.map(drop)
}

/// A pulley's diameter and the minimum that it is below, both measured as the minimum's table has it.
struct Shortfall<'c> {
    diameter: Mm,
    least: Mm,
    is_outside: bool,
    source: &'c Source,
}

fn shortfall<'c>(
    pulley: &Pulley,
    section: &'c Section,
    catalog: &'c Catalog,
) -> Option<Shortfall<'c>> {
    if let Some(least) = &section.min_pitch_diameter
        && falls_short(pulley.pitch, least.value)
    {
        return Some(Shortfall {
            diameter: Mm(pulley.pitch.0),
            least: Mm(least.value.0),
            is_outside: false,
            source: &least.source,
        });
    }
    let of_any = section
        .min_pitch_diameter
        .is_none()
        .then_some(&catalog.usage.outer_limits.outside_diameter);
    if let Some(least) = section.min_outside_diameter.as_ref().or(of_any)
        && falls_short(pulley.outside, least.value)
    {
        return Some(Shortfall {
            diameter: Mm(pulley.outside.0),
            least: Mm(least.value.0),
            is_outside: true,
            source: &least.source,
        });
    }
    None
}

/// The speeds may show that a pulley of unstated size is too small.
fn check_by_speeds(case: &Case, judge: &mut Judge, role: Role) {
    use rules::min_pulley_diameter as words;
    let Some([_, at_most]) = case.calc.layout.pitches_for_speeds(&case.drive, role) else { return };
    let Some(least) = case.belt.smallest_pulley() else { return };
    if case.belt.is_commodity() && case.drive.invalid.is_empty() && falls_short(at_most, least) {
        judge.at(Field::Speed.of(role)).compare(at_most, least, words::speeds_label).report(
            words::too_small_for_speeds(role, at_most, least),
            words::check_the_speeds(common::give(Field::Diameter.of(role))),
        );
    }
}

pub fn groove_count(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::groove_count as words;
    each_pulley(case, |id| {
        let grooves = case.grooves(id).stated(Field::Grooves.of(id))?;
        let count = case.calc.count?;
        let is_stated = case.drive.pulley(id).grooves.is_some();
        let key = if is_stated { Field::Grooves } else { Field::Part }.of(id);
        if grooves < count {
            judge.at(key).compare(grooves, count, |_, _| words::label(grooves, count)).report(
                words::too_few(id, grooves, case.belt.belts_or_ribs(count)),
                words::fit_more_grooves(count),
            );
        } else if grooves > count
            && !judge.has_found(Rule::GrooveCount)
            && !case.belt.is_counted_in_ribs()
        {
            judge.at(key).at_most(Severity::Note).cured_by(Cure::None).report(
                words::empty(id, grooves, case.belt.belts_or_ribs(count)),
                words::check_the_count(),
            );
        }
        Ok(())
    })
}

pub fn groove_angle(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::groove_angle as words;
    if case.belt.is_commodity() && case.belt.section().is_some_and(|it| it.groove_angles.is_none())
    {
        return super::rubber_grooves::angle(case, judge);
    }
    each_pulley(case, |id| {
        let key = Field::GrooveAngle.of(id);
        let angle = case.drive.pulley(id).groove_angle.stated(key)?;
        let section = case.belt.section().stated(Field::Section)?;
        let table = section.groove_angles.as_ref().ok_or(Gap::NOT_FOR_THIS_BELT)?;
        // A user's angles for another family are held to the looser of the manual's two tolerances.
        let tolerance = case.catalog.groove_angle_tolerance(case.belt.family());
        let tolerance = tolerance.unwrap_or(&case.catalog.bancollan.groove_angle_tolerance).value;
        let outside = case.calc.layout.pulley(id)?.outside;
        let band = table.value.within(outside);
        let wanted = band.ok_or(Gap::Because(Reason::PulleyBelowGrooveTable))?.value;
        if falls_short(angle, wanted - tolerance) || exceeds(angle, wanted + tolerance) {
            judge.at(key).compare(angle, wanted, words::label).cite(&table.source).report(
                words::wrong_angle(id, angle, outside, wanted, tolerance),
                words::cut_grooves(wanted, tolerance),
            );
        }
        Ok(())
    })
}

/// The finishes that a groove may have, in micrometres on the scale that its own is stated on.
struct Finishes<'c> {
    smoothest: f64,
    roughest: f64,
    is_average: bool,
    source: &'c Source,
    /// Whence the factor between the scales, if the manual gives the range on the other one.
    conversion: Option<&'c Source>,
}

fn allowed_finishes<'c>(case: &Case<'c>, scale: Option<RoughnessScale>) -> Finishes<'c> {
    let is_banflex = case.belt.family() == Family::Banflex;
    // A bare figure is taken to be on the scale that the belt's own chapter uses.
    let is_average = scale.map_or(is_banflex, |scale| scale == RoughnessScale::Average);
    if is_banflex {
        let table = &case.catalog.banflex.roughness;
        let roughest = if is_average { table.value.average } else { table.value.peak };
        let source = &table.source;
        return Finishes { smoothest: 0.0, roughest, is_average, source, conversion: None };
    }
    let table = &case.catalog.usage.groove_roughness;
    let conversion = is_average.then_some(&case.catalog.usage.peak_per_average_roughness);
    let factor = conversion.map_or(1.0, |factor| factor.value);
    let [smoothest, roughest] = table.value.map(|peak| peak / factor);
    let conversion = conversion.map(|factor| &factor.source);
    Finishes { smoothest, roughest, is_average, source: &table.source, conversion }
}

pub fn groove_roughness(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::groove_roughness as words;
    each_pulley(case, |id| {
        let key = Field::Roughness.of(id);
        let stated = case.drive.pulley(id).groove_roughness.stated(key)?;
        let Finishes { smoothest, roughest, is_average, source, conversion } =
            allowed_finishes(case, stated.scale);
        let stated = stated.micrometres;
        let finish = |micrometres: f64| words::finish(is_average, micrometres);
        if exceeds(stated, roughest) {
            let label = |_, _| words::too_rough_label(finish(stated), finish(roughest));
            judge.at(key).compare(stated, roughest, label).cite(source).cite(conversion).report(
                words::too_rough(id, finish(stated), finish(roughest)),
                words::finish_to_or_finer(finish(roughest)),
            );
        } else if falls_short(stated, smoothest) {
            let label = |_, _| words::finer_label(finish(stated), finish(smoothest));
            let message = words::finer(id, finish(stated), finish(smoothest), finish(roughest));
            judge
                .at(key)
                .compare(stated, smoothest, label)
                // No option should be to roughen a good groove.
                .cured_by(Cure::None)
                .cite(source)
                .cite(conversion)
                .report(message, words::leave_them());
        }
        Ok(())
    })
}

pub fn pulley_runout(case: &Case, judge: &mut Judge) -> Known<()> {
    each_pulley(case, |id| check_runouts(case, judge, id))
}

fn check_runouts(case: &Case, judge: &mut Judge, id: PulleyId) -> Known<()> {
    use rules::pulley_runout as words;
    let table = &case.catalog.banflex.runout;
    each([Field::RadialRunout.of(id), Field::AxialRunout.of(id)], |key| {
        let is_radial = key.field == Field::RadialRunout;
        let pulley = case.drive.pulley(id);
        let stated = if is_radial { pulley.radial_runout } else { pulley.axial_runout };
        let stated = stated.stated(key)?;
        let outside = case.calc.layout.pulley(id)?.outside;
        if case.belt.family() != Family::Banflex {
            return gross_runout(judge, key, stated, Mm(outside.get()));
        }
        let is_banded = case.belt.section().stated(Field::Section)?.is_banded();
        let limits = table.value.at(outside, is_banded);
        let limits = limits.ok_or(Gap::Because(Reason::PulleyBelowRunoutTable))?;
        let limit = if is_radial { limits.radial } else { limits.axial };
        if exceeds(stated, limit) {
            judge.at(key).compare(stated, limit, words::label).cite(&table.source).report(
                words::too_much(id, is_radial, stated, limit),
                words::true_or_replace(limit),
            );
        }
        Ok(())
    })
}

/// Finds a runout that is several times what any maker allows, for a belt that has no table of its own.
fn gross_runout(judge: &mut Judge, key: Key, stated: Mm, diameter: Mm) -> Known<()> {
    use rules::pulley_runout as words;
    const SHARE_OF_DIAMETER: f64 = 0.01;
    let limit = (diameter * SHARE_OF_DIAMETER).larger(Mm(1.0));
    if !exceeds(stated, limit) {
        return Err(Gap::Unchecked(key));
    }
    let message = words::too_much(key.pulley(), key.field == Field::RadialRunout, stated, limit);
    let draft = judge.at(key).compare(stated, limit, words::label).cured_by(Cure::None);
    draft.by(words::own_limit()).report(message, words::true_or_replace(limit));
    Ok(())
}

pub fn pulley_material(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::pulley_material as words;
    let table = &case.catalog.banflex.materials;
    let iron_from = table.value.cast_iron_from;
    each_pulley(case, |id| {
        let key = Field::PulleyMaterial.of(id);
        let material = case.drive.pulley(id).material.as_ref().stated(key)?;
        if is_among(material, &table.value.steel) {
            return Ok(());
        }
        if !is_among(material, &table.value.cast_iron) {
            judge.at(key).cite(&table.source).report(
                words::not_listed(id, excerpt(material)),
                words::use_steel_or_iron(iron_from),
            );
            return Ok(());
        }
        let outside = case.calc.layout.pulley(id)?.outside;
        if falls_short(outside, iron_from) {
            judge
                .at(key)
                .compare(outside, iron_from, words::label)
                .cite(&table.source)
                .report(words::too_small_for_iron(id, outside, iron_from), words::use_steel());
        }
        Ok(())
    })
}

/// Most materials are written just as they are listed, and that is quicker to see.
fn is_among(material: &Text, names: &[Text]) -> bool {
    names.contains(material) || names.iter().any(|name| squash(name) == squash(material))
}
