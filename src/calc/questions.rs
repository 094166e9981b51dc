//! The open questions that keep a friction belt's load a range.

use super::carried::{Carrying, belts_required};
use super::{Calculation, Known, LoadRange, Spread};
use crate::catalog::Catalog;
use crate::spec::{DriveSpec, Field, Key};

/// A field that is not stated, and that the load hangs on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Question {
    pub key: Key,
    /// Whether some answer to it alone would make the drive pass or fail.
    pub could_settle: bool,
}

impl Calculation<'_> {
    /// What a friction belt's load hangs on, with those first that could settle it.
    pub fn questions(&self, drive: &DriveSpec, catalog: &Catalog) -> Known<Vec<Question>> {
        let power = self.power?;
        let count = self.count?;
        let share = self.layout.share()?;
        let carried = self.capacity.carried()?;
        let factor = self.capacity.service_factor?;
        let settles = |factor: Spread<f64>, best: Option<Carrying>, worst: Option<Carrying>| {
            let design = factor.with(share, |factor, share| power * (factor * share));
            LoadRange::of(belts_required(design, best, worst), count).is_settled()
        };
        let of_duty = match (self.capacity.duty(), factor.open) {
            (Some(duty), _) if drive.service_factor.is_none() => {
                duty.questions(&catalog.duty_factors.value)
            }
            (_, Some(key)) => {
                vec![(key, vec![Spread::exact(factor.mild), Spread::exact(factor.harsh)])]
            }
            (_, None) => Vec::new(),
        };
        let mut questions =
            Vec::from_iter(share.open.map(|key| Question { key, could_settle: true }));
        if let Some(key) = carried.open {
            let best = Some(carried.best);
            let in_best_layout = settles(factor, best, carried.best_of_lowest());
            let in_worst_layout =
                settles(factor, carried.worst_of_highest().or(best), carried.worst);
            let could_settle = in_best_layout || in_worst_layout;
            questions.push(Question { key, could_settle });
        }
        for (key, answers) in of_duty {
            let could_settle = answers
                .into_iter()
                .any(|factor| settles(factor, Some(carried.best), carried.worst));
            questions.push(Question { key, could_settle });
        }
        if carried.makes.len() > 1 {
            let could_settle = carried
                .makes
                .iter()
                .any(|make| make.best.is_some() && settles(factor, make.best, make.worst));
            questions.push(Question { key: Field::Ratings.into(), could_settle });
        }
        questions.sort_by_key(|question| !question.could_settle);
        Ok(questions)
    }
}
