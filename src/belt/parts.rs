//! What the part numbers of one drive's pulleys say. Each is parsed once, since many figures and rules ask for it.

use super::{Belt, PartNumber, PartReading, ToothedPart};
use crate::catalog::Catalog;
use crate::spec::{DriveSpec, PulleyId, Role};

#[derive(Clone)]
pub struct Parts<'c> {
    catalog: &'c Catalog,
    /// Each pulley that has a part number, and what that says if it is understood.
    stated: Vec<(PulleyId, Option<PartNumber<'c>>)>,
}

impl<'c> Parts<'c> {
    pub fn of(drive: &DriveSpec, catalog: &'c Catalog) -> Self {
        let of_two = Role::BOTH.map(PulleyId::from);
        let mut stated = Vec::new();
        for id in of_two.into_iter().chain(drive.listed().map(|(id, _)| id)) {
            if let Some(text) = &drive.pulley(id).part {
                stated.push((id, PartNumber::parse(text, catalog)));
            }
        }
        Self { catalog, stated }
    }

    /// The pulley's part number, if it has one that is understood.
    pub fn number(&self, id: impl Into<PulleyId>) -> Option<PartNumber<'c>> {
        *self.find(id.into())?
    }

    /// What the part is with this belt. Nothing if the pulley has no part number.
    pub fn reading(&self, id: impl Into<PulleyId>, belt: &Belt<'c>) -> Option<PartReading<'c>> {
        Some(match self.find(id.into())? {
            Some(number) => PartReading::of_part(*number, belt, self.catalog),
            None => PartReading::NotUnderstood,
        })
    }

    /// What a toothed pulley's part number says, whether or not the pulley suits the belt.
    pub fn toothed(&self, id: impl Into<PulleyId>) -> Option<ToothedPart<'c>> {
        self.number(id)?.toothed()
    }

    fn find(&self, id: PulleyId) -> Option<&Option<PartNumber<'c>>> {
        self.stated.iter().find(|(stated, _)| *stated == id).map(|(_, number)| number)
    }
}
