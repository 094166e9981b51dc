//! What one belt or rib carries. A rating is a model that answers for an operating point.

use super::citation::cited;
use super::record::{Stage, Step, figures, operand};
use super::{Gap, Known, Stated};
use crate::belt::{Belt, Marking};
use crate::catalog::{Catalog, Formula, Inches, OperatingPoint, Ratings, Section, Source};
use crate::spec::{BeltSpec, Field, RatingBasis, Standards};
use crate::units::*;
use crate::words::calc::{legends, sources, steps};
use crate::words::{Message, Reason};

#[derive(Clone, Copy, Debug)]
pub enum RatingModel<'c> {
    Table(&'c Ratings),
    /// It holds down to this pitch diameter.
    Formula(&'c Formula, PitchDiameter),
    /// A stronger section's formula, which holds down to this pitch diameter. A smaller pulley carries less still.
    Ceiling(&'c Formula, PitchDiameter),
    /// The user's own `belt.rated_power`.
    Stated(Kilowatts),
}

/// How a figure stands to what the belt really carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound {
    Exact,
    /// It can pass a drive, but not fail one.
    AtLeast,
    /// It can fail a drive, but not pass one.
    AtMost,
}

/// The power of one belt or rib, before Kθ.
#[derive(Clone, Copy, Debug)]
pub struct Rated<'c> {
    pub power: Kilowatts,
    pub bound: Bound,
    /// The rating's source. There is none for the user's own `belt.rated_power`.
    pub source: Option<&'c Source>,
    /// The formula that gave it, and where.
    pub formula: Option<(&'c Formula, OperatingPoint)>,
}

impl Rated<'_> {
    pub fn stated(power: Kilowatts) -> Self {
        Self { power, bound: Bound::Exact, source: None, formula: None }
    }

    pub fn basis(&self) -> Option<RatingBasis> {
        self.formula?.0.basis
    }

    /// How the model came to this figure. `point` is the drive's own, at which a table is read.
    pub(super) fn step(&self, name: Message, point: Option<OperatingPoint>) -> Step {
        let looked_up = Step {
            stage: Stage::Capacity,
            name,
            equation: Message::text("Pr"),
            legend: Message::NOTHING,
            figures: point.map_or(Message::NOTHING, |point| {
                self.bounded(steps::at_diameter_and_speed(
                    operand(point.pitch),
                    operand(point.speed),
                ))
            }),
            result: self.power.into(),
            source: self.source.map_or_else(|| sources::stated(Field::RatedPower), cited),
        };
        let Some((formula, point)) = self.formula else { return looked_up };
        let Some(terms) = formula.terms(point) else { return looked_up };
        let sum = figures!(
            "({} + {}) × {}",
            significant(terms.basic.0, 4),
            significant(terms.increment.0, 3),
            significant(terms.length_factor, 3)
        );
        Step {
            equation: steps::rating_equation(),
            legend: legends::rating(),
            figures: self.bounded(steps::at_operating_point(
                sum,
                operand(terms.diameter),
                operand(point.speed),
                point.ratio,
                operand(point.length.unwrap_or_default()),
            )),
            ..looked_up
        }
    }

    fn bounded(&self, figures: Message) -> Message {
        match self.bound {
            Bound::Exact => figures,
            Bound::AtLeast => steps::at_least(figures),
            Bound::AtMost => steps::at_most(figures),
        }
    }
}

impl<'c> RatingModel<'c> {
    /// The rating at this point, if that is within the model's range.
    pub fn at(self, point: OperatingPoint) -> Option<Rated<'c>> {
        let by_formula = |formula: &'c Formula, point: OperatingPoint, bound: Bound| {
            let power = formula.terms(point)?.power();
            Some(Rated {
                power,
                bound,
                source: Some(&formula.source),
                formula: Some((formula, point)),
            })
        };
        match self {
            Self::Stated(power) => Some(Rated::stated(power)),
            Self::Table(table) => {
                let rating = table.at(point.pitch, point.speed)?;
                let bound = if rating.is_lower_bound { Bound::AtLeast } else { Bound::Exact };
                Some(Rated {
                    power: rating.power,
                    bound,
                    source: Some(rating.source),
                    formula: None,
                })
            }
            Self::Formula(_, smallest) if falls_short(point.pitch, smallest) => None,
            Self::Formula(formula, _) => by_formula(formula, point, Bound::Exact),
            Self::Ceiling(formula, smallest) => by_formula(
                formula,
                OperatingPoint { pitch: point.pitch.larger(smallest), ..point },
                Bound::AtMost,
            ),
        }
    }

    fn formula(self) -> Option<&'c Formula> {
        match self {
            Self::Formula(formula, _) | Self::Ceiling(formula, _) => Some(formula),
            Self::Table(_) | Self::Stated(_) => None,
        }
    }
}

