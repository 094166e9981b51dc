//! What calamine does not give of an xls file: its formats, its struck-out text, its comments, and whether it has been calculated.
//! The records are those of [MS-XLS].

use std::io::{Cursor, Read};

use encoding_rs::{Encoding, WINDOWS_1252};
use rustc_hash::FxHashMap;

use super::appearance::Appearance;
use super::binary::RecordBytes;
use super::look::{Look, Runs, format_code, runs_of};
use super::xls_comments::{Comments, NOTE};
use super::xls_conditions::XlsConditions;
use crate::input::limits;

const FORMULA: u16 = 0x06;
const END: u16 = 0x0A;
const FONT: u16 = 0x31;
const CONTINUE: u16 = 0x3C;
const CODE_PAGE: u16 = 0x42;
const SHEET: u16 = 0x85;
const SEVERAL_NUMBERS: u16 = 0xBD;
const RICH_LABEL: u16 = 0xD6;
const STYLE: u16 = 0xE0;
const STRINGS: u16 = 0xFC;
const SHARED_STRING: u16 = 0xFD;
const CALCULATED_BY: u16 = 0x1C1;
const NUMBER: u16 = 0x203;
const LABEL: u16 = 0x204;
const FLAG_OR_ERROR: u16 = 0x205;
const SHORT_NUMBER: u16 = 0x27E;
const FORMAT: u16 = 0x41E;
const START: u16 = 0x809;
const EXCEL_97: u16 = 0x600;

#[derive(Default)]
pub struct XlsLooks {
    stream: Vec<u8>,
    /// Where each sheet's records start.
    sheets: FxHashMap<String, usize>,
    looks: Vec<Look>,
    shared_runs: FxHashMap<u32, Runs>,
    format_codes: FxHashMap<u16, String>,
    /// A spreadsheet program has saved it. Libraries that write formulas name no program that calculated them.
    is_calculated: bool,
    /// Whether each is struck out.
    fonts: Vec<bool>,
    /// The code page. Only a file from before Excel 97 has its texts in one.
    code_page: Option<&'static Encoding>,
}

fn records(stream: &[u8]) -> impl Iterator<Item = (u16, RecordBytes<'_>)> + Clone {
    let mut rest = RecordBytes(stream);
    std::iter::from_fn(move || {
        let kind = rest.u16()?;
        let length = rest.u16()?;
        Some((kind, RecordBytes(rest.bytes(length.into())?)))
    })
}

/// There is no font number 4.
fn is_struck(fonts: &[bool], number: u16) -> bool {
    fonts.get(usize::from(number - u16::from(number >= 4))) == Some(&true)
}

impl XlsLooks {
    pub fn read(bytes: &[u8]) -> Option<Self> {
        let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
        let mut stream = Vec::new();
        let name = if file.exists("Workbook") { "Workbook" } else { "Book" };
        file.open_stream(name).ok()?.take(limits::FILE_BYTES).read_to_end(&mut stream).ok()?;
        let mut looks = Self::default();
        looks.read_globals(&stream)?;
        Some(Self { stream, ..looks })
    }

    fn read_globals(&mut self, stream: &[u8]) -> Option<()> {
        let mut fonts = Vec::new();
        let mut records = records(stream);
        while let Some((kind, mut fields)) = records.next() {
            match kind {
                START if fields.u16()? != EXCEL_97 => self.code_page = Some(WINDOWS_1252),
                CODE_PAGE if self.code_page.is_some() => {
                    self.code_page = codepage::to_encoding(fields.u16()?).or(self.code_page);
                }
                FONT => fonts.push(fields.from(2).u16()? & 0x08 != 0),
                FORMAT => {
                    let id = fields.u16()?;
                    let length = if self.code_page.is_some() {
                        fields.u8()?.into()
                    } else {
                        fields.u16()?
                    };
                    self.format_codes.insert(id, self.text(&mut fields, length)?);
                }
                STYLE => {
                    let font = fields.u16()?;
                    let format = fields.u16()?;
                    let code = format_code(format, self.format_codes.get(&format));
                    self.looks.push(Look::new(code, is_struck(&fonts, font)));
                }
                SHEET => {
                    let start = fields.u32()?;
                    let length = fields.from(2).u8()?;
                    self.sheets
                        .insert(self.text(&mut fields.from(3), length.into())?, start as usize);
                }
                STRINGS if fonts.contains(&true) => {
                    let more = records.clone().take_while(|(kind, _)| *kind == CONTINUE);
                    let mut table =
                        Strings { fields: fields.from(8), more: more.map(|(_, fields)| fields) };
                    let strings = (0..).zip(std::iter::from_fn(|| table.next_runs(&fonts)));
                    self.shared_runs = strings.filter(|(_, runs)| !runs.is_empty()).collect();
                }
                CALCULATED_BY => self.is_calculated = fields.from(4).u32()? != 0,
                END => break,
                _ => {}
            }
        }
        self.fonts = fonts;
        Some(())
    }

