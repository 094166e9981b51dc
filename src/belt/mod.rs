//! Which belt a drive has: its designation and its other fields, matched to the catalog.

mod cursor;
mod designation;
mod fields;
mod identified;
mod identify;
mod kind;
mod named;
mod naming;
mod part_number;
mod part_size;
mod parts;
mod phrase;
mod pulleys;
mod standards;
mod timing;
mod toothed;
mod toothed_part;
mod v_type;
mod vocabulary;

pub use identified::{Belt, Guess, LONG_FROM};
pub use identify::identify;
pub use kind::{BeltKind, Friction, Marking, NotCovered, StandardsEvidence, Timing, Toothed};
pub use part_number::{PartNumber, PartNumberForm, refile_part_numbers};
pub use part_size::{PartReading, PartSize};
pub use parts::Parts;
pub use timing::pulley_name;
pub use toothed_part::ToothedPart;

#[cfg(test)]
mod tests;
