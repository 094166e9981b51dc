//! What an audit concludes about a drive, and which conclusions fail a run.

use std::fmt;

use crate::rules::Severity;
use crate::words::Message;
use crate::words::audit::verdicts as words;

/// What an audit concludes about one drive. Verdicts are ordered from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// The load check was made, and nothing was found.
    Pass,
    /// Nothing was found, but the load check could not be made.
    Incomplete,
    /// There is a warning.
    Warn,
    /// There is an error.
    Fail,
    /// The specification could not be understood.
    Invalid,
}

impl Verdict {
    /// The word for it in reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Incomplete => "incomplete",
            Self::Warn => "warn",
            Self::Fail => "fail",
            Self::Invalid => "invalid",
        }
    }

    /// The verdict whose colours a finding of this severity is shown in.
    pub(crate) fn of_severity(severity: Severity) -> Self {
        match severity {
            Severity::Error => Self::Fail,
            Severity::Warning => Self::Warn,
            Severity::Note => Self::Incomplete,
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A verdict as people are shown it, with the accepted drives apart from those that really pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Badge {
    Of(Verdict),
    Accepted,
}

impl Badge {
    /// The badges, in the order that they call for work.
    pub const WORST_FIRST: [Self; 6] = [
        Self::Of(Verdict::Fail),
        Self::Of(Verdict::Invalid),
        Self::Of(Verdict::Warn),
        Self::Of(Verdict::Incomplete),
        Self::Accepted,
        Self::Of(Verdict::Pass),
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Of(verdict) => verdict.name(),
            Self::Accepted => "accepted",
        }
    }

    pub fn urgency(self) -> usize {
        Self::WORST_FIRST.iter().position(|badge| *badge == self).unwrap_or_default()
    }
}

impl From<Verdict> for Message {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Pass => words::pass(),
            Verdict::Incomplete => words::incomplete(),
            Verdict::Warn => words::warn(),
            Verdict::Fail => words::fail(),
            Verdict::Invalid => words::invalid(),
        }
    }
}

impl From<Badge> for Message {
    fn from(badge: Badge) -> Self {
        match badge {
            Badge::Of(verdict) => verdict.into(),
            Badge::Accepted => words::accepted(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FailOn {
    #[default]
    Error,
    Warning,
    Incomplete,
    /// Only what cannot be read fails the run.
    Never,
}

impl FailOn {
    pub fn is_failed_by(self, verdict: Verdict) -> bool {
        let least = match self {
            Self::Error => Verdict::Fail,
            Self::Warning => Verdict::Warn,
            Self::Incomplete => Verdict::Incomplete,
            Self::Never => Verdict::Invalid,
        };
        verdict >= least
    }

    pub fn is_failed_by_severity(self, severity: Severity) -> bool {
        severity > Severity::Note && self.is_failed_by(Verdict::of_severity(severity))
    }
}
