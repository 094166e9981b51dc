//! Expands `*` and `?` in a path, which Windows' shells leave to the program.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use glob::MatchOptions;

/// The paths that match, in order, but for any that `is_passed_over`. A path that exists is taken as it stands.
pub fn expand(pattern: &Path, is_passed_over: impl Fn(&Path) -> bool) -> io::Result<Vec<PathBuf>> {
    let Some(text) = pattern.to_str().filter(|text| text.contains(['*', '?']) && !pattern.exists())
    else {
        return Ok(vec![pattern.into()]);
    };
    let options = MatchOptions {
        case_sensitive: !cfg!(windows),
        require_literal_separator: true,
        require_literal_leading_dot: true,
    };
    // Brackets are common in the names of files, and Windows' users do not take them for wildcards.
    let matches = glob::glob_with(&text.replace('[', "[[]"), options).map_err(io::Error::other)?;
    let mut found: Vec<PathBuf> = matches.collect::<Result<_, _>>().map_err(io::Error::from)?;
    found.retain(|path| !is_passed_over(path));
    if found.is_empty() { Err(ErrorKind::NotFound.into()) } else { Ok(found) }
}
