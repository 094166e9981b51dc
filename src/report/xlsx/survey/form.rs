//! The survey's sheet of drives: a register, ruled for writing on, with the cells that are wanted marked.

use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use super::fields::{SurveyFields, width};
use super::route::Stop;
use super::values;
use crate::audit::Audit;
use crate::input::{UNREAD_PREFIX, UNRESOLVED_MARK};
use crate::report::in_order;
use crate::report::xlsx::book::failure;
use crate::report::xlsx::cell::XlsxCell;
use crate::report::xlsx::drives::MetaColumns;
use crate::report::xlsx::fit;
use crate::report::xlsx::styles::Styles;
use crate::spec::{FieldKind, Key};
use crate::starter;
use crate::words::Voice;
use crate::words::report::survey as words;

/// A row's height in points. A row leaves room for a pen.
const ROW_HEIGHT: f64 = 30.0;
const HEADING_HEIGHT: f64 = 78.0;
/// A site with fewer drives than this shares its page with the next.
const DRIVES_FOR_A_PAGE: usize = 6;
/// Excel's limit.
const MOST_BREAKS: usize = 1023;
const OWN_WIDTH: u8 = 18;

pub fn heading(key: Key, voice: Voice) -> String {
    match values::unit_of_column(key, voice.units) {
        Some(_) => starter::heading(key, voice),
        None => voice.say(key.heading()),
    }
}

/// The look of a cell, for a number and for text.
struct Looks([Format; 2]);

impl Looks {
    fn new(base: Format) -> Self {
        let ruled = base
            .set_text_wrap()
            .set_align(FormatAlign::VerticalCenter)
            .set_align(FormatAlign::Left);
        // As text, 0102 keeps its zero and 3-5 does not become a date.
        Self([ruled.clone(), ruled.set_num_format("@")])
    }

    fn of(&self, key: Option<Key>) -> &Format {
        &self.0[usize::from(key.is_some_and(|key| key.field.kind() == FieldKind::Text))]
    }
}

pub struct SurveyForm<'a> {
    audit: &'a Audit,
    stops: &'a [Stop<'a>],
    fields: &'a SurveyFields,
    styles: &'a Styles,
    meta: MetaColumns<'a>,
    has_unresolved: bool,
    plain: Looks,
    marked: Looks,
}

