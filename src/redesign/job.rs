//! What any option must still do, and the room that it has to do it in.

use std::cell::Cell;
use std::ops::RangeInclusive;

use crate::calc::{Case, Gap, carried::OFF_THE_TABLE};
use crate::rules::{Outcomes, Rule, RuleId, Rulebook, State};
use crate::spec::Field;
use crate::units::*;

/// The driven speed may move by this share.
pub const SPEED_TOLERANCE: f64 = 0.03;
/// The center distance may move by this share, unless `limits` say otherwise.
const CENTER_TOLERANCE: f64 = 0.10;
/// When nothing fits, it may shrink or grow by this factor.
const WIDENED: f64 = 3.0;
/// Candidates that the rules may turn down before the search gives up. Sizing knows nothing of a site's rules.
const REFUSALS: u32 = 24;
const REFUSALS_WITH_SITE_RULES: u32 = 400;
const TRIES: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    CureErrors,
    ClearWarnings,
    Design,
}

/// How far one pass of the search may go.
#[derive(Clone, Copy)]
pub struct Latitude {
    /// Allows warnings, and a load check that could not be made before to stay so.
    pub is_lenient: bool,
    pub is_widened: bool,
}

impl Latitude {
    pub const STRICT: Self = Self { is_lenient: false, is_widened: false };
    pub const WIDEST: Self = Self { is_lenient: true, is_widened: true };
}

#[derive(Clone)]
pub struct Job<'a, 'c> {
    pub base: &'a Case<'c>,
    pub before: &'a Outcomes,
    pub waived: &'a [RuleId],
    pub book: &'a Rulebook,
    pub goal: Goal,
    /// Driven over driver speed: the one to aim for, and those that will do.
    pub ratio: Option<(f64, RangeInclusive<f64>)>,
    /// The center distance to stay near.
    pub center: Option<Mm>,
    pub min_center: Option<Mm>,
    pub max_center: Option<Mm>,
    pub max_pulley: Option<OutsideDiameter>,
    pub max_count: u32,
    /// Belt length that idlers take up.
    pub slack: Mm,
    refusals_left: Cell<u32>,
    /// The rule that last turned a candidate down.
    pub last_refusal: Cell<Option<RuleId>>,
}

impl<'a, 'c> Job<'a, 'c> {
    pub fn new(
        base: &'a Case<'c>,
        before: &'a Outcomes,
        waived: &'a [RuleId],
        book: &'a Rulebook,
        goal: Goal,
    ) -> Self {
        let (drive, layout) = (&base.drive, &base.calc.layout);
        let site_bounds = |field: &str| {
            let rules = book
                .site_rules()
                .filter(|(id, _)| before.state(*id) != State::Skipped && !waived.contains(id));
            rules.map(|(_, rule)| rule.bounds(field)).fold((None, None), |all, one| {
                (tighter(all.0, one.0, f64::max), tighter(all.1, one.1, f64::min))
            })
        };
        let (site_min, site_max) = site_bounds("center_distance");
        let min_center = tighter(drive.limits.min_center_distance, site_min.map(Mm), Mm::larger);
        let max_center = tighter(drive.limits.max_center_distance, site_max.map(Mm), Mm::smaller);
        let of_belt =
            layout.fit.ok().and_then(|fit| fit.center).filter(|_| !base.belt.is_open_end());
        let between_limits = tighter(min_center, max_center, |min, max| (min + max) * 0.5);
        let has_idler = drive.fitted_idlers().next().is_some() && !base.belt.is_open_end();
        let taken_up =
            || Some(layout.fit.ok()?.pitch_length - layout.wrap.ok()?.length(layout.center.ok()?));
        let job = Self {
            ratio: ratio(base, before, book, goal),
            center: drive.center_distance.or(of_belt).or(between_limits),
            max_pulley: drive.limits.max_pulley_diameter,
            max_count: site_bounds("belt.count").1.map_or(u32::MAX, |most| most as u32),
            slack: taken_up().filter(|slack| has_idler && slack.0 > 0.0).unwrap_or_default(),
            refusals_left: Cell::new(0),
            last_refusal: Cell::new(None),
            base,
            before,
            waived,
            book,
            goal,
            min_center,
            max_center,
        };
        job.begin_pass();
        job
    }

    /// The center distances that will do.
    pub fn window(&self, latitude: Latitude) -> RangeInclusive<Mm> {
        let (shrink, grow) = if latitude.is_widened {
            (WIDENED.recip(), WIDENED)
        } else {
            (1.0 - CENTER_TOLERANCE, 1.0 + CENTER_TOLERANCE)
        };
        let center = self.center.map(|center| {
            center
                .larger(self.min_center.unwrap_or(center))
                .smaller(self.max_center.unwrap_or(Mm(f64::MAX)))
        });
        let is_hopeless = latitude.is_widened && self.before.has(Rule::PulleyClearance);
        let low = self.min_center.or(center.map(|center| center * shrink)).unwrap_or(Mm(0.0));
        let high = self
            .max_center
            .or(center.filter(|_| !is_hopeless).map(|center| center * grow))
            .unwrap_or(Mm(1e6));
        low..=high
    }

