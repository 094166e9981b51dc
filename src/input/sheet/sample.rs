//! What a column's values look like.

use rustc_hash::FxHashSet;

use super::grid::Row;
use crate::belt::{Belt, Form, PartNumber, Parts, identify};
use crate::catalog::Catalog;
use crate::spec::{Drive, Field, Key, Raw, Reading, read_number};
use crate::text::{fold, squash};
use crate::units::{Dimension, Mm};

const SAMPLED: usize = 200;

pub fn values(body: &[Row], column: u32) -> impl Iterator<Item = &Raw> + Clone {
    body.iter().filter_map(move |row| row.stated(column))
}

pub fn has_digit(raw: &Raw) -> bool {
    matches!(raw, Raw::Number(_)) || raw.text().is_some_and(|text| text.contains(char::is_numeric))
}

pub fn belt_of<'c>(raw: &Raw, catalog: &'c Catalog) -> Option<Belt<'c>> {
    /// Longer text is a note, whatever belts it mentions.
    const LONGEST: usize = 120;
    let mut drive = Drive::default();
    if raw.text()?.len() >= LONGEST || !drive.set(Field::Designation.into(), raw) {
        return None;
    }
    let mut faults = Vec::new();
    let belt = identify(&drive, &Parts::of(&drive, catalog), catalog, &mut faults);
    faults.is_empty().then_some(belt)
}

/// Whether it names a belt with its size. `C-1`, `B-12` and a filter's `16x25` are too short to be any.
pub fn is_designation(raw: &Raw, catalog: &Catalog) -> bool {
    const SHORTEST_V_BELT: Mm = Mm(370.0);
    const SHORTEST_BELT: Mm = Mm(100.0);
    let is_sized = |belt: Belt| {
        // Without a width, `240L` is as likely to be litres, and `600H` hours.
        let could_be_a_unit = belt.width().is_none() && matches!(belt.name(), Some("L" | "H"));
        let shortest = if belt.is_commodity() { SHORTEST_V_BELT } else { SHORTEST_BELT };
        let is_long_enough = belt.length >= Some(shortest) || belt.has_several_readings();
        is_long_enough && !(could_be_a_unit && belt.timing().is_some())
    };
    has_digit(raw) && belt_of(raw, catalog).is_some_and(is_sized)
}

pub fn names_a_belt(row: &Row, catalog: &Catalog) -> bool {
    row.cells.iter().take(50).any(|cell| is_designation(&cell.raw, catalog))
}

/// `AHU-1`, `P101` or `EF 2A`.
pub fn is_tag(raw: &Raw) -> bool {
    raw.text().is_some_and(|text| {
        let text = fold(text);
        text.chars().count() <= 20
            && text.split_whitespace().count() <= 2
            && text.starts_with(char::is_alphabetic)
            && text.contains(|c: char| c.is_ascii_digit())
    })
}

/// Whether no value of the column comes twice.
pub fn is_unique(body: &[Row], column: u32) -> bool {
    let mut seen = FxHashSet::default();
    values(body, column).all(|raw| seen.insert(raw.shown()))
}

/// The first of a column's stated values.
pub struct Sample<'b> {
    values: Vec<&'b Raw>,
}

impl<'b> Sample<'b> {
    pub fn of(body: &'b [Row], column: u32) -> Self {
        Self { values: values(body, column).take(SAMPLED).collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    pub fn any(&self, is_so: impl Fn(&Raw) -> bool) -> bool {
        self.values.iter().any(|raw| is_so(raw))
    }

    pub fn all(&self, is_so: impl Fn(&Raw) -> bool) -> bool {
        !self.is_empty() && self.values.iter().all(|raw| is_so(raw))
    }

    pub fn most(&self, is_so: impl Fn(&Raw) -> bool) -> bool {
        2 * self.values.iter().filter(|raw| is_so(raw)).count() > self.values.len()
    }

    /// Whether over half of the values with a digit are so. Words such as "direct" stand among any, and do not count.
    pub fn most_figures(&self, is_so: impl Fn(&Raw) -> bool) -> bool {
        let figures = || self.values.iter().filter(|raw| has_digit(raw));
        2 * figures().filter(|raw| is_so(raw)).count() > figures().count()
    }

    pub fn holds_belts(&self, catalog: &Catalog) -> bool {
        self.most_figures(|raw| is_designation(raw, catalog))
    }

    pub fn holds_part_numbers(&self, catalog: &Catalog) -> bool {
        self.most_figures(|raw| part_of(raw, catalog).is_some())
    }

    pub fn holds_adjustable_parts(&self, catalog: &Catalog) -> bool {
        self.most_figures(|raw| {
            part_of(raw, catalog)
                .is_some_and(|part| matches!(part.form, Form::Variable(_) | Form::Range(_)))
        })
    }

    pub fn holds_counts(&self) -> bool {
        self.most_figures(|raw| {
            number(raw, Field::Count.into())
                .is_some_and(|count| count <= 20.0 && count.fract() == 0.0)
        })
    }

    /// Only a section's letters, whose size is in another column.
    pub fn holds_sections(&self, catalog: &Catalog) -> bool {
        self.most(|raw| {
            catalog
                .section(squash(&raw.shown()).to_uppercase().trim_end_matches(['形', '型']))
                .is_some()
        })
    }

    /// Whether its values, if it has any, could mostly be this field's.
    pub fn suits(&self, key: Key, catalog: &Catalog) -> bool {
        let is_power = |raw: &Raw| {
            key.field == Field::Power
                && raw.text().is_some_and(|text| text.contains(['/', 'W', 'P']) && has_digit(raw))
        };
        let fits = |raw: &Raw| {
            Drive::default().set(key, raw)
                || is_power(raw)
                || (key.field == Field::Diameter && part_of(raw, catalog).is_some())
        };
        self.is_empty() || self.most(fits) || self.most_figures(fits)
    }
}

pub fn part_of<'c>(raw: &Raw, catalog: &'c Catalog) -> Option<PartNumber<'c>> {
    PartNumber::parse(raw.text()?, catalog)
}

/// The value as a figure of this field, in its default unit.
pub fn number(raw: &Raw, key: Key) -> Option<f64> {
    read_number(
        raw,
        key.field.kind().dimension().unwrap_or(Dimension::Number),
        &Reading::plain(key),
    )
    .ok()
}
