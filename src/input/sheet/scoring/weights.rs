//! The one table of scores, which `weights.yaml` holds.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::sign::{Sign, Signs};
use crate::input::vocabulary::{Concept, Concepts};
use crate::spec::{Field, Group, Key, Role};
use crate::yaml;

pub type Score = i32;

pub static WEIGHTS: LazyLock<Weights> =
    LazyLock::new(|| Weights::read().expect("a test reads the weights"));

/// What is known of a series.
#[derive(Clone, Copy, Default, Debug)]
pub struct Cues {
    pub concepts: Concepts,
    pub signs: Signs,
}

impl Cues {
    fn meets(self, other: Self) -> bool {
        !self.concepts.is_disjoint(other.concepts) || !self.signs.is_disjoint(other.signs)
    }
}

#[derive(Clone)]
struct Weight {
    /// One cue of each of these must be there.
    needs: Vec<Cues>,
    excludes: Cues,
    score: Score,
}

#[derive(Clone, Default)]
pub struct Scorer(Vec<Weight>);

impl Scorer {
    pub fn score(&self, cues: Cues) -> Score {
        let applies = |weight: &&Weight| {
            weight.needs.iter().all(|need| cues.meets(*need)) && !cues.meets(weight.excludes)
        };
        self.0.iter().filter(applies).map(|weight| weight.score).sum()
    }
}

#[derive(Default)]
pub struct Weights {
    /// The keys that any series is scored against.
    pub keys: Vec<Key>,
    fields: BTreeMap<Key, Scorer>,
    /// For each other field, which only its own word names.
    named: Scorer,
    /// How plainly a series is of something else.
    pub unrelated: Scorer,
    /// How likely a series that is not read is to bear on its drive.
    pub bearing: Scorer,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WeightSection {
    r#for: Vec<String>,
    weights: BTreeMap<String, String>,
}

impl Weights {
    pub fn of(&self, key: Key) -> &Scorer {
        let first = if key.field.group() == Group::Idler { key.field.into() } else { key };
        self.fields.get(&first).unwrap_or(&self.named)
    }

    /// The error is the name that means nothing.
    fn read() -> Result<Self, String> {
        let sections: Vec<WeightSection> = yaml::built_in(include_str!("weights.yaml"));
        let mut weights = Self::default();
        let mut common = Vec::new();
        for section in sections {
            let rows = section.weights.iter().map(|(cues, score)| weight(cues, score));
            let rows = rows.collect::<Result<Vec<Weight>, String>>()?;
            for name in &section.r#for {
                match name.as_str() {
                    "every field" => common.clone_from(&rows),
                    "any other field" => weights.named.0.extend_from_slice(&rows),
                    "unrelated" => weights.unrelated.0.extend_from_slice(&rows),
                    "bearing" => weights.bearing.0.extend_from_slice(&rows),
                    path => keys(path).ok_or(path)?.into_iter().for_each(|key| {
                        weights.fields.entry(key).or_default().0.extend_from_slice(&rows)
                    }),
                }
            }
        }
        for scale in weights.fields.values_mut().chain([&mut weights.named]) {
            scale.0.extend_from_slice(&common);
        }
        weights.keys = weights.fields.keys().copied().collect();
        Ok(weights)
    }
}

/// `pulley.speed` stands for the driver's and the driven one's.
fn keys(path: &str) -> Option<Vec<Key>> {
    let Some(name) = path.strip_prefix("pulley.") else { return Some(vec![Key::from_path(path)?]) };
    let field: Field = Key::from_path(&format!("driver.{name}"))?.field;
    Some(Role::BOTH.map(|role| field.of(role)).into())
}

fn weight(cues: &str, score: &str) -> Result<Weight, String> {
    let score = score.parse().or(Err(score))?;
    let mut weight = Weight { needs: Vec::new(), excludes: Cues::default(), score };
    for word in cues.split(' ') {
        match word.strip_prefix("no-") {
            Some(names) => add(&mut weight.excludes, names)?,
            None => {
                let mut need = Cues::default();
                add(&mut need, word)?;
                weight.needs.push(need);
            }
        }
    }
    Ok(weight)
}

fn add(cues: &mut Cues, names: &str) -> Result<(), String> {
    for name in names.split('|') {
        match (name, Concept::named(name), Sign::named(name)) {
            ("machines", ..) => cues.concepts |= Concept::MACHINES,
            ("gears", ..) => cues.concepts |= Concept::GEARS,
            ("measures", ..) => cues.concepts |= Concept::MEASURES,
            (_, Some(concept), None) => cues.concepts |= concept,
            (_, None, Some(sign)) => cues.signs |= sign,
            _ => return Err(name.into()),
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_name_in_the_table_means_one_thing() {
        assert_eq!(super::Weights::read().err(), None);
    }
}
