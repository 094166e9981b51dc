//! The reports that the page offers.

use std::path::Path;

use super::brief::Brief;
use crate::report::Format;
use crate::words::Message;
use crate::words::serve::downloads as words;

pub struct Download {
    /// As `-o` names it.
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
    /// Never the register's own name, so that saving it beside the register is safe.
    pub fn file_name(&self, brief: &Brief) -> String {
        let register = brief.register_names().into_iter().next().unwrap_or_default();
        let stem = Path::new(&register).file_stem().unwrap_or_default().to_string_lossy();
        brief.voice().say(words::file_name(stem, self.ending))
    }
}
