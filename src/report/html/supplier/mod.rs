//! The review to send to one supplier: a document for A4.

mod discretion;
mod drive;
mod suppliers;

pub use suppliers::Supplier;

use std::collections::BTreeMap;
use std::io::{self, Write};

use rayon::prelude::*;
use serde::Serialize;
use tera::Context;

use super::block::said;
use super::parsed_with;
use crate::audit::Audit;
use crate::report::{VERSION, closing};
use crate::words::report::{html, supplier as words};
use crate::words::{Voice, find_all};
use drive::{Decision, ReviewedDrive};

const TEMPLATE: (&str, &str) = ("review.html", include_str!("../../../../templates/review.html"));
const STYLE: &str = include_str!("../../../../templates/review.css");

#[derive(Serialize)]
struct StatusTile {
    count: usize,
    name: String,
    meaning: String,
    tone: &'static str,
}

pub fn write(audit: &Audit, supplier: &Supplier, out: &mut dyn Write) -> io::Result<()> {
    let voice = audit.settings.voice();
    let mut drives: Vec<ReviewedDrive> =
        supplier.drives.par_iter().map(|drive| ReviewedDrive::of(audit, drive)).collect();
    number_comments(&mut drives);

    let date = audit.settings.clock.date_of_report().to_string();
    let texts = find_all("named.review.").map(|(key, text)| (key, voice.say(text)));
    let is_selection = !audit.selection.filters.is_empty();
    let basis = [html::footer(VERSION, &date), closing::rules_off(audit).unwrap_or_default()];
    let mut context = Context::new();
    context.insert("language", voice.language.code());
    context.insert("version", VERSION);
    context.insert("date", &date);
    context.insert("style", STYLE);
    context.insert("words", &texts.collect::<BTreeMap<_, _>>());
    context.insert("notice", &is_selection.then(|| voice.say(words::selection())));
    context.insert("basis", &said(basis, voice));
    context.insert("supplier", &supplier.name);
    context.insert("tallies", &tallies(&drives, voice));
    context.insert("drives", &drives);
    let tera = parsed_with([TEMPLATE]).map_err(io::Error::other)?;
    out.write_all(tera.render(TEMPLATE.0, &context).map_err(io::Error::other)?.as_bytes())
}

fn number_comments(drives: &mut [ReviewedDrive]) {
    let mut last = 0;
    for drive in drives {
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
}

fn tallies(drives: &[ReviewedDrive], voice: Voice) -> [StatusTile; 3] {
    Decision::ALL.map(|decision| StatusTile {
        count: drives.iter().filter(|drive| drive.decision == decision).count(),
        name: voice.say(decision.name()),
        meaning: voice.say(decision.meaning()),
        tone: decision.tone(),
    })
}
