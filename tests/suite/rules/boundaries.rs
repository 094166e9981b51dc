//! Each numeric limit, exactly at it and just past it.

use crate::support::*;

const BANFLEX: &str = "belt: 7-5MS1320, power: 5.5, service_factor: 1.4, driver: {pitch_diameter: 100, speed: 2600}, driven: {pitch_diameter: 40}";
/// 30 teeth of 8 mm at this speed move 2 m/s, by the manual's 19100.
const TWO_METRES: &str =
    "driver: {teeth: 30, speed: 500.0368}, driven: {teeth: 30}, hours_per_day: 4";

/// A rule, a drive with `$` for the value, the value at the limit, and one just past it.
fn limits() -> Vec<(&'static str, String, &'static str, &'static str)> {
    let small = |belt: &str, field: &str| {
        format!("belt: {belt}, driver: {{{field}: $}}, driven: {{diameter: 900}}")
    };
    let fast = |belt: &str| format!("belt: {belt}, driver: {{pitch_diameter: 191, speed: $}}");
    let idler = |belt: &str, side: &str| {
        format!(
            "belt: {belt}, driver: {{diameter: 100}}, driven: {{diameter: 200}}, idlers: [{{side: {side}, diameter: $}}]"
        )
    };
    let force = |belt: &str, diameter: f64| {
        format!(
            "belt: {belt}, driver: {{diameter: {diameter}}}, driven: {{diameter: 900}}, tension: {{deflection_force: $}}"
        )
    };
    let teeth = |belt: &str, speed: u32| {
        format!("belt: {belt}, driver: {{teeth: $, speed: {speed}}}, driven: {{teeth: 44}}")
    };
    let top = |belt: &str| {
        format!("belt: {belt}, driver: {{teeth: 40, speed: $}}, driven: {{teeth: 40}}")
    };
    let pulleys = |belt: &str, driver: &str, driven: &str| {
        format!("belt: {belt}, driver: {{{driver}}}, driven: {{{driven}}}")
    };
    let runout = |belt: &str, diameter: u32, radial: &str, axial: &str| {
        pulleys(
            belt,
            &format!("diameter: {diameter}, radial_runout: {radial}, axial_runout: {axial}"),
            "diameter: 99, radial_runout: 0, axial_runout: 0",
        )
    };
    let equal = "driver: {pitch_diameter: 50, speed: 1000}, driven: {pitch_diameter: 50}";
    vec![
        ("pulley-clearance", "belt: {section: 5MS}, driver: {diameter: 60}, driven: {diameter: 40}, center_distance: $".into(), "50", "49.9"),
        ("speed-ratio", pulleys("5M690", "pitch_diameter: 50, speed: 1000", "pitch_diameter: 50, speed: $"), "1030", "1030.5"),
        ("speed-ratio", pulleys("5M690", "pitch_diameter: 50, speed: 1000", "pitch_diameter: 50, speed: $"), "970", "969.5"),
        // L = 2C + 157, and C may be 2 % out, or 4 mm.
        ("belt-length", format!("belt: {{family: other, length: $}}, {equal}, center_distance: 500"), "1177", "1177.2"),
        ("belt-length", format!("belt: {{family: other, length: $}}, {equal}, center_distance: 100"), "349", "348.8"),
        ("alignment", "belt: B75, alignment: $".into(), "20", "20.01"),
        ("alignment", "belt: B75, alignment: $".into(), "0.333333°", "0.334°"),
        // 10′ is 2.9089 mm in a metre.
        ("alignment", "belt: B75, center_distance: 1000, alignment: {angular: 10, offset: $}".into(), "2.9088", "2.92"),
        ("temperature", "belt: VC6x300, environment: {temperature: $}".into(), "70", "70.1"),
        ("temperature", "belt: VC6x300, environment: {temperature: $}".into(), "158 °F", "158.2 °F"),
        ("temperature", "belt: {family: polybanrope}, environment: {temperature: $}".into(), "-30", "-30.1"),
        ("min-pulley-diameter", small("{section: 3M}", "pitch_diameter"), "17", "16.99"),
        ("min-pulley-diameter", small("{section: 5M}", "outside_diameter"), "26.9", "26.89"),
        ("min-pulley-diameter", small("{section: 5MS}", "outside_diameter"), "25", "24.99"),
        ("min-pulley-diameter", small("{section: 7M}", "pitch_diameter"), "1.5748 in", "1.574 in"),
        ("min-pulley-diameter", small("{section: 11MS}", "pitch_diameter"), "63", "62.9"),
        ("min-pulley-diameter", small("{section: VC}", "diameter"), "18", "17.9"),
        ("min-pulley-diameter", small("{section: M}", "diameter"), "40", "39.9"),
        ("min-pulley-diameter", small("{section: A}", "diameter"), "67", "66.9"),
        ("min-pulley-diameter", small("{section: B}", "diameter"), "118", "117.9"),
        ("min-pulley-diameter", small("{section: C}", "diameter"), "180", "179.9"),
        ("min-pulley-diameter", small("{section: D}", "diameter"), "300", "299.9"),
        ("min-pulley-diameter", small("{section: E}", "diameter"), "450", "449.9"),
        ("min-pulley-diameter", small("{section: BX}", "diameter"), "90", "89.9"),
        ("min-pulley-diameter", small("{section: SPB}", "diameter"), "140", "139.9"),
        ("min-pulley-diameter", small("{section: 5VX}", "diameter"), "112", "111.9"),
        ("adjustment-range", "belt: BX75, adjustment: {inward: 20, outward: $}".into(), "25", "24.9"),
        ("adjustment-range", "belt: 5V1000, adjustment: {inward: $, outward: 35}".into(), "20", "19.9"),
        ("min-pulley-diameter", small("{section: 3V}", "diameter"), "67", "66.9"),
        ("min-pulley-diameter", small("{section: 5V}", "diameter"), "150", "149.9"),
        ("min-pulley-diameter", small("{section: 8V}", "diameter"), "300", "299.9"),
        ("min-pulley-diameter", small("{section: PJ}", "diameter"), "20", "19.9"),
        ("min-pulley-diameter", small("{section: PK}", "diameter"), "50", "49.9"),
        ("min-pulley-diameter", small("{section: PL}", "diameter"), "70", "69.9"),
        ("belt-speed", fast("7M1500"), "6000", "6001"),
        ("belt-speed", fast("60S3M 10m"), "1000", "1001"),
        ("belt-speed-advisory", fast("B75"), "3000", "3001"),
        ("belt-speed-advisory", fast("5V800"), "4000", "4001"),
        ("belt-speed-advisory", fast("4PK1000"), "5000", "5001"),
        ("belt-speed-advisory", fast("250S8M 10m"), "1000", "1001"),
        // 191 mm at 3300 rpm is 33 m/s.
        ("rim-speed", pulleys("SPB3000", "outside_diameter: 191, speed: $", "outside_diameter: 400"), "3300", "3301"),
        ("groove-wear", pulleys("2-B75", "groove_wear: $", "groove_wear: 0"), "0.8", "0.81"),
        ("groove-wear", pulleys("2/B75", "groove_wear: 0", "groove_wear: $"), "0.4", "0.41"),
        ("absorbed-power", "belt: B75, power: 20, absorbed_power: $".into(), "20", "20.01"),
        ("absorbed-power", "belt: B75, power: 20, absorbed_power: $".into(), "1", "0.99"),
        ("motor-sheave", "standards: us, belt: BX75, power: 25 hp, driver: {pitch_diameter: $ in, speed: 1760}".into(), "5", "4.99"),
        ("motor-sheave", "standards: us, belt: 3VX750, power: 25 hp, driver: {outside_diameter: $ in, speed: 1760}".into(), "4.4", "4.39"),
        ("motor-sheave", "standards: us, belt: BX75, power: 7.5 kW, driver: {pitch_diameter: $ in, speed: 1160}".into(), "4.4", "4.39"),
        ("contact-angle", "belt: {section: 5M}, driver: {pitch_diameter: 30}, driven: {pitch_diameter: 330}, center_distance: $".into(), "200", "199.9"),
        ("contact-angle", "belt: {section: VC}, driver: {diameter: 20}, driven: {diameter: 160}, center_distance: $".into(), "100", "99.9"),
        ("service-factor", "belt: 5M690, service_factor: $".into(), "1.2", "1.19"),
        ("service-factor", "belt: 5M690, machine: Crusher, prime_mover: high-torque, service_factor: $".into(), "1.6", "1.59"),
        ("service-factor", "belt: 5M690, machine: fan, prime_mover: normal-torque, service_factor: 1.2, power: $".into(), "7.49", "7.5"),
        ("service-factor", "belt: VC6x300, load: fluctuating, service_factor: $".into(), "1.4", "1.39"),
        // 3 × 0.47 kW / 1.5, and 33.5 W / 1.25.
        ("power-capacity", format!("belt: 3-5MS1000, {equal}, service_factor: 1.5, power: $"), "0.94", "0.941"),
        ("power-capacity", "belt: VC6x300, driver: {diameter: 30, speed: 1000}, driven: {diameter: 30}, service_factor: 1.25, power: $".into(), "26.8 W", "26.9 W"),
        ("power-capacity", format!("belt: {{designation: 4PK1000, rated_power: 1}}, {equal}, service_factor: 1.6, power: $"), "2.5", "2.501"),
        ("rating-range", pulleys("5M690", "pitch_diameter: 50, speed: $", "pitch_diameter: 50"), "500", "499"),
        ("rating-range", pulleys("5M690", "pitch_diameter: 50, speed: $", "pitch_diameter: 50"), "12000", "12001"),
        // d = 96 + 4 = x: 100 × (0.0104925 − 0.00260955 − 0.00002314 − 0.00279772) = 0.50621 kW, times 10 ribs and 1.3.
        ("capacity-estimate", pulleys("10PK1500", "diameter: 96, speed: 1000", "diameter: 96") + ", service_factor: 1, power: $", "6.58", "6.582"),
        ("rating-range", pulleys("SPB3000", "diameter: 191, speed: $", "diameter: 191"), "4200", "4201"),
        ("adjustment-range", "belt: 5M1320, adjustment: {inward: $, outward: 19}".into(), "14", "13.9"),
        ("adjustment-range", "belt: 3M272, adjustment: {inward: 4.5, outward: $}".into(), "4.5", "4.4"),
        ("adjustment-range", "belt: 11M2300, adjustment: {inward: 19, outward: $}".into(), "26.5", "26.4"),
        ("adjustment-range", "belt: VC6x407, adjustment: {inward: 6, outward: $}".into(), "6", "5.9"),
        ("adjustment-range", "belt: VC6x866, adjustment: {inward: 7, outward: $}".into(), "7", "6.9"),
        ("banded-required", "belt: $-5M690".into(), "1", "2"),
        ("rib-count", "belt: $-5MS690".into(), "12", "13"),
        ("rib-count", "belt: $-5MS690".into(), "2", "1"),
        ("single-belt", "belt: $-VC6x300".into(), "1", "2"),
        ("matched-set", "belt: {designation: 4-5MS500, length_spread: $}".into(), "0.25", "0.26"),
        ("matched-set", "belt: {designation: 4-7MS2300, length_spread: $}".into(), "1", "1.01"),
        ("groove-count", pulleys("4-B75", "grooves: 4", "grooves: $"), "4", "3"),
        ("groove-angle", pulleys("5M690", "diameter: 62, groove_angle: $", "diameter: 63, groove_angle: 63"), "62.25", "62.26"),
        ("groove-angle", pulleys("7MS1000", "diameter: 44, groove_angle: $", "diameter: 45, groove_angle: 60"), "58°45'", "58.7"),
        ("groove-angle", pulleys("VC6x300", "diameter: 20, groove_angle: $", "diameter: 51, groove_angle: 38"), "36.5", "36.6"),
        ("groove-roughness", pulleys("5M690", "groove_roughness: $", "groove_roughness: 10S"), "3.2", "3.3"),
        ("groove-roughness", pulleys("B75", "groove_roughness: $", "groove_roughness: 3S"), "12S", "12.5S"),
        ("groove-roughness", pulleys("B75", "groove_roughness: $", "groove_roughness: Ra 3.2"), "3", "2.9"),
        ("pulley-runout", runout("5M690", 25, "0.13", "$"), "0.03", "0.031"),
        ("pulley-runout", runout("11M2000", 250, "$", "0.13"), "0.13", "0.131"),
        ("pulley-runout", runout("11M2000", 300, "$", "0.2"), "0.15", "0.151"),
        ("pulley-runout", runout("2-7MS1000", 127, "$", "0.2"), "0.2", "0.201"),
        ("pulley-material", pulleys("7M1000", "diameter: $, material: cast iron", "material: s45c"), "100", "99.9"),
        ("idler-diameter", idler("7M1000", "inside"), "100", "99.9"),
        ("idler-diameter", idler("{family: polybanrope}", "inside"), "100", "99.9"),
        ("idler-diameter", idler("VC6x800", "inside"), "130", "129.9"),
        ("idler-diameter", idler("3V500", "inside"), "100", "99.9"),
        ("idler-diameter", idler("3V500", "outside"), "130", "129.9"),
        ("idler-diameter", idler("M50", "inside"), "130", "129.9"),
        ("idler-diameter", idler("A60", "inside"), "75", "74.9"),
        ("idler-diameter", idler("E200", "outside"), "700", "699"),
        ("idler-diameter", idler("4PK1000", "outside"), "80", "79.9"),
        ("idler-diameter-preferred", idler("A60", "inside"), "130", "129.9"),
        ("min-deflection-load", force("{section: B}", 135.0), "14", "13.9"),
        ("min-deflection-load", force("{section: B}", 135.5), "18", "17.9"),
        ("min-deflection-load", force("{section: B, grade: red}", 135.0), "22", "21.9"),
        ("min-deflection-load", force("{section: B, grade: energy-saving}", 161.0), "29", "28.9"),
        ("min-deflection-load", force("3/B200", 136.0), "27", "26.9"),
        ("min-deflection-load", force("{section: 3VX}", 90.5), "20", "19.9"),
        ("min-deflection-load", force("{section: PK}", 60.0), "6", "5.9"),
        ("min-initial-tension", "belt: 7M1000, tension: {initial_tension: $}".into(), "89", "88.9"),
        // (1.5 × 44 + 8) / 16
        ("min-initial-tension", "belt: 5M690, tension: {state: new, deflection_force: $}".into(), "4.625", "4.62"),
        // The targets are 5.9665 N new, 4.1443 N later, and 67.585 Hz new.
        ("tension-setting", format!("{BANFLEX}, tension: {{state: new, deflection_force: $}}"), "6.563", "6.565"),
        ("tension-setting", format!("{BANFLEX}, tension: {{state: new, deflection_force: $}}"), "5.371", "5.368"),
        ("tension-setting", format!("{BANFLEX}, tension: {{deflection_force: $}}"), "3.731", "3.728"),
        ("tension-setting", format!("{BANFLEX}, tension: {{state: new, frequency: $}}"), "74.3", "74.4"),
        ("min-pulley-teeth", teeth("500S8M8000", 870), "22", "21"),
        ("min-pulley-teeth", teeth("500S8M8000", 871), "24", "23"),
        ("min-pulley-teeth", teeth("60S3M 10m", 100), "27", "26"),
        ("min-pulley-teeth", teeth("25T10-890SW-J", 1800), "18", "17"),
        ("max-pulley-teeth", teeth("037XL-1015SW-C", 100).replace("44", "12"), "30", "31"),
        ("max-pulley-speed", top("250S5M 10m"), "5000", "5001"),
        ("max-pulley-speed", top("500S14M7770"), "1120", "1121"),
        ("max-pulley-speed", top("L100 10m"), "3600", "3601"),
        ("max-pulley-speed", top("200XXH12700"), "850", "851"),
        ("meshing-teeth", "belt: XL037 10m, driver: {teeth: $}, driven: {teeth: $}".into(), "12", "11"),
        // 1800 N = 1000 P / 2 + 0.326 × 4; a 40 mm belt takes the 25 mm row's 810 N.
        ("belt-width", format!("belt: 500S8M8000, {TWO_METRES}, power: $"), "3.597392", "3.598"),
        ("belt-width", format!("belt: 400S8M8000, {TWO_METRES}, power: $"), "1.6179", "1.619"),
        ("belt-width", format!("belt: {{designation: 250S8M-900WW-J, allowable_tension: 500}}, {TWO_METRES}, power: $"), "1", "1.001"),
        ("belt-width", "belt: XL075 10m, power: 0.1 W, hours_per_day: 4, driver: {teeth: $, speed: 100}, driven: {teeth: $}".into(), "4", "3"),
        ("groove-size", pulleys("2-5MS1000", "diameter: 40, groove_width: 4.5, groove_depth: 3.5, groove_pitch: $", "diameter: 70, groove_width: 4.5, groove_depth: 3.5, groove_pitch: 5.25"), "5.43", "5.44"),
        ("groove-size", pulleys("11M1000", "diameter: 80, groove_width: 11.15, groove_depth: $", "diameter: 81, groove_width: 11.25, groove_depth: 8.73"), "8.9", "8.89"),
        ("diameter-tolerance", pulleys("5M690", "diameter: 50, diameter_tolerance: $", "diameter: 51, diameter_tolerance: 0.13"), "0.05", "0.06"),
        ("diameter-tolerance", pulleys("2-5MS1000", "diameter: 50, diameter_tolerance: $", "diameter: 127, diameter_tolerance: 0.25"), "0.15", "0.16"),
        ("pulley-bore", pulleys("2-11MS1500", "diameter: 100, bore: $", "diameter: 300, bore: 70"), "15", "14"),
        ("consult-maker", "belt: 500S8M$".into(), "50000", "50008"),
        ("belt-availability", "belt: 25T10-$SW-J".into(), "50", "49"),
        ("belt-availability", "belt: 25T10-$SW-C".into(), "5000", "5001"),
    ]
}

#[test]
fn a_value_at_its_limit_passes_and_one_past_it_does_not() {
    let limits = limits();
    let audited = drives(
        limits
            .iter()
            .flat_map(|(_, spec, at, past)| [spec.replace('$', at), spec.replace('$', past)]),
    );
    let wrong = limits.iter().zip(audited.chunks(2)).filter_map(|((rule, spec, ..), pair)| {
        let outcomes = (outcome(&pair[0], rule), outcome(&pair[1], rule));
        (outcomes != ("passed", "found") || pair[0]["verdict"] == "invalid")
            .then(|| format!("{rule}: {spec}: {outcomes:?}"))
    });
    assert_eq!(wrong.collect::<Vec<_>>(), [""; 0]);
}
