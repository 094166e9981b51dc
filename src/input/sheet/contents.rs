//! What a column's values say it holds, where its heading says too little or the wrong thing.

use super::grid::Row;
use super::header::{Label, is_of_belt};
use super::headings::Heading;
use super::vocabulary::{Certainty, names_a_belt, role_in};
use crate::belt::{PartNumber, identify};
use crate::catalog::Catalog;
use crate::spec::{Drive, Field, Raw, Reading, read_number};
use crate::text::squash;
use crate::units::Dimension;

/// Values that are sampled to judge a column.
const SAMPLE: usize = 200;

pub fn values(body: &[Row], column: u32) -> impl Iterator<Item = &Raw> {
    body.iter()
        .filter_map(move |row| row.get(column))
        .map(|cell| &cell.raw)
        .filter(|raw| !raw.is_unknown())
}

/// `Belts` holds counts in one register and designations in another.
fn holds_counts(body: &[Row], column: u32) -> bool {
    let is_count = |raw: &&Raw| {
        read_number(raw, Dimension::Number, &Reading::plain(Field::Count.into()))
            .is_ok_and(|count| count <= 20.0)
    };
    let sample = || values(body, column).take(SAMPLE);
    sample().next().is_some() && 2 * sample().filter(is_count).count() > sample().count()
}

/// `Load` holds a power in one register and the word "fluctuating" in another.
fn holds_figures(body: &[Row], column: u32) -> bool {
    values(body, column)
        .next()
        .is_some_and(|raw| raw.shown().starts_with(|c: char| c.is_ascii_digit()))
}

/// `Belt type` may hold only a section's letters, with the size in the next column.
fn holds_sections(body: &[Row], column: u32, catalog: &Catalog) -> bool {
    let is_section = |raw: &Raw| {
        let name = squash(&raw.shown()).to_uppercase();
        catalog.section(name.trim_end_matches(['形', '型'])).is_some()
    };
    let sample = || values(body, column).take(SAMPLE);
    2 * sample().filter(|raw| is_section(raw)).count() > sample().count()
}

pub fn by_contents(label: &mut Label, body: &[Row], catalog: &Catalog) {
    let Heading::Field { key, certainty, .. } = &mut label.heading else { return };
    let (words, sample) = (squash(&label.text), || values(body, label.column).take(SAMPLE));
    let is_bare =
        words.contains("belts") || ["belt", "vbelt", "ベルト", "vベルト"].contains(&words.as_str());
    // A `Duty` or a `Frequency` may hold words of the plant's own, such as "standby" or "monthly".
    let may_be_other = matches!(
        key.field,
        Field::Duty
            | Field::Family
            | Field::Frequency
            | Field::Standards
            | Field::Ratings
            | Field::GrooveWear
    ) && label.text != key.to_string();
    match key.field {
        Field::Designation if is_bare && holds_counts(body, label.column) => {
            *key = Field::Count.into()
        }
        Field::Designation if holds_sections(body, label.column, catalog) => {
            *key = Field::Section.into()
        }
        Field::Designation
            if !is_bare && sample().all(|raw| !raw.shown().contains(char::is_numeric)) =>
        {
            *certainty = Certainty::Weak
        }
        Field::Load if holds_figures(body, label.column) => {
            (*key, *certainty) = (Field::Power.into(), Certainty::Doubtful)
        }
        _ if may_be_other
            && sample().next().is_some()
            && sample().all(|raw| !Drive::default().set(*key, raw)) =>
        {
            label.heading = Heading::Unknown
        }
        _ => {}
    }
}

/// Whether the column gives, row by row, the unit of the one before it.
pub fn holds_units(labels: &[Label], position: usize, body: &[Row]) -> bool {
    let before = position
        .checked_sub(1)
        .map(|before| &labels[before])
        .filter(|before| before.column + 1 == labels[position].column);
    let Some(Heading::Field { key, .. }) = before.map(|before| &before.heading) else {
        return false;
    };
    let is_unit = |raw: &&Raw| {
        key.field
            .kind()
            .dimension()
            .zip(raw.text())
            .is_some_and(|(dimension, text)| dimension.unit(text).is_some())
    };
    let is_headed_so = ["unit", "units", "uom", "単位"]
        .iter()
        .any(|word| squash(&labels[position].text).ends_with(word));
    is_headed_so && values(body, labels[position].column).take(SAMPLE).any(|raw| is_unit(&raw))
}

