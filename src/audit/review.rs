//! One drive, from its record to its verdict.

use super::{Identity, Mode, Settings, Verdict};
use crate::calc::{Case, Gap, LoadRange};
use crate::policy::{BaselineDrive, BaselineEntry, Cover, Standing, Waived};
use crate::redesign::{self, Advice, Obstacle};
use crate::rules::{
    Cure, Outcomes, Rule, RuleFinding, RuleId, RuleState, Severity, UNREAD, Wording, why_unchecked,
};
use crate::spec::{DriveSpec, Field, Record, read_drive};
use crate::text::{Text, excerpt};
use crate::words::rules::duplicate_id;
use crate::words::{Fault, Message, audit as words, common, policy};

/// What the site's waivers and baseline make of a finding.
#[derive(Clone)]
pub enum Status {
    /// It counts. With a baseline, it is new or worse.
    Open(Option<Standing>),
    Waived(Waived),
    Baselined,
}

impl Status {
    pub fn is_open(&self) -> bool {
        matches!(self, Self::Open(_))
    }

    /// A word for it, unless it is simply open.
    pub fn name(&self) -> Option<&'static str> {
        match self {
            Self::Open(None) => None,
            Self::Open(Some(Standing::Worse)) => Some("worse"),
            Self::Open(Some(_)) => Some("new"),
            Self::Waived(_) => Some("waived"),
            Self::Baselined => Some("baselined"),
        }
    }

    /// The word for it in the reader's language.
    pub fn label(&self) -> Option<Message> {
        match self {
            Self::Open(None) => None,
            Self::Open(Some(Standing::Worse)) => Some(words::verdicts::worse()),
            Self::Open(Some(_)) => Some(words::verdicts::new()),
            Self::Waived(_) => Some(words::verdicts::waived()),
            Self::Baselined => Some(words::verdicts::baselined()),
        }
    }

    /// Why the finding does not count.
    pub fn why_not_counted(&self) -> Option<Message> {
        match self {
            Self::Open(_) => None,
            Self::Waived(Waived { reason, expires: Some(last_day), .. }) => {
                Some(words::verdicts::waived_until(reason, last_day.to_string()))
            }
            Self::Waived(Waived { reason, .. }) => Some(Message::text(reason)),
            Self::Baselined => Some(words::verdicts::no_worse()),
        }
    }
}

pub struct Review<'a> {
    pub settings: &'a Settings,
    pub identity: &'a Identity,
    pub record: &'a Record,
    /// The drive; or, for a duty, its first design.
    pub case: Case<'a>,
    pub outcomes: Outcomes,
    /// One for each of `outcomes.findings`.
    pub statuses: Vec<Status>,
    /// The new design, which only `design` makes.
    design: Option<Box<Design<'a>>>,
    pub(super) used_waivers: Vec<usize>,
    /// The baseline's entries that are still found.
    pub(super) still_open: Vec<usize>,
    /// The last finding is that the load is worse than in the baseline.
    pub(super) has_worse_load: bool,
}

/// A duty as it was stated, with its designs.
struct Design<'a> {
    duty: Case<'a>,
    advice: Advice<'a>,
}

impl<'a> Review<'a> {
    pub(super) fn new(
        settings: &'a Settings,
        identity: &'a Identity,
        record: &'a Record,
        wording: Wording,
    ) -> Self {
        let mut review = Self::judged(settings, identity, record, wording);
        if identity.twin.is_some() {
            review.report_twin();
        }
        settings.waivers().report_lapsed(&review.case.drive, record, &mut review.outcomes);
        review.apply_policy();
        review.doubt_waived_load();
        review.hold_load_to_baseline();
        review
    }

