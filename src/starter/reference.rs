//! Generates the reference pages, and fails if those in `docs/` are not current. `UPDATE_DOCS=1` rewrites them.

use crate::rules::Rulebook;
use crate::spec::{Field, Group, Key};
use crate::units::{Dimension, Unit};

const GENERATED: &str = "<!-- Generated: UPDATE_DOCS=1 cargo test reference -->";

fn assert_current(name: &str, page: &str) {
    let path = format!("{}/docs/{name}", env!("CARGO_MANIFEST_DIR"));
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, page).unwrap();
    }
    let stored = std::fs::read_to_string(&path).unwrap_or_default().replace("\r\n", "\n");
    assert!(stored == page, "docs/{name} is out of date: run UPDATE_DOCS=1 cargo test reference");
}

#[test]
fn the_rule_reference_is_current() {
    let book = Rulebook::built_in();
    let mut page = format!(
        "{GENERATED}\n# Rules\n\n`beltcheck explain RULE` prints the same text.\n\n| rule | severity | finding when |\n|---|---|---|\n"
    );
    page.extend(book.iter().map(|(_, rule)| {
        format!("| [`{0}`](#{0}) | {1} | {2} |\n", rule.id, rule.severity, rule.summary)
    }));
    page.extend(book.iter().map(|(_, rule)| {
        let crate::rules::RuleInfo { id, summary, why, remedy, source, families, passes, fails, .. } = rule;
        let example = format!("```yaml\n# passes\n{passes}---\n# does not\n{fails}```");
        format!("\n## {id}\n\n{summary}. {why}\n\n- **Remedy:** {remedy}\n- **Belts:** {families}\n- **Source:** {source}\n\n{example}\n")
    }));
    assert_current("rules.md", &page);
}

#[test]
fn the_field_reference_is_current() {
    let mut page = format!(
        "{GENERATED}\n# Fields\n\nA field's path is its YAML key, with a dot for nesting, and also heads its column. The words in the last column \
         head it too, [together with words for the part and the unit](input.md#headings); those marked * need a word for the part. \
         `meta` holds anything of your own.\n"
    );
    for (group, title) in [
        (Group::Drive, "The drive"),
        (Group::Pulley, "The pulleys (`driven` has the same fields)"),
        (Group::Idler, "Idlers (a list)"),
        (Group::Waiver, "Waivers (a list)"),
    ] {
        page += &format!(
            "\n## {title}\n\n| field | holds | takes | heading words |\n|---|---|---|---|\n"
        );
        page.extend(Field::in_group(group).map(Key::from).map(|key| {
            let words: Vec<String> = key
                .field
                .headings()
                .iter()
                .map(|word| {
                    word.strip_prefix('*').map_or((*word).into(), |word| format!("{word}\\*"))
                })
                .collect();
            format!(
                "| `{key}` | {} | {} | {} |\n",
                key.field.about(),
                super::accepts(key),
                words.join(", ")
            )
        }));
    }
    page += "\n## Units\n\n| a bare number is in | it may also carry |\n|---|---|\n";
    let mut dimensions: Vec<Dimension> = Vec::new();
    for dimension in Field::ALL.iter().filter_map(|field| field.kind().dimension()) {
        let symbols: Vec<&str> = dimension.units().map(Unit::symbol).collect();
        if symbols.len() > 1 && !dimensions.contains(&dimension) {
            dimensions.push(dimension);
            page += &format!("| {} | {} |\n", symbols[0], symbols[1..].join(", "));
        }
    }
    assert_current("fields.md", &page);
}
