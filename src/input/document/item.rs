//! One item of a YAML or JSON file, which may turn out to be a drive.

use super::flatten;
use crate::spec::Record;
use crate::yaml::Node;

pub struct Item {
    pub record: Record,
    pub evidence: ItemEvidence,
}

/// What an item shows of the document that it is in.
#[derive(Clone, Copy, PartialEq)]
pub enum ItemEvidence {
    /// It has a key that only a drive has.
    OfDrives,
    /// It is not valid YAML.
    Broken,
    None,
}

impl Item {
    pub fn of(node: &Node) -> Self {
        let evidence = if flatten::looks_like_drive(node) {
            ItemEvidence::OfDrives
        } else {
            ItemEvidence::None
        };
        Self { record: flatten::record(node), evidence }
    }

    pub fn broken(record: Record) -> Self {
        Self { record, evidence: ItemEvidence::Broken }
    }
}
