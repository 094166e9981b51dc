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
    assert_eq!(fields("Motor kW,Measured kW", "22,9"), "power absorbed_power");
    assert_eq!(fields("Motor HP,Brake HP", "10,7"), "power absorbed_power");
}

#[test]
fn a_brakes_own_power_is_not_the_load() {
    for heading in ["Motor brake (W)", "Brake", "Brake kW"] {
        let table = format!("Tag,Belt,Service factor,Motor kW,{heading}\nX,B60,1.2,22,6");
        assert_near(
            &audit_named("a.csv", &table)["drives"][0]["computed"]["design_power"],
            26.4,
            1e-9,
        );
    }
}

const A_YEAR: &str = "hours_per_day: 20, days_per_year: 250";

#[test]
fn the_share_lost_follows_the_published_curve() {
    for (horsepower, percent) in [(1.0, 7.70), (10.0, 5.00), (100.0, 4.09)] {
        let energy = &drive(&format!("belt: B68, power: {horsepower} hp, {A_YEAR}"))["energy"];
        assert_near(&energy["share_lost"], percent / 100.0, 0.00005);
        let loss = horsepower * 0.7457 * 5000.0 * percent / 100.0;
        assert_near(&energy["loss_kwh"], loss, loss / 500.0);
        assert_near(&energy["cogged_saving_kwh"], loss * 2.0 / 7.0, loss / 1000.0);
        assert_eq!(energy["upper_bound"], true);
    }
}

#[test]
fn a_cogged_belt_loses_five_sevenths_and_a_belt_with_no_twin_has_no_saving() {
    let energy =
        |belt: &str| drive(&format!("belt: {belt}, power: 10 hp, {A_YEAR}"))["energy"].clone();
    // 7.457 kW × 5000 h × 5.00 %
    assert_near(&energy("XPB2000")["loss_kwh"], 1864.0 * 5.0 / 7.0, 2.0);
    assert_eq!(energy("XPB2000")["cogged_saving_kwh"], 0);
    assert_eq!(energy("SPB2000")["cogged_twin"], "XPB");
    for belt in ["D210", "{designation: B68, grade: energy-saving}"] {
        assert_near(&energy(belt)["loss_kwh"], 1864.0, 2.0);
        assert!(energy(belt)["cogged_saving_kwh"].is_null(), "{belt}");
    }
}

#[test]
fn the_absorbed_power_gives_a_figure_that_is_no_mere_bound() {
    let listed = "power: 30, pulleys: [{role: driver, x: 0, y: 0, diameter: 150, speed: 1450}, \
        {role: driven, x: 500, y: 0, diameter: 300, power: 10 hp}]";
    for load in ["power: 30, absorbed_power: 10 hp", listed] {
        let energy = &drive(&format!("belt: 4-B68, {load}, {A_YEAR}"))["energy"];
        assert_near(&energy["loss_kwh"], 1864.0, 2.0);
        assert_eq!(energy["upper_bound"], false);
    }
}

#[test]
fn there_is_no_figure_without_the_hours_the_days_the_power_and_a_v_belt() {
    for (spec, why) in [
        ("belt: B68, power: 5, days_per_year: 250", "`hours_per_day` is not given"),
        ("belt: B68, hours_per_day: 8, days_per_year: 250", "`power` is not given"),
        ("belt: 6PK1500, power: 5, hours_per_day: 8, days_per_year: 250 days", "holds only for"),
        (
            "belt: B68, power: 5, hours_per_day: 8, days_per_year: 250, alignment: bad",
            "not be read",
        ),
    ] {
        let report = audit(&format!("- {{{spec}}}"));
        assert!(report["drives"][0]["energy"].is_null(), "{spec}");
        assert_has(text(&report["drives"][0]["no_energy"]), why);
        assert!(report["energy"]["loss_kwh"].is_null(), "{spec}");
    }
    assert!(audit("- {belt: B68, power: 5, hours_per_day: 8}")["energy"].is_null());
    assert_eq!(drive("belt: B68, days_per_year: 400")["verdict"], "invalid");
}

#[test]
fn a_price_gives_the_fleets_total_and_its_best_ten_in_money() {
    let rows: String = (1..=12).map(|number| format!("F-{number},B68,10,{number}\n")).collect();
    let folder =
        Folder::with("fans.csv", format!("Tag,Belt,Motor HP,Hours per day\n{rows}F-0,B68,10,"));
    folder.write(
        "beltcheck.yaml",
        "defaults: {days_per_year: 100}\nenergy: {price: 0.2, currency: EUR}",
    );
    let energy = &folder.json("check fans.csv -o audit.html")["energy"];
    // 7.457 kW × 5.00 % × 100 days × (1 + 2 + … + 12) hours
    assert_near(&energy["loss_kwh"], 2908.0, 3.0);
    assert_near(&energy["loss_cost"], 581.6, 0.6);
    assert_near(&energy["cogged_saving_cost"], 581.6 * 2.0 / 7.0, 0.2);
    assert_eq!([&energy["drives"], &energy["drives_without"]], [12, 1]);
    let best: Vec<String> = (3..=12).rev().map(|number| format!("F-{number}")).collect();
    assert_eq!(each(&energy["best"], "id"), best);
    let printed =
        folder.run("check fans.csv").stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    for shown in [printed, text_of_page(&folder.read("audit.html"))] {
        for words in ["EUR", "upper bound", "estimates", "runs faster", "No figure for 1 drive"] {
            assert_has(&shown, words);
        }
    }
}

#[test]
fn a_tariff_needs_a_price_above_zero_and_a_currency() {
    for tariff in ["{price: 0.2}", "{price: -1, currency: EUR}", "{price: 1, currency: ' '}"] {
        let folder = Folder::with("beltcheck.yaml", format!("energy: {tariff}"));
        let run = folder.run("check @fleet");
        assert_eq!(run.code, 2, "{tariff}");
        assert_has(&run.stderr, "beltcheck.yaml:1:");
    }
}

#[test]
fn every_option_that_alters_a_fans_speed_gives_the_change_in_its_power() {
    let mut rng = fastrand::Rng::with_seed(18);
    let specs: Vec<_> = (0..200).map(|number| fleet::ordinary(&mut rng, number)).collect();
    let (mut faster, mut slower) = (0, 0);
    for before in check_specs(&specs) {
        for option in items(&before["recommendations"]) {
            let [old, new] =
                [&before, option].map(|drive| number(&drive["computed"]["driven_speed"]));
            let change = (new / old).powi(3) - 1.0;
            if before["name"] != "Supply fan" || change.abs() < 0.0005 {
                assert!(option["fan_power_change"].is_null(), "{option}");
                continue;
            }
            assert_near(&option["fan_power_change"], change, 1e-6);
            let (count, words) = if change > 0.0 {
                (&mut faster, "% more power")
            } else {
                (&mut slower, "% less power")
            };
            assert_has(&option["notes"].to_string(), words);
            *count += 1;
        }
    }
    assert!(faster > 0 && slower > 0);
}
