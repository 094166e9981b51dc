//! What a drive's machine takes, what its belts lose, and what a faster fan costs.

use crate::support::*;

const FAN: &str =
    "belt: 2-B68, service_factor: 1.2, driver: {part: 2B54, speed: 1750}, driven: {part: 2B110}";

#[test]
fn the_belt_is_checked_against_what_the_machine_takes_and_the_sheave_against_the_motor() {
    let fan = drive(&format!("{FAN}, power: 40 hp, absorbed_power: 5"));
    assert_near(&fan["computed"]["design_power"], 5.0 * 1.2, 1e-9);
    // NEMA wants 6 in on a 40 hp motor.
    assert_near(&finding(&fan, "motor-sheave")["limit"], 6.0 * 25.4, 1e-6);

    let unreadable = drive(&format!("{FAN}, power: 5, absorbed_power: much"));
    assert_eq!(outcome(&unreadable, "power-capacity"), "unchecked");
}

#[test]
fn a_default_absorbed_power_does_not_lighten_a_drive_that_states_its_own_power() {
    let report = audit(&format!("defaults: {{absorbed_power: 1}}\ndrives: [{{{FAN}, power: 10}}]"));
    assert_near(&report["drives"][0]["computed"]["design_power"], 12.0, 1e-9);
}

#[test]
fn a_sheet_keeps_the_absorbed_power_apart_from_the_motors() {
    let fields = |headings: &str, values: &str| {
        let report = audit_named("fans.csv", &format!("Tag,Belt,{headings}\nF-1,B68,{values}"));
        assert_ne!(report["drives"][0]["verdict"], "invalid", "{headings}");
        each(&report["columns"], "field")[2..].join(" ")
    };
    assert_eq!(fields("Motor HP,Fan BHP", "10,7"), "power absorbed_power");
    assert_eq!(fields("Motor HP,BHP", "see plate,7"), "power absorbed_power");
    assert_eq!(fields("Fan kW,Motor kW", "4,5.5"), "absorbed_power power");
    assert_eq!(fields("モータ出力(kW),軸動力(kW)", "5.5,4"), "power absorbed_power");
    assert_eq!(fields("Absorbed power (kW)", "4"), "absorbed_power");
    assert_eq!(fields("Fan kW", "5.5"), "power");
}
