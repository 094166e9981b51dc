//! The little that is kept of each drive's review: enough to count, rank and gate.

use rustc_hash::FxHashSet;

use super::{Badge, FailOn, Review, Status, Verdict};
use crate::calc::{Gap, LoadRange, Question};
use crate::policy::Standing;
use crate::rules::{Rule, RuleId, RuleState, Severity};
use crate::spec::Family;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MarkKind {
    Open,
    New,
    Worse,
    Waived,
    Baselined,
}

/// A finding without its particulars.
#[derive(Clone, Copy)]
pub struct FindingMark {
    pub rule: RuleId,
    pub severity: Severity,
    pub kind: MarkKind,
}

impl FindingMark {
    pub fn is_open(&self) -> bool {
        !matches!(self.kind, MarkKind::Waived | MarkKind::Baselined)
    }
}

/// What has become of an entry of the baseline, from the least to the most that is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum BaselineState {
    /// Its drive is not in this run.
    Absent,
    Fixed,
    /// Its rule can no longer be checked, which is no cure.
    Unverified,
    StillOpen,
}

pub struct Digest {
    pub verdict: Verdict,
    pub family: Family,
    pub marks: Box<[FindingMark]>,
    /// Why the load could not be checked.
    pub load_gap: Option<Gap>,
    /// Load over capacity, where the load check was made or hangs only on an unstated factor.
    pub load: Option<LoadRange>,
    /// The load in per cent, where an open finding says that it is too much. Otherwise it is 0.
    pub overload: u32,
    /// What the load hangs on, if it could pass or fail.
    pub questions: Box<[Question]>,
    /// Whether each basis, in the order of [`crate::spec::RatingBasis`], rated its belt.
    pub bases: [bool; 3],
    /// The baseline has it as incomplete, and it has got no worse.
    pub was_incomplete: bool,
    policy: Option<Box<PolicyUse>>,
}

struct PolicyUse {
    used_waivers: Vec<usize>,
    fates: Vec<(usize, BaselineState)>,
}

impl Digest {
    /// Whether it passes only because a waiver or the baseline has set a finding aside.
    pub fn is_accepted(&self) -> bool {
        self.verdict == Verdict::Pass
            && self.marks.iter().any(|mark| mark.severity > Severity::Note)
    }

    pub fn badge(&self) -> Badge {
        if self.is_accepted() { Badge::Accepted } else { Badge::Of(self.verdict) }
    }

    pub fn fails(&self, level: FailOn) -> bool {
        level.is_failed_by(self.verdict)
            && !(self.verdict == Verdict::Incomplete && self.was_incomplete)
    }

    /// Load over capacity, in the best case.
    pub fn utilisation(&self) -> Option<f64> {
        Some(self.load?.best)
    }

    /// Whether the load could pass or fail, by what is not stated.
    pub fn is_borderline(&self) -> bool {
        !self.questions.is_empty()
    }

    pub fn open(&self) -> impl Iterator<Item = &FindingMark> {
        self.marks.iter().filter(|mark| mark.is_open())
    }

    pub fn count_open(&self, severity: Severity) -> usize {
        self.open().filter(|mark| mark.severity == severity).count()
    }

    pub(super) fn used_waivers(&self) -> &[usize] {
        self.policy.as_ref().map_or(&[], |policy| &policy.used_waivers)
    }

    pub(super) fn fates(&self) -> &[(usize, BaselineState)] {
        self.policy.as_ref().map_or(&[], |policy| &policy.fates)
    }
}

impl Review<'_> {
    pub(super) fn digest(&self) -> Digest {
        let marks = self.findings().map(|(finding, status)| {
            let kind = match status {
                Status::Open(None) => MarkKind::Open,
                Status::Open(Some(Standing::Worse)) => MarkKind::Worse,
                Status::Open(Some(_)) => MarkKind::New,
                Status::Waived(_) => MarkKind::Waived,
                Status::Baselined => MarkKind::Baselined,
            };
            FindingMark { rule: finding.rule, severity: finding.severity, kind }
        });
        let (fates, load_gap) = (self.fates(), self.outcomes.load_gap());
        let has_policy = !fates.is_empty() || !self.used_waivers.is_empty();
        let mut bases = [false; 3];
        for basis in self.case.calc.formulas().filter_map(|formula| formula.basis) {
            bases[basis as usize] = true;
        }
        let baseline = self.settings.baseline.as_ref().filter(|_| load_gap.is_some());
        Digest {
            was_incomplete: !self.has_worse_load
                && baseline.is_some_and(|it| it.drive(self.identity.in_baseline()).is_some()),
            verdict: self.verdict(),
            family: self.case.belt.family(),
            marks: marks.collect(),
            load: self.load(),
            overload: self.overload().map_or(0, |share| (share * 100.0) as u32),
            questions: self.questions().into(),
            bases,
            policy: has_policy
                .then(|| Box::new(PolicyUse { used_waivers: self.used_waivers.clone(), fates })),
            load_gap,
        }
    }

    fn overload(&self) -> Option<f64> {
        let mut open = self.findings().filter(|(_, status)| status.is_open());
        let (finding, _) = open.find(|(finding, _)| finding.rule == self.outcomes.load_check)?;
        // A belt that carries nothing has no limit.
        Some(finding.limit.map_or(f64::INFINITY, |needed| needed.value) / finding.actual?.value)
    }

    pub(super) fn questions(&self) -> Vec<Question> {
        let (Some(Gap::Unsettled(key)), case) = (self.outcomes.load_gap(), &self.case) else {
            return Vec::new();
        };
        // A toothed belt's load check names one field at a time.
        case.calc
            .questions(&case.drive, case.catalog)
            .unwrap_or_else(|_| vec![Question { key, could_settle: true }])
    }

    /// A rule that no longer applies counts as met, unless that is because the belt is no longer known.
    fn was_really_judged_by(&self, rule: RuleId) -> bool {
        let is_judged = match self.outcomes.state(rule) {
            RuleState::Passed | RuleState::Found => true,
            RuleState::Skipped => self.case.belt.family() != Family::Other,
            RuleState::Unchecked(_) => false,
        };
        is_judged && !self.outcomes.has(Rule::InvalidSpec)
    }

    fn fates(&self) -> Vec<(usize, BaselineState)> {
        let (Some(baseline), book) = (&self.settings.baseline, self.settings.book()) else {
            return Vec::new();
        };
        let still_open: FxHashSet<usize> = self.still_open.iter().copied().collect();
        let fate = |index: usize| {
            if still_open.contains(&index) {
                return BaselineState::StillOpen;
            }
            match book.find(&baseline.entries[index].rule).filter(|rule| !book[*rule].is_off) {
                Some(rule) if self.was_really_judged_by(rule) => BaselineState::Fixed,
                _ => BaselineState::Unverified,
            }
        };
        baseline.of_drive(self.identity.in_baseline()).map(|index| (index, fate(index))).collect()
    }
}
