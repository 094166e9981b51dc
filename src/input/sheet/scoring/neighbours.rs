//! What a series stands beside, and what else its table has. A bare `Qty` or `RPM` is of whatever it follows.

use rustc_hash::FxHashMap;

use super::series::Series;
use super::sign::Sign::*;
use super::sign::{Signs, collect};
use crate::input::vocabulary::{Concept, Concepts, Phrase};
use crate::spec::{Field, Key, Role};

/// What a series is about.
#[derive(Clone, Copy, PartialEq)]
enum SeriesSubject {
    Belt,
    Pulley(Option<Role>),
    Motor,
    /// Volts, amps or the frame.
    Plate,
    Machine,
    /// A filter, a bearing or a spare.
    Thing,
    Name,
    /// The lower end of a range.
    Minimum,
    Other,
}

/// What the series is about. A label such as `Size` or `Make` has no subject, as it describes whatever is before it.
fn subject(series: &Series) -> Option<SeriesSubject> {
    use Concept::*;
    let label = &series.label;
    let of_side = |side: Role| {
        if side == Role::Driver { SeriesSubject::Motor } else { SeriesSubject::Machine }
    };
    let key = series.key();
    Some(match key.map(|key| (key, key.field)) {
        Some((key, _)) if key.parent() == Some("belt") => SeriesSubject::Belt,
        Some((key, Field::Grooves | Field::Bore)) => SeriesSubject::Pulley(Some(key.role())),
        Some((key, _)) if key.is_pulley_size() => SeriesSubject::Pulley(Some(key.role())),
        Some((key, Field::Speed | Field::Poles)) => of_side(key.role()),
        Some((_, Field::Power)) => of_side(label.side.unwrap_or(Role::Driver)),
        Some((_, Field::Name | Field::Machine)) => SeriesSubject::Name,
        Some((_, Field::Id | Field::CenterDistance)) => SeriesSubject::Other,
        _ if label.has(Min) => SeriesSubject::Minimum,
        _ if label.has(Electrical | Frame) => SeriesSubject::Plate,
        _ if label.has(Thing | NotFitted | Stock) => SeriesSubject::Thing,
        _ if label.has(Pulley) => SeriesSubject::Pulley(label.side),
        _ if label.has(Belt) => SeriesSubject::Belt,
        _ if label.has(Motor | Concept::MACHINES) => of_side(label.side?),
        _ if label.has(Flow) => SeriesSubject::Machine,
        _ if label.has(
            Size | Type
                | Make
                | Number
                | PartNumber
                | Count
                | ServiceFactor
                | Bushing
                | Section
                | Length,
        ) =>
        {
            return None;
        }
        _ => SeriesSubject::Other,
    })
}

/// The subjects on either side of each series.
pub struct Neighbours {
    before: Vec<Vec<SeriesSubject>>,
    after: Vec<Option<SeriesSubject>>,
    do_counts_lead: bool,
    /// The position of the first series that does not just number the rows.
    first: usize,
}

impl Neighbours {
    pub fn of(all: &[Series]) -> Self {
        let own: Vec<Option<SeriesSubject>> = all.iter().map(subject).collect();
        let mut by_column: FxHashMap<u32, Vec<SeriesSubject>> = FxHashMap::default();
        let mut before = Vec::new();
        for (series, own) in all.iter().zip(&own) {
            let subjects = series.label.follows.iter().filter_map(|column| by_column.get(column));
            let mut subjects: Vec<SeriesSubject> = subjects.flatten().copied().take(2).collect();
            subjects.dedup();
            by_column
                .insert(series.label.column, own.map_or_else(|| subjects.clone(), |own| vec![own]));
            before.push(subjects);
        }
        let after: Vec<Option<SeriesSubject>> = own.into_iter().skip(1).chain([None]).collect();
        // A table puts all its counts after their things, or all before them.
        let is_counted =
            |subject: &SeriesSubject| matches!(subject, SeriesSubject::Belt | SeriesSubject::Thing);
        let counts: Vec<usize> = (0..all.len())
            .filter(|at| all[*at].label.has(Concept::Count) && all[*at].shows(Bare))
            .collect();
        let do_counts_lead = counts.len() > 1
            && counts.iter().all(|at| after[*at].as_ref().is_some_and(is_counted))
            && !before[counts[0]].iter().any(is_counted);
        let first = usize::from(all.first().is_some_and(|it| it.shows(Rising)));
        Self { before, after, do_counts_lead, first }
    }

    /// The signs of the series at this position, for a field of the given end of the belt.
    pub fn signs(&self, at: usize, role: Option<Role>) -> Signs {
        let follows = |subject: SeriesSubject| self.before[at].contains(&subject);
        let follows_a_pulley =
            self.before[at].iter().any(|it| matches!(it, SeriesSubject::Pulley(_)));
        let follows_own_pulley = role.is_some() && follows(SeriesSubject::Pulley(role));
        let follows_own = match role {
            Some(Role::Driver) => follows(SeriesSubject::Motor) || follows(SeriesSubject::Plate),
            Some(Role::Driven) => follows(SeriesSubject::Machine),
            None => false,
        };
        let is_of_the_drive = |it: &SeriesSubject| {
            matches!(it, SeriesSubject::Belt | SeriesSubject::Pulley(_) | SeriesSubject::Motor)
        };
        collect([
            (FirstColumn, at <= self.first),
            (AfterBelt, follows(SeriesSubject::Belt)),
            (AfterPulley, follows_a_pulley),
            (AfterMotor, follows(SeriesSubject::Motor)),
            (AfterPlate, follows(SeriesSubject::Plate)),
            (AfterThing, follows(SeriesSubject::Thing)),
            (AfterName, follows(SeriesSubject::Name)),
            (AfterMin, follows(SeriesSubject::Minimum)),
            (AfterOwn, follows_own || follows_own_pulley),
            (AfterOwnPulley, follows_own_pulley),
            (BeforeBelt, self.after[at] == Some(SeriesSubject::Belt)),
            (BeforeThing, self.after[at] == Some(SeriesSubject::Thing)),
            (BeforePlate, self.after[at] == Some(SeriesSubject::Plate)),
            (
                Between,
                self.before[at].iter().any(is_of_the_drive)
                    || self.after[at].as_ref().is_some_and(is_of_the_drive)
                        && follows(SeriesSubject::Other),
            ),
            (CountsLead, self.do_counts_lead),
        ])
    }
}

/// The kinds of machine that these series speak of, in the labels of the belt and its pulley or else in their names.
pub fn machines(read: &[(Key, &Series)]) -> Concepts {
    let headed =
        read.iter().filter(|(key, _)| key.names_the_belt() || key.parent() == Some("driven"));
    let headed =
        headed.map(|(_, it)| it.label.phrase.concepts).sum::<Concepts>() & Concept::MACHINES;
    if !headed.is_empty() {
        return headed;
    }
    let names = read.iter().filter(|(key, _)| matches!(key.field, Field::Name | Field::Machine));
    let values = names.flat_map(|(_, it)| &it.sample);
    values.map(|raw| Phrase::in_cell(raw).concepts).sum::<Concepts>() & Concept::MACHINES
}
