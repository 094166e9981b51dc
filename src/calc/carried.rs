//! What one belt carries on this drive: at its best and at its worst, for each make that it could be.

use super::citation::Chapter;
use super::rating::{Bound, Make, Rated};
use super::record::{Recorder, Stage, Step, figures};
use super::trials::{LoadTrial, UnloadedDrive};
use super::{Gap, Known, Spread};
use crate::catalog::{Catalog, Formula};
use crate::spec::{DriveSpec, Field, Key};
use crate::units::*;
use crate::words::calc::{legends, steps};
use crate::words::{Message, Reason};

pub const OFF_THE_TABLE: Gap =
    Gap::Ask(Key { field: Field::RatedPower, index: 0 }, Reason::OffTheRatingTable);

/// A rating with the factors that it is multiplied by.
#[derive(Clone, Copy, Debug)]
pub struct Carrying<'c> {
    pub rated: Rated<'c>,
    /// Kθ.
    pub contact: f64,
    pub idlers: f64,
}

impl Carrying<'_> {
    pub fn power(&self) -> Kilowatts {
        self.rated.power * (self.contact * self.idlers)
    }

    /// The belts or ribs that this load takes, not rounded. It is infinite where one carries nothing.
    fn belts_for(&self, design: Kilowatts) -> f64 {
        design / self.power()
    }

    pub(super) fn record_belts_for(
        &self,
        design: Kilowatts,
        name: Message,
        fitted: Message,
        recorder: Recorder,
    ) {
        let required = self.belts_for(design);
        let (equation, figures) = if self.idlers < 1.0 {
            (
                steps::belts_equation_with_idlers(),
                figures!(
                    "{} / ({} × {} × {})",
                    design,
                    self.rated.power,
                    self.contact,
                    self.idlers
                ),
            )
        } else {
            (
                Message::text("N = Pd / (Pr·Kθ)"),
                figures!("{} / ({} × {})", design, self.rated.power, self.contact),
            )
        };
        recorder.only_if(required.is_finite()).record(|| Step {
            stage: Stage::Capacity,
            name,
            equation,
            legend: legends::belts_required(),
            figures: steps::with_fitted(figures, fitted),
            result: required.into(),
            source: match recorder.chapter {
                Chapter::Banflex | Chapter::LongSynchronous => Chapter::Banflex.formula("8"),
                Chapter::BancollanV => Chapter::BancollanV.formula("5"),
            },
        });
    }
}

#[derive(Clone, Copy, Debug)]
pub struct MakeRange<'c> {
    /// The formula that rates it. There is none for a table or the user's own figure.
    pub formula: Option<&'c Formula>,
    /// The most that it carries. There is none if it is not rated in any layout that the drive could have.
    pub best: Option<Carrying<'c>>,
    /// The least that it carries. There is none unless it is sure to carry that much in every one.
    pub worst: Option<Carrying<'c>>,
}

#[derive(Clone, Debug)]
pub struct Carried<'c> {
    pub makes: Vec<MakeRange<'c>>,
    pub best: Carrying<'c>,
    pub worst: Option<Carrying<'c>>,
    /// The field that would settle the layout.
    pub open: Option<Key>,
}

/// The belts that are needed, from the mildest load on the best case to the harshest on the worst.
/// It is infinite where the belt carries nothing, or is not known to.
pub fn belts_required(
    design: Spread<Kilowatts>,
    best: Option<Carrying>,
    worst: Option<Carrying>,
) -> Spread<f64> {
    let belts = |design: Kilowatts, each: Option<Carrying>| {
        each.map_or(f64::INFINITY, |each| each.belts_for(design))
    };
    Spread { mild: belts(design.mild, best), harsh: belts(design.harsh, worst), open: design.open }
}

