//! Finds files and reads them. Every format gives the same records, each value with its place.

mod contents;
mod decode;
mod delimited;
mod discover;
mod document;
mod file;
mod foreign;
mod format;
mod input_file;
mod io;
mod limits;
mod lines;
mod load;
mod marks;
mod quotes;
mod reader;
mod roots;
mod sheet;
mod values;
mod vocabulary;
mod wildcards;
mod workbook;

pub use contents::{Contents, FileFault, FileFaultKind, Skipped};
pub use discover::{Input, discover, display_path, is_never_a_register};
pub use document::record_of_node;
pub use input_file::{InputFile, Location};
pub use io::{io_cause, is_locked};
pub use limits::{FILE_BYTES, longer_than};
pub use load::read_text_file;
#[cfg(test)]
pub use marks::CSV_MARK;
pub use marks::{
    RECOMMENDATION_MARK, UNREAD_PREFIX, UNRESOLVED_MARK, help_mark, is_baseline, is_own_json,
    is_own_page, report_mark, sheet_mark, survey_mark,
};
pub use reader::ReadOptions;
pub use roots::Roots;
pub use sheet::{
    Aside, Column, ColumnMap, ColumnRank, Meaning, Shape, SideRow, SideTable, Table,
    is_same_heading, names_of,
};
pub use values::{belt_of, unpack};
pub use wildcards::expand;
