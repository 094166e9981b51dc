//! Counts and rankings over the whole fleet.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::Serialize;

use super::digest::MarkKind;
use super::{Audit, Audited, Badge, BaselineState, Digest, FailOn, Verdict};
use crate::calc::{Gap, LoadRange};
use crate::input::FileFaultKind;
use crate::policy::BaselineEntry;
use crate::rules::{RuleId, Severity};
use crate::spec::Key;

/// How many drives have each verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Summary {
    pub drives: usize,
    pub pass: usize,
    pub incomplete: usize,
    pub warn: usize,
    pub fail: usize,
    pub invalid: usize,
    /// Those of `pass` that pass only through a waiver or a baseline.
    #[serde(skip_serializing_if = "is_zero")]
    pub accepted: usize,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

impl Summary {
    pub(crate) fn add(&mut self, digest: &Digest) {
        self.drives += 1;
        self.accepted += usize::from(digest.is_accepted());
        *self.counter(digest.verdict) += 1;
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self {
            drives: self.drives + other.drives,
            pass: self.pass + other.pass,
            incomplete: self.incomplete + other.incomplete,
            warn: self.warn + other.warn,
            fail: self.fail + other.fail,
            invalid: self.invalid + other.invalid,
            accepted: self.accepted + other.accepted,
        }
    }

    pub(crate) fn with_badge(self, badge: Badge) -> usize {
        match badge {
            Badge::Accepted => self.accepted,
            Badge::Of(Verdict::Pass) => self.pass - self.accepted,
            Badge::Of(verdict) => self.of(verdict),
        }
    }

    /// The badges to show, the worst first. A fleet with no accepted drive is not troubled with the word.
    pub(crate) fn badges(self) -> Vec<Badge> {
        let is_shown = |badge: &Badge| *badge != Badge::Accepted || self.accepted > 0;
        Badge::WORST_FIRST.into_iter().filter(is_shown).collect()
    }

    fn of(mut self, verdict: Verdict) -> usize {
        *self.counter(verdict)
    }

    fn counter(&mut self, verdict: Verdict) -> &mut usize {
        match verdict {
            Verdict::Pass => &mut self.pass,
            Verdict::Incomplete => &mut self.incomplete,
            Verdict::Warn => &mut self.warn,
            Verdict::Fail => &mut self.fail,
            Verdict::Invalid => &mut self.invalid,
        }
    }
}

/// Findings by what the waivers and the baseline make of them.
#[derive(Clone, Copy, Default)]
pub struct StatusCounts {
    pub new: usize,
    pub worse: usize,
    pub baselined: usize,
    pub waived: usize,
}

/// A field that some drives' loads hang on.
#[derive(Clone, Copy)]
pub struct OpenQuestion {
    pub key: Key,
    /// The drives that some answer to it alone would pass or fail.
    pub could_settle: usize,
    /// Those, and the drives that need other answers too.
    pub bears_on: usize,
}

impl Audit {
    pub fn summary(&self) -> Summary {
        let mut summary = Summary::default();
        self.drives.iter().for_each(|drive| summary.add(&drive.digest));
        summary
    }

    pub fn has_unreadable_file(&self) -> bool {
        self.files
            .iter()
            .flat_map(|file| &file.faults)
            .any(|fault| fault.kind == FileFaultKind::Unreadable)
    }

    /// The findings about files that are errors.
    pub fn errors_in_files(&self) -> usize {
        self.problems().iter().filter(|problem| problem.severity == Severity::Error).count()
    }

    pub fn fails(&self, level: FailOn) -> bool {
        self.drives.iter().any(|drive| drive.digest.fails(level))
            || self.problems().iter().any(|problem| problem.fails(level))
    }

    /// The drives by their verdicts, then by harm: danger, how far the load is over, and the rest. Equals stay as they were read.
    pub fn worst_first(&self) -> Vec<&Audited> {
        let book = self.settings.book();
        let mut drives: Vec<&Audited> = self.drives.iter().collect();
        drives.sort_by_cached_key(|Audited { digest, .. }| {
            let dangers = digest.open().filter(|mark| book[mark.rule].is_danger);
            let danger = dangers.map(|mark| mark.severity).max();
            let counts = [Severity::Error, Severity::Warning].map(|it| digest.count_open(it));
            let is_grave = danger == Some(Severity::Error);
            (digest.badge().urgency(), Reverse((is_grave, digest.overload, danger, counts)))
        });
        drives
    }

