//! Findings that someone has accepted, with a reason and perhaps until a date.

use jiff::civil::Date;

use super::site_waiver::rule_fault;
use super::{Clock, SiteWaiver, reach};
use crate::rules::{Outcomes, Rule, RuleFinding, RuleId, Rulebook};
use crate::spec::{DriveSpec, Field, FieldFault, Record, Waiver};
use crate::text::Text;
use crate::words::Fault;
use crate::words::rules::waiver as words;
use crate::yaml::Placed;

/// The waivers that the configuration holds, as of a day.
pub struct Waivers<'a> {
    pub site: &'a [Placed<SiteWaiver>],
    pub book: &'a Rulebook,
    pub clock: &'a Clock,
}

/// Why a finding is waived.
#[derive(Clone)]
pub struct Waived {
    pub reason: Text,
    pub expires: Option<Date>,
    /// Its waiver says how far it goes.
    pub is_bounded: bool,
}

/// What the waivers in force make of a finding.
pub enum Cover {
    None,
    Waived(Waived),
    /// It is past the `up_to` of each that is for it.
    OnlyUpTo(Text),
}

impl Cover {
    /// Takes in one more waiver that is for the finding. The first that reaches it gives the reason.
    fn consider(
        &mut self,
        finding: &RuleFinding,
        reason: &Text,
        expires: Option<Date>,
        up_to: Option<&Text>,
    ) {
        if matches!(self, Self::Waived(_)) {
            return;
        }
        *self = match up_to {
            Some(up_to) if !reach::covers(up_to, finding) => Self::OnlyUpTo(up_to.clone()),
            _ => Self::Waived(Waived {
                reason: reason.clone(),
                expires,
                is_bounded: up_to.is_some(),
            }),
        };
    }
}

impl Waivers<'_> {
    /// A waiver still holds on the day that it names.
    fn has_expired(&self, expires: Option<Date>) -> bool {
        expires.is_some_and(|last_day| last_day < self.clock.today())
    }

    /// A drive's waivers that name no rule or one that cannot be waived, or that do not say how far they go.
    pub fn faults(&self, drive: &DriveSpec, record: &Record) -> Vec<FieldFault> {
        let waivers = drive.waivers.iter().enumerate();
        waivers.filter_map(|(index, waiver)| self.fault(index, waiver, record)).collect()
    }

    fn fault(&self, index: usize, waiver: &Waiver, record: &Record) -> Option<FieldFault> {
        if let Some(fault) = rule_fault(waiver.rule.as_ref()?, self.book) {
            return Some(FieldFault::of(Field::WaiverRule.at(index), fault));
        }
        // The value is taken as it is written, since a blank or a `?` would otherwise lift the bound.
        let key = Field::WaiverUpTo.at(index);
        Some(FieldFault::of(key, reach::fault(&record.entry(key)?.raw)?))
    }

    /// Each of the site's waivers that is for this finding is noted in `used`.
    pub fn cover(
        &self,
        finding: &RuleFinding,
        ids: [&str; 3],
        site: Option<&str>,
        own: &[Waiver],
        used: &mut Vec<usize>,
    ) -> Cover {
        let rule = &self.book[finding.rule].id;
        let site = site.unwrap_or_default();
        let mut cover = Cover::None;
        for waiver in own {
            let Some(reason) = &waiver.reason else { continue };
            if waiver.rule.as_ref() == Some(rule) && !self.has_expired(waiver.expires) {
                cover.consider(finding, reason, waiver.expires, waiver.up_to.as_ref());
            }
        }
        for (index, Placed { value: waiver, .. }) in self.site.iter().enumerate() {
            let is_for_it = waiver.rule.value == *rule && waiver.is_for(site, ids);
            if is_for_it && !self.has_expired(waiver.expires) {
                used.push(index);
                cover.consider(
                    finding,
                    &waiver.reason.value,
                    waiver.expires,
                    waiver.up_to.as_ref(),
                );
            }
        }
        cover
    }

    /// Why a waiver accepts nothing, with the field that is at fault.
    fn lapse(
        &self,
        rule: RuleId,
        expires: Option<Date>,
        up_to: Option<&Text>,
        is_used: bool,
    ) -> Option<(Field, Fault)> {
        let id = &self.book[rule].id;
        if let Some(last_day) = expires.filter(|_| self.has_expired(expires)) {
            Some((
                Field::WaiverExpires,
                Fault::new(words::expired(id, last_day.to_string()), words::expired_help()),
            ))
        } else if reach::accepts_nothing(rule, up_to) {
            Some((
                Field::WaiverUpTo,
                Fault::new(words::no_percentage(id), words::give_a_percentage()),
            ))
        } else {
            (!is_used)
                .then(|| (Field::WaiverRule, Fault::new(words::unused(id), words::unused_help())))
        }
    }

    /// Adds a finding for each of the drive's own waivers that has expired or matches nothing.
    /// One from its file's `defaults` is for whichever drives need it.
    pub fn report_lapsed(&self, drive: &DriveSpec, record: &Record, outcomes: &mut Outcomes) {
        for (index, waiver) in drive.waivers.iter().enumerate() {
            let Some(rule) = waiver.rule.as_ref().and_then(|id| self.book.find(id)) else {
                continue;
            };
            let is_shared =
                record.entry(Field::WaiverRule.at(index)).is_some_and(|entry| entry.is_inherited());
            let is_used = is_shared || outcomes.findings.iter().any(|finding| finding.rule == rule);
            if let Some((field, fault)) =
                self.lapse(rule, waiver.expires, waiver.up_to.as_ref(), is_used)
            {
                outcomes.add(RuleFinding::plain(
                    Rule::Waiver,
                    self.book,
                    Some(field.at(index)),
                    fault,
                ));
            }
        }
    }

    /// The same for the site's waivers, once every drive has been seen.
    pub fn lapsed(&self, is_used: impl Fn(usize) -> bool) -> Vec<Fault> {
        let mut faults = Vec::new();
        if self.book[Rule::Waiver].is_off {
            return faults;
        }
        for (index, waiver) in self.site.iter().enumerate() {
            let SiteWaiver { rule, expires, up_to, .. } = &waiver.value;
            let lapse = |id: RuleId| self.lapse(id, *expires, up_to.as_ref(), is_used(index));
            if let Some((_, fault)) = self.book.find(&rule.value).and_then(lapse) {
                faults.push(fault.at(rule.place));
            }
        }
        faults
    }
}