    /// The drive by itself, as its supplier answers for it. Only the configuration's waivers excuse anything.
    pub(super) fn for_supplier(
        settings: &'a Settings,
        identity: &'a Identity,
        record: &'a Record,
    ) -> Self {
        let mut review = Self::judged(settings, identity, record, Wording::Included);
        let site = review.case.drive.site.as_deref();
        let status = |finding: &RuleFinding| match settings.waivers().cover(
            finding,
            identity.ids(),
            site,
            &[],
            &mut Vec::new(),
        ) {
            Cover::Waived(waived) => Status::Waived(waived),
            Cover::None | Cover::OnlyUpTo(_) => Status::Open(None),
        };
        review.statuses = review.outcomes.findings.iter().map(status).collect();
        review.doubt_waived_load();
        review
    }

    /// What the rules find, before any waiver or baseline.
    fn judged(
        settings: &'a Settings,
        identity: &'a Identity,
        record: &'a Record,
        wording: Wording,
    ) -> Self {
        let (book, waivers) = (settings.book(), settings.waivers());
        let (drive, mut faults) = read_drive(record, &settings.config.input_units);
        faults.extend(waivers.faults(&drive, record));
        let case = Case::new(drive, &settings.catalog, &mut faults);
        let mut outcomes = book.judge(&case, &faults, wording);
        if record.doubts().next().is_some() {
            outcomes.withhold_pass();
        }
        let mut review = Self {
            settings,
            identity,
            record,
            case,
            outcomes,
            statuses: Vec::new(),
            design: None,
            used_waivers: Vec::new(),
            still_open: Vec::new(),
            has_worse_load: false,
        };
        if settings.mode == Mode::Design {
            review.design(wording);
        }
        review
    }

    fn report_twin(&mut self) {
        let Identity { site, id, .. } = self.identity;
        let message = if site.is_empty() {
            duplicate_id::repeated(excerpt(id))
        } else {
            duplicate_id::repeated_at_site(excerpt(site), excerpt(id))
        };
        let fault = Fault::new(message, duplicate_id::tell_apart(Field::Site));
        let key = Some(Field::Id.into());
        self.outcomes.add(RuleFinding::plain(Rule::DuplicateId, self.settings.book(), key, fault));
    }

    /// Puts the first design in the duty's place, or says why there is none.
    fn design(&mut self, wording: Wording) {
        let book = self.settings.book();
        let advice = redesign::design(&self.case, &self.outcomes, book);
        let duty = self.case.clone();
        if let Some(first) = advice.options.first() {
            self.case = first.case.at_harshest().unwrap_or_else(|| first.case.clone());
            self.outcomes = book.judge(&self.case, &[], wording);
        } else if let Some(obstacle) = advice.obstacle {
            self.report_no_design(obstacle);
        }
        self.design = Some(Box::new(Design { duty, advice }));
    }

    fn report_no_design(&mut self, obstacle: Obstacle) {
        let book = self.settings.book();
        let (rule, key) = match obstacle {
            // What was not understood has its own finding already.
            Obstacle::NotUnderstood => return,
            Obstacle::Lacks(gap) => (Rule::InvalidSpec, gap.key()),
            _ => (self.outcomes.load_check, None),
        };
        let help = match obstacle {
            Obstacle::Lacks(_) => words::findings::duty_lacks_help(),
            _ => obstacle.remedy(&self.case, book),
        };
        let fault = Fault::new(obstacle.cause(&self.case, book), help);
        let finding = RuleFinding::plain(rule, book, key.or(Some(Field::Family.into())), fault);
        self.outcomes.add(RuleFinding { severity: Severity::Error, ..finding });
    }

