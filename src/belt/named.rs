//! The belt that `designation`, `section` and `family` name between them.

use super::vocabulary::{TOOTHED, has_any};
use super::{Belt, BeltKind, Guess, NotCovered, Timing, designation, phrase, timing, v_type};
use crate::catalog::Catalog;
use crate::spec::{BeltSpec, DriveSpec, Family, Field, FieldFault};
use crate::text::{Text, excerpt, fold, nearest};
use crate::words::belt::identify as words;
use crate::words::{Fault, Message, common};

pub fn belt<'c>(drive: &DriveSpec, catalog: &'c Catalog) -> Result<Belt<'c>, FieldFault> {
    let spec = &drive.belt;
    let section = spec.section.as_deref().map(section_name);
    let designated = match &spec.designation {
        Some(text) => by_designation(text, section.as_deref(), drive, catalog),
        None => None,
    };
    if let Some(family @ (Family::Other | Family::Polybanrope)) = spec.family {
        return Ok(sizes_lent_by(designated).not_covered(family, section));
    }
    let mut belt = if let Some(text) = &spec.designation {
        designated.ok_or_else(|| unknown_designation(text))?
    } else if let Some(name) = &section {
        by_section(name, drive, catalog).ok_or_else(|| unknown_section(name, catalog))?
    } else if let Some(family) = spec.family {
        by_family(family, catalog)
    } else {
        let help = words::no_belt_help(common::give(Field::Designation));
        let fault = Fault::new(words::no_belt(), help);
        return Err(FieldFault::of(Field::Designation, fault));
    };
    if let (Some(text), Some(name)) = (&spec.section, &section) {
        belt = match belt.timing().and_then(|belt| belt.section) {
            Some(_) => in_stated_timing_section(belt, text, name, catalog)?,
            None => in_stated_section(belt, name, catalog)?,
        };
    }
    check_family(&belt, spec)?;
    Ok(belt)
}

fn section_name(text: &str) -> Text {
    let letters = phrase::section_letters(&fold(text).to_ascii_uppercase());
    v_type::with_usual_name(
        letters.chars().filter(|c| c.is_ascii_alphanumeric() || *c == '.').collect(),
    )
}

fn by_designation<'c>(
    text: &str,
    section: Option<&str>,
    drive: &DriveSpec,
    catalog: &'c Catalog,
) -> Option<Belt<'c>> {
    // A register may give the section in one column and only the number in the next.
    let joined = || by_text(&format!("{} {text}", section?), drive, catalog);
    let belt = by_text(text, drive, catalog)
        .or_else(joined)
        .or_else(|| by_section(&section_name(text), drive, catalog))?;
    Some(timing::by_counted_teeth(&belt, text, drive, catalog).unwrap_or(belt))
}

/// A designation means a timing belt only where it means no other, or where a word or a field calls it toothed.
fn by_text<'c>(text: &str, drive: &DriveSpec, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let is_called_timing = drive.belt.family == Some(Family::Timing);
    let as_timing = |is_marked: bool| timing::parse(text, is_marked, catalog);
    let Some(belt) = designation::parse(text, catalog) else { return as_timing(is_called_timing) };
    let is_called_toothed = || {
        let section = drive.belt.section.as_deref().unwrap_or_default();
        let says_so =
            |text: &str| !text.is_empty() && has_any(&fold(text).to_ascii_uppercase(), TOOTHED);
        is_called_timing || says_so(text) || says_so(section)
    };
    // `240L50` is a belt of 50 ribs, but not on a pulley with teeth.
    let runs_on_teeth = belt.family() != Family::Banflex
        && drive.pulley_ids().any(|id| drive.pulley(id).teeth.is_some());
    Some(match &belt.kind {
        BeltKind::Toothed(_) if timing::is_ordinary(&belt, drive, catalog) => {
            as_timing(true).unwrap_or_else(|| timing::as_ordinary(belt, catalog))
        }
        BeltKind::Friction(_) if is_called_toothed() || runs_on_teeth => {
            as_timing(true).unwrap_or(belt)
        }
        BeltKind::NotCovered(_) => as_timing(is_called_timing).unwrap_or(belt),
        BeltKind::Friction(_) | BeltKind::Toothed(_) | BeltKind::Timing(_) => belt,
    })
}

fn by_section<'c>(name: &str, drive: &DriveSpec, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let is_called_timing = drive.belt.family == Some(Family::Timing);
    let of_timing = || catalog.timing.section(name).map(Belt::of_timing);
    if let Some(section) = catalog.section(name) {
        let timing = if is_called_timing { of_timing() } else { None };
        Some(timing.unwrap_or_else(|| Belt::of_section(section, catalog)))
    } else if let Some(section) = catalog.toothed_section(name) {
        let belt = Belt::of_toothed(section);
        if !timing::is_ordinary(&belt, drive, catalog) {
            return Some(belt);
        }
        let guess = (!is_called_timing).then_some(Guess::OrdinaryTiming);
        Some(Belt { guess, ..timing::as_ordinary(belt, catalog) })
    } else if let Some(belt) = v_type::farm_section(name, catalog).or_else(of_timing) {
        Some(belt)
    } else if v_type::is_uncovered(name) || name.starts_with("HTD") {
        let uncovered = NotCovered { name: Some(name.into()), ..NotCovered::OTHER };
        Some(Belt::of_kind(BeltKind::NotCovered(uncovered)))
    } else {
        None
    }
}

