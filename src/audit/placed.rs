//! Findings with their places: the one layer that turns a field into a position.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::{Audit, Audited, FailOn, FilePlace, Review, Status};
use crate::input::{FileFault, FileFaultKind, Roots};
use crate::policy::{FileFinding, Standing};
use crate::rules::{Rule, RuleFinding, RuleId, Severity, Words};
use crate::spec::{Field, Key};
use crate::text::excerpt;
use crate::units::Amount;
use crate::words::audit::findings as words;
use crate::words::{Fault, Message, Voice};

/// A finding about a drive or a file, ready to be shown.
pub struct PlacedFinding<'a> {
    pub rule: RuleId,
    pub rule_id: &'a str,
    /// The rule's plain title.
    pub title: &'a Message,
    pub severity: Severity,
    pub status: Status,
    pub drive: Option<&'a Audited>,
    pub key: Option<Key>,
    pub actual: Option<Amount>,
    pub limit: Option<Amount>,
    pub words: Cow<'a, Words>,
    pub file_place: FilePlace<'a>,
    /// The other place involved.
    pub also: Option<FilePlace<'a>>,
}

impl PlacedFinding<'_> {
    /// The voice in which to say any of its words.
    pub fn voice<'d>(&'d self, voice: Voice<'d>) -> Voice<'d> {
        self.file_place.voice(voice).comparing(self.actual.zip(self.limit))
    }

    /// What cannot be read fails a run at any level.
    pub fn fails(&self, level: FailOn) -> bool {
        self.status.is_open()
            && (level.is_failed_by_severity(self.severity)
                || (self.rule == Rule::InvalidSpec && self.severity == Severity::Error))
    }

    /// The finding as a baseline holds it, if it is about a file and could fail a run.
    pub(super) fn for_baseline(&self, roots: &Roots) -> Option<FileFinding> {
        if self.rule != Rule::UnknownField || self.severity == Severity::Note {
            return None;
        }
        let file = self.file_place.file;
        let from_root = file.on_disk.as_deref().and_then(|path| roots.file(path));
        let path = from_root.unwrap_or_else(|| file.path.clone());
        Some(FileFinding::new(path, self.file_place.sheet.unwrap_or_default(), &self.words.message))
    }

    /// The message after the drive's id, saying so if it has got worse.
    pub fn sentence(&self) -> Message {
        let mut sentence = self.words.message.clone();
        if matches!(self.status, Status::Open(Some(Standing::Worse))) {
            sentence = words::worse(sentence);
        }
        match self.drive {
            Some(drive) => words::of_drive(excerpt(&drive.identity.id), sentence),
            None => sentence,
        }
    }
}

