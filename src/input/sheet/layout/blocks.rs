//! Divides a sheet of labels and values into one block for each time that its labels repeat.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cells::is_tag;
use super::pair::Pair;
use crate::input::vocabulary::Concept;

#[derive(Default)]
pub struct FormBlock<'p> {
    pub pairs: Vec<&'p Pair>,
    /// The words that stand alone just above it.
    pub title: Option<&'p Pair>,
}

/// The pairs that stand above all the blocks, which are true of each, and the blocks.
pub fn divide(pairs: &[Pair], is_belt: impl Fn(&Pair) -> bool) -> (&[Pair], Vec<FormBlock<'_>>) {
    let openers = openers(pairs, is_belt);
    let Some(first) = openers.first() else {
        return (&[], vec![FormBlock { pairs: pairs.iter().collect(), title: None }]);
    };
    let from_row = |row: u32| pairs.partition_point(|pair| pair.row() < row);
    let bands: Vec<&[&Pair]> = openers.chunk_by(|one, other| one.row() == other.row()).collect();
    let mut blocks = Vec::new();
    for (position, band) in bands.iter().enumerate() {
        let top = band[0].row();
        let end = bands.get(position + 1).map_or(pairs.len(), |next| from_row(next[0].row()));
        let across = |pair: &Pair| band[1..].partition_point(|opener| opener.left() <= pair.left());
        let mut own: Vec<FormBlock> = band.iter().map(|_| FormBlock::default()).collect();
        for pair in &pairs[from_row(top.saturating_sub(2))..from_row(top + 1)] {
            let is_above = pair.row() < top;
            if is_above || (pair.values.is_empty() && is_tag(&pair.label.cell.raw)) {
                own[across(pair)].title = Some(pair).filter(|pair| pair.values.is_empty());
            }
        }
        pairs[from_row(top)..end].iter().for_each(|pair| own[across(pair)].pairs.push(pair));
        blocks.extend(own);
    }
    (&pairs[..from_row(first.row())], blocks)
}

/// The first of each block: a tag that stands alone, or else the first label that comes as often as the id or the belt.
fn openers(pairs: &[Pair], is_belt: impl Fn(&Pair) -> bool) -> Vec<&Pair> {
    let mut alike: FxHashMap<&str, Vec<&Pair>> = FxHashMap::default();
    pairs.iter().for_each(|pair| alike.entry(pair.name()).or_default().push(pair));
    let count = |pair: &Pair| alike[pair.name()].len();
    // A tag that is repeated at the foot of a page starts nothing, and nor does a motor's or a belt's `No.`.
    let tells_blocks_apart = |pair: &&Pair| {
        let values = alike[pair.name()]
            .iter()
            .filter_map(|pair| Some(pair.values.first()?.cell.raw.shown()));
        values.collect::<FxHashSet<_>>().len() > 1
    };
    let is_an_id = |pair: &&Pair| {
        let words = &pair.label.words;
        words.has(Concept::Tag) || (words.has(Concept::Equipment) && words.has(Concept::Number))
    };
    let of_ids = pairs.iter().find(is_an_id).filter(tells_blocks_apart).map(count);
    // A filter has a `Size` too.
    let belts = |alike: &Vec<&Pair>| {
        let belts = alike.iter().filter(|pair| is_belt(pair)).count();
        if belts > 0 {
            belts + alike.iter().filter(|pair| pair.values.is_empty()).count()
        } else {
            0
        }
    };
    let of_belts = alike.values().map(belts).max();
    let blocks = of_ids.or(of_belts).unwrap_or(0);
    let lone_tags: Vec<&Pair> =
        pairs.iter().filter(|it| it.values.is_empty() && is_tag(&it.label.cell.raw)).collect();
    match pairs.iter().find(|pair| count(pair) == blocks && !pair.values.is_empty()) {
        _ if blocks < 2 => Vec::new(),
        _ if of_ids.is_none() && lone_tags.len() == blocks => lone_tags,
        opener => opener.map(|opener| alike[opener.name()].clone()).unwrap_or_default(),
    }
}
