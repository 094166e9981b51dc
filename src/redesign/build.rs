//! Writes a plan into the drive's specification, and puts the result to the rules.

use super::job::{Goal, Job, Latitude};
use super::{Proposal, Scope, comply, toothed, v_belts};
use crate::belt::{Belt, Kind, LONG_FROM};
use crate::calc::{Case, Known, Pulley};
use crate::catalog::Circle;
use crate::rules::{Finding, Outcomes, Rule, RuleId, Severity, State};
use crate::spec::{BeltSpec, Drive, PulleySpec, Role, TensionState};
use crate::units::*;

/// One cure may bring on another: a larger service factor, say, then more tension.
const ROUNDS: usize = 5;

/// Warnings that mean the parts cannot be ordered or fitted as specified.
const UNORDERABLE: [Rule; 4] =
    [Rule::StandardLength, Rule::StandardWidth, Rule::RibCount, Rule::BeltLength];

#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub pitch: PitchDiameter,
    pub outside: OutsideDiameter,
    pub teeth: Option<u32>,
}

impl From<Pulley<'_>> for Size {
    fn from(pulley: Pulley) -> Self {
        Self { pitch: pulley.pitch, outside: pulley.outside, teeth: pulley.teeth }
    }
}

impl Size {
    /// The smaller of a driver and a driven pulley, and its speed if the driver's is known.
    pub fn small([driver, driven]: [Self; 2], driver_speed: Known<Rpm>) -> (Self, Known<Rpm>) {
        let small = if driver.pitch <= driven.pitch { driver } else { driven };
        (small, driver_speed.map(|speed| speed * (driver.pitch / small.pitch)))
    }
}

/// The main sizes of a candidate. What is `None` stays as it is.
pub struct Plan<'c> {
    pub belt: Belt<'c>,
    /// Driver and driven.
    pub pulleys: Option<[Size; 2]>,
    pub has_new_pulleys: bool,
    pub center: Option<Mm>,
    /// Only for ranking plans of one scope.
    pub cost: f64,
}

impl<'c> Plan<'c> {
    pub fn unchanged(case: &Case<'c>) -> Self {
        Self {
            belt: case.belt.clone(),
            pulleys: None,
            has_new_pulleys: false,
            center: None,
            cost: 0.0,
        }
    }
}

/// The plan as a whole drive, if the rules accept it.
pub fn realise<'c>(
    job: &Job<'_, 'c>,
    plan: &Plan<'c>,
    scope: Scope,
    latitude: Latitude,
) -> Option<Proposal<'c>> {
    let proposal = settle(job, plan, scope).filter(|(case, outcomes)| {
        does_the_job(job, case, latitude) && is_acceptable(job, outcomes, latitude)
    });
    if proposal.is_none() {
        job.count_refusal();
    }
    proposal.map(|(case, outcomes)| {
        let is_widened = latitude.is_widened
            && case
                .calc
                .layout
                .center
                .is_ok_and(|center| !job.admits_center(center, Latitude::STRICT));
        Proposal { scope, case, outcomes, is_widened, wanted_center: job.center }
    })
}

fn settle<'c>(job: &Job<'_, 'c>, plan: &Plan<'c>, scope: Scope) -> Option<(Case<'c>, Outcomes)> {
    let mut drive = specify(job, plan, scope);
    for round in 0..ROUNDS {
        let mut flaws = Vec::new();
        let case = Case::new(drive, job.base.catalog, &mut flaws);
        let outcomes = job.book.judge(&case, &flaws, None);
        let is_hopeless = |finding: &&Finding| {
            finding.severity == Severity::Error
                && comply::needs_parts(finding)
                && !is_tolerated(job, finding)
        };
        if let Some(finding) = outcomes.findings.iter().find(is_hopeless) {
            job.last_refusal.set(Some(finding.rule));
            return None;
        }
        let new_parts = (round == 0 && scope != Scope::Adjust).then_some(plan);
        match comply::amended(job, &case, &outcomes, new_parts).filter(|_| round + 1 < ROUNDS) {
            Some(amended) => drive = amended,
            None => return flaws.is_empty().then_some((case, outcomes)),
        }
    }
    None
}

