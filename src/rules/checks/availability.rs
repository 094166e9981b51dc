//! Whether a toothed belt is made as specified.

use crate::belt::Toothed;
use crate::calc::{Case, Gap, Known, Stated};
use crate::catalog::{
    Cited, Polyurethane, PolyurethaneBuild, PolyurethaneSizes, Source, ToothedSection,
    WIDTH_ROUNDING, WhenToConsult,
};
use crate::rules::Judge;
use crate::spec::{Choice, Construction, Cord, Duty, Field};
use crate::text::{excerpt, nearest, squash};
use crate::units::*;
use crate::words::checks::fields::state;
use crate::words::rules::{belt_availability, belt_profile, consult_maker, standard_width};
use crate::words::{Message, Reason};

const NO_WIDTHS: Gap = Gap::Because(Reason::NoLegibleWidths);

pub fn standard_width(case: &Case, judge: &mut Judge) -> Known<()> {
    let section = case.belt.toothed_section().stated(Field::Section)?;
    let width = case.belt.width().stated(Field::Width)?;
    let (widths, source) = if case.belt.is_polyurethane() {
        polyurethane_widths(section, width)?
    } else {
        rubber_widths(case)?
    };
    let wide_enough = widths.iter().find(|standard| **standard + WIDTH_ROUNDING >= width);
    let next = *wide_enough.or(widths.last()).ok_or(NO_WIDTHS)?;
    if (next - width).0.abs() > WIDTH_ROUNDING.0 {
        let help = if next < width {
            standard_width::widest(next)
        } else {
            standard_width::widths(Message::all(widths.into_iter().map(Message::amount)))
        };
        judge
            .at(Field::Width)
            .compare(width, next, standard_width::label)
            .cite(source)
            .report(standard_width::not_standard(width, &section.name), help);
    }
    Ok(())
}

/// A belt over the greatest width is held against that alone, which is known even where the list
/// of widths is not legible.
fn polyurethane_widths(section: &ToothedSection, width: Mm) -> Known<(Vec<Mm>, &Source)> {
    let sizes = &section.polyurethane.as_ref().ok_or(NO_WIDTHS)?.sizes;
    let widths = if width > sizes.value.max_width + WIDTH_ROUNDING {
        vec![sizes.value.max_width]
    } else {
        sizes.value.widths.clone()
    };
    Ok((widths, &sizes.source))
}

/// Narrowest first.
fn rubber_widths<'c>(case: &Case<'c>) -> Known<(Vec<Mm>, &'c Source)> {
    case.belt.construction.stated(Field::Construction)?;
    let build = case.belt.rubber_build().ok_or(NO_WIDTHS)?;
    let rated = build.allowable_tension.as_ref().ok_or(NO_WIDTHS)?;
    let mut widths: Vec<Mm> = rated.value.iter().map(|row| row.width).collect();
    widths.extend(&build.other_widths);
    widths.sort_by(|one, other| one.0.total_cmp(&other.0));
    Ok((widths, &rated.source))
}

pub fn belt_availability(case: &Case, judge: &mut Judge) -> Known<()> {
    if case.belt.is_open_end()
        && let Some(duty) = case.drive.endless_duty()
    {
        let help = belt_availability::use_closed_belt(state(Field::Duty, Duty::Reciprocate.name()));
        judge.at(Field::Duty).report(belt_availability::open_end_cannot_circle(duty), help);
    }
    if case.belt.timing().is_some() {
        return has_whole_teeth(case, judge);
    }
    let section = case.belt.toothed_section().stated(Field::Section)?;
    let material = case.toothed()?.material.stated(Field::BeltMaterial)?;
    if let Some(range) = case.belt.polyurethane_range() {
        return made_in_polyurethane(case, judge, &section.name, range);
    }
    if case.belt.is_polyurethane() || section.rubber.is_none() {
        judge.at(Field::BeltMaterial).report(
            belt_availability::not_in_material(&section.name, material),
            belt_availability::change_section_or_material(),
        );
        return Ok(());
    }
    made_in_rubber(case, judge, section)
}