/// Bancollan V is taken in the section that a bare `6×300` means. Any other family leaves its section open.
fn by_family(family: Family, catalog: &Catalog) -> Belt<'_> {
    match catalog.section(v_type::UNNAMED_SECTION) {
        Some(section) if section.family == family => {
            Belt { guess: Some(Guess::SingleCogged), ..Belt::of_section(section, catalog) }
        }
        _ => Belt::of_family(family, catalog),
    }
}

/// A look-alike of a covered belt lends nothing to one that is stated not to be covered, as its number may mean
/// something else.
fn sizes_lent_by(designated: Option<Belt<'_>>) -> Belt<'_> {
    match designated {
        Some(belt) if !has_section_of_the_manual(&belt) => designation::as_other(belt),
        _ => Belt::other(),
    }
}

fn has_section_of_the_manual(belt: &Belt) -> bool {
    belt.section().is_some_and(|section| !section.is_beyond_the_manual)
}

/// A stated section settles one that was only guessed, and must agree with any other.
fn in_stated_section<'c>(
    belt: Belt<'c>,
    stated: &str,
    catalog: &'c Catalog,
) -> Result<Belt<'c>, FieldFault> {
    if belt.guess == Some(Guess::SingleCogged)
        && let Some(section) = catalog.section(stated)
        && section.family == belt.family()
    {
        return Ok(Belt {
            length: belt.length,
            count: belt.count,
            ..Belt::of_section(section, catalog)
        });
    }
    let Some(name) = belt.name() else { return Ok(belt) };
    let is_farm_name =
        || v_type::farm_section(stated, catalog).is_some_and(|farm| farm.name() == Some(name));
    if stated == name || belt.family() == Family::Other || is_farm_name() {
        return Ok(belt);
    }
    let message = words::other_section(Field::Section, excerpt(stated), name);
    Err(contradiction(Field::Section, message).against(Field::Designation))
}

/// `960-8M-20` leaves the grade and the tooth form open, and a column of sections may well hold `GT3` or `S8M`.
fn in_stated_timing_section<'c>(
    mut belt: Belt<'c>,
    text: &str,
    name: &str,
    catalog: &'c Catalog,
) -> Result<Belt<'c>, FieldFault> {
    let Some(stated) = catalog.timing.section(name) else {
        return Ok(timing::of_grade(belt, &fold(text).to_ascii_uppercase(), catalog));
    };
    let BeltKind::Timing(Timing { section: Some(own), .. }) = &mut belt.kind else {
        return Ok(belt);
    };
    let are_alike = own.pitch == stated.pitch && own.service_factors == stated.service_factors;
    if are_alike && own.is_htd() {
        *own = stated;
    } else if own.name != stated.name && !(are_alike && stated.is_htd()) {
        let message = words::other_section(Field::Section, excerpt(name), &own.name);
        return Err(contradiction(Field::Section, message).against(Field::Designation));
    }
    Ok(belt)
}

fn check_family(belt: &Belt, spec: &BeltSpec) -> Result<(), FieldFault> {
    let is_at_odds = match spec.family {
        None => false,
        // A long synchronous belt is a timing belt too, in the ordinary sense of the words.
        Some(Family::Timing) => belt.friction().is_some(),
        // Registers file the belts that the manual does not mention under any family.
        Some(stated) => stated != belt.family() && is_of_the_manual(belt),
    };
    if !is_at_odds {
        return Ok(());
    }
    let named_by = if spec.designation.is_some() { Field::Designation } else { Field::Section };
    let message = words::other_family(Field::Family, belt.family());
    Err(contradiction(Field::Family, message).against(named_by))
}

fn is_of_the_manual(belt: &Belt) -> bool {
    !matches!(belt.family(), Family::Other | Family::Timing)
        && belt.section().is_none_or(|section| !section.is_beyond_the_manual)
}

fn contradiction(field: Field, message: Message) -> FieldFault {
    FieldFault::of(field, Fault::new(message, words::contradiction_help()))
}

fn unknown_designation(text: &str) -> FieldFault {
    let message = words::unknown_designation(excerpt(text));
    let help = words::unknown_designation_help(words::call_it_other(Field::Family));
    FieldFault::of(Field::Designation, Fault::new(message, help))
}

fn unknown_section(name: &str, catalog: &Catalog) -> FieldFault {
    let friction = catalog.sections.iter().map(|section| &section.name);
    let toothed = catalog.toothed.iter().map(|section| &section.name);
    let timing = catalog.timing.sections.iter().map(|section| &section.name);
    let otherwise = words::unknown_section_help(words::call_it_other(Field::Family));
    let help = match nearest(name, friction.chain(toothed).chain(timing)) {
        Some(near) => Message::sentences([common::did_you_mean(near), otherwise]),
        None => otherwise,
    };
    FieldFault::of(Field::Section, Fault::new(words::unknown_section(excerpt(name)), help))
}
