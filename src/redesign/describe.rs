//! An option in words: what changes, and what to bear in mind.

use std::fmt;

use super::lengths::is_listed;
use super::{Obstacle, Proposal, Scope};
use crate::calc::{Case, Pulley};
use crate::rules::{Rule, Rulebook, Severity, reason};
use crate::spec::{Choice, Family, Field, IdlerRole, Key};
use crate::text::{Text, list, plural};
use crate::units::*;

pub struct Change {
    pub what: String,
    pub before: Option<Text>,
    pub after: Option<Text>,
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (&self.before, &self.after) {
            (Some(before), Some(after)) => write!(f, "{}: {before} → {after}", self.what),
            (None, Some(after)) => write!(f, "{}: {after}", self.what),
            (before, None) => write!(
                f,
                "{}: {} no longer applies",
                self.what,
                before.as_deref().unwrap_or_default()
            ),
        }
    }
}

impl Scope {
    pub fn title(self) -> &'static str {
        match self {
            Self::Adjust => "Keep the belt",
            Self::Belt => "Change the belt",
            Self::Pulleys => "Change the pulleys",
            Self::Section => "Change the section",
            Self::Leaner => "Use fewer belts",
            Self::New => "New design",
        }
    }
}

impl Case<'_> {
    /// The belt as it would be ordered, with the count that the audit used.
    pub fn belt_name(&self) -> Text {
        let counted = crate::belt::Belt { count: self.calc.count.ok(), ..self.belt.clone() };
        // Words such as `V-belt (A-section)` say no more than the section's name.
        let as_written =
            || self.drive.belt.designation.clone().filter(|_| self.belt.section().is_none());
        counted.designation().or_else(as_written).unwrap_or_else(|| {
            let name = Text::from(self.belt.name().unwrap_or(self.belt.family().name()));
            self.belt
                .count
                .filter(|count| *count > 1)
                .map_or(name.clone(), |count| format!("{count} × {name}").into())
        })
    }
}

