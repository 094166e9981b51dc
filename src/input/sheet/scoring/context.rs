//! Scores a series against each field, in the light of what has been read of its drive so far.

use super::geometry::Geometry;
use super::neighbours::{self, Neighbours};
use super::series::Series;
use super::sign::Sign::{self, *};
use super::sign::{Signs, collect};
use super::weights::{Cues, Score, WEIGHTS};
use crate::catalog::Catalog;
use crate::input::sheet::grid::Row;
use crate::input::sheet::table::Grounds;
use crate::input::vocabulary::Concept::{
    self, Belt, Bore, Count, Diameter, Grooves, Idler, Pulley, Ratio, Speed, Teeth, Thing,
};
use crate::input::vocabulary::Concepts;
use crate::spec::{Field, Group, Key, Raw, Role};
use crate::units::Dimension;

/// Below this, a field's label and neighbours give no reason to try the values against it.
const WORTH_A_LOOK: Score = 1;
const SAMPLED_ROWS: usize = 200;
const MOST_READ: usize = 200;

#[derive(Clone, Copy)]
pub struct FieldCandidate {
    pub key: Key,
    pub score: Score,
    cues: Cues,
}

impl FieldCandidate {
    /// What most of its score rests on.
    pub fn grounds(&self, enough: Score) -> Grounds {
        let suffice =
            |signs: Signs| WEIGHTS.of(self.key).score(Cues { signs, ..self.cues }) >= enough;
        let own: Signs = self.cues.signs.iter().filter(|sign| !sign.is_of_neighbours()).collect();
        if suffice(own & Sign::OF_LABEL) {
            Grounds::Heading
        } else if suffice(own) {
            Grounds::Values
        } else {
            Grounds::Neighbours
        }
    }
}

/// One of a row's drives.
pub struct Context<'a> {
    /// The series that have been read, each with its field.
    read: Vec<(Key, &'a Series<'a>)>,
    geometry: Geometry<'a>,
    signs: Signs,
    machines: Concepts,
    /// The machine whose section has the belt.
    section: Concepts,
    /// The pulleys and the speeds that do not say whose they are.
    open_pulleys: Vec<&'a Series<'a>>,
    open_speeds: Vec<&'a Series<'a>>,
    body: &'a [Row],
    catalog: &'a Catalog,
}

fn is_a_speed(series: &Series) -> bool {
    series.label.has(Speed) || series.shows(InRpm)
}

fn may_be_a_pulley(series: &Series) -> bool {
    let label = &series.label;
    let is_like_one = label.has(Pulley | Diameter | Teeth)
        || series.shows(Pulleys)
        || (label.side.is_some() && series.shows(Numbers));
    is_like_one && !is_a_speed(series) && !label.has(Belt | Grooves | Bore | Count)
}

fn is_open(series: &Series) -> bool {
    let label = &series.label;
    series.reading.is_none()
        && series.shows(Figures)
        && (label.side.is_none() || (series.shows(OnlyParts) && !label.has(Pulley)))
        && !label.has(Concept::UNRELATED | Thing | Idler)
}

/// Whether the labels or the speeds show a gearbox that the belt drives, and so has no bearing on it.
fn is_gear_after_belt(all: &[&Series], geometry: &Geometry) -> bool {
    let has = |one: Concepts, other: Concept| {
        all.iter().any(|it| it.label.has(one) && it.label.has(other))
    };
    let gears = Concept::GEARS - Concept::Gearmotor;
    let has_its_pulley = all
        .iter()
        .any(|it| it.label.has(gears) && it.label.has(Pulley) && !it.label.has(Concept::Motor));
    let is_after = (has_its_pulley && has(Concept::Motor.into(), Pulley))
        || has(gears, Concept::Input)
        || all.iter().any(|it| it.label.has(Concept::ShaftMounted) || it.shows(ShaftMountings))
        || geometry.runs_at_motor_speed();
    is_after && all.iter().any(|it| it.label.has(Concept::GEARS | Ratio))
}

