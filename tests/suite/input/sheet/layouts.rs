//! Registers that are not one plain table. All are made up.

use serde_json::{Value, json};

use crate::support::*;

fn sheet(lines: &[&str]) -> Value {
    Folder::with("r.xlsx", workbook(|sheet| rows(sheet, (1, 1), lines))).json("check r.xlsx")
}

fn figures(report: &Value, key: &str) -> Vec<Value> {
    items(&report["drives"]).iter().map(|drive| drive["computed"][key].clone()).collect()
}

#[test]
fn a_form_may_have_several_pairs_in_a_row() {
    for lines in [
        &[
            "Spindle drive record",
            "Tag: | SP-1 | | Serviced by | Contractor",
            "Motor kW | 5.5 | RPM | 2600 | Frame | 132S",
            "Belt | 5MS1320 | Qty | 7 | Ko | 1.4",
            "Motor pulley OD | 99 | mm | Driven pulley PD | 4 | cm",
        ][..],
        &[
            "Tag | SP-1",
            "kW/Motor RPM | 5.5 / 2600 | Ko | 1.4",
            "No. of belts/Make/Size | 7 / Maker / 5MS1320",
            "Motor pulley OD/Bore | 99 / 1-1/8 | Fan pulley PD | 40",
        ],
        &[
            "機番 | SP-1",
            "電動機 | 出力 | 5.5kW | 回転数 | 2600",
            "Vベルト | 型式 | 5MS1320 | 本数 | 7",
            "Motor pulley OD | 99 | Fan pulley PD | 40",
            "Ko | 1.4",
        ],
        &[
            "Tag | SP-1",
            " | Motor | Fan",
            "RPM | 2600 | 6500",
            "Pulley OD | 99 | 39",
            "Belt | 7-5MS1320",
            "kW | 5.5",
            "Ko | 1.4",
        ],
        &[
            "Tag: SP-1 | Belt: 7-5MS1320 | Ko: 1.4",
            "Motor kW: 5.5 | Motor RPM: 2600",
            "Motor pulley OD: 99 | Fan pulley PD: 40",
        ],
        &[
            "Unit | SP-1",
            "Motor data | | | Fan data",
            "Power | 5.5 | | Make | Maker",
            "Speed | 2600 | | Speed | 6500",
            "Pulley OD | 99 | | Pulley PD | 40",
            "Belts | | | Filters",
            "Size | 5MS1320 | | Size | 16x20",
            "Qty | 7 | | Qty | 12",
            "Ko | 1.4",
        ],
        &[
            "Tag | SP-1",
            "| Specified | Measured",
            "Belt | 7-5MS1320",
            "Motor kW | 5.5",
            "Motor RPM | 2900 | 2600",
            "Motor pulley OD | | 99",
            "Fan pulley PD | 40 | 40",
            "Ko | 1.4",
        ],
    ] {
        let report = sheet(lines);
        assert_is_example(&report);
        assert_eq!(each(&report["drives"], "id"), ["SP-1"], "{lines:?}");
    }
}

#[test]
fn a_fault_in_a_form_is_shown_at_its_own_cell() {
    let folder = Folder::with("r.csv", "Tag,P-1,Belt,A38\nMotor kW,3,C to C,faraway\n");
    assert_eq!(folder.json("check")["drives"][0]["findings"][0]["location"]["cell"], "D2");
    assert_has(&folder.run("check").stdout, "| faraway");
    let unheaded =
        sheet(&["Tag | P-1", "Belt | A38", "Motor kW | 3 | 4", "Motor RPM | 1450", "Ko | 1.2"]);
    assert_eq!(unheaded["drives"][0]["verdict"], "invalid");
}

