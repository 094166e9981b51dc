//! Whether a pulley turns so fast that it could burst.

use super::each_pulley;
use super::top_speed::at_top_speed;
use crate::belt::PartNumber;
use crate::calc::{Case, Gap, Known};
use crate::rules::{Judge, Severity};
use crate::spec::{Family, Field, PulleyId};
use crate::text::{Text, fold, squash};
use crate::units::*;
use crate::words::rules::rim_speed as words;
use crate::words::{Reason, common};

#[derive(Clone, Copy, PartialEq)]
enum Rim {
    CastIron,
    Stronger,
    NotKnown,
}

/// A rim that is over its limit.
#[derive(Clone, Copy)]
struct TooFast {
    id: PulleyId,
    rim: Rim,
    speed: MetresPerSecond,
    severity: Severity,
}

pub fn rim_speed(case: &Case, judge: &mut Judge) -> Known<()> {
    at_top_speed(case, judge, |judge, faster| check_rims(case, judge, faster))
}

fn check_rims(case: &Case, judge: &mut Judge, faster: f64) -> Known<()> {
    let (layout, limits) = (&case.calc.layout, &case.catalog.limits);
    // The rims run at nearly the belt's speed, so they share one finding.
    let mut worst: Option<TooFast> = None;
    let checked = each_pulley(case, |id| {
        let turning = layout.speed(id).or_else(|gap| case.drive.shaft_speed(id).ok_or(gap));
        let speed = layout.pulley(id)?.outside.rim_speed(turning? * faster);
        if !exceeds(speed, limits.rim_speed.value) {
            return Ok(());
        }
        let rim = rim_of(case, id);
        let is_past_any = case.belt.is_commodity() && exceeds(speed, limits.any_rim_speed.value);
        let severity = match rim {
            Rim::Stronger => return Err(Gap::Because(Reason::RimIsNotCastIron)),
            // Banflex pulleys are made to order, for the belt's speed.
            Rim::NotKnown if case.belt.family() == Family::Banflex => return Ok(()),
            Rim::NotKnown if !is_past_any => Severity::Warning,
            Rim::NotKnown | Rim::CastIron => Severity::Error,
        };
        if worst.is_none_or(|worst| (severity, speed) > (worst.severity, worst.speed)) {
            worst = Some(TooFast { id, rim, speed, severity });
        }
        Ok(())
    });
    let Some(TooFast { id, rim, speed, severity }) = worst else { return checked };
    let (limit, message) = match (rim, severity) {
        (Rim::CastIron, _) => {
            (&limits.rim_speed, words::iron_too_fast(id, speed, limits.rim_speed.value))
        }
        (_, Severity::Error) => {
            (&limits.any_rim_speed, words::any_too_fast(id, speed, limits.any_rim_speed.value))
        }
        _ => (&limits.rim_speed, words::too_fast(id, speed, limits.rim_speed.value)),
    };
    judge
        .at(layout.pulley(id)?.key)
        .at_least(severity)
        .compare(speed, limit.value, words::label)
        .cite(&limit.source)
        .report(
            message,
            words::use_smaller_or_stronger(common::give(Field::PulleyMaterial.of(id))),
        );
    checked
}

/// A stated material comes before the part number, since a stock size may be ordered in a stronger one.
fn rim_of(case: &Case, id: PulleyId) -> Rim {
    let material = case.drive.pulley(id).material.as_deref().unwrap_or_default();
    let is = |words: &[Text]| words.iter().any(|word| names(material, word));
    let (words, listed) = (&case.catalog.limits.rims, &case.catalog.banflex.materials.value);
    let names_steel =
        |text: &str| words.steel.iter().chain(&listed.steel).any(|word| names(text, word));
    // Of two metals, as in `cast iron, steel bush`, the first is usually the rim's. That is not sure enough to pass on.
    let first = material
        .split([',', '(', ';', '/', '、', '（'])
        .flat_map(|it| it.split(" with "))
        .next()
        .unwrap_or_default();
    if is(&words.ductile_iron) || (names_steel(material) && !is(&words.cast_iron)) {
        Rim::Stronger
    } else if names_steel(first) {
        Rim::NotKnown
    } else if is(&words.cast_iron)
        || (material.is_empty() && case.parts.number(id).is_some_and(PartNumber::is_stock))
    {
        Rim::CastIron
    } else {
        Rim::NotKnown
    }
}

/// Whether the material has this word. Two letters, such as the `C.I.` of a drawing, must stand apart from other letters.
fn names(material: &str, word: &str) -> bool {
    let word = squash(word);
    if word.len() > 2 {
        return squash(material).contains(word.as_str());
    }
    let material = fold(material).replace('.', "");
    material.split(|c: char| !c.is_ascii_alphabetic()).any(|run| run.eq_ignore_ascii_case(&word))
}
