//! What must hold for any drive.

use serde_json::{Value, json};

use crate::support::*;

fn random_drives(seed: u64) -> Vec<Value> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..cases(400)).map(|number| fleet::wild(&mut rng, number)).collect()
}

fn changed(specs: &[Value], change: impl Fn(&mut Value)) -> Vec<Value> {
    let mut specs = specs.to_vec();
    specs.iter_mut().for_each(change);
    check_specs(&specs)
}

#[test]
fn other_units_give_the_same_verdict() {
    let specs = random_drives(1);
    let units = [
        ("/power", "hp", 0.745_699_872),
        ("/belt/rated_power", "W", 0.001),
        ("/center_distance", "ft", 304.8),
        ("/driver/pitch_diameter", "in", 25.4),
        ("/driven/pitch_diameter", "cm", 10.0),
        ("/adjustment/inward", "in", 25.4),
        ("/alignment/angular", "°", 60.0),
        ("/idlers/0/diameter", "m", 1000.0),
        ("/tension/deflection_force", "kgf", 9.806_65),
        ("/tension/initial_tension", "lbf", 4.448_221_615_260_5),
    ];
    let converted = changed(&specs, |spec| {
        for (pointer, symbol, size) in units {
            spec.pointer_mut(pointer)
                .into_iter()
                .for_each(|value| *value = format!("{:.9} {symbol}", number(value) / size).into());
        }
    });
    for (metric, other) in check_specs(&specs).iter().zip(&converted) {
        assert_eq!(
            (&metric["verdict"], &metric["passed"]),
            (&other["verdict"], &other["passed"]),
            "{}",
            metric["id"]
        );
    }
}

#[test]
fn swapping_which_pulley_drives_gives_the_same_capacity() {
    let specs = random_drives(2);
    let swapped = changed(&specs, |spec| {
        let size = |pulley: &Value| {
            pulley["teeth"].as_f64().unwrap_or_else(|| number(&pulley["pitch_diameter"]))
        };
        spec["driven"]["speed"] =
            json!(number(&spec["driver"]["speed"]) * size(&spec["driver"]) / size(&spec["driven"]));
        (spec["driver"], spec["driven"]) = (spec["driven"].clone(), spec["driver"].clone());
    });
    let mut compared = 0;
    for (one, other) in check_specs(&specs).iter().zip(&swapped) {
        for key in ["rated_power", "belts_required", "effective_tension", "mesh_factor"] {
            let (one, other) = (&one["computed"][key], &other["computed"][key]);
            assert_eq!(one.is_null(), other.is_null());
            if let Some(figure) = one.as_f64() {
                assert_near(other, figure, figure * 1e-6);
                compared += 1;
            }
        }
    }
    assert!(compared > cases(600));
}

#[test]
fn more_load_never_turns_a_failed_load_check_into_a_pass() {
    let specs = random_drives(3);
    let load_check = |drive: &Value| {
        outcome(
            drive,
            if drive["family"] == "long-synchronous" { "belt-width" } else { "power-capacity" },
        )
    };
    let before = check_specs(&specs);
    assert!(before.iter().filter(|drive| load_check(drive) == "found").count() > cases(100));
    for factor in [1.01, 1.5, 10.0] {
        for (light, heavy) in before
            .iter()
            .zip(changed(&specs, |spec| spec["power"] = json!(number(&spec["power"]) * factor)))
        {
            match load_check(light) {
                "found" => assert_eq!(load_check(&heavy), "found", "{}", light["id"]),
                "unchecked" => assert_ne!(load_check(&heavy), "passed", "{}", light["id"]),
                _ => {}
            }
        }
    }
}

#[test]
fn the_benchmarks_drives_fail_as_they_are_meant_to() {
    let mut rng = fastrand::Rng::with_seed(4);
    let specs: Vec<Value> = (0..cases(400))
        .map(|number| fleet::of_a_plant(&mut rng, number, number % 2 == 0))
        .collect();
    for (number, drive) in check_specs(&specs).iter().enumerate() {
        assert_eq!(
            drive["verdict"] == "fail",
            number % 2 == 0,
            "{}\n{}",
            specs[number],
            drive["findings"]
        );
    }
}
