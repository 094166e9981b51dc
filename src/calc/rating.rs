//! What one belt or rib carries. A rating is a model that answers for an operating point.

use crate::catalog::{Ratings, Section, Source};
use crate::units::{Kilowatts, PitchDiameter, Rpm};

/// How a belt runs on its small pulley.
#[derive(Clone, Copy, Debug)]
pub struct OperatingPoint {
    pub pitch: PitchDiameter,
    pub speed: Rpm,
}

#[derive(Clone, Copy, Debug)]
pub enum RatingModel<'c> {
    Table(&'c Ratings),
    /// The user's own `belt.rated_power`.
    Stated(Kilowatts),
}

/// How a figure stands to what the belt really carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound {
    Exact,
    /// It can pass a drive, but not fail one.
    AtLeast,
}

/// The power of one belt or rib, before Kθ.
#[derive(Clone, Copy, Debug)]
pub struct Rated<'c> {
    pub power: Kilowatts,
    pub bound: Bound,
    /// None for the user's own `belt.rated_power`.
    pub source: Option<&'c Source>,
}

impl<'c> RatingModel<'c> {
    /// Nothing outside the model's range.
    pub fn at(self, point: OperatingPoint) -> Option<Rated<'c>> {
        Some(match self {
            Self::Stated(power) => Rated { power, bound: Bound::Exact, source: None },
            Self::Table(table) => {
                let rating = table.at(point.pitch, point.speed)?;
                let bound = if rating.is_lower_bound { Bound::AtLeast } else { Bound::Exact };
                Rated { power: rating.power, bound, source: Some(rating.source) }
            }
        })
    }
}

/// The catalog's figure, else the maker's, else the catalog's lower bound.
pub fn rating(
    section: &Section,
    stated: Option<Kilowatts>,
    point: OperatingPoint,
) -> Option<Rated<'_>> {
    let models =
        [section.ratings.as_ref().map(RatingModel::Table), stated.map(RatingModel::Stated)];
    let figures = || models.into_iter().flatten().filter_map(|model| model.at(point));
    figures().find(|rated| rated.bound == Bound::Exact).or_else(|| figures().next())
}
