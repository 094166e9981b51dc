//! Says what is wrong with a command line, from the facts in clap's error.

use std::error::Error;

use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::values::ValueHelp;
use crate::audit::RunError;
use crate::text::excerpt;
use crate::words::cli::usage as words;
use crate::words::{Message, common};

pub fn explain(error: &clap::Error) -> RunError {
    let argument = facts(error, ContextKind::InvalidArg).join(" ");
    let value = facts(error, ContextKind::InvalidValue).concat();
    let message = match error.kind() {
        ErrorKind::UnknownArgument => words::unknown_argument(excerpt(&argument)),
        ErrorKind::InvalidSubcommand => {
            words::unknown_command(excerpt(&facts(error, ContextKind::InvalidSubcommand).concat()))
        }
        ErrorKind::MissingSubcommand => words::no_command(),
        ErrorKind::MissingRequiredArgument => words::missing_argument(argument),
        ErrorKind::InvalidValue if value.is_empty() => words::missing_value(argument),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues => {
            words::bad_value(excerpt(&value), argument)
        }
        // No two options exclude each other, so the only conflict is with itself.
        ErrorKind::ArgumentConflict => words::repeated(argument),
        ErrorKind::InvalidUtf8 => words::not_text(),
        other => words::not_understood(other.as_str().unwrap_or_default()),
    };
    RunError::new(message, advice(error))
}

fn advice(error: &clap::Error) -> Message {
    if let Some(ValueHelp(advice)) = error.source().and_then(|cause| cause.downcast_ref()) {
        return advice.clone();
    }
    let suggestions =
        [ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand, ContextKind::SuggestedValue];
    // clap puts its likeliest guess last.
    if let Some(near) = suggestions.into_iter().find_map(|kind| facts(error, kind).pop()) {
        return common::did_you_mean(near);
    }
    let choices = Message::any(facts(error, ContextKind::ValidValue).iter().map(common::code));
    if choices.is_empty() { words::see_help() } else { common::use_one_of(choices) }
}

fn facts(error: &clap::Error, kind: ContextKind) -> Vec<String> {
    match error.get(kind) {
        Some(ContextValue::String(one)) => vec![one.clone()],
        Some(ContextValue::Strings(several)) => several.clone(),
        _ => Vec::new(),
    }
}
