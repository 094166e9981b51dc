//! Reads every input, and judges each drive as it is read.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Audited, Identity, Review, RunError, Selection, Settings, asides, halves};
use crate::belt::refile_part_numbers;
use crate::calc::Case;
use crate::input::{
    FileFault, Input, InputFile, Location, Roots, Skipped, discover, io_cause, unpack,
};
use crate::policy::{Baseline, CONFIG_NAMES, Twins};
use crate::rules::{RuleId, SiteRule, Wording};
use crate::spec::{Field, Record};
use crate::words::{Fault, Message, audit as words};

pub struct Audit {
    pub settings: Settings,
    pub files: Vec<AuditedFile>,
    /// The drives, in input order.
    pub drives: Vec<Audited>,
    /// Paths that the configuration excludes.
    pub excluded: Vec<String>,
    pub selection: Selection,
    /// The configuration's waivers that have expired or match nothing.
    pub(super) lapsed_waivers: Vec<Fault>,
    /// The site's rules that select no drive, as a misspelt selector would.
    pub(super) idle_rules: Vec<RuleId>,
}

pub struct AuditedFile {
    pub input: InputFile,
    pub faults: Vec<FileFault>,
    pub skipped: Vec<Skipped>,
    pub is_own_report: bool,
}

/// How far a run has got, for another thread to show.
#[derive(Default)]
pub struct Progress {
    pub files: AtomicUsize,
    pub files_done: AtomicUsize,
    pub drives: AtomicUsize,
}

impl Audit {
    pub fn of_paths(
        settings: Settings,
        paths: &[PathBuf],
        more: Vec<Input>,
        progress: &Progress,
    ) -> Result<Self, RunError> {
        let found = discover(paths, &CONFIG_NAMES, &|path| settings.excludes(path));
        let found = found.map_err(|(path, error)| {
            let message = words::settings::cannot_open(path.to_string_lossy(), io_cause(&error));
            RunError::new(message, words::settings::check_the_path())
        })?;
        let mut audit =
            Self::of_inputs(settings, more.into_iter().chain(found.inputs).collect(), progress);
        audit.excluded = found.excluded;
        Ok(audit)
    }

    pub fn of_inputs(settings: Settings, inputs: Vec<Input>, progress: &Progress) -> Self {
        progress.files.store(inputs.len(), Ordering::Relaxed);
        let (reader, roots) = (settings.reader(), LazyLock::new(Roots::of_working_folder));
        let read = |(file, input): (usize, Input)| {
            let (path, on_disk) = (input.name.clone(), input.on_disk().map(Path::to_owned));
            // It costs system calls, and only a drive with no id needs it.
            let from_root = LazyLock::new(|| roots.file(on_disk.as_deref()?));
            let judge = |mut record: Record, number: u32| {
                unpack(&mut record, &settings.catalog);
                record.inherit_from_site(&settings.config.defaults);
                record.refile_motor_speed();
                refile_part_numbers(&mut record, &settings.config.input_units, &settings.catalog);
                let identity =
                    Identity::of(&mut record, file, &path, || from_root.as_deref(), number);
                if number.is_multiple_of(64) {
                    progress.drives.fetch_add(64, Ordering::Relaxed);
                }
                Audited {
                    digest: Review::new(&settings, &identity, &record, Wording::Omitted).digest(),
                    identity,
                    record: Box::new(record),
                }
            };
            let is_excluded = |sheet: &str| {
                settings.excludes_sheet(on_disk.as_deref().unwrap_or(Path::new(&path)), sheet)
            };
            let (input, mut contents) = reader.read(input, &is_excluded, &judge);
            match input.text {
                Some(_) => halves::refuse(&mut contents.drives, &settings),
                None => asides::heed(&mut contents, &input.tables, &settings),
            }
            progress.files_done.fetch_add(1, Ordering::Relaxed);
            let file = AuditedFile {
                input,
                faults: contents.faults,
                skipped: contents.skipped,
                is_own_report: contents.is_own,
            };
            (file, contents.drives)
        };
        let (files, drives): (Vec<AuditedFile>, Vec<Vec<Audited>>) =
            inputs.into_par_iter().enumerate().map(read).unzip();
        let mut audit = Self {
            settings,
            files,
            drives: drives.into_iter().flatten().collect(),
            excluded: Vec::new(),
            selection: Selection::default(),
            lapsed_waivers: Vec::new(),
            idle_rules: Vec::new(),
        };
        audit.find_twins();
        audit.number_twins_as_in_baseline();
        audit.judge_again(|drive| drive.identity.twin.is_some() || drive.identity.twin_number > 0);
        audit.idle_rules = audit.find_idle_rules();
        if let Some(old) = audit.settings.unmigrated_baseline.take() {
            audit.judge_against(audit.migrated(old));
        }
        audit
    }

