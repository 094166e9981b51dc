//! Sorts a heading's words: those that compose a field's name, those that add nothing, and those that change the subject.

use std::ops::Range;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::vocabulary::{self, Word};
use crate::spec::{Role, is_counting_word};
use crate::text::{Text, fold, squash};
use crate::units::Unit;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Part(Word),
    /// A quantity or a unit.
    Known,
    Harmless,
    /// Of a sheave: by custom the adjustable one is the motor's, and the fixed one the machine's.
    Adjustable,
    Fixed,
    /// It tells one of a machine's drives from another.
    Which(&'static str),
    Actual,
    Design,
    /// A belt or a pulley that is not the one in use.
    NotFitted,
    /// Something else that has a size, a count or a power.
    Thing,
    /// What only a motor's plate says.
    Plate,
    /// What is said of a fan's or a pump's duty.
    Flow,
    /// A place or a document, whose number may look like a belt's.
    Address,
    Unknown,
}

#[rustfmt::skip]
const CLASSES: &[(Class, &[&str])] = &[
    (Class::Harmless, &[
        "ahu", "rtu", "mau", "fcu", "hvac", "notched", "cogged", "oem", "mfr", "mfg", "catalog",
        "catalogue", "cat", "nominal", "nom", "standard", "std", "indoor", "evaporator", "evap",
        "main", "present", "fitted", "approx", "as", "built", "per", "each", "and", "for",
        "customer", "cust", "assembly", "component", "value", "general", "electrical", "mechanical",
        "technical", "parameter", "performance", "operating", "running", "run", "layout",
        "required", "info", "v", "現状", "現行", "既設", "使用", "空調機",
    ]),
    (Class::Adjustable, &["adjustable", "adj", "variable", "vp", "可変"]),
    (Class::Fixed, &["fixed", "companion", "固定"]),
    (Class::Which("supply"), &["supply", "sf", "sa", "給気"]),
    (Class::Which("return"), &["return", "rf", "ra", "還気"]),
    (Class::Which("exhaust"), &["exhaust", "extract", "exh", "ef", "排気"]),
    (Class::Which("relief"), &["relief"]),
    (Class::Which("1"), &["1", "first", "primary", "一次"]),
    (Class::Which("2"), &["2", "second", "secondary", "二次"]),
    (Class::Which("3"), &["3", "third"]),
    (Class::Which("4"), &["4"]),
    (Class::Actual, &[
        "actual", "act", "measured", "final", "tested", "found", "left", "実測", "実際", "測定",
        "実測値", "測定値",
    ]),
    (Class::Design, &[
        "design", "specified", "scheduled", "submitted", "submittal", "設計", "計画", "設計値",
    ]),
    (Class::NotFitted, &[
        "spare", "old", "previous", "former", "original", "proposed", "new", "recommended",
        "suggested", "replacement", "alternate", "alternative", "alt", "equivalent", "stock",
        "store", "order", "ordered", "total", "annual", "予備", "旧", "新", "推奨", "在庫", "代替",
        "変更後", "変更前", "合計",
    ]),
    (Class::Thing, &[
        "filter", "prefilter", "bearing", "shaft", "bushing", "bush", "bore", "hub", "wheel",
        "impeller", "key", "keyway", "coil", "heater", "heat", "heating", "reheat", "condenser",
        "cond", "humidifier", "burner", "inducer", "combustion", "damper", "actuator", "valve",
        "oil", "lube", "grease", "gear", "gearbox", "reducer", "coupling", "chain", "seal", "fuse",
        "cable", "vfd", "inverter", "head", "tail", "drum", "cost", "price", "フィルタ", "軸受",
        "ベアリング", "ヒタ", "減速機", "インバタ", "単価", "金額",
    ]),
    (Class::Plate, &[
        "frame", "fla", "flc", "amp", "ampere", "amperage", "volt", "voltage", "phase", "ph",
        "enclosure", "encl", "efficiency", "eff", "insulation", "nema", "pf", "電圧", "電流",
        "枠番", "効率",
    ]),
    (Class::Flow, &[
        "cfm", "esp", "tsp", "airflow", "flow", "gpm", "static", "風量", "静圧", "流量", "揚程",
    ]),
    (Class::Address, &[
        "room", "bin", "bay", "grid", "zone", "area", "building", "floor", "shelf", "rack", "panel",
        "circuit", "drawing", "dwg", "sheet", "serial", "sn", "室", "棚", "図番",
    ]),
];

