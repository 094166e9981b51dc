//! Where the pulleys stand, and how fast the belt runs.

use super::each;
use crate::belt::Kind;
use crate::calc::geometry::Wrap;
use crate::calc::{Case, Gap, Known, Stated};
use crate::catalog::Cited;
use crate::rules::finding::Judge;
use crate::rules::{Rule, Severity};
use crate::spec::{Field, IdlerRole, Role};
use crate::units::*;

pub fn pulley_clearance(case: &Case, judge: &mut Judge) -> Known<()> {
    let layout = &case.calc.layout;
    let (touching, wrap) = (layout.touching?, layout.wrap?);
    if let Some(center) = case.drive.center_distance.filter(|center| falls_short(*center, touching))
    {
        judge.at(Field::CenterDistance).figures(center, touching).say(|shown| {
            let message = format!(
                "the pulleys would touch: the shafts are {} apart, and the rims meet at {}",
                shown.actual, shown.limit
            );
            (
                message,
                format!(
                    "set the shafts more than {} apart, or check this figure's unit",
                    shown.limit
                ),
            )
        });
    } else if let Some(fit) = layout.fit.ok().filter(|fit| fit.center.is_none()) {
        judge.at(Field::Length).figures(fit.pitch_length, wrap.length(touching)).say(|shown| {
            let message = format!(
                "the belt is too short to go round the pulleys: it is {} long, and they take {}",
                shown.actual, shown.limit
            );
            (
                message,
                format!(
                    "fit a belt longer than {}, or check the units of the length and the diameters",
                    shown.limit
                ),
            )
        });
    }
    let (center, lift) = (layout.center?, case.drive.conveyor.lift.unwrap_or_default());
    if exceeds(Mm(lift.0.abs()), center) {
        judge.at(Field::Lift).figures(Mm(lift.0.abs()), center).say(|shown| {
            let message = format!(
                "the conveyor's lift is {}, but this belt puts the shafts only {} apart",
                shown.actual, shown.limit
            );
            (message, "check the lift, the belt's length, and their units")
        });
    }
    Ok(())
}

pub fn speed_ratio(case: &Case, judge: &mut Judge) -> Known<()> {
    let stated = case.drive.driven.shaft_speed().stated(Field::Speed.of(Role::Driven))?;
    case.drive.driver.shaft_speed().stated(Field::Speed.of(Role::Driver))?;
    let slip = case.drive.driver.further_slip() + case.drive.driven.further_slip();
    let (given, tolerance) =
        (case.calc.layout.driven_speed?, judge.thresholds().speed_ratio + slip);
    let miss = (stated / given - 1.0).abs();
    if exceeds(miss, tolerance) {
        let driven = case.calc.layout.driven?;
        judge.at(Field::Speed.of(Role::Driven)).figures(stated, given).own_threshold("speed_ratio").say(|shown| {
            let (miss, tolerance) = shown.units.show_apart((miss * 100.0).into(), (tolerance * 100.0).into());
            let message = format!("the driven speed is stated as {}, but the pulleys give {}: {miss} % apart, over {tolerance} %", shown.actual, shown.limit);
            (message, format!("correct the speed, or fit a driven pulley of {} pitch diameter", shown.of(driven.pitch * (given / stated))))
        });
    }
    Ok(())
}

