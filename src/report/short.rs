//! One line for each finding, as a compiler writes them.

use std::io::{self, Write};

use super::{Presentation, closing, each_open_finding};
use crate::audit::{Audit, PlacedFinding};
use crate::text::printable;
use crate::words::Voice;
use crate::words::report::terminal as words;

/// Editors find these lines by their start, so the severity is not translated.
fn line(finding: &PlacedFinding, voice: Voice) -> String {
    let mut sentence = finding.sentence();
    if !finding.words.caveats.is_empty() {
        sentence = words::with_caveat(sentence);
    }
    let PlacedFinding { severity, rule_id, file_place, .. } = finding;
    let sentence = finding.voice(voice).say(sentence);
    printable(&format!("{}: {severity}[{rule_id}]: {sentence}", file_place.location())).into_owned()
}

pub fn write(audit: &Audit, how: Presentation, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let render = |finding: &PlacedFinding| {
        let is_shown = !how.is_quiet || finding.fails(how.fail_on);
        is_shown.then(|| line(finding, audit.settings.voice()))
    };
    each_open_finding(audit, how, render, |line| match line {
        Some(line) => writeln!(out, "{line}"),
        None => Ok(()),
    })?;
    match closing::selection_line(audit, audit.settings.voice()) {
        Some(selection) if !how.is_quiet => writeln!(out, "beltcheck: note: {selection}"),
        _ => Ok(()),
    }
}
