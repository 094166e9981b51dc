//! Words the system's errors, which it gives only in English.

use std::io::{Error, ErrorKind};

use crate::words::Message;
use crate::words::input::io as words;

/// Windows calls it a sharing or a lock violation. Excel lets others read a file, except while it saves it.
pub fn is_locked(error: &Error) -> bool {
    cfg!(windows) && matches!(error.raw_os_error(), Some(32 | 33))
}

/// Why a file could not be read or written, as a clause. A rare cause keeps the system's own text.
pub fn io_cause(error: &Error) -> Message {
    match error.kind() {
        _ if is_locked(error) => words::locked(),
        ErrorKind::NotFound => words::not_found(),
        ErrorKind::PermissionDenied => words::permission_denied(),
        ErrorKind::IsADirectory => words::is_a_folder(),
        ErrorKind::NotADirectory => words::not_a_folder(),
        ErrorKind::AlreadyExists => words::already_exists(),
        ErrorKind::ReadOnlyFilesystem => words::read_only_disk(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => words::disk_full(),
        ErrorKind::InvalidFilename => words::invalid_name(),
        _ => Message::text(error.to_string()),
    }
}
