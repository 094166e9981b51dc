//! Gathers the pairs of many drives into one listing, so that a thousand forms are read as one table is.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::pair::{Pair, PairValue};
use crate::input::sheet::grid::{Cell, Row};
use crate::input::sheet::label::Label;
use crate::input::sheet::listing::{Listing, Shape};
use crate::text::{Place, Text};

/// A label's words, with the headings over it and how many like it came before in the same drive.
type LabelName = (Vec<Text>, usize);

#[derive(Default)]
pub struct Gathering {
    labels: Vec<Label>,
    columns: FxHashMap<LabelName, u32>,
    places: FxHashMap<Place, u32>,
    rows: Vec<Row>,
    /// How often each name has come in the present drive.
    seen: FxHashMap<Vec<Text>, usize>,
    /// The series of the last pair, with that pair's row.
    left: Option<(u32, u32)>,
    /// The series of the last pair in each column of the sheet.
    above: FxHashMap<u32, u32>,
}

impl Gathering {
    pub fn start_drive(&mut self) {
        self.rows.push(Row { index: self.rows.len() as u32, ..Row::default() });
        self.seen.clear();
    }

    /// A tag from a title, which has no label.
    pub fn add_tag(&mut self, tag: Option<Cell>) {
        let Some(tag) = tag else { return };
        let column = self.column(Vec::new(), |column| Label::of_a_title(column, tag.place()));
        self.put(column, &tag);
    }

    pub fn add(&mut self, pair: &Pair, value: &PairValue) {
        let text = pair.text();
        let name = [&text].into_iter().chain(&value.head).chain(&pair.groups).cloned().collect();
        let left = self.left.filter(|(_, row)| *row == pair.row()).map(|(column, _)| column);
        let mut follows =
            Vec::from_iter(left.into_iter().chain(self.above.get(&pair.left()).copied()));
        if follows.is_empty() {
            follows.extend(self.left.map(|(column, _)| column));
        }
        let column = self.column(name, |column| {
            let mut label = Label::new(column, pair.label.cell.place(), &text);
            value.head.iter().for_each(|head| label.put_under(head));
            pair.groups.iter().for_each(|group| label.put_near(group));
            label.follows = follows;
            label
        });
        self.places.entry(pair.label.cell.place()).or_insert(column);
        self.left = Some((column, pair.row()));
        self.above.insert(pair.left(), column);
        self.put(column, &value.cell);
    }

    fn column(&mut self, name: Vec<Text>, label: impl FnOnce(u32) -> Label) -> u32 {
        let earlier = self.seen.entry(name.clone()).or_default();
        *earlier += 1;
        *self.columns.entry((name, *earlier)).or_insert_with(|| {
            self.labels.push(label(self.labels.len() as u32));
            self.labels.len() as u32 - 1
        })
    }

    fn put(&mut self, column: u32, cell: &Cell) {
        self.places.entry(cell.place()).or_insert(column);
        if let Some(row) = self.rows.last_mut() {
            row.cells.push(Cell { column, ..cell.clone() });
        }
    }

    pub fn finish(mut self) -> Listing {
        self.rows.retain(|row| !row.cells.is_empty());
        self.rows.iter_mut().for_each(|row| row.cells.sort_by_key(|cell| cell.column));
        Listing {
            labels: self.labels,
            rows: self.rows,
            shape: Shape::Gathered(Arc::new(self.places)),
        }
    }
}
