//! Reads a site's rule from the configuration, and refuses one that could not work.

use serde::{Deserialize, Deserializer};

use super::rule::SiteRule;
use super::selector::Selector;
use super::subject::Subject;
use crate::rules::Severity;
use crate::spec::{DriveSpec, Field, Raw, Value, ValueContext, read_number};
use crate::text::{Text, excerpt};
use crate::units::Amount;
use crate::words::Fault;
use crate::words::rulebook::site as words;
use crate::yaml;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Declaration {
    id: Text,
    message: String,
    severity: Option<Severity>,
    #[serde(default)]
    select: Selector,
    field: Subject,
    min: Option<Text>,
    max: Option<Text>,
    allowed: Option<Vec<Text>>,
}

impl<'de> Deserialize<'de> for SiteRule {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let declaration = Declaration::deserialize(deserializer)?;
        declaration.into_rule().map_err(|fault| yaml::refuse(fault.message, fault.help))
    }
}

impl Declaration {
    fn into_rule(self) -> Result<SiteRule, Fault> {
        let Self { id, message, severity, select, field: subject, min, max, allowed } = self;
        if !is_fit_for_an_id(&id) {
            return Err(Fault::new(words::bad_id(), words::id_example()));
        }
        if min.is_none() && max.is_none() && allowed.is_none() {
            return Err(Fault::new(words::never_fails(id), words::give_a_bound()));
        }
        let min = min.map(|text| read_amount(&text, subject)).transpose()?;
        let max = max.map(|text| read_amount(&text, subject)).transpose()?;
        if let (Some(min), Some(max)) = (min, max)
            && min.value > max.value
        {
            return Err(Fault::new(words::never_passes(id), words::min_above_max()));
        }
        let allowed = allowed.map(|texts| read_values(&texts, subject)).transpose()?;
        let severity = severity.unwrap_or(Severity::Error);
        Ok(SiteRule { id, message, severity, select, subject, min, max, allowed })
    }
}

fn is_fit_for_an_id(id: &str) -> bool {
    !id.is_empty() && id.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
}

fn read_amount(text: &Text, subject: Subject) -> Result<Amount, Fault> {
    let Some(dimension) = subject.dimension() else {
        return Err(Fault::new(words::not_a_number(subject.name()), words::use_allowed()));
    };
    // A computed figure has no usual range of its own, and a tension's is the widest.
    let reading = ValueContext::plain(subject.key().unwrap_or(Field::InitialTension.into()));
    match read_number(&Raw::Text(text.clone()), dimension, &reading) {
        Ok(value) => Ok(Amount { value, dimension }),
        Err(fault) => {
            Err(Fault::new(words::not_a_value(excerpt(text), subject.name()), fault.help))
        }
    }
}

fn read_values(texts: &[Text], subject: Subject) -> Result<Vec<Value>, Fault> {
    texts.iter().map(|text| read_value(text, subject)).collect()
}

/// A word is read as a drive's own would be, so that its synonyms mean the same here.
fn read_value(text: &Text, subject: Subject) -> Result<Value, Fault> {
    let (Subject::Input(key), None) = (subject, subject.dimension()) else {
        return read_amount(text, subject).map(Value::Amount);
    };
    let mut probe = DriveSpec::default();
    if probe.set(key, &Raw::Text(text.clone()))
        && let Some(value) = probe.get(key)
    {
        return Ok(value);
    }
    Err(Fault::new(words::not_a_value(excerpt(text), subject.name()), words::see_the_reference()))
}
