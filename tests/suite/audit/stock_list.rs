//! The belts to stock, and the swaps that would shorten that list.

use serde_json::{Value, json};

use crate::support::*;

fn report(specs: &[String]) -> Value {
    let drives =
        specs.iter().zip(1..).map(|(spec, number)| format!("- {{id: D{number}, {spec}}}\n"));
    audit(&drives.collect::<String>())
}

/// Equal pulleys, so that each inch of belt moves the shafts by 12.7 mm.
fn fan(belt: &str, more: &str) -> String {
    let pulleys = "driver: {pitch_diameter: 160, speed: 1450}, driven: {pitch_diameter: 160}";
    format!("belt: {belt}, service_factor: 1.2, standards: jis, {pulleys}, {more}")
}

/// The swaps of a fleet that has two sound drives on B70, with no travel to spare, and this one.
fn swaps_with(other: String) -> Value {
    let sound = fan("2-B70", "power: 2, adjustment: {inward: 40, outward: 40}");
    report(&[sound.clone(), sound, other])["swaps"].clone()
}

#[test]
fn belts_are_totalled_however_they_are_spelt() {
    let belts = [
        "2-B68",
        "B-68 x 3",
        "ｂ６８",
        "{section: B, length: 68, count: 4}",
        "{designation: 2-B68, grade: red}",
        "7-5MS1320",
        "6PK1500",
        "960-8M-20",
        "HTD 960 8M 20",
        "{section: A}",
        "nonsense",
    ];
    let report = report(&belts.map(|belt| format!("belt: {belt}")));
    let line = |belt: &str, grade: Value| {
        let mut lines = items(&report["stock"]).iter();
        let line = lines.find(|line| line["belt"] == belt && line["grade"] == grade);
        line.map(|line| json!([line["fitted"], line["drives"]]))
            .unwrap_or_else(|| panic!("{}", report["stock"]))
    };
    assert_eq!(line("B68", Value::Null), json!([10, ["D1", "D2", "D3", "D4"]]));
    assert_eq!(line("B68", "red".into()), json!([2, ["D5"]]));
    assert_eq!(line("2-5MS1320", Value::Null), json!([2, ["D6"]]));
    assert_eq!(line("3-5MS1320", Value::Null), json!([1, ["D6"]]));
    assert_eq!(line("6PK1500", Value::Null), json!([1, ["D7"]]));
    assert_eq!(line("HTD 960-8M-20", Value::Null), json!([2, ["D8", "D9"]]));
    assert_eq!(each(&report["not_in_stock"], "id"), ["D10", "D11"]);
    assert_has(&report["stock"].to_string(), "for 1 drive the number of belts is not stated");
}

#[test]
fn a_swap_keeps_within_the_stated_travel_with_room_to_tension_the_belt() {
    let take_up = number(&drive(&fan("2-B70", "power: 2"))["computed"]["adjustment_outward"]);
    let with_travel = |outward: f64| {
        swaps_with(fan(
            "2-B68",
            &format!("power: 2, adjustment: {{inward: 40, outward: {outward}}}"),
        ))
    };
    let swaps = with_travel(take_up + 25.5);
    assert_eq!([&swaps[0]["belt"], &swaps[0]["replaces"]["belt"]], ["B70", "B68"]);
    let swapped = &swaps[0]["drives"][0];
    assert_near(&swapped["shift"], 25.4, 1e-6);
    assert_near(&swapped["center_distance"], (70.0 * 25.4 - 1.57 * 320.0) / 2.0, 1e-6);
    assert!(swapped["load_checked"] == true && swapped["needs_outward"].is_null());
    assert_eq!(with_travel(take_up + 25.3), json!([]));
}

#[test]
fn where_the_travel_is_not_stated_a_swap_says_what_it_needs() {
    let table = drive(&fan("2-B70", "power: 2"))["computed"].clone();
    let swapped = &swaps_with(fan("2-B68", "power: 2"))[0]["drives"][0];
    assert_eq!(
        number(&swapped["needs_outward"]),
        (number(&table["adjustment_outward"]) + 25.4).ceil()
    );
    // The longer belt goes on without the shafts coming closer than they are now.
    assert!(number(&table["adjustment_inward"]) < 25.4 && swapped["needs_inward"].is_null());
    let shorter = &swaps_with(fan("2-B72", "power: 2"))[0]["drives"][0];
    assert_eq!(
        number(&shorter["needs_inward"]),
        (number(&table["adjustment_inward"]) + 25.4).ceil()
    );
}

