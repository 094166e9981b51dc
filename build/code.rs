//! Writes the Rust for the messages.

use std::path::{Path, PathBuf};

use crate::entry::{Entry, Kind, as_fluent};
use crate::files::{Module, Texts, files_under};

/// Data names the messages under this folder, so code need not call them.
const NAMED: &str = "named";
/// The texts that every rule has. The rulebook finds them by name.
const RULE_TEXTS: [&str; 5] = ["title", "summary", "source", "why", "remedy"];

pub fn languages(texts: &Texts) -> String {
    let codes = &texts.languages;
    format!("const CODES: [&str; {}] = {codes:?};\n", codes.len())
}

pub fn vocabulary() -> String {
    let include = |path: PathBuf| {
        format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {path:?})),")
    };
    let files: String = files_under(Path::new("vocabulary")).into_iter().map(include).collect();
    format!("const FILES: &[&str] = &[{files}];\n")
}

pub fn words(texts: &Texts) -> String {
    let mut named = Vec::new();
    let mut code = module(&texts.root, "", &mut named);
    code += &reasons(&texts.reasons);
    named.sort();
    code += "static NAMED: &[&Template] = &[\n";
    for (_, path) in named {
        code += &format!("    &{path},\n");
    }
    code + "];\n"
}

/// Adds to `named` the id and the Rust path of each message that can be found by name.
fn module(own: &Module, prefix: &str, named: &mut Vec<(String, String)>) -> String {
    let mut code = String::new();
    for entry in &own.entries {
        let id = format!("{prefix}{}", entry.name);
        let is_named = entry.arguments.is_empty()
            && (id.starts_with(NAMED)
                || (id.starts_with("rules.") && RULE_TEXTS.contains(&entry.name.as_str())));
        code += &template(entry, &id);
        if is_named {
            let path = format!("{}{}", prefix.replace('.', "::"), entry.name.to_uppercase());
            named.push((id, path));
            code += "#[allow(dead_code)]\n";
        }
        code += &function(entry);
    }
    for (name, child) in &own.children {
        let inner = module(child, &format!("{prefix}{name}."), named);
        code += &format!("pub mod {name} {{\n{inner}}}\n");
    }
    code
}

fn template(entry: &Entry, id: &str) -> String {
    let names: Vec<&String> = entry.arguments.iter().map(|(name, _)| name).collect();
    let pattern = |text: &String| match as_fluent(text) {
        Some(source) => format!("crate::words::Pattern::fluent({source:?})"),
        None => format!("crate::words::Pattern::Plain({text:?})"),
    };
    let patterns: Vec<String> = entry.patterns.iter().map(pattern).collect();
    format!(
        "pub(in crate::words) static {}: crate::words::Template = crate::words::Template {{ \
         id: {id:?}, arguments: &{names:?}, patterns: [{}] }};\n",
        entry.name.to_uppercase(),
        patterns.join(", ")
    )
}

fn function(entry: &Entry) -> String {
    let (mut parameters, mut values) = (String::new(), String::new());
    for (name, kind) in &entry.arguments {
        let (accepted, constructor) = match kind {
            Kind::Count => ("impl crate::words::Count", "count"),
            Kind::Amount => ("impl Into<crate::units::Amount>", "amount"),
            Kind::Flag => ("bool", "flag"),
            Kind::Text => ("impl AsRef<str>", "text"),
            Kind::Field => ("impl Into<crate::words::FieldName>", "field"),
            Kind::Message => ("impl Into<crate::words::Message>", "of"),
        };
        parameters += &format!("{name}: {accepted}, ");
        values += &format!("crate::words::Message::{constructor}({name}), ");
    }
    format!(
        "pub fn {}({parameters}) -> crate::words::Message {{ {}.with([{values}]) }}\n",
        entry.name,
        entry.name.to_uppercase()
    )
}

fn reasons(entries: &[Entry]) -> String {
    let (mut templates, mut variants, mut arms) = (String::new(), String::new(), String::new());
    for entry in entries {
        let variant: String = entry.name.split('_').map(capitalized).collect();
        templates += &template(entry, &format!("reasons.{}", entry.name));
        variants += &format!("    {variant},\n");
        arms += &format!("Reason::{variant} => {}.with([]),\n", entry.name.to_uppercase());
    }
    format!(
        "{templates}
        /// Why something could not be worked out or checked.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Reason {{ {variants} }}

        impl From<Reason> for Message {{
            fn from(reason: Reason) -> Self {{
                match reason {{ {arms} }}
            }}
        }}\n"
    )
}

pub fn capitalized(word: &str) -> String {
    word[..1].to_uppercase() + &word[1..]
}
