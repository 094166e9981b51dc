//! Whether a V-belt of any make carries the load, or only the better ones.

use super::capacity::first_question;
use crate::calc::carried::{MakeRange, belts_required};
use crate::calc::rating::Bound;
use crate::calc::{Case, Gap, Known, LoadRange, Spread};
use crate::rules::finding::Judge;
use crate::spec::{Field, RatingBasis};
use crate::text::{list, plural};
use crate::units::*;

pub fn belt_make(case: &Case, judge: &mut Judge) -> Known<()> {
    let capacity = &case.calc.capacity;
    let (required, carried, count) = (capacity.required?, capacity.carried()?, case.calc.count?);
    if carried.best.rated.bound == Bound::AtMost {
        return Err(Gap::NOT_FOR_THIS_BELT);
    }
    if carried.makes.len() == 1 || !exceeds(required.harsh, f64::from(count)) {
        return Ok(());
    }
    if exceeds(required.mild, f64::from(count)) {
        return Err(Gap::because("no make of this belt carries the load (see power-capacity)"));
    }
    let (design, lowest) = (capacity.design_power?, carried.best_of_lowest());
    let on_lowest = belts_required(design, lowest, carried.worst);
    if !exceeds(on_lowest.mild, f64::from(count)) {
        return Err(first_question(case)?);
    }
    let draft = judge.at(Field::Count).figures(count, on_lowest.mild);
    draft.cite_all(case.calc.formulas().map(|formula| &formula.source)).say(|shown| {
        let loads = carried.makes.iter().filter_map(|make| {
            let (formula, basis) = (make.formula?, make.formula?.basis?);
            Some(match load_on(make, design, count) {
                load if load.best.is_finite() => {
                    format!("{load} of capacity on the `{basis}` ratings")
                }
                _ if make.best.is_some() => format!("beyond the `{basis}` ratings"),
                _ => format!(
                    "beyond the `{basis}` ratings, which end at {}",
                    shown.of(formula.figures.top_speed)
                ),
            })
        });
        let section = case.belt.name().unwrap_or_default();
        let message = format!(
            "only the better makes of {section} belt carry this load: it is {}",
            list(loads, "and")
        );
        let mut help = what_to_buy(case, &carried.makes, design, count).unwrap_or_default();
        let any_make = required.harsh.rounded_up(1.0);
        if case.belt.friction().is_some_and(|belt| any_make <= f64::from(belt.family.most_belts)) {
            help +=
                &format!("; or fit {} of any make", plural(any_make as u32, case.belt.counted()));
        }
        (message, help)
    });
    Ok(())
}

fn load_on(make: &MakeRange, design: Spread<Kilowatts>, count: u32) -> LoadRange {
    LoadRange::of(belts_required(design, make.best, make.worst), count)
}

/// The plainest make that is sure to carry the load, else the strongest.
fn what_to_buy(
    case: &Case,
    makes: &[MakeRange],
    design: Spread<Kilowatts>,
    count: u32,
) -> Option<String> {
    let load = |make: &MakeRange| load_on(make, design, count);
    let sure = makes.iter().find(|make| !exceeds(load(make).worst, 1.0));
    let strongest = makes.iter().min_by(|one, other| load(one).best.total_cmp(&load(other).best));
    let basis: RatingBasis = sure.or(strongest)?.formula?.basis?;
    let doubt =
        if sure.is_some() { "" } else { " (the other open questions must then go its way too)" };
    let belt = &case.catalog.formulas.basis(basis).belt;
    Some(format!(
        "buy {belt}, and state `belt.ratings: {basis}`{doubt}; or give the maker's `belt.rated_power`"
    ))
}
