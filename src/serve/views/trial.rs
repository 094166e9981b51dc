//! The trial's form, its verdict and its page.

use std::collections::BTreeSet;
use std::io;

use serde::Serialize;
use serde_json::{Value as Json, json};

use super::controls::{ControlGroup, Offer, by_part, field_offers};
use super::status::TonedText;
use super::{error_text, render};
use crate::audit::{self, Audited, Review};
use crate::input::UNREAD_PREFIX;
use crate::report;
use crate::rules::{Rule, Severity};
use crate::serve::trial::{Draft, Trial, TrialOrigin, read, unit_of_bare_number};
use crate::serve::worker::PageAudit;
use crate::spec::{Field, Key, MAX_ITEMS, PulleyId, Role};
use crate::text::{Text, excerpt, fold};
use crate::words::serve::page as words;
use crate::words::{Message, Voice};

const DRIVES_OFFERED: usize = 200;

/// The worst drives that have all these words in their id, site or name.
pub fn drive_options(outcome: &PageAudit, search: &str) -> io::Result<String> {
    let voice = outcome.voice();
    let drives = outcome.audit.as_ref().map(|audit| audit.worst_first()).unwrap_or_default();
    let search = fold(search).to_lowercase();
    let describe = |drive: &Audited| {
        let name = drive.record.text(Field::Name).unwrap_or_default();
        let parts = [&drive.identity.id, &drive.identity.site, &name].map(|part| excerpt(part));
        parts
            .iter()
            .filter(|part| !part.is_empty())
            .map(|part| part.to_string())
            .collect::<Vec<_>>()
            .join(" · ")
    };
    let mut matching = report::anchored(drives).into_iter().filter(|(drive, _)| {
        let text = fold(&describe(drive)).to_lowercase();
        search.split_whitespace().all(|word| text.contains(word))
    });
    let offer = |(drive, anchor): (&Audited, String)| {
        Offer::new(anchor, words::drive_with_verdict(describe(drive), drive.digest.badge()), voice)
    };
    let offers: Vec<Offer> = matching.by_ref().take(DRIVES_OFFERED).map(offer).collect();
    render("drives.html", &json!({"offers": offers, "has_more": matching.next().is_some()}), voice)
}

pub fn trial(trial: &Trial, origin: TrialOrigin) -> io::Result<Json> {
    let voice = trial.audit.settings.voice();
    let review = trial.review();
    let findings = review.iter().flat_map(|review| &review.outcomes.findings);
    let at_fault = findings
        .filter(|finding| finding.severity > Severity::Note)
        .filter_map(|finding| finding.key);
    let page = trial.drive().map(|drive| report::drive_page(&trial.audit, drive)).transpose()?;
    Ok(json!({
        "form": render("form.html", &TrialForm::of(trial), voice)?,
        "verdict": render("verdict.html", &TrialVerdict::of(trial, review.as_ref(), origin), voice)?,
        "basis": origin.map(|(audit, drive)| Draft::of_drive(audit, drive).to_yaml()),
        "page": page.unwrap_or_default(),
        "at_fault": at_fault.map(|key| key.to_string()).collect::<Vec<_>>(),
    }))
}

#[derive(Serialize)]
struct TrialForm<'a> {
    sections: Vec<ControlGroup<FormInput>>,
    meta: Vec<&'a (Text, Text)>,
    /// The values that were not understood, which keep the drive from passing.
    unread: Vec<&'a (Text, Text)>,
    /// The fields that can be added.
    others: Vec<ControlGroup<Offer>>,
}

#[derive(Serialize)]
struct FormInput {
    path: String,
    label: String,
    /// That of a bare number.
    unit: &'static str,
    about: String,
    value: Text,
    /// The values to pick from. It is empty where anything can be typed.
    offers: Vec<Offer>,
}

impl<'a> TrialForm<'a> {
    fn of(trial: &'a Trial) -> Self {
        let voice = trial.audit.settings.voice();
        let shown = shown_fields(&trial.draft);
        let most = |is_wanted: fn(&Key) -> bool| {
            shown.iter().filter(|key| is_wanted(key)).map(|key| key.number()).max().unwrap_or(0)
        };
        let with_another = |count: usize| (count + 1).min(MAX_ITEMS);
        let items = with_another(most(|key| key.is_in_list() && !key.is_listed()));
        let all =
            Key::all(items, items).chain(Key::listed(with_another(most(|key| key.is_listed()))));
        let (own, others): (Vec<Key>, Vec<Key>) = all.partition(|key| shown.contains(key));
        let (unread, meta) =
            trial.draft.meta.iter().partition(|(name, _)| name.starts_with(UNREAD_PREFIX));
        Self {
            sections: by_part(own, voice, |key| FormInput::of(key, trial)),
            meta,
            unread,
            others: field_offers(others, voice),
        }
    }
}

