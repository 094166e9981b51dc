//! Divides a fleet by supplier, since each gets a review of their own.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use crate::audit::{Audit, Audited};
use crate::spec::Field;
use crate::text::{Text, comparable, fold};

/// So many characters of a supplier's name go into the name of a file.
const LONGEST_NAME: usize = 50;

/// The file and the sheet of drives that name no supplier, since each of those may be another supplier's offer.
type Offer<'a> = (&'a str, Option<&'a str>);

#[derive(Default)]
pub struct Supplier<'a> {
    /// The supplier's name. It is empty for the drives that name none.
    pub name: Text,
    pub drives: Vec<&'a Audited>,
    offer: Offer<'a>,
    /// What tells their file from the others'. It is empty if there are no others.
    in_file_name: String,
}

impl<'a> Supplier<'a> {
    /// There is always at least one.
    pub fn all(audit: &'a Audit) -> Vec<Self> {
        let mut by_name: BTreeMap<(String, Offer), Self> = BTreeMap::new();
        // A drive that may be another supplier's must not be sent to this one.
        for drive in audit.drives.iter().filter(|drive| !audit.selection.doubts(drive)) {
            let name = drive.record.text(Field::Supplier).unwrap_or_default();
            let file_place = audit.file_place(drive, drive.record.place);
            let offer = if name.is_empty() {
                (file_place.file.path.as_str(), file_place.sheet)
            } else {
                Offer::default()
            };
            let known_by = (comparable(&name), offer);
            let supplier =
                by_name.entry(known_by).or_insert(Self { name, offer, ..Self::default() });
            supplier.drives.push(drive);
        }
        let mut all: Vec<Self> = by_name.into_values().collect();
        match all.len() {
            0 => all.push(Self::default()),
            1 => {}
            _ => name_files(&mut all),
        }
        all
    }

    /// `review.html` becomes `review-Acme.html`.
    pub fn file(&self, given: &Path) -> PathBuf {
        let mut name = given.file_stem().unwrap_or_default().to_owned();
        name.push(&self.in_file_name);
        if let Some(extension) = given.extension() {
            name.push(".");
            name.push(extension);
        }
        given.with_file_name(name)
    }
}

/// Names that differ only in their case or punctuation are told apart by a number.
fn name_files(suppliers: &mut [Supplier]) {
    let mut taken = BTreeSet::new();
    let mut numbers: BTreeMap<String, u32> = BTreeMap::new();
    for supplier in suppliers {
        let (file, sheet) = supplier.offer;
        let file = Path::new(file).file_stem().unwrap_or_default().to_string_lossy();
        let offer = format!("{file} {}", sheet.unwrap_or_default());
        let name = fold(if supplier.name.is_empty() { &offer } else { &supplier.name });
        let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let plain: String =
            words.collect::<Vec<_>>().join("-").chars().take(LONGEST_NAME).collect();
        let number = numbers.entry(plain.to_lowercase()).or_insert(1);
        supplier.in_file_name = format!("-{plain}");
        while !taken.insert(supplier.in_file_name.to_lowercase()) {
            *number += 1;
            supplier.in_file_name = format!("-{plain}-{number}");
        }
    }
}
