//! The manual's tables, typed, and a user's additions to them.

/// The text of a file in `catalog/`.
macro_rules! catalog_file {
    ($name:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/catalog/", $name, ".yaml"))
    };
}

mod additions;
mod bands;
mod claims;
mod duty;
mod energy;
mod entry;
mod family;
mod formula;
mod limits;
mod machines;
mod ratings;
mod section;
mod sheaves;
mod source;
mod stock;
mod tables;
mod timing;
mod toothed;
mod toothed_additions;
mod travel;
mod troubleshooting;
mod wording;

pub use bands::Bands;
pub use claims::Additions;
pub use duty::{DutyFactors, LoadClass};
pub use energy::LossCurve;
pub use family::{DiameterKind, DiameterSlack, FactorTable, FrictionFamily};
pub use formula::{Formula, FormulaTables, OperatingPoint};
pub use limits::{MotorSheave, PulleyLimits};
pub use ratings::Ratings;
pub use section::{CatalogFile, LengthCode, Section};
pub use sheaves::{Inches, SheaveNames, Sheaves};
pub use source::{Basis, Cited, Source};
pub use stock::{StockRange, StockSizes};
pub use tables::*;
pub use timing::*;
pub use toothed::*;
pub use travel::{Travel, TravelTable};
pub use troubleshooting::{Cause, Evidence, Troubleshooting};

use std::sync::LazyLock;

use self::family::OwnTables;
use crate::spec::Family;
use crate::units::{Degrees, Mm, Newtons};
use crate::yaml;

const SECTION_FILES: [&str; 5] = [
    catalog_file!("banflex/sections"),
    catalog_file!("bancollan-v/sections"),
    catalog_file!("classical/sections"),
    catalog_file!("narrow/sections"),
    catalog_file!("ribbed/sections"),
];

const SECTIONS_BEYOND_THE_MANUAL: &str = catalog_file!("v-belts/sections");

pub struct Catalog {
    families: Vec<FrictionFamily>,
    /// Friction sections. The manual's come first, smallest first within each family.
    pub sections: Vec<Section>,
    /// Long synchronous sections.
    pub toothed: Vec<ToothedSection>,
    /// Read only if some belt or pulley may be a timing one.
    pub timing: LazyLock<TimingTables>,
    pub banflex: BanflexTables,
    pub bancollan: BancollanTables,
    pub synchronous: SynchronousTables,
    pub formulas: FormulaTables,
    pub duty_factors: Cited<DutyFactors>,
    pub limits: PulleyLimits,
    pub travel: Cited<Vec<TravelTable>>,
    /// Read only if some drive names a pulley by its part number.
    pub sheaves: LazyLock<Sheaves>,
    /// Read only if something is recommended.
    pub stock_pulleys: LazyLock<Vec<StockRange>>,
    pub losses: LazyLock<Cited<LossCurve>>,
    pub usage: UsageTables,
    /// Read only if some drive has a symptom.
    pub troubleshooting: LazyLock<Troubleshooting>,
}

fn sections(formulas: &FormulaTables) -> Vec<Section> {
    let read = |text: &str| yaml::built_in::<CatalogFile>(text).sections;
    let mut sections: Vec<Section> = SECTION_FILES.into_iter().flat_map(read).collect();
    for mut section in read(SECTIONS_BEYOND_THE_MANUAL) {
        section.is_beyond_the_manual = true;
        sections.push(section);
    }
    for section in &mut sections {
        section.formulas = formulas.formulas_of(&section.name);
        section.estimate = formulas.estimate_of(&section.name);
    }
    sections
}

