//! xlsx and xlsm. calamine streams the values, so that a stray far cell costs nothing. It does not tell which part of
//! a text is struck out, so the cells' looks are read here, in a second pass that most workbooks do not need.

use std::io::Cursor;

use calamine::{DataRef, Reader, Style, Xlsx};
use quick_xml::events::BytesStart;
use rustc_hash::FxHashMap;

use super::appearance::{Appearance, ConditionalFormat, Position, position};
use super::archive::{self, Features};
use super::excel::{Bytes, defined_names, merges, raw, worksheets};
use super::faults::{guarded, missing_sheet, refused};
use super::look::{Look, Run, Runs, format_code};
use super::sheets::{SheetName, Workbook};
use super::xlsx_conditions::{self, XlsxConditions};
use super::xml::{Package, XmlEvent, attribute, is_true};
use crate::input::sheet::{Grid, Merge};
use crate::spec::{Raw, Unreadable};
use crate::text::Text;
use crate::words::Fault;

pub fn open(bytes: &[u8]) -> Result<Box<dyn Workbook + '_>, Fault> {
    let cells = Xlsx::new(Cursor::new(bytes)).map_err(refused)?;
    let mut package = Package::open(bytes)?;
    let index = XlsxIndex::read(&mut package)?;
    Ok(Box::new(XlsxBook {
        cells,
        package,
        index,
        ranges: Ranges { bytes, features: None, workbook: None },
        shared_runs: None,
        changes: None,
    }))
}

struct XlsxBook<'b> {
    cells: Xlsx<Bytes<'b>>,
    ranges: Ranges<'b>,
    package: Package<'b>,
    index: XlsxIndex,
    /// The shared strings that have several fonts, by their numbers. They are read when first needed.
    shared_runs: Option<FxHashMap<usize, Runs>>,
    /// What the conditional formats do, by their numbers. They too are read when first needed.
    changes: Option<Vec<ConditionalFormat>>,
}

/// What the workbook's main part says.
struct XlsxIndex {
    sheet_parts: FxHashMap<String, String>,
    strings_part: Option<String>,
    styles_part: Option<String>,
    /// A spreadsheet program has saved it. Libraries that write formulas store 0 as each result, and ask for a calculation.
    is_calculated: bool,
}

