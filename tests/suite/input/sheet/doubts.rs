//! What is not understood is asked about, and no drive passes beside it. All the tables are made up.

use serde_json::Value;

use crate::support::*;

/// A sound drive, with further columns.
fn table(headings: &str, values: &str) -> String {
    format!(
        "Tag;Belt;No. of belts;Ko;Motor kW;Motor RPM;Motor pulley (mm);Driven pulley (mm);{headings}\n\
        K-7;SPA1800;3;1.2;5.5;1450;140;280;{values}\n"
    )
}

fn audited(headings: &str, values: &str) -> Value {
    audit_named("r.csv", &table(headings, values))
}

#[test]
fn columns_that_are_plainly_of_other_things_stop_nothing_and_need_no_note() {
    let report = audited(
        "Filter size;Filter qty;FLA;Price;Last changed;Heater kW;Boiler output (kW)",
        "20x25x2;6;11.2;84.50;2026-03-01;18;900",
    );
    assert_eq!(report["drives"][0]["verdict"], "pass");
    assert_eq!(items(&report["problems"]), [] as [Value; 0]);
}

#[test]
fn a_figure_that_may_bear_on_the_drive_keeps_it_from_passing_until_one_answer_settles_the_table() {
    for (heading, value) in [
        ("Välitys", "14"),
        ("Reducer ratio", "14"),
        ("Boost rpm", "2100"),
        ("VSD max speed %", "140"),
        ("New motor kW", "11"),
        ("Load %", "135"),
        ("GB ratio", "30"),
        ("Snapped", "2"),
        ("Asennettu", "1 pcs"),
        ("Parts fitted", "2 x SPZ1800"),
        ("Alignment", "2"),
        ("Motor type", "Geared motor"),
        ("VFD", "20-90 Hz"),
        ("Remarks", "gearbox 14:1 before the pulley"),
        ("Remarks", "motor changed to 11 kW"),
    ] {
        let folder = Folder::with("r.csv", table(heading, value));
        let report = folder.json("check r.csv");
        assert_eq!(report["drives"][0]["verdict"], "incomplete", "{heading}: {value}");
        assert_has(why_unchecked(&report["drives"][0], "power-capacity"), heading);
        assert_has(&folder.run("check r.csv").stdout, &format!("`{heading}`"));
        folder.write("beltcheck.yaml", format!("columns: {{'{heading}': meta}}"));
        assert_eq!(folder.json("check r.csv")["drives"][0]["verdict"], "pass", "{heading}");
    }
}

#[test]
fn a_note_that_adds_no_figure_of_the_drive_stops_nothing() {
    for note in [
        "gearbox oil changed",
        "5.5 kW motor rewound",
        "was 4 kW",
        "next to the 75 kW compressor",
        "belt at 72 Hz",
        "2 belts in stock",
    ] {
        assert_eq!(audited("Remarks", note)["drives"][0]["verdict"], "pass", "{note}");
    }
}

#[test]
fn a_title_that_gives_a_gearbox_calls_for_its_column() {
    let verdict = |headings: &str, values: &str| {
        let titled = format!("Conveyors on 14:1 gearmotors\n{}", table(headings, values));
        audit_named("r.csv", &titled)["drives"][0]["verdict"].take()
    };
    assert_eq!(verdict("Owner", "Stores"), "incomplete");
    assert_eq!(verdict("Gearbox ratio", "14"), "fail");
}

#[test]
fn a_gearbox_counts_only_before_the_belt() {
    let speed = |headings: &str, values: &str| {
        number(&audited(headings, values)["drives"][0]["computed"]["small_pulley_speed"])
    };
    assert_eq!(speed("Gearmotor ratio", "10"), 145.0);
    assert_eq!(speed("Reducer (between motor and pulley);Reducer output rpm", "10:1;145"), 145.0);
    assert_eq!(speed("GB ratio;SPM", "30;24"), 1450.0);
    assert_eq!(speed("Rotary valve gearbox ratio", "60:1"), 1450.0);
    // The pulleys alone give 1450 × 140 / 280.
    assert_eq!(speed("Driven RPM;Gearbox ratio", "725;10"), 1450.0);
}

#[test]
fn no_option_or_design_rests_on_a_load_that_is_in_doubt() {
    let folder = Folder::with("r.csv", table("Boost rpm", "2100").replace(";5.5;", ";22;"));
    let options = || items(&folder.json("check r.csv")["drives"][0]["recommendations"]).len();
    assert_eq!(options(), 0);
    assert_has(&folder.run("check r.csv").stdout, "may change the load");
    let duty = "Tag;Family;Ko;Motor kW;Motor RPM;Driven RPM;C/C;Boost rpm\nK;narrow;1.2;5.5;1450;725;600;2100";
    folder.write("duty.csv", duty).run("design duty.csv").exits(1);
    folder.write("beltcheck.yaml", "columns: {Boost rpm: meta}");
    assert!(options() > 0);
    folder.run("design duty.csv").exits(0);
}

