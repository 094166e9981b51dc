//! An audit that found no drives.

use super::{Audit, RunError};
use crate::rules::Severity;
use crate::words::cli::check as words;
use crate::words::{Fault, Message};

/// It names so many of the things that it skipped.
const SKIPPED_NAMED: usize = 10;

impl Audit {
    /// What to say in place of a report.
    pub fn nothing_found(&self) -> RunError {
        let mut faults = Vec::new();
        for problem in self.problems().iter().filter(|problem| problem.severity > Severity::Note) {
            let voice = problem.voice(self.settings.voice());
            let message = words::at(
                problem.file_place.location().to_string(),
                voice.say(&problem.words.message),
            );
            faults.push(Fault::new(message, Message::text(voice.say(&problem.words.help))));
        }
        let skipped = self.skipped().take(SKIPPED_NAMED);
        let skipped =
            Message::items(skipped.map(|(at, why)| words::skipped_one(at.to_string(), why)));
        let message = if skipped.is_empty() {
            words::no_drives()
        } else {
            words::no_drives_but_skipped(skipped)
        };
        faults.push(Fault::new(message, words::no_drives_help()));
        RunError { file: None, faults }
    }
}
