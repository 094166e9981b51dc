//! A sheet that is filled from the top with lines, small tables and the charts beside them.

use rust_xlsxwriter::{
    Chart, ChartDataLabel, ChartFormat, ChartPoint, ChartSolidFill, ChartType, Format, FormatAlign,
    Worksheet, XlsxError,
};

use super::cell::XlsxCell;
use super::fit;
use super::sheet::mark;
use super::styles::{Styles, colours};
use crate::audit::Badge;
use crate::words::Message;
use crate::words::report::xlsx_summary as words;

/// Charts stand in this column, to the right of their tables. It is the last.
pub const CHART_COLUMN: u16 = 7;
/// The width of each column, in digits. The one before the charts is only a margin, unless a sixth verdict needs it.
const WIDTHS: [u8; 8] = [36, 12, 12, 12, 12, 12, 3, 68];
const LEAST_CHART_ROWS: u32 = 12;
const PIXELS_IN_A_ROW: u32 = 20;
const CHART_WIDTH: u32 = 470;
/// Rows of any one table.
const LONGEST_LIST: usize = 200_000;

pub struct SummaryWriter<'s> {
    sheet: Worksheet,
    styles: &'s Styles,
    /// The first that is free.
    row: u32,
    widths: [u8; 8],
}

/// The rows that hold a table's figures.
#[derive(Clone, Copy)]
pub struct Extent {
    first: u32,
    last: u32,
}

impl<'s> SummaryWriter<'s> {
    pub fn new(name: Message, verdicts: usize, styles: &'s Styles) -> Result<Self, XlsxError> {
        let mut widths = WIDTHS;
        widths[verdicts] = widths[1];
        let mut sheet = Worksheet::new();
        styles.set_up_printing(&mut sheet);
        sheet.set_name(styles.voice.say(name))?.set_portrait().set_screen_gridlines(false);
        let format = styles.plain.clone().set_align(FormatAlign::Left);
        for (width, column) in widths.into_iter().zip(0..) {
            sheet.set_column_width(column, width)?.set_column_format(column, &format)?;
        }
        mark(&mut sheet, widths.len() as u16)?;
        Ok(Self { sheet, styles, row: 0, widths })
    }

    pub fn finish(self) -> Worksheet {
        self.sheet
    }

    pub fn line(&mut self, text: Message, format: &Format) -> Result<(), XlsxError> {
        self.run_on(0, &self.styles.voice.say(text), format)?;
        self.row += 1;
        Ok(())
    }

    /// Text runs on over the blank cells to its right. It wraps if it would pass the last, which would shrink the print.
    fn run_on(&mut self, column: u16, text: &str, format: &Format) -> Result<(), XlsxError> {
        let text = self.styles.within_limit(text);
        let room = self.widths[column.into()..].iter().map(|width| usize::from(*width)).sum();
        let height = fit::height(&text, room, fit::MOST_LINES);
        if column < CHART_COLUMN && fit::is_tall(height) {
            let format = format.clone().set_text_wrap().set_align(FormatAlign::Top);
            self.sheet.merge_range(self.row, column, self.row, CHART_COLUMN, &text, &format)?;
            self.sheet.set_row_height(self.row, height)?;
        } else if !text.is_empty() {
            self.sheet.write_string_with_format(self.row, column, text, format)?;
        }
        Ok(())
    }

    fn write_headings(&mut self, headings: &[Message]) -> Result<(), XlsxError> {
        for (heading, column) in headings.iter().zip(0..) {
            let heading = self.styles.voice.say(heading);
            self.sheet.write_string_with_format(self.row, column, heading, &self.styles.band)?;
        }
        Ok(())
    }

    fn write_row(&mut self, cells: Vec<XlsxCell>) -> Result<(), XlsxError> {
        let styles = self.styles;
        let last = cells.len() as u16 - 1;
        for (cell, column) in cells.into_iter().zip(0..) {
            match cell {
                XlsxCell::Text(text) if column == last => {
                    self.run_on(column, &text, &styles.plain)?
                }
                cell => styles.write(&mut self.sheet, self.row, column, cell)?,
            }
        }
        Ok(())
    }

    /// A table whose last column holds sentences, and so has no chart.
    pub fn list(
        &mut self,
        headings: &[Message],
        rows: impl IntoIterator<Item = Vec<XlsxCell>>,
    ) -> Result<(), XlsxError> {
        let mut headings = headings.to_vec();
        headings.resize(self.widths.len(), Message::NOTHING);
        self.table(&headings, rows).map(drop)
    }

