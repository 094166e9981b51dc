//! OpenDocument spreadsheets. calamine gives neither their merged ranges nor a stream of cells, so they are read here.

use std::rc::Rc;

use quick_xml::events::BytesStart;

use super::appearance::{Appearance, Area};
use super::faults::missing_sheet;
use super::look::{Look, Run, Runs};
use super::number_format::as_displayed;
use super::ods_styles::{CellStyle, OdsStyles};
use super::sheets::{SheetName, Workbook};
use super::xml::{Package, XmlEvent, attribute};
use crate::input::limits;
use crate::input::sheet::{Grid, Merge};
use crate::spec::{Raw, Unreadable};
use crate::text::Text;
use crate::words::Fault;

const LAST_ROW: u32 = 1 << 24;
const LAST_COLUMN: u32 = 1 << 14;
const LONGEST_TEXT: usize = 1 << 20;

#[derive(Default)]
pub struct Ods {
    sheets: Vec<OdsSheet>,
    defined_names: Vec<String>,
    styles: OdsStyles,
    /// Each column's style, for the cells that have none of their own or of their row's.
    column_styles: Vec<Option<Rc<CellStyle>>>,
    row_style: Option<Rc<CellStyle>>,
    /// Where the conditional format that is being read applies.
    conditional_areas: Vec<Area>,
    row: u32,
    row_repeats: u32,
    column: u32,
    /// The present row's cells.
    cells: Vec<FilledCell>,
    cell: Option<OdsCell>,
    /// Within a comment or a drawing, whose text is not the cell's.
    aside_depth: usize,
    /// The comment that is being read, from its first paragraph on.
    comment: Option<String>,
    /// The filled cells that the file spells out, and those that it has with their repeats.
    written: usize,
    filled: usize,
}

struct OdsSheet {
    grid: Grid,
    appearance: Appearance,
    is_hidden: bool,
}

struct FilledCell {
    column: u32,
    raw: Raw,
    style: Rc<CellStyle>,
    runs: Runs,
}

/// The cell that is being read.
struct OdsCell {
    value: Option<Raw>,
    has_formula: bool,
    is_typed: bool,
    has_paragraph: bool,
    style: Option<Rc<CellStyle>>,
    repeats: u32,
    runs: Vec<Run>,
    /// Whether the span that is open strikes its text out.
    span: Option<bool>,
    length: usize,
}

fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1).clamp(1, LAST_ROW)
}

/// The areas from a list such as `Fans.C2:Fans.C9 'Old fans'.E2`.
fn areas(addresses: &str) -> Vec<Area> {
    let unquoted: String = addresses.split('\'').step_by(2).collect();
    let area = |address: &str| {
        let corners: Vec<&str> =
            address.split(':').filter_map(|end| end.rsplit('.').next()).collect();
        Area::named(&corners.join(":"))
    };
    unquoted.split_whitespace().filter_map(area).collect()
}

impl Ods {
    pub fn read(bytes: &[u8]) -> Result<Self, Fault> {
        let mut package = Package::open(bytes)?;
        let mut ods = Self::default();
        if package.part("styles.xml").is_ok() {
            package.walk("styles.xml", |step| ods.take(step))?;
        }
        package.walk("content.xml", |step| ods.take(step))?;
        Ok(ods)
    }

    fn take(&mut self, step: XmlEvent) -> Result<(), Fault> {
        match step {
            XmlEvent::Start(tag) => self.start(tag),
            XmlEvent::Text(text) => self.text(text),
            XmlEvent::End(name) => self.end(name)?,
        }
        Ok(())
    }