/// One belt that the drive's could be, and how to rate it.
#[derive(Clone, Debug)]
pub enum Make<'c> {
    /// The first of these to give an exact figure, else the first to give a bound.
    Known(Vec<RatingModel<'c>>),
    OfBasis(RatingModel<'c>),
    /// The section lacks the basis that was picked, and takes its lowest.
    LowestOf(Vec<RatingModel<'c>>),
}

impl<'c> Make<'c> {
    /// The manual's table comes first, then the drive's own figure, then a supplier's table, and then the formulas.
    pub fn in_play(spec: &BeltSpec, belt: &Belt<'c>, catalog: &'c Catalog) -> Known<Vec<Self>> {
        if belt.friction().is_some_and(|belt| belt.marking == Marking::Farm) {
            let unrated = Gap::Ask(Field::RatedPower.into(), Reason::FarmBeltHasNoRating);
            let stated = RatingModel::Stated(spec.rated_power.ok_or(unrated)?);
            return Ok(vec![Self::Known(vec![stated])]);
        }
        let section = belt.section();
        let listed = [
            section.and_then(|section| section.ratings.as_ref()).map(RatingModel::Table),
            spec.rated_power.map(RatingModel::Stated),
            section.and_then(|section| section.supplier_ratings.as_ref()).map(RatingModel::Table),
        ];
        if listed.iter().any(Option::is_some) {
            return Ok(vec![Self::Known(listed.into_iter().flatten().collect())]);
        }
        let mut models = formulas(section.stated(Field::Section)?, belt, catalog);
        if models.is_empty() {
            return Err(Gap::Ask(Field::RatedPower.into(), Reason::BeltHasNoRatings));
        }
        let is_of = |model: &RatingModel, basis: RatingBasis| {
            model.formula().is_some_and(|formula| formula.basis == Some(basis))
        };
        if let Some(picked) = spec.ratings {
            let own = models.iter().copied().find(|model| is_of(model, picked));
            return Ok(vec![own.map_or(Self::LowestOf(models), Self::OfBasis)]);
        }
        // The belts that are sold in the US meet the RMA ratings.
        if belt.friction().is_some_and(|belt| belt.standards == Standards::Us) {
            models.retain(|model| !is_of(model, RatingBasis::Standard));
        }
        Ok(models.into_iter().map(Self::OfBasis).collect())
    }

    pub fn at(&self, point: OperatingPoint) -> Option<Rated<'c>> {
        match self {
            Self::OfBasis(model) => model.at(point),
            // The plainest basis says how fast the belt may run. A better one may still rate it a little lower.
            Self::LowestOf(models) => {
                models.first()?.at(point)?;
                lowest(models.iter().filter_map(|model| model.at(point)).map(Some))
            }
            Self::Known(models) => {
                let figures = || models.iter().filter_map(|model| model.at(point));
                figures().find(|rated| rated.bound == Bound::Exact).or_else(|| figures().next())
            }
        }
    }

    fn models(&self) -> &[RatingModel<'c>] {
        match self {
            Self::Known(models) | Self::LowestOf(models) => models,
            Self::OfBasis(model) => std::slice::from_ref(model),
        }
    }

    pub fn formulas(&self) -> impl Iterator<Item = &'c Formula> {
        self.models().iter().filter_map(|model| model.formula())
    }

    /// The user's figure, if nothing comes before it. It needs no operating point.
    pub fn stated(&self) -> Option<Kilowatts> {
        match self.models().first()? {
            RatingModel::Stated(power) => Some(*power),
            RatingModel::Table(_) | RatingModel::Formula(..) | RatingModel::Ceiling(..) => None,
        }
    }

    /// Lets a formula go on falling below the section's smallest pulley.
    pub fn extend_down(&mut self) {
        let models = match self {
            Self::Known(models) | Self::LowestOf(models) => models,
            Self::OfBasis(model) => std::slice::from_mut(model),
        };
        for model in models {
            if let RatingModel::Formula(_, smallest) = model {
                *smallest = PitchDiameter(0.0);
            }
        }
    }
}

