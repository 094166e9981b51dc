//! Turns the paths that were given into a sorted list of files.

use std::ffi::OsString;
use std::io;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use rustc_hash::FxHashSet;
use walkdir::{DirEntry, WalkDir};

use super::format::InputFormat;
use super::io::io_cause;
use super::wildcards;
use crate::words::input::file as words;
use crate::words::{Fault, Message};

pub struct Input {
    pub name: String,
    pub location: InputLocation,
    /// Given by name, rather than found in a folder.
    pub is_named: bool,
}

pub enum InputLocation {
    Disk(PathBuf),
    Memory(Vec<u8>),
    /// A folder or a link that could not be followed.
    Unreachable(Fault),
}

impl Input {
    pub fn on_disk(&self) -> Option<&Path> {
        if let InputLocation::Disk(path) = &self.location { Some(path) } else { None }
    }

    pub fn in_memory(name: &str, bytes: Vec<u8>) -> Self {
        Self { name: name.into(), location: InputLocation::Memory(bytes), is_named: true }
    }
}

#[derive(Default)]
pub struct Discovery {
    pub inputs: Vec<Input>,
    /// Files and folders that the configuration excludes.
    pub excluded: Vec<String>,
}

pub fn display_path(path: &Path) -> String {
    let mut text = path.to_string_lossy();
    if MAIN_SEPARATOR != '/' {
        text = text.replace(MAIN_SEPARATOR, "/").into();
    }
    let trimmed = text.trim_start_matches("./");
    if trimmed.is_empty() { ".".into() } else { trimmed.into() }
}

/// Fails only if one of `paths` itself is not there.
pub fn discover(
    paths: &[PathBuf],
    config_names: &[&str],
    is_excluded: &dyn Fn(&Path) -> bool,
) -> Result<Discovery, (PathBuf, io::Error)> {
    let mut search = FileSearch {
        config_names,
        is_excluded,
        seen: FxHashSet::default(),
        found: Discovery::default(),
    };
    let mut roots = Vec::new();
    for pattern in paths {
        let matches = wildcards::expand(pattern, |path| search.is_passed_over(path));
        for path in matches.map_err(|error| (pattern.clone(), error))? {
            let metadata = path.metadata().map_err(|error| (path.clone(), error))?;
            roots.push((metadata.is_dir(), path));
        }
    }
    // Files come first, so that one that is also in a given folder counts as named.
    roots.sort_by_key(|(is_folder, _)| *is_folder);
    for (is_folder, root) in &roots {
        let real = root.canonicalize().unwrap_or_else(|_| root.clone());
        if *is_folder { search.add_folder(root, real) } else { search.add_named_file(root, real) }
    }
    search.found.inputs.sort_by(|one, other| one.name.cmp(&other.name));
    Ok(search.found)
}

struct FileSearch<'a> {
    config_names: &'a [&'a str],
    is_excluded: &'a dyn Fn(&Path) -> bool,
    /// The real paths, so that a file that is reached twice, by a link or by overlapping paths, is audited once.
    seen: FxHashSet<OsString>,
    found: Discovery,
}

impl FileSearch<'_> {
    fn add(&mut self, path: &Path, location: InputLocation, is_named: bool) {
        self.found.inputs.push(Input { name: display_path(path), location, is_named });
    }

    fn add_named_file(&mut self, path: &Path, real: PathBuf) {
        if (self.is_excluded)(path) {
            self.found.excluded.push(display_path(path));
        } else if self.seen.insert(real.into()) {
            self.add(path, InputLocation::Disk(path.into()), true);
        }
    }

    fn add_folder(&mut self, root: &Path, real_root: PathBuf) {
        // The real path of each folder on the way down, so that only links cost a system call.
        let mut real_folders = vec![real_root];
        let mut entries = WalkDir::new(root)
            .min_depth(1)
            .follow_links(true)
            .sort_by(|a, b| a.path().as_os_str().cmp(b.path().as_os_str()))
            .into_iter();
        while let Some(entry) = entries.next() {
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    self.add_unreachable(root, &error);
                    continue;
                }
            };
            real_folders.truncate(entry.depth());
            let real = real_path(&entry, &real_folders[entry.depth() - 1]);
            let is_folder = entry.file_type().is_dir();
            let is_new = self.admit(&entry) && self.seen.insert(real.clone().into());
            if is_folder && is_new {
                real_folders.push(real);
            } else if is_folder {
                entries.skip_current_dir();
            } else if is_new {
                self.add(entry.path(), InputLocation::Disk(entry.path().into()), false);
            }
        }
    }

    /// Whether the entry is to be read. If only the configuration keeps it out, it is listed as excluded.
    fn admit(&mut self, entry: &DirEntry) -> bool {
        let path = entry.path();
        let is_readable = entry.file_type().is_dir()
            || (entry.file_type().is_file()
                && InputFormat::of_name(&path.to_string_lossy()).is_some());
        if !is_readable || self.is_passed_over(path) {
            return false;
        }
        if (self.is_excluded)(path) {
            self.found.excluded.push(display_path(path));
            return false;
        }
        true
    }

    fn add_unreachable(&mut self, root: &Path, error: &walkdir::Error) {
        let path = error.path().unwrap_or(root);
        if (path == root || !self.is_passed_over(path)) && !(self.is_excluded)(path) {
            self.add(path, InputLocation::Unreachable(unreachable(error)), false);
        }
    }

    fn is_passed_over(&self, path: &Path) -> bool {
        is_never_a_register(path, self.config_names)
    }
}

/// Hidden entries, Excel's lock files and the configuration hold no drives.
pub fn is_never_a_register(path: &Path, config_names: &[&str]) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with('.') || name.starts_with("~$") || config_names.contains(&&*name)
}

fn real_path(entry: &DirEntry, real_folder: &Path) -> PathBuf {
    if entry.path_is_symlink()
        && let Ok(target) = entry.path().canonicalize()
    {
        return target;
    }
    real_folder.join(entry.file_name())
}

fn unreachable(error: &walkdir::Error) -> Fault {
    let message = if let Some(ancestor) = error.loop_ancestor() {
        words::link_loops(display_path(ancestor))
    } else if let Some(cause) = error.io_error() {
        words::unreachable(io_cause(cause))
    } else {
        words::unreachable(Message::text(error.to_string()))
    };
    Fault::new(message, words::unreachable_help())
}