    fn start(&mut self, tag: &BytesStart) {
        let name = tag.name().0;
        if self.aside_depth > 0 || name == "office:annotation" || name.starts_with("draw:") {
            self.aside_depth += 1;
            match (name, &mut self.comment) {
                ("text:p" | "text:line-break", Some(comment)) => comment.push('\n'),
                ("text:p", None) => self.comment = Some(String::new()),
                ("text:s" | "text:tab", Some(comment)) => comment.push(' '),
                _ => {}
            }
            return;
        }
        match name {
            "table:table" => {
                let usage = self.sheets.last().map(|sheet| sheet.grid.usage()).unwrap_or_default();
                let name = attribute(tag, "table:name").unwrap_or_default();
                self.sheets.push(OdsSheet {
                    grid: Grid::new(Some(name.into()), usage),
                    appearance: Appearance::default(),
                    is_hidden: self.styles.hides(tag),
                });
                self.column_styles.clear();
                self.row = 0;
            }
            "table:table-column" => {
                let style = self.styles.of_cells(tag, "table:default-cell-style-name");
                let end =
                    self.column_styles.len() + count(tag, "table:number-columns-repeated") as usize;
                self.column_styles.resize(end.min(LAST_COLUMN as usize), style);
            }
            "table:table-row" => {
                self.row_style = self.styles.of_cells(tag, "table:default-cell-style-name");
                self.column = 0;
                self.row_repeats = count(tag, "table:number-rows-repeated");
            }
            "table:table-cell" | "table:covered-table-cell" => self.start_cell(tag),
            "text:p" if self.cell.as_ref().is_some_and(|cell| cell.length > 0) => self.text("\n"),
            "text:span" if let Some(cell) = &mut self.cell => cell.span = self.styles.strikes(tag),
            "calcext:conditional-format" => {
                let addresses = attribute(tag, "calcext:target-range-address");
                self.conditional_areas = areas(&addresses.unwrap_or_default());
            }
            "calcext:condition" | "calcext:date-is" if let Some(sheet) = self.sheets.last_mut() => {
                let name = attribute(tag, "calcext:apply-style-name")
                    .or_else(|| attribute(tag, "calcext:style"));
                let change = self.styles.change(&name.unwrap_or_default());
                sheet.appearance.add_condition(&change, &self.conditional_areas);
            }
            "table:named-expression" => self.defined_names.extend(attribute(tag, "table:name")),
            "text:s" | "text:tab" | "text:line-break" => self.text(" "),
            _ => self.styles.start(tag),
        }
    }

    fn start_cell(&mut self, tag: &BytesStart) {
        let rows = count(tag, "table:number-rows-spanned");
        let columns = count(tag, "table:number-columns-spanned");
        if (rows > 1 || columns > 1)
            && let Some(OdsSheet { grid, .. }) = self.sheets.last_mut()
        {
            grid.merges.push(Merge {
                first: (self.row, self.column),
                last: (self.row + rows - 1, self.column + columns - 1),
            });
        }
        let kind = attribute(tag, "office:value-type");
        let is_error =
            [kind.clone(), attribute(tag, "calcext:value-type")].contains(&Some("error".into()));
        let value = match kind.as_deref() {
            _ if is_error => Some(Raw::Unreadable(Unreadable::Error)),
            Some("float" | "percentage" | "currency") => {
                attribute(tag, "office:value").and_then(|value| value.parse().ok()).map(Raw::Number)
            }
            Some("date") => attribute(tag, "office:date-value")
                .map(|stamp| Raw::Unreadable(Unreadable::of_iso_date(&stamp))),
            Some("time") => Some(Raw::Unreadable(Unreadable::Time)),
            Some("boolean") => attribute(tag, "office:boolean-value")
                .map(|flag| Raw::Text(flag.to_uppercase().into())),
            _ => attribute(tag, "office:string-value").map(|text| Raw::of_cell_text(&text)),
        };
        self.cell = Some(OdsCell {
            value,
            has_formula: attribute(tag, "table:formula").is_some(),
            is_typed: kind.is_some(),
            has_paragraph: false,
            style: self.styles.of_cells(tag, "table:style-name").or_else(|| self.row_style.clone()),
            repeats: count(tag, "table:number-columns-repeated"),
            runs: Vec::new(),
            span: None,
            length: 0,
        });
    }

    fn text(&mut self, text: &str) {
        self.styles.text(text);
        if let Some(comment) = self.comment.as_mut().filter(|it| it.len() < LONGEST_TEXT) {
            *comment += text;
        }
        let Some(cell) =
            self.cell.as_mut().filter(|cell| self.aside_depth == 0 && cell.length < LONGEST_TEXT)
        else {
            return;
        };
        cell.length += text.len();
        match cell.runs.last_mut().filter(|run| run.is_struck == cell.span) {
            Some(run) => run.text += text,
            None => cell.runs.push(Run { text: text.into(), is_struck: cell.span }),
        }
    }

    fn end(&mut self, name: &str) -> Result<(), Fault> {
        match name {
            _ if self.aside_depth > 1 => self.aside_depth -= 1,
            _ if self.aside_depth == 1 => self.end_aside(name),
            "p" if let Some(cell) = &mut self.cell => cell.has_paragraph = true,
            "span" if let Some(cell) = &mut self.cell => cell.span = None,
            "table-cell" | "covered-table-cell" if let Some(cell) = self.cell.take() => {
                self.end_cell(&cell)
            }
            "table-row" => self.end_row()?,
            _ => self.styles.end(name),
        }
        Ok(())
    }

