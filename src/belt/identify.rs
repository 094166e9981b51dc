//! Settles a drive's belt: what names it, then its other fields, then whether its pulleys agree with it.

use super::{Belt, Parts, fields, named, pulleys};
use crate::catalog::Catalog;
use crate::spec::{DriveSpec, Field, FieldFault, Key};

/// The drive's belt. One that cannot be identified comes back as of family `other`, with a fault.
pub fn identify<'c>(
    drive: &DriveSpec,
    parts: &Parts,
    catalog: &'c Catalog,
    faults: &mut Vec<FieldFault>,
) -> Belt<'c> {
    let names_belt =
        |key: &Key| matches!(key.field, Field::Designation | Field::Family | Field::Section);
    if drive.invalid.iter().any(names_belt) {
        return Belt::other();
    }
    let named = named::belt(drive, catalog);
    match named.and_then(|belt| fields::complete(belt, drive, catalog, faults)) {
        Ok(belt) => {
            let belt = belt.with_friction(|belt| belt.under_standards_of(drive, parts));
            faults.extend(drive.pulley_ids().filter_map(|id| pulleys::fault(drive, id, &belt)));
            belt
        }
        Err(fault) => {
            faults.push(fault);
            Belt::other()
        }
    }
}
