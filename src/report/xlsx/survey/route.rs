//! The order in which a survey takes the drives, and the columns that it gives them.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;

use crate::audit::{Audit, Audited, Verdict};
use crate::calc::service_factor::MachineFrom;
use crate::spec::{Entry, Field, Group, Key};
use crate::units::Kilowatts;

/// One drive of the survey.
pub struct Stop<'a> {
    pub drive: &'a Audited,
    /// The cells to fill in or to correct.
    pub wanted: Vec<Key>,
    /// The machine that its old headings named, which the survey's do not.
    pub headed_machine: Option<&'static str>,
    pub has_doubtful_lift: bool,
    power: Kilowatts,
}

impl<'a> Stop<'a> {
    fn at(audit: &Audit, drive: &'a Audited) -> Self {
        let review = audit.review_unworded(drive);
        let case = &review.case;
        let is_by_headings = case.calc.machine_from() == Some(MachineFrom::Headings);
        Self {
            drive,
            wanted: review.wanted(),
            headed_machine: case.drive.headed_machine.filter(|_| is_by_headings),
            has_doubtful_lift: case.drive.invalid.contains(&Field::Lift.into()),
            power: case.calc.power.unwrap_or_default(),
        }
    }

    /// What the site's configuration gives a drive is left to it, so that it can still be changed there.
    pub fn entries(&self) -> impl Iterator<Item = &'a Entry> + use<'a> {
        self.drive.record.entries.iter().filter(|entry| !entry.is_site_default)
    }

    /// The least comes first: a verdict that hangs on the fewest cells, then the highest load, then the largest motor.
    fn rank(&self) -> impl Ord + use<> {
        let digest = &self.drive.digest;
        let thousandths = |figure: f64| Reverse((figure * 1000.0) as u64);
        (
            self.wanted.is_empty(),
            digest.verdict == Verdict::Fail,
            self.wanted.len(),
            thousandths(digest.utilisation().unwrap_or_default()),
            thousandths(self.power.0),
        )
    }
}

/// Each site's drives together, the most useful first. The site with the most useful drive comes first.
pub fn stops(audit: &Audit) -> Vec<Stop<'_>> {
    let mut stops: Vec<Stop> =
        audit.drives.par_iter().map(|drive| Stop::at(audit, drive)).collect();
    stops.sort_by_cached_key(Stop::rank);
    let mut sites: BTreeMap<&str, usize> = BTreeMap::new();
    for (place, stop) in stops.iter().enumerate() {
        sites.entry(&stop.drive.identity.site).or_insert(place);
    }
    stops.sort_by_cached_key(|stop| sites[stop.drive.identity.site.as_str()]);
    stops
}

/// The survey's fields, from the left.
pub struct Fields {
    pub keys: Vec<Key>,
    /// How many say which drive a row is of.
    pub naming: usize,
    /// How many are printed.
    pub printed: usize,
    /// Those that some drive wants.
    pub wanted: BTreeSet<Key>,
}

impl Fields {
    pub fn of(stops: &[Stop]) -> Self {
        let wanted: BTreeSet<Key> = stops.iter().flat_map(|stop| &stop.wanted).copied().collect();
        let mut all = wanted.clone();
        all.extend(stops.iter().flat_map(Stop::entries).map(|entry| entry.key));
        all.extend([Field::Id, Field::Designation, Field::Notes].map(Key::from));
        all.extend(
            stops.iter().find_map(|stop| stop.headed_machine).map(|_| Key::from(Field::Machine)),
        );
        // A part number that is stamped on a pulley saves measuring it.
        let sizes = wanted.iter().filter(|key| key.field == Field::OutsideDiameter);
        all.extend(sizes.map(|key| Field::Part.of(key.pulley())));

        let part = |key: &Key| match key.field {
            Field::Site => Part::Site,
            Field::Id => Part::Id,
            Field::Notes => Part::Notes,
            _ if wanted.contains(key) || describes_the_drive(*key) => Part::Printed,
            _ => Part::Unprinted,
        };
        let mut keys: Vec<Key> = all.into_iter().collect();
        keys.sort_by_key(|key| (part(key), as_written(*key)));
        Self {
            naming: keys.partition_point(|key| part(key) <= Part::Id),
            printed: keys.partition_point(|key| part(key) <= Part::Notes),
            keys,
            wanted,
        }
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Part {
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
        Name | Designation
            | Section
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
