//! What calamine does not give of an xlsb file: its formats, its struck-out text, its comments, and whether it has been calculated.
//! The records are those of [MS-XLSB].

use std::io::{BufReader, Read};

use rustc_hash::FxHashMap;

use super::appearance::{Appearance, Area, ConditionalFormat, Position};
use super::binary::RecordBytes;
use super::look::{Look, Runs, format_code, runs_of};
use super::xml::Package;
use crate::input::limits;

const ROW: u32 = 0;
const FIRST_CELL: u32 = 1;
const SHARED_STRING: u32 = 7;
const TEXT_FORMULA: u32 = 8;
const NUMBER_FORMULA: u32 = 9;
const LAST_CELL: u32 = 11;
/// A short cell has no column, and comes next after the last.
const FIRST_SHORT_CELL: u32 = 12;
const SHORT_SHARED_STRING: u32 = 18;
const STRING: u32 = 19;
const FONT: u32 = 43;
const FORMAT: u32 = 44;
const STYLE: u32 = 47;
const SHEET: u32 = 156;
const CALCULATION: u32 = 157;
const CONDITIONAL_AREAS: u32 = 461;
const CONDITION: u32 = 463;
const CHANGE: u32 = 507;
const CELL_STYLES: u32 = 617;
const COMMENT: u32 = 635;
const COMMENT_TEXT: u32 = 637;
/// Since Excel 2010, a conditional format that refers to another sheet has records of its own.
const LATER_AREAS: u32 = 1046;
const LATER_CONDITION: u32 = 1048;
const LATER_CHANGE: u32 = 1171;

pub struct XlsbLooks<'b> {
    package: Package<'b>,
    index: XlsbIndex,
    styles: XlsbStyles,
    shared_runs: FxHashMap<u32, Runs>,
}

/// What the workbook's main part says.
#[derive(Default)]
struct XlsbIndex {
    sheet_parts: FxHashMap<String, String>,
    /// A spreadsheet program has saved it, and does not ask for a calculation.
    is_calculated: bool,
}

#[derive(Default)]
struct XlsbStyles {
    looks: Vec<Look>,
    /// Whether each font is struck out.
    fonts: Vec<bool>,
    /// What the conditional formats do, by their numbers.
    changes: Vec<ConditionalFormat>,
    later_changes: Vec<ConditionalFormat>,
}

impl XlsbStyles {
    /// Whether no cell can look other than it is.
    fn are_plain(&self) -> bool {
        self.changes.is_empty()
            && self.later_changes.is_empty()
            && self.looks.iter().all(Look::is_plain)
            && !self.fonts.contains(&true)
    }
}

/// A record's kind and its length each take seven bits from a byte, for as long as the eighth is set.
fn packed_number(part: &mut impl Read) -> Option<u32> {
    let mut number = 0;
    let mut byte = [0];
    for shift in [0, 7, 14, 21] {
        part.read_exact(&mut byte).ok()?;
        number |= u32::from(byte[0] & 0x7F) << shift;
        if byte[0] < 0x80 {
            break;
        }
    }
    Some(number)
}

fn each_record(
    package: &mut Package,
    part: &str,
    mut visit: impl FnMut(u32, RecordBytes) -> Option<()>,
) -> Option<()> {
    let mut part = BufReader::new(package.part(part).ok()?);
    let mut body = Vec::new();
    while let Some(kind) = packed_number(&mut part) {
        let length = packed_number(&mut part)? as usize;
        body.resize(length.min(limits::XML_RUN_BYTES), 0);
        part.read_exact(&mut body).ok()?;
        visit(kind, RecordBytes(&body))?;
    }
    Some(())
}

fn characters(fields: &mut RecordBytes) -> Option<Vec<u16>> {
    let length = fields.u32()?;
    fields.characters(length as usize, true)
}

fn string(fields: &mut RecordBytes) -> Option<String> {
    Some(String::from_utf16_lossy(&characters(fields)?))
}