impl<'a> Context<'a> {
    pub fn new(
        all: Vec<&'a Series<'a>>,
        body: &'a [Row],
        of_listing: Signs,
        catalog: &'a Catalog,
    ) -> Self {
        let mut read: Vec<(Key, &Series)> =
            all.iter().filter_map(|it| Some((it.key()?, *it))).collect();
        // A few columns for each field tell all that thousands would.
        read.truncate(MOST_READ);
        let geometry = Geometry::new(&read, body, catalog);
        let holding = |field: Field| read.iter().filter(move |(key, _)| key.field == field);
        let signs = collect([
            (HasBelts, holding(Field::Designation).any(|(_, it)| it.shows(Belts))),
            (HasCountedBelts, geometry.belts().any(|belt| belt.count.is_some())),
            (HasGearRatio, holding(Field::GearboxRatio).count() > 0),
            (HasSections, holding(Field::Section).count() > 0),
            (HasTeeth, geometry.belts().any(|belt| belt.tooth_pitch().is_some())),
            (HasGearbox, all.iter().any(|it| it.label.has(Concept::Gearbox | Concept::Gearmotor))),
            (
                PulleyOnMotor,
                all.iter().any(|it| it.label.has(Pulley) && it.label.has(Concept::Motor)),
            ),
            (GearEitherSide, all.iter().any(|it| it.shows(SomeShaftMountings))),
            (GearAfterBelt, is_gear_after_belt(&all, &geometry)),
        ]);
        let open = || all.iter().copied().filter(|it| is_open(it));
        let mut sections =
            all.iter().filter(|it| it.label.has(Belt | Pulley)).map(|it| it.label.section);
        Self {
            signs: signs | of_listing,
            machines: neighbours::machines(&read),
            section: sections.find(|it| !it.is_empty()).unwrap_or_default(),
            open_pulleys: open().filter(|it| may_be_a_pulley(it)).collect(),
            open_speeds: open().filter(|it| is_a_speed(it)).collect(),
            read,
            geometry,
            body,
            catalog,
        }
    }

