//! `beltcheck.yaml`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::exclusions::Exclusions;
use super::thresholds::ThresholdsFile;
use super::{SiteWaiver, Tariff};
use crate::input::ColumnMap;
use crate::rules::{Rule, Rulebook, Severity, SiteRule};
use crate::spec::{Choice, Field, RatingBasis, Record, Standards};
use crate::text::{Text, excerpt};
use crate::units::{DefaultUnits, Dimension, Unit, UnitSystem};
use crate::words::policy::config as words;
use crate::words::{Fault, Language, Message, common};
use crate::yaml::{self, Placed};

pub const CONFIG_NAMES: [&str; 2] = ["beltcheck.yaml", "beltcheck.yml"];

/// The configuration in the working folder or above. It is named from there, so that reports hold no absolute path.
pub fn find_config() -> Option<PathBuf> {
    std::env::current_dir().ok()?.ancestors().enumerate().find_map(|(depth, folder)| {
        let name = CONFIG_NAMES.into_iter().find(|name| folder.join(name).is_file())?;
        Some(std::iter::repeat_n("..", depth).chain([name]).collect())
    })
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct ConfigFile {
    #[serde(deserialize_with = "yaml::version_one")]
    version: (),
    rules: BTreeMap<Placed<Text>, Level>,
    thresholds: ThresholdsFile,
    exclude: Vec<Placed<String>>,
    columns: ColumnMap,
    catalogs: Vec<Placed<String>>,
    ratings: Option<RatingBasis>,
    standards: Option<Standards>,
    /// It is read as a drive is, and not by serde.
    defaults: IgnoredAny,
    units: Option<UnitSystem>,
    lang: Option<Language>,
    input_units: BTreeMap<InputQuantity, Placed<Text>>,
    waivers: Vec<Placed<SiteWaiver>>,
    site_rules: Vec<Placed<SiteRule>>,
    energy: Option<Tariff>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Level {
    Error,
    Warning,
    Note,
    Off,
}

#[derive(PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
enum InputQuantity {
    Length,
    Power,
    Force,
    Torque,
    Temperature,
}

impl InputQuantity {
    fn unit(&self, symbol: &Placed<Text>) -> Result<Unit, Fault> {
        let dimension = match self {
            Self::Length => Dimension::Length,
            Self::Power => Dimension::Power,
            Self::Force => Dimension::Force,
            Self::Torque => Dimension::Torque,
            Self::Temperature => Dimension::Temperature,
        };
        if let Some(unit) = dimension.unit(&symbol.value) {
            return Ok(unit);
        }
        let symbols = dimension.units().map(|unit| Message::text(unit.symbol()));
        let help = common::use_one_of(Message::any(symbols));
        Err(Fault::new(words::not_a_unit(excerpt(&symbol.value)), help).at(symbol.place))
    }
}

pub struct Config {
    pub rulebook: Rulebook,
    /// Matched against paths relative to the configuration's folder.
    pub exclude: Exclusions,
    pub columns: ColumnMap,
    /// Relative to the configuration's folder.
    pub catalogs: Vec<Placed<String>>,
    /// What every drive has unless it says otherwise, `ratings` and `standards` included.
    pub defaults: Record,
    pub units: Option<UnitSystem>,
    pub language: Option<Language>,
    pub input_units: DefaultUnits,
    pub waivers: Vec<Placed<SiteWaiver>>,
    pub tariff: Option<Tariff>,
}

impl Config {
    /// An empty text gives the defaults.
    pub fn parse(text: &str) -> Result<Self, Vec<Fault>> {
        let (file, mut faults) = yaml::load_what_reads::<ConfigFile>(text);
        let file = file.unwrap_or_default();
        let mut rulebook = Rulebook::built_in();
        // The site's own rules come first, so that levels and waivers can name them.
        for rule in file.site_rules {
            faults.extend(add_rule(&mut rulebook, rule).err());
        }
        for (id, level) in &file.rules {
            faults.extend(set_level(&mut rulebook, id, level).err());
        }
        faults.extend(file.waivers.iter().filter_map(|waiver| waiver.value.fault(&rulebook)));
        faults.extend(file.energy.as_ref().and_then(Tariff::fault));
        file.thresholds.apply_to(&mut rulebook, &mut faults);
        let mut input_units = DefaultUnits(Vec::new());
        for (quantity, symbol) in file.input_units.iter() {
            match quantity.unit(symbol) {
                Ok(unit) => input_units.0.push(unit),
                Err(fault) => faults.push(fault),
            }
        }
        let exclude = Exclusions::new(&file.exclude, &mut faults);
        let defaults = super::defaults::read(text, &input_units, &mut faults);
        if !faults.is_empty() {
            faults.sort_by_key(|fault| fault.place);
            return Err(faults);
        }
        let mut config = Self {
            rulebook,
            exclude,
            columns: file.columns,
            catalogs: file.catalogs,
            defaults,
            units: file.units,
            language: file.lang,
            input_units,
            waivers: file.waivers,
            tariff: file.energy,
        };
        config.pick(file.ratings, file.standards);
        Ok(config)
    }

    /// Picks these for every drive that does not pick its own.
    pub fn pick(&mut self, ratings: Option<RatingBasis>, standards: Option<Standards>) {
        if let Some(ratings) = ratings {
            self.defaults.set(Field::Ratings, ratings.name());
        }
        if let Some(standards) = standards {
            self.defaults.set(Field::Standards, standards.name());
        }
    }
}

fn add_rule(rulebook: &mut Rulebook, rule: Placed<SiteRule>) -> Result<(), Fault> {
    if rulebook.find(&rule.value.id).is_some() {
        let fault = Fault::new(words::rule_exists(&rule.value.id), words::rule_exists_help());
        return Err(fault.at(rule.place));
    }
    rulebook.add(rule.value);
    Ok(())
}

fn set_level(rulebook: &mut Rulebook, id: &Placed<Text>, level: &Level) -> Result<(), Fault> {
    let Some(rule) = rulebook.find(&id.value) else {
        let fault =
            Fault::new(words::no_such_rule(excerpt(&id.value)), rulebook.suggest(&id.value));
        return Err(fault.at(id.place));
    };
    match level {
        Level::Error => rulebook[rule].severity = Severity::Error,
        _ if rule == Rule::InvalidSpec => {
            return Err(
                Fault::new(words::always_an_error(), words::always_an_error_help()).at(id.place)
            );
        }
        Level::Warning => rulebook[rule].severity = Severity::Warning,
        Level::Note => rulebook[rule].severity = Severity::Note,
        Level::Off => rulebook[rule].is_off = true,
    }
    rulebook[rule].is_severity_set = true;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Place;

    #[test]
    fn a_language_is_read_and_an_unknown_one_is_refused_at_its_place() {
        let language = |text: &str| Config::parse(text).map(|config| config.language);
        assert_eq!(language("").unwrap(), None);
        assert_eq!(language("version: 1\nlang: ja").unwrap(), Language::find("ja"));
        let faults = language("lang: klingon").unwrap_err();
        assert_eq!(faults.len(), 1);
        assert_eq!(faults[0].place, Some(Place::span(6..13)));
    }
}
