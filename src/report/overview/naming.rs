//! How the page and the workbook name a rule, a finding's figures, and the fields of several drives.

use crate::audit::{Audit, Audited, PlacedFinding};
use crate::rules::RuleInfo;
use crate::words::Message;
use crate::words::report::{overview as words, xlsx};

/// The title leads, and the id is for the configuration and for `explain`.
pub fn titled(title: &Message, id: &str) -> Message {
    if title.is_empty() { Message::text(id) } else { words::rule(title, id) }
}

pub fn rule_name(rule: &RuleInfo) -> Message {
    titled(&rule.title, &rule.id)
}

/// A drive's id, with its site if it has one.
pub fn drive_name(drive: &Audited) -> Message {
    name_at_site(&drive.identity.id, &drive.identity.site)
}

pub fn name_at_site(id: &str, site: &str) -> Message {
    if site.is_empty() { Message::text(id) } else { words::drive_at_site(id, site) }
}

/// The ids of the first of these drives, and a count of the rest.
pub fn first_drives(drives: &[&Audited]) -> Message {
    const NAMED: usize = 50;
    let ids =
        Message::items(drives.iter().take(NAMED).map(|drive| Message::text(&drive.identity.id)));
    if drives.len() > NAMED { xlsx::and_more_drives(ids, drives.len() - NAMED) } else { ids }
}

/// The rules that a drive has open findings of, the most severe first.
pub fn broken_rules<'a>(audit: &'a Audit, drive: &Audited) -> Vec<&'a RuleInfo> {
    let book = audit.settings.book();
    let ids = audit.broken_rules(drive).into_iter();
    ids.filter_map(|id| book.find(id)).map(|rule| &book[rule]).collect()
}

/// A finding's value and its limit, each with its name. Nothing if it has no value.
pub fn figures(finding: &PlacedFinding) -> Message {
    let Some(actual) = finding.actual else { return Message::NOTHING };
    if !finding.words.label.is_empty() {
        return finding.words.label.clone();
    }
    Message::items([words::value(actual), finding.limit.map(words::limit).unwrap_or_default()])
}

/// Says something of several drives, naming fields by their columns if all of them are in sheets.
pub fn say_of<'a>(
    audit: &'a Audit,
    drives: impl IntoIterator<Item = &'a Audited>,
    words: Message,
) -> String {
    let voice = audit.settings.voice();
    match audit.shared_spot(drives) {
        Some(file_place) => file_place.voice(voice).say(words),
        None => voice.say(words),
    }
}
