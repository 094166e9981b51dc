//! Whether the belts carry the load.

use crate::calc::capacity::{OFF_THE_TABLE, rough_rating};
use crate::calc::rating::Bound;
use crate::calc::{Case, Gap, Known, Stated};
use crate::rules::Rule;
use crate::rules::finding::Judge;
use crate::spec::{Family, Field};
use crate::text::{excerpt, plural};
use crate::units::*;

pub fn service_factor(case: &Case, judge: &mut Judge) -> Known<()> {
    let drive = &case.drive;
    let stated = drive.service_factor.stated(Field::ServiceFactor)?;
    let (manual, source) = case.calc.capacity.manual_factor?;
    let machine = drive.machine.as_deref().filter(|_| case.belt.family() == Family::Banflex);
    if falls_short(stated, manual.mild) {
        judge.at(Field::ServiceFactor).figures(stated, manual.mild).cite(source).say(|shown| {
            let message = format!(
                "the service factor is {}, below the manual's {} for this duty",
                shown.actual, shown.limit
            );
            (message, format!("state at least {}, which is what this audit used", shown.limit))
        });
    }
    // With no machine named, only the mildest factor is asked for.
    match manual.open {
        Some(key) if machine.is_some() && falls_short(stated, manual.harsh) => {
            Err(match key.field {
                Field::PrimeMover => Gap::Unsettled(key),
                _ => Gap::because(
                    "`machine` does not name one class of the Ko table, so its factor is not known",
                ),
            })
        }
        _ => Ok(()),
    }
}

pub fn power_capacity(case: &Case, judge: &mut Judge) -> Known<()> {
    let capacity = &case.calc.capacity;
    let (required, rated, count) = (capacity.required?, capacity.rated?, case.calc.count?);
    if !exceeds(required.harsh, f64::from(count)) {
        return Ok(());
    }
    if !exceeds(required.mild, f64::from(count)) {
        return Err(required.unsettled());
    }
    if rated.bound == Bound::AtLeast {
        return Err(OFF_THE_TABLE);
    }
    let (design, contact, power) =
        (capacity.design_power?.mild, capacity.contact_factor?, case.calc.power?);
    let mut draft = judge.at(Field::Count).figures(count, required.mild);
    if rated.source.is_none() {
        draft = draft.by("`belt.rated_power`, with Banflex, formula 8");
    }
    draft.cite(rated.source).cite(case.calc.layout.small?.offset.filter(|_| rated.source.is_some())).say(|shown| {
        let noun = case.belt.counted();
        let mut message = if required.mild.is_finite() {
            let (rated, contact) = (shown.of(rated.power), shown.of(contact));
            let fitted = plural(count, noun);
            format!("{fitted} fitted, {} needed: the design power is {}, and each carries {rated} × {contact}", shown.limit, shown.of(design))
        } else {
            "the belt carries no power on so small a pulley at this speed".into()
        };
        // No Bancollan V belt reaches 0.2 kW.
        if case.belt.family() == Family::BancollanV && power >= Kilowatts(1.0) && case.drive.power.is_some() {
            message += ". Were watts meant? A bare number is in kW";
            return (message, format!("if so, write `power: {} W`", trimmed(power.0, 6)));
        }
        (message, more_belts(case, required.harsh))
    });
    Ok(())
}

fn more_belts(case: &Case, required: f64) -> String {
    let whole = required.rounded_up(1.0) as u32;
    let is_banflex = case.belt.family() == Family::Banflex;
    let count = if is_banflex {
        case.catalog.banflex.ribs_to_order(whole)
    } else {
        Some(whole).filter(|count| *count <= 20)
    };
    let fit = match (count, case.belt.section().and_then(|section| section.banded_as.as_ref())) {
        (Some(count), Some(banded)) => format!("fit {count} ribs of {banded}, or "),
        (Some(count), None) if case.belt.is_banded() || !is_banflex => {
            format!("fit {}, or ", plural(count, case.belt.counted()))
        }
        _ => String::new(),
    };
    let assumed =
        if case.belt.count.is_none() { "state `belt.count` if more are fitted; else " } else { "" };
    format!("{assumed}{fit}use larger pulleys or a larger section")
}

