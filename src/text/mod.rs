//! Text as it arrives: its encoding, its lines, and its many spellings.

mod decode;
mod lines;
mod place;
mod words;

pub use decode::decode;
pub use lines::LineIndex;
pub use place::{Fault, Place, cell_name, column_name};
pub use words::{
    did_you_mean, excerpt, fold, list, nearest, plural, printable, squash, turns_text,
};

/// A string that is kept inline when short, as most of a drive's are.
pub type Text = compact_str::CompactString;
