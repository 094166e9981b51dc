//! The pulleys that can be bought for one classical or narrow belt.

use std::convert::identity;

use crate::belt::{Belt, PartNumber, PartNumberForm, PartReading, PartSize, StandardsEvidence};
use crate::catalog::{Catalog, Inches, Section, StockRange, StockSizes};
use crate::redesign::plan::{Fitting, Size};
use crate::spec::Standards;
use crate::units::*;

/// Diameters are written to a hundredth of a millimetre, and those within this are one size.
const SAME_SIZE: f64 = 0.02;

#[derive(Clone, Copy)]
pub struct StockPulley<'c> {
    pub size: Size,
    pub form: PartNumberForm<'c>,
    /// The grooves that it is made with. It is empty where any number may be asked for.
    grooves: &'c [u32],
}

impl StockPulley<'_> {
    /// The fewest grooves that it is made with and that take so many belts.
    pub fn grooves_for(&self, count: u32) -> Option<u32> {
        if self.grooves.is_empty() {
            Some(count)
        } else {
            self.grooves.iter().copied().find(|grooves| *grooves >= count)
        }
    }
}

/// The smallest comes first.
pub struct Shelf<'c>(Vec<StockPulley<'c>>);

impl<'c> Shelf<'c> {
    /// The stock pulleys for a belt. It holds the ranges of the drive's own standards. Where those have none for this belt, it
    /// holds whatever else could be had.
    pub fn of(belt: &Belt<'c>, catalog: &'c Catalog) -> Self {
        let Some(friction) = belt.friction() else { return Self(Vec::new()) };
        let only_under = friction.section.and_then(|section| section.standards);
        // With nothing to show the standards, a 3V or 5V belt still has its US range.
        let unshown = (friction.evidence == StandardsEvidence::None).then_some(Standards::Us);
        let choices = [Some(friction.standards), only_under, Some(Standards::Jis), unshown];
        let under = |standards: Standards| {
            let ranges =
                catalog.stock_pulleys.iter().filter(|range| sold_under(range) == standards);
            ranges.flat_map(|range| items(range, belt, catalog)).collect::<Vec<StockPulley>>()
        };
        let mut items = choices
            .into_iter()
            .flatten()
            .map(under)
            .find(|items| !items.is_empty())
            .unwrap_or_default();
        items.sort_by(|one, other| one.size.pitch.0.total_cmp(&other.size.pitch.0));
        Self(items)
    }

    /// Each pitch diameter once.
    pub fn sizes(&self) -> impl Iterator<Item = Size> {
        self.0.chunk_by(|one, other| is_same_size(one.size, other.size)).map(|alike| alike[0].size)
    }

    /// The stock pulley of this pitch diameter that takes so many belts, with its grooves.
    pub fn find(&self, size: Size, count: u32) -> Option<(StockPulley<'c>, u32)> {
        let first = self.0.partition_point(|item| item.size.pitch.0 < size.pitch.0 - SAME_SIZE);
        let alike = self.0[first..].iter().take_while(|item| is_same_size(item.size, size));
        alike
            .filter_map(|item| Some((*item, item.grooves_for(count)?)))
            .min_by_key(|(_, grooves)| *grooves)
    }

    /// A new pulley of this size: from stock, else made.
    pub fn supply(&self, size: Size, count: u32) -> Fitting<'c> {
        match self.find(size, count) {
            Some((item, grooves)) => {
                Fitting::New { size: item.size, grooves, part: Some(item.form) }
            }
            None => Fitting::New { size, grooves: count, part: None },
        }
    }
}

pub fn is_same_size(one: Size, other: Size) -> bool {
    (one.pitch - other.pitch).0.abs() < SAME_SIZE
}

fn sold_under(range: &StockRange) -> Standards {
    match range {
        StockRange::Wedge { .. } => Standards::Iso,
        StockRange::Light { .. } | StockRange::UsClassical { .. } | StockRange::UsNarrow { .. } => {
            Standards::Us
        }
        StockRange::Preferred { .. } => Standards::Jis,
    }
}

