//! A column's heading, and what its words alone make of it.

use rustc_hash::FxHashMap;

use super::grid::cut_for_copying;
use super::headings::{ColumnMap, Heading, unit_within};
use super::keys::is_of_belt;
use super::phrase::{Class, Phrase, Piece};
use super::vocabulary::{Certainty, Word};
use crate::spec::{Field, Group, Key, Kind};
use crate::text::{Place, Text};

/// What a column's reading rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grounds {
    Configuration,
    Heading,
    /// Its heading, once some words are left out.
    ExtraWords,
    Group,
    Neighbours,
    Values,
    /// It is not read, as it does not say which of a row's drives or pulleys it is of.
    WhichDrive,
    /// It is not read, as it is about something else.
    OtherSubject,
    /// It is not read, as another column has a better claim.
    Outranked,
}

/// A heading's lines, from the top.
pub struct Words {
    pub lines: Vec<Text>,
    /// How many of the upper lines also stand over other columns.
    pub spanning: usize,
}

impl Words {
    pub fn of_line(text: Text) -> Self {
        Self { lines: vec![text], spanning: 0 }
    }
}

#[derive(Clone)]
pub struct Label {
    pub column: u32,
    pub place: Place,
    /// All its words, as the user wrote them.
    pub text: Text,
    /// The words that bear on what it holds.
    pub phrase: Phrase,
    pub heading: Heading,
    pub grounds: Grounds,
    /// Which of its row's drives it is of. None where it is of them all.
    pub drive: Option<usize>,
}

impl Label {
    pub fn new(column: u32, place: Place, words: &Words, map: &ColumnMap) -> Self {
        let text = cut_for_copying(&words.lines.join(" "));
        let is_general = |line: &&Text| !map.states(&text) && Phrase::of(line).is_general();
        let general = words.lines[..words.spanning].iter().take_while(is_general).count();
        // A unit says nothing without the words above it.
        let general = general - usize::from(general > 0 && words.lines[general].starts_with('('));
        let (heading, grounds) = read_lines(&words.lines, general, map);
        let phrase = Phrase::of(&words.lines[general..].join(" "));
        Self { column, place, text, phrase, heading, grounds, drive: None }
    }

    /// Reads it again under a heading that only stands near it, if it does not name its own subject.
    pub fn put_under(&mut self, group: &Text, map: &ColumnMap) {
        let of_group = Phrase::of(group);
        if self.grounds == Grounds::Configuration
            || !of_group.is_a_subject()
            || self.text.contains('.') && Key::from_path(&self.text).is_some()
        {
            return;
        }
        let is_open = match self.heading {
            Heading::Field { key, certainty, .. } => {
                certainty == Certainty::Doubtful
                    || (!self.phrase.names_a_part()
                        && matches!(key.field, Field::Count | Field::ServiceFactor | Field::Power))
            }
            // Under "Pulleys", "Motor side" is a pulley.
            Heading::Unknown => {
                !self.phrase.names_a_part()
                    || (of_group.has_part(Word::Pulley) && self.phrase.is_a_subject())
            }
            Heading::WrongUnit(_) | Heading::Meta(_) => false,
        };
        let tells_drives_apart =
            of_group.pieces.iter().any(|piece| matches!(piece.class, Class::Which(_)));
        let grouped = Self::new(
            self.column,
            self.place,
            &Words { lines: vec![group.clone(), self.text.clone()], spanning: 1 },
            map,
        );
        let is_settled = grouped.certainty() > Some(Certainty::Doubtful);
        if map.states(&grouped.text) {
            *self = grouped;
        } else if tells_drives_apart || (is_open && (is_settled || of_group.is_of_something_else()))
        {
            *self = Self {
                grounds: if is_open && is_settled { Grounds::Group } else { grouped.grounds },
                ..grouped
            };
        } else if is_open {
            self.phrase = grouped.phrase;
        }
    }

