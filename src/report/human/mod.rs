//! The terminal: a diagnostic for each finding, the first option for each drive, and a summary.

mod columns;
mod finding;
mod options;
mod snippet;
mod summary;

pub use columns::write_columns;
pub use finding::write_run_error;

use std::cmp::Reverse;
use std::io::{self, Write};

use super::{Presentation, each_review};
use crate::audit::{Audit, Audited, FindingMark, Mode, Review};
use crate::rules::Rule;

/// Sound drives are told of leaner designs only in a fleet of up to this many.
const LEANER_UP_TO: usize = 5000;
/// A drive that uses more of its capacity than this has no belt to spare.
const LEANER_BELOW: f64 = 0.7;

pub fn write(audit: &Audit, how: Presentation, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let mut problems = audit.open_problems();
    problems.retain(|problem| !how.is_quiet || problem.fails(how.fail_on));
    problems.sort_by_key(|problem| Reverse(problem.severity));
    for problem in problems.iter().take(how.max_findings) {
        writeln!(out, "{}", finding::render(problem, audit.settings.voice(), how.terminal))?;
    }
    let (shown, unshown) = choose_drives(audit, how);
    let render = |drive: &Audited, review: &Review| drive_text(audit, drive, review, how);
    each_review(audit, shown, render, |text| out.write_all(text.as_bytes()))?;
    summary::write(audit, how, &unshown, problems.len().saturating_sub(how.max_findings), out)
}

fn count_shown(drive: &Audited, how: Presentation) -> usize {
    let fails_the_run = |mark: &FindingMark| {
        mark.rule == Rule::InvalidSpec || how.fail_on.is_failed_by_severity(mark.severity)
    };
    drive.digest.open().filter(|mark| !how.is_quiet || fails_the_run(mark)).count()
}

/// The drives to show in full, and those whose findings are only counted.
fn choose_drives(audit: &Audit, how: Presentation) -> (Vec<&Audited>, Vec<&Audited>) {
    if audit.settings.mode == Mode::Design {
        return (audit.drives.iter().collect(), Vec::new());
    }
    let total: usize = audit.drives.iter().map(|drive| count_shown(drive, how)).sum();
    if total > how.max_findings {
        return worst_that_fit(audit, how);
    }
    let offers_leaner = audit.drives.len() <= LEANER_UP_TO && !how.is_quiet;
    let has_news = |drive: &&Audited| {
        let has_spare = drive.digest.utilisation().is_some_and(|share| share < LEANER_BELOW);
        count_shown(drive, how) > 0 || (offers_leaner && has_spare)
    };
    (audit.drives.iter().filter(has_news).collect(), Vec::new())
}

/// The worst drive is shown even if it alone has more findings than there is room for.
fn worst_that_fit(audit: &Audit, how: Presentation) -> (Vec<&Audited>, Vec<&Audited>) {
    let mut shown = audit.worst_first();
    shown.retain(|drive| count_shown(drive, how) > 0);
    let mut room = how.max_findings;
    let mut fitting = 0;
    for drive in &shown {
        let count = count_shown(drive, how);
        if room == 0 || (count > room && fitting > 0) {
            break;
        }
        room = room.saturating_sub(count);
        fitting += 1;
    }
    let unshown = shown.split_off(fitting);
    (shown, unshown)
}

fn drive_text(audit: &Audit, drive: &Audited, review: &Review, how: Presentation) -> String {
    let voice = audit.settings.voice();
    let mut findings = audit.findings(drive, review);
    findings.retain(|each| each.status.is_open() && (!how.is_quiet || each.fails(how.fail_on)));
    let mut text = String::new();
    for each in findings.iter().take(how.max_findings.max(1)) {
        text += &finding::render(each, voice, how.terminal);
        text += "\n";
    }
    if review.is_design() || !how.is_quiet {
        let file_place = audit.file_place(drive, drive.record.place);
        text += &options::render(review, file_place.voice(voice), how.terminal);
    }
    text
}