#[test]
fn a_swap_is_judged_by_the_rules() {
    let has_b70 = |other: String| each(&swaps_with(other), "belt").contains(&"B70");
    assert!(has_b70(fan("2-BX70", "power: 2")));
    for refused in [
        // The plain belt would not carry what the cogged one does.
        fan("2-BX70", "power: 8"),
        fan("2-B68", "power: 30"),
        fan("2-A70", "power: 1"),
        fan("2-B68", "power: 2, limits: {max_center_distance: 620}"),
        fan("2-B68", "power: 2, idlers: [{diameter: 200, side: inside}]"),
        fan("2-B68", "power: 2, alignment: much"),
        // A US B70 is longer than the JIS one in stock.
        fan("2-B68", "power: 2").replace("jis", "us"),
        "belt: 2-B68".into(),
        "belt: 2-BX70".into(),
    ] {
        assert!(!has_b70(refused.clone()), "{refused}");
    }
}

#[test]
fn a_swap_says_that_an_unsettled_load_stays_so() {
    let swaps = report(&["belt: 2-BX70".into(), "belt: 2-B70".into()])["swaps"].clone();
    assert_eq!(each(&swaps, "belt"), ["BX70"]);
    assert_eq!(swaps[0]["drives"][0]["load_checked"], false);
}

#[test]
fn every_swap_of_a_random_fleet_passes_when_it_is_made() {
    let mut rng = fastrand::Rng::with_seed(18);
    let specs: Vec<Value> = (0..150)
        .map(|number| {
            let section = ["A", "AX", "B", "BX"][rng.usize(..4)];
            json!({
                "id": format!("D{number}"), "belt": format!("2-{section}{}", rng.u32(50..110)),
                "power": rng.u32(1..9), "service_factor": 1.2, "standards": "us",
                "driver": {"pitch_diameter": rng.u32(100..180), "speed": 1750},
                "driven": {"pitch_diameter": rng.u32(180..300)},
                "adjustment": {"inward": rng.u32(30..90), "outward": rng.u32(50..140)},
            })
        })
        .collect();
    let report = audit(&json!(specs).to_string());
    let (mut made, mut promised) = (Vec::new(), Vec::new());
    for replacement in items(&report["swaps"]) {
        assert!(
            !report["swaps"]
                .to_string()
                .contains(&format!(r#""replaces":{{"belt":{}}}"#, replacement["belt"]))
        );
        for swap in items(&replacement["drives"]) {
            let mut spec = specs.iter().find(|spec| spec["id"] == swap["id"]).unwrap().clone();
            spec["belt"] = format!("2-{}", text(&replacement["belt"])).into();
            for (way, sign) in [("inward", 1.0), ("outward", -1.0)] {
                let travel = number(&spec["adjustment"][way]) + sign * number(&swap["shift"]);
                spec["adjustment"][way] = travel.into();
            }
            made.push(spec);
            promised.push(swap);
        }
    }
    assert!(made.len() > 20);
    for (after, swap) in check_specs(&made).iter().zip(promised) {
        assert_ne!(after["verdict"], "fail", "{after}");
        assert_eq!(outcome(after, "power-capacity") == "passed", swap["load_checked"]);
        assert_near(&after["computed"]["center_distance"], number(&swap["center_distance"]), 1e-4);
        if swap["shift"] != 0 {
            assert_eq!(outcome(after, "adjustment-range"), "passed");
        }
    }
}

#[test]
fn one_belt_of_a_banded_set_is_not_swapped_for_another() {
    let light = EXAMPLE.replace("7-5MS", "3-5MS").replace("power: 5.5", "power: 2");
    assert_eq!(report(&[EXAMPLE.into(), light])["swaps"], json!([]));
}

#[test]
fn inches_in_whole_millimetres_are_the_same_belt_and_an_unreadable_one_is_not_called_missing() {
    let report = report(
        &["belt: B68", "belt: {section: B, length: 1727 mm}", "belt: B68 + B70"].map(String::from),
    );
    assert_eq!(each(&report["stock"], "belt"), ["B68"]);
    assert!(!text(&report["not_in_stock"][0]["reason"]).contains("not given"));
}
