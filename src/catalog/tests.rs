//! Holds the tables to their own regularities, strictly enough to catch a misprint.

use super::*;
use crate::spec::RatingBasis;
use crate::units::*;

fn rated(catalog: &Catalog) -> impl Iterator<Item = (&str, &Ratings)> {
    catalog
        .sections
        .iter()
        .filter_map(|section| Some((section.name.as_str(), section.ratings.as_ref()?)))
}

/// Cells that do not rise with diameter, or that lie off the line between their neighbours in speed.
fn irregularities(table: &Ratings, last_digit: f64) -> Vec<(f64, f64)> {
    let cell = |row: usize, column: usize| *table.rows.get(row)?.get(column)?;
    let mut found = Vec::new();
    for (row, speed) in table.speeds.iter().enumerate() {
        for (column, diameter) in table.diameters.iter().enumerate() {
            let Some(here) = cell(row, column).filter(|power| *power > 0.0) else { continue };
            let falls = cell(row, column + 1).is_some_and(|next| next < here);
            let around = row
                .checked_sub(1)
                .and_then(|above| Some((cell(above, column)?, cell(row + 1, column)?)));
            let kinked = around.is_some_and(|(slower, faster)| {
                let (low, high) = (table.speeds[row - 1], table.speeds[row + 1]);
                let line = slower + (faster - slower) * (speed - low) / (high - low);
                // The curves bend most at low speeds, where the rows are far apart in proportion.
                let bend = 0.25 * here * ((high - low) / speed).powi(2);
                slower > 0.0 && faster > 0.0 && (here - line).abs() > 1.05 * last_digit + bend
            });
            if falls || kinked {
                found.push((*speed, *diameter));
            }
        }
    }
    found
}

fn last_digit(section: &str) -> f64 {
    if section.ends_with('C') { 0.0001 } else { 0.01 }
}

#[test]
fn ratings_rise_with_diameter_and_are_smooth_in_speed() {
    let catalog = Catalog::built_in();
    assert_eq!(rated(&catalog).count(), 9);
    for (name, table) in rated(&catalog) {
        assert_eq!(irregularities(table, last_digit(name)), [], "{name}");
    }
}

#[test]
fn the_same_test_catches_both_misprints() {
    let catalog = Catalog::built_in();
    for (name, cell) in [("3M", (8000.0, 30.0)), ("11M", (6500.0, 110.0))] {
        let mut table = catalog.section(name).unwrap().ratings.clone().unwrap();
        for (speed, printed) in table.correction.clone().unwrap().0 {
            let row = table.speeds.iter().position(|known| *known == f64::from(speed)).unwrap();
            table.rows[row] = printed;
        }
        assert!(irregularities(&table, 0.01).contains(&cell), "{name}");
    }
}

fn rating(section: &str, diameter: f64, speed: f64) -> Option<(f64, bool, Basis)> {
    let catalog = Catalog::built_in();
    let rating =
        catalog.section(section)?.ratings.as_ref()?.at(PitchDiameter(diameter), Rpm(speed))?;
    Some((significant(rating.power.0, 9), rating.is_lower_bound, rating.source.basis))
}

#[test]
fn large_3m_pulleys_rate_alike_at_equal_belt_speed() {
    for ((d1, n1), (d2, n2)) in [
        ((40.0, 10_000.0), (50.0, 8000.0)),
        ((35.0, 8000.0), (40.0, 7000.0)),
        ((40.0, 9000.0), (45.0, 8000.0)),
    ] {
        // Bending costs a smaller pulley a little.
        assert!((rating("3M", d1, n1).unwrap().0 - rating("3M", d2, n2).unwrap().0).abs() < 0.011);
    }
}

