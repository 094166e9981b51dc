//! How hot and how cold a belt may run.

use std::cmp::Ordering;

use crate::calc::{Case, Gap, Known};
use crate::catalog::{Cited, TemperatureRange};
use crate::rules::{Judge, Severity};
use crate::spec::{Family, Field, Material};
use crate::units::*;
use crate::words::rules::temperature;

pub fn temperature(case: &Case, judge: &mut Judge) -> Known<()> {
    let environment = &case.drive.environment;
    let stated = [
        (Field::Temperature, environment.temperature),
        (Field::MinTemperature, environment.min_temperature),
        (Field::MaxTemperature, environment.max_temperature),
    ];
    for end in [Extreme::Cold, Extreme::Hot] {
        let known = stated.iter().filter_map(|&(field, value)| Some((field, value?)));
        let harshest = known.max_by(|(_, one), (_, other)| end.order(one, other));
        if let Some((field, temperature)) = harshest {
            judge_end(case, judge, end, field, temperature)?;
        }
    }
    case.drive.usable(&stated.map(|(field, _)| field.into()))?;
    if environment.temperature.is_some() {
        return Ok(());
    }
    match (environment.min_temperature, environment.max_temperature) {
        (Some(_), Some(_)) => Ok(()),
        (Some(_), None) => Err(Gap::missing(Field::MaxTemperature)),
        (None, Some(_)) => Err(Gap::missing(Field::MinTemperature)),
        (None, None) => Err(Gap::missing(Field::Temperature)),
    }
}

/// A temperature that only some makers allow is a warning, and one that none allows is an error.
fn judge_end(
    case: &Case,
    judge: &mut Judge,
    end: Extreme,
    field: Field,
    stated: Celsius,
) -> Known<()> {
    let ranges = ranges(case);
    let limits = TemperatureLimits::at(end, &ranges).ok_or(Gap::Unchecked(field.into()))?;
    if !end.is_past(stated, limits.of_all) {
        return Ok(());
    }
    let is_hot = end == Extreme::Hot;
    let (limit, severity, help) = if end.is_past(stated, limits.of_any) {
        let help = temperature::keep_or_change_kind(is_hot, limits.of_all);
        (limits.of_any, Severity::Error, help)
    } else {
        let help = temperature::keep_or_ask_supplier(is_hot, limits.of_all, limits.of_any);
        (limits.of_all, Severity::Warning, help)
    };
    let message = match end {
        Extreme::Cold => temperature::too_cold(stated, limit),
        Extreme::Hot => temperature::too_hot(stated, limit),
    };
    let label = if is_hot { temperature::hot_label } else { temperature::cold_label };
    judge
        .at(field)
        .compare(stated, limit, label)
        .at_most(severity)
        .cite_all(ranges.iter().map(|range| &range.source))
        .report(message, help);
    Ok(())
}

/// The range of each kind that the belt could be.
fn ranges<'c>(case: &Case<'c>) -> Vec<&'c Cited<TemperatureRange>> {
    let kinds = &case.catalog.usage.temperatures;
    let belt = &case.belt;
    match belt.family() {
        Family::LongSynchronous | Family::Timing => match belt.material() {
            Some(Material::Rubber) => vec![&kinds.rubber_toothed],
            Some(Material::Polyurethane) => vec![&kinds.polyurethane_toothed],
            None => vec![&kinds.rubber_toothed, &kinds.polyurethane_toothed],
        },
        Family::Banflex => vec![&kinds.banflex],
        Family::BancollanV | Family::Polybanrope => vec![&kinds.bancollan],
        Family::Ribbed => vec![&kinds.ribbed],
        Family::Classical | Family::Narrow => match belt.name() {
            Some(name) if name.contains('X') => vec![&kinds.cogged],
            Some(_) => vec![&kinds.wrapped],
            None => vec![&kinds.wrapped, &kinds.cogged],
        },
        Family::Other if belt.tooth_pitch().is_some() => {
            vec![&kinds.rubber_toothed, &kinds.polyurethane_toothed]
        }
        Family::Other if belt.name().is_some() => {
            vec![&kinds.wrapped, &kinds.cogged, &kinds.ribbed]
        }
        Family::Other => Vec::new(),
    }
}

/// The harshest temperatures that the makers allow at one end.
struct TemperatureLimits {
    of_all: Celsius,
    of_any: Celsius,
}

impl TemperatureLimits {
    fn at(end: Extreme, ranges: &[&Cited<TemperatureRange>]) -> Option<Self> {
        let of_all = ranges.iter().map(|range| end.of(range.value.all));
        let of_any = ranges.iter().map(|range| end.of(range.value.any.unwrap_or(range.value.all)));
        Some(Self {
            of_all: of_all.min_by(|one, other| end.order(one, other))?,
            of_any: of_any.max_by(|one, other| end.order(one, other))?,
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Extreme {
    Cold,
    Hot,
}

impl Extreme {
    fn of(self, [coldest, hottest]: [Celsius; 2]) -> Celsius {
        match self {
            Self::Cold => coldest,
            Self::Hot => hottest,
        }
    }

    fn harshness(self, temperature: Celsius) -> f64 {
        match self {
            Self::Cold => -temperature.0,
            Self::Hot => temperature.0,
        }
    }

    /// Orders temperatures from the mildest to the harshest.
    fn order(self, one: &Celsius, other: &Celsius) -> Ordering {
        self.harshness(*one).total_cmp(&self.harshness(*other))
    }

    fn is_past(self, temperature: Celsius, limit: Celsius) -> bool {
        exceeds(self.harshness(temperature), self.harshness(limit))
    }
}
