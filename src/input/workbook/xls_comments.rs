//! The comments of an xls sheet. Each is a drawn object with a text, which a later record puts on its cell.

use rustc_hash::FxHashMap;

use super::appearance::Appearance;
use super::binary::RecordBytes;

pub const NOTE: u16 = 0x1C;
const CONTINUE: u16 = 0x3C;
const OBJECT: u16 = 0x5D;
const TEXT: u16 = 0x1B6;

#[derive(Default)]
pub struct Comments {
    /// The id of the last object.
    object: u16,
    /// The number of characters that the next record starts on.
    length: u16,
    texts: FxHashMap<u16, String>,
}

impl Comments {
    pub fn take(
        &mut self,
        kind: u16,
        mut fields: RecordBytes,
        appearance: &mut Appearance,
    ) -> Option<()> {
        let length = std::mem::take(&mut self.length);
        match kind {
            OBJECT => self.object = fields.from(6).u16()?,
            TEXT => self.length = fields.from(10).u16()?,
            CONTINUE if length > 0 => {
                // A text of thousands of characters goes on in further records, and is cut short.
                let room = fields.0.len().saturating_sub(1) >> (fields.0.first()? & 1);
                self.texts.insert(self.object, fields.short_string(length.min(room as u16))?);
            }
            NOTE => {
                let cell = (fields.u16()?.into(), fields.u16()?.into());
                appearance.comments.push((cell, self.texts.remove(&fields.from(2).u16()?)?));
            }
            _ => {}
        }
        Some(())
    }
}
