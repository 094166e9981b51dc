//! One row for each finding, for Excel.

use std::io::{self, Write};

use super::xlsx::cell::XlsxCell;
use super::xlsx::findings::{self, FindingColumn};
use super::{Presentation, closing, each_review};
use crate::audit::{Audit, Audited, FailOn, Review};
use crate::rules::Severity;
use crate::text::{Text, fold};
use crate::units::trimmed;
use crate::words::Message;
use crate::words::report::csv as words;

/// Excel reads a CSV file as UTF-8 only if it starts with this.
const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// Programs read these by their positions, so a new one goes at the end.
const COLUMNS: [FindingColumn; 17] = {
    use FindingColumn::*;
    [
        Site,
        Drive,
        Verdict,
        Severity,
        Rule,
        Statement,
        Actual,
        Limit,
        Unit,
        Help,
        Source,
        Path,
        Place,
        Status,
        WhyNotCounted,
        Title,
        Figures,
    ]
};

pub fn write(audit: &Audit, how: Presentation, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let voice = audit.settings.voice();
    out.write_all(BYTE_ORDER_MARK.as_bytes())?;
    let mut table = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out);
    table.write_record(COLUMNS.map(|detail| voice.say(heading(detail))))?;
    let mut write_row = |row: Vec<XlsxCell>| Ok(table.write_record(row.into_iter().map(field))?);
    for problem in audit.problems() {
        write_row(findings::row(audit, &problem, &COLUMNS))?;
    }

    let is_gated = how.fail_on == FailOn::Incomplete;
    let rows = |drive: &Audited, review: &Review| -> Vec<Vec<XlsxCell>> {
        let mut found = audit.findings(drive, review);
        if is_gated {
            found.extend(audit.incompleteness(drive, review));
        }
        found.iter().map(|finding| findings::row(audit, finding, &COLUMNS)).collect()
    };
    let with_findings = audit.drives.iter().filter(|drive| {
        !drive.digest.marks.is_empty() || (is_gated && drive.digest.load_gap.is_some())
    });
    each_review(audit, with_findings, rows, |rows| rows.into_iter().try_for_each(&mut write_row))?;
    if let Some(selection) = closing::selection_line(audit, voice) {
        let cell = |detail: FindingColumn| match detail {
            FindingColumn::Severity => XlsxCell::severity(Severity::Note, voice),
            FindingColumn::Statement => selection.clone().into(),
            _ => XlsxCell::Blank,
        };
        write_row(COLUMNS.map(cell).into())?;
    }
    table.flush()
}

fn heading(detail: FindingColumn) -> Message {
    if detail == FindingColumn::Rule { words::rule() } else { detail.column().heading }
}

fn field(cell: XlsxCell) -> Text {
    match cell {
        XlsxCell::Blank => Text::default(),
        XlsxCell::Number(number) => trimmed(number, 6),
        // The apostrophe keeps Excel from running it.
        XlsxCell::Text(text) if starts_like_a_formula(&text) => format!("'{text}").into(),
        XlsxCell::Text(text) | XlsxCell::Toned(_, text) => text,
    }
}

fn starts_like_a_formula(text: &str) -> bool {
    fold(text).trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r'])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::CSV_MARK;
    use crate::words::{Language, Voice};

    #[test]
    fn every_other_language_has_the_mark_that_tells_the_file_from_a_register() {
        for language in Language::all().filter(|language| *language != Language::ENGLISH) {
            assert_eq!(Voice::new(language, Default::default()).say(words::rule()), CSV_MARK);
        }
    }
}
