//! Reads what a motor's plate says, as in `3φ200V 3.7kW 4P` or `10 HP, 1760 RPM, 215T`.

use super::figures::{Figure, figures};
use super::found::{Found, NOT_KNOWN};
use super::pulley;
use crate::catalog::Catalog;
use crate::input::vocabulary::{Concept, Phrase};
use crate::spec::{Field, Key, Role};
use crate::text::Text;
use crate::units::Dimension;

/// An induction motor runs within a tenth below one of the synchronous speeds of 50 and 60 Hz.
pub fn is_motor_speed(rpm: f64) -> bool {
    const SYNCHRONOUS: [f64; 8] = [3600.0, 3000.0, 1800.0, 1500.0, 1200.0, 1000.0, 900.0, 750.0];
    SYNCHRONOUS.iter().any(|speed| (0.9 * speed..=*speed).contains(&rpm))
}

/// The frequency in `400 V 50 Hz` or `460/3/60`. A motor for both 50 and 60 Hz does not say which it has.
pub fn supply_frequency(phrase: &Phrase) -> Option<Text> {
    let is_mains = |digits: &str| ["50", "60"].contains(&digits);
    figures(phrase).iter().find_map(|figure| {
        let parts: Vec<&str> = figure.digits.split('/').collect();
        match parts[..] {
            [one, other] if is_mains(one) && is_mains(other) => Some(NOT_KNOWN.into()),
            [_, _, last] if is_mains(last) => Some(last.into()),
            [.., last] if figure.is_in(Dimension::Frequency) => Some(last.into()),
            _ => None,
        }
    })
}

pub fn find(key: Key, phrase: &Phrase, catalog: &Catalog) -> Option<Found> {
    let figures = figures(phrase);
    let mut powers: Vec<&Figure> = figures.iter().filter(|it| it.is_in(Dimension::Power)).collect();
    let mut bare: Vec<&Figure> = figures.iter().filter(|it| it.is_bare()).collect();
    // The heading gives the unit of `5.5×4P`.
    if powers.is_empty() && bare.len() == 1 && bare[0].at == 0 && !phrase.has_unknown_words() {
        powers = std::mem::take(&mut bare);
    }
    let first = powers.first()?;
    // `5.5kW×2` may be two motors, and `3.7 - 5.5 kW` is no one power.
    if bare.iter().any(|it| (it.is_counted && it.is_small()) || it.at + 1 == first.at) {
        return None;
    }
    // The reading of numbers checks that one power in two units agrees.
    let power: Vec<Text> = powers.iter().map(|power| power.with_unit()).collect();
    let mut found = vec![(key, power.join(" / ").into())];
    let of = |is_meant: &dyn Fn(&Figure) -> bool| {
        let meant: Vec<&str> =
            figures.iter().filter(|it| is_meant(it)).map(|it| it.digits).collect();
        (!meant.is_empty()).then(|| Text::from(meant.join(" / ")))
    };
    let speed = of(&|it| it.is_in(Dimension::Rotation))
        .or_else(|| of(&|it| it.is_bare() && it.at > 0 && it.value().is_some_and(is_motor_speed)));
    let others = [
        (Field::Speed, speed),
        (Field::Poles, of(&|it| it.is(Concept::Poles))),
        (Field::Frequency, supply_frequency(phrase).filter(|hertz| hertz != NOT_KNOWN)),
    ];
    found.extend(
        others.into_iter().filter_map(|(field, text)| Some((field.of(Role::Driver), text?))),
    );
    if figures.iter().any(|it| it.is(Concept::Pitch | Concept::Outside)) {
        found.extend(
            pulley::find(Field::Diameter.into(), phrase, catalog)
                .into_iter()
                .flatten()
                .filter(|(key, _)| key.field != Field::Speed),
        );
    }
    Some(found)
}
