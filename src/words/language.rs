//! The languages that `words/languages.yaml` lists.

use serde::{Deserialize, Deserializer, de::Error};

include!(concat!(env!("OUT_DIR"), "/languages.rs"));

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Language(usize);

impl Language {
    pub const ENGLISH: Self = Self(0);
    pub const CODES: &[&str] = &CODES;

    pub fn all() -> impl Iterator<Item = Self> {
        (0..CODES.len()).map(Self)
    }

    /// The language from a code such as `ja`, or a locale such as `ja-JP` or `ja_JP.UTF-8`.
    pub fn find(locale: &str) -> Option<Self> {
        let code = locale.split(['-', '_', '.', '@']).next()?;
        Self::all().find(|language| language.code().eq_ignore_ascii_case(code))
    }

    /// The system's language, or English if there are no texts in it.
    pub fn of_system() -> Self {
        // LC_ALL overrules every other setting, and is the one way to do so on each system.
        let overruling = std::env::var("LC_ALL").ok().filter(|locale| !locale.is_empty());
        overruling
            .or_else(sys_locale::get_locale)
            .and_then(|locale| Self::find(&locale))
            .unwrap_or(Self::ENGLISH)
    }

    pub fn code(self) -> &'static str {
        CODES[self.0]
    }

    pub(super) fn index(self) -> usize {
        self.0
    }
}

impl<'de> Deserialize<'de> for Language {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let code = String::deserialize(deserializer)?;
        Self::find(&code).ok_or_else(|| D::Error::unknown_variant(&code, Self::CODES))
    }
}