    fn apply_policy(&mut self) {
        let waivers = self.settings.waivers();
        for finding in &mut self.outcomes.findings {
            if !finding.rule.can_be_suppressed() {
                self.statuses.push(Status::Open(None));
                continue;
            }
            let standing = self.settings.baseline.as_ref().map(|baseline| {
                let today = entry(self.settings, self.identity, finding, &self.case);
                baseline.standing(&today, &mut self.still_open)
            });
            let DriveSpec { site, waivers: own, .. } = &self.case.drive;
            let ids = self.identity.ids();
            let cover = waivers.cover(finding, ids, site.as_deref(), own, &mut self.used_waivers);
            if let (Cover::OnlyUpTo(up_to), Some(said)) = (&cover, &mut finding.words) {
                let ceiling = words::findings::past_its_waiver(excerpt(up_to));
                said.message = Message::clauses([said.message.clone(), ceiling]);
            }
            self.statuses.push(match (cover, standing) {
                (Cover::Waived(waived), _) => Status::Waived(waived),
                (_, Some(Standing::Known)) => Status::Baselined,
                (_, standing) => Status::Open(standing),
            });
        }
    }

    fn is_load_waived(&self) -> bool {
        self.findings().any(|(finding, status)| {
            finding.rule == self.outcomes.load_check && matches!(status, Status::Waived(_))
        })
    }

    fn doubt_waived_load(&mut self) {
        if self.is_load_waived() {
            self.outcomes.withhold_waived_pass();
        }
    }

    /// A load that is not shown to be carried must be no more, and no less well known, than the baseline has it.
    fn hold_load_to_baseline(&mut self) {
        let rule = self.outcomes.load_check;
        let baseline = self.settings.baseline.as_ref();
        let (site, id, twin) = self.identity.in_baseline();
        let before = baseline.and_then(|it| {
            it.drive((site, id, twin)).or_else(|| it.drive_at_any_site(id, self.case.belt_name()))
        });
        let Some(before) = before else { return };
        // A waiver that is newer than the baseline was written for today's load. An older one with no bound was not.
        let is_dealt_with = |(finding, status): (&RuleFinding, &Status)| {
            let counts = match status {
                Status::Open(_) => true,
                Status::Waived(waived) => waived.is_bounded || !before.load_waived,
                Status::Baselined => false,
            };
            finding.rule == rule && finding.severity == Severity::Error && counts
        };
        if self.outcomes.state(rule) == RuleState::Passed
            || self.outcomes.has(Rule::InvalidSpec)
            || self.findings().any(is_dealt_with)
        {
            return;
        }
        let message = match self.why_load_is_unchecked() {
            Some(why) if before.load_checked => policy::baseline::no_longer_checked(why),
            _ if self.baseline_drive().has_grown_since(before, &self.case) => {
                policy::baseline::load_has_grown()
            }
            _ => return,
        };
        let fault = Fault::new(message, policy::baseline::restore_or_record());
        let key = self.outcomes.load_gap().and_then(Gap::key);
        let finding = RuleFinding::plain(rule, self.settings.book(), key, fault);
        self.outcomes.findings.push(RuleFinding {
            severity: Severity::Error,
            cure: Cure::None,
            ..finding
        });
        self.statuses.push(Status::Open(Some(Standing::Worse)));
        self.has_worse_load = true;
    }

    pub fn findings(&self) -> impl Iterator<Item = (&RuleFinding, &Status)> {
        self.outcomes.findings.iter().zip(&self.statuses)
    }

    pub fn verdict(&self) -> Verdict {
        let worst = self
            .findings()
            .filter(|(_, status)| status.is_open())
            .map(|(finding, _)| finding.severity)
            .max();
        match worst {
            _ if self.outcomes.has(Rule::InvalidSpec) => Verdict::Invalid,
            Some(Severity::Error) => Verdict::Fail,
            Some(Severity::Warning) => Verdict::Warn,
            _ if self.outcomes.load_gap().is_some() => Verdict::Incomplete,
            _ => Verdict::Pass,
        }
    }

    /// Load over capacity, where the load check was made or hangs only on what is not stated.
    pub fn load(&self) -> Option<LoadRange> {
        match self.outcomes.load_gap() {
            None | Some(Gap::Unsettled(_)) => self.case.calc.load(),
            Some(_) => None,
        }
    }

