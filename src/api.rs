//! The library's public face, kept small because every item in it is a promise.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::audit::{
    Audit, Audited, PlacedFinding, Progress, Request, RunError, Settings, Summary, Verdict,
};
use crate::input::{Input, Location};
use crate::report::{self, Format, Presentation};
use crate::rules::Severity;
use crate::words::{Message, Voice};

/// How to audit. The default has the manual's rules and catalog, and looks for no configuration file.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Auditor(Request);

impl Auditor {
    /// An auditor with the defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses this `beltcheck.yaml`.
    pub fn config(mut self, file: impl Into<PathBuf>) -> Self {
        self.0.config = Some(file.into());
        self
    }

    /// Adds a folder of your own sections, ratings and lengths.
    pub fn catalog(mut self, folder: impl Into<PathBuf>) -> Self {
        self.0.catalogs.push(folder.into());
        self
    }

    /// Counts only findings that are new or worse since this baseline.
    pub fn baseline(mut self, file: impl Into<PathBuf>) -> Self {
        self.0.baseline = Some(file.into());
        self
    }

    /// Audits files and folders. A file that cannot be read is one of the report's problems, not an error.
    ///
    /// # Errors
    /// If a path is not there, or the configuration, a catalog or the baseline is faulty.
    pub fn audit_paths<P: AsRef<Path>>(
        &self,
        paths: impl IntoIterator<Item = P>,
    ) -> Result<Report, Error> {
        let paths: Vec<PathBuf> = paths.into_iter().map(|path| path.as_ref().into()).collect();
        let audit = Settings::load(&self.0).and_then(|settings| {
            Audit::of_paths(settings, &paths, Vec::new(), &Progress::default())
        });
        audit.map(Report).map_err(Error::of)
    }

    /// Audits YAML, JSON or CSV text. `name` stands for it in locations, and its extension, if any, gives the format.
    ///
    /// # Errors
    /// If the configuration, a catalog or the baseline is faulty.
    pub fn audit_text(&self, name: &str, text: &str) -> Result<Report, Error> {
        let settings = Settings::load(&self.0).map_err(Error::of)?;
        Ok(Report(Audit::of_inputs(
            settings,
            vec![Input::in_memory(name, text.into())],
            &Progress::default(),
        )))
    }
}

/// A finished audit.
pub struct Report(Audit);

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_tuple("Report").field(&self.summary()).finish()
    }
}

impl Report {
    /// How many drives have each verdict.
    pub fn summary(&self) -> Summary {
        self.0.summary()
    }

    /// Each drive's outcome, in input order.
    pub fn drives(&self) -> impl ExactSizeIterator<Item = Drive> {
        self.0.drives.iter().map(|drive| self.outcome_of(drive))
    }

    fn outcome_of(&self, drive: &Audited) -> Drive {
        let Self(audit) = self;
        let review = audit.review(drive);
        let file_place = audit.file_place(drive, drive.record.place);
        let voice = file_place.voice(audit.settings.voice_for_programs());
        let mut findings = audit.findings(drive, &review);
        findings.retain(|finding| finding.status.is_open());
        let unchecked = review.outcomes.unchecked().map(|(rule, gap)| {
            (audit.settings.book()[rule].id.to_string(), voice.say(review.why_unchecked(rule, gap)))
        });
        Drive {
            id: drive.identity.id.to_string(),
            verdict: drive.digest.verdict,
            location: file_place.location(),
            findings: findings.iter().map(|finding| Finding::of(finding, voice)).collect(),
            unchecked: unchecked.collect(),
        }
    }

    /// Findings about files rather than drives. After an error among them, some drives may not have been read.
    pub fn problems(&self) -> Vec<Finding> {
        let voice = self.0.settings.voice_for_programs();
        self.0.problems().iter().map(|problem| Finding::of(problem, voice)).collect()
    }

    /// Everything, with the computed figures and the recommendations, as `--format json` prints it.
    pub fn to_json(&self) -> String {
        let mut json = Vec::new();
        // Writing to memory cannot fail.
        let _ = report::write(Format::Json, &self.0, Presentation::default(), &mut json);
        String::from_utf8_lossy(&json).into_owned()
    }
}

/// One drive's outcome.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Drive {
    /// As stated, else made from the file and the position.
    pub id: String,
    /// What the audit concludes.
    pub verdict: Verdict,
    /// Where it starts in the input.
    pub location: Location,
    /// Those that are neither waived nor baselined, the most severe first.
    pub findings: Vec<Finding>,
    /// The id of each rule that could not be checked, with the reason.
    pub unchecked: Vec<(String, String)>,
}

/// Something that a rule found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The rule's id, such as `power-capacity`.
    pub rule: String,
    /// How much it matters.
    pub severity: Severity,
    /// What is wrong.
    pub message: String,
    /// What would meet the rule.
    pub help: String,
    /// The value at fault.
    pub location: Location,
}

impl Finding {
    fn of(finding: &PlacedFinding, voice: Voice) -> Self {
        let voice = finding.voice(voice);
        let words = &finding.words;
        let help = std::iter::once(&words.help).chain(&words.points).cloned();
        Self {
            rule: finding.rule_id.into(),
            severity: finding.severity,
            message: voice.say(&words.message),
            help: voice.say(Message::clauses(help)),
            location: finding.file_place.location(),
        }
    }
}

/// Why an audit could not be done. It displays as one line for each fault, with its place.
#[derive(Clone, Debug)]
pub struct Error(String);

impl Error {
    fn of(error: RunError) -> Self {
        let mut lines = Vec::new();
        for fault in error.faults {
            let text = Voice::default().say(Message::clauses([fault.message, fault.help]));
            lines.push(match &error.file {
                Some(file) => format!("{}: {text}", file.locate(None, fault.place)),
                None => text,
            });
        }
        Self(lines.join("\n"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
