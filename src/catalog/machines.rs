//! Finds a machine in a table of service factors by what a register calls it.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::text::{Text, fold, squash};

/// What follows one of these says where a machine is or what it serves, and not what it is.
const PREPOSITIONS: [&str; 18] = [
    "for", "of", "at", "in", "on", "to", "by", "with", "from", "near", "behind", "beside", "under",
    "below", "above", "over", "before", "after",
];
/// These may follow a machine's name without changing it.
const TRAILING: [&str; 13] = [
    "no", "drive", "motor", "belt", "unit", "north", "south", "east", "west", "left", "right",
    "号機", "号",
];
/// A longer text is a remark.
const LONGEST_NAME: usize = 200;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct MachineGroup<C> {
    /// The lightest and the heaviest class that these names could mean.
    classes: [C; 2],
    /// Their power goes as the cube of their speed.
    #[serde(default)]
    are_fans: bool,
    names: Vec<Text>,
}

/// Machines by name, each with its classes of load.
#[derive(Deserialize)]
#[serde(transparent, bound = "C: Deserialize<'de>")]
pub struct Machines<C> {
    groups: Vec<MachineGroup<C>>,
    #[serde(skip)]
    /// Each name's place in `groups`.
    index: OnceLock<FxHashMap<Text, usize>>,
}

impl<C: Copy> Machines<C> {
    pub fn names(&self) -> impl Iterator<Item = &Text> {
        self.groups.iter().flat_map(|group| &group.names)
    }

    /// The lightest and the heaviest class of the machines that the text names, as `settle` has each.
    pub fn classes<S: Ord + Copy>(
        &self,
        text: &str,
        settle: impl Fn([C; 2]) -> [S; 2],
    ) -> Option<[S; 2]> {
        let each = self.named_in(text).into_iter().map(|group| settle(group.classes));
        each.reduce(|one, other| [one[0].min(other[0]), one[1].max(other[1])])
    }

    /// Whether the text names a fan, if it names any machine.
    pub fn names_a_fan(&self, text: &str) -> Option<bool> {
        self.named_in(text).iter().map(|group| group.are_fans).max()
    }

    /// The machines that the text names. Only the end of each phrase counts, so that a "crusher dust fan" is a fan, and a "fan
    /// room" is nothing.
    fn named_in(&self, text: &str) -> Vec<&MachineGroup<C>> {
        if text.len() > LONGEST_NAME {
            return Vec::new();
        }
        let text = fold(text).to_lowercase();
        let phrases = text
            .split(['(', ')', ',', '/', ';', ':', '&', '+', '、', '・'])
            .flat_map(|part| part.split(" - "))
            .flat_map(|part| part.split(" and "));
        phrases.filter_map(|phrase| self.ending(before_preposition(phrase))).collect()
    }

    /// The longest name that the phrase ends in, less any number or position after it.
    fn ending(&self, mut phrase: &str) -> Option<&MachineGroup<C>> {
        loop {
            // 1号機 is "number one", and no kind of machine.
            let may_end_in_a_name =
                phrase.ends_with(char::is_alphabetic) && !phrase.ends_with("号機");
            if may_end_in_a_name && let Some(group) = self.longest_name_ending(phrase) {
                return Some(group);
            }
            phrase = without_trailing(phrase)?;
        }
    }

    fn longest_name_ending(&self, phrase: &str) -> Option<&MachineGroup<C>> {
        phrase
            .char_indices()
            .filter(|(at, first)| first.is_alphabetic() && starts_word(phrase, *at))
            .find_map(|(at, _)| self.named(&phrase[at..]))
    }

    fn named(&self, words: &str) -> Option<&MachineGroup<C>> {
        let index = self.index.get_or_init(|| self.by_name());
        let name = squash(words);
        let place = index.get(&name).or_else(|| index.get(name.strip_suffix('s')?))?;
        Some(&self.groups[*place])
    }

    fn by_name(&self) -> FxHashMap<Text, usize> {
        let mut index = FxHashMap::default();
        for (place, group) in self.groups.iter().enumerate() {
            index.extend(group.names.iter().map(|name| (squash(name), place)));
        }
        index
    }
}

/// Japanese has no spaces, so any of its characters may start a word.
fn starts_word(phrase: &str, at: usize) -> bool {
    let is_latin = |c: char| c.is_ascii_alphabetic();
    !(phrase[..at].ends_with(is_latin) && phrase[at..].starts_with(is_latin))
}

fn before_preposition(phrase: &str) -> &str {
    let mut end = 0;
    for word in phrase.split_inclusive(' ') {
        if PREPOSITIONS.contains(&word.trim()) {
            break;
        }
        end += word.len();
    }
    &phrase[..end]
}

/// The phrase without a last number, single letter or word that adds nothing, if it has one.
fn without_trailing(phrase: &str) -> Option<&str> {
    let words = phrase.trim_end_matches(|c: char| !c.is_alphabetic());
    if words.len() < phrase.len() {
        return Some(words);
    }
    let without_letter = phrase.strip_suffix(|c: char| c.is_ascii_alphabetic());
    let shortened =
        TRAILING.iter().filter_map(|word| phrase.strip_suffix(word)).chain(without_letter);
    shortened.into_iter().find(|rest| starts_word(phrase, rest.len()))
}