/// No list of lengths is complete, but an endless belt cannot have part of a tooth.
fn has_whole_teeth(case: &Case, judge: &mut Judge) -> Known<()> {
    let section = case.belt.timing_section().stated(Field::Section)?;
    if case.belt.is_open_end() || case.belt.has_several_readings() {
        return Ok(());
    }
    let length = case.belt.length.stated(Field::Length)?;
    if section.whole_length(length).is_none() {
        let teeth = length / section.pitch;
        let [shorter, longer] = [teeth.floor(), teeth.ceil()].map(|teeth| section.pitch * teeth);
        judge.at(Field::Length).by(belt_availability::teeth_times_pitch()).report(
            belt_availability::part_of_a_tooth(&section.name, length, trimmed(teeth, 5)),
            belt_availability::check_the_length(shorter, longer),
        );
    }
    Ok(())
}

fn made_in_rubber(case: &Case, judge: &mut Judge, section: &ToothedSection) -> Known<()> {
    let construction = case.belt.construction.stated(Field::Construction)?;
    if section.rubber_build(construction).is_none() {
        let all = Construction::ALL.iter().copied();
        let made = all.filter(|made| section.rubber_build(*made).is_some());
        judge.at(Field::Construction).by(belt_availability::rubber_tables()).report(
            belt_availability::rubber_not_made(&section.name, construction),
            belt_availability::rubber_is_made(Message::any(made.map(Message::of))),
        );
    }
    Ok(())
}

fn made_in_polyurethane(
    case: &Case,
    judge: &mut Judge,
    section: &str,
    range: &Polyurethane,
) -> Known<()> {
    let toothed = case.toothed()?;
    let sizes = &range.sizes;
    match case.belt.construction {
        Some(construction) if !is_made_as(construction, &sizes.value) => {
            judge.at(Field::Construction).cite(&sizes.source).report(
                belt_availability::polyurethane_not_made(section, construction),
                belt_availability::polyurethane_is_made(sizes.value.jointed),
            );
        }
        Some(_) | None => made_in_length(case, judge, sizes),
    }
    if let Some((field, message)) = unmade_build(toothed, section, &range.builds.value) {
        judge
            .at(field)
            .cite(&range.builds.source)
            .points(range.builds.value.iter().map(build_in_words))
            .report(message, belt_availability::choose_a_build());
    }
    case.belt.construction.stated(Field::Construction)?;
    case.belt.length.stated(Field::Length)?;
    toothed.cord.stated(Field::Cord)?;
    toothed.compound.stated(Field::Compound)?;
    Ok(())
}

fn is_made_as(construction: Construction, sizes: &PolyurethaneSizes) -> bool {
    match construction {
        Construction::OpenEnd => true,
        Construction::Jointed => sizes.jointed,
        Construction::Seamless => false,
    }
}

fn made_in_length(case: &Case, judge: &mut Judge, sizes: &Cited<PolyurethaneSizes>) {
    let Some(length) = case.belt.length else { return };
    let jointed = &case.catalog.synchronous.jointed_length;
    let ([shortest, longest], source) = if case.belt.construction == Some(Construction::Jointed) {
        (jointed.value, &jointed.source)
    } else {
        ([Mm(0.0), sizes.value.max_length], &sizes.source)
    };
    if falls_short(length, shortest) {
        judge
            .at(Field::Length)
            .compare(length, shortest, belt_availability::shortest_label)
            .cite(source)
            .report(
                belt_availability::too_short(length, shortest),
                belt_availability::change_center_distance(),
            );
    } else if exceeds(length, longest) {
        judge
            .at(Field::Length)
            .compare(length, longest, belt_availability::longest_label)
            .cite(source)
            .report(
                belt_availability::too_long(length, longest),
                belt_availability::change_center_distance(),
            );
    }
}

