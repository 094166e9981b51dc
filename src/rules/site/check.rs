//! Holds a drive to a site's rule.

use super::rule::SiteRule;
use super::subject::Subject;
use crate::calc::{Case, Gap, Known};
use crate::rules::Judge;
use crate::rules::checks::each;
use crate::spec::{Field, Value};
use crate::text::{excerpt, squash};
use crate::units::{self, Amount, exceeds, falls_short};
use crate::words::rulebook::site as words;

enum Breach {
    Below { actual: Amount, min: Amount },
    Above { actual: Amount, max: Amount },
    NotAllowed,
}

impl SiteRule {
    /// False only if the drive is known to be outside the selection.
    pub fn selects(&self, case: &Case) -> bool {
        self.select.picks(case) != Ok(false)
    }

    pub fn check(&self, case: &Case, judge: &mut Judge) -> Known<()> {
        self.select.picks(case)?;
        each(self.subject.each_in(case), |subject| self.check_subject(subject, case, judge))
    }

    fn check_subject(&self, subject: Subject, case: &Case, judge: &mut Judge) -> Known<()> {
        let value = subject.value(case)?;
        let breach = self.breach(&value);
        if !self.ends_alike_at_harshest(case, breach.is_some()) {
            let factor = case.calc.capacity.required.or(case.calc.load_factor());
            let unstated = Gap::missing(Field::ServiceFactor);
            return Err(factor.map_or(unstated, |factor| factor.unsettled()));
        }
        let key = subject.key();
        let draft = match breach {
            None => return Ok(()),
            Some(Breach::Below { actual, min }) => {
                judge.draft(key).compare(actual, min, words::under_the_least)
            }
            Some(Breach::Above { actual, max }) => {
                judge.draft(key).compare(actual, max, words::over_the_most)
            }
            Some(Breach::NotAllowed) => judge.draft(key),
        };
        let shown = match value {
            Value::Text(text) => Value::Text(excerpt(&text).into()).message(key),
            _ => value.message(key),
        };
        draft.report(words::broken(&self.message, subject, shown), self.requirement());
        Ok(())
    }

    /// A computed figure is for the mildest of what is not stated, and that alone settles nothing.
    fn ends_alike_at_harshest(&self, case: &Case, is_broken: bool) -> bool {
        let Subject::Computed(_) = self.subject else { return true };
        let Some(harshest) = case.at_harshest() else { return true };
        self.subject.value(&harshest).is_ok_and(|value| self.breach(&value).is_some() == is_broken)
    }

    fn breach(&self, value: &Value) -> Option<Breach> {
        if let Value::Amount(actual) = *value {
            if let Some(min) = self.min
                && falls_short(actual.value, min.value)
            {
                return Some(Breach::Below { actual, min });
            }
            if let Some(max) = self.max
                && exceeds(actual.value, max.value)
            {
                return Some(Breach::Above { actual, max });
            }
        }
        let allowed = self.allowed.as_ref()?;
        if is_among(value, allowed) { None } else { Some(Breach::NotAllowed) }
    }
}

fn is_among(value: &Value, allowed: &[Value]) -> bool {
    if let Value::Words(words) = value {
        return words.iter().all(|word| allowed.contains(&Value::Words(vec![word])));
    }
    allowed.iter().any(|permitted| is_same(permitted, value))
}

fn is_same(one: &Value, other: &Value) -> bool {
    match (one, other) {
        (Value::Amount(one), Value::Amount(other)) => units::matches(one.value, other.value),
        (Value::Text(one), Value::Text(other)) => squash(one) == squash(other),
        _ => one == other,
    }
}