    pub fn key(&self) -> Option<Key> {
        if let Heading::Field { key, .. } = self.heading { Some(key) } else { None }
    }

    pub fn field(&self) -> Option<Field> {
        self.key().map(|key| key.field)
    }

    pub fn certainty(&self) -> Option<Certainty> {
        if let Heading::Field { certainty, .. } = self.heading { Some(certainty) } else { None }
    }

    /// The key, unless it is still in doubt.
    pub fn settled_key(&self) -> Option<Key> {
        if self.certainty() > Some(Certainty::Doubtful) { self.key() } else { None }
    }

    /// Whether the user has said exactly what it is, so that no other evidence counts.
    pub fn is_fixed(&self) -> bool {
        let is_path = self.text.contains(['.', '_'])
            && self.key().is_some_and(|key| self.text.starts_with(&key.to_string()));
        is_path
            || self.key().is_some_and(Key::is_listed)
            || self.grounds == Grounds::Configuration
            || matches!(self.heading, Heading::Meta(_))
    }

    /// A unit in its heading is kept if the field can have it.
    pub fn read_as(&mut self, key: impl Into<Key>, certainty: Certainty, grounds: Grounds) {
        let key = key.into();
        let unit = match self.heading {
            Heading::Field { unit, .. } => {
                unit.filter(|unit| key.field.kind().dimension() == Some(unit.dimension()))
            }
            Heading::WrongUnit(_) | Heading::Meta(_) | Heading::Unknown => None,
        };
        self.heading = Heading::Field { key, unit, certainty };
        self.grounds = grounds;
    }

    pub fn put_in_doubt(&mut self) {
        if let Heading::Field { certainty, .. } = &mut self.heading {
            *certainty = Certainty::Doubtful;
        }
    }

    pub fn leave_unread(&mut self, grounds: Grounds) {
        self.heading = Heading::Unknown;
        self.grounds = grounds;
    }
}

/// For each label whose words are also another's, which of them it is, counted from one.
pub fn twin_numbers(labels: &[Label]) -> Vec<Option<usize>> {
    let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
    let mut numbers = Vec::new();
    for label in labels {
        let count = counts.entry(&label.text).or_default();
        *count += 1;
        numbers.push(*count);
    }
    let of_a_twin = |(label, number): (&Label, usize)| (counts[&*label.text] > 1).then_some(number);
    labels.iter().zip(numbers).map(of_a_twin).collect()
}

/// The configuration tells columns with one heading apart as `RPM (1)` and `RPM (2)`.
pub fn configure_twins(labels: &mut [Label], map: &ColumnMap) {
    if map.is_empty() {
        return;
    }
    for (number, label) in twin_numbers(labels).into_iter().zip(labels) {
        if let Some(heading) = number.and_then(|number| map.read_twin(&label.text, number)) {
            label.heading = heading;
            label.grounds = Grounds::Configuration;
        }
    }
}

/// Reads the lines together from `first` on, else without the upper ones, unless those may change their meaning.
fn read_lines(lines: &[Text], first: usize, map: &ColumnMap) -> (Heading, Grounds) {
    let whole = read(&lines[first..].join(" "), map);
    let mut doubtful = None;
    for from in first..lines.len() {
        // A unit says nothing without the words above it.
        if from > first && lines[from].starts_with('(') {
            break;
        }
        let (upper, lower) = lines.split_at(from);
        let (heading, grounds) =
            if from == first { whole.clone() } else { read(&lower.join(" "), map) };
        let Some(heading) = under(upper, lower, heading, grounds) else { continue };
        if !matches!(heading, Heading::Field { certainty: Certainty::Doubtful, .. }) {
            return (heading, grounds);
        }
        doubtful.get_or_insert((heading, grounds));
    }
    doubtful.unwrap_or(match whole {
        (Heading::Field { .. }, _) => (Heading::Unknown, Grounds::OtherSubject),
        unread => unread,
    })
}

