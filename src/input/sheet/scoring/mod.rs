//! Decides what each series holds, by scoring it against each field.

mod assign;
mod contest;
mod context;
mod drives;
mod geometry;
mod neighbours;
mod sample;
mod series;
mod sign;
mod weights;

pub use contest::bears_on_the_verdict;

use rustc_hash::FxHashMap;

use super::column_map::ExactHeading;
use super::grid::Row;
use super::label::Label;
use super::layout::is_unit;
use super::listing::Shape;
use super::preview::Preview;
use super::table::{Column, Grounds, Meaning};
use super::title::Title;
use crate::input::reader::ReadOptions;
use crate::input::vocabulary::{Concept, Phrase};
use crate::spec::{Field, Raw};
use crate::text::{Text, column_name};
use assign::{Assignment, ENOUGH, ROUNDS};
use series::{Series, SeriesReading};
use sign::{Sign, collect};

/// What a listing is read as.
pub struct ScoredColumns {
    pub columns: Vec<Column>,
    /// The name of each drive that a row holds. A row of one drive has one, which is empty.
    pub drives: Vec<Text>,
}

pub fn settle(
    labels: Vec<Label>,
    body: &[Row],
    shape: &Shape,
    title: &Title,
    is_survey: bool,
    reader: &ReadOptions,
) -> ScoredColumns {
    let signs = collect([
        (Sign::InForm, matches!(shape, Shape::Gathered(_))),
        (Sign::TitledSpeed, title.states(Field::Speed)),
    ]);
    let names = names(&labels);
    let mut series = Series::all(labels, body, shape, reader.catalog);
    for (series, name) in series.iter_mut().zip(&names) {
        series.reading = exact_reading(&mut series.label, name, is_survey, reader);
    }
    set_aside_units(&mut series);
    let mut assignment = Assignment { series, drives: 1, body, signs, catalog: reader.catalog };
    let belts = belts(&assignment);
    let drives = drives::divide(&mut assignment.series, &belts);
    assignment.drives = drives.len();
    ROUNDS.into_iter().for_each(|least| assignment.round(least));
    assignment.leave_the_rest();
    let column = |(series, name): (Series, Text)| column(series, name, reader.previews);
    let mut columns: Vec<Column> =
        assignment.series.into_iter().zip(names).filter_map(column).collect();
    columns.sort_by_key(|column| column.index);
    ScoredColumns { columns, drives }
}

/// What the configuration knows each label by. It tells those with one heading apart as `RPM (1)` and `RPM (2)`.
fn names(labels: &[Label]) -> Vec<Text> {
    let mut counts: FxHashMap<&str, (usize, usize)> = FxHashMap::default();
    labels.iter().for_each(|label| counts.entry(&label.text).or_default().0 += 1);
    let name = |label: &Label| {
        let (total, seen) = counts.get_mut(label.text.as_str())?;
        *seen += 1;
        Some(match *total {
            _ if label.text.is_empty() => format!("column {}", column_name(label.column)).into(),
            1 => label.text.clone(),
            _ => format!("{} ({seen})", label.text).into(),
        })
    };
    labels.iter().filter_map(name).collect()
}

fn exact_reading(
    label: &mut Label,
    name: &str,
    is_survey: bool,
    reader: &ReadOptions,
) -> Option<SeriesReading> {
    let spelt = label.as_spelt(is_survey);
    // The site's words for its own register do not change what a survey's headings mean.
    let is_surveys_own =
        is_survey && matches!(spelt, Some(ExactHeading::Field(..) | ExactHeading::Meta(_)));
    let configured = label.as_configured(name, reader.columns).filter(|_| !is_surveys_own);
    let grounds = if configured.is_some() { Grounds::Configuration } else { Grounds::Heading };
    let exact = configured.or(spelt)?;
    if let (ExactHeading::Meta(name) | ExactHeading::Unread(name), Grounds::Heading) =
        (&exact, grounds)
    {
        label.text = name.clone();
    }
    let meaning = match exact {
        ExactHeading::Field(key, unit) => Meaning::Field(key, unit),
        ExactHeading::Meta(_) => Meaning::Meta,
        ExactHeading::Unread(_) => {
            return Some(SeriesReading::new(Meaning::in_doubt(None, label), Grounds::Marked));
        }
    };
    Some(SeriesReading::new(meaning, grounds))
}

/// Finds the columns that give, row by row, the unit of the one before.
fn set_aside_units(all: &mut [Series]) {
    for series in all.iter_mut().skip(1).filter(|it| it.reading.is_none()) {
        let is_a_unit = |raw: &&Raw| {
            raw.text().map(Phrase::of).is_some_and(|words| is_unit(&words) && words.has_unit())
        };
        if (series.label.has(Concept::Unit) || series.label.text.is_empty())
            && series.sample.iter().any(is_a_unit)
        {
            series.reading = Some(SeriesReading::new(Meaning::Units, Grounds::Values));
        }
    }
}

/// The positions of the series that name a belt beyond much doubt.
fn belts(assignment: &Assignment) -> Vec<usize> {
    let read = assignment
        .series
        .iter()
        .enumerate()
        .filter(|(_, it)| it.key().is_some_and(|key| key.names_the_belt()));
    let scored = assignment.scores().into_iter().filter_map(|it| {
        let best = it.candidates.first().filter(|best| {
            best.key.names_the_belt() && best.score >= ENOUGH && best.score > it.unrelated
        })?;
        assignment.series[it.at].label.has(Concept::Belt).then_some((it.at, best.score))
    });
    let mut belts: Vec<usize> = read.map(|(at, _)| at).chain(scored.map(|(at, _)| at)).collect();
    belts.sort();
    belts
}

/// A column with no heading is left out unless it is read or asked about.
fn column(series: Series, name: Text, has_preview: bool) -> Option<Column> {
    let SeriesReading { meaning, grounds, standing, .. } = series.reading?;
    let label = series.label;
    if label.text.is_empty() && matches!(meaning, Meaning::Unknown | Meaning::Unrelated) {
        return None;
    }
    // Two of the user's own columns may share a heading, and both are kept.
    let is_later_twin =
        meaning.key().is_none() && name.starts_with(label.text.as_str()) && !name.ends_with(" (1)");
    Some(Column {
        index: label.column,
        place: label.place,
        heading: if is_later_twin || label.text.is_empty() { name.clone() } else { label.text },
        concepts: label.phrase.concepts,
        meaning,
        grounds,
        has_figures: series.signs.contains(Sign::Figures),
        is_unit_by_size: false,
        standing,
        drive: series.drive,
        preview: has_preview.then(|| Box::new(Preview::new(name, &series.sample))),
    })
}
