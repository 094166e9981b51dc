//! Writes files whole or not at all, and never over an input.

#[cfg(unix)]
mod access;
mod drafts;

pub use drafts::end_on_interrupt;

use std::collections::HashSet;
use std::fs::{File, Metadata};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;

use crate::audit::RunError;
use crate::input::{
    InputFile, ReadOptions, io_cause, is_baseline, is_locked, is_own_json, is_own_page,
};
use crate::policy::CONFIG_NAMES;
use crate::report::Format;
use crate::words::Message;
use crate::words::cli::outputs as words;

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

/// Says why a file cannot be written, and what to do.
pub fn refusal(path: &Path, why: Message, help: Message) -> RunError {
    RunError::new(words::cannot_write(path.to_string_lossy(), why), help)
}

pub fn check_distinct(paths: &[&Path]) -> Result<(), RunError> {
    let mut seen = HashSet::new();
    for path in paths {
        if !seen.insert(resolved(path)) && !is_a_stream(path) {
            return Err(refusal(path, words::named_twice(), words::named_twice_help()));
        }
    }
    Ok(())
}

/// Refuses a path whose file must not be lost. `format` is that of the report to be written, or nothing for a baseline.
pub fn check_not_an_input<'a>(
    path: &Path,
    format: Option<Format>,
    inputs: impl Iterator<Item = &'a InputFile>,
    reader: &ReadOptions,
) -> Result<(), RunError> {
    // An empty file, or an empty list from an earlier run, has nothing to lose.
    let has_contents =
        path.metadata().is_ok_and(|file| file.is_file() && file.len() > "[]\n".len() as u64);
    if !has_contents {
        return Ok(());
    }
    let target = Handle::from_path(path).ok();
    let is_target = |handle: io::Result<Handle>| handle.is_ok_and(|handle| Some(handle) == target);
    let mut on_disk = inputs.filter_map(|file| file.on_disk.as_deref());
    if on_disk.any(|input| is_target(Handle::from_path(input))) || is_target(Handle::stdin()) {
        return Err(refusal(path, words::an_input(), words::an_input_help()));
    }
    if is_a_stream(path) {
        return Ok(());
    }
    // A link may have any name. It is the file behind it that would be lost.
    let real = resolved(path);
    let is_config = CONFIG_NAMES.iter().any(|name| real.ends_with(name));
    let why = if is_config {
        Some(words::a_configuration())
    } else if format.is_some() && holds_a_baseline(&real) {
        Some(words::a_baseline())
    } else {
        let is_a_table = matches!(format, Some(Format::Csv | Format::Xlsx | Format::Survey));
        let other_kind = match format {
            None => (!holds_a_baseline(&real)).then(words::no_baseline),
            Some(Format::Html | Format::Review) => {
                (!is_own_page(&start_of(&real))).then(words::no_report)
            }
            Some(Format::Json | Format::Sarif | Format::Gitlab) => {
                (!is_own_json(&start_of(&real))).then(words::no_report)
            }
            Some(_) => None,
        };
        reader.why_not_to_overwrite(&real, is_a_table).or(other_kind)
    };
    match why {
        Some(why) => Err(refusal(path, why, words::delete_it_yourself())),
        None => Ok(()),
    }
}

pub fn holds_a_baseline(path: &Path) -> bool {
    path.is_file() && is_baseline(&start_of(path))
}

/// The part of a file that would hold a mark. It is empty if the file cannot be read.
fn start_of(path: &Path) -> String {
    const LENGTH: u64 = 1024;
    let mut start = Vec::new();
    let _ = File::open(path).and_then(|file| file.take(LENGTH).read_to_end(&mut start));
    String::from_utf8_lossy(&start).into()
}

pub fn is_a_stream(path: &Path) -> bool {
    Stream::at(path).is_some()
}

/// An output that is added to, and not replaced.
enum Stream {
    Out,
    Error,
    Other,
}

impl Stream {
    /// `/dev/stdout` leads to a plain file where the shell has sent it to one.
    fn at(path: &Path) -> Option<Self> {
        let is_descriptor = path.parent().is_some_and(|folder| {
            folder.is_absolute()
                && folder.ends_with("fd")
                && (folder.starts_with("/dev") || folder.starts_with("/proc"))
        });
        let is_at = |stream: io::Result<Handle>| {
            path.is_file()
                && stream.is_ok_and(|stream| Handle::from_path(path).is_ok_and(|own| own == stream))
        };
        if is_at(Handle::stdout()) {
            Some(Self::Out)
        } else if is_at(Handle::stderr()) {
            Some(Self::Error)
        } else {
            let is_device = path.metadata().is_ok_and(|file| !file.is_file() && !file.is_dir());
            (is_descriptor || is_device).then_some(Self::Other)
        }
    }

