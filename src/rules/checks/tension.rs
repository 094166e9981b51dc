//! The tension that was specified or measured.

use super::{each, rough_tension};
use crate::calc::tension::{Gauge, Tensioning, constant, least_force, retension_factors};
use crate::calc::{Case, Gap, Known, Spread, Stated};
use crate::catalog::{Cited, Source};
use crate::rules::{Judge, Rule};
use crate::spec::{Choice, Field, TensionState};
use crate::units::*;
use crate::words::common::give;
use crate::words::rules::{min_deflection_load, min_initial_tension, tension_setting};
use crate::words::{Message, Reason, checks};

/// A figure that is copied from the tensioning card is no further out than this.
const COPIED: f64 = 0.03;

pub fn min_deflection_load(case: &Case, judge: &mut Judge) -> Known<()> {
    judge.unless(another_deflection(case, judge), |judge| reaches_least_force(case, judge))
}

fn reaches_least_force(case: &Case, judge: &mut Judge) -> Known<()> {
    if case.belt.section().is_some_and(|section| section.min_deflection_force.is_none()) {
        return Err(Gap::NOT_FOR_THIS_BELT);
    }
    let force = stated_force(case)?;
    case.drive.usable(&[Field::Grade.into(), Field::Banded.into()])?;
    // Without the pulley's size, the table's least force can still fail the belt.
    let by_pulley = least_force(&case.belt, &case.calc.layout);
    let (mut least, source) = by_pulley.or_else(|gap| least_on_any_pulley(case).ok_or(gap))?;
    if case.drive.tension.deflection.is_some() {
        least = gauge(case)?.reading(least);
    }
    if falls_short(force, least) {
        let target = force_to_set(case).unwrap_or(least);
        judge
            .at(Field::DeflectionForce)
            .compare(force, least, min_deflection_load::label)
            .cite(source)
            .report(
                min_deflection_load::too_low(force, least),
                min_deflection_load::tension_to(case.belt.is_counted_in_ribs(), target),
            );
    }
    by_pulley.map(drop)
}

fn least_on_any_pulley<'c>(case: &Case<'c>) -> Option<(Newtons, &'c Source)> {
    let table = case.belt.section()?.min_deflection_force.as_ref()?;
    Some((table.value.0.first()?.value.standard, &table.source))
}

pub fn min_initial_tension(case: &Case, judge: &mut Judge) -> Known<()> {
    let section = case.belt.section().stated(Field::Section)?;
    let least = section.min_initial_tension.as_ref().ok_or(Gap::NOT_FOR_THIS_BELT)?;
    let factors = retension_factors(&case.belt)?;
    let mut tensions = Vec::new();
    if let Some(tension) = case.drive.tension.initial_tension {
        tensions.push((Field::InitialTension, Ok(Spread::exact(tension))));
    }
    if case.drive.tension.deflection_force.is_some() {
        tensions.push((Field::DeflectionForce, tension_from_force(case, factors)));
    }
    if tensions.is_empty() {
        return Err(Gap::missing(Field::DeflectionForce));
    }
    each(tensions, |(field, tension)| {
        let excuse = another_deflection(case, judge).filter(|_| field == Field::DeflectionForce);
        judge.unless(excuse, |judge| reaches_minimum(case, judge, field, tension?, least))
    })
}

/// The initial tension that the stated force stands for, in each state that the belt may be in.
fn tension_from_force(case: &Case, factors: [f64; 3]) -> Known<Spread<Newtons>> {
    let set = gauge(case)?.tension(stated_force(case)?);
    let tensions = states(case).map(|state| set * factors[state as usize].recip());
    Spread::over(tensions, Field::TensionState).stated(Field::TensionState)
}

