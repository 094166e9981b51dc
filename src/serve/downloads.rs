//! The reports that the page offers.

use std::io::{self, Cursor};
use std::path::Path;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::page_options::PageOptions;
use crate::audit::Audit;
use crate::report::{Format, Supplier, write_review};
use crate::words::Message;
use crate::words::serve::downloads as words;

pub struct Download {
    /// The format, as `-o` names it.
    pub id: &'static str,
    pub format: Format,
    pub title: Message,
    ending: &'static str,
}

pub fn all() -> [Download; 13] {
    let download = |id, format, title, ending| Download { id, format, title, ending };
    [
        download("html", Format::Html, words::html(), ".html"),
        download("xlsx", Format::Xlsx, words::xlsx(), ".xlsx"),
        download("survey", Format::Survey, words::survey(), "-survey.xlsx"),
        download("review", Format::Review, words::review(), "-review.html"),
        download("csv", Format::Csv, words::csv(), ".csv"),
        download("recommended", Format::Recommended, words::recommended(), "-recommended.yaml"),
        download("human", Format::Human, words::human(), ".txt"),
        download("short", Format::Short, words::short(), "-short.txt"),
        download("json", Format::Json, Message::text("JSON"), ".json"),
        download("sarif", Format::Sarif, Message::text("SARIF"), ".sarif"),
        download("junit", Format::Junit, Message::text("JUnit"), ".xml"),
        download("github", Format::Github, Message::text("GitHub"), "-github.txt"),
        download("gitlab", Format::Gitlab, Message::text("GitLab"), "-gitlab.json"),
    ]
}

impl Download {
    /// The download's name. It is never the register's own, so that saving it beside the register is safe.
    pub fn file_name(&self, page_options: &PageOptions) -> String {
        let register = page_options.register_names().into_iter().next().unwrap_or_default();
        let stem = Path::new(&register).file_stem().unwrap_or_default().to_string_lossy();
        page_options.voice().say(words::file_name(stem, self.ending))
    }
}

/// The name and the bytes of an archive with a review for each supplier.
pub fn reviews(audit: &Audit, suppliers: &[Supplier], name: &str) -> io::Result<(String, Vec<u8>)> {
    let name = Path::new(name);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for supplier in suppliers {
        archive.start_file(supplier.file(name).to_string_lossy(), SimpleFileOptions::default())?;
        write_review(audit, supplier, &mut archive)?;
    }
    Ok((name.with_extension("zip").to_string_lossy().into(), archive.finish()?.into_inner()))
}
