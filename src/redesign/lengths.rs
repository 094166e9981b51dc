//! Chooses a belt length that can be ordered, and the center distance that goes with it.

use super::job::{Goal, Job, Latitude};
use super::plan::Size;
use crate::belt::{Belt, Evidence};
use crate::calc::geometry::Wrap;
use crate::catalog::LengthCode;
use crate::rules::Rule;
use crate::spec::Construction;
use crate::units::*;

/// Room between the rims.
const CLEARANCE: Mm = Mm(2.0);
/// Center distances are written to 0.1 mm, which must not carry one out of bounds.
const ROUNDING: Mm = Mm(0.06);

/// A shorter one has no designation as a long synchronous belt.
pub const SHORTEST_SEAMLESS: Mm = Mm(1000.0);

/// Two pulleys that want a belt.
#[derive(Clone, Copy)]
pub struct Pair {
    pub wrap: Wrap,
    pub touching: Mm,
    /// Whether they are the drive's own, on its own section.
    pub is_present: bool,
}

impl Pair {
    pub fn of_sizes([one, other]: [Size; 2], is_present: bool) -> Self {
        Self {
            wrap: Wrap::new(one.pitch, other.pitch),
            touching: Mm((one.outside + other.outside).0 / 2.0),
            is_present,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Placement {
    /// Nominal.
    pub length: Option<Mm>,
    pub center: Option<Mm>,
}

/// Where the shafts could stand: first as near as can be to where they do, then as far apart as allowed, for the most wrap.
pub fn placements<'p>(
    job: &'p Job,
    belt: &'p Belt,
    pair: Pair,
    latitude: Latitude,
) -> impl Iterator<Item = Placement> + 'p {
    let window = job.window(latitude);
    let table = job.base.catalog.contact_factors(belt.family()).value.last_ratio();
    let wrapped_enough =
        if belt.friction().is_some() { pair.wrap.center_at_ratio(table) } else { Mm(0.0) };
    let low = window.start().larger(pair.touching + CLEARANCE).larger(wrapped_enough) + ROUNDING;
    let high = (*window.end() - ROUNDING).larger(window.start().smaller(*window.end()));
    let low = if window.start() == window.end() && low <= high + ROUNDING { high } else { low };
    // With nothing to go by, the sum of the diameters is a customary distance.
    let free = (job.goal == Goal::Design || job.before.has(Rule::PulleyClearance))
        .then(|| pair.touching * 2.0);
    let wanted = job.center.or(free);
    let aims = [wanted, wanted.map(|wanted| high.smaller(wanted.larger(low) * 1.5))];
    let sized = aims.into_iter().flatten().filter(move |_| low <= high).filter_map(move |aim| {
        near(job, belt, pair.wrap, aim.larger(low).smaller(high), [low, high])
    });
    let unplaced = wanted
        .is_none()
        .then_some(Placement { length: belt.length.filter(|_| pair.is_present), center: None });
    present(job, belt, pair, latitude).into_iter().chain(sized).chain(unplaced)
}

/// Whether the belt's length is one that its section is listed in.
pub fn is_listed(belt: &Belt) -> bool {
    let (Some(section), Some(length)) = (belt.section(), belt.length) else { return false };
    let listed = section.lengths.as_ref().or(section.usual_lengths.as_ref());
    listed.is_some_and(|listed| {
        listed.value.iter().any(|number| matches(section.length_code().length(*number), length))
    })
}

/// The drive's own belt and center distance, if nothing is wrong with them.
fn present(job: &Job, belt: &Belt, pair: Pair, latitude: Latitude) -> Option<Placement> {
    const OF_LENGTH: [Rule; 5] = [
        Rule::PulleyClearance,
        Rule::BeltLength,
        Rule::ContactAngle,
        Rule::StandardLength,
        Rule::BeltAvailability,
    ];
    let center = job.base.calc.layout.center.ok()?;
    let is_sound = pair.is_present
        && job.goal != Goal::Design
        && !OF_LENGTH.into_iter().any(|rule| job.before.has(rule));
    (is_sound && job.admits_center(center, latitude))
        .then_some(Placement { length: belt.length, center: Some(center) })
}

fn near(job: &Job, belt: &Belt, wrap: Wrap, aim: Mm, [low, high]: [Mm; 2]) -> Option<Placement> {
    let needed = wrap.length(aim) + job.slack;
    if belt.is_open_end() {
        let longest = longest(job, belt);
        let roll = belt.length.filter(|roll| *roll >= needed && *roll <= longest).unwrap_or(
            needed.rounded_up(
                belt.tooth_pitch()
                    .filter(|_| belt.is_polyurethane())
                    .map_or(1000.0, |pitch| pitch.0),
            ),
        );
        let kept = job
            .center
            .filter(|center| (*center - aim).0.abs() <= ROUNDING.0)
            .unwrap_or(aim.rounded(0.1));
        return (roll <= longest).then_some(Placement { length: Some(roll), center: Some(kept) });
    }
    if belt.section().is_none() && belt.toothed_section().is_none() {
        // Lengths of a belt outside the catalog are not known: a round one is offered.
        let length = needed.rounded_up(belt.tooth_pitch().map_or(10.0, |pitch| pitch.0));
        return Some(Placement {
            length: Some(length),
            center: Some(wrap.center(length - job.slack)?.rounded(0.1)),
        });
    }
    let offset = length_offset(job, belt, needed);
    let placed = |length: Mm| {
        Some((
            length,
            wrap.center(length + offset - job.slack)
                .filter(|center| (low..=high).contains(center))?,
        ))
    };
    let options = around(job, belt, needed - offset).into_iter().flatten().filter_map(placed);
    let (length, center) =
        options.min_by(|one, other| (one.1 - aim).0.abs().total_cmp(&(other.1 - aim).0.abs()))?;
    Some(Placement { length: Some(length), center: Some(center.rounded(0.1)) })
}

/// Pitch minus nominal length. The plant's numbers keep the meaning that they have.
fn length_offset(job: &Job, belt: &Belt, length: Mm) -> Mm {
    let Some(friction) = belt.friction() else { return Mm(0.0) };
    let shown = job.base.calc.layout.fit.ok().filter(|_| friction.evidence == Evidence::None);
    let meaning = friction.length_meaning(shown.map_or(friction.standards, |fit| fit.meaning));
    let offset = friction.section.and_then(|section| section.length_offset(meaning, length));
    offset.map_or(Mm(0.0), |offset| offset.value)
}

fn longest(job: &Job, belt: &Belt) -> Mm {
    match (belt.polyurethane_range(), belt.construction) {
        (Some(_), Some(Construction::Jointed)) => job.base.catalog.synchronous.longest_jointed(),
        (Some(range), _) => range.sizes.value.max_length,
        // The manual names no endless belt that is longer than a jointed one.
        (None, Some(Construction::Seamless)) => job.base.catalog.synchronous.longest_jointed(),
        (None, _) => Mm(f64::MAX),
    }
}

/// The nominal lengths that can be ordered on either side of this one.
fn around(job: &Job, belt: &Belt, nominal: Mm) -> [Option<Mm>; 2] {
    let steps = |step: Mm, nominal: Mm| {
        [(nominal / step).floor(), (nominal / step).ceil()]
            .map(|count| Some(step * count).filter(|_| count > 0.0))
    };
    if let Some(pitch) = belt.tooth_pitch() {
        let shortest = match belt.construction {
            Some(Construction::Jointed) => job.base.catalog.synchronous.shortest_jointed(),
            Some(Construction::Seamless) => SHORTEST_SEAMLESS.rounded_up(pitch.0),
            Some(Construction::OpenEnd) | None => Mm(0.0),
        };
        let made = shortest..=longest(job, belt);
        let lengths = steps(pitch, nominal.larger(*made.start()).smaller(*made.end()));
        // A rubber belt is named by whole millimetres.
        return lengths.map(|length| {
            length
                .filter(|length| made.contains(length))
                .map(|length| if belt.is_polyurethane() { length } else { length.rounded(1.0) })
        });
    }
    let Some(section) = belt.section() else { return [None; 2] };
    let unit = section.length_code().unit();
    let Some(listed) = section.lengths.as_ref().or(section.usual_lengths.as_ref()) else {
        let is_fine = unit < LengthCode::Inches.unit();
        return steps(if is_fine { unit * 5.0 } else { unit }, nominal);
    };
    let next =
        listed.value.partition_point(|number| section.length_code().length(*number) < nominal);
    [next.checked_sub(1), Some(next)]
        .map(|index| Some(section.length_code().length(*listed.value.get(index?)?)))
}
