//! Gives each series its field, the best scores first. A narrow margin is a question, and not a guess.

use rustc_hash::FxHashMap;

use super::contest::{Contest, ContestResult, bears_on_the_verdict, is_descriptive};
use super::context::{Context, FieldCandidate};
use super::neighbours::Neighbours;
use super::series::{Series, SeriesReading};
use super::sign::{Sign, Signs, collect};
use super::weights::Score;
use crate::catalog::Catalog;
use crate::input::sheet::grid::Row;
use crate::input::sheet::table::{ColumnRank, Grounds, Meaning};
use crate::input::vocabulary::Concept;
use crate::spec::{Field, Key};
use crate::words::input::columns as words;

/// The least score at which a series is read.
pub const ENOUGH: Score = 6;
/// A series that scores this much is asked about.
const LIKELY: Score = 4;
const MARGIN: Score = 2;
/// What is read in one round is evidence in the next.
pub const ROUNDS: [Score; 4] = [9, 7, ENOUGH, ENOUGH];

pub struct Assignment<'b> {
    pub series: Vec<Series<'b>>,
    pub drives: usize,
    pub body: &'b [Row],
    /// What is true of the whole listing.
    pub signs: Signs,
    pub catalog: &'b Catalog,
}

/// A series that has not been read, with its scores.
pub struct Scored {
    pub at: usize,
    /// The fields that it is likely to be, the best first.
    pub candidates: Vec<FieldCandidate>,
    pub unrelated: Score,
    bearing: Score,
}

impl Scored {
    fn best(&self) -> Score {
        self.candidates.first().map_or(0, |best| best.score)
    }
}

/// The series with the best claim to each field of each drive.
type Holders = FxHashMap<(usize, Key), usize>;

/// A pulley's diameter and its part number are two ways to say one thing, so neither is a rival reading.
fn are_alike(one: Key, other: Key) -> bool {
    (one.is_pulley_size() && other.is_pulley_size() && one.role() == other.role())
        || (is_descriptive(one) && is_descriptive(other))
}

