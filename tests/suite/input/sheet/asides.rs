//! What a file says of a drive outside that drive's own row. All the workbooks are made up.

use serde_json::Value;

use crate::support::*;

/// Two sound drives.
const REGISTER: [&str; 3] = [
    "Tag | Belt | No. of belts | Ko | Motor kW | Motor RPM | Motor pulley (mm) | Driven pulley (mm)",
    "K-7 | SPA1800 | 3 | 1.2 | 5.5 | 1450 | 140 | 280",
    "K-8 | SPA1800 | 3 | 1.2 | 5.5 | 1450 | 140 | 280",
];

fn folder(sheets: &[(&str, &[&str])]) -> Folder {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, lines) in sheets {
        rows(workbook.add_worksheet().set_name(*name).unwrap(), (0, 0), lines);
    }
    Folder::with("r.xlsx", workbook.save_to_buffer().unwrap())
}

fn beside(name: &str, lines: &[&str]) -> Value {
    folder(&[("Drives", &REGISTER), (name, lines)]).json("check r.xlsx")
}

#[test]
fn a_drive_takes_from_another_sheet_what_its_own_row_lacks() {
    let report = beside("Gearmotors", &["Tag | Gearmotor ratio", "K-8 | 20"]);
    assert_eq!(each(&report["drives"], "verdict"), ["pass", "fail"]);
    assert_near(&report["drives"][1]["computed"]["small_pulley_speed"], 1450.0 / 20.0, 1e-9);
    assert_has(text(&report["problems"][0]["message"]), "`Gearmotor ratio` is read as");
}

#[test]
fn belts_on_one_sheet_and_pulleys_on_another_are_one_drive() {
    let belts = ["Tag | Belt | No. of belts | Ko", "K-7 | SPA1800 | 3 | 1.2"];
    let rest = [
        "Tag | Motor kW | Motor RPM | Motor pulley (mm) | Driven pulley (mm)",
        "K-7 | 5.5 | 1450 | 140 | 280",
    ];
    let folder = folder(&[("Belts", &belts), ("Motors", &rest)]);
    folder.run("check r.xlsx").exits(0);
    let report = folder.json("check r.xlsx");
    assert_near(&report["drives"][0]["computed"]["design_power"], 5.5 * 1.2, 1e-9);
}

#[test]
fn a_figure_that_the_drive_does_not_bear_out_keeps_only_that_drive_from_passing() {
    for lines in [
        ["Tag | Motor kW", "K-8 | 15"],
        ["Tag | Motor poles", "K-8 | 8"],
        ["Tag | Date | Work done", "K-8 | March | motor changed to 15 kW"],
        ["Tag | Date | Work done", "K-8 | March | 2 belts snapped"],
        ["Tag | 項目 | 変更前 | 変更後", "K-8 | モータ容量 | 5.5kW | 15kW"],
        ["Parameter | Unit | K-7 | K-8", "Upper limit | Hz | 50 | 120"],
        ["Notes", "K-8 now has a 15 kW motor"],
        ["Notes", "K-8 now has a fifteen kilowatt motor"],
        ["Notes", "K-8: the 15 kW spare went in"],
        ["Tag | Date | Work done", "K-8 | March | turned up to twice the speed"],
    ] {
        let report = beside("Log", &lines);
        assert_eq!(each(&report["drives"], "verdict"), ["pass", "incomplete"], "{lines:?}");
        assert_has(text(&report["problems"][0]["message"]), "may bear on K-8");
    }
}

#[test]
fn one_answer_sets_such_a_figure_aside() {
    let folder = folder(&[("Drives", &REGISTER), ("Log", &["Tag | Motor kW", "K-8 | 15 kW"])]);
    assert_eq!(each(&folder.json("check r.xlsx")["drives"], "verdict"), ["pass", "incomplete"]);
    folder.write("beltcheck.yaml", "columns: {Motor kW (Log): meta}");
    assert_eq!(each(&folder.json("check r.xlsx")["drives"], "verdict"), ["pass", "pass"]);
}

#[test]
fn figures_that_agree_or_are_of_other_things_stop_nothing() {
    for (name, lines) in [
        ("Motors", ["Tag | Motor HP | Motor RPM | Amps", "K-8 | 7.5 | 1455 | 11"]),
        ("Motors", ["Tag | Motor kW | Motor RPM", "P-1 | 45 | 2950"]),
        ("Heaters", ["Tag | Stages | kW", "K-8 | 3 | 18"]),
        ("Spare motors", ["Tag | Motor kW | Motor RPM", "K-8 | 15 | 2950"]),
        ("Log", ["Tag | Date | Work done", "K-8 | March | 2 belts snapped, all replaced"]),
    ] {
        assert_eq!(each(&beside(name, &lines)["drives"], "verdict"), ["pass", "pass"], "{lines:?}");
    }
}

