//! The sheet of the belts to stock, and that of the swaps.

use rust_xlsxwriter::{Workbook, XlsxError};

use super::cell::{XlsxCell, columns_of};
use super::sheet::ReportSheet;
use super::styles::Styles;
use crate::audit::Audit;
use crate::report::stock::{self, StockRow};
use crate::words::report::stock as words;
use crate::words::{Message, Voice};

/// There is no sheet of swaps unless there are some.
pub fn sheets<'s>(
    workbook: &mut Workbook,
    audit: &Audit,
    styles: &'s Styles,
) -> Result<Vec<ReportSheet<'s>>, XlsxError> {
    let voice = styles.voice;
    let fitted = audit.stock();
    let mut list = ReportSheet::new(
        words::sheet(),
        columns_of(stock::headings(), [26, 10, 10, 70, 60]),
        styles,
    );
    list.extend(workbook, stock::lines(audit, &fitted).map(|line| row(line, voice)))?;
    let replacements = audit.replacements(&fitted);
    if replacements.is_empty() {
        return Ok(vec![list]);
    }
    let columns = columns_of(stock::swap_headings(), [20, 20, 28, 38, 50, 50]);
    let mut swaps = ReportSheet::new(words::swaps_sheet(), columns, styles);
    let said = |row: [Message; 6]| Vec::from(row.map(|cell| XlsxCell::said(cell, voice)));
    swaps.extend(workbook, stock::swap_rows(&replacements, audit.settings.book()).map(said))?;
    Ok(vec![list, swaps])
}

fn row(line: StockRow, voice: Voice) -> Vec<XlsxCell> {
    vec![
        XlsxCell::said(line.belt, voice),
        line.fitted.map(f64::from).into(),
        line.drive_count.into(),
        XlsxCell::said(line.drives, voice),
        XlsxCell::said(line.note, voice),
    ]
}