/// The first of the cord, the compound and the facing that leaves no build to choose from.
fn unmade_build(
    belt: &Toothed,
    section: &str,
    builds: &[PolyurethaneBuild],
) -> Option<(Field, Message)> {
    let mut possible: Vec<&PolyurethaneBuild> = builds.iter().collect();
    if let Some(cord) = belt.cord {
        possible.retain(|build| build.cord == cord);
        if possible.is_empty() {
            return Some((Field::Cord, belt_availability::not_with_cord(section, cord)));
        }
    }
    if let Some(compound) = belt.compound {
        possible.retain(|build| build.compounds.contains(&compound));
        if possible.is_empty() {
            return Some((Field::Compound, belt_availability::not_in_compound(section, compound)));
        }
    }
    let has_fabric = belt.finish.contains('Z');
    if has_fabric && !possible.iter().any(|build| build.fabric) {
        return Some((Field::Designation, belt_availability::not_with_fabric(section)));
    }
    None
}

fn build_in_words(build: &PolyurethaneBuild) -> Message {
    let compounds = build.compounds.iter().copied().map(Message::of);
    belt_availability::build(build.cord, Message::any(compounds), build.fabric)
}

pub fn consult_maker(case: &Case, judge: &mut Judge) -> Known<()> {
    let toothed = case.toothed()?;
    let section = toothed.section.stated(Field::Section)?;
    let Some(range) = case.belt.polyurethane_range() else {
        toothed.material.stated(Field::BeltMaterial)?;
        return longer_than_any_named(case, judge);
    };
    let mut result = Ok(());
    for caution in &range.consult {
        result = result.and(heed(case, judge, *caution, &section.name));
    }
    result
}

fn heed(case: &Case, judge: &mut Judge, caution: WhenToConsult, section: &str) -> Known<()> {
    let (field, message) = match caution {
        WhenToConsult::Always => (Field::Section, consult_maker::for_section(section)),
        WhenToConsult::Aramid => {
            if case.toothed()?.cord.stated(Field::Cord)? != Cord::Aramid {
                return Ok(());
            }
            (Field::Cord, consult_maker::for_aramid(section))
        }
        WhenToConsult::Jointed => {
            if case.belt.construction.stated(Field::Construction)? != Construction::Jointed {
                return Ok(());
            }
            (Field::Construction, consult_maker::for_joint(section))
        }
    };
    judge.at(field).report(message, consult_maker::ask_about_duty());
    Ok(())
}

/// The range of seamless lengths is not legible, and no closed belt in the manual is longer than a
/// jointed one.
fn longer_than_any_named(case: &Case, judge: &mut Judge) -> Known<()> {
    if case.belt.construction.stated(Field::Construction)? != Construction::Seamless {
        return Ok(());
    }
    let length = case.belt.length.stated(Field::Length)?;
    let longest = case.catalog.synchronous.longest_jointed();
    if exceeds(length, longest) {
        judge
            .at(Field::Length)
            .compare(length, longest, consult_maker::label)
            .report(consult_maker::too_long(length, longest), consult_maker::ask_about_length());
    }
    Ok(())
}

pub fn belt_profile(case: &Case, judge: &mut Judge) -> Known<()> {
    case.drive.usable(&[Field::Profile.into()])?;
    let Some(profile) = &case.drive.belt.profile else {
        let has_profile = case.toothed()?.has_profile;
        return if has_profile { Err(Gap::missing(Field::Profile)) } else { Ok(()) };
    };
    let profiles = &case.catalog.synchronous.profiles;
    if !case.belt.is_polyurethane() {
        judge
            .at(Field::Profile)
            .cite(&profiles.source)
            .report(belt_profile::on_rubber(), belt_profile::use_polyurethane());
        return Ok(());
    }
    let is_listed = profiles.value.contains(profile)
        || profiles.value.iter().any(|listed| squash(listed) == squash(profile));
    if !is_listed {
        let help = match nearest(profile, &profiles.value) {
            Some(near) => belt_profile::nearest(near),
            None => belt_profile::ask_maker(),
        };
        judge
            .at(Field::Profile)
            .cite(&profiles.source)
            .report(belt_profile::not_listed(excerpt(profile)), help);
    }
    Ok(())
}
