//! Tables as the trade keeps them, read with no configuration. All are made up.

use serde_json::Value;

use crate::support::*;

fn audit_sheet(lines: &[&str]) -> (Value, String) {
    let folder = Folder::with("plant.xlsx", workbook(|sheet| rows(sheet, (1, 1), lines)));
    (folder.json("check plant.xlsx"), folder.run("check plant.xlsx --show-columns").stdout)
}

#[test]
fn a_makers_table_is_read_by_its_values_and_its_shafts_are_no_pulleys() {
    let (report, shown) = audit_sheet(&[
        "Blower drive data",
        "UNIT SIZE | MOTOR\nHP | MOTOR\nSHAFT DIA.\n(in.) | FAN\nRPM | MOTOR SHEAVE / BUSHING | BORE DIAMETER (in.) | FAN\nPULLEY\nPART NO. | V-BELT\n(QTY) (CAT. NO.)",
        "30 | 7.5 | 1.375 | 875 | 2B5V56/B | 1.375 | 2B5V110 | (2) BX62",
        "40 | 25 | 1.875 | 875 | 2B5V56/B | 1.875 | 2B5V110 | (2) BX62",
    ]);
    assert_eq!(each(&report["drives"], "verdict"), ["pass", "fail"]);
    assert_eq!(each(&report["drives"], "belt"), ["2-BX62"; 2]);
    // 875 × 11.0 / 5.6
    assert_near(&report["drives"][0]["computed"]["small_pulley_speed"], 1718.75, 1e-6);
    assert!(each(&report["problems"], "severity").iter().all(|severity| *severity == "note"));
    assert_has(&shown, "belt, going by its values");
    assert_has(&shown, "order:");
}

#[test]
fn a_schedule_has_its_tags_its_titles_its_inches_and_its_machines_with_no_belt() {
    let headings = "Designation | HP | Fan RPM | Motor Pulley | Fan Sheave | Belts | Centers";
    let (report, shown) = audit_sheet(&[
        headings,
        "AC-1 | 2 | 900 | 1VP56 | BK100 | BX58 | 18 1/4",
        "Kitchen fans",
        headings,
        "KF-1 | 3/4 | 1200 | AK34 | 4.5 in | A30 | 9.5",
        "KF-2 | 1/4 | 1550 | n/a | n/a | n/a | n/a",
        "KF-3 | 1/4 | 1550 | AK34 | AK49 | n/a | 9.5",
    ]);
    assert_eq!(each(&report["drives"], "id"), ["AC-1", "KF-1", "KF-3"]);
    assert_eq!(report["drives"][2]["verdict"], "invalid");
    assert_near(&report["drives"][0]["computed"]["center_distance"], 18.25 * 25.4, 1e-6);
    assert_near(&report["drives"][1]["computed"]["large_pitch_diameter"], 4.5 * 25.4, 1e-6);
    assert_eq!(
        each(&report["skipped"], "reason"),
        ["a title: Kitchen fans", "a machine with no belt: KF-2"]
    );
    assert_has(
        &shown,
        "center_distance, in inches, going by its heading; its numbers fit these belts in no other unit",
    );
}

#[test]
fn values_settle_a_column_only_where_they_leave_no_doubt() {
    let problems = |table: &str| audit_named("a.csv", table)["problems"].to_string();
    // Either column of belts could be the one, and room numbers are no belts.
    assert_has(
        &problems(
            "Tag,HP,Motor sheave,Fan sheave,Old belt,Proposed belt\nF1,5,BK60,BK90,B52,B54\n",
        ),
        "both give `Belt`",
    );
    assert_has(
        &problems("Tag,HP,Motor sheave,Fan sheave,Room\nF1,5,BK60,BK90,B-52\n"),
        "no column for the belt",
    );
    // 60 in is too far for a 75 in belt, so these are centimetres.
    assert_has(
        &problems("Tag,HP,Belt,C to C\nF1,5,B75,60\n"),
        "whether they are inches or millimetres",
    );
}

#[test]
fn of_a_pulleys_several_numbers_the_trades_is_read() {
    let report = audit_named(
        "a.csv",
        "Tag,Belt,Motor sheave code,Motor sheave model,Fan sheave\nF1,B52,31K6901,BK60,BK90\n",
    );
    assert_near(&report["drives"][0]["computed"]["small_pitch_diameter"], 5.4 * 25.4, 1e-6);
    assert_eq!(report["drives"][0]["meta"]["Motor sheave code"], "31K6901");
}