fn reaches_minimum(
    case: &Case,
    judge: &mut Judge,
    field: Field,
    tension: Spread<Newtons>,
    least: &Cited<Newtons>,
) -> Known<()> {
    // Against a minimum, the larger end of the spread is the one that is kind to the drive.
    let at_best = tension.harsh;
    if falls_short(at_best, least.value) && !judge.has_found(Rule::MinInitialTension) {
        let section = case.belt.name().unwrap_or_default();
        let is_rib = case.belt.is_counted_in_ribs();
        let help = match force_to_set(case) {
            Ok(force) => min_initial_tension::tighten_to(force),
            Err(_) => min_initial_tension::tighten(),
        };
        judge
            .at(field)
            .compare(at_best, least.value, min_initial_tension::label)
            .cite(&least.source)
            .report(min_initial_tension::too_low(at_best, is_rib, section, least.value), help);
    }
    if falls_short(tension.mild, least.value) { Err(tension.unsettled()) } else { Ok(()) }
}

pub fn tension_setting(case: &Case, judge: &mut Judge) -> Known<()> {
    let stated = &case.drive.tension;
    if stated.deflection_force.is_none()
        && stated.frequency.is_none()
        && stated.initial_tension.is_none()
    {
        let has_force = case.belt.section().is_none_or(|section| constant(section).is_ok());
        let to_measure = if has_force { Field::DeflectionForce } else { Field::SpanFrequency };
        return Err(Gap::missing(to_measure));
    }
    if judge.has_found(Rule::MinDeflectionLoad) || judge.has_found(Rule::MinInitialTension) {
        return Err(Gap::Because(Reason::TensionBelowItsMinimum));
    }
    case.drive.usable(&[
        Field::TensionState.into(),
        Field::DeflectionForce.into(),
        Field::SpanFrequency.into(),
        Field::InitialTension.into(),
    ])?;
    let tension = match case.calc.tension {
        Ok(tension) => tension,
        Err(_) if case.belt.has_teeth() => return rough_tension::gross_faults(case, judge),
        Err(gap) => return rough_tension::gross_faults(case, judge).map_err(|_| gap),
    };
    let mut result = Ok(());
    for measure in
        [TensionMeasure::Force, TensionMeasure::Frequency, TensionMeasure::InitialTension]
    {
        // All three measure the same tension, so one finding is enough.
        if !judge.has_found(Rule::TensionSetting) {
            result = result.and(measure.check(case, judge, &tension));
        }
    }
    result
}

/// A way to state how tight the belt is.
#[derive(Clone, Copy, PartialEq)]
enum TensionMeasure {
    Force,
    Frequency,
    InitialTension,
}

impl TensionMeasure {
    fn field(self) -> Field {
        match self {
            Self::Force => Field::DeflectionForce,
            Self::Frequency => Field::SpanFrequency,
            Self::InitialTension => Field::InitialTension,
        }
    }

    fn name(self) -> Message {
        match self {
            Self::Force => tension_setting::deflection_force(),
            Self::Frequency => tension_setting::span_frequency(),
            Self::InitialTension => tension_setting::initial_tension(),
        }
    }

    /// A measure that is not stated passes.
    fn check(self, case: &Case, judge: &mut Judge, tension: &Tensioning) -> Known<()> {
        let stated = &case.drive.tension;
        match self {
            Self::Force => {
                if stated.deflection_force.is_none() {
                    return Ok(());
                }
                let force = stated_force(case)?;
                if tension.constant.is_err() {
                    let later = tension.tension(TensionState::Later).mild;
                    rough_tension::gross_force(
                        case,
                        judge,
                        [later, tension.tension(TensionState::New).harsh],
                    )?;
                    if judge.has_found(Rule::TensionSetting) {
                        return Ok(());
                    }
                }
                let gauge = gauge(case)?;
                let target = |state| Ok(tension.force(state)?.map(|usual| gauge.reading(usual)));
                judge.unless(another_deflection(case, judge), |judge| {
                    on_target(case, judge, tension, self, force, target)
                })
            }
            Self::Frequency => {
                let Some(frequency) = stated.frequency else { return Ok(()) };
                let target = |state| Ok(tension.frequency(state));
                on_target(case, judge, tension, self, frequency, target)
            }
            Self::InitialTension => {
                let Some(initial) = stated.initial_tension else { return Ok(()) };
                let target = initial_target(tension, initial);
                on_target(case, judge, tension, self, initial, |_| Ok(target))
            }
        }
    }
}