    /// The ids of the rules that a drive has open findings of, the most severe first.
    pub fn broken_rules(&self, drive: &Audited) -> Vec<&str> {
        let mut rules: Vec<_> =
            drive.digest.open().map(|mark| (Reverse(mark.severity), mark.rule)).collect();
        rules.sort();
        rules.dedup();
        rules.into_iter().map(|(_, rule)| self.settings.book()[rule].id.as_str()).collect()
    }

    /// The open findings of these drives for each rule, the commonest first.
    pub fn count_by_rule<'a>(
        &self,
        drives: impl Iterator<Item = &'a Audited>,
    ) -> Vec<(RuleId, usize)> {
        let mut counts: BTreeMap<RuleId, usize> = Default::default();
        drives
            .flat_map(|drive| drive.digest.open())
            .for_each(|mark| *counts.entry(mark.rule).or_default() += 1);
        let mut counts: Vec<(RuleId, usize)> = counts.into_iter().collect();
        counts.sort_by_cached_key(|(rule, count)| {
            (Reverse(*count), Reverse(self.settings.book()[*rule].severity))
        });
        counts
    }

    fn valid_drives(&self) -> impl Iterator<Item = &Audited> {
        self.drives.iter().filter(|drive| drive.digest.verdict != Verdict::Invalid)
    }

    /// The drives whose load could pass or fail, with its range; the most loaded first.
    pub fn borderline(&self) -> Vec<(&Audited, LoadRange)> {
        let open = self.valid_drives().filter(|drive| drive.digest.is_borderline());
        let mut drives: Vec<_> =
            open.filter_map(|drive| Some((drive, drive.digest.load?))).collect();
        drives.sort_by(|one, other| other.1.best.total_cmp(&one.1.best));
        drives
    }

    /// What those drives hang on, by how many of them each answer could settle.
    pub fn open_questions(&self) -> Vec<OpenQuestion> {
        let mut by_key: BTreeMap<Key, OpenQuestion> = Default::default();
        for question in self.valid_drives().flat_map(|drive| &drive.digest.questions) {
            let key = question.key;
            let open =
                by_key.entry(key).or_insert(OpenQuestion { key, could_settle: 0, bears_on: 0 });
            open.could_settle += usize::from(question.could_settle);
            open.bears_on += 1;
        }
        let mut questions: Vec<OpenQuestion> = by_key.into_values().collect();
        questions
            .sort_by_cached_key(|question| Reverse((question.could_settle, question.bears_on)));
        questions
    }

    /// What kept the load of valid drives from being worked out at all, with those drives; the commonest first.
    pub fn load_gaps(&self) -> Vec<(Gap, Vec<&Audited>)> {
        let mut gaps: Vec<(Gap, Vec<&Audited>)> = Vec::new();
        for drive in self.valid_drives().filter(|drive| !drive.digest.is_borderline()) {
            let Some(gap) = drive.digest.load_gap else { continue };
            match gaps.iter_mut().find(|(known, _)| *known == gap) {
                Some((_, drives)) => drives.push(drive),
                None => gaps.push((gap, vec![drive])),
            }
        }
        gaps.sort_by_cached_key(|(_, drives)| Reverse(drives.len()));
        gaps
    }

    pub fn standings(&self) -> StatusCounts {
        let mut standings = StatusCounts::default();
        for mark in self.drives.iter().flat_map(|drive| &drive.digest.marks) {
            match mark.kind {
                MarkKind::Open => {}
                MarkKind::New => standings.new += 1,
                MarkKind::Worse => standings.worse += 1,
                MarkKind::Waived => standings.waived += 1,
                MarkKind::Baselined => standings.baselined += 1,
            }
        }
        standings
    }

    /// The baseline's entries that have met this fate.
    pub fn baseline_entries(&self, wanted: BaselineState) -> Vec<&BaselineEntry> {
        let Some(baseline) = &self.settings.baseline else { return Vec::new() };
        let mut fates = vec![BaselineState::Absent; baseline.entries.len()];
        for (index, fate) in self.drives.iter().flat_map(|drive| drive.digest.fates()) {
            fates[*index] = fates[*index].max(*fate);
        }
        baseline
            .entries
            .iter()
            .zip(fates)
            .filter(|(_, fate)| *fate == wanted)
            .map(|(entry, _)| entry)
            .collect()
    }
}
