//! What a baseline records of a finding, and whether today's finding is worse than that.
//!
//! Nothing here depends on the reader's language or units, so that one baseline serves every reader.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::calc::Case;
use crate::rules::{Rule, RuleFinding, Severity};
use crate::spec::{Choice, Field, Guard, Value};
use crate::text::Text;
use crate::units::{UnitSystem, significant};

pub(super) const DIGITS: i32 = 6;
/// A finding has not got worse by less than the stored digits can show.
const NOISE: f64 = 1e-4;

/// A site, an id, and the drive's number among those that have the same two.
pub type DriveName<'a> = (&'a str, &'a str, u32);

pub(super) fn is_first(twin: &u32) -> bool {
    *twin == 0
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BaselineEntry {
    #[serde(default, skip_serializing_if = "Text::is_empty")]
    pub site: Text,
    pub drive: Text,
    #[serde(default, skip_serializing_if = "is_first")]
    pub twin: u32,
    pub rule: Text,
    #[serde(default, skip_serializing_if = "Text::is_empty")]
    pub field: Text,
    pub severity: Severity,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub actual: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub limit: Option<f64>,
    /// What the drive says, where the figures do not show it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub stated: Vec<Text>,
}

impl BaselineEntry {
    pub fn new(
        (site, drive, twin): DriveName,
        rule: &str,
        finding: &RuleFinding,
        case: &Case,
    ) -> Self {
        Self {
            site: site.into(),
            drive: drive.into(),
            rule: rule.into(),
            twin,
            field: finding.key.map(|key| key.to_string()).unwrap_or_default().into(),
            severity: finding.severity,
            actual: finding.actual.map(|actual| significant(actual.value, DIGITS)),
            limit: finding.limit.map(|limit| significant(limit.value, DIGITS)),
            stated: what_is_stated(finding, case),
        }
    }

    pub(super) fn name(&self) -> DriveName<'_> {
        (&self.site, &self.drive, self.twin)
    }

    pub(super) fn key(&self) -> (DriveName<'_>, &str, &str) {
        (self.name(), &self.rule, &self.field)
    }

    /// How far past its limit the value is, in proportion. A value with no limit at all is endlessly far.
    pub(super) fn excess(&self) -> f64 {
        match (self.actual, self.limit) {
            (Some(actual), Some(0.0)) => actual.abs(),
            (Some(0.0), Some(limit)) => limit.abs() * 1e9,
            (Some(actual), Some(limit)) => (actual - limit).abs() / actual.abs().min(limit.abs()),
            (Some(_), None) => f64::INFINITY,
            (None, _) => 0.0,
        }
    }

    pub(super) fn is_worse_than(&self, known: &Self) -> bool {
        match self.severity.cmp(&known.severity) {
            Ordering::Greater => true,
            Ordering::Less if self.limit != known.limit => self.is_opposite_to(known),
            Ordering::Less | Ordering::Equal => {
                self.is_opposite_to(known)
                    || self.is_further_out_than(known)
                    || self.says_more_than(known)
            }
        }
    }

    fn past_its_limit(&self) -> Option<f64> {
        Some(self.actual? - self.limit?)
    }

    /// Whether it is past the other limit, as when too cold has become too hot.
    fn is_opposite_to(&self, known: &Self) -> bool {
        match (self.past_its_limit(), known.past_its_limit()) {
            (Some(today), Some(before)) => today * before < 0.0,
            _ => false,
        }
    }

    fn is_further_out_than(&self, known: &Self) -> bool {
        match (self.past_its_limit(), known.past_its_limit()) {
            // A proportion means nothing for a figure that can pass through zero.
            (Some(today), Some(before)) if self.limit == known.limit => {
                has_grown(today.abs(), before.abs())
            }
            _ => has_grown(self.excess(), known.excess()),
        }
    }

    /// Words cannot be ranked, so any new one counts.
    fn says_more_than(&self, known: &Self) -> bool {
        // Any guard is better than none.
        let was_unguarded = self.rule == "guard" && known.stated == [Guard::None.name()];
        !was_unguarded && self.stated.iter().any(|word| !known.stated.contains(word))
    }
}

pub(super) fn has_grown(today: f64, before: f64) -> bool {
    today > before * (1.0 + NOISE) + NOISE * before.min(1.0)
}

/// The format's own words for a choice, and the plain metric form of any other value.
fn what_is_stated(finding: &RuleFinding, case: &Case) -> Vec<Text> {
    let Some(key) = finding.key else { return Vec::new() };
    match case.drive.get(key) {
        Some(Value::Words(words)) => words.into_iter().map(Text::from).collect(),
        _ if finding.limit.is_some() || finding.rule == Rule::DuplicateId => Vec::new(),
        _ if is_part_of_designation(key.field) => vec![case.belt_name()],
        Some(value) => vec![value.show(UnitSystem::Metric)],
        None => Vec::new(),
    }
}

/// A belt is the same belt whether these are written in its designation or beside it.
fn is_part_of_designation(field: Field) -> bool {
    use Field::*;
    const PARTS: [Field; 13] = [
        Designation,
        Family,
        Section,
        Length,
        Count,
        Width,
        BeltTeeth,
        Grade,
        Banded,
        BeltMaterial,
        Construction,
        Cord,
        Compound,
    ];
    PARTS.contains(&field)
}
