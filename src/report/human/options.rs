//! A drive's recommendations, or a new design step by step.

use crate::audit::{Review, Verdict};
use crate::redesign::{OrderLine, Proposal, Scope};
use crate::report::terminal::{AnsiStyle, BULLET, Terminal};
use crate::report::worksheet::{assumed, rows};
use crate::text::{excerpt, printable};
use crate::words::report::terminal as words;
use crate::words::{Message, Voice};

struct OptionsWriter<'a> {
    review: &'a Review<'a>,
    voice: Voice<'a>,
    terminal: Terminal,
}

pub fn render(review: &Review, voice: Voice, terminal: Terminal) -> String {
    let writer = OptionsWriter { review, voice, terminal };
    let advice = review.advice();
    match advice.options.split_first() {
        Some((first, others)) if review.is_design() => writer.design(first, others),
        Some((first, others)) => writer.recommendation(first, others),
        None if review.verdict() == Verdict::Fail && !review.is_design() => {
            let Some(why) = review.obstacle(&advice) else { return String::new() };
            let line = words::no_recommendation(excerpt(&review.identity.id), why);
            terminal.entry("  ", &voice.say(line)) + "\n"
        }
        None => String::new(),
    }
}

impl OptionsWriter<'_> {
    fn painted(&self, ink: AnsiStyle, message: Message) -> String {
        self.terminal.paint(ink, &printable(&self.voice.say(message)))
    }

    fn recommendation(&self, first: &Proposal, others: &[Proposal]) -> String {
        let id = excerpt(&self.review.identity.id);
        let lead = if first.scope == Scope::Leaner {
            words::leaner(id, first.scope.phrase())
        } else {
            words::recommended(id, first.scope.phrase())
        };
        format!("  {}\n{}\n", self.painted(AnsiStyle::Green, lead), self.option(first, others))
    }

    fn option(&self, option: &Proposal, others: &[Proposal]) -> String {
        let before = self.review.as_stated();
        let label = if self.review.is_design() { words::design() } else { words::change() };
        let changes = option.changes_from(before).lines(self.voice).into_iter().map(Message::text);
        let mut parts = option.order(before);
        if option.scope == Scope::Leaner {
            // A drive that passes needs nothing ordered.
            parts.clear();
        }
        let margin = option.margin().map(|margin| words::spare((margin * 100.0).floor()));
        let notes = option.notes_for(before, self.review.settings.book());
        let others =
            others.iter().map(|other| words::other_option(other.scope.phrase(), other.summary()));
        let rows = [
            (label, self.listed(changes)),
            (words::order(), self.listed(parts.iter().map(OrderLine::message))),
            (words::margin(), self.listed(margin)),
            (words::tension(), self.listed(option.tension_to_set())),
            (words::note(), self.listed(notes)),
            (words::or(), self.listed(others)),
        ];
        self.terminal.table(4, &rows.map(|(label, lines)| (self.voice.say(label), lines)))
    }

    /// A line for each item, with bullets if there are several.
    fn listed(&self, items: impl IntoIterator<Item = Message>) -> Vec<String> {
        let lines: Vec<String> = items.into_iter().map(|item| self.voice.say(item)).collect();
        let bullet = if lines.len() > 1 { BULLET } else { "" };
        lines.iter().map(|line| format!("{bullet}{line}")).collect()
    }

    /// The first design step by step, and the others in brief.
    fn design(&self, first: &Proposal, others: &[Proposal]) -> String {
        let case = &self.review.case;
        let terminal = self.terminal;
        let heading = words::first_choice(excerpt(&self.review.identity.id), first.summary());
        let mut text =
            format!("{}\n{}\n", self.painted(AnsiStyle::Bold, heading), self.option(first, &[]));
        for (index, step) in rows(case, first.wanted_center, self.voice).iter().enumerate() {
            let result = terminal.paint(AnsiStyle::Bold, &step.result);
            let source = terminal.paint(AnsiStyle::Dim, &printable(&format!("[{}]", step.source)));
            text += &format!("  {:>2}. {}: {result}  {source}\n", index + 1, step.what);
            let working = format!("{}   {}", step.formula, step.figures);
            text += &terminal.entry("      ", working.trim_end());
            if !step.legend.is_empty() {
                text += &terminal.entry("      ", &step.legend);
            }
        }
        text +=
            &terminal.table(2, &[(self.voice.say(words::assumed()), self.listed(assumed(case)))]);
        for (index, other) in others.iter().enumerate() {
            let heading = self.painted(AnsiStyle::Bold, words::choice(index + 2, other.summary()));
            text += &format!("\n  {heading}\n{}", self.option(other, &[]));
        }
        text + "\n"
    }
}
