//! Options for classical and narrow drives name parts that can be bought.

use serde_json::{Value, json};

use crate::support::*;

fn first(spec: &str) -> Value {
    drive(spec)["recommendations"][0].clone()
}

#[test]
fn nineteen_in_twenty_random_failing_drives_get_an_option_that_passes() {
    let mut rng = fastrand::Rng::with_seed(7);
    let audited = check_specs(
        &(0..cases(1000)).map(|number| fleet::ordinary(&mut rng, number)).collect::<Vec<_>>(),
    );
    let failing: Vec<&Value> = audited.iter().filter(|drive| drive["verdict"] == "fail").collect();
    let helped: Vec<(&Value, &Value)> = failing
        .iter()
        .filter_map(|drive| Some((*drive, items(&drive["recommendations"]).first()?)))
        .collect();
    let read_back =
        check_specs(&helped.iter().map(|(_, option)| option["spec"].clone()).collect::<Vec<_>>());
    let (mut passing, mut from_stock, mut few_belts) = (0, 0, 0);
    for ((before, option), after) in helped.iter().zip(&read_back) {
        assert!(
            ["pass", "warn", "incomplete"].contains(&text(&after["verdict"])),
            "{option}\n{after}"
        );
        let speeds = [before, after].map(|drive| number(&drive["computed"]["driven_speed"]));
        assert!((speeds[1] / speeds[0] - 1.0).abs() < 0.0301, "{option}");
        passing += usize::from(after["verdict"] == "pass");
        from_stock += usize::from(!option["order"].to_string().contains("must be made"));
        few_belts += usize::from(number(&after["computed"]["belts_required"]) <= 6.0);
    }
    println!(
        "of {} failing drives, {passing} get an option that passes; {from_stock} need no pulley made, and {few_belts} at most six belts",
        failing.len()
    );
    assert!(failing.len() > cases(500));
    assert!(passing * 100 >= failing.len() * 95);
    assert!(from_stock * 100 >= failing.len() * 85 && few_belts * 100 >= failing.len() * 90);
}

#[test]
fn the_cogged_twin_on_the_same_pulleys_comes_first() {
    // Two B belts on 5.4 in carry about 2 × 4.5 kW at best, and two BX belts 2 × 5.5 kW at worst.
    let option = first(
        "belt: 2-B75, power: 8, service_factor: 1.25, driver: {part: 2B54, speed: 1450}, driven: {part: 2B80}",
    );
    assert_eq!(option["order"], json!(["2 × belt BX75 (matched set)"]));
    assert_has(&option["notes"].to_string(), "sized on the rma ratings");
}

#[test]
fn new_pulleys_have_the_names_of_the_drives_own_standards() {
    for (standards, belt, prefix) in
        [("iso", "SPB2500", "/SP"), ("us", "BX90", "B"), ("jis", "BX90", "-B-")]
    {
        let option = first(&format!(
            "standards: {standards}, belt: {belt}, power: 18.5, service_factor: 1.2, driver: {{diameter: 143, speed: 1750}}, driven: {{diameter: 287}}"
        ));
        let pulleys: Vec<&str> = items(&option["order"])
            .iter()
            .filter_map(|line| text(line).strip_prefix("1 × pulley "))
            .collect();
        assert_eq!(pulleys.len(), 2, "{option}");
        assert!(
            pulleys.iter().all(|pulley| pulley.contains(prefix) && !pulley.contains("made")),
            "{option}"
        );
    }
}

#[test]
fn a_pulley_that_must_be_made_says_so() {
    // No stock pulley is twenty times the size of another for the same belt.
    let option = first(
        "belt: SPZ3550, power: 1, service_factor: 1.2, driver: {diameter: 45, speed: 1450}, driven: {diameter: 900}",
    );
    assert_has(&option["order"].to_string(), "it must be made");
}

#[test]
fn too_few_grooves_cost_one_belt_or_one_pulley() {
    let spec = |power: u32| {
        format!(
            "belt: 2-BX60, power: {power} hp, service_factor: 1.2, driver: {{part: 2BK65, speed: 1750}}, driven: {{part: BK90H}}"
        )
    };
    assert_eq!(first(&spec(3))["order"], json!(["1 × belt BX60"]));
    assert_eq!(first(&spec(10))["order"][1], "1 × pulley 2BK90");
}

#[test]
fn an_adjustable_or_unknown_pulley_still_gets_an_option_that_holds_over_its_range() {
    let adjustable = first(
        "belt: AX48, power: 4 hp, service_factor: 1.2, driver: {part: 1VP50, speed: 1750}, driven: {part: AK74}",
    );
    let unknown =
        first("belt: B75, power: 7.5, service_factor: 1.2, driver: {diameter: 150, speed: 1450}");
    assert_has(&unknown["order"].to_string(), "measure the present driven pulley");
    for option in [adjustable, unknown] {
        assert_eq!(check_specs(&[option["spec"].clone()])[0]["verdict"], "pass", "{option}");
    }
}

#[test]
fn an_option_never_passes_by_dropping_a_rating_that_is_lower_than_the_catalogs() {
    let drive = drive(
        "belt: {designation: 2-B75, rated_power: 1.5}, power: 4, service_factor: 1.2, driver: {diameter: 160, speed: 1450}, driven: {diameter: 315}",
    );
    let same_section: Vec<&Value> = items(&drive["recommendations"])
        .iter()
        .map(|option| &option["spec"]["belt"])
        .filter(|belt| text(&belt["designation"]).contains("-B7"))
        .collect();
    assert!(!same_section.is_empty() && same_section.iter().all(|belt| belt["rated_power"] == 1.5));
}

#[test]
fn an_adjustable_pulley_is_kept_if_it_can_be_and_else_replaced_for_a_usual_motor() {
    let spec = |power: u32| {
        format!(
            "belt: 2-BX52, power: {power} hp, machine: fan, center_distance: 15 in, driver: {{part: 2VP60}}, driven: {{part: BK90, speed: 1050}}"
        )
    };
    assert_eq!(first(&spec(5))["order"][1], "1 × pulley 2BK90");
    // The sheave's range puts the motor between 1604 and 2100 rpm.
    assert_eq!(first(&spec(25))["spec"]["driver"]["speed"], 1750);
}

#[test]
fn a_large_motors_sheave_is_enlarged_rather_than_given_a_dozen_belts() {
    let option = first(
        "belt: 2-5V1120, power: 150 hp, machine: fan, driver: {diameter: 7.1 in, speed: 1750}, driven: {diameter: 20.1 in}",
    );
    assert!(number(&option["computed"]["belts_required_worst"]) <= 6.0, "{option}");
    assert!(!option["notes"].to_string().contains("motor-sheave"));
}

#[test]
fn a_light_duty_belts_replacement_is_laid_out_as_it_will_be_read() {
    let option = first(
        "belt: 4L400, standards: jis, power: 1.8, service_factor: 1.2, driver: {outside_diameter: 100, speed: 1450}, driven: {outside_diameter: 200}",
    );
    assert_near(
        &option["computed"]["center_distance"],
        number(&option["computed"]["center_distance_for_belt"]),
        0.06,
    );
}
