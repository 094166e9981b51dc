//! Whether a stated tension is far out, where no table gives its right figure. A near one stays unchecked.

use crate::calc::tension::USUAL_DEFLECTION;
use crate::calc::{Case, Gap, Known, Stated};
use crate::rules::Judge;
use crate::spec::Field;
use crate::units::{Newtons, exceeds, falls_short};
use crate::words::common;
use crate::words::rules::tension_setting as words;

/// The slack span goes loose at a tension of half the pull. This leaves room for a machine that takes less than its motor gives.
const LEAST_SHARE: f64 = 1.0 / 3.0;
/// Makers' own tables set a belt for its full rating, and some set it much harder than others.
const MOST_OVER: f64 = 3.0;
/// Every toothed belt's mass lies between these, in kg/m for each millimetre of width and of pitch.
const MASSES: [f64; 2] = [0.00025, 0.001];

pub(super) fn gross_faults(case: &Case, judge: &mut Judge) -> Known<()> {
    let stated = &case.drive.tension;
    let by_frequency = at_its_frequency(case);
    if let Some((tension, most)) = stated.initial_tension.zip(most_allowed(case))
        && case.belt.has_teeth()
        && exceeds(tension, most)
    {
        let draft = judge.at(Field::InitialTension).figures(tension, most).by(words::own_bounds());
        draft.report(words::more_than_the_cords(tension, most), words::ask_the_maker());
        return Ok(());
    }
    if let Some(tension) = stated.initial_tension
        && let Ok([least, most]) = by_frequency
        && (falls_short(tension, least) || exceeds(tension, most))
    {
        let message = words::not_at_that_frequency(tension, common::range(least, most));
        let draft = judge.at(Field::InitialTension).against(Field::SpanFrequency.into());
        draft.by(words::own_bounds()).report(message, words::ask_the_maker());
        return Ok(());
    }
    let measures = [
        (Field::InitialTension, stated.initial_tension),
        (Field::SpanFrequency, by_frequency.ok().map(|[_, most]| most)),
        (Field::DeflectionForce, at_its_force(case).ok()),
    ];
    let known = measures.into_iter().filter_map(|(field, tension)| Some((field, tension?)));
    let slackest = known.min_by(|(_, one), (_, other)| one.0.total_cmp(&other.0));
    let (field, of_each) = slackest.stated(Field::InitialTension)?;
    // The figure may be that of one rib or one belt of several.
    let tension = of_each * f64::from(if case.belt.has_teeth() { 1 } else { case.calc.count? });
    let pull = case.calc.power?.pull_at(case.calc.layout.belt_speed?);
    if falls_short(tension, pull * LEAST_SHARE) {
        let draft = judge.at(field).figures(tension, pull * LEAST_SHARE).by(words::own_bounds());
        draft.report(words::far_below_the_pull(tension, pull), words::ask_the_maker());
        return Ok(());
    }
    // A force may be mostly the belt's stiffness, and a frequency gives only the most that the tension could be.
    if let Some(tension) = stated.initial_tension.or(by_frequency.ok().map(|[least, _]| least))
        && let Some(rated) = rated_pull(case)
        && exceeds(tension, rated * MOST_OVER)
    {
        let field = if stated.initial_tension.is_some() {
            Field::InitialTension
        } else {
            Field::SpanFrequency
        };
        let draft = judge.at(field).figures(tension, rated * MOST_OVER).by(words::own_bounds());
        draft.report(words::far_above_the_pull(tension, rated), words::ask_the_maker());
        return Ok(());
    }
    Err(Gap::Unchecked(field.into()))
}

/// What a toothed belt pulls at its full rating.
fn rated_pull(case: &Case) -> Option<Newtons> {
    let calc = &case.calc;
    let load = calc.load().filter(|_| case.belt.has_teeth() && !calc.is_rating_a_lower_bound())?;
    Some(calc.design_power().ok()?.mild.pull_at(calc.layout.belt_speed.ok()?) * load.best.recip())
}

/// Holds a force against the tensions that are right, for a section whose stiffness is not published.
pub(super) fn gross_force(
    case: &Case,
    judge: &mut Judge,
    [least, most]: [Newtons; 2],
) -> Known<()> {
    let force = case.drive.tension.deflection_force.stated(Field::DeflectionForce)?;
    let reading = force / at_its_force(case)?;
    let load = case.calc.load().map_or(1.0, |load| load.best.min(1.0));
    let (least, most) = (least * reading, most * (reading / load));
    let (tolerance, what) = (judge.thresholds().tension_setting, words::deflection_force());
    let (missed, message) = if falls_short(force, least * (1.0 - tolerance)) {
        (least, words::too_slack(what, force, 100.0 * tolerance, least))
    } else if exceeds(force, most * MOST_OVER) {
        (most, words::too_tight(what, force, 100.0 * (MOST_OVER - 1.0), most))
    } else {
        return Ok(());
    };
    let draft = judge.at(Field::DeflectionForce).figures(force, missed).by(words::own_bounds());
    draft.report(message, words::go_by_the_frequency());
    Ok(())
}

/// The most tension that the stated force could mean, by T = F·Ls/(4·δ). A belt's stiffness takes some of the force.
fn at_its_force(case: &Case) -> Known<Newtons> {
    let stated = &case.drive.tension;
    let force = stated.deflection_force.stated(Field::DeflectionForce)?;
    let share_of_span = match stated.deflection {
        Some(deflection) => deflection / case.calc.layout.span()?,
        None => USUAL_DEFLECTION,
    };
    Ok(force * (4.0 * share_of_span).recip())
}

fn most_allowed(case: &Case) -> Option<Newtons> {
    let of_any_cord = || Some(case.catalog.timing.strongest_cord(case.belt.width()?)?.0);
    case.calc.mesh.allowable.ok().map(|(allowable, _)| allowable).or_else(of_any_cord)
}

/// The least and the most tension that the stated frequency could mean, by T = 4·m·Ls²·f².
fn at_its_frequency(case: &Case) -> Known<[Newtons; 2]> {
    let frequency = case.drive.tension.frequency.stated(Field::SpanFrequency)?;
    let width = case.belt.width().stated(Field::Width)?;
    let pitch = case.belt.tooth_pitch().stated(Field::Section)?;
    let metres = case.calc.layout.span()?.0 / 1000.0;
    Ok(MASSES.map(|mass| Newtons(4.0 * mass * width.0 * pitch.0 * (metres * frequency.0).powi(2))))
}
