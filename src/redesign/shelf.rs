//! The pulleys that can be bought for one classical or narrow belt.

use super::plan::{Fitting, Size};
use crate::belt::{Belt, Evidence, Form, PartNumber, PartReading, PartSize};
use crate::catalog::{Catalog, Inches, StockRange, StockSizes};
use crate::spec::Standards;
use crate::units::*;

/// Diameters are written to a hundredth of a millimetre, and those within this are one size.
const SAME_SIZE: f64 = 0.02;

#[derive(Clone, Copy)]
pub struct Item<'c> {
    pub size: Size,
    pub form: Form<'c>,
    /// Empty where any number may be asked for.
    grooves: &'c [u32],
}

impl Item<'_> {
    /// The fewest grooves that it is made with and that take so many belts.
    pub fn grooves_for(&self, count: u32) -> Option<u32> {
        if self.grooves.is_empty() {
            Some(count)
        } else {
            self.grooves.iter().copied().find(|grooves| *grooves >= count)
        }
    }
}

/// Smallest first.
pub struct Shelf<'c>(Vec<Item<'c>>);

impl<'c> Shelf<'c> {
    /// The ranges of the drive's own standards; where those have none for this belt, whatever else could be had.
    pub fn of(belt: &Belt<'c>, catalog: &'c Catalog) -> Self {
        let Some(friction) = belt.friction() else { return Self(Vec::new()) };
        let only_under = friction.section.and_then(|section| section.standards);
        // With nothing to show the standards, a 3V or 5V belt still has its US range.
        let unshown = (friction.evidence == Evidence::None).then_some(Standards::Us);
        let choices = [Some(friction.standards), only_under, Some(Standards::Jis), unshown];
        let under = |standards: Standards| {
            let ranges =
                catalog.stock_pulleys.iter().filter(|range| sold_under(range) == standards);
            ranges.flat_map(|range| items(range, belt, catalog)).collect::<Vec<Item>>()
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
    pub fn find(&self, size: Size, count: u32) -> Option<(Item<'c>, u32)> {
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
fn items<'c>(range: &'c StockRange, belt: &Belt<'c>, catalog: &'c Catalog) -> Vec<Item<'c>> {
    let item = |(form, grooves): (Form<'c>, &'c [u32])| match PartReading::of_part(
        PartNumber::new(form, None),
        belt,
        catalog,
    )
    .size()?
    {
        PartSize::Fixed(pitch, outside) => {
            Some(Item { size: Size { pitch, outside, teeth: None }, form, grooves })
        }
        PartSize::Adjustable(..) | PartSize::Teeth(_) => None,
    };
    // A belt runs in all of a range or in none of it, so the first misfit ends the look.
    let fitting = |listed: &mut dyn Iterator<Item = (Form<'c>, &'c [u32])>| {
        listed.map_while(item).collect::<Vec<Item>>()
    };
    let same = |diameter: Mm| diameter;
    match range {
        StockRange::Wedge { section, sizes } => {
            fitting(&mut listed(catalog, section, sizes, same, Form::Wedge))
        }
        StockRange::Preferred { section, sizes } => {
            fitting(&mut listed(catalog, section, sizes, same, Form::ByPitch))
        }
        StockRange::UsClassical { section, sizes } => {
            fitting(&mut listed(catalog, section, sizes, Inches::mm, Form::UsClassical))
        }
        StockRange::UsNarrow { section, sizes } => {
            fitting(&mut listed(catalog, section, sizes, Inches::mm, Form::UsNarrow))
        }
        StockRange::Light { grooves } => {
            let series = catalog.sheaves.light.value.iter().enumerate();
            series
                .flat_map(|(index, series)| {
                    fitting(
                        &mut series
                            .sizes
                            .keys()
                            .map(|number| (Form::Light(index, *number), grooves.as_slice())),
                    )
                })
                .collect()
        }
    }
}

fn listed<'c, D: Copy>(
    catalog: &'c Catalog,
    section: &str,
    sizes: &'c [StockSizes<D>],
    in_mm: fn(D) -> Mm,
    form: fn(&'c crate::catalog::Section, Mm) -> Form<'c>,
) -> impl Iterator<Item = (Form<'c>, &'c [u32])> {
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
                assert!(!shelf.0.is_empty(), "{} {standards}", section.name);
                for item in &shelf.0 {
                    let grooves = item.grooves_for(1).unwrap();
                    let name = item.form.name(grooves, &catalog).unwrap();
                    let reading = PartReading::of(&name, &belt, &catalog);
                    assert!(
                        matches!(reading.size(), Some(PartSize::Fixed(pitch, _)) if matches(pitch, item.size.pitch)),
                        "{name}"
                    );
                    assert_eq!(reading.grooves(), Some(grooves), "{name}");
                    named += 1;
                }
            }
        }
        assert!(named > 2000);
    }
}
