//! Options and new designs for timing belts.

use serde_json::{Value, json};

use crate::support::*;

fn first_option(spec: &str) -> Value {
    drive(spec)["recommendations"][0].clone()
}

/// Options for one drive share its id, which would be a fault in one fleet.
fn spec_of(option: &Value) -> Value {
    let mut spec = option["spec"].clone();
    spec.as_object_mut().unwrap().remove("id");
    spec
}

fn order(option: &Value) -> Vec<&str> {
    items(&option["order"]).iter().map(text).collect()
}

#[test]
fn a_wider_belt_orders_wider_pulleys_but_keeps_one_that_is_wide_enough() {
    // At 1450 rpm on 20 teeth, half an inch carries 0.506 kW and three quarters 0.807.
    let duty = "belt: 240L050, power: 0.35, service_factor: 2";
    let option =
        first_option(&format!("{duty}, driver: {{teeth: 20, speed: 1450}}, driven: {{teeth: 40}}"));
    assert_eq!(order(&option), ["1 × belt 240L075", "1 × pulley 20L075", "1 × pulley 40L075"]);
    let option = first_option(&format!(
        "{duty}, driver: {{part: 20L050, speed: 1450}}, driven: {{part: 40L100}}"
    ));
    assert_eq!(order(&option), ["1 × belt 240L075", "1 × pulley 20L075"]);
    assert_eq!(option["spec"]["driver"]["part"], "20L075");
}

#[test]
fn so_does_a_wider_long_synchronous_belt() {
    let option = first_option(
        "belt: 100H6350, power: 2.5, hours_per_day: 4, driver: {part: 24H100, speed: 1000}, driven: {part: 24H300}",
    );
    let [belt, pulley] = order(&option)[..] else { panic!("{option}") };
    assert_has(belt, "H6350");
    assert_has(pulley, "pulley H, 24 teeth");
}

#[test]
fn a_pulley_of_another_pitch_is_replaced_and_the_belt_kept() {
    let option = first_option(
        "belt: 240L050, power: 0.1, driver: {part: 20H100, speed: 1450}, driven: {part: 40L050}",
    );
    assert_eq!(order(&option), ["1 × pulley 20L050"]);
    assert_eq!(option["title"], "Change the pulleys");
}

#[test]
fn a_belt_with_no_ratings_keeps_its_grade_on_larger_pulleys() {
    let option =
        first_option("belt: GT3 960-8M-20, driver: {teeth: 22, speed: 1450}, driven: {teeth: 176}");
    assert!(text(&option["spec"]["belt"]).starts_with("GT3 "), "{option}");
    assert!(option["margin"].is_null());
}

#[test]
fn the_synchroflex_duty_arrives_at_its_belt() {
    let duty = "{belt: {family: timing, section: AT10}, power: 10, service_factor: 1, center_distance: 625, \
                driver: {teeth: 25, speed: 800}, driven: {speed: 800}}";
    let report = Folder::with("duty.yaml", duty).json("design duty.yaml");
    assert_eq!(
        report["drives"][0]["recommendations"][0]["spec"]["belt"]["designation"],
        "50 AT10/1500"
    );
    assert!(each(&report["drives"][0]["steps"], "formula").contains(&"Ta = min(Fz·Zm·b, Tc)"));
}

#[test]
fn a_duty_with_no_section_gets_a_stock_design_in_each_range() {
    let duty = "{belt: {family: timing}, power: 3, machine: pump, center_distance: 400, driver: {speed: 1450}, driven: {speed: 725}}";
    let report = Folder::with("duty.yaml", duty).json("design duty.yaml");
    let designs = items(&report["drives"][0]["recommendations"]);
    assert_eq!(designs.len(), 3);
    let specs: Vec<Value> = designs.iter().map(spec_of).collect();
    for (design, audited) in designs.iter().zip(check_specs(&specs)) {
        assert_eq!(audited["verdict"], "pass");
        assert_near(&audited["computed"]["driven_speed"], 725.0, 725.0 * 0.03);
        assert!(order(design).iter().all(|line| !line.contains("confirm")), "{design}");
    }
}

/// A section's way of naming a belt, its pitch, and some of its lengths in teeth and its widths.
type Section = (fn(f64, u32) -> String, f64, &'static [u32], &'static [u32]);

