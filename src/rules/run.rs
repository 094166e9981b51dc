//! Runs the rules that are for a drive, in their order.

use super::sheave_settings::SheaveSettings;
use super::wording::Wording;
use super::{Judge, Outcomes, Rule, RuleState, Rulebook, checks, unchecked};
use crate::belt::{Belt, BeltKind};
use crate::calc::{Case, Gap, Known};
use crate::catalog::{Section, TimingSection};
use crate::spec::{Family, Field, FieldFault, Key};
use crate::words::Reason;

// The build writes `run_check`, which calls the function that is named after the rule.
include!(concat!(env!("OUT_DIR"), "/rule_checks.rs"));

impl Rulebook {
    pub fn judge(&self, case: &Case, faults: &[FieldFault], wording: Wording) -> Outcomes {
        let mut sheave_settings = SheaveSettings::new(self, case, faults, wording);
        let family = case.belt.family();
        let load_check = Rule::load_check(&case.belt);
        let mut states = Vec::with_capacity(self.rules.len());
        let sections = (case.belt.section(), case.belt.listed_timing());
        for (&rule, info) in Rule::ALL.iter().zip(&self.rules) {
            let applies = (info.families.has(family)
                || rule.is_extended_to(sections)
                || rule.has_a_figure_to_screen(case))
                && rule.has_its_subject(case);
            let state = if applies && !info.is_off {
                rule.run(&mut sheave_settings)
            } else if rule != load_check {
                RuleState::Skipped
            } else if applies {
                // The load check is never skipped, or a drive could pass without it.
                RuleState::Unchecked(Gap::Because(Reason::RuleSwitchedOff))
            } else {
                RuleState::Unchecked(why_there_is_no_load_check(case))
            };
            states.push(match state {
                RuleState::Unchecked(gap) => {
                    RuleState::Unchecked(in_full(gap, rule == load_check, case))
                }
                state => state,
            });
        }
        // No verdict rests on this, so it is worked out only to be shown.
        if wording == Wording::Included && case.is_identified() {
            self.mark_fields_without_a_limit(case, &mut states);
        }
        for (id, rule) in self.site_rules() {
            let state = if !self[id].is_off && rule.selects(case) {
                sheave_settings.run(id, |case, judge| rule.check(case, judge))
            } else {
                RuleState::Skipped
            };
            states.push(state);
        }
        Outcomes::new(states, sheave_settings.findings(), load_check)
    }

    /// Someone who states a figure should hear that its rule is not for their belt.
    fn mark_fields_without_a_limit(&self, case: &Case, states: &mut [RuleState]) {
        for (key, rule) in unchecked::with_their_rules(case) {
            if states[rule as usize] == RuleState::Skipped && !self[rule].is_off {
                states[rule as usize] = RuleState::Unchecked(Gap::Unchecked(key));
            }
        }
    }
}

/// What becomes of a rule about the small pulley, where several are listed that carry load.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    /// Each that breaks it has a finding.
    EachPulley,
    /// The belt has one finding, for the pulley that it is weakest on.
    WorstPulley,
}

/// The gap, with what only the whole drive can say of it.
fn in_full(gap: Gap, is_of_load: bool, case: &Case) -> Gap {
    match gap {
        Gap::COUNT_IN_DOUBT if is_of_load => {
            case.calc.needed(&case.belt).map_or(gap, Gap::Uncounted)
        }
        Gap::Missing(key) => Gap::Missing(part_in_place_of(key, case)),
        Gap::Unsettled(key) => Gap::Unsettled(part_in_place_of(key, case)),
        _ => gap,
    }
}

/// A pulley that has a part number and no size does not lack a value. It has one that gave no size.
fn part_in_place_of(key: Key, case: &Case) -> Key {
    let is_unsized = matches!(key.field, Field::Diameter | Field::Teeth)
        && case.drive.usable(&[key]).is_ok()
        && case.parts.reading(key.pulley(), &case.belt).is_some_and(|part| part.size().is_none());
    if is_unsized { Field::Part.of(key.pulley()) } else { key }
}

fn why_there_is_no_load_check(case: &Case) -> Gap {
    if case.belt.family() == Family::Polybanrope {
        return Gap::Because(Reason::LoadOfPolybanrope);
    }
    case.identified().err().unwrap_or(Gap::Because(Reason::LoadOfUncoveredBelt))
}

impl Rule {
    /// The rule that says whether this belt carries its load.
    pub fn load_check(belt: &Belt) -> Self {
        match belt.kind {
            BeltKind::Toothed(_) | BeltKind::Timing(_) => Self::BeltWidth,
            BeltKind::Friction(_) | BeltKind::NotCovered(_) => Self::PowerCapacity,
        }
    }

