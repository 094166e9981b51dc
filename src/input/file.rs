//! Reads one file, whatever its format, handing each record to the caller's judge as soon as it is whole.

use std::path::Path;

use super::contents::{Contents, FileFault, FileFaultKind, RecordHandler, Skipped};
use super::decode::{Decoded, decode};
use super::discover::{Input, InputLocation, display_path};
use super::format::InputFormat;
use super::input_file::InputFile;
use super::load::{load, sha256};
use super::reader::ReadOptions;
use super::sheet::Grid;
use super::{delimited, document, foreign, limits, lines, marks, sheet, workbook};
use crate::spec::Record;
use crate::words::input::{file as words, skipped};
use crate::words::{Fault, Message};

impl ReadOptions<'_> {
    /// Reads a file, and has each of its drives judged. `is_excluded` is asked of each sheet of a workbook, by its name.
    pub fn read<T: Send>(
        &self,
        input: Input,
        is_excluded: &dyn Fn(&str) -> bool,
        judge: &impl RecordHandler<T>,
    ) -> (InputFile, Contents<T>) {
        let on_disk = input.on_disk().map(Path::to_owned);
        let mut file = InputFile::named(input.name);
        file.on_disk = on_disk;
        let bytes = match input.location {
            InputLocation::Disk(path) => load(&path),
            InputLocation::Memory(bytes) => Ok(bytes),
            InputLocation::Unreachable(fault) => Err(fault),
        };
        let mut reading = FileReading {
            reader: self,
            judge,
            is_excluded,
            is_named: input.is_named,
            file,
            contents: Contents::default(),
        };
        if let Err(fault) = bytes.and_then(|bytes| reading.read_bytes(bytes)) {
            reading.contents.add_fault(FileFaultKind::Unreadable, None, fault);
        }
        reading.finish()
    }

    /// Why this file must not be written over, if it may be somebody's register.
    /// `is_for_a_table` says that a table or a workbook is to take its place, whatever its name.
    pub fn why_not_to_overwrite(&self, path: &Path, is_for_a_table: bool) -> Option<Message> {
        let name = display_path(path);
        let is_workbook = || load(path).is_ok_and(|bytes| workbook::is_workbook(&bytes));
        let format = match InputFormat::of_name(&name) {
            Some(format) => format,
            None if is_for_a_table || is_workbook() => InputFormat::Workbook,
            None => return None,
        };
        let input = Input { name, location: InputLocation::Disk(path.into()), is_named: false };
        // An earlier report may be large, and its fingerprint is of no use.
        let (_, contents) =
            ReadOptions { fingerprint: false, ..*self }.read(input, &|_| false, &discard);
        if contents.is_own {
            None
        } else if !contents.drives.is_empty() {
            Some(words::holds_drives())
        } else if format != InputFormat::Document {
            Some(words::is_a_table())
        } else if contents.is_partly_unreadable() {
            Some(words::may_hold_drives())
        } else {
            None
        }
    }
}

/// One file, and what has been found in it so far.
struct FileReading<'a, T, J> {
    reader: &'a ReadOptions<'a>,
    judge: &'a J,
    is_excluded: &'a dyn Fn(&str) -> bool,
    /// It was given by name, rather than found in a folder.
    is_named: bool,
    file: InputFile,
    contents: Contents<T>,
}

