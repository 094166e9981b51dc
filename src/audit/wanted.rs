//! Everything that a drive must still state for its verdict to be settled. A gap names only the first such field.

use super::Review;
use crate::calc::{Case, Gap};
use crate::rules::Rule;
use crate::spec::{Field, Key};
use crate::words::Reason;

impl Review<'_> {
    /// The fields that could not be read, and those that the load check waits for.
    pub fn wanted(&self) -> Vec<Key> {
        let faults =
            self.outcomes.findings.iter().filter(|finding| finding.rule == Rule::InvalidSpec);
        let mut keys: Vec<Key> = faults.filter_map(|finding| finding.key).collect();
        match self.outcomes.load_gap() {
            None | Some(Gap::Because(Reason::RuleSwitchedOff)) => {}
            Some(Gap::Unsettled(_)) => keys.extend(self.questions().iter().map(|open| open.key)),
            // No figure about the drive would rate a belt that the catalog does not cover.
            Some(_) if self.case.is_identified() && !is_covered(&self.case) => {}
            Some(gap) => keys.extend(gap.key().into_iter().chain(lacking(&self.case))),
        }
        let mut keys: Vec<Key> = keys.into_iter().map(|key| as_found(key, &self.case)).collect();
        keys.sort();
        keys.dedup();
        keys
    }
}

fn is_covered(case: &Case) -> bool {
    case.belt.friction().is_some() || case.belt.has_teeth()
}

/// What the load is worked out from, as far as it is not known.
fn lacking(case: &Case) -> Vec<Key> {
    let Case { drive, belt, calc, catalog, .. } = case;
    let layout = &calc.layout;
    // A conveyor's load may stand for its power.
    let power = if belt.toothed().is_some() { calc.mesh.pull.err() } else { calc.power.err() };
    let mut gaps = vec![power, layout.driver_speed.err(), calc.mesh.allowable.err()];
    gaps.extend(layout.pulleys().map(Result::err));
    gaps.extend(calc.timing().ok().map(|load| load.rating.err()));
    let mut keys: Vec<Key> = gaps.into_iter().flatten().filter_map(Gap::key).collect();

    let has_no_center = drive.center_distance.is_none() && !drive.lists_pulleys();
    let is_unrated = belt.section().is_some_and(|section| !section.is_rated());
    let has_makes = belt.section().is_some_and(|section| section.formulas.len() > 1);
    let states_rating = drive.belt.rated_power.is_some();
    let others = [
        (Field::Designation, belt.name().is_none()),
        (Field::CenterDistance, has_no_center && (belt.length.is_none() || belt.is_open_end())),
        (Field::Width, belt.has_teeth() && belt.width().is_none()),
        (Field::RatedPower, is_unrated && !states_rating),
        (Field::Ratings, has_makes && !states_rating && drive.belt.ratings.is_none()),
    ];
    keys.extend(
        others.into_iter().filter(|(_, is_lacking)| *is_lacking).map(|(field, _)| Key::from(field)),
    );
    keys.extend(drive.listed().flat_map(|(id, pulley)| {
        [Field::X, Field::Y]
            .map(|field| field.of(id))
            .into_iter()
            .filter(|_| pulley.position().is_none())
    }));
    if drive.service_factor.is_none() {
        let table = &catalog.duty_factors.value;
        match calc.capacity.duty() {
            Some(duty) => keys.extend(duty.questions(table).into_iter().map(|(key, _)| key)),
            None => keys.extend(calc.load_factor().ok().and_then(|factor| factor.open)),
        }
    }
    keys
}

/// A pulley of no stated size is asked for as one would find it out: by its teeth, or across its rim.
fn as_found(key: Key, case: &Case) -> Key {
    if key.field != Field::Diameter
        || case.drive.invalid.contains(&key)
        || case.drive.get(key).is_some()
    {
        return key;
    }
    let has_teeth = case.belt.tooth_pitch().is_some() && !case.drive.is_listed_idler(key.pulley());
    Key { field: if has_teeth { Field::Teeth } else { Field::OutsideDiameter }, ..key }
}
