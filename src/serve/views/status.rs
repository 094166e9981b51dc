//! The strip that is always in sight: the register, its verdicts, and any choices that are not saved.

use serde::Serialize;

use crate::audit::{Audit, Badge, RunError};
use crate::input::display_path;
use crate::report::{Terminal, write_run_error};
use crate::serve::page_options::Register;
use crate::serve::worker::PageAudit;
use crate::words::report::closing;
use crate::words::serve::page as words;
use crate::words::{Message, Voice};

#[derive(Default, Serialize)]
pub struct StatusView {
    register: String,
    is_watched: bool,
    is_example: bool,
    counts: Vec<VerdictCount>,
    /// What the counts leave out.
    file_errors: String,
    left_out: String,
    /// Why there is no report.
    error: String,
    /// Where saving would put the choices. Empty if there are none to save.
    unsaved: String,
    /// The configuration that is in use, if it has all the choices.
    saved: String,
}

#[derive(Serialize)]
pub struct VerdictCount {
    count: usize,
    verdict: TonedText,
}

/// Words in a verdict's colour.
#[derive(Serialize)]
pub struct TonedText {
    pub tone: &'static str,
    pub name: String,
}

impl TonedText {
    pub fn of(badge: Badge, voice: Voice) -> Self {
        Self { tone: badge.name(), name: voice.say(badge) }
    }
}

impl StatusView {
    pub fn of(outcome: &PageAudit) -> Self {
        let (page_options, voice) = (&outcome.page_options, outcome.voice());
        let mut status = Self {
            register: voice
                .say(Message::items(page_options.register_names().iter().map(Message::text))),
            is_watched: !page_options.named_files().is_empty(),
            is_example: matches!(page_options.register, Register::Example),
            ..Self::default()
        };
        match &outcome.audit {
            Ok(_) if status.register.is_empty() => {}
            Ok(audit) if audit.drives.is_empty() => {
                status.error = error_text(&audit.nothing_found(), voice);
            }
            Ok(audit) => status.count(audit, voice),
            Err(error) => status.error = error_text(error, voice),
        }
        if let Ok(configuration) = page_options.configuration() {
            let path = std::path::absolute(&configuration.path).unwrap_or(configuration.path);
            if configuration.is_changed {
                status.unsaved = voice.say(words::unsaved(display_path(&path)));
            } else if configuration.is_on_disk {
                status.saved = voice.say(words::configured_by(display_path(&path)));
            }
        }
        status
    }

    fn count(&mut self, audit: &Audit, voice: Voice) {
        let summary = audit.summary();
        let count = |badge| VerdictCount {
            count: summary.with_badge(badge),
            verdict: TonedText::of(badge, voice),
        };
        self.counts = summary.badges().into_iter().map(count).collect();
        let errors = audit.errors_in_files();
        if errors > 0 {
            self.file_errors = voice.say(words::file_errors(closing::errors_in_files(errors)));
        }
        let skipped = audit.skipped().count();
        if skipped > 0 {
            self.left_out = voice.say(words::left_out(skipped));
        }
    }
}

/// The error as the terminal shows it.
pub fn error_text(error: &RunError, voice: Voice) -> String {
    let mut bytes = Vec::new();
    // Writing to memory cannot fail.
    let _ = write_run_error(error, voice, Terminal::PLAIN, &mut bytes);
    String::from_utf8_lossy(&bytes).into()
}
