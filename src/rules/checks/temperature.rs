//! How hot and how cold a belt may run.

use crate::belt::Kind;
use crate::calc::{Case, Gap, Known};
use crate::catalog::{Cited, TemperatureRange};
use crate::rules::Severity;
use crate::rules::finding::Judge;
use crate::spec::{Family, Field, Material};
use crate::units::*;

/// The range of each kind that the belt could be.
fn ranges<'c>(case: &Case<'c>) -> Vec<&'c Cited<TemperatureRange>> {
    let (kinds, belt) = (&case.catalog.usage.temperatures, &case.belt);
    let toothed = vec![&kinds.rubber_toothed, &kinds.polyurethane_toothed];
    match (&belt.kind, belt.family()) {
        (Kind::Toothed(belt), _) => match belt.material {
            Some(Material::Rubber) => vec![&kinds.rubber_toothed],
            Some(Material::Polyurethane) => vec![&kinds.polyurethane_toothed],
            None => toothed,
        },
        (_, Family::LongSynchronous) => toothed,
        (_, Family::Banflex) => vec![&kinds.banflex],
        (_, Family::BancollanV | Family::Polybanrope) => vec![&kinds.bancollan],
        (_, Family::Ribbed) => vec![&kinds.ribbed],
        (_, Family::Classical | Family::Narrow) => match belt.name() {
            Some(name) if name.contains('X') => vec![&kinds.cogged],
            Some(_) => vec![&kinds.wrapped],
            None => vec![&kinds.wrapped, &kinds.cogged],
        },
        (_, Family::Other) if belt.tooth_pitch().is_some() => toothed,
        (_, Family::Other) if belt.name().is_some() => {
            vec![&kinds.wrapped, &kinds.cogged, &kinds.ribbed]
        }
        (_, Family::Other) => Vec::new(),
    }
}

#[derive(Clone, Copy)]
enum End {
    Cold = 0,
    Hot = 1,
}

impl End {
    /// Orders temperatures from the mildest to the harshest.
    fn harshness(self, temperature: Celsius) -> f64 {
        match self {
            Self::Cold => -temperature.0,
            Self::Hot => temperature.0,
        }
    }
}

pub fn temperature(case: &Case, judge: &mut Judge) -> Known<()> {
    let environment = &case.drive.environment;
    let stated = [
        (Field::Temperature, environment.temperature),
        (Field::MinTemperature, environment.min_temperature),
        (Field::MaxTemperature, environment.max_temperature),
    ];
    for end in [End::Cold, End::Hot] {
        let known = stated.iter().filter_map(|(field, value)| Some((*field, (*value)?)));
        let harshest = known.max_by(|a, b| end.harshness(a.1).total_cmp(&end.harshness(b.1)));
        if let Some((field, temperature)) = harshest {
            judge_end(case, judge, end, field, temperature)?;
        }
    }
    case.drive.usable(&stated.map(|(field, _)| field.into()))?;
    match stated.map(|(_, temperature)| temperature.is_some()) {
        [true, _, _] | [_, true, true] => Ok(()),
        [_, true, false] => Err(Gap::missing(Field::MaxTemperature)),
        [_, false, true] => Err(Gap::missing(Field::MinTemperature)),
        _ => Err(Gap::missing(Field::Temperature)),
    }
}

fn judge_end(case: &Case, judge: &mut Judge, end: End, field: Field, stated: Celsius) -> Known<()> {
    let ranges = ranges(case);
    let by_harshness = |a: &Celsius, b: &Celsius| end.harshness(*a).total_cmp(&end.harshness(*b));
    let of_all = ranges.iter().map(|range| range.value.all[end as usize]).min_by(by_harshness);
    let of_any =
        ranges.iter().map(|range| range.value.any.unwrap_or(range.value.all)[end as usize]);
    let (of_all, of_any) =
        of_all.zip(of_any.max_by(by_harshness)).ok_or(Gap::Unchecked(field.into()))?;
    let is_past = |limit: Celsius| exceeds(end.harshness(stated), end.harshness(limit));
    if !is_past(of_all) {
        return Ok(());
    }
    let (limit, severity) =
        if is_past(of_any) { (of_any, Severity::Error) } else { (of_all, Severity::Warning) };
    let (way, side) = match end {
        End::Cold => ("hardens below", "above"),
        End::Hot => ("ages quickly above", "below"),
    };
    let draft = judge.at(field).figures(stated, limit).at_most(severity);
    draft.cite_all(ranges.iter().map(|range| &range.source)).say(|shown| {
        let message = format!("the belt runs at {}, and it {way} {}", shown.actual, shown.limit);
        let otherwise = if severity == Severity::Warning {
            format!("ask your supplier for a belt that takes it; some allow {}", shown.of(of_any))
        } else {
            "use another kind of belt".into()
        };
        (message, format!("keep it at or {side} {}, or {otherwise}", shown.of(of_all)))
    });
    Ok(())
}
