//! JUnit XML: a test case for each drive, which fails when the drive fails the run.

use std::io::{self, Write};

use quick_junit::{NonSuccessKind, Property, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Paths, Region, message};
use crate::audit::{Audit, Audited, PlacedFinding, Review, Verdict};
use crate::report::{Presentation, closing, each_review};
use crate::rules::{Rule, Severity};
use crate::text::printable;
use crate::words::Voice;
use crate::words::report::ci as words;

#[derive(Clone, Copy, PartialEq)]
enum TestResult {
    Passed,
    Skipped,
    Failure,
    Error,
}

/// XML cannot hold most control characters, even escaped.
fn cleaned(text: &str) -> String {
    let lines: Vec<_> = text.split('\n').map(printable).collect();
    lines.join("\n").replace(['\u{FFFE}', '\u{FFFF}'], " ")
}

fn of_drive(drive: &Audited, how: Presentation) -> TestResult {
    match drive.digest.verdict {
        Verdict::Invalid => TestResult::Error,
        _ if drive.digest.fails(how.fail_on) => TestResult::Failure,
        Verdict::Incomplete => TestResult::Skipped,
        _ => TestResult::Passed,
    }
}

fn of_problem(problem: &PlacedFinding, how: Presentation) -> TestResult {
    match problem.fails(how.fail_on) {
        true if problem.rule == Rule::InvalidSpec => TestResult::Error,
        true => TestResult::Failure,
        false => TestResult::Passed,
    }
}

fn detail(finding: &PlacedFinding, path: &str, voice: Voice) -> String {
    let PlacedFinding { severity, rule_id, .. } = finding;
    let line = Region::of(finding).line;
    let text = format!("{path}:{line}: {severity}[{rule_id}]: {}", message(finding, voice));
    match finding.status.why_not_counted() {
        Some(why) => format!("{text}\n{}", voice.say(words::accepted(why))),
        None => text,
    }
}

fn case(
    name: &str,
    path: &str,
    outcome: TestResult,
    findings: &[PlacedFinding],
    voice: Voice,
) -> TestCase {
    let details: Vec<String> = findings.iter().map(|each| detail(each, path, voice)).collect();
    let details = cleaned(&details.join("\n\n"));
    let (mut status, leading) = match outcome {
        TestResult::Passed => (TestCaseStatus::success(), None),
        TestResult::Skipped => (TestCaseStatus::skipped(), findings.last()),
        TestResult::Failure => {
            (TestCaseStatus::non_success(NonSuccessKind::Failure), findings.first())
        }
        TestResult::Error => (TestCaseStatus::non_success(NonSuccessKind::Error), findings.first()),
    };
    if let Some(finding) = leading {
        status.set_message(cleaned(&finding.voice(voice).say(&finding.words.message)));
        if outcome != TestResult::Skipped {
            status.set_type(finding.rule_id).set_description(details.as_str());
        }
    }
    let mut case = TestCase::new(cleaned(name), status);
    case.set_classname(cleaned(path));
    case.extra.insert("file".into(), cleaned(path).into());
    if outcome == TestResult::Passed && !details.is_empty() {
        case.set_system_out(details);
    }
    case
}

pub fn write(audit: &Audit, how: Presentation, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let paths = Paths::new(audit);
    let voice = audit.settings.voice_for_programs();
    let mut problems = audit.open_problems();
    problems.retain(|problem| problem.severity > Severity::Note);
    let mut suite = TestSuite::new("beltcheck");
    if let Some(selection) = closing::selection_line(audit, voice) {
        suite.add_property(Property::new("selection", cleaned(&selection)));
    }
    for problem in &problems {
        let name = problem.file_place.location().to_string();
        let path = paths.of(problem.file_place.file);
        let findings = std::slice::from_ref(problem);
        suite.add_test_case(case(&name, path, of_problem(problem, how), findings, voice));
    }
    let render = |drive: &Audited, review: &Review| {
        let mut findings = audit.findings(drive, review);
        // An accepted drive passes, and its output says what was set aside.
        findings.retain(|finding| finding.status.is_open() || drive.digest.is_accepted());
        findings.extend(audit.incompleteness(drive, review));
        let identity = &drive.identity;
        let name = if identity.site.is_empty() {
            identity.id.to_string()
        } else {
            format!("{} ({})", identity.id, identity.site)
        };
        let path = paths.of(audit.file_place(drive, drive.record.place).file);
        case(&name, path, of_drive(drive, how), &findings, voice)
    };
    each_review(audit, &audit.drives, render, |case| {
        suite.add_test_case(case);
        Ok(())
    })?;
    let mut report = Report::new("beltcheck");
    report.add_test_suite(suite);
    // The crate's error would hide a closed pipe, which is no failure.
    out.write_all(report.to_string().map_err(io::Error::other)?.as_bytes())
}
