//! Brings the tension figures that a drive states into line with its new belt.

use crate::calc::Case;
use crate::calc::tension::{constant, deflection_force, least_force, retension_factors};
use crate::catalog::Section;
use crate::spec::DriveSpec;
use crate::units::*;

/// Sets each stated figure to its target at the harshest service factor. With no load to go by, it
/// only raises them to the section's minimum.
pub fn retension(case: &Case, drive: &mut DriveSpec) {
    let state = case.tension_state();
    let stated = &mut drive.tension;
    // The targets are for the usual deflection.
    stated.deflection = None;
    if let Ok(tension) = case.calc.tension {
        if let Ok(force) = tension.force(state) {
            replace(&mut stated.deflection_force, upwards(force.harsh));
        }
        replace(&mut stated.frequency, tension.frequency(state).harsh.rounded(0.1));
        replace(&mut stated.initial_tension, upwards(tension.initial.harsh));
    } else if let Some(section) = case.belt.section() {
        let force = least_deflection_force(case, section).map(upwards).unwrap_or_default();
        let tension = least_tension(section).unwrap_or_default();
        stated.deflection_force = stated.deflection_force.map(|present| present.larger(force));
        stated.initial_tension = stated.initial_tension.map(|present| present.larger(tension));
    }
}

/// A figure that is not stated stays so.
fn replace<T>(stated: &mut Option<T>, target: T) {
    if let Some(stated) = stated {
        *stated = target;
    }
}

/// A force is rounded up, since the rules hold it to a minimum.
fn upwards(force: Newtons) -> Newtons {
    force.rounded_up(if force.0 < 10.0 { 0.01 } else { 0.1 })
}

fn least_tension(section: &Section) -> Option<Newtons> {
    Some(section.min_initial_tension.as_ref()?.value)
}

/// The manual's table of forces gives it, or else it follows from the least initial tension.
fn least_deflection_force(case: &Case, section: &Section) -> Option<Newtons> {
    if let Ok((force, _)) = least_force(&case.belt, &case.calc.layout) {
        return Some(force);
    }
    let factor = retension_factors(&case.belt).ok()?[case.tension_state() as usize];
    Some(deflection_force(least_tension(section)? * factor, constant(section).ok()?, 1.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::with_job;
    use crate::redesign::job::Goal;

    #[test]
    fn with_no_load_a_slack_belt_is_raised_to_its_sections_minimum() {
        let drive = "belt: 5M690; tension.deflection_force: 2; tension.state: new";
        with_job(drive, Goal::CureErrors, |job| {
            let mut drive = job.base.drive.clone();
            retension(job.base, &mut drive);
            // The manual has To = 44 N, X = 1.5 and Y = 8 N, and (1.5 × 44 + 8)/16 = 4.625.
            assert_eq!(drive.tension.deflection_force, Some(Newtons(4.63)));
            assert_eq!(drive.tension.initial_tension, None);
        });
    }
}
