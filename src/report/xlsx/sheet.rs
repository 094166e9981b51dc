//! A table that is written row by row, in constant memory, and goes on in another sheet when one is full.

use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};

use unicode_width::UnicodeWidthStr;

use crate::audit::{Badge, Verdict};
use crate::rules::Severity;
use crate::text::Text;

/// Excel's limits.
const LAST_ROW: u32 = 1_048_575;
const LONGEST_TEXT: usize = 32_767;
const CUT: &str = " … [cut: too long for Excel]";
/// Columns at least this wide hold sentences, and wrap.
const WRAPS_FROM: u8 = 36;
const A4: u8 = 9;
const LINE_HEIGHT: f64 = 15.0;
const MOST_LINES: usize = 12;
/// Columns are printed for as far as this many characters, which is what A4 can show legibly.
const PRINTED_WIDTH: u32 = 235;

pub enum Cell {
    Blank,
    Text(Text),
    Number(f64),
    /// A word in a verdict's colours.
    Toned(Badge, &'static str),
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<Text> for Cell {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        if number.is_finite() { Self::Number(number) } else { Self::Blank }
    }
}

impl From<Badge> for Cell {
    fn from(badge: Badge) -> Self {
        Self::Toned(badge, badge.name())
    }
}

impl From<Severity> for Cell {
    fn from(severity: Severity) -> Self {
        Self::Toned(Badge::Of(Verdict::of_severity(severity)), severity.name())
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Blank, Into::into)
    }
}

pub struct Column {
    pub heading: String,
    width: u8,
}

pub fn column(heading: impl Into<String>, width: u8) -> Column {
    Column { heading: heading.into(), width }
}

impl Column {
    fn lines(&self, cell: &Cell) -> usize {
        match cell {
            Cell::Text(text) if self.width >= WRAPS_FROM => {
                text.lines().map(|line| line.width().div_ceil(usize::from(self.width) - 4)).sum()
            }
            _ => 1,
        }
    }
}

pub struct Styles {
    pub heading: Format,
    pub plain: Format,
    pub wrapped: Format,
    tones: [Format; 6],
}

/// A verdict's strong colour, and its pale one.
pub fn colours(badge: Badge) -> (Color, Color) {
    let (strong, pale) = match badge {
        Badge::Accepted => (0x1B5A96, 0xDFEAF6),
        Badge::Of(Verdict::Pass) => (0x2B7A4B, 0xDDF0E4),
        Badge::Of(Verdict::Incomplete) => (0x5B6B7B, 0xE6EAEE),
        Badge::Of(Verdict::Warn) => (0x9A6700, 0xFDF0C8),
        Badge::Of(Verdict::Fail) => (0xB3261E, 0xFBE0DD),
        Badge::Of(Verdict::Invalid) => (0x6A3D9A, 0xEBE1F5),
    };
    (Color::RGB(strong), Color::RGB(pale))
}

impl Styles {
    pub fn new() -> Self {
        let plain = Format::new().set_align(FormatAlign::Top);
        let tone = |badge: Badge| {
            let (strong, pale) = colours(badge);
            plain.clone().set_bold().set_font_color(strong).set_background_color(pale)
        };
        let heading = Format::new()
            .set_bold()
            .set_font_color(Color::White)
            .set_background_color(Color::RGB(0x24384D));
        Self {
            heading: heading
                .set_text_wrap()
                .set_align(FormatAlign::Top)
                .set_border(FormatBorder::Thin)
                .set_border_color(Color::White),
            wrapped: plain.clone().set_text_wrap().set_align(FormatAlign::Left).set_indent(1),
            tones: Badge::WORST_FIRST.map(tone),
            plain,
        }
    }

    /// Text is always written as text, so that `=1+1` is never a formula.
    pub fn write(
        &self,
        sheet: &mut Worksheet,
        row: u32,
        column: u16,
        cell: Cell,
    ) -> Result<(), XlsxError> {
        match cell {
            Cell::Blank => return Ok(()),
            Cell::Text(text) if text.is_empty() => return Ok(()),
            Cell::Text(text) => sheet.write_string(row, column, within_limit(&text)),
            Cell::Number(number) => sheet.write_number(row, column, number),
            Cell::Toned(badge, word) => {
                sheet.write_string_with_format(row, column, word, &self.tones[badge.urgency()])
            }
        }
        .map(drop)
    }
}

fn within_limit(text: &str) -> String {
    if text.len() <= LONGEST_TEXT || text.encode_utf16().count() <= LONGEST_TEXT {
        return text.into();
    }
    let mut room = LONGEST_TEXT - CUT.len();
    text.chars()
        .take_while(|c| room.checked_sub(c.len_utf16()).map(|left| room = left).is_some())
        .chain(CUT.chars())
        .collect()
}

