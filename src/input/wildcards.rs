//! Expands `*` and `?` in a path, which Windows' shells leave to the program.

use std::ffi::OsStr;
use std::io::{self, ErrorKind};
use std::path::{Component, Path, PathBuf};

use wildmatch::WildMatch;

/// The paths that match, in order. A wildcard stands for a part of one name, and never for one that `is_passed_over`.
/// A path that exists is taken as it stands.
pub fn expand(pattern: &Path, is_passed_over: impl Fn(&Path) -> bool) -> io::Result<Vec<PathBuf>> {
    if !pattern.components().any(|part| wildcard_in(part).is_some()) || pattern.exists() {
        return Ok(vec![pattern.into()]);
    }
    let mut found = vec![PathBuf::new()];
    for part in pattern.components() {
        let Some(wildcard) = wildcard_in(part) else {
            found.iter_mut().for_each(|path| path.push(part));
            continue;
        };
        let mut matches = Vec::new();
        for folder in found.iter().filter(|path| Path::new(".").join(path).is_dir()) {
            matches.extend(matches_in(folder, &wildcard)?);
        }
        found = matches.into_iter().filter(|path| !is_passed_over(path)).collect();
    }
    found.retain(|path| path.symlink_metadata().is_ok());
    found.sort();
    if found.is_empty() { Err(ErrorKind::NotFound.into()) } else { Ok(found) }
}

/// The `?` of a prefix such as `\\?\C:` is no wildcard.
fn wildcard_in(part: Component) -> Option<WildMatch> {
    let Component::Normal(name) = part else { return None };
    let name = compared(name);
    name.contains(['*', '?']).then(|| WildMatch::new(&name))
}

fn compared(name: &OsStr) -> String {
    let name = name.to_string_lossy();
    if cfg!(windows) { name.to_lowercase() } else { name.into() }
}

fn matches_in(folder: &Path, wildcard: &WildMatch) -> io::Result<Vec<PathBuf>> {
    let mut matches = Vec::new();
    for entry in Path::new(".").join(folder).read_dir()? {
        let name = entry?.file_name();
        if wildcard.matches(&compared(&name)) {
            matches.push(folder.join(name));
        }
    }
    Ok(matches)
}
