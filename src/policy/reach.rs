//! How far a waiver goes.

use crate::rules::{Rule, RuleFinding, RuleId};
use crate::spec::{Field, Raw, ValueContext, read_number};
use crate::text::{Text, excerpt, fold};
use crate::units::{Amount, exceeds, falls_short, split_numeral};
use crate::words::policy::waivers as words;
use crate::words::{Fault, Message};

/// What is wrong with an `up_to`, as far as can be told without a finding.
pub fn fault(up_to: &Raw) -> Option<Fault> {
    let text = up_to.shown();
    if split_numeral(&fold(&text)).is_some() {
        return None;
    }
    let shown = match up_to {
        Raw::Unreadable(_) => up_to.message(),
        _ => Message::text(excerpt(&text)),
    };
    Some(Fault::new(words::bad_reach(shown), words::bad_reach_help()))
}

/// A finding with no figures, or with figures of another kind, is never within reach.
pub fn covers(up_to: &str, finding: &RuleFinding) -> bool {
    let (Some(actual), Some(limit)) = (finding.actual, finding.limit) else { return false };
    let up_to = fold(up_to);
    if let Some(percent) = up_to.strip_suffix('%') {
        return is_within_share(percent, actual.value / limit.value);
    }
    !is_of_load(finding.rule) && lies_between(actual, limit, &up_to)
}

/// An overload is waived only by a percentage. A number of belts or a force would hold however many belts came off.
pub fn accepts_nothing(rule: RuleId, up_to: Option<&Text>) -> bool {
    is_of_load(rule) && up_to.is_some_and(|up_to| !fold(up_to).ends_with('%'))
}

fn is_of_load(rule: RuleId) -> bool {
    matches!(rule.built_in(), Some(Rule::PowerCapacity | Rule::BeltMake | Rule::BeltWidth))
}

/// Whether a finding is within this percentage. `ratio` is the value over its limit, and may be past it on either side.
fn is_within_share(percent: &str, ratio: f64) -> bool {
    let Ok(percent) = percent.trim().parse::<f64>() else { return false };
    // No finding is under 100 % of its limit, so `10%` can only mean a tenth past it.
    let share = if percent < 100.0 { 1.0 + percent / 100.0 } else { percent / 100.0 };
    ratio > 0.0 && !exceeds(ratio.max(ratio.recip()), share)
}

fn lies_between(value: Amount, allowed: Amount, worst: &str) -> bool {
    // The figure is of no field. This one's key would show only in a fault, which is not kept.
    let reading = ValueContext::plain(Field::InitialTension.into());
    let Ok(worst) = read_number(&Raw::Text(worst.into()), value.dimension, &reading) else {
        return false;
    };
    !falls_short(value.value, worst.min(allowed.value))
        && !exceeds(value.value, worst.max(allowed.value))
}
