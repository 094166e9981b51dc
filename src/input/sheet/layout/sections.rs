//! Remembers the headings that are in force down a form, such as "Motor data".

use super::cells::{CellKind, ClassifiedCell};
use super::pair::Pair;
use crate::input::vocabulary::Concept::{self, *};

#[derive(Default)]
pub struct Sections {
    /// Each heading with the first column that it is for, from left to right.
    headings: Vec<(u32, ClassifiedCell)>,
}

impl Sections {
    /// Puts a row's pairs under their headings. Returns whether the row starts a section for the rows below it.
    pub fn place(&mut self, pairs: &mut [Pair]) -> bool {
        let mut starts_a_section = false;
        for at in 0..pairs.len() {
            let is_at_the_side = pairs.get(at + 1).is_some_and(|next| !next.values.is_empty());
            let pair = &mut pairs[at];
            let heading = self.over(pair).filter(|heading| says_whose(heading));
            pair.groups.extend(heading.map(|heading| heading.text().into()));
            if is_a_heading(pair, is_at_the_side) {
                // One at the side of a label is for the labels that are set in from it.
                let start = pair.left() + u32::from(is_at_the_side);
                self.headings.retain(|(other, _)| *other < pair.left());
                self.headings.push((start, pair.label.clone()));
                starts_a_section |= !is_at_the_side;
            }
        }
        starts_a_section
    }

    /// The heading over a pair, once those that the pair ends are gone.
    fn over(&mut self, pair: &Pair) -> Option<&ClassifiedCell> {
        let mut count = self.headings.partition_point(|(start, _)| *start <= pair.left());
        // A belt ends any other part's section, and a thing such as a filter ends a belt's.
        if let Some((_, heading)) = self.headings[..count].last()
            && heading.has(Concept::PARTS - Drive - Pulley)
            && pair.has(if heading.has(Belt) { Thing } else { Belt })
        {
            count -= 1;
            self.headings.remove(count);
        }
        // A label that is not set in ends a heading that stands at the side.
        if self.headings.get(count).is_some_and(|(_, it)| it.cell.sheet_column == pair.left()) {
            self.headings.remove(count);
        }
        self.headings[..count].last().map(|(_, heading)| heading)
    }
}

/// A label with no value heads those after it, or those below it.
fn is_a_heading(pair: &Pair, is_at_the_side: bool) -> bool {
    let words = &pair.label.words;
    let is_left_blank = words.has(Concept::MEASURES | (Concept::DESCRIPTIONS - Type));
    // A manual writes the kind of fan beside the capitals that head its lines.
    let is_a_machine_in_capitals = words.text.contains(char::is_uppercase)
        && !words.text.contains(char::is_lowercase)
        && words.has(Concept::MACHINES | Thing)
        && words.is_only(Concept::MACHINES | Thing | Concept::WHICH);
    (pair.values.is_empty() || (is_a_machine_in_capitals && pair.values.len() > 1))
        && pair.label.kind != CellKind::Unit
        && (is_at_the_side || !is_left_blank)
}

/// Whether a heading says whose the labels under it are, and is not the form's title or a remark.
fn says_whose(heading: &ClassifiedCell) -> bool {
    let is_general = heading.has(Drive) && !heading.has(Pulley | Motor | Concept::MACHINES);
    heading.has(Concept::PARTS | Concept::STAGES | Concept::WHICH | NotFitted)
        && !is_general
        && !heading.words.has_unknown_words()
        && !heading.has(Concept::UNRELATED)
}
