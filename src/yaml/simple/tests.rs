use granit_parser::{Event, Parser, ScalarStyle};

use super::{Token, tokens};

const SAMPLES: [&str; 5] = [
    "---\nid: P-1 # a pump\nbelt: (2) B68\n\ndriver:\n  part: SPB 224-2\n  speed: 1450\nnotes:\n",
    "defaults:\n  site: 第一工場\ndrives:\n- id: 'a # b'\n  belt:\n    count: 2\n-   id: \"c: d\"\n    name:\n",
    "# plant\r\n  - driver: {diameter: 4.5\", speed: 1, b: [c, {d: e}], }\r\n    alignment: 10'\r\n  - []\r\n",
    "pulleys:\n  - x: -10\n    y: +5\n  - [1, 2]\nsymptoms:\n- slip, or [noise]\n- ''\nempty: {}",
    "a:\n  b:\n  - c:\n    - d\n    e:\n  f:\ng: h",
];

/// What a slip of the hand may put anywhere.
const SLIPS: [&str; 46] = [
    " ", "  ", "\n", "\n ", "\n  ", "\r", "\t", "-", "- ", "\n- ", ":", ": ", ":\n", " #", "#",
    ",", "{", "}", "[", "]", "'", "\"", "\\", "&a ", "*a", "!", "|", ">", "?", "? ", "%", "@", "`",
    "~", "---", "\n---\n", "\n...\n", "x", "1", "é", "\u{85}", "\u{A0}", "\u{3000}", "\u{2028}",
    "\u{FEFF}", "\0",
];

/// Each token with its place and its text. An end's place is never used, and an empty value has no text.
type Reading = Vec<(Token, usize, usize, String)>;

fn by_short_cut(text: &str) -> Option<Reading> {
    let read = |(token, range): (Token, std::ops::Range<usize>)| match token {
        Token::End => (token, 0, 0, String::new()),
        Token::List | Token::Map => (token, range.start, range.end, String::new()),
        Token::Plain => (token, range.start, range.end, text[range].into()),
        Token::Quoted => {
            (token, range.start, range.end, text[range.start + 1..range.end - 1].into())
        }
    };
    Some(tokens(text)?.into_iter().map(read).collect())
}

fn by_parser(text: &str) -> Option<Reading> {
    let mut reading = Vec::new();
    for event in Parser::new_from_str(text) {
        let (event, span) = event.ok()?;
        let range = span.byte_range().unwrap();
        let (token, value) = match event {
            Event::Scalar { .. } if range.is_empty() => (Token::Plain, String::new()),
            Event::Scalar { value, style: ScalarStyle::Plain { .. }, .. } => {
                (Token::Plain, value.into())
            }
            Event::Scalar { value, .. } => (Token::Quoted, value.into()),
            Event::SequenceStart { .. } => (Token::List, String::new()),
            Event::MappingStart { .. } => (Token::Map, String::new()),
            Event::SequenceEnd { .. } | Event::MappingEnd { .. } => {
                reading.push((Token::End, 0, 0, String::new()));
                continue;
            }
            _ => continue,
        };
        reading.push((token, range.start, range.end, value));
    }
    Some(reading)
}

fn slipped(sample: &str, rng: &mut fastrand::Rng) -> String {
    let mut text = String::from(sample);
    for _ in 0..rng.usize(1..=4) {
        let start = text.floor_char_boundary(rng.usize(..=text.len()));
        let end = text.floor_char_boundary(start + [0, 0, 1, 2, 9][rng.usize(..5)]);
        text.replace_range(
            start..end,
            if rng.u8(..4) == 0 { "" } else { rng.choice(SLIPS).unwrap() },
        );
    }
    text
}

#[test]
fn it_takes_the_usual_ways_to_write_a_spec() {
    for sample in SAMPLES {
        assert_eq!(by_short_cut(sample), Some(by_parser(sample).unwrap()), "{sample:?}");
    }
}

#[test]
fn whatever_it_takes_the_parser_reads_alike() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let mut rng = fastrand::Rng::with_seed(7);
    let (tries, mut taken) = (10_000 * rounds, 0);
    for _ in 0..tries {
        let text = slipped(rng.choice(SAMPLES).unwrap(), &mut rng);
        if let Some(reading) = by_short_cut(&text) {
            assert_eq!(Some(reading), by_parser(&text), "{text:?}");
            taken += 1;
        }
    }
    assert!(taken > tries / 10, "only {taken} of {tries} were compared");
}
