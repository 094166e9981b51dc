//! How many belts or ribs the load needs.

use super::carried::{Carried, OFF_THE_TABLE, belts_required};
use super::citation::cited;
use super::rating::{Make, Rated};
use super::record::{Recorder, SpreadEnd, Stage, Step};
use super::service_factor::{Duty, Listed};
use super::trials::{BEYOND_THE_CONTACT_TABLE, UnloadedDrive};
use super::{Gap, Known, Spread, power, share};
use crate::spec::Field;
use crate::units::*;
use crate::words::calc::{legends, steps};
use crate::words::{Message, Reason};

#[derive(Clone, Debug)]
pub struct Capacity<'c> {
    /// The table's Ko for this duty.
    pub listed_factor: Known<Listed<'c>>,
    /// The Ko that is used.
    pub service_factor: Known<Spread<f64>>,
    /// The design power of the whole drive.
    pub whole_design_power: Known<Spread<Kilowatts>>,
    /// The design power at the rated pulley.
    pub design_power: Known<Spread<Kilowatts>>,
    pub contact_factor: Known<f64>,
    pub carried: Known<Carried<'c>>,
    /// The best case.
    pub rated: Known<Rated<'c>>,
    /// The belts that are needed, not rounded. They are infinite where the rating is zero, or has no lower bound.
    pub required: Known<Spread<f64>>,
}

impl<'c> Capacity<'c> {
    pub(super) fn new(
        unloaded: &UnloadedDrive<'_, 'c>,
        power: Known<Kilowatts>,
        count: Known<u32>,
        recorder: Recorder,
    ) -> Self {
        let UnloadedDrive { drive, belt, catalog, .. } = *unloaded;
        let family = belt.friction().map(|belt| belt.family).ok_or(Gap::NOT_FOR_THIS_BELT);
        let listed_factor = family.and_then(|family| Listed::new(drive, family, power, catalog));
        let service_factor =
            listed_factor.and_then(|listed| listed.against_stated(drive, belt.family()));
        let whole_design_power = power.and_then(|power| {
            Ok(design_power(unloaded, power, service_factor?, listed_factor?, recorder))
        });
        let design_power =
            whole_design_power.and_then(|whole| share::at_pulley(whole, unloaded.layout, recorder));
        let contact_factor = family.and_then(|_| contact_factor(unloaded, recorder));
        let makes = family.and_then(|_| makes(unloaded));
        let makes = makes.as_deref().map_err(|gap| *gap);
        let carried = makes.and_then(|makes| Carried::new(unloaded, makes));
        let rated = match &carried {
            Ok(carried) => Ok(carried.best.rated),
            Err(gap) => makes.and_then(|makes| rated_alone(unloaded, makes, *gap)),
        };
        let required = design_power.and_then(|design| {
            rated?;
            let carried = carried.as_ref().map_err(|gap| *gap)?;
            let required = belts_required(design, Some(carried.best), carried.worst);
            let of_make = (carried.makes.len() > 1).then_some(Field::Ratings.into());
            Ok(Spread { open: design.open.or(carried.open).or(of_make), ..required })
        });
        let capacity = Self {
            listed_factor,
            service_factor,
            whole_design_power,
            design_power,
            contact_factor,
            carried,
            rated,
            required,
        };
        if recorder.is_on() {
            capacity.record_extremes(unloaded, count, recorder);
        }
        capacity
    }

    /// Many makes and layouts are tried, and only the best and the worst of them are worth a step.
    fn record_extremes(&self, unloaded: &UnloadedDrive, count: Known<u32>, recorder: Recorder) {
        let Ok(rated) = self.rated else { return };
        let point = unloaded.layout.operating_point().ok();
        let Ok(carried) = self.carried() else {
            return recorder.record(|| rated.step(steps::rated_power(), point));
        };
        let shown = match recorder.end {
            SpreadEnd::Mild => carried.best,
            SpreadEnd::Harsh => carried.worst.unwrap_or(carried.best),
        };
        recorder.record(|| shown.rated.step(steps::rated_power(), point));
        let (Ok(design), Ok(required), Ok(count)) = (self.design_power, self.required, count)
        else {
            return;
        };
        let fitted = unloaded.belt.belts_or_ribs(count);
        let are_ribs = unloaded.belt.is_counted_in_ribs();
        shown.record_belts_for(
            recorder.shown(design),
            steps::required(are_ribs),
            fitted.clone(),
            recorder,
        );
        let Some(worst) = carried.worst else { return };
        if exceeds(required.harsh, recorder.shown(required)) {
            if exceeds(shown.rated.power, worst.rated.power) {
                recorder.record(|| worst.rated.step(steps::rated_power_at_worst(), point));
            }
            worst.record_belts_for(
                design.harsh,
                steps::required_at_worst(are_ribs),
                fitted,
                recorder,
            );
        }
    }