impl Assignment<'_> {
    pub fn scores(&self) -> Vec<Scored> {
        let neighbours = Neighbours::of(&self.series);
        let context = |drive: usize| {
            let own = self.series.iter().filter(|it| it.drive.is_none_or(|own| own == drive));
            Context::new(own.collect(), self.body, self.signs, self.catalog)
        };
        let contexts: Vec<Context> = (0..self.drives).map(context).collect();
        let scored = |(at, series): (usize, &Series)| {
            let context = &contexts[series.drive.unwrap_or(0)];
            let (unrelated, bearing) = context.unrelated_and_bearing(series, at, &neighbours);
            let mut candidates = context.candidates(series, at, &neighbours);
            candidates.retain(|candidate| candidate.score >= LIKELY);
            Scored { at, candidates, unrelated, bearing }
        };
        self.series.iter().enumerate().filter(|(_, it)| it.reading.is_none()).map(scored).collect()
    }

    fn holders(&self) -> Holders {
        let mut holders = Holders::default();
        for (at, series) in self.series.iter().enumerate() {
            let Some(key) = series.key() else { continue };
            let holder = holders.entry(self.slot(at, key)).or_insert(at);
            if series.score() > self.series[*holder].score() {
                *holder = at;
            }
        }
        holders
    }

    fn slot(&self, at: usize, key: Key) -> (usize, Key) {
        (self.series[at].drive.unwrap_or(0), key)
    }

    fn contest(&self, at: usize, holder: usize) -> Contest<'_> {
        let is_form = self.signs.contains(Sign::InForm);
        Contest { own: &self.series[at], holder: &self.series[holder], body: self.body, is_form }
    }

    /// Reads each series whose best field scores at least so much, and clearly more than any other.
    pub fn round(&mut self, least: Score) {
        self.signs -= Sign::Early;
        self.signs |= collect([(Sign::Early, least > ENOUGH)]);
        let mut scores = self.scores();
        scores.sort_by_key(|it| (self.series[it.at].shows(Sign::Empty), -it.best()));
        let mut holders = self.holders();
        for Scored { at, candidates, unrelated, .. } in scores {
            let claim = |claim: &FieldCandidate| {
                let holder = holders.get(&self.slot(at, claim.key));
                match holder.map(|holder| (*holder, self.contest(at, *holder).outcome(claim))) {
                    Some((_, ContestResult::Outranked)) => None,
                    rival => Some((*claim, rival)),
                }
            };
            let mut open = candidates.iter().filter_map(claim);
            let Some((best, rival)) = open.next() else { continue };
            let next =
                open.find(|(it, _)| !are_alike(it.key, best.key)).map_or(0, |(it, _)| it.score);
            if best.score >= least && best.score >= next.max(unrelated) + MARGIN {
                holders.entry(self.slot(at, best.key)).or_insert(at);
                self.read(at, &best, rival);
            }
        }
    }

    fn read(&mut self, at: usize, claim: &FieldCandidate, rival: Option<(usize, ContestResult)>) {
        let meaning = Meaning::Field(claim.key, self.series[at].label.phrase.unit_for(claim.key));
        let mut reading = SeriesReading {
            score: claim.score,
            ..SeriesReading::new(meaning, claim.grounds(ENOUGH))
        };
        match rival {
            Some((rival, ContestResult::Ranked { own, holder })) => {
                reading.standing = ColumnRank::Ranked(own);
                if let Some(held) = &mut self.series[rival].reading {
                    held.standing = ColumnRank::Ranked(holder);
                }
            }
            Some((rival, ContestResult::Tied)) => {
                let help = words::or_configure(words::rename_the_right_one(claim.key));
                reading.meaning = Meaning::InDoubt { key: Some(claim.key), help };
                self.series[rival].reading = Some(reading.clone());
            }
            Some((_, ContestResult::Outranked)) | None => {}
        }
        self.series[at].reading = Some(reading);
    }

    /// Says of each series that is left whether it is of something else, may bear on its drive, or is merely unknown.
    pub fn leave_the_rest(&mut self) {
        let holders = self.holders();
        for scored in self.scores() {
            let Scored { at, unrelated, bearing, .. } = scored;
            let series = &self.series[at];
            let repeats = |it: &FieldCandidate| {
                let holder = holders.get(&self.slot(at, it.key));
                holder.is_some_and(|holder| {
                    !bears_on_the_verdict(it.key) || self.contest(at, *holder).repeats(it.key)
                })
            };
            let key = self.field_in_doubt(&scored, &holders);
            let is_outscored =
                unrelated > scored.best() || (unrelated + MARGIN > scored.best() && key.is_none());
            let reading = if unrelated >= ENOUGH && is_outscored {
                SeriesReading::new(Meaning::Unrelated, Grounds::OtherSubject)
            } else if scored.candidates.iter().any(repeats) {
                SeriesReading::new(Meaning::Unrelated, Grounds::Outranked)
            } else if series.shows(Sign::Figures) && (key.is_some() || bearing >= ENOUGH) {
                SeriesReading::new(Meaning::in_doubt(key, &series.label), Grounds::Heading)
            } else {
                SeriesReading::new(Meaning::Unknown, Grounds::Heading)
            };
            self.series[at].reading = Some(reading);
        }
    }

    /// The field that an unread series may be, of those that its drive still lacks.
    fn field_in_doubt(&self, scored: &Scored, holders: &Holders) -> Option<Key> {
        let series = &self.series[scored.at];
        let words = &series.label.phrase;
        // Small whole numbers that are asked about may be the belts, so no drive is then taken to have one.
        let may_count = series.shows(Sign::Counts)
            && (scored.bearing >= ENOUGH && scored.unrelated < ENOUGH)
            && !words.has(Concept::MEASURES - Concept::Count - Concept::Teeth - Concept::Grooves)
            && !words.has_unit();
        let is_an_angle = |field: &Field| {
            matches!(field, Field::Alignment | Field::Angular) && series.shows(Sign::Numbers)
        };
        let likely =
            scored.candidates.iter().map(|it| it.key).filter(|key| bears_on_the_verdict(*key));
        let others = words.fields().filter(is_an_angle).chain(may_count.then_some(Field::Count));
        likely
            .chain(others.map(Key::from))
            .find(|key| !holders.contains_key(&self.slot(scored.at, *key)))
    }
}
