//! One row for each finding, for Excel.

use std::io::{self, Write};

use super::xlsx::{Cell, finding_headings, finding_row};
use super::{FailOn, Presentation, each_review};
use crate::audit::{Audit, Audited, Review};
use crate::text::{Text, fold};
use crate::units::trimmed;

/// Excel reads a CSV file as UTF-8 only if it starts with this.
const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// Excel would run text that starts as a formula does, so an apostrophe goes before it.
fn field(cell: Cell) -> Text {
    match cell {
        Cell::Blank => Text::default(),
        Cell::Number(number) => trimmed(number, 6),
        Cell::Toned(_, word) => word.into(),
        Cell::Text(text)
            if fold(&text).trim_start().starts_with(['=', '+', '-', '@'])
                || text.starts_with(['\t', '\r']) =>
        {
            format!("'{text}").into()
        }
        Cell::Text(text) => text,
    }
}

pub fn write(audit: &Audit, how: Presentation, out: &mut (dyn Write + Send)) -> io::Result<()> {
    out.write_all(BYTE_ORDER_MARK.as_bytes())?;
    let mut table = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out);
    table.write_record(finding_headings().iter().map(|column| column.heading.as_str()))?;
    let mut write_row = |row: Vec<Cell>| Ok(table.write_record(row.into_iter().map(field))?);
    let units = audit.settings.units;
    audit.problems().iter().try_for_each(|problem| write_row(finding_row(problem, units)))?;
    let is_gated = how.fail_on == FailOn::Incomplete;
    let rows = |drive: &Audited, review: &Review| -> Vec<Vec<Cell>> {
        let mut diagnostics = audit.diagnostics(drive, review);
        diagnostics.extend(audit.incompleteness(drive, review).filter(|_| is_gated));
        diagnostics.iter().map(|diagnostic| finding_row(diagnostic, units)).collect()
    };
    let with_findings = audit.drives.iter().filter(|drive| {
        !drive.digest.marks.is_empty() || (is_gated && drive.digest.load_gap.is_some())
    });
    each_review(audit, with_findings, rows, |rows| rows.into_iter().try_for_each(&mut write_row))?;
    table.flush()
}