static BY_WORD: LazyLock<FxHashMap<&str, Class>> = LazyLock::new(|| {
    CLASSES.iter().flat_map(|(class, words)| words.iter().map(|word| (*word, *class))).collect()
});

fn class_of(word: &str) -> Class {
    if let Some(class) = listed_class(word) {
        return class;
    }
    let singular = word.strip_suffix('s').filter(|singular| singular.len() > 2);
    singular.and_then(listed_class).unwrap_or(Class::Unknown)
}

fn listed_class(word: &str) -> Option<Class> {
    if let Some(class) = BY_WORD.get(word) {
        return Some(*class);
    }
    if let Some(part) = vocabulary::part(word) {
        return Some(Class::Part(part));
    }
    let is_known = vocabulary::is_known(word) || Unit::is_spelling(word) || is_counting_word(word);
    is_known.then_some(Class::Known)
}

#[derive(Clone, Debug)]
pub struct Piece {
    range: Range<usize>,
    pub word: Text,
    pub class: Class,
    pub is_bracketed: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Phrase {
    text: String,
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Copy, PartialEq)]
enum Script {
    Latin,
    Digits,
    /// Written without spaces.
    Japanese,
}

fn script(character: char) -> Option<Script> {
    match character {
        '0'..='9' => Some(Script::Digits),
        _ if !character.is_alphabetic() => None,
        ..'\u{2E80}' => Some(Script::Latin),
        _ => Some(Script::Japanese),
    }
}

impl Phrase {
    pub fn of(heading: &str) -> Self {
        const LONGEST: usize = 240;
        let mut phrase = Self {
            text: fold(&heading[..heading.floor_char_boundary(LONGEST)]).into_owned(),
            pieces: Vec::new(),
        };
        let mut at = 0;
        while let Some(first) = phrase.text[at..].chars().next() {
            let rest = &phrase.text[at..];
            let run = rest.find(|c| script(c) != script(first)).unwrap_or(rest.len());
            let (length, class) = match script(first) {
                // A unit such as `min-1` is one word, whatever it is made of.
                None if let Some(length) = bracketed_unit(rest) => (length, Some(Class::Known)),
                None => {
                    at += first.len_utf8();
                    continue;
                }
                Some(Script::Japanese) => (japanese_word(&rest[..run]), None),
                Some(Script::Latin | Script::Digits) => (run, None),
            };
            phrase.push(at..at + length, class);
            at += length;
        }
        phrase
    }

    fn push(&mut self, range: Range<usize>, class: Option<Class>) {
        let word = squash(&self.text[range.clone()]);
        let class = class.unwrap_or_else(|| class_of(&word));
        // A word that was broken across lines is joined again.
        if let Some(last) = self
            .pieces
            .last_mut()
            .filter(|last| last.class == Class::Unknown || class == Class::Unknown)
        {
            let joined: Text = format!("{}{word}", last.word).into();
            if class_of(&joined) != Class::Unknown {
                last.range.end = range.end;
                last.class = class_of(&joined);
                last.word = joined;
                return;
            }
        }
        let before = &self.text[..range.start];
        let is_bracketed = before.rfind(['(', '[', '【']) > before.rfind([')', ']', '】']);
        self.pieces.push(Piece { range, word, class, is_bracketed });
    }

    pub fn has(&self, class: Class) -> bool {
        self.pieces.iter().any(|piece| piece.class == class)
    }

    pub fn has_part(&self, word: Word) -> bool {
        self.has(Class::Part(word))
    }

    pub fn has_word(&self, words: &[&str]) -> bool {
        self.pieces.iter().any(|piece| words.contains(&piece.word.as_str()))
    }