#[test]
fn a_footnote_is_about_the_rows_that_have_its_mark() {
    let marked = REGISTER[2].replace("K-8", "K-8 *");
    let lines = [REGISTER[0], REGISTER[1], &marked, "", "* motor is now 15 kW"];
    let report = folder(&[("Drives", &lines)]).json("check r.xlsx");
    assert_eq!(each(&report["drives"], "verdict"), ["pass", "incomplete"]);
}

#[test]
fn a_log_of_belt_changes_gives_no_second_drive() {
    let log = |tag: &str| {
        let entry = format!("{tag} | SPA1800 | 3 | JS");
        beside("Belt log", &["Tag | Belt fitted | Qty | By", &entry, &entry])
    };
    let [known, unknown] = ["K-7", "K-9"].map(log);
    assert_eq!(each(&known["drives"], "verdict"), ["pass", "pass"]);
    assert!(!each(&known["problems"], "severity").contains(&"warning"));
    assert_has(
        text(&unknown["problems"][0]["message"]),
        "a machine that the register does not have",
    );
}

#[test]
fn a_comment_is_about_the_drive_whose_row_it_is_in() {
    let verdicts = |column: u16, comment: &str| {
        let bytes = workbook(|sheet| {
            rows(sheet, (0, 0), &REGISTER);
            sheet.insert_note(2, column, &rust_xlsxwriter::Note::new(comment)).unwrap();
        });
        each(&Folder::with("r.xlsx", bytes).json("check r.xlsx")["drives"], "verdict").join(" ")
    };
    assert_eq!(verdicts(5, "through a 20:1 gearmotor"), "pass incomplete");
    assert_eq!(verdicts(9, "now 15 kW"), "pass incomplete");
    assert_eq!(verdicts(4, "5.5 kW, read off the plate in 2024"), "pass pass");
}

#[test]
fn a_form_is_held_against_the_list_at_its_foot_and_the_plate_on_another_sheet() {
    let cells = REGISTER.map(|line| line.split(" | "));
    let [labels, values, _] = cells;
    let form: Vec<String> =
        labels.zip(values).map(|(label, value)| format!("{label} | {value}")).collect();
    let form: Vec<&str> = form.iter().map(String::as_str).collect();
    let verdict = |sheets: &[(&str, &[&str])]| {
        folder(sheets).json("check r.xlsx")["drives"][0]["verdict"].take()
    };
    let with_parts = |motor: &str| {
        let parts =
            ["", "Pos | Description | Qty | Price", "10 | Impeller 900 BC | 1 | 900", motor];
        verdict(&[("Form", &[&form[..], &parts].concat())])
    };
    assert_eq!(with_parts("20 | Motor IE3 5.5kW 4P | 1 | 380"), "pass");
    assert_eq!(with_parts("20 | Motor IE3 15kW 4P | 1 | 380"), "incomplete");
    assert_eq!(
        verdict(&[("Form", &form), ("Plate", &["K-7 銘板", "回転速度 | 485 min-1"])]),
        "incomplete"
    );
}

#[test]
fn a_log_may_call_a_drive_by_its_name_and_may_count_other_things() {
    let register = [
        format!("Name | {}", REGISTER[0]),
        format!("Kitchen fan | {}", REGISTER[1]),
        format!("Laundry fan | {}", REGISTER[2]),
    ];
    let register: Vec<&str> = register.iter().map(String::as_str).collect();
    let verdicts = |entry: &str| {
        let log = ["Date | Shift | Entry", &format!("March | Nights | {entry}")];
        let report = folder(&[("Drives", &register), ("Log", &log)]).json("check r.xlsx");
        each(&report["drives"], "verdict").join(" ")
    };
    assert_eq!(verdicts("Gave the laundry fan a motor three times the size"), "pass incomplete");
    assert_eq!(verdicts("Laundry fan tripped three times, and was greased twice"), "pass pass");
}

#[test]
fn ticks_for_fitted_belts_and_a_number_of_motors_are_held_against_the_row() {
    for (headings, sound, doubtful) in [
        (
            "Groove 1 | Groove 2 | Groove 3 | Groove 4",
            "x | x | x | empty",
            "x | empty | empty | empty",
        ),
        ("No. of motors", "1", "2"),
    ] {
        let lines = [headings, sound, doubtful];
        let lines: Vec<String> =
            REGISTER.iter().zip(lines).map(|(own, more)| format!("{own} | {more}")).collect();
        let lines: Vec<&str> = lines.iter().map(String::as_str).collect();
        let report = folder(&[("Drives", &lines)]).json("check r.xlsx");
        assert_eq!(each(&report["drives"], "verdict"), ["pass", "incomplete"], "{headings}");
    }
}
