//! Writes a belt's designation, and a pulley's part number.

use super::{
    Belt, BeltKind, Friction, Marking, NotCovered, PartNumberForm, Toothed, timing, toothed, v_type,
};
use crate::catalog::{Catalog, WidthCode};
use crate::spec::Construction;
use crate::text::Text;
use crate::units::{Mm, UnitSystem, trimmed};

impl Belt<'_> {
    /// How to order this belt, if enough is known to say.
    pub fn designation(&self) -> Option<Text> {
        match &self.kind {
            BeltKind::Friction(belt) => self.of_friction_belt(*belt),
            BeltKind::Toothed(belt) if belt.is_polyurethane() => self.of_polyurethane_belt(belt),
            BeltKind::Toothed(belt) => self.of_rubber_belt(belt),
            BeltKind::Timing(belt) => timing::designation(belt, self.length?),
            BeltKind::NotCovered(belt) => self.of_uncovered_belt(belt),
        }
    }

    fn of_friction_belt(&self, belt: Friction) -> Option<Text> {
        let section = belt.section?;
        let number = trimmed(self.number()?, 6);
        let joint = if belt.banded && !section.is_banded() { '/' } else { '-' };
        let name = match &belt.family.width_in_designation {
            Some(width) => format!("{}{width}×", section.name).into(),
            None => section.name.clone(),
        };
        let single = match belt.marking {
            Marking::Farm => format!("S{name}{number}"),
            Marking::InsideLength => format!("{name}{number}Li"),
            // A smaller number would be taken for inches.
            Marking::DatumLength if self.number()? <= v_type::MOST_INCHES => {
                format!("{name}{number}Ld")
            }
            Marking::Usual | Marking::DatumLength => format!("{name}{number}"),
        };
        Some(match self.count {
            Some(count) if belt.family.counts_ribs => format!("{count}{single}").into(),
            Some(count) if count > 1 || belt.banded => format!("{count}{joint}{single}").into(),
            _ => single.into(),
        })
    }

    fn of_uncovered_belt(&self, belt: &NotCovered) -> Option<Text> {
        let name = belt.name.as_ref().filter(|name| v_type::is_metric(name))?;
        let length = trimmed(self.length?.0, 6);
        Some(match self.count {
            Some(count) if count > 1 => format!("{count}-{name}{length}").into(),
            _ => format!("{name}{length}").into(),
        })
    }

    fn of_polyurethane_belt(&self, belt: &Toothed) -> Option<Text> {
        let section = belt.section?;
        let name = &section.name;
        let code = section.width_code.code(belt.width?);
        let teeth = (self.length? / section.pitch).round();
        let compound = letter(toothed::COMPOUNDS, belt.compound?)?;
        let cord = letter(toothed::CORDS, belt.cord?)?;
        let end = letter(toothed::ENDS, self.construction?)?;
        let profile = if belt.has_profile { "(P)" } else { "" };
        Some(format!("{code}{name}-{teeth}{compound}{cord}{}-{end}{profile}", belt.finish).into())
    }

    fn of_rubber_belt(&self, belt: &Toothed) -> Option<Text> {
        let section = belt.section?;
        let length = self.length?;
        let name = &section.name;
        let code = section.width_code.code(belt.width?);
        let metres = trimmed(length.0 / 1000.0, 6);
        Some(match self.construction? {
            // The STS sections, whose widths are in tenths of a millimetre, are written width first.
            Construction::OpenEnd if section.width_code == WidthCode::TenthsOfAMillimetre => {
                format!("{code}{name} {metres}m").into()
            }
            Construction::OpenEnd => format!("{name}{code} {metres}m").into(),
            // Three digits after an inch section would read as a short belt's width.
            Construction::Seamless | Construction::Jointed if length.0 < 1000.0 => return None,
            Construction::Seamless | Construction::Jointed => {
                format!("{code}{name}{:.0}", length.0).into()
            }
        })
    }
}

fn letter<T: PartialEq>(letters: &[(&'static str, T)], value: T) -> Option<&'static str> {
    letters.iter().find(|(_, known)| *known == value).map(|(letter, _)| *letter)
}

impl PartNumberForm<'_> {
    /// The trade's name for a pulley of this form with so many grooves, if the form is one that is recommended.
    pub fn name(self, grooves: u32, catalog: &Catalog) -> Option<Text> {
        let inches = |size: Mm| UnitSystem::Us.number(size);
        let name = match self {
            Self::Light(index, number) => {
                let series = &catalog.sheaves.light.value[index].series;
                if grooves == 1 {
                    format!("{series}{number}")
                } else {
                    format!("{grooves}{series}{number}")
                }
            }
            Self::Variable(number) => format!("{grooves}VP{number}"),
            Self::UsClassical(section, datum) => {
                format!("{grooves}{}{:.0}", section.name, inches(datum) * 10.0)
            }
            Self::Dual(datum) => format!("{grooves}B5V{:.0}", inches(datum) * 10.0),
            Self::UsNarrow(section, outside) => {
                format!("{grooves}-{}{:.2}", section.name, inches(outside))
            }
            Self::Wedge(section, datum) => {
                format!("{grooves}/{}{}", section.name, trimmed(datum.0, 5))
            }
            Self::ByPitch(section, pitch) => {
                format!("{}-{}-{grooves}", trimmed(pitch.0, 5), section.name)
            }
            Self::VariableForB(_)
            | Self::ByRim(_)
            | Self::Range(_)
            | Self::ByOutside(..)
            | Self::Toothed(_) => return None,
        };
        Some(name.into())
    }
}