/// Table 4's least force may ask for more than To/N, and either figure will do.
fn initial_target(tension: &Tensioning, stated: Newtons) -> Spread<Newtons> {
    let later = TensionState::Later;
    let least = tension.tension(later).mild * tension.factors[later as usize].recip();
    tension.initial.map(|initial| initial.larger(least.smaller(stated)))
}

/// Where the belt's state is not stated, the target of any state will do.
fn on_target<Q: Quantity>(
    case: &Case,
    judge: &mut Judge,
    tension: &Tensioning,
    measure: TensionMeasure,
    stated: Q,
    target: impl Fn(TensionState) -> Known<Spread<Q>>,
) -> Known<()> {
    let field = measure.field();
    let setting = target(case.tension_state())?.mild;
    let targets = states(case).flat_map(&target);
    let lowest = targets.clone().reduce(|one, other| one.with(other, Q::smaller)).stated(field)?;
    let highest = targets.reduce(|one, other| one.with(other, Q::larger)).stated(field)?;
    let tolerance = judge.thresholds().tension_setting;
    let is_below = |target: Q| falls_short(stated.get(), target.get() * (1.0 - tolerance));
    let is_above = |target: Q| exceeds(stated.get(), target.get() * (1.0 + tolerance));
    if is_below(lowest.mild) || is_above(highest.harsh) {
        let what = measure.name();
        let percent = tolerance * 100.0;
        let (missed, message) = if is_below(lowest.mild) {
            (lowest.mild, tension_setting::too_slack(what, stated, percent, lowest.mild))
        } else {
            (highest.harsh, tension_setting::too_tight(what, stated, percent, highest.harsh))
        };
        let is_for_new =
            case.drive.tension.state.is_none() && measure != TensionMeasure::InitialTension;
        judge
            .at(field)
            .compare(stated, missed, tension_setting::label)
            .own_threshold("tension_setting")
            .cite(tension.mass_source)
            .report(message, tension_setting::retension_to(measure.name(), setting, is_for_new));
    }
    let may_miss = is_below(lowest.harsh) || is_above(highest.mild);
    if may_miss { Err(tension.initial.unsettled()) } else { Ok(()) }
}

/// The stated state, else any of them.
fn states(case: &Case) -> impl Iterator<Item = TensionState> + Clone {
    let stated = case.drive.tension.state;
    let all = TensionState::ALL.iter().copied();
    all.filter(move |state| stated.is_none_or(|stated| stated == *state))
}

fn gauge(case: &Case) -> Known<Gauge> {
    Gauge::new(&case.drive, case.belt.section().stated(Field::Section)?, &case.calc.layout)
}

fn force_to_set(case: &Case) -> Known<Newtons> {
    Ok(gauge(case)?.reading(case.calc.tension?.force(case.tension_state())?.mild))
}

fn stated_force(case: &Case) -> Known<Newtons> {
    case.drive.tension.deflection_force.stated(Field::DeflectionForce)
}

/// What to ask, if the stated force is what a meter reads on a well-tensioned belt at another deflection.
fn another_deflection(case: &Case, judge: &Judge) -> Option<Message> {
    let force = stated_force(case).ok().filter(|_| case.drive.tension.deflection.is_none())?;
    let tension = case.calc.tension.ok()?;
    fits_another_deflection(case, &tension, force, judge.thresholds().tension_setting)
        .then(|| checks::tension::or_give_deflection(give(Field::Deflection)))
}

/// Whether the force would be right at another deflection. If the meter can read the usual force, only the card's own setting is
/// believed.
fn fits_another_deflection(
    case: &Case,
    tension: &Tensioning,
    force: Newtons,
    tolerance: f64,
) -> bool {
    let meter = &case.catalog.usage.meter.value;
    if tension.suits(case.tension_state(), meter) {
        let Some(card) = tension.meter_setting(meter) else { return false };
        states(case).any(|state| is_near(force, card.forces[state as usize], COPIED))
    } else {
        let mut readings = states(case).flat_map(|state| tension.other_readings(state, meter));
        readings.any(|reading| is_near(force, reading, tolerance))
    }
}

fn is_near(force: Newtons, target: Newtons, tolerance: f64) -> bool {
    (force / target - 1.0).abs() <= tolerance
}
