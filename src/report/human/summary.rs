//! How a run ends: what was not shown, what was skipped, the count, and what is missing.

use std::io::{self, Write};

use super::Ink;
use crate::audit::{Audit, Audited};
use crate::report::Presentation;
use crate::report::closing::{
    accepted_line, borderline_line, count_line, gap_in_words, policy_lines, ratings_line,
};
use crate::report::overview::departures;
use crate::report::questions::Asked;
use crate::text::{excerpt, plural};

/// Lines in each list. JSON and the reports have them all.
const LISTED: usize = 10;
const NAMED: usize = 4;

pub fn write(
    audit: &Audit,
    how: Presentation,
    unshown: &[&Audited],
    unshown_problems: usize,
    out: &mut dyn Write,
) -> io::Result<()> {
    let terminal = how.terminal;
    let mut section = |title: &str, lines: Vec<String>, most: usize| -> io::Result<()> {
        if lines.is_empty() {
            return Ok(());
        }
        writeln!(out, "{}", terminal.paint(Ink::Bold, title))?;
        lines
            .iter()
            .take(most)
            .try_for_each(|line| write!(out, "{}", terminal.entry("  ", line)))?;
        if lines.len() > most {
            writeln!(out, "  and {} more\n", lines.len() - most)
        } else {
            writeln!(out)
        }
    };
    let by_rule = audit.count_by_rule(unshown.iter().copied()).into_iter().map(|(rule, count)| {
        let rule = &audit.settings.book()[rule];
        format!("{count} × {} ({})", rule.id, rule.severity)
    });
    let of_files = (unshown_problems > 0).then(|| format!("{unshown_problems} × about the files"));
    let title = format!(
        "Shown in full: the worst {} (--max-findings). The rest:",
        plural(how.max_findings, "finding")
    );
    section(&title, by_rule.chain(of_files).collect(), usize::MAX)?;
    if how.is_quiet {
        return Ok(());
    }
    section(
        "Skipped:",
        audit.skipped().map(|(location, reason)| format!("{location}: {reason}")).collect(),
        LISTED,
    )?;
    section(
        "Since the baseline:",
        departures(audit)
            .iter()
            .map(|[fate, drive, rule]| format!("{fate}: {drive}, {rule}"))
            .collect(),
        LISTED,
    )?;

    for line in ratings_line(audit).into_iter().chain(policy_lines(audit)) {
        write!(out, "{}", terminal.entry("", &line))?;
    }
    let summary = audit.summary();
    let ink = match () {
        () if summary.fail + summary.invalid > 0 || audit.has_unreadable_file() => Ink::Red,
        () if summary.pass < summary.drives || summary.accepted > 0 => Ink::Yellow,
        () => Ink::Green,
    };
    writeln!(out, "{}", terminal.paint(ink, &count_line(audit)))?;
    if let Some(line) = accepted_line(audit) {
        write!(out, "{}", terminal.entry("", &line))?;
    }
    if let Some(line) = borderline_line(audit) {
        write!(out, "{}", terminal.entry("", &line))?;
        writeln!(out, "Open questions, by how many of those drives each could settle:")?;
    }
    for (asked, rank) in Asked::all(audit).iter().zip(1..).take(LISTED) {
        write!(
            out,
            "{}",
            terminal.entry(
                &format!("  {rank:>2}. "),
                &format!("{} ({})", asked.question, asked.reach())
            )
        )?;
        write!(out, "{}", terminal.entry("      ", &asked.answer()))?;
    }
    let gaps = audit.load_gaps();
    if !gaps.is_empty() {
        writeln!(
            out,
            "The load could not be checked on {}:",
            plural(gaps.iter().map(|(_, drives)| drives.len()).sum::<usize>(), "drive")
        )?;
    }
    for (gap, drives) in gaps.iter().take(LISTED) {
        let ids: Vec<_> =
            drives.iter().take(NAMED).map(|drive| excerpt(&drive.identity.id)).collect();
        let more = if drives.len() > NAMED { ", …" } else { "" };
        write!(
            out,
            "{}",
            terminal.entry(
                &format!("  {:>4} × ", drives.len()),
                &format!("{} ({}{more})", gap_in_words(*gap), ids.join(", "))
            )
        )?;
    }
    Ok(())
}
