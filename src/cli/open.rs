//! `open`, which serves the page.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use super::arguments::OpenArguments;
use super::console;
use super::language::early_voice;
use crate::audit::{Request, RunError};
use crate::input::io_cause;
use crate::outputs;
use crate::serve::{PageOptions, Register, Server};
use crate::words::cli::open as words;
use crate::words::{Language, Voice};

pub fn run(arguments: OpenArguments, language: Option<Language>) -> Result<(), RunError> {
    let OpenArguments { registers, no_browser, config, catalogs, units } = arguments;
    let voice = early_voice();
    let failed =
        |error| RunError::new(words::cannot_serve(io_cause(&error)), words::cannot_serve_help());
    let server = Server::bind().map_err(failed)?;
    // Ctrl-C is the usual way to end, and no failure.
    outputs::end_on_interrupt(0);
    let address = server.address();
    console::to_stdout(|out| writeln!(out, "{address}"))?;
    console::say(&voice.say(words::serving()));
    if !no_browser {
        // Some browsers return only when they are closed.
        std::thread::spawn(move || start_browser(&address, voice));
    }
    let request =
        Request { config: config.config, catalogs, units, language, ..Request::default() };
    server
        .run(PageOptions::new(Register::OnDisk(registers), request, voice.language))
        .map_err(failed)
}

fn start_browser(address: &str, voice: Voice) {
    let started = match std::env::var("BROWSER") {
        Ok(browser) if !browser.is_empty() => open::with_detached(address, browser),
        _ => open::that(address),
    };
    if started.is_err() {
        console::say(&voice.say(words::no_browser()));
    }
}

/// The files that were dropped on the program, which are none if it was double-clicked.
/// Nothing if these arguments are anything else.
pub fn dropped_files(arguments: impl Iterator<Item = OsString>) -> Option<Vec<PathBuf>> {
    arguments.map(PathBuf::from).map(|path| path.exists().then_some(path)).collect()
}

/// Explorer starts a program in any folder. The register's own is where its configuration belongs.
pub fn run_with_dropped(mut files: Vec<PathBuf>) -> Result<(), RunError> {
    let absolute = |file: &PathBuf| std::path::absolute(file).unwrap_or_else(|_| file.clone());
    files = files.iter().map(absolute).collect();
    if let Some(folder) = files.first().and_then(|first| first.parent()).map(Path::to_owned)
        && std::env::set_current_dir(&folder).is_ok()
    {
        let from_folder = |file: &PathBuf| file.strip_prefix(&folder).unwrap_or(file).to_owned();
        files = files.iter().map(from_folder).collect();
    }
    run(OpenArguments { registers: files, ..OpenArguments::default() }, None)
}
