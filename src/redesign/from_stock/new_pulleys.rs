//! Pairs of pulleys that give the speed, and the belts that each pair needs.

use super::same_pulleys::{pulleys_under, regrooved};
use super::{cost, is_no_weaker, shares_grooves};
use crate::belt::Belt;
use crate::calc::{Motor, Pulley};
use crate::redesign::job::{Goal, Job, Latitude};
use crate::redesign::lengths::{Pair, placements};
use crate::redesign::plan::{Fitting, Plan, Pulleys, Size};
use crate::redesign::shelf::{Shelf, is_same_size};
use crate::redesign::sizing::{Sizer, preferred_numbers, stated_rating, to_order};
use crate::rules::Rule;
use crate::spec::{Role, Standards};
use crate::units::*;

/// Where a section has no stock range, its small pulley is tried up to this many times its smallest.
const LARGEST: f64 = 6.0;

/// The plans for these belts that could be among the cheapest, and that cost less than `ceiling`.
pub fn plans<'c>(
    job: &Job<'_, 'c>,
    belts: &[Belt<'c>],
    latitude: Latitude,
    mut ceiling: f64,
) -> Vec<Plan<'c>> {
    let mut plans: Vec<Plan> = Vec::new();
    for belt in belts {
        let of_section = cost::of_section(job, belt);
        if of_section >= ceiling {
            continue;
        }
        let Some(search) = Search::new(job, belt, latitude) else { continue };
        for sizes in search.pairs() {
            let so_far = of_section + cost::of_sizes(job, sizes);
            let new_pulleys =
                Role::BOTH.into_iter().filter(|role| !search.is_given(*role, sizes)).count();
            if so_far + new_pulleys as f64 * cost::STOCK_PULLEY + cost::BELT >= ceiling {
                continue;
            }
            let Some(plan) = search.plan(sizes, so_far).filter(|plan| plan.cost < ceiling) else {
                continue;
            };
            plans.insert(plans.partition_point(|known| known.cost <= plan.cost), plan);
            if plans.len() >= job.tries() {
                plans.truncate(job.tries());
                ceiling = plans[plans.len() - 1].cost;
            }
        }
    }
    plans
}

/// The search in one section.
struct Search<'j, 'c> {
    job: &'j Job<'j, 'c>,
    belt: &'j Belt<'c>,
    latitude: Latitude,
    shelf: Shelf<'c>,
    /// The pulleys that the drive has and this belt could keep, or that the duty fixes.
    given: [Option<Size>; 2],
    /// By the catalog's ratings. None if the user's own figure says that their belt is weaker than those.
    by_catalog: Option<Sizer<'j, 'c>>,
    motor: Option<Motor>,
}

impl<'j, 'c> Search<'j, 'c> {
    fn new(job: &'j Job<'j, 'c>, belt: &'j Belt<'c>, latitude: Latitude) -> Option<Self> {
        let (base, layout) = (job.base, &job.base.calc.layout);
        job.ratio.as_ref()?;
        let given = match job.goal {
            Goal::Design => {
                Role::BOTH.map(|role| Pulley::new(&base.drive, role, belt, base.catalog).ok())
            }
            _ if shares_grooves(job, belt) => pulleys_under(job, belt)
                .map(|pulley| pulley.filter(|pulley| pulley.adjustable.is_none())),
            _ => [None; 2],
        }
        .map(|pulley| pulley.map(Size::from));
        let is_misfit =
            |role: Role| base.drive.pulley(role).part.is_some() && given[role as usize].is_none();
        if job.goal == Goal::Design && Role::BOTH.into_iter().any(is_misfit) {
            return None;
        }
        let sizer = Sizer::new(job, belt, None);
        let listed = layout.operating_point().ok().and_then(|point| sizer.rating(point));
        let own = base.drive.belt.rated_power.filter(|_| belt.has_section_of(&base.belt));
        let is_weaker = own.zip(listed).is_some_and(|(own, listed)| own < listed);
        let is_nema =
            belt.friction()?.standards == Standards::Us && !job.overlooks(Rule::MotorSheave);
        let duty = base.calc.power.ok().zip(layout.driver_speed.ok()).filter(|_| is_nema);
        Some(Self {
            shelf: Shelf::of(belt, base.catalog),
            by_catalog: (!is_weaker).then_some(sizer),
            motor: duty.and_then(|(power, speed)| Motor::new(power, speed, base.catalog).ok()),
            job,
            belt,
            latitude,
            given,
        })
    }

