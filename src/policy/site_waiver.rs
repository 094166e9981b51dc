//! A waiver in the configuration, and what makes one unusable.

use jiff::civil::Date;
use serde::{Deserialize, Deserializer};

use super::reach;
use crate::rules::Rulebook;
use crate::spec::{DriveSpec, Field, Raw};
use crate::text::{Text, excerpt};
use crate::words::Fault;
use crate::words::policy::waivers as words;
use crate::yaml::{Placed, refuse};

/// A waiver in the configuration. Without `drive` or `site` it is for the whole fleet.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SiteWaiver {
    pub rule: Placed<Text>,
    pub reason: Placed<Text>,
    #[serde(default, deserialize_with = "date")]
    pub expires: Option<Date>,
    #[serde(default, deserialize_with = "not_blank")]
    drive: Option<Text>,
    #[serde(default, deserialize_with = "not_blank")]
    site: Option<Text>,
    #[serde(default, deserialize_with = "not_blank")]
    pub(super) up_to: Option<Text>,
}

/// A blank would widen the waiver, as if the key were not there.
fn not_blank<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Text>, D::Error> {
    match Option::<Text>::deserialize(deserializer)? {
        Some(text) if !text.trim().is_empty() => Ok(Some(text)),
        _ => Err(refuse(words::blank(), words::blank_help())),
    }
}

/// A date that is read as a drive's own waiver would be, so that both take the same forms.
fn date<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Date>, D::Error> {
    let text = Text::deserialize(deserializer)?;
    let mut probe = DriveSpec::default();
    probe.set(Field::WaiverExpires.into(), &Raw::Text(text.clone()));
    match probe.waivers.first().and_then(|waiver| waiver.expires) {
        Some(date) => Ok(Some(date)),
        None => Err(refuse(words::not_a_date(excerpt(&text)), words::date_help())),
    }
}

/// Why no waiver, the site's or a drive's own, can name this rule.
pub(super) fn rule_fault(id: &str, book: &Rulebook) -> Option<Fault> {
    match book.find(id) {
        None => Some(Fault::new(words::no_such_rule(excerpt(id)), book.suggest(id))),
        Some(rule) if rule.can_be_suppressed() => None,
        Some(_) => Some(Fault::new(words::cannot_be_waived(id), words::cannot_be_waived_help())),
    }
}

impl SiteWaiver {
    pub fn fault(&self, book: &Rulebook) -> Option<Fault> {
        if let Some(fault) = rule_fault(&self.rule.value, book) {
            return Some(fault.at(self.rule.place));
        }
        if let Some(up_to) = &self.up_to
            && let Some(fault) = reach::fault(&Raw::Text(up_to.clone()))
        {
            return Some(fault.at(self.rule.place));
        }
        if self.reason.value.trim().is_empty() {
            let fault = Fault::new(words::no_reason(), words::no_reason_help());
            return Some(fault.at(self.reason.place));
        }
        None
    }

    /// Whether it is for this drive. `ids` are those that the drive goes by.
    pub fn is_for(&self, site: &str, ids: [&str; 3]) -> bool {
        self.drive.as_ref().is_none_or(|wanted| ids.contains(&wanted.as_str()))
            && self.site.as_ref().is_none_or(|wanted| wanted == site)
    }
}