    /// A table whose headings are too long for their columns, and wrap.
    pub fn table_under_tall_headings(
        &mut self,
        headings: &[Message],
        rows: Vec<Vec<XlsxCell>>,
    ) -> Result<(), XlsxError> {
        const HEIGHT: f64 = 48.0;
        let Some(table) = self.table(headings, rows)? else { return Ok(()) };
        let row = table.first - 1;
        self.sheet.set_row_height(row, HEIGHT)?;
        let headings = headings.iter().map(|heading| self.styles.voice.say(heading));
        self.sheet.write_row_with_format(row, 0, headings, &self.styles.heading).map(drop)
    }

    /// Writes a table, unless it is empty.
    pub fn table(
        &mut self,
        headings: &[Message],
        rows: impl IntoIterator<Item = Vec<XlsxCell>>,
    ) -> Result<Option<Extent>, XlsxError> {
        let mut rows = rows.into_iter().peekable();
        if rows.peek().is_none() {
            return Ok(None);
        }
        self.row += 1;
        self.write_headings(headings)?;
        let first = self.row + 1;
        for cells in rows.by_ref().take(LONGEST_LIST) {
            self.row += 1;
            self.write_row(cells)?;
        }
        let last = self.row;
        self.row += 1;
        let cut = rows.count();
        if cut > 0 {
            self.line(words::rows_cut(cut), &self.styles.base.clone().set_italic())?;
        }
        Ok(Some(Extent { first, last }))
    }

    /// One bar for each of a table's first rows, in these colours, with its count on it.
    pub fn bars(
        &mut self,
        title: Message,
        table: Option<Extent>,
        tones: &[Badge],
    ) -> Result<(), XlsxError> {
        let Some(Extent { first, last }) = table else { return Ok(()) };
        let last = last.min(first + tones.len() as u32 - 1);
        let name = self.sheet.name();
        let points: Vec<ChartPoint> =
            tones.iter().map(|tone| ChartPoint::new().set_format(&mut fill(*tone))).collect();
        let mut chart = Chart::new(ChartType::Bar);
        chart
            .add_series()
            .set_categories((name.as_str(), first, 0, last, 0))
            .set_values((name.as_str(), first, 1, last, 1))
            .set_points(&points)
            .set_gap(50)
            .set_data_label(ChartDataLabel::new().show_value());
        chart.legend().set_hidden();
        chart.x_axis().set_hidden(true).set_major_gridlines(false);
        self.place(chart, title, Extent { first, last })
    }

    /// One bar for each row of a table that has a column for each of these verdicts.
    pub fn stacks(
        &mut self,
        title: Message,
        table: Option<Extent>,
        badges: &[Badge],
    ) -> Result<(), XlsxError> {
        let Some(Extent { first, last }) = table else { return Ok(()) };
        let name = self.sheet.name();
        let mut chart = Chart::new(ChartType::BarStacked);
        for (badge, column) in badges.iter().zip(1..) {
            chart
                .add_series()
                .set_name(&self.styles.voice.say(*badge))
                .set_categories((name.as_str(), first, 0, last, 0))
                .set_values((name.as_str(), first, column, last, column))
                .set_gap(50)
                .set_format(&mut fill(*badge));
        }
        chart.legend().set_font(&self.styles.chart_font());
        self.place(chart, title, Extent { first, last })
    }

    fn place(&mut self, mut chart: Chart, title: Message, table: Extent) -> Result<(), XlsxError> {
        let title = self.styles.voice.say(title);
        // A chart that is short of room leaves out every other label.
        let bars = table.last - table.first + 1;
        let rows = LEAST_CHART_ROWS.max(bars * 3 / 2 + 3);
        chart.y_axis().set_reverse().set_font(&self.styles.chart_font());
        chart.title().set_name(&title).set_font(self.styles.chart_font().set_size(11).set_bold());
        chart.set_width(CHART_WIDTH).set_height(rows * PIXELS_IN_A_ROW).set_alt_text(title);
        self.sheet.insert_chart(table.first - 1, CHART_COLUMN, &chart)?;
        self.row = self.row.max(table.first + rows - 1);
        Ok(())
    }
}

fn fill(tone: Badge) -> ChartFormat {
    let (strong, _) = colours(tone);
    let mut format = ChartFormat::new();
    format.set_solid_fill(ChartSolidFill::new().set_color(strong));
    format
}