impl XlsxIndex {
    fn read(package: &mut Package) -> Result<Self, Fault> {
        let main = package.main_part("xl/workbook.xml");
        let links = package.links(&main)?;
        let part_of =
            |kind: &str| Some(links.values().find(|link| link.kind == kind)?.part.clone());
        let mut index = Self {
            sheet_parts: FxHashMap::default(),
            strings_part: part_of("sharedStrings"),
            styles_part: part_of("styles"),
            is_calculated: false,
        };
        package.walk(&main, |step| {
            let XmlEvent::Start(tag) = step else { return Ok(()) };
            match tag.local_name().as_ref() {
                "calcPr" => {
                    index.is_calculated =
                        !attribute(tag, "fullCalcOnLoad").is_some_and(|flag| is_true(&flag))
                }
                "sheet" => {
                    let id = tag
                        .attributes()
                        .flatten()
                        .find(|known| known.key.local_name().as_ref() == "id");
                    let part = id.and_then(|id| Some(links.get(&*id.value)?.part.clone()));
                    if let Some(name) = attribute(tag, "name")
                        && let Some(part) = part
                    {
                        index.sheet_parts.insert(name, part);
                    }
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(index)
    }
}

/// The file opened a second time, so that its merged ranges are read beside its cells.
struct Ranges<'b> {
    bytes: &'b [u8],
    features: Option<Features>,
    workbook: Option<Xlsx<Bytes<'b>>>,
}

impl Ranges<'_> {
    fn of_sheet(&mut self, name: &str) -> Result<Vec<Merge>, Fault> {
        if self.features.is_none()
            && self.features.insert(archive::features(self.bytes)?).has_merges
        {
            self.workbook = Some(Xlsx::new(Cursor::new(self.bytes)).map_err(refused)?);
        }
        let Some(workbook) = &mut self.workbook else { return Ok(Vec::new()) };
        workbook.merge_cells_by_sheet_name(name).map(merges).map_err(refused)
    }
}

impl Workbook for XlsxBook<'_> {
    fn sheets(&self) -> Vec<SheetName> {
        worksheets(&self.cells)
    }

    fn defined_names(&self) -> Vec<String> {
        defined_names(&self.cells)
    }

    fn first_row(&mut self, name: &str) -> Vec<(u32, Text)> {
        let Ok(mut cells) = self.cells.worksheet_cells_reader(name) else { return Vec::new() };
        let mut row = Vec::new();
        while let Ok(Some(cell)) = cells.next_cell()
            && let (0, column) = cell.get_position()
        {
            row.extend(raw(cell.get_value()).text().map(|text| (column, Text::from(text))));
        }
        row
    }

    fn fill(&mut self, name: &Text, grid: &mut Grid) -> Result<Appearance, Fault> {
        let is_calculated = self.index.is_calculated;
        let (looks, ranges) = rayon::join(
            || guarded(|| values(&mut self.cells, name, is_calculated, grid)),
            || guarded(|| self.ranges.of_sheet(name)),
        );
        let looks = looks?;
        grid.merges = ranges?;
        let Features { has_strikes, has_conditions, .. } = self.ranges.features.unwrap_or_default();
        if has_strikes && self.shared_runs.is_none() {
            self.shared_runs = Some(self.read_shared_runs()?);
        }
        if has_conditions
            && self.changes.is_none()
            && let Some(part) = &self.index.styles_part
        {
            self.changes = Some(xlsx_conditions::changes(&mut self.package, part)?);
        }
        let is_plain = !has_strikes && !has_conditions && looks.iter().all(Look::is_plain);
        let mut appearance =
            if is_plain { Appearance::default() } else { self.appearance(name, &looks)? };
        appearance.comments = self.comments(name)?;
        Ok(appearance)
    }
}

/// Fills the grid, and gives the looks that its cells may have.
fn values(
    workbook: &mut Xlsx<Bytes>,
    name: &str,
    is_calculated: bool,
    grid: &mut Grid,
) -> Result<Vec<Look>, Fault> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(refused)?;
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(refused)? {
        let value = raw(&cell.value);
        let is_placeholder = !is_calculated && matches!(value, Raw::Unknown | Raw::Number(0.0));
        let is_uncalculated =
            cell.formula.is_some() && (cell.value == DataRef::Empty || is_placeholder);
        let value = if is_uncalculated { Raw::Unreadable(Unreadable::Uncalculated) } else { value };
        grid.put(cell.pos.0, cell.pos.1, value)?;
    }
    let look = |style: &Style| {
        // calamine calls a built-in format that it does not know `General`.
        let code = style.number_format.as_ref().map_or("", |format| {
            let id = format.format_id.and_then(|id| id.try_into().ok()).unwrap_or_default();
            format_code(id, Some(&format.format_code).filter(|code| *code != "General"))
        });
        Look::new(code, style.font.as_ref().is_some_and(|font| font.strikethrough))
    };
    Ok(cells.styles().iter().map(look).collect())
}

/// Gathers the runs of one string.
#[derive(Default)]
struct RichText {
    runs: Vec<Run>,
    is_in_run: bool,
    is_in_text: bool,
}

impl RichText {
    fn take(&mut self, step: &XmlEvent) {
        let open_run = if self.is_in_run { self.runs.last_mut() } else { None };
        match (step, open_run) {
            (XmlEvent::Start(tag), None) if tag.local_name().as_ref() == "r" => {
                self.runs.push(Run::default());
                self.is_in_run = true;
            }
            (XmlEvent::Start(tag), Some(run)) => match tag.local_name().as_ref() {
                "rPr" => run.is_struck = Some(false),
                "strike" => {
                    run.is_struck = Some(attribute(tag, "val").is_none_or(|flag| is_true(&flag)))
                }
                name => self.is_in_text = name == "t",
            },
            (XmlEvent::Text(text), Some(run)) if self.is_in_text => run.text += text,
            (XmlEvent::End("t"), _) => self.is_in_text = false,
            (XmlEvent::End("r"), _) => self.is_in_run = false,
            _ => {}
        }
    }
}

