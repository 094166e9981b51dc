//! Reads a pulley that is described in words, as in `2 groove B, 5.8 in PD`, `315 x 6SPC` or `B-3 φ150`.

use std::ops::Range;

use super::figures::{Figure, figures};
use super::found::Found;
use crate::belt::PartNumber;
use crate::catalog::Catalog;
use crate::input::vocabulary::{Concept, Phrase};
use crate::spec::{Field, Key, Role};
use crate::text::Text;
use crate::units::Dimension;

/// No pulley for a V-belt is this small in millimetres, and few are this large in inches.
const LEAST_MILLIMETRES: f64 = 40.0;

struct Description<'p> {
    phrase: &'p Phrase,
    figures: Vec<Figure<'p>>,
    /// The belt's section, with its place among the tokens.
    section: Option<(Range<usize>, String)>,
}

pub fn find(key: Key, phrase: &Phrase, catalog: &Catalog) -> Option<Found> {
    let of = |field: Field| field.of(key.pulley());
    let mut pulley = Description::new(phrase, catalog);
    let grooves = pulley.take_grooves();
    let measured: Vec<&Figure> = pulley.figures.iter().filter(|it| is_a_size(it)).collect();
    let is_range = PartNumber::parse(&phrase.text, catalog).is_some_and(PartNumber::is_range);
    if is_range || (measured.is_empty() && PartNumber::parse(&phrase.text, catalog).is_some()) {
        return None;
    }
    let teeth =
        pulley.figures.iter().find(|it| it.is(Concept::Teeth) || pulley.is_a_tooth_count(it));
    let mut found = if let Some(part) = pulley.part_number(&measured, catalog) {
        vec![(of(Field::Part), part)]
    } else if let Some(teeth) = teeth {
        vec![(of(Field::Teeth), teeth.digits.into())]
    } else if grooves.is_some() && pulley.figures.iter().all(is_of_the_hub) {
        Vec::new()
    } else {
        let size = pulley.size(&measured)?;
        let field = match key.field {
            _ if size.is(Concept::Outside) => Field::OutsideDiameter,
            _ if size.is(Concept::Pitch) => Field::PitchDiameter,
            Field::Part | Field::Teeth => Field::Diameter,
            headed => headed,
        };
        let part = pulley.as_part_number(size, grooves.as_deref(), catalog);
        match part.filter(|_| field != Field::OutsideDiameter) {
            Some(part) => vec![(of(Field::Part), part)],
            None => vec![(of(field), size.with_unit())],
        }
    };
    found.extend(grooves.map(|grooves| (of(Field::Grooves), grooves)));
    let speed = pulley.figures.iter().find(|it| it.is_in(Dimension::Rotation));
    found.extend(speed.map(|speed| (of(Field::Speed), speed.digits.into())));
    Some(found)
}

/// Both pulleys, as in `5.4" on motor, 9.4" on fan`.
pub fn find_both(phrase: &Phrase, catalog: &Catalog) -> Option<Found> {
    let (one, other) = [", ", "、", ";", " / ", "\n"]
        .into_iter()
        .find_map(|joint| phrase.text.split_once(joint))?;
    let [one, other] = [one, other].map(Phrase::of);
    let role = one.side().filter(|role| other.side() == Some(role.other()))?;
    let pulley = |role: Role, words: &Phrase| find(Field::Diameter.of(role), words, catalog);
    Some([pulley(role, &one)?, pulley(role.other(), &other)?].concat())
}

/// Whether its unit or a word says that it is a length, and it is not the bore.
fn is_a_size(figure: &Figure) -> bool {
    // The `8M` of a toothed pulley is its pitch, and no number of metres.
    let is_a_length = figure.is_in(Dimension::Length) && figure.unit != Some("m");
    (is_a_length || figure.is(Concept::Diameter)) && !is_of_the_hub(figure)
}

fn is_of_the_hub(figure: &Figure) -> bool {
    use Concept::*;
    figure.is(Bore | Shaft | Bushing | Width)
}

impl<'p> Description<'p> {
    fn new(phrase: &'p Phrase, catalog: &Catalog) -> Self {
        let tokens = &phrase.tokens;
        // `3V` and `5V` are two tokens each.
        let named = |(first, last): (usize, usize)| {
            let name = phrase.text.get(tokens[first].range.start..tokens[last].range.end)?;
            catalog.section(name).map(|_| (first..last + 1, name.to_owned()))
        };
        let mut places = (0..tokens.len()).flat_map(|at| [(at, at), (at.saturating_sub(1), at)]);
        let section = places.find_map(named);
        let mut figures = figures(phrase);
        figures.retain(|it| section.as_ref().is_none_or(|(tokens, _)| !tokens.contains(&it.at)));
        // The `C` of `250 C` is the section, and no temperature.
        for figure in figures
            .iter_mut()
            .filter(|it| section.as_ref().is_some_and(|(tokens, _)| tokens.start == it.at + 1))
        {
            figure.unit = None;
            figure.concepts -= Concept::Electrical;
            // In `taper lock 212 SPB` the size follows the bush's name, whose own number has four digits.
            if figure.digits.len() < 4 {
                figure.concepts -= Concept::Bushing;
            }
        }
        Self { phrase, figures, section }
    }

