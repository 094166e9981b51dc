//! Seeded, made-up drives of every family, for the property tests and the benchmark.

use fastrand::Rng;
use serde_json::{Value, json};

/// A section, its pulleys' range, a length, and the manual's rating at the smallest pulley and 1400 rpm.
type Rated = (&'static str, [f64; 2], f64, f64);

const BANFLEX: [Rated; 4] = [
    ("3M", [25.0, 45.0], 500.0, 0.11),
    ("5MS", [40.0, 80.0], 1000.0, 0.40),
    ("7MS", [60.0, 130.0], 1500.0, 1.06),
    ("11MS", [90.0, 180.0], 2000.0, 3.68),
];
/// These have the maker's rating instead, and a length that is the designation's number.
const V_BELTS: [Rated; 6] = [
    ("A", [90.0, 140.0], 60.0, 1.5),
    ("B", [130.0, 180.0], 80.0, 3.2),
    ("C", [200.0, 250.0], 120.0, 8.0),
    ("3V", [80.0, 140.0], 630.0, 2.4),
    ("5V", [180.0, 250.0], 1250.0, 11.0),
    ("PK", [60.0, 120.0], 1400.0, 0.9),
];

fn between(rng: &mut Rng, [low, high]: [f64; 2]) -> f64 {
    low + (high - low) * rng.f64()
}

fn round(value: f64, decimals: i32) -> f64 {
    (value * 10f64.powi(decimals)).round() / 10f64.powi(decimals)
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn center(length: f64, small: f64, large: f64) -> f64 {
    let b = length - 1.57 * (small + large);
    round((b + (b * b - 2.0 * (large - small).powi(2)).sqrt()) / 4.0, 1)
}

/// A drive that meets every rule, at `load` times the power that it can safely take.
fn loaded(rng: &mut Rng, load: f64) -> Value {
    let (ratio, speed) = (between(rng, [1.0, 2.2]), pick(rng, &[1420.0, 1450.0, 1750.0]));
    let by_rating = |rng: &mut Rng,
                     belt: Value,
                     (_, range, _, rating): Rated,
                     count: u32,
                     length: f64| {
        let small = between(rng, range).round();
        let large = (small * ratio).round();
        json!({
            "belt": belt, "power": round(load * f64::from(count) * rating * 0.9 / 1.4, 4), "service_factor": 1.4,
            "driver": {"pitch_diameter": small, "speed": speed},
            "driven": {"pitch_diameter": large, "speed": (speed * small / large).round()},
            "center_distance": center(length, small, large),
        })
    };
    match rng.u32(..10) {
        0..=3 => {
            let rated @ (name, _, length, _) = pick(rng, &BANFLEX);
            let count = if name == "3M" { 1 } else { rng.u32(2..=6) };
            by_rating(
                rng,
                json!({"designation": format!("{count}-{name}{length}")}),
                rated,
                count,
                length - 4.0,
            )
        }
        4..=7 => {
            let rated @ (name, _, number, rating) = pick(rng, &V_BELTS);
            let (count, unit) = (
                rng.u32(2..=5),
                if name == "PK" {
                    1.0
                } else if name.ends_with('V') {
                    2.535
                } else {
                    25.4
                },
            );
            by_rating(
                rng,
                json!({"designation": format!("{count}-{name}{number}"), "rated_power": rating}),
                rated,
                count,
                number * unit,
            )
        }
        8 => by_rating(
            rng,
            json!({"designation": "VC6x400"}),
            ("VC", [24.0, 36.0], 400.0, 0.0288),
            1,
            400.0,
        ),
        _ => {
            // 250S8M allows 810 N, and 100H 460 N.
            let (belt, pitch, allowable) =
                pick(rng, &[("250S8M12000", 8.0, 810.0), ("100H12700", 12.7, 460.0)]);
            let (teeth, length) =
                (rng.u32(28..=36), if pitch == 8.0 { 12_000.0 } else { 12_700.0 });
            let velocity = f64::from(teeth) * pitch * 600.0 / 60_000.0;
            json!({
                "belt": {"designation": belt}, "power": round(load * allowable * velocity / 1400.0, 4), "hours_per_day": 16,
                "driver": {"teeth": teeth, "speed": 600.0}, "driven": {"teeth": teeth, "speed": 600.0},
                "center_distance": round((length - f64::from(teeth) * pitch) / 2.0, 1),
            })
        }
    }
}

/// A drive as a register would hold it. If it is to fail, it is overloaded, out of line, or both.
fn typical(rng: &mut Rng, number: usize, fails: bool) -> Value {
    let (is_overloaded, is_askew) = if fails {
        pick(rng, &[(true, false), (true, false), (true, false), (false, true), (true, true)])
    } else {
        (false, false)
    };
    let load = between(rng, if is_overloaded { [3.6, 5.0] } else { [0.75, 0.98] });
    let mut drive = json!({"id": format!("D-{number:07}"), "name": pick(rng, &["Exhaust fan", "Feed pump", "Spindle", "Conveyor"]), "site": pick(rng, &["North", "South", "Harbour"])});
    drive.as_object_mut().unwrap().append(loaded(rng, load).as_object_mut().unwrap());
    drive["alignment"] = if is_askew { rng.u32(25..60) } else { rng.u32(2..18) }.into();
    drive
}

fn scale(value: &mut Value, factor: f64, decimals: i32) {
    if let Some(number) = value.as_f64() {
        *value = if decimals == 0 {
            json!((number * factor).round().max(4.0) as u32)
        } else {
            json!(round(number * factor, decimals))
        };
    }
}

/// A drive with any mixture of faults, limits and unstated factors.
pub fn wild(rng: &mut Rng, number: usize) -> Value {
    let load = between(rng, [0.4, 2.2]).powi(2);
    let mut drive = loaded(rng, load);
    drive["id"] = format!("W-{number}").into();
    let is_toothed = drive["driver"]["teeth"].is_number();
    let (size, decimals) = if is_toothed { ("teeth", 0) } else { ("pitch_diameter", 1) };
    for _ in 0..rng.usize(..5) {
        match rng.u32(..15) {
            0 => {
                let factor = between(rng, [0.45, 0.9]);
                ["driver", "driven"]
                    .into_iter()
                    .for_each(|pulley| scale(&mut drive[pulley][size], factor, decimals));
            }
            1 => {
                let (driver, driven) = (drive["driver"].take(), drive["driven"].take());
                (drive["driver"], drive["driven"]) = (driven, driver);
            }
            2 => {
                let factor = between(rng, [0.7, 3.0]);
                ["driver", "driven"]
                    .into_iter()
                    .for_each(|pulley| scale(&mut drive[pulley]["speed"], factor, 1));
            }
            3 => drive["alignment"] = json!({"angular": rng.u32(..40), "offset": rng.u32(..4)}),
            4 => drive["adjustment"] = json!({"inward": rng.u32(..20), "outward": rng.u32(..30)}),
            5 => {
                let (side, span) =
                    (pick(rng, &["inside", "outside"]), pick(rng, &["slack", "tight"]));
                drive["idlers"] = json!([{"diameter": rng.u32(20..200), "side": side, "span": span, "role": pick(rng, &["guide", "tensioner", "clutch"])}]);
            }
            6 => drive["tension"] = json!({"deflection_force": rng.u32(2..40)}),
            7 => {
                drive["tension"] = json!({"frequency": rng.u32(20..200), "initial_tension": rng.u32(10..200), "state": "later"})
            }
            8 => drop(drive.as_object_mut().unwrap().remove(if is_toothed {
                "hours_per_day"
            } else {
                "service_factor"
            })),
            9 if !is_toothed => drive["driver"]["grooves"] = rng.u32(1..5).into(),
            10 => drive["limits"]["max_pulley_diameter"] = rng.u32(150..700).into(),
            11 => {
                let center = drive["center_distance"].as_f64().unwrap();
                drive["limits"]["min_center_distance"] = (center * 0.8).round().into();
                drive["limits"]["max_center_distance"] =
                    (center * between(rng, [0.9, 1.3])).round().into();
            }
            12 => scale(&mut drive["center_distance"], between(rng, [0.3, 1.4]), 1),
            13 => {
                drive["belt"]["designation"] = drive["belt"]["designation"]
                    .as_str()
                    .unwrap()
                    .replace("MS", "M")
                    .replace("VC", "DC")
                    .into()
            }
            _ => {
                drive["environment"] = json!({"guard": pick(rng, &["none", "ventilated"]), "lifting": rng.u32(..5) == 0})
            }
        }
    }
    drive
}

/// A V-belt drive as a plant has it, with no rating of its own, at up to three times the load that it is good for.
pub fn ordinary(rng: &mut Rng, number: usize) -> Value {
    // A section, a length's number, the small pulley's range, and roughly the kW of one belt.
    let (section, length, range, each) = pick(
        rng,
        &[
            ("A", 55, [70.0, 140.0], 1.5),
            ("AX", 60, [63.0, 140.0], 2.2),
            ("B", 80, [100.0, 200.0], 3.8),
            ("BX", 75, [90.0, 200.0], 5.0),
            ("C", 128, [170.0, 280.0], 9.0),
            ("D", 210, [330.0, 400.0], 19.0),
            ("3V", 630, [67.0, 160.0], 3.5),
            ("5VX", 1000, [120.0, 250.0], 13.0),
            ("SPZ", 1400, [63.0, 140.0], 2.6),
            ("SPA", 2000, [90.0, 200.0], 5.0),
            ("XPB", 2800, [125.0, 250.0], 13.0),
            ("SPC", 4500, [224.0, 355.0], 27.0),
            ("4L", 500, [70.0, 120.0], 1.5),
            ("Z", 1120, [50.0, 100.0], 0.5),
        ],
    );
    let (count, small) = (rng.u32(1..=4), between(rng, range).round());
    let mut drive = json!({
        "id": format!("V-{number}"), "name": pick(rng, &["Supply fan", "Centrifugal pump", "Jaw crusher", "Line 4"]),
        "belt": format!("{count}-{section}{length}"), "power": round(f64::from(count) * each * between(rng, [0.4, 3.0]), 2),
        "driver": {"pitch_diameter": small, "speed": pick(rng, &[960, 1160, 1450, 1750])},
        "driven": {"pitch_diameter": (small * between(rng, [0.8, 3.0])).round()},
    });
    match rng.u32(..8) {
        0 => drive["standards"] = "us".into(),
        1 => drive["standards"] = "iso".into(),
        2 => drive["standards"] = "jis".into(),
        3 if matches!(section, "A" | "AX" | "B" | "BX" | "4L") => {
            drive["driver"] = json!({"part": format!("{}VP{}", count.min(2), pick(rng, &[50, 60, 71])), "speed": 1750});
            drive["driven"] =
                json!({"part": format!("{}BK{}", count.min(2), pick(rng, &[70, 90, 120]))});
        }
        4 => drive["hours_per_day"] = rng.u32(4..=24).into(),
        5 => drive["driver"]["grooves"] = rng.u32(1..=5).into(),
        _ => {}
    }
    drive
}

/// A drive of a plant's register: mostly a classical or a wedge belt on stock pulleys, with no rating of its own.
/// If it is to fail, it is overloaded, out of line, or both.
pub fn of_a_plant(rng: &mut Rng, number: usize, fails: bool) -> Value {
    let mut drive = typical(rng, number, fails);
    if rng.u32(..100) < 15 {
        return drive;
    }
    let is_askew = drive["alignment"].as_u64() > Some(20);
    let load = between(rng, if fails && !is_askew { [2.7, 3.2] } else { [0.6, 0.95] });
    let count = rng.u32(1..=4);
    let Fitted { belt, parts, center_distance, power } =
        if rng.u32(..10) < 6 { classical(rng, count) } else { wedge(rng, count) };
    json!({
        "id": drive["id"].take(), "name": drive["name"].take(), "site": drive["site"].take(),
        "belt": {"designation": format!("{count}-{belt}")}, "power": round(load * f64::from(count) * power, 2),
        "hours_per_day": pick(rng, &[8, 16, 24]),
        "driver": {"part": parts[0], "speed": pick(rng, &[1450.0, 1750.0])}, "driven": {"part": parts[1]},
        "center_distance": center_distance, "alignment": drive["alignment"].take(),
    })
}

/// A belt on its pulleys, with about the kW that one such belt is good for.
struct Fitted {
    belt: String,
    parts: [String; 2],
    center_distance: f64,
    power: f64,
}

fn classical(rng: &mut Rng, count: u32) -> Fitted {
    // A section, its sheaves' letter, their sizes in tenths of an inch, its lengths, and kW for each inch of sheave.
    let (section, letter, small, large, lengths, each) = pick(
        rng,
        &[
            ("A", "B", [46, 50, 54], [64, 74, 86], [51, 55, 60, 68], 0.32),
            ("B", "B", [54, 60, 64], [74, 94, 110], [68, 75, 81, 90], 0.45),
            ("BX", "B", [54, 60, 64], [74, 94, 110], [68, 75, 81, 90], 0.6),
            ("C", "C", [90, 100, 110], [120, 140, 160], [105, 112, 120, 128], 0.85),
        ],
    );
    let (sizes, length) = ([pick(rng, &small), pick(rng, &large)], pick(rng, &lengths));
    // An A belt sits lower in a B sheave, and each belt's number is its inside length.
    let (to_pitch, to_length) = match section {
        "A" => (-0.4, 1.3),
        "C" => (0.0, 2.9),
        _ => (0.0, 1.8),
    };
    let [small, large] = sizes.map(|size| (f64::from(size) / 10.0 + to_pitch) * 25.4);
    Fitted {
        belt: format!("{section}{length}"),
        parts: sizes.map(|size| format!("{count}{letter}{size}")),
        center_distance: center((f64::from(length) + to_length) * 25.4, small, large),
        power: each * f64::from(sizes[0]) / 10.0,
    }
}

fn wedge(rng: &mut Rng, count: u32) -> Fitted {
    // A section, its pulleys' datum diameters, its lengths, and kW for each 100 mm of pulley.
    let (section, small, large, lengths, each) = pick(
        rng,
        &[
            ("SPZ", [90, 100, 112], [125, 160, 200], [1120, 1250, 1400, 1600], 1.4),
            ("SPA", [125, 140, 160], [180, 224, 280], [1600, 1800, 2000, 2240], 2.0),
            ("SPB", [180, 200, 224], [250, 315, 400], [2240, 2500, 2800, 3150], 2.9),
        ],
    );
    let (sizes, length) = ([pick(rng, &small), pick(rng, &large)], pick(rng, &lengths));
    Fitted {
        belt: format!("{section}{length}"),
        parts: sizes.map(|size| format!("{section} {size}-{count}")),
        center_distance: center(f64::from(length), f64::from(sizes[0]), f64::from(sizes[1])),
        power: each * f64::from(sizes[0]) / 100.0,
    }
}
