//! Whatever the audit took for granted about a drive.

use crate::belt::{Evidence, Friction, Guess};
use crate::calc::{Case, Estimate, Pulley};
use crate::rules::unused_fields;
use crate::spec::{Family, Field, Key, Role, Standards};
use crate::text::{excerpt, list};
use crate::units::*;

pub fn assumptions(case: &Case, units: UnitSystem) -> Vec<String> {
    let mut said = Vec::new();
    said.extend(of_site(case, units));
    of_belt(case, &mut said);
    said.extend(of_standards(case));
    Role::BOTH.into_iter().for_each(|role| of_pulley(case, role, units, &mut said));
    of_layout(case, units, &mut said);
    super::load::assumptions(case, units, &mut said);
    let unused = list(unused_fields(case).map(|key| format!("`{key}`")), "and");
    said.extend(
        (!unused.is_empty())
            .then(|| format!("stated, but not used or checked for this drive: {unused}")),
    );
    said
}

fn of_site(case: &Case, units: UnitSystem) -> Option<String> {
    let bears_on_belt = |key: &&Key| {
        case.belt.is_commodity() || !matches!(key.field, Field::Ratings | Field::Standards)
    };
    let keys = case.drive.site_defaults.iter().filter(bears_on_belt);
    let values = list(
        keys.filter_map(|key| {
            Some(format!("`{key}: {}`", excerpt(&case.drive.get(*key)?.show(units))))
        }),
        "and",
    );
    (!values.is_empty()).then(|| format!("as set for the whole site: {values}"))
}

fn of_belt(case: &Case, said: &mut Vec<String>) {
    let (belt, drive) = (&case.belt, &case.drive);
    said.extend(belt.guess.map(|guess| {
        match guess {
            Guess::SingleCogged => "the belt is not marked VC or DC: VC is assumed",
            Guess::Rubber => "`belt.material` is not given: rubber is assumed",
            Guess::LengthIsNumber => {
                "`belt.length` is taken as the number in the belt's designation, not as millimetres"
            }
            Guess::DatumLength => {
                "the belt's number is too large to be inches, and is taken as its datum length in \
                 millimetres; add `Li` to it if it is the inside length"
            }
            Guess::OrdinaryTiming => {
                "a toothed belt under 5 m is taken as an ordinary timing belt, unless \
                 `belt.construction` says otherwise"
            }
        }
        .into()
    }));
    if belt.is_open_end() && drive.duty.is_none() {
        said.push("`duty` is not given: an open-end belt is taken to go to and fro".into());
    }
    if let (Ok(count), None, true) = (case.calc.count, belt.count, belt.friction().is_some()) {
        let has_grooves = case.calc.grooves != [None, None];
        said.push(format!(
            "`belt.count` is not given: {count} is assumed{}",
            if has_grooves { ", from the pulleys' grooves" } else { "" }
        ));
    }
    if belt.family() == Family::Classical
        && belt.section().is_none_or(|section| section.min_deflection_force.is_some())
        && belt.grade().is_none()
        && !belt.is_banded()
        && (case.calc.tension.is_ok() || drive.tension.deflection_force.is_some())
    {
        said.push(
            "`belt.grade` is not given: the least deflection force is that of a standard belt"
                .into(),
        );
    }
}

fn of_standards(case: &Case) -> Option<String> {
    let belt = case.belt.friction().filter(|belt| belt.family.is_commodity())?;
    let why = match belt.evidence {
        Evidence::Stated => return None,
        Evidence::PartNumber(role) => format!("going by the {role} pulley's part number"),
        Evidence::Section => "going by the belt's section".into(),
        Evidence::Number => "going by the belt's number, which is in millimetres".into(),
        Evidence::InchesAndHorsepower => {
            "going by the drive's sizes, which are round in inches".into()
        }
        Evidence::None => "as nothing shows otherwise".into(),
    };
    Some(format!("`standards` is not given: `{}` is assumed, {why}", belt.standards))
}

