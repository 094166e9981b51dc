//! Sections and pulleys for the friction belts whose pulleys are made to measure.

use super::candidate::{Candidate, paired};
use super::preferred::preferred_diameters;
use crate::belt::{Belt, Friction};
use crate::calc::Pulley;
use crate::catalog::Section;
use crate::redesign::job::{Job, Ratio};
use crate::redesign::plan::Size;
use crate::rules::Rule;
use crate::spec::{Family, Role};
use crate::units::*;

/// Pulleys within this share of the present ones are not worth making.
const AS_NOW: f64 = 0.01;
/// The share by which a new pair may miss the ratio for the sake of a round size.
const MISS_OF_NEW_PAIR: f64 = 0.01;
/// The same, beside a pulley that is kept.
const MISS_BESIDE_KEPT: f64 = 0.002;
/// The same, where the user's own rating has to go on holding.
const NO_MISS: f64 = 1e-9;

/// The family's sections that can be sized, smallest first, and the drive's own.
pub fn sections<'c>(job: &Job<'_, 'c>) -> Vec<Belt<'c>> {
    let catalog = job.base.catalog;
    let present = &job.base.belt;
    let is_present = |section: &Section| present.name() == Some(section.name.as_str());
    // DC and VC rate alike, so one is an alternative to the other only for the sake of an idler.
    let has_alternatives =
        present.family() != Family::BancollanV || job.before.has(Rule::IdlerForbidden);
    let candidates = catalog.sections.iter().filter(|section| {
        section.family == present.family()
            && (is_present(section) || (has_alternatives && section.is_rated()))
    });
    // A banded Banflex belt is a section of its own. In other families, any section can be banded.
    let stays_banded = present.is_banded() && present.family() != Family::Banflex;
    let as_present = |belt: Friction<'c>| Friction {
        grade: present.grade(),
        banded: belt.banded || stays_banded,
        ..belt
    };
    let must_be_banded = job.is_design() && present.is_banded();
    candidates
        .map(|section| Belt::of_section(section, catalog).with_friction(as_present))
        .filter(|belt| belt.is_banded() || !must_be_banded)
        .collect()
}

/// The diameters that the maker offers for this belt, if it has a list.
pub fn standard_pulleys<'c>(belt: &Belt<'c>) -> &'c [OutsideDiameter] {
    let sizes = belt.section().and_then(|section| section.standard_pulleys.as_ref());
    sizes.map_or(&[], |sizes| &sizes.value)
}

/// Whether a belt of this section runs in the present pulleys' grooves.
pub fn shares_grooves(job: &Job, belt: &Belt) -> bool {
    let present = &job.base.belt;
    job.is_present_section(belt)
        || belt.family() == Family::BancollanV
        || is_banded_twin(present, belt)
        || is_banded_twin(belt, present)
}

fn is_banded_twin(single: &Belt, banded: &Belt) -> bool {
    let twin = single.section().and_then(|section| section.banded_as.as_deref());
    twin.is_some() && twin == banded.name()
}

/// The pulley that the drive has or the duty fixes, as this section would see it.
fn given(job: &Job, belt: &Belt, role: Role) -> Option<Size> {
    if job.is_design() || job.is_present_section(belt) {
        return Pulley::new(&job.base.drive, role, belt, &job.base.parts).ok().map(Size::from);
    }
    Some(Size::of_outside(job.base.calc.layout.pulley(role).ok()?.outside, belt))
}

/// The pulleys that are there, if this belt can run on them.
pub fn present_pulleys(job: &Job, belt: &Belt) -> Option<Candidate> {
    if !job.is_design() && !shares_grooves(job, belt) {
        return None;
    }
    match Role::BOTH.map(|role| given(job, belt, role)) {
        [Some(driver), Some(driven)] => Some(Candidate::Present([driver, driven])),
        _ if job.is_design() => None,
        _ => Some(Candidate::Unmeasured),
    }
}

/// Pairs that keep the driven speed, with both pulleys new or only one.
pub fn new_pulleys(job: &Job, belt: &Belt) -> Vec<Candidate> {
    let Some(ratio) = &job.ratio else { return Vec::new() };
    let given = Role::BOTH.map(|role| given(job, belt, role));
    let given_count = given.iter().flatten().count();
    if job.is_design() && given_count == 2 {
        return Vec::new();
    }
    let mut candidates = Vec::new();
    if !job.is_design() || given_count == 0 {
        for diameter in small_diameters(job, belt) {
            let small = Size::named(diameter, belt);
            let pair = new_pair(job, belt, ratio, small);
            candidates.extend(pair.map(Candidate::BothNew));
        }
    }
    for role in Role::BOTH {
        let Some(kept) = given[role as usize] else { continue };
        let miss = if job.stated_rating().is_some() { NO_MISS } else { MISS_BESIDE_KEPT };
        candidates.extend(with_made_mate(belt, ratio, role, kept, miss).map(Candidate::OneNew));
    }
    if let [Some(driver), Some(driven)] = given
        && shares_grooves(job, belt)
    {
        candidates.retain(|new| !new.sizes().is_some_and(|new| is_as_now(new, [driver, driven])));
    }
    candidates
}