#[test]
fn blocks_may_be_stacked_or_stand_side_by_side() {
    for (lines, ids) in [
        (
            &[
                "Site | North",
                "Tag | P-1",
                "Belt | A38",
                "kW | 1",
                "Ko | 1",
                "",
                "Tag | P-2",
                "Belt | B60",
                "kW | 2",
                "Ko | 1",
            ][..],
            ["P-1", "P-2"],
        ),
        (
            &[
                "Site | North",
                "P-1",
                "Belt | A38 | kW | 1 | Ko | 1",
                "P-2",
                "Belt | B60 | kW | 2 | Ko | 1",
            ],
            ["P-1", "P-2"],
        ),
        (
            &[
                "Site | North",
                "Tag | P-1 | | Tag | P-2",
                "Belt | A38 | | Belt | B60",
                "kW | 1 | | kW | 2",
                "Ko | 1 | | Ko | 1",
            ],
            ["P-1", "P-2"],
        ),
        (
            &[
                "Site | North | Tag | AH-1 | Ko | 2",
                "Supply fan",
                "Belt | A38",
                "Motor kW | 0.5",
                "Return fan",
                "Belt | B60",
                "Motor kW | 1",
            ],
            ["AH-1", "AH-1 (Return fan)"],
        ),
    ] {
        let report = sheet(lines);
        assert_eq!(each(&report["drives"], "id"), ids, "{lines:?}");
        assert_eq!(each(&report["drives"], "belt"), ["A38", "B60"]);
        assert_eq!(each(&report["drives"], "site"), ["North"; 2]);
        assert_eq!(figures(&report, "design_power"), [1, 2], "{lines:?}");
    }
    let data_sheets = sheet(&[
        "Tag | P-1 | P-2",
        "Belt | A38 | A40",
        "kW | 1 | 2",
        "",
        "Tag | P-3 | P-4",
        "Belt | A42 | A44",
        "kW | 3 | 4",
    ]);
    assert_eq!(each(&data_sheets["drives"], "belt"), ["A38", "A40", "A42", "A44"]);
}

#[test]
fn a_sections_title_is_its_drives_area_and_a_row_of_units_holds_below_it() {
    let report = sheet(&[
        "Tag | Belt | Ko | Power | C to C",
        "Building 1",
        "P-1 | A38 | 1 | 2 | 300",
        "Imported line",
        "| | | hp | in",
        "P-1 | A38 | 1 | 2 | 12",
        "P-2",
        "第2工場",
        "| | | W |",
        "P-3 | A38 | 1 | 750 | 13",
    ]);
    assert_eq!(
        each(&report["drives"], "site"),
        ["Building 1", "Imported line", "Imported line", "第2工場"]
    );
    assert_eq!(
        each(&report["drives"], "verdict"),
        ["incomplete", "incomplete", "invalid", "incomplete"]
    );
    for (drive, kilowatts, center) in [(0, 2.0, 300.0), (1, 1.4914, 304.8), (3, 0.75, 330.2)] {
        assert_near(&report["drives"][drive]["computed"]["design_power"], kilowatts, 1e-4);
        assert_near(&report["drives"][drive]["computed"]["center_distance"], center, 1e-6);
    }
    let with_sites = sheet(&["Tag | Site | Belt", "Roof", "P-1 | North | A38"]);
    assert_eq!(
        [&with_sites["drives"][0]["site"], &with_sites["drives"][0]["meta"]["area"]],
        ["North", "Roof"]
    );
}

#[test]
fn a_baseline_from_before_titles_and_tags_were_read_still_holds() {
    let entry = |site: &str, drive: &str| json!({"site": site, "drive": drive, "rule": "banded-required", "field": "belt.count", "severity": "error", "actual": 2, "limit": 1});
    for (table, known) in [
        ("Tag,Belt\nRoof,\nP-1,2-5M690\n", entry("", "P-1")),
        ("Mark,Belt,kW\nP-1,2-5M690,\n", entry("", "r.csv#1")),
    ] {
        let folder = Folder::with("r.csv", table);
        folder.write("old.json", json!({"beltcheck_baseline": 1, "findings": [known]}).to_string());
        let report = folder.json("check r.csv --baseline old.json");
        assert_eq!([&report["baseline"]["new"], &report["baseline"]["still_open"]], [0, 1]);
    }
}

