//! SARIF 2.1.0, within what GitHub code scanning takes. It ignores suppressions, so suppressed findings are left out.

use std::io::{self, Write};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::{Fingerprints, Paths, Region, identity, message};
use crate::audit::{Audit, PlacedFinding};
use crate::report::{JsonItems, Presentation, VERSION, closing, each_open_finding};
use crate::rules::RuleInfo;
use crate::text::printable;
use crate::words::report::ci as words;
use crate::words::{Message, Voice};

const SCHEMA: &str = "https://json.schemastore.org/sarif-2.1.0.json";

/// GitHub takes so many, and of those keeps the most severe.
const MOST_RESULTS: usize = 25_000;
const KEPT_BY_GITHUB: usize = 5_000;
const LONGEST_DESCRIPTION: usize = 1024;
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// A single brace in a message starts a placeholder.
fn literal(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

fn rule(rule: &RuleInfo, voice: Voice) -> Value {
    let clipped = |text: &Message| {
        literal(&printable(&voice.say(text)).chars().take(LONGEST_DESCRIPTION).collect::<String>())
    };
    let help = [&rule.why, &rule.remedy, &words::source(&rule.source)]
        .map(|text| literal(&printable(&voice.say(text))));
    json!({
        "id": rule.id,
        "shortDescription": {"text": clipped(&rule.title)},
        "fullDescription": {"text": clipped(&rule.summary)},
        "help": {"text": help.join("\n\n")},
        "defaultConfiguration": {"level": rule.severity, "enabled": !rule.is_off},
    })
}

/// A warning that not all of so many findings will be seen.
fn what_is_cut(total: usize, voice: Voice) -> Option<Value> {
    if total <= KEPT_BY_GITHUB {
        return None;
    }
    let mut sentences = vec![words::kept_by_github(KEPT_BY_GITHUB)];
    if total > MOST_RESULTS {
        sentences.push(words::listed(MOST_RESULTS, total));
    }
    Some(json!({"level": "warning", "message": {"text": voice.say(Message::sentences(sentences))}}))
}

pub fn write(audit: &Audit, how: Presentation, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let paths = Paths::new(audit);
    let voice = audit.settings.voice_for_programs();
    let render = |finding: &PlacedFinding| {
        let path = paths.of(finding.file_place.file);
        let Region { line, column, end_line, end_column } = Region::of(finding);
        let region = json!({
            "startLine": line, "startColumn": column, "endLine": end_line, "endColumn": end_column,
        });
        let result = json!({
            "ruleId": finding.rule_id,
            "level": finding.severity,
            "message": {"text": literal(&message(finding, voice))},
            "locations": [{"physicalLocation": {
                "artifactLocation": {"uri": utf8_percent_encode(path, ESCAPED).to_string()},
                "region": region,
            }}],
        });
        (finding.severity, identity(finding, path), result)
    };
    // The most severe are kept, each kind in input order.
    let mut by_severity = [const { Vec::new() }; 3];
    let mut fingerprints = Fingerprints::default();
    let mut total = 0;
    each_open_finding(audit, how, render, |(severity, identity, mut result)| {
        total += 1;
        let results: &mut Vec<Vec<u8>> = &mut by_severity[severity as usize];
        if results.len() < MOST_RESULTS {
            // GitHub tells results apart by this one key, and would otherwise hash a workbook's line 1 for all.
            let fingerprint = fingerprints.next(identity);
            result["partialFingerprints"] = json!({
                "primaryLocationLineHash": format!("{fingerprint}:1"),
                "beltcheck/v1": fingerprint,
            });
            results.push(serde_json::to_vec(&result)?);
        }
        Ok(())
    })?;
    let rules: Vec<Value> =
        audit.settings.book().iter().map(|(_, info)| rule(info, voice)).collect();
    let tool = json!({"driver": {"name": "beltcheck", "version": VERSION, "rules": rules}});
    let selection = closing::selection_line(audit, voice)
        .map(|line| json!({"level": "note", "message": {"text": literal(&line)}}));
    let notifications: Vec<Value> =
        what_is_cut(total, voice).into_iter().chain(selection).collect();
    let invocations =
        json!([{"executionSuccessful": true, "toolExecutionNotifications": notifications}]);
    writeln!(out, r#"{{"$schema": "{SCHEMA}", "version": "2.1.0", "runs": [{{"#)?;
    writeln!(out, r#"  "tool": {tool},"#)?;
    writeln!(out, r#"  "invocations": {invocations},"#)?;
    writeln!(out, r#"  "columnKind": "unicodeCodePoints","#)?;
    write!(out, r#"  "results": "#)?;
    let mut results = JsonItems::begin(out)?;
    by_severity
        .iter()
        .rev()
        .flatten()
        .take(MOST_RESULTS)
        .try_for_each(|result| results.push(result))?;
    results.end()?;
    writeln!(out, "\n}}]}}")
}
