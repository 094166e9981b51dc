//! How the workbook looks, on the screen and on paper.

use rust_xlsxwriter::{ChartFont, Color, Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use super::cell::XlsxCell;
use crate::audit::{Badge, Verdict};
use crate::words::Voice;
use crate::words::report::xlsx as words;

/// Excel's limit, in UTF-16 units.
pub const LONGEST_TEXT: usize = 32_767;
/// Excel's code for the size of paper.
const A4: u8 = 9;

pub struct Styles {
    pub voice: Voice<'static>,
    /// The font alone.
    pub base: Format,
    /// The format for a heading that runs on over the cells beside it.
    pub band: Format,
    /// The format for a heading that keeps to its cell.
    pub heading: Format,
    pub plain: Format,
    pub wrapped: Format,
    tones: [Format; 6],
}

/// A verdict's strong colour, and its pale one.
pub fn colours(badge: Badge) -> (Color, Color) {
    let (strong, pale) = match badge {
        Badge::Accepted => (0x1B5A96, 0xDFEAF6),
        Badge::Of(Verdict::Pass) => (0x2B7A4B, 0xDDF0E4),
        Badge::Of(Verdict::Incomplete) => (0x5B6B7B, 0xE6EAEE),
        Badge::Of(Verdict::Warn) => (0x9A6700, 0xFDF0C8),
        Badge::Of(Verdict::Fail) => (0xB3261E, 0xFBE0DD),
        Badge::Of(Verdict::Invalid) => (0x6A3D9A, 0xEBE1F5),
    };
    (Color::RGB(strong), Color::RGB(pale))
}

impl Styles {
    pub fn new(voice: Voice<'static>) -> Self {
        let base = Format::new().set_font_name(voice.say(words::font()));
        let plain = base.clone().set_align(FormatAlign::Top);
        let tone = |badge: Badge| {
            let (strong, pale) = colours(badge);
            plain.clone().set_bold().set_font_color(strong).set_background_color(pale)
        };
        let band = plain
            .clone()
            .set_bold()
            .set_font_color(Color::White)
            .set_background_color(Color::RGB(0x24384D));
        let heading = band
            .clone()
            .set_text_wrap()
            .set_border(FormatBorder::Thin)
            .set_border_color(Color::White);
        Self {
            voice,
            band,
            heading,
            wrapped: plain.clone().set_text_wrap().set_align(FormatAlign::Left).set_indent(1),
            tones: Badge::WORST_FIRST.map(tone),
            plain,
            base,
        }
    }

    pub fn chart_font(&self) -> ChartFont {
        let mut font = ChartFont::new();
        font.set_name(self.voice.say(words::font()));
        font
    }

    /// Text is always written as text, so that `=1+1` is never a formula.
    pub fn write(
        &self,
        sheet: &mut Worksheet,
        row: u32,
        column: u16,
        cell: XlsxCell,
    ) -> Result<(), XlsxError> {
        match cell {
            XlsxCell::Blank => return Ok(()),
            XlsxCell::Text(text) if text.is_empty() => return Ok(()),
            XlsxCell::Text(text) if text.len() <= LONGEST_TEXT => {
                sheet.write_string(row, column, text)?
            }
            XlsxCell::Text(text) => sheet.write_string(row, column, self.within_limit(&text))?,
            XlsxCell::Number(number) => sheet.write_number(row, column, number)?,
            XlsxCell::Toned(badge, word) => {
                sheet.write_string_with_format(row, column, word, &self.tones[badge.urgency()])?
            }
        };
        Ok(())
    }

    /// The part of the text that a cell can hold, with a remark if that is not all of it.
    pub fn within_limit(&self, text: &str) -> String {
        if text.len() <= LONGEST_TEXT || text.encode_utf16().count() <= LONGEST_TEXT {
            return text.into();
        }
        let remark = self.voice.say(words::cut());
        let mut length = remark.len();
        let mut kept = String::new();
        for character in text.chars() {
            length += character.len_utf16();
            if length > LONGEST_TEXT {
                break;
            }
            kept.push(character);
        }
        kept + &remark
    }

    pub fn set_up_printing(&self, sheet: &mut Worksheet) {
        // Excel fills in the codes: the sheet's name at the left, and the page's number at the right.
        let footer = format!("&L&A&R{}", self.voice.say(words::page_of("&P", "&N")));
        sheet
            .set_paper_size(A4)
            .set_landscape()
            .set_margins(0.4, 0.4, 0.5, 0.6, 0.3, 0.3)
            .set_print_fit_to_pages(1, 0)
            .set_footer(footer);
    }
}
