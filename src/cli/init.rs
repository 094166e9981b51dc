//! `init`.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::Path;

use super::console;
use super::outputs::cannot_write;
use crate::audit::RunError;
use crate::policy::CONFIG_NAMES;
use crate::starter;

pub fn run(path: &Path) -> Result<(), RunError> {
    let contents = match path
        .extension()
        .map(|extension| extension.to_string_lossy().to_lowercase())
        .as_deref()
    {
        _ if CONFIG_NAMES.iter().any(|name| path.ends_with(name)) => {
            return Err(cannot_write(
                path,
                "that is the configuration's name",
                "choose another, such as drives.yaml",
            ));
        }
        Some("yaml" | "yml") => starter::yaml().into_bytes(),
        Some("xlsx") => starter::workbook().map_err(|error| cannot_write(path, error, ""))?,
        _ => {
            return Err(cannot_write(
                path,
                "an example is YAML or a workbook",
                "end the name in .yaml or .xlsx",
            ));
        }
    };
    // Half an example would stand in the way of the next try.
    let fill = |mut file: File| {
        file.write_all(&contents).inspect_err(|_| drop(std::fs::remove_file(path)))
    };
    File::create_new(path).and_then(fill).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => {
            cannot_write(path, "it already exists", "nothing is overwritten: choose another name")
        }
        _ => cannot_write(path, error, "check that its folder exists and can be written to"),
    })?;
    console::say(&format!(
        "Wrote {0}. Put your drives in it, then run: beltcheck check {0}",
        path.display()
    ));
    Ok(())
}
