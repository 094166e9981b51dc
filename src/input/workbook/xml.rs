//! Walks the XML parts of a zipped workbook.

use std::io::{BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, escape};
use rustc_hash::FxHashMap;
use zip::ZipArchive;

use super::faults::{damaged, refused};
use crate::words::Fault;
use crate::words::input::workbook as words;

pub enum XmlEvent<'a> {
    Start(&'a BytesStart<'a>),
    /// With the element's name, less any prefix.
    End(&'a str),
    Text(&'a str),
}

pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let value = tag.try_get_attribute(name).ok()??.value;
    Some(escape::unescape(&value).ok()?.into_owned())
}

pub fn is_true(flag: &str) -> bool {
    flag == "1" || flag == "true"
}

pub struct Package<'b>(ZipArchive<Cursor<&'b [u8]>>);

/// A part that another refers to.
pub struct Link {
    pub kind: String,
    pub part: String,
}

/// The name of the part that a reference from this folder leads to.
fn resolved(folder: &str, target: &str) -> String {
    let start = if target.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in start.split('/').chain(target.split('/')).filter(|step| !step.is_empty()) {
        match step {
            ".." => drop(steps.pop()),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

impl<'b> Package<'b> {
    pub fn open(bytes: &'b [u8]) -> Result<Self, Fault> {
        ZipArchive::new(Cursor::new(bytes)).map(Self).map_err(refused)
    }

    /// Writers differ in the case of a part's name, and in their slashes.
    pub fn part(&mut self, name: &str) -> Result<impl Read, Fault> {
        let exact = self.0.index_for_name(name);
        let count = self.0.len();
        let is_named = |index: &usize| {
            self.0.by_index_raw(*index).is_ok_and(|part| {
                String::from_utf8_lossy(part.name_raw())
                    .replace('\\', "/")
                    .eq_ignore_ascii_case(name)
            })
        };
        let index = exact.or_else(|| (0..count).find(is_named));
        self.0.by_index(index.ok_or_else(|| damaged(words::missing_part(name)))?).map_err(refused)
    }

    pub fn walk(
        &mut self,
        name: &str,
        mut visit: impl FnMut(XmlEvent) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let mut xml = Reader::from_reader(BufReader::new(self.part(name)?));
        xml.config_mut().expand_empty_elements = true;
        let mut buffer = Vec::new();
        let mut depth = 0usize;
        loop {
            match xml.read_event_into(&mut buffer).map_err(refused)? {
                Event::Start(tag) => {
                    depth += 1;
                    visit(XmlEvent::Start(&tag))?;
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    visit(XmlEvent::End(tag.local_name().as_ref()))?;
                }
                Event::Text(text) => visit(XmlEvent::Text(&text.xml10_content()))?,
                Event::CData(text) => visit(XmlEvent::Text(&text.xml10_content()))?,
                Event::GeneralRef(name) => visit(XmlEvent::Text(
                    &escape::unescape(&format!("&{};", &*name)).map_err(refused)?,
                ))?,
                Event::Eof if depth > 0 => return Err(damaged(words::cut_short())),
                Event::Eof => return Ok(()),
                _ => {}
            }
            buffer.clear();
        }
    }

    /// The name of the part that lists the sheets.
    pub fn main_part(&mut self, usual: &str) -> String {
        let mut links = self.links("").unwrap_or_default().into_values();
        links
            .find(|link| link.kind == "officeDocument")
            .map_or_else(|| usual.into(), |link| link.part)
    }

    /// The part that holds a sheet's comments.
    pub fn comments_part(&mut self, sheet_part: &str) -> Option<String> {
        Some(self.links(sheet_part).ok()?.into_values().find(|link| link.kind == "comments")?.part)
    }

    /// What a part refers to, by the id of each reference.
    pub fn links(&mut self, part: &str) -> Result<FxHashMap<String, Link>, Fault> {
        let (folder, name) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
        let mut links = FxHashMap::default();
        self.walk(&format!("{folder}_rels/{name}.rels"), |step| {
            if let XmlEvent::Start(tag) = step
                && let [Some(id), Some(kind), Some(target)] =
                    ["Id", "Type", "Target"].map(|name| attribute(tag, name))
            {
                let part = resolved(folder, &target);
                links.insert(
                    id,
                    Link { kind: kind.rsplit('/').next().unwrap_or_default().into(), part },
                );
            }
            Ok(())
        })?;
        Ok(links)
    }
}
