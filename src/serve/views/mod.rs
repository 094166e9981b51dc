//! The page's markup. The script only puts it in place, so every word and figure comes from here.

mod columns;
mod controls;
mod questions;
mod status;
mod trial;

pub use status::error_text;

pub use trial::{drive_options, trial};

use std::collections::BTreeMap;
use std::io;
use std::sync::LazyLock;

use serde::Serialize;
use serde_json::{Value as Json, json};
use tera::{Context, Tera};

use super::downloads;
use super::worker::PageAudit;
use crate::audit::RunError;
use crate::input::{FILE_BYTES, longer_than};
use crate::report::{self};
use crate::units::UnitSystem;
use crate::words::cli::progress;
use crate::words::serve::page as words;
use crate::words::{Language, Voice, find_all};
use controls::Offer;

pub const STYLES: [&str; 2] = [report::STYLE, include_str!("../../../templates/open/open.css")];
pub const SCRIPTS: [&str; 2] = [
    include_str!("../../../templates/open/open.js"),
    include_str!("../../../templates/open/trial.js"),
];

static TEMPLATES: LazyLock<Result<Tera, String>> = LazyLock::new(|| {
    report::parsed_with([
        ("controls.html", include_str!("../../../templates/open/controls.html")),
        ("shell.html", include_str!("../../../templates/open/shell.html")),
        ("status.html", include_str!("../../../templates/open/status.html")),
        ("columns.html", include_str!("../../../templates/open/columns.html")),
        ("questions.html", include_str!("../../../templates/open/questions.html")),
        ("drives.html", include_str!("../../../templates/open/drives.html")),
        ("form.html", include_str!("../../../templates/open/form.html")),
        ("verdict.html", include_str!("../../../templates/open/verdict.html")),
    ])
});

/// A template has its figures as `view`, and the texts of `words/named/open.yaml` as `words`.
fn render(template: &str, view: &impl Serialize, voice: Voice) -> io::Result<String> {
    let texts: BTreeMap<&str, String> =
        find_all("named.open.").map(|(name, text)| (name, voice.say(text))).collect();
    let mut context = Context::new();
    context.insert("words", &texts);
    context.insert("view", view);
    let tera = TEMPLATES.as_ref().map_err(|error| io::Error::other(error.as_str()))?;
    tera.render(template, &context).map_err(io::Error::other)
}

#[derive(Serialize)]
struct Shell {
    language: &'static str,
    languages: Vec<Offer>,
    downloads: Vec<Offer>,
    writing: String,
    /// A browser would report a refused upload only as a broken connection, so the script looks at the size first.
    largest_file: u64,
    too_long: String,
}

/// All that does not hang on the audit.
pub fn shell(voice: Voice) -> io::Result<String> {
    let own_name = |language: Language| {
        Offer::new(language.code(), words::own_language(), Voice::new(language, voice.units))
    };
    let download = |download: downloads::Download| Offer::new(download.id, download.title, voice);
    let shell = Shell {
        language: voice.language.code(),
        languages: Language::all().map(own_name).collect(),
        downloads: downloads::all().map(download).into(),
        writing: voice.say(progress::writing()),
        largest_file: FILE_BYTES,
        too_long: error_text(
            &RunError { file: None, faults: vec![longer_than(FILE_BYTES)] },
            voice,
        ),
    };
    render("shell.html", &shell, voice)
}

pub fn panels(outcome: &PageAudit) -> io::Result<Json> {
    let voice = outcome.voice();
    let audit = outcome.audit.as_ref().ok();
    Ok(json!({
        "revision": outcome.revision,
        "language": voice.language.code(),
        "units": if voice.units == UnitSystem::Us { "us" } else { "metric" },
        "has_register": !outcome.page_options.register_names().is_empty(),
        "has_drives": audit.is_some_and(|audit| !audit.drives.is_empty()),
        "status": render("status.html", &status::StatusView::of(outcome), voice)?,
        "columns": render("columns.html", &columns::Columns::of(outcome), voice)?,
        "questions": render("questions.html", &audit.map(questions::Questions::of), voice)?,
    }))
}
