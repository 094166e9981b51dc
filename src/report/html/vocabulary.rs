//! The words that the templates and the script look up by key.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::audit::{Audit, Badge};
use crate::report::VERSION;
use crate::spec::{Choice, Family};
use crate::words::report::{html as words, overview};
use crate::words::{Message, Voice, find_all};

type Texts<'a> = BTreeMap<&'a str, String>;

/// The texts of `words/named/page.yaml`, and those that the whole page takes from elsewhere.
pub fn fixed_texts(audit: &Audit) -> Texts<'static> {
    let date = audit.settings.clock.date_of_report().to_string();
    let others = [
        ("title", overview::title()),
        ("dated_title", words::dated_title(overview::title(), &date)),
        ("footer", words::footer(VERSION, &date)),
        ("most_common_findings", overview::most_common_findings()),
    ];
    said(find_all("named.page.").chain(others), audit.settings.voice())
}

/// What to show for each key in the rows and the pages.
#[derive(Serialize)]
pub struct Names<'a> {
    verdict: Texts<'static>,
    family: Texts<'static>,
    /// Each rule's title, by its id.
    rule: Texts<'a>,
    /// The script puts the numbers in place of `{count}` and `{total}`.
    shown: String,
}

impl<'a> Names<'a> {
    pub fn new(audit: &'a Audit) -> Self {
        let voice = audit.settings.voice();
        let verdicts = Badge::WORST_FIRST.map(|badge| (badge.name(), badge.into()));
        let families = Family::ALL.iter().map(|family| (family.name(), Message::from(*family)));
        let book = audit.settings.book();
        let rules = book.iter().map(|(_, rule)| (rule.id.as_str(), rule.title.clone()));
        Self {
            verdict: said(verdicts, voice),
            family: said(families, voice),
            rule: said(rules, voice),
            shown: voice.say(words::shown("{count}", "{total}")),
        }
    }

    /// The names as a literal that cannot end the script element that it stands in.
    pub fn to_javascript(&self) -> serde_json::Result<String> {
        Ok(serde_json::to_string(self)?.replace('<', "\\u003c"))
    }
}

fn said<'a>(messages: impl IntoIterator<Item = (&'a str, Message)>, voice: Voice) -> Texts<'a> {
    messages.into_iter().map(|(key, message)| (key, voice.say(message))).collect()
}
