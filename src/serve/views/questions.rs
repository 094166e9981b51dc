//! The form for what a site can answer once, and the list of what only the register can.

use serde::Serialize;

use super::controls::Offer;
use crate::audit::Audit;
use crate::report::{Asked, question};
use crate::serve::choices::SiteQuestion;
use crate::spec::{Key, Value};
use crate::text::Text;
use crate::units::{DecimalMark, trimmed};

#[derive(Serialize)]
pub struct Questions {
    for_the_site: Vec<ForTheSite>,

    for_each_drive: Vec<[String; 3]>,
}

#[derive(Serialize)]
struct ForTheSite {
    name: &'static str,
    question: String,
    /// The answers to pick from. It is empty for a number.
    offers: Vec<Offer>,
    answer: Text,
    /// How many drives the answer bears on. It is empty if no drive hangs on it.
    reach: String,
}

impl Questions {
    pub fn of(audit: &Audit) -> Self {
        let voice = audit.settings.voice();
        let mut open = Asked::all(audit);
        let for_the_site = SiteQuestion::ALL.map(|asked| {
            let key = Key::from(asked.field());
            let place = open.iter().position(|open| open.field == key.to_string());
            ForTheSite {
                name: key.name(),
                question: voice.say(question(key)),
                offers: Offer::for_field(key.field, voice),
                answer: answer(key, audit).unwrap_or_default(),
                reach: place.map(|place| open.remove(place).reach().into()).unwrap_or_default(),
            }
        });

        Self {
            for_the_site: for_the_site.into(),
            for_each_drive: open.iter().map(Asked::for_a_page).collect(),
        }
    }
}

/// The one that the audit used.
fn answer(key: Key, audit: &Audit) -> Option<Text> {
    let config = &audit.settings.config;
    Some(match config.defaults.entry(key)?.value(DecimalMark::Point, &config.input_units)? {
        Value::Amount(amount) => trimmed(amount.value, 6),
        other => other.show(audit.settings.units),
    })
}
