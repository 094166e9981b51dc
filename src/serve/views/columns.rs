//! How each column was read, beside some of its values, with the lists that correct it.

use rustc_hash::FxHashSet;
use serde::Serialize;

use super::controls::{ControlGroup, Offer, field_offers};
use crate::audit::Audit;
use crate::input::{InputFile, Meaning, Table, is_same_heading};
use crate::report::columns::{self, ColumnReading, of_table};
use crate::serve::choices::{Choices, parts_of};
use crate::serve::worker::PageAudit;
use crate::spec::{FieldKind, Key};
use crate::text::Text;
use crate::words::serve::page as words;
use crate::words::{Message, Voice};

/// Each has a list of some 250 fields, and a browser slows down beyond this.
const MOST_COLUMNS: usize = 400;

#[derive(Default, Serialize)]
pub struct Columns {
    tables: Vec<TableView>,
    /// What any column can be read as.
    fields: Vec<ControlGroup<Offer>>,
    /// A correction can change how the whole sheet is read, and its own column may then be gone from the tables.
    corrections: Vec<ColumnCorrection>,
    /// Says so, if there are too many to show.
    more: String,
}

#[derive(Serialize)]
struct ColumnCorrection {
    name: Text,
    target: String,
    has_effect: bool,
}

#[derive(Serialize)]
struct TableView {
    title: String,
    is_audited: bool,
    columns: Vec<ColumnView>,
}

#[derive(Serialize)]
struct ColumnView {
    number: usize,
    /// The column's name as the configuration knows it.
    name: Text,
    cell: String,
    values: Vec<Text>,
    /// The field that it is read as, or `meta`. It is empty while the column is asked about, so that `meta` can be chosen.
    target: String,
    units: Vec<&'static str>,
    /// The unit. It is empty while it is in doubt.
    unit: &'static str,
    why: String,
    is_in_doubt: bool,
}

impl Columns {
    pub fn of(outcome: &PageAudit) -> Self {
        let Ok(audit) = &outcome.audit else { return Self::default() };
        let voice = audit.settings.voice();
        let mut view = Self::default();
        let mut keys: Vec<Key> = Key::all(2, 1).chain(Key::listed(4)).collect();
        // A choice holds for a heading wherever it stands, so one that is read alike on many sheets is shown once.
        let mut shown: FxHashSet<(Text, String, &str)> = FxHashSet::default();
        for (file, table, is_audited) in tables(audit) {
            let mut columns = Vec::new();
            for reading in of_table(audit, file, table) {
                let Some(column) =
                    ColumnView::of(&reading, shown.len(), audit, &outcome.page_options.choices)
                else {
                    continue;
                };
                if shown.insert((column.name.clone(), column.target.clone(), column.unit))
                    && shown.len() <= MOST_COLUMNS
                {
                    keys.extend(reading.column.meaning.key().filter(|key| !keys.contains(key)));
                    columns.push(column);
                }
            }
            if !columns.is_empty() {
                let title = file.locate(table.sheet.as_deref(), None).to_string();
                view.tables.push(TableView { title, is_audited, columns });
            }
        }
        if shown.len() > MOST_COLUMNS {
            view.more = voice.say(words::more_columns(shown.len() - MOST_COLUMNS));
        }
        for (name, target) in outcome.page_options.choices.columns() {
            let (path, _) = parts_of(target);
            view.corrections.push(ColumnCorrection {
                name: name.clone(),
                target: voice.say(Key::from_path(path).map_or_else(words::not_read, Key::heading)),
                has_effect: shown
                    .iter()
                    .any(|(own, read_as, _)| is_same_heading(own, name) && read_as == path),
            });
        }
        view.fields = field_offers(keys, voice);
        view
    }
}

/// Those with drives come first.
fn tables(audit: &Audit) -> impl Iterator<Item = (&InputFile, &Table, bool)> {
    let read = columns::tables(audit).map(|(file, table)| (file, table, table.names_the_belt()));
    let files = audit.files.iter().map(|file| &file.input);
    read.chain(
        files.flat_map(|file| file.other_tables.iter().map(move |table| (file, table, false))),
    )
}

impl ColumnView {
    /// The column's view, unless it has no heading by which the configuration could name it.
    fn of(
        reading: &ColumnReading,
        number: usize,
        audit: &Audit,
        choices: &Choices,
    ) -> Option<Self> {
        let voice: Voice = audit.settings.voice();
        let meaning = &reading.column.meaning;
        let preview =
            reading.column.preview.as_deref().filter(|preview| !preview.name.is_empty())?;
        let units = match meaning.key().map(|key| key.field.kind()) {
            Some(FieldKind::Quantity(dimension)) => {
                dimension.units().map(|unit| unit.symbol()).collect()
            }
            _ => Vec::new(),
        };
        let unit = match meaning {
            Meaning::Field(key, unit) => {
                unit.or(audit.settings.config.input_units.for_field(key.field))
            }
            _ => None,
        };
        let is_in_doubt = matches!(meaning, Meaning::UnitInDoubt(_) | Meaning::InDoubt { .. });
        // The list says what it is read as, unless that is more than a field's name.
        let read_as = if is_in_doubt || *meaning == Meaning::Units {
            reading.read_as.clone()
        } else {
            Message::NOTHING
        };
        let is_as_chosen = !is_in_doubt && choices.for_column(&preview.name).is_some();
        let reason = if is_as_chosen { words::as_chosen() } else { reading.reason.clone() };
        Some(Self {
            number,
            name: preview.name.clone(),
            cell: reading.location.cell.clone().unwrap_or_default(),
            values: preview.values.clone(),
            target: match meaning {
                Meaning::InDoubt { .. } => String::new(),
                _ => meaning.key().map_or("meta".into(), |key| key.to_string()),
            },
            units,
            unit: unit.map_or("", |unit| unit.symbol()),
            why: voice.say(Message::clauses([read_as, reason])),
            is_in_doubt,
        })
    }
}
