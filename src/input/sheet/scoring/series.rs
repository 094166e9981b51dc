//! A label with a sample of its values, and what it is read as.

use rustc_hash::FxHashMap;

use super::sample;
use super::sign::Sign::{self, *};
use super::sign::{Signs, collect};
use super::weights::Score;
use crate::catalog::Catalog;
use crate::input::sheet::grid::Row;
use crate::input::sheet::label::{Label, names_a_quantity};
use crate::input::sheet::listing::Shape;
use crate::input::sheet::numbers::bare_number;
use crate::input::sheet::table::{ColumnRank, Grounds, Meaning};
use crate::input::values;
use crate::input::vocabulary::{Concept, Phrase};
use crate::spec::{FieldKind, Key, Raw};
use crate::units::Dimension;

const SAMPLED: usize = 40;

pub struct Series<'b> {
    pub label: Label,
    /// The first of its stated values.
    pub sample: Vec<&'b Raw>,
    pub signs: Signs,
    pub suggested: Option<Key>,
    /// Which of its row's drives it is of. It is `None` where it is of them all.
    pub drive: Option<usize>,
    pub reading: Option<SeriesReading>,
}

#[derive(Clone)]
pub struct SeriesReading {
    pub meaning: Meaning,
    pub grounds: Grounds,
    pub score: Score,
    pub standing: ColumnRank,
}

impl SeriesReading {
    pub fn new(meaning: Meaning, grounds: Grounds) -> Self {
        Self { meaning, grounds, score: Score::MAX / 2, standing: ColumnRank::Alone }
    }
}

impl<'b> Series<'b> {
    pub fn all(labels: Vec<Label>, body: &'b [Row], shape: &Shape, catalog: &Catalog) -> Vec<Self> {
        let mut samples: FxHashMap<u32, Vec<&Raw>> =
            labels.iter().map(|it| (it.column, Vec::new())).collect();
        // A title or a note stands alone in its row, and is no value of the column that it starts in.
        let rows = body.iter().filter(|row| row.cells.len() > 1 || labels.len() < 3);
        // The values of a row that is wider than the headings may have slipped into other columns.
        let has_slipped = |row: &Row| matches!(shape, Shape::Rows { width } if row.width > *width);
        let has_sound_rows = !rows.clone().all(has_slipped);
        let rows = rows.filter(|row| !(has_sound_rows && has_slipped(row)));
        for cell in rows.flat_map(|row| &row.cells) {
            if let Some(sample) = samples.get_mut(&cell.column).filter(|it| it.len() < SAMPLED) {
                sample.extend(Some(&cell.raw).filter(|raw| !raw.is_unknown()));
            }
        }
        let series = |label: Label| {
            let sample = samples.remove(&label.column).unwrap_or_default();
            let signs = of_label(&label) | sample::signs(&sample, catalog);
            Self {
                suggested: label.suggested_key(),
                label,
                sample,
                signs,
                drive: None,
                reading: None,
            }
        };
        labels.into_iter().map(series).collect()
    }

    pub fn key(&self) -> Option<Key> {
        self.reading.as_ref()?.meaning.key()
    }

    pub fn score(&self) -> Score {
        self.reading.as_ref().map_or(0, |reading| reading.score)
    }

    pub fn value_in<'r>(&self, row: &'r Row) -> Option<&'r Raw> {
        row.stated(self.label.column)
    }

    pub fn shows(&self, sign: Sign) -> bool {
        self.signs.contains(sign)
    }

    /// Whether the field can be read from most of its values. Words such as "direct" stand among any figures.
    pub fn fit(&self, key: Key, catalog: &Catalog) -> Signs {
        let counted = || {
            self.sample.iter().filter(|raw| {
                !matches!(raw, Raw::Unreadable(_)) && (self.shows(Words) || raw.has_digits())
            })
        };
        let fitting = counted().filter(|raw| values::fits(key, raw, catalog)).count();
        let is_unitless = key.field.kind().dimension() == Some(Dimension::FineAngle)
            && self.sample.iter().any(|raw| bare_number(raw).is_some_and(|number| number != 0.0));
        match fitting {
            _ if counted().next().is_none() || is_unitless => Signs::empty(),
            // A lone "no" under `Guard` must not go unheard.
            1.. if matches!(key.field.kind(), FieldKind::Flag) => Fits.into(),
            _ if 2 * fitting >= counted().count() => Fits.into(),
            _ => Misfit.into(),
        }
    }
}

fn of_label(label: &Label) -> Signs {
    let words = &label.phrase;
    collect([
        (Unknown, words.has_unknown_words()),
        (
            OneWord,
            !words.text.contains(' ')
                && words.text.chars().count() <= if words.text.is_ascii() { 8 } else { 4 },
        ),
        (Grouped, label.side.is_some() && Phrase::of(label.own_text()).side().is_none()),
        (Bare, !words.has(Concept::PARTS)),
        (OnlyParts, !names_a_quantity(words)),
        (InPower, words.is_in(Dimension::Power)),
        (InRpm, words.is_in(Dimension::Rotation)),
        (InLength, words.is_in(Dimension::Length)),
        (InForce, words.is_in(Dimension::Force)),
        (InHertz, words.is_in(Dimension::Frequency)),
    ])
}
