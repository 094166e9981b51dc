//! What a whole timing belt carries, by each of the ways in which such belts are rated.

use crate::belt::Belt;
use crate::calc::citation::cited;
use crate::calc::record::{Recorder, Stage, Step, figures, operand};
use crate::calc::synchronous::mesh_factor;
use crate::calc::{Gap, Known, Stated};
use crate::catalog::{
    Catalog, Cited, PullFormula, Source, TimingRating, TimingSection, ToothForces, ToothTable,
    WIDTH_ROUNDING,
};
use crate::spec::{Field, Key};
use crate::units::*;
use crate::words::calc::{legends, sources, steps};
use crate::words::{Message, Reason};

const RATED_POWER: Key = Key { field: Field::RatedPower, index: 0 };
const OFF_THE_TABLE: Gap = Gap::Ask(RATED_POWER, Reason::OffTheTimingTable);
const WIDTH_NOT_LISTED: Gap = Gap::Ask(RATED_POWER, Reason::WidthHasNoRating);

/// A trapezoidal belt's allowable tension grows with this power of its width.
const WIDTH_EXPONENT: f64 = 1.14;
/// The standard's formula names no greatest width. beltcheck trusts it to this many times the widest in stock.
const WIDEST_BY_FORMULA: f64 = 2.0;

/// How the belt runs on its small pulley.
#[derive(Clone, Copy, Debug)]
pub struct TimingPoint {
    pub teeth: u32,
    pub in_mesh: u32,
    pub speed: Rpm,
    pub belt_speed: MetresPerSecond,
    pub length: Option<Mm>,
}

/// Where a belt's rating comes from.
#[derive(Clone, Copy, Debug)]
pub enum RatingSource<'c> {
    Listed(&'c TimingSection, &'c Cited<TimingRating>),
    /// The user's own `belt.rated_power`, which is for this belt's width and length.
    Stated(Kilowatts),
}

/// The power of a whole belt, with its width, mesh and length factors.
#[derive(Clone, Copy, Debug)]
pub struct WholeBelt<'c> {
    /// It is sure to carry this much.
    pub power: Kilowatts,
    /// It may carry up to this much, where the tables do not list its size. The gap says what they lack.
    pub at_most: Option<(Kilowatts, Gap)>,
    /// The rating's source. There is none for the user's own figure.
    pub source: Option<&'c Source>,
    /// The narrower width that it is rated as, where its own is not listed.
    pub rated_as: Option<Mm>,
    pub width_factor: Option<f64>,
    pub length_factor: Option<f64>,
}

impl WholeBelt<'_> {
    /// Whether the small pulley has more teeth than its table lists.
    pub fn is_beyond_the_last_column(&self) -> bool {
        self.at_most.is_some_and(|(_, gap)| gap == OFF_THE_TABLE)
    }

    /// The same figure, for a larger pulley than the one that it was looked up for.
    pub(super) fn into_lower_bound(self) -> Self {
        Self { at_most: Some((Kilowatts(f64::INFINITY), OFF_THE_TABLE)), ..self }
    }

    fn of(power: Kilowatts) -> Self {
        Self {
            power,
            at_most: None,
            source: None,
            rated_as: None,
            width_factor: None,
            length_factor: None,
        }
    }
}

impl TimingPoint {
    pub fn slowed_by(self, slip: f64) -> Self {
        let share = 1.0 - slip;
        Self { speed: self.speed * share, belt_speed: self.belt_speed * share, ..self }
    }

    pub fn power_of(self, pull: Newtons) -> Kilowatts {
        Kilowatts(pull.0 * self.belt_speed.0 / 1000.0)
    }
}

impl<'c> RatingSource<'c> {
    /// The drive's own figure comes before its section's.
    pub fn of(belt: &Belt<'c>, stated: Option<Kilowatts>) -> Known<Self> {
        if let Some(power) = stated {
            return Ok(Self::Stated(power));
        }
        belt.timing_section().stated(Field::Section)?;
        let section =
            belt.listed_timing().ok_or(Gap::Ask(RATED_POWER, Reason::GradeHasNoRating))?;
        let rating = section.rating.as_ref();
        Ok(Self::Listed(section, rating.ok_or(Gap::Ask(RATED_POWER, Reason::BeltHasNoRatings))?))
    }

