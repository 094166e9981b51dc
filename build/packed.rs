//! Packs the built-in YAML into tokens, which the program reads many times faster. `src/yaml/packed.rs` unpacks them.

use serde_yaml::Value;

/// ASCII's unit separator, which ends each token.
const END_OF_TOKEN: char = '\u{1f}';

/// A token's first character says what it is. A tagged value becomes a map whose one key is the tag.
pub fn pack(value: &Value) -> String {
    let token = |kind: char, text: &str| format!("{kind}{text}{END_OF_TOKEN}");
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
