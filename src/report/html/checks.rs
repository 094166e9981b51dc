//! The tables of what the rules made of a drive: its findings, and what passed or was not checked.

use std::collections::BTreeMap;

use super::block::{Block, HtmlCell, Rich, rule_name, said};
use crate::audit::{PlacedFinding, Review, Verdict};
use crate::calc::Gap;
use crate::report::overview::naming::figures;
use crate::rules::Rulebook;
use crate::spec::Key;
use crate::words::report::{headings, html_drive as words};
use crate::words::{Message, Voice, common};

pub fn findings(findings: &[PlacedFinding], book: &Rulebook, voice: Voice) -> Block {
    let head =
        [Message::NOTHING, headings::finding(), headings::figures(), words::source_and_place()];
    let mut block = Block::new("findings", headings::findings(), &head, voice);
    for finding in findings {
        let voice = finding.voice(voice);
        let cells = [
            kind(finding, book, voice),
            statement(finding, voice),
            voice.say(figures(finding)).into(),
            references(finding, voice),
        ];
        block.push_toned(tone(finding), cells);
    }
    block
}

fn tone(finding: &PlacedFinding) -> &'static str {
    if finding.status.is_open() {
        Verdict::of_severity(finding.severity).name()
    } else {
        "suppressed"
    }
}

fn kind(finding: &PlacedFinding, book: &Rulebook, voice: Voice) -> HtmlCell {
    let status = finding.status.label().unwrap_or_default();
    let standing = Message::items([finding.severity.into(), status]);
    HtmlCell::Rich(Rich {
        title: voice.say(&book[finding.rule].title),
        aside: voice.say(words::standing_and_id(standing, finding.rule_id)),
        ..Rich::default()
    })
}

fn statement(finding: &PlacedFinding, voice: Voice) -> HtmlCell {
    let mut lines = vec![finding.words.message.clone()];
    if !finding.words.help.is_empty() {
        lines.push(words::help(&finding.words.help));
    }
    let why_not_counted = finding.status.why_not_counted().map(words::not_counted);
    HtmlCell::Rich(Rich {
        text: said(lines, voice).join("\n"),
        items: said(finding.words.points.iter().cloned(), voice),
        aside: voice.say(why_not_counted.unwrap_or_default()),
        ..Rich::default()
    })
}

fn references(finding: &PlacedFinding, voice: Voice) -> HtmlCell {
    let mut lines = vec![finding.words.source.clone()];
    lines.extend(finding.words.caveats.iter().cloned());
    for file_place in std::iter::once(finding.file_place).chain(finding.also) {
        lines.push(Message::text(file_place.location().to_string()));
    }
    said(lines, voice).join("\n").into()
}

pub fn others(review: &Review, voice: Voice) -> Block {
    let book = review.settings.book();
    let passed = review.outcomes.passed().map(|rule| rule_name(&book[rule]));
    let rows = [
        ("unchecked", words::not_checked(), said(unchecked(review), voice)),
        ("ruled-out", words::ruled_out(), said(passed, voice)),
    ];
    let mut block = Block::new("checks", words::checks(), &[], voice);
    for (tone, label, items) in rows {
        if !items.is_empty() {
            block.push_toned(tone, [voice.say(label).into(), HtmlCell::list(items)]);
        }
    }
    block
}

/// The rules that merely lack the same field share a line, which asks for it.
fn unchecked(review: &Review) -> Vec<Message> {
    let book = review.settings.book();
    let drive = &review.case.drive;
    let is_left_out = |key: Key| !drive.invalid.contains(&key) && drive.get(key).is_none();
    let mut lines = Vec::new();
    let mut lacking: BTreeMap<Key, Vec<Message>> = BTreeMap::default();
    for (rule, gap) in review.outcomes.unchecked() {
        let name = rule_name(&book[rule]);
        match gap {
            Gap::Missing(key) if rule != review.outcomes.load_check && is_left_out(key) => {
                lacking.entry(key).or_default().push(name);
            }
            _ => lines.push(words::unchecked_because(name, review.why_unchecked(rule, gap))),
        }
    }
    for (key, rules) in lacking {
        lines.push(words::unchecked_because(Message::items(rules), common::give(key)));
    }
    lines
}
