//! The stock list and its swaps as JSON.

use serde::Serialize;

use super::json_number::Number;
use super::stock;
use crate::audit::{Audit, Audited, Replacement, StockLine};
use crate::calc::Gap;
use crate::redesign::Swap;
use crate::rules::{Rulebook, why_unchecked};
use crate::spec::Choice;
use crate::units::Mm;
use crate::words::Voice;

#[derive(Serialize)]
struct BeltJson<'a> {
    belt: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    grade: Option<&'static str>,
}

impl<'a> BeltJson<'a> {
    fn of(line: &'a StockLine) -> Self {
        Self { belt: &line.designation, grade: line.grade.map(Choice::name) }
    }
}

#[derive(Serialize)]
pub struct DriveNameJson<'a> {
    id: &'a str,
    #[serde(skip_serializing_if = "str::is_empty")]
    site: &'a str,
}

impl<'a> DriveNameJson<'a> {
    pub fn of(drive: &'a Audited) -> Self {
        Self { id: &drive.identity.id, site: &drive.identity.site }
    }
}

#[derive(Serialize)]
pub struct Stocked<'a> {
    #[serde(flatten)]
    belt: BeltJson<'a>,
    fitted: u32,
    drives: Vec<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<String>,
}

impl<'a> Stocked<'a> {
    pub fn new(line: &'a StockLine, voice: Voice) -> Self {
        Self {
            belt: BeltJson::of(line),
            fitted: line.fitted,
            drives: line.drives.iter().map(|drive| drive.identity.id.as_str()).collect(),
            notes: stock::notes(line).map(|note| voice.say(note)).collect(),
        }
    }
}

#[derive(Serialize)]
pub struct Uncounted<'a> {
    #[serde(flatten)]
    drive: DriveNameJson<'a>,
    reason: String,
}

impl<'a> Uncounted<'a> {
    pub fn new(audit: &Audit, drive: &'a Audited, gap: Gap, voice: Voice) -> Self {
        Self {
            drive: DriveNameJson::of(drive),
            reason: voice.say(why_unchecked(gap, &audit.review_unworded(drive).case.drive)),
        }
    }
}

#[derive(Serialize)]
pub struct Replaced<'a> {
    #[serde(flatten)]
    belt: BeltJson<'a>,
    replaces: BeltJson<'a>,
    drives: Vec<Swapped<'a>>,
}

#[derive(Serialize)]
struct Swapped<'a> {
    #[serde(flatten)]
    drive: DriveNameJson<'a>,
    center_distance: Option<Number>,
    shift: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    needs_inward: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    needs_outward: Option<Number>,
    load_checked: bool,
    warnings: Vec<&'a str>,
}

impl<'a> Replaced<'a> {
    pub fn new(replacement: &'a Replacement, book: &'a Rulebook) -> Self {
        let Replacement { kept, dropped, swaps } = replacement;
        let number = |length: Mm| Number(length.0);
        let swapped = |(drive, swap): (&&'a Audited, &Swap)| Swapped {
            drive: DriveNameJson::of(drive),
            center_distance: swap.center.map(number),
            shift: number(swap.shift),
            needs_inward: swap.needs_inward.map(number),
            needs_outward: swap.needs_outward.map(number),
            load_checked: swap.is_load_checked,
            warnings: swap.warnings.iter().map(|rule| book[*rule].id.as_str()).collect(),
        };
        Self {
            belt: BeltJson::of(kept),
            replaces: BeltJson::of(dropped),
            drives: dropped.drives.iter().zip(swaps).map(swapped).collect(),
        }
    }
}
