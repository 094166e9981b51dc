//! The language for what is said before the settings are loaded, or when they cannot be.

use std::ffi::OsString;

use super::arguments::ConfigArgument;
use crate::input::read_text_file;
use crate::units::UnitSystem;
use crate::words::Language;
use crate::words::Voice;
use crate::yaml;

#[derive(serde::Deserialize)]
struct OnlyLanguage {
    lang: Option<Language>,
}

/// The language by `--lang`, else the configuration, else the system. It reads even a command line that has a mistake in it.
pub fn of_command_line() -> Language {
    let arguments: Vec<OsString> = std::env::args_os().collect();
    let asked = value_of("--lang", &arguments).and_then(|code| Language::find(code.to_str()?));
    asked.or_else(|| of_configuration(&arguments)).unwrap_or_else(Language::of_system)
}

fn of_configuration(arguments: &[OsString]) -> Option<Language> {
    let path = ConfigArgument { config: value_of("--config", arguments).map(Into::into) }.path()?;
    // A pipe can be read only once, and to open it again could wait for ever.
    if !path.is_file() {
        return None;
    }
    // The language may be needed to say what is wrong with the rest of this file.
    let (file, _) = yaml::load_what_reads::<OnlyLanguage>(&read_text_file(&path).ok()?.text?);
    file?.lang
}

/// The value from `--option value` or `--option=value`.
fn value_of(option: &str, arguments: &[OsString]) -> Option<OsString> {
    let mut arguments = arguments.iter().take_while(|argument| *argument != "--");
    while let Some(argument) = arguments.next() {
        if argument == option {
            return arguments.next().cloned();
        }
        let rest = argument.to_str().and_then(|text| text.strip_prefix(option));
        if let Some(value) = rest.and_then(|rest| rest.strip_prefix('=')) {
            return Some(value.into());
        }
    }
    None
}

pub(super) fn early_voice() -> Voice<'static> {
    Voice::new(of_command_line(), UnitSystem::default())
}
