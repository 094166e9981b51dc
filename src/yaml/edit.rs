//! Changes one value of a user's YAML file, and leaves its comments and its layout as they are.

use std::ops::Range;

use super::{MapEntry, Node, NodeContent, only_document};
use crate::text::Place;

/// Which value is meant: a key at the top, or one in a map there.
pub struct Address<'a> {
    pub path: &'a [&'a str],
    /// Whether a key in the file is the one that the path names.
    pub is_same_key: fn(&str, &str) -> bool,
}

impl Address<'_> {
    fn pair<'n, 't>(&self, node: &'n Node<'t>, depth: usize) -> Option<&'n MapEntry<'t>> {
        let NodeContent::Map(pairs) = &node.content else { return None };
        pairs.iter().find(|pair| (self.is_same_key)(&pair.key, self.path[depth]))
    }

    fn holds(&self, path: &[String]) -> bool {
        path.len() == self.path.len()
            && path.iter().zip(self.path).all(|(own, wanted)| (self.is_same_key)(own, wanted))
    }
}

/// The text with this value, or with a null in place of the one that it has.
/// Nothing if that could not be done without changing another, as where an alias shares it.
pub fn with_value(text: &str, address: &Address, value: Option<&str>) -> Option<String> {
    let root = only_document(text).ok()?;
    let (old_values, others) = scalars(&root, address);
    if old_values.first().map(String::as_str) == value {
        return Some(text.into());
    }
    let (range, mut new) = change(text, &root, address, &value.map_or("null".into(), quoted))?;
    if text.contains("\r\n") {
        new = new.replace('\n', "\r\n");
    }
    let edited = [text.get(..range.start)?, &new, text.get(range.end..)?].concat();
    let (new_values, kept) = scalars(&only_document(&edited).ok()?, address);
    (new_values == Vec::from_iter(value) && kept == others).then_some(edited)
}

/// A range of the text, and what to put there.
type TextEdit = (Range<usize>, String);

fn change(text: &str, root: &Node, address: &Address, value: &str) -> Option<TextEdit> {
    let mut holder: Option<&MapEntry> = None;
    for depth in 0..address.path.len() {
        let node = holder.map_or(root, |pair| &pair.value);
        match address.pair(node, depth) {
            Some(pair) => holder = Some(pair),
            None => return addition(text, node, holder, &address.path[depth..], value),
        }
    }
    replacement(text, holder?, value)
}

fn replacement(text: &str, pair: &MapEntry, value: &str) -> Option<TextEdit> {
    let key_end = range_of(pair.key_place).end;
    let after_colon = key_end + text.get(key_end..)?.find(':')? + 1;
    let old = range_of(pair.value.place);
    let is_written = match pair.value.content {
        NodeContent::Null => {
            text.get(old.clone()).is_some_and(|old| old == "~" || old.eq_ignore_ascii_case("null"))
        }
        NodeContent::Scalar(_) | NodeContent::List(_) | NodeContent::Map(_) => true,
    };
    Some(if is_written {
        (old, value.into())
    } else {
        (after_colon..after_colon, format!(" {value}"))
    })
}

/// Adds the `keys` that are missing to `node`, which is the value of `holder` or else the whole file.
fn addition(
    text: &str,
    node: &Node,
    holder: Option<&MapEntry>,
    keys: &[&str],
    value: &str,
) -> Option<TextEdit> {
    let at = |offset: usize, new: String| Some((offset..offset, new));
    let start = node.place.start();
    let pairs = match (&node.content, holder) {
        (NodeContent::Map(pairs), _) => &pairs[..],
        (NodeContent::Null, Some(pair)) => {
            return replacement(text, pair, &format!("{{{}}}", on_one_line(keys, value)));
        }
        (NodeContent::Null, None) => &[],
        (NodeContent::Scalar(_) | NodeContent::List(_), _) => return None,
    };
    if pairs.is_empty() && text.get(start..)?.starts_with('{') {
        return at(start + 1, on_one_line(keys, value));
    }
    let first_key = pairs.first().map_or(0, |pair| pair.key_place.start());
    if text.get(..first_key)?.trim_end().ends_with('{') {
        return at(first_key, on_one_line(keys, value) + ", ");
    }
    let indent = first_key - text.get(..first_key)?.rfind('\n').map_or(0, |end| end + 1);
    let lines = on_own_lines(keys, value, indent);
    match holder {
        Some(pair) => {
            let key = pair.key_place.start();
            at(key + text.get(key..)?.find('\n')? + 1, lines)
        }
        // Three dots end a document.
        None if let Some(body) = text.trim_end().strip_suffix("\n...") => at(body.len() + 1, lines),
        None if text.is_empty() || text.ends_with('\n') => at(text.len(), lines),
        None => at(text.len(), format!("\n{lines}")),
    }
}