    /// The heading with only these of its words.
    pub fn keeping(&self, is_kept: impl Fn(&Piece) -> bool) -> String {
        let mut text = self.text.clone();
        for piece in self.pieces.iter().rev().filter(|piece| !is_kept(piece)) {
            text.replace_range(piece.range.clone(), " ");
        }
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        text.replace("( )", "").replace("[ ]", "").trim().into()
    }

    /// Whether it names the motor, the machine, the belt, a pulley or an idler.
    pub fn names_a_part(&self) -> bool {
        use Word::*;
        [Motor, Driven, Machine, Belt, Pulley, Idler].into_iter().any(|word| self.has_part(word))
    }

    pub fn names_a_belt(&self) -> bool {
        self.has_part(Word::Belt) && !self.has_part(Word::Pulley)
    }

    /// The side of the drive that it speaks of.
    pub fn role(&self) -> Option<Role> {
        let is_driven = self.has_part(Word::Driven) || self.has_part(Word::Machine);
        match (self.has_part(Word::Motor), is_driven) {
            _ if self.has_part(Word::Idler) => None,
            (true, _) if !self.has_part(Word::Driven) => Some(Role::Driver),
            (false, true) => Some(Role::Driven),
            (false, false) if self.has_part(Word::Drive) && self.has_part(Word::Pulley) => {
                Some(Role::Driver)
            }
            _ => None,
        }
    }

    /// Whether it speaks of the driven machine's power, as "Fan kW" and "BHP" do, and not of its motor's.
    pub fn is_of_the_load(&self) -> bool {
        self.says_absorbed() || (self.has_part(Word::Machine) && !self.has_part(Word::Motor))
    }

    pub fn says_absorbed(&self) -> bool {
        self.has_word(&["bhp", "brake", "absorbed", "measured", "軸動力", "実測", "測定"])
    }

    /// A motor's brake takes some watts of its own, which are not the brake power.
    pub fn may_be_of_a_brake(&self) -> bool {
        self.has_word(&["brake"]) && !self.has_word(&["hp", "horsepower", "power"])
    }

    /// Whether it is about something other than the drive as it is fitted.
    pub fn is_of_something_else(&self) -> bool {
        [Class::Thing, Class::NotFitted, Class::Plate, Class::Flow]
            .into_iter()
            .any(|class| self.has(class))
    }

    /// Whether, over several columns, it says nothing of whose they are, as "Details" and "Drive components" do not.
    pub fn is_general(&self) -> bool {
        let is_telling =
            |piece: &Piece| matches!(piece.class, Class::Which(_) | Class::Actual | Class::Design);
        !self.names_a_part() && !self.is_of_something_else() && !self.pieces.iter().any(is_telling)
    }

    /// Whether it can head other labels, as "Motor data", "Return fan" and "Filters" do.
    pub fn is_a_subject(&self) -> bool {
        let is_of_a_subject = |piece: &Piece| {
            !matches!(
                piece.class,
                Class::Known | Class::Unknown | Class::Address | Class::Plate | Class::Flow
            )
        };
        !self.is_general() && self.pieces.iter().all(is_of_a_subject)
    }
}

/// The length of a unit in brackets at the start of the text.
fn bracketed_unit(text: &str) -> Option<usize> {
    let (inside, _) = text.strip_prefix(['(', '['])?.split_once([')', ']'])?;
    Unit::is_spelling(inside).then_some(inside.len() + 2)
}

/// The length of the longest known word at the start of the text, else of all that comes before the next one.
fn japanese_word(text: &str) -> usize {
    const LONGEST: usize = 10;
    let known_at = |start: usize| {
        let ends =
            text[start..].char_indices().take(LONGEST).map(|(at, c)| start + at + c.len_utf8());
        ends.filter(|end| class_of(&squash(&text[start..*end])) != Class::Unknown).last()
    };
    let next_known = || text.char_indices().map(|(at, _)| at).find(|at| known_at(*at).is_some());
    known_at(0).or_else(next_known).unwrap_or(text.len())
}
