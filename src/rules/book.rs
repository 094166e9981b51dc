//! The rules in force: their texts, their severities, and the thresholds that a site may change.

use std::ops::{Index, IndexMut};

use super::id::RuleId;
use super::info::RuleInfo;
use super::list::Rule;
use super::site::SiteRule;
use crate::text::nearest;
use crate::units::Mm;
use crate::words::{Message, common, rulebook};

/// Limits that are beltcheck's own rather than the manual's.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    pub speed_ratio: f64,
    pub belt_length: f64,
    pub belt_length_floor: Mm,
    pub capacity_estimate: f64,
    pub tension_setting: f64,
}

impl Default for Thresholds {
    fn default() -> Self {
        Self {
            speed_ratio: 0.03,
            belt_length: 0.02,
            belt_length_floor: Mm(4.0),
            capacity_estimate: 1.3,
            tension_setting: 0.1,
        }
    }
}

pub struct Rulebook {
    /// The built-in rules in the order of [`Rule::ALL`], then the site's.
    pub(super) rules: Vec<RuleInfo>,
    site: Vec<SiteRule>,
    pub thresholds: Thresholds,
}

impl Rulebook {
    pub fn built_in() -> Self {
        let rules = Rule::ALL.iter().copied().map(RuleInfo::built_in).collect();
        Self { rules, site: Vec::new(), thresholds: Thresholds::default() }
    }

    pub fn add(&mut self, rule: SiteRule) {
        self.rules.push(rule.info());
        self.site.push(rule);
    }

    pub fn iter(&self) -> impl Iterator<Item = (RuleId, &RuleInfo)> {
        self.rules.iter().enumerate().map(|(index, info)| (RuleId(index), info))
    }

    pub fn site_rules(&self) -> impl Iterator<Item = (RuleId, &SiteRule)> {
        self.site.iter().enumerate().map(|(index, rule)| (RuleId(Rule::ALL.len() + index), rule))
    }

    pub fn find(&self, id: &str) -> Option<RuleId> {
        self.iter().find(|(_, info)| info.id == id).map(|(id, _)| id)
    }

    /// What to say to someone who named a rule that there is not.
    pub fn suggest(&self, id: &str) -> Message {
        match nearest(id, self.rules.iter().map(|info| &info.id)) {
            Some(near) => common::did_you_mean(near),
            None => rulebook::book::list_the_rules(),
        }
    }
}

impl<I: Into<RuleId>> Index<I> for Rulebook {
    type Output = RuleInfo;

    fn index(&self, rule: I) -> &RuleInfo {
        &self.rules[rule.into().0]
    }
}

impl<I: Into<RuleId>> IndexMut<I> for Rulebook {
    fn index_mut(&mut self, rule: I) -> &mut RuleInfo {
        &mut self.rules[rule.into().0]
    }
}