impl Catalog {
    pub fn built_in() -> Self {
        let formulas = yaml::built_in(catalog_file!("v-belts/ratings"));
        let sections = sections(&formulas);
        Self {
            families: yaml::built_in(catalog_file!("families")),
            sections,
            formulas,
            duty_factors: yaml::built_in(catalog_file!("v-belts/service-factors")),
            toothed: yaml::built_in(catalog_file!("long-synchronous/sections")),
            timing: LazyLock::new(TimingTables::built_in),
            banflex: yaml::built_in(catalog_file!("banflex/tables")),
            bancollan: yaml::built_in(catalog_file!("bancollan-v/tables")),
            synchronous: yaml::built_in(catalog_file!("long-synchronous/tables")),
            limits: yaml::built_in(catalog_file!("v-belts/limits")),
            travel: yaml::built_in(catalog_file!("v-belts/travel")),
            sheaves: LazyLock::new(|| yaml::built_in(catalog_file!("v-belts/sheaves"))),
            stock_pulleys: LazyLock::new(|| yaml::built_in(catalog_file!("v-belts/stock-pulleys"))),
            losses: LazyLock::new(|| yaml::built_in(catalog_file!("v-belts/energy"))),
            usage: yaml::built_in(catalog_file!("usage")),
            troubleshooting: LazyLock::new(|| yaml::built_in(catalog_file!("troubleshooting"))),
        }
    }

    /// The family's figures, unless its belts are toothed or not covered.
    pub fn friction_family(&self, name: Family) -> Option<&FrictionFamily> {
        self.families.iter().find(|family| family.name == name)
    }

    pub fn section(&self, name: &str) -> Option<&Section> {
        self.sections.iter().find(|section| section.name == name)
    }

    /// Whether the section is another's cogged twin.
    pub fn is_cogged(&self, section: &Section) -> bool {
        self.sections.iter().any(|plain| plain.cogged_as.as_ref() == Some(&section.name))
    }

    /// The most that any toothed belt in the tables allows for each millimetre, at this width.
    pub fn strongest_toothed(&self, width: Mm) -> Option<(Newtons, &Source)> {
        let rubbers = self.toothed.iter().filter_map(|section| section.rubber.as_ref());
        let builds = rubbers.flat_map(|rubber| [&rubber.seamless, &rubber.open_end]).flatten();
        let tables = builds.filter_map(|build| build.allowable_tension.as_ref());
        let tensions = tables.flat_map(|table| {
            table.value.iter().map(move |row| (row.tension * (width / row.width), &table.source))
        });
        tensions.max_by(|one, other| one.0.0.total_cmp(&other.0.0))
    }

    pub fn toothed_section(&self, name: &str) -> Option<&ToothedSection> {
        self.toothed.iter().find(|section| section.name == name)
    }

    fn own_tables(&self, family: Family) -> Option<OwnTables> {
        self.friction_family(family)?.own_tables
    }

    /// A family without a table of its own uses Banflex's.
    pub fn contact_factors(&self, family: Family) -> &Cited<ContactFactors> {
        match self.own_tables(family) {
            Some(OwnTables::Banflex) | None => &self.banflex.contact_factors,
            Some(OwnTables::Bancollan) => &self.bancollan.contact_factors,
        }
    }

    pub fn adjustment(&self, family: Family) -> Option<&Cited<Bands<Travel>>> {
        Some(match self.own_tables(family)? {
            OwnTables::Banflex => &self.banflex.adjustment,
            OwnTables::Bancollan => &self.bancollan.adjustment,
        })
    }

    pub fn length_tolerance(&self, family: Family) -> Option<&Cited<Bands<Mm>>> {
        Some(match self.own_tables(family)? {
            OwnTables::Banflex => &self.banflex.length_tolerance,
            OwnTables::Bancollan => &self.bancollan.length_tolerance,
        })
    }

    pub fn groove_angle_tolerance(&self, family: Family) -> Option<&Cited<Degrees>> {
        Some(match self.own_tables(family)? {
            OwnTables::Banflex => &self.banflex.groove_angle_tolerance,
            OwnTables::Bancollan => &self.bancollan.groove_angle_tolerance,
        })
    }
}

#[cfg(test)]
mod tests;
