//! Which fields a survey has columns for, and which of those fit on its printed page.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::collections::BTreeSet;

use super::route::Stop;
use crate::spec::{Field, FieldKind, Group, Key};

/// The digits across a landscape sheet of A4.
const PAGE_WIDTH: usize = 138;
/// In per cent. Wanted columns that do not fit at this size go on to another page.
const SMALLEST_PRINT: usize = 60;

/// The survey's fields, from the left.
pub struct SurveyFields {
    pub keys: Vec<Key>,
    /// How many say which drive a row is of.
    pub naming: usize,
    /// How many are printed.
    pub printed: usize,
    /// Those that some drive wants.
    pub wanted: BTreeSet<Key>,
}

impl SurveyFields {
    pub fn of(stops: &[Stop]) -> Self {
        let wanted: BTreeSet<Key> = stops.iter().flat_map(|stop| &stop.wanted).copied().collect();
        let mut uses: BTreeMap<Key, usize> = BTreeMap::default();
        for entry in stops.iter().flat_map(Stop::entries) {
            *uses.entry(entry.key).or_default() += 1;
        }
        let printed = printed(&wanted, &uses);
        let all: BTreeSet<Key> = printed.iter().chain(uses.keys()).copied().collect();

        let part = |key: &Key| match key.field {
            Field::Site => SurveyPart::Site,
            Field::Id => SurveyPart::Id,
            Field::Notes => SurveyPart::Notes,
            _ if printed.contains(key) => SurveyPart::Printed,
            _ => SurveyPart::Unprinted,
        };
        let mut keys: Vec<Key> = all.into_iter().collect();
        keys.sort_by_key(|key| (part(key), as_written(*key)));
        Self {
            naming: keys.partition_point(|key| part(key) <= SurveyPart::Id),
            printed: keys.partition_point(|key| part(key) <= SurveyPart::Notes),
            keys,
            wanted,
        }
    }

    /// The scale to print at, unless it fits one page across. The spreadsheet then scales it, since only that knows how wide its
    /// font is.
    pub fn print_scale(&self) -> Option<u16> {
        (scale_to_fit(&self.keys[..self.printed]) < SMALLEST_PRINT).then_some(SMALLEST_PRINT as u16)
    }
}

fn scale_to_fit<'k>(keys: impl IntoIterator<Item = &'k Key>) -> usize {
    100 * PAGE_WIDTH / keys.into_iter().map(|key| usize::from(width(*key)) + 1).sum::<usize>()
}

/// The columns that name a drive and those that are wanted, and then the most used of the others while there is room.
fn printed(wanted: &BTreeSet<Key>, uses: &BTreeMap<Key, usize>) -> BTreeSet<Key> {
    let mut printed = wanted.clone();
    printed.extend([Field::Id, Field::Designation, Field::Notes].map(Key::from));
    let naming = [Field::Site, Field::Name].map(Key::from);
    printed.extend(naming.into_iter().filter(|key| uses.contains_key(key)));
    // A part number that is stamped on a pulley saves measuring it.
    let sizes = wanted.iter().filter(|key| key.field == Field::OutsideDiameter);
    printed.extend(sizes.map(|key| Field::Part.of(key.pulley())));
    let mut others: Vec<Key> =
        uses.keys().copied().filter(|key| describes_the_drive(*key)).collect();
    others.sort_by_key(|key| Reverse(uses[key]));
    for key in others {
        if scale_to_fit(printed.iter().chain([&key])) >= SMALLEST_PRINT {
            printed.insert(key);
        }
    }
    printed
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum SurveyPart {
    Site,
    Id,
    Printed,
    Notes,
    Unprinted,
}

/// Whether a fitter needs it to know the drive, or to see that the register is out of date.
fn describes_the_drive(key: Key) -> bool {
    use Field::*;
    let is_main = matches!(
        key.field,
        Section
            | Length
            | Count
            | Power
            | AbsorbedPower
            | CenterDistance
            | PitchDiameter
            | OutsideDiameter
            | Diameter
            | Teeth
            | Part
    );
    (is_main || key == Key::from(Speed)) && !key.is_listed()
}

/// Each pulley's fields stand together.
fn as_written(key: Key) -> (u8, u8, Field) {
    let group = match key.field.group() {
        _ if key.is_listed() => 3,
        Group::Drive if key.field < Field::CenterDistance => 0,
        Group::Pulley => 1,
        Group::Drive => 2,
        Group::Idler | Group::Listed => 4,
        Group::Waiver => 5,
    };
    (group, key.index, key.field)
}

pub fn width(key: Key) -> u8 {
    match key.field {
        Field::Name | Field::Notes => 20,
        Field::Designation | Field::Machine => 16,
        _ if matches!(key.field.kind(), FieldKind::Quantity(_) | FieldKind::Count) => 10,
        _ => 13,
    }
}
