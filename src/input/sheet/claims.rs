//! The facts about a drive that words and loose figures state, to be held against the drive's own.

use enumset::enum_set;

use super::notes::{FASTEST_MAINS, MissingFigure, is_a_sentence, missing_figure_in, noted_figures};
use super::table::{Column, Meaning};
use crate::calc::Case;
use crate::input::values::{Figure, figures};
use crate::input::vocabulary::Concept::{self, *};
use crate::input::vocabulary::{Concepts, Phrase};
use crate::spec::{Field, Raw};
use crate::units::{Dimension, Hertz, Quantity};

pub const PARTS_OF_A_DRIVE: Concepts =
    enum_set!(Motor | Belt | Pulley | Center | Inverter | Concept::GEARS);
/// A plate's speed is within this of the synchronous one, and a motor's hp within this of its kW.
const TOLERANCE: f64 = 0.08;

#[derive(Clone, Copy, PartialEq)]
pub enum Claim {
    /// A figure in each of the two units that it could be in. It is the same twice where the unit is known.
    Figure(Measure, [f64; 2]),
    /// A figure that the words call for, which the drive must state.
    Missing(MissingFigure),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Power,
    /// Any shaft's.
    Speed,
    MotorSpeed,
    Frequency,
    Length,
    Ratio,
    Belts,
}

impl Claim {
    /// Whether the drive, as it is audited, agrees. A smaller power, or more belts, could not make a pass false.
    pub fn is_borne_out(self, case: &Case) -> bool {
        match self {
            Self::Missing(figure) => figure.is_met(|field| case.drive.get(field).is_some()),
            Self::Figure(measure, readings) => {
                let agree = |own: f64, claimed: f64| match measure {
                    Measure::Power | Measure::Frequency => claimed <= own * (1.0 + TOLERANCE),
                    Measure::Belts => claimed >= own,
                    _ => (claimed / own - 1.0).abs() <= TOLERANCE,
                };
                let own = measure.of(case);
                own.into_iter().flatten().any(|own| readings.iter().any(|it| agree(own, *it)))
            }
        }
    }
}

impl Measure {
    /// Each such figure that the drive has.
    fn of(self, case: &Case) -> Vec<Option<f64>> {
        let (drive, layout) = (&case.drive, &case.calc.layout);
        let stated = |field: Field| drive.get(field)?.amount().map(|amount| amount.value);
        let pulleys = [layout.driver, layout.driven].map(Result::ok);
        let [driver, driven] = pulleys.map(|pulley| Some(pulley?.pitch.get()));
        let ratio = driver.zip(driven).map(|(driver, driven)| driven / driver);
        match self {
            Self::Power => vec![stated(Field::Power), case.calc.power.ok().map(Quantity::get)],
            Self::Speed => {
                let shafts = [layout.driver_speed.ok(), layout.driven_speed.ok()];
                let speeds = shafts.into_iter().chain([drive.motor().own_speed()]);
                speeds.map(|it| it.map(Quantity::get)).chain([stated(Field::TopSpeed)]).collect()
            }
            Self::MotorSpeed => {
                vec![
                    drive.motor().own_speed().map(Quantity::get),
                    layout.driver_speed.ok().map(Quantity::get),
                    stated(Field::TopSpeed),
                ]
            }
            Self::Frequency => vec![Some(FASTEST_MAINS), stated(Field::TopFrequency)],
            Self::Length => {
                let rims = pulleys.map(|pulley| Some(pulley?.outside.get()));
                let center = layout.center.ok().map(Quantity::get);
                vec![driver, driven, rims[0], rims[1], center, case.belt.length.map(Quantity::get)]
            }
            Self::Ratio => vec![ratio, ratio.map(f64::recip), stated(Field::GearboxRatio)],
            Self::Belts => vec![case.calc.count.ok().map(f64::from)],
        }
    }

    /// What the figures under these words are.
    fn under(heading: &Phrase, concepts: Concepts) -> Option<Self> {
        let has = |wanted: Concepts| !concepts.is_disjoint(wanted);
        let is = |concept: Concept, dimension: Dimension| {
            heading.has(concept) || heading.is_in(dimension)
        };
        if is_set_aside(heading) {
            None
        } else if heading.has(Ratio) {
            Some(Self::Ratio)
        } else if is(Frequency, Dimension::Frequency) {
            has(Inverter | Motor | Max).then_some(Self::Frequency)
        } else if is(Speed, Dimension::Rotation) {
            Some(if heading.has(Motor) { Self::MotorSpeed } else { Self::Speed })
        } else if is(Power, Dimension::Power) {
            Some(Self::Power)
        } else if heading.has(Count) && has(Belt.into()) {
            Some(Self::Belts)
        } else {
            let is_a_size =
                heading.has(Center | Pulley) || (heading.has(Diameter) && has(Pulley.into()));
            (is_a_size && !heading.has(Bore | Shaft | Width | Grooves | Teeth | Count))
                .then_some(Self::Length)
        }
    }