#[test]
fn looks_up_interpolates_and_never_extrapolates() {
    use Basis::*;
    assert_eq!(rating("5MS", 40.0, 6500.0), Some((1.22, false, Printed)));
    // The mean of 1.16, 1.32, 1.22 and 1.40.
    assert_eq!(rating("5MS", 41.0, 6250.0), Some((1.275, false, Printed)));
    assert_eq!(rating("3M", 20.0, 8000.0), Some((0.04, false, Corrected)));
    assert_eq!(rating("3M", 50.0, 12_000.0), Some((0.91, false, Corrected)));
    assert_eq!(rating("11MS", 110.0, 6500.0), Some((16.91, false, Corrected)));
    assert_eq!(rating("11MS", 100.0, 6500.0), Some((14.15, false, Printed)));
    assert_eq!(rating("5M", 26.0, 6000.0), Some((0.0, false, Printed)));
    assert_eq!(rating("5M", 120.0, 1000.0), Some((0.79, true, Printed)));
    assert_eq!(rating("VC", 20.0, 100.0), Some((0.0023, false, Printed)));
    assert_eq!(rating("7M", 200.0, 5500.0), Some((11.11, false, Printed)));
    for (section, diameter, speed) in [
        ("5M", 40.0, 499.0),
        ("5M", 40.0, 12_001.0),
        ("5M", 25.0, 1000.0),
        ("7M", 200.0, 5600.0),
        ("5M", 120.0, 9100.0),
    ] {
        assert_eq!(rating(section, diameter, speed), None, "{section} {diameter} {speed}");
    }
}

#[test]
fn a_value_between_bands_takes_the_stricter() {
    let catalog = Catalog::built_in();
    let forces = &catalog.section("3V").unwrap().min_deflection_force.as_ref().unwrap().value;
    assert_eq!(forces.at_or_above(90.5).unwrap().value.standard, Newtons(20.0));
    assert_eq!(catalog.synchronous.usage_factors.value.at_or_above(6.0).unwrap().value, 1.2);
    assert_eq!(
        catalog.bancollan.adjustment.value.at_or_above(407.0).unwrap().value.inward,
        Mm(6.0)
    );
    assert_eq!(catalog.banflex.matching_limit.value.at_or_below(510.0).unwrap().value, Mm(0.25));
}

#[test]
fn every_standard_length_has_its_adjustment_and_tolerance() {
    let catalog = Catalog::built_in();
    for section in &catalog.sections {
        for length in section.lengths.iter().flat_map(|lengths| &lengths.value) {
            assert!(catalog.adjustment(section.family).unwrap().value.within(*length).is_some());
            assert!(
                catalog.length_tolerance(section.family).unwrap().value.within(*length).is_some()
            );
        }
    }
}

#[test]
fn contact_factors_fall_and_the_two_tables_agree() {
    let catalog = Catalog::built_in();
    let banflex = &catalog.banflex.contact_factors.value;
    assert!(banflex.0.is_sorted_by(|a, b| a[0] < b[0] && a[1] > b[1]));
    for [ratio, factor] in &catalog.bancollan.contact_factors.value.0 {
        assert!(matches(banflex.at(*ratio).unwrap(), *factor));
    }
}

#[test]
fn toothed_tables_rise_and_their_top_speeds_are_ten_metres_a_second() {
    let catalog = Catalog::built_in();
    for section in &catalog.toothed {
        let builds =
            section.rubber.iter().flat_map(|rubber| [&rubber.seamless, &rubber.open_end]).flatten();
        for rows in builds.filter_map(|build| build.allowable_tension.as_ref()) {
            assert!(rows.value.is_sorted_by(|a, b| a.width < b.width && a.tension < b.tension));
            for row in &rows.value {
                assert_eq!(
                    section.width_code.width(section.width_code.code(row.width).parse().unwrap()),
                    row.width
                );
            }
        }
    }
    for name in ["S5M", "S8M", "S14M", "H", "XH", "XXH"] {
        let section = catalog.toothed_section(name).unwrap();
        let last = section.rubber.as_ref().unwrap().min_teeth.value.0.last().unwrap();
        let speed = f64::from(last.value) * section.pitch.0 * last.to.unwrap() / 60_000.0;
        assert!((speed - 10.0).abs() < 0.15, "{name}: {speed}");
    }
}

