//! Opens a baseline of version 1, in any of the shapes that it had. What it did not record is taken from today's audit.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

use super::{Baseline, BaselineDrive, BaselineEntry, FileFinding};
use crate::rules::Severity;
use crate::text::Text;

/// A site and an id.
pub type SiteAndId<'a> = (&'a str, &'a str);

const LOAD_CHECKS: [&str; 2] = ["power-capacity", "belt-width"];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct VersionOne {
    #[expect(dead_code, reason = "the version has been read already")]
    beltcheck_baseline: u32,
    findings: Vec<EntryV1>,
    #[serde(default)]
    incomplete: Vec<Incomplete>,
    #[serde(default)]
    files: Vec<OfAFile>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct EntryV1 {
    #[serde(default)]
    site: Text,
    drive: Text,
    rule: Text,
    #[serde(default)]
    field: Text,
    severity: Severity,
    actual: Option<f64>,
    limit: Option<f64>,
    #[serde(default)]
    stated: Vec<Text>,
    load: Option<f64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Incomplete {
    #[serde(default)]
    site: Text,
    drive: Text,
    load: Option<f64>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum OfAFile {
    /// The first shape had the English sentence.
    Sentence {
        path: String,
        #[serde(default)]
        sheet: Text,
        message: String,
    },
    Finding(FileFinding),
}

impl VersionOne {
    /// The baseline in today's version. `drives` gives each of today's drives by its name, and then by those that earlier
    /// releases gave it.
    pub fn migrate<'a>(
        mut self,
        today: &Baseline,
        drives: impl Iterator<Item = [SiteAndId<'a>; 3]>,
    ) -> Baseline {
        self.rename(drives);
        let drives = self.drives(today);
        let files = self.files.into_iter().filter_map(|file| file.migrate(today)).collect();
        let entries = self.findings.into_iter().map(EntryV1::migrate).collect();
        Baseline::new(paired(entries, today), drives, files)
    }

    fn names(&mut self) -> impl Iterator<Item = (&mut Text, &mut Text)> {
        let of_findings = self.findings.iter_mut().map(|it| (&mut it.site, &mut it.drive));
        of_findings.chain(self.incomplete.iter_mut().map(|it| (&mut it.site, &mut it.drive)))
    }

    fn rename<'a>(&mut self, drives: impl Iterator<Item = [SiteAndId<'a>; 3]>) {
        let stored: FxHashSet<(Text, Text)> =
            self.names().map(|(site, id)| (site.clone(), id.clone())).collect();
        let as_stored = |(site, id): SiteAndId| stored.get(&(site.into(), id.into()));
        let renamed: FxHashMap<&(Text, Text), SiteAndId> = drives
            .filter_map(|names| Some((names.into_iter().find_map(as_stored)?, names[0])))
            .collect();
        for (site, id) in self.names() {
            if let Some((new_site, new_id)) = renamed.get(&(site.clone(), id.clone())) {
                (*site, *id) = ((*new_site).into(), (*new_id).into());
            }
        }
    }

    /// A drive's load was checked if it was overloaded. Of a sound drive, nothing was recorded.
    fn drives(&self, today: &Baseline) -> Vec<BaselineDrive> {
        let mut known: BTreeMap<SiteAndId, (bool, Option<f64>)> = BTreeMap::new();
        for entry in &self.findings {
            let (was_checked, load) = known.entry((&entry.site, &entry.drive)).or_default();
            *was_checked |= LOAD_CHECKS.contains(&entry.rule.as_str());
            *load = load.or(entry.load);
        }
        known.retain(|_, (was_checked, load)| *was_checked || load.is_some());
        let mut twins: FxHashMap<SiteAndId, u32> = FxHashMap::default();
        let mut drives = Vec::new();
        let mut add = |(site, id): SiteAndId, twin: u32, load_checked: bool, load: Option<f64>| {
            let mut drive = today.drive((site, id, twin)).cloned().unwrap_or_default();
            (drive.site, drive.drive, drive.twin) = (site.into(), id.into(), twin);
            drive.load_checked = load_checked;
            drives.push(load.into_iter().fold(drive, BaselineDrive::with_load_of_version_1));
        };
        for Incomplete { site, drive, load } in &self.incomplete {
            let twin = twins.entry((site, drive)).and_modify(|twin| *twin += 1).or_default();
            add((site, drive), *twin, false, *load);
        }
        for (name, (was_checked, load)) in
            known.into_iter().filter(|(name, _)| !twins.contains_key(name))
        {
            // It is not known which of several drives with one id was meant.
            if today.drive((name.0, name.1, 1)).is_none() {
                add(name, 0, was_checked, load);
            }
        }
        drives
    }
}

impl EntryV1 {
    fn migrate(self) -> BaselineEntry {
        let Self { site, drive, rule, field, severity, actual, limit, stated, .. } = self;
        BaselineEntry { site, drive, twin: 0, rule, field, severity, actual, limit, stated }
    }
}

/// Drives that shared an id shared their entries. Each entry goes to the finding that ranks as it does, the worst first.
fn paired(mut entries: Vec<BaselineEntry>, today: &Baseline) -> Vec<BaselineEntry> {
    let subject = |it: &BaselineEntry| [&it.site, &it.drive, &it.rule, &it.field].map(Text::clone);
    let mut findings: FxHashMap<[Text; 4], Vec<&BaselineEntry>> = FxHashMap::default();
    let mut mildest_first: Vec<&BaselineEntry> = today.entries.iter().collect();
    mildest_first.sort_by(|one, other| one.excess().total_cmp(&other.excess()));
    mildest_first
        .into_iter()
        .for_each(|finding| findings.entry(subject(finding)).or_default().push(finding));
    entries.sort_by(|one, other| other.excess().total_cmp(&one.excess()));
    for entry in &mut entries {
        if let Some(finding) = findings.get_mut(&subject(entry)).and_then(Vec::pop) {
            entry.twin = finding.twin;
            if entry.stated.is_empty() {
                entry.stated.clone_from(&finding.stated);
            }
        }
    }
    entries
}

impl OfAFile {
    fn migrate(self, today: &Baseline) -> Option<FileFinding> {
        match self {
            Self::Finding(finding) => Some(finding),
            Self::Sentence { path, sheet, message } => {
                let mut of_sheet =
                    today.files.iter().filter(|it| it.path == path && it.sheet == sheet);
                of_sheet.find(|finding| is_told_by(finding, &message)).cloned()
            }
        }
    }
}

/// A stored sentence has its heading or key in the first backticks, or else has a number of rows.
fn is_told_by(finding: &FileFinding, sentence: &str) -> bool {
    match (sentence.split_once('`'), finding.quoted.first()) {
        (Some((_, rest)), Some(heading)) => rest.starts_with(&format!("{heading}`")),
        (None, None) => {
            let numbers = sentence.split(' ').filter_map(|word| word.parse::<u64>().ok());
            !finding.counts.is_empty() && numbers.eq(finding.counts.iter().copied())
        }
        (Some(_), None) | (None, Some(_)) => false,
    }
}