fn of_part(case: &Case, pulley: &Pulley, units: UnitSystem) -> Option<String> {
    let (role, part) = (pulley.role, excerpt(case.drive.pulley(pulley.role).part.as_ref()?));
    let pitch = units.show(pulley.pitch);
    Some(match pulley.adjustable {
        _ if pulley.key.field != Field::Part => {
            format!("the {role} pulley's stated size is used, not that of `{part}`")
        }
        None => {
            format!("the {role} pulley `{part}` has a pitch diameter of {pitch} with this belt")
        }
        Some(adjustable) => {
            let [least, most] = adjustable.range.map(|end| units.show(end));
            let why = match adjustable.estimate {
                Estimate::Speeds => "which is nearest to the stated speeds",
                Estimate::UsualMotorSpeed => {
                    "which gives the driven speed with a motor of a usual speed"
                }
                Estimate::BeltLength => "which best suits the belt and the center distance",
                Estimate::MiddleOfRange => "the middle of that range",
            };
            format!(
                "the {role} pulley `{part}` can be set from {least} to {most}: each \
                 rule is judged across that range, and the layout and tension are for \
                 {pitch}, {why}"
            )
        }
    })
}

fn of_pulley(case: &Case, role: Role, units: UnitSystem, said: &mut Vec<String>) {
    let (spec, belt) = (case.drive.pulley(role), &case.belt);
    if let (None, Some(speed)) = (spec.speed, spec.shaft_speed()) {
        said.push(format!(
            "`{role}.speed` is not given: a loaded motor with these poles usually turns at {}, \
             and a pass must hold at {} too",
            units.show(speed),
            units.show(speed * (1.0 - spec.further_slip()))
        ));
    }
    if let Some(roughness) = spec.groove_roughness.filter(|roughness| roughness.scale.is_none()) {
        let scale = if belt.family() == Family::Banflex { "Ra" } else { "Rmax (S)" };
        said.push(format!(
            "`{role}.groove_roughness` of {} is taken as {scale}",
            roughness.micrometres
        ));
    }
    let Ok(pulley) = case.calc.layout.pulley(role) else { return };
    said.extend(of_part(case, &pulley, units));
    if pulley.key.field == Field::Diameter {
        said.push(format!(
            "`{role}.diameter` is taken as the {} diameter",
            if pulley.is_stated_outside { "outside" } else { "pitch" }
        ));
    }
    match (pulley.teeth, spec.teeth) {
        (Some(teeth), None) if pulley.key.field != Field::Part => said.push(format!(
            "the {role} pulley is taken to have {teeth} teeth, going by its diameter"
        )),
        (None, _)
            if role == Role::Driver
                && pulley.offset.is_none()
                && pulley.key.field != Field::Part
                && (spec.pitch_diameter.is_none() || spec.outside_diameter.is_none()) =>
        {
            let has_offset = belt.section().is_some_and(|section| section.pitch_offset.is_some());
            said.extend((!has_offset).then(|| {
                "pitch and outside diameters are taken as equal, as the manual gives no \
                 difference for this belt"
                    .into()
            }));
        }
        _ => {}
    }
}

fn of_layout(case: &Case, units: UnitSystem, said: &mut Vec<String>) {
    let (drive, layout) = (&case.drive, &case.calc.layout);
    if let (None, Ok(speed)) = (drive.driver.shaft_speed(), layout.driver_speed) {
        said.push(format!(
            "`driver.speed` is not given: {} follows from the driven speed and the pulleys",
            units.show(speed)
        ));
    }
    if let (None, Ok(center)) = (drive.center_distance, layout.center) {
        said.push(format!(
            "`center_distance` is not given: the belt's own {} is used",
            units.show(center)
        ));
    }
    if let Some(angle) = layout.least_contact_angle(drive, &case.belt) {
        said.push(format!(
            "an idler takes up spare belt: the figures are those of the two pulleys alone, and a \
             pass must hold with as little as {} of wrap",
            units.show(angle)
        ));
    } else if drive.fitted_idlers().next().is_some() && layout.center.is_ok() {
        said.push(
            "lengths and the contact angle are those of the two pulleys alone, without the idlers"
                .into(),
        );
    }
    if let (Ok(fit), Some(_)) =
        (layout.fit, case.belt.section().and_then(|section| section.us_length_offset.as_ref()))
        && !case.belt.friction().is_some_and(Friction::is_numbered_in_millimetres)
    {
        let meaning = match fit.meaning {
            Standards::Jis => "JIS meaning (inches of pitch length)",
            Standards::Us => "US meaning (inches of inside length)",
            Standards::Iso => "ISO meaning (inches of inside length)",
        };
        let is_open = case.belt.friction().is_some_and(|belt| !belt.evidence.is_firm());
        let why = if is_open && drive.center_distance.is_some() {
            ", which is nearer the stated center distance"
        } else {
            ""
        };
        said.push(format!(
            "the belt's number is read with its {meaning}{why}: a pitch length of {}",
            units.show(fit.pitch_length)
        ));
    }
}
