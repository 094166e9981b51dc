//! Writes the number styles of an OpenDocument spreadsheet as Excel's format codes, so that one reader serves both.

use quick_xml::events::BytesStart;
use rustc_hash::FxHashMap;

use super::xml::attribute;

/// A spreadsheet keeps fewer digits than this.
const MOST_DIGITS: usize = 20;
const MOST_CONDITIONS: usize = 3;

#[derive(Default)]
pub struct Formats {
    by_name: FxHashMap<String, OdsFormat>,
    open: Option<(String, OdsFormat)>,
    /// The piece of the open format that the text being read belongs to.
    text_piece: Option<usize>,
}

#[derive(Default)]
struct OdsFormat {
    /// The parts of its code. Each place of a number is one, so that a text can be set among the digits.
    pieces: Vec<String>,
    is_percentage: bool,
    /// A condition such as `>=1000`, and the name of the format that is used where it holds.
    others: Vec<(String, String)>,
}

fn number(tag: &BytesStart, name: &str) -> Option<f64> {
    attribute(tag, name)?.parse().ok()
}

impl Formats {
    pub fn start(&mut self, tag: &BytesStart) {
        let name = tag.name().0;
        if let "number:number-style"
        | "number:percentage-style"
        | "number:currency-style"
        | "number:text-style" = name
        {
            let format = OdsFormat {
                is_percentage: name == "number:percentage-style",
                ..OdsFormat::default()
            };
            self.open = attribute(tag, "style:name").map(|name| (name, format));
        }
        let Some((_, OdsFormat { pieces, others, .. })) = &mut self.open else { return };
        match name {
            "number:text" | "number:currency-symbol" => {
                self.text_piece = Some(pieces.len());
                pieces.push(String::new());
            }
            "number:text-content" => pieces.push("@".into()),
            "number:scientific-number" | "number:fraction" => pieces.push("#".into()),
            "number:number" => {
                let padded = number(tag, "number:min-integer-digits").unwrap_or(0.0) as usize;
                let digit = |place: usize| if place < padded { "0" } else { "#" }.to_owned();
                pieces.extend((0..MOST_DIGITS).rev().map(digit));
                let factor = number(tag, "number:display-factor").unwrap_or(1.0);
                let thousands = (factor.log10() / 3.0).round() as usize;
                pieces.push(",".repeat(thousands.min(MOST_DIGITS)));
            }
            "number:embedded-text" => {
                // So many digits follow the text. The commas that count in thousands follow those.
                let digits = number(tag, "number:position").unwrap_or(0.0) as usize;
                self.text_piece = pieces.len().checked_sub(digits.saturating_add(2));
            }
            "style:map" => {
                let condition = attribute(tag, "style:condition").unwrap_or_default();
                let condition = condition.replace("value()", "").replace("!=", "<>");
                others
                    .extend(attribute(tag, "style:apply-style-name").map(|name| (condition, name)));
            }
            _ => {}
        }
    }

    pub fn text(&mut self, text: &str) {
        let (Some((_, format)), Some(at)) = (&mut self.open, self.text_piece) else { return };
        let Some(piece) = format.pieces.get_mut(at) else { return };
        for character in text.chars() {
            if character != '%' || !format.is_percentage {
                piece.push('\\');
            }
            piece.push(character);
        }
    }

    pub fn end(&mut self, name: &str) {
        // A currency that is not named is the reader's own.
        if name == "currency-symbol"
            && let Some((_, format)) = &mut self.open
            && let Some(sign) = format.pieces.last_mut().filter(|sign| sign.is_empty())
        {
            sign.push('$');
        }
        self.text_piece = None;
        if name.ends_with("-style") {
            self.by_name.extend(self.open.take());
        }
    }

    /// The format's code. It is empty for a format of dates, or one that is not there.
    pub fn code(&self, name: &str) -> String {
        let section = |name: &str| self.by_name.get(name).map(|format| format.pieces.concat());
        let others = self.by_name.get(name).into_iter().flat_map(|format| &format.others);
        let others = others
            .take(MOST_CONDITIONS)
            .filter_map(|(condition, name)| Some(format!("[{condition}]{}", section(name)?)));
        others.chain(section(name)).collect::<Vec<String>>().join(";")
    }
}
