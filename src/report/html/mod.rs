//! The audit as one HTML file that works offline.
//!
//! A drive's page is a drawing and a list of plain tables. They are written out for a small fleet; for a large one
//! they are packed, and the script unpacks a few at a time and builds the same tables.

mod block;
mod calculation;
mod canvas;
mod checks;
mod dashboard;
mod drawing;
mod energy;
mod facts;
mod layout_drawing;
mod list;
mod listed;
mod listings;
mod options;
mod pack;
mod page;
pub mod supplier;
mod vocabulary;

pub use list::anchored;

use std::io::{self, Write};
use std::sync::LazyLock;

use tera::{Context, Tera};

use super::orders::{Orders, Work};
use super::{VERSION, in_order};
use crate::audit::{Audit, Audited};
use crate::words::report::html as words;
use dashboard::Dashboard;
use list::ListRow;
use pack::Pack;
use page::Page;
use vocabulary::Names;

/// A report of up to this many drives is whole without JavaScript.
const WHOLE_UP_TO: usize = 400;
const PAGES_IN_A_PACK: usize = 100;
const PACKS_AT_ONCE: usize = 32;
/// The packs are most of a large report, and Tera would copy them twice. A user's text cannot hold this, as it is escaped.
const PLACE_OF_PACKS: &str = "<!-- packs -->";

const TEMPLATES: [(&str, &str); 4] = [
    ("report.html", include_str!("../../../templates/report.html")),
    ("dashboard.html", include_str!("../../../templates/dashboard.html")),
    ("drive.html", include_str!("../../../templates/drive.html")),
    ("components.html", include_str!("../../../templates/components.html")),
];
pub const STYLE: &str = include_str!("../../../templates/report.css");
const SCRIPT: &str = include_str!("../../../templates/report.js");

pub fn write(audit: &Audit, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let voice = audit.settings.voice();
    let drives = anchored(audit.worst_first());
    let is_whole = drives.len() <= WHOLE_UP_TO;
    let contents = DriveParts::of_all(audit, &drives, is_whole)?;
    let names = Names::new(audit);

    let mut context = Context::new();
    context.insert("language", voice.language.code());
    context.insert("version", VERSION);
    context.insert("date", &audit.settings.clock.date_of_report().to_string());
    context.insert("words", &vocabulary::fixed_texts(audit));
    context.insert("names", &names);
    context.insert("dashboard", &Dashboard::new(audit, &drives));
    list::fill(&mut context, voice);
    context.insert("rows", &contents.rows[..drives.len().min(WHOLE_UP_TO)]);
    context.insert("is_whole", &is_whole);
    context.insert("only_the_worst", &voice.say(words::only_the_worst(WHOLE_UP_TO, drives.len())));
    let mut orders = Orders::default();
    for ((drive, _), work) in drives.iter().zip(contents.work) {
        orders.add(drive, work);
    }
    let mut lists = vec![listings::orders(&orders, voice)];
    lists.extend(listings::stock_and_swaps(audit, voice));
    lists.extend(energy::listing(audit, voice));
    lists.extend(listings::all(audit));
    context.insert("listings", &lists);
    context.insert("pages", &contents.pages);
    context.insert("index", &pack::encoded(&serde_json::to_vec(&contents.rows)?)?);
    context.insert("place_of_packs", PLACE_OF_PACKS);
    context.insert("pack_size", &PAGES_IN_A_PACK);
    context.insert("style", STYLE);
    context.insert("script_names", &names.to_javascript()?);
    context.insert("script", SCRIPT);
    let page = templates()?.render("report.html", &context).map_err(io::Error::other)?;
    let (before, after) = page.split_once(PLACE_OF_PACKS).unwrap_or((&page, ""));
    out.write_all(before.as_bytes())?;
    for pack in contents.packs {
        writeln!(out, r#"<script type="text/plain" class="pack">{pack}</script>"#)?;
    }
    out.write_all(after.as_bytes())
}

/// One drive's page by itself, as the report has it.
pub fn drive_page(audit: &Audit, drive: &Audited) -> io::Result<String> {
    let mut context = Context::new();
    context.insert("names", &Names::new(audit));
    let review = audit.review(drive);
    let page = Page::of(audit, drive, &review, &review.advice(), "drive");
    context.insert("page", &page);
    templates()?.render("drive.html", &context).map_err(io::Error::other)
}

/// They are parsed once, as a trial draws a drive's page at each keystroke.
fn templates() -> io::Result<&'static Tera> {
    static PARSED: LazyLock<Result<Tera, String>> = LazyLock::new(|| parsed_with([]));
    PARSED.as_ref().map_err(|error| io::Error::other(error.as_str()))
}

/// The report's templates, and others that may use its components.
pub fn parsed_with<const N: usize>(others: [(&str, &str); N]) -> Result<Tera, String> {
    let mut tera = Tera::new();
    tera.add_raw_templates(TEMPLATES.into_iter().chain(others))
        .map_err(|error| error.to_string())?;
    Ok(tera)
}

/// Each drive's row, its page either as it is or in a pack, and the work that it needs.
#[derive(Default)]
struct DriveParts<'a> {
    rows: Vec<ListRow<'a>>,
    pages: Vec<Page>,
    packs: Vec<String>,
    work: Vec<Work>,
}

type AnchoredDrives<'a> = [(&'a Audited, String)];

impl<'a> DriveParts<'a> {
    fn of_all(audit: &'a Audit, drives: &'a AnchoredDrives, is_whole: bool) -> io::Result<Self> {
        let groups: Vec<&AnchoredDrives> = drives.chunks(PAGES_IN_A_PACK).collect();
        let mut all = Self::default();
        let render = |group: &&'a AnchoredDrives| Self::of_group(audit, group, is_whole);
        in_order(&groups, PACKS_AT_ONCE, render, |group| {
            let group = group?;
            all.rows.extend(group.rows);
            all.pages.extend(group.pages);
            all.packs.extend(group.packs);
            all.work.extend(group.work);
            Ok(())
        })?;
        Ok(all)
    }

    fn of_group(audit: &'a Audit, drives: &'a AnchoredDrives, is_whole: bool) -> io::Result<Self> {
        let mut group = Self::default();
        let mut pack = Pack::default();
        for (drive, anchor) in drives {
            let review = audit.review(drive);
            group.rows.push(ListRow::new(audit, drive, anchor, review.belt_as_shown()));
            let advice = review.advice();
            let page = Page::of(audit, drive, &review, &advice, anchor);
            if is_whole {
                group.pages.push(page);
            } else {
                pack.add(page);
            }
            let file_place = audit.file_place(drive, drive.record.place);
            group.work.push(Work::of(&review, &advice, file_place.voice(audit.settings.voice())));
        }
        if !is_whole {
            group.packs.push(pack.finish()?);
        }
        Ok(group)
    }
}