impl<'b> XlsbLooks<'b> {
    pub fn read(bytes: &'b [u8]) -> Option<Self> {
        let mut package = Package::open(bytes).ok()?;
        let index = index(&mut package)?;
        let styles = styles(&mut package).unwrap_or_default();
        let has_strikes = styles.fonts.contains(&true);
        let shared_runs = if has_strikes {
            shared_runs(&mut package, &styles.fonts).unwrap_or_default()
        } else {
            FxHashMap::default()
        };
        Some(Self { package, index, styles, shared_runs })
    }

    pub fn of_sheet(&mut self, sheet: &str) -> Option<Appearance> {
        let mut appearance = Appearance::default();
        let part = self.index.sheet_parts.get(sheet)?;
        appearance.comments = comments(&mut self.package, part).unwrap_or_default();
        if self.index.is_calculated && self.styles.are_plain() {
            return Some(appearance);
        }
        let mut row = 0;
        let mut next_column = 0;
        let mut areas = Vec::new();
        each_record(&mut self.package, part, |kind, mut fields| {
            match kind {
                ROW => (row, next_column) = (fields.u32()?, 0),
                FIRST_CELL..=LAST_CELL | FIRST_SHORT_CELL..=SHORT_SHARED_STRING => {
                    let column = if kind <= LAST_CELL { fields.u32()? } else { next_column };
                    next_column = column.saturating_add(1);
                    let style = fields.u32()? & 0xFF_FFFF;
                    let runs = if matches!(kind, SHARED_STRING | SHORT_SHARED_STRING) {
                        self.shared_runs.get(&fields.u32()?)
                    } else {
                        None
                    };
                    if let Some(look) = self.styles.looks.get(style as usize) {
                        appearance.add_cell((row, column), look, runs);
                    }
                    if matches!(kind, TEXT_FORMULA | NUMBER_FORMULA) && !self.index.is_calculated {
                        appearance.unproven_formulas.push((row, column));
                    }
                }
                CONDITIONAL_AREAS => areas = conditional_areas(fields.from(8))?,
                CONDITION => {
                    if let Some(change) = self.styles.changes.get(fields.from(8).u32()? as usize) {
                        appearance.add_condition(change, &areas);
                    }
                }
                LATER_AREAS => areas = conditional_areas(fields.from(12)).unwrap_or_default(),
                LATER_CONDITION => {
                    let number = after_formulas(fields).and_then(|rest| rest.from(8).u32());
                    if let Some(change) =
                        number.and_then(|it| self.styles.later_changes.get(it as usize))
                    {
                        appearance.add_condition(change, &areas);
                    }
                }
                _ => {}
            }
            Some(())
        })?;
        Some(appearance)
    }
}

fn comments(package: &mut Package, sheet_part: &str) -> Option<Vec<(Position, String)>> {
    let part = package.comments_part(sheet_part)?;
    let mut comments = Vec::new();
    let mut cell = (0, 0);
    each_record(package, &part, |kind, fields| {
        match kind {
            COMMENT => cell = (fields.from(4).u32()?, fields.from(12).u32()?),
            COMMENT_TEXT => comments.push((cell, string(&mut fields.from(1))?)),
            _ => {}
        }
        Some(())
    })?;
    Some(comments)
}

/// The fields after the header that a later record starts with, which holds its formulas.
fn after_formulas(mut fields: RecordBytes) -> Option<RecordBytes> {
    const HAS_FORMULAS: u32 = 0x04;
    let count = if fields.u32()? & HAS_FORMULAS == 0 { 0 } else { fields.u32()? };
    for _ in 0..count {
        let [_, tokens, extra] = [fields.u32()?, fields.u32()?, fields.u32()?];
        fields.bytes(tokens as usize + extra as usize)?;
    }
    Some(fields)
}

