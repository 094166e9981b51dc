//! Wedge, light-duty and other sections that the manual does not mention.

use crate::support::*;

/// The Optibelt manual's fan drive, pp. 78 to 80.
pub const OPTIBELT_FAN: &str = "belt: 8 x SPB 4000, power: 132, service_factor: 1.3, \
    driver: {diameter: 280, speed: 1485}, driven: {diameter: 500}";

#[test]
fn a_wedge_belt_has_its_geometry_its_travel_and_a_span_frequency() {
    let drive = drive(OPTIBELT_FAN);
    assert_eq!(drive["family"], "narrow");
    for (key, figure, tolerance) in [
        // The example takes π where the Bando manual has 1.57.
        ("center_distance", 1383.5, 0.3),
        ("belt_speed", 21.76, 0.015),
        ("adjustment_outward", 45.0, 0.0),
        ("adjustment_inward", 20.0, 0.0),
        // Kθ = 0.978; To/N = 0.45 × (1.522 / 0.978 × 171600 / 21.77 + 2 × 8 × 0.195 × 21.77²) / 8 = 773.0 N
        // √(1.5 × 773.0 / 0.195) / (2 × 1.379)
        ("span_frequency", 27.96, 0.02),
    ] {
        assert_near(&drive["computed"][key], figure, tolerance);
    }
    assert!(drive["computed"]["deflection_force"].is_null());
    let measured = drives(
        ["frequency: 28", "frequency: 15", "deflection_force: 70"]
            .map(|tension| format!("{OPTIBELT_FAN}, tension: {{{tension}}}")),
    );
    let outcomes: Vec<_> = measured.iter().map(|drive| outcome(drive, "tension-setting")).collect();
    assert_eq!(outcomes, ["passed", "found", "unchecked"]);
}

#[test]
fn a_light_duty_belt_is_measured_on_its_outside() {
    for belt in ["3L300", "4L300", "5L300"] {
        let drive =
            drive(&format!("belt: {belt}, driver: {{diameter: 4 in}}, driven: {{diameter: 4 in}}"));
        // (30 − 3.14 × 4) / 2 = 8.72 in
        assert_near(&drive["computed"]["center_distance"], 8.72 * 25.4, 0.05);
    }
}

#[test]
fn what_was_stored_before_these_sections_were_built_in_still_opens() {
    let pulleys = "driver: {pitch_diameter: 130}, driven: {pitch_diameter: 130}";
    let fleet = [
        "{designation: SPB 2000, family: other}",
        "{designation: SPB 2000, family: classical}",
        "SPA2000",
        "XPB80",
    ];
    let folder = Folder::with(
        "fleet.yaml",
        fleet.map(|belt| format!("- {{belt: {belt}, {pulleys}}}\n")).concat(),
    );
    folder.write(
        "mine/a.yaml",
        "name: Mine\nsections:\n\
         - {name: SPB, family: narrow, min_outside_diameter: {value: 120}}\n\
         - {name: SPA, family: classical}\n\
         - {name: XPB, family: narrow, length_code: inches}\n",
    );
    let report = folder.json("check fleet.yaml --catalog mine");
    assert_eq!(each(&report["drives"], "family"), ["other", "narrow", "classical", "narrow"]);
    for (drive, length) in items(&report["drives"]).iter().zip([2000.0, 2000.0, 2000.0, 2032.0]) {
        assert_eq!(drive["verdict"], "incomplete", "{drive}");
        assert_near(&drive["computed"]["center_distance"], (length - 408.2) / 2.0, 1e-6);
    }
}

#[test]
fn a_farm_belt_has_its_sections_limits_and_no_rating() {
    let rest = "power: 0.2, driver: {diameter: 55, speed: 1450}, driven: {diameter: 150}";
    for belt in ["SA40", "{section: SA, length: 40}", "{section: SA, designation: SA-40}"] {
        let small = drive(&format!("belt: {belt}, {rest}"));
        assert_eq!(
            (text(&small["belt"]), outcome(&small, "min-pulley-diameter")),
            ("SA40", "found")
        );
        let sound = drive(&format!("belt: {belt}, {}", rest.replace("55", "100")));
        assert_eq!(sound["verdict"], "incomplete");
        assert_has(why_unchecked(&sound, "power-capacity"), "farm belt");
    }
}

#[test]
fn a_classical_belt_may_be_numbered_in_millimetres() {
    // Equal pulleys: C = (pitch length − 3.14 × 200) / 2. A C belt's datum is 58 mm longer than its inside.
    for (belt, pitch_length) in [("C-3150", 3150.0), ("22 x 3000 Li", 3058.0)] {
        for standards in ["", "standards: jis,"] {
            let drive = drive(&format!(
                "belt: {belt}, {standards} driver: {{diameter: 200}}, driven: {{diameter: 200}}"
            ));
            assert_near(&drive["computed"]["center_distance"], (pitch_length - 628.0) / 2.0, 0.01);
        }
    }
}

#[test]
fn a_narrow_belts_bare_length_is_its_number_unless_the_shafts_say_otherwise() {
    let audited = drives([
        "belt: {section: 3V, length: 800}",
        "belt: {section: 5V, length: 1400}, center_distance: 1100",
        "belt: {section: 5V, length: 1400}, center_distance: 400",
        "belt: {section: 3V, length: 2032 mm}",
    ]);
    let names: Vec<&str> = audited.iter().map(|drive| text(&drive["belt"])).collect();
    assert_eq!(names, ["3V800", "5V1400", "5V551.181", "3V800"]);
}