fn is_tolerated(job: &Job, finding: &Finding) -> bool {
    let was_there = job.before.state(finding.rule) == State::Found;
    finding.severity == Severity::Note
        || (was_there && (job.waived.contains(&finding.rule) || !comply::is_curable(finding)))
}

fn does_the_job(job: &Job, case: &Case, latitude: Latitude) -> bool {
    let layout = &case.calc.layout;
    let ratio = layout.speed_ratio().ok();
    let keeps_speed = job.ratio.as_ref().zip(ratio).is_none_or(|((target, allowed), ratio)| {
        let is_as_before = job.goal == Goal::ClearWarnings
            && layout.driven_speed == job.base.calc.layout.driven_speed;
        allowed.contains(&ratio) || matches(ratio, *target) || is_as_before
    });
    let pulleys = [layout.driver, layout.driven].into_iter().flatten();
    keeps_speed
        && pulleys.into_iter().all(|pulley| job.admits_pulley(pulley.outside))
        && layout.center.ok().is_none_or(|center| job.admits_center(center, latitude))
}

fn is_acceptable(job: &Job, outcomes: &Outcomes, latitude: Latitude) -> bool {
    let open = || outcomes.findings.iter().filter(|finding| !is_tolerated(job, finding));
    let was_found = |rule: RuleId| job.before.state(rule) == State::Found;
    let refusal = open().find(|finding| match (finding.severity, job.goal) {
        (Severity::Error, _) => true,
        (_, Goal::ClearWarnings) => !latitude.is_lenient || !was_found(finding.rule),
        _ => {
            !latitude.is_lenient
                && (!was_found(finding.rule)
                    || UNORDERABLE.iter().any(|rule| finding.rule == *rule))
        }
    });
    if let Some(finding) = refusal {
        job.last_refusal.set(Some(finding.rule).filter(|_| finding.severity == Severity::Error));
        return false;
    }
    // A check that could not be finished before is allowed to stay so, but none may be lost.
    let is_lost = |rule: RuleId| job.goal != Goal::Design && comply::was_made(job, rule);
    let load_check = outcomes.load_check;
    let carries_load =
        outcomes.state(load_check) == State::Passed || !job.must_carry_load(latitude);
    let before = job.before.findings.iter().filter(|finding| !is_tolerated(job, finding)).count();
    let is_progress = job.goal != Goal::ClearWarnings || open().count() < before;
    carries_load && is_progress && !outcomes.unchecked().any(|(rule, _)| is_lost(rule))
}

fn specify(job: &Job, plan: &Plan, scope: Scope) -> Drive {
    let (base, belt) = (job.base, &plan.belt);
    let mut drive = base.drive.clone();
    if let Some(center) = plan.center.filter(|center| {
        !base.calc.layout.center.is_ok_and(|present| present == *center) || job.goal == Goal::Design
    }) {
        drive.center_distance = Some(center.rounded(0.1));
    }
    if scope == Scope::Adjust {
        return drive;
    }
    if let Some(sizes) = plan.pulleys {
        if drive.driver.shaft_speed().is_none() {
            drive.driver.speed = base.calc.layout.driver_speed.ok();
        }
        for role in Role::BOTH {
            let (size, present) =
                (sizes[role as usize], Pulley::new(&base.drive, role, belt, base.catalog));
            if !present.is_ok_and(|present| matches(present.pitch, size.pitch)) {
                write_pulley(drive.pulley_mut(role), size, belt);
            }
        }
        let (small, speed) = Size::small(sizes, base.calc.layout.driver_speed);
        drive.belt.rated_power = v_belts::stated_rating(job, belt, small.pitch, speed.ok());
    }
    drive.belt.allowable_tension = toothed::stated_allowable(job, belt, belt.width());
    let widening = belt.width().zip(base.belt.width()).map_or(1.0, |(new, old)| new / old);
    drive.belt.unit_mass = drive
        .belt
        .unit_mass
        .filter(|_| belt.has_section_of(&base.belt))
        .map(|mass| KgPerMetre(significant(mass.0 * widening, 6)));
    drive.belt.rated_power = drive.belt.rated_power.filter(|_| belt.has_section_of(&base.belt));
    write_belt(&mut drive.belt, belt, base.calc.grooves != [None, None]);
    // A stated length replaces an unstated one only together with the center distance that it was chosen for.
    drive.center_distance =
        drive.center_distance.or(plan.center.filter(|_| belt.length != base.belt.length));
    drive.tension.state = drive.tension.state.map(|_| TensionState::New);
    drive
}

