//! The fleet-wide figures that the HTML and XLSX reports both open with.

pub mod naming;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::VERSION;
use crate::audit::{Audit, BaselineState, Summary, Verdict};
use crate::input::InputFile;
use crate::spec::{Choice, Field, RatingBasis};
use crate::text::Text;
use crate::units::exceeds;
use crate::words::Message;
use crate::words::report::overview as words;

/// Groups beyond these are drawn as one.
const MOST_GROUPS: usize = 12;
/// Where each band of load ends, in percent of capacity. One more band has no end.
const BAND_TOPS: [u32; 5] = [50, 80, 100, 120, 150];

/// Verdicts for each value of a field, the most failures first. Nothing if no drive states the field.
pub fn verdicts_by(audit: &Audit, field: Field) -> Vec<(Message, Summary)> {
    let mut groups: BTreeMap<Option<Text>, Summary> = BTreeMap::new();
    for drive in &audit.drives {
        groups.entry(drive.record.text(field)).or_default().add(&drive.digest);
    }
    if groups.keys().all(Option::is_none) {
        return Vec::new();
    }
    let mut groups: Vec<(Message, Summary)> = groups
        .into_iter()
        .map(|(name, summary)| (name.map_or_else(words::not_given, Message::text), summary))
        .collect();
    groups.sort_by_key(|(_, summary)| Reverse((summary.fail + summary.invalid, summary.drives)));
    if groups.len() > MOST_GROUPS {
        let others = groups.split_off(MOST_GROUPS - 1);
        let total =
            others.iter().fold(Summary::default(), |total, (_, summary)| total.plus(*summary));
        groups.push((words::other_groups(others.len()), total));
    }
    groups
}

pub struct LoadBand {
    pub label: Message,
    pub drives: usize,
    pub verdict: Verdict,
}

/// How many drives carry what share of their capacity.
pub fn load_bands(audit: &Audit) -> Vec<LoadBand> {
    let mut bands = empty_bands();
    let settled = audit.drives.iter().filter(|drive| !drive.digest.is_borderline());
    for share in settled.filter_map(|drive| drive.digest.utilisation()) {
        let band = BAND_TOPS.partition_point(|top| exceeds(share, f64::from(*top) / 100.0));
        bands[band].drives += 1;
    }
    // A borderline drive is under 100 % at best, and a bar there would show it as sound.
    let borderline = LoadBand {
        label: words::borderline(),
        drives: audit.borderline().len(),
        verdict: Verdict::Incomplete,
    };
    bands.insert(bands.partition_point(|band| band.verdict == Verdict::Pass), borderline);
    bands
}

fn empty_bands() -> Vec<LoadBand> {
    let band = |label: Message, verdict: Verdict| LoadBand { label, drives: 0, verdict };
    let [lowest, .., highest] = BAND_TOPS;
    let mut bands = vec![band(words::under(lowest), Verdict::Pass)];
    for ends in BAND_TOPS.windows(2) {
        let verdict = if ends[1] > 100 { Verdict::Fail } else { Verdict::Pass };
        bands.push(band(words::between(ends[0], ends[1]), verdict));
    }
    bands.push(band(words::over(highest), Verdict::Fail));
    bands
}

/// Something that the audit was made with or from.
pub struct Provenance {
    pub what: Message,
    pub name: Message,
    /// The file's fingerprint. It is empty for what is not a file.
    pub sha256: String,
}

impl Provenance {
    pub fn all(audit: &Audit) -> Vec<Self> {
        let settings = &audit.settings;
        let mut all = vec![
            Self::fact(words::tool(), Message::text(format!("beltcheck {VERSION}"))),
            Self::fact(words::date(), Message::text(settings.clock.date_of_report().to_string())),
            Self::fact(words::catalog(), words::built_in_catalog()),
        ];
        if settings.configuration().is_none() {
            all.push(Self::fact(words::configuration(), words::no_configuration()));
        }
        all.extend(ratings_used(audit).map(|source| Self::fact(words::ratings(), source)));
        all.extend(settings.used_files().map(|(what, file)| Self::file(what, file)));
        let inputs = audit.files.iter().filter(|file| !file.is_own_report);
        all.extend(inputs.map(|input| Self::file(words::input(), &input.input)));
        all
    }

    fn fact(what: Message, name: Message) -> Self {
        Self { what, name, sha256: String::new() }
    }

    fn file(what: Message, file: &InputFile) -> Self {
        let sha256 = file.sha256.clone().unwrap_or_default();
        Self { what, name: Message::text(&file.path), sha256 }
    }
}

/// A finding of the baseline that is no longer found.
pub struct Departure<'a> {
    /// What became of it.
    pub fate: Message,
    pub drive: Message,
    /// The id, as the baseline has it.
    pub rule: &'a str,
    /// The rule's title, unless there is no longer such a rule.
    pub title: Message,
}

impl<'a> Departure<'a> {
    pub fn all(audit: &'a Audit) -> Vec<Self> {
        let fates = [
            (BaselineState::Fixed, words::fixed()),
            (BaselineState::Unverified, words::no_longer_checked()),
            (BaselineState::Absent, words::drive_absent()),
        ];
        let book = audit.settings.book();
        let mut all = Vec::new();
        for (fate, name) in fates {
            for entry in audit.baseline_entries(fate) {
                let drive = naming::name_at_site(&entry.drive, &entry.site);
                let title = book.find(&entry.rule).map(|rule| book[rule].title.clone());
                let title = title.unwrap_or_default();
                all.push(Self { fate: name.clone(), drive, rule: &entry.rule, title });
            }
        }
        all
    }
}

/// The source of each basis that rated some belt.
pub fn ratings_used(audit: &Audit) -> impl Iterator<Item = Message> {
    let is_used = |basis: &&RatingBasis| {
        audit.drives.iter().any(|drive| drive.digest.bases[**basis as usize])
    };
    let tables = &audit.settings.catalog.formulas;
    let used = RatingBasis::ALL.iter().filter(is_used);
    used.map(|basis| Message::of(&tables.basis(*basis).source.name))
}
