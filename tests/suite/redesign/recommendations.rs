//! An option does the same job, can be ordered, and passes the same rules.

use serde_json::{Value, json};

use crate::support::*;

fn errors(drive: &Value) -> Vec<&str> {
    items(&drive["findings"])
        .iter()
        .filter(|finding| finding["severity"] == "error")
        .map(|finding| text(&finding["rule"]))
        .collect()
}

fn has_curable_error(drive: &Value) -> bool {
    drive["verdict"] == "fail" && errors(drive).iter().any(|rule| *rule != "lifting")
}

#[test]
fn random_failing_drives_get_options_that_pass() {
    let mut rng = fastrand::Rng::with_seed(5);
    let specs: Vec<Value> = (0..cases(4000)).map(|number| fleet::wild(&mut rng, number)).collect();
    let audited = check_specs(&specs);
    let failing: Vec<(&Value, &Value)> =
        specs.iter().zip(&audited).filter(|(_, drive)| has_curable_error(drive)).collect();
    assert!(failing.len() > cases(2000));
    let options: Vec<_> = failing
        .iter()
        .flat_map(|(spec, drive)| {
            items(&drive["recommendations"]).iter().map(move |option| (*spec, *drive, option))
        })
        .collect();
    let read_back = options.iter().enumerate().map(|(number, (.., option))| {
        let mut spec = option["spec"].clone();
        spec["id"] = number.to_string().into();
        spec
    });
    for ((spec, before, option), after) in
        options.iter().zip(check_specs(&read_back.collect::<Vec<_>>()))
    {
        let context = format!("\n{spec}\n{}\n{}", option["spec"], after["findings"]);
        assert_eq!(json!(errors(&after)), option["remaining"], "{context}");
        assert_same_job(spec, before, option, &after, &context);
        let lost: Vec<&str> = each(&after["unchecked"], "rule")
            .into_iter()
            .filter(|rule| {
                outcome(before, rule) != "unchecked" && outcome(before, rule) != "skipped"
            })
            // With no table of travel, a slide can be faulted for not reaching, but never passed.
            .filter(|rule| {
                !(*rule == "adjustment-range" && why_unchecked(&after, rule).contains("figure"))
            })
            .collect();
        assert_eq!(lost, [""; 0], "{context}");
        assert!(
            ["standard-length", "standard-width"]
                .iter()
                .all(|rule| outcome(&after, rule) != "found"),
            "{context}"
        );
    }

    let unhelped: Vec<_> =
        failing.iter().filter(|(_, drive)| items(&drive["recommendations"]).is_empty()).collect();
    assert!(unhelped.iter().all(|(_, drive)| drive["no_recommendation"].is_string()));
    let missed: Vec<String> = unhelped
        .iter()
        .filter(|(spec, _)| can_be_cured(spec))
        .map(|(spec, _)| spec.to_string())
        .collect();
    let helped = failing.len() - unhelped.len();
    println!(
        "{helped} of {} failing drives got an option; brute force cures {} more",
        failing.len(),
        missed.len()
    );
    assert!(helped * 100 >= (helped + missed.len()) * 95, "{}", missed.join("\n"));
}

fn assert_same_job(spec: &Value, before: &Value, option: &Value, after: &Value, context: &str) {
    let (old, new, designed) = (&before["computed"], &after["computed"], &option["spec"]);
    assert_eq!(number(&designed["power"]), number(&spec["power"]), "{context}");
    assert_eq!(number(&designed["driver"]["speed"]), number(&spec["driver"]["speed"]), "{context}");
    assert!(
        (number(&new["driven_speed"]) / number(&old["driven_speed"]) - 1.0).abs() <= 0.030_001,
        "{context}"
    );
    assert!(spec.as_object().unwrap().keys().all(|key| !designed[key].is_null()), "{context}");
    let (center, limits) = (number(&new["center_distance"]), &spec["limits"]);
    match (limits["min_center_distance"].as_f64(), limits["max_center_distance"].as_f64()) {
        (Some(least), Some(most)) => assert!((least..=most).contains(&center), "{context}"),
        _ if option["notes"].to_string().contains("changes by more than 10 %") => {}
        _ => assert!(
            (center / number(&spec["center_distance"]) - 1.0).abs() <= 0.100_01,
            "{context}"
        ),
    }
    assert!(
        limits["max_pulley_diameter"]
            .as_f64()
            .is_none_or(|most| number(&new["large_pitch_diameter"]) <= most + 1.5),
        "{context}"
    );
    if !designed["belt"]["rated_power"].is_null() {
        assert!(
            number(&new["small_pitch_diameter"]) >= number(&old["small_pitch_diameter"]),
            "{context}"
        );
        assert!(
            (number(&new["small_pulley_speed"]) / number(&old["small_pulley_speed"]) - 1.0).abs()
                < 2e-4,
            "{context}"
        );
    }
}