#[test]
fn a_row_may_hold_two_drives() {
    for lines in [
        &[
            "Tag | Ko | Supply belt | Qty | Supply motor kW | Return belt | Qty | Return motor kW",
            "AH-1 | 1 | B60 | 3 | 11 | A38 | 2 | 4",
        ][..],
        &["Tag | Ko | SF kW | RF kW | SF Belt | RF Belt", "AH-1 | 1 | 11 | 4 | 3-B60 | 2-A38"],
        &[
            "| | Supply fan | | | Return fan",
            "Tag | Ko | Motor kW | Belt | Qty | Motor kW | Belt | Qty",
            "AH-1 | 1 | 11 | B60 | 3 | 4 | A38 | 2",
        ],
        &[
            "Tag | Ko | Belt 1 | Motor 1 kW | Belt 2 | Motor 2 kW",
            "AH-1 | 1 | 3-B60 | 11 | 2-A38 | 4",
        ],
    ] {
        let lines: Vec<String> =
            lines.iter().map(|line| line.to_string()).chain(["AH-2".into()]).collect();
        let report = sheet(&lines.iter().map(String::as_str).collect::<Vec<_>>());
        let drives = &items(&report["drives"])[..2];
        assert_eq!([&drives[0]["belt"], &drives[1]["belt"]], ["3-B60", "2-A38"], "{lines:?}");
        assert!(
            drives[0]["id"] == "AH-1" && text(&drives[1]["id"]).starts_with("AH-1 ("),
            "{lines:?}"
        );
        assert_eq!(
            (figures(&report, "design_power")[0].clone(), items(&report["drives"]).len()),
            (json!(11), 3),
            "{lines:?}"
        );
        // The second drive has no Ko of its own, and the table's least is 1.0.
        assert!(
            (4.0..=4.0 * 1.8).contains(&number(&drives[1]["computed"]["design_power"])),
            "{lines:?}"
        );
    }
    let unclear = sheet(&["Tag | Supply belt | Return belt | Motor kW", "AH-1 | B60 | A38 | 4"]);
    assert_eq!(figures(&unclear, "design_power"), [Value::Null, Value::Null]);
    assert_has(&unclear["problems"].to_string(), "`Motor kW` was not understood");
    assert_eq!(
        each(&sheet(&["Tag | Belt | Maker's belt", "P-1 | B60 | BX60"])["drives"], "id"),
        ["P-1"]
    );
}

#[test]
fn equipment_with_no_belt_is_skipped_only_in_a_general_list() {
    let list = sheet(&[
        "Asset no. | Description | Make | Year | Belt | Motor kW",
        "A-1 | Air handler | X | 2010 | B60 | 4",
        "A-2 | Air dryer | X | 2011 | | 0.5",
        "A-3 | Exhaust fan | X | 2011 | TBD | 0.5",
        "A-4 | Belt-driven fan | X | 2011 | | 0.5",
    ]);
    assert_eq!(each(&list["drives"], "verdict"), ["incomplete", "invalid", "invalid"]);
    assert_eq!(each(&list["skipped"], "reason"), ["a machine with no belt: A-2"]);
    let register = sheet(&[
        "Tag | Name | Belt | Motor kW",
        "A-1 | Air handler | B60 | 4",
        "A-2 | Boiler fan | | 4",
    ]);
    assert_eq!(each(&register["drives"], "verdict"), ["incomplete", "invalid"]);
}

#[test]
fn a_ditto_mark_repeats_the_cell_above() {
    let report = audit_named(
        "r.csv",
        "Tag,Belt,Ko,kW,Site\nA,A38,1,2,North\nB,\",\",3,\"\nC,〃,1,同上,\"\nD,B60,1,,South\nE,B60,1,\",\"\"\"\"\n",
    );
    assert_eq!(each(&report["drives"], "belt"), ["A38", "A38", "A38", "B60", "B60"]);
    assert_eq!(each(&report["drives"], "site"), ["North", "North", "North", "South", "South"]);
    assert_eq!(figures(&report, "design_power")[..3], [2, 3, 3]);
    assert_has(text(&report["drives"][4]["findings"][0]["message"]), "no value above it");
}

#[test]
fn rows_of_one_unit_are_told_apart_or_joined_by_their_word() {
    let fans =
        sheet(&["Tag | Fan | Belt", "U-1 | Supply | B60", " | Return | A38", "U-2 | Supply | B62"]);
    assert_eq!(each(&fans["drives"], "id"), ["U-1", "U-1 (Return)", "U-2"]);
    let stages = sheet(&[
        "Tag | Reading | Belt | Ko | kW",
        "U-1 | Design | B60 | 1.5 | 2",
        "U-1 | Actual | | | 4",
    ]);
    assert_eq!(each(&stages["drives"], "belt"), ["B60"]);
    assert_eq!(figures(&stages, "design_power"), [6]);
    assert_eq!(items(&stages["skipped"]).len(), 1);
}

#[test]
fn a_tag_alone_heads_its_block_in_whatever_order_the_labels_come() {
    let report = sheet(&["U-1", "Motor kW | 4", "Belt | B60", "U-2", "Belt | A38", "Motor kW | 2"]);
    assert_eq!(each(&report["drives"], "id"), ["U-1", "U-2"]);
    assert_eq!(each(&report["drives"], "belt"), ["B60", "A38"]);
}

