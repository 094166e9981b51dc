//! Finds a text file's encoding.

use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Fault;

pub struct Decoded {
    pub text: String,
    /// The legacy code page that the file was taken to be in, since nothing in it says.
    pub guessed: Option<&'static str>,
    /// Some bytes were not text. They stand as `�`, so that a value with one in it cannot be misread.
    pub damage: Option<Fault>,
}

pub fn decode(mut bytes: Vec<u8>) -> Result<Decoded, Fault> {
    let marked =
        Encoding::for_bom(&bytes).or_else(|| unmarked_utf16(&bytes).map(|encoding| (encoding, 0)));
    bytes.drain(..marked.map_or(0, |(_, mark_length)| mark_length));
    let (mut guessed, mut is_damaged) = (None, false);
    let mut lossy = |encoding: &'static Encoding, bytes: &[u8]| {
        let (text, had_errors) = encoding.decode_without_bom_handling(bytes);
        is_damaged = had_errors;
        text.into_owned()
    };
    let mut text = match marked {
        Some((encoding, _)) if encoding != UTF_8 => lossy(encoding, &bytes),
        _ => String::from_utf8(bytes).unwrap_or_else(|error| {
            let bytes = error.as_bytes();
            if marked.is_some() || is_mostly_utf8(bytes) {
                return lossy(UTF_8, bytes);
            }
            let japanese = strictly(SHIFT_JIS, bytes).filter(|text| reads_as_japanese(text));
            guessed = Some(if japanese.is_some() { "CP932 (Shift JIS)" } else { "Windows-1252" });
            japanese.unwrap_or_else(|| lossy(WINDOWS_1252, bytes))
        }),
    };
    if text.contains('\0') {
        if is_binary(&text) {
            let message = "the file is not readable text: it holds binary data";
            return Err(Fault::new(message, "save it again as UTF-8"));
        }
        (text, is_damaged) = (text.replace('\0', "\u{FFFD}"), true);
    }
    let damage = is_damaged.then(|| {
        let line = 1 + text.chars().take_while(|c| *c != '\u{FFFD}').filter(|c| *c == '\n').count();
        Fault::new(
            format!("the file holds bytes that are not text in its encoding, first on line {line}"),
            "retype the values that show `\u{FFFD}`, and save the file as UTF-8",
        )
    });
    Ok(Decoded { text, guessed, damage })
}

/// About one random byte in nine is a control character.
fn is_binary(text: &str) -> bool {
    let is_control = |c: &char| c.is_ascii_control() && !c.is_ascii_whitespace();
    20 * text.chars().filter(is_control).count() > text.chars().count()
}

fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(Into::into)
}

/// Digits and separators leave a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(2048)].chunks_exact(2);
    let zeros = |side: usize| pairs.clone().filter(|pair| pair[side] == 0).count();
    let lopsided = |side: usize| zeros(side) > pairs.len() / 4 && zeros(side) > 8 * zeros(1 - side);
    [UTF_16BE, UTF_16LE]
        .into_iter()
        .enumerate()
        .find(|(side, _)| lopsided(*side))
        .map(|(_, encoding)| encoding)
}

/// A code page's bytes form valid UTF-8 only by chance, and far less often than not.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (valid, invalid) = bytes.utf8_chunks().fold((0, 0), |(valid, invalid), chunk| {
        (
            valid + chunk.valid().chars().filter(|c| !c.is_ascii()).count(),
            invalid + chunk.invalid().len(),
        )
    });
    valid > 2 * invalid
}

/// Western text often decodes as CP932 too, but then its accents become lone kanji amid Latin letters.
/// Japanese comes in runs, or uses the symbols and kana whose lead bytes Western text all but never holds.
fn reads_as_japanese(text: &str) -> bool {
    let is_wide = |c: char| !c.is_ascii() && !('\u{FF61}'..='\u{FF9F}').contains(&c);
    let is_telling = |c: char| matches!(c, 'φ' | 'Φ' | '×' | '°' | '○' | '℃' | '\u{3000}'..='\u{30FF}' | '\u{FF01}'..='\u{FF5E}');
    // Long stretches of ASCII say nothing, and would take four times their size here.
    let lines =
        text.lines().filter(|line| !line.is_ascii()).flat_map(|line| line.chars().chain(['\n']));
    let characters: Vec<char> = lines.take(1 << 20).collect();
    let in_a_run = characters.windows(3).any(|three| match *three {
        [one, two, three] if !one.is_ascii() && !two.is_ascii() => {
            !three.is_ascii() || (is_wide(one) && is_wide(two))
        }
        _ => false,
    });
    in_a_run || characters.iter().any(|c| is_telling(*c) || "有無本".contains(*c))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_the_code_pages_apart() {
        for (encoding, text) in [
            (SHIFT_JIS, "設備番号,本数\n"),
            (SHIFT_JIS, "id,pulley\nA,φ99\n"),
            (SHIFT_JIS, "ﾍﾞﾙﾄ,id\n"),
            (WINDOWS_1252, "Gebläse Süd,0.25°\n"),
            (WINDOWS_1252, "Ø99,Kühler,été\n"),
        ] {
            assert_eq!(decode(encoding.encode(text).0.into_owned()).unwrap().text, text);
        }
    }

    #[test]
    fn refuses_binary_and_marks_stray_bytes() {
        assert!(decode(vec![1, 0, 0, 0, 0, 2, 3, 4]).is_err());
        let mixed = decode(["設備番号\n".as_bytes(), &[0xE9]].concat()).unwrap();
        assert_eq!(mixed.text, "設備番号\n\u{FFFD}");
        assert!(mixed.damage.unwrap().message.ends_with("line 2"));
    }
}
