//! What holds for any list of pulleys, tried on seeded random ones.

use std::f64::consts::TAU;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::support::*;

fn between(rng: &mut Rng, least: f64, most: f64) -> f64 {
    least + rng.f64() * (most - least)
}

/// Pulleys round a ring, with the outside ones further in. Many have no way round, and that is meant.
fn layout(rng: &mut Rng) -> Value {
    let belts = ["2-A90", "3-SPZ2240", "4-5MS1850", "2400-8M-30", "500S8M8000", "6PK2200"];
    let belt = belts[rng.usize(..belts.len())];
    let count = rng.usize(3..7);
    let driven = rng.usize(1..count);
    let pulley = |place: usize| {
        let is_idler = place != 0 && place != driven && rng.bool();
        let is_outside = is_idler && rng.bool();
        let angle = (place as f64 + between(rng, -0.3, 0.3)) * TAU / count as f64;
        let radius = if is_outside { between(rng, 0.0, 200.0) } else { between(rng, 250.0, 400.0) };
        let mut pulley = json!({"x": radius * angle.cos(), "y": radius * angle.sin()});
        let size = if belt.contains("8M") && !is_outside { "teeth" } else { "pitch_diameter" };
        pulley[size] = if size == "teeth" { rng.u32(26..80) } else { rng.u32(70..200) }.into();
        pulley["side"] = if is_outside { "outside" } else { "inside" }.into();
        match (place, is_idler) {
            (0, _) => (pulley["role"], pulley["speed"]) = ("driver".into(), 1450.into()),
            (_, true) => pulley["role"] = "idler".into(),
            (_, false) => {
                (pulley["role"], pulley["power"]) = ("driven".into(), between(rng, 0.1, 2.0).into())
            }
        }
        pulley
    };
    let mut pulleys: Vec<Value> = (0..count).map(pulley).collect();
    if rng.bool() {
        let adjuster = &mut pulleys[rng.usize(..count)];
        for (end, share) in [("slot_from", 0.6), ("slot_to", 1.4)] {
            for axis in ["x", "y"] {
                adjuster[format!("{end}_{axis}")] = (number(&adjuster[axis]) * share).into();
            }
        }
    }
    json!({"belt": belt, "service_factor": 1.6, "hours_per_day": 8, "pulleys": pulleys})
}

fn layouts(seed: u64) -> Vec<Value> {
    let mut rng = Rng::with_seed(seed);
    let numbered = |id: usize| {
        let mut spec = layout(&mut rng);
        spec["id"] = id.into();
        spec
    };
    (0..cases(150)).map(numbered).collect()
}

fn has_a_path(drive: &Value) -> bool {
    drive["computed"]["belt_length"].is_number()
}

fn of_each(drive: &Value, key: &str) -> Vec<Option<f64>> {
    items(&drive["computed"]["pulleys"]).iter().map(|pulley| pulley[key].as_f64()).collect()
}

#[track_caller]
fn assert_alike(one: &[Option<f64>], other: &[Option<f64>], spec: &Value) {
    let is_near = |(one, other): (&Option<f64>, &Option<f64>)| match (one, other) {
        (Some(one), Some(other)) => (one - other).abs() <= 1e-5 * one.abs().max(1.0),
        _ => one == other,
    };
    assert!(one.iter().zip(other).all(is_near), "{one:?} and {other:?} of {spec}");
}

#[test]
fn the_wraps_inside_less_those_outside_make_one_turn_and_the_shaft_loads_cancel() {
    let drives = check_specs(&layouts(1));
    let possible: Vec<&Value> = drives.iter().filter(|drive| has_a_path(drive)).collect();
    assert!((cases(60)..cases(140)).contains(&possible.len()), "{}", possible.len());
    for drive in possible {
        let mut heading: f64 = 0.0;
        let mut sum = [0.0; 2];
        for pulley in items(&drive["computed"]["pulleys"]) {
            let sign = if pulley["side"] == "inside" { 1.0 } else { -1.0 };
            let turn = sign * number(&pulley["contact_angle"]).to_radians();
            // At rest, a shaft is pulled square to the belt at the middle of its wrap.
            let load = sign * pulley["shaft_load_at_rest"].as_f64().unwrap_or(0.0);
            let (sine, cosine) = (heading + turn / 2.0).sin_cos();
            sum = [sum[0] + load * cosine, sum[1] + load * sine];
            heading += turn;
        }
        assert!((heading - TAU).abs() < 1e-6, "{drive}");
        assert!(f64::hypot(sum[0], sum[1]) < 1e-2, "{drive}");
    }
}

