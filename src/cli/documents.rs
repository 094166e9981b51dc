//! The files that `-o` asks for.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::{console, progress};
use crate::audit::{Audit, RunError};
use crate::outputs::{self, Output};
use crate::report::{self, Format, Presentation, Supplier, Terminal};
use crate::words::cli::{check, outputs as words, progress as doing};

pub struct OutputFile {
    path: PathBuf,
    format: Format,
    /// For one of several reviews, its supplier's place among them all.
    supplier: Option<usize>,
}

pub fn several_suppliers() -> RunError {
    RunError::new(words::several_suppliers(), words::several_suppliers_help())
}

/// A file for each output, and for each supplier of a review. None may be written over an input, another or the baseline.
pub fn planned(
    audit: &Audit,
    outputs: &[Output],
    baseline: Option<&Path>,
) -> Result<Vec<OutputFile>, RunError> {
    let mut documents = Vec::new();
    for Output { format, path } in outputs {
        let suppliers = if *format == Format::Review { Supplier::all(audit) } else { Vec::new() };
        if suppliers.len() < 2 {
            documents.push(OutputFile { path: path.clone(), format: *format, supplier: None });
            continue;
        }
        if outputs::is_a_stream(path) {
            return Err(several_suppliers());
        }
        for (at, supplier) in suppliers.iter().enumerate() {
            documents.push(OutputFile {
                path: supplier.file(path),
                format: *format,
                supplier: Some(at),
            });
        }
    }
    let paths: Vec<&Path> = documents.iter().map(|it| it.path.as_path()).chain(baseline).collect();
    outputs::check_distinct(&paths)?;
    let reader = audit.settings.reader();
    for OutputFile { path, format, .. } in &documents {
        outputs::check_not_an_input(path, Some(*format), audit.files_read(), &reader)?;
    }
    Ok(documents)
}

/// One that cannot be written does not cost the others.
pub fn write(audit: &Audit, documents: &[OutputFile], how: Presentation) -> Result<(), RunError> {
    let has_reviews = documents.iter().any(|it| it.supplier.is_some());
    let suppliers = if has_reviews { Supplier::all(audit) } else { Vec::new() };
    let fill = |document: &OutputFile, out: &mut (dyn Write + Send)| -> io::Result<()> {
        let is_printed = outputs::is_a_stream(&document.path);
        let in_file =
            Presentation { terminal: Terminal::PLAIN, is_quiet: false, is_printed, ..how };
        match document.supplier {
            Some(at) => report::write_review(audit, &suppliers[at], out),
            None => report::write(document.format, audit, in_file, out),
        }
    };
    let write = |it: &OutputFile| outputs::write_whole(&it.path, |out| fill(it, out));
    let voice = audit.settings.voice();
    let shows_progress = !how.is_quiet && !documents.is_empty();
    let results: Vec<_> = progress::watch(doing::writing(), voice, shows_progress, |_| {
        documents.par_iter().map(write).collect()
    });
    let mut faults = Vec::new();
    for (document, result) in documents.iter().zip(results) {
        match result {
            Ok(()) if how.is_quiet => {}
            Ok(()) => console::say(&voice.say(check::wrote(document.path.to_string_lossy()))),
            Err(error) => faults.extend(error.faults),
        }
    }
    if faults.is_empty() { Ok(()) } else { Err(RunError { file: None, faults }) }
}
