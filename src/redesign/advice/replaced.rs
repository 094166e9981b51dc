//! Which of a drive's pulleys an option cannot keep.

use super::{Proposal, Scope};
use crate::belt::Belt;
use crate::calc::Case;
use crate::catalog::Section;
use crate::spec::{PulleyId, PulleySpec};
use crate::units::matches;

impl Proposal<'_> {
    pub(in crate::redesign) fn orders_a_pulley(&self, before: &Case) -> bool {
        self.case.drive.pulley_ids().any(|id| self.replaces(id, before))
    }

    pub(in crate::redesign) fn replaces(&self, id: PulleyId, before: &Case) -> bool {
        let after = &self.case;
        let surface = |case: &Case| case.drive.listed_pulley(id)?.idler.surface;
        if lacks_grooves(id, before, after)
            || (surface(before).is_some() && surface(before) != surface(after))
            || is_remade(before.drive.pulley(id), after.drive.pulley(id))
        {
            return true;
        }
        let Ok(new) = after.calc.layout.pulley(id) else { return false };
        let old = before.calc.layout.pulley(id);
        self.scope == Scope::New
            || !old.is_ok_and(|old| matches(old.outside, new.outside))
            || !runs_in_same_grooves(&before.belt, &after.belt)
            || !before.has_room_on(id, &after.belt)
    }
}

fn lacks_grooves(id: PulleyId, before: &Case, after: &Case) -> bool {
    let Some(needed) = after.grooves(id) else { return false };
    let present = before.grooves(id).or(before.calc.count.ok());
    present.is_none_or(|present| present < needed)
}

/// A figure that the option only fills in does not call for a new pulley.
fn is_remade(old: &PulleySpec, new: &PulleySpec) -> bool {
    fn is_altered<T: PartialEq>(old: &Option<T>, new: &Option<T>) -> bool {
        old.is_some() && old != new
    }
    is_altered(&old.material, &new.material)
        || is_altered(&old.groove_wear, &new.groove_wear)
        || is_altered(&old.groove_angle, &new.groove_angle)
        || is_altered(&old.groove_width, &new.groove_width)
        || is_altered(&old.groove_pitch, &new.groove_pitch)
        || old.part != new.part
}

pub fn runs_in_same_grooves(one: &Belt, other: &Belt) -> bool {
    let (Some(one), Some(other)) = (one.section(), other.section()) else {
        return one.has_section_of(other);
    };
    let width = |section: &Section| Some(section.groove.as_ref()?.value.width);
    one.grooves() == other.grooves() || (width(one).is_some() && width(one) == width(other))
}
