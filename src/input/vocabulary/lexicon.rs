//! Every known word and phrase, from the files of `vocabulary/` and the spellings of units.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::atoms::atoms;
use super::concept::{Concept, Concepts};
use crate::spec::{Field, Key};
use crate::text::{Text, fold};
use crate::units::Unit;
use crate::yaml;

// The build lists the files as `FILES`, so that a further language takes no code.
include!(concat!(env!("OUT_DIR"), "/vocabulary.rs"));

static LEXICON: LazyLock<FxHashMap<Text, Word>> = LazyLock::new(|| {
    let mut lexicon = FxHashMap::default();
    for spelling in Unit::spellings() {
        lexicon.insert(spelt(spelling), Word { unit: Some(spelling), ..Word::default() });
    }
    for text in FILES {
        yaml::built_in::<File>(text).add_to(&mut lexicon).expect("a test reads the vocabulary");
    }
    lexicon
});

/// All that a word means, in any language.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Word {
    pub concepts: Concepts,
    /// The field that it names by itself.
    pub field: Option<Field>,
    /// A spelling that `Dimension::unit` knows.
    pub unit: Option<&'static str>,
    /// The number that it spells out.
    pub count: Option<u32>,
}

/// One language. Each map leads from a meaning to its phrases, with commas between them.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct File {
    concepts: BTreeMap<String, String>,
    fields: BTreeMap<String, String>,
    units: BTreeMap<String, String>,
    counts: BTreeMap<u32, String>,
}

impl File {
    /// The error is the meaning that does not exist.
    fn add_to(&self, lexicon: &mut FxHashMap<Text, Word>) -> Result<(), &str> {
        let mut add = |phrases: &str, meaning: Word| {
            for phrase in phrases.split(',') {
                let word = lexicon.entry(spelt(phrase)).or_default();
                word.concepts |= meaning.concepts;
                word.field = word.field.or(meaning.field);
                word.unit = word.unit.or(meaning.unit);
                word.count = word.count.or(meaning.count);
            }
        };
        for (names, phrases) in &self.concepts {
            let concepts: Option<Concepts> = names.split(' ').map(Concept::named).collect();
            add(phrases, Word { concepts: concepts.ok_or(names.as_str())?, ..Word::default() });
        }
        for (path, phrases) in &self.fields {
            let key = Key::from_path(path).ok_or(path.as_str())?;
            add(phrases, Word { field: Some(key.field), ..Word::default() });
        }
        for (name, phrases) in &self.units {
            let unit = Unit::spellings().find(|spelling| spelling == name).ok_or(name.as_str())?;
            add(phrases, Word { unit: Some(unit), ..Word::default() });
        }
        for (count, phrases) in &self.counts {
            add(phrases, Word { count: Some(*count), ..Word::default() });
        }
        Ok(())
    }
}

/// A phrase as it is looked up: without its case, accents, spaces, dots and dashes.
fn spelt(phrase: &str) -> Text {
    atoms(&fold(phrase)).iter().map(|atom| atom.spelling.as_str()).collect()
}

/// The word that is spelt so, or whose plural is.
pub fn find(spelling: &str) -> Option<Word> {
    let singular = |ending: &str| {
        let stem = spelling.strip_suffix(ending)?;
        LEXICON.get(stem).filter(|_| stem.len() > ending.len() + usize::from(ending != "s") + 1)
    };
    LEXICON.get(spelling).or_else(|| ["s", "es", "n", "en"].into_iter().find_map(singular)).copied()
}

/// The words that `Motornennleistung` or `ASSETNUM` is made of, if all are known.
fn whole_compound(spelling: &str, is_start: bool) -> Option<Vec<Word>> {
    if !is_start && let Some(word) = find(spelling).filter(|_| spelling.len() > 1) {
        return Some(vec![word]);
    }
    // Two letters are too often the start of some other word.
    (3..spelling.len()).rev().find_map(|end| {
        let first = find(spelling.get(..end)?)
            .filter(|word| word.concepts != Concept::Filler || end > 3)?;
        Some([vec![first], whole_compound(&spelling[end..], false)?].concat())
    })
}

/// The words within a compound. One that is not known is blank.
pub fn compound(spelling: &str) -> Vec<Word> {
    /// A shorter word turns up inside others by chance.
    const SHORTEST_PART: usize = 5;
    const LONGEST: usize = 40;
    if spelling.len() > LONGEST {
        return vec![Word::default()];
    }
    let cuts = || 3..spelling.len().saturating_sub(SHORTEST_PART - 1);
    let by_its_end = || {
        let known = |part: &str| find(part).map(|word| vec![word]);
        let end = cuts().find_map(|cut| known(spelling.get(cut..)?))?;
        Some([vec![Word::default()], end].concat())
    };
    let by_its_start = || {
        let start = cuts().find_map(|cut| find(spelling.get(..spelling.len() - cut)?))?;
        Some(vec![start, Word::default()])
    };
    let found = whole_compound(spelling, true).or_else(by_its_end).or_else(by_its_start);
    found.unwrap_or_else(|| vec![Word::default()])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_file_names_only_meanings_that_exist_and_has_no_empty_phrase() {
        for text in FILES {
            let file: File = yaml::built_in(text);
            let mut lexicon = FxHashMap::default();
            assert_eq!(file.add_to(&mut lexicon), Ok(()));
            assert!(!lexicon.contains_key(""), "{:?}", file.concepts);
        }
    }
}
