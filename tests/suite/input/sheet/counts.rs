//! How many belts a drive has, where its count is in doubt or counts whole bands.

use crate::support::*;

/// One belt carries 2 kW × Kθ of 1, so the design power of 7 kW needs 3.5 belts.
const PUMP: &str = "power: 5, service_factor: 1.4, \
    driver: {diameter: 150, grooves: 4, speed: 1450}, driven: {diameter: 150, grooves: 4}";

fn counted(designation: &str, count: &str) -> serde_json::Value {
    drive(&format!("belt: {{designation: {designation}, count: {count}, rated_power: 2}}, {PUMP}"))
}

#[test]
fn a_count_in_doubt_is_neither_one_nor_the_grooves() {
    for count in ["'?'", "TBD", "不明"] {
        let pump = counted("B70", count);
        assert_eq!((text(&pump["verdict"]), text(&pump["belt"])), ("incomplete", "B70"));
        assert_has(why_unchecked(&pump, "power-capacity"), "the load needs 4 belts");
    }
    assert_eq!(counted("B70", "N/A")["belt"], "4-B70");
    assert_eq!(counted("4-B70", "'?'")["verdict"], "pass");
    assert_eq!(counted("2-B70", "'?'")["verdict"], "fail");
}

#[test]
fn a_count_in_doubt_gives_the_range_that_an_open_duty_needs() {
    // Ko runs from 1.1 to 1.8, so 5 kW needs 2.75 to 4.5 belts.
    let open = PUMP.replace("service_factor: 1.4, ", "");
    let pump = drive(&format!("belt: {{designation: B70, count: TBD, rated_power: 2}}, {open}"));
    assert_has(why_unchecked(&pump, "power-capacity"), "needs 3 to 5 belts");
}

#[test]
fn the_stock_list_does_not_count_a_belt_whose_count_is_in_doubt() {
    let report = audit_named("a.csv", "id,belt,belt.count\nP-1,B70,?\nP-2,B70,2\n");
    assert_eq!(report["stock"][0]["fitted"], 2);
    assert_eq!(each(&report["not_in_stock"], "id"), ["P-1"]);
}

#[test]
fn no_option_orders_one_belt_for_want_of_a_count() {
    let small = drive(
        "belt: {designation: B70, count: TBD}, power: 7.5, service_factor: 1.4, \
         driver: {diameter: 90, speed: 1450}, driven: {diameter: 180}",
    );
    assert_eq!(small["verdict"], "fail");
    assert!(!items(&small["recommendations"]).is_empty());
    for option in items(&small["recommendations"]) {
        let again = check_specs(&[option["spec"].clone()]).remove(0);
        assert_eq!(outcome(&again, "power-capacity"), "passed", "{option}");
    }
}

#[test]
fn a_quantity_of_one_beside_a_band_is_that_band() {
    for (band, ribs) in [("4/B70", "4"), ("4PL2324", "4"), ("3-7MS1000", "3")] {
        for count in ["1", ribs] {
            let pump = counted(band, count);
            assert_ne!(pump["verdict"], "invalid");
            assert_eq!(pump["belt"], band);
        }
    }
    assert_eq!(counted("4-B70", "1")["verdict"], "invalid");
    let two = counted("4/B70", "2");
    assert_has(text(&finding(&two, "invalid-spec")["help"]), "write all 8 ribs");
}