    fn is_given(&self, role: Role, sizes: [Size; 2]) -> bool {
        self.given[role as usize].is_some_and(|given| is_same_size(given, sizes[role as usize]))
    }

    /// The sizes to try as the small pulley.
    fn small_sizes(&self, ratio: f64) -> Vec<Size> {
        let (belt, layout) = (self.belt, &self.job.base.calc.layout);
        let named = |diameter: Mm| Size::named(diameter, belt);
        let present = layout.small.ok().map(|small| small.pitch);
        let least = belt.smallest_pulley().or(present).unwrap_or_default();
        let standard = belt.section().and_then(|section| section.standard_pulleys.as_ref());
        let mut sizes: Vec<Size> = match standard {
            Some(standard) => {
                standard.value.iter().map(|outside| Size::of_outside(*outside, belt)).collect()
            }
            None => self.shelf.sizes().collect(),
        };
        if sizes.is_empty() {
            let most = least.larger(present.unwrap_or_default()) * LARGEST;
            sizes.extend(preferred_numbers().map(named).take_while(|size| size.pitch <= most));
        }
        // Where room is tight, the smallest and the largest sizes allowed may be the only ones that work.
        sizes.push(named(Size::of_pitch(least, belt).name(belt).rounded_up(1.0)));
        if let Some(most) = self.job.max_pulley {
            let small = belt.pitch_diameter(most) * ratio.min(ratio.recip());
            sizes.push(named(Mm(Size::of_pitch(small, belt).name(belt).0.floor() - 1.0)));
        }
        sizes.retain(|size| !falls_short(size.pitch, least) && size.pitch.0 > 0.0);
        sizes
    }

    /// Driver and driven sizes that keep the driven speed.
    fn pairs(&self) -> Vec<[Size; 2]> {
        let Some((ratio, allowed)) = &self.job.ratio else { return Vec::new() };
        let small_role = if *ratio <= 1.0 { Role::Driver } else { Role::Driven };
        let mut firsts: Vec<(Role, Size)> = Role::BOTH
            .into_iter()
            .filter_map(|role| Some((role, self.given[role as usize]?)))
            .collect();
        match (self.job.goal, self.given) {
            (Goal::Design, [Some(driver), Some(driven)]) => return vec![[driver, driven]],
            (Goal::Design, _) if !firsts.is_empty() => {}
            _ => firsts.extend(self.small_sizes(*ratio).into_iter().map(|size| (small_role, size))),
        }
        let stock: Vec<Size> = self.shelf.sizes().collect();
        let mut pairs = Vec::new();
        for (role, size) in firsts {
            let pair = |mate: Size| if role == Role::Driver { [size, mate] } else { [mate, size] };
            let keeps_speed =
                |[driver, driven]: &[Size; 2]| allowed.contains(&(driver.pitch / driven.pitch));
            let before = pairs.len();
            pairs.extend(stock.iter().map(|mate| pair(*mate)).filter(keeps_speed));
            // The user's own rating holds only at the small pulley's present speed.
            let is_exact = self.job.stated_rating().is_some() && small_role == Role::Driven;
            if pairs.len() == before || is_exact {
                let exact = size.pitch * if role == Role::Driver { ratio.recip() } else { *ratio };
                let exact = Size::of_pitch(exact, self.belt).name(self.belt);
                let steps: &[f64] = if is_exact { &[0.01] } else { &[1.0, 0.1] };
                let made =
                    steps.iter().map(|step| pair(Size::named(exact.rounded(*step), self.belt)));
                pairs.extend(made.into_iter().find(keeps_speed));
            }
        }
        // The present pair has had its turn.
        pairs.retain(|sizes| !Role::BOTH.iter().all(|role| self.is_given(*role, *sizes)));
        pairs
    }

