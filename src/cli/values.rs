//! Reads the values of the command line's options.

use std::fmt;
use std::num::NonZeroUsize;
use std::path::Path;

use clap::ValueEnum;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::audit::{FailOn, Filter};
use crate::outputs::Output;
use crate::report::Format;
use crate::spec::Choice;
use crate::units::UnitSystem;
use crate::words::cli::usage as words;
use crate::words::{Language, Message, Voice};

/// What to write in place of a value that was refused.
#[derive(Debug)]
pub struct ValueHelp(pub Message);

impl fmt::Display for ValueHelp {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&Voice::default().say(&self.0))
    }
}

impl std::error::Error for ValueHelp {}

impl ValueEnum for FailOn {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Error, Self::Warning, Self::Incomplete, Self::Never]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Incomplete => "incomplete",
            Self::Never => "never",
        }))
    }
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        use Format::*;
        &[
            Human,
            Short,
            Json,
            Sarif,
            Junit,
            Github,
            Gitlab,
            Html,
            Xlsx,
            Csv,
            Recommended,
            Survey,
            Review,
        ]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let printed = PossibleValue::new;
        let for_files = |name: &'static str| PossibleValue::new(name).hide(true);
        Some(match self {
            Self::Human => printed("human"),
            Self::Short => printed("short"),
            Self::Json => printed("json"),
            Self::Sarif => printed("sarif"),
            Self::Junit => printed("junit"),
            Self::Github => printed("github"),
            Self::Gitlab => printed("gitlab"),
            Self::Html => for_files("html"),
            Self::Xlsx => for_files("xlsx"),
            Self::Csv => for_files("csv"),
            Self::Recommended => for_files("recommended"),
            Self::Survey => for_files("survey"),
            Self::Review => for_files("review"),
        })
    }
}

pub fn choice<C: Choice + Send + Sync>() -> impl TypedValueParser<Value = C> {
    PossibleValuesParser::new(C::NAMES)
        .try_map(|word| C::from_word(&word).ok_or(ValueHelp(Message::NOTHING)))
}

pub fn language() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::CODES)
        .try_map(|code| Language::find(&code).ok_or(ValueHelp(Message::NOTHING)))
}

pub fn unit_system() -> impl TypedValueParser<Value = UnitSystem> {
    PossibleValuesParser::new([PossibleValue::new("metric").alias("si"), PossibleValue::new("us")])
        .map(|name| if name == "us" { UnitSystem::Us } else { UnitSystem::Metric })
}

pub fn count_or_all(text: &str) -> Result<usize, ValueHelp> {
    if text == "all" {
        return Ok(usize::MAX);
    }
    text.parse().map_err(|_| ValueHelp(words::number_or_all()))
}

pub fn jobs(text: &str) -> Result<NonZeroUsize, ValueHelp> {
    text.parse().map_err(|_| ValueHelp(words::number_from_one()))
}

pub fn filter(text: &str) -> Result<Filter, ValueHelp> {
    Filter::parse(text).ok_or(ValueHelp(words::filter_forms()))
}

/// `FORMAT=FILE`, or a file whose extension gives its format.
pub fn output(text: &str) -> Result<Output, ValueHelp> {
    let is_a_word = |name: &str| name.bytes().all(|byte| byte.is_ascii_lowercase());
    let named = text.split_once('=').map(|(name, path)| (name, Format::from_str(name, true), path));
    let (format, path) = match named {
        Some((_, Ok(format), path)) => (Some(format), path),
        // A misspelt format must not become part of a file's name.
        Some((name, Err(_), path)) if is_a_word(name) => (None, path),
        Some(_) | None => (by_extension(Path::new(text)), text),
    };
    match format {
        Some(format) if !path.is_empty() => Ok(Output { format, path: path.into() }),
        _ => Err(ValueHelp(words::output_forms())),
    }
}

fn by_extension(path: &Path) -> Option<Format> {
    use Format::*;
    let format = Format::from_str(path.extension()?.to_str()?, true).ok()?;
    matches!(format, Html | Xlsx | Csv | Json | Sarif).then_some(format)
}
