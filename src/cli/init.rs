//! `init`, which writes an example to fill in.

use std::fs::File;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::console;
use crate::audit::RunError;
use crate::input::io_cause;
use crate::outputs::refusal;
use crate::policy::CONFIG_NAMES;
use crate::starter;
use crate::units::UnitSystem;
use crate::words::starter::init as words;
use crate::words::{Language, Message, Voice};

pub fn write_example(path: &Path, language: Language) -> Result<(), RunError> {
    let example = example_for(path, language)?;
    create(path, &example).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => refusal(path, words::exists(), words::nothing_is_overwritten()),
        _ => refusal(path, io_cause(&error), words::check_the_folder()),
    })?;
    let voice = Voice::new(language, UnitSystem::Metric);
    console::say(&voice.say(words::wrote(path.to_string_lossy())));
    Ok(())
}

fn example_for(path: &Path, language: Language) -> Result<Vec<u8>, RunError> {
    if CONFIG_NAMES.iter().any(|name| path.ends_with(name)) {
        return Err(refusal(path, words::is_configuration(), words::choose_another()));
    }
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    match extension.as_str() {
        "yaml" | "yml" => Ok(starter::yaml(language).into_bytes()),
        "xlsx" => starter::workbook(language)
            .map_err(|error| refusal(path, Message::text(error.to_string()), Message::NOTHING)),
        _ => Err(refusal(path, words::unknown_format(), words::choose_an_ending())),
    }
}

fn create(path: &Path, contents: &[u8]) -> io::Result<()> {
    let written = File::create_new(path)?.write_all(contents);
    if written.is_err() {
        // Half an example would stand in the way of the next try. The error to report is the first.
        let _ = std::fs::remove_file(path);
    }
    written
}
