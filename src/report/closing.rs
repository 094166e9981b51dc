//! The words that end a run, and that head the reports.

use super::overview::ratings_used;
use super::questions::Asked;
use crate::audit::{Audit, Fate};
use crate::calc::Gap;
use crate::rules::reason;
use crate::spec::Drive;
use crate::text::{excerpt, list, plural};

/// Why a load check was not made, for any valid drive.
pub fn gap_in_words(gap: Gap) -> String {
    reason(gap, &Drive::default())
}

/// What has become of the baseline's findings, and how many are waived.
pub fn policy_lines(audit: &Audit) -> Vec<String> {
    let standings = audit.standings();
    let count = |fate: Fate| audit.baseline_entries(fate).len();
    let baseline = audit.settings.baseline.as_ref().map(|_| {
        let unsure = [(count(Fate::Unverified), "no longer checked"), (count(Fate::Absent), "of drives not in this run")];
        let unsure: String = unsure.iter().filter(|(count, _)| *count > 0).map(|(count, what)| format!(", {count} {what}")).collect();
        let (new, worse, open, fixed) = (standings.new, standings.worse, standings.baselined, count(Fate::Fixed));
        format!("Against the baseline: {new} new, {worse} worse, {open} still open, {fixed} fixed{unsure}")
    });
    let waived =
        (standings.waived > 0).then(|| format!("Waived: {}", plural(standings.waived, "finding")));
    let off: Vec<&str> = audit
        .settings
        .book()
        .iter()
        .filter(|(_, rule)| rule.is_off)
        .map(|(_, rule)| rule.id.as_str())
        .collect();
    let off = (!off.is_empty()).then(|| format!("Switched off: {}", list(off, "and")));
    let incomplete = audit.drives.iter().filter(|drive| drive.digest.was_incomplete).count();
    let of_files = audit.problems().iter().filter(|problem| !problem.status.is_open()).count();
    let others = [(incomplete, "incomplete drive"), (of_files, "file warning")];
    let others =
        others.into_iter().filter(|(count, _)| *count > 0).map(|(count, what)| plural(count, what));
    let others = Some(list(others, "and")).filter(|others| !others.is_empty());
    let others = others.map(|others| format!("Also in the baseline: {others}"));
    [baseline, others, waived, off].into_iter().flatten().collect()
}

pub fn count_line(audit: &Audit) -> String {
    let summary = audit.summary();
    let mut order = summary.badges();
    // The best comes first here, and what could not be read last.
    order.swap(0, 1);
    let counts =
        order.iter().rev().map(|badge| format!("{} {}", summary.with_badge(*badge), badge.name()));
    let counts = counts.collect::<Vec<_>>().join(", ");
    let skipped =
        audit.files.iter().map(|file| file.skipped.len()).sum::<usize>() + audit.excluded.len();
    let skipped = if skipped > 0 { format!("; {skipped} skipped") } else { String::new() };
    let unread = audit
        .open_problems()
        .iter()
        .filter(|problem| problem.severity == crate::rules::Severity::Error)
        .count();
    let unread = if unread > 0 {
        format!("; {} in the files", plural(unread, "error"))
    } else {
        String::new()
    };
    format!("{}: {counts}{skipped}{unread}", plural(summary.drives, "drive"))
}

/// The drives that pass only through a waiver or the baseline, the first of them by name.
pub fn accepted_line(audit: &Audit) -> Option<String> {
    const NAMED: usize = 10;
    let count = audit.summary().accepted;
    let accepted = audit.drives.iter().filter(|drive| drive.digest.is_accepted());
    let named = accepted.take(NAMED).map(|drive| excerpt(&drive.identity.id).into_owned());
    let others = (count > NAMED).then(|| format!("{} more", count - NAMED));
    (count > 0).then(|| format!("Accepted, though not sound: {}", list(named.chain(others), "and")))
}

/// Each basis that rated some belt, with its source.
pub fn ratings_line(audit: &Audit) -> Option<String> {
    let sources: Vec<&str> = ratings_used(audit).collect();
    (!sources.is_empty()).then(|| format!("V-belts were rated by the {}", sources.join("; the ")))
}

/// The drives whose load could pass or fail, the most loaded of them by name.
pub fn borderline_line(audit: &Audit) -> Option<String> {
    const NAMED: usize = 10;
    let drives = audit.borderline();
    let named = drives
        .iter()
        .take(NAMED)
        .map(|(drive, load)| format!("{} at {load}", excerpt(&drive.identity.id)));
    let others = (drives.len() > NAMED).then(|| format!("{} more", drives.len() - NAMED));
    let names = list(named.chain(others), "and");
    (!drives.is_empty()).then(|| {
        format!(
            "The load is borderline on {}, as a share of capacity: {names}",
            plural(drives.len(), "drive")
        )
    })
}

/// A few lines for beside a format that has no summary of its own.
pub fn closing_lines(audit: &Audit) -> Vec<String> {
    let gaps = audit.load_gaps();
    let gaps = gaps.iter().take(3).map(|(gap, drives)| {
        format!("Load not checked on {}: {}", plural(drives.len(), "drive"), gap_in_words(*gap))
    });
    let questions = Asked::all(audit)
        .into_iter()
        .take(3)
        .map(|asked| format!("Open question: {}", asked.sentence()));
    let counts =
        policy_lines(audit).into_iter().chain([count_line(audit)]).chain(ratings_line(audit));
    counts
        .chain(accepted_line(audit))
        .chain(borderline_line(audit))
        .chain(questions)
        .chain(gaps)
        .collect()
}