/// Those of the draft, and those that most drawings have.
fn shown_fields(draft: &Draft) -> BTreeSet<Key> {
    use Field::*;
    const OF_THE_DRIVE: [Field; 7] =
        [Id, Name, Designation, Power, Machine, ServiceFactor, HoursPerDay];
    const OF_A_PULLEY: [Field; 5] = [PitchDiameter, OutsideDiameter, Teeth, Part, Speed];
    const OF_A_LISTED_PULLEY: [Field; 4] = [PulleyRole, X, Y, PitchDiameter];
    let mut shown: BTreeSet<Key> = draft.fields.keys().copied().collect();
    let listed: Vec<PulleyId> =
        shown.iter().filter(|key| key.is_listed()).map(|key| key.pulley()).collect();
    if listed.is_empty() {
        shown.extend(
            Role::BOTH.into_iter().flat_map(|role| OF_A_PULLEY.map(|field| field.of(role))),
        );
        shown.insert(CenterDistance.into());
    } else {
        let is_filled = |key: &Key| draft.filled().any(|(own, _)| own == *key);
        shown.retain(|key| !key.is_of_two_pulleys() || is_filled(key));
        shown
            .extend(listed.into_iter().flat_map(|id| OF_A_LISTED_PULLEY.map(|field| field.of(id))));
    }
    shown.extend(OF_THE_DRIVE.map(Key::from));
    shown
}

impl FormInput {
    fn of(key: Key, trial: &Trial) -> Self {
        let settings = &trial.audit.settings;
        let voice = settings.voice();
        let mut value = trial.draft.fields.get(&key).cloned().unwrap_or_default();
        let mut offers = Offer::for_field(key.field, voice);
        if !offers.is_empty() && !value.is_empty() {
            match read(key, &value, settings) {
                Some(understood) => value = understood.show(settings.units),
                // A list must not quietly put one of its own words in place of one that it lacks.
                None => offers.push(Offer::new(&value, Message::text(&value), voice)),
            }
        }
        let unit = unit_of_bare_number(key, settings);
        let label = voice.say(key.heading());
        let is_named =
            |symbol: &&str| label.split(' ').any(|word| word.eq_ignore_ascii_case(symbol));
        Self {
            path: key.to_string(),
            unit: unit.map(|unit| unit.symbol()).filter(|symbol| !is_named(symbol)).unwrap_or(""),
            label,
            about: voice.say(key.field.about()).replace('`', ""),
            value,
            offers,
        }
    }
}

#[derive(Serialize)]
struct TrialVerdict {
    verdict: Option<TonedText>,
    in_register: Option<TonedText>,
    /// The titles of its findings, and why its load is not checked. The page has them in full.
    gist: Vec<TonedText>,
    options: Vec<String>,
    /// What is wrong with the register's entry, which the form may not be able to show.
    misread: Vec<String>,
    /// Why what was typed is no drive.
    error: String,
}

impl TrialVerdict {
    fn of(trial: &Trial, review: Option<&Review>, origin: TrialOrigin) -> Self {
        let voice = trial.audit.settings.voice();
        let verdict = |drive: &Audited| TonedText::of(drive.digest.badge(), voice);
        let options = review.map(|review| review.advice().options).unwrap_or_default();
        let ranked = options.iter().zip(1_usize..);
        let is_no_drive = trial.drive().is_none() && !trial.draft.is_blank();
        Self {
            verdict: trial.drive().map(verdict),
            in_register: origin.map(|(_, drive)| verdict(drive)),
            options: ranked
                .map(|(option, rank)| {
                    voice.say(words::apply(rank, option.scope.heading(), option.case.belt_name()))
                })
                .collect(),
            gist: gist(trial, review),
            misread: misread(origin, voice),
            error: if is_no_drive {
                error_text(&trial.audit.nothing_found(), voice)
            } else {
                String::new()
            },
        }
    }
}

fn gist(trial: &Trial, review: Option<&Review>) -> Vec<TonedText> {
    let (audit, voice) = (&trial.audit, trial.audit.settings.voice());
    let Some((drive, review)) = trial.drive().zip(review) else { return Vec::new() };
    let mut gist: Vec<TonedText> = Vec::new();
    for finding in audit.findings(drive, review).iter().filter(|finding| finding.status.is_open()) {
        let verdict = match finding.severity {
            Severity::Error => audit::Verdict::Fail,
            Severity::Warning => audit::Verdict::Warn,
            Severity::Note => continue,
        };
        // "Invalid specification" would not say what to type.
        let is_of_the_entry = finding.rule == Rule::InvalidSpec;
        let text = if is_of_the_entry { &finding.words.message } else { finding.title };
        gist.push(TonedText { tone: verdict.name(), name: voice.say(text) });
    }
    gist.dedup_by(|one, other| one.name == other.name);
    let unchecked = audit.incompleteness(drive, review);
    let tone = audit::Verdict::Incomplete.name();
    gist.extend(unchecked.map(|note| TonedText { tone, name: voice.say(&note.words.message) }));
    gist
}

fn misread(origin: TrialOrigin, voice: Voice) -> Vec<String> {
    let Some((audit, drive)) = origin else { return Vec::new() };
    let review = audit.review(drive);
    let of_the_entry = [Rule::InvalidSpec, Rule::UnknownField, Rule::DuplicateId];
    let mut findings = audit.findings(drive, &review);
    findings.retain(|finding| of_the_entry.iter().any(|rule| finding.rule == *rule));
    findings.iter().map(|finding| finding.voice(voice).say(&finding.words.message)).collect()
}
