//! Looks over a zipped workbook to learn that it is safe to read. The zip crate holds each part to its declared size.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::faults::{protected, refused};
use crate::input::limits;
use crate::words::Fault;
use crate::words::input::limits as too_large;

pub enum ArchiveKind {
    Xlsx,
    Xlsb,
    Ods,
}

pub fn survey(bytes: &[u8]) -> Result<ArchiveKind, Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(refused)?;
    let mut kind = ArchiveKind::Xlsx;
    let mut total = 0u64;
    let mut to_scan = Vec::new();
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(refused)?;
        if part.encrypted() {
            return Err(protected());
        }
        total = total.saturating_add(part.size());
        if total > limits::UNPACKED_BYTES {
            let most = limits::in_mib(limits::UNPACKED_BYTES);
            return Err(limits::exceeded(too_large::large_unpacked(most)));
        }
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        admit_part(&name, part.size(), part.compressed_size())?;
        match name.as_str() {
            "content.xml" => kind = ArchiveKind::Ods,
            "xl/workbook.bin" => kind = ArchiveKind::Xlsb,
            _ => {}
        }
        // A manifest says whether an ods file is encrypted, and a long part may hold an endless tag.
        let is_manifest = name.ends_with("manifest.xml");
        if is_manifest || (name.ends_with(".xml") && part.size() > limits::HELD_PART_BYTES) {
            to_scan.push((index, is_manifest));
        }
    }
    for (index, is_manifest) in to_scan {
        let [is_encrypted] = holds(archive.by_index(index).map_err(refused)?, ["encryption-data"])?;
        if is_encrypted && is_manifest {
            return Err(protected());
        }
    }
    Ok(kind)
}

fn admit_part(name: &str, size: u64, packed_size: u64) -> Result<(), Fault> {
    if size > limits::RATIO_FROM_BYTES && size / packed_size.max(1) > limits::PACKING_RATIO {
        let what = too_large::tightly_packed(limits::in_mib(size), limits::PACKING_RATIO);
        return Err(limits::exceeded(what));
    }
    let is_streamed = name.contains("worksheets/") || name == "content.xml";
    let is_read = [".xml", ".bin", ".rels"].iter().any(|ending| name.ends_with(ending));
    if is_read && !is_streamed && size > limits::HELD_PART_BYTES {
        let most = limits::in_mib(limits::HELD_PART_BYTES);
        return Err(limits::exceeded(too_large::large_strings(most)));
    }
    Ok(())
}

/// What an xlsx file may have that costs a pass of its own, which this quicker look spares most of them.
#[derive(Clone, Copy, Default)]
pub struct Features {
    pub has_merges: bool,
    pub has_strikes: bool,
    pub has_conditions: bool,
}

pub fn features(bytes: &[u8]) -> Result<Features, Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(refused)?;
    let mut features = Features::default();
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(refused)?;
        if part.name_raw().to_ascii_lowercase().ends_with(b".xml") {
            let [has_merges, has_strikes, has_conditions] =
                holds(part, ["mergeCell", "strike", "cfRule"])?;
            features.has_merges |= has_merges;
            features.has_strikes |= has_strikes;
            features.has_conditions |= has_conditions;
        }
    }
    Ok(features)
}

/// Whether each word occurs in a part of XML. An endless tag or text, which a parser would hold whole, is refused.
fn holds<const N: usize>(mut part: impl Read, words: [&str; N]) -> Result<[bool; N], Fault> {
    let finders = words.map(memchr::memmem::Finder::new);
    let overlap = words.iter().map(|word| word.len()).max().unwrap_or(0);
    let mut buffer = vec![0; 64 * 1024];
    let mut found = [false; N];
    let mut run = 0;
    loop {
        let length = part.read(&mut buffer[overlap..]).map_err(refused)?;
        if length == 0 {
            return Ok(found);
        }
        run = memchr::memrchr(b'<', &buffer[overlap..overlap + length])
            .map_or(run + length, |at| length - at);
        if run > limits::XML_RUN_BYTES {
            let most = limits::in_mib(limits::XML_RUN_BYTES as u64);
            return Err(limits::exceeded(too_large::long_cell(most)));
        }
        for (is_found, finder) in found.iter_mut().zip(&finders) {
            *is_found = *is_found || finder.find(&buffer[..overlap + length]).is_some();
        }
        buffer.copy_within(length..length + overlap, 0);
    }
}