/// Those of the range that this belt runs in.
fn items<'c>(range: &'c StockRange, belt: &Belt<'c>, catalog: &'c Catalog) -> Vec<StockPulley<'c>> {
    match range {
        StockRange::Wedge { section, sizes } => {
            suiting(belt, catalog, listed(catalog, section, sizes, identity, PartNumberForm::Wedge))
        }
        StockRange::Preferred { section, sizes } => suiting(
            belt,
            catalog,
            listed(catalog, section, sizes, identity, PartNumberForm::ByPitch),
        ),
        StockRange::UsClassical { section, sizes } => suiting(
            belt,
            catalog,
            listed(catalog, section, sizes, Inches::mm, PartNumberForm::UsClassical),
        ),
        StockRange::UsNarrow { section, sizes } => suiting(
            belt,
            catalog,
            listed(catalog, section, sizes, Inches::mm, PartNumberForm::UsNarrow),
        ),
        StockRange::Light { grooves } => {
            let mut items = Vec::new();
            for (index, series) in catalog.sheaves.light.value.iter().enumerate() {
                let forms = series.sizes.keys().map(|number| PartNumberForm::Light(index, *number));
                items.extend(suiting(belt, catalog, forms.map(|form| (form, grooves.as_slice()))));
            }
            items
        }
    }
}

/// A belt runs in all of a series or in none of it, so the first misfit ends the look.
fn suiting<'c>(
    belt: &Belt<'c>,
    catalog: &'c Catalog,
    series: impl Iterator<Item = (PartNumberForm<'c>, &'c [u32])>,
) -> Vec<StockPulley<'c>> {
    let pulley = |(form, grooves)| {
        Some(StockPulley { size: fixed_size(form, belt, catalog)?, form, grooves })
    };
    series.map_while(pulley).collect()
}

fn fixed_size<'c>(form: PartNumberForm<'c>, belt: &Belt<'c>, catalog: &'c Catalog) -> Option<Size> {
    match PartReading::of_part(PartNumber::new(form, None), belt, catalog).size()? {
        PartSize::Fixed(pitch, outside) => Some(Size { pitch, outside, teeth: None }),
        PartSize::Adjustable(..) | PartSize::Teeth(_) => None,
    }
}

/// Each pulley of a range, with the grooves that it is made with.
fn listed<'c, D: Copy>(
    catalog: &'c Catalog,
    section: &str,
    sizes: &'c [StockSizes<D>],
    in_mm: fn(D) -> Mm,
    form: fn(&'c Section, Mm) -> PartNumberForm<'c>,
) -> impl Iterator<Item = (PartNumberForm<'c>, &'c [u32])> {
    let section = catalog.section(section);
    let rows = sizes
        .iter()
        .flat_map(|row| row.diameters.iter().map(|diameter| (*diameter, row.grooves.as_slice())));
    rows.filter_map(move |(diameter, grooves)| Some((form(section?, in_mm(diameter)), grooves)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::belt::Friction;
    use crate::spec::Choice;

    #[test]
    fn every_stock_pulleys_name_reads_back_as_that_pulley() {
        let (catalog, mut named) = (Catalog::built_in(), 0);
        for section in catalog.sections.iter().filter(|section| !section.formulas.is_empty()) {
            for &standards in Standards::ALL {
                let belt = Belt::of_section(section, &catalog)
                    .with_friction(|belt| Friction { standards, ..belt });
                let shelf = Shelf::of(&belt, &catalog);
                assert!(!shelf.0.is_empty(), "{} {standards:?}", section.name);
                for item in &shelf.0 {
                    let grooves = item.grooves_for(1).unwrap();
                    let name = item.form.name(grooves, &catalog).unwrap();
                    let number = PartNumber::parse(&name, &catalog).unwrap();
                    let reading = PartReading::of_part(number, &belt, &catalog);
                    let Some(PartSize::Fixed(pitch, _)) = reading.size() else { panic!("{name}") };
                    assert!(matches(pitch, item.size.pitch), "{name}");
                    assert_eq!(reading.grooves(), Some(grooves), "{name}");
                    named += 1;
                }
            }
        }
        assert!(named > 2000);
    }
}
