//! Chooses a belt length that can be ordered, and the center distance that goes with it.

use std::ops::{Range, RangeInclusive};

use crate::belt::{Belt, StandardsEvidence};
use crate::calc::diameter;
use crate::calc::geometry::TwoPulleys;
use crate::calc::timing::center_tolerance;
use crate::catalog::{Catalog, LengthCode, Section};
use crate::redesign::job::{Job, SearchPass};
use crate::redesign::plan::Size;
use crate::rules::Rule;
use crate::spec::Construction;
use crate::units::*;

/// The least room between the rims.
const CLEARANCE: Mm = Mm(2.0);
/// Center distances are written to so many millimetres.
const CENTER_STEP: f64 = 0.1;
/// A little more than that rounding can move one, which must not carry it out of bounds.
const ROUNDING: Mm = Mm(0.06);
/// If the first center distance will not do, one this many times as long gives more wrap.
const FURTHER: f64 = 1.5;

/// A shorter one has no designation as a long synchronous belt.
const SHORTEST_SEAMLESS: Mm = Mm(1000.0);
/// A rubber open-end belt is sold by the metre.
const ROLL_STEP: Mm = Mm(1000.0);
/// The lengths of a belt outside the catalog are not known, so a round one is offered.
const ROUND_STEP: Mm = Mm(10.0);
/// Where a section lists no lengths and numbers them finer than in inches, every fifth is offered.
const FINE_NUMBERS: f64 = 5.0;

/// The faults for which the present length or center distance may have to change.
const OF_LENGTH: [Rule; 5] = [
    Rule::PulleyClearance,
    Rule::BeltLength,
    Rule::ContactAngle,
    Rule::StandardLength,
    Rule::BeltAvailability,
];

/// Two pulleys that want a belt.
#[derive(Clone, Copy)]
pub struct PulleyPair {
    /// It runs round the diameters that the belt's length is measured on.
    pub path: TwoPulleys,
    /// The center distance at which their rims meet.
    touching: Mm,
    /// Whether the present belt's length suits them.
    is_present: bool,
}