fn is_as_now(new: [Size; 2], present: [Size; 2]) -> bool {
    new.iter().zip(present).all(|(new, present)| (new.pitch / present.pitch - 1.0).abs() < AS_NOW)
}

/// The sizes to try as the small pulley, in order, as the belt's family names them.
fn small_diameters(job: &Job, belt: &Belt) -> Vec<Mm> {
    let least = belt.smallest_pulley().unwrap_or_default();
    let table = belt.section().and_then(Section::rating_table);
    let columns = table.map_or(&[][..], |table| &table.diameters);
    let present = job.base.calc.layout.small.map_or(0.0, |small| small.pitch.0);
    // Sizes run up to twice the table's last. With no table they lie around the present one.
    let low = columns.first().copied().unwrap_or(present / 2.0);
    let high = columns.last().map_or(present * 4.0, |last| last * 2.0).max(least.0 * 2.0);
    let mut diameters: Vec<f64> = preferred_diameters()
        .map(|diameter| diameter.0)
        .filter(|diameter| (low..=high).contains(diameter))
        .collect();
    // The table's last column and the section's minimum are often the only sizes that work.
    let name_of = |pitch: PitchDiameter| Size::of_pitch(pitch, belt).name(belt).0;
    diameters.extend(columns.last().map(|last| name_of(PitchDiameter(*last)).floor()));
    diameters.push(name_of(least).ceil());
    diameters.extend(standard_pulleys(belt).iter().map(|size| size.0));
    diameters.sort_by(f64::total_cmp);
    diameters.dedup();
    diameters.into_iter().filter(|diameter| *diameter > 0.0).map(Mm).collect()
}

/// The large pulley is a standard one if the speed allows.
fn new_pair(job: &Job, belt: &Belt, ratio: &Ratio, small: Size) -> Option<[Size; 2]> {
    let role = ratio.small_pulley();
    if job.needs_exact_ratio() {
        return with_made_mate(belt, ratio, role, small, NO_MISS);
    }
    standard_pulleys(belt)
        .iter()
        .map(|outside| paired(role, small, Size::of_outside(*outside, belt)))
        .find(|[driver, driven]| ratio.allows(driver.pitch, driven.pitch))
        .or_else(|| with_made_mate(belt, ratio, role, small, MISS_OF_NEW_PAIR))
}

/// The mate is the roundest size that is within the share `miss` of the exact one (formula 3).
fn with_made_mate(
    belt: &Belt,
    ratio: &Ratio,
    role: Role,
    own: Size,
    miss: f64,
) -> Option<[Size; 2]> {
    let exact = ratio.exact_mate(role, own.pitch);
    let exact_name = Size::of_pitch(exact, belt).name(belt);
    // No pulley is made finer than to a hundredth of a millimetre, however far that misses.
    for (step, miss) in [(1.0, miss), (0.1, miss), (0.01, f64::INFINITY)] {
        let mate = Size::named(exact_name.rounded(step), belt);
        let [driver, driven] = paired(role, own, mate);
        if ratio.allows(driver.pitch, driven.pitch) && (mate.pitch / exact - 1.0).abs() <= miss {
            return Some([driver, driven]);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{SPINDLE, assert_near, with_job};
    use crate::redesign::job::Goal;

    #[test]
    fn a_duty_that_fixes_the_driver_gets_the_manuals_driven_pulley() {
        let duty = "belt.section: 5MS; driver.outside_diameter: 99; driver.speed: 2600; \
                    driven.speed: 6500";
        with_job(duty, Goal::Design, |job| {
            let [Candidate::OneNew([driver, driven])] = new_pulleys(job, &job.base.belt)[..] else {
                panic!("the driver is to be kept");
            };
            assert_near(driver.pitch.0, 100.0);
            assert_near(driven.pitch.0, 40.0);
        });
    }

    #[test]
    fn a_mate_is_as_round_as_its_tolerance_allows() {
        with_job(&format!("belt: 7-5MS1320; {SPINDLE}"), Goal::CureErrors, |job| {
            let belt = &job.base.belt;
            let own = Size::of_outside(OutsideDiameter(100.0), belt);
            let mate = |miss| {
                let pair =
                    with_made_mate(belt, job.ratio.as_ref().unwrap(), Role::Driver, own, miss);
                pair.unwrap()[1].outside.0
            };
            // The exact mate has a pitch diameter of 101/2.5 = 40.4 mm, so 39.4 mm outside.
            // One of 39 mm misses by 0.4/40.4 = 0.99 %.
            assert_near(mate(MISS_OF_NEW_PAIR), 39.0);
            assert_near(mate(MISS_BESIDE_KEPT), 39.4);
        });
    }

    #[test]
    fn a_single_belt_shares_its_grooves_with_its_banded_twin_only() {
        with_job(&format!("belt: 5M1320; {SPINDLE}"), Goal::CureErrors, |job| {
            let belts = sections(job);
            let sharing = belts.iter().filter(|belt| shares_grooves(job, belt));
            assert_eq!(sharing.filter_map(Belt::name).collect::<Vec<_>>(), ["5M", "5MS"]);
        });
    }
}
