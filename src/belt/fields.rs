//! Completes a named belt with its other fields, and finds where they disagree with its designation.

use super::{Belt, BeltKind, Guess, Timing, toothed, v_type};
use crate::catalog::{Catalog, LengthCode, Numbering};
use crate::spec::{BeltSpec, Construction, Cord, DriveSpec, Field, FieldFault, Material};
use crate::units::Mm;
use crate::words::Fault;
use crate::words::belt::identify as words;

/// A stated length may be the inside, pitch or outside one, and those differ by about this share.
const LENGTH_SLACK: f64 = 0.01;
/// A stated width may be rounded to a whole millimetre.
const WIDTH_SLACK: Mm = Mm(0.5);

pub fn complete<'c>(
    mut belt: Belt<'c>,
    drive: &DriveSpec,
    catalog: &'c Catalog,
    faults: &mut Vec<FieldFault>,
) -> Result<Belt<'c>, FieldFault> {
    let spec = &drive.belt;
    let mut merger = Merger { faults };
    choose_reading(&mut belt, spec);
    merger.sizes(&mut belt, spec);
    merger.build(&mut belt.kind, spec);
    if spec.banded == Some(true) {
        belt = v_type::banded(belt, catalog).ok_or_else(not_made_banded)?;
    }
    if belt.length == spec.length
        && let Some(length) =
            length_of_number(&belt, drive).or(length_of_timing_number(&belt, drive))
    {
        belt = Belt { length: Some(length), guess: Some(Guess::LengthIsNumber), ..belt };
    } else if belt.length == spec.length && spec.designation.is_none() {
        belt = v_type::sold_in_millimetres(&belt, catalog).unwrap_or(belt);
    }
    Ok(with_whole_teeth(with_toothed_build(belt)))
}

/// A stated length or number of teeth says which of its meanings a belt's number has. It must be one of them.
fn choose_reading(belt: &mut Belt, spec: &BeltSpec) {
    let of_teeth =
        belt.tooth_pitch().zip(spec.teeth).map(|(pitch, teeth)| pitch * f64::from(teeth));
    let (BeltKind::Timing(timing), Some(stated)) = (&mut belt.kind, of_teeth.or(spec.length))
    else {
        return;
    };
    let miss = |length: &Mm| (*length - stated).0.abs();
    let nearest = timing.readings.drain(..).min_by(|one, other| miss(one).total_cmp(&miss(other)));
    belt.length = belt.length.or(nearest);
}

/// A timing belt's name may round its length, which its teeth give exactly.
fn with_whole_teeth(belt: Belt<'_>) -> Belt<'_> {
    let whole = || belt.timing_section()?.whole_length(belt.length?);
    Belt { length: whole().or(belt.length), ..belt }
}

fn not_made_banded() -> FieldFault {
    let fault = Fault::new(words::not_made_banded(Field::Banded), words::contradiction_help());
    FieldFault::of(Field::Banded, fault)
}

/// Fills in what the designation leaves open, and notes each field that contradicts it.
struct Merger<'f> {
    faults: &'f mut Vec<FieldFault>,
}

impl Merger<'_> {
    fn sizes(&mut self, belt: &mut Belt, spec: &BeltSpec) {
        // The bare number of an inch belt may be stated as its length.
        let number = belt.number();
        let is_same_length = |named: Mm, stated: Mm| {
            (stated / named - 1.0).abs() < LENGTH_SLACK || number == Some(stated.0)
        };
        self.count(belt, spec);
        self.merge(Field::Length, &mut belt.length, spec.length, is_same_length);
        if let Some(teeth) = spec.teeth {
            if let Some(pitch) = belt.tooth_pitch() {
                let length = Some(pitch * f64::from(teeth));
                self.merge(Field::BeltTeeth, &mut belt.length, length, is_same_length);
            } else if belt.section().is_some() {
                self.contradicts(Field::BeltTeeth);
            }
        }
        self.exactly(Field::Construction, &mut belt.construction, spec.construction);
    }

    /// Beside a designation that counts ribs, a quantity of 1 is that one belt.
    /// A larger one may be bands side by side, spares or a slip, which bear differently on the load.
    fn count(&mut self, belt: &mut Belt, spec: &BeltSpec) {
        let has_ribs = belt.is_counted_in_ribs() || spec.banded == Some(true);
        match (belt.count, spec.count) {
            (Some(_), Some(1)) if has_ribs => {}
            (Some(ribs), Some(stated)) if has_ribs && stated != ribs => {
                belt.count = None;
                let message = words::bands_or_ribs(Field::Count, stated, ribs);
                let fault =
                    Fault::new(message, words::count_all_ribs(stated, stated.saturating_mul(ribs)));
                self.faults.push(FieldFault::of(Field::Count, fault).against(Field::Designation));
            }
            _ => self.exactly(Field::Count, &mut belt.count, spec.count),
        }
    }

    fn build(&mut self, kind: &mut BeltKind, spec: &BeltSpec) {
        let is_same_width = |named: Mm, stated: Mm| (named - stated).0.abs() < WIDTH_SLACK.0;
        match kind {
            BeltKind::Friction(belt) => {
                self.exactly(Field::Grade, &mut belt.grade, spec.grade);
                if belt.banded && spec.banded == Some(false) {
                    self.contradicts(Field::Banded);
                }
            }
            BeltKind::Toothed(belt) => {
                self.merge(Field::Width, &mut belt.width, spec.width, is_same_width);
                self.exactly(Field::BeltMaterial, &mut belt.material, spec.material);
                self.exactly(Field::Cord, &mut belt.cord, spec.cord);
                self.exactly(Field::Compound, &mut belt.compound, spec.compound);
            }
            BeltKind::Timing(belt) => {
                self.merge(Field::Width, &mut belt.width, spec.width, is_same_width);
                belt.is_of_special_build = is_of_special_build(belt, spec);
                belt.material = spec.material.or(belt.material);
            }
            BeltKind::NotCovered(belt) => {
                self.merge(Field::Width, &mut belt.width, spec.width, is_same_width);
            }
        }
    }

    fn exactly<T: Copy + PartialEq>(
        &mut self,
        field: Field,
        named: &mut Option<T>,
        stated: Option<T>,
    ) {
        self.merge(field, named, stated, |named, stated| named == stated);
    }

    /// Where the two disagree, neither is believed.
    fn merge<T: Copy>(
        &mut self,
        field: Field,
        named: &mut Option<T>,
        stated: Option<T>,
        agree: impl Fn(T, T) -> bool,
    ) {
        let Some(stated) = stated else { return };
        match *named {
            None => *named = Some(stated),
            Some(own) if agree(own, stated) => {}
            Some(_) => {
                *named = None;
                self.contradicts(field);
            }
        }
    }

    fn contradicts(&mut self, field: Field) {
        let fault = Fault::new(words::against_designation(field), words::contradiction_help());
        self.faults.push(FieldFault::of(field, fault).against(Field::Designation));
    }
}

