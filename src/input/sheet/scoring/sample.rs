//! What a series' values show by themselves.

use rustc_hash::FxHashSet;

use super::sign::Sign::{self, *};
use super::sign::{Signs, collect};
use crate::belt::PartNumber;
use crate::catalog::Catalog;
use crate::input::sheet::layout::is_tag;
use crate::input::sheet::numbers::{any_number, bare_number, is_a_rating, range_in};
use crate::input::values::{self, figures, is_designation, is_motor_speed};
use crate::input::vocabulary::{Concept, Concepts, Phrase, Token};
use crate::spec::{Field, Raw};
use crate::text::squash;
use crate::units::Dimension;

/// The signs that most of the values with a digit show, and those of the sample as a whole.
pub fn signs(sample: &[&Raw], catalog: &Catalog) -> Signs {
    let values: Vec<SampledValue> = sample.iter().map(|raw| SampledValue::new(raw)).collect();
    let figures = values.iter().filter(|value| value.raw.has_digits());
    let each: Vec<Signs> = figures.clone().map(|value| value.signs(catalog)).collect();
    let showing = |sign: Sign| each.iter().filter(|signs| signs.contains(sign)).count();
    let has_enough = |sign: &Sign| match sign {
        AllParts | LikeParts => showing(*sign) == each.len(),
        // A fan's speed often falls among a slow motor's by chance.
        MotorSpeeds => 5 * showing(*sign) >= 4 * each.len(),
        FastMotorSpeeds | AboveFull => true,
        Ranges if each.len() < 2 => false,
        _ => 2 * showing(*sign) > each.len(),
    };
    let mostly: Signs = each.iter().sum::<Signs>().iter().filter(has_enough).collect();

    let numbers: Vec<f64> = figures.filter_map(|value| value.number).collect();
    let do_count_up = numbers.windows(2).all(|pair| pair[1] == pair[0] + 1.0);
    // Two pulleys of 11 and 12 inches count nothing.
    let is_a_run = numbers.len() > 2 || (numbers.len() == 2 && numbers[0] <= 1.0);
    let sections: Vec<String> = values.iter().filter_map(|value| value.section(catalog)).collect();
    let belted = values.iter().filter(|it| !it.words.has(Concept::Direct | Concept::Nothing));
    let mounted = values.iter().filter(|it| it.words.has(Concept::ShaftMounted)).count();
    let called_belts =
        values.iter().filter(|it| it.words.has(Concept::Belt | Concept::Direct)).count();
    let distinct: FxHashSet<_> = sample.iter().map(|raw| raw.shown()).collect();
    let as_a_whole = collect([
        (Empty, sample.is_empty()),
        (Words, 4 * each.len() < sample.len()),
        (Rising, is_a_run && numbers.len() == each.len() && do_count_up),
        (Unique, distinct.len() == sample.len()),
        (Tags, 2 * sample.iter().filter(|raw| is_tag(raw)).count() > sample.len()),
        (Sections, 2 * sections.len() > belted.count()),
        (SureSections, sections.iter().any(|name| name.len() > 1)),
        (CalledBelts, 2 * called_belts > sample.len()),
        (Several, each.len() > 1),
        (ShaftMountings, mounted > 0 && mounted == sample.len()),
        (SomeShaftMountings, mounted > 0 && mounted < sample.len()),
    ]);
    mostly | as_a_whole
}

struct SampledValue<'b> {
    raw: &'b Raw,
    words: Phrase,
    /// Its one number, if it has nothing else but a unit.
    number: Option<f64>,
}

impl<'b> SampledValue<'b> {
    fn new(raw: &'b Raw) -> Self {
        use Concept::{Belt, Center, Diameter, Filler, Number};
        let words = Phrase::in_cell(raw);
        let is_plain = |it: &Token| {
            it.is_number || it.is_a_unit() || it.is(Filler | Diameter | Belt | Number | Center)
        };
        let number = match &figures(&words)[..] {
            [only] if only.is_in_a_code || only.is(Concept::UNRELATED) => bare_number(raw),
            [only] if only.at < 2 && words.tokens.iter().all(is_plain) => any_number(only.digits),
            _ => bare_number(raw),
        };
        Self { raw, words, number }
    }

