//! Findings that someone has accepted, with a reason and perhaps until a date.

use jiff::civil::Date;
use serde::{Deserialize, Deserializer, de::Error};

use crate::rules::{Finding, Outcomes, Rule, RuleId, Rulebook};
use crate::spec::{Drive, Field, Flaw, Raw};
use crate::text::{Fault, Text, excerpt};
use crate::yaml::Placed;

/// A waiver in the configuration. Without `drive` or `site` it is for the whole fleet.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SiteWaiver {
    pub rule: Placed<Text>,
    pub reason: Placed<Text>,
    #[serde(default, deserialize_with = "date")]
    pub expires: Option<Date>,
    drive: Option<Text>,
    site: Option<Text>,
}

fn date<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Date>, D::Error> {
    let (text, mut probe) = (Text::deserialize(deserializer)?, Drive::default());
    probe.set(Field::WaiverExpires.into(), &Raw::Text(text.clone()));
    let date = probe.waivers.first().and_then(|waiver| waiver.expires);
    date.map(Some).ok_or_else(|| {
        D::Error::custom(format!(
            "`{}` is not a date; write the year first: 2027-03-31",
            excerpt(&text)
        ))
    })
}

fn rule_fault(id: &str, book: &Rulebook) -> Option<Fault> {
    match book.find(id) {
        None => Some(Fault::new(
            format!("there is no rule `{}` to waive", excerpt(id)),
            book.suggest(id),
        )),
        Some(rule) if !rule.can_be_suppressed() => {
            Some(Fault::new(format!("`{id}` cannot be waived"), "correct what it reports"))
        }
        Some(_) => None,
    }
}

impl SiteWaiver {
    pub fn fault(&self, book: &Rulebook) -> Option<Fault> {
        let no_reason = self.reason.value.trim().is_empty().then(|| {
            Fault::new("a waiver needs a reason", "say why the finding is accepted")
                .at(self.reason.place)
        });
        rule_fault(&self.rule.value, book).map(|fault| fault.at(self.rule.place)).or(no_reason)
    }

    fn covers(&self, id: &str, drive: &Drive) -> bool {
        self.drive.as_ref().is_none_or(|wanted| wanted == id)
            && self.site.as_ref().is_none_or(|wanted| drive.site.as_ref() == Some(wanted))
    }
}

/// The waivers that the configuration holds, as of a day.
pub struct Waivers<'a> {
    pub site: &'a [Placed<SiteWaiver>],
    pub book: &'a Rulebook,
    pub today: Date,
}

/// Why a finding is waived.
#[derive(Clone)]
pub struct Waived {
    pub reason: Text,
    pub expires: Option<Date>,
}

impl Waivers<'_> {
    fn has_expired(&self, expires: Option<Date>) -> Option<Date> {
        expires.filter(|last_day| *last_day < self.today)
    }

    /// A drive's waivers that name no rule, or one that cannot be waived.
    pub fn flaws<'d>(&'d self, drive: &'d Drive) -> impl Iterator<Item = Flaw> + 'd {
        let fault = |(index, waiver): (usize, &crate::spec::Waiver)| {
            Some(Flaw::of(
                Field::WaiverRule.at(index),
                rule_fault(waiver.rule.as_ref()?, self.book)?,
            ))
        };
        drive.waivers.iter().enumerate().filter_map(fault)
    }

    /// The waiver in force for this rule on this drive. Each of the site's that applies is noted in `used`.
    pub fn find(
        &self,
        rule: RuleId,
        id: &str,
        drive: &Drive,
        used: &mut Vec<usize>,
    ) -> Option<Waived> {
        let rule = &self.book[rule].id;
        let mut own = drive.waivers.iter().filter(|waiver| {
            waiver.rule.as_ref() == Some(rule) && self.has_expired(waiver.expires).is_none()
        });
        let mut found = own.find_map(|waiver| {
            Some(Waived { reason: waiver.reason.clone()?, expires: waiver.expires })
        });
        for (index, Placed { value: waiver, .. }) in self.site.iter().enumerate() {
            if waiver.rule.value == *rule
                && waiver.covers(id, drive)
                && self.has_expired(waiver.expires).is_none()
            {
                used.push(index);
                found.get_or_insert_with(|| Waived {
                    reason: waiver.reason.value.clone(),
                    expires: waiver.expires,
                });
            }
        }
        found
    }

    fn lapse(&self, rule: &str, expires: Option<Date>, is_used: bool) -> Option<Fault> {
        match self.has_expired(expires) {
            Some(last_day) => Some(Fault::new(
                format!("the waiver of `{rule}` expired on {last_day}"),
                "cure the finding, or renew the waiver",
            )),
            None => (!is_used).then(|| {
                Fault::new(format!("the waiver of `{rule}` matches no finding"), "remove it")
            }),
        }
    }

    /// Adds a finding for each of the drive's own waivers that has expired or matches nothing.
    pub fn report_lapsed(&self, drive: &Drive, outcomes: &mut Outcomes) {
        for (index, waiver) in drive.waivers.iter().enumerate() {
            let Some(rule) = waiver.rule.as_ref().and_then(|id| self.book.find(id)) else {
                continue;
            };
            let is_used = outcomes.findings.iter().any(|finding| finding.rule == rule);
            if let Some(fault) = self.lapse(&self.book[rule].id, waiver.expires, is_used) {
                let field = if self.has_expired(waiver.expires).is_some() {
                    Field::WaiverExpires
                } else {
                    Field::WaiverRule
                };
                outcomes.add(Finding::plain(Rule::Waiver, self.book, Some(field.at(index)), fault));
            }
        }
    }

    /// The same for the site's waivers, once every drive has been seen.
    pub fn lapsed(&self, is_used: impl Fn(usize) -> bool) -> Vec<Fault> {
        let lapse = |(index, waiver): (usize, &Placed<SiteWaiver>)| {
            let SiteWaiver { rule, expires, .. } = &waiver.value;
            Some(self.lapse(&rule.value, *expires, is_used(index))?.at(rule.place))
        };
        self.site
            .iter()
            .enumerate()
            .filter_map(lapse)
            .filter(|_| !self.book[Rule::Waiver].is_off)
            .collect()
    }
}