    /// Moves every figure to its harsh end, and says whether any hung on an unstated field.
    pub(super) fn harden(&mut self) -> bool {
        if let Ok(carried) = &mut self.carried
            && let Some(worst) = carried.worst
        {
            carried.best = worst;
            self.rated = Ok(worst.rated);
        }
        let mut was_open = self.service_factor.as_mut().is_ok_and(Spread::harden);
        was_open |= self.whole_design_power.as_mut().is_ok_and(Spread::harden);
        was_open |= self.design_power.as_mut().is_ok_and(Spread::harden);
        was_open |= self.required.as_mut().is_ok_and(Spread::harden);
        was_open
    }

    pub fn duty(&self) -> Option<Duty> {
        self.listed_factor.ok()?.duty
    }

    pub fn idler_factor(&self) -> Known<f64> {
        let factor = self.carried()?.best.idlers;
        if factor < 1.0 { Ok(factor) } else { Err(Gap::Because(Reason::NoIdlerLowersRating)) }
    }

    pub fn carried(&self) -> Known<&Carried<'c>> {
        self.carried.as_ref().map_err(|gap| *gap)
    }
}

fn design_power(
    unloaded: &UnloadedDrive,
    power: Kilowatts,
    factor: Spread<f64>,
    listed: Listed,
    recorder: Recorder,
) -> Spread<Kilowatts> {
    recorder.across(factor, |factor, recorder| {
        let is_stated = unloaded.drive.service_factor == Some(factor);
        let table = if is_stated { None } else { Some(listed.source) };
        power::design(power, factor, table, recorder)
    })
}

fn contact_factor(unloaded: &UnloadedDrive, recorder: Recorder) -> Known<f64> {
    let table = unloaded.catalog.contact_factors(unloaded.belt.family());
    let ratio = unloaded.layout.contact_ratio()?;
    let factor = table.value.at(ratio).ok_or(BEYOND_THE_CONTACT_TABLE)?;
    let is_listed = unloaded.drive.lists_pulleys();
    recorder.record(|| Step {
        stage: Stage::Capacity,
        name: if is_listed {
            steps::contact_factor_of(unloaded.layout.name_of_small())
        } else {
            steps::contact_factor()
        },
        equation: Message::text("Kθ"),
        legend: if is_listed {
            legends::listed_contact_factor()
        } else {
            legends::contact_factor()
        },
        figures: steps::at_ratio(ratio),
        result: factor.into(),
        source: cited(&table.source),
    });
    Ok(factor)
}

fn makes<'c>(unloaded: &UnloadedDrive<'_, 'c>) -> Known<Vec<Make<'c>>> {
    if unloaded.belt.section().is_none_or(|section| section.ratings.is_none()) {
        unloaded.drive.usable(&[Field::RatedPower.into(), Field::Ratings.into()])?;
    }
    let mut makes = Make::in_play(&unloaded.drive.belt, unloaded.belt, unloaded.catalog)?;
    // An adjustable pulley often reaches below the section's smallest. The worst case has to follow it there.
    if let Some((_, adjustable)) = unloaded.layout.adjustable()
        && let Some(smallest) = unloaded.belt.smallest_pulley()
        && (adjustable.range[0]..=adjustable.range[1]).contains(&smallest)
    {
        makes.iter_mut().for_each(Make::extend_down);
    }
    Ok(makes)
}

/// A rating may be known where Kθ is not. `gap` is what stopped the two together.
fn rated_alone<'c>(
    unloaded: &UnloadedDrive<'_, 'c>,
    makes: &[Make<'c>],
    gap: Gap,
) -> Known<Rated<'c>> {
    if let Some(power) = makes.iter().find_map(Make::stated) {
        return Ok(Rated::stated(power));
    }
    // A pulley of unknown size is the reason only if no range could stand in for it.
    let point = match unloaded.layout.operating_point() {
        Err(Gap::Missing(key))
            if key.field == Field::Diameter && unloaded.layout.driver_speed.is_ok() =>
        {
            return Err(gap);
        }
        point => point?,
    };
    if point.length.is_none() && makes.iter().flat_map(Make::formulas).next().is_some() {
        return Err(gap);
    }
    let figures = makes.iter().filter_map(|make| make.at(point));
    figures.max_by(|one, other| one.power.0.total_cmp(&other.power.0)).ok_or(OFF_THE_TABLE)
}
