//! Specifies what a rule needs and a drive leaves unsaid, so that an option passes it outright.

use crate::calc::Case;
use crate::rules::{Rule, allowed_size};
use crate::spec::*;
use crate::units::*;

pub fn complete(rule: Rule, case: &Case, drive: &mut DriveSpec) {
    match rule {
        Rule::MatchedSet => drive.belt.matched_set = Some(true),
        Rule::AdjustmentRange => complete_travel(case, drive),
        Rule::Alignment if drive.alignment.total.is_none() => {
            drive.alignment.angular.get_or_insert_default();
            drive.alignment.offset.get_or_insert_default();
        }
        Rule::IdlerDiameter | Rule::IdlerForbidden | Rule::IdlerPlacement => {
            complete_idlers(rule, case, drive);
        }
        Rule::MinInitialTension => {
            drive.tension.state.get_or_insert(TensionState::New);
        }
        _ => {
            for id in case.drive.pulley_ids().filter(|id| !case.drive.is_plain(*id, &case.belt)) {
                complete_pulley(rule, case, id, drive.pulley_mut(id));
            }
        }
    }
}

fn complete_pulley(rule: Rule, case: &Case, id: PulleyId, pulley: &mut PulleySpec) {
    let banflex = &case.catalog.banflex;
    let is_banded = case.belt.is_banded();
    let outside = case.calc.layout.pulley(id).ok().map(|pulley| pulley.outside);
    match rule {
        Rule::GrooveCount => fill(&mut pulley.grooves, case.calc.count.ok()),
        // A pulley that was not gauged is accepted up to the limit.
        Rule::GrooveWear => {
            let limits = &case.catalog.limits.groove_wear.value;
            pulley.groove_wear.get_or_insert(if is_banded { limits.banded } else { limits.single });
        }
        Rule::GrooveAngle => fill(&mut pulley.groove_angle, groove_angle(case, outside)),
        Rule::GrooveSize => {
            let least = |field: Field| Some(allowed_size(case, field.of(id)).ok()?.0[0]);
            fill(&mut pulley.groove_width, least(Field::GrooveWidth));
            fill(&mut pulley.groove_pitch, least(Field::GroovePitch));
            fill(&mut pulley.groove_depth, least(Field::GrooveDepth));
        }
        Rule::DiameterTolerance => {
            let bands = &banflex.diameter_tolerances.value.single;
            let band = outside.and_then(|outside| bands.within(outside));
            fill(&mut pulley.diameter_tolerance, band.map(|band| band.value));
        }
        Rule::GrooveRoughness => {
            let micrometres = banflex.roughness.value.peak;
            let scale = Some(RoughnessScale::Peak);
            pulley.groove_roughness.get_or_insert(Roughness { micrometres, scale });
        }
        Rule::PulleyRunout => {
            let limits = outside.and_then(|outside| banflex.runout.value.at(outside, is_banded));
            fill(&mut pulley.radial_runout, limits.map(|limits| limits.radial));
            fill(&mut pulley.axial_runout, limits.map(|limits| limits.axial));
        }
        Rule::PulleyMaterial => {
            fill(&mut pulley.material, banflex.materials.value.steel.first().cloned());
        }
        _ => {}
    }
}

/// What is stated already stays.
fn fill<T>(field: &mut Option<T>, value: Option<T>) {
    if field.is_none() {
        *field = value;
    }
}

fn groove_angle(case: &Case, outside: Option<OutsideDiameter>) -> Option<Degrees> {
    let table = case.belt.section()?.groove_angles.as_ref()?;
    Some(table.value.within(outside?)?.value)
}

fn complete_travel(case: &Case, drive: &mut DriveSpec) {
    // A tensioner does the work of a slide, and a list gives its travel by its adjuster.
    if drive.lists_pulleys()
        || drive.idlers.iter().any(|idler| idler.role == Some(IdlerRole::Tensioner))
    {
        return;
    }
    let Ok((needed, _)) = case.calc.travel else { return };
    let travel = &mut drive.adjustment;
    travel.inward = Some(travel.inward.unwrap_or_default().larger(needed.inward));
    travel.outward = Some(travel.outward.unwrap_or_default().larger(needed.outward));
}

fn complete_idlers(rule: Rule, case: &Case, drive: &mut DriveSpec) {
    for (id, stated) in case.drive.fitted_idlers() {
        if rule == Rule::IdlerPlacement || stated.side.is_none() {
            place_idler(drive, id, stated.side.unwrap_or(Side::Inside), case.belt.family());
        }
    }
}

/// Puts an idler where the manual wants one that runs on this side of the belt. A listed one stays where it is.
pub fn place_idler(drive: &mut DriveSpec, id: IdlerId, side: Side, family: Family) {
    let (surface, near) = side.placement(family);
    let idler = drive.idler_mut(id);
    idler.surface = Some(surface);
    if id.as_pulley().is_none() {
        idler.side = Some(side);
        idler.span = Some(Span::Slack);
        idler.near = Some(near);
    }
}
