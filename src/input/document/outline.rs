//! What the lines of a YAML text show by their margins, without a parser.

use std::ops::Range;
use std::str::Bytes;

/// The lines from the one that holds `from`, each with its offset.
pub fn lines(text: &str, from: usize) -> impl Iterator<Item = (usize, &str)> {
    let start = text[..text.floor_char_boundary(from)].rfind('\n').map_or(0, |at| at + 1);
    let ends = memchr::memchr_iter(b'\n', &text.as_bytes()[start..])
        .map(move |at| start + at + 1)
        .chain([text.len()]);
    ends.scan(start, |next, end| Some((*next, &text[std::mem::replace(next, end)..end])))
}

pub fn has_content(line: &str) -> bool {
    !matches!(line.trim_start().chars().next(), None | Some('#'))
}

pub fn is_marker(line: &str) -> bool {
    (line.starts_with("---") || line.starts_with("..."))
        && line[3..].chars().next().is_none_or(char::is_whitespace)
}

/// The indentation of the dash that starts this line, if one does.
pub fn dash(line: &str) -> Option<usize> {
    let rest = line.trim_start_matches(' ');
    let after = rest.strip_prefix('-')?;
    let stands_alone = after.chars().next().is_none_or(char::is_whitespace);
    stands_alone.then_some(line.len() - rest.len())
}

pub fn indent(line: &str) -> usize {
    line.chars().take_while(|c| c.is_whitespace()).count()
}

/// What a line says after its indentation and any dash.
pub fn content(line: &str) -> &str {
    line.trim_start_matches(|c: char| c.is_whitespace() || c == '-').trim_end()
}

pub fn first_key(line: &str) -> Option<&str> {
    let content = content(line);
    let unanchored = content
        .strip_prefix('&')
        .and_then(|rest| rest.split_once(' '))
        .map_or(content, |(_, rest)| rest);
    Some(unanchored.split_once(':')?.0.trim_matches(['{', ' ', '"', '\'']))
}

/// Whether such a key beside `drives` is there only to hold anchors.
pub fn is_for_anchors(key: &str) -> bool {
    key.starts_with("x-") || key.starts_with('.')
}

/// Whether an alias may refer to this anchor. What it names must then be parsed whole, and kept.
pub fn is_aliased(text: &str, anchor: &str) -> bool {
    text.contains(&format!("*{anchor}"))
}

pub fn next_document(text: &str, from: usize) -> Option<usize> {
    lines(text, from)
        .find(|(start, line)| *start >= from && line.starts_with('-') && is_marker(line))
        .map(|(start, _)| start)
}

/// Where the last document to start within this part does.
pub fn document_start(text: &str, part: Range<usize>) -> usize {
    let markers = lines(text, part.start)
        .take_while(|(start, _)| *start <= part.end)
        .filter(|(_, line)| is_marker(line));
    markers.last().map_or(part.start, |(start, _)| start)
}

/// Whether the document goes on at `offset`.
pub fn goes_on(text: &str, offset: usize) -> bool {
    offset < text.len() && !is_marker(&text[offset..])
}

/// The fewest documents that the text can have.
pub fn count_documents(text: &str) -> usize {
    let markers = memchr::memmem::find_iter(text.as_bytes(), "\n---");
    markers.filter(|at| is_marker(&text[at + 1..])).count() + 1
}

/// The items of the list in brackets that the text starts with, by its commas alone.
pub fn count_bracketed_items(text: &str) -> usize {
    let mut bytes = text.bytes();
    let (mut depth, mut items, mut previous, mut last_sign) = (0, 0, b' ', b' ');
    while let Some(byte) = bytes.next() {
        let starts_a_value = b"[{,:".contains(&last_sign);
        let is_sign = !byte.is_ascii_whitespace() && byte != b'#';
        items += usize::from(
            depth == 1 && starts_a_value && last_sign != b':' && is_sign && byte != b']',
        );
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' if depth <= 1 => break,
            b']' | b'}' => depth -= 1,
            b'#' if previous.is_ascii_whitespace() => skip_past(&mut bytes, b'\n'),
            b'"' | b'\'' if starts_a_value || previous == byte => skip_past(&mut bytes, byte),
            _ => {}
        }
        previous = byte;
        last_sign = if is_sign { byte } else { last_sign };
    }
    items
}

fn skip_past(bytes: &mut Bytes, end: u8) {
    while let Some(byte) = bytes.next().filter(|byte| *byte != end) {
        if byte == b'\\' && end == b'"' {
            bytes.next();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_lists_own_commas_part_its_items() {
        for (list, items) in [
            ("[]", 0),
            ("[a, b,] , c", 2),
            ("[{a: 1, b: [2, 3]}, {a: 4}]", 2),
            (r#"[{"a": "}, \", ["}, {a: 'it''s }, '}, {a: O'Neil, b: 5"}]"#, 3),
            ("[a, # b, c\n d]", 2),
        ] {
            assert_eq!(count_bracketed_items(list), items, "{list}");
        }
    }
}
