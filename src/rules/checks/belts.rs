//! The belts as a set: their length, their number and their matching.

use crate::calc::{Case, Gap, Known, Stated};
use crate::rules::Rule;
use crate::rules::finding::Judge;
use crate::spec::{Family, Field};
use crate::text::{list, plural};
use crate::units::*;

pub fn standard_length(case: &Case, judge: &mut Judge) -> Known<()> {
    let section = case.belt.section().stated(Field::Section)?;
    let lengths = section.lengths.as_ref().ok_or(Gap::NOT_FOR_THIS_BELT)?;
    let (length, code) = (case.belt.length.stated(Field::Length)?, section.length_code());
    let number = code.number(length);
    let next = lengths.value.partition_point(|standard| code.length(*standard) < length);
    let around = &lengths.value[next.saturating_sub(1)..lengths.value.len().min(next + 1)];
    if around.iter().all(|standard| (code.length(*standard) / length - 1.0).abs() > 1e-3) {
        let draft = judge.at(Field::Length).cite(&lengths.source);
        draft.say(|_| {
            let message =
                format!("{} is not a standard {} length", trimmed(number, 6), section.name);
            (
                message,
                format!(
                    "the nearest {} {}",
                    if around.len() == 1 { "is" } else { "are" },
                    list(around, "and")
                ),
            )
        });
    }
    Ok(())
}

pub fn banded_required(case: &Case, judge: &mut Judge) -> Known<()> {
    let (section, count) = (case.belt.section().stated(Field::Section)?, case.calc.count?);
    if !case.belt.is_banded() && count > 1 {
        judge.at(Field::Count).figures(count, 1).say(|_| {
            let help = match &section.banded_as {
                Some(banded) => format!("use banded {banded} belts"),
                None => format!(
                    "{} is not made banded: use one belt of a larger section, or a banded one",
                    section.name
                ),
            };
            (format!("{count} single {} belts run side by side", section.name), help)
        });
    }
    Ok(())
}

pub fn rib_count(case: &Case, judge: &mut Judge) -> Known<()> {
    let (section, ribs, tables) =
        (case.belt.section().stated(Field::Section)?, case.calc.count?, &case.catalog.banflex);
    if section.is_banded() && tables.combination(ribs).is_none() {
        let next = tables.ribs_to_order(ribs);
        let most = tables
            .rib_combinations
            .value
            .iter()
            .map(|belts| belts.iter().sum())
            .max()
            .unwrap_or(ribs);
        judge
            .at(Field::Count)
            .figures(ribs, next.unwrap_or(most))
            .cite(&tables.rib_combinations.source)
            .say(|_| {
                let help = match next {
                    _ if case.belt.count.is_none() => {
                        "state the number of ribs, as in `7-5MS1320`".into()
                    }
                    Some(next) => format!("use {next} ribs"),
                    None => {
                        format!("use at most {most} ribs, on larger pulleys or of a larger section")
                    }
                };
                (format!("the manual has no banded set of {}", plural(ribs, "rib")), help)
            });
    }
    Ok(())
}

pub fn single_belt(case: &Case, judge: &mut Judge) -> Known<()> {
    let count = case.calc.count?;
    if count > 1 {
        judge.at(Field::Count).figures(count, 1).say(|_| {
            (
                format!("{count} belts run side by side, and Bancollan V is meant to run singly"),
                "use one belt on larger pulleys if there is room",
            )
        });
    }
    Ok(())
}

pub fn matched_set(case: &Case, judge: &mut Judge) -> Known<()> {
    let (spec, tables) = (&case.drive.belt, &case.catalog.banflex);
    let is_banflex = case.belt.family() == Family::Banflex;
    if !case.is_several_belts()? {
        return Ok(());
    }
    if judge.has_found(Rule::BandedRequired)
        && spec.matched_set.is_none()
        && spec.length_spread.is_none()
    {
        return Err(Gap::because("these belts should be banded (see banded-required)"));
    }
    let mut is_within_limit = false;
    if let Some(spread) = spec.length_spread.filter(|_| is_banflex) {
        let band = tables.matching_limit.value.at_or_below(case.belt.length.stated(Field::Length)?);
        let limit =
            band.ok_or(Gap::because("the manual has no matching limit for this length"))?.value;
        is_within_limit = !exceeds(spread, limit);
        if !is_within_limit {
            judge
                .at(Field::LengthSpread)
                .figures(spread, limit)
                .cite(&tables.matching_limit.source)
                .say(|shown| {
                    (
                        format!(
                            "the belts differ in length by {}, over the matching limit of {}",
                            shown.actual, shown.limit
                        ),
                        "replace them all with a matched set",
                    )
                });
            return Ok(());
        }
    }
    if spec.matched_set == Some(false) {
        judge.at(Field::MatchedSet).say(|_| {
            (
                "the belts are not a matched set, so they share the load unevenly",
                "replace them all with a matched set",
            )
        });
    }
    case.drive.usable(&[Field::LengthSpread.into()])?;
    if is_within_limit { Ok(()) } else { spec.matched_set.stated(Field::MatchedSet).map(drop) }
}