#[test]
fn a_schedule_of_other_equipment_is_skipped_with_its_count_of_rows() {
    let report = sheet(&[
        "Tag | Belt | Motor kW",
        "F-1 | B60 | 4",
        "Pumps",
        "Tag | Flow | Motor kW",
        "P-1 | 20 | 3",
        "P-2 | 20 | 3",
    ]);
    assert_eq!(each(&report["drives"], "id"), ["F-1"]);
    assert_has(&report["skipped"].to_string(), "no belts or pulleys: 2 rows");
}

#[test]
fn a_forms_lines_may_be_numbered_and_its_tag_may_look_like_a_belt() {
    let report = sheet(&[
        "Customer | North Center | | Drawing | S-23",
        "Tag | B-201 | | Name | Blower",
        "1. | Belt | 5V800",
        "2. | Kilowatts | 4",
        "3. | Service factor | 1.5",
    ]);
    assert_eq!(each(&report["drives"], "id"), ["B-201"]);
    assert_eq!(figures(&report, "design_power"), [6]);
}

#[test]
fn a_parts_stores_code_and_its_material_are_not_its_size() {
    let report = sheet(&[
        "Assembly | U-1",
        "Item | Code | Description | Qty | Material",
        "1 | MT0075 | Motor 7.5 kW 1455 rpm | 1 | ",
        "2 | PL1402 | Motor pulley Ø140 | 1 | GG25",
        "3 | PL1802 | Fan pulley Ø180 | 1 | GG25",
        "4 | CR0331 | Belt SPA 1500 | 2 | ",
        "5 | GD0001 | Belt guard | 1 | S275",
    ]);
    assert_eq!(each(&report["drives"], "id"), ["U-1"]);
    assert_eq!(figures(&report, "large_pitch_diameter"), [180]);
    assert_eq!(report["drives"][0]["verdict"], "pass");
}

#[test]
fn a_gearboxs_pulley_drives_the_machines() {
    let report = sheet(&[
        "Belt | 3-SPB2650",
        "Motor speed | 1460 | rpm",
        "Gearbox output speed | 290 | rpm",
        "Pulley on gearbox shaft, diameter | 250 | mm",
        "Pulley on machine shaft, diameter | 500 | mm",
    ]);
    assert_eq!(figures(&report, "driven_speed"), [145]);
}

#[test]
fn an_order_or_a_list_of_spares_that_names_its_machines_gives_their_belts() {
    let order = sheet(&[
        "No | Stock code | Description | Qty | For equipment",
        "1 | E-201 | V-belt SPC 4000 | 5 | ID fan",
        "2 | E-104 | Bearing 22218 | 2 | Screw press",
        "3 | E-200 | V-belt B65 | 3 | Ripple mill",
    ]);
    assert_eq!(each(&order["drives"], "belt"), ["5-SPC4000", "3-B65"]);
    let spares = sheet(&[
        "Equipment | RB-2",
        "No | Part | Type | Qty | In stock",
        "1 | Filter | FE-125 | 1 | 2",
        "2 | V-belt | 3V-600 | 4 | 8",
        "3 | Bearing | 6310 | 4 | 4",
    ]);
    assert_eq!(each(&spares["drives"], "belt"), ["4-3V600"]);
}

#[test]
fn a_belt_may_have_a_count_and_no_length() {
    let report = sheet(&["Tag | Belt", "U-1 | 3 off SPB, length not legible"]);
    assert_eq!(each(&report["drives"], "belt"), ["3 × SPB"]);
}

#[test]
fn a_sections_number_says_nothing_of_the_pulleys_under_it() {
    let report = sheet(&[
        "1. Duty",
        "Motor power | 2.2 | kW",
        "Motor speed | 1730 | rpm",
        "2. Selection",
        "Belt | 480H100",
        "Small pulley teeth | 20",
        "Small pulley pitch diameter | 80.85 | mm",
        "Large pulley teeth | 40",
        "Large pulley pitch diameter | 161.7 | mm",
        "Driven speed | 865 | rpm",
    ]);
    assert_eq!(figures(&report, "small_pulley_speed"), [1730]);
}

#[test]
fn a_column_of_motors_torques_is_held_against_their_powers() {
    // 11 kW at 1460 rpm is 72 N·m.
    let report = sheet(&[
        "Tag | Belt | Motor kW | Motor rpm | Rated torque (Nm)",
        "U-1 | 3-SPB2500 | 11 | 1460 | 72",
        "U-2 | 3-SPB2500 | 11 | 1460 | 196",
        "U-3 | 3-SPB2500 | 11 | 1460 | 72",
    ]);
    assert_eq!(each(&report["drives"], "verdict"), ["incomplete", "invalid", "incomplete"]);
}
