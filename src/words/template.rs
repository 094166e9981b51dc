//! A message's text in each language, filled in by Fluent.

use std::fmt;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::Language;

pub struct Template {
    pub id: &'static str,
    pub arguments: &'static [&'static str],
    pub patterns: [Pattern; Language::CODES.len()],
}

pub enum Pattern {
    Plain(&'static str),
    /// Each is parsed when first said, so that the program starts as fast with any number of them.
    Fluent {
        source: &'static str,
        parsed: OnceLock<Box<Bundle>>,
    },
}

type Bundle = FluentBundle<FluentResource>;

impl Pattern {
    pub const fn fluent(source: &'static str) -> Self {
        Self::Fluent { source, parsed: OnceLock::new() }
    }
}

impl Template {
    /// Adds its text in this language to `text`.
    pub fn fill<'a>(
        &'static self,
        language: Language,
        text: &mut String,
        arguments: impl FnOnce() -> FluentArgs<'a>,
    ) {
        match &self.patterns[language.index()] {
            Pattern::Plain(plain) => *text += plain,
            Pattern::Fluent { source, parsed } => {
                let bundle = parsed.get_or_init(|| Box::new(bundle(source, language)));
                if let Some(pattern) =
                    bundle.get_message("message").and_then(|message| message.value())
                {
                    // The build has checked each pattern against its arguments, and writing to a string cannot fail.
                    let _ =
                        bundle.write_pattern(text, pattern, Some(&arguments()), &mut Vec::new());
                }
            }
        }
    }
}

fn bundle(source: &str, language: Language) -> Bundle {
    let mut bundle = Bundle::new_concurrent(Vec::from_iter(language.code().parse().ok()));
    // Marks of direction round each argument would show in terminals and in cells.
    bundle.set_use_isolating(false);
    let resource = FluentResource::try_new(source.into()).unwrap_or_else(|(partial, _)| partial);
    bundle.add_resource_overriding(resource);
    // A new bundle has no function of this name to clash with.
    let _ = bundle.add_function("A_OR_AN", a_or_an);
    bundle
}

/// English's article before a column's heading.
fn a_or_an<'a>(words: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    let Some(FluentValue::String(noun)) = words.first() else { return FluentValue::Error };
    let has_vowel_sound = noun.starts_with(['A', 'E', 'I', 'O']) || noun.starts_with("Hour");
    let article = if has_vowel_sound { "an" } else { "a" };
    format!("{article} {noun}").into()
}

impl fmt::Debug for Template {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.id)
    }
}

impl PartialEq for Template {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}
