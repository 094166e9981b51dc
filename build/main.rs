//! Turns each message in `words/` and `rules/` into a function, so that the compiler checks every use of it,
//! and lists the files of `rules/` and `vocabulary/`.

mod code;
mod entry;
mod files;
mod rules;

use std::path::PathBuf;
use std::process::ExitCode;

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed=words");
    println!("cargo::rerun-if-changed=rules");
    println!("cargo::rerun-if-changed=vocabulary");
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let texts = files::read();
    if !texts.faults.is_empty() {
        texts.faults.iter().for_each(|fault| println!("cargo::error={fault}"));
        return ExitCode::FAILURE;
    }
    let write = |name: &str, text: &str| {
        std::fs::write(out.join(name), text).expect("OUT_DIR can be written to");
    };
    write("languages.rs", &code::languages(&texts));
    write("words.rs", &code::words(&texts));
    write("rule_settings.rs", &rules::settings(&texts));
    write("rule_checks.rs", &rules::checks(&texts));
    write("vocabulary.rs", &code::vocabulary());
    ExitCode::SUCCESS
}