    /// The count that a word or the section's name marks, or the 3 of `150 x 3` and `3V-150-3`.
    fn take_grooves(&mut self) -> Option<Text> {
        let is_beside_section = |figure: &Figure| {
            self.section
                .as_ref()
                .is_some_and(|(at, _)| at.start == figure.at + 1 || at.end == figure.at)
                && figure.unit.is_none()
        };
        let is_metric = self.figures.iter().any(|it| it.value() >= Some(LEAST_MILLIMETRES));
        let is_count = |figure: &Figure| {
            let is_last = figure.at + 1 == self.phrase.tokens.len();
            let is_set_apart = figure.is_counted || (is_last && self.section.is_some());
            let is_multiplier =
                is_metric && is_set_apart && figure.is_bare() && figure.value() <= Some(10.0);
            is_multiplier
                || (is_beside_section(figure) && !is_a_size(figure) && self.figures.len() > 1)
        };
        let small = || self.figures.iter().enumerate().filter(|(_, it)| it.is_small());
        let named = small().find(|(_, it)| it.is(Concept::Grooves));
        let (at, _) = named.or_else(|| small().find(|(_, it)| is_count(it)))?;
        Some(self.figures.remove(at).digits.into())
    }

    /// Whether the figure counts teeth. `Z28` is too small for a pulley of section Z, so its letter is the symbol for teeth.
    fn is_a_tooth_count(&self, figure: &Figure) -> bool {
        let is_small =
            figure.digits.parse::<u8>().is_ok_and(|size| f64::from(size) < LEAST_MILLIMETRES);
        is_small && self.phrase.tokens.len() == 2 && self.phrase.text.starts_with(['Z', 'z'])
    }

    /// One word or two that are a part number, and do not hold any of the `measured` figures.
    fn part_number(&self, measured: &[&Figure], catalog: &Catalog) -> Option<Text> {
        let is_separator = |c: char| !c.is_ascii_graphic() || "(),;:".contains(c);
        let words: Vec<&str> =
            self.phrase.text.split(is_separator).filter(|it| !it.is_empty()).collect();
        let is_measured = |words: &str| {
            let own = Phrase::of(words);
            figures(&own).iter().any(|it| measured.iter().any(|size| size.digits == it.digits))
        };
        let mut runs = words.windows(1).chain(words.windows(2)).map(|run| run.join(" "));
        runs.find(|run| !is_measured(run) && PartNumber::parse(run, catalog).is_some())
            .map(Text::from)
    }

    /// The diameter, unless another number could as well be it.
    fn size<'s>(&'s self, measured: &[&'s Figure<'p>]) -> Option<&'s Figure<'p>> {
        let is_of_section =
            |it: &Figure| self.section.as_ref().is_some_and(|(at, _)| at.end == it.at);
        let bare: Vec<&Figure> = self
            .figures
            .iter()
            .filter(|it| it.is_bare() || (it.is_in_a_code && is_of_section(it)))
            .collect();
        match (measured, &bare[..]) {
            ([], [size]) if self.section.is_some() || !self.phrase.has_unknown_words() => {
                Some(size)
            }
            ([size], _) if bare.iter().all(|other| other.at > size.at + 1) => Some(size),
            // The second is the same size at another circle, or follows `×` and is the bore.
            ([size, other], []) if other.is_counted || size.concepts != other.concepts => {
                Some(size)
            }
            _ => None,
        }
    }

    /// The trade's name for it, so that its grooves are held against the belt.
    fn as_part_number(
        &self,
        size: &Figure,
        grooves: Option<&str>,
        catalog: &Catalog,
    ) -> Option<Text> {
        let (_, section) = self.section.as_ref()?;
        let digits = size.digits;
        let is_metric =
            size.unit.map_or(size.value() >= Some(LEAST_MILLIMETRES), |unit| unit == "mm");
        let name = match grooves {
            _ if !is_metric && section.len() == 1 => format!(
                "{}{section}{:.2}",
                grooves?,
                size.value().filter(|_| size.unit != Some("cm"))?
            ),
            Some(grooves) if section.starts_with("SP") => format!("{grooves}/{section}{digits}"),
            None if section.starts_with("SP") => format!("{section}{digits}"),
            _ => return None,
        };
        PartNumber::parse(&name, catalog).map(|_| name.into())
    }
}
