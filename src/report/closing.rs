//! The words that end a run, and that head the reports.

use super::overview::naming::{rule_name, say_of};
use super::overview::ratings_used;
use super::questions::Asked;
use crate::audit::{Audit, Audited, BaselineState, Selection};
use crate::calc::Gap;
use crate::rules::{self, Severity};
use crate::spec::DriveSpec;
use crate::text::{excerpt, printable};
use crate::words::report::closing as words;
use crate::words::{Message, Voice, common};

/// Drives that one line names. The rest are counted.
const NAMED: usize = 10;
/// Open questions, and reasons for an unchecked load, that stand beside another format.
const LISTED: usize = 3;

/// Why the load of these drives was not checked, in the reader's words.
pub fn why_unchecked(audit: &Audit, gap: Gap, drives: &[&Audited]) -> String {
    say_of(audit, drives.iter().copied(), rules::why_unchecked(gap, &DriveSpec::default()))
}

/// Which drives were selected, what has become of the baseline's findings, how many are waived, and which rules are off.
pub fn policy(audit: &Audit) -> Vec<Message> {
    let lines = [
        selection(audit),
        against_baseline(audit),
        also_in_baseline(audit),
        waived(audit),
        rules_off(audit),
    ];
    lines.into_iter().flatten().collect()
}

pub fn selection(audit: &Audit) -> Option<Message> {
    let Selection { filters, left_out, in_doubt } = &audit.selection;
    filters.first()?;
    let filters = Message::all(filters.iter().map(|filter| common::code(filter.to_string())));
    Some(Message::clauses([
        words::selected(filters, common::drives(left_out.len())),
        if_any(*in_doubt, |count| words::selected_in_doubt(common::drives(count))),
    ]))
}

/// The same on one line, for a format that has no summary.
pub fn selection_line(audit: &Audit, voice: Voice) -> Option<String> {
    Some(printable(&voice.say(selection(audit)?)).into())
}

fn against_baseline(audit: &Audit) -> Option<Message> {
    audit.settings.baseline.as_ref()?;
    let standings = audit.standings();
    let count = |fate: BaselineState| audit.baseline_entries(fate).len();
    Some(words::against_baseline(Message::items([
        words::new(standings.new),
        words::worse(standings.worse),
        words::still_open(standings.baselined),
        words::fixed(count(BaselineState::Fixed)),
        if_any(count(BaselineState::Unverified), words::no_longer_checked),
        if_any(count(BaselineState::Absent), words::of_absent_drives),
    ])))
}

fn also_in_baseline(audit: &Audit) -> Option<Message> {
    let incomplete = audit.drives.iter().filter(|drive| drive.digest.was_incomplete).count();
    let of_files = audit.problems().iter().filter(|problem| !problem.status.is_open()).count();
    let things = Message::all([
        if_any(incomplete, words::incomplete_drives),
        if_any(of_files, words::file_warnings),
    ]);
    introduced(things, words::also_in_baseline)
}

fn waived(audit: &Audit) -> Option<Message> {
    introduced(if_any(audit.standings().waived, common::findings), words::waived)
}

pub fn rules_off(audit: &Audit) -> Option<Message> {
    let off = audit.settings.book().iter().filter(|(_, rule)| rule.is_off);
    introduced(Message::all(off.map(|(_, rule)| rule_name(rule))), words::switched_off)
}

/// How many drives have each verdict, and how much could not be read.
pub fn counts(audit: &Audit) -> Message {
    let summary = audit.summary();
    let mut order = summary.badges();
    // The best comes first here, and what could not be read last.
    order.swap(0, 1);
    order.reverse();
    let verdicts =
        order.into_iter().map(|badge| words::with_verdict(summary.with_badge(badge), badge));
    let skipped_in_files: usize = audit.files.iter().map(|file| file.skipped.len()).sum();
    let problems = audit.open_problems();
    let errors = problems.iter().filter(|problem| problem.severity == Severity::Error).count();
    Message::clauses([
        words::counts(common::drives(summary.drives), Message::items(verdicts)),
        if_any(skipped_in_files + audit.excluded.len(), words::skipped),
        if_any(errors, words::errors_in_files),
    ])
}

/// The drives that pass only through a waiver or the baseline, the first of them by name.
pub fn accepted(audit: &Audit) -> Option<Message> {
    let drives = audit.drives.iter().filter(|drive| drive.digest.is_accepted());
    let names = drives.map(|drive| Message::text(excerpt(&drive.identity.id)));
    introduced(first_few(names, audit.summary().accepted), words::accepted)
}

/// The source of each basis that rated some belt.
pub fn ratings(audit: &Audit) -> Option<Message> {
    ratings_used(audit).reduce(words::two_sources).map(words::rated_by)
}

/// The drives whose load could pass or fail, the most loaded of them by name.
pub fn borderline(audit: &Audit) -> Option<Message> {
    let drives = audit.borderline();
    if drives.is_empty() {
        return None;
    }
    let names =
        drives.iter().map(|(drive, load)| words::drive_at_load(excerpt(&drive.identity.id), *load));
    Some(words::borderline(common::drives(drives.len()), first_few(names, drives.len())))
}

/// A few lines for beside a format that has no summary of its own.
pub fn closing_lines(audit: &Audit) -> Vec<String> {
    let mut lines = policy(audit);
    lines.push(counts(audit));
    lines.extend(ratings(audit));
    lines.extend(accepted(audit));
    lines.extend(borderline(audit));
    for asked in Asked::all(audit).iter().take(LISTED) {
        lines.push(words::open_question(&asked.question, asked.reach(), asked.answer()));
    }
    for (gap, drives) in audit.load_gaps().iter().take(LISTED) {
        let why = why_unchecked(audit, *gap, drives);
        lines.push(words::load_not_checked(common::drives(drives.len()), why));
    }
    let voice = audit.settings.voice();
    lines.into_iter().map(|line| voice.say(line)).collect()
}

/// A count of none is not worth saying.
pub fn if_any(count: usize, say: fn(usize) -> Message) -> Message {
    if count == 0 { Message::NOTHING } else { say(count) }
}

/// An empty list needs no line.
fn introduced(list: Message, line: fn(Message) -> Message) -> Option<Message> {
    if list.is_empty() { None } else { Some(line(list)) }
}

fn first_few(names: impl Iterator<Item = Message>, total: usize) -> Message {
    let rest = if_any(total.saturating_sub(NAMED), words::more_drives);
    Message::all(names.take(NAMED).chain([rest]))
}
