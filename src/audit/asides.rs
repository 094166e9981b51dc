//! Brings to each drive what the rest of its file says of it.

use std::collections::BTreeMap;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Audited, Review, Settings};
use crate::belt::refile_part_numbers;
use crate::input::{Aside, Contents, FileFaultKind, SideRow, SideTable, Table, names_of};
use crate::rules::Wording;
use crate::spec::{Entry, Field, Meta, Record};
use crate::text::{Place, Text, cell_name, excerpt};
use crate::words::Fault;
use crate::words::input::columns as words;

/// So many titles and notes are held against every drive of a sheet.
const MOST_GENERAL: usize = 40;

/// An aside, with the sheet that it is on.
#[derive(Clone, Copy)]
struct Mention<'t> {
    sheet: Option<&'t Text>,
    aside: &'t Aside,
    /// It names one drive and no other, so that drive may take its figures.
    is_sure: bool,
}

impl Mention<'_> {
    /// The heading with its sheet, so that it is not taken for one of the drive's own columns.
    fn name(&self) -> Text {
        let Meta { name, place, .. } = &self.aside.cell;
        match (self.sheet, *place) {
            (Some(sheet), _) => format!("{name} ({sheet})").into(),
            (None, Place::Cell { row, column }) => {
                format!("{name} ({})", cell_name(row, column)).into()
            }
            (None, Place::Span { .. }) => name.clone(),
        }
    }
}

/// A place, with its sheet.
type SheetPlace<'t> = (Option<&'t Text>, Place);

/// What to tell the user about an aside.
type Notice<'t> = (Mention<'t>, FileFaultKind, Fault);

/// A drive takes the figures that its own row lacks. Any other figure that it does not bear out keeps it from passing.
pub(super) fn heed(contents: &mut Contents<Audited>, tables: &[Table], settings: &Settings) {
    let side_tables = std::mem::take(&mut contents.side_tables);
    if side_tables.is_empty() {
        return;
    }
    let sheet_of = |drive: &Audited| tables[drive.record.table? as usize].sheet.as_ref();
    let named = drives_by_name(&contents.drives);
    let is_named = |row: &SideRow| row.references().any(|name| named.contains_key(name));
    for table in side_tables.iter().rev().filter(|table| table.rows.iter().all(is_named)) {
        if let Some(at) = table.fault {
            contents.faults.remove(at);
        }
    }
    let mut mentions = by_name(&side_tables, &named, &contents.drives, settings);
    let commented = add_comments(&side_tables, &contents.drives, sheet_of, &mut mentions);
    let is_alone = contents.drives.len() == 1;
    let unnamed = rows_of(&side_tables).filter(|(sheet, row)| {
        !is_named(row)
            && row.cell.is_none_or(|cell| !commented.contains(&(*sheet, cell)))
            && (row.is_general || (is_alone && row.names.is_empty()))
    });
    for (sheet, row) in unnamed.take(MOST_GENERAL) {
        let has_drives = contents.drives.iter().any(|drive| sheet_of(drive) == sheet);
        for (drive, own) in contents.drives.iter().zip(&mut mentions) {
            if !has_drives || sheet_of(drive) == sheet {
                own.extend(row.asides.iter().map(|aside| Mention { sheet, aside, is_sure: false }));
            }
        }
    }
    let mentioned = contents.drives.par_iter_mut().zip(mentions).filter(|(_, own)| !own.is_empty());
    let told: Vec<Notice> =
        mentioned.flat_map_iter(|(drive, own)| heed_one(drive, own, settings)).collect();
    let mut said = FxHashSet::default();
    for (Mention { sheet, aside, .. }, kind, fault) in told {
        if said.insert((sheet, &aside.cell.name, kind == FileFaultKind::Remark)) {
            contents.add_fault(kind, sheet, fault.at(aside.cell.place));
        }
    }
}

fn rows_of(tables: &[SideTable]) -> impl Iterator<Item = (Option<&Text>, &SideRow)> {
    tables.iter().flat_map(|table| table.rows.iter().map(|row| (table.sheet.as_ref(), row)))
}

/// The asides whose rows name each drive.
fn by_name<'t>(
    tables: &'t [SideTable],
    named: &FxHashMap<Text, Vec<usize>>,
    drives: &[Audited],
    settings: &Settings,
) -> Vec<Vec<Mention<'t>>> {
    let mut of_names: BTreeMap<&Text, Vec<Mention>> = BTreeMap::new();
    for (sheet, row) in rows_of(tables) {
        let names = || row.references().filter(|name| named.contains_key(*name));
        let mut everyone = names().flat_map(|name| &named[name]);
        let first = everyone.next();
        let is_sure = everyone.all(|other| Some(other) == first);
        for name in names() {
            of_names.entry(name).or_default().extend(row.asides.iter().map(|aside| Mention {
                sheet,
                aside,
                is_sure,
            }));
        }
    }
    let mut own = vec![Vec::new(); drives.len()];
    for (name, mut mentions) in of_names {
        // What is said of a unit with several drives needs only one of them to bear it out.
        if named[name].len() > 1 {
            for review in
                named[name].iter().take(MOST_GENERAL).map(|at| review(settings, &drives[*at]))
            {
                mentions.retain(|it| !it.aside.is_borne_out(&review.case));
            }
            mentions.truncate(1);
        }
        named[name].iter().for_each(|at| own[*at].extend_from_slice(&mentions));
    }
    own
}

