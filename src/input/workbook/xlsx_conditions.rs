//! The conditional formats of an xlsx file.

use quick_xml::events::BytesStart;

use super::appearance::{Appearance, Area, ConditionalFormat};
use super::xml::{Package, XmlEvent, attribute, is_true};
use crate::words::Fault;

/// What each of the workbook's conditional formats does, in the order that rules refer to them by.
pub fn changes(package: &mut Package, styles_part: &str) -> Result<Vec<ConditionalFormat>, Fault> {
    let mut changes = Vec::new();
    package.walk(styles_part, |step| {
        if let XmlEvent::Start(tag) = step {
            add_to(&mut changes, tag);
        }
        Ok(())
    })?;
    Ok(changes)
}

/// The cells' own fonts and formats come before the first `dxf`, so they add nothing.
fn add_to(changes: &mut Vec<ConditionalFormat>, tag: &BytesStart) {
    match (tag.local_name().as_ref(), changes.last_mut()) {
        ("dxf", _) => changes.push(ConditionalFormat::default()),
        ("numFmt", Some(change)) => change.format_code = attribute(tag, "formatCode"),
        ("strike", Some(change)) => {
            change.strikes = attribute(tag, "val").is_none_or(|flag| is_true(&flag))
        }
        _ => {}
    }
}

/// Gathers a sheet's rules. One that looks at another sheet spells out its own change, and has its cells after it.
pub struct XlsxConditions<'w> {
    of_workbook: &'w [ConditionalFormat],
    changes: Vec<ConditionalFormat>,
    area_names: String,
    is_in_area_names: bool,
}

impl<'w> XlsxConditions<'w> {
    pub fn new(of_workbook: &'w [ConditionalFormat]) -> Self {
        Self {
            of_workbook,
            changes: Vec::new(),
            area_names: String::new(),
            is_in_area_names: false,
        }
    }

    pub fn take(&mut self, step: &XmlEvent, appearance: &mut Appearance) {
        match step {
            XmlEvent::Start(tag) => match tag.local_name().as_ref() {
                "conditionalFormatting" => {
                    self.area_names = attribute(tag, "sqref").unwrap_or_default()
                }
                "cfRule" => {
                    let number = attribute(tag, "dxfId").and_then(|id| id.parse::<usize>().ok());
                    self.changes.extend(number.and_then(|at| self.of_workbook.get(at)).cloned());
                }
                "sqref" => self.is_in_area_names = true,
                _ => add_to(&mut self.changes, tag),
            },
            XmlEvent::Text(text) if self.is_in_area_names => self.area_names += text,
            XmlEvent::End("sqref") => self.is_in_area_names = false,
            XmlEvent::End("conditionalFormatting") => {
                let names = self.area_names.split_whitespace();
                let areas: Vec<Area> = names.filter_map(Area::named).collect();
                self.changes.drain(..).for_each(|change| appearance.add_condition(&change, &areas));
            }
            XmlEvent::Text(_) | XmlEvent::End(_) => {}
        }
    }
}