/// What is left of the lower lines' reading once the upper ones are heeded. They may give its unit, or rule it out.
fn under(upper: &[Text], lower: &[Text], heading: Heading, grounds: Grounds) -> Option<Heading> {
    let (key, unit, mut certainty) = match heading {
        Heading::Field { key, unit, certainty } => (key, unit, certainty),
        Heading::Meta(_) => return Some(heading),
        Heading::WrongUnit(_) | Heading::Unknown => return None,
    };
    let above = upper.join(" ");
    if !upper.is_empty() && grounds != Grounds::Configuration {
        let most = without_upper(&Phrase::of(&above), &Phrase::of(&lower.join(" ")), key)?;
        certainty = certainty.min(most);
    }
    Some(Heading::Field { key, unit: unit.or_else(|| unit_within(&above, key)), certainty })
}

/// How sure a reading of the lower words can be, once the upper ones are left out.
fn without_upper(upper: &Phrase, lower: &Phrase, key: Key) -> Option<Certainty> {
    match key.field {
        _ if upper.is_of_something_else() => None,
        // Its neighbours decide.
        Field::Count | Field::ServiceFactor => Some(Certainty::Firm),
        _ if lower.names_a_part() || key.field == Field::CenterDistance => Some(Certainty::Firm),
        // Under "Motor", a "No." is the motor's.
        _ if upper.names_a_part() => None,
        Field::Id | Field::Name | Field::Site | Field::Supplier | Field::Notes => {
            Some(Certainty::Firm)
        }
        _ if upper.has(Class::Unknown) => Some(Certainty::Doubtful),
        _ => Some(Certainty::Firm),
    }
}

fn read(text: &str, map: &ColumnMap) -> (Heading, Grounds) {
    match map.read(text) {
        heading if map.states(text) => (heading, Grounds::Configuration),
        Heading::Unknown => {
            let phrase = Phrase::of(text);
            match without_extra_words(&phrase, map) {
                Some(heading) => (heading, Grounds::ExtraWords),
                None if phrase.is_of_something_else() => (Heading::Unknown, Grounds::OtherSubject),
                None if phrase.has_word(&["description", "名称"]) && !phrase.names_a_part() => (
                    Heading::Field {
                        key: Field::Name.into(),
                        unit: None,
                        certainty: Certainty::Loose,
                    },
                    Grounds::ExtraWords,
                ),
                None => (Heading::Unknown, Grounds::Heading),
            }
        }
        // `SF kW` is a supply fan's.
        Heading::WrongUnit(key)
            if key.field == Field::ServiceFactor
                && let Some(heading) = without_extra_words(&Phrase::of(text), map) =>
        {
            (heading, Grounds::ExtraWords)
        }
        heading => (heading, Grounds::Heading),
    }
}