fn moved(spec: &Value, place: impl Fn(f64, f64) -> (f64, f64)) -> Value {
    let mut spec = spec.clone();
    for pulley in spec["pulleys"].as_array_mut().unwrap() {
        for [of_x, of_y] in [["x", "y"], ["slot_from_x", "slot_from_y"], ["slot_to_x", "slot_to_y"]]
        {
            if let (Some(x), Some(y)) = (pulley[of_x].as_f64(), pulley[of_y].as_f64()) {
                let (x, y) = place(x, y);
                (pulley[of_x], pulley[of_y]) = (x.into(), y.into());
            }
        }
    }
    spec
}

#[test]
fn nothing_changes_when_a_layout_is_moved_turned_or_mirrored() {
    let specs = layouts(2);
    let before = check_specs(&specs);
    let (sine, cosine) = 2.1f64.sin_cos();
    let motions: [&dyn Fn(f64, f64) -> (f64, f64); 3] = [
        &|x, y| (x - 5000.0, y + 123.4),
        &|x, y| (x * cosine - y * sine, x * sine + y * cosine),
        &|x, y| (-x, y),
    ];
    for motion in motions {
        let after = check_specs(&specs.iter().map(|spec| moved(spec, motion)).collect::<Vec<_>>());
        for ((spec, before), after) in specs.iter().zip(&before).zip(&after) {
            assert_eq!(
                each(&before["findings"], "field"),
                each(&after["findings"], "field"),
                "{spec}"
            );
            assert_eq!(before["passed"], after["passed"], "{spec}");
            let [one, other] =
                [before, after].map(|drive| [drive["computed"]["belt_length"].as_f64()]);
            assert_alike(&one, &other, spec);
            for key in ["contact_angle", "speed", "shaft_load", "teeth_in_mesh", "load"] {
                assert_alike(&of_each(before, key), &of_each(after, key), spec);
            }
        }
    }
}

#[test]
fn a_list_has_the_same_path_backwards_and_the_same_loads_from_any_start() {
    let specs = layouts(3);
    let before = check_specs(&specs);
    let reordered = |reorder: fn(&mut Vec<Value>)| {
        let mut specs = specs.clone();
        specs.iter_mut().for_each(|spec| reorder(spec["pulleys"].as_array_mut().unwrap()));
        check_specs(&specs)
    };
    let (reversed, turned) =
        (reordered(|list| list.reverse()), reordered(|list| list.rotate_left(1)));
    for (index, spec) in specs.iter().enumerate() {
        let mut wraps = of_each(&reversed[index], "contact_angle");
        wraps.reverse();
        assert_alike(&of_each(&before[index], "contact_angle"), &wraps, spec);
        let mut loads = of_each(&turned[index], "shaft_load");
        loads.rotate_right(1);
        assert_alike(&of_each(&before[index], "shaft_load"), &loads, spec);
        assert_eq!(before[index]["verdict"], turned[index]["verdict"], "{spec}");
    }
}

#[test]
fn every_option_keeps_the_shafts_and_has_no_error_that_it_does_not_own_to() {
    let specs = layouts(4);
    let mut offered = 0;
    for (spec, drive) in specs.iter().zip(check_specs(&specs)) {
        let options = items(&drive["recommendations"]);
        assert!(
            drive["verdict"] != "fail"
                || !options.is_empty()
                || drive["no_recommendation"].is_string()
        );
        for option in options {
            let after = check_specs(std::slice::from_ref(&option["spec"])).remove(0);
            assert!(
                after["verdict"] != "fail" || !items(&option["remaining"]).is_empty(),
                "{after}"
            );
            assert_ne!(after["verdict"], "invalid", "{after}");
            for axis in ["x", "y"] {
                let of = |spec: &Value| {
                    Vec::from_iter(items(&spec["pulleys"]).iter().map(|it| it[axis].as_f64()))
                };
                assert_alike(&of(spec), &of(&option["spec"]), spec);
            }
            offered += 1;
        }
    }
    assert!(offered > cases(15), "{offered}");
}