#[test]
fn a_pulleys_circumference_is_not_its_diameter() {
    let table = table("", "").replace("pulley (mm)", "pulley girth (mm)");
    let drive = &audit_named("r.csv", &table)["drives"][0];
    assert_eq!(drive["verdict"], "incomplete");
    assert_has(why_unchecked(drive, "power-capacity"), "Motor pulley girth (mm)");
}

#[test]
fn a_drive_may_have_no_gearbox_and_no_inverter_where_others_do() {
    let row = |tag: &str, rest: &str| format!("{tag};SPA1800;3;1.2;5.5;1450;140;280;{rest}\n");
    let rows = [row("A", "none;DOL"), row("B", "direct;no"), row("C", "なし;-")];
    let report =
        audit_named("r.csv", &(table("Gearmotor ratio;VFD max Hz", "10;50") + &rows.concat()));
    assert_eq!(each(&report["drives"], "verdict"), ["fail", "pass", "pass", "pass"]);
}

#[test]
fn a_survey_keeps_the_doubt() {
    let folder = Folder::with("r.csv", table("Välitys", "14"));
    folder.run("check r.csv -o survey=survey.xlsx").exits(0);
    assert_eq!(folder.json("check survey.xlsx")["drives"][0]["verdict"], "incomplete");
}

#[test]
fn a_count_in_doubt_is_not_one_belt() {
    let verdict = |headings: &str, values: &str| {
        let table = format!(
            "Tag;Ko;Motor kW;Motor RPM;Motor pulley;Fan pulley;{headings}\nK-7;1.2;11;1450;140;280;{values}"
        );
        audit_named("r.csv", &table)["drives"][0]["verdict"].take()
    };
    assert_eq!(verdict("Belt", "SPA1800"), "fail");
    for (headings, values) in [
        ("Belt", "SPA1800 matched set"),
        ("Belt", "SPA1800 x ?"),
        ("Belt;No. of belts", "SPA1800;4?"),
        ("Belt;No. of belts", "SPA1800;TBC"),
        ("Belt;Belts required", "SPA1800;4"),
        ("Belt;Kpl", "SPA1800;4"),
    ] {
        assert_eq!(verdict(headings, values), "incomplete", "{headings}: {values}");
    }
}

#[test]
fn words_in_place_of_a_figure_are_quoted_and_their_cell_is_not_called_empty() {
    let folder = Folder::with("r.csv", table("", "") + "K-8;SPA1800;3;1.2;5.5;1450;guarded;280\n");
    let report = folder.json("check r.csv");
    assert_eq!(each(&report["drives"], "verdict"), ["pass", "incomplete"]);
    assert_has(text(&report["problems"][0]["message"]), "says `guarded`");
    assert!(!why_unchecked(&report["drives"][1], "min-pulley-diameter").contains("empty"));
}

#[test]
fn a_center_distance_that_the_belt_cannot_reach_is_an_error_unless_the_site_says_otherwise() {
    // (1800 − 1.57 × 420) / 2 is 570 mm, less 4 mm for the difference in diameter.
    assert_eq!(audited("C/C", "590")["drives"][0]["verdict"], "warn");
    let folder = Folder::with("r.csv", table("C/C", "760"));
    assert_eq!(folder.json("check r.csv")["drives"][0]["verdict"], "fail");
    folder.write("beltcheck.yaml", "rules: {belt-length: warning}");
    assert_eq!(folder.json("check r.csv")["drives"][0]["verdict"], "warn");
}

#[test]
fn grooves_and_tensions_with_plain_headings_reach_the_verdict() {
    let verdict = |heading: &str, value: &str| {
        let table = format!(
            "Tag,Belt,Motor kW,Motor RPM,Motor pulley PD,Fan pulley PD,Ko,{heading}\nP-9,4-B75,7.5,1450,160,320,1.2,{value}\n"
        );
        text(&audit_named("r.csv", &table)["drives"][0]["verdict"]).to_owned()
    };
    assert_eq!(
        [verdict("Ambient,Grooves", "20,4"), verdict("Ambient,Grooves", "20,3")],
        ["pass", "fail"]
    );
    assert_eq!(verdict("Belt tension (N)", "20"), "incomplete");
    assert_eq!(verdict("Belt tension (lb at .25 in.)", "8"), "pass");
    assert_eq!(verdict("Measured tension (lb at .25 in.)", "1"), "incomplete");
    assert_eq!(verdict("Tension (Hz)", "11"), "warn");
    for heading in ["Pulley groove profile", "Groove profile", "Pulley section", "Sheave groove"] {
        assert_eq!(
            [verdict(heading, "SPB"), verdict(heading, "SPZ")],
            ["pass", "incomplete"],
            "{heading}"
        );
    }
    assert_eq!(verdict("Remarks", "only 2 of 4 belts fitted"), "incomplete");
    assert_eq!(verdict("Remarks", "2 of 4 belts replaced"), "pass");
}
