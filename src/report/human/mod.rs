//! The terminal: a diagnostic for each finding, the first option for each drive, and a summary.

mod columns;
mod diagnostic;
mod snippet;
mod summary;

pub use columns::write_columns;
pub use diagnostic::write_run_error;

use std::io::{self, Write};

use super::worksheet::{assumptions, steps};
use super::{Presentation, each_review};
use crate::audit::{Audit, Audited, Mode, Review, Verdict};
use crate::redesign::{Proposal, Scope};
use crate::text::{excerpt, printable};
use crate::units::trimmed;

/// Sound drives are told of leaner designs only in a fleet of up to this many.
const LEANER_UP_TO: usize = 5000;

#[derive(Clone, Copy)]
pub struct Terminal {
    pub has_colour: bool,
    pub width: usize,
}

#[derive(Clone, Copy)]
enum Ink {
    Bold = 1,
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}

impl Terminal {
    pub const PLAIN: Self = Self { has_colour: false, width: 120 };

    fn paint(self, ink: Ink, text: &str) -> String {
        if self.has_colour { format!("\x1b[{}m{text}\x1b[0m", ink as u8) } else { text.into() }
    }

    /// A line of text, wrapped under its label.
    fn entry(self, label: &str, text: &str) -> String {
        let indent = unicode_width::UnicodeWidthStr::width(label);
        let options = textwrap::Options::new(self.width.saturating_sub(indent).max(30))
            .break_words(false)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        format!(
            "{}{}\n",
            self.paint(Ink::Dim, label),
            textwrap::wrap(&printable(text), options).join(&format!("\n{:indent$}", ""))
        )
    }
}

fn is_shown(mark: &crate::audit::Mark, how: Presentation) -> bool {
    mark.is_open()
        && (!how.is_quiet
            || mark.rule == crate::rules::Rule::InvalidSpec
            || how.fail_on.is_failed_by_severity(mark.severity))
}

pub fn write(audit: &Audit, how: Presentation, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let mut problems = audit.open_problems();
    problems.retain(|problem| !how.is_quiet || problem.fails(how.fail_on));
    problems.sort_by_key(|problem| std::cmp::Reverse(problem.severity));
    for problem in problems.iter().take(how.max_findings) {
        writeln!(out, "{}", diagnostic::render(problem, audit.settings.units, how.terminal))?;
    }
    let findings =
        |drive: &Audited| drive.digest.marks.iter().filter(|mark| is_shown(mark, how)).count();
    let is_design = audit.settings.mode == Mode::Design;
    let total: usize = audit.drives.iter().map(findings).sum();
    let is_cut = total > how.max_findings && !is_design;
    let (mut shown, mut unshown, mut room): (Vec<&Audited>, Vec<&Audited>, usize) =
        (Vec::new(), Vec::new(), how.max_findings);
    for drive in if is_cut { audit.worst_first() } else { audit.drives.iter().collect() } {
        let may_be_leaner = drive.digest.utilisation().is_some_and(|share| share < 0.7)
            && audit.drives.len() <= LEANER_UP_TO
            && !how.is_quiet
            && !is_cut;
        match findings(drive) {
            0 if !is_design && !may_be_leaner => {}
            count
                if is_cut
                    && (count > room && !shown.is_empty() || room == 0 || !unshown.is_empty()) =>
            {
                unshown.push(drive)
            }
            count => {
                room = room.saturating_sub(count);
                shown.push(drive);
            }
        }
    }
    each_review(
        audit,
        shown,
        |drive, review| drive_text(audit, drive, review, how),
        |text| out.write_all(text.as_bytes()),
    )?;
    summary::write(audit, how, &unshown, problems.len().saturating_sub(how.max_findings), out)
}

