//! What the page is to audit, and with which choices.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::choices::Choices;
use crate::audit::{Audit, ConfigDraft, Progress, Request, RunError, Settings};
use crate::input::{Input, display_path, expand, io_cause, is_never_a_register};
use crate::policy::{CONFIG_NAMES, find_config};
use crate::units::UnitSystem;
use crate::words::serve::page as words;
use crate::words::{Language, Voice, audit};

#[derive(Clone)]
pub enum Register {
    /// These are watched. There may be none.
    OnDisk(Vec<PathBuf>),
    Uploaded {
        name: String,
        bytes: Arc<[u8]>,
    },
    Example,
}

#[derive(Clone)]
pub struct PageOptions {
    pub(super) register: Register,
    pub(super) choices: Choices,
    /// As the command line has it, but for the language and the units that were picked on the page.
    pub(super) request: Request,
    /// The language for as long as none is picked.
    usual_language: Language,
}

/// The configuration with the page's choices in it.
pub struct Configuration {
    pub path: PathBuf,
    pub text: String,
    pub is_on_disk: bool,
    /// Whether the file lacks any of the choices.
    pub is_changed: bool,
}

impl PageOptions {
    pub fn new(register: Register, request: Request, usual_language: Language) -> Self {
        Self { register, choices: Choices::default(), request, usual_language }
    }

    pub(super) fn language(&self) -> Language {
        self.request.language.unwrap_or(self.usual_language)
    }

    /// The voice for what is said where there are no settings to ask.
    pub(super) fn voice(&self) -> Voice<'static> {
        Voice::new(self.language(), self.request.units.unwrap_or(UnitSystem::Metric))
    }

    pub(super) fn take_up(&mut self, register: Register) {
        // What was said of the made-up example is no answer about a real plant.
        if matches!(self.register, Register::Example) || matches!(register, Register::Example) {
            self.choices = Choices::default();
        }
        self.register = register;
    }

    /// The register's names. It is empty if there is no register.
    pub(super) fn register_names(&self) -> Vec<String> {
        match &self.register {
            Register::OnDisk(paths) => paths.iter().map(|path| display_path(path)).collect(),
            Register::Uploaded { name, .. } => vec![name.clone()],
            Register::Example => vec![crate::starter::example_register(self.language()).0],
        }
    }

    /// The files, with what each wildcard matches now.
    pub(super) fn named_files(&self) -> Vec<PathBuf> {
        let Register::OnDisk(patterns) = &self.register else { return Vec::new() };
        let matches = |pattern: &PathBuf| {
            let found = expand(pattern, |path| is_never_a_register(path, &CONFIG_NAMES));
            found.unwrap_or_else(|_| vec![pattern.clone()])
        };
        patterns.iter().flat_map(matches).collect()
    }

    /// They are looked for each time, as a configuration or a catalog may be made while the page is open.
    pub(super) fn watched_files(&self) -> Vec<PathBuf> {
        let request = Request { config: self.config_on_disk(), ..self.request.clone() };
        [self.named_files(), request.files_behind()].concat()
    }

    /// The one that `check` would use, if it were run in the same folder.
    fn config_on_disk(&self) -> Option<PathBuf> {
        self.request.config.clone().or_else(find_config)
    }

    pub(super) fn configuration(&self) -> Result<Configuration, RunError> {
        let found = self.config_on_disk();
        let present = match &found {
            Some(path) => Settings::text_of_config(path)?,
            None => "version: 1\n".into(),
        };
        let is_on_disk = found.is_some();
        let path = found.unwrap_or_else(|| CONFIG_NAMES[0].into());
        let text = self.choices.written_into(&present).ok_or_else(|| {
            RunError::new(words::cannot_edit(display_path(&path)), words::cannot_edit_help())
        })?;
        Ok(Configuration { is_changed: text != present, path, text, is_on_disk })
    }

    /// They come from the very text that would be saved, so the page and the command line cannot differ.
    pub(super) fn settings(&self) -> Result<Settings, RunError> {
        let mut request = Request {
            config: self.config_on_disk(),
            fingerprint: true,
            previews: true,
            ..self.request.clone()
        };
        match self.configuration() {
            Ok(Configuration { is_changed: false, .. }) => {}
            Ok(Configuration { path, text, .. }) => {
                let name = self.voice().say(words::with_unsaved_choices(display_path(&path)));
                request.config_draft = Some(ConfigDraft { name, text });
            }
            // A fault in the file itself is the better thing to be told of.
            Err(error) => return Settings::load(&request).and(Err(error)),
        }
        Settings::load(&request)
    }

    pub(super) fn audit(&self, progress: &Progress) -> Result<Audit, RunError> {
        let settings = self.settings()?;
        let input = match &self.register {
            Register::OnDisk(paths) => {
                self.named_files().iter().try_for_each(|path| refuse_a_folder(path))?;
                return Audit::of_paths(settings, paths, Vec::new(), progress);
            }
            Register::Uploaded { name, bytes } => Input::in_memory(name, bytes.to_vec()),
            Register::Example => {
                let (name, text) = crate::starter::example_register(self.language());
                Input::in_memory(&name, text.into())
            }
        };
        Ok(Audit::of_inputs(settings, vec![input], progress))
    }

    /// Another file, with the same configuration and choices.
    pub(super) fn audit_other(&self, name: &str, bytes: Vec<u8>) -> Result<Audit, RunError> {
        let inputs = vec![Input::in_memory(name, bytes)];
        Ok(Audit::of_inputs(self.settings()?, inputs, &Progress::default()))
    }
}

/// The page reads only files that were named, and could not tell when a folder's had changed.
fn refuse_a_folder(path: &Path) -> Result<(), RunError> {
    if !path.is_dir() {
        return Ok(());
    }
    let why = io_cause(&ErrorKind::IsADirectory.into());
    Err(RunError::new(
        audit::settings::cannot_open(display_path(path), why),
        words::choose_a_file(),
    ))
}
