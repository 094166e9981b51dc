//! Lists of pulleys that cannot describe one drive, whatever their sizes.

use super::{DriveSpec, Field, FieldFault, Key, ListedPulley, PulleyId, PulleyRole};
use crate::words::spec::{contradictions, listed as say};
use crate::words::{Fault, Message, common};

pub fn listed_faults(drive: &DriveSpec) -> Vec<FieldFault> {
    let mut faults = Vec::new();
    if !drive.lists_pulleys() {
        return faults;
    }
    faults.extend(fields_of_two_pulleys(drive));
    faults.extend(roles(drive));
    for (id, pulley) in drive.listed() {
        faults.extend(misplaced_fields(drive, id, pulley));
        faults.extend(two_ways_to_move(drive, id, pulley));
    }
    faults.extend(second_adjuster(drive));
    // A span can be told only from sound roles.
    if faults.is_empty() {
        faults.extend(drive.listed().filter_map(|(id, pulley)| other_span(drive, id, pulley)));
    }
    faults
}

fn fault(key: Key, message: Message, help: Message) -> FieldFault {
    FieldFault::of(key, Fault::new(message, help))
}

fn fields_of_two_pulleys(drive: &DriveSpec) -> Option<FieldFault> {
    let key = drive.keys().find(|key| key.is_of_two_pulleys() && drive.get(*key).is_some())?;
    Some(fault(key, say::stated_twice(key), say::keep_one_form()))
}

fn roles(drive: &DriveSpec) -> Vec<FieldFault> {
    let key = |id: PulleyId| Field::PulleyRole.of(id);
    let unknown: Vec<PulleyId> =
        drive.listed().filter(|(_, pulley)| pulley.role.is_none()).map(|(id, _)| id).collect();
    if !unknown.is_empty() {
        let unstated = unknown.into_iter().filter(|id| !drive.invalid.contains(&key(*id)));
        let help = |id: PulleyId| say::give_a_role(common::give(key(id)));
        return unstated.map(|id| fault(key(id), say::no_role(id), help(id))).collect();
    }
    let (Some((first, _)), Some((last, _))) = (drive.listed().next(), drive.listed().next_back())
    else {
        return Vec::new();
    };
    let drivers: Vec<PulleyId> = drive.listed_as(PulleyRole::Driver).collect();
    Vec::from_iter(match drivers[..] {
        [] => Some(fault(key(first), say::no_driver(), say::name_the_driver())),
        [one, other, ..] => {
            Some(fault(key(other), say::two_drivers(one, other), say::one_driver()))
        }
        [_] if drive.listed_as(PulleyRole::Driven).next().is_none() => {
            Some(fault(key(last), say::no_driven(), say::name_the_driven()))
        }
        [_] => None,
    })
}

fn misplaced_fields(drive: &DriveSpec, id: PulleyId, pulley: &ListedPulley) -> Option<FieldFault> {
    const OF_AN_IDLER: [Field; 3] = [Field::IdlerSpan, Field::IdlerNear, Field::IdlerRole];
    if pulley.role? != PulleyRole::Idler {
        let key = first_stated(drive, id, &OF_AN_IDLER)?;
        return Some(fault(key, say::not_an_idler(id, key), say::correct_role_or_field()));
    }
    let key = first_stated(drive, id, &[Field::PulleyPower])?;
    Some(fault(key, say::idler_with_power(id), say::correct_role_or_field()))
}

fn first_stated(drive: &DriveSpec, id: PulleyId, fields: &[Field]) -> Option<Key> {
    fields.iter().map(|field| field.of(id)).find(|key| drive.get(*key).is_some())
}

fn two_ways_to_move(drive: &DriveSpec, id: PulleyId, pulley: &ListedPulley) -> Option<FieldFault> {
    let slot = first_stated(drive, id, &ListedPulley::SLOT);
    let pivot = first_stated(drive, id, &ListedPulley::PIVOT);
    let help = contradictions::correct_one();
    if let (Some(slot), Some(pivot)) = (slot, pivot) {
        return Some(fault(pivot, say::slot_and_pivot(id), help).against(slot));
    }
    let moves = slot.or(pivot).filter(|_| pulley.adjuster == Some(false))?;
    Some(fault(Field::Adjuster.of(id), say::moves_but_is_no_adjuster(id), help).against(moves))
}

fn second_adjuster(drive: &DriveSpec) -> Option<FieldFault> {
    let mut adjusters = drive.listed().filter(|(_, pulley)| pulley.is_adjuster());
    let ((first, _), (second, _)) = (adjusters.next()?, adjusters.next()?);
    let marks = [&[Field::Adjuster][..], &ListedPulley::SLOT, &ListedPulley::PIVOT].concat();
    let key = first_stated(drive, second, &marks)?;
    Some(fault(key, say::two_adjusters(first, second), say::one_adjuster()))
}

/// A stated span that the order contradicts is the one sign of a list that runs against the belt.
fn other_span(drive: &DriveSpec, id: PulleyId, pulley: &ListedPulley) -> Option<FieldFault> {
    let (stated, by_order) = (pulley.idler.span?, drive.span_into(id)?);
    let key = Field::IdlerSpan.of(id);
    let message = say::other_span(id, stated, by_order);
    (stated != by_order).then(|| fault(key, message, say::list_as_it_travels()))
}
