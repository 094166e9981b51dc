//! The room that text needs. Neither Excel nor LibreOffice fits a row to its wrapped text on opening.

use unicode_width::UnicodeWidthStr;

/// In points. Fonts with Japanese set their lines further apart than Latin fonts of the same size.
const LINE_HEIGHT: f64 = 15.0;
const WIDE_LINE_HEIGHT: f64 = 18.75;

/// The most of the taller lines that Excel's tallest row can show.
pub const MOST_LINES: usize = 21;

fn has_wide_characters(text: &str) -> bool {
    text.width() > text.chars().count()
}

/// A line's width in digits of the default font, which are a little under half as wide as a wide character.
pub fn width(line: &str) -> usize {
    let width = line.width();
    if has_wide_characters(line) { width + width.div_ceil(12) } else { width }
}

/// A text's height in points, when wrapped at so many digits and shown for at most so many lines.
pub fn height(text: &str, room: usize, most_lines: usize) -> f64 {
    let lines: usize = text.lines().map(|line| width(line).div_ceil(room)).sum();
    let line_height = if has_wide_characters(text) { WIDE_LINE_HEIGHT } else { LINE_HEIGHT };
    line_height * lines.clamp(1, most_lines) as f64
}

/// Whether a row of this height has more than the one line that any row has room for.
pub fn is_tall(height: f64) -> bool {
    height > WIDE_LINE_HEIGHT
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_characters_take_more_and_taller_lines() {
        assert_eq!(height(&"a".repeat(20), 20, 12), LINE_HEIGHT);
        assert_eq!(height(&"あ".repeat(20), 20, 12), 3.0 * WIDE_LINE_HEIGHT);
        assert_eq!(height("a\nb\nc", 20, 2), 2.0 * LINE_HEIGHT);
    }
}