pub fn rating_range(case: &Case, judge: &mut Judge) -> Known<()> {
    let (calc, layout) = (&case.calc, &case.calc.layout);
    let table = case
        .belt
        .section()
        .stated(Field::Section)?
        .ratings
        .as_ref()
        .ok_or(Gap::NOT_FOR_THIS_BELT)?;
    match calc.capacity.rated {
        Err(OFF_THE_TABLE)
            if judge.has_found(Rule::MinPulleyDiameter) || judge.has_found(Rule::BeltSpeed) =>
        {
            return Err(Gap::because(
                "the pulley or its speed is already beyond the belt's limits",
            ));
        }
        Err(OFF_THE_TABLE) => {}
        // The table's last column is enough if the drive passes on it.
        Ok(rated)
            if rated.bound == Bound::AtLeast
                && exceeds(calc.capacity.required?.mild, f64::from(calc.count?)) => {}
        other => return other.map(drop),
    }
    let (small, speed) = (layout.small?, layout.small_speed?);
    let ends = |axis: &[f64]| (axis[0], axis[axis.len() - 1]);
    let ((slowest, fastest), (smallest, largest)) = (ends(&table.speeds), ends(&table.diameters));
    let draft = if falls_short(speed.0, slowest) || exceeds(speed.0, fastest) {
        judge.at(Field::Speed.of(small.role)).figures(speed, Rpm(speed.0.clamp(slowest, fastest)))
    } else if falls_short(small.pitch.0, smallest) || exceeds(small.pitch.0, largest) {
        judge
            .at(small.key)
            .figures(small.pitch, PitchDiameter(small.pitch.0.clamp(smallest, largest)))
    } else {
        judge.at(small.key)
    };
    draft.cite(&table.source).say(|shown| {
        let section = excerpt(case.belt.name().unwrap_or_default());
        let message = format!("the {section} ratings have no figure for a {} pulley at {}, so the load is not checked", shown.of(small.pitch), shown.of(speed));
        let diameters = format!("{} to {}", shown.of(PitchDiameter(smallest)), shown.of(PitchDiameter(largest)));
        (message, format!("the table covers {diameters} and {slowest} to {fastest} rpm, less its blanks: move into it, or get `belt.rated_power` from the maker"))
    });
    Ok(())
}

pub fn estimate(case: &Case, judge: &mut Judge) -> Known<()> {
    let (calc, section) = (&case.calc, case.belt.section().stated(Field::Section)?);
    if calc.capacity.rated.is_ok() {
        return Ok(());
    }
    case.drive.usable(&[Field::RatedPower.into()])?;
    let screen = section
        .rough_screen
        .as_ref()
        .ok_or(Gap::because("the rough screen has no constants for this section"))?;
    let each = rough_rating(screen.value, calc.layout.small?.pitch, calc.layout.small_speed?);
    let (design, count, margin) =
        (calc.capacity.design_power?, calc.count?, judge.thresholds().capacity_estimate);
    let estimate = each * (f64::from(count) * calc.capacity.contact_factor?);
    if exceeds(design.mild, estimate * margin) {
        judge.at(Field::Count).figures(design.mild, estimate * margin).own_threshold("capacity_estimate").cite(&screen.source).say(|shown| {
            let belts = plural(count, case.belt.counted());
            let message = format!("the drive looks overloaded: its design power is {}, over {margin} times the {} that a rough estimate gives {belts}", shown.actual, shown.of(estimate));
            (message, "give the maker's `belt.rated_power`, or a `--catalog`, for a real check")
        });
    }
    if exceeds(design.harsh, estimate * margin) { Err(design.unsettled()) } else { Ok(()) }
}
