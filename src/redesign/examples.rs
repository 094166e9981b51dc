//! Drives for the unit tests of the search.

use super::job::{Goal, Job};
use crate::calc::Case;
use crate::catalog::Catalog;
use crate::rules::{Rulebook, Wording};
use crate::spec::{DriveSpec, Key, Raw};

/// Three classical belts that halve a motor's speed.
pub const FAN: &str = "belt: 3-B75; power: 5.5; service_factor: 1.2; driver.speed: 1450; \
                       driver.pitch_diameter: 150; driven.pitch_diameter: 300";

/// The Banflex design example of Bando's manual, without its belt. The pitch diameters are 100 and
/// 40 mm, and the manual's answer is seven ribs of 5MS1320 at 547.8 mm.
pub const SPINDLE: &str = "power: 5.5; service_factor: 1.4; driver.speed: 2600; \
                           driver.outside_diameter: 99; driven.outside_diameter: 39";

/// Runs a test on the job for a drive, which is written as `path: value; path: value`.
pub fn with_job(fields: &str, goal: Goal, test: impl FnOnce(&Job)) {
    let mut drive = DriveSpec::default();
    for field in fields.split("; ") {
        let (path, value) = field.split_once(": ").unwrap();
        assert!(drive.set(Key::from_path(path).unwrap(), &Raw::Text(value.into())), "{field}");
    }
    let catalog = Catalog::built_in();
    let book = Rulebook::built_in();
    let mut faults = Vec::new();
    let case = Case::new(drive, &catalog, &mut faults);
    let outcomes = book.judge(&case, &faults, Wording::Omitted);
    test(&Job::new(&case, &outcomes, &[], &book, goal));
}

/// The arithmetic beside the tests is worked to four decimal places.
#[track_caller]
pub fn assert_near(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 2e-4, "{actual} is not {expected}");
}
