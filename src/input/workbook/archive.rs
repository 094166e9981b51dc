//! Unpacks a zipped workbook once, keeping nothing, to learn that it is safe to read.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::{damaged, protected};
use crate::input::limits;
use crate::text::Fault;

pub enum Kind {
    Xlsx,
    Xlsb,
    Ods,
}

pub struct Survey {
    pub kind: Kind,
    /// Merged ranges cost a pass of their own, which most sheets can be spared.
    pub has_merges: bool,
}

pub fn survey(bytes: &[u8]) -> Result<Survey, Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut kind, mut total, mut parts) = (Kind::Xlsx, 0u64, Vec::new());
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        let (name, size) = (String::from_utf8_lossy(part.name_raw()).to_lowercase(), part.size());
        let is_streamed = name.contains("worksheets/") || name == "content.xml";
        let is_read = [".xml", ".bin", ".rels"].iter().any(|ending| name.ends_with(ending));
        total = total.saturating_add(size);
        if part.encrypted() {
            return Err(protected());
        }
        if total > limits::UNPACKED_BYTES {
            return Err(limits::exceeded(format_args!(
                "it unpacks to over {}",
                limits::in_mib(limits::UNPACKED_BYTES)
            )));
        }
        if size > limits::RATIO_FROM_BYTES
            && size / part.compressed_size().max(1) > limits::PACKING_RATIO
        {
            return Err(limits::exceeded(format_args!(
                "a part unpacks to {}, over {} times its size",
                limits::in_mib(size),
                limits::PACKING_RATIO
            )));
        }
        if is_read && !is_streamed && size > limits::HELD_PART_BYTES {
            return Err(limits::exceeded(format_args!(
                "its strings or styles are over {}",
                limits::in_mib(limits::HELD_PART_BYTES)
            )));
        }
        match name.as_str() {
            "content.xml" => kind = Kind::Ods,
            "xl/workbook.bin" => kind = Kind::Xlsb,
            _ => {}
        }
        if is_read {
            parts.push((index, size, name));
        }
    }
    let mut has_merges = false;
    for (index, size, name) in parts {
        let marks = scan(
            archive.by_index(index).map_err(damaged)?,
            size,
            name.ends_with(".xml"),
            [b"mergeCell", b"encryption-data"],
        )?;
        has_merges |= marks[0];
        if marks[1] && name.ends_with("manifest.xml") {
            return Err(protected());
        }
    }
    Ok(Survey { kind, has_merges })
}

/// Whether each word occurs in a part, which must be no longer than it claims and hold no endless tag or text.
fn scan(
    mut part: impl Read,
    size: u64,
    is_xml: bool,
    words: [&[u8]; 2],
) -> Result<[bool; 2], Fault> {
    const OVERLAP: usize = 16;
    let finders = words.map(memchr::memmem::Finder::new);
    let mut buffer = vec![0; OVERLAP + (size as usize).clamp(1, 64 * 1024)];
    let (mut found, mut unpacked, mut run) = ([false; 2], 0, 0);
    loop {
        let length = part.read(&mut buffer[OVERLAP..]).map_err(damaged)?;
        if length == 0 {
            return Ok(found);
        }
        unpacked += length as u64;
        run = memchr::memrchr(b'<', &buffer[OVERLAP..OVERLAP + length])
            .map_or(run + length, |at| length - at);
        if unpacked > size {
            return Err(damaged("a part is longer than it claims"));
        }
        if is_xml && run > limits::XML_RUN_BYTES {
            return Err(limits::exceeded("one cell or tag is over 16 MiB"));
        }
        for (found, finder) in found.iter_mut().zip(&finders) {
            *found = *found || finder.find(&buffer[..OVERLAP + length]).is_some();
        }
        buffer.copy_within(length..length + OVERLAP, 0);
    }
}
