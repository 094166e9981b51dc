//! What the load check took for granted.

use crate::calc::rating::Bound;
use crate::calc::service_factor::{Duty, MachineFrom};
use crate::calc::{Case, Spread};
use crate::spec::{Family, Field};
use crate::text::{excerpt, list, nearest};
use crate::units::*;

/// The ratings that the load check rests on, with their sources.
pub fn rated_by(case: &Case) -> Option<String> {
    let names: Vec<&str> =
        case.calc.formulas().map(|formula| formula.source.name.as_str()).collect();
    if !names.is_empty() {
        return Some(names.join("; "));
    }
    let source = case.calc.capacity.rated.ok()?.source;
    Some(source.map_or("the drive's own `belt.rated_power`", |source| &source.name).into())
}

pub(super) fn assumptions(case: &Case, units: UnitSystem, said: &mut Vec<String>) {
    match case.calc.capacity.duty() {
        Some(duty) => said.extend(of_machine(case, duty)),
        None => said.extend(of_banflex_machine(case)),
    }
    said.extend(of_service_factor(case));
    said.extend(of_make(case));
    said.extend(of_layout(case, units));
    of_rating(case, units, said);
    of_toothed_load(case, said);
}

fn range(spread: Spread<f64>, whose: &str) -> String {
    let (mild, harsh) = (trimmed(spread.mild, 3), trimmed(spread.harsh, 3));
    if mild == harsh {
        return format!("the {whose} harshest, {harsh}, is used");
    }
    format!(
        "the figures use the {whose} mildest, {mild}, and a pass must hold at its harshest, {harsh}"
    )
}

fn unknown_machine<'n>(
    machine: &str,
    names: impl Iterator<Item = &'n crate::text::Text>,
) -> String {
    let near = nearest(machine, names)
        .map_or_else(String::new, |near| format!(" (the nearest is `{near}`)"));
    format!(
        "`{}` is not a machine in the Ko table{near}, so its class is not known",
        excerpt(machine)
    )
}

fn of_machine(case: &Case, duty: Duty) -> Option<String> {
    let drive = &case.drive;
    let clue = match duty.machine {
        None => {
            return Some(unknown_machine(
                drive.machine.as_ref()?,
                case.catalog.duty_factors.value.names(),
            ));
        }
        Some(MachineFrom::Field(Field::Machine)) => return None,
        Some(MachineFrom::Field(field)) => {
            format!("`{}`", excerpt(&drive.get(field)?.show(UnitSystem::Metric)))
        }
        Some(MachineFrom::Headings) => {
            format!("the headings, which speak of a {}", drive.headed_machine?)
        }
    };
    let class = match duty.classes {
        [lightest, heaviest] if lightest == heaviest => lightest.name().into(),
        [lightest, heaviest] => format!("{} to {}", lightest.name(), heaviest.name()),
    };
    Some(format!("`machine` is not given: its class is taken as {class}, going by {clue}"))
}

fn of_banflex_machine(case: &Case) -> Option<String> {
    let (machine, machines) =
        (case.drive.machine.as_ref()?, &case.catalog.banflex.service_factors.value);
    let is_used =
        case.calc.capacity.listed_factor.is_ok() && case.belt.family() != Family::BancollanV;
    (is_used && machines.find(machine).is_none())
        .then(|| unknown_machine(machine, machines.names()))
}

fn of_service_factor(case: &Case) -> Option<String> {
    let capacity = &case.calc.capacity;
    let (used, listed) =
        (case.calc.power.and(capacity.service_factor).ok()?, capacity.listed_factor.ok()?);
    let whose = if listed.duty.is_some() { "table's" } else { "manual's" };
    let mut table = String::new();
    if listed.duty.is_some() || case.belt.family() == Family::Ribbed {
        table = format!(" ({})", listed.source.name);
    }
    Some(match case.drive.service_factor {
        None if used.open.is_some() => {
            let open = listed
                .duty
                .into_iter()
                .flat_map(|duty| duty.questions(&case.catalog.duty_factors.value));
            let fields = list(open.map(|(key, _)| format!("`{key}`")), "and");
            let narrowing =
                if fields.is_empty() { fields } else { format!("; {fields} would narrow it") };
            format!("`service_factor` is not given: {}{table}{narrowing}", range(used, whose))
        }
        None => format!(
            "`service_factor` is not given: the {whose} {} for this duty is used{table}",
            used.mild
        ),
        Some(_) if used.open.is_some() => {
            format!("`prime_mover` is not given: {}", range(used, whose))
        }
        Some(stated) if stated < used.mild => {
            format!("the stated `service_factor` of {stated} is too low: {} is used", used.mild)
        }
        Some(stated) if stated < listed.factor.harsh => format!(
            "the stated `service_factor` is taken as right; `{}` would show whether it is, as the \
             {whose} factors go up to {}",
            listed
                .factor
                .open
                .filter(|key| key.field != Field::ServiceFactor)
                .unwrap_or(Field::Machine.into()),
            listed.factor.harsh
        ),
        Some(_) => return None,
    })
}

