//! Sizes past which a file is refused rather than read. All lie well above a million drives.

use super::format::InputFormat;
use crate::words::input::limits as words;
use crate::words::{Fault, Message};

const MIB: u64 = 1 << 20;
const MILLION: usize = 1_000_000;

/// A million drives in YAML take about 225 MiB.
pub const FILE_BYTES: u64 = 1024 * MIB;
/// A million rows of 16 columns unpack to about 600 MiB.
pub const UNPACKED_BYTES: u64 = 4096 * MIB;
/// A part of a workbook that is held whole, such as its table of strings.
pub const HELD_PART_BYTES: u64 = 256 * MIB;
/// Real sheets pack about tenfold. Only parts beyond [`RATIO_FROM_BYTES`] are held to this.
pub const PACKING_RATIO: u64 = 150;
pub const RATIO_FROM_BYTES: u64 = 32 * MIB;
/// One XML tag or text. Excel's longest cell is 32,767 characters.
pub const XML_RUN_BYTES: usize = 16 << 20;
/// Drives in one YAML or JSON file, or filled rows in one workbook.
pub const ITEMS: usize = 3_000_000;
/// A CSV or TSV file. A million rows take about 100 MiB.
pub const TABLE_BYTES: u64 = 512 * MIB;
/// One line of such a file.
pub const LINE_BYTES: usize = 1 << 20;
/// Filled cells in one workbook.
pub const CELLS: usize = 40_000_000;
/// Text in one workbook's cells, where a shared string counts each time that it is used.
pub const CELL_TEXT_BYTES: usize = 512 << 20;

/// The most bytes that a file of this name may have.
pub fn of_file(name: &str) -> u64 {
    if InputFormat::of_name(name) == Some(InputFormat::Delimited) {
        TABLE_BYTES
    } else {
        FILE_BYTES
    }
}

pub fn exceeded(what: Message) -> Fault {
    Fault::new(words::too_large(what), words::too_large_help())
}

pub fn admit_bytes(count: u64, limit: u64) -> Result<(), Fault> {
    if count > limit {
        return Err(longer_than(limit));
    }
    Ok(())
}

pub fn longer_than(limit: u64) -> Fault {
    exceeded(words::long_file(in_mib(limit)))
}

pub fn admit_items(count: usize) -> Result<(), Fault> {
    if count > ITEMS {
        return Err(exceeded(words::many_items(in_millions(ITEMS))));
    }
    Ok(())
}

pub fn admit_cells(count: usize, text_bytes: usize) -> Result<(), Fault> {
    if count > CELLS || text_bytes > CELL_TEXT_BYTES {
        let text = in_mib(CELL_TEXT_BYTES as u64);
        return Err(exceeded(words::many_cells(in_millions(CELLS), text)));
    }
    Ok(())
}

/// A few bytes of an ods file can repeat a row a million times, which no register does.
pub fn admit_repeats(written: usize, filled: usize) -> Result<(), Fault> {
    const FREE: usize = 200_000;
    const FOR_EACH_WRITTEN: usize = 4;
    if filled > FREE + FOR_EACH_WRITTEN * written {
        return Err(Fault::new(
            words::too_large(words::many_repeats()),
            words::many_repeats_help(),
        ));
    }
    Ok(())
}

pub fn in_mib(bytes: u64) -> u64 {
    bytes / MIB
}

pub fn in_millions(count: usize) -> usize {
    count / MILLION
}
