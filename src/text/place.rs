//! Where in a file something stands.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Place {
    /// Byte offsets in the decoded text.
    Span { start: u32, end: u32 },
    /// Counted from zero. In a CSV file the row is the line.
    Cell { row: u32, column: u32 },
}

impl Place {
    /// Files are refused long before an offset outgrows 32 bits.
    pub fn span(range: std::ops::Range<usize>) -> Self {
        Self::Span { start: range.start as u32, end: range.end as u32 }
    }

    /// The offset of a span, or the row of a cell.
    pub fn start(self) -> usize {
        match self {
            Self::Span { start, .. } => start as usize,
            Self::Cell { row, .. } => row as usize,
        }
    }
}

/// A column's letters: `A` for the first column, `AA` for the 27th.
pub fn column_name(column: u32) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => letter.to_string(),
        higher => format!("{}{letter}", column_name(higher - 1)),
    }
}

pub fn cell_name(row: u32, column: u32) -> String {
    format!("{}{}", column_name(column), u64::from(row) + 1)
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_cells_as_excel_does() {
        let names = [(0, 0), (9, 25), (0, 26), (1_048_575, 16_383)]
            .map(|(row, column)| super::cell_name(row, column));
        assert_eq!(names, ["A1", "Z10", "AA1", "XFD1048576"]);
    }
}
