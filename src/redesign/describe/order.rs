//! What has to be ordered for an option.

use super::item::{ItemDetail, ItemKind, Note, OrderItem, OrderLine};
use crate::belt::{Belt, LONG_FROM, PartNumberForm, PartReading, pulley_name};
use crate::calc::{Case, Gap, Known, Pulley};
use crate::catalog::{DiameterKind, Section};
use crate::redesign::advice::{Proposal, Scope};
use crate::redesign::plan::Size;
use crate::redesign::propose::friction::standard_pulleys;
use crate::redesign::propose::shelf::Shelf;
use crate::redesign::propose::timing::stock_teeth;
use crate::spec::{Construction, Family, Field, Idler, PulleyId};
use crate::text::Text;
use crate::units::*;
use crate::words::Reason;

/// The ribs that one banded Banflex belt is made with.
const BANFLEX_RIBS: [u32; 2] = [2, 3];

impl Proposal<'_> {
    /// Belts, then pulleys, then idlers.
    pub fn order(&self, before: &Case) -> Vec<OrderLine> {
        let case = &self.case;
        let is_same_timing_belt = self.scope != Scope::New
            && case.belt.timing().is_some()
            && case.belt_name() == before.belt_name();
        let keeps_belts = (self.scope == Scope::Adjust || is_same_timing_belt)
            && before.drive.belt.matched_set == case.drive.belt.matched_set;
        let mut lines = if keeps_belts { Vec::new() } else { belts(case) };
        for id in case.drive.pulley_ids().filter(|id| self.replaces(*id, before)) {
            let listed_idler = case.idlers().find(|(idler, _)| idler.as_pulley() == Some(id));
            let item = match listed_idler {
                Some((_, plain)) if case.drive.is_plain(id, &case.belt) => {
                    idler(&plain, &case.belt)
                }
                _ => pulley(case, id),
            };
            // A list often has several pulleys alike.
            match lines.iter_mut().find(|line| line.item == item && case.drive.lists_pulleys()) {
                Some(line) => line.quantity += 1,
                None => lines.push(OrderLine { item, quantity: 1 }),
            }
        }
        for (old, new) in before.drive.idlers.iter().zip(&case.drive.idlers) {
            let is_resurfaced = old.surface.is_some() && old.surface != new.surface;
            if old.diameter != new.diameter || is_resurfaced {
                lines.push(OrderLine { item: idler(new, &case.belt), quantity: 1 });
            }
        }
        lines
    }
}

/// The belts that a drive has, each by its designation and with its quantity, as they would be ordered.
pub fn fitted_belts(case: &Case) -> Known<Vec<(Text, u32)>> {
    case.identified()?;
    case.calc.count?;
    case.drive.usable_fields(&[Field::Length, Field::Width, Field::BeltTeeth, Field::Grade])?;
    let is_only_as_written = case.belt.name().is_none() && case.drive.belt.designation.is_some();
    if case.belt.designation().is_none() && !is_only_as_written {
        return Err(Gap::Because(Reason::BeltNotFullyNamed));
    }
    Ok(belts(case).into_iter().map(|line| (line.item.code, line.quantity)).collect())
}

fn belts(case: &Case) -> Vec<OrderLine> {
    let belt = &case.belt;
    let count = case.calc.count.unwrap_or(1);
    if belt.family() == Family::Banflex
        && belt.is_banded()
        && let Some(set) = case.catalog.banflex.combination(count)
    {
        return banded_set(case, set);
    }
    if belt.is_counted_in_ribs() {
        return vec![OrderLine { item: one_belt(case, Some(count), false), quantity: 1 }];
    }
    vec![OrderLine { item: one_belt(case, None, count > 1), quantity: count }]
}

