//! GitHub Actions annotations. A step shows only ten of each kind, so errors go first.

use std::io::{self, Write};

use super::{Paths, Region, message};
use crate::audit::{Audit, PlacedFinding};
use crate::report::{Presentation, closing, each_open_finding};
use crate::rules::Severity;
use crate::text::printable;

fn data(text: &str) -> String {
    text.replace('%', "%25")
        .replace('\r', "%0D")
        .replace('\n', "%0A")
        .replace(char::is_control, " ")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}

pub fn write(audit: &Audit, how: Presentation, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let paths = Paths::new(audit);
    let voice = audit.settings.voice_for_programs();
    let render = |finding: &PlacedFinding| {
        let level =
            if finding.severity == Severity::Note { "notice" } else { finding.severity.name() };
        let Region { line, column, end_line, end_column } = Region::of(finding);
        let columns = if line == end_line {
            format!(",col={column},endColumn={end_column}")
        } else {
            String::new()
        };
        let file = property(&printable(paths.of(finding.file_place.file)));
        let place = format!("file={file},line={line},endLine={end_line}{columns}");
        let (title, text) = (property(finding.rule_id), data(&message(finding, voice)));
        (finding.severity, format!("::{level} {place},title={title}::{text}\n"))
    };
    let notice = |selection: String| (Severity::Note, format!("::notice::{}\n", data(&selection)));
    let mut lines = Vec::from_iter(closing::selection_line(audit, voice).map(notice));
    each_open_finding(audit, how, render, |line| {
        lines.push(line);
        Ok(())
    })?;
    lines.sort_by_key(|(severity, _)| std::cmp::Reverse(*severity));
    lines.iter().try_for_each(|(_, line)| out.write_all(line.as_bytes()))
}