impl Proposal<'_> {
    pub fn changes(&self, before: &Case, units: UnitSystem) -> Vec<Change> {
        let (old, new) = (&before.drive, &self.case.drive);
        let is_new = self.scope == Scope::New;
        let (old_belt, new_belt) = (before.belt_name(), self.case.belt_name());
        let belt = (old_belt != new_belt).then(|| Change {
            what: "belt".into(),
            before: Some(old_belt).filter(|_| !is_new),
            after: Some(new_belt),
        });
        let is_in_name = |key: &Key| {
            use Field::*;
            new.belt.designation.is_some()
                && matches!(
                    key.field,
                    Designation | Family | Section | Length | Count | Width | BeltTeeth | Banded
                )
        };
        let fields = new
            .keys()
            .filter(|key| {
                !is_in_name(key)
                    && key.field != Field::Standards
                    && (key.field != Field::Grooves || old.get(*key).is_some())
            })
            .filter_map(|key| {
                let implied_center = || {
                    before
                        .calc
                        .layout
                        .center
                        .ok()
                        .filter(|_| key.field == Field::CenterDistance)
                        .map(|center| crate::spec::Value::Amount(center.into()))
                };
                let after = new.get(key);
                let before = old.get(key).or_else(|| after.as_ref().and_then(|_| implied_center()));
                if before == after {
                    return None;
                }
                let (before, after) =
                    (before.map(|value| value.show(units)), after.map(|value| value.show(units)));
                (before != after).then(|| Change { what: label(key), before, after })
            });
        belt.into_iter().chain(fields).collect()
    }

    /// The belt, the center distance and the pulleys.
    pub fn headline(&self, units: UnitSystem) -> String {
        let layout = &self.case.calc.layout;
        let center = layout
            .center
            .map_or_else(|_| String::new(), |center| format!(" at {}", units.show(center)));
        let size = |pulley: Pulley| {
            pulley.teeth.map_or_else(
                || units.show(pulley.as_stated()),
                |teeth| format!("{teeth} teeth").into(),
            )
        };
        let pulleys = layout
            .driver
            .and_then(|driver| Ok(format!(", on {} and {}", size(driver), size(layout.driven?))));
        format!("{}{center}{}", self.case.belt_name(), pulleys.unwrap_or_default())
    }

    /// Capacity over load, less one, at the harshest of any unstated factors.
    pub fn margin(&self) -> Option<f64> {
        let harsh = self.case.at_harshest();
        let share = harsh
            .as_ref()
            .unwrap_or(&self.case)
            .calc
            .utilisation()
            .filter(|_| self.is_load_checked())?;
        Some(share.recip() - 1.0).filter(|margin| margin.is_finite())
    }

    /// What the reader should know before ordering.
    pub fn notes(&self, before: &Case, book: &Rulebook, units: UnitSystem) -> Vec<String> {
        let (case, layout) = (&self.case, &self.case.calc.layout);
        let mut notes = Vec::new();
        if let Some(ribs) = case.calc.count.ok().filter(|_| {
            case.belt.family() == Family::Banflex
                && case.belt.is_banded()
                && self.scope != Scope::Adjust
        }) && let Some(belts @ [_, _, ..]) = case.catalog.banflex.combination(ribs)
        {
            notes.push(format!(
                "fit the ribs as {ribs} = {}",
                belts.iter().map(u32::to_string).collect::<Vec<_>>().join("+")
            ));
        }
        let count = case.calc.count.unwrap_or(1);
        if self.scope == Scope::Belt
            && !case.belt.is_commodity()
            && before.calc.grooves[0].is_none()
            && before.calc.count.is_ok_and(|present| present < count)
        {
            notes.push(format!("the pulleys need {count} grooves"));
        }
        if self.is_widened {
            notes.push(
                "nothing fits within 10 % of the present center distance, so that range \
                 was widened"
                    .into(),
            );
        }
        let moved = |old: Option<Amount>, new: Option<Amount>, what: &str| {
            let (old, new) =
                old.zip(new).filter(|(old, new)| (new.value / old.value - 1.0).abs() > 0.002)?;
            Some(format!("the {what} goes from {} to {}", units.show(old), units.show(new)))
        };
        notes.extend(moved(
            before.calc.layout.driven_speed.ok().map(Amount::from),
            layout.driven_speed.ok().map(Amount::from),
            "driven speed",
        ));
        if case.belt.toothed_section().is_some() {
            notes.extend(moved(
                before.calc.layout.belt_speed.ok().map(Amount::from),
                layout.belt_speed.ok().map(Amount::from),
                "belt speed",
            ));
        }
        if self.is_load_checked() {
            let worst =
                case.calc.capacity.carried().ok().and_then(|carried| carried.worst?.rated.formula);
            notes.extend(worst.map(|(formula, _)| format!("sized on the {}", formula.source.name)));
            let is_open = case.calc.load_factor().is_ok_and(|factor| factor.open.is_some());
            if is_open || (worst.is_none() && case.at_harshest().is_some()) {
                notes.push("sized for the harshest value of each factor that is not stated".into());
            }
        }
        if let Some(gap) = self.outcomes.load_gap() {
            notes.push(format!("its load is still not checked: {}", reason(gap, &case.drive)));
        }
        if let (Some((pulley, _)), None) = (before.calc.layout.adjustable(), layout.adjustable()) {
            let (setting, speed) =
                (units.show(pulley.pitch), layout.driver_speed.map(|speed| units.show(speed)));
            let motor =
                speed.map_or_else(|_| String::new(), |speed| format!(" and the motor at {speed}"));
            notes.push(format!(
                "the fixed pulleys give the speed of the adjustable one set to \
                 {setting}{motor}: measure the present speeds before ordering"
            ));
        }
        let is_new_belt =
            case.belt.length != before.belt.length || !case.belt.has_section_of(&before.belt);
        if is_new_belt
            && case.belt.length.is_some()
            && case.belt.toothed().is_none()
            && !is_listed(&case.belt)
        {
            notes
                .push("the catalog does not list this length: confirm it with the supplier".into());
        }
        let is_clutch = |case: &Case| {
            case.drive.idlers.iter().any(|idler| idler.role == Some(IdlerRole::Clutch))
        };
        if is_clutch(before) && !is_clutch(case) {
            notes.push("the idler no longer declutches the drive: fit a separate clutch".into());
        }
        for severity in [Severity::Error, Severity::Warning] {
            let left = self
                .outcomes
                .findings
                .iter()
                .filter(|finding| finding.severity == severity && finding.rule != Rule::Waiver);
            let mut ids: Vec<&str> = left.map(|finding| book[finding.rule].id.as_str()).collect();
            ids.dedup();
            if !ids.is_empty() {
                notes.push(format!(
                    "{} remaining: {}",
                    plural(ids.len(), severity.name()),
                    list(ids, "and")
                ));
            }
        }
        notes
    }

    /// The tension to set on the new belt, in one line.
    pub fn tension(&self, units: UnitSystem) -> Option<String> {
        let tension = self.case.calc.tension.ok()?;
        let state = self.case.tension_state();
        let frequency = units.show(tension.frequency(state).harsh);
        let Ok(force) = tension.force(state) else {
            return Some(format!("a span frequency of {frequency}"));
        };
        let (force, deflection) = (units.show(force.harsh), units.show(tension.deflection()));
        Some(format!(
            "{force} per {} at {deflection} of deflection, or {frequency}",
            self.case.belt.counted()
        ))
    }
}

fn label(key: Key) -> String {
    match key.field {
        Field::Inward | Field::Outward => format!("{} travel", key.name()),
        Field::Alignment => "misalignment".into(),
        Field::Guard | Field::MatchedSet | Field::DeflectionForce | Field::InitialTension => {
            key.name().replace('_', " ")
        }
        _ => key.to_string().replace("idlers.", "idler ").replace(['.', '_'], " "),
    }
}

impl Obstacle {
    pub fn explain(self, case: &Case, book: &Rulebook) -> String {
        match self {
            Self::NotUnderstood => "the specification has to be corrected first".into(),
            Self::NotAMatterOfDesign => "no change of belt or pulleys cures this".into(),
            Self::MaxPulley => {
                "nothing fits within `limits.max_pulley_diameter`; larger pulleys would do".into()
            }
            Self::CenterLimits => "nothing fits within the limits on the center distance \
                                   (`limits.min_center_distance`, `limits.max_center_distance`); another \
                                   distance would do"
                .into(),
            Self::BothLimits => {
                "nothing fits within `limits`: both the pulley diameter and the center \
                 distance stand in the way"
                    .into()
            }
            Self::NoSuchLength => {
                "a seamless long synchronous belt is offered from 1 to 50 m, and this center \
                 distance needs another length"
                    .into()
            }
            Self::Lacks(gap) => format!("a design cannot be sized: {}", reason(gap, &case.drive)),
            Self::StatedRating(field) => format!(
                "`{}` holds only for the present belt, and no design with that belt \
                 passes; another needs its own figure from the maker",
                Key::from(field)
            ),
            Self::NothingMeets(rule) => format!(
                "no {} belt in the catalog meets `{}` at this load and these speeds",
                case.belt.family(),
                book[rule].id
            ),
        }
    }
}