/// Keeps to the fields that the user stated the size in.
fn write_pulley(spec: &mut PulleySpec, size: Size, belt: &Belt) {
    let is_named_by_pitch = belt.plain_diameter() == Circle::Pitch;
    let (pitch, outside) = (size.pitch.rounded(0.01), size.outside.rounded(0.01));
    let is_unsized =
        spec.pitch_diameter.is_none() && spec.outside_diameter.is_none() && spec.diameter.is_none();
    (spec.teeth, spec.part) = (size.teeth, None);
    spec.diameter = spec.diameter.map(|_| Mm(if is_named_by_pitch { pitch.0 } else { outside.0 }));
    spec.pitch_diameter = (spec.pitch_diameter.is_some()
        || (is_unsized && is_named_by_pitch && size.teeth.is_none()))
    .then_some(pitch);
    // The manual does not give a toothed pulley's rim, and its teeth fix it.
    spec.outside_diameter = (size.teeth.is_none()
        && (spec.outside_diameter.is_some() || (is_unsized && !is_named_by_pitch)))
        .then_some(outside);
}

/// Names the belt by its designation where it has one, and keeps each other stated field in step.
fn write_belt(spec: &mut BeltSpec, belt: &Belt, has_grooves: bool) {
    let is_catalogued = belt.section().is_some() || belt.toothed_section().is_some();
    let designation = belt.designation();
    let is_spelt_out = designation.is_none();
    fn keep<T>(field: &mut Option<T>, value: Option<T>, is_needed: bool) {
        *field = value.filter(|_| field.is_some() || is_needed);
    }
    let length = belt.length.map(|length| length.rounded(0.001));
    let teeth =
        length.zip(belt.tooth_pitch()).map(|(length, pitch)| (length / pitch).round() as u32);
    // A designation leaves a count of one unsaid, which the grooves would then answer for.
    let is_count_unsaid =
        is_spelt_out || (belt.count == Some(1) && has_grooves) || belt.toothed_section().is_some();
    let is_short = belt.length.is_none_or(|length| length < LONG_FROM)
        && !belt.is_open_end()
        && !belt.is_polyurethane();
    spec.designation = designation;
    keep(&mut spec.family, Some(belt.family()), is_spelt_out && !is_catalogued);
    keep(&mut spec.section, belt.name().map(Into::into), is_spelt_out);
    keep(&mut spec.length, length, is_spelt_out);
    keep(&mut spec.count, belt.count, is_count_unsaid);
    keep(&mut spec.width, belt.width(), is_spelt_out);
    keep(&mut spec.teeth, teeth, false);
    keep(&mut spec.construction, belt.construction, is_spelt_out || is_short);
    match &belt.kind {
        Kind::Friction(belt) => {
            keep(&mut spec.banded, Some(belt.banded), is_spelt_out && belt.banded);
            spec.grade = belt.grade;
        }
        Kind::Toothed(belt) => {
            keep(&mut spec.material, belt.material, is_spelt_out);
            keep(&mut spec.cord, belt.cord, is_spelt_out);
            keep(&mut spec.compound, belt.compound, is_spelt_out);
        }
        Kind::NotCovered(_) => {}
    }
}