#[test]
fn built_in_sections_are_in_the_format_that_users_write() {
    for folder in ["banflex", "bancollan-v", "classical", "narrow", "ribbed", "v-belts"] {
        let path = format!("{}/catalog/{folder}/sections.yaml", env!("CARGO_MANIFEST_DIR"));
        let mut file: CatalogFile =
            crate::yaml::load(&std::fs::read_to_string(path).unwrap()).unwrap();
        for (key, source) in file.sections.iter_mut().flat_map(Section::sources_mut) {
            assert!(
                !source.name.is_empty()
                    && (source.basis == Basis::Printed) == source.note.is_empty(),
                "{key}"
            );
        }
    }
}

#[test]
fn every_section_that_another_names_is_there() {
    let catalog = Catalog::built_in();
    for section in &catalog.sections {
        assert!(catalog.section(section.grooves()).is_some(), "{}", section.name);
        assert!(section.carries_less_than.iter().all(|name| catalog.section(name).is_some()));
        if let Some(twin) = &section.cogged_as {
            assert_eq!(catalog.section(twin).unwrap().grooves(), section.name);
        }
    }
}

/// The basic rating and the increment, before the length factor.
fn by_formula(
    section: &str,
    basis: RatingBasis,
    diameter: f64,
    speed: f64,
    ratio: f64,
) -> formula::Terms {
    let catalog = Catalog::built_in();
    let formulas = &catalog.section(section).unwrap().formulas;
    let point = OperatingPoint {
        pitch: PitchDiameter(diameter),
        outside: OutsideDiameter(diameter),
        speed: Rpm(speed),
        ratio,
        length: Some(Mm(4000.0)),
    };
    formulas.iter().find(|formula| formula.basis == Some(basis)).unwrap().terms(point).unwrap()
}

#[test]
fn the_formulas_give_their_sources_figures() {
    use RatingBasis::*;
    // GB/T 13575.1: A on 75 and 205 mm at 1440 rpm rates 0.68 + 0.17 kW.
    let standard = by_formula("A", Standard, 75.0, 1440.0, 205.0 / 75.0);
    assert!((standard.basic.0 - 0.68).abs() < 0.01 && (standard.increment.0 - 0.17).abs() < 0.01);
    // Optibelt, pp. 78 to 80: 20.63 + 1.23 kW, and a length factor of 1.02.
    let premium = by_formula("SPB", Premium, 280.0, 1485.0, 500.0 / 280.0);
    assert!((premium.basic.0 - 20.63).abs() < 0.01 && (premium.increment.0 - 1.23).abs() < 0.01);
    assert!((premium.length_factor - 1.02).abs() < 0.005);
    // Mott, example 7-1, has 27.55 hp from another maker's table.
    let narrow = by_formula("5V", Premium, 12.4 * 25.4, 1160.0, 21.1 / 12.4);
    assert!(((narrow.basic + narrow.increment).0 / 0.7457 / 27.55 - 1.0).abs() < 0.02);
    // The RMA formula in its own units gives 9.32 hp for B on 7.4 in at 1750 rpm.
    assert!((by_formula("B", Rma, 7.4 * 25.4, 1750.0, 1.0).basic.0 / 0.7457 - 9.32).abs() < 0.005);
}

#[test]
fn every_formula_has_an_increment_for_each_ratio_and_falls_in_proportion_at_low_speed() {
    let catalog = Catalog::built_in();
    let rated: Vec<&Section> =
        catalog.sections.iter().filter(|section| !section.formulas.is_empty()).collect();
    // M, Z and A to E; four cogged; 3V, 5V, 8V and two cogged; eight wedge.
    assert_eq!(rated.len(), 7 + 4 + 5 + 8);
    for section in rated {
        for formula in &section.formulas {
            let (basis, slowest) = (formula.basis.unwrap(), formula.figures.slowest.0);
            assert_eq!(catalog.formulas.basis(basis).source, formula.source);
            let power = |speed: f64| by_formula(&section.name, basis, 500.0, speed, 3.0).power();
            assert!(matches(power(slowest / 4.0) * 4.0, power(slowest)), "{}", section.name);
        }
    }
}