    fn open(self, path: &Path) -> io::Result<Box<dyn Write + Send>> {
        Ok(match self {
            Self::Out => Box::new(io::stdout()),
            Self::Error => Box::new(io::stderr()),
            Self::Other => Box::new(File::options().append(true).open(path)?),
        })
    }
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
    is_locked(error) || (cfg!(windows) && error.kind() == io::ErrorKind::PermissionDenied)
}

pub fn write_whole(
    path: &Path,
    write: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
) -> Result<(), RunError> {
    let failed = |error: io::Error| refusal(path, io_cause(&error), words::failed_help());
    let fill = |file: &mut (dyn Write + Send)| {
        let mut out = BufWriter::with_capacity(1 << 16, file);
        write(&mut out).and_then(|()| out.flush())
    };
    if let Some(stream) = Stream::at(path) {
        return match stream.open(path).and_then(|mut stream| fill(&mut stream)) {
            // A reader that has seen enough and closed the pipe is no failure.
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(failed(error)),
            _ => Ok(()),
        };
    }
    let target = resolved(path);
    let written = match target.metadata() {
        Ok(present) => {
            check_replaceable(path, &target, &present)?;
            replace(&target, fill)
        }
        Err(_) => create(&target, fill),
    };
    written.map_err(|error| {
        if is_held_open(&error) && target.exists() {
            refusal(path, words::held_open(), words::close_it())
        } else {
            failed(error)
        }
    })
}

/// What writes an output's contents.
trait Fill: FnOnce(&mut (dyn Write + Send)) -> io::Result<()> {}

impl<F: FnOnce(&mut (dyn Write + Send)) -> io::Result<()>> Fill for F {}

fn create(target: &Path, fill: impl Fill) -> io::Result<()> {
    let draft = drafts::create_in(folder_of(target), false).map_err(|error| error.kind())?;
    fill(&mut draft.as_file())?;
    draft.persist(target)?;
    Ok(())
}

#[cfg(unix)]
fn replace(target: &Path, fill: impl Fill) -> io::Result<()> {
    let draft = drafts::create_in(folder_of(target), true).map_err(|error| error.kind())?;
    fill(&mut draft.as_file())?;
    access::copy(target, draft.as_file())?;
    draft.persist(target)?;
    Ok(())
}

/// Replaces a file's contents. On Windows a new file takes its folder's readers, so the old file is kept. No other program can
/// open this draft.
#[cfg(not(unix))]
fn replace(target: &Path, fill: impl Fill) -> io::Result<()> {
    end_on_interrupt(drafts::INTERRUPTED);
    let mut draft = tempfile::tempfile()?;
    fill(&mut draft)?;
    drafts::pour(draft, target)
}

fn check_replaceable(path: &Path, target: &Path, present: &Metadata) -> Result<(), RunError> {
    if present.is_dir() {
        Err(refusal(path, words::a_folder(), words::name_a_file()))
    } else if present.permissions().readonly() {
        Err(refusal(path, words::read_only(), words::choose_another_name()))
    } else if let Some(lock) = lock_file(target) {
        Err(refusal(path, words::locked(), words::locked_help(lock.to_string_lossy())))
    } else {
        Ok(())
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::fs::Permissions;
    use std::os::unix::fs::PermissionsExt;

    use super::*;

    #[test]
    fn a_replacement_is_at_no_time_open_to_more_readers() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("audit.html");
        std::fs::write(&path, "old").unwrap();
        std::fs::set_permissions(&path, Permissions::from_mode(0o640)).unwrap();
        let modes = || {
            let files = folder.path().read_dir().unwrap().map(|file| file.unwrap().metadata());
            files.map(|file| file.unwrap().permissions().mode() & 0o777).collect::<HashSet<_>>()
        };
        let written = write_whole(&path, |out| {
            assert_eq!(modes(), HashSet::from([0o600, 0o640]));
            out.write_all(b"new")
        });
        assert!(written.is_ok());
        assert_eq!(modes(), HashSet::from([0o640]));
    }
}