    fn holding(&self, is_wanted: impl Fn(Key) -> bool) -> impl Iterator<Item = &Series<'a>> {
        self.read.iter().filter(move |(key, _)| is_wanted(*key)).map(|(_, series)| *series)
    }

    /// What is known of a series, whichever field it is tried as. `role` is that field's end of the belt.
    fn cues(&self, series: &Series, neighbours: Signs, role: Option<Role>) -> Cues {
        let (label, is_form) = (&series.label, self.signs.contains(InForm));
        let differ = |own: Concepts, drives: Concepts| {
            !own.is_empty() && !drives.is_empty() && own != drives
        };
        let mut signs = series.signs | self.signs | neighbours;
        signs |= collect([
            (OtherMachine, differ(label.phrase.concepts & Concept::MACHINES, self.machines)),
            (HasCount, self.is_given(|key| key.field == Field::Count, series)),
            (HasPower, self.is_given(|key| key.field == Field::Power, series)),
            (OtherSection, is_form && differ(label.section, self.section)),
        ]);
        if let Some(role) = role {
            let others_number = if role == Role::Driver { Concept::Second } else { Concept::First };
            let speeds = |role: Role| self.holding(move |key| key == Field::Speed.of(role));
            let is_sized = |role: Role| {
                self.is_given(|key| key.is_pulley_size() && key.role() == role, series)
            };
            signs |= collect([
                (Own, label.side == Some(role)),
                (Opposite, label.side == Some(role.other())),
                (Sideless, label.side.is_none()),
                (AgainstOrder, label.side.is_none() && label.has(others_number)),
                (OwnSized, is_sized(role)),
                (OppositeSized, is_sized(role.other())),
                (OwnSpeed, !is_form && speeds(role).any(|it| it.label.side.is_some())),
                (OppositeSpeed, speeds(role.other()).next().is_some()),
            ]);
        }
        Cues { concepts: label.phrase.concepts, signs }
    }

    /// Whether such a field is given in the rows that this series fills. Forms may each word it in their own way.
    fn is_given(&self, is_wanted: impl Fn(Key) -> bool, series: &Series) -> bool {
        let fills_both =
            |other: &Series, row: &Row| series.value_in(row).and(other.value_in(row)).is_some();
        let rows = || self.body.iter().take(SAMPLED_ROWS);
        self.holding(is_wanted)
            .any(|other| !self.signs.contains(InForm) || rows().any(|row| fills_both(other, row)))
    }

    /// How plainly the series is of something else, and how likely it is to bear on the drive.
    pub fn unrelated_and_bearing(
        &self,
        series: &Series,
        at: usize,
        neighbours: &Neighbours,
    ) -> (Score, Score) {
        let label = &series.label;
        let mut cues = self.cues(series, neighbours.signs(at, label.side), label.side);
        let is_small_share = label.has(Concept::MACHINES) && self.geometry.is_small_share(series);
        cues.signs |= self.geometry.signs_of_a_repeat(series);
        cues.signs |= collect([(SmallShare, is_small_share), (Named, label.phrase.has_field())]);
        (WEIGHTS.unrelated.score(cues), WEIGHTS.bearing.score(cues))
    }

    /// The fields that the series could be, the best first.
    pub fn candidates(
        &self,
        series: &Series,
        at: usize,
        neighbours: &Neighbours,
    ) -> Vec<FieldCandidate> {
        let (listed, single): (Vec<Key>, Vec<Key>) =
            WEIGHTS.keys.iter().partition(|key| key.is_in_list());
        let fields = series.label.phrase.fields().chain(listed.iter().map(|key| key.field));
        let mut keys: Vec<Key> = fields.flat_map(|field| keys_of(field, series)).collect();
        keys.extend(single.into_iter().chain(series.suggested));
        keys.sort();
        keys.dedup();
        let cues = |role: Option<Role>| self.cues(series, neighbours.signs(at, role), role);
        let (of_none, of_ends) = (cues(None), Role::BOTH.map(|role| cues(Some(role))));
        let candidate = |key: Key| {
            let is_of_an_end = key.field.group() == Group::Pulley
                && !matches!(key.field, Field::Poles | Field::Frequency);
            self.candidate(
                series,
                key,
                if is_of_an_end { of_ends[key.role() as usize] } else { of_none },
            )
        };
        let mut candidates: Vec<FieldCandidate> = keys.into_iter().filter_map(candidate).collect();
        candidates.sort_by_key(|it| -it.score);
        candidates
    }

    fn candidate(&self, series: &Series, key: Key, mut cues: Cues) -> Option<FieldCandidate> {
        let (label, scale) = (&series.label, WEIGHTS.of(key));
        let is_count = key.field == Field::Count;
        let is_named = label.phrase.fields().any(|field| field == key.field);
        // "Prime mover" is a field, but in a longer label it is the motor.
        let names_a_field =
            label.phrase.tokens.iter().any(|it| it.field.is_some() && !it.is(Concept::Motor));
        let has_own_unit = label.phrase.unit_for(key).is_some();
        let has_a_unit = !series.signs.is_disjoint(InPower | InRpm | InLength | InHertz);
        let is_measured = key.field.kind().dimension().is_some_and(|it| it != Dimension::Number);
        cues.signs |= collect([
            (Named, is_named && (key.field.group() != Group::Idler || label.has(Idler))),
            (OtherField, !is_named && names_a_field),
            (Suggested, series.suggested == Some(key)),
            (RightUnit, has_own_unit),
            (WrongUnit, has_a_unit && !has_own_unit && (is_measured || is_count)),
        ]);
        if scale.score(Cues { signs: cues.signs | Fits | Agrees, ..cues }) < WORTH_A_LOOK {
            return None;
        }
        let open = if key.field == Field::Speed { &self.open_speeds } else { &self.open_pulleys };
        // Where both pulleys have their teeth and their diameters, each goes with the other's of its own kind.
        let measures = |it: &Series| it.label.phrase.concepts & Concept::MEASURES;
        let is_alike = |other: &&Series| open.len() < 3 || measures(other) == measures(series);
        let alike: Vec<&Series> = open.iter().copied().filter(is_alike).take(3).collect();
        let partner = match alike[..] {
            _ if key.field == Field::CenterDistance => None,
            [one, other] | [other, one] if std::ptr::eq(one, series) => Some(other),
            _ => None,
        };
        cues.signs |= series.fit(key, self.catalog) | self.geometry.signs(series, key, partner);
        cues.signs |=
            collect([(CountsOthers, is_count && self.counts_a_machine_with_no_belt(series))]);
        Some(FieldCandidate { key, score: scale.score(cues), cues })
    }

    fn counts_a_machine_with_no_belt(&self, series: &Series) -> bool {
        let is_a_belt = |raw: &Raw| raw.has_digits() || raw.shown().len() < "none".len();
        let has_belt = |row: &Row| {
            self.holding(Key::names_the_belt).filter_map(|it| it.value_in(row)).any(is_a_belt)
        };
        let is_a_machine = |row: &&Row| row.cells.len() > 2 && row.cells[0].raw.has_digits();
        let is_counted = |row: &Row| series.value_in(row).is_some_and(|raw| raw.shown() != "0");
        self.body
            .iter()
            .take(SAMPLED_ROWS)
            .filter(is_a_machine)
            .any(|row| is_counted(row) && !has_belt(row))
    }
}

/// The keys that a field has: both ends' for a pulley's, and the numbered one's for an idler's.
fn keys_of(field: Field, series: &Series) -> Vec<Key> {
    let number = Concept::ORDINALS.iter().position(|it| series.label.has(it)).unwrap_or(0);
    match field.group() {
        Group::Pulley => Role::BOTH.map(|role| field.of(role)).into(),
        Group::Idler => vec![field.at(number)],
        Group::Drive | Group::Waiver | Group::Listed => vec![field.into()],
    }
}
