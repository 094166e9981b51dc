//! `--show-columns`: how each column of each table was read.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::audit::Audit;
use crate::report::columns;
use crate::text::{excerpt, printable};

pub fn write_columns(audit: &Audit, out: &mut dyn Write) -> io::Result<()> {
    for (source, table) in columns::tables(audit) {
        let encoding =
            source.code_page.map_or_else(String::new, |code_page| format!(", read as {code_page}"));
        writeln!(
            out,
            "{}{encoding}",
            printable(&source.locate(table.sheet.as_deref(), None).to_string())
        )?;
        let width =
            table.columns.iter().map(|column| excerpt(&column.heading).width()).max().unwrap_or(0);
        for reading in columns::of_table(audit, source, table) {
            let heading = excerpt(&reading.column.heading);
            writeln!(
                out,
                "  {:<5} {}{:padding$}  {}, {}",
                reading.location.cell.unwrap_or_default(),
                printable(&heading),
                "",
                reading.read_as,
                printable(&reading.reason),
                padding = width - heading.width()
            )?;
        }
        writeln!(out)?;
    }
    Ok(())
}