    pub fn at(
        self,
        running: TimingPoint,
        width: Option<Mm>,
        catalog: &Catalog,
    ) -> Known<WholeBelt<'c>> {
        self.recorded(running, width, catalog, Recorder::OFF)
    }

    pub(super) fn recorded(
        self,
        running: TimingPoint,
        width: Option<Mm>,
        catalog: &Catalog,
        recorder: Recorder,
    ) -> Known<WholeBelt<'c>> {
        let mesh = mesh_factor(running.in_mesh, catalog)?;
        let (section, rating) = match self {
            Self::Stated(power) => return Ok(as_stated(power, mesh, recorder)),
            Self::Listed(section, rating) => (section, rating),
        };
        let width = width.stated(Field::Width)?;
        let source = &rating.source;
        let work = RatingInputs { running, width, mesh, source, recorder };
        let whole = match &rating.value {
            TimingRating::Formula(formula) => work.by_formula(formula, section),
            TimingRating::Table(table) => work.by_table(table)?,
            TimingRating::ToothForces(forces) => work.by_tooth_forces(forces)?,
        };
        Ok(WholeBelt { source: Some(source), ..whole })
    }

    /// The most that the belt could carry where it has no rating. It can fail a drive, but not pass one.
    pub fn ceiling(self, running: TimingPoint, width: Mm) -> Option<(Kilowatts, &'c Source)> {
        let Self::Listed(_, rating) = self else { return None };
        let power = match &rating.value {
            TimingRating::Formula(formula) => formula_power(formula, running, width, 1.0),
            TimingRating::Table(table) => table.ceiling(running.teeth, running.speed, width)?,
            TimingRating::ToothForces(forces) => {
                let pull = pull_of_teeth(forces, forces.at_most(running.speed)?, running, width);
                running.power_of(pull.smaller(forces.next_cord_limit(width).unwrap_or(pull)))
            }
        };
        Some((power, &rating.source))
    }

    /// The least width that carries this power. A table gives one of its own widths.
    pub fn width_for(
        self,
        design: Kilowatts,
        running: TimingPoint,
        catalog: &Catalog,
    ) -> Option<Mm> {
        let Self::Listed(section, rating) = self else { return None };
        let carries = |width: Mm| {
            self.at(running, Some(width), catalog).is_ok_and(|whole| !exceeds(design, whole.power))
        };
        match &rating.value {
            TimingRating::Formula(formula) => least_where(carries, widest(formula, section)),
            TimingRating::Table(table) => table.widths().find(|width| carries(*width)),
            TimingRating::ToothForces(forces) => {
                let pull = design.pull_at(running.belt_speed);
                let force = forces.per_centimetre(running.speed)?;
                let of_teeth = Mm(pull / pull_of_teeth(forces, force, running, Mm(1.0)));
                Some(of_teeth.larger(forces.width_for_cord(pull)?))
                    .filter(|width| width.0.is_finite())
            }
        }
    }
}

fn least_where(carries: impl Fn(Mm) -> bool, mut enough: Mm) -> Option<Mm> {
    /// They find a width to within a thousandth of a millimetre.
    const HALVINGS: u32 = 18;
    if !carries(enough) {
        return None;
    }
    let mut too_narrow = Mm(0.0);
    for _ in 0..HALVINGS {
        let middle = (too_narrow + enough) * 0.5;
        if carries(middle) { enough = middle } else { too_narrow = middle }
    }
    Some(enough)
}

fn as_stated<'c>(stated: Kilowatts, mesh: f64, recorder: Recorder) -> WholeBelt<'c> {
    let power = stated * mesh;
    recorder.record(|| Step {
        stage: Stage::WholeBelt,
        name: steps::rated_power(),
        equation: Message::text("Pr = P·Km"),
        legend: legends::stated_timing_rating(),
        figures: figures!("{} × {}", stated, mesh),
        result: power.into(),
        source: sources::stated(Field::RatedPower),
    });
    WholeBelt::of(power)
}

fn widest(formula: &PullFormula, section: &TimingSection) -> Mm {
    section.stock_widths().fold(formula.width, Mm::larger) * WIDEST_BY_FORMULA
}

/// The power by the formula, which is never below zero.
fn formula_power(formula: &PullFormula, running: TimingPoint, width: Mm, mesh: f64) -> Kilowatts {
    let share = width / formula.width;
    let allowed = formula.tension * (mesh * share.powf(WIDTH_EXPONENT));
    let flung = Newtons(share * formula.mass.0 * running.belt_speed.0.powi(2));
    running.power_of((allowed - flung).larger(Newtons(0.0)))
}

fn pull_of_teeth(forces: &ToothForces, force: Newtons, running: TimingPoint, width: Mm) -> Newtons {
    force * (f64::from(running.in_mesh.min(forces.most_teeth)) * width.0 / 10.0)
}

/// One belt to rate from its section's figures.
struct RatingInputs<'w> {
    running: TimingPoint,
    width: Mm,
    /// Km.
    mesh: f64,
    source: &'w Source,
    recorder: Recorder<'w>,
}

