//! Ordinary endless timing belts.

mod duty;
mod rating;
mod section;

pub use duty::{TimingDuty, TimingFactorTable};
pub use rating::{PullFormula, TimingRating, ToothForces, ToothTable};
pub use section::{Numbering, TimingSection};

use serde::Deserialize;

use super::{Cited, Source};
use crate::units::{Mm, Newtons};
use crate::yaml;

/// The rated sections come first, finest first within each group.
const SECTION_FILES: [&str; 4] = [
    catalog_file!("timing/trapezoidal"),
    catalog_file!("timing/htd"),
    catalog_file!("timing/t-and-at"),
    catalog_file!("timing/unrated"),
];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ServiceFactors {
    trapezoidal: Cited<TimingDuty>,
    htd: Cited<TimingDuty>,
}

pub struct TimingTables {
    pub sections: Vec<TimingSection>,
    service_factors: ServiceFactors,
}

impl TimingTables {
    pub(super) fn built_in() -> Self {
        let mut sections: Vec<TimingSection> =
            SECTION_FILES.into_iter().flat_map(yaml::built_in::<Vec<TimingSection>>).collect();
        for section in &mut sections {
            section.is_of_one_grade = section.rating.is_some();
        }
        let service_factors = yaml::built_in(catalog_file!("timing/service-factors"));
        Self { sections, service_factors }
    }

    /// The name is in capitals. `8M`, `HTD8M` and `HTD 8M` are one section.
    pub fn section(&self, name: &str) -> Option<&TimingSection> {
        self.sections.iter().find(|section| section.is_named(name))
    }

    pub fn service_factors(&self, section: &TimingSection) -> &Cited<TimingDuty> {
        match section.service_factors {
            TimingFactorTable::Trapezoidal => &self.service_factors.trapezoidal,
            TimingFactorTable::Htd => &self.service_factors.htd,
        }
    }

    /// What the strongest cord in the tables would allow at this width.
    pub fn strongest_cord(&self, width: Mm) -> Option<(Newtons, &Source)> {
        let ratings = self.sections.iter().filter_map(|section| section.rating.as_ref());
        let limits = ratings.flat_map(|rating| {
            let scaled =
                move |&(own, limit): &(Mm, Newtons)| (limit * (width / own), &rating.source);
            rating.value.cord_limits().iter().map(scaled)
        });
        limits.max_by(|(one, _), (other, _)| one.0.total_cmp(&other.0))
    }
}
