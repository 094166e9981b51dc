//! The findings that were known on some day, so that only new and worse ones count.

use std::io::{self, Write};
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{BaselineEntry, FileFinding, Incomplete};
use crate::calc::Case;
use crate::order::Order;
use crate::text::{LineIndex, Place};
use crate::words::Fault;
use crate::words::policy::baseline as words;
use crate::yaml::other_version;

const VERSION: u32 = 1;

/// A finding against the baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    New,
    Worse,
    Known,
}

#[derive(Default)]
pub struct Baseline {
    /// Sorted.
    pub entries: Vec<BaselineEntry>,
    incomplete: Vec<Incomplete>,
    files: Vec<FileFinding>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct BaselineFile {
    #[serde(deserialize_with = "crate::yaml::version_one")]
    #[expect(dead_code, reason = "reading it is the check")]
    beltcheck_baseline: (),
    findings: Vec<BaselineEntry>,
    #[serde(default)]
    incomplete: Vec<Incomplete>,
    #[serde(default)]
    files: Vec<FileFinding>,
}

/// What can be read of a baseline of any version.
#[derive(Deserialize)]
struct Versioned {
    beltcheck_baseline: u32,
}

impl Baseline {
    pub fn new(
        mut entries: Vec<BaselineEntry>,
        mut incomplete: Vec<Incomplete>,
        mut files: Vec<FileFinding>,
    ) -> Self {
        entries.order_by(|one, other| {
            one.key().cmp(&other.key()).then(one.excess().total_cmp(&other.excess()))
        });
        incomplete.order_by(|one, other| one.key().cmp(&other.key()));
        files.put_in_order();
        Self { entries, incomplete, files }
    }

    pub fn parse(text: &str) -> Result<Self, Fault> {
        match serde_json::from_str::<BaselineFile>(text) {
            Ok(file) => Ok(Self::new(file.findings, file.incomplete, file.files)),
            Err(error) => Err(unreadable(text, &error)),
        }
    }

    /// One finding a line, so that a change is easy to review.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{{\n  \"beltcheck_baseline\": {VERSION}")?;
        write_list(out, "findings", &self.entries)?;
        if !self.incomplete.is_empty() {
            write_list(out, "incomplete", &self.incomplete)?;
        }
        if !self.files.is_empty() {
            write_list(out, "files", &self.files)?;
        }
        writeln!(out, "\n}}")
    }

    pub fn has_drive(&self, site: &str, drive: &str) -> bool {
        !self.of_drive(site, drive).is_empty() || self.find_incomplete((site, drive)).is_some()
    }

    fn find_incomplete(&self, name: (&str, &str)) -> Option<&Incomplete> {
        let at = self.incomplete.binary_search_by(|known| known.key().cmp(&name)).ok()?;
        Some(&self.incomplete[at])
    }

    /// Whether the drive was incomplete already, and its load has neither grown nor been taken out.
    pub fn knows_incomplete(&self, name: (&str, &str), case: &Case) -> bool {
        self.find_incomplete(name).is_some_and(|known| known.still_holds(case))
    }

    pub fn knows(&self, finding: &FileFinding) -> bool {
        let start = self.files.partition_point(|known| known.location() < finding.location());
        let mut of_sheet =
            self.files[start..].iter().take_while(|known| known.location() == finding.location());
        of_sheet.any(|known| known.is_record_of(finding))
    }

    /// Where the drive's entries are.
    pub fn of_drive(&self, site: &str, drive: &str) -> Range<usize> {
        let against =
            |entry: &BaselineEntry| (entry.site.as_str(), entry.drive.as_str()).cmp(&(site, drive));
        let start = self.entries.partition_point(|entry| against(entry).is_lt());
        let end = self.entries.partition_point(|entry| against(entry).is_le());
        start..end
    }

    /// Matches today's finding to an entry that is not yet `taken`, and takes it.
    pub fn standing(&self, today: &BaselineEntry, taken: &mut Vec<usize>) -> Standing {
        let mut outgrown = None;
        for index in self.of_drive(&today.site, &today.drive) {
            let known = &self.entries[index];
            if known.key() != today.key() || taken.contains(&index) {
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

fn unreadable(text: &str, error: &serde_json::Error) -> Fault {
    let line = LineIndex::new(text).range(text, error.line().saturating_sub(1));
    let end = line.start + text[line.clone()].trim_end().len();
    let fault = match serde_json::from_str::<Versioned>(text) {
        Ok(Versioned { beltcheck_baseline: version }) if version != VERSION => {
            other_version(version)
        }
        _ => Fault::new(words::unreadable(error.to_string()), words::unreadable_help()),
    };
    fault.at(Place::span(line.start..end))
}

fn write_list<T: Serialize>(out: &mut dyn Write, key: &str, items: &[T]) -> io::Result<()> {
    write!(out, ",\n  \"{key}\": [")?;
    for (index, item) in items.iter().enumerate() {
        out.write_all(if index == 0 { b"\n    " } else { b",\n    " })?;
        serde_json::to_writer(&mut *out, item)?;
    }
    write!(out, "\n  ]")
}
