//! The review to send to a supplier: a document for A4, with a part of its own for each supplier.

mod drive;

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::Serialize;
use tera::Context;

use super::block::said;
use super::parsed_with;
use crate::audit::{Audit, Audited, Review};
use crate::report::{VERSION, closing, each_review};
use crate::sorted_map::SortedMap;
use crate::spec::Field;
use crate::text::{Text, comparable};
use crate::words::report::{html, supplier as words};
use crate::words::{Message, Voice, find_all};
use drive::{Decision, ReviewedDrive};

const TEMPLATE: (&str, &str) = ("review.html", include_str!("../../../../templates/review.html"));
const STYLE: &str = include_str!("../../../../templates/review.css");

#[derive(Serialize)]
struct Part {
    /// Empty for the drives that name none.
    supplier: Text,
    tallies: Vec<Tally>,
    drives: Vec<ReviewedDrive>,
}

#[derive(Serialize)]
struct Tally {
    count: usize,
    name: String,
    meaning: String,
    tone: &'static str,
}

pub fn write(audit: &Audit, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let voice = audit.settings.voice();
    let mut by_supplier: BTreeMap<Text, Part> = BTreeMap::new();
    let render = |drive: &Audited, review: &Review| {
        (
            drive.record.text(Field::Supplier).unwrap_or_default(),
            ReviewedDrive::of(audit, drive, review),
        )
    };
    // A drive that may be another supplier's must not be sent to this one.
    let drives = audit.drives.iter().filter(|drive| !audit.selection.doubts(drive));
    each_review(audit, drives, render, |(supplier, drive)| {
        let part =
            by_supplier.entry(comparable(&supplier).into()).or_insert_with(|| Part::of(supplier));
        part.drives.push(drive);
        Ok(())
    })?;
    let mut parts: Vec<Part> = by_supplier.into_values().collect();
    if parts.is_empty() {
        parts.push(Part::of(Text::default()));
    }
    parts.iter_mut().for_each(|part| part.complete(voice));

    let date = audit.settings.clock.date_of_report().to_string();
    let texts = find_all("named.review.").map(|(key, text)| (key, voice.say(text)));
    let mut context = Context::new();
    context.insert("language", voice.language.code());
    context.insert("version", VERSION);
    context.insert("date", &date);
    context.insert("style", STYLE);
    context.insert("words", &texts.collect::<SortedMap<_, _>>());
    let notice = Message::sentences([
        closing::if_any(audit.errors_in_files(), words::files_had_errors),
        closing::if_any(audit.selection.in_doubt, words::in_doubt),
    ]);
    context.insert("notice", &voice.say(notice));
    context.insert("basis", &said(basis(audit, &date), voice));
    context.insert("parts", &parts);
    let tera = parsed_with([TEMPLATE]).map_err(io::Error::other)?;
    out.write_all(tera.render(TEMPLATE.0, &context).map_err(io::Error::other)?.as_bytes())
}

/// What the drives were checked against, and what they were not.
fn basis(audit: &Audit, date: &str) -> [Message; 3] {
    [
        html::footer(VERSION, date),
        closing::ratings(audit).unwrap_or_default(),
        closing::rules_off(audit).unwrap_or_default(),
    ]
}

impl Part {
    fn of(supplier: Text) -> Self {
        Self { supplier, tallies: Vec::new(), drives: Vec::new() }
    }

    /// Numbers the comments, and counts the decisions.
    fn complete(&mut self, voice: Voice) {
        let mut last = 0;
        for drive in &mut self.drives {
            let first = last + 1;
            for comment in &mut drive.comments {
                last += 1;
                comment.number = last;
            }
            drive.numbers = match drive.comments.len() {
                0 => String::new(),
                1 => first.to_string(),
                _ => format!("{first}–{last}"),
            };
        }
        let tally = |decision: Decision| Tally {
            count: self.drives.iter().filter(|drive| drive.decision == decision).count(),
            name: voice.say(decision.name()),
            meaning: voice.say(decision.meaning()),
            tone: decision.tone(),
        };
        self.tallies = Decision::ALL.map(tally).into();
    }
}
