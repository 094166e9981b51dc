//! Whatever the audit took for granted about a drive.

use crate::belt::{Guess, StandardsEvidence};
use crate::calc::circuit::Circuit;
use crate::calc::{Case, Estimate, Pulley};
use crate::rules::unused_fields;
use crate::spec::{Family, Field, Key, PulleyId, Standards, Value};
use crate::text::excerpt;
use crate::words::Message;
use crate::words::worksheet::assumptions as say;

pub fn assumed(case: &Case) -> Vec<Message> {
    let mut said = Vec::new();
    said.extend(site_defaults(case));
    said.extend(case.belt.guess.map(guess));
    said.extend(open_end_duty(case));
    said.extend(count(case));
    said.extend(grade(case));
    said.extend(standards(case));
    said.extend(super::listed::assumed(case));
    for id in case.drive.pulley_ids() {
        said.extend(loaded_speed(case, id));
        said.extend(roughness_scale(case, id));
        let Ok(pulley) = case.calc.layout.pulley(id) else { continue };
        if case.drive.is_plain(id, &case.belt) {
            continue;
        }
        said.extend(part(case, &pulley));
        said.extend(plain_diameter(&pulley));
        said.extend(teeth(case, &pulley));
        said.extend(equal_diameters(case, &pulley));
    }
    said.extend(driver_speed(case));
    said.extend(gearbox(case));
    said.extend(top_speed(case));
    said.extend(center(case));
    said.extend(idlers(case));
    said.extend(length_meaning(case));
    said.extend(super::load::assumed(case));
    said.extend(super::timing::assumed(case));
    said.extend(unused(case));
    said
}

fn site_defaults(case: &Case) -> Option<Message> {
    let bears_on_belt = |key: &&Key| {
        case.belt.is_commodity() || !matches!(key.field, Field::Ratings | Field::Standards)
    };
    let keys = case.drive.site_defaults.iter().filter(bears_on_belt);
    let values = Message::all(keys.filter_map(|key| site_value(case, *key)));
    if values.is_empty() { None } else { Some(say::set_for_the_site(values)) }
}

fn site_value(case: &Case, key: Key) -> Option<Message> {
    let mut value = case.drive.get(key)?;
    if let Value::Text(text) = &mut value {
        *text = excerpt(text).into();
    }
    Some(say::site_value(key, value.message(key)))
}

fn unused(case: &Case) -> Option<Message> {
    let fields = Message::all(unused_fields(case).map(Message::field));
    if fields.is_empty() { None } else { Some(say::not_used(fields)) }
}

fn guess(guess: Guess) -> Message {
    match guess {
        Guess::SingleCogged => say::single_cogged(),
        Guess::Rubber => say::rubber(Field::BeltMaterial),
        Guess::LengthIsNumber => say::length_is_number(Field::Length),
        Guess::DatumLength => say::datum_length(),
        Guess::LengthByGeometry => say::length_by_geometry(Field::BeltTeeth),
        Guess::NumberIsTeeth => say::number_is_teeth(),
        Guess::TwoMillimetrePitch => say::two_millimetre_pitch(),
        Guess::OrdinaryTiming => say::ordinary_timing(Field::Construction),
    }
}

fn open_end_duty(case: &Case) -> Option<Message> {
    let is_assumed = case.belt.is_open_end() && case.drive.duty.is_none();
    is_assumed.then(|| say::to_and_fro(Field::Duty))
}

fn count(case: &Case) -> Option<Message> {
    if case.belt.count.is_some() || case.belt.friction().is_none() {
        return None;
    }
    let belts = case.belt.belts_or_ribs(case.calc.count.ok()?);
    Some(if case.drive.pulley_ids().all(|id| case.grooves(id).is_none()) {
        say::count(Field::Count, belts)
    } else {
        say::count_from_grooves(Field::Count, belts)
    })
}

fn grade(case: &Case) -> Option<Message> {
    let belt = &case.belt;
    let has_grades = belt.family() == Family::Classical
        && !belt.is_banded()
        && belt.section().is_none_or(|section| section.min_deflection_force.is_some());
    let is_tensioned = case.calc.tension.is_ok() || case.drive.tension.deflection_force.is_some();
    let is_assumed = has_grades && is_tensioned && belt.grade().is_none();
    is_assumed.then(|| say::standard_grade(Field::Grade))
}

fn standards(case: &Case) -> Option<Message> {
    let belt = case.belt.friction().filter(|belt| belt.family.is_commodity())?;
    let field = Field::Standards;
    let name = match belt.standards {
        Standards::Jis => say::jis_standards(),
        Standards::Us => say::us_standards(),
        Standards::Iso => say::iso_standards(),
    };
    Some(match belt.evidence {
        StandardsEvidence::Stated => return None,
        StandardsEvidence::PartNumber(id) => say::standards_by_part(field, name, id),
        StandardsEvidence::Section => say::standards_by_section(field, name),
        StandardsEvidence::Number => say::standards_by_number(field, name),
        StandardsEvidence::InchesAndHorsepower => say::standards_by_inches(field, name),
        StandardsEvidence::None => say::standards_by_default(field, name),
    })
}

fn loaded_speed(case: &Case, id: PulleyId) -> Option<Message> {
    let spec = case.drive.pulley(id);
    let slip = case.drive.further_slip(id);
    let usual = spec.loaded_speed.filter(|_| slip > 0.0)?;
    Some(say::loaded_speed(Field::Speed.of(id), usual, usual * (1.0 - slip)))
}