    fn text(&self, fields: &mut RecordBytes, length: u16) -> Option<String> {
        match self.code_page {
            Some(code_page) => Some(code_page.decode(fields.bytes(length.into())?).0.into()),
            None => fields.short_string(length),
        }
    }

    /// The runs of a cell of a file from before Excel 97, which has no table of strings.
    fn own_runs(&self, mut fields: RecordBytes) -> Option<Runs> {
        let length = fields.u16()?;
        let text: Vec<u16> = self.text(&mut fields, length)?.encode_utf16().collect();
        let changes = fields.from(1).0.chunks_exact(2);
        Some(runs_of(&text, changes.map(|it| (it[0].into(), is_struck(&self.fonts, it[1].into())))))
    }

    pub fn of_sheet(&self, sheet: &str) -> Option<Appearance> {
        let mut appearance = Appearance::default();
        let mut conditions = XlsConditions::new(&self.format_codes);
        let mut comments = Comments::default();
        // A chart in the sheet has a start and an end of its own.
        let mut depth = 0;
        for (kind, mut fields) in records(self.stream.get(*self.sheets.get(sheet)?..)?) {
            match kind {
                START => depth += 1,
                END if depth <= 1 => break,
                END => depth -= 1,
                _ if depth > 1 => {}
                NOTE if self.code_page.is_some() => {
                    let cell = (fields.u16()?.into(), fields.u16()?.into());
                    let length = fields.u16()?.min(fields.0.len() as u16);
                    appearance.comments.push((cell, self.text(&mut fields, length)?));
                }
                _ => {
                    self.take_cells(kind, fields, &mut appearance)?;
                    conditions.take(kind, fields, &mut appearance)?;
                    comments.take(kind, fields, &mut appearance);
                }
            }
        }
        Some(appearance)
    }

    fn take_cells(
        &self,
        kind: u16,
        mut fields: RecordBytes,
        appearance: &mut Appearance,
    ) -> Option<()> {
        let look = |style: u16| self.looks.get(usize::from(style)).cloned().unwrap_or_default();
        match kind {
            NUMBER | SHORT_NUMBER | FORMULA | LABEL | RICH_LABEL | FLAG_OR_ERROR
            | SHARED_STRING => {
                let position = (fields.u16()?.into(), fields.u16()?.into());
                let look = look(fields.u16()?);
                let runs =
                    if kind == SHARED_STRING { self.shared_runs.get(&fields.u32()?) } else { None };
                let has_own_runs = kind == RICH_LABEL && self.code_page.is_some();
                let own_runs = if has_own_runs { self.own_runs(fields) } else { None };
                appearance.add_cell(position, &look, runs.or(own_runs.as_ref()));
                if kind == FORMULA && !self.is_calculated {
                    appearance.unproven_formulas.push(position);
                }
            }
            SEVERAL_NUMBERS => {
                let row = fields.u16()?.into();
                let first = u32::from(fields.u16()?);
                for (cell, column) in fields.0.chunks_exact(6).zip(first..) {
                    appearance.add_cell((row, column), &look(RecordBytes(cell).u16()?), None);
                }
            }
            _ => {}
        }
        Some(())
    }
}

/// The table of shared strings, which goes on from one record to the next at any point.
struct Strings<'b, More> {
    fields: RecordBytes<'b>,
    more: More,
}

impl<'b, More: Iterator<Item = RecordBytes<'b>>> Strings<'b, More> {
    fn u8(&mut self) -> Option<u8> {
        while self.fields.0.is_empty() {
            self.fields = self.more.next()?;
        }
        self.fields.u8()
    }

    fn u16(&mut self) -> Option<u16> {
        Some(u16::from_le_bytes([self.u8()?, self.u8()?]))
    }

    /// The next string's runs, which are none if it has one font.
    fn next_runs(&mut self, fonts: &[bool]) -> Option<Runs> {
        let length = self.u16()?;
        let flags = self.u8()?;
        let changes = if flags & 0x08 != 0 { self.u16()? } else { 0 };
        let phonetic_bytes = if flags & 0x04 != 0 {
            u32::from(self.u16()?) | u32::from(self.u16()?) << 16
        } else {
            0
        };
        let mut text = Vec::new();
        let mut is_wide = flags & 1 == 1;
        for _ in 0..length {
            // Text that goes on in a new record says again how wide it is.
            if self.fields.0.is_empty() {
                is_wide = self.u8()? & 1 == 1;
            }
            text.push(if is_wide { self.u16()? } else { self.u8()?.into() });
        }
        let changes: Vec<(u16, bool)> = (0..changes)
            .map(|_| Some((self.u16()?, is_struck(fonts, self.u16()?))))
            .collect::<Option<_>>()?;
        (0..phonetic_bytes).try_for_each(|_| self.u8().map(drop))?;
        Some(if changes.is_empty() { Runs::default() } else { runs_of(&text, changes.into_iter()) })
    }
}
