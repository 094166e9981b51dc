//! A table that is written row by row, in constant memory, and goes on in another sheet when one is full.

use rust_xlsxwriter::{Workbook, Worksheet, XlsxError};

use super::cell::{XlsxCell, XlsxColumn};
use super::fit;
use super::styles::Styles;
use crate::input::sheet_mark;
use crate::words::Message;

/// Excel's limit.
const LAST_ROW: u32 = 1_048_575;

/// The digits of a column's width that are lost to a filter's button, or to an indent and ragged ends.
const BUTTON_WIDTH: usize = 3;
const WRAPPING_LOSS: usize = 4;
const MOST_HEADING_LINES: usize = 5;

/// Columns are printed for as far as this many characters, which is what A4 can show legibly.
const PRINTED_WIDTH: u32 = 235;

pub struct ReportSheet<'s> {
    name: String,
    columns: Vec<XlsxColumn>,
    styles: &'s Styles,
    /// Each with its last row.
    parts: Vec<(Worksheet, u32)>,
    last_row: u32,
}

impl<'s> ReportSheet<'s> {
    pub fn new(name: Message, columns: Vec<XlsxColumn>, styles: &'s Styles) -> Self {
        let name = styles.voice.say(name);
        Self { name, columns, styles, parts: Vec::new(), last_row: LAST_ROW }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The sheet's own name, and that of each sheet in which it goes on.
    pub fn names(&self) -> impl Iterator<Item = String> {
        let further = self.parts.iter().skip(1).map(|(sheet, _)| sheet.name());
        std::iter::once(self.name.clone()).chain(further)
    }

    fn begin_part(&mut self, workbook: &mut Workbook) -> Result<(), XlsxError> {
        let mut sheet = workbook.new_worksheet_with_constant_memory()?;
        if self.parts.is_empty() {
            sheet.set_name(&self.name)?;
        } else {
            sheet.set_name(format!("{} ({})", self.name, self.parts.len() + 1))?;
        }
        self.styles.set_up_printing(&mut sheet);
        let frozen = self.columns.iter().take_while(|column| column.is_frozen).count();
        sheet.set_freeze_panes(1, frozen as u16)?.set_repeat_rows(0, 0)?.set_print_gridlines(true);
        self.write_headings(&mut sheet)?;
        self.parts.push((sheet, 0));
        Ok(())
    }

    fn write_headings(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        let styles = self.styles;
        let mut height: f64 = 0.0;
        for (column, index) in self.columns.iter().zip(0..) {
            let heading = styles.within_limit(&styles.voice.say(&column.heading));
            let room = usize::from(column.width) - BUTTON_WIDTH;
            height = height.max(fit::height(&heading, room, MOST_HEADING_LINES));
            let format = if column.wraps { &styles.wrapped } else { &styles.plain };
            sheet.set_column_width(index, column.width)?.set_column_format(index, format)?;
            sheet.write_string_with_format(0, index, heading, &styles.heading)?;
        }
        mark(sheet, self.columns.len() as u16)?;
        // The headings have a border above and below.
        sheet.set_row_height(0, height + 2.0)?;
        Ok(())
    }

    fn height_of(&self, cells: &[XlsxCell]) -> f64 {
        let mut height: f64 = 0.0;
        for (cell, column) in cells.iter().zip(&self.columns) {
            if let XlsxCell::Text(text) = cell
                && column.wraps
            {
                let room = usize::from(column.width) - WRAPPING_LOSS;
                height = height.max(fit::height(text, room, fit::MOST_LINES));
            }
        }
        height
    }

    pub fn push(&mut self, workbook: &mut Workbook, cells: Vec<XlsxCell>) -> Result<(), XlsxError> {
        if self.parts.last().is_none_or(|(_, row)| *row == self.last_row) {
            self.begin_part(workbook)?;
        }
        let height = self.height_of(&cells);
        let Some((sheet, row)) = self.parts.last_mut() else { return Ok(()) };
        *row += 1;
        if fit::is_tall(height) {
            sheet.set_row_height(*row, height)?;
        }
        for (cell, column) in cells.into_iter().zip(0..) {
            self.styles.write(sheet, *row, column, cell)?;
        }
        Ok(())
    }

    pub fn extend(
        &mut self,
        workbook: &mut Workbook,
        rows: impl IntoIterator<Item = Vec<XlsxCell>>,
    ) -> Result<(), XlsxError> {
        rows.into_iter().try_for_each(|row| self.push(workbook, row))
    }

    fn last_printed_column(&self) -> u16 {
        let mut total = 0;
        let mut last = 0;
        for (column, index) in self.columns.iter().zip(0..) {
            total += u32::from(column.width);
            if total > PRINTED_WIDTH {
                break;
            }
            last = index;
        }
        last
    }

    pub fn finish(mut self, workbook: &mut Workbook) -> Result<(), XlsxError> {
        if self.parts.is_empty() {
            self.begin_part(workbook)?;
        }
        let last_printed = self.last_printed_column();
        for (mut sheet, row) in self.parts {
            sheet.autofilter(0, 0, row, self.columns.len() as u16 - 1)?;
            sheet.set_print_area(0, 0, row, last_printed)?;
            workbook.push_worksheet(sheet);
        }
        Ok(())
    }
}

/// Hides the mark of a report's sheet in this column of the first row.
pub fn mark(sheet: &mut Worksheet, column: u16) -> Result<(), XlsxError> {
    sheet.write_string(0, column, sheet_mark(column))?.set_column_hidden(column)?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use calamine::{Data, Reader, Xlsx};

    use super::*;
    use crate::report::xlsx::cell::column;
    use crate::report::xlsx::styles::LONGEST_TEXT;
    use crate::words::Voice;

    #[test]
    fn a_full_sheet_goes_on_in_another_and_long_text_says_that_it_was_cut() {
        let styles = Styles::new(Voice::default());
        let mut workbook = Workbook::new();
        let columns = vec![column(Message::text("Text"), 10)];
        let mut sheet = ReportSheet {
            last_row: 2,
            ..ReportSheet::new(Message::text("Findings"), columns, &styles)
        };
        for text in ["a", "b", &"𠮷".repeat(20_000)] {
            sheet.push(&mut workbook, vec![text.into()]).unwrap();
        }
        sheet.finish(&mut workbook).unwrap();
        let mut read = Xlsx::new(std::io::Cursor::new(workbook.save_to_buffer().unwrap())).unwrap();
        assert_eq!(read.sheet_names(), ["Findings", "Findings (2)"]);
        let second = read.worksheet_range("Findings (2)").unwrap();
        assert_eq!(second[(0, 0)], Data::String("Text".into()));
        let text = second[(1, 0)].to_string();
        assert!(text.ends_with(" … [cut: too long for Excel]"));
        assert!(text.encode_utf16().count() <= LONGEST_TEXT);
    }
}