/// Tries the strongest belt of every section on a spread of pulleys and center distances.
/// It asks for no standard length, and so errs towards calling a drive curable.
fn can_be_cured(spec: &Value) -> bool {
    let designation = text(&spec["belt"]["designation"]);
    let is_toothed = spec["driver"]["teeth"].is_number();
    let size = if is_toothed { "teeth" } else { "pitch_diameter" };
    let (driver, driven) = (number(&spec["driver"][size]), number(&spec["driven"][size]));
    let section: String = designation
        .split_once('-')
        .map_or("", |(_, rest)| rest.trim_end_matches(char::is_numeric))
        .into();
    let (belts, smallest): (Vec<Value>, f64) = match &spec["belt"]["rated_power"] {
        _ if is_toothed => ([("H", 254), ("XH", 254), ("S8M", 300), ("S14M", 300)].map(|(name, width)| json!({"section": name, "width": width, "construction": "seamless"})).into(), 14.0),
        Value::Null if designation.contains("C6") => (vec![json!({"section": "VC", "count": 3})], 18.0),
        Value::Null => (["5MS", "7MS", "11MS"].map(|name| json!({"section": name, "count": 12})).into(), 26.0),
        rating => (vec![json!({"section": section, "count": if section == "PK" { 20 } else { 12 }, "rated_power": rating})], driver.min(driven)),
    };
    let limits = &spec["limits"];
    let center =
        limits["max_center_distance"].as_f64().unwrap_or(number(&spec["center_distance"]) * 1.1);
    let candidates = belts.iter().flat_map(|belt| {
        (0..24).map(move |step| {
            let scale = smallest * 1.1f64.powi(step) / driver.min(driven);
            let sized = |size: f64| if is_toothed { (size * scale).round() } else { size * scale };
            json!({
                "belt": belt, "power": spec["power"], "service_factor": spec["service_factor"], "hours_per_day": spec["hours_per_day"], "center_distance": center,
                "driver": {size: sized(driver), "speed": spec["driver"]["speed"]}, "driven": {size: sized(driven)},
            })
        })
    });
    let most = limits["max_pulley_diameter"].as_f64().unwrap_or(f64::MAX);
    let carries = |drive: &Value| {
        errors(drive).is_empty()
            && ["power-capacity", "belt-width"].iter().any(|rule| outcome(drive, rule) == "passed")
    };
    check_specs(&candidates.collect::<Vec<_>>())
        .iter()
        .any(|drive| carries(drive) && number(&drive["computed"]["large_pitch_diameter"]) <= most)
}

fn titles(drive: &Value) -> Vec<&str> {
    each(&drive["recommendations"], "title")
}

#[test]
fn options_differ_and_the_least_disruptive_comes_first() {
    let overloaded = drive(&EXAMPLE.replace("7-5MS", "6-5MS"));
    assert_eq!(
        titles(&overloaded),
        ["Change the belt", "Change the pulleys", "Change the section"]
    );
    let first = &overloaded["recommendations"][0];
    assert_eq!(first["changes"][0], "Belt: 6-5MS1320 → 7-5MS1320");
    assert_has(&first["notes"].to_string(), "7 ribs from 3 belts side by side, of 2+3+2 ribs");
    assert_eq!(
        (&first["order"][0], &first["order"][1]),
        (&json!("2 × belt 2-5MS1320 (matched set)"), &json!("1 × belt 3-5MS1320 (matched set)"))
    );
    assert_eq!(
        (&first["spec"]["driver"]["groove_angle"], &first["spec"]["driven"]["groove_angle"]),
        (&json!(63), &json!(62))
    );
    // 7 / 6.388 − 1
    assert_near(&first["margin"], 0.096, 0.001);

    let askew = drive(&format!("{EXAMPLE}, alignment: 40"));
    assert_eq!(titles(&askew), ["Keep the belt"]);
    assert_eq!(askew["recommendations"][0]["changes"], json!(["Misalignment: 40′ → 10′"]));
    assert_eq!(
        drive(&EXAMPLE.replace("7-5MS", "7-5M"))["recommendations"][0]["spec"]["belt"]["designation"],
        "7-5MS1320"
    );
}

#[test]
fn a_design_that_needs_eleven_ribs_gets_twelve() {
    // 9 × 1.4 / (1.22 × 0.988) = 10.45
    assert_eq!(
        drive(&EXAMPLE.replace("5.5", "9"))["recommendations"][0]["spec"]["belt"]["designation"],
        "12-5MS1320"
    );
}

