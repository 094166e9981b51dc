//! Draws one finding with miette.

use std::fmt;
use std::io::{self, Write};

use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, SourceCode};

use super::snippet::Snippet;
use crate::audit::{FilePlace, PlacedFinding, RunError};
use crate::report::terminal::{AnsiStyle, BULLET, Terminal};
use crate::rules::Severity;
use crate::text::printable;
use crate::words::report::terminal as words;
use crate::words::{Message, Voice};

struct FindingDiagnostic {
    severity: Severity,
    message: String,
    label: Option<String>,
    snippet: Option<Snippet>,
}

impl fmt::Display for FindingDiagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl fmt::Debug for FindingDiagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for FindingDiagnostic {}

impl miette::Diagnostic for FindingDiagnostic {
    fn severity(&self) -> Option<miette::Severity> {
        Some(match self.severity {
            Severity::Error => miette::Severity::Error,
            Severity::Warning => miette::Severity::Warning,
            Severity::Note => miette::Severity::Advice,
        })
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self.snippet.as_ref()?)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        let span = self.snippet.as_ref()?.underlined.clone();
        Some(Box::new(std::iter::once(LabeledSpan::new_with_span(self.label.clone(), span))))
    }
}

fn draw(
    severity: Severity,
    message: Message,
    label: Option<String>,
    file_place: Option<FilePlace>,
    voice: Voice,
    terminal: Terminal,
) -> String {
    let mut theme = if terminal.has_colour {
        GraphicalTheme::unicode()
    } else {
        GraphicalTheme::unicode_nocolor()
    };
    theme.styles.linum = GraphicalTheme::none().styles.linum;
    let handler = GraphicalReportHandler::new_themed(theme)
        .with_width(terminal.width)
        .with_break_words(false)
        .without_primary_span_start();
    let handler = handler.with_word_splitter(textwrap::WordSplitter::NoHyphenation);
    let snippet = file_place.and_then(|file_place| Snippet::of(file_place, terminal.width));
    let drawn = FindingDiagnostic {
        severity,
        message: printable(&voice.say(message)).into_owned(),
        label,
        snippet,
    };
    let mut text = String::new();
    // Writing to a string cannot fail.
    let _ = handler.render_report(&mut text, &drawn);
    if let Some(snippet) = &drawn.snippet {
        text = renumbered(text, snippet);
    } else if let Some(file_place) = file_place {
        let label = format!("  {} ", voice.say(words::place()));
        text += &terminal.entry(&label, &file_place.location().to_string());
    }
    text.trim_start_matches('\n').into()
}

/// miette numbers lines in a run, but a row need not come straight after its headings.
fn renumbered(mut text: String, snippet: &Snippet) -> String {
    let (given, Some(real)) = (snippet.line_numbers(), snippet.row_numbers) else { return text };
    let width = (given.end - 1).to_string().len();
    let mut from = 0;
    for (given, real) in given.zip(real) {
        let gutter = format!("\n {given:>width$} │");
        let Some(at) = text[from..].find(&gutter).map(|at| from + at) else { continue };
        let number = real.map(|number| number.to_string()).unwrap_or_default();
        text.replace_range(at..at + gutter.len(), &format!("\n {number:>width$} │"));
        from = at + 1;
    }
    text
}

fn also(file_place: FilePlace, voice: Voice, terminal: Terminal) -> String {
    draw(Severity::Note, words::the_other(), None, Some(file_place), voice, terminal)
}

pub fn render(finding: &PlacedFinding, voice: Voice, terminal: Terminal) -> String {
    let voice = finding.voice(voice);
    let (severity, said) = (finding.severity, &finding.words);
    let ink = match severity {
        Severity::Error => AnsiStyle::Red,
        Severity::Warning => AnsiStyle::Yellow,
        Severity::Note => AnsiStyle::Bold,
    };
    let heading = format!("{}[{}]", voice.say(severity), finding.rule_id);
    let title = terminal.paint(AnsiStyle::Bold, &printable(&voice.say(finding.title)));
    let mut text = format!("{} {title}\n", terminal.paint(ink, &heading));
    let label = (!said.label.is_empty()).then(|| printable(&voice.say(&said.label)).into_owned());
    text += &draw(severity, finding.sentence(), label, Some(finding.file_place), voice, terminal);
    if let Some(file_place) = finding.also {
        text += &also(file_place, voice, terminal);
    }
    let mut help = vec![voice.say(&said.help)];
    help.extend(said.points.iter().map(|point| format!("{BULLET}{}", voice.say(point))));
    let mut rows = vec![
        (voice.say(words::help()), help),
        (voice.say(words::source()), vec![voice.say(&said.source)]),
    ];
    for caveat in &said.caveats {
        rows.push((voice.say(words::note()), vec![voice.say(caveat)]));
    }
    text + &terminal.table(2, &rows)
}

pub fn write_run_error(
    error: &RunError,
    voice: Voice,
    terminal: Terminal,
    out: &mut dyn Write,
) -> io::Result<()> {
    let spot_at = |place| error.file.as_deref().map(|file| FilePlace::in_file(file, None, place));
    for fault in &error.faults {
        let mut text = terminal.paint(AnsiStyle::Red, &voice.say(Severity::Error)) + "\n";
        let file_place = spot_at(fault.place);
        text += &draw(Severity::Error, fault.message.clone(), None, file_place, voice, terminal);
        if let Some(other) = fault.also.and_then(|place| spot_at(Some(place))) {
            text += &also(other, voice, terminal);
        }
        text += &terminal.table(2, &[(voice.say(words::help()), vec![voice.say(&fault.help)])]);
        out.write_all(text.as_bytes())?;
    }
    Ok(())
}
