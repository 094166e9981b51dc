//! The hidden files that outputs are written to before they take their place.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, Once, PoisonError};

use tempfile::NamedTempFile;

/// What a shell reports for a program that Ctrl-C has ended.
pub const INTERRUPTED: i32 = 130;

static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// A new draft, which is removed if it is dropped, or if the program is interrupted.
/// One that is to replace a file is for its owner alone, until it is given that file's permissions.
pub fn create_in(folder: &Path, is_a_replacement: bool) -> io::Result<NamedTempFile> {
    end_on_interrupt(INTERRUPTED);
    let mut drafts = DRAFTS.lock().unwrap_or_else(PoisonError::into_inner);
    let mut builder = tempfile::Builder::new();
    builder.prefix(".beltcheck-");
    let draft = if is_a_replacement {
        builder.tempfile_in(folder)?
    } else {
        builder.make_in(folder, |name| File::create_new(name))?
    };
    drafts.push(draft.path().into());
    Ok(draft)
}

/// Puts a finished draft's bytes into the file that it replaces, which so keeps its own list of readers.
#[cfg(any(not(unix), test))]
pub fn pour(mut draft: File, target: &Path) -> io::Result<()> {
    use std::io::Seek;

    // An interrupt waits for this lock, and so for the whole copy.
    let _drafts = DRAFTS.lock().unwrap_or_else(PoisonError::into_inner);
    let mut file = File::options().write(true).open(target)?;
    let length = draft.metadata()?.len();
    // A full disk must refuse before any of the old bytes are gone.
    file.set_len(length.max(file.metadata()?.len()))?;
    draft.rewind()?;
    io::copy(&mut draft, &mut file)?;
    file.set_len(length)
}

/// The first call sets the exit status.
pub fn end_on_interrupt(status: i32) {
    static HANDLER: Once = Once::new();
    // Without a handler, the worst that can happen is a stray file.
    HANDLER.call_once(|| drop(ctrlc::set_handler(move || remove_all_and_exit(status))));
}

fn remove_all_and_exit(status: i32) {
    // The lock is held to the end, so that no further draft is begun.
    let drafts = DRAFTS.lock().unwrap_or_else(PoisonError::into_inner);
    for draft in drafts.iter() {
        let _ = std::fs::remove_file(draft);
    }
    std::process::exit(status);
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_draft_is_poured_into_the_same_file_whether_it_is_longer_or_shorter() {
        let target = NamedTempFile::new().unwrap();
        for text in ["the first report", "a second"] {
            let mut draft = tempfile::tempfile().unwrap();
            draft.write_all(text.as_bytes()).unwrap();
            pour(draft, target.path()).unwrap();
            assert_eq!(io::read_to_string(target.reopen().unwrap()).unwrap(), text);
        }
    }
}
