//! A column is decided by its heading, its group, its neighbours and its values. All the tables are made up.

use serde_json::Value;

use crate::support::*;

fn table(text: &str) -> Value {
    audit_named("r.csv", text)
}

/// What each column is read as: its field, `?` where a warning says that it is in doubt, or `-`.
fn fields(text: &str) -> String {
    let report = table(text);
    let is_warned_of = |column: &Value| {
        items(&report["problems"]).iter().any(|problem| {
            problem["severity"] == "warning" && problem["location"] == column["location"]
        })
    };
    let field = |column: &Value| {
        column["field"].as_str().unwrap_or(if is_warned_of(column) { "?" } else { "-" }).to_owned()
    };
    items(&report["columns"]).iter().map(field).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_fields(cases: &[(&str, &str)]) {
    let misread: Vec<_> = cases
        .iter()
        .map(|(text, expected)| (text, fields(text), expected))
        .filter(|(_, read, expected)| read != *expected)
        .collect();
    assert!(misread.is_empty(), "{misread:#?}");
}

#[test]
fn values_say_which_columns_are_belts_pulleys_and_tags() {
    assert_fields(&[
        ("Tag,Riemen,kW\nP1,SPA1250,4", "id belt power"),
        ("Tag,Drive,HP\nP1,2 belts: C90,4", "id belt power"),
        ("Mark,Belts (no./size),HP\nP-1,3/C90,4\nP-2,C96,4", "id belt power"),
        ("Designation,Part no.,HP\nEF-7,A38,1\nEF-8,A40,1", "id belt power"),
        ("Designation,Belts\nB-101,A38\nB-102,A40", "id belt"),
        ("Tag,Belt part no.,Belt size\nP1,55K1201,A38", "id - belt"),
        (
            "Tag,Belt maker's no.,Belt OEM part no.\nP1,A38,20L6001\nP2,A40,7700-12\nP3,A42,7700-15",
            "id belt -",
        ),
        (
            "Asset description (ERP),Make,Location,Belt size,Belt qty,Size\nAHU 3,X,Roof,A38,2,9 ton",
            "name - site belt belt.count -",
        ),
        ("Tag,Belt,Spare belt,Room\nP1,A38,A40,B-44", "id belt - -"),
        ("Tag,Belts,Size\nP1,2,A38", "id belt.count belt"),
        ("Tag,Belt,Adjustable,Companion\nP1,A38,1VP40,AK84", "id belt driver.part driven.part"),
        (
            "Tag,Belt,Sheave,Blower wheel pulley\nP1,A38,AK34,AK84",
            "id belt driver.part driven.part",
        ),
        ("Tag,Belt,Sheave 1,Sheave 2\nP1,A38,AK34,AK84", "id belt driver.part driven.part"),
        (
            "Tag,\"AHU BELT\nSIZE\",\"HORSE-\nPOWER\",OEM Motor Sheave P/N\nP1,A38,2,AK34",
            "id belt power driver.part",
        ),
    ]);
}

#[test]
fn a_bare_quantity_is_the_belts_only_beside_the_belt() {
    assert_fields(&[
        ("Tag,Belt,Qty,Filter,Qty\nP1,A38,2,16x20,8", "id belt belt.count - -"),
        ("Tag,Bearing,Qty,Belt,Qty\nP1,6205,4,A38,2", "id - - belt belt.count"),
        ("Tag,Qty,Filter,Qty,Belt\nP1,8,16x20,2,A38", "id - - belt.count belt"),
        ("Tag,Qty,Belt\nP1,2,A38", "id belt.count belt"),
        ("Tag,Qty,Belt,Qty\nP1,6,A38,2", "id - belt belt.count"),
        ("Tag,Filter,Qty,Belt\nP1,16x20,8,A38", "id - ? belt"),
        ("Tag,Belt,Filter type,Size,Qty\nP1,A38,Bag,16x20,8", "id belt - - -"),
        ("Tag,Qty,Motor kW,Belt\nP1,3,4,A38", "id ? power belt"),
        ("Tag,Belt,Qty,Filter\nP1,A38,8,16x20", "id belt ? -"),
        ("Tag,Name,Qty,Belt\nP1,Roof fans,3,A38", "id name ? belt"),
        ("Tag,Belt,Qty,Price\nP1,A38,10,9.50", "id belt ? -"),
        ("Tag,Qty,Belt,Make\nP1,3,A38,X\nP2,1,,Y", "id ? belt -"),
        ("機番,ベルト,数量,本数\nP1,A38,5,2", "id belt - belt.count"),
    ]);
}

#[test]
fn a_count_that_is_in_doubt_does_not_make_a_drive_pass() {
    let rest = "Motor kW,Ko,Motor RPM,Motor pulley OD,Driven pulley PD";
    let verdict = |headings: &str, values: &str| {
        table(&format!("{headings},{rest}\n{values},5.5,1.4,2600,99,40"))["drives"][0]["verdict"]
            .take()
    };
    assert_eq!(verdict("Belt,Qty", "5MS1320,7"), "pass");
    assert_eq!(verdict("Belt,Grease points,Qty", "5MS1320,Nipple,7"), "fail");
}

#[test]
fn a_bare_service_factor_speed_or_size_belongs_to_its_neighbour() {
    assert_fields(&[
        ("Belt,HP,Volts,S.F.,Amps\nA38,2,460,1.25,3", "belt power - - -"),
        ("Belt,HP,Service Factor\nA38,2,1.15", "belt power -"),
        ("Belt,HP,SF,Drive SF\nA38,2,1.15,1.5", "belt power - service_factor"),
        ("Belt,Motor kW,SF\nA38,2,1.3", "belt power service_factor"),
        ("Belt,HP,RPM,CFM,RPM\nA38,2,1745,4000,860", "belt power driver.speed - driven.speed"),
        ("Belt,HP,RPM\nA38,2,1040", "belt power ?"),
        (
            "Belt,Fan sheave,RPM,Motor RPM\nA38,AK84,860,1745",
            "belt driven.part driven.speed driver.speed",
        ),
        (
            "Belt,Motor kW,Pulley,Fan RPM,Pulley\nA38,2,100,700,200",
            "belt power driver.diameter driven.speed driven.diameter",
        ),
        (
            "Belt type,Size,Motor sheave,PD\nA,38,AK34,3 in",
            "belt.section belt driver.part driver.pitch_diameter",
        ),
        ("Tag,Size,Belt\nP1,20,A38", "id - belt"),
    ]);
}

#[test]
fn a_hint_is_given_only_where_it_is_likely() {
    assert_fields(&[
        ("Belt,Tag,Power Factor,Speed control,Heater kW\nA38,P1,0.85,VFD,12", "belt id - - -"),
        ("Belt,Tag,Motor power (kVA),Centre distanse\nA38,P1,4,see drawing", "belt id ? -"),
        ("Belt,Tag,Mixer motor kW,Hoist motor kW\nA38,P1,4,1", "belt id ? ?"),
    ]);
}

#[test]
fn of_two_ids_or_names_one_is_chosen_and_the_other_is_kept() {
    let report = table(
        "Asset No.,Tag,Name,Equipment name,Belt\n7001,P-1,Mixer,North mixer,A38\n7002,,Saw,,A40",
    );
    assert_eq!(each(&report["drives"], "id"), ["P-1", "7002"]);
    assert_eq!(each(&report["drives"], "verdict"), ["incomplete"; 2]);
    assert_eq!(
        report["drives"][0]["meta"],
        serde_json::json!({"Asset No.": "7001", "Equipment name": "North mixer"})
    );
    assert!(items(&report["problems"]).is_empty());
}

#[test]
fn what_was_measured_comes_before_what_was_designed_row_by_row() {
    let report =
        table("Belt,Ko,Motor kW,Design fan kW,Actual fan kW\nA38,1,4,3,2\nA38,1,4,3,\nA38,1,4,,");
    let loads: Vec<f64> = items(&report["drives"])
        .iter()
        .map(|drive| number(&drive["computed"]["design_power"]))
        .collect();
    assert_eq!(loads, [2.0, 3.0, 4.0]);
}

#[test]
fn every_report_gives_the_reason_for_each_reading() {
    let folder = Folder::with("r.csv", "Tag,Filter,Qty,Belt,Qty\nP1,16x20,8,A38,2");
    let shown = folder.run("check --show-columns -o a.html -o a.json -o a.xlsx").stdout;
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(folder.path("a.xlsx")).unwrap();
    let summary = format!("{:?}", calamine::Reader::worksheet_range(&mut book, "Summary").unwrap());
    for output in [shown, folder.read("a.html"), folder.read("a.json"), summary] {
        assert_has(&output, "going by the columns beside it");
        assert_has(&output, "as it is about something other than this belt drive");
    }
}

#[test]
fn another_machines_power_or_size_is_not_the_drives() {
    assert_fields(&[
        (
            "Tag,Belt,Motor kW,Fan pulley,Pump kW\nT1,B60,11,250,1",
            "id belt power driven.diameter -",
        ),
        ("Tag,Belt,Fan kW,Pump kW\nT1,B60,11,1", "id belt ? ?"),
        ("Tag,Belt,Motor kW,Min BHP\nT1,B60,11,1", "id belt power -"),
        ("Tag,Heater,kW,Belt,Motor kW\nT1,Yes,30,B60,4", "id - - belt power"),
        ("Tag,Belt,Motor\nT1,B60,4 kW", "id belt power"),
        ("Tag,Belt,Motor pulley dia,Fan dia\nT1,B60,140,400", "id belt driver.diameter ?"),
        ("Tag,SF,Belt,Actual service factor\nT1,2400,B60,1.7", "id - belt -"),
    ]);
    let report = table("Tag,Belt,Ko,Design BHP,Actual kW\nT1,B60,1.5,2,6");
    assert_eq!(report["drives"][0]["computed"]["design_power"], 9);
}

#[test]
fn each_row_of_a_mixed_register_has_the_only_unit_that_fits_it() {
    let report =
        table("Tag,Belt,Motor pulley PD,Fan pulley PD\nA,B60,5,10\nB,B60,150,250\nC,B60,15,250");
    let small = |drive: usize| &report["drives"][drive]["computed"]["small_pitch_diameter"];
    assert_near(small(0), 127.0, 1e-9);
    assert_near(small(1), 150.0, 1e-9);
    assert_ne!(report["drives"][2]["verdict"], "incomplete");
    assert_has(&report["problems"].to_string(), "read in inches");
}

#[test]
fn the_configuration_tells_twin_headings_apart_and_reaches_those_under_a_group() {
    let folder = Folder::new();
    folder.write("twins.csv", "Tag,Belt,Dia (in),Dia (in)\nT1,B60,10,5");
    folder.write("form.csv", "Tag,T2\nBelt,B60\nMotor\nPower,3\nRPM,1450");
    folder.write(
        "beltcheck.yaml",
        "columns: {Dia (in) (1): driven.pitch_diameter, Dia (in) (2): driver.pitch_diameter, Motor RPM: meta}",
    );
    let twins = folder.json("check twins.csv");
    assert_eq!(twins["columns"][2]["field"], "driven.pitch_diameter");
    assert_eq!(twins["columns"][3]["field"], "driver.pitch_diameter");
    assert_near(&twins["drives"][0]["computed"]["small_pitch_diameter"], 127.0, 1e-9);
    assert_eq!(folder.json("check form.csv")["drives"][0]["meta"]["RPM"], "1450");
}
