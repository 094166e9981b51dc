//! The causes of a reported trouble, led by those that this drive's findings bear out.

use crate::calc::{Case, Known};
use crate::catalog::{Cause, Evidence};
use crate::rules::{Judge, Rule, RuleFinding};
use crate::spec::{Exposure, Field, Guard, Side, Symptom};
use crate::units::Degrees;
use crate::words::Message;
use crate::words::rules::symptom;

/// The wrap at which Kθ has cost about a fifth of the grip.
const SMALL_CONTACT_ANGLE: Degrees = Degrees(120.0);

pub fn symptom(case: &Case, judge: &mut Judge) -> Known<()> {
    let table = &case.catalog.troubleshooting;
    for &reported in case.drive.symptoms.iter().flatten() {
        let causes = table.value.get(&reported).into_iter().flatten();
        let (likely, others): (Vec<&Cause>, Vec<&Cause>) =
            causes.partition(|cause| is_borne_out(cause, case, judge));
        let likely_points = likely.iter().map(|one| symptom::likely_cause(&one.cause, &one.remedy));
        let other_points =
            others.iter().map(|one| symptom::possible_cause(&one.cause, &one.remedy));
        judge
            .at(Field::Symptoms)
            .cite(&table.source)
            .points(likely_points.chain(other_points))
            .report(diagnosis(reported, &likely), symptom::work_through());
    }
    case.drive.usable(&[Field::Symptoms.into()])
}

fn diagnosis(reported: Symptom, likely: &[&Cause]) -> Message {
    if likely.is_empty() {
        return symptom::unexplained(reported);
    }
    symptom::explained(reported, Message::all(likely.iter().map(|one| Message::of(&one.cause))))
}

fn is_borne_out(cause: &Cause, case: &Case, judge: &Judge) -> bool {
    let Some(evidence) = cause.evidence else { return false };
    let guard = case.drive.environment.guard;
    let found = |rules: &[Rule]| rules.iter().any(|rule| judge.has_found(*rule));
    let found_over = |rule: Rule| judge.found(rule).any(is_over_its_limit);
    let is_under_minimum = found(&[Rule::MinDeflectionLoad, Rule::MinInitialTension]);
    let is_off_target = found(&[Rule::TensionSetting]);
    match evidence {
        Evidence::Dust => is_exposed(case, &[Exposure::Dust]),
        Evidence::DustOrChemicals => {
            is_exposed(case, &[Exposure::Dust, Exposure::Chemicals, Exposure::Solvents])
        }
        Evidence::OilOrWater => is_exposed(case, &[Exposure::Oil, Exposure::Water]),
        Evidence::Heat => found_over(Rule::Temperature) || guard == Some(Guard::Sealed),
        Evidence::SmallPulley => found(&[Rule::MinPulleyDiameter]),
        Evidence::SmallContactAngle => {
            let angle = case.calc.least(|calc| calc.layout.contact_angle());
            angle.is_ok_and(|angle| angle < SMALL_CONTACT_ANGLE)
        }
        Evidence::LowTension => {
            is_under_minimum || (is_off_target && !found_over(Rule::TensionSetting))
        }
        Evidence::WrongTension => is_under_minimum || is_off_target,
        Evidence::OutsideIdler => {
            case.drive.fitted_idlers().any(|(_, idler)| idler.side == Some(Side::Outside))
                && found(&[Rule::IdlerDiameter, Rule::IdlerDiameterPreferred, Rule::IdlerForbidden])
        }
        Evidence::Misalignment => found(&[Rule::Alignment]),
        Evidence::GrooveAngle => found(&[Rule::GrooveAngle]),
        Evidence::RoughGrooves => found_over(Rule::GrooveRoughness),
        Evidence::NoGuard => guard == Some(Guard::None),
        Evidence::Unmatched => found(&[Rule::MatchedSet]),
        Evidence::Overload => found(&[Rule::PowerCapacity, Rule::BeltMake, Rule::CapacityEstimate]),
    }
}

fn is_exposed(case: &Case, to: &[Exposure]) -> bool {
    case.drive.environment.exposure.iter().flatten().any(|exposure| to.contains(exposure))
}

fn is_over_its_limit(finding: &RuleFinding) -> bool {
    let (Some(actual), Some(limit)) = (finding.actual, finding.limit) else { return false };
    actual.value > limit.value
}
