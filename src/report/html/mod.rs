//! The audit as one HTML file that works offline.
//!
//! A drive's page is a drawing and a list of plain tables. Tera writes them out for a small fleet; for a large one
//! they are packed, and the script unpacks a few at a time and builds the same tables.

mod dashboard;
mod drawing;
mod page;

use std::io::{self, Write};

use base64::Engine;
use flate2::Compression;
use flate2::write::GzEncoder;
use rustc_hash::FxHashSet;
use serde::Serialize;
use tera::{Context, Tera};

use super::in_order;
use crate::audit::{Audit, Audited};
use crate::calc::LoadRange;
use crate::text::Text;
use page::Page;

/// A report of up to this many drives is whole without JavaScript.
const WHOLE_UP_TO: usize = 400;
const PAGES_IN_A_PACK: usize = 100;

const TEMPLATES: [(&str, &str); 4] = [
    ("report.html", include_str!("../../../templates/report.html")),
    ("dashboard.html", include_str!("../../../templates/dashboard.html")),
    ("drive.html", include_str!("../../../templates/drive.html")),
    ("components.html", include_str!("../../../templates/components.html")),
];
const STYLE: &str = include_str!("../../../templates/report.css");
const SCRIPT: &str = include_str!("../../../templates/report.js");

/// A line of the table of drives.
#[derive(Serialize)]
struct Row<'a> {
    anchor: &'a str,
    id: &'a str,
    verdict: &'static str,
    name: Text,
    site: &'a str,
    supplier: Text,
    family: &'static str,
    belt: Text,
    /// The best case, to sort by.
    load: Option<u64>,
    range: String,
    rules: Vec<&'a str>,
}

/// A link for each drive that stays the same from one audit to the next.
fn anchors(drives: &[&Audited]) -> Vec<String> {
    let mut taken: FxHashSet<String> = FxHashSet::default();
    let anchor = |(position, drive): (usize, &&Audited)| {
        let words = [&drive.identity.site, &drive.identity.id]
            .into_iter()
            .flat_map(|text| text.split(|c: char| !c.is_alphanumeric()));
        let slug: String = words
            .filter(|word| !word.is_empty())
            .flat_map(|word| std::iter::once('-').chain(word.chars()))
            .take(80)
            .collect();
        let anchor = format!("drive{slug}");
        if taken.insert(anchor.clone()) { anchor } else { format!("{anchor}_{position}") }
    };
    drives.iter().enumerate().map(anchor).collect()
}

/// JSON, gzipped, in Base64: nothing in it can end a script element.
fn packed(value: &impl Serialize) -> io::Result<String> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::new(3));
    packer.write_all(&serde_json::to_vec(value)?)?;
    Ok(base64::engine::general_purpose::STANDARD.encode(packer.finish()?))
}

pub fn write(audit: &Audit, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let drives = audit.worst_first();
    let anchors = anchors(&drives);
    let listed: Vec<(&Audited, &str)> =
        drives.iter().copied().zip(anchors.iter().map(String::as_str)).collect();
    let is_whole = drives.len() <= WHOLE_UP_TO;
    let (mut rows, mut pages, mut packs) =
        (Vec::with_capacity(drives.len()), Vec::new(), Vec::new());
    let render =
        |group: &&[(&Audited, &str)]| -> io::Result<(Vec<Text>, Vec<Page>, Option<String>)> {
            let page = |(drive, anchor): &(&Audited, &str)| {
                let review = audit.review(drive);
                (review.belt_as_shown(), Page::of(audit, drive, &review, anchor))
            };
            let (belts, pages): (Vec<Text>, Vec<Page>) = group.iter().map(page).unzip();
            Ok(if is_whole {
                (belts, pages, None)
            } else {
                (belts, Vec::new(), Some(packed(&pages)?))
            })
        };
    in_order(&listed.chunks(PAGES_IN_A_PACK).collect::<Vec<_>>(), 32, render, |group| {
        let (belts, more_pages, pack) = group?;
        let first = rows.len();
        rows.extend(
            belts
                .into_iter()
                .zip(&listed[first..])
                .map(|(belt, (drive, anchor))| row(audit, drive, anchor, belt)),
        );
        pages.extend(more_pages);
        packs.extend(pack);
        Ok(())
    })?;

    let mut context = Context::new();
    dashboard::fill(&mut context, audit);
    context.insert("rows", &rows[..rows.len().min(WHOLE_UP_TO)]);
    context.insert("is_whole", &is_whole);
    context.insert("pages", &pages);
    context.insert("index", &packed(&rows)?);
    context.insert("packs", &packs);
    context.insert("pack_size", &PAGES_IN_A_PACK);
    context.insert("style", STYLE);
    context.insert("script", SCRIPT);
    let mut tera = Tera::new();
    tera.add_raw_templates(TEMPLATES)
        .and_then(|()| tera.render_to("report.html", &context, &mut *out))
        .map_err(io::Error::other)
}

fn row<'a>(audit: &'a Audit, drive: &'a Audited, anchor: &'a str, belt: Text) -> Row<'a> {
    use crate::spec::{Choice, Field};
    Row {
        anchor,
        id: &drive.identity.id,
        verdict: drive.digest.badge().name(),
        name: drive.record.text(Field::Name).unwrap_or_default(),
        site: &drive.identity.site,
        supplier: drive.record.text(Field::Supplier).unwrap_or_default(),
        family: drive.digest.family.name(),
        belt,
        load: drive.digest.utilisation().map(LoadRange::percent),
        range: drive.digest.load.map(|load| load.to_string()).unwrap_or_default(),
        rules: audit.broken_rules(drive),
    }
}
