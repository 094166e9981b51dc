//! Values as registers hold them.

use serde_json::Value;

use crate::support::*;

const HP: f64 = 0.745_699_872;

fn with_cell(heading: &str, value: &str) -> Value {
    let table =
        format!("Belt\tService factor\tMotor pulley PD\t{heading}\nC120\t1.5\t250\t{value}\n");
    audit_named("r.tsv", &table)["drives"][0].take()
}

#[test]
fn a_power_may_be_a_fraction_in_two_units_or_among_the_rest_of_its_plate() {
    for (heading, value, kilowatts) in [
        ("Motor HP", "1/15", HP / 15.0),
        ("Power", "1/6 hp", HP / 6.0),
        ("Power", "⅙ HP", HP / 6.0),
        ("Motor HP", "10HP/7.5kW", 7.5),
        ("Power", "4 kW (5.5 hp)", 4.0),
        ("Power", "HP 20", 20.0 * HP),
        ("Power", "約11", 11.0),
        ("Power", "三相 AC400V 2.2kW 6P 50/60Hz", 2.2),
        ("Power", "1 1/2 HP, 230/460 V, 3 ph", 1.5 * HP),
        ("Power", "1/6", f64::NAN),
        ("Power", "4/8 kW", f64::NAN),
        ("Motor HP", "2/4", f64::NAN),
        ("Motor kW", "5.5²", f64::NAN),
        ("Power", "5 HP / 7.5 kW", f64::NAN),
        ("Power", "3.7kW/3.7kW", f64::NAN),
        ("Power", "5.5kW×2", f64::NAN),
        ("Power", "3.7/2.2kW 4P", f64::NAN),
        ("Power", "3.7kW 4/6P", f64::NAN),
    ] {
        let drive = with_cell(heading, value);
        if kilowatts.is_nan() {
            assert_eq!(drive["verdict"], "invalid", "{value}");
        } else {
            assert_near(&drive["computed"]["design_power"], 1.5 * kilowatts, 1e-6);
        }
    }
}

#[test]
fn a_plates_poles_and_frequency_are_the_drivers() {
    let rest = "belt: C120, driven: {diameter: 400}";
    let plate = drive(&format!("power: 15kW×6P 50Hz, driver: {{diameter: 250}}, {rest}"));
    let apart =
        drive(&format!("power: 15, driver: {{diameter: 250, poles: 6, frequency: 50}}, {rest}"));
    assert!(apart["computed"]["belt_speed"].is_number());
    assert_eq!(plate["computed"], apart["computed"]);
}

#[test]
fn a_length_may_be_in_feet_and_inches_or_roughly_stated() {
    for (value, millimetres) in [
        ("3' 2\"", 38.0 * 25.4),
        ("3'-2 1/2\"", 38.5 * 25.4),
        ("3 ft 2 in", 38.0 * 25.4),
        ("約 950mm", 950.0),
        ("Approx. 950", 950.0),
        ("950程度", 950.0),
        ("37.4 in (950 mm)", 950.0),
    ] {
        assert_near(&with_cell("C to C", value)["computed"]["center_distance"], millimetres, 1e-6);
    }
    for value in ["3' 14\"", "900~950", "950 mm / 50 in", "900 mm - 910 mm"] {
        assert_eq!(with_cell("C to C", value)["verdict"], "invalid", "{value}");
    }
}

#[test]
fn a_diameter_may_say_which_circle_it_is_of() {
    // Under JIS, a C pulley's pitch circle is 14 mm within its rim.
    for (value, pitch) in [("414 mm OD", 400.0), ("外径414", 400.0), ("414 (P.D.)", 414.0)] {
        assert_near(
            &with_cell("Fan pulley", value)["computed"]["large_pitch_diameter"],
            pitch,
            1e-6,
        );
    }
}

#[test]
fn round_the_clock_is_24_hours() {
    let [words, figure] = ["24/7", "24"].map(|hours| {
        drive(&format!("belt: C120, power: 10, machine: fan, prime_mover: normal-torque, hours_per_day: {hours}"))
    });
    assert!(figure["computed"]["design_power"].is_number());
    assert_eq!(words["computed"], figure["computed"]);
}

#[test]
fn a_pulleys_size_is_told_from_its_bush_and_its_grooves() {
    for value in ["Taper lock 400 C 3 groove", "C-400-3"] {
        let drive = with_cell("Fan pulley PD", value);
        assert_near(&drive["computed"]["large_pitch_diameter"], 400.0, 1e-6);
    }
    let drive = with_cell("Fan pulley", "2 groove, 40 bore");
    assert_eq!(drive["verdict"], "incomplete");
    assert!(drive["computed"]["large_pitch_diameter"].is_null());
}

#[test]
fn a_times_sign_after_a_section_does_not_make_the_belt_a_cogged_one() {
    for (written, belt) in [
        ("SPB x 2360", "SPB2360"),
        ("SPB×2360", "SPB2360"),
        ("3 x B x 60", "3-B60"),
        ("5V X 800", "5V800"),
        ("BX 60", "BX60"),
        ("bx60", "BX60"),
    ] {
        assert_eq!(drive(&format!("belt: {written}"))["belt"], belt);
    }
}