#[test]
fn an_unstated_factor_is_sized_for_at_its_harshest() {
    // 5.5 × 1.6 / (1.22 × 0.988) = 7.3
    let drive = drive(&EXAMPLE.replace("7-5MS", "4-5MS").replace("service_factor: 1.4,", ""));
    assert_eq!(drive["recommendations"][0]["spec"]["belt"]["designation"], "8-5MS1320");
}

#[test]
fn warnings_are_cleared_and_spare_belts_are_pointed_out() {
    let audited = drives([
        EXAMPLE.replace("1320", "1322"),
        EXAMPLE.replace("7-5MS", "12-5MS"),
        EXAMPLE.replace("7-5MS", "8-5MS"),
        format!("{EXAMPLE}, environment: {{exposure: oil}}"),
    ]);
    assert_eq!(audited[0]["recommendations"][0]["spec"]["belt"]["designation"], "7-5MS1320");
    assert_eq!(
        (text(&audited[1]["verdict"]), titles(&audited[1])),
        ("pass", vec!["Use fewer belts"])
    );
    assert_eq!(audited[1]["recommendations"][0]["spec"]["belt"]["designation"], "7-5MS1320");
    assert!(titles(&audited[2]).is_empty() && titles(&audited[3]).is_empty());
}

#[test]
fn what_no_design_cures_and_what_stands_in_the_way_are_named() {
    let audited = drives([
        format!("{}, environment: {{food_contact: yes}}", EXAMPLE.replace("7-5MS", "6-5MS")),
        format!("{EXAMPLE}, environment: {{lifting: yes}}"),
        format!("{}, limits: {{max_pulley_diameter: 100}}", EXAMPLE.replace("5.5", "30")),
        format!("{}, limits: {{min_center_distance: 40, max_center_distance: 45}}", EXAMPLE.replace("7-5MS", "6-5MS")),
        "belt: {designation: 25T10-890SW-J, allowable_tension: 100}, conveyor: {load_per_meter: 50}, driver: {teeth: 25}, driven: {teeth: 25}".into(),
    ]);
    assert_eq!(audited[0]["recommendations"][0]["remaining"], json!(["food-contact"]));
    for (drive, obstacle) in audited[1..].iter().zip([
        "lifting",
        "max_pulley_diameter",
        "center distance",
        "belt.allowable_tension",
    ]) {
        assert!(titles(drive).is_empty());
        assert_has(text(&drive["no_recommendation"]), obstacle);
    }
}

#[test]
fn the_center_distance_is_widened_only_if_nothing_fits() {
    let drive = drive(
        "belt: {section: 5MS, count: 2}, power: 0.3, driver: {pitch_diameter: 30, speed: 3000}, driven: {pitch_diameter: 450}, center_distance: 150",
    );
    assert_has(&drive["recommendations"][0]["notes"].to_string(), "changes by more than 10 %");
}

#[test]
fn every_kind_of_belt_gets_an_option_that_reads_back() {
    let pulleys = "driver: {teeth: 20, speed: 500}, driven: {teeth: 40}, center_distance: 2000";
    let specs = [
        format!("belt: XL025 53m, power: 0.1, duty: reciprocate, {pulleys}"),
        format!("belt: 25AT20-230SW-J, {pulleys}"),
        format!("belt: 25AT5-830SK-C, {pulleys}"),
        format!("belt: {{designation: 60S3M 10m, allowable_tension: 200}}, power: 0.05, {pulleys}"),
        format!("belt: {{designation: 100H4381, construction: jointed}}, power: 0.5, {pulleys}"),
        "belt: 25T5-900SW-J, driver: {teeth: 40, speed: 100}, driven: {teeth: 80}".into(),
        "belt: SPB 2500, driver: {diameter: 200}, driven: {diameter: 400}, center_distance: 200".into(),
        "belt: {family: polybanrope}, driver: {diameter: 30}, driven: {diameter: 60}, idlers: [{diameter: 20, side: outside}]".into(),
        "belt: 2-B60, driver: {diameter: 100}, driven: {diameter: 200}".into(),
        "belt: 3-7M1000".into(),
        "belt: {designation: 9-8VK3150, unit_mass: 0.6}, power: 200, driver: {diameter: 450, speed: 980}, driven: {diameter: 900}, tension: {deflection_force: 90}".into(),
    ];
    let options: Vec<Value> = drives(&specs)
        .iter()
        .map(|drive| {
            assert!(drive["verdict"] == "fail" && !titles(drive).is_empty(), "{drive}");
            drive["recommendations"][0]["spec"].clone()
        })
        .collect();
    for (option, after) in options.iter().zip(check_specs(&options)) {
        assert_eq!(errors(&after), [""; 0], "{option}");
    }
}

