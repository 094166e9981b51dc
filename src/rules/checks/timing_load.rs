//! Whether a timing belt carries its load, which `belt-width` asks of it.

use crate::calc::timing::{RatingSource, TimingLoad, TimingPoint};
use crate::calc::{Case, Gap, Known, LoadRange, SEVERAL_READINGS};
use crate::catalog::Source;
use crate::rules::{Judge, Rule, Severity};
use crate::spec::{Field, PulleyId, SuddenStop};
use crate::units::*;
use crate::words::rules::{belt_width as words, power_capacity};
use crate::words::{Message, Reason};

pub(super) fn is_carried(case: &Case, judge: &mut Judge, load: &TimingLoad) -> Known<()> {
    let result = is_within_rating(case, judge, load);
    if let (Some(allowed), Ok(pull)) = (case.drive.belt.allowable_tension, load.pull)
        && exceeds(pull.mild, allowed)
        && !judge.has_found(Rule::BeltWidth)
    {
        judge
            .at(Field::Width)
            .compare(allowed, pull.mild, words::tension_label)
            .by(words::by_stated_tension(Field::AllowableTension))
            .report(words::too_narrow(allowed, pull.mild), words::use_stronger(pull.harsh));
    }
    result
}

fn is_within_rating(case: &Case, judge: &mut Judge, load: &TimingLoad) -> Known<()> {
    let design = load.design_power?;
    let whole = match load.rated {
        Ok(whole) => whole,
        Err(gap) => {
            if let Some((most, source)) =
                ceiling(case, load).filter(|(most, _)| exceeds(design.mild, *most))
            {
                let message = words::carries_at_most(most, design.mild);
                report(judge, [most, design.mild], Some(source), message, wider_belt(case, load));
            }
            return Err(gap);
        }
    };
    if exceeds(design.mild, whole.power) {
        let (most, message) = match whole.at_most {
            Some((most, gap)) if !exceeds(design.mild, most) => return Err(gap),
            Some((most, _)) => (most, words::carries_at_most(most, design.mild)),
            None => (whole.power, at_best(words::carries(whole.power, design.mild), load.load()?)),
        };
        report(judge, [most, design.mild], whole.source, message, wider_belt(case, load));
        return Ok(());
    }
    if exceeds(design.harsh, whole.power) {
        return Err(design.unsettled());
    }
    match load.at_worst {
        Some((least, gap)) if exceeds(design.harsh, least) => Err(gap),
        _ => is_beyond_doubt(case, judge, load),
    }
}

fn ceiling<'c>(case: &Case, load: &TimingLoad<'c>) -> Option<(Kilowatts, &'c Source)> {
    let running = load.running.or_else(|_| TimingPoint::at_best(&case.calc.layout));
    load.rating.ok()?.ceiling(running.ok()?, case.belt.width()?)
}

fn at_best(message: Message, load: LoadRange) -> Message {
    if load.is_one_figure() { message } else { power_capacity::at_best(message, load) }
}

fn report(
    judge: &mut Judge,
    [carried, design]: [Kilowatts; 2],
    source: Option<&Source>,
    message: Message,
    help: Message,
) {
    let draft = judge.at(Field::Width).compare(carried, design, words::power_label);
    let draft = match source {
        Some(source) => draft.cite(source),
        None => draft.by(words::by_stated_power(Field::RatedPower)),
    };
    draft.report(message, help);
}

/// The help is for the harshest case.
fn wider_belt(case: &Case, load: &TimingLoad) -> Message {
    let (Ok(rating), Ok(running), Ok(design)) = (load.rating, load.running, load.design_power)
    else {
        return Message::NOTHING;
    };
    let RatingSource::Listed(section, _) = rating else {
        return words::use_higher_rating(design.harsh);
    };
    let running = load.worst_running.unwrap_or(running);
    let is_enough = |width: &Mm| {
        let whole = rating.at(running, Some(*width), case.catalog);
        whole.is_ok_and(|whole| !exceeds(design.harsh, whole.power))
    };
    section
        .widths_to_offer()
        .into_iter()
        .find(is_enough)
        .map_or_else(words::use_larger_pulleys, words::use_width)
}

/// These leave a rating good enough to fail a drive, but not to pass it.
fn is_beyond_doubt(case: &Case, judge: &Judge, load: &TimingLoad) -> Known<()> {
    let is_misfit = |id: PulleyId| {
        let part = case.parts.toothed(id);
        part.is_some_and(|part| !part.is_wide_enough_for(&case.belt))
    };
    let has_other_pitch =
        judge.found(Rule::PulleyPitch).any(|found| found.severity == Severity::Error);
    if has_other_pitch || case.drive.pulley_ids().any(is_misfit) {
        return Err(Gap::Because(Reason::PulleyDoesNotSuitBelt));
    }
    if case.belt.has_several_readings() {
        return Err(SEVERAL_READINGS);
    }
    if let Some(allowed) = case.drive.belt.allowable_tension
        && exceeds(load.pull?.harsh, allowed)
    {
        return Err(Gap::Because(Reason::PullIsOverStatedTension));
    }
    case.drive.usable_fields(&[
        Field::AllowableTension,
        Field::Gd2,
        Field::SpeedChange,
        Field::StopTime,
    ])?;
    if case.drive.sudden_stop != SuddenStop::default() {
        return Err(Gap::Because(Reason::SuddenStopIsNotRated));
    }
    Ok(())
}