    fn end_aside(&mut self, name: &str) {
        self.aside_depth = 0;
        if let Some(comment) = self.comment.take().filter(|_| name == "annotation")
            && let Some(sheet) = self.sheets.last_mut()
        {
            sheet.appearance.comments.push(((self.row, self.column), comment));
        }
    }

    fn end_cell(&mut self, cell: &OdsCell) {
        let start = self.column;
        let end = (self.column + cell.repeats).min(LAST_COLUMN);
        self.column = end;
        if cell.value.is_none() && cell.runs.is_empty() && !cell.has_formula {
            return;
        }
        self.written += 1;
        let has_fonts = cell.value.is_none() && cell.runs.iter().any(|run| run.is_struck.is_some());
        let runs: Runs = if has_fonts { cell.runs.as_slice().into() } else { Runs::default() };
        // A long text that is repeated across a row is a banner.
        for column in (start..end).take(if cell.length > 1024 { 16 } else { usize::MAX }) {
            let of_column = || self.column_styles.get(column as usize)?.clone();
            let style = cell.style.clone().or_else(of_column).unwrap_or_default();
            let raw = cell.raw(&style.look);
            if raw != Raw::Unknown {
                self.cells.push(FilledCell { column, raw, style, runs: runs.clone() });
            }
        }
    }

    fn end_row(&mut self) -> Result<(), Fault> {
        let start = self.row;
        let end = (self.row + self.row_repeats).min(LAST_ROW);
        let cells = std::mem::take(&mut self.cells);
        self.row = end;
        if cells.is_empty() {
            return Ok(());
        }
        let Some(OdsSheet { grid, appearance, .. }) = self.sheets.last_mut() else { return Ok(()) };
        self.filled =
            self.filled.saturating_add(cells.len().saturating_mul((end - start) as usize));
        limits::admit_repeats(self.written, self.filled)?;
        for row in start..end {
            for FilledCell { column, raw, style, runs } in &cells {
                if style.look.is_struck && runs.is_empty() {
                    grid.put_struck(row, *column, style.look.shown(raw))?;
                } else {
                    grid.put(row, *column, raw.clone())?;
                    appearance.add_cell((row, *column), &style.look, Some(runs));
                }
            }
        }
        for FilledCell { column, style, .. } in &cells {
            let area = Area { first: (start, *column), last: (end.saturating_sub(1), *column) };
            style.changes.iter().for_each(|change| appearance.add_condition(change, &[area]));
        }
        Ok(())
    }
}

impl OdsCell {
    /// The cell's value as it is stored.
    fn raw(&self, look: &Look) -> Raw {
        let shown: String = self.runs.iter().map(|run| run.text.as_str()).collect();
        // A formula that has been calculated has a paragraph, even if its result is empty text.
        let is_uncalculated = self.has_formula && !self.has_paragraph;
        match &self.value {
            Some(Raw::Number(0.0)) if is_uncalculated => Raw::Unreadable(Unreadable::Uncalculated),
            None if is_uncalculated && !self.is_typed => Raw::Unreadable(Unreadable::Uncalculated),
            // In LibreOffice a formula with no format takes that of the cells it uses, which the file does not name.
            Some(Raw::Number(number)) if self.has_formula && !look.has_format() => {
                as_displayed(*number, &shown)
            }
            Some(value) => value.clone(),
            None => Raw::of_cell_text(&shown),
        }
    }
}

impl Workbook for Ods {
    fn sheets(&self) -> Vec<SheetName> {
        self.sheets
            .iter()
            .map(|OdsSheet { grid, is_hidden, .. }| SheetName {
                name: grid.sheet.clone().unwrap_or_default(),
                is_hidden: *is_hidden,
            })
            .collect()
    }

    fn defined_names(&self) -> Vec<String> {
        self.defined_names.clone()
    }

    fn fill(&mut self, name: &Text, grid: &mut Grid) -> Result<Appearance, Fault> {
        let position = self.sheets.iter().position(|sheet| sheet.grid.sheet.as_ref() == Some(name));
        let sheet = self.sheets.remove(position.ok_or_else(missing_sheet)?);
        *grid = sheet.grid;
        Ok(sheet.appearance)
    }
}