    pub fn admits_center(&self, center: Mm, latitude: Latitude) -> bool {
        let window = self.window(latitude);
        !falls_short(center, *window.start()) && !exceeds(center, *window.end())
    }

    pub fn admits_pulley(&self, diameter: OutsideDiameter) -> bool {
        self.max_pulley.is_none_or(|most| !exceeds(diameter, most))
    }

    /// Whether an option has to pass its load check, rather than leave it as unmade as it was.
    pub fn must_carry_load(&self, latitude: Latitude) -> bool {
        match self.before.state(self.before.load_check) {
            _ if self.goal == Goal::Design => true,
            _ if self.waived.contains(&self.before.load_check.into()) => false,
            State::Unchecked(OFF_THE_TABLE) => !latitude.is_lenient,
            // A fault of geometry, once cured, no longer stands in the way.
            State::Unchecked(Gap::Because(_)) => !latitude.is_lenient && self.has_load_figures(),
            // A load that no option can settle need not stop the other faults from being cured.
            State::Unchecked(Gap::Unsettled(_)) => {
                !latitude.is_lenient || !self.base.belt.is_commodity()
            }
            State::Unchecked(_) => false,
            _ => true,
        }
    }

    fn has_load_figures(&self) -> bool {
        let (calc, is_on) = (&self.base.calc, !self.book[self.before.load_check].is_off);
        is_on && (calc.capacity.rated.is_ok() || calc.mesh.allowable.is_ok())
    }

    /// The field of the user's own that the load check rests on, if it does.
    pub fn stated_rating(&self) -> Option<Field> {
        let calc = &self.base.calc;
        let by_power = calc
            .capacity
            .rated
            .is_ok_and(|rated| rated.source.is_none())
            .then_some(Field::RatedPower);
        by_power.or(calc
            .mesh
            .allowable
            .is_ok_and(|(_, source)| source.is_none())
            .then_some(Field::AllowableTension))
    }

    pub fn without_pulley_limit(&self) -> Self {
        Self { max_pulley: None, ..self.clone() }
    }

    pub fn without_center_limits(&self) -> Self {
        Self { min_center: None, max_center: None, ..self.clone() }
    }

    pub fn begin_pass(&self) {
        self.refusals_left.set(if self.has_site_rules() {
            REFUSALS_WITH_SITE_RULES
        } else {
            REFUSALS
        });
    }

    /// How many candidates of one kind are put to the rules. Sizing knows nothing of a site's own.
    pub fn tries(&self) -> usize {
        if self.has_site_rules() { usize::MAX } else { TRIES }
    }

    /// Whether a finding of this rule would not stand in an option's way.
    pub fn overlooks(&self, rule: Rule) -> bool {
        self.waived.contains(&rule.into()) || self.book[rule].is_off
    }

    fn has_site_rules(&self) -> bool {
        self.book.site_rules().next().is_some()
    }

    pub fn may_try(&self) -> bool {
        self.refusals_left.get() > 0
    }

    pub fn count_refusal(&self) {
        self.refusals_left.set(self.refusals_left.get().saturating_sub(1));
    }
}

fn tighter<T>(one: Option<T>, other: Option<T>, choose: fn(T, T) -> T) -> Option<T> {
    one.into_iter().chain(other).reduce(choose)
}

/// The job is what the pulleys do today. The stated speed leads only in a new design, or where that is the fault to clear.
fn ratio(
    base: &Case,
    before: &Outcomes,
    book: &Rulebook,
    goal: Goal,
) -> Option<(f64, RangeInclusive<f64>)> {
    let layout = &base.calc.layout;
    let actual = layout.speed_ratio().ok();
    let stated = base
        .drive
        .driven
        .shaft_speed()
        .zip(layout.driver_speed.ok())
        .map(|(driven, driver)| driven / driver);
    let is_at_odds = before.has(Rule::SpeedRatio);
    let target = match goal {
        Goal::Design => stated.or(actual).unwrap_or(1.0),
        Goal::ClearWarnings if is_at_odds => stated?,
        // A classical or narrow pulley whose size is not known is at least known to give the stated speed.
        _ => actual.or(stated.filter(|_| base.belt.is_commodity()))?,
    };
    let (mut low, mut high) = (target * (1.0 - SPEED_TOLERANCE), target * (1.0 + SPEED_TOLERANCE));
    if let Some(stated) = stated.filter(|_| !is_at_odds || goal != Goal::CureErrors) {
        let tolerance = book.thresholds.speed_ratio.min(0.5);
        (low, high) = (low.max(stated / (1.0 + tolerance)), high.min(stated / (1.0 - tolerance)));
    }
    Some((target, low.min(target)..=high.max(target)))
}
