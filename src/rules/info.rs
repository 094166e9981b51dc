//! What a rule's file says of it.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, de::Error};

use super::cure::Cure;
use super::list::Rule;
use super::severity::Severity;
use crate::spec::{Family, Field, Key};
use crate::text::Text;
use crate::words::{self, Message};
use crate::yaml;

// The build writes `settings_of`, which gives a rule's file without its words.
include!(concat!(env!("OUT_DIR"), "/rule_settings.rs"));

/// The families that a rule is for. None listed means all.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(from = "Vec<Family>")]
pub struct Families {
    listed: Vec<Family>,
    /// A bit for each, since every rule is asked this of every drive.
    bits: u32,
}

impl From<Vec<Family>> for Families {
    fn from(listed: Vec<Family>) -> Self {
        Self { bits: listed.iter().fold(0, |bits, family| bits | bit_of(*family)), listed }
    }
}

fn bit_of(family: Family) -> u32 {
    1 << family as u32
}

impl Families {
    pub fn has(&self, family: Family) -> bool {
        self.bits == 0 || self.bits & bit_of(family) != 0
    }
}

impl From<&Families> for Message {
    fn from(families: &Families) -> Self {
        if families.listed.is_empty() {
            return words::rulebook::book::all_families();
        }
        Self::items(families.listed.iter().copied().map(Self::of))
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RuleInfo {
    pub id: Text,
    pub severity: Severity,
    #[serde(default)]
    pub families: Families,
    /// The earlier rules whose findings its check reads.
    #[serde(default)]
    pub(super) after: Vec<Rule>,
    /// A breach can injure someone.
    #[serde(default)]
    pub is_danger: bool,
    pub cure: Cure,
    /// The fields at which a finding has another cure than the rule's usual one.
    #[serde(default, deserialize_with = "cures_by_field")]
    pub(super) cure_at: Vec<(Field, Cure)>,
    #[serde(skip)]
    pub title: Message,
    /// The case in which there is a finding.
    #[serde(skip)]
    pub summary: Message,
    #[serde(skip)]
    pub source: Message,
    #[serde(skip)]
    pub why: Message,
    #[serde(skip)]
    pub remedy: Message,
    /// A drive, in YAML, that passes the rule, and one that does not.
    pub passes: String,
    pub fails: String,
    #[serde(skip)]
    pub is_off: bool,
    /// The configuration gave it its severity.
    #[serde(skip)]
    pub is_severity_set: bool,
}

fn cures_by_field<'de, D: Deserializer<'de>>(paths: D) -> Result<Vec<(Field, Cure)>, D::Error> {
    let mut cures = Vec::new();
    for (path, cure) in BTreeMap::<Text, Cure>::deserialize(paths)? {
        let key = Key::from_path(&path).ok_or_else(|| D::Error::unknown_field(&path, &[]))?;
        cures.push((key.field, cure));
    }
    Ok(cures)
}

impl RuleInfo {
    pub(super) fn built_in(rule: Rule) -> Self {
        let info: Self = yaml::built_in(settings_of(rule));
        let module = info.id.replace('-', "_");
        let text = |name: &str| {
            words::find(&format!("rules.{module}.{name}")).expect("every rule's file has its texts")
        };
        Self {
            title: text("title"),
            summary: text("summary"),
            source: text("source"),
            why: text("why"),
            remedy: text("remedy"),
            ..info
        }
    }

    /// What cures this rule's finding at this field.
    pub fn cure_of(&self, key: Option<Key>) -> Cure {
        let Some(key) = key else { return self.cure };
        let exception = self.cure_at.iter().find(|(field, _)| *field == key.field);
        exception.map_or(self.cure, |(_, cure)| *cure)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_runs_after_those_whose_findings_it_reads() {
        for (place, &rule) in Rule::ALL.iter().enumerate() {
            for earlier in RuleInfo::built_in(rule).after {
                assert!(Rule::ALL[..place].contains(&earlier), "{rule:?} runs before {earlier:?}");
            }
        }
    }

    #[test]
    fn a_rules_id_is_its_name() {
        for &rule in Rule::ALL {
            let id = RuleInfo::built_in(rule).id;
            assert_eq!(crate::yaml::load::<Rule>(&id).unwrap(), rule);
        }
    }

    #[test]
    fn a_cure_can_be_given_only_at_a_field() {
        let file = "{id: a, severity: note, cure: none, cure_at: {conveyor.lift: none}, passes: a, fails: a}";
        assert!(crate::yaml::load::<RuleInfo>(file).is_ok());
        assert!(crate::yaml::load::<RuleInfo>(&file.replace("lift", "lfit")).is_err());
    }

    #[test]
    fn a_cure_at_one_idlers_field_holds_for_every_idler() {
        let info = RuleInfo::built_in(Rule::IdlerForbidden);
        assert_eq!(info.cure_of(Some(Field::IdlerDiameter.at(2))), Cure::Parts);
        assert_eq!(info.cure_of(Some(Field::IdlerSide.at(2))), Cure::Setting);
        assert_eq!(info.cure_of(None), Cure::Setting);
    }
}
