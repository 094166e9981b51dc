//! Packs the built-in YAML into tokens, which the program reads many times faster. `src/yaml/packed.rs` unpacks them.

use serde_yaml::Value;

/// A token is a character for its kind, two for the length of its text, and then that text.
/// A tagged value becomes a map whose one key is the tag.
pub fn pack(value: &Value) -> String {
    let token = |kind: char, text: &str| format!("{kind}{}{text}", length_of(text));
    let enclosed = |kind: char, inside: String| token(kind, "") + &inside + &token('.', "");
    match value {
        Value::Null => token('~', ""),
        Value::Bool(flag) => token('=', &flag.to_string()),
        Value::Number(number) => token('=', &number.to_string()),
        Value::String(text) => token('=', text),
        Value::Sequence(items) => enclosed('[', items.iter().map(pack).collect()),
        Value::Mapping(pairs) => {
            enclosed('{', pairs.iter().map(|(key, value)| pack(key) + &pack(value)).collect())
        }
        Value::Tagged(tagged) => {
            enclosed('{', token('=', &tagged.tag.to_string()) + &pack(&tagged.value))
        }
    }
}

/// Two digits in base 64, counted from the character `0`, so that a rule's packed settings are a plain string literal.
fn length_of(text: &str) -> String {
    assert!(text.len() < 64 * 64, "`{text}` is too long to pack");
    [text.len() / 64, text.len() % 64].map(|digit| char::from(b'0' + digit as u8)).iter().collect()
}