impl Audit {
    /// All of a drive's findings, suppressed ones too, the most severe first.
    pub fn findings<'a>(
        &'a self,
        drive: &'a Audited,
        review: &'a Review,
    ) -> Vec<PlacedFinding<'a>> {
        let place = |(finding, status)| self.placed(drive, finding, status);
        let mut findings: Vec<PlacedFinding> = review.findings().map(place).collect();
        findings.sort_by_key(|finding| Reverse(finding.severity));
        findings
    }

    fn placed<'a>(
        &'a self,
        drive: &'a Audited,
        finding: &'a RuleFinding,
        status: &Status,
    ) -> PlacedFinding<'a> {
        let words = finding.words();
        let place = words.place.unwrap_or_else(|| drive.record.place_of(finding.key));
        PlacedFinding {
            rule: finding.rule,
            rule_id: &self.settings.book()[finding.rule].id,
            title: &self.settings.book()[finding.rule].title,
            severity: finding.severity,
            status: status.clone(),
            drive: Some(drive),
            key: finding.key,
            actual: finding.actual,
            limit: finding.limit,
            words: Cow::Borrowed(words),
            file_place: self.file_place(drive, place),
            also: self.other_spot(drive, finding),
        }
    }

    /// The earlier drive with the same id, or the other value that the finding is about.
    fn other_spot<'a>(
        &'a self,
        drive: &'a Audited,
        finding: &RuleFinding,
    ) -> Option<FilePlace<'a>> {
        if finding.rule == Rule::DuplicateId {
            let twin = self.twin_of(drive)?;
            return Some(self.file_place(twin, twin.record.place_of(Some(Field::Id.into()))));
        }
        let against = || Some(drive.record.entry(finding.against?)?.place);
        Some(self.file_place(drive, finding.words().also.or_else(against)?))
    }

    fn about<'a>(
        &'a self,
        rule: impl Into<RuleId>,
        severity: Severity,
        file_place: FilePlace<'a>,
        fault: &Fault,
    ) -> PlacedFinding<'a> {
        let rule = rule.into();
        PlacedFinding {
            rule,
            rule_id: &self.settings.book()[rule].id,
            title: &self.settings.book()[rule].title,
            severity,
            status: Status::Open(None),
            drive: None,
            key: None,
            actual: None,
            limit: None,
            words: Cow::Owned(fault.clone().into()),
            also: fault.also.map(|place| FilePlace { place: Some(place), ..file_place }),
            file_place,
        }
    }

    /// A drive's unmade load check, as a note, for a run that fails on it.
    pub fn incompleteness<'a>(
        &'a self,
        drive: &'a Audited,
        review: &Review,
    ) -> Option<PlacedFinding<'a>> {
        if review.outcomes.has(Rule::InvalidSpec) {
            return None;
        }
        let gap = review.outcomes.load_gap()?;
        let why = review.why_load_is_unchecked()?;
        let fault = Fault::new(words::incomplete(why), Message::NOTHING);
        let file_place = self.file_place(drive, drive.record.place_of(gap.key()));
        Some(PlacedFinding {
            drive: Some(drive),
            key: gap.key(),
            ..self.about(review.outcomes.load_check, Severity::Note, file_place, &fault)
        })
    }

    /// The findings about files that count.
    pub fn open_problems(&self) -> Vec<PlacedFinding<'_>> {
        let mut problems = self.problems();
        problems.retain(|problem| problem.status.is_open());
        problems
    }

    /// Findings about files rather than drives, baselined ones too.
    pub fn problems(&self) -> Vec<PlacedFinding<'_>> {
        let mut problems = self.problems_of_inputs();
        problems.extend(self.problems_of_configuration());
        if let Some(baseline) = &self.settings.baseline {
            let roots = Roots::of_working_folder();
            for problem in &mut problems {
                if problem.for_baseline(&roots).is_some_and(|finding| baseline.knows(&finding)) {
                    problem.status = Status::Baselined;
                }
            }
        }
        problems
    }

    fn problems_of_inputs(&self) -> Vec<PlacedFinding<'_>> {
        let mut problems = Vec::new();
        for file in &self.files {
            for FileFault { kind, sheet, fault } in &file.faults {
                if let Some((rule, severity)) = self.rule_for(*kind) {
                    let file_place = FilePlace::in_file(&file.input, sheet.as_deref(), fault.place);
                    problems.push(self.about(rule, severity, file_place, fault));
                }
            }
        }
        problems
    }

    /// The rule under which such a fault is reported, unless that rule is switched off.
    fn rule_for(&self, kind: FileFaultKind) -> Option<(Rule, Severity)> {
        let unknown = &self.settings.book()[Rule::UnknownField];
        let severity = match kind {
            FileFaultKind::Unreadable | FileFaultKind::NoDrives => {
                return Some((Rule::InvalidSpec, Severity::Error));
            }
            FileFaultKind::UnknownKey => unknown.severity,
            FileFaultKind::NearMiss => unknown.severity.min(Severity::Warning),
            FileFaultKind::Remark => Severity::Note,
        };
        (!unknown.is_off).then_some((Rule::UnknownField, severity))
    }

    fn problems_of_configuration(&self) -> Vec<PlacedFinding<'_>> {
        let Some(file) = self.settings.configuration() else { return Vec::new() };
        let book = self.settings.book();
        let mut problems = Vec::new();
        for fault in &self.lapsed_waivers {
            let file_place = FilePlace::in_file(file, None, fault.place);
            problems.push(self.about(Rule::Waiver, book[Rule::Waiver].severity, file_place, fault));
        }
        for &rule in &self.idle_rules {
            let fault = Fault::new(words::idle_rule(&book[rule].id), words::idle_rule_help());
            problems.push(self.about(
                rule,
                Severity::Note,
                FilePlace::in_file(file, None, None),
                &fault,
            ));
        }
        problems
    }
}
