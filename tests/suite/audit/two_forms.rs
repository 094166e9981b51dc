//! A drive is judged alike however it is written, and figures that contradict each other never leave a plain pass.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use crate::support::*;

fn random_drives(seed: u64) -> Vec<Value> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let drive = |number: usize| match number % 3 {
        0 => fleet::wild(&mut rng, number),
        1 => fleet::ordinary(&mut rng, number),
        _ => fleet::of_a_plant(&mut rng, number, number.is_multiple_of(2)),
    };
    (0..cases(900)).map(drive).collect()
}

fn flatten(path: &str, value: &Value, cells: &mut BTreeMap<String, String>) {
    let under = |name: String| if path.is_empty() { name } else { format!("{path}.{name}") };
    match value {
        Value::Object(map) => map.iter().for_each(|(k, v)| flatten(&under(k.clone()), v, cells)),
        Value::Array(list) => {
            list.iter().zip(1..).for_each(|(v, at)| flatten(&under(format!("{at}")), v, cells))
        }
        Value::String(text) => drop(cells.insert(path.into(), text.clone())),
        other => drop(cells.insert(path.into(), other.to_string())),
    }
}

/// The commonest fields have the headings that a plant would give them.
fn heading(path: &str) -> &str {
    match path {
        "id" => "Tag",
        "belt" => "Belt",
        "power" => "Motor kW",
        "driver.speed" => "Motor RPM",
        "driver.pitch_diameter" => "Motor pulley PD (mm)",
        "driven.pitch_diameter" => "Driven pulley PD (mm)",
        "center_distance" => "Centers (mm)",
        "hours_per_day" => "Hours per day",
        other => other,
    }
}

fn check_as_sheet(specs: &[Value]) -> Vec<Value> {
    let row = |spec: &Value| {
        let mut cells = BTreeMap::new();
        flatten("", spec, &mut cells);
        for (short, long) in [("belt", "belt.designation"), ("alignment.angular", "alignment")] {
            let value = cells.remove(long);
            cells.extend(value.map(|value| (short.into(), value)));
        }
        cells
    };
    let rows: Vec<_> = specs.iter().map(row).collect();
    let paths: BTreeSet<&String> = rows.iter().flat_map(BTreeMap::keys).collect();
    let mut sheet = csv::Writer::from_writer(Vec::new());
    sheet.write_record(paths.iter().map(|path| heading(path))).unwrap();
    for row in &rows {
        sheet.write_record(paths.iter().map(|path| row.get(*path).map_or("", |it| it))).unwrap();
    }
    let text = String::from_utf8(sheet.into_inner().unwrap()).unwrap();
    items(&audit_named("a.csv", &text)["drives"]).to_vec()
}

fn assert_judged_alike(specs: &[Value], others: &[Value]) {
    assert!(specs.len() == others.len() && specs.len() > cases(100));
    for ((spec, one), other) in specs.iter().zip(check_specs(specs)).zip(others) {
        let said = |drive: &Value| format!("{}\n{}", drive["findings"], drive["unchecked"]);
        assert_eq!(one["verdict"], other["verdict"], "{spec}\n{}\n\n{}", said(&one), said(other));
    }
}

#[test]
fn a_drive_gets_the_same_verdict_as_yaml_and_as_a_sheet() {
    let specs = random_drives(1);
    assert_judged_alike(&specs, &check_as_sheet(&specs));
}

#[test]
fn two_pulleys_get_the_same_verdict_as_a_list_of_the_same_two() {
    let mut specs = random_drives(2);
    // A list has its own ways of giving an idler and the travel.
    specs.retain(|it| {
        it["center_distance"].is_number()
            && ["idlers", "adjustment", "limits"].iter().all(|key| it[key].is_null())
    });
    let listed = |spec: &Value| {
        let mut spec = spec.clone();
        let mut take = |key: &str| spec.as_object_mut().unwrap().remove(key).unwrap();
        let center = take("center_distance");
        let pulleys = [("driver", json!(0)), ("driven", center)].map(|(role, x)| {
            let mut pulley = take(role);
            (pulley["role"], pulley["x"], pulley["y"]) = (role.into(), x, 0.into());
            pulley
        });
        spec["pulleys"] = json!(pulleys);
        spec
    };
    assert_judged_alike(&specs, &check_specs(&specs.iter().map(listed).collect::<Vec<_>>()));
}

#[test]
fn no_figure_that_contradicts_another_leaves_a_plain_pass() {
    let specs = random_drives(3);
    let sound = specs.iter().zip(check_specs(&specs)).filter(|(_, it)| it["verdict"] == "pass");
    let mut rng = fastrand::Rng::with_seed(4);
    let mut contradicted = Vec::new();
    for (spec, drive) in sound {
        let figure = |key: &str| number(&drive["computed"][key]);
        let off = if rng.bool() { 1.4 + rng.f64() } else { 0.7 - 0.3 * rng.f64() };
        let (small, large) = (figure("small_pitch_diameter"), figure("large_pitch_diameter"));
        let center = figure("center_distance");
        // Either pulley may be the driver, so a size is made to be wrong for both.
        let size = if off > 1.0 { large * off } else { small * off };
        let mut changes = vec![
            ("driven", "speed", json!(figure("driven_speed") * off)),
            ("driver", "outside_diameter", json!(size)),
            ("driven", "outside_diameter", json!(size)),
            ("driver", "diameter", json!(size)),
            ("driven", "diameter", json!(size)),
            ("driver", "poles", json!(16)),
            ("belt", "length", json!(format!("{} mm", figure("belt_length") * off))),
            ("variable_speed", "max_speed", json!(number(&spec["driver"]["speed"]) * 0.6)),
            ("variable_speed", "max_frequency", json!(30)),
            ("belt", "section", json!("SPC")),
        ];
        if spec["driver"]["teeth"].is_number() || spec["driver"]["part"].is_string() {
            changes.push(("driver", "pitch_diameter", json!(size)));
        }
        if spec["driver"]["part"].is_string() {
            changes.push(("driver", "grooves", json!(9)));
        }
        if text(&drive["belt"]).contains('-') {
            changes.push(("belt", "count", json!(11)));
        }
        for (group, key, value) in changes {
            let mut spec = spec.clone();
            if spec["belt"].is_string() {
                spec["belt"] = json!({"designation": spec["belt"]});
            }
            spec[group][key] = value;
            spec["id"] = format!("{group}.{key} {}", contradicted.len()).into();
            let has_that_section = key == "section" && text(&drive["belt"]).contains("SPC");
            contradicted.extend((!has_that_section).then_some(spec));
        }
        let mut hot = spec.clone();
        hot["id"] = format!("temperature {}", contradicted.len()).into();
        hot["environment"] = json!({"temperature": 35, "max_temperature": 20});
        contradicted.push(hot);
        let mut moved = spec.clone();
        moved["id"] = format!("center {}", contradicted.len()).into();
        moved["center_distance"] = json!(center * off);
        contradicted.push(moved);
    }
    assert!(contradicted.len() > cases(900));
    let judged = check_specs(&contradicted);
    let passed = contradicted.iter().zip(judged).filter(|(_, it)| it["verdict"] == "pass");
    let passed: Vec<String> = passed.map(|(spec, _)| spec.to_string()).collect();
    assert!(passed.is_empty(), "{}", passed.join("\n"));
}