impl RatingInputs<'_> {
    fn step(&self, name: Message, equation: &str, result: impl Into<Amount>) -> Step {
        Step {
            stage: Stage::WholeBelt,
            name,
            equation: Message::text(equation),
            legend: Message::NOTHING,
            figures: Message::NOTHING,
            result: result.into(),
            source: cited(self.source),
        }
    }

    fn narrower(&self, listed: Mm) -> Option<Mm> {
        (listed + WIDTH_ROUNDING < self.width).then_some(listed)
    }

    fn by_formula<'c>(&self, formula: &PullFormula, section: &TimingSection) -> WholeBelt<'c> {
        let Self { running, mesh, .. } = *self;
        let width = self.width.smaller(widest(formula, section));
        let power = formula_power(formula, running, width, mesh);
        self.recorder.record(|| Step {
            legend: legends::trapezoidal_rating(),
            figures: figures!(
                "({0} × ({1}/{2})^1.14 × {3} − ({1}/{2}) × {4} × {5}²) × {5} / 1000",
                mesh,
                width,
                formula.width,
                formula.tension,
                formula.mass,
                running.belt_speed
            ),
            ..self.step(
                steps::rated_power(),
                "Pr = (Km·(b/b0)^1.14·Ta − (b/b0)·m·v²)·v / 1000",
                power,
            )
        });
        let rated_as = self.narrower(width);
        let at_own_width = formula_power(formula, running, self.width, mesh);
        WholeBelt {
            at_most: rated_as.map(|_| (at_own_width, WIDTH_NOT_LISTED)),
            rated_as,
            width_factor: Some((width / formula.width).powf(WIDTH_EXPONENT)),
            ..WholeBelt::of(power)
        }
    }

    fn by_table<'c>(&self, table: &ToothTable) -> Known<WholeBelt<'c>> {
        let Self { running, mesh, recorder, .. } = *self;
        let (basic, is_lower_bound) =
            table.at(running.teeth, running.speed).ok_or(OFF_THE_TABLE)?;
        let (width, of_width) = table.width_factor(self.width).ok_or(WIDTH_NOT_LISTED)?;
        let of_length = match &table.length_factors {
            Some(bands) => {
                let length = running.length.stated(Field::Length)?;
                bands.at_or_above(length).ok_or(OFF_THE_TABLE)?.value
            }
            None => 1.0,
        };
        let power = basic * (of_width * mesh * of_length);
        recorder.record(|| Step {
            figures: steps::at_teeth_and_speed(
                running.teeth,
                operand(running.speed),
                is_lower_bound,
            ),
            ..self.step(steps::basic_rating(), "P", basic)
        });
        recorder.record(|| Step {
            legend: legends::table_rating(),
            figures: figures!("{} × {} × {} × {}", basic, of_width, mesh, of_length),
            ..self.step(steps::rated_power(), "Pr = P·Kw·Km·KL", power)
        });
        let rated_as = self.narrower(width);
        let at_most = if is_lower_bound {
            let ceiling = table.ceiling(running.teeth, running.speed, self.width);
            Some((ceiling.unwrap_or(Kilowatts(f64::INFINITY)), OFF_THE_TABLE))
        } else {
            let wider = rated_as.and_then(|_| table.most_for_width(self.width));
            wider.map(|factor| (power * (factor / of_width), WIDTH_NOT_LISTED))
        };
        Ok(WholeBelt {
            at_most,
            rated_as,
            width_factor: Some(of_width),
            length_factor: Some(of_length),
            ..WholeBelt::of(power)
        })
    }

    fn by_tooth_forces<'c>(&self, forces: &ToothForces) -> Known<WholeBelt<'c>> {
        let Self { running, width, recorder, .. } = *self;
        let force = forces.per_centimetre(running.speed).ok_or(OFF_THE_TABLE)?;
        let (cord_width, cord) = forces.cord_limit(width).ok_or(WIDTH_NOT_LISTED)?;
        let of_teeth = pull_of_teeth(forces, force, running, width);
        let pull = of_teeth.smaller(cord);
        let power = running.power_of(pull);
        recorder.record(|| Step {
            legend: legends::tooth_force_rating(forces.most_teeth),
            figures: figures!(
                "min({} × {} × {}, {})",
                force,
                running.in_mesh.min(forces.most_teeth),
                width * 0.1,
                cord
            ),
            ..self.step(steps::allowable_tension(), "Ta = min(Fz·Zm·b, Tc)", pull)
        });
        recorder.record(|| Step {
            legend: legends::power_of_pull(),
            figures: figures!("{} × {} / 1000", pull, running.belt_speed),
            ..self.step(steps::rated_power(), "Pr = Ta·v / 1000", power)
        });
        let rated_as = self.narrower(cord_width).filter(|_| cord < of_teeth);
        let most = of_teeth.smaller(forces.next_cord_limit(width).unwrap_or(of_teeth));
        Ok(WholeBelt {
            at_most: rated_as.map(|_| (running.power_of(most), WIDTH_NOT_LISTED)),
            rated_as,
            ..WholeBelt::of(power)
        })
    }
}