impl<'a> SurveyForm<'a> {
    pub fn new(
        audit: &'a Audit,
        stops: &'a [Stop<'a>],
        fields: &'a SurveyFields,
        styles: &'a Styles,
    ) -> Self {
        // A heavy border marks a cell on a page that is printed without colour.
        let marked = styles
            .base
            .clone()
            .set_border(FormatBorder::Medium)
            .set_background_color(Color::RGB(0xFFF2B3));
        let plain = styles
            .base
            .clone()
            .set_border(FormatBorder::Thin)
            .set_border_color(Color::RGB(0xB9C3CD));
        Self {
            audit,
            stops,
            fields,
            styles,
            meta: MetaColumns::of(audit),
            has_unresolved: audit.drives.iter().any(|drive| !drive.record.faults.is_empty()),
            plain: Looks::new(plain),
            marked: Looks::new(marked),
        }
    }

    pub fn fill(&self, sheet: &mut Worksheet) -> std::io::Result<()> {
        self.head(sheet).map_err(failure)?;
        self.set_up_printing(sheet).map_err(failure)?;
        let mut rows = (1..).zip(self.stops);
        in_order(
            self.stops,
            512,
            |stop| self.cells(stop),
            |cells| match rows.next() {
                Some((row, stop)) => self.write_row(sheet, row, stop, cells).map_err(failure),
                None => Ok(()),
            },
        )
    }

    fn head(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        let voice = self.styles.voice;
        let last_row = self.stops.len().max(1) as u32;
        let mut headings: Vec<(String, u8)> = Vec::new();
        for (key, column) in self.fields.keys.iter().zip(0..) {
            headings.push((heading(*key, voice), width(*key)));
            sheet.add_data_validation(
                1,
                column,
                last_row,
                column,
                &starter::validation(key.field, voice)?,
            )?;
        }
        let own =
            self.has_unresolved.then_some(UNRESOLVED_MARK).into_iter().chain(self.meta.names());
        let prefix = |name: &str| if self.meta.is_in_doubt(name) { UNREAD_PREFIX } else { "meta." };
        headings.extend(own.map(|name| (format!("{}{name}", prefix(name)), OWN_WIDTH)));
        sheet.set_row_height(0, HEADING_HEIGHT)?.set_freeze_panes(1, self.fields.naming as u16)?;
        for ((heading, width), column) in headings.into_iter().zip(0..) {
            sheet.set_column_width(column, width)?;
            sheet.write_string_with_format(0, column, heading, &self.styles.heading)?;
        }
        Ok(())
    }

    fn set_up_printing(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        let SurveyFields { naming, printed, .. } = self.fields;
        self.styles.set_up_printing(sheet);
        if let Some(scale) = self.fields.print_scale() {
            sheet.set_print_scale(scale);
        }
        sheet
            .set_header(format!("&L{}", self.styles.voice.say(words::legend())))
            .set_print_area(0, 0, self.stops.len() as u32, *printed as u16 - 1)?
            .set_repeat_rows(0, 0)?
            .set_repeat_columns(0, *naming as u16 - 1)?
            .set_page_breaks(&self.page_breaks())?;
        Ok(())
    }

    /// The rows at which a site starts a new page.
    fn page_breaks(&self) -> Vec<u32> {
        let sites =
            self.stops.chunk_by(|one, next| one.drive.identity.site == next.drive.identity.site);
        let mut breaks = Vec::new();
        let (mut row, mut on_the_page) = (1, 0);
        for site in sites {
            if on_the_page >= DRIVES_FOR_A_PAGE && breaks.len() < MOST_BREAKS {
                breaks.push(row);
                on_the_page = 0;
            }
            row += site.len() as u32;
            on_the_page += site.len();
        }
        breaks
    }

    fn cells(&self, stop: &Stop) -> Vec<XlsxCell> {
        let settings = &self.audit.settings;
        let mut cells: Vec<XlsxCell> =
            self.fields.keys.iter().map(|key| values::cell(stop, *key, settings)).collect();
        cells.extend(self.has_unresolved.then(|| values::unresolved(stop, settings)));
        cells.extend(self.meta.cells(stop.drive));
        cells
    }

    fn write_row(
        &self,
        sheet: &mut Worksheet,
        row: u32,
        stop: &Stop,
        cells: Vec<XlsxCell>,
    ) -> Result<(), XlsxError> {
        let keys = &self.fields.keys;
        let height = |(cell, key): (&XlsxCell, &Key)| match cell {
            XlsxCell::Text(text) => fit::height(text, usize::from(width(*key)) - 1, 6),
            _ => 0.0,
        };
        let printed = cells.iter().zip(&keys[..self.fields.printed]);
        sheet.set_row_height(row, printed.map(height).fold(ROW_HEIGHT, f64::max))?;
        for (place, cell) in cells.into_iter().enumerate() {
            let key = keys.get(place).copied();
            let is_unresolved = place == keys.len() && !stop.drive.record.faults.is_empty();
            let is_marked = is_unresolved || key.is_some_and(|key| stop.wanted.contains(&key));
            let look = if is_marked { self.marked.of(key) } else { self.plain.of(key) };
            let column = place as u16;
            match cell {
                XlsxCell::Number(number) => {
                    sheet.write_number_with_format(row, column, number, look)?
                }
                XlsxCell::Text(text) if !text.is_empty() => sheet.write_string_with_format(
                    row,
                    column,
                    self.styles.within_limit(&text),
                    look,
                )?,
                _ if place < self.fields.printed => sheet.write_blank(row, column, look)?,
                _ => continue,
            };
        }
        Ok(())
    }
}
