//! Formats for CI hosts, which want paths from the repository's root and a line for everything.

pub mod github;
pub mod gitlab;
pub mod junit;
pub mod sarif;

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use sha2::{Digest, Sha256};

use crate::audit::{Audit, PlacedFinding};
use crate::input::{InputFile, Roots, display_path};
use crate::text::{Place, printable};
use crate::words::report::{ci as words, terminal as labels};
use crate::words::{Message, Voice};

/// Each file's path from the root of its repository, else from the working folder.
struct Paths<'a>(FxHashMap<&'a str, String>);

impl<'a> Paths<'a> {
    fn new(audit: &'a Audit) -> Self {
        let roots = Roots::of_working_folder();
        let mut folders: FxHashMap<&Path, PathBuf> = FxHashMap::default();
        let mut from_root = |file: &'a InputFile| {
            let path = file.on_disk.as_deref()?;
            let folder =
                folders.entry(path.parent()?).or_insert_with_key(|given| roots.folder(given));
            Some(display_path(&folder.join(path.file_name()?)))
        };
        Self(
            audit
                .files_read()
                .filter_map(|file| Some((file.path.as_str(), from_root(file)?)))
                .collect(),
        )
    }

    fn of(&self, file: &'a InputFile) -> &str {
        self.0.get(file.path.as_str()).unwrap_or(&file.path)
    }
}

/// Lines and columns, counted from 1. The end column is one past the value.
struct Region {
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

impl Region {
    /// A workbook has no lines, so its findings stand at the file's start.
    fn of(finding: &PlacedFinding) -> Self {
        const START: ((usize, usize), (usize, usize)) = ((1, 1), (1, 1));
        let file_place = &finding.file_place;
        let ends = match file_place.place {
            Some(Place::Span { start, end }) => {
                file_place.file.position(start as usize).zip(file_place.file.position(end as usize))
            }
            Some(Place::Cell { row, .. }) if file_place.sheet.is_none() => {
                let line_start = (row as usize + 1, 1);
                Some((line_start, line_start))
            }
            Some(Place::Cell { .. }) | None => None,
        };
        let ((line, column), (end_line, mut end_column)) = ends.unwrap_or(START);
        if end_line == line {
            end_column = end_column.max(column + 1);
        }
        Self { line, column, end_line, end_column }
    }
}

/// The finding in one text, with the sheet and cell that a line number cannot give.
fn message(finding: &PlacedFinding, voice: Voice) -> String {
    let voice = finding.voice(voice);
    let (location, said) = (finding.file_place.location(), &finding.words);
    let sentence = finding.sentence();
    let mut lines = vec![match (location.sheet, location.cell) {
        (Some(sheet), Some(cell)) => words::at_cell(sentence, format!("{sheet}!{cell}")),
        (Some(sheet), None) => words::in_sheet(sentence, sheet),
        (None, Some(cell)) => words::at_cell(sentence, cell),
        (None, None) => sentence,
    }];
    lines.extend(finding.also.map(|file_place| words::see_also(file_place.location().to_string())));
    lines.extend(labelled(labels::help(), &said.help));
    lines.extend(said.points.iter().map(words::point));
    lines.extend(labelled(labels::source(), &said.source));
    lines.extend(said.caveats.iter().filter_map(|caveat| labelled(labels::note(), caveat)));
    let lines = lines.iter().map(|line| printable(&voice.say(line)).into_owned());
    lines.collect::<Vec<_>>().join("\n")
}

fn labelled(label: Message, text: &Message) -> Option<Message> {
    (!text.is_empty()).then(|| words::labelled(label, text))
}

/// What a finding is about, whichever line it is on.
fn identity(finding: &PlacedFinding, path: &str) -> String {
    let field = finding.key.map(|key| key.to_string()).unwrap_or_default();
    match finding.drive {
        Some(drive) => {
            let (site, id) = drive.identity.lasting();
            format!("{site}\0{id}\0{}\0{field}", finding.rule_id)
        }
        None => {
            // The default voice keeps a fingerprint the same in every language and system of units.
            let message = Voice::default().say(&finding.words.message);
            format!("{path}\0{}\0{message}", finding.rule_id)
        }
    }
}

/// Gives each finding a fingerprint of its own, even where two have the same identity.
#[derive(Default)]
struct Fingerprints(FxHashMap<String, usize>);

impl Fingerprints {
    fn next(&mut self, identity: String) -> String {
        let hash = Sha256::new().chain_update(&identity);
        let occurrence = self.0.entry(identity).and_modify(|seen| *seen += 1).or_default();
        hash.chain_update(format!("\0{occurrence}"))
            .finalize()
            .iter()
            .take(16)
            .map(|byte| format!("{byte:02x}"))
            .collect()
    }
}