    fn run(self, sheave_settings: &mut SheaveSettings) -> RuleState {
        let check = |case: &Case, judge: &mut Judge| {
            if !case.calc.at_pulleys.is_empty()
                && let Some(reach) = self.reach()
            {
                return self.run_at_each_pulley(reach, case, judge);
            }
            run_check(self, case, judge)
        };
        if self.spans_the_settings() {
            sheave_settings.run_once(self.into(), check)
        } else {
            sheave_settings.run(self.into(), check)
        }
    }

    /// Runs the rule at each pulley, the governing one first. It passes only if it does at all of them.
    fn run_at_each_pulley(self, reach: Reach, case: &Case, judge: &mut Judge) -> Known<()> {
        checks::each(case.at_each_pulley(), |at_pulley| {
            if reach == Reach::WorstPulley && judge.has_found(self) {
                return Ok(());
            }
            let first = judge.findings.len();
            let result = run_check(self, &at_pulley, judge);
            judge.say_which_pulley(first, &at_pulley.calc.layout.name_of_small());
            result
        })
    }

    /// The pulleys to run the rule at, unless it is about the whole drive or goes through the pulleys by itself.
    fn reach(self) -> Option<Reach> {
        match self {
            Self::MinPulleyDiameter
            | Self::ContactAngle
            | Self::MinPulleyTeeth
            | Self::MaxPulleySpeed
            | Self::MeshingTeeth => Some(Reach::EachPulley),
            Self::PowerCapacity
            | Self::BeltMake
            | Self::RatingRange
            | Self::CapacityEstimate
            | Self::BeltWidth => Some(Reach::WorstPulley),
            _ => None,
        }
    }

    /// Whether the rule needs no second look at each setting of an adjustable pulley.
    fn spans_the_settings(self) -> bool {
        matches!(
            self,
            Self::PulleyPart
                | Self::PowerCapacity
                | Self::BeltMake
                | Self::RatingRange
                | Self::CapacityEstimate
                | Self::StartingLoad
                | Self::Symptom
        )
    }

    /// Most drives have no list of pulleys and only one power, and need not hear that these rules were not checked.
    fn has_its_subject(self, case: &Case) -> bool {
        match self {
            Self::BeltPath => case.drive.lists_pulleys(),
            Self::MotorSheave => !case.drive.has_gearbox(),
            Self::AbsorbedPower => {
                case.drive.power_taken().and(case.drive.motor_rating()).is_some()
            }
            Self::StartingLoad => case.calc.power.is_ok_and(|taken| taken < case.power_to_start()),
            Self::MotorSpeed => {
                let (motor, top) = (case.drive.motor(), &case.drive.variable_speed);
                let is_varied = top.max_speed.is_some() || top.max_frequency.is_some();
                motor.speed.is_some()
                    && (is_varied || motor.poles.is_some() || motor.frequency.is_some())
            }
            _ => true,
        }
    }

    /// Some belts have only a rough check of these figures. It is made where they are stated, and they are not asked for.
    fn has_a_figure_to_screen(self, case: &Case) -> bool {
        let (drive, belt) = (&case.drive, &case.belt);
        let mut pulleys = drive.pulley_ids().map(|id| drive.pulley(id));
        match self {
            Self::GrooveAngle => belt.is_commodity() && pulleys.any(|it| it.groove_angle.is_some()),
            Self::GrooveSize if belt.family() == Family::Ribbed => {
                pulleys.any(|it| it.groove_pitch.is_some())
            }
            Self::GrooveSize => {
                belt.is_commodity()
                    && pulleys
                        .any(|it| it.groove_width.or(it.groove_pitch).or(it.groove_depth).is_some())
            }
            Self::PulleyRunout => pulleys.any(|it| it.radial_runout.or(it.axial_runout).is_some()),
            Self::TensionSetting => {
                let stated = &drive.tension;
                stated.initial_tension.is_some()
                    || stated.frequency.is_some()
                    || stated.deflection_force.is_some()
            }
            _ => false,
        }
    }

    /// Whether the rule holds for these sections, outside its own families. Only some of a family's sections have what these
    /// rules need, and a user's catalog can give it to any.
    fn is_extended_to(
        self,
        (friction, timing): (Option<&Section>, Option<&TimingSection>),
    ) -> bool {
        if let Some(section) = timing {
            return self == Self::BeltSpeedAdvisory && section.advised_speed.is_some();
        }
        friction.is_some_and(|section| match self {
            Self::StandardLength => section.lengths.is_some(),
            Self::RatingRange => section.rating_table().is_some(),
            Self::GrooveAngle => section.groove_angles.is_some(),
            Self::GrooveSize => section.groove_depths.is_some(),
            Self::PulleyBore => section.bores.is_some(),
            Self::IdlerForbidden => section.has_cogged_back(),
            Self::BandedRequired => section.banded_as.is_some(),
            Self::MinInitialTension => section.min_initial_tension.is_some(),
            Self::MinDeflectionLoad => section.min_deflection_force.is_some(),
            _ => false,
        })
    }
}
