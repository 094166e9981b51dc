//! The belts that the fleet has fitted, added up by designation.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Audit, Audited, Review};
use crate::belt::Belt;
use crate::calc::{Gap, Known};
use crate::redesign::fitted_belts;
use crate::spec::Grade;
use crate::text::{Text, fold};
use crate::units::{Mm, matches};

pub struct Stock<'a> {
    /// The lines, in order by family, section and length.
    pub lines: Vec<StockLine<'a>>,
    /// The drives whose belts could not be counted, each with the reason.
    pub uncounted: Vec<(&'a Audited, Gap)>,
}

pub struct StockLine<'a> {
    pub designation: Text,
    /// Unless it is the standard one.
    pub grade: Option<Grade>,
    pub fitted: u32,
    pub drives: Vec<&'a Audited>,
    /// How many of those do not say how many belts they have.
    pub counts_assumed: usize,
    /// Some drive runs it beside other banded belts, whose ribs must add up as they do now.
    pub(super) is_in_a_banded_set: bool,
    pub(super) belt: Belt<'a>,
    /// Each that the drives' standards give its number.
    pub(super) pitch_lengths: Vec<Mm>,
}

/// One drive's belts of one designation.
struct Fitted<'a> {
    designation: Text,
    quantity: u32,
    is_count_assumed: bool,
    is_in_a_banded_set: bool,
    belt: Belt<'a>,
    pitch_length: Option<Mm>,
}

fn fitted<'a>(review: &Review<'a>) -> Known<Vec<Fitted<'a>>> {
    let case = &review.case;
    let belts = fitted_belts(case)?;
    let is_in_a_banded_set = case.belt.is_counted_in_ribs() && case.is_several_belts()?;
    let fitted = |(designation, quantity)| Fitted {
        is_in_a_banded_set,
        designation,
        quantity,
        is_count_assumed: case.belt.count.is_none() && !case.belt.has_teeth(),
        belt: case.belt_as_counted(),
        pitch_length: case.calc.layout.fit.ok().map(|fit| fit.pitch_length),
    };
    Ok(belts.into_iter().map(fitted).collect())
}

impl<'a> StockLine<'a> {
    fn empty(of: &Fitted<'a>) -> Self {
        Self {
            designation: of.designation.clone(),
            grade: special_grade(&of.belt),
            fitted: 0,
            drives: Vec::new(),
            counts_assumed: 0,
            is_in_a_banded_set: false,
            belt: of.belt.clone(),
            pitch_lengths: Vec::new(),
        }
    }

    fn add(&mut self, drive: &'a Audited, fitted: &Fitted) {
        self.fitted += fitted.quantity;
        self.drives.push(drive);
        self.is_in_a_banded_set |= fitted.is_in_a_banded_set;
        self.counts_assumed += usize::from(fitted.is_count_assumed);
        self.pitch_lengths.extend(fitted.pitch_length.filter(|length| !self.has_length(*length)));
    }

    pub(super) fn has_length(&self, pitch_length: Mm) -> bool {
        self.pitch_lengths.iter().any(|known| matches(*known, pitch_length))
    }

    /// A JIS belt and a US one of the same number are not the same belt.
    pub fn has_several_lengths(&self) -> bool {
        /// Less than this is within a belt's tolerance.
        const NOTICED: f64 = 10.0;
        let lengths = || self.pitch_lengths.iter();
        lengths().any(|one| lengths().any(|other| (*one - *other).0 > NOTICED))
    }

    pub(super) fn order(&self) -> impl Ord + use<> {
        let length = self.belt.length.unwrap_or_default().0 as u64;
        let section = self.belt.name().map(Text::from);
        let grade = self.grade.map(|grade| grade as u8);
        (self.belt.family() as u8, section, length, self.designation.clone(), grade)
    }
}

fn special_grade(belt: &Belt) -> Option<Grade> {
    belt.grade().filter(|grade| *grade != Grade::Standard)
}

impl Audit {
    pub fn stock(&self) -> Stock<'_> {
        /// So many drives are worked at once, which keeps a large fleet's memory flat.
        const AT_ONCE: usize = 4096;
        let mut stock = Stock { lines: Vec::new(), uncounted: Vec::new() };
        let mut places: FxHashMap<(Text, Option<u8>), usize> = FxHashMap::default();
        for drives in self.drives.chunks(AT_ONCE) {
            let each: Vec<_> =
                drives.par_iter().map(|drive| fitted(&self.review_unworded(drive))).collect();
            for (drive, belts) in drives.iter().zip(each) {
                stock.uncounted.extend(belts.as_ref().err().map(|gap| (drive, *gap)));
                for belt in belts.iter().flatten() {
                    let place = *places.entry(belt.key()).or_insert(stock.lines.len());
                    if place == stock.lines.len() {
                        stock.lines.push(StockLine::empty(belt));
                    }
                    stock.lines[place].add(drive, belt);
                }
            }
        }
        stock.lines.sort_by_cached_key(StockLine::order);
        stock
    }
}

impl Fitted<'_> {
    /// A belt that the catalog lacks is known only as it was written, whatever its case and its spaces.
    fn key(&self) -> (Text, Option<u8>) {
        let name = match self.belt.name() {
            Some(_) => self.designation.clone(),
            None => fold(&self.designation).to_uppercase().split_whitespace().collect(),
        };
        (name, special_grade(&self.belt).map(|grade| grade as u8))
    }
}