#[test]
fn the_recommended_fleet_keeps_every_drive_and_only_the_incurable_faults() {
    let folder = Folder::new();
    let before = folder.json("check @fleet -o recommended=next.yaml");
    let after = folder.json("check next.yaml");
    assert_eq!(each(&after["drives"], "id"), each(&before["drives"], "id"));
    let failing: Vec<&str> = items(&after["drives"])
        .iter()
        .filter(|drive| !errors(drive).is_empty())
        .map(|drive| text(&drive["id"]))
        .collect();
    assert_eq!(failing, ["HS-199", "TP-331", "HT-332"]);
    assert!(
        items(&folder.json("check @fleet --no-recommend")["drives"])
            .iter()
            .all(|drive| titles(drive).is_empty())
    );
}

#[test]
fn the_first_option_is_the_least_change_in_parts_that_can_be_ordered() {
    let order = |spec: &str| drive(spec)["recommendations"][0]["order"].to_string();
    let toothed =
        "power: 9, hours_per_day: 4, driver: {teeth: 30, speed: 1000}, driven: {teeth: 30}";
    assert_has(
        &order(&format!("belt: 500S8M8000, {toothed}")),
        "pulley S8M, 30 teeth, for a 100 mm belt",
    );
    let open = format!(
        "belt: 500S8M 20m, duty: transmit, center_distance: 3880, {}",
        toothed.replace('9', "2")
    );
    assert_eq!(order(&open), r#"["1 × belt 500S8M8000"]"#);
    // Eleven ribs are not made, and ten carry the 6.4 that are needed.
    let eleven = drive(&EXAMPLE.replace("7-5MS", "11-5MS"));
    assert!(!eleven["recommendations"][0]["order"].to_string().contains("pulley"));
    let small = "belt: VC6x400, load: normal, power: 50 W, driver: {diameter: 22, speed: 1700}, driven: {diameter: 44}";
    assert_has(&order(small), "1 × belt VC");
}

#[test]
fn help_offers_no_more_belts_than_the_search_does() {
    let help = |spec: &str| text(&finding(&drive(spec), "power-capacity")["help"]).to_owned();
    let bancollan =
        "belt: VC6x400, load: normal, driver: {diameter: 22, speed: 1700}, driven: {diameter: 44}";
    assert_has(&help(&format!("{bancollan}, power: 40 W")), "fit 2 belts");
    assert!(!help(&format!("{bancollan}, power: 150 W")).contains("fit "));
}

#[test]
fn a_fault_that_only_a_bound_shows_has_a_cure_too() {
    let audited = drives([
        "belt: {designation: 3-C100, rated_power: 7}, machine: crusher, service_factor: 1, power: 18, \
         driver: {diameter: 224, speed: 1450}, driven: {diameter: 400}",
        "belt: 200H6350, power: 1, hours_per_day: 8, driver: {teeth: 20, speed: 900}, driven: {teeth: 20}, \
         center_distance: 3000, adjustment: {inward: 0, outward: 10}",
    ]);
    for drive in audited {
        assert!(
            drive["verdict"] == "fail" && !items(&drive["recommendations"]).is_empty(),
            "{drive}"
        );
    }
}

#[test]
fn no_option_turns_a_warning_into_an_error() {
    let hot = drive(
        "belt: 2-BX90, power: 24, service_factor: 1.4, environment: {temperature: 80}, \
         driver: {diameter: 80, speed: 1450}, driven: {diameter: 250}",
    );
    let specs: Vec<_> =
        items(&hot["recommendations"]).iter().map(|option| option["spec"].clone()).collect();
    assert!(!specs.is_empty());
    for spec in specs {
        assert_eq!(check_specs(&[spec])[0]["verdict"], "warn");
    }
}

#[test]
fn an_obstacle_says_what_cannot_be_done_and_what_to_try() {
    let overloaded = drive(
        "belt: VC6x500, load: fluctuating, power: 200 W, driver: {diameter: 30, speed: 1700}, driven: {diameter: 60}",
    );
    let why = text(&overloaded["no_recommendation"]);
    assert_has(why, "can carry this load at these speeds; try a stronger kind of belt");
    assert!(!why.contains("power-capacity"), "{why}");

    let cramped = drive(&format!(
        "{}, limits: {{max_center_distance: 45}}",
        EXAMPLE.replace("7-5MS", "6-5MS")
    ));
    let why = text(&cramped["no_recommendation"]);
    assert_has(why, "ease `limits.max_center_distance`");
    assert!(!why.contains("min_center_distance"), "{why}");
}

#[test]
fn no_other_belt_is_offered_for_one_whose_designation_is_not_understood() {
    let audited = drive(
        "belt: flat 50x2000, driver: {pitch_diameter: 100, speed: 1450}, driven: {pitch_diameter: 200}, center_distance: 100",
    );
    assert_eq!(errors(&audited), ["pulley-clearance"]);
    assert!(items(&audited["recommendations"]).is_empty(), "{}", audited["recommendations"]);
}
