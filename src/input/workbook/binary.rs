//! Reads the little-endian fields of a record in Excel's binary formats.

#[derive(Clone, Copy)]
pub struct RecordBytes<'b>(pub &'b [u8]);

impl<'b> RecordBytes<'b> {
    pub fn bytes(&mut self, count: usize) -> Option<&'b [u8]> {
        let (taken, rest) = self.0.split_at_checked(count)?;
        self.0 = rest;
        Some(taken)
    }

    /// The fields from this offset on.
    pub fn from(self, offset: usize) -> Self {
        Self(self.0.get(offset..).unwrap_or_default())
    }

    pub fn u8(&mut self) -> Option<u8> {
        Some(self.bytes(1)?[0])
    }

    pub fn u16(&mut self) -> Option<u16> {
        Some(u16::from_le_bytes(self.bytes(2)?.try_into().ok()?))
    }

    pub fn u32(&mut self) -> Option<u32> {
        Some(u32::from_le_bytes(self.bytes(4)?.try_into().ok()?))
    }

    /// A text of an xls file, whose first byte says how wide its characters are.
    pub fn short_string(&mut self, length: u16) -> Option<String> {
        let is_wide = self.u8()? & 1 == 1;
        Some(String::from_utf16_lossy(&self.characters(length.into(), is_wide)?))
    }

    /// So many UTF-16 units, each stored in two bytes or in one.
    pub fn characters(&mut self, count: usize, is_wide: bool) -> Option<Vec<u16>> {
        (0..count).map(|_| if is_wide { self.u16() } else { self.u8().map(u16::from) }).collect()
    }
}
