//! The findings that were known on some day, so that only new and worse ones count.

use std::io::{self, Write};
use std::ops::Range;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{BaselineDrive, BaselineEntry, DriveName, FileFinding};
use crate::text::Text;

pub(super) const VERSION: u32 = 2;

/// A finding against the baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    New,
    Worse,
    Known,
}

/// Each list is sorted.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Baseline {
    #[serde(rename = "beltcheck_baseline")]
    version: u32,
    /// The filters of the run that last wrote it.
    #[serde(default)]
    pub selection: Vec<String>,
    #[serde(rename = "findings")]
    pub entries: Vec<BaselineEntry>,
    pub(super) drives: Vec<BaselineDrive>,
    #[serde(default)]
    pub(super) files: Vec<FileFinding>,
    /// The place among `drives` of the last that has each id and belt.
    #[serde(skip)]
    by_id_and_belt: OnceLock<FxHashMap<(Text, Text), usize>>,
}

impl Baseline {
    pub fn new(
        mut entries: Vec<BaselineEntry>,
        mut drives: Vec<BaselineDrive>,
        mut files: Vec<FileFinding>,
    ) -> Self {
        entries.sort_by(|one, other| {
            one.key().cmp(&other.key()).then(one.excess().total_cmp(&other.excess()))
        });
        drives.sort_by(|one, other| one.name().cmp(&other.name()));
        files.sort();
        Self {
            version: VERSION,
            selection: Vec::new(),
            entries,
            drives,
            files,
            by_id_and_belt: OnceLock::new(),
        }
    }

    /// What the newer one has, and what this one has of any other drive.
    pub fn updated_by(mut self, newer: Self) -> Self {
        self.entries.retain(|entry| newer.drive(entry.name()).is_none());
        self.drives.retain(|drive| newer.drive(drive.name()).is_none());
        self.entries.extend(newer.entries);
        self.drives.extend(newer.drives);
        Self::new(self.entries, self.drives, newer.files)
    }

    /// One finding or drive a line, so that a change is easy to review.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{{\n  \"beltcheck_baseline\": {}", self.version)?;
        if !self.selection.is_empty() {
            write_list(out, "selection", &self.selection)?;
        }
        write_list(out, "findings", &self.entries)?;
        write_list(out, "drives", &self.drives)?;
        if !self.files.is_empty() {
            write_list(out, "files", &self.files)?;
        }
        writeln!(out, "\n}}")
    }

    pub fn drive(&self, name: DriveName) -> Option<&BaselineDrive> {
        let at = self.drives.binary_search_by(|known| known.name().cmp(&name)).ok()?;
        Some(&self.drives[at])
    }

    /// A drive with this id and this belt at any site, since a site may have been added, renamed or taken out.
    pub fn drive_at_any_site(&self, id: &str, belt: Text) -> Option<&BaselineDrive> {
        let known_by = |drive: &BaselineDrive| (drive.drive.clone(), drive.belt.clone());
        let places =
            self.by_id_and_belt.get_or_init(|| self.drives.iter().map(known_by).zip(0..).collect());
        Some(&self.drives[*places.get(&(id.into(), belt))?])
    }

    pub fn knows(&self, finding: &FileFinding) -> bool {
        self.files.binary_search(finding).is_ok()
    }

    /// Where the drive's entries are.
    pub fn of_drive(&self, name: DriveName) -> Range<usize> {
        let start = self.entries.partition_point(|entry| entry.name() < name);
        start..self.entries.partition_point(|entry| entry.name() <= name)
    }

    /// Matches today's finding to an entry that is not yet `taken`, and takes it.
    pub fn standing(&self, today: &BaselineEntry, taken: &mut Vec<usize>) -> Standing {
        let mut outgrown = None;
        let start = self.entries.partition_point(|entry| entry.key() < today.key());
        let alike = (start..).zip(&self.entries[start..]);
        for (index, known) in alike.take_while(|(_, known)| known.key() == today.key()) {
            if taken.contains(&index) {
                continue;
            }
            if !today.is_worse_than(known) {
                taken.push(index);
                return Standing::Known;
            }
            outgrown.get_or_insert(index);
        }
        let Some(index) = outgrown else { return Standing::New };
        taken.push(index);
        Standing::Worse
    }
}

fn write_list<T: Serialize>(out: &mut dyn Write, key: &str, items: &[T]) -> io::Result<()> {
    write!(out, ",\n  \"{key}\": [")?;
    for (index, item) in items.iter().enumerate() {
        out.write_all(if index == 0 { b"\n    " } else { b",\n    " })?;
        serde_json::to_writer(&mut *out, item)?;
    }
    write!(out, "\n  ]")
}