    /// Why a rule was not checked. A load that could pass or fail says how far either way.
    pub fn why_unchecked(&self, rule: RuleId, gap: Gap) -> Message {
        let mut why = match gap {
            // A cell that says `?` or "guarded" is not empty.
            Gap::Missing(key) if let Some(entry) = self.record.in_doubt(key) => {
                words::findings::not_known(entry.key)
            }
            _ => why_unchecked(gap, &self.case.drive),
        };
        let unread =
            Message::all(self.record.doubts().map(|it| common::heading(excerpt(&it.name))));
        if rule == self.outcomes.load_check && !unread.is_empty() {
            let unread = words::findings::not_understood(unread);
            why = if gap == UNREAD { unread } else { Message::clauses([why, unread]) };
        }
        match self.load() {
            Some(load) if rule == self.outcomes.load_check => {
                words::findings::load_is_unsettled(load, why)
            }
            _ => why,
        }
    }

    pub fn why_load_is_unchecked(&self) -> Option<Message> {
        Some(self.why_unchecked(self.outcomes.load_check.into(), self.outcomes.load_gap()?))
    }

    pub(super) fn baseline_entries(&self) -> Vec<BaselineEntry> {
        let own = self.findings().take(self.statuses.len() - usize::from(self.has_worse_load));
        // A waived finding stays out, so that it counts again when its waiver expires.
        let recorded = own.filter(|(finding, status)| {
            finding.rule.can_be_suppressed() && !matches!(status, Status::Waived(_))
        });
        recorded
            .map(|(finding, _)| entry(self.settings, self.identity, finding, &self.case))
            .collect()
    }

    pub(super) fn baseline_drive(&self) -> BaselineDrive {
        let is_checked = self.outcomes.load_gap().is_none();
        let mut drive = BaselineDrive::new(self.identity.in_baseline(), &self.case, is_checked);
        drive.load_waived = self.is_load_waived();
        drive
    }

    /// What the options are changes to.
    pub fn as_stated(&self) -> &Case<'a> {
        self.design.as_ref().map_or(&self.case, |design| &design.duty)
    }

    /// The belt's usual name, or whatever was written if that could not be understood.
    pub fn belt_as_shown(&self) -> Text {
        if self.case.is_identified() {
            self.case.belt_name()
        } else {
            self.record.text(Field::Designation).unwrap_or_default()
        }
    }

    /// The center distance that a new design's belt was chosen for.
    pub fn wanted_center(&self) -> Option<crate::units::Mm> {
        self.design.as_ref()?.advice.options.first()?.wanted_center
    }

    pub fn is_design(&self) -> bool {
        self.design.is_some()
    }

    /// Why there is no option, and which errors no redesign would cure.
    pub fn obstacle(&self, advice: &Advice) -> Option<Message> {
        let book = self.settings.book();
        let why = advice.obstacle?.explanation(self.as_stated(), book);
        if advice.remaining.is_empty() {
            return Some(why);
        }
        let remaining =
            advice.remaining.iter().map(|rule| words::findings::titled(&book[*rule].title));
        Some(Message::clauses([why, words::findings::remaining(Message::all(remaining))]))
    }

    /// Searches for better designs, which costs more than all the rest of a review.
    pub fn advice(&self) -> Advice<'a> {
        match &self.design {
            Some(design) => design.advice.clone(),
            None if !self.settings.recommend => Advice::default(),
            None => {
                let waived =
                    self.findings().filter(|(_, status)| matches!(status, Status::Waived(_)));
                let waived: Vec<RuleId> = waived.map(|(finding, _)| finding.rule).collect();
                redesign::recommend(&self.case, &self.outcomes, &waived, self.settings.book())
            }
        }
    }
}

fn entry(
    settings: &Settings,
    identity: &Identity,
    finding: &RuleFinding,
    case: &Case,
) -> BaselineEntry {
    BaselineEntry::new(identity.in_baseline(), &settings.book()[finding.rule].id, finding, case)
}
