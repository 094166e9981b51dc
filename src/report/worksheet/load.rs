//! What the load check took for granted.

use crate::calc::rating::Bound;
use crate::calc::service_factor::{Duty, Listed, MachineFrom};
use crate::calc::synchronous::Pull;
use crate::calc::{Case, Spread};
use crate::rules::unused_fields;
use crate::spec::{Choice, DriveSpec, Family, Field, Role};
use crate::text::{Text, excerpt, nearest};
use crate::units::{UnitSystem, falls_short, trimmed};
use crate::words::Message;
use crate::words::worksheet::load as say;

/// The ratings that the load check rests on, with their sources.
pub fn rating_source(case: &Case) -> Option<Message> {
    let of_formulas = case.calc.formulas().map(|formula| formula.source.name.clone());
    if let Some(names) = of_formulas.reduce(say::sources) {
        return Some(names);
    }
    let source = match case.calc.timing() {
        Ok(timing) => timing.rated.ok()?.source,
        Err(_) => case.calc.capacity.rated.ok()?.source,
    };
    Some(match source {
        Some(source) => source.name.clone(),
        None => say::own_rating(Field::RatedPower),
    })
}

pub(super) fn assumed(case: &Case) -> Vec<Message> {
    let mut said = Vec::new();
    match case.calc.capacity.duty() {
        Some(duty) => said.extend(machine(case, duty)),
        None => said.extend(banflex_machine(case)),
    }
    said.extend(running(case));
    said.extend(service_factor(case));
    said.extend(make(case));
    said.extend(open_layout(case));
    said.extend(rating(case));
    if let Ok(pull) = &case.calc.mesh.pull {
        said.extend(toothed_factors(pull));
        said.extend(toothed_load(case, pull));
    }
    said
}

/// How a factor that could be anywhere in its table is used.
pub(super) fn range(factor: Spread<f64>, whose: Message) -> Message {
    if trimmed(factor.mild, 3) == trimmed(factor.harsh, 3) {
        say::harshest_is_used(whose, factor.harsh)
    } else {
        say::both_ends_are_used(whose, factor.mild, factor.harsh)
    }
}

pub(super) fn unknown_machine<'n>(machine: &str, names: impl Iterator<Item = &'n Text>) -> Message {
    match nearest(machine, names) {
        Some(near) => say::unknown_machine_near(excerpt(machine), near),
        None => say::unknown_machine(excerpt(machine)),
    }
}

fn machine(case: &Case, duty: Duty) -> Option<Message> {
    let drive = &case.drive;
    let Some(clue) = duty.machine else {
        let names = case.catalog.duty_factors.value.names();
        return Some(unknown_machine(drive.machine.as_ref()?, names));
    };
    let [lightest, heaviest] = duty.classes;
    let class = if lightest == heaviest {
        Message::from(lightest)
    } else {
        say::classes(lightest, heaviest)
    };
    class_by_clue(&case.drive, clue, class)
}

/// The assumption about the machine, unless that is simply stated.
pub(super) fn class_by_clue(
    drive: &DriveSpec,
    clue: MachineFrom,
    class: Message,
) -> Option<Message> {
    match clue {
        MachineFrom::Field(Field::Machine) => None,
        MachineFrom::Field(field) => {
            let name = drive.get(field)?.show(UnitSystem::Metric);
            Some(say::class_by_name(Field::Machine, class, excerpt(&name)))
        }
        MachineFrom::Headings => {
            Some(say::class_by_headings(Field::Machine, class, drive.headed_machine?))
        }
    }
}

fn banflex_machine(case: &Case) -> Option<Message> {
    let machine = case.drive.machine.as_ref()?;
    let table = &case.catalog.banflex.service_factors.value;
    let is_used =
        case.calc.capacity.listed_factor.is_ok() && case.belt.family() != Family::BancollanV;
    if !is_used || table.find(machine).is_some() {
        return None;
    }
    Some(unknown_machine(machine, table.names()))
}

/// What the service factor takes from the starting method and from the hours of a year.
fn running(case: &Case) -> impl Iterator<Item = Message> {
    let drive = &case.drive;
    let is_used = |field: Field| unused_fields(case).all(|key| key.field != field);
    let class = drive.starting.zip(drive.torque_class()).filter(|_| drive.prime_mover.is_none());
    let class = class.filter(|_| is_used(Field::Starting));
    let hours =
        drive.daily_hours_between().filter(|[fewest, _]| drive.hours_per_day != Some(*fewest));
    let hours = hours.filter(|_| is_used(Field::HoursPerYear));
    let of_class =
        class.map(|(starting, class)| say::class_by_starting(Field::PrimeMover, class, starting));
    let of_hours =
        hours.map(|[fewest, most]| say::hours_by_year(Field::HoursPerYear, fewest, fewest < most));
    of_class.into_iter().chain(of_hours)
}

fn service_factor(case: &Case) -> Option<Message> {
    // Without a power the factor multiplies nothing.
    case.calc.power.ok()?;
    let used = case.calc.capacity.service_factor.ok()?;
    let listed = case.calc.capacity.listed_factor.ok()?;
    match case.drive.service_factor {
        Some(stated) => stated_factor(stated, used, listed),
        None => Some(unstated_factor(case, used, listed)),
    }
}

fn whose(listed: Listed) -> Message {
    if listed.duty.is_some() { say::the_tables() } else { say::the_manuals() }
}