/// The cell that the walk is in.
#[derive(Default)]
struct OpenCell {
    position: (u32, u32),
    style: usize,
    is_shared: bool,
    /// A shared string's number.
    value: String,
}

impl XlsxBook<'_> {
    fn read_shared_runs(&mut self) -> Result<FxHashMap<usize, Runs>, Fault> {
        let mut shared = FxHashMap::default();
        let mut rich = RichText::default();
        let mut number = 0;
        let Some(part) =
            self.index.strings_part.as_ref().filter(|part| self.package.part(part).is_ok())
        else {
            return Ok(shared);
        };
        self.package.walk(part, |step| {
            rich.take(&step);
            if let XmlEvent::End("si") = step {
                if !rich.runs.is_empty() {
                    shared.insert(number, std::mem::take(&mut rich.runs).into());
                }
                number += 1;
            }
            Ok(())
        })?;
        Ok(shared)
    }

    fn comments(&mut self, name: &str) -> Result<Vec<(Position, String)>, Fault> {
        let mut comments: Vec<(Position, String)> = Vec::new();
        let sheet = self.index.sheet_parts.get(name);
        let part = sheet.and_then(|sheet| self.package.comments_part(sheet));
        let Some(part) = part.filter(|part| self.package.part(part).is_ok()) else {
            return Ok(comments);
        };
        self.package.walk(&part, |step| {
            match step {
                XmlEvent::Start(tag) if tag.local_name().as_ref() == "comment" => {
                    let cell = attribute(tag, "ref").and_then(|name| position(&name));
                    comments.push((cell.unwrap_or_default(), String::new()));
                }
                XmlEvent::Text(text) if let Some((_, comment)) = comments.last_mut() => {
                    *comment += text
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(comments)
    }

    fn appearance(&mut self, name: &str, looks: &[Look]) -> Result<Appearance, Fault> {
        let part = self.index.sheet_parts.get(name).ok_or_else(missing_sheet)?;
        let mut next = (0u32, 0u32);
        let mut cell = OpenCell::default();
        let mut rich = RichText::default();
        let mut appearance = Appearance::default();
        let mut conditions = XlsxConditions::new(self.changes.as_deref().unwrap_or_default());
        self.package.walk(part, |step| {
            conditions.take(&step, &mut appearance);
            rich.take(&step);
            match step {
                XmlEvent::Start(tag) if tag.local_name().as_ref() == "row" => {
                    let number = attribute(tag, "r").and_then(|number| number.parse::<u32>().ok());
                    next = (number.map_or(next.0, |number| number.saturating_sub(1)), 0);
                }
                XmlEvent::Start(tag) if tag.local_name().as_ref() == "c" => {
                    cell = OpenCell::of(tag, next)
                }
                XmlEvent::Start(_) => cell.value.clear(),
                XmlEvent::Text(text) if cell.is_shared => cell.value += text,
                XmlEvent::End("c") => {
                    let number = cell.value.trim().parse::<usize>().ok();
                    let shared = number.and_then(|number| self.shared_runs.as_ref()?.get(&number));
                    let own =
                        (!rich.runs.is_empty()).then(|| std::mem::take(&mut rich.runs).into());
                    let look = looks.get(cell.style).cloned().unwrap_or_default();
                    appearance.add_cell(cell.position, &look, shared.or(own.as_ref()));
                    next.1 = cell.position.1.saturating_add(1);
                }
                XmlEvent::End("row") => next.0 = next.0.saturating_add(1),
                XmlEvent::Text(_) | XmlEvent::End(_) => {}
            }
            Ok(())
        })?;
        Ok(appearance)
    }
}

impl OpenCell {
    /// A cell that does not say where it is comes next after the last.
    fn of(tag: &BytesStart, next: (u32, u32)) -> Self {
        let mut cell = Self { position: next, ..Self::default() };
        for known in tag.attributes().with_checks(false).flatten() {
            match known.key.0 {
                "r" => cell.position = position(&known.value).unwrap_or(next),
                "s" => cell.style = known.value.parse().unwrap_or_default(),
                "t" => cell.is_shared = known.value == "s",
                _ => {}
            }
        }
        cell
    }
}