/// The factor for the idlers. Only the formulas' source asks for this. A table or the user's figure is taken to hold for the
/// drive as it is.
pub fn idler_factor(drive: &DriveSpec, makes: &[Make], catalog: &Catalog) -> Known<f64> {
    let is_by_formula = makes.iter().flat_map(Make::formulas).next().is_some();
    match drive.pulleys_past_two().count().checked_sub(1) {
        Some(row) if is_by_formula => {
            let factor = catalog.formulas.idler_factors.value.get(row);
            factor.copied().ok_or(Gap::Ask(Field::RatedPower.into(), Reason::TooManyIdlersToRate))
        }
        _ => Ok(1.0),
    }
}

impl<'c> Carried<'c> {
    pub fn new(unloaded: &UnloadedDrive<'_, 'c>, makes: &[Make<'c>]) -> Known<Self> {
        let trials = unloaded.trials(makes)?;
        let idlers = idler_factor(unloaded.drive, makes, unloaded.catalog)?;
        let makes: Vec<MakeRange> =
            makes.iter().map(|make| MakeRange::over(make, &trials.each, idlers)).collect();
        Ok(Self {
            best: best_of(makes.iter().map(|make| make.best)).ok_or(OFF_THE_TABLE)?,
            worst: worst_of(makes.iter().map(|make| make.worst)),
            open: trials.open,
            makes,
        })
    }

    /// The best case of the make that carries least. Nothing if some make has no rating here.
    pub fn best_of_lowest(&self) -> Option<Carrying<'c>> {
        worst_of(self.makes.iter().map(|make| make.best))
    }

    /// The worst case of the make that carries most.
    pub fn worst_of_highest(&self) -> Option<Carrying<'c>> {
        best_of(self.makes.iter().map(|make| make.worst))
    }
}

impl<'c> MakeRange<'c> {
    fn over(make: &Make<'c>, trials: &[LoadTrial], idlers: f64) -> Self {
        let carrying = |trial: &LoadTrial| {
            let rated = make.stated().map(Rated::stated).or_else(|| rated_in(make, trial))?;
            Some(Carrying { rated, contact: trial.contact, idlers })
        };
        let figures: Vec<Option<Carrying>> = trials.iter().map(carrying).collect();
        let mut best = best_of(figures.iter().copied());
        // A formula ends where the belt must not run. A table merely ends, and the belt may carry more beyond it.
        let is_exact = |figure: &Option<Carrying>| {
            figure.is_some_and(|figure| figure.rated.bound == Bound::Exact)
        };
        if let Some(best) = &mut best
            && best.rated.formula.is_none()
            && !figures.iter().all(is_exact)
        {
            best.rated.bound = Bound::AtLeast;
        }
        let worst =
            worst_of(figures.into_iter()).filter(|worst| worst.rated.bound != Bound::AtMost);
        let used = worst.or(best).and_then(|figure| Some(figure.rated.formula?.0));
        Self { formula: used.or_else(|| make.formulas().next()), best, worst }
    }
}

/// The pulley's own rating, unless that is only a bound and a smaller pulley's is a higher one.
fn rated_in<'c>(make: &Make<'c>, trial: &LoadTrial) -> Option<Rated<'c>> {
    let own = make.at(trial.point?);
    if own.is_some_and(|own| own.bound != Bound::AtLeast) {
        return own;
    }
    let floor =
        trial.floor.and_then(|floor| make.at(floor)).filter(|floor| floor.bound != Bound::AtMost);
    let floor = floor.filter(|floor| own.is_none_or(|own| floor.power > own.power));
    floor.map(|floor| Rated { bound: Bound::AtLeast, ..floor }).or(own)
}

fn best_of<'c>(figures: impl Iterator<Item = Option<Carrying<'c>>>) -> Option<Carrying<'c>> {
    figures.flatten().reduce(|one, other| if other.power() > one.power() { other } else { one })
}

/// The lowest of these, unless any of them has no figure.
fn worst_of<'c>(figures: impl Iterator<Item = Option<Carrying<'c>>>) -> Option<Carrying<'c>> {
    figures.reduce(|one, other| if other?.power() < one?.power() { other } else { one })?
}