/// The lines that order a banded set. `set` has the ribs of each belt.
fn banded_set(case: &Case, set: &[u32]) -> Vec<OrderLine> {
    let mut lines = Vec::new();
    for ribs in BANFLEX_RIBS {
        let quantity = set.iter().filter(|each| **each == ribs).count() as u32;
        if quantity > 0 {
            lines.push(OrderLine { item: one_belt(case, Some(ribs), set.len() > 1), quantity });
        }
    }
    lines
}

fn one_belt(case: &Case, ribs: Option<u32>, is_one_of_several: bool) -> OrderItem {
    let belt = Belt { count: ribs, ..case.belt.clone() };
    let code = match (belt.designation(), belt.section()) {
        (Some(designation), _) => designation,
        // The belt's whole name would repeat the quantity, as in `9 × belt 9 × A`.
        (None, Some(section)) if ribs.is_none() => section.name.as_str().into(),
        (None, _) => case.belt_name(),
    };
    let item = OrderItem::new(ItemKind::Belt, code);
    let is_short = belt.length.is_some_and(|length| length < LONG_FROM);
    if is_short && belt.toothed().is_some() && belt.construction == Some(Construction::Seamless) {
        item.with_note(Note::ShortSeamless)
    } else if is_one_of_several && case.drive.belt.matched_set == Some(true) {
        item.with_note(Note::MatchedSet)
    } else {
        item
    }
}

fn idler(idler: &Idler, belt: &Belt) -> OrderItem {
    let diameter_mm = idler.diameter.map(|diameter| trimmed(diameter.0, 4));
    OrderItem::new(ItemKind::Idler, belt.name().unwrap_or_default())
        .with_detail(ItemDetail::Idler { diameter_mm, surface: idler.surface })
}

fn pulley(case: &Case, id: PulleyId) -> OrderItem {
    match case.calc.layout.pulley(id) {
        Ok(pulley) if case.belt.is_commodity() => trade_pulley(case, &pulley),
        Ok(pulley) => timing_pulley(case, &pulley).unwrap_or_else(|| pulley_by_size(case, &pulley)),
        Err(_) => unsized_pulley(case, id),
    }
}

/// A timing pulley to order, by the trade's number where there is one.
fn timing_pulley(case: &Case, pulley: &Pulley) -> Option<OrderItem> {
    let section = case.belt.timing_section()?;
    let teeth = pulley.teeth?;
    let item = match case.belt.width().and_then(|width| pulley_name(section, teeth, width)) {
        Some(name) => OrderItem::new(ItemKind::Pulley, name),
        None => named_by_size(&case.belt, pulley, 1),
    };
    Some(match stock_teeth(section, case.catalog) {
        [] => item.with_note(Note::StockNotKnown),
        stock if stock.contains(&teeth) => item,
        _ => item.with_note(Note::UnusualTeeth),
    })
}

fn unsized_pulley(case: &Case, id: PulleyId) -> OrderItem {
    OrderItem::new(ItemKind::Pulley, case.belt.name().unwrap_or_default())
        .with_detail(ItemDetail::Grooves(case.sure_grooves(id)))
        .with_note(Note::measure(id))
}

/// A classical or narrow pulley is ordered by its own part number, else by that of the stock pulley
/// of its size, else as one to be made.
fn trade_pulley(case: &Case, pulley: &Pulley) -> OrderItem {
    if let Some(item) = numbered_pulley(case, pulley).or_else(|| stock_pulley(case, pulley)) {
        return item;
    }
    let item = pulley_by_size(case, pulley);
    if item.notes.is_empty() { item.with_note(Note::NotInStock) } else { item }
}

fn numbered_pulley(case: &Case, pulley: &Pulley) -> Option<OrderItem> {
    let part = case.drive.pulley(pulley.id).part.as_deref()?;
    let item = OrderItem::new(ItemKind::Pulley, part);
    let grooves = case.sure_grooves(pulley.id);
    let reading = case.parts.reading(pulley.id, &case.belt);
    if reading.and_then(PartReading::grooves) == Some(grooves) {
        return Some(item);
    }
    pulley.adjustable?;
    let section = case.belt.name().unwrap_or_default().into();
    Some(item.with_detail(ItemDetail::Grooves(grooves)).with_note(Note::VariablePitch { section }))
}