fn of_make(case: &Case) -> Option<String> {
    let bases: Vec<_> = case.calc.formulas().filter_map(|formula| formula.basis).collect();
    let (first, sources) = (bases.first()?, rated_by(case)?);
    Some(match case.drive.belt.ratings {
        None if bases.len() > 1 => format!(
            "`belt.ratings` is not given: the drive must pass on the lowest, and \
             fails only on the highest, of the {sources}"
        ),
        Some(picked) if picked != *first => {
            format!("this section has no `{picked}` ratings, and takes its lowest, the {sources}")
        }
        None | Some(_) => format!("the belt is rated by the {sources}"),
    })
}

fn of_layout(case: &Case, units: UnitSystem) -> Option<String> {
    let key = case.calc.capacity.carried().ok()?.open?;
    let has_speeds = case.drive.driver.shaft_speed().and(case.drive.driven.shaft_speed()).is_some();
    Some(match key.field {
        Field::Diameter if has_speeds => format!(
            "the {} pulley's size is not known: the load is for sizes within 3 % of \
             what the two speeds imply",
            key.role()
        ),
        Field::Diameter => {
            "the driven pulley's size is not known: the load is for every size that \
             fits, down to the section's smallest"
                .into()
        }
        Field::Speed => return None,
        Field::CenterDistance => {
            "neither the belt's length nor the center distance is known: the load \
             is for any"
                .into()
        }
        _ => {
            let (smallest, (_, adjustable)) =
                (case.belt.smallest_pulley()?, case.calc.layout.adjustable()?);
            case.calc.formulas().next().filter(|_| falls_short(adjustable.range[0], smallest))?;
            format!(
                "the adjustable pulley can be set below the section's smallest, {}: the \
                 worst case follows the rating's formula down there",
                units.show(smallest)
            )
        }
    })
}

fn of_rating(case: &Case, units: UnitSystem, said: &mut Vec<String>) {
    let Ok(rated) = case.calc.capacity.rated else { return };
    let stronger = case.belt.section().and_then(|section| section.carries_less_than.as_ref());
    match (rated.bound, stronger) {
        (Bound::AtLeast, _) => said.push(
            "the small pulley is larger than the rating table, whose last column is \
             used as a lower bound"
                .into(),
        ),
        (Bound::AtMost, Some(stronger)) => said.push(format!(
            "a light-duty belt is taken to carry less than the {} of section {stronger}",
            units.show(rated.power)
        )),
        _ if rated.source.is_some() && case.drive.belt.rated_power.is_some() => {
            said.push("`belt.rated_power` is not used, because the manual rates this belt".into())
        }
        _ => {}
    }
}

fn of_toothed_load(case: &Case, said: &mut Vec<String>) {
    let (drive, mesh) = (&case.drive, &case.calc.mesh);
    let Ok(pull) = mesh.pull else { return };
    let factors = [
        ("the usage factor", Some(pull.usage)),
        ("the friction factor", pull.friction),
        ("the sudden-stop factor", pull.stopping.map(|(factor, _)| factor)),
    ];
    for (what, factor) in factors {
        said.extend(factor.and_then(|factor| {
            Some(format!(
                "`{}` is not given: for {what} {}",
                factor.open?,
                range(factor, "manual's")
            ))
        }));
    }
    let is_geared = case.calc.layout.wrap.is_ok_and(|wrap| wrap.small != wrap.large);
    let others = [
        (
            mesh.mass.is_none(),
            "the belt's own mass is left out, as the manual has none; `belt.unit_mass` would add it",
        ),
        (
            pull.conveying.is_some() && drive.conveyor.lift.is_none(),
            "`conveyor.lift` is not given: the conveyor is taken as level",
        ),
        (
            pull.stopping.is_some() && is_geared,
            "the sudden stop's GD² and speed change are taken at the small pulley, where they pull hardest",
        ),
        (
            drive.service_factor.is_some_and(|stated| stated < pull.usage.mild),
            "the stated `service_factor` is too low: the factor for `hours_per_day` and the idlers is used",
        ),
        (
            case.belt.count.is_some_and(|count| count > 1),
            "one belt is checked with the whole load, as the manual does not share it out",
        ),
        (
            drive.belt.allowable_tension.is_some()
                && mesh.allowable.is_ok_and(|(_, table)| table.is_some()),
            "`belt.allowable_tension` is not used, because the catalog has this belt",
        ),
    ];
    said.extend(others.into_iter().filter(|(is_so, _)| *is_so).map(|(_, what)| what.to_owned()));
}
