//! Whether the motor's figures agree with one another, and whether the belt is a match for the motor.

use crate::calc::{Case, Gap, Known, Stated};
use crate::rules::{Judge, Rule};
use crate::spec::{Field, Starting};
use crate::units::*;
use crate::words::common::give;
use crate::words::{Message, Reason, rules};

/// The smallest motors turn this share of their synchronous speed under load.
const MOST_SLIP: f64 = 0.85;
/// A top frequency gives a speed that is a fifth out where the mains are taken wrongly.
const MOST_APART: f64 = 0.75;

pub fn absorbed_power(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::absorbed_power as words;
    /// Nobody fits a motor that is twenty times too large.
    const LEAST_SHARE: f64 = 0.05;
    let (key, absorbed) = case.drive.power_taken().stated(Field::AbsorbedPower)?;
    let (of_motor, rating) = case.drive.motor_rating().stated(Field::Power)?;
    let (limit, message) = if exceeds(absorbed, rating) {
        (rating, words::too_much(absorbed, rating))
    } else if key.field == Field::AbsorbedPower && falls_short(absorbed, rating * LEAST_SHARE) {
        (rating * LEAST_SHARE, words::too_little(absorbed, rating))
    } else {
        return Ok(());
    };
    judge
        .at(key)
        .figures(absorbed, limit)
        .against(of_motor)
        .report(message, words::check_both(key, of_motor));
    Ok(())
}

pub fn motor_speed(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::motor_speed as words;
    let (motor, id) = (case.drive.motor(), case.drive.driver_id());
    let speed = motor.speed.stated(Field::Speed.of(id))?;
    if case.drive.starting == Some(Starting::Engine) && motor.poles.is_some() {
        let (message, help) = (words::engine_with_poles(), words::correct_one());
        judge.at(Field::Poles.of(id)).against(Field::Starting.into()).report(message, help);
        return Ok(());
    }
    stop_against_speeds(case, judge);
    let tops = top_speeds(case, speed);
    if let (Some(&(slower, least)), Some(&(field, top))) = (tops.first(), tops.last()) {
        if falls_short(top, speed * MOST_SLIP) {
            let help = words::state_the_running_figures(Field::Speed.of(id));
            judge.at(field).against(Field::Speed.of(id)).report(words::above_top(speed, top), help);
        } else if falls_short(least, top * MOST_APART) {
            let message = words::two_top_speeds(slower, least, field, top);
            judge.at(field).against(slower.into()).report(message, words::correct_one());
        }
        return Ok(());
    }
    let (field, message) = match motor.poles {
        Some(poles) => (Field::Poles, against_poles(speed, poles, motor.frequency)),
        None => {
            let stated = motor.frequency.filter(|it| Hertz::MAINS.contains(it));
            let stated = stated.ok_or(Gap::Unchecked(Field::Frequency.of(id)))?;
            (Field::Frequency, against_mains(case, speed, stated))
        }
    };
    if let Some(message) = message {
        let help = words::check_the_plate(give(Field::TopSpeed));
        judge.at(Field::Speed.of(id)).against(field.of(id)).report(message, help);
    }
    Ok(())
}

/// A shaft changes its speed most when it is thrown into reverse.
fn stop_against_speeds(case: &Case, judge: &mut Judge) {
    use rules::motor_speed as words;
    if let Some(change) = case.drive.sudden_stop.speed_change
        && let Ok(fastest) = case.calc.layout.smallest_speed()
        && exceeds(change, fastest * 2.0)
    {
        let message = words::stop_above_speed(change, fastest);
        judge.at(Field::SpeedChange).report(message, words::correct_one());
    }
}

/// The top speed of a motor of this rated speed, by each field that gives one, the lower first.
fn top_speeds(case: &Case, rated: Rpm) -> Vec<(Field, Rpm)> {
    let top = &case.drive.variable_speed;
    let supply = case.supplies().first().copied().unwrap_or(Hertz::MAINS[0]);
    let by_frequency = top.max_frequency.map(|top| (Field::TopFrequency, rated * (top / supply)));
    let stated = top.max_speed.map(|top| (Field::TopSpeed, top));
    let mut tops: Vec<(Field, Rpm)> = stated.into_iter().chain(by_frequency).collect();
    tops.sort_by(|one, other| one.1.0.total_cmp(&other.1.0));
    tops
}

fn against_poles(speed: Rpm, poles: u32, stated: Option<Hertz>) -> Option<Message> {
    use rules::motor_speed as words;
    let [one, other] =
        Hertz::MAINS.map(|mains| stated.unwrap_or(mains).synchronous_speed(poles.into()));
    let suits = |own: Rpm| !exceeds(speed, own) && !falls_short(speed, own * MOST_SLIP);
    let speeds = [one, other].into_iter().take(if one == other { 1 } else { 2 });
    let synchronous = Message::any(speeds.map(Message::amount));
    (!suits(one) && !suits(other)).then(|| words::against_poles(speed, poles, synchronous))
}

fn against_mains(case: &Case, speed: Rpm, stated: Hertz) -> Option<Message> {
    // A slower shaft may be a gearmotor's, and fall among some motor's speeds by chance.
    let is_a_motors = speed > Rpm(900.0);
    match case.catalog.limits.supplies(Some(speed), None)[..] {
        [other] if other != stated && is_a_motors => {
            Some(rules::motor_speed::against_mains(speed, stated, other))
        }
        _ => None,
    }
}

pub fn starting_load(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::starting_load as words;
    let calc = &case.calc;
    let rating = case.drive.power.stated(Field::Power)?;
    let is_overloaded = judge.has_found(Rule::PowerCapacity) || judge.has_found(Rule::BeltWidth);
    // An overload on the motor's own rating has said it all.
    let is_said = is_overloaded && calc.power == Ok(rating);
    let load = calc.load().filter(|_| !is_said && !calc.is_rating_a_lower_bound());
    let load = load.ok_or(Gap::Because(Reason::RunningLoadComesFirst))?;
    let design = match calc.mesh.pull {
        Ok(pull) => calc.power? * pull.usage.mild,
        Err(_) => calc.design_power()?.mild,
    };
    let (carried, least) = (design * load.best.recip(), case.power_to_start());
    if falls_short(carried, least) {
        judge
            .at(if case.belt.has_teeth() { Field::Width } else { Field::Count })
            .compare(carried, least, words::label)
            .report(words::too_weak(carried, rating), words::carry_more(least, Field::Power));
    }
    Ok(())
}
