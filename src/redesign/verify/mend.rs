//! Brings a setting that a rule has faulted to its limit.

use super::complete::place_idler;
use super::retension::retension;
use crate::calc::Case;
use crate::redesign::job::Job;
use crate::rules::{Rule, RuleFinding};
use crate::spec::{Alignment, DriveSpec, Field, Guard, IdlerRole, Key, Raw, Side};
use crate::units::*;

/// An alignment is reset to this share of its limit, since one set at the limit soon passes it.
const REALIGNED: f64 = 0.5;

pub fn mend(job: &Job, case: &Case, finding: &RuleFinding, drive: &mut DriveSpec) {
    let Some(key) = finding.key else { return };
    let limit = finding.limit.map(|limit| limit.value);
    let actual = finding.actual.map(|actual| actual.value);
    let idler = key.idler();
    match (finding.rule.built_in(), limit) {
        (Some(Rule::Alignment), Some(limit)) => {
            realign(&mut drive.alignment, limit * REALIGNED / actual.unwrap_or(limit));
        }
        (Some(Rule::GrooveCount), _) => {
            drive.pulley_mut(key.pulley()).grooves = case.calc.count.ok()
        }
        (Some(Rule::Guard), _) => drive.environment.guard = Some(Guard::Ventilated),
        // These two are only cleared here, and are then completed as if they had not been stated.
        (Some(Rule::PulleyMaterial), _) => drive.pulley_mut(key.pulley()).material = None,
        (Some(Rule::MatchedSet), None) => drive.belt.matched_set = None,
        (Some(Rule::MinDeflectionLoad | Rule::MinInitialTension | Rule::TensionSetting), _) => {
            retension(case, drive);
        }
        (Some(Rule::IdlerDiameter | Rule::IdlerDiameterPreferred), Some(limit)) => {
            drive.idler_mut(idler).diameter = Some(Mm(limit).rounded_up(1.0));
        }
        (Some(Rule::IdlerForbidden), _) if key.field == Field::IdlerRole => {
            drive.idler_mut(idler).role = Some(IdlerRole::Tensioner);
        }
        (Some(Rule::IdlerForbidden | Rule::IdlerPlacement), _) => {
            let kept_side =
                if key.field == Field::IdlerSide { None } else { drive.idler_mut(idler).side };
            place_idler(drive, idler, kept_side.unwrap_or(Side::Inside), case.belt.family());
        }
        // Lowering the factor to suit a site's rule would change the duty.
        (None, Some(limit))
            if key.field == Field::ServiceFactor && actual.is_some_and(|actual| actual > limit) => {
        }
        (_, Some(limit)) => set_to_limit(key, limit, drive),
        (_, None) => set_as_site_allows(job, finding, key, drive),
    }
}

fn set_to_limit(key: Key, limit: f64, drive: &mut DriveSpec) {
    match key.field {
        // A worn pulley is replaced.
        Field::GrooveWear => drive.pulley_mut(key.pulley()).groove_wear = Some(Mm(0.0)),
        // A bare number would lose the scale that the roughness was stated on.
        Field::Roughness => {
            if let Some(roughness) = &mut drive.pulley_mut(key.pulley()).groove_roughness {
                roughness.micrometres = limit;
            }
        }
        _ => {
            drive.set(key, &Raw::Number(limit));
        }
    }
}

fn set_as_site_allows(job: &Job, finding: &RuleFinding, key: Key, drive: &mut DriveSpec) {
    let rule = job.book.site_rules().find(|(id, _)| *id == finding.rule);
    if let Some(value) = rule.and_then(|(_, rule)| rule.first_allowed()) {
        drive.set(key, &Raw::Text(value.show(UnitSystem::Metric)));
    }
}

fn realign(alignment: &mut Alignment, share: f64) {
    alignment.total = alignment.total.map(|total| (total * share).rounded(0.1));
    alignment.angular = alignment.angular.map(|angular| (angular * share).rounded(0.1));
    alignment.offset = alignment.offset.map(|offset| (offset * share).rounded(0.01));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn realigning_scales_what_is_stated_and_adds_nothing() {
        let mut alignment =
            Alignment { total: None, angular: Some(Arcminutes(30.0)), offset: Some(Mm(5.0)) };
        realign(&mut alignment, 1.0 / 3.0);
        assert_eq!(alignment.total, None);
        assert_eq!(alignment.angular, Some(Arcminutes(10.0)));
        assert_eq!(alignment.offset, Some(Mm(1.67)));
    }
}