fn formulas<'c>(
    section: &'c Section,
    belt: &Belt<'c>,
    catalog: &'c Catalog,
) -> Vec<RatingModel<'c>> {
    match section.carries_less_than.as_ref().and_then(|name| catalog.section(name)) {
        Some(stronger) => {
            let smallest =
                Belt::of_section(stronger, catalog).smallest_pulley().unwrap_or_default();
            stronger
                .formulas
                .iter()
                .map(|formula| RatingModel::Ceiling(formula, smallest))
                .collect()
        }
        None => {
            let smallest = belt.smallest_pulley().unwrap_or_default();
            section.formulas.iter().map(|formula| RatingModel::Formula(formula, smallest)).collect()
        }
    }
}

/// The most that any table or formula allows one belt of this section.
pub fn ceiling<'c>(
    belt: &Belt<'c>,
    point: OperatingPoint,
    catalog: &'c Catalog,
) -> Option<(Kilowatts, &'c Source)> {
    let section = belt.section()?;
    let tables = [&section.ratings, &section.supplier_ratings].into_iter().flatten();
    highest(tables.map(RatingModel::Table).chain(formulas(section, belt, catalog)), point)
}

/// The most that the built-in formulas allow this section, or else the one whose pulleys it runs on.
pub fn ceiling_by_formula<'c>(
    belt: &Belt<'c>,
    point: OperatingPoint,
    catalog: &'c Catalog,
) -> Option<(Kilowatts, &'c Source)> {
    let of = |section: &'c Section| highest(formulas(section, belt, catalog).into_iter(), point);
    of(belt.section()?).or_else(|| of(catalog.section(belt.section()?.grooves())?))
}

fn highest<'c>(
    models: impl Iterator<Item = RatingModel<'c>>,
    point: OperatingPoint,
) -> Option<(Kilowatts, &'c Source)> {
    let ceilings = models.filter_map(|model| match model {
        RatingModel::Table(table) => {
            Some((table.ceiling(point.pitch, point.speed)?, &table.source))
        }
        RatingModel::Formula(formula, smallest) | RatingModel::Ceiling(formula, smallest) => {
            Some((formula.ceiling(point, smallest)?, &formula.source))
        }
        RatingModel::Stated(_) => None,
    });
    ceilings.max_by(|one, other| one.0.0.total_cmp(&other.0.0))
}

/// The lowest rating, unless one of them has no figure, since that one may be the lowest.
pub fn lowest<'c>(figures: impl Iterator<Item = Option<Rated<'c>>>) -> Option<Rated<'c>> {
    let lower = |one: Option<Rated<'c>>, other: Option<Rated<'c>>| {
        if other?.power < one?.power { other } else { one }
    };
    figures.reduce(lower)?
}

/// A figure for a section that has no ratings. It may raise a doubt, and never passes or fails a drive.
pub fn estimate(section: &Section, point: OperatingPoint) -> Option<(Kilowatts, &Source)> {
    if let Some(screen) = &section.rough_screen {
        return Some((rough_screen(screen.value, point), &screen.source));
    }
    let formula = section.estimate.as_ref()?;
    Some((formula.terms(point)?.power(), &formula.source))
}

/// hp = x·(K1 − K2/d − K3·x² − K4·log10 x), with d in inches and x = d · rpm/1000. Never below zero.
fn rough_screen([k1, k2, k3, k4]: [f64; 4], point: OperatingPoint) -> Kilowatts {
    let inches = Mm(point.pitch.0) / Inches(1.0).mm();
    let x = inches * point.speed.0 / 1000.0;
    Kilowatts(
        (x * (k1 - k2 / inches - k3 * 1e-4 * x * x - k4 * x.log10())).max(0.0) * 0.745_699_872,
    )
}