impl PulleyPair {
    pub fn new(belt: &Belt, [one, other]: [Size; 2], is_present: bool) -> Self {
        let wrapped = |size: Size| diameter::wrapped(belt, size.pitch, size.outside);
        Self {
            path: TwoPulleys::under(belt, wrapped(one), wrapped(other)),
            touching: diameter::touching(one.outside, other.outside),
            is_present,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Placement {
    /// The belt's nominal length.
    pub length: Option<Mm>,
    pub center: Option<Mm>,
}

/// Where the shafts could stand, the best first: where they do, as near to that as a belt that can
/// be ordered allows, and further apart. Each is worked out only when it is asked for.
pub fn placements<'p>(
    job: &'p Job,
    belt: &'p Belt,
    pair: PulleyPair,
    search_pass: SearchPass,
) -> impl Iterator<Item = Placement> + 'p {
    let window = window(job, belt, pair, search_pass);
    let wanted = wanted_center(job, pair);
    let aims = wanted.and_then(|wanted| aims(wanted, &window)).into_iter().flatten();
    let moved = aims.filter_map(move |aim| near(job, belt, pair.path, aim, &window));
    let unplaced = match wanted {
        Some(_) => None,
        None if pair.is_present => Some(Placement { length: belt.length, center: None }),
        None => Some(Placement { length: None, center: None }),
    };
    as_it_is(job, belt, pair, search_pass).into_iter().chain(moved).chain(unplaced)
}

/// The job's window, less the distances at which these pulleys collide or have too little wrap.
fn window(job: &Job, belt: &Belt, pair: PulleyPair, search_pass: SearchPass) -> RangeInclusive<Mm> {
    let (start, end) = job.window(search_pass).into_inner();
    let mut closest = start.larger(pair.touching + CLEARANCE);
    if belt.friction().is_some() {
        let least_wrap = job.base.catalog.contact_factors(belt.family()).value.last_ratio();
        closest = closest.larger(pair.path.center_at_ratio(least_wrap));
    }
    let low = closest + ROUNDING;
    let high = (end - ROUNDING).larger(start.smaller(end));
    // Shafts that are fixed have no room for rounding, and need none.
    if start == end && low <= high + ROUNDING { high..=high } else { low..=high }
}

fn wanted_center(job: &Job, pair: PulleyPair) -> Option<Mm> {
    if job.center.is_none() && (job.is_design() || job.before.has(Rule::PulleyClearance)) {
        // With nothing to go by, the sum of the diameters is a customary distance.
        return Some(pair.touching * 2.0);
    }
    job.center
}

fn aims(wanted: Mm, window: &RangeInclusive<Mm>) -> Option<[Mm; 2]> {
    if window.is_empty() {
        return None;
    }
    let nearest = wanted.larger(*window.start());
    Some([nearest, nearest * FURTHER].map(|aim| aim.smaller(*window.end())))
}

/// Whether the belt's length is one that its section is listed in.
pub fn is_listed(belt: &Belt) -> bool {
    if let (Some(section), Some(length)) = (belt.listed_timing(), belt.length) {
        return section.stock_lengths().any(|stock| matches(stock, length));
    }
    let (Some(section), Some(length)) = (belt.section(), belt.length) else { return false };
    let numbers = listed_numbers(section).unwrap_or_default();
    numbers.iter().any(|number| matches(section.length_code().length(*number), length))
}

fn listed_numbers(section: &Section) -> Option<&[f64]> {
    Some(&section.lengths.as_ref().or(section.usual_lengths.as_ref())?.value)
}

/// The drive's own belt and center distance, if nothing is wrong with them.
fn as_it_is(
    job: &Job,
    belt: &Belt,
    pair: PulleyPair,
    search_pass: SearchPass,
) -> Option<Placement> {
    let center = job.base.calc.layout.center.ok()?;
    let is_sound = pair.is_present && !job.is_design() && !job.has_any(&OF_LENGTH);
    (is_sound && job.admits_center(center, search_pass))
        .then_some(Placement { length: belt.length, center: Some(center) })
}

/// The belt that can be ordered and that puts the shafts nearest to `aim`.
fn near(
    job: &Job,
    belt: &Belt,
    path: TwoPulleys,
    aim: Mm,
    window: &RangeInclusive<Mm>,
) -> Option<Placement> {
    let needed = path.length(aim) + job.slack;
    if belt.is_open_end() {
        return cut_from_roll(job, belt, needed, aim);
    }
    let placement = |length: Mm, center: Mm| Placement {
        length: Some(length),
        center: Some(center.rounded(CENTER_STEP)),
    };
    if belt.section().is_none() && !(belt.has_teeth() && belt.name().is_some()) {
        let length = needed.rounded_up(belt.tooth_pitch().unwrap_or(ROUND_STEP).0);
        return Some(placement(length, path.center(length - job.slack)?));
    }
    let offset = length_offset(job, belt, needed);
    let miss = |center: Mm| (center - aim).0.abs();
    let (length, center) = around(job, belt, needed - offset)
        .into_iter()
        .flatten()
        .filter_map(|length| Some((length, path.center(length + offset - job.slack)?)))
        .filter_map(|(length, center)| Some((length, within(window, center, belt)?)))
        .min_by(|(_, one), (_, other)| miss(*one).total_cmp(&miss(*other)))?;
    Some(placement(length, center))
}

/// The nominal lengths that can be ordered on either side of a path's length, the nearer first.
pub fn for_path(job: &Job, belt: &Belt, needed: Mm) -> Vec<Mm> {
    if belt.is_open_end() {
        return Vec::from_iter(roll_for(job, belt, needed));
    }
    let nominal = needed - length_offset(job, belt, needed);
    let mut lengths: Vec<Mm> = around(job, belt, nominal).into_iter().flatten().collect();
    lengths.sort_by(|one, other| (*one - nominal).0.abs().total_cmp(&(*other - nominal).0.abs()));
    lengths
}

/// The center distance, if it is in the window. Shafts that are fixed suit a timing belt that fits to its tolerance.
fn within(window: &RangeInclusive<Mm>, center: Mm, belt: &Belt) -> Option<Mm> {
    let nearest = center.larger(*window.start()).smaller(*window.end());
    let tolerance = match belt.timing_section() {
        Some(section) if window.start() == window.end() => center_tolerance(section.pitch),
        _ => Mm(0.0),
    };
    ((nearest - center).0.abs() <= tolerance.0).then_some(nearest)
}

fn cut_from_roll(job: &Job, belt: &Belt, needed: Mm, aim: Mm) -> Option<Placement> {
    let present_center = job.center.filter(|center| (*center - aim).0.abs() <= ROUNDING.0);
    let center = present_center.unwrap_or(aim.rounded(CENTER_STEP));
    Some(Placement { length: Some(roll_for(job, belt, needed)?), center: Some(center) })
}

/// An open-end belt is cut to suit the shafts, so any roll that is long enough will do.
fn roll_for(job: &Job, belt: &Belt, needed: Mm) -> Option<Mm> {
    let longest = longest(job, belt);
    let step = match belt.tooth_pitch() {
        Some(pitch) if belt.is_polyurethane() => pitch,
        _ => ROLL_STEP,
    };
    let present_roll = belt.length.filter(|roll| (needed..=longest).contains(roll));
    let roll = present_roll.unwrap_or(needed.rounded_up(step.0));
    (roll <= longest).then_some(roll)
}

/// Pitch minus nominal length. The plant's numbers keep the meaning that they have.
fn length_offset(job: &Job, belt: &Belt, length: Mm) -> Mm {
    let Some(friction) = belt.friction() else { return Mm(0.0) };
    let standards = match job.base.calc.layout.fit {
        Ok(fit) if friction.evidence == StandardsEvidence::None => fit.meaning,
        _ => friction.standards,
    };
    let meaning = friction.length_meaning(standards);
    let offset = friction.section.and_then(|section| section.length_offset(meaning, length));
    offset.map_or(Mm(0.0), |offset| offset.value)
}

/// The lengths that a seamless rubber toothed belt is offered in.
pub fn seamless_lengths(catalog: &Catalog) -> Range<Mm> {
    // The manual names no endless belt that is longer than a jointed one.
    SHORTEST_SEAMLESS..catalog.synchronous.longest_jointed()
}

fn longest(job: &Job, belt: &Belt) -> Mm {
    let catalog = job.base.catalog;
    match (belt.polyurethane_range(), belt.construction) {
        (Some(_), Some(Construction::Jointed)) => catalog.synchronous.longest_jointed(),
        (Some(range), _) => range.sizes.value.max_length,
        (None, Some(Construction::Seamless)) => seamless_lengths(catalog).end,
        (None, _) => Mm(f64::MAX),
    }
}

/// The nominal lengths that can be ordered on either side of this one.
fn around(job: &Job, belt: &Belt, nominal: Mm) -> [Option<Mm>; 2] {
    if let Some(section) = belt.timing_section() {
        return in_stock(belt, nominal).unwrap_or_else(|| multiples(section.pitch, nominal));
    }
    if let Some(pitch) = belt.tooth_pitch() {
        return in_whole_teeth(job, belt, pitch, nominal);
    }
    let Some(section) = belt.section() else { return [None; 2] };
    let code = section.length_code();
    let Some(numbers) = listed_numbers(section) else {
        let is_fine = code.unit() < LengthCode::Inches.unit();
        return multiples(if is_fine { code.unit() * FINE_NUMBERS } else { code.unit() }, nominal);
    };
    let next = numbers.partition_point(|number| code.length(*number) < nominal);
    [numbers[..next].last(), numbers.get(next)].map(|number| Some(code.length(*number?)))
}

/// The stock lengths on each side of this one, unless it is a timing belt whose stock lengths are not known.
fn in_stock(belt: &Belt, nominal: Mm) -> Option<[Option<Mm>; 2]> {
    let section = belt.listed_timing()?;
    let shorter = section.stock_lengths().take_while(|length| *length < nominal).last();
    let longer = section.stock_lengths().find(|length| *length >= nominal);
    shorter.or(longer).map(|_| [shorter, longer])
}

fn in_whole_teeth(job: &Job, belt: &Belt, pitch: Mm, nominal: Mm) -> [Option<Mm>; 2] {
    let shortest = match belt.construction {
        Some(Construction::Jointed) => job.base.catalog.synchronous.shortest_jointed(),
        Some(Construction::Seamless) => SHORTEST_SEAMLESS.rounded_up(pitch.0),
        Some(Construction::OpenEnd) | None => Mm(0.0),
    };
    let longest = longest(job, belt);
    multiples(pitch, nominal.larger(shortest).smaller(longest)).map(|length| {
        let length = length.filter(|length| (shortest..=longest).contains(length))?;
        // A rubber belt is named by whole millimetres.
        Some(if belt.is_polyurethane() { length } else { length.rounded(1.0) })
    })
}

/// The multiples of `step` on either side of `length`, but for zero.
fn multiples(step: Mm, length: Mm) -> [Option<Mm>; 2] {
    let steps = length / step;
    [steps.floor(), steps.ceil()].map(|count| (count > 0.0).then_some(step * count))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{SPINDLE, with_job};
    use crate::redesign::job::Goal;

    fn first_placement(job: &Job, pitches: [f64; 2]) -> Option<Placement> {
        let belt = &job.base.belt;
        let sizes = pitches.map(|pitch| Size::of_pitch(PitchDiameter(pitch), belt));
        placements(job, belt, PulleyPair::new(belt, sizes, false), SearchPass::STRICT).next()
    }

    #[test]
    fn the_manuals_example_takes_a_1320_mm_belt_at_547_8_mm() {
        let duty = format!("belt.section: 5MS; center_distance: 550; {SPINDLE}");
        with_job(&duty, Goal::Design, |job| {
            let placement = first_placement(job, [100.0, 40.0]).unwrap();
            assert_eq!(placement.length, Some(Mm(1320.0)));
            assert_eq!(placement.center, Some(Mm(547.8)));
        });
    }

    #[test]
    fn pulleys_that_would_collide_have_no_placement() {
        // They touch at (199 + 99)/2 = 149 mm, and the shafts go no further than 1.1 × 130 = 143.
        with_job("belt.section: 5MS; center_distance: 130", Goal::Design, |job| {
            assert!(first_placement(job, [200.0, 100.0]).is_none());
        });
    }

    #[test]
    fn the_second_aim_is_half_as_far_again_within_the_window() {
        assert_eq!(aims(Mm(400.0), &(Mm(300.0)..=Mm(900.0))), Some([Mm(400.0), Mm(600.0)]));
        assert_eq!(aims(Mm(400.0), &(Mm(450.0)..=Mm(500.0))), Some([Mm(450.0), Mm(500.0)]));
    }

    #[test]
    fn no_belt_has_a_length_of_zero() {
        assert_eq!(multiples(Mm(8.0), Mm(1003.0)), [Some(Mm(1000.0)), Some(Mm(1008.0))]);
        assert_eq!(multiples(Mm(8.0), Mm(3.0)), [None, Some(Mm(8.0))]);
    }
}
