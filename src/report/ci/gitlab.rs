//! GitLab Code Quality.

use std::io::{self, Write};

use serde_json::json;

use super::{Fingerprints, Paths, Region, identity, message};
use crate::audit::{Audit, PlacedFinding};
use crate::report::{JsonItems, Presentation, closing, each_open_finding};
use crate::rules::{Rule, Severity};

pub fn write(audit: &Audit, how: Presentation, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let paths = Paths::new(audit);
    let voice = audit.settings.voice_for_programs();
    let render = |finding: &PlacedFinding| {
        let severity = match finding.severity {
            _ if finding.rule == Rule::InvalidSpec => "critical",
            Severity::Error => "major",
            Severity::Warning => "minor",
            Severity::Note => "info",
        };
        let path = paths.of(finding.file_place.file);
        let issue = json!({
            "check_name": finding.rule_id,
            "engine_name": "beltcheck",
            "description": message(finding, voice).replace('\n', "; "),
            "severity": severity,
            "location": {"path": path, "lines": {"begin": Region::of(finding).line}},
        });
        (identity(finding, path), issue)
    };
    let (mut issues, mut fingerprints) = (JsonItems::begin(out)?, Fingerprints::default());
    each_open_finding(audit, how, render, |(identity, mut issue)| {
        issue["fingerprint"] = fingerprints.next(identity).into();
        issues.push(&serde_json::to_vec(&issue)?)
    })?;
    if let Some((selection, file)) = closing::selection_line(audit, voice).zip(audit.files.first())
    {
        let issue = json!({
            "check_name": "selection",
            "engine_name": "beltcheck",
            "description": selection,
            "severity": "info",
            "location": {"path": paths.of(&file.input), "lines": {"begin": 1}},
            "fingerprint": "beltcheck-selection",
        });
        issues.push(&serde_json::to_vec(&issue)?)?;
    }
    issues.end()?;
    writeln!(out)
}
