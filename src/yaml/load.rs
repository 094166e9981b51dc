//! Reads a file into a serde type, reporting every bad value at its place.
//!
//! Serde stops at the first error. To find the next, the tree is read again without the value at fault.

use std::marker::PhantomData;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};

use super::error::refuse;
use super::reader::NodeDeserializer;
use super::tree::{Builder, Node, NodeContent, NodeId};
use crate::text::Place;
use crate::words::Fault;
use crate::words::yaml::values as words;

const MAX_FAULTS: usize = 100;

/// Reads a file of one document. An empty file reads as an empty map.
pub fn load<T: DeserializeOwned>(text: &str) -> Result<T, Vec<Fault>> {
    match load_what_reads(text) {
        (Some(value), faults) if faults.is_empty() => Ok(value),
        (_, faults) => Err(faults),
    }
}

/// The faults, and what is left without the values at fault, so that a caller can look for more in the same run.
pub fn load_what_reads<T: DeserializeOwned>(text: &str) -> (Option<T>, Vec<Fault>) {
    let root = match only_document(text) {
        Ok(root) => root,
        Err(fault) => return (None, vec![fault]),
    };
    let mut faults = Vec::new();
    let value = read_without_culprits(&root, &mut faults);
    faults.sort_by_key(|fault| fault.place);
    (value, faults)
}

fn read_without_culprits<T: DeserializeOwned>(root: &Node, faults: &mut Vec<Fault>) -> Option<T> {
    let mut dropped: Vec<NodeId> = Vec::new();
    while faults.len() < MAX_FAULTS {
        let error = match NodeDeserializer::new(root, &dropped).read(PhantomData::<T>) {
            Ok(value) => return Some(value),
            Err(error) => error,
        };
        if !error.follows_another {
            faults.push(*error.fault);
        }
        match error.culprit {
            Some(culprit) if culprit != root.id() => dropped.push(culprit),
            // Without its root, nothing of the file is left to read.
            _ => break,
        }
    }
    None
}

pub fn only_document(text: &str) -> Result<Node<'_>, Fault> {
    let mut builder = Builder::new(text);
    let Some(opening) = builder.open()? else {
        return Ok(Node { place: Place::span(0..0), content: NodeContent::Null });
    };
    let root = builder.finish(opening)?;
    let Some(second) = builder.open()? else { return Ok(root) };
    let place = builder.finish(second)?.place;
    Err(Fault::new(words::second_document(), words::second_document_help()).at(place))
}

/// Reads the `version` of a stored format, so that a file from a later release is refused rather than misread.
pub fn version_one<'de, D: Deserializer<'de>>(deserializer: D) -> Result<(), D::Error> {
    match u32::deserialize(deserializer)? {
        1 => Ok(()),
        other => {
            let fault = other_version(other);
            Err(refuse(fault.message, fault.help))
        }
    }
}

fn other_version(version: u32) -> Fault {
    Fault::new(words::other_version(version), words::other_version_help())
}
