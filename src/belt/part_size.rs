//! The size that a pulley's part number gives with a particular belt, which rides at its own depth.

use super::part_number::PartNumberForm;
use super::{Belt, Friction, PartNumber};
use crate::catalog::{Catalog, Section, Source};
use crate::spec::Standards;
use crate::units::*;

#[derive(Clone, Copy, Debug)]
pub enum PartSize {
    Fixed(PitchDiameter, OutsideDiameter),
    /// The least and the greatest pitch diameter that it can be set to.
    Adjustable([PitchDiameter; 2], OutsideDiameter),
    Teeth(u32),
}

#[derive(Clone, Copy, Debug)]
pub enum PartReading<'c> {
    Understood {
        size: PartSize,
        grooves: Option<u32>,
        /// The table that gave the size, where the number itself does not.
        source: Option<&'c Source>,
    },
    /// The pulley is made for another belt.
    Misfit,
    NotUnderstood,
}

impl<'c> PartReading<'c> {
    pub fn of_part(part: PartNumber<'c>, belt: &Belt<'c>, catalog: &'c Catalog) -> Self {
        if part.could_be_metric
            && belt.friction().is_none_or(|belt| belt.standards != Standards::Us)
        {
            return Self::NotUnderstood;
        }
        let sized = match (part.form, belt.section()) {
            (PartNumberForm::Toothed(part), _) => {
                let fits = part.meshes_with(belt, catalog) && part.is_wide_enough_for(belt);
                fits.then_some((PartSize::Teeth(part.teeth), None))
            }
            (PartNumberForm::Range(ends), _) => {
                let range = ends.map(|end| PitchDiameter(end.0));
                Some((PartSize::Adjustable(range, belt.outside_diameter(range[1])), None))
            }
            // An A belt runs in it too, but no source gives its range.
            (PartNumberForm::VariableForB(_), Some(section)) if section.grooves() == "A" => {
                return Self::NotUnderstood;
            }
            (form, Some(section)) => grooved(form, section, belt, catalog),
            // Without the belt's section, nothing says how deep it rides.
            (_, None) if belt.tooth_pitch().is_none() => return Self::NotUnderstood,
            (_, None) => None,
        };
        sized.map_or(Self::Misfit, |(size, source)| Self::Understood {
            size,
            grooves: part.grooves,
            source,
        })
    }

    pub fn size(self) -> Option<PartSize> {
        match self {
            Self::Understood { size, .. } => Some(size),
            Self::Misfit | Self::NotUnderstood => None,
        }
    }

    pub fn grooves(self) -> Option<u32> {
        match self {
            Self::Understood { grooves, .. } => grooves,
            Self::Misfit | Self::NotUnderstood => None,
        }
    }

    pub fn source(self) -> Option<&'c Source> {
        match self {
            Self::Understood { source, .. } => source,
            Self::Misfit | Self::NotUnderstood => None,
        }
    }
}

/// The pulley's size for a belt of this section, if such a belt runs in it.
fn grooved<'c>(
    form: PartNumberForm<'c>,
    section: &Section,
    belt: &Belt<'c>,
    catalog: &'c Catalog,
) -> Option<(PartSize, Option<&'c Source>)> {
    let sheaves = &*catalog.sheaves;
    let grooves = section.grooves();
    let fixed = |pitch: Mm, outside: Mm| {
        PartSize::Fixed(PitchDiameter(pitch.0), OutsideDiameter(outside.0))
    };
    let offset = |made_for: &Section, standards: Standards| {
        made_for.pitch_offset(standards).map_or(Mm(0.0), |offset| offset.value)
    };
    let in_b = &sheaves.in_b_grooves.value;
    let b_source = Some(&sheaves.in_b_grooves.source);
    // A pulley that is named by its diameter needs no table, so it has no source.
    let as_named = |fits: bool, size: PartSize| if fits { Some((size, None)) } else { None };
    match form {
        PartNumberForm::Light(index, number) => {
            let series = &sheaves.light.value[index];
            let column = series.grooves.iter().position(|taken| taken == grooves)?;
            let row = series.sizes[&number];
            Some((fixed(row[1 + column].mm(), row[0].mm()), Some(&sheaves.light.source)))
        }
        PartNumberForm::Variable(number) => {
            let series = &sheaves.variable.value;
            let range = series.range(number, grooves)?;
            let outside = series.outside.get(&number).map_or(range[1], |outside| outside.mm());
            let size = PartSize::Adjustable(
                range.map(|end| PitchDiameter(end.0)),
                OutsideDiameter(outside.0),
            );
            Some((size, Some(&sheaves.variable.source)))
        }
        PartNumberForm::VariableForB(ends) => {
            let outside = OutsideDiameter((ends[1] - offset(section, Standards::Us)).0);
            as_named(
                grooves == "B",
                PartSize::Adjustable(ends.map(|end| PitchDiameter(end.0)), outside),
            )
        }
        PartNumberForm::ByRim(outside) => {
            let made_for = catalog.section("B")?;
            let datum = outside + offset(made_for, Standards::Us);
            let (size, _) =
                grooved(PartNumberForm::UsClassical(made_for, datum), section, belt, catalog)?;
            Some((size, Some(&sheaves.by_rim)))
        }
        PartNumberForm::UsClassical(made_for, datum) => {
            let outside = datum - offset(made_for, Standards::Us);
            match (made_for.name.as_str(), grooves) {
                ("B", "A") => Some((fixed(datum + in_b.classical_a.mm(), outside), b_source)),
                (name, _) => as_named(name == grooves, fixed(datum, outside)),
            }
        }
        PartNumberForm::Dual(datum) => {
            let made_for_b = PartNumberForm::UsClassical(catalog.section("B")?, datum);
            let pitch = datum + in_b.narrow_5v.mm();
            if grooves == "5V" {
                Some((fixed(pitch, pitch - offset(section, Standards::Us)), b_source))
            } else {
                grooved(made_for_b, section, belt, catalog)
            }
        }
        PartNumberForm::UsNarrow(made_for, outside) => {
            let pitch = outside + offset(made_for, Standards::Us);
            as_named(made_for.name == grooves, fixed(pitch, outside))
        }
        PartNumberForm::Wedge(made_for, datum) => {
            let also = sheaves.in_wedge_grooves.get(&made_for.name);
            let fits = made_for.name == grooves || also.is_some_and(|also| also == grooves);
            as_named(fits, fixed(datum, datum - offset(made_for, Standards::Iso)))
        }
        PartNumberForm::ByPitch(made_for, pitch) => {
            let outside = pitch - offset(made_for, Standards::Jis);
            as_named(made_for.grooves() == grooves, fixed(pitch, outside))
        }
        PartNumberForm::ByOutside(made_for, outside) => {
            let is_twin = |single: &Section, banded: &Section| {
                single.banded_as.as_ref() == Some(&banded.name)
            };
            let fits = made_for.grooves() == grooves
                || is_twin(made_for, section)
                || is_twin(section, made_for);
            let table =
                belt.friction().and_then(Friction::pitch_offset).map(|offset| &offset.source);
            let outside = OutsideDiameter(outside.0);
            fits.then_some((PartSize::Fixed(belt.pitch_diameter(outside), outside), table))
        }
        PartNumberForm::Range(_) | PartNumberForm::Toothed(_) => None,
    }
}
