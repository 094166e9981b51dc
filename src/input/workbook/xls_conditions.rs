//! The conditional formats of an xls file. The records are those of [MS-XLS].

use rustc_hash::FxHashMap;

use super::appearance::{Appearance, Area, ConditionalFormat};
use super::binary::RecordBytes;
use super::look::format_code;

const AREAS: u16 = 0x1B0;
const RULE: u16 = 0x1B1;
/// These three hold what Excel 97 could not, each after a header.
const NEWER_AREAS: u16 = 0x879;
const NEWER_RULE: u16 = 0x87A;
const RULE_EXTENSION: u16 = 0x87B;
const HEADER_BYTES: usize = 12;

/// Gathers a sheet's rules.
pub struct XlsConditions<'w> {
    format_codes: &'w FxHashMap<u16, String>,
    areas_by_id: FxHashMap<u16, Vec<Area>>,
    /// The id of the areas that the next rule is for.
    id: u16,
}

impl<'w> XlsConditions<'w> {
    pub fn new(format_codes: &'w FxHashMap<u16, String>) -> Self {
        Self { format_codes, areas_by_id: FxHashMap::default(), id: 0 }
    }

    pub fn take(
        &mut self,
        kind: u16,
        fields: RecordBytes,
        appearance: &mut Appearance,
    ) -> Option<()> {
        let mut body = fields.from(HEADER_BYTES);
        let change = match kind {
            AREAS => return self.take_areas(fields),
            NEWER_AREAS => return self.take_areas(body),
            RULE => self.change(fields.from(6)),
            NEWER_RULE => self.sized_change(body.from(6)),
            RULE_EXTENSION => {
                let is_newer_rule_next = body.u32()? != 0;
                self.id = body.u16()?;
                let has_change = !is_newer_rule_next && body.from(7).u8()? != 0;
                if has_change { self.sized_change(body.from(8)) } else { None }
            }
            _ => None,
        };
        if let Some(change) = change {
            appearance.add_condition(&change, self.areas_by_id.get(&self.id)?);
        }
        Some(())
    }

    fn take_areas(&mut self, fields: RecordBytes) -> Option<()> {
        self.id = fields.from(2).u16()? >> 1;
        let count = fields.from(12).u16()?;
        let mut list = fields.from(14);
        let area = |_| {
            let [top, bottom, left, right] =
                [list.u16()?, list.u16()?, list.u16()?, list.u16()?].map(u32::from);
            Some(Area { first: (top, left), last: (bottom, right) })
        };
        self.areas_by_id.insert(self.id, (0..count).map_while(area).collect());
        Some(())
    }

    fn sized_change(&self, mut fields: RecordBytes) -> Option<ConditionalFormat> {
        let length = fields.u32()?;
        self.change(RecordBytes(fields.bytes(length as usize)?))
    }

    /// Reads a DXFN structure, whose flags say which of its parts are there.
    fn change(&self, mut fields: RecordBytes) -> Option<ConditionalFormat> {
        const KEEPS_FORMAT: u32 = 1 << 19;
        const HAS_FORMAT: u32 = 1 << 25;
        const HAS_FONT: u32 = 1 << 26;
        const STRIKE: u32 = 1 << 7;
        let flags = fields.u32()?;
        let is_spelt_out = fields.u16()? & 1 == 1;
        let mut change = ConditionalFormat::default();
        if flags & HAS_FORMAT != 0 && is_spelt_out {
            fields.bytes(2)?;
            let length = fields.u16()?;
            change.format_code = Some(fields.short_string(length)?);
        } else if flags & HAS_FORMAT != 0 {
            let id = fields.u16()? >> 8;
            let code = format_code(id, self.format_codes.get(&id));
            change.format_code = (flags & KEEPS_FORMAT == 0).then(|| code.into());
        }
        if flags & HAS_FONT != 0 {
            let style = fields.from(68).u32()?;
            let left_as_it_is = fields.from(88).u32()?;
            change.strikes = style & !left_as_it_is & STRIKE != 0;
        }
        Some(change)
    }
}
