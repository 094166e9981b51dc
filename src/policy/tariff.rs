//! The configuration's `energy`: what the site pays for a kilowatt-hour.

use serde::Deserialize;

use crate::calc::KilowattHours;
use crate::text::Text;
use crate::words::Fault;
use crate::words::policy::config as words;
use crate::yaml::Placed;

/// No currency is so small that a kilowatt-hour costs more.
const HIGHEST_PRICE: f64 = 1e9;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Tariff {
    price: Placed<f64>,
    currency: Placed<Text>,
}

/// A sum in the tariff's currency.
#[derive(Clone, Copy)]
pub struct Money(pub f64);

impl Tariff {
    pub fn price(&self) -> Money {
        Money(self.price.value)
    }

    pub fn currency(&self) -> &str {
        self.currency.value.trim()
    }

    pub fn cost_of(&self, energy: KilowattHours) -> Money {
        Money(energy.0 * self.price.value)
    }

    pub(super) fn fault(&self) -> Option<Fault> {
        if !(self.price.value > 0.0 && self.price.value <= HIGHEST_PRICE) {
            return Some(Fault::new(words::bad_price(), words::tariff_help()).at(self.price.place));
        }
        let blank = Fault::new(words::no_currency(), words::tariff_help());
        self.currency().is_empty().then(|| blank.at(self.currency.place))
    }
}