impl<T: Send, J: RecordHandler<T>> FileReading<'_, T, J> {
    fn read_bytes(&mut self, bytes: Vec<u8>) -> Result<(), Fault> {
        limits::admit_bytes(bytes.len() as u64, limits::of_file(&self.file.path))?;
        if self.reader.fingerprint {
            self.file.sha256 = Some(sha256(&bytes));
        }
        if let Some(fault) = foreign::fault(&bytes) {
            return Err(fault);
        }
        if workbook::is_workbook(&bytes) {
            return self.read_workbook(&bytes);
        }
        let by_name = InputFormat::of_name(&self.file.path);
        match decode(bytes) {
            Ok(decoded) => self.read_text(decoded, by_name),
            Err(_) if by_name == Some(InputFormat::Workbook) => Err(workbook::only_in_name()),
            Err(fault) => Err(fault),
        }
    }

    fn read_workbook(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        let mut numbered = 0;
        let file_name = self.file.path.rsplit('/').next().unwrap_or_default();
        workbook::read(
            bytes,
            self.is_excluded,
            &mut self.contents,
            &mut |grid, contents| {
                sheet::read(grid, self.reader, &mut numbered, contents, self.judge)
            },
            &mut |grid, contents| {
                contents.faults.extend(hidden_drives(grid, self.reader, file_name))
            },
        )
    }

    fn read_text(&mut self, decoded: Decoded, by_name: Option<InputFormat>) -> Result<(), Fault> {
        let text = decoded.text;
        if self.is_own_output(&text) {
            self.contents.skip_as_own();
            return Ok(());
        }
        if by_name != Some(InputFormat::Document)
            && let Some(fault) = workbook::markup(&text)
        {
            return Err(fault);
        }
        self.file.code_page = decoded.guessed;
        if let Some(code_page) = decoded.guessed {
            let fault =
                Fault::new(words::encoding_guessed(code_page), words::encoding_guessed_help());
            self.contents.add_fault(FileFaultKind::Remark, None, fault);
        }
        if let Some(fault) = decoded.damage {
            self.contents.add_fault(FileFaultKind::Unreadable, None, fault);
        }
        let has_headings = || delimited::has_headings(&text, self.reader);
        if lines::is_plain_text(&self.file.path, &text, self.reader) {
            sheet::read(lines::grid(&text)?, self.reader, &mut 0, &mut self.contents, self.judge);
            return Ok(());
        }
        let is_table = match by_name {
            Some(InputFormat::Delimited) => true,
            Some(InputFormat::Document) => false,
            // Some programs export tab-separated text under a workbook's name.
            Some(InputFormat::Workbook) if has_headings() => true,
            Some(InputFormat::Workbook) => return Err(workbook::only_in_name()),
            None => !document::starts_as_one(&text) && has_headings(),
        };
        if is_table {
            let grid = delimited::grid(&text, self.reader)?;
            sheet::read(grid, self.reader, &mut 0, &mut self.contents, self.judge);
        } else {
            document::read(&text, self.is_named, &mut self.contents, self.judge);
            self.file.text = Some(text);
        }
        Ok(())
    }

    fn is_own_output(&self, text: &str) -> bool {
        // A fleet that was written as a recommendation can be audited by naming it.
        if marks::is_recommendation(text) {
            return !self.is_named;
        }
        marks::is_own_json(text)
            || marks::is_own_page(text)
            || marks::is_findings_csv(text, |heading| sheet::names_the_belt(heading, self.reader))
    }

    fn finish(mut self) -> (InputFile, Contents<T>) {
        let contents = &self.contents;
        let has_direct_drives = contents.skipped.iter().any(|skipped| skipped.place.is_some());
        let is_explained =
            contents.is_partly_unreadable() || has_direct_drives || contents.has_excluded_sheet;
        if contents.drives.is_empty() && !is_explained {
            self.explain_lack_of_drives();
        }
        self.file.tables = std::mem::take(&mut self.contents.tables);
        self.file.other_tables = std::mem::take(&mut self.contents.other_tables);
        (self.file, self.contents)
    }

    /// Replaces all that was said of the file's parts with one statement about the whole.
    fn explain_lack_of_drives(&mut self) {
        let contents = &mut self.contents;
        let why = Message::clauses(contents.skipped.drain(..).map(with_its_sheet));
        contents.side_tables.clear();
        contents.faults.retain(|fault| fault.kind != FileFaultKind::Remark);
        if self.is_named {
            let message =
                if why.is_empty() { words::no_drives() } else { words::no_drives_because(why) };
            let is_sheet = InputFormat::of_name(&self.file.path)
                .is_some_and(|own| own != InputFormat::Document);
            let help =
                if is_sheet { words::no_drives_in_sheet_help() } else { words::no_drives_help() };
            let fault = Fault::new(message, help);
            contents.add_fault(FileFaultKind::NoDrives, None, fault);
        } else if contents.is_own {
            contents.skip(None, None, skipped::own_report());
        } else if why.is_empty() {
            contents.skip(None, None, skipped::no_drives());
        } else {
            contents.skip(None, None, skipped::no_drives_because(why));
        }
    }
}

/// A judge for drives that are only counted.
fn discard(_: Record, _: u32) {}

/// A warning, if this hidden sheet holds drives.
fn hidden_drives(grid: Grid, reader: &ReadOptions, file_name: &str) -> Option<FileFault> {
    let name = grid.sheet.clone()?;
    let mut contents = Contents::default();
    sheet::read(grid, &ReadOptions { previews: false, ..*reader }, &mut 0, &mut contents, &discard);
    let count = Some(contents.drives.len()).filter(|count| *count > 0)?;
    let help = words::hidden_drives_help(format!("{file_name}:{name}"));
    let fault = Fault::new(words::hidden_drives(count), help);
    Some(FileFault { kind: FileFaultKind::NearMiss, sheet: Some(name), fault })
}

fn with_its_sheet(part: Skipped) -> Message {
    match part.sheet {
        Some(sheet) => skipped::in_sheet(sheet, part.why),
        None => part.why,
    }
}
