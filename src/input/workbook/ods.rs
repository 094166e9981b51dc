//! OpenDocument spreadsheets. calamine gives neither their merged ranges nor a stream of cells, so they are read here.

use std::io::{BufReader, Cursor};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, escape};

use super::{SheetName, Workbook, damaged};
use crate::input::sheet::{Grid, Merge, NumberStyle};
use crate::spec::{Raw, Unreadable};
use crate::text::{Fault, Text};

const LAST_ROW: u32 = 1 << 24;
const LAST_COLUMN: u32 = 1 << 14;

#[derive(Default)]
pub struct Ods {
    sheets: Vec<(Grid, bool)>,
    hidden_styles: Vec<String>,
    style: String,
    row: u32,
    row_repeats: u32,
    column: u32,
    /// The present row's cells.
    cells: Vec<(u32, Raw)>,
    cell: Option<Cell>,
    /// Within a comment or a drawing, whose text is not the cell's.
    aside_depth: usize,
}

struct Cell {
    value: Option<Raw>,
    has_formula: bool,
    is_typed: bool,
    repeats: u32,
    shown: String,
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let value = tag.try_get_attribute(name).ok()??.value;
    Some(escape::unescape(&value).ok()?.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1).clamp(1, LAST_ROW)
}

impl Ods {
    pub fn read(bytes: &[u8]) -> Result<Self, Fault> {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut xml =
            Reader::from_reader(BufReader::new(archive.by_name("content.xml").map_err(damaged)?));
        xml.config_mut().expand_empty_elements = true;
        let (mut ods, mut buffer, mut depth) = (Self::default(), Vec::new(), 0usize);
        loop {
            match xml.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Start(tag) => {
                    depth += 1;
                    ods.start(&tag);
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    ods.end(tag.name().0)?;
                }
                Event::Text(text) => ods.text(&text.xml10_content()),
                Event::GeneralRef(name) => {
                    ods.text(&escape::unescape(&format!("&{};", &*name)).map_err(damaged)?)
                }
                Event::Eof if depth > 0 => return Err(damaged("its contents end early")),
                Event::Eof => return Ok(ods),
                _ => {}
            }
            buffer.clear();
        }
    }

    fn start(&mut self, tag: &BytesStart) {
        let name = tag.name().0;
        if self.aside_depth > 0 || name == "office:annotation" || name.starts_with("draw:") {
            self.aside_depth += 1;
            return;
        }
        match name {
            "style:style" => self.style = attribute(tag, "style:name").unwrap_or_default(),
            "style:table-properties"
                if attribute(tag, "table:display").as_deref() == Some("false") =>
            {
                self.hidden_styles.push(self.style.clone())
            }
            "table:table" => {
                let is_hidden = attribute(tag, "table:style-name")
                    .is_some_and(|style| self.hidden_styles.contains(&style));
                self.sheets.push((
                    Grid::new(Some(attribute(tag, "table:name").unwrap_or_default().into())),
                    is_hidden,
                ));
                self.row = 0;
            }
            "table:table-row" => {
                (self.column, self.row_repeats) = (0, count(tag, "table:number-rows-repeated"))
            }
            "table:table-cell" | "table:covered-table-cell" => self.start_cell(tag),
            "text:p" if self.cell.as_ref().is_some_and(|cell| !cell.shown.is_empty()) => {
                self.text("\n")
            }
            "text:s" | "text:tab" | "text:line-break" => self.text(" "),
            _ => {}
        }
    }

    fn start_cell(&mut self, tag: &BytesStart) {
        let (rows, columns) =
            (count(tag, "table:number-rows-spanned"), count(tag, "table:number-columns-spanned"));
        if let Some((grid, _)) = self.sheets.last_mut().filter(|_| rows > 1 || columns > 1) {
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
        let (has_formula, repeats) = (
            attribute(tag, "table:formula").is_some(),
            count(tag, "table:number-columns-repeated"),
        );
        self.cell = Some(Cell {
            value,
            has_formula,
            is_typed: kind.is_some(),
            repeats,
            shown: String::new(),
        });
    }

    fn text(&mut self, text: &str) {
        if let Some(cell) =
            self.cell.as_mut().filter(|cell| self.aside_depth == 0 && cell.shown.len() < 1 << 20)
        {
            cell.shown += text;
        }
    }

    fn end(&mut self, name: &str) -> Result<(), Fault> {
        if self.aside_depth > 0 {
            self.aside_depth -= 1;
        } else if name == "text:p" {
            // A formula whose result is empty text has a paragraph, but no type.
            self.cell.iter_mut().for_each(|cell| cell.is_typed = true);
        } else if let Some(cell) = self.cell.take_if(|_| name.ends_with("table-cell")) {
            let mut raw = match cell.value {
                Some(value) => value,
                None if cell.has_formula && !cell.is_typed => {
                    Raw::Unreadable(Unreadable::Uncalculated)
                }
                None => Raw::of_cell_text(&cell.shown),
            };
            if let Some(style) = NumberStyle::of_shown(&cell.shown) {
                style.apply(&mut raw);
            }
            let end = (self.column + cell.repeats).min(LAST_COLUMN);
            if raw != Raw::Unknown {
                self.cells.extend(
                    (self.column..end)
                        .take(if cell.shown.len() > 1024 { 16 } else { usize::MAX })
                        .map(|column| (column, raw.clone())),
                );
            }
            self.column = end;
        } else if let Some((grid, _)) = self.sheets.last_mut().filter(|_| name == "table:table-row")
        {
            let end = (self.row + self.row_repeats).min(LAST_ROW);
            if !self.cells.is_empty() {
                grid.expect(self.cells.len().saturating_mul((end - self.row) as usize))?;
                for row in self.row..end {
                    self.cells
                        .iter()
                        .try_for_each(|(column, raw)| grid.put(row, *column, raw.clone()))?;
                }
            }
            self.cells.clear();
            self.row = end;
        }
        Ok(())
    }
}

impl Workbook for Ods {
    fn sheets(&self) -> Vec<SheetName> {
        self.sheets
            .iter()
            .map(|(grid, is_hidden)| SheetName {
                name: grid.sheet.clone().unwrap_or_default(),
                is_hidden: *is_hidden,
            })
            .collect()
    }

    fn grid(&mut self, name: &Text) -> Result<Grid, Fault> {
        let position = self.sheets.iter().position(|(grid, _)| grid.sheet.as_ref() == Some(name));
        Ok(self.sheets.remove(position.ok_or_else(|| damaged("a sheet is missing"))?).0)
    }
}
