//! The pages of a large report, packed for its script to unpack a few at a time.

use std::io::{self, Write};

use base64::Engine;
use flate2::Compression;
use flate2::write::GzEncoder;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::block::{Block, HtmlCell, HtmlRow};
use super::page::Page;

/// Most of a page's cells, such as a formula and its source, stand on every page. A pack holds each of them once.
#[derive(Default)]
pub struct Pack {
    pages: Vec<Page<Vec<PackedBlock>>>,
    places: FxHashMap<HtmlCell, CellPlace>,
}

/// A cell's place in its pack's list of them.
#[derive(Clone, Copy, Serialize)]
struct CellPlace(usize);

/// A table in a pack. `unpackPage` in report.js makes a [`Block`] of it again.
#[derive(Serialize)]
struct PackedBlock {
    class: &'static str,
    title: String,
    head: Vec<CellPlace>,
    /// Each row's tone and cells.
    rows: Vec<(&'static str, Vec<CellPlace>)>,
}

impl Pack {
    pub fn add(&mut self, page: Page) {
        let page =
            page.with_tables(|blocks| blocks.into_iter().map(|block| self.packed(block)).collect());
        self.pages.push(page);
    }

    fn packed(&mut self, Block { class, title, head, rows }: Block) -> PackedBlock {
        let head = self.places_of(head.into_iter().map(HtmlCell::Plain).collect());
        let rows = rows.into_iter().map(|HtmlRow { tone, cells }| (tone, self.places_of(cells)));
        PackedBlock { class, title, head, rows: rows.collect() }
    }

    fn places_of(&mut self, cells: Vec<HtmlCell>) -> Vec<CellPlace> {
        let mut places = Vec::with_capacity(cells.len());
        for cell in cells {
            let next = CellPlace(self.places.len());
            places.push(*self.places.entry(cell).or_insert(next));
        }
        places
    }

    pub fn finish(self) -> io::Result<String> {
        let mut cells: Vec<Option<&HtmlCell>> = vec![None; self.places.len()];
        for (cell, CellPlace(place)) in &self.places {
            cells[*place] = Some(cell);
        }
        encoded(&serde_json::to_vec(&(&self.pages, cells))?)
    }
}

/// JSON, gzipped, in Base64: nothing in it can end a script element.
pub fn encoded(json: &[u8]) -> io::Result<String> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::new(2));
    packer.write_all(json)?;
    Ok(base64::engine::general_purpose::STANDARD.encode(packer.finish()?))
}
