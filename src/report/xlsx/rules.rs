//! The sheet that lists the rules, and how often each was broken.

use std::collections::BTreeMap;

use super::cell::{XlsxCell, XlsxColumn, column};
use crate::audit::Audit;
use crate::rules::{RuleId, RuleInfo};
use crate::words::Voice;
use crate::words::report::{headings, xlsx as words};

pub fn columns() -> Vec<XlsxColumn> {
    vec![
        column(headings::title(), 26).wrapped(),
        column(headings::rule(), 24),
        column(headings::severity(), 11),
        column(words::in_force(), 10),
        column(words::open_findings(), 12),
        column(words::families(), 24).wrapped(),
        column(words::finding_when(), 46),
        column(words::remedy(), 46),
        column(words::source(), 36),
    ]
}

pub fn rows(audit: &Audit) -> impl Iterator<Item = Vec<XlsxCell>> {
    let counts: BTreeMap<RuleId, usize> =
        audit.count_by_rule(audit.drives.iter()).into_iter().collect();
    let voice = audit.settings.voice();
    let rules = audit.settings.book().iter();
    rules.map(move |(id, rule)| row(rule, counts.get(&id).copied().unwrap_or(0), voice))
}

fn row(rule: &RuleInfo, findings: usize, voice: Voice) -> Vec<XlsxCell> {
    vec![
        XlsxCell::said(&rule.title, voice),
        rule.id.clone().into(),
        XlsxCell::severity(rule.severity, voice),
        XlsxCell::said(if rule.is_off { words::is_off() } else { words::is_on() }, voice),
        findings.into(),
        XlsxCell::said(&rule.families, voice),
        XlsxCell::said(&rule.summary, voice),
        XlsxCell::said(&rule.remedy, voice),
        XlsxCell::said(&rule.source, voice),
    ]
}