/// Adds to each drive's mentions the comments on its cells, and gives those cells.
fn add_comments<'t>(
    tables: &'t [SideTable],
    drives: &[Audited],
    sheet_of: impl Fn(&Audited) -> Option<&'t Text>,
    mentions: &mut [Vec<Mention<'t>>],
) -> FxHashSet<SheetPlace<'t>> {
    let mut comments: FxHashMap<SheetPlace, Vec<Mention>> = FxHashMap::default();
    for (sheet, row) in rows_of(tables) {
        let Some(place) = row.cell else { continue };
        let own = row.asides.iter().map(|aside| Mention { sheet, aside, is_sure: false });
        comments.entry((sheet, place)).or_default().extend(own);
    }
    let mut commented = FxHashSet::default();
    for (drive, own) in drives.iter().zip(mentions).filter(|_| !comments.is_empty()) {
        let Record { entries, meta, .. } = &*drive.record;
        for place in entries.iter().map(|it| it.place).chain(meta.iter().map(|it| it.place)) {
            let cell = (sheet_of(drive), place);
            if let Some(on_the_cell) = comments.get(&cell) {
                own.extend(on_the_cell);
                commented.insert(cell);
            }
        }
    }
    commented
}

fn review<'a>(settings: &'a Settings, drive: &'a Audited) -> Review<'a> {
    Review::new(settings, &drive.identity, &drive.record, Wording::Omitted)
}

fn drives_by_name(drives: &[Audited]) -> FxHashMap<Text, Vec<usize>> {
    let mut named: FxHashMap<Text, Vec<usize>> = FxHashMap::default();
    for (at, drive) in drives.iter().enumerate() {
        for name in names_of(&drive.record) {
            let drives = named.entry(name).or_default();
            drives.extend(Some(at).filter(|at| drives.last() != Some(at)));
        }
    }
    named
}

fn heed_one<'t>(
    drive: &mut Audited,
    mut mentions: Vec<Mention<'t>>,
    settings: &Settings,
) -> Vec<Notice<'t>> {
    mentions.retain(|it| settings.config.columns.get(&it.name()).is_none());
    let mut told = join(drive, &mentions, settings);
    let case = review(settings, drive).case;
    mentions.retain(|it| !it.aside.is_borne_out(&case));
    for mention in mentions {
        let Meta { name, raw, .. } = &mention.aside.cell;
        let doubt = Meta::new(mention.name(), raw.clone(), drive.record.place);
        if drive.record.doubts().all(|known| known.name != doubt.name) {
            let message =
                words::aside(excerpt(name), excerpt(&raw.shown()), excerpt(&drive.identity.id));
            told.push((
                mention,
                FileFaultKind::NearMiss,
                Fault::new(message, words::aside_help(excerpt(&doubt.name))),
            ));
            drive.record.meta.push(Meta { is_in_doubt: true, ..doubt });
        }
    }
    drive.digest = review(settings, drive).digest();
    told
}

/// Gives the drive each figure that it lacks, unless the mentions of that figure differ.
fn join<'t>(drive: &mut Audited, mentions: &[Mention<'t>], settings: &Settings) -> Vec<Notice<'t>> {
    let has_count = || review(settings, drive).case.belt.count.is_some();
    let offered = mentions
        .iter()
        .filter(|it| it.is_sure)
        .flat_map(|it| it.aside.entries.iter().map(move |entry| (*it, entry)));
    let mut lacking: Vec<(Mention, &Entry)> = offered
        .filter(|(_, entry)| !drive.record.states(entry.key))
        .filter(|(_, entry)| entry.key.field != Field::Count || !has_count())
        .collect();
    lacking.sort_by_key(|(_, entry)| entry.key);
    let agreed = lacking.chunk_by(|(_, one), (_, other)| one.key == other.key).filter(|same| {
        same.iter().all(|(_, it)| (&it.raw, it.unit) == (&same[0].1.raw, same[0].1.unit))
    });
    let mut told = Vec::new();
    for (mention, entry) in agreed.map(|same| same[0]) {
        drive.record.fill_from_elsewhere(entry.clone());
        let message = words::joined(excerpt(&mention.aside.cell.name), entry.key);
        told.push((mention, FileFaultKind::Remark, Fault::new(message, words::inferred_help())));
    }
    drive.record.refile_motor_speed();
    refile_part_numbers(&mut drive.record, &settings.config.input_units, &settings.catalog);
    told
}
