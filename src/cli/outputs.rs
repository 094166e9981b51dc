//! Writes files whole or not at all, and never over an input.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;

use crate::audit::RunError;
use crate::input::{Reader, Source};
use crate::report::Format;

#[derive(Clone)]
pub struct Output {
    pub format: Format,
    pub path: PathBuf,
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Where the file is or will be, through any links.
fn resolved(path: &Path) -> PathBuf {
    let in_real_folder = || Some(folder_of(path).canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(in_real_folder).unwrap_or_else(|| path.into())
}

pub fn cannot_write(path: &Path, why: impl std::fmt::Display, help: &str) -> RunError {
    RunError::new(format!("cannot write {}: {why}", path.display()), help)
}

pub fn check_distinct(paths: &[&Path]) -> Result<(), RunError> {
    let real: Vec<PathBuf> = paths.iter().map(|path| resolved(path)).collect();
    let repeated =
        (0..real.len()).find(|at| real[..*at].contains(&real[*at]) && !is_device(&real[*at]));
    repeated.map_or(Ok(()), |at| {
        Err(cannot_write(paths[at], "it is named for two outputs", "give each output its own file"))
    })
}

pub fn check_not_an_input<'a>(
    path: &Path,
    inputs: impl Iterator<Item = &'a Source>,
    reader: &Reader,
) -> Result<(), RunError> {
    // An empty file, or an empty list from an earlier run, has nothing to lose.
    let has_contents =
        path.metadata().is_ok_and(|file| file.is_file() && file.len() > "[]\n".len() as u64);
    let Some(target) = has_contents.then(|| Handle::from_path(path).ok()).flatten() else {
        return Ok(());
    };
    let mut on_disk = inputs.filter_map(|source| source.on_disk.as_deref());
    if on_disk.any(|input| Handle::from_path(input).is_ok_and(|input| input == target))
        || Handle::stdin().is_ok_and(|stdin| stdin == target)
    {
        return Err(cannot_write(
            path,
            "it is one of the inputs",
            "inputs are never changed: choose another name",
        ));
    }
    if reader.is_a_fleet(path) {
        return Err(cannot_write(
            path,
            "it holds drives, and is not a report",
            "choose another name",
        ));
    }
    Ok(())
}

fn is_device(path: &Path) -> bool {
    path.metadata().is_ok_and(|file| !file.is_file() && !file.is_dir())
}

/// The file that Excel or LibreOffice keeps beside one that it has open.
fn lock_file(path: &Path) -> Option<PathBuf> {
    let name = path.file_name()?.to_string_lossy();
    [format!("~${name}"), format!(".~lock.{name}#")]
        .into_iter()
        .map(|lock| path.with_file_name(lock))
        .find(|lock| lock.exists())
}

/// Windows refuses to replace a file that is open, as a sharing or lock violation or as denied access.
fn is_held_open(error: &io::Error) -> bool {
    cfg!(windows) && matches!(error.raw_os_error(), Some(5 | 32 | 33))
}

pub fn write_whole(
    path: &Path,
    write: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
) -> Result<(), RunError> {
    let failed = |error: io::Error| {
        cannot_write(path, error, "check that its folder exists, can be written to, and has room")
    };
    let fill = |file: &File| {
        let mut out = BufWriter::with_capacity(1 << 16, file);
        write(&mut out).and_then(|()| out.flush())
    };
    if is_device(path) {
        return File::create(path).and_then(|device| fill(&device)).map_err(failed);
    }
    let target = resolved(path);
    let present = target.metadata().ok();
    match (&present, lock_file(&target)) {
        (Some(present), _) if present.is_dir() => {
            return Err(cannot_write(path, "it is a folder", "name a file"));
        }
        (Some(present), _) if present.permissions().readonly() => {
            return Err(cannot_write(path, "it is read-only", "choose another name"));
        }
        (Some(_), Some(lock)) => {
            let help =
                format!("close it and run again; if it is not open, delete {}", lock.display());
            return Err(cannot_write(path, "it is open in Excel or LibreOffice", &help));
        }
        _ => {}
    }
    // Made as any new file is, so that it gets the usual permissions rather than a temporary file's.
    let create = |name: &Path| File::create_new(name);
    let draft = tempfile::Builder::new()
        .prefix(".beltcheck-")
        .make_in(folder_of(&target), create)
        .map_err(|error| failed(error.kind().into()))?;
    fill(draft.as_file()).map_err(failed)?;
    if let Some(present) = present {
        draft.as_file().set_permissions(present.permissions()).map_err(failed)?;
    }
    draft.persist(&target).map(drop).map_err(|refusal| match refusal.error {
        error if is_held_open(&error) => cannot_write(
            path,
            "it is open in another program, such as Excel",
            "close it and run again",
        ),
        error => failed(error),
    })
}
