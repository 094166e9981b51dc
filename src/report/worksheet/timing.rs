//! What a timing belt's load check took for granted.

use super::load::{class_by_clue, range, unknown_machine};
use crate::calc::Case;
use crate::calc::timing::{ListedFactor, RatingSource, TimingLoad};
use crate::spec::Field;
use crate::words::Message;
use crate::words::worksheet::{load as of_load, timing as say};

pub(super) fn assumed(case: &Case) -> Vec<Message> {
    let Ok(load) = case.calc.timing() else { return Vec::new() };
    let mut said = Vec::new();
    // Without a power the factor multiplies nothing.
    if let (Ok(listed), Ok(_)) = (load.listed_factor, case.calc.power) {
        said.extend(machine(case, listed));
        said.extend(service_factor(case, load, listed));
    }
    said.extend(grade(case, load));
    if let Ok(whole) = load.rated {
        said.extend(whole.rated_as.map(say::rated_as));
        if whole.is_beyond_the_last_column() {
            said.push(of_load::beyond_the_last_column());
        }
        if case.belt.count.is_some_and(|count| count > 1) {
            said.push(say::one_belt_takes_all());
        }
    }
    said
}

fn machine(case: &Case, listed: ListedFactor) -> Option<Message> {
    let Some(clue) = listed.machine else {
        let machine = case.drive.machine.as_ref()?;
        let table = &case.catalog.timing.service_factors(case.belt.timing_section()?).value;
        return Some(match &table.machines {
            Some(machines) => unknown_machine(machine, machines.names()),
            None => unknown_machine(machine, case.catalog.duty_factors.value.names()),
        });
    };
    let class = match listed.classes {
        [lightest, heaviest] if lightest == heaviest => say::class(lightest, listed.heaviest_class),
        [lightest, heaviest] => say::classes(lightest, heaviest, listed.heaviest_class),
    };
    class_by_clue(&case.drive, clue, class)
}

fn service_factor(case: &Case, load: &TimingLoad, listed: ListedFactor) -> Option<Message> {
    let used = load.service_factor.ok()?;
    let (field, whose) = (Field::ServiceFactor, of_load::the_tables());
    let Some(stated) = case.drive.service_factor else {
        let instead = match used.open {
            Some(_) => range(used, whose),
            None => of_load::listed_is_used(whose, used.mild),
        };
        let statement =
            of_load::with_source(of_load::not_given(field, instead), &listed.source.name);
        let narrowing = used.open.filter(|key| key.field != field);
        let narrowing = narrowing.map(|key| of_load::would_narrow(Message::field(key)));
        return Some(Message::clauses([statement, narrowing.unwrap_or_default()]));
    };
    if used.open.is_some() {
        return Some(say::below_the_table(field, used.harsh));
    }
    if stated < used.mild {
        return Some(of_load::stated_factor_too_low(field, stated.to_string(), used.mild));
    }
    let proof =
        listed.factor.open.filter(|key| key.field != field).unwrap_or(Field::Machine.into());
    (stated < listed.factor.harsh)
        .then(|| of_load::stated_factor_trusted(field, proof, whose, listed.factor.harsh))
}

fn grade(case: &Case, load: &TimingLoad) -> Option<Message> {
    let named = &case.belt.timing()?.grade;
    match load.rating.ok()? {
        RatingSource::Stated(_) => Some(say::stated_rating(Field::RatedPower)),
        RatingSource::Listed(section, rating) if !section.is_rated_by_user => {
            Some(say::standard_grade(&section.name, &rating.source.name, Field::RatedPower))
        }
        RatingSource::Listed(section, _) => {
            (!named.is_empty()).then(|| say::grade_takes_catalog(named, &section.name))
        }
    }
}
