//! Costs, and things put in order by them.

use std::ops::{Add, Mul, Sub};

/// How much a plan disturbs a drive. It means something only beside another plan's cost.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Cost(pub(super) f64);

impl Cost {
    pub const NOTHING: Self = Self(0.0);
    pub const UNLIMITED: Self = Self(f64::INFINITY);

    /// This cost is for a change by a factor of e, and the result is for this change. On that scale
    /// a small change counts as its share (10 % as about 0.1), and halving counts as doubling does.
    pub(super) fn for_change(self, new_over_old: f64) -> Self {
        self * new_over_old.ln().abs()
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Cost {
    type Output = Self;

    fn sub(self, saving: Self) -> Self {
        Self(self.0 - saving.0)
    }
}

impl Mul<f64> for Cost {
    type Output = Self;

    fn mul(self, times: f64) -> Self {
        Self(self.0 * times)
    }
}

pub struct Priced<T> {
    pub cost: Cost,
    pub item: T,
}

/// The cheapest come first, and those that cost the same stay in the order that they came in.
pub struct Ranking<T>(Vec<Priced<T>>);

impl<T> Ranking<T> {
    pub fn of(items: impl IntoIterator<Item = Priced<T>>) -> Self {
        let mut items = Vec::from_iter(items);
        items.sort_by(|one, other| one.cost.0.total_cmp(&other.cost.0));
        Self(items)
    }

    pub fn add(&mut self, new: Priced<T>) {
        self.0.insert(self.0.partition_point(|known| known.cost <= new.cost), new);
    }

    /// Drops all but the cheapest `count`. If there are so many, it gives the cost to beat.
    pub fn keep_only(&mut self, count: usize) -> Option<Cost> {
        self.0.truncate(count);
        if self.0.len() < count { None } else { Some(self.0.last()?.cost) }
    }

    pub fn cheapest(&self) -> Option<&Priced<T>> {
        self.0.first()
    }
}

impl<T> Default for Ranking<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> IntoIterator for Ranking<T> {
    type Item = Priced<T>;
    type IntoIter = std::vec::IntoIter<Priced<T>>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::assert_near;

    fn priced(cost: f64, item: char) -> Priced<char> {
        Priced { cost: Cost(cost), item }
    }

    #[test]
    fn halving_costs_as_much_as_doubling() {
        // 2 × ln 2 = 1.3863.
        assert_near(Cost(2.0).for_change(2.0).0, 1.3863);
        assert_near(Cost(2.0).for_change(0.5).0, 1.3863);
    }

    #[test]
    fn equals_keep_their_order() {
        let mut ranking = Ranking::of([priced(2.0, 'c'), priced(1.0, 'a'), priced(2.0, 'd')]);
        ranking.add(priced(1.0, 'b'));
        assert_eq!(ranking.into_iter().map(|priced| priced.item).collect::<String>(), "abcd");
    }

    #[test]
    fn only_a_full_list_has_a_cost_to_beat() {
        let mut ranking = Ranking::of([priced(3.0, 'c'), priced(1.0, 'a'), priced(2.0, 'b')]);
        assert_eq!(ranking.keep_only(4), None);
        assert_eq!(ranking.keep_only(2), Some(Cost(2.0)));
    }
}