/// The rated belts are made endless: of rubber with glass cord, or of polyurethane with steel cord.
fn is_of_special_build(belt: &Timing, spec: &BeltSpec) -> bool {
    let usual_cord = (belt.material == Some(Material::Polyurethane)).then_some(Cord::Steel);
    spec.material.is_some_and(|stated| belt.material.is_some_and(|usual| stated != usual))
        || spec.cord.is_some_and(|stated| Some(stated) != usual_cord)
        || spec.construction.is_some_and(|stated| stated != Construction::Seamless)
}

/// The length that is meant by `section: L, length: 240`, if a stock belt has that number.
fn length_of_timing_number(belt: &Belt, drive: &DriveSpec) -> Option<Mm> {
    let section = belt.timing_section().filter(|section| section.numbering == Numbering::Inches)?;
    let stated = belt.length.filter(|_| drive.is_belt_length_bare)?;
    let length = section.whole_length(section.numbering.length_unit() * stated.0)?;
    let is_stocked = section.stock_lengths().any(|stock| stock == length);
    (is_stocked && !reaches_as_millimetres(stated, drive)).then_some(length)
}

/// A belt is over twice as long as its shafts are apart.
fn reaches_as_millimetres(stated: Mm, drive: &DriveSpec) -> bool {
    drive.shafts_apart().is_some_and(|center| stated > center * 2.0)
}

/// The length that is meant by `section: B, length: 75` or `section: 3V, length: 630`, if that is the belt's number.
fn length_of_number(belt: &Belt, drive: &DriveSpec) -> Option<Mm> {
    const SHORTEST_NUMBER_IN_INCHES: f64 = 15.0;
    let section = belt.section()?;
    let stated = belt.length?;
    let unit = section.length_code().unit();
    let listed = match &section.usual_lengths {
        Some(numbers) if section.length_code() == LengthCode::TenthsOfAnInch => &numbers.value[..],
        _ => &[],
    };
    let shortest = listed.first().copied().unwrap_or(SHORTEST_NUMBER_IN_INCHES);
    let is_too_short = unit > Mm(1.0) && stated.0 >= shortest && stated < unit * (0.99 * shortest);
    let is_listed = drive.is_belt_length_bare
        && listed.contains(&stated.0)
        && !reaches_as_millimetres(stated, drive);
    if is_too_short || is_listed { Some(unit * stated.0) } else { None }
}

/// Settles a long synchronous belt's material and construction.
fn with_toothed_build(mut belt: Belt<'_>) -> Belt<'_> {
    let BeltKind::Toothed(build) = &mut belt.kind else { return belt };
    let Some(section) = build.section else { return belt };
    if build.material.is_none() {
        let is_polyurethane =
            build.compound.is_some() || build.cord.is_some() || section.rubber.is_none();
        build.material =
            Some(if is_polyurethane { Material::Polyurethane } else { Material::Rubber });
        let could_be_either =
            !is_polyurethane && section.polyurethane.is_some() && belt.length.is_none();
        belt.guess = could_be_either.then_some(Guess::Rubber);
    }
    if !build.is_polyurethane() && belt.construction.is_none() {
        belt.construction = match belt.length {
            Some(_) => Some(Construction::Seamless),
            None => toothed::only_construction(section),
        };
    }
    belt
}
