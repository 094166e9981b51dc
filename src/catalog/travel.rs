//! How far the shafts must move to fit and to tension a belt.

use serde::Deserialize;

use crate::text::Text;
use crate::units::{Mm, exceeds};

#[derive(Clone, Copy, Debug, Deserialize)]
pub struct Travel {
    pub inward: Mm,
    pub outward: Mm,
}

/// The travel of several sections, which share their take-up.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TravelTable {
    columns: Vec<Vec<Text>>,
    rows: Vec<TravelRow>,
}

/// The longest belt, the outward travel, and each column's inward travel.
#[derive(Deserialize)]
struct TravelRow(Mm, Mm, Vec<Option<Mm>>);

impl TravelTable {
    /// The travel, if the table lists this section in this length.
    pub fn at(&self, section: &str, length: Mm) -> Option<Travel> {
        let column =
            self.columns.iter().position(|names| names.iter().any(|name| name == section))?;
        let TravelRow(_, outward, inward) = self.rows.iter().find(|row| !exceeds(length, row.0))?;
        Some(Travel { inward: inward[column]?, outward: *outward })
    }
}
