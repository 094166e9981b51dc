//! What may change among listed pulleys, whose shafts and speeds stay as they are: the idlers and the belt.

use std::f64::consts::PI;

use crate::belt::Belt;
use crate::calc::{Case, Pulley};
use crate::redesign::job::Job;
use crate::rules::{Outcomes, Rule, RuleFinding, Wording};
use crate::spec::{DriveSpec, PulleySpec};
use crate::units::*;

/// The drive as it is, then with its idlers as large as is advised, then only as large as they must be.
pub fn with_each_idler_size<'c>(job: &Job<'_, 'c>) -> Vec<Case<'c>> {
    let least = enlarged(job, job.base, job.before);
    let advised = least
        .as_ref()
        .and_then(|least| enlarged(job, least, &job.book.judge(least, &[], Wording::Omitted)));
    [Some(job.base.clone()), advised, least].into_iter().flatten().collect()
}

/// The drive with larger idlers, if any is too small.
fn enlarged<'c>(job: &Job, case: &Case<'c>, outcomes: &Outcomes) -> Option<Case<'c>> {
    let is_of_size = |finding: &&RuleFinding| {
        let rules = [Rule::IdlerDiameter, Rule::IdlerDiameterPreferred];
        rules.iter().any(|rule| finding.rule == *rule && !job.overlooks(*rule))
    };
    let shortfalls = outcomes.findings.iter().filter(is_of_size).filter_map(|finding| {
        let id = finding.key?.pulley();
        let lacking = Mm(finding.limit?.value - finding.actual?.value);
        // A loaded pulley on the belt's back is held to an idler's size too, but another would change its speed.
        (lacking.0 > 0.0 && !case.drive.is_loaded(id))
            .then_some((case.calc.layout.pulley(id).ok()?, lacking))
    });
    let mut drive: Option<DriveSpec> = None;
    for (idler, lacking) in shortfalls {
        let drive = drive.get_or_insert_with(|| case.drive.clone());
        enlarge(drive.pulley_mut(idler.id), &idler, lacking, &case.belt);
    }
    Some(Case::new(drive?, case.catalog, &mut Vec::new()))
}

/// Gives an idler a larger size. Its part number and its speed are those of the old size, and go with it.
fn enlarge(spec: &mut PulleySpec, idler: &Pulley, lacking: Mm, belt: &Belt) {
    *spec = PulleySpec { part: None, speed: None, ..spec.clone() };
    if let (Some(_), Some(tooth)) = (idler.teeth, belt.tooth_pitch()) {
        let teeth = ((idler.pitch.0 + lacking.0) * PI / tooth.0).rounded_up(1.0) as u32;
        (spec.pitch_diameter, spec.outside_diameter, spec.diameter) = (None, None, None);
        spec.teeth = Some(teeth);
        return;
    }
    let growth = (idler.as_stated() + lacking).rounded_up(1.0) - idler.as_stated();
    spec.diameter = spec.diameter.map(|diameter| diameter + growth);
    spec.outside_diameter = spec.outside_diameter.map(|rim| OutsideDiameter(rim.0 + growth.0));
    if spec.pitch_diameter.is_some() || (spec.diameter.is_none() && spec.outside_diameter.is_none())
    {
        spec.pitch_diameter = Some(PitchDiameter(idler.pitch.0 + growth.0).rounded_up(0.01));
    }
}

/// The present belt, and the banded and the cogged one that run in the same grooves.
pub fn belts<'c>(job: &Job<'_, 'c>) -> Vec<Belt<'c>> {
    let Case { belt, catalog, .. } = job.base;
    let twins = belt.section().into_iter().flat_map(|own| [&own.banded_as, &own.cogged_as]);
    let twins = twins.flatten().filter_map(|name| catalog.section(name));
    let twins = twins.map(|twin| belt.clone().with_friction(|belt| belt.in_section(twin)));
    std::iter::once(belt.clone()).chain(twins).collect()
}