fn conditional_areas(mut fields: RecordBytes) -> Option<Vec<Area>> {
    let count = fields.u32()?;
    let area = |_| {
        let [top, bottom, left, right] =
            [fields.u32()?, fields.u32()?, fields.u32()?, fields.u32()?];
        Some(Area { first: (top, left), last: (bottom, right) })
    };
    (0..count).map(area).collect()
}

fn styles(package: &mut Package) -> Option<XlsbStyles> {
    let mut styles = XlsbStyles::default();
    let mut codes = FxHashMap::default();
    each_record(package, "xl/styles.bin", |kind, mut fields| {
        match kind {
            FONT => styles.fonts.push(fields.from(2).u16()? & 0x08 != 0),
            FORMAT => drop(codes.insert(fields.u16()?, string(&mut fields)?)),
            // The named styles come first, and cells do not refer to them.
            CELL_STYLES => styles.looks.clear(),
            STYLE => {
                let format = fields.from(2).u16()?;
                let font = fields.from(4).u16()?;
                let is_struck = styles.fonts.get(usize::from(font)) == Some(&true);
                styles.looks.push(Look::new(format_code(format, codes.get(&format)), is_struck));
            }
            CHANGE => styles.changes.push(change(fields.from(4), &codes).unwrap_or_default()),
            LATER_CHANGE => {
                styles.later_changes.push(change(fields.from(8), &codes).unwrap_or_default())
            }
            _ => {}
        }
        Some(())
    })?;
    Some(styles)
}

/// Reads a list of properties, each with its kind and its length.
fn change(mut fields: RecordBytes, codes: &FxHashMap<u16, String>) -> Option<ConditionalFormat> {
    const STRIKE: u16 = 29;
    const FORMAT_CODE: u16 = 38;
    const FORMAT_ID: u16 = 41;
    let mut change = ConditionalFormat::default();
    for _ in 0..fields.u16()? {
        let kind = fields.u16()?;
        let length = fields.u16()?.checked_sub(4)?;
        let mut value = RecordBytes(fields.bytes(length.into())?);
        match kind {
            STRIKE => change.strikes = value.u8()? != 0,
            FORMAT_CODE => {
                let length = value.u16()?;
                let code = value.characters(length.into(), true)?;
                change.format_code = Some(String::from_utf16_lossy(&code));
            }
            FORMAT_ID if change.format_code.is_none() => {
                let id = value.u16()?;
                change.format_code = Some(format_code(id, codes.get(&id)).into());
            }
            _ => {}
        }
    }
    Some(change)
}

fn shared_runs(package: &mut Package, fonts: &[bool]) -> Option<FxHashMap<u32, Runs>> {
    let mut shared = FxHashMap::default();
    let mut number = 0;
    each_record(package, "xl/sharedStrings.bin", |kind, mut fields| {
        if kind == STRING && fields.u8()? & 1 == 1 {
            let text = characters(&mut fields)?;
            let count = fields.u32()?;
            let change =
                |_| Some((fields.u16()?, fonts.get(usize::from(fields.u16()?)) == Some(&true)));
            shared.insert(number, runs_of(&text, (0..count).map_while(change)));
        }
        number += u32::from(kind == STRING);
        Some(())
    })?;
    Some(shared)
}

fn index(package: &mut Package) -> Option<XlsbIndex> {
    let links = package.links("xl/workbook.bin").ok()?;
    let mut index = XlsbIndex::default();
    each_record(package, "xl/workbook.bin", |kind, fields| {
        let mut names = fields.from(8);
        match kind {
            SHEET if let Some(link) = string(&mut names).and_then(|id| links.get(&id)) => {
                index.sheet_parts.insert(string(&mut names)?, link.part.clone());
            }
            CALCULATION => {
                index.is_calculated = fields.from(24).u8().is_some_and(|flags| flags & 1 == 0)
            }
            _ => {}
        }
        Some(())
    })?;
    Some(index)
}