/// The field that a heading names once words such as "AHU", "Supply" and "Actual" are left out.
fn without_extra_words(phrase: &Phrase, map: &ColumnMap) -> Option<Heading> {
    let is_kept = |piece: &Piece| matches!(piece.class, Class::Known | Class::Part(_));
    let heading = map.read(&phrase.keeping(is_kept));
    let Heading::Field { key, unit, certainty } = heading else { return None };
    let first_kept = phrase.pieces.iter().position(is_kept)?;
    let last_kept = phrase.pieces.iter().rposition(is_kept)?;
    let is_text = key.field.kind() == Kind::Text;
    let has_subject = phrase.names_a_part();
    let is_of_a_drive = is_of_belt(key)
        || key.field.group() == Group::Pulley
        || matches!(
            key.field,
            Field::Id
                | Field::Name
                | Field::Count
                | Field::Length
                | Field::Power
                | Field::CenterDistance
                | Field::HoursPerDay
                | Field::Alignment
                | Field::ServiceFactor
        );
    let mut certainty = certainty;
    for (position, piece) in phrase.pieces.iter().enumerate().filter(|(_, piece)| !is_kept(piece)) {
        match piece.class {
            Class::Actual | Class::Design if key.field != Field::Temperature => {}
            // The supply of "Power supply" is no supply fan.
            Class::Which(_)
                if position > last_kept
                    && !piece.is_bracketed
                    && !has_subject
                    && piece.word.len() > 1 =>
            {
                return None;
            }
            Class::Harmless | Class::Adjustable | Class::Fixed | Class::Which(_)
                if is_of_a_drive => {}
            Class::Thing
                if key.field == Field::Speed
                    && ["shaft", "wheel", "impeller"].contains(&piece.word.as_str()) => {}
            // A later word may be a unit, or what is really measured, as in "Motor cable size".
            Class::Unknown
                if position < first_kept && is_of_a_drive && names_its_subject(phrase, key) =>
            {
                certainty = certainty.min(Certainty::Loose)
            }
            Class::Unknown if is_text && piece.is_bracketed && is_of_a_drive => {
                certainty = certainty.min(Certainty::Loose)
            }
            _ => return None,
        }
    }
    let is_identity = matches!(key.field, Field::Id | Field::Name);
    Some(Heading::Field {
        key,
        unit,
        certainty: if is_identity { certainty.min(Certainty::Loose) } else { certainty },
    })
}

/// "Agitator motor kW" is a motor's power, but "Laser power" need not be.
fn names_its_subject(phrase: &Phrase, key: Key) -> bool {
    match key.field {
        Field::Power => phrase.has_part(Word::Motor),
        Field::CenterDistance => true,
        Field::Id | Field::Name => false,
        _ => phrase.names_a_part(),
    }
}

#[cfg(test)]
mod tests {
    use super::super::hints::near_miss;
    use super::*;

    fn read(heading: &str) -> String {
        let words = Words::of_line(heading.into());
        match Label::new(0, Place::Cell { row: 0, column: 0 }, &words, &ColumnMap::default())
            .heading
        {
            Heading::Field { certainty: Certainty::Doubtful, .. } => "doubtful".into(),
            Heading::Field { key, unit: Some(unit), .. } => format!("{key} {}", unit.symbol()),
            Heading::Field { key, .. } => key.to_string(),
            Heading::WrongUnit(_) => "wrong unit".into(),
            _ => near_miss(heading).map_or("unknown".into(), |key| format!("near {key}")),
        }
    }

