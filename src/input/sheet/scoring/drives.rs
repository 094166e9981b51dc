//! Divides the series of a row that holds several drives, such as a supply fan's and a return fan's.

use rustc_hash::FxHashMap;

use super::series::{Series, SeriesReading};
use super::sign::Sign;
use crate::input::sheet::table::{Grounds, Meaning};
use crate::input::vocabulary::Concept::{self, *};
use crate::input::vocabulary::{Concepts, Phrase, Token};
use crate::spec::Field;
use crate::text::Text;
use crate::words::input::columns as words;

/// More belts than this in a row are no one machine's.
const MOST_DRIVES: usize = 64;

/// One of a row's drives.
struct DriveInRow {
    /// The position of its belt's series.
    belt: usize,
    marks: Vec<Text>,
}

/// The words by which a label could tell one drive from another.
fn marks(series: &Series) -> Vec<Text> {
    let phrase = &series.label.phrase;
    // The `SF` that is a heading in itself is no supply fan.
    let tokens = phrase.tokens.iter().filter(|token| {
        !token.is(ServiceFactor) || phrase.tokens.len() > 1 && !series.shows(Sign::Factors)
    });
    let mark =
        |token: &Token| match (token.concepts & (Concept::WHICH | Concept::MACHINES)).iter().next()
        {
            Some(concept) => Some(format!("{concept:?}").into()),
            _ => token.is(Alternative).then(|| phrase.word(token).to_lowercase().into()),
        };
    tokens.filter_map(mark).collect()
}

fn which(series: &Series) -> Concepts {
    let is_a_factor = series.label.has(ServiceFactor) && series.label.phrase.tokens.len() == 1;
    if is_a_factor { Concepts::empty() } else { series.label.phrase.concepts & Concept::WHICH }
}

/// Whether it is true of the whole machine, and so of each of its drives.
fn is_shared(series: &Series) -> bool {
    let label = &series.label;
    let is_of_a_drive = label
        .has((Concept::MEASURES - Hours - Days - Temperature) | Belt | Pulley | Motor)
        || label.phrase.has_unit();
    !is_of_a_drive || label.has(Concept::UNRELATED | Thing)
}

/// Gives each series its drive, and returns the drives' names. `belts` are the positions of those that name a belt.
pub fn divide(all: &mut [Series], belts: &[usize]) -> Vec<Text> {
    let mut totals: FxHashMap<Text, usize> = FxHashMap::default();
    let mut repeats = Vec::new();
    for series in all.iter() {
        let total = totals.entry(series.label.text.clone()).or_default();
        repeats.push(*total);
        *total += 1;
    }
    let drives = drives(all, belts, totals.values().filter(|total| **total > 1).count() > 1);
    let is_one_word = all.iter().map(which).sum::<Concepts>().len() == 1;
    let are_alternatives = drives.iter().all(|drive| all[drive.belt].label.has(Alternative));
    let unmarked = drives.iter().position(|drive| which(&all[drive.belt]).is_empty());
    for (position, series) in all.iter_mut().enumerate() {
        let own = marks(series);
        let is_named = |drive: &&DriveInRow| {
            drive.belt == position
                || !drive.marks.is_empty() && drive.marks.iter().all(|word| own.contains(word))
        };
        let named = drives
            .iter()
            .enumerate()
            .filter(|(_, drive)| is_named(drive))
            .max_by_key(|(_, drive)| (drive.belt == position, drive.marks.len()));
        let word = which(series);
        let is_usual =
            word.is_subset(Supply | Concept::ORDINALS) || is_one_word || series.reading.is_some();
        match drives.get(1) {
            _ if named.is_none()
                && !word.is_empty()
                && !is_usual
                && !is_shared(series)
                && !drives.is_empty() =>
            {
                series.reading = Some(SeriesReading::new(Meaning::Unrelated, Grounds::OtherSubject))
            }
            None => {}
            Some(_) if let Some((drive, _)) = named => series.drive = Some(drive),
            Some(_) if totals[&series.label.text] == drives.len() => {
                series.drive = Some(repeats[position])
            }
            Some(_) if is_shared(series) || are_alternatives && !series.label.has(Count) => {}
            Some(_)
                if series.label.has(Count)
                    && let Some(drive) = drives.iter().position(|it| it.belt + 1 == position) =>
            {
                series.drive = Some(drive)
            }
            Some(second) if position < second.belt || unmarked == Some(0) => series.drive = Some(0),
            Some(_) if series.reading.is_some() || !series.shows(Sign::Figures) => {}
            Some(_) => {
                let help = words::or_configure(words::say_which_drive());
                series.reading = Some(SeriesReading::new(
                    Meaning::InDoubt { key: None, help },
                    Grounds::WhichDrive,
                ))
            }
        }
    }
    if drives.len() < 2 {
        return vec![Text::default()];
    }
    drives.iter().enumerate().map(|(index, drive)| name(&all[drive.belt], drive, index)).collect()
}

/// Two belts are one drive's, named twice or in different rows, unless their labels or the repeated ones tell them apart.
fn drives(all: &[Series], belts: &[usize], do_labels_repeat: bool) -> Vec<DriveInRow> {
    let has_sizes = belts.iter().any(|belt| {
        all[*belt].key() != Some(Field::Section.into()) && all[*belt].shows(Sign::Belts)
    });
    let belts: Vec<usize> = belts
        .iter()
        .copied()
        .filter(|belt| {
            all[*belt].shows(Sign::Belts) || !has_sizes || !which(&all[*belt]).is_empty()
        })
        .take(MOST_DRIVES)
        .collect();
    let mut drives: Vec<DriveInRow> = Vec::new();
    for &belt in &belts {
        let mut own = marks(&all[belt]);
        own.retain(|word| {
            belts.len() == 1 || !belts.iter().all(|other| marks(&all[*other]).contains(word))
        });
        // "Return" says which drive it is. The "fan" after it is in other drives' labels too.
        if !which(&all[belt]).is_empty() {
            own.retain(|word| {
                Concept::MACHINES.iter().all(|machine| *word != format!("{machine:?}"))
            });
        }
        let is_another = |known: &DriveInRow| {
            known.marks != own
                || (do_labels_repeat && all[known.belt].label.text == all[belt].label.text)
        };
        if drives.iter().all(is_another) {
            drives.push(DriveInRow { belt, marks: own });
        }
    }
    drives
}

/// The words of its belt's label that set it apart, or else its number.
fn name(belt: &Series, drive: &DriveInRow, index: usize) -> Text {
    let phrase = Phrase::of(&belt.label.text);
    let tokens = phrase
        .tokens
        .iter()
        .filter(|token| token.is(Concept::WHICH | Concept::MACHINES | Alternative));
    let words: Vec<&str> = tokens.map(|token| phrase.word(token)).collect();
    if drive.marks.is_empty() || words.is_empty() {
        (index + 1).to_string().into()
    } else {
        words.join(" ").into()
    }
}
