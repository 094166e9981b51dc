//! How a run ends: what was not shown, what was skipped, the count, and what is missing.

use std::io::{self, Write};

use crate::audit::{Audit, Audited};
use crate::report::overview::Departure;
use crate::report::questions::Asked;
use crate::report::terminal::{AnsiStyle, Terminal};
use crate::report::{Presentation, closing, energy};
use crate::text::excerpt;
use crate::words::report::summary as words;
use crate::words::{Message, Voice, report};

/// Lines in each list. JSON and the reports have them all.
const LISTED: usize = 10;
/// Drives that are named beside a count of them.
const NAMED: usize = 4;

struct SummaryText<'a> {
    audit: &'a Audit,
    voice: Voice<'a>,
    terminal: Terminal,
    text: String,
}

pub fn write(
    audit: &Audit,
    how: Presentation,
    unshown: &[&Audited],
    unshown_problems: usize,
    out: &mut dyn Write,
) -> io::Result<()> {
    let voice = audit.settings.voice();
    let mut summary = SummaryText { audit, voice, terminal: how.terminal, text: String::new() };
    summary.unshown(unshown, unshown_problems, how.max_findings);
    if !how.is_quiet {
        summary.energy();
        summary.passed_over();
        summary.counts();
        summary.questions();
        summary.load_gaps();
    }
    out.write_all(summary.text.as_bytes())
}

impl SummaryText<'_> {
    fn line(&mut self, label: &str, message: impl Into<Message>) {
        self.text += &self.terminal.entry(label, &self.voice.say(message));
    }

    fn painted(&mut self, ink: AnsiStyle, message: impl Into<Message>) {
        self.text += &self.terminal.paint(ink, &self.voice.say(message));
        self.text += "\n";
    }

    fn section(&mut self, title: Message, lines: Vec<Message>, most: usize) {
        if lines.is_empty() {
            return;
        }
        self.painted(AnsiStyle::Bold, title);
        for line in lines.iter().take(most) {
            self.line("  ", line);
        }
        if lines.len() > most {
            self.text += &format!("  {}\n", self.voice.say(words::more(lines.len() - most)));
        }
        self.text += "\n";
    }

    fn unshown(&mut self, drives: &[&Audited], problems: usize, max_findings: usize) {
        let mut lines = Vec::new();
        for (rule, count) in self.audit.count_by_rule(drives.iter().copied()) {
            let rule = &self.audit.settings.book()[rule];
            lines.push(words::of_rule(count, &rule.title, &rule.id, rule.severity));
        }
        if problems > 0 {
            lines.push(words::of_files(problems));
        }
        self.section(words::unshown(max_findings), lines, usize::MAX);
    }

    fn energy(&mut self) {
        let Some(fleet) = self.audit.energy() else { return };
        self.section(report::energy::title(), energy::summary(self.audit, &fleet), usize::MAX);
    }

    fn passed_over(&mut self) {
        let skipped = self.audit.skipped();
        let skipped = skipped.map(|(location, why)| words::skipped_one(location.to_string(), why));
        self.section(words::skipped(), skipped.collect(), LISTED);
        let departed = Departure::all(self.audit).into_iter();
        let departed = departed.map(|each| words::departed(each.fate, each.drive, each.rule));
        self.section(words::since_the_baseline(), departed.collect(), LISTED);
    }

    fn counts(&mut self) {
        let audit = self.audit;
        for line in closing::ratings(audit).into_iter().chain(closing::policy(audit)) {
            self.line("", line);
        }
        let summary = audit.summary();
        let ink = if summary.fail + summary.invalid > 0 || audit.has_unreadable_file() {
            AnsiStyle::Red
        } else if summary.pass < summary.drives || summary.accepted > 0 {
            AnsiStyle::Yellow
        } else {
            AnsiStyle::Green
        };
        self.painted(ink, closing::counts(audit));
        if let Some(line) = closing::accepted(audit) {
            self.line("", line);
        }
    }

    fn questions(&mut self) {
        if let Some(line) = closing::borderline(self.audit) {
            self.line("", line);
            self.line("", words::open_questions());
        }
        for (index, asked) in Asked::all(self.audit).iter().take(LISTED).enumerate() {
            let question = words::question(&asked.question, asked.reach());
            self.line(&format!("  {:>2}. ", index + 1), question);
            self.line("      ", Message::text(asked.answer()));
        }
    }

    fn load_gaps(&mut self) {
        let gaps = self.audit.load_gaps();
        let total: usize = gaps.iter().map(|(_, drives)| drives.len()).sum();
        if total > 0 {
            self.line("", words::load_not_checked(total));
        }
        for (gap, drives) in gaps.iter().take(LISTED) {
            let named = drives.iter().take(NAMED);
            let mut ids: Vec<Message> =
                named.map(|drive| Message::text(excerpt(&drive.identity.id))).collect();
            if drives.len() > NAMED {
                ids.push(Message::text("…"));
            }
            let why = closing::why_unchecked(self.audit, *gap, drives);
            self.line(&format!("  {:>4} × ", drives.len()), words::gap(why, Message::items(ids)));
        }
    }
}