    #[test]
    fn composes_part_quantity_and_unit() {
        let misread: Vec<_> = [
            ("Tag", "id"),
            ("Equipment No.", "id"),
            ("設備番号", "id"),
            ("Drive ID", "id"),
            ("設備名", "name"),
            ("HP", "power hp"),
            ("Motor kW", "power kW"),
            ("モータ出力(kW)", "power kW"),
            ("モーター出力（ｋＷ）", "power kW"),
            ("Load (kW)", "power kW"),
            ("Motor size [hp]", "power hp"),
            ("Rated power", "power"),
            ("SF", "service_factor"),
            ("Motor RPM", "driver.speed rpm"),
            ("MotorRPM", "driver.speed rpm"),
            ("FAN SPEED (r/min)", "driven.speed rpm"),
            ("Output speed", "driven.speed"),
            ("Fan motor rpm", "driver.speed rpm"),
            ("ﾓｰﾀ回転数", "driver.speed"),
            ("Motor Sheave OD (in)", "driver.outside_diameter in"),
            ("Motor pulley dia in", "driver.diameter in"),
            ("Motor pulley diameter in mm", "driver.diameter mm"),
            ("Fan sheave PD \"", "driven.pitch_diameter in"),
            ("Fan Pulley", "driven.diameter"),
            ("Drive pulley (mm)", "driver.diameter mm"),
            ("原動プーリー外径", "driver.outside_diameter"),
            ("従動プーリピッチ径", "driven.pitch_diameter"),
            ("従動側プーリ歯数", "driven.teeth"),
            ("C to C", "center_distance"),
            ("C-C (in)", "center_distance in"),
            ("Centre distance", "center_distance"),
            ("軸間距離", "center_distance"),
            ("ベルト型式", "belt"),
            ("Belt No.", "belt"),
            ("Belts", "belt"),
            ("V-belt size", "belt"),
            ("本数", "belt.count"),
            ("No. of belts", "belt.count"),
            ("Belt qty", "belt.count"),
            ("Belt length (m)", "belt.length m"),
            ("Belt rating (kW)", "belt.rated_power kW"),
            ("Idler 2 diameter", "idlers.2.diameter"),
            ("idlers.12.side", "idlers.12.side"),
            ("driver.speed (rpm)", "driver.speed rpm"),
            ("alignment (°)", "alignment °"),
            ("Ambient temp (°F)", "environment.temperature °F"),
            ("Hours/day", "hours_per_day"),
            ("本数(本)", "belt.count"),
            ("Asset #", "id"),
            ("Belt P/N", "belt"),
            ("Service Factor (SF)", "service_factor"),
            ("原動プーリ径(φmm)", "driver.diameter mm"),
            ("Motor data (HP) Power", "power hp"),
            ("Motor FL RPM", "driver.speed rpm"),
            ("Belts per set", "belt.count"),
            ("Fan OD", "doubtful"),
            ("RPM", "doubtful"),
            ("Fan diameter", "doubtful"),
            ("小プーリ径", "doubtful"),
            ("Motor power (mm)", "wrong unit"),
            ("Motor power (kVA)", "near power"),
            ("Motor Sped", "near driver.speed"),
            ("Centre distanse", "near center_distance"),
            ("driver.sped", "near driver.speed"),
            ("Actual motor speed", "driver.speed"),
            ("AHU Motor HP", "power hp"),
            ("Agitator motor kW", "power kW"),
            ("Adjustable Motor Sheave Dia. (in)", "driver.diameter in"),
            ("Belt (Notched)", "belt"),
            ("Supply Fan Belt", "belt"),
            ("Belt 1", "belt"),
            ("Belt QTY per Unit", "belt.count"),
            ("RTU BELT QUAN- TITY", "belt.count"),
            ("Blower Shaft RPM", "driven.speed rpm"),
            ("給気ファン回転数(min-1)", "driven.speed rpm"),
            ("Motor cable size", "unknown"),
            ("Motor IP rating", "near power"),
            ("Motor pulley weight", "unknown"),
            ("Motor speed (%)", "unknown"),
            ("Condenser fan motor HP", "unknown"),
            ("Heater kW", "unknown"),
            ("Laser power", "unknown"),
            ("Supply temp", "unknown"),
            ("Spare belt qty", "unknown"),
            ("Power Factor", "unknown"),
            ("Power supply", "unknown"),
            ("Motor No.", "unknown"),
            ("Unit size", "unknown"),
            ("Motor Sheave (P/N)", "driver.part"),
            ("従動プーリ型番", "driven.part"),
            ("Motor shaft dia. (in.)", "unknown"),
            ("Bushing diameter (in)", "unknown"),
            ("Motor frame size", "unknown"),
            ("Motor SF", "unknown"),
            ("Belt cost", "unknown"),
            ("Cost centre", "unknown"),
            ("Last inspected", "unknown"),
            ("Voltage", "unknown"),
        ]
        .into_iter()
        .filter(|(heading, expected)| read(heading) != *expected)
        .map(|(heading, _)| (heading, read(heading)))
        .collect();
        assert_eq!(misread, []);
    }

    #[test]
    fn every_path_heads_its_own_column() {
        for key in Key::of_any_drive(2) {
            assert_eq!(read(&key.to_string()), key.to_string());
        }
    }
}
