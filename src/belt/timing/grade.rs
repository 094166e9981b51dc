//! The words that name a timing belt of another grade or tooth form than the one that is rated here.

use std::ops::Range;

use crate::belt::{Belt, BeltKind, Timing};
use crate::catalog::{Catalog, TimingSection};
use crate::spec::Material;
use crate::text::Text;
use crate::units::Mm;

const POLY_CHAIN: &str = "Poly Chain";
pub const GT: &str = "GT";
/// An `8M` belt beside one of these is an `S8M`.
const OF_ROUND_TEETH: [&str; 3] = ["STS", "STD", "STPD"];
/// Banflex is of polyurethane too, so these do not show that a belt has teeth.
const OF_POLYURETHANE: [&str; 6] =
    ["PU", "U", "Polyurethane", "Urethane", "ポリウレタン", "ウレタン"];
/// Each as it is written again. One that contains another stands before it.
const GRADES: [&str; 46] = [
    POLY_CHAIN,
    "PolyChain",
    "Delta Chain",
    "Synchrochain",
    "Synchroforce",
    "Carbon",
    "GT2",
    "GT3",
    "GT4",
    "GTC",
    "GTX",
    GT,
    "High Power",
    "High Load",
    "Fan Power",
    "FanPower",
    "HPPD",
    "HPS",
    "HP",
    "HL",
    "CXP III",
    "CXA III",
    "CXP",
    "CXA",
    "Extreme",
    "RPP",
    "Plus",
    "Silver",
    "Gold",
    "Platinum",
    "Titanium",
    "Panther",
    "Falcon",
    "Blackhawk",
    "Hawk",
    "Mustang",
    "Ceptor",
    "Mega Torque",
    "Giga Torque",
    "メガトルク",
    "ギガトルク",
    "Gen III",
    "GenIII",
    "Gen3",
    "Aramid",
    "アラミド",
];
/// Only Poly Chain and its like are made in these widths, in millimetres, for each of these sections.
const POLY_CHAIN_WIDTHS: [(&str, &[f64]); 2] =
    [("HTD 8M", &[12.0, 21.0, 36.0, 62.0]), ("HTD 14M", &[20.0, 37.0, 68.0, 90.0, 125.0])];

/// The grades that a text names.
pub struct Grades(Vec<&'static str>);

impl Grades {
    /// The grades, and the text without them. The text is in capitals, here and below.
    pub fn taken_from(text: &str) -> (Self, String) {
        let mut rest = with_gt_in_full(text);
        let mut found = Vec::new();
        for grade in GRADES.into_iter().chain(OF_ROUND_TEETH).chain(OF_POLYURETHANE) {
            let word = grade.to_ascii_uppercase();
            if place_of(&word, &rest).is_some() {
                found.push(grade);
            }
            while let Some(place) = place_of(&word, &rest) {
                rest.replace_range(place, " ");
            }
        }
        (Self(found), rest)
    }

    pub fn show_teeth(&self) -> bool {
        self.0.iter().any(|grade| !OF_POLYURETHANE.contains(grade))
    }

    pub fn given_to<'c>(&self, belt: Belt<'c>, catalog: &'c Catalog) -> Belt<'c> {
        self.0.iter().fold(belt, |belt, grade| with_grade(belt, grade, catalog))
    }
}

/// The text with `2GT` and `5MR` written as `2MGT` and `5MGT`, for which they are other names.
fn with_gt_in_full(text: &str) -> String {
    let mut text = text.to_owned();
    for digit in ['2', '3', '4', '5', '8'] {
        for short in ["GT", "MR"] {
            text = text.replace(&format!("{digit}{short}"), &format!("{digit}MGT"));
        }
    }
    text
}

/// A grade may follow a pitch directly, as in `8MHP`, but is no part of a longer word or number.
fn place_of(word: &str, text: &str) -> Option<Range<usize>> {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let is_digit = |c: char| c.is_ascii_digit();
    let mut places = text.match_indices(word).map(|(at, _)| at..at + word.len());
    places.find(|place| {
        let (before, after) = (&text[..place.start], &text[place.end..]);
        let follows_a_pitch = before.strip_suffix('M').is_some_and(|rest| rest.ends_with(is_digit));
        let runs_on = after.starts_with(is_letter)
            || (word.ends_with(is_digit) && after.starts_with(is_digit));
        (follows_a_pitch || !before.ends_with(is_letter)) && !runs_on
    })
}

/// The belt, as the grades in the text make it. Any other kind of belt stays as it is.
pub fn of_grade<'c>(belt: Belt<'c>, text: &str, catalog: &'c Catalog) -> Belt<'c> {
    Grades::taken_from(text).0.given_to(belt, catalog)
}

fn with_grade<'c>(mut belt: Belt<'c>, grade: &str, catalog: &'c Catalog) -> Belt<'c> {
    let BeltKind::Timing(Timing { section: Some(section), grade: known, .. }) = &mut belt.kind
    else {
        return belt;
    };
    let is_of_polyurethane = OF_POLYURETHANE.contains(&grade);
    if is_of_polyurethane && section.material == Some(Material::Polyurethane) {
        return belt;
    }
    let grade = if is_of_polyurethane { OF_POLYURETHANE[0] } else { grade };
    let sibling = |name: &str| {
        let is_sibling = |other: &&TimingSection| section.is_htd() && other.pitch == section.pitch;
        catalog.timing.section(name).filter(is_sibling)
    };
    let code = section.code();
    if OF_ROUND_TEETH.contains(&grade) {
        *section = sibling(&format!("S{code}")).unwrap_or(section);
        return belt;
    }
    let letters = grade.to_ascii_uppercase().replace(' ', "");
    if let Some(own) = sibling(&format!("{code}{letters}")) {
        *section = own;
        return belt;
    }
    if letters.starts_with(GT) || letters == "POLYCHAIN" {
        *section = sibling(&format!("{code}{GT}")).unwrap_or(section);
    }
    let is_said = section.name.ends_with(&letters) || known.contains(grade);
    if !is_said {
        *known = Text::from(format!("{known} {grade}").trim_start());
    }
    belt
}

/// `8M-1280-21` is a Poly Chain belt, unless the text calls it HTD or something else.
pub fn by_width<'c>(belt: Belt<'c>, text: &str, catalog: &'c Catalog) -> Belt<'c> {
    let Some(Timing { section: Some(section), width: Some(width), grade, .. }) = belt.timing()
    else {
        return belt;
    };
    let has_the_width = has_poly_chain_width(section, *width);
    let is_built_in = section.is_htd() || section.code().ends_with(GT);
    if has_the_width && is_built_in && grade.is_empty() && !text.contains("HTD") {
        with_grade(belt, POLY_CHAIN, catalog)
    } else {
        belt
    }
}

pub fn has_poly_chain_width(section: &TimingSection, width: Mm) -> bool {
    let mut listed = POLY_CHAIN_WIDTHS.iter();
    listed.any(|(name, widths)| *name == section.pulleys() && widths.contains(&width.0))
}

pub fn is_poly_chain(grade: &str) -> bool {
    grade.starts_with("Poly")
}