pub fn is_designation(raw: &Raw, catalog: &Catalog) -> bool {
    let mut drive = Drive::default();
    drive.set(Field::Designation.into(), raw)
        && identify(&drive, catalog, &mut Vec::new()).length.is_some()
}

fn is_part_number(raw: &Raw, catalog: &Catalog) -> bool {
    raw.text().is_some_and(|text| PartNumber::parse(text, catalog).is_some())
}

/// Whether over half of the column's values are so. Words such as "direct" stand among any, and do not count.
fn is_mostly(body: &[Row], column: u32, is_so: impl Fn(&Raw) -> bool) -> bool {
    let sample =
        || values(body, column).take(SAMPLE).filter(|raw| raw.shown().contains(char::is_numeric));
    2 * sample().filter(|raw| is_so(raw)).count() > sample().count()
}

fn field_of(label: &Label) -> Option<Field> {
    if let Heading::Field { key, .. } = label.heading { Some(key.field) } else { None }
}

fn read_as(label: &mut Label, key: impl Into<crate::spec::Key>, certainty: Certainty) {
    label.heading = Heading::Field { key: key.into(), unit: None, certainty };
    label.is_read_by_values = true;
}

/// Finds the belt's column among those that could be it. `Designation` heads the tags in many schedules.
pub fn find_the_belt(labels: &mut [Label], body: &[Row], catalog: &Catalog) {
    let holds_belts =
        |label: &Label| is_mostly(body, label.column, |raw| is_designation(raw, catalog));
    let is_belt = |label: &Label| names_a_belt(&label.text) && holds_belts(label);
    let is_tags = |label: &Label| {
        field_of(label) == Some(Field::Designation)
            && squash(&label.text) == "designation"
            && !holds_belts(label)
    };
    if labels.iter().any(is_tags) && labels.iter().any(is_belt) {
        for label in labels.iter_mut().filter(|label| is_tags(label)) {
            read_as(label, Field::Id, Certainty::Weak);
        }
    }
    if labels
        .iter()
        .any(|label| matches!(label.heading, Heading::Field { key, .. } if is_of_belt(key)))
    {
        return;
    }
    let mut candidates = labels
        .iter_mut()
        .filter(|label| !matches!(label.heading, Heading::Meta(_)) && is_belt(label));
    // Of two columns of belts, either could be the spare or another drive's.
    if let (Some(only), None) = (candidates.next(), candidates.next()) {
        read_as(only, Field::Designation, Certainty::Firm);
    }
}

/// Reads a column of pulleys' part numbers as that, if its heading says whose they are.
pub fn find_part_numbers(label: &mut Label, body: &[Row], catalog: &Catalog) {
    let is_part = |raw: &Raw| is_part_number(raw, catalog);
    match &mut label.heading {
        Heading::Field { key, certainty, .. } if key.field == Field::Part => {
            if is_mostly(body, label.column, is_part) {
                *certainty = Certainty::Firm;
            }
        }
        // A column that mixes sizes with part numbers stays one of sizes, and each number is read where it stands.
        Heading::Field { key, certainty: Certainty::Firm, .. } if key.field == Field::Diameter => {
            let (role, mut all) = (key.role(), values(body, label.column).peekable());
            if all.peek().is_some() && all.all(is_part) {
                read_as(label, Field::Part.of(role), Certainty::Firm);
            }
        }
        Heading::Unknown | Heading::Field { certainty: Certainty::Doubtful, .. } => {
            if let Some(role) =
                role_in(&label.text).filter(|_| is_mostly(body, label.column, is_part))
            {
                read_as(label, Field::Part.of(role), Certainty::Firm);
            }
        }
        Heading::Field { .. } | Heading::WrongUnit(_) | Heading::Meta(_) => {}
    }
}