    fn find_idle_rules(&self) -> Vec<RuleId> {
        let book = self.settings.book();
        let mut idle: Vec<(RuleId, &SiteRule)> =
            book.site_rules().filter(|(id, _)| !book[*id].is_off).collect();
        let mut rest = &self.drives[..];
        // Each search goes on from the drive at which the last one ended.
        while !idle.is_empty() {
            let case = |place: usize| self.settings.case_of(&rest[place].record);
            let selects_any = |case: Case| idle.iter().any(|(_, rule)| rule.selects(&case));
            let Some(place) = (0..rest.len())
                .into_par_iter()
                .by_exponential_blocks()
                .find_first(|place| selects_any(case(*place)))
            else {
                break;
            };
            let selected = case(place);
            idle.retain(|(_, rule)| !rule.selects(&selected));
            rest = &rest[place + 1..];
        }
        idle.into_iter().map(|(id, _)| id).collect()
    }

    fn find_twins(&mut self) {
        // The place of each name's first drive, and how many have had that name so far.
        let mut seen: FxHashMap<(&str, &str), (usize, u32)> =
            FxHashMap::with_capacity_and_hasher(self.drives.len(), Default::default());
        let mut twins = Vec::new();
        for (index, drive) in self.drives.iter().enumerate() {
            let (first, count) =
                seen.entry((&drive.identity.site, &drive.identity.id)).or_insert((index, 0));
            if *count > 0 {
                twins.push((index, *first, *count));
            }
            *count += 1;
        }
        for (index, first, count) in twins {
            let identity = &mut self.drives[index].identity;
            (identity.twin, identity.twin_number) = (Some(first), count);
        }
    }

    /// Otherwise a drive would take over the findings of a twin that stood before it and is gone.
    fn number_twins_as_in_baseline(&mut self) {
        let Some(baseline) = &self.settings.baseline else { return };
        let mut twins = Twins::of(baseline);
        let numbers: Vec<Option<u32>> = (self.drives.iter())
            .map(|it| {
                twins
                    .number(it.identity.lasting(), &it.record.text(Field::Name).unwrap_or_default())
            })
            .collect();
        for (drive, number) in self.drives.iter_mut().zip(numbers) {
            drive.identity.twin_number = number.unwrap_or(drive.identity.twin_number);
        }
    }

    fn judge_again(&mut self, needs_it: fn(&Audited) -> bool) {
        let settings = &self.settings;
        self.drives.par_iter_mut().filter(|drive| needs_it(drive)).for_each(|drive| {
            drive.digest =
                Review::new(settings, &drive.identity, &drive.record, Wording::Omitted).digest();
        });
        self.find_lapsed_waivers();
    }

    pub(super) fn find_lapsed_waivers(&mut self) {
        let settings = &self.settings;
        let mut is_used = vec![false; settings.config.waivers.len()];
        for waiver in self
            .drives
            .iter()
            .chain(&self.selection.left_out)
            .flat_map(|drive| drive.digest.used_waivers())
        {
            is_used[*waiver] = true;
        }
        // A run over part of a fleet says nothing of the waivers for the rest.
        let is_for_the_absent = |index: usize| {
            let waiver = &settings.config.waivers[index].value;
            !self
                .drives
                .iter()
                .any(|drive| waiver.is_for(&drive.identity.site, drive.identity.ids()))
        };
        self.lapsed_waivers =
            settings.waivers().lapsed(|index| is_used[index] || is_for_the_absent(index));
    }

    /// The drive's whole outcome, in words.
    pub fn review<'a>(&'a self, drive: &'a Audited) -> Review<'a> {
        Review::new(&self.settings, &drive.identity, &drive.record, Wording::Included)
    }

    /// The same without its words, which is far quicker.
    pub fn review_unworded<'a>(&'a self, drive: &'a Audited) -> Review<'a> {
        Review::new(&self.settings, &drive.identity, &drive.record, Wording::Omitted)
    }

    pub fn review_for_supplier<'a>(&'a self, drive: &'a Audited) -> Review<'a> {
        Review::for_supplier(&self.settings, &drive.identity, &drive.record)
    }

    /// Each file, sheet and row that was passed over, and why.
    pub fn skipped(&self) -> impl Iterator<Item = (Location, Message)> {
        let in_files = self.files.iter().flat_map(|file| {
            file.skipped.iter().map(|skipped| {
                (file.input.locate(skipped.sheet.as_deref(), skipped.place), skipped.why.clone())
            })
        });
        let excluded = self.excluded.iter().map(|path| {
            (Location { path: path.clone(), ..Location::default() }, words::findings::excluded())
        });
        in_files.chain(excluded)
    }

    pub fn judge_against(&mut self, baseline: Baseline) {
        self.settings.baseline = Some(baseline);
        self.judge_again(|_| true);
    }

    /// Every file that the audit rests on: the inputs, then the configuration, catalogs and baseline.
    pub fn files_read(&self) -> impl Iterator<Item = &InputFile> {
        self.files
            .iter()
            .filter(|file| !file.is_own_report)
            .map(|file| &file.input)
            .chain(self.settings.used_files().map(|(_, file)| file))
    }
}
