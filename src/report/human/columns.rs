//! `--show-columns`: how each column of each table was read.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::audit::Audit;
use crate::input::Meaning;
use crate::text::{Place, cell_name, excerpt, printable};

pub fn write_columns(audit: &Audit, out: &mut dyn Write) -> io::Result<()> {
    let default_units = &audit.settings.config.input_units;
    for (source, table) in audit
        .files
        .iter()
        .flat_map(|file| file.source.tables.iter().map(move |table| (&file.source, table)))
    {
        let encoding =
            source.code_page.map_or_else(String::new, |code_page| format!(", read as {code_page}"));
        writeln!(
            out,
            "{}{encoding}",
            printable(&source.locate(table.sheet.as_deref(), None).to_string())
        )?;
        let width =
            table.columns.iter().map(|column| excerpt(&column.heading).width()).max().unwrap_or(0);
        for column in &table.columns {
            let reading = match &column.meaning {
                Meaning::Field(key, Some(unit)) if unit.symbol() == "in" => {
                    format!("{key}, in inches")
                }
                Meaning::Field(key, Some(unit)) => format!("{key}, in {}", unit.symbol()),
                Meaning::Field(key, None) => {
                    let unit = key.field.kind().dimension().and_then(|dimension| {
                        default_units.of(dimension).or(dimension.default_unit())
                    });
                    unit.map_or_else(
                        || key.to_string(),
                        |unit| format!("{key}, in {} (the default)", unit.symbol()),
                    )
                }
                Meaning::Contested(key) => format!("not read: another column is also {key}"),
                Meaning::Inches(key) => format!("not read: {key}, but in inches or mm?"),
                Meaning::NearMiss { key, .. } => format!("meta, though it may be {key}"),
                Meaning::Units => "the unit of the column before it".into(),
                Meaning::Meta => "meta".into(),
                Meaning::Unknown => "meta (not recognised)".into(),
            };
            let reading = match column.reason.words() {
                Some(reason) => format!("{reading}, {reason}"),
                None => reading,
            };
            let cell = if let Place::Cell { row, column } = column.place {
                cell_name(row, column)
            } else {
                String::new()
            };
            let heading = excerpt(&column.heading);
            writeln!(
                out,
                "  {cell:<5} {}{:padding$}  {reading}",
                printable(&heading),
                "",
                padding = width - heading.width()
            )?;
        }
        writeln!(out)?;
    }
    Ok(())
}
