//! What an option has to be ordered as.

use std::fmt;

use super::plan::Size;
use super::shelf::Shelf;
use super::{Proposal, Scope};
use crate::belt::{Belt, Form, LONG_FROM, PartReading};
use crate::calc::{Case, Pulley};
use crate::catalog::{Circle, Section, WIDTH_ROUNDING};
use crate::spec::{Construction, Family, Role};
use crate::text::plural;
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
    pub fn orders_a_pulley(&self, before: &Case) -> bool {
        Role::BOTH.into_iter().any(|role| self.replaces(role, before))
    }

    fn replaces(&self, role: Role, before: &Case) -> bool {
        let (old, new) = (before.drive.pulley(role), self.case.drive.pulley(role));
        let present_grooves = before.calc.grooves[role as usize].or(before.calc.count.ok());
        let lacks_grooves = self.case.calc.grooves[role as usize]
            .is_some_and(|needed| present_grooves.is_none_or(|present| present < needed));
        let is_remade = (old.material.is_some() && old.material != new.material)
            || (old.groove_wear.is_some() && old.groove_wear != new.groove_wear)
            || (old.groove_angle.is_some() && old.groove_angle != new.groove_angle)
            || (old.groove_width.is_some() && old.groove_width != new.groove_width)
            || (old.groove_pitch.is_some() && old.groove_pitch != new.groove_pitch)
            || old.part != new.part;
        let Ok(pulley) = self.case.calc.layout.pulley(role) else {
            return lacks_grooves || is_remade;
        };
        let is_same_size = before
            .calc
            .layout
            .pulley(role)
            .is_ok_and(|present| matches(present.outside, pulley.outside));
        // A toothed pulley is known to be only as wide as its belt.
        let widths = self.case.belt.width().zip(before.belt.width());
        let is_too_narrow = widths.is_some_and(|(new, old)| new > old + WIDTH_ROUNDING);
        self.scope == Scope::New
            || is_too_narrow
            || !is_same_size
            || !runs_in_same_grooves(&before.belt, &self.case.belt)
            || lacks_grooves
            || is_remade
    }

    pub fn parts(&self, before: &Case) -> Vec<Part> {
        let mut parts = if self.scope == Scope::Adjust
            && before.drive.belt.matched_set == self.case.drive.belt.matched_set
        {
            Vec::new()
        } else {
            belts(&self.case)
        };
        for role in Role::BOTH.into_iter().filter(|role| self.replaces(*role, before)) {
            parts.push(match self.case.calc.layout.pulley(role) {
                Ok(pulley) if self.case.belt.is_commodity() => trade_pulley(&self.case, &pulley),
                Ok(pulley) => pulley_part(&self.case, &pulley),
                Err(_) => unsized_pulley(&self.case, role),
            });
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

fn runs_in_same_grooves(one: &Belt, other: &Belt) -> bool {
    let (Some(one), Some(other)) = (one.section(), other.section()) else {
        return one.has_section_of(other);
    };
    let width = |section: &Section| Some(section.groove.as_ref()?.value.width);
    one.grooves() == other.grooves() || (width(one).is_some() && width(one) == width(other))
}

fn pulley(designation: impl Into<String>, note: impl Into<String>) -> Part {
    Part { kind: "pulley", designation: designation.into(), quantity: 1, note: note.into() }
}

fn unsized_pulley(case: &Case, role: Role) -> Part {
    let (grooves, name) =
        (plural(case.calc.sure_grooves(role), "groove"), case.belt.name().unwrap_or("the belt"));
    pulley(
        format!("{grooves} for {name}"),
        format!("measure the present {role} pulley, and order its size"),
    )
}

/// By its part number, else by that of the stock pulley of its size, else as one to be made.
fn trade_pulley(case: &Case, fitted: &Pulley) -> Part {
    let (belt, grooves) = (&case.belt, case.calc.sure_grooves(fitted.role));
    let reading = case.drive.part(fitted.role, belt, case.catalog);
    match &case.drive.pulley(fitted.role).part {
        Some(part) if reading.and_then(PartReading::grooves) == Some(grooves) => {
            return pulley(part.as_str(), "");
        }
        Some(part) if fitted.adjustable.is_some() => {
            return pulley(
                format!("{part}, {}", plural(grooves, "groove")),
                format!("variable pitch, for {}", belt.name().unwrap_or_default()),
            );
        }
        Some(_) | None => {}
    }
    let stock = Shelf::of(belt, case.catalog).find(Size::from(*fitted), grooves);
    if let Some((item, grooves)) = stock
        && let Some(name) = item.form.name(grooves, case.catalog)
    {
        let is_preferred = matches!(item.form, Form::ByPitch(..));
        return pulley(
            name,
            if is_preferred {
                "a preferred pitch diameter: confirm it with the supplier"
            } else {
                ""
            },
        );
    }
    let part = pulley_part(case, fitted);
    if part.note.is_empty() {
        pulley(part.designation, "not a stock pulley: it must be made")
    } else {
        part
    }
}

fn belts(case: &Case) -> Vec<Part> {
    let (belt, count) = (&case.belt, case.calc.count.unwrap_or(1));
    let part = |ribs: Option<u32>, quantity: u32, pieces: usize| {
        let designation =
            Belt { count: ribs, ..belt.clone() }.designation().unwrap_or_else(|| case.belt_name());
        let is_set = pieces > 1 && case.drive.belt.matched_set == Some(true);
        let is_short = belt.construction == Some(Construction::Seamless)
            && belt.length.is_some_and(|length| length < LONG_FROM);
        let note = if is_short {
            "under 5 m, such belts are usually sold in stock lengths: confirm this one"
        } else if is_set {
            "matched set"
        } else {
            ""
        };
        Part { kind: "belt", designation: designation.into(), quantity, note: note.into() }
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
    let grooves = case.calc.sure_grooves(pulley.role);
    let name = case.belt.section().map_or(name, Section::grooves);
    let designation = match (pulley.teeth, case.belt.plain_diameter()) {
        (Some(teeth), _) => {
            let width =
                case.belt.width().map(|width| format!(", for a {} mm belt", trimmed(width.0, 4)));
            format!("{name}, {teeth} teeth{}", width.unwrap_or_default())
        }
        (None, Circle::Pitch) => format!("{} PD×{name}-{grooves}", trimmed(pulley.pitch.0, 5)),
        (None, Circle::Outside) => format!("{}×{name}-{grooves}", trimmed(pulley.outside.0, 5)),
    };
    let section = case.belt.section();
    let standard = section.and_then(|section| section.standard_pulleys.as_ref()).map(|sizes| {
        if sizes.value.iter().any(|size| matches(*size, pulley.outside)) {
            "standard diameter"
        } else {
            "special diameter, to be made"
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