fn unstated_factor(case: &Case, used: Spread<f64>, listed: Listed) -> Message {
    let instead = match used.open {
        Some(_) => range(used, whose(listed)),
        None => say::listed_is_used(whose(listed), used.mild),
    };
    let mut statement = say::not_given(Field::ServiceFactor, instead);
    // A table from outside the belt's own chapter of the manual is named.
    if listed.duty.is_some() || case.belt.family() == Family::Ribbed {
        statement = say::with_source(statement, &listed.source.name);
    }
    let (Some(_), Some(duty)) = (used.open, listed.duty) else { return statement };
    let questions = duty.questions(&case.catalog.duty_factors.value);
    let fields = Message::all(questions.into_iter().map(|(key, _)| Message::field(key)));
    if fields.is_empty() {
        return statement;
    }
    Message::clauses([statement, say::would_narrow(fields)])
}

fn stated_factor(stated: f64, used: Spread<f64>, listed: Listed) -> Option<Message> {
    let field = Field::ServiceFactor;
    if used.open.is_some() {
        return Some(say::not_given(Field::PrimeMover, range(used, whose(listed))));
    }
    if stated < used.mild {
        return Some(say::stated_factor_too_low(field, stated.to_string(), used.mild));
    }
    if stated < listed.factor.harsh {
        let open = listed.factor.open.filter(|key| key.field != field);
        let proof = open.unwrap_or(Field::Machine.into());
        return Some(say::stated_factor_trusted(field, proof, whose(listed), listed.factor.harsh));
    }
    None
}

fn make(case: &Case) -> Option<Message> {
    let bases: Vec<_> = case.calc.formulas().filter_map(|formula| formula.basis).collect();
    let first = *bases.first()?;
    let sources = rating_source(case)?;
    Some(match case.drive.belt.ratings {
        None if bases.len() > 1 => say::any_make(Field::Ratings, sources),
        Some(picked) if picked != first => say::lacks_picked_ratings(picked.name(), sources),
        None | Some(_) => say::rated_by(sources),
    })
}

fn open_layout(case: &Case) -> Option<Message> {
    let key = case.calc.capacity.carried().ok()?.open?;
    let drive = &case.drive;
    let has_speeds =
        drive.shaft_speed(Role::Driver).is_some() && drive.driven.own_speed().is_some();
    match key.field {
        Field::Diameter if has_speeds => Some(say::size_from_speeds(key.role())),
        Field::Diameter => Some(say::any_driven_size()),
        Field::CenterDistance => Some(say::any_length()),
        Field::PitchDiameter => setting_below_smallest(case),
        _ => None,
    }
}

fn setting_below_smallest(case: &Case) -> Option<Message> {
    let smallest = case.belt.smallest_pulley()?;
    let (_, adjustable) = case.calc.layout.adjustable()?;
    let is_by_formula = case.calc.formulas().next().is_some();
    let is_below = falls_short(adjustable.range[0], smallest);
    (is_by_formula && is_below).then(|| say::set_below_smallest(smallest))
}

fn rating(case: &Case) -> Option<Message> {
    let rated = case.calc.capacity.rated.ok()?;
    if rated.bound == Bound::AtLeast {
        return Some(say::beyond_the_last_column());
    }
    if rated.bound == Bound::AtMost
        && let Some(section) = case.belt.section()
        && let Some(stronger) = &section.carries_less_than
    {
        return Some(say::light_duty(rated.power, stronger));
    }
    let is_overruled = rated.source.is_some() && case.drive.belt.rated_power.is_some();
    is_overruled.then(|| say::stated_rating_not_used(Field::RatedPower))
}

fn toothed_factors(pull: &Pull) -> Vec<Message> {
    let mut said = Vec::from_iter(open_factor(pull.usage, say::usage_factor()));
    if let Some(friction) = pull.friction {
        said.extend(open_factor(friction, say::friction_factor()));
    }
    if let Some((factor, _)) = pull.stopping {
        said.extend(open_factor(factor, say::stop_factor()));
    }
    said
}

fn open_factor(factor: Spread<f64>, name: Message) -> Option<Message> {
    Some(say::open_factor(factor.open?, name, range(factor, say::the_manuals())))
}

fn toothed_load(case: &Case, pull: &Pull) -> Vec<Message> {
    let drive = &case.drive;
    let mesh = &case.calc.mesh;
    let mut said = Vec::new();
    if mesh.mass.is_none() {
        said.push(say::mass_left_out(Field::UnitMass));
    }
    if pull.conveying.is_some() && drive.conveyor.lift.is_none() {
        said.push(say::level_conveyor(Field::Lift));
    }
    let is_geared =
        case.calc.layout.smallest().is_ok_and(|small| {
            case.calc.layout.large.is_ok_and(|large| small.pitch != large.pitch)
        });
    if pull.stopping.is_some() && is_geared {
        said.push(say::stop_at_small_pulley());
    }
    if drive.service_factor.is_some_and(|stated| stated < pull.usage.mild) {
        said.push(say::stated_usage_too_low(Field::ServiceFactor, Field::HoursPerDay));
    }
    if case.belt.count.is_some_and(|count| count > 1) {
        said.push(say::one_belt_takes_all());
    }
    let is_listed = mesh.allowable.is_ok_and(|(_, table)| table.is_some());
    if is_listed && drive.belt.allowable_tension.is_some() {
        said.push(say::stated_allowable_not_used(Field::AllowableTension));
    }
    said
}
