//! Narrows a finished audit to the drives that `--select` names.

use std::collections::BTreeSet;

use super::selection::{FIELDS, Filter, Selection, is_in_doubt, value};
use super::{Audit, Audited, RunError};
use crate::spec::Field;
use crate::text::Text;
use crate::words::audit::selection as words;

impl Audit {
    /// Keeps the drives that have one of the values asked for, in each field that is asked about.
    pub fn select(&mut self, filters: &[Filter]) -> Result<(), RunError> {
        let mut wanted: Vec<(Field, BTreeSet<Text>)> = Vec::new();
        for field in FIELDS {
            let mut values = BTreeSet::new();
            for filter in filters.iter().filter(|filter| filter.field == field) {
                values.extend(filter.resolve(&self.drives)?);
            }
            if !values.is_empty() {
                wanted.push((field, values));
            }
        }
        if wanted.is_empty() {
            return Ok(());
        }
        let is_wanted = |drive: &Audited| {
            wanted.iter().all(|(field, values)| values.contains(&value(drive, *field)))
        };
        let may_be_wanted = |drive: &Audited| {
            wanted.iter().all(|(field, values)| {
                values.contains(&value(drive, *field)) || is_in_doubt(drive, *field)
            })
        };
        if !self.drives.iter().any(is_wanted) {
            return Err(RunError::new(words::none_has_all(), words::none_has_all_help()));
        }
        let left_out = self.keep_only(may_be_wanted);
        let in_doubt = self.drives.iter().filter(|drive| !is_wanted(drive)).count();
        self.selection = Selection { filters: filters.to_vec(), left_out, in_doubt };
        self.find_lapsed_waivers();
        Ok(())
    }

    /// Takes the other drives out, and gives them. A twin is known by its place among the drives that are kept, and then those.
    fn keep_only(&mut self, is_kept: impl Fn(&Audited) -> bool) -> Vec<Audited> {
        let mut numbered: Vec<(usize, Audited)> = self.drives.drain(..).enumerate().collect();
        numbered.sort_by_cached_key(|(_, drive)| !is_kept(drive));
        let mut new_places = vec![0; numbered.len()];
        for (new, (old, _)) in numbered.iter().enumerate() {
            new_places[*old] = new;
        }
        for (_, mut drive) in numbered {
            drive.identity.twin = drive.identity.twin.map(|old| new_places[old]);
            self.drives.push(drive);
        }
        self.drives.split_off(self.drives.partition_point(is_kept))
    }

    pub(super) fn twin_of(&self, drive: &Audited) -> Option<&Audited> {
        let place = drive.identity.twin?;
        self.drives.get(place).or_else(|| self.selection.left_out.get(place - self.drives.len()))
    }
}