pub fn belt_length(case: &Case, judge: &mut Judge) -> Known<()> {
    let layout = &case.calc.layout;
    let stated = case.drive.center_distance.stated(Field::CenterDistance)?;
    let (fit, needed) = (layout.fit?, layout.measure(Wrap::length)?);
    let given = fit
        .center
        .ok_or(Gap::because("the belt is too short to go round (see pulley-clearance)"))?;
    let tolerance =
        (stated * judge.thresholds().belt_length).larger(judge.thresholds().belt_length_floor);
    // An open-end belt is cut to size, and each idler takes up at most about a span and its own girth.
    // Nothing explains a belt that is too short.
    let taken_up: f64 = case
        .drive
        .fitted_idlers()
        .map(|(_, idler)| stated.0 + std::f64::consts::PI * idler.diameter.unwrap_or_default().0)
        .sum();
    let is_explained =
        given > stated && (case.belt.is_open_end() || (fit.pitch_length - needed).0 <= taken_up);
    if exceeds(Mm((given - stated).0.abs()), tolerance) && !is_explained {
        let draft =
            judge.at(Field::CenterDistance).figures(stated, given).own_threshold("belt_length");
        draft.cite(fit.source).cite(layout.small?.offset).say(|shown| {
            let message = format!(
                "the center distance is stated as {}, but this belt gives {}: more than {} apart",
                shown.actual,
                shown.limit,
                shown.of(tolerance)
            );
            (
                message,
                format!(
                    "set the shafts {} apart, or fit a belt of {} pitch length",
                    shown.limit,
                    shown.of(needed)
                ),
            )
        });
    }
    Ok(())
}

pub fn alignment(case: &Case, judge: &mut Judge) -> Known<()> {
    let (stated, limit) = (&case.drive.alignment, &case.catalog.usage.max_misalignment);
    let offset = stated.offset.stated(Field::Offset).and_then(|offset| {
        Ok(if offset.0 == 0.0 {
            Arcminutes(0.0)
        } else {
            Arcminutes((offset / case.calc.layout.center?).atan().to_degrees() * 60.0)
        })
    });
    let (angular, parallel) = (stated.angular.unwrap_or_default(), offset.unwrap_or_default());
    let (total, field) = match stated.total {
        Some(total) if total >= angular + parallel => (total, Field::Alignment),
        _ => (angular + parallel, if parallel > angular { Field::Offset } else { Field::Angular }),
    };
    if exceeds(total, limit.value) {
        judge.at(field).figures(total, limit.value).cite(&limit.source).say(|shown| {
            let message = format!(
                "the pulleys are {} out of line, over the limit of {}",
                shown.actual, shown.limit
            );
            (
                message,
                format!("re-align them to {} or less, angular and offset together", shown.limit),
            )
        });
    }
    match (stated.total, stated.angular, stated.offset) {
        (Some(_), ..) => Ok(()),
        (None, None, None) => Err(Gap::missing(Field::Alignment)),
        _ => stated.angular.stated(Field::Angular).and(offset).map(drop),
    }
}

fn speed_limit(
    case: &Case,
    judge: &mut Judge,
    limit: &Cited<MetresPerSecond>,
    adjective: &str,
) -> Known<()> {
    let (speed, driver) = (case.calc.layout.belt_speed?, case.calc.layout.driver?);
    if exceeds(speed, limit.value) {
        judge.at(Field::Speed.of(Role::Driver)).figures(speed, limit.value).cite(&limit.source).say(|shown| {
            let message = format!("the belt runs at {}, over the {adjective} of {}", shown.actual, shown.limit);
            let largest = shown.of(driver.pitch * (limit.value / speed));
            (message, format!("use smaller pulleys: at this speed the driver's pitch diameter can be {largest}"))
        });
    }
    Ok(())
}

fn top_speed<'c>(case: &Case<'c>) -> Known<Option<&'c Cited<MetresPerSecond>>> {
    Ok(match &case.belt.kind {
        Kind::Friction(belt) => belt.family.top_speed.as_ref(),
        Kind::Toothed(belt) => belt.section.stated(Field::Section)?.max_speed.as_ref(),
        Kind::NotCovered(_) => None,
    })
}

pub fn belt_speed(case: &Case, judge: &mut Judge) -> Known<()> {
    top_speed(case)?.map_or(Ok(()), |limit| speed_limit(case, judge, limit, "limit"))
}

pub fn belt_speed_advisory(case: &Case, judge: &mut Judge) -> Known<()> {
    if judge.has_found(Rule::BeltSpeed) {
        return Err(Gap::because("the belt is over its top speed (see belt-speed)"));
    }
    let advised = case
        .catalog
        .usage
        .advisory_speeds
        .get(&case.belt.family())
        .ok_or(Gap::NOT_FOR_THIS_BELT)?;
    speed_limit(case, judge, advised, "advised top speed")
}

