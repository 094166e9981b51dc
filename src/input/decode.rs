//! Finds a text file's encoding.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GBK, ISO_2022_JP, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::vocabulary::Phrase;
use crate::words::Fault;
use crate::words::input::file as words;

pub struct Decoded {
    pub text: String,
    /// The legacy code page that the file was taken to be in, since nothing in it says.
    pub guessed: Option<&'static str>,
    /// Some bytes were not text. They stand as `�`, so that a value with one in it cannot be misread.
    pub damage: Option<Fault>,
}

pub fn decode(bytes: Vec<u8>) -> Result<Decoded, Fault> {
    let plain = plain_encoding(&bytes);
    let (text, encoding, is_damaged) = plain.unwrap_or_else(|| code_page(&bytes)).decode(&bytes);
    if text.contains('\0') && is_binary(&text) {
        return Err(Fault::new(words::binary(), words::binary_help()));
    }
    let is_damaged = is_damaged || text.contains('\0');
    let text = if is_damaged { text.replace('\0', "\u{FFFD}") } else { text.into_owned() };
    let name = if encoding == SHIFT_JIS { "CP932 (Shift JIS)" } else { encoding.name() };
    let guessed = (plain.is_none() && encoding != UTF_8).then_some(name);
    Ok(Decoded { damage: is_damaged.then(|| stray_bytes(&text)), text, guessed })
}

/// The encoding that the bytes themselves show. Stored files may be UTF-16 with no mark, or ISO-2022-JP.
fn plain_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes.chunks_exact(2).take(1024);
    let has_zeros_at = |side: usize| {
        4 * pairs.clone().filter(|it| it[side] == 0 && it[1 - side] != 0).count() > pairs.len()
    };
    match Encoding::for_bom(bytes) {
        Some((encoding, _)) => Some(encoding),
        None if has_zeros_at(1) => Some(UTF_16LE),
        None if has_zeros_at(0) => Some(UTF_16BE),
        None => str::from_utf8(bytes)
            .ok()
            .map(|text| if text.contains("\x1B$B") { ISO_2022_JP } else { UTF_8 }),
    }
}

fn stray_bytes(text: &str) -> Fault {
    let before = text.split('\u{FFFD}').next().unwrap_or_default();
    let line = 1 + before.matches('\n').count();
    Fault::new(words::stray_bytes(line), words::stray_bytes_help())
}

/// About one random byte in nine is a control character.
fn is_binary(text: &str) -> bool {
    let is_control = |c: &char| c.is_ascii_control() && !c.is_ascii_whitespace();
    20 * text.chars().filter(is_control).count() > text.chars().count()
}

/// The encoding that bytes are most likely to be in, if they are not wholly UTF-8.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    const SAMPLE_LINES: usize = 2000;
    // Lines of plain ASCII say nothing, and a long file's first words say as much as all of them.
    let lines = bytes.split_inclusive(|byte| *byte == b'\n').filter(|line| !line.is_ascii());
    let sample = lines.take(SAMPLE_LINES).collect::<Vec<_>>().concat();
    // The detector expects prose. A register may have only its headings, or a `φ` or a `×`, which it takes for other scripts.
    let reading = |encoding: &'static Encoding| {
        let (text, _) = encoding.decode_without_bom_handling(&sample);
        Some((encoding, percent_known(&text))).filter(|(_, percent)| *percent >= 50)
    };
    let readings = [WINDOWS_1252, GBK, SHIFT_JIS, UTF_8].into_iter().filter_map(reading);
    let by_its_words = readings.max_by_key(|(_, percent)| *percent).map(|(encoding, _)| encoding);
    by_its_words.unwrap_or_else(|| {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(&sample, true);
        detector.guess(None, Utf8Detection::Deny)
    })
}

/// The share of the characters beyond ASCII that are in the trade's words and signs.
fn percent_known(text: &str) -> usize {
    let beyond_ascii = |text: &str| text.chars().filter(|c| !c.is_ascii()).count();
    let known_in = |cell: &str| -> usize {
        let phrase = Phrase::of(cell);
        let known = phrase.tokens.iter().filter(|token| token.is_known());
        known.map(|token| beyond_ascii(phrase.word(token))).sum()
    };
    let cells = text.split([',', ';', '\t', '\n']).filter(|cell| !cell.is_ascii());
    let signs = text.matches(['¼', '½', '¾', '○', '℃']).count();
    100 * (cells.map(known_in).sum::<usize>() + signs) / beyond_ascii(text).max(1)
}

#[cfg(test)]
mod tests {
    use encoding_rs::{BIG5, EUC_JP, EUC_KR, WINDOWS_1250, WINDOWS_1251};

    use super::*;

    #[test]
    fn tells_the_code_pages_apart() {
        for (encoding, text) in [
            (SHIFT_JIS, "設備番号,本数\n"),
            (SHIFT_JIS, "id,pulley\nA,φ99\n"),
            (SHIFT_JIS, "ﾍﾞﾙﾄ,id\n"),
            (WINDOWS_1252, "Gebläse Süd,0.25°\n"),
            (WINDOWS_1252, "Ø99,Kühler,été\n"),
            (WINDOWS_1252, "Épurateur 2;Bâtiment général;Ø125;0,5°\n"),
            (WINDOWS_1252, "id,size\nA,Ø125\n"),
            (WINDOWS_1252, "id,temp\nA,40 °C\n"),
            (WINDOWS_1252, "id,size\nA,7½\nB,4×B75\n"),
            (WINDOWS_1252, "id,belt\nA,3×B75\n"),
            (ISO_2022_JP, "F1,排風機,B52\n"),
            (SHIFT_JIS, "F1,排風機,B52\n"),
            (SHIFT_JIS, "F1,第一工場,B52\n"),
            (EUC_JP, "設備番号,ベルト型式,本数\n"),
            (GBK, "F1,锅炉引风机,B52\nF2,循环水泵,A42\n"),
            (GBK, "设备,电机轮,大轮,皮带\n筛,Φ125,Φ480,B2200\n磨,Φ180,Φ355,B2500\n"),
            (SHIFT_JIS, "id,belt,guard\nA,3×B75,○\n"),
            (SHIFT_JIS, "id,temp,speed\nA,40℃,約420\n"),
            (SHIFT_JIS, "id,guard\nA,有\nB,〃\n"),
            (WINDOWS_1252, "id,size\nA,7½\n"),
            (BIG5, "F1,鍋爐引風機,B52\nF2,循環水泵,A42\n"),
            (EUC_KR, "F1,급기 송풍기,B52\nF2,순환 펌프,A42\n"),
            (WINDOWS_1251, "F1,Приточный вентилятор,B52\n"),
            (WINDOWS_1250, "F1,Wentylator wyciągowy,Łódź\n"),
        ] {
            assert_eq!(decode(encoding.encode(text).0.into_owned()).unwrap().text, text);
        }
    }

    #[test]
    fn refuses_binary_and_marks_stray_bytes() {
        assert!(decode(vec![1, 0, 0, 0, 0, 0, 3, 4]).is_err());
        let mixed = decode(["設備番号\n".as_bytes(), &[0xE9]].concat()).unwrap();
        assert_eq!(mixed.text, "設備番号\n\u{FFFD}");
        assert_eq!(mixed.damage.unwrap().message, words::stray_bytes(2u32));
    }
}