fn stock_pulley(case: &Case, pulley: &Pulley) -> Option<OrderItem> {
    let shelf = Shelf::of(&case.belt, case.catalog);
    let (stock, grooves) = shelf.find(Size::from(*pulley), case.sure_grooves(pulley.id))?;
    let item = OrderItem::new(ItemKind::Pulley, stock.form.name(grooves, case.catalog)?);
    let is_preferred = matches!(stock.form, PartNumberForm::ByPitch(..));
    Some(if is_preferred { item.with_note(Note::PreferredDiameter) } else { item })
}

fn pulley_by_size(case: &Case, pulley: &Pulley) -> OrderItem {
    named_by_size(&case.belt, pulley, case.sure_grooves(pulley.id))
        .with_note(diameter_note(&case.belt, pulley))
        .with_note(groove_note(case, pulley.id))
}

fn named_by_size(belt: &Belt, pulley: &Pulley, grooves: u32) -> OrderItem {
    let section = belt.section().map(Section::grooves).or(belt.name()).unwrap_or_default();
    let item = OrderItem::new(ItemKind::Pulley, section);
    if let Some(teeth) = pulley.teeth {
        let belt_width_mm = belt.width().map(|width| trimmed(width.0, 4));
        return item.with_detail(ItemDetail::Teeth { teeth, belt_width_mm });
    }
    let diameter_mm = trimmed(Size::from(*pulley).name(belt).0, 5);
    match belt.plain_diameter() {
        DiameterKind::Pitch => item.with_detail(ItemDetail::Pitch { diameter_mm, grooves }),
        // The manual's own pulleys are ordered as outside diameter × section - grooves.
        DiameterKind::Outside if !standard_pulleys(belt).is_empty() => {
            OrderItem::new(ItemKind::Pulley, format!("{diameter_mm}×{section}-{grooves}"))
        }
        DiameterKind::Outside => item.with_detail(ItemDetail::Outside { diameter_mm, grooves }),
    }
}

fn diameter_note(belt: &Belt, pulley: &Pulley) -> Option<Note> {
    let standard = &belt.section()?.standard_pulleys.as_ref()?.value;
    let is_standard = standard.iter().any(|size| matches(*size, pulley.outside));
    Some(if is_standard { Note::StandardDiameter } else { Note::SpecialDiameter })
}

fn groove_note(case: &Case, id: PulleyId) -> Option<Note> {
    let groove = &case.belt.section()?.groove.as_ref()?.value;
    let angle = case.drive.pulley(id).groove_angle?;
    let pitch = if case.sure_grooves(id) > 1 { groove.pitch } else { None };
    let in_full = |number: f64| Text::from(number.to_string());
    Some(Note::Grooves {
        angle: in_full(angle.0),
        width_mm: in_full(groove.width.0),
        pitch_mm: pitch.map(|pitch| in_full(pitch.0)),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::with_job;
    use crate::redesign::job::Goal;
    use crate::words::Voice;

    fn assert_belts(drive: &str, expected: &[&str]) {
        with_job(drive, Goal::CureErrors, |job| {
            let said = |line: &OrderLine| Voice::default().say(line.message());
            assert_eq!(belts(job.base).iter().map(said).collect::<Vec<_>>(), expected);
        });
    }

    #[test]
    fn seven_ribs_are_ordered_as_two_and_three_and_two() {
        assert_belts("belt: 7-5MS1320", &["2 × belt 2-5MS1320", "1 × belt 3-5MS1320"]);
    }

    #[test]
    fn belts_of_unknown_length_are_counted_once() {
        assert_belts("belt.section: A; belt.count: 9", &["9 × belt A"]);
    }
}
