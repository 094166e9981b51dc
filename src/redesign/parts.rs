//! What an option has to be ordered as.

use std::fmt;

use super::{Proposal, Scope};
use crate::calc::{Case, Pulley};
use crate::spec::{Family, Role};
use crate::units::*;

/// A line of an order. Part names are metric in any units, as the maker's are.
pub struct Part {
    pub kind: &'static str,
    pub designation: String,
    pub quantity: u32,
    pub note: String,
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} × {} {}", self.quantity, self.kind, self.designation)?;
        if self.note.is_empty() { Ok(()) } else { write!(f, " ({})", self.note) }
    }
}

impl Proposal<'_> {
    pub fn parts(&self, before: &Case) -> Vec<Part> {
        let mut parts = if self.scope == Scope::Adjust
            && before.drive.belt.matched_set == self.case.drive.belt.matched_set
        {
            Vec::new()
        } else {
            belts(&self.case)
        };
        for role in Role::BOTH {
            let (old, new) = (before.drive.pulley(role), self.case.drive.pulley(role));
            let Ok(pulley) = self.case.calc.layout.pulley(role) else { continue };
            let is_same_size = before
                .calc
                .layout
                .pulley(role)
                .is_ok_and(|present| matches(present.outside, pulley.outside));
            let same_grooves = before
                .belt
                .section()
                .and_then(|section| section.groove.as_ref())
                .map(|groove| groove.value.width)
                == self
                    .case
                    .belt
                    .section()
                    .and_then(|section| section.groove.as_ref())
                    .map(|groove| groove.value.width);
            let has_grooves = new.grooves.is_none_or(|needed| {
                before.calc.grooves[role as usize]
                    .or(before.calc.count.ok())
                    .is_some_and(|present| present >= needed)
            });
            let is_remade = (old.material.is_some() && old.material != new.material)
                || (old.groove_wear.is_some() && old.groove_wear != new.groove_wear)
                || (old.groove_angle.is_some() && old.groove_angle != new.groove_angle);
            let is_same_kind = before.belt.has_section_of(&self.case.belt)
                || (same_grooves
                    && before.belt.section().is_some_and(|section| section.groove.is_some()));
            if self.scope == Scope::New
                || !is_same_size
                || !is_same_kind
                || !has_grooves
                || is_remade
            {
                parts.push(pulley_part(&self.case, &pulley));
            }
        }
        for (old, new) in before.drive.idlers.iter().zip(&self.case.drive.idlers) {
            if old.diameter != new.diameter || (old.surface.is_some() && old.surface != new.surface)
            {
                let size =
                    new.diameter.map(|diameter| UnitSystem::Metric.show(diameter).to_string());
                let words = [
                    size,
                    new.surface.map(|surface| surface.to_string()),
                    self.case.belt.name().map(|name| format!("for {name}")),
                ];
                parts.push(Part {
                    kind: "idler",
                    designation: words.into_iter().flatten().collect::<Vec<_>>().join(" "),
                    quantity: 1,
                    note: String::new(),
                });
            }
        }
        parts
    }
}

fn belts(case: &Case) -> Vec<Part> {
    let (belt, count) = (&case.belt, case.calc.count.unwrap_or(1));
    let part = |ribs: Option<u32>, quantity: u32, pieces: usize| {
        let designation = crate::belt::Belt { count: ribs, ..belt.clone() }
            .designation()
            .unwrap_or_else(|| case.belt_name());
        let is_set = pieces > 1 && case.drive.belt.matched_set == Some(true);
        Part {
            kind: "belt",
            designation: designation.into(),
            quantity,
            note: if is_set { "matched set".into() } else { String::new() },
        }
    };
    match case
        .catalog
        .banflex
        .combination(count)
        .filter(|_| belt.family() == Family::Banflex && belt.is_banded())
    {
        Some(set) => {
            let of_size = |ribs: u32| {
                part(Some(ribs), set.iter().filter(|each| **each == ribs).count() as u32, set.len())
            };
            [2, 3].into_iter().map(of_size).filter(|part| part.quantity > 0).collect()
        }
        None if belt.is_counted_in_ribs() => vec![part(Some(count), 1, 1)],
        None => vec![part(None, count, count as usize)],
    }
}

/// Named as the manual names its own: outside diameter × section - grooves.
fn pulley_part(case: &Case, pulley: &Pulley) -> Part {
    let (spec, name) = (case.drive.pulley(pulley.role), case.belt.name().unwrap_or("belt"));
    let grooves = spec.grooves.or(case.calc.count.ok()).unwrap_or(1);
    let designation = match (pulley.teeth, case.belt.family()) {
        (Some(teeth), _) => format!("{name}, {teeth} teeth"),
        (None, Family::Classical) => format!("{} PD×{name}-{grooves}", trimmed(pulley.pitch.0, 5)),
        (None, _) => format!("{}×{name}-{grooves}", trimmed(pulley.outside.0, 5)),
    };
    let section = case.belt.section();
    let standard = section.and_then(|section| section.standard_pulleys.as_ref()).map(|sizes| {
        if sizes.value.iter().any(|size| matches(*size, pulley.outside)) {
            "standard diameter"
        } else {
            "special diameter"
        }
        .to_owned()
    });
    let groove = section.and_then(|section| section.groove.as_ref()).zip(spec.groove_angle).map(
        |(groove, angle)| {
            let pitch = groove
                .value
                .pitch
                .filter(|_| grooves > 1)
                .map_or_else(String::new, |pitch| format!(" at {} mm", pitch.0));
            format!("{}° grooves {} mm wide{pitch}", angle.0, groove.value.width.0)
        },
    );
    Part {
        kind: "pulley",
        designation,
        quantity: 1,
        note: [standard, groove].into_iter().flatten().collect::<Vec<_>>().join(", "),
    }
}
