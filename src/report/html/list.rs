//! The table of drives, with its filters.

use rustc_hash::FxHashSet;
use serde::Serialize;
use tera::Context;

use crate::audit::{Audit, Audited};
use crate::calc::LoadRange;
use crate::spec::{Choice, Field};
use crate::text::Text;
use crate::words::Voice;
use crate::words::report::{headings, html as words};

const LONGEST_SLUG: usize = 80;

/// A line of the table. Its verdict, family and rules are keys, which are the same in every language.
#[derive(Serialize)]
pub struct ListRow<'a> {
    anchor: &'a str,
    id: &'a str,
    verdict: &'static str,
    name: Text,
    site: &'a str,
    supplier: Text,
    family: &'static str,
    belt: Text,
    /// The best case, to sort by.
    load: Option<u64>,
    range: String,
    rules: Vec<&'a str>,
}

impl<'a> ListRow<'a> {
    pub fn new(audit: &'a Audit, drive: &'a Audited, anchor: &'a str, belt: Text) -> Self {
        let voice = audit.settings.voice();
        Self {
            anchor,
            id: &drive.identity.id,
            verdict: drive.digest.badge().name(),
            name: drive.record.text(Field::Name).unwrap_or_default(),
            site: &drive.identity.site,
            supplier: drive.record.text(Field::Supplier).unwrap_or_default(),
            family: drive.digest.family.name(),
            belt,
            load: drive.digest.utilisation().map(LoadRange::percent),
            range: drive.digest.load.map(|load| voice.say(load)).unwrap_or_default(),
            rules: audit.broken_rules(drive),
        }
    }
}

/// Each drive with a link that stays the same from one audit to the next.
pub fn anchored(drives: Vec<&Audited>) -> Vec<(&Audited, String)> {
    let mut taken: FxHashSet<String> = FxHashSet::default();
    let mut anchored = Vec::with_capacity(drives.len());
    for (position, drive) in drives.into_iter().enumerate() {
        let mut anchor = format!("drive{}", slug(drive));
        if !taken.insert(anchor.clone()) {
            anchor = format!("{anchor}_{position}");
        }
        anchored.push((drive, anchor));
    }
    anchored
}

/// The words of its site and its id, each after a hyphen.
fn slug(drive: &Audited) -> String {
    [&drive.identity.site, &drive.identity.id]
        .into_iter()
        .flat_map(|text| text.split(|c: char| !c.is_alphanumeric()))
        .filter(|word| !word.is_empty())
        .flat_map(|word| std::iter::once('-').chain(word.chars()))
        .take(LONGEST_SLUG)
        .collect()
}

#[derive(Serialize)]
struct ListFilter {
    key: &'static str,
    description: String,
    any: String,
}

#[derive(Serialize)]
struct Heading {
    key: &'static str,
    text: String,
}

/// Adds the filters and the headings. Their keys are those of [`ListRow`], as the script reads them.
pub fn fill(context: &mut Context, voice: Voice) {
    let filters = [
        ("verdict", words::verdict()),
        ("rule", words::rule()),
        ("family", words::family()),
        ("site", words::site()),
        ("supplier", words::supplier()),
    ];
    let filters = filters.map(|(key, what)| ListFilter {
        key,
        description: voice.say(words::filter_by(&what)),
        any: voice.say(words::any(what)),
    });
    context.insert("filters", &filters);
    let headings = [
        ("verdict", headings::verdict()),
        ("id", headings::drive()),
        ("name", headings::name()),
        ("site", headings::site()),
        ("supplier", headings::supplier()),
        ("belt", headings::belt()),
        ("load", headings::load()),
        ("rules", headings::findings()),
    ];
    context.insert("headings", &headings.map(|(key, text)| Heading { key, text: voice.say(text) }));
}
