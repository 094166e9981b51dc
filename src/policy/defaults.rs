//! The configuration's `defaults`: what a site says once for all of its drives.

use crate::input::record_of_node;
use crate::spec::{Field, FieldFault, Record, read_drive};
use crate::text::Place;
use crate::units::DefaultUnits;
use crate::words::Fault;
use crate::words::policy::config as words;
use crate::yaml::{self, NodeContent};

/// Adds to `faults` whatever is wrong with them, since no one drive would be to blame.
pub fn read(config: &str, units: &DefaultUnits, faults: &mut Vec<Fault>) -> Record {
    let none = Record::new(Place::span(0..0));
    // A file that cannot be parsed has been reported already.
    let Ok(yaml::Node { content: NodeContent::Map(pairs), .. }) = yaml::only_document(config)
    else {
        return none;
    };
    let Some(pair) = pairs.iter().find(|pair| pair.key == "defaults") else { return none };
    match pair.value.content {
        NodeContent::Null => return none,
        NodeContent::Map(_) => {}
        NodeContent::Scalar(_) | NodeContent::List(_) => {
            let fault = Fault::new(words::defaults_not_a_map(), words::defaults_help());
            faults.push(fault.at(pair.value.place));
            return none;
        }
    }
    let record = record_of_node(&pair.value);
    let (_, field_faults) = read_drive(&record, units);
    for FieldFault { key, fault, .. } in field_faults {
        let place = fault.place.unwrap_or_else(|| record.place_of(key));
        faults.push(fault.at(place));
    }
    for entry in &record.entries {
        let help = match entry.key.field {
            Field::Id => words::default_id_help(),
            Field::WaiverRule => words::default_waiver_help(),
            _ => continue,
        };
        faults.push(Fault::new(words::no_default(entry.key), help).at(entry.place));
    }
    record
}
