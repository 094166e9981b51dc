//! Reads the messages of `words/` and `rules/`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde_yaml::Value;

use crate::entry::Entry;

const LANGUAGES: &str = "words/languages.yaml";

/// The messages of one file, or the files of one folder.
#[derive(Default)]
pub struct Module {
    pub entries: Vec<Entry>,
    pub children: BTreeMap<String, Module>,
}

#[derive(Default)]
pub struct Texts {
    pub languages: Vec<String>,
    pub root: Module,
    /// Why something could not be checked, from every file's `reasons`.
    pub reasons: Vec<Entry>,
    /// Each rule's id, and its file without the words.
    pub rule_settings: Vec<(String, String)>,
    pub faults: Vec<String>,
}

pub fn read() -> Texts {
    let mut texts = Texts::default();
    let languages = texts.load(Path::new(LANGUAGES));
    texts.languages = serde_yaml::from_value(languages).unwrap_or_default();
    for path in files_under(Path::new("words")) {
        if path != Path::new(LANGUAGES) {
            let messages = texts.load(&path);
            let module = path.strip_prefix("words").unwrap_or(&path).with_extension("");
            texts.add(&path, &module, &messages);
        }
    }
    for path in files_under(Path::new("rules")) {
        texts.add_rule(&path);
    }
    texts
}

/// In order of name, so that the generated code is the same on every machine.
pub fn files_under(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = path.read_dir() else {
        let is_yaml = path.extension().is_some_and(|extension| extension == "yaml");
        return Vec::from_iter(is_yaml.then(|| path.into()));
    };
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths.iter().flat_map(|path| files_under(path)).collect()
}

impl Texts {
    fn load(&mut self, path: &Path) -> Value {
        let text = std::fs::read_to_string(path).expect("the project's files can be read");
        serde_yaml::from_str(&text).unwrap_or_else(|error| {
            self.faults.push(format!("{}: {error}", path.display()));
            Value::Null
        })
    }

    fn add_rule(&mut self, path: &Path) {
        let Value::Mapping(mut rule) = self.load(path) else { return };
        let words = rule.remove("words").unwrap_or_default();
        self.add(path, &path.with_extension(""), &words);
        let id = path.file_stem().unwrap_or_default().to_string_lossy().into();
        let settings =
            serde_yaml::to_string(&rule).expect("what was read as YAML can be written as YAML");
        self.rule_settings.push((id, settings));
    }

    fn add(&mut self, file: &Path, module: &Path, messages: &Value) {
        let entries = self.entries(file, messages);
        let mut target = &mut self.root;
        for part in module {
            target = target.children.entry(part.to_string_lossy().replace('-', "_")).or_default();
        }
        target.entries.extend(entries);
        let reasons = self.entries(file, &messages["reasons"]);
        self.reasons.extend(reasons);
    }

    fn entries(&mut self, file: &Path, messages: &Value) -> Vec<Entry> {
        let mut entries = Vec::new();
        for (signature, texts) in messages.as_mapping().into_iter().flatten() {
            let signature = signature.as_str().unwrap_or_default();
            if signature == "reasons" {
                continue;
            }
            match Entry::read(signature, texts, &self.languages) {
                Ok(entry) => entries.push(entry),
                Err(fault) => self.faults.push(format!("{}: {signature}: {fault}", file.display())),
            }
        }
        entries
    }
}