fn drive_text(audit: &Audit, drive: &Audited, review: &Review, how: Presentation) -> String {
    let (terminal, units) = (how.terminal, audit.settings.units);
    let diagnostics = audit.diagnostics(drive, review);
    let shown = diagnostics.iter().filter(|diagnostic| {
        diagnostic.status.is_open() && (!how.is_quiet || diagnostic.fails(how.fail_on))
    });
    let mut text: String = shown
        .take(how.max_findings.max(1))
        .map(|diagnostic| diagnostic::render(diagnostic, units, terminal) + "\n")
        .collect();
    let (advice, id) = (review.advice(), excerpt(&drive.identity.id));
    match advice.options.split_first() {
        Some((first, others)) if review.is_design() => {
            text += &design(&id, review, first, others, terminal)
        }
        Some(_) if how.is_quiet => {}
        Some((first, others)) => {
            let lead = if first.scope == Scope::Leaner {
                format!("{id} passes, with belts to spare")
            } else {
                format!("Recommended for {id}")
            };
            text += &format!(
                "  {}\n",
                terminal.paint(
                    Ink::Green,
                    &printable(&format!("{lead}: {}", first.scope.title().to_lowercase()))
                )
            );
            text += &option(review, first, terminal);
            if !others.is_empty() {
                let titles = others.iter().map(|other| {
                    format!("{} ({})", other.scope.title().to_lowercase(), other.headline(units))
                });
                text += &terminal.entry("    or:      ", &crate::text::list(titles, "or"));
            }
            text += "\n";
        }
        None if drive.digest.verdict == Verdict::Fail && !review.is_design() && !how.is_quiet => {
            text.extend(review.obstacle(&advice).map(|why| {
                terminal.entry("  ", &format!("No recommendation for {id}: {why}")) + "\n"
            }));
        }
        None => {}
    }
    text
}

fn option(review: &Review, option: &Proposal, terminal: Terminal) -> String {
    let (before, units) = (review.as_stated(), review.settings.units);
    let joined = |items: Vec<String>| Some(items.join("; ")).filter(|text| !text.is_empty());
    let lines = [
        (
            if review.is_design() { "    design:  " } else { "    change:  " },
            joined(option.changes(before, units).iter().map(ToString::to_string).collect()),
        ),
        (
            "    order:   ",
            joined(option.parts(before).iter().map(ToString::to_string).collect())
                .filter(|_| option.scope != Scope::Leaner),
        ),
        (
            "    margin:  ",
            option.margin().map(|margin| {
                format!("{} % of spare capacity", trimmed((margin * 100.0).floor(), 1))
            }),
        ),
        ("    tension: ", option.tension(units)),
        ("    note:    ", joined(option.notes(before, review.settings.book(), units))),
    ];
    lines.into_iter().filter_map(|(label, text)| Some(terminal.entry(label, &text?))).collect()
}

/// The first design step by step, and the others in brief.
fn design(
    id: &str,
    review: &Review,
    first: &Proposal,
    others: &[Proposal],
    terminal: Terminal,
) -> String {
    let units = review.settings.units;
    let headline = |option: &Proposal| option.headline(units);
    let mut text = format!(
        "{}\n",
        terminal.paint(Ink::Bold, &printable(&format!("{id}: {}", headline(first))))
    );
    text += &option(review, first, terminal);
    text += "\n";
    for (step, number) in steps(&review.case, first.wanted_center, units).iter().zip(1..) {
        text += &format!(
            "  {number:>2}. {}: {}  {}\n",
            step.what,
            terminal.paint(Ink::Bold, &step.result),
            terminal.paint(Ink::Dim, &printable(&format!("[{}]", step.source)))
        );
        text +=
            &terminal.entry("      ", format!("{}   {}", step.formula, step.figures).trim_end());
    }
    text.extend(
        assumptions(&review.case, units)
            .iter()
            .map(|assumption| terminal.entry("  assumed: ", assumption)),
    );
    for (other, rank) in others.iter().zip(2..) {
        text += &format!(
            "\n  {}\n{}",
            terminal.paint(Ink::Bold, &format!("Choice {rank}: {}", headline(other))),
            option(review, other, terminal)
        );
    }
    text + "\n"
}