fn on_one_line(keys: &[&str], value: &str) -> String {
    match keys {
        [] => value.into(),
        [key] => format!("{}: {value}", quoted(key)),
        [key, inner @ ..] => format!("{}: {{{}}}", quoted(key), on_one_line(inner, value)),
    }
}

fn on_own_lines(keys: &[&str], value: &str, indent: usize) -> String {
    match keys {
        [] => String::new(),
        [key] => format!("{:indent$}{}: {value}\n", "", quoted(key)),
        [key, inner @ ..] => {
            format!("{:indent$}{}:\n{}", "", quoted(key), on_own_lines(inner, value, indent + 2))
        }
    }
}

/// The text in quotes, unless it is plainly text without them.
fn quoted(text: &str) -> String {
    let is_plain = text.starts_with(char::is_alphanumeric)
        && !text.ends_with(' ')
        && !text.eq_ignore_ascii_case("null")
        && text.chars().all(|letter| letter.is_alphanumeric() || " _.-()/".contains(letter));
    if is_plain { text.into() } else { serde_json::Value::from(text).to_string() }
}

fn range_of(place: Place) -> Range<usize> {
    match place {
        Place::Span { start, end } => start as usize..end as usize,
        Place::Cell { .. } => 0..0,
    }
}

/// A value, with the keys that lead to it.
type Scalar = (Vec<String>, String);

/// The values at the address, and all the others.
fn scalars(root: &Node, address: &Address) -> (Vec<String>, Vec<Scalar>) {
    let mut all = Vec::new();
    collect(root, &[], &mut all);
    let (own, others): (Vec<Scalar>, _) =
        all.into_iter().partition(|(path, _)| address.holds(path));
    (own.into_iter().map(|(_, value)| value).collect(), others)
}

fn collect(node: &Node, path: &[String], all: &mut Vec<Scalar>) {
    let below = |step: String| [path, &[step]].concat();
    match &node.content {
        NodeContent::Null => {}
        NodeContent::Scalar(value) => all.push((path.into(), value.to_string())),
        NodeContent::List(items) => {
            for (index, item) in items.iter().enumerate() {
                collect(item, &below(index.to_string()), all);
            }
        }
        NodeContent::Map(pairs) => {
            for pair in pairs {
                collect(&pair.value, &below(pair.key.to_string()), all);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(text: &str, path: &[&str], value: Option<&str>) -> Option<String> {
        with_value(text, &Address { path, is_same_key: str::eq_ignore_ascii_case }, value)
    }

    #[test]
    fn a_value_is_put_in_whatever_way_the_file_is_laid_out() {
        for (before, after) in [
            ("", "a:\n  b: new\n"),
            ("# Ours\n", "# Ours\na:\n  b: new\n"),
            ("c: 1 # Why", "c: 1 # Why\na:\n  b: new\n"),
            ("---\nc: 1\n...\n", "---\nc: 1\na:\n  b: new\n...\n"),
            ("  c: 1\n", "  c: 1\n  a:\n    b: new\n"),
            (
                "a: # 列\n    # Of c\n    c: 1\nd: 2\n",
                "a: # 列\n    b: new\n    # Of c\n    c: 1\nd: 2\n",
            ),
            ("a:\r\n  c: 1\r\n", "a:\r\n  b: new\r\n  c: 1\r\n"),
            ("a:\n  B: 'old' # Kept\n", "a:\n  B: new # Kept\n"),
            ("a:\n  b:\n  c: 1\n", "a:\n  b: new\n  c: 1\n"),
            ("a:\n  b: ~\n", "a:\n  b: new\n"),
            ("a:\nd: 2\n", "a: {b: new}\nd: 2\n"),
            ("a: {c: 1}", "a: {b: new, c: 1}"),
            ("a: {}", "a: {b: new}"),
            ("{\"c\": 1}", "{a: {b: new}, \"c\": 1}"),
        ] {
            assert_eq!(set(before, &["a", "b"], Some("new")).as_deref(), Some(after), "{before}");
        }
    }

    #[test]
    fn any_text_stays_text() {
        for text in ["a: b", "#1", "null", "two\nlines", "*x", "径 (mm)", "{", "'", " "] {
            assert!(set("a: {}", &["a", text], Some(text)).is_some(), "{text}");
            assert!(set("", &["a", text], Some(text)).is_some(), "{text}");
        }
    }

    #[test]
    fn a_value_is_taken_out_only_where_there_is_one() {
        assert_eq!(set("a: 1\n", &["a"], None).as_deref(), Some("a: null\n"));
        assert_eq!(set("a: 1\n", &["b"], None).as_deref(), Some("a: 1\n"));
    }

    #[test]
    fn a_value_that_another_shares_is_left_alone() {
        assert_eq!(set("a: &same 1\nb: *same\n", &["a"], Some("2")), None);
    }
}
