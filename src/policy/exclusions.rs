//! The files and sheets that a site leaves out.

use std::path::Path;

use globset::{ErrorKind, Glob, GlobBuilder, GlobMatcher, GlobSet, GlobSetBuilder};
use wildmatch::WildMatch;

use crate::text::excerpt;
use crate::words::policy::config as words;
use crate::words::{Fault, Message};
use crate::yaml::Placed;

/// The patterns under `exclude`. As in `.gitignore`, the last pattern that matches decides, and one that starts with `!` brings a
/// file back.
pub struct Exclusions {
    globs: GlobSet,
    /// One for each glob.
    brings_back: Vec<bool>,
    sheets: Vec<SheetPattern>,
}

/// A pattern such as `register.xlsx:Stores`, which is how a sheet's place is printed.
struct SheetPattern {
    file: GlobMatcher,
    sheet: WildMatch,
    brings_back: bool,
}

impl SheetPattern {
    /// The sheets that the pattern names, unless it can only be meant for files, as `C:/old` or `*:*` can.
    fn of(pattern: &str) -> Option<Self> {
        let (file, sheet) = pattern.strip_prefix('!').unwrap_or(pattern).rsplit_once(':')?;
        let has_extension = file.rsplit(['/', '\\']).next()?.contains('.');
        if sheet.contains(['/', '\\']) || (sheet.contains(['*', '?']) && !has_extension) {
            return None;
        }
        let [file, _] = globs(file).ok()?;
        Some(Self {
            file: file.compile_matcher(),
            sheet: WildMatch::new_case_insensitive(sheet.trim()),
            brings_back: pattern.starts_with('!'),
        })
    }
}

impl Exclusions {
    pub fn new(patterns: &[Placed<String>], faults: &mut Vec<Fault>) -> Self {
        let mut set = GlobSetBuilder::new();
        let mut brings_back = Vec::new();
        for Placed { value, place } in patterns {
            match globs(value.strip_prefix('!').unwrap_or(value)) {
                Ok([itself, below]) => {
                    set.add(itself).add(below);
                    brings_back.extend([value.starts_with('!'); 2]);
                }
                Err(error) => {
                    let message = words::not_a_glob(excerpt(value), complaint(error.kind()));
                    faults.push(Fault::new(message, words::glob_help()).at(*place));
                }
            }
        }
        let globs = set.build().unwrap_or_else(|error| {
            let message = words::unusable_globs(error.to_string());
            faults.push(Fault::new(message, words::unusable_globs_help()));
            GlobSet::empty()
        });
        let sheets = patterns.iter().filter_map(|pattern| SheetPattern::of(&pattern.value));
        Self { globs, brings_back, sheets: sheets.collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.globs.is_empty()
    }

    /// Whether the path is excluded. `is_folder` is asked only where it matters, as it costs a system call.
    pub fn has(&self, path: &Path, is_folder: impl FnOnce() -> bool) -> bool {
        let Some(last) = self.globs.matches(path).into_iter().max() else { return false };
        // A folder has to be searched if a later pattern could bring back something in it.
        let must_search = self.brings_back[last..].contains(&true) && is_folder();
        !self.brings_back[last] && !must_search
    }

    pub fn has_sheet(&self, path: &Path, sheet: &str) -> bool {
        let matches =
            |own: &&SheetPattern| own.sheet.matches(sheet.trim()) && own.file.is_match(path);
        self.sheets.iter().rfind(matches).is_some_and(|last| !last.brings_back)
    }
}

/// A pattern without a slash matches at any depth, and a folder takes in all below it.
fn globs(pattern: &str) -> Result<[Glob; 2], globset::Error> {
    let pattern = pattern.replace('\\', "/");
    let pattern = pattern.trim_end_matches('/');
    let anchored = if pattern.contains('/') {
        pattern.trim_start_matches("./").trim_start_matches('/').to_owned()
    } else {
        format!("**/{pattern}")
    };
    let glob = |pattern: &str| GlobBuilder::new(pattern).literal_separator(true).build();
    Ok([glob(&anchored)?, glob(&format!("{anchored}/**"))?])
}

/// The likely slips are worded in each language, and the library's own words stand for the rest.
fn complaint(kind: &ErrorKind) -> Message {
    match kind {
        ErrorKind::UnclosedClass => words::glob_unclosed_class(),
        ErrorKind::UnclosedAlternates => words::glob_unclosed_choice(),
        _ => Message::text(kind.to_string()),
    }
}
