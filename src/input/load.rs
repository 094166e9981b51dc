//! Gets a file's bytes, and no more of them than a file may have.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use sha2::{Digest, Sha256};

use super::decode::decode;
use super::discover::{Input, display_path};
use super::input_file::InputFile;
use super::io::io_cause;
use super::limits;
use crate::words::Fault;
use crate::words::input::file as words;

pub fn load(path: &Path) -> Result<Vec<u8>, Fault> {
    let file = File::open(path).map_err(unreadable)?;
    let metadata = file.metadata().map_err(unreadable)?;
    let (size, limit) = (metadata.len(), limits::of_file(&path.to_string_lossy()));
    limits::admit_bytes(size, limit)?;
    // A folder of small files is read soonest with one call for each. A pipe has no size.
    let most = if metadata.is_file() && size > 0 { size } else { limit + 1 };
    let mut bytes = Vec::with_capacity(size as usize);
    file.take(most).read_to_end(&mut bytes).map_err(unreadable)?;
    limits::admit_bytes(bytes.len() as u64, limit)?;
    Ok(bytes)
}

fn unreadable(error: io::Error) -> Fault {
    Fault::new(words::unreadable(io_cause(&error)), words::unreadable_help())
}

impl InputFile {
    /// A text that is on no disk, with its fingerprint.
    pub fn unsaved(name: String, text: String) -> Self {
        let sha256 = sha256(text.as_bytes());
        let mut file = Self::with_text(name, text);
        file.sha256 = Some(sha256);
        file
    }
}

pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A configuration, catalog or baseline.
pub fn read_text_file(path: &Path) -> Result<InputFile, Fault> {
    let bytes = load(path)?;
    let sha256 = sha256(&bytes);
    let decoded = decode(bytes)?;
    if let Some(fault) = decoded.damage {
        return Err(fault);
    }
    let mut file = InputFile::with_text(display_path(path), decoded.text);
    file.on_disk = Some(path.into());
    file.sha256 = Some(sha256);
    Ok(file)
}

impl Input {
    /// Reads no further than a file may be long.
    pub fn from_stream(name: &str, stream: impl Read) -> io::Result<Self> {
        let mut bytes = Vec::new();
        stream.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes)?;
        Ok(Self::in_memory(name, bytes))
    }
}
