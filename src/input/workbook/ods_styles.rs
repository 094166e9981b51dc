//! The styles of an OpenDocument spreadsheet, as far as they hide a sheet or change what a cell displays.

use std::rc::Rc;

use quick_xml::events::BytesStart;
use rustc_hash::FxHashMap;

use super::appearance::ConditionalFormat;
use super::look::Look;
use super::ods_formats::Formats;
use super::xml::attribute;

/// Parents are followed no further, since they could form a circle.
const MOST_PARENTS: usize = 16;

#[derive(Default)]
pub struct OdsStyles {
    by_name: FxHashMap<String, OdsStyle>,
    /// The name of the style that is being read.
    open: Option<String>,
    /// The name in the file of each style that is shown under another.
    by_display_name: FxHashMap<String, String>,
    formats: Formats,
    /// Each style that cells have used so far.
    of_cells: FxHashMap<String, Rc<CellStyle>>,
}

#[derive(Default)]
struct OdsStyle {
    parent: Option<String>,
    is_hidden: bool,
    is_struck: Option<bool>,
    format: Option<String>,
    /// The styles that take its place under some condition.
    conditional: Vec<String>,
}

/// A style with all that it inherits.
#[derive(Default)]
pub struct CellStyle {
    pub look: Look,
    pub changes: Vec<ConditionalFormat>,
}

impl OdsStyles {
    pub fn start(&mut self, tag: &BytesStart) {
        match tag.name().0 {
            "style:style" => {
                let name = self.open.insert(attribute(tag, "style:name").unwrap_or_default());
                let parent = attribute(tag, "style:parent-style-name");
                let format = attribute(tag, "style:data-style-name");
                self.by_name
                    .insert(name.clone(), OdsStyle { parent, format, ..OdsStyle::default() });
                if let Some(shown) = attribute(tag, "style:display-name") {
                    self.by_display_name.insert(shown, name.clone());
                }
            }
            "style:map" if let Some(style) = self.open_style() => {
                style.conditional.extend(attribute(tag, "style:apply-style-name"));
            }
            "style:table-properties" if let Some(style) = self.open_style() => {
                style.is_hidden = attribute(tag, "table:display").as_deref() == Some("false");
            }
            "style:text-properties" if let Some(style) = self.open_style() => {
                let lines = ["style:text-line-through-style", "style:text-line-through-type"];
                let lines = lines.into_iter().filter_map(|name| attribute(tag, name));
                style.is_struck = lines.map(|line| line != "none").max();
            }
            _ => self.formats.start(tag),
        }
    }

    pub fn text(&mut self, text: &str) {
        self.formats.text(text);
    }

    pub fn end(&mut self, name: &str) {
        if name == "style" {
            self.open = None;
        }
        self.formats.end(name);
    }

    fn open_style(&mut self) -> Option<&mut OdsStyle> {
        self.by_name.get_mut(self.open.as_ref()?)
    }

    pub fn hides(&self, table: &BytesStart) -> bool {
        let name = attribute(table, "table:style-name");
        name.and_then(|name| self.by_name.get(&name)).is_some_and(|style| style.is_hidden)
    }

    /// Whether a span strikes its text out, if its style says.
    pub fn strikes(&self, span: &BytesStart) -> Option<bool> {
        self.lineage(&attribute(span, "text:style-name")?).find_map(|style| style.is_struck)
    }

    /// The style that this attribute names, if the tag has it.
    pub fn of_cells(&mut self, tag: &BytesStart, attribute_name: &str) -> Option<Rc<CellStyle>> {
        let name = attribute(tag, attribute_name)?;
        if let Some(known) = self.of_cells.get(&name) {
            return Some(known.clone());
        }
        let own = self.change(&name);
        let conditional = self.by_name.get(&name).into_iter().flat_map(|style| &style.conditional);
        let style = Rc::new(CellStyle {
            look: Look::new(&own.format_code.unwrap_or_default(), own.strikes),
            changes: conditional.map(|name| self.change(name)).collect(),
        });
        self.of_cells.insert(name, style.clone());
        Some(style)
    }

    /// What a style does to a cell. LibreOffice's conditional formats call a style by the name that it is shown under.
    pub fn change(&self, name: &str) -> ConditionalFormat {
        let is_known = self.by_name.contains_key(name);
        let name =
            self.by_display_name.get(name).filter(|_| !is_known).map_or(name, String::as_str);
        let format = self.lineage(name).find_map(|style| style.format.as_deref());
        ConditionalFormat {
            format_code: format.map(|format| self.formats.code(format)),
            strikes: self.lineage(name).find_map(|style| style.is_struck) == Some(true),
        }
    }

    /// A style and its parents.
    fn lineage(&self, name: &str) -> impl Iterator<Item = &OdsStyle> + use<'_> {
        let parent = |style: &&OdsStyle| self.by_name.get(style.parent.as_ref()?);
        std::iter::successors(self.by_name.get(name), parent).take(MOST_PARENTS)
    }
}
