//! Lays users' catalogs over the built-in one.

use super::claims::{Additions, Claims};
use super::entry::CatalogEntry;
use super::{Catalog, CatalogFile, Section};
use crate::spec::{Choice, Family};
use crate::words::catalog::{additions as words, source};
use crate::words::{Fault, Message};
use crate::yaml::Placed;

impl Catalog {
    /// Lays a user's catalog over this one, and gives its name. Each of its figures will be cited by that name.
    pub fn add(
        &mut self,
        text: &str,
        path: &str,
        additions: &mut Additions,
    ) -> Result<String, Vec<Fault>> {
        let file: CatalogFile<Placed<CatalogEntry>> = crate::yaml::load(text)?;
        let title = source::own_catalog(&file.name, path);
        let mut faults = Vec::new();
        for Placed { value: entry, place } in file.sections {
            let mut claims = Claims { title: &title, additions };
            let added = match entry {
                CatalogEntry::Friction(mut section) => {
                    claims.of_section(&mut section).and_then(|()| self.add_section(*section))
                }
                CatalogEntry::Timing(entry) => self.add_timing(*entry, &mut claims),
                CatalogEntry::Long(entry) => self.add_tensions(entry, &mut claims),
            };
            faults.extend(added.err().map(|fault| fault.at(place)));
        }
        if faults.is_empty() { Ok(file.name) } else { Err(faults) }
    }

    fn add_section(&mut self, mut section: Section) -> Result<(), Fault> {
        let (name, family) = (section.name.clone(), section.family);
        if self.friction_family(family).is_none() || self.toothed_section(&name).is_some() {
            let of_friction = self.families.iter().map(|family| Message::text(family.name.name()));
            let toothed = [Family::Timing, Family::LongSynchronous]
                .map(|family| Message::text(family.name()));
            let help = words::cannot_rate_help(Message::any(of_friction), Message::any(toothed));
            return Err(Fault::new(words::cannot_rate(&name, family.name()), help));
        }
        section.supplier_ratings = section.ratings.take();
        let Some(known) = self.sections.iter_mut().find(|known| known.name == name) else {
            self.sections.push(section);
            return Ok(());
        };
        if agrees(known, &section) {
            known.overlay(section);
        } else if known.is_beyond_the_manual {
            // Catalogs were free to define these sections in their own way before any was built in.
            *known = section;
        } else if known.family != family {
            let help = words::other_family_help(known.family.name());
            return Err(Fault::new(words::other_family(&name, family.name()), help));
        } else {
            return Err(Fault::new(words::other_numbering(&name), words::other_numbering_help()));
        }
        Ok(())
    }
}

/// Whether a user's section is of the same family, and numbered in the same way.
fn agrees(known: &Section, added: &Section) -> bool {
    known.family == added.family
        && added.length_code.is_none_or(|code| known.length_code().admits(code))
}