const SECTIONS: [Section; 11] = [
    (
        |length, width| format!("B{:.0}MXL{width:03}", length / 2.032),
        2.032,
        &[80, 110, 175],
        &[12, 25],
    ),
    (|length, width| format!("{:.0}XL{width:03}", length / 2.54), 5.08, &[60, 100, 150], &[25, 37]),
    (|length, width| format!("{:.0}L{width:03}", length / 2.54), 9.525, &[64, 96, 160], &[50, 100]),
    (|length, width| format!("{:.0}H{width:03}", length / 2.54), 12.7, &[72, 102, 200], &[75, 200]),
    (
        |length, width| format!("{:.0}XH{width:03}", length / 2.54),
        22.225,
        &[80, 128, 200],
        &[200, 400],
    ),
    (|length, width| format!("{length}-3M-{width}"), 3.0, &[100, 160, 294], &[6, 15]),
    (|length, width| format!("{length}-5M-{width}"), 5.0, &[90, 160, 254], &[9, 25]),
    (|length, width| format!("{length}-8M-{width}"), 8.0, &[100, 150, 250], &[20, 50]),
    (|length, width| format!("{length}-14M-{width}"), 14.0, &[100, 165, 250], &[40, 85]),
    (|length, width| format!("{width} T5/{length}"), 5.0, &[82, 120, 220], &[10, 25]),
    (|length, width| format!("{width} AT10/{length}"), 10.0, &[84, 125, 180], &[16, 50]),
];

/// Its power is near what such a belt carries, so that a larger belt of some section is sure to cure it.
fn random_drive(rng: &mut fastrand::Rng) -> Value {
    let (name, pitch, lengths, widths) = rng.choice(SECTIONS).unwrap();
    let belt = name(pitch * f64::from(*rng.choice(lengths).unwrap()), *rng.choice(widths).unwrap());
    let small = rng.u32(10..=32);
    let large = (f64::from(small) * rng.choice([1.0, 1.25, 1.5, 2.0, 3.0]).unwrap()).round();
    let speed = rng.choice([300.0, 720.0, 960.0, 1450.0, 2900.0]).unwrap();
    let pull = pitch * pitch * (1.0 + 11.0 * rng.f64());
    let power = (pull * f64::from(small) * pitch * speed / 6e7).min(75.0);
    let mut spec = json!({"belt": belt, "power": power, "driver": {"teeth": small, "speed": speed}, "driven": {"teeth": large}});
    match rng.u32(0..6) {
        0 => spec["machine"] = json!(rng.choice(["pump", "fan", "packaging machine"])),
        1 => {
            spec["idlers"] = json!([{"side": "outside", "span": "slack", "diameter": 4.0 * pitch}])
        }
        2 => spec["driver"] = json!({"teeth": large, "speed": speed / 3.0}),
        3 => {}
        _ => spec["service_factor"] = json!(1.6),
    }
    if spec["driver"]["teeth"] == large {
        spec["driven"]["teeth"] = json!(small);
    }
    spec
}

#[test]
fn nearly_every_random_failing_timing_drive_gets_an_option_that_passes() {
    let mut rng = fastrand::Rng::with_seed(15);
    let specs: Vec<Value> = (0..600).map(|_| random_drive(&mut rng)).collect();
    let mut failing = check_specs(&specs);
    failing.retain(|drive| drive["verdict"] == "fail");
    let options = failing.iter().flat_map(|drive| drive["recommendations"].as_array()).flatten();
    let options: Vec<Value> = options.map(spec_of).collect();
    for audited in check_specs(&options) {
        assert_eq!(audited["family"], "timing", "{audited}");
        assert_ne!(audited["verdict"], "fail", "{audited}");
    }
    let firsts = failing.iter().filter_map(|drive| drive["recommendations"].get(0));
    let firsts: Vec<Value> = firsts.map(spec_of).collect();
    let cured = check_specs(&firsts).iter().filter(|audited| audited["verdict"] == "pass").count();
    println!("{cured} of {} failing drives get a first option that passes", failing.len());
    assert!(
        failing.len() > 300 && cured * 100 >= failing.len() * 95,
        "{cured} of {}",
        failing.len()
    );
}