fn roughness_scale(case: &Case, id: PulleyId) -> Option<Message> {
    let roughness = case.drive.pulley(id).groove_roughness?;
    if roughness.scale.is_some() {
        return None;
    }
    let key = Field::Roughness.of(id);
    let stated = roughness.micrometres.to_string();
    Some(if case.belt.family() == Family::Banflex {
        say::roughness_is_average(key, stated)
    } else {
        say::roughness_is_peak(key, stated)
    })
}

fn part(case: &Case, pulley: &Pulley) -> Option<Message> {
    let part = excerpt(case.drive.pulley(pulley.id).part.as_ref()?);
    if pulley.key.field != Field::Part {
        return Some(say::size_before_part(pulley.id, part));
    }
    let Some(adjustable) = pulley.adjustable else {
        return Some(say::pitch_of_part(pulley.id, part, pulley.pitch));
    };
    let [least, most] = adjustable.range;
    let setting = match adjustable.estimate {
        Estimate::Speeds => say::setting_by_speeds(),
        Estimate::UsualMotorSpeed => say::setting_by_usual_motor(),
        Estimate::BeltLength => say::setting_by_belt(),
        Estimate::MiddleOfRange => say::setting_in_the_middle(),
    };
    Some(say::adjustable(pulley.id, part, least, most, pulley.pitch, setting))
}

fn plain_diameter(pulley: &Pulley) -> Option<Message> {
    if pulley.key.field != Field::Diameter {
        return None;
    }
    Some(if pulley.is_stated_outside {
        say::diameter_is_outside(pulley.key)
    } else {
        say::diameter_is_pitch(pulley.key)
    })
}

fn teeth(case: &Case, pulley: &Pulley) -> Option<Message> {
    if case.drive.pulley(pulley.id).teeth.is_some() || pulley.key.field == Field::Part {
        return None;
    }
    Some(say::teeth_from_diameter(pulley.id, pulley.teeth?))
}

/// The assumption that the two diameters are equal. It holds for every pulley, so it is said only of the driver.
fn equal_diameters(case: &Case, pulley: &Pulley) -> Option<Message> {
    if pulley.id != case.drive.driver_id() || pulley.teeth.is_some() {
        return None;
    }
    let spec = case.drive.motor();
    let knows_both = pulley.key.field == Field::Part
        || (spec.pitch_diameter.is_some() && spec.outside_diameter.is_some());
    let has_offset = pulley.offset.is_some()
        || case.belt.section().is_some_and(|section| section.pitch_offset.is_some());
    if knows_both || has_offset { None } else { Some(say::diameters_are_equal()) }
}

fn driver_speed(case: &Case) -> Option<Message> {
    if case.drive.shaft_speed(case.drive.driver_id()).is_some() {
        return None;
    }
    let key = if case.drive.has_gearbox() {
        Field::GearboxSpeed.into()
    } else {
        Field::Speed.of(case.drive.driver_id())
    };
    Some(say::speed_from_driven(key, case.calc.layout.driver_speed.ok()?))
}

fn gearbox(case: &Case) -> Option<Message> {
    let speed = case.calc.layout.driver_speed.ok().filter(|_| case.drive.has_gearbox())?;
    let torque = case.drive.torque.map(|_| say::torque_after_gearbox(Field::Torque));
    Some(Message::clauses(std::iter::once(say::gearbox_before_belt(speed)).chain(torque)))
}

fn top_speed(case: &Case) -> Option<Message> {
    let drive = &case.drive;
    let factor = case.overspeed().ok()?;
    let top = &drive.variable_speed;
    if top.max_speed.is_none() && top.max_frequency.is_none() {
        return None;
    }
    let rated = case.motor_speed().ok()?;
    let limits = say::limits_at_top_speed(rated * factor.harsh, rated);
    if top.max_speed.is_some() || drive.motor().frequency.is_some() {
        return Some(limits);
    }
    let key = Field::Frequency.of(drive.driver_id());
    let supply = match case.supplies()[..] {
        [only] => say::supply_by_speed(key, only),
        _ => say::either_supply(key, rated * factor.mild),
    };
    Some(Message::clauses([limits, supply]))
}

fn center(case: &Case) -> Option<Message> {
    if case.drive.center_distance.is_some() {
        return None;
    }
    Some(say::center_from_belt(Field::CenterDistance, case.calc.layout.center.ok()?))
}

fn idlers(case: &Case) -> Option<Message> {
    let layout = &case.calc.layout;
    if let Some(angle) = layout.least_contact_angle(&case.drive, &case.belt) {
        return Some(say::idler_costs_wrap(angle));
    }
    let has_idler = case.drive.fitted_idlers().next().is_some();
    (has_idler && layout.center.is_ok()).then(say::idlers_left_out)
}

fn length_meaning(case: &Case) -> Option<Message> {
    let belt = case.belt.friction()?;
    let has_two_meanings = belt.section?.us_length_offset.is_some();
    if !has_two_meanings || belt.is_numbered_in_millimetres() {
        return None;
    }
    let fit = case.calc.layout.fit.ok()?;
    let meaning = match fit.meaning {
        Standards::Jis => say::jis_meaning(),
        Standards::Us => say::us_meaning(),
        Standards::Iso => say::iso_meaning(),
    };
    let is_placed = case.drive.center_distance.is_some()
        || (case.drive.has_shafts_fixed()
            && case.calc.layout.circuit().and_then(Circuit::route).is_ok());
    Some(if !belt.evidence.is_firm() && is_placed {
        say::number_read_by_center(meaning, fit.pitch_length)
    } else {
        say::number_read_as(meaning, fit.pitch_length)
    })
}