#[test]
fn a_machine_is_known_by_the_end_of_its_name() {
    use LoadClass::*;
    let catalog = Catalog::built_in();
    for (name, classes) in [
        ("Supply fan", Some([Light, Light])),
        ("Crusher dust fans No. 2B", Some([Light, Light])),
        ("Fan for the crusher", Some([Light, Light])),
        ("AHU-3 (north)", Some([Light, Light])),
        ("第2排風機 1号機", Some([Light, Light])),
        ("Fan room jaw crusher drive", Some([VeryHeavy, VeryHeavy])),
        ("Boiler feed pump", Some([Light, Heavy])),
        ("Piston pump", Some([Heavy, Heavy])),
        ("Crusher and fan", Some([Light, VeryHeavy])),
        ("Fan room agitator", Some([Light, VeryHeavy])),
        ("Fan room", None),
        ("3号機", None),
        ("Wood chipper w/ blower fan", Some([Light, VeryHeavy])),
        ("Slicer (with fan)", None),
        ("ポンプ室粉砕機", Some([Light, VeryHeavy])),
        ("Express", None),
    ] {
        assert_eq!(
            catalog.duty_factors.value.classes(name, Some(Kilowatts(7.5))),
            classes,
            "{name}"
        );
    }
}

/// Reading a file fails on an id that names no message, so it is left to show that none holds plain text instead.
#[test]
fn every_built_in_title_and_note_is_a_message_and_every_message_is_cited() {
    fn visit(key: &str, value: &serde_yaml::Value, cited: &mut Vec<String>) {
        use serde_yaml::Value;
        match value {
            Value::Tagged(rating) if rating.value.is_mapping() => visit(key, &rating.value, cited),
            Value::Tagged(named) => {
                let file = if named.tag == "title" { "sources" } else { "notes" };
                cited.push(format!("{file}.{}", named.value.as_str().unwrap()));
            }
            Value::Mapping(pairs) => {
                let is_source = pairs.contains_key("note");
                assert!(!is_source || matches!(pairs["name"], Value::Tagged(_)), "{pairs:?}");
                for (key, value) in pairs {
                    visit(key.as_str().unwrap_or_default(), value, cited);
                }
            }
            Value::Sequence(items) => items.iter().for_each(|item| visit(key, item, cited)),
            _ => assert!(!["source", "note", "reason", "belt"].contains(&key), "{value:?}"),
        }
    }
    let mut cited = Vec::new();
    for entry in walkdir::WalkDir::new(concat!(env!("CARGO_MANIFEST_DIR"), "/catalog")) {
        let path = entry.unwrap().into_path();
        if path.is_file() {
            visit(
                "",
                &serde_yaml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap(),
                &mut cited,
            );
        }
    }
    cited.sort();
    cited.dedup();
    let named = crate::words::find_all("named.").map(|(id, _)| id);
    let named: Vec<&str> =
        named.filter(|id| id.starts_with("sources.") || id.starts_with("notes.")).collect();
    assert_eq!(cited, named);
}

#[test]
fn a_users_source_is_their_own_text_even_if_it_looks_like_an_id() {
    use crate::words::{Language, Voice};
    let text = "name: Own
sections:
  - name: B
    family: classical
    unit_mass: {value: 0.2, source: {name: !title banflex_table_1, basis: derived, note: no_travel}}";
    let mut catalog = Catalog::built_in();
    catalog.add(text, "own.yaml", &mut Additions::default()).unwrap();
    let source = &catalog.section("B").unwrap().unit_mass.as_ref().unwrap().source;
    for language in Language::all() {
        let voice = Voice::new(language, UnitSystem::Metric);
        assert!(voice.say(&source.name).ends_with(" banflex_table_1"));
        assert_eq!(voice.say(&source.note), "no_travel");
    }
}