pub fn contact_angle(case: &Case, judge: &mut Judge) -> Known<()> {
    let layout = &case.calc.layout;
    let (wrap, center, table) =
        (layout.wrap?, layout.center?, case.catalog.contact_factors(case.belt.family()));
    if exceeds(wrap.ratio(center), table.value.last_ratio()) {
        let draft =
            judge.at(Field::CenterDistance).figures(wrap.ratio(center), table.value.last_ratio());
        draft.cite(&table.source).say(|shown| {
            let angle = shown.of(wrap.contact_angle(center));
            let message = format!("the belt wraps only {angle} of the small pulley: (Dp − dp)/C is {}, and the table ends at {}", shown.actual, shown.limit);
            (message, format!("set the shafts at least {} apart", shown.of(wrap.center_at_ratio(table.value.last_ratio()).rounded_up(0.1))))
        });
    }
    Ok(())
}

pub fn adjustment_range(case: &Case, judge: &mut Judge) -> Known<()> {
    let (table, stated, shift) =
        (case.calc.travel, &case.drive.adjustment, shift_to_the_belt(case));
    // No idler makes a belt longer.
    let is_out_of_reach = stated.inward.is_some_and(|inward| inward.0 < -shift.0);
    let mut idlers = case.drive.fitted_idlers().filter(|_| !is_out_of_reach);
    if idlers.any(|(_, idler)| idler.role == Some(IdlerRole::Tensioner)) {
        return Ok(());
    }
    let needed = table.map(|(travel, _)| [travel.inward, travel.outward]).unwrap_or_default();
    let ways = [
        (Field::Inward, stated.inward, needed[0], -shift.0, "fit"),
        (Field::Outward, stated.outward, needed[1], shift.0, "tension"),
    ];
    let checked = each(ways, |(field, travel, needed, shift, purpose)| {
        let (travel, needed) = (travel.stated(field)?, needed + Mm(shift));
        if let Some(length) = case.belt.length.filter(|length| travel > *length) {
            judge.at(field).figures(travel, length).at_most(Severity::Warning).say(|shown| {
                let message =
                    format!("the travel is {}, which is longer than the belt", shown.actual);
                (message, "check its unit")
            });
        }
        if !falls_short(travel, needed) {
            return Ok(());
        }
        let unsaid = case.drive.fitted_idlers().find(|(_, idler)| idler.role.is_none());
        if let Some((index, _)) = unsaid.filter(|_| !is_out_of_reach) {
            return Err(Gap::Unsettled(Field::IdlerRole.at(index)));
        }
        let source = table.ok().map(|(_, source)| source);
        judge.at(field).figures(travel, needed).cite(source).say(|shown| {
            let way = crate::spec::Key::from(field).name();
            let mut message = format!(
                "the {way} travel is {}, and it takes {} to {purpose} this belt",
                shown.actual, shown.limit
            );
            if shift > 0.0 {
                message += &format!(
                    ", which sits {} from the stated center distance",
                    shown.of(Mm(shift))
                );
            }
            let help = format!(
                "allow at least {} of {way} travel, or tension the belt with an idler",
                shown.limit
            );
            (message, help)
        });
        Ok(())
    });
    table.and(checked)
}

/// How far outwards the shafts must move from their stated distance for the belt to sit on the pulleys.
fn shift_to_the_belt(case: &Case) -> Mm {
    /// A stated distance is a rounded one, and a belt's length has a tolerance.
    const UNNOTICED: Mm = Mm(4.0);
    let of_belt = case.calc.layout.fit.ok().and_then(|fit| fit.center);
    let shift =
        of_belt.zip(case.drive.center_distance).map_or(Mm(0.0), |(belt, stated)| belt - stated);
    let is_taken_up = case.belt.is_open_end() || case.drive.fitted_idlers().next().is_some();
    let is_explained = shift.0 > 0.0 && is_taken_up;
    if is_explained || shift.0.abs() <= UNNOTICED.0 { Mm(0.0) } else { shift }
}