    /// The section that it names, with or without a word for "section".
    fn section(&self, catalog: &Catalog) -> Option<String> {
        let tokens = self
            .words
            .tokens
            .iter()
            .filter(|it| !it.is(Concept::Section | Concept::Type | Concept::Belt));
        let name = squash(&tokens.map(|it| self.words.word(it)).collect::<String>()).to_uppercase();
        let is_timing = catalog.timing.section(name.trim_start_matches("HTD")).is_some();
        (is_timing || catalog.section(&name).is_some()).then(|| name.into())
    }

    fn signs(&self, catalog: &Catalog) -> Signs {
        let (text, figures) = (self.words.text.as_str(), figures(&self.words));
        let is_in = |dimension: Dimension| figures.iter().any(|it| it.is_in(dimension));
        let is_marked = |concepts: Concepts| figures.iter().any(|it| it.is(concepts));
        let of_pulleys = Concept::Grooves | Concept::Pitch | Concept::Outside | Concept::Teeth;
        let part = self.raw.text().and_then(|text| PartNumber::parse(text, catalog));
        let is_one_code =
            text.len() > 4 && text.bytes().all(|it| it.is_ascii_uppercase() || it.is_ascii_digit());
        let is_like_a_part = is_one_code
            && figures.len() > 1
            && !values::fits(Field::Diameter.into(), self.raw, catalog);
        let has_speed = is_in(Dimension::Rotation) || is_marked(Concept::Poles.into());
        let of_words = collect([
            (Figures, true),
            (Years, self.raw.is_date()),
            (Ranges, range_in(text, false).is_some()),
            (Belts, is_designation(self.raw, catalog)),
            (Pulleys, part.is_some() || is_marked(of_pulleys)),
            (AllParts, part.is_some_and(|part| !part.is_range())),
            (LikeParts, is_like_a_part),
            (Adjustables, part.is_some_and(PartNumber::is_adjustable)),
            (InPieces, self.words.has(Concept::Pieces)),
            (Powers, is_in(Dimension::Power)),
            (Plates, is_in(Dimension::Power) && has_speed),
            (Speeds, is_in(Dimension::Rotation)),
            (Lengths, is_in(Dimension::Length) && self.number.is_some()),
            (Supplies, is_in(Dimension::Frequency) && self.words.has(Concept::Electrical)),
            (Ratios, text.replace(' ', "").contains(":1") || text.starts_with("1:")),
        ]);
        of_words | self.number.map(|number| self.signs_of(number)).unwrap_or_default()
    }

    fn signs_of(&self, number: f64) -> Signs {
        let is_whole = number.fract() == 0.0;
        // No motor runs at 1.450 rpm, so that point marks the thousands.
        let rpm = if number < 4.0 && self.words.text.len() == "1.450".len() {
            1000.0 * number
        } else {
            number
        };
        collect([
            (Numbers, true),
            (Counts, is_whole && number <= 20.0 && self.words.units().all(|unit| unit.len() == 1)),
            (Many, number > 5.0),
            (AboveFull, number > 105.0),
            (Years, is_whole && (1960.0..2060.0).contains(&number)),
            (Codes, is_whole && number >= 1e5),
            (Bores, number <= 160.0),
            (Ratings, is_a_rating(number)),
            (MotorSpeeds, is_motor_speed(rpm)),
            (FastMotorSpeeds, is_motor_speed(rpm) && rpm > 1300.0),
            (Mains, [50.0, 60.0].contains(&number)),
            (DayHours, number <= 24.0),
            (Factors, number < 5.0),
            (PlateFactors, [1.0, 1.15, 1.25, 1.35].contains(&number)),
            (OnlyPlateFactors, number == 1.15),
        ])
    }
}