    /// Whether the pulleys keep to the limits that the rules will hold them to.
    fn is_allowed(&self, sizes @ [driver, driven]: [Size; 2]) -> bool {
        let (job, catalog) = (self.job, self.job.base.catalog);
        let (small, small_speed) = Size::small(sizes, job.base.calc.layout.driver_speed);
        if self.belt.smallest_pulley().is_some_and(|least| falls_short(small.pitch, least))
            || !job.admits_pulley(driver.outside.larger(driven.outside))
        {
            return false;
        }
        let is_hard_on_motor = self.motor.is_some_and(|motor| {
            let (actual, least) = motor.compare(self.belt.family(), driver.pitch, driver.outside);
            falls_short(actual, least)
        });
        let advised = catalog.usage.advisory_speeds.get(&self.belt.family());
        let is_too_fast = small_speed.is_ok_and(|speed| {
            exceeds(small.outside.rim_speed(speed), catalog.limits.rim_speed.value)
                || advised
                    .is_some_and(|advised| exceeds(small.pitch.belt_speed(speed), advised.value))
        });
        self.latitude.is_lenient || !(is_hard_on_motor || is_too_fast)
    }

    /// The count, with the user's own rating if that is what it rests on.
    fn count(
        &self,
        sizes: [Size; 2],
        pair: Pair,
        center: Option<Mm>,
    ) -> Option<(u32, Option<Kilowatts>)> {
        let (job, belt) = (self.job, self.belt);
        let (small, speed) = Size::small(sizes, job.base.calc.layout.driver_speed);
        let own = stated_rating(job, belt, small.pitch, speed.ok());
        let required = |sizer: &Sizer| sizer.belts_required(sizes, pair.wrap, center?);
        let by_own = own.and_then(|_| required(&Sizer::new(job, belt, own)));
        match (by_own, self.by_catalog.as_ref().and_then(required)) {
            (Some(by_own), by_catalog) if by_catalog.is_none_or(|other| by_own <= other) => {
                Some((to_order(job, belt, by_own)?, own))
            }
            (_, Some(by_catalog)) => Some((to_order(job, belt, by_catalog)?, None)),
            _ if !job.must_carry_load(self.latitude) && is_no_weaker(job, belt) => {
                Some((job.base.calc.count.ok()?, own))
            }
            _ => None,
        }
    }

    /// The range of the adjustable pulley that a duty gives in this role, if it gives one.
    fn range(&self, role: Role) -> Option<[PitchDiameter; 2]> {
        let base = self.job.base;
        self.given[role as usize].filter(|_| self.job.goal == Goal::Design)?;
        Some(Pulley::new(&base.drive, role, self.belt, base.catalog).ok()?.adjustable?.range)
    }

    /// Nothing if an adjustable pulley is not made with so many grooves.
    fn fitting(&self, role: Role, sizes: [Size; 2], count: u32) -> Option<Fitting<'c>> {
        let base = self.job.base;
        let present = match self.job.goal {
            Goal::Design => base
                .drive
                .pulley(role)
                .grooves
                .or_else(|| base.drive.part(role, self.belt, base.catalog)?.grooves()),
            Goal::CureErrors | Goal::ClearWarnings => Some(base.calc.sure_grooves(role)),
        };
        if self.is_given(role, sizes) && present.is_some_and(|present| present >= count) {
            return Some(Fitting::Kept);
        }
        match self.range(role) {
            Some(_) if present.is_none() => Some(Fitting::Regrooved { grooves: count, part: None }),
            Some(_) => regrooved(self.job, role, count),
            None => Some(self.shelf.supply(sizes[role as usize], count)),
        }
    }

    fn plan(&self, sizes: [Size; 2], cost_so_far: f64) -> Option<Plan<'c>> {
        if !self.is_allowed(sizes) {
            return None;
        }
        let (job, pair) = (self.job, Pair::of_sizes(sizes, false));
        let at_worst = Role::BOTH.map(|role| {
            let size = sizes[role as usize];
            self.range(role).map_or(size, |[least, _]| Size { pitch: least, ..size })
        });
        placements(job, self.belt, pair, self.latitude).find_map(|placement| {
            let (count, rated_power) = self.count(at_worst, pair, placement.center)?;
            let fittings = [
                self.fitting(Role::Driver, sizes, count)?,
                self.fitting(Role::Driven, sizes, count)?,
            ];
            let of_pulleys: f64 =
                fittings.iter().map(|fitting| cost::of_fitting(job, *fitting)).sum();
            Some(Plan {
                belt: Belt {
                    count: Some(count),
                    length: placement.length,
                    guess: None,
                    ..self.belt.clone()
                },
                pulleys: Pulleys::Fitted(fittings),
                center: placement.center,
                cost: cost_so_far
                    + of_pulleys
                    + cost::of_belts(job, count)
                    + cost::of_center(job, placement.center),
                rated_power,
            })
        })
    }
}