pub fn set_up_printing(sheet: &mut Worksheet) {
    sheet
        .set_paper_size(A4)
        .set_landscape()
        .set_margins(0.4, 0.4, 0.5, 0.6, 0.3, 0.3)
        .set_print_fit_to_pages(1, 0)
        .set_footer("&L&A&RPage &P of &N");
}

pub struct Sheet<'s> {
    name: &'static str,
    columns: Vec<Column>,
    styles: &'s Styles,
    /// Each with its last row.
    parts: Vec<(Worksheet, u32)>,
    last_row: u32,
}

impl<'s> Sheet<'s> {
    pub fn new(name: &'static str, columns: Vec<Column>, styles: &'s Styles) -> Self {
        Self { name, columns, styles, parts: Vec::new(), last_row: LAST_ROW }
    }

    fn begin_part(&mut self, workbook: &mut Workbook) -> Result<(), XlsxError> {
        let mut sheet = workbook.new_worksheet_with_constant_memory()?;
        sheet.set_name(if self.parts.is_empty() {
            self.name.into()
        } else {
            format!("{} ({})", self.name, self.parts.len() + 1)
        })?;
        set_up_printing(&mut sheet);
        let frozen = self
            .columns
            .iter()
            .take(2)
            .position(|column| column.heading == "Drive")
            .map_or(0, |at| at as u16 + 1);
        sheet.set_freeze_panes(1, frozen)?.set_repeat_rows(0, 0)?;
        let lines = self
            .columns
            .iter()
            .map(|column| column.heading.chars().count().div_ceil(usize::from(column.width) - 3))
            .max();
        sheet.set_row_height(0, 16.0 * lines.unwrap_or(1).clamp(1, 4) as f64)?;
        for (column, index) in self.columns.iter().zip(0..) {
            sheet.set_column_width(index, column.width)?;
            sheet.set_column_format(
                index,
                if column.width >= WRAPS_FROM { &self.styles.wrapped } else { &self.styles.plain },
            )?;
            sheet.write_string_with_format(
                0,
                index,
                within_limit(&column.heading),
                &self.styles.heading,
            )?;
        }
        self.parts.push((sheet, 0));
        Ok(())
    }

    pub fn push(&mut self, workbook: &mut Workbook, cells: Vec<Cell>) -> Result<(), XlsxError> {
        if self.parts.last().is_none_or(|(_, row)| *row == self.last_row) {
            self.begin_part(workbook)?;
        }
        let Some((sheet, row)) = self.parts.last_mut() else { return Ok(()) };
        *row += 1;
        // Neither Excel nor LibreOffice fits a row to its wrapped text on opening.
        let lines = cells
            .iter()
            .zip(&self.columns)
            .map(|(cell, column)| column.lines(cell))
            .max()
            .unwrap_or(1);
        if lines > 1 {
            sheet.set_row_height(*row, LINE_HEIGHT * lines.min(MOST_LINES) as f64)?;
        }
        cells
            .into_iter()
            .zip(0..)
            .try_for_each(|(cell, column)| self.styles.write(sheet, *row, column, cell))
    }

    pub fn finish(mut self, workbook: &mut Workbook) -> Result<(), XlsxError> {
        if self.parts.is_empty() {
            self.begin_part(workbook)?;
        }
        for (mut sheet, row) in self.parts {
            sheet.autofilter(0, 0, row, self.columns.len() as u16 - 1)?;
            let widths = self.columns.iter().scan(0, |total, column| {
                *total += u32::from(column.width);
                Some(*total)
            });
            sheet.set_print_area(
                0,
                0,
                row,
                widths.skip(1).take_while(|total| *total <= PRINTED_WIDTH).count() as u16,
            )?;
            workbook.push_worksheet(sheet);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use calamine::{Data, Reader, Xlsx};

    use super::*;

    #[test]
    fn a_full_sheet_goes_on_in_another_and_long_text_says_that_it_was_cut() {
        let (styles, mut workbook) = (Styles::new(), Workbook::new());
        let mut sheet =
            Sheet { last_row: 2, ..Sheet::new("Findings", vec![column("Text", 10)], &styles) };
        for text in ["a", "b", &"𠮷".repeat(20_000)] {
            sheet.push(&mut workbook, vec![text.into()]).unwrap();
        }
        sheet.finish(&mut workbook).unwrap();
        let mut read = Xlsx::new(std::io::Cursor::new(workbook.save_to_buffer().unwrap())).unwrap();
        assert_eq!(read.sheet_names(), ["Findings", "Findings (2)"]);
        let second = read.worksheet_range("Findings (2)").unwrap();
        assert_eq!(second[(0, 0)], Data::String("Text".into()));
        let text = second[(1, 0)].to_string();
        assert!(text.ends_with(CUT) && text.encode_utf16().count() <= LONGEST_TEXT);
    }
}