    fn of_unit(figure: &Figure) -> Option<Self> {
        [Self::Power, Self::Speed, Self::Frequency, Self::Length]
            .into_iter()
            .find(|measure| figure.is_in(measure.dimension()))
    }

    fn dimension(self) -> Dimension {
        match self {
            Self::Power => Dimension::Power,
            Self::Speed | Self::MotorSpeed => Dimension::Rotation,
            Self::Frequency => Dimension::Frequency,
            Self::Length => Dimension::Length,
            Self::Ratio | Self::Belts => Dimension::Number,
        }
    }

    fn claims(self, words: &Phrase, heading: &Phrase) -> Vec<Claim> {
        // The 1 of `20:1` is no ratio.
        let is_a_figure =
            |it: &&Figure| !it.is_in_a_code && (self != Self::Ratio || it.digits != "1");
        let claim =
            |it: &Figure| Self::of_unit(it).or(it.is_bare().then_some(self))?.claim(it, heading);
        figures(words).iter().filter(is_a_figure).filter_map(claim).collect()
    }

    /// The figure in its own unit, else in the heading's, else in either that is usual.
    fn claim(self, figure: &Figure, heading: &Phrase) -> Option<Claim> {
        let (dimension, value) = (self.dimension(), figure.value()?);
        let mut units = figure.unit.into_iter().chain(heading.units());
        let stated = units.find_map(|unit| dimension.unit(unit));
        let other = ["hp", "in"].into_iter().find_map(|unit| dimension.unit(unit));
        let readings =
            [stated, stated.or(other)].map(|unit| unit.map_or(value, |it| it.to_default(value)));
        Some(Claim::Figure(self, readings))
    }
}

/// Whether a heading is not about the drive as it runs. What is "new" may well have been fitted.
fn is_set_aside(heading: &Phrase) -> bool {
    let others = Thing | Stock | NotFitted | Address | Flow | Min | Derived | PerBelt;
    heading.tokens.iter().any(|it| it.is(others) && !it.is(Recent))
}

/// What a cell says, by its heading or in its own words. `title` is what the words over its table mean.
pub(super) fn of_cell(column: &Column, heading: &Phrase, title: Concepts, raw: &Raw) -> Vec<Claim> {
    let is_of_other_things = column.concepts.is_disjoint(PARTS_OF_A_DRIVE) && title.contains(Thing);
    if column.meaning == Meaning::Meta || is_of_other_things || is_set_aside(heading) {
        return Vec::new();
    }
    let (words, concepts) = (Phrase::of(&raw.shown()), column.concepts | title);
    let is_of_the_drive = column.meaning != Meaning::Unrelated || heading.has(Ratio | Recent);
    let measure = match column.meaning.key().map(|key| key.field) {
        Some(Field::Power) => Some(Measure::Power),
        Some(Field::Count) => concepts.contains(Belt).then_some(Measure::Belts),
        Some(Field::Poles) => return of_poles(&words),
        _ => Measure::under(heading, concepts).filter(|_| is_of_the_drive),
    };
    let mut claims = match measure {
        Some(measure) => measure.claims(&words, heading),
        None if is_of_the_drive || is_a_sentence(&words, concepts) => of_noted_figures(&words),
        None => Vec::new(),
    };
    claims.extend(missing_figure_in(&words, concepts).map(Claim::Missing));
    claims
}

/// What a number says, where its label is another cell of its row.
pub(super) fn of_labelled(label: &Phrase, raw: &Raw) -> Vec<Claim> {
    let measure = Measure::under(label, label.concepts)
        .or((label.has(Motor) && label.has(Rating | Size)).then_some(Measure::Power));
    measure.map(|it| it.claims(&Phrase::of(&raw.shown()), label)).unwrap_or_default()
}

/// A motor's poles give its speed on either mains.
fn of_poles(words: &Phrase) -> Vec<Claim> {
    let speeds = |poles: f64| Hertz::MAINS.map(|mains| mains.synchronous_speed(poles).0);
    let poles = figures(words).into_iter().filter_map(|figure| figure.value());
    poles.map(|poles| Claim::Figure(Measure::MotorSpeed, speeds(poles))).collect()
}

fn of_noted_figures(words: &Phrase) -> Vec<Claim> {
    let claim = |it: &Figure| Measure::of_unit(it).unwrap_or(Measure::Belts).claim(it, words);
    noted_figures(words).iter().filter_map(claim).collect()
}

/// What a sentence says.
pub(super) fn of_line(words: &Phrase) -> Vec<Claim> {
    let mut claims = of_noted_figures(words);
    claims.extend(missing_figure_in(words, Concepts::empty()).map(Claim::Missing));
    claims
}
