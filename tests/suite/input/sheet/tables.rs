use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use serde_json::{Value, json};

use crate::support::*;

const HEADINGS: &str =
    "Tag | Belt | Motor kW | SF | Motor RPM | Motor pulley OD | Driven pulley PD";
const VALUES: &str = "7-5MS1320 | 5.5 | 1.4 | 2600 | 99 | 40";

fn audit_book(bytes: Vec<u8>) -> Value {
    Folder::with("r.xlsx", bytes).json("check r.xlsx")
}

fn audit_rows(lines: &[&str]) -> Value {
    audit_book(workbook(|sheet| rows(sheet, (0, 0), lines)))
}

fn merge(sheet: &mut rust_xlsxwriter::Worksheet, [top, left, bottom, right]: [u32; 4], text: &str) {
    sheet.merge_range(top, left as u16, bottom, right as u16, text, &Format::new()).unwrap();
}

#[test]
fn libreoffice_workbooks_give_the_audit_of_their_yaml_twin() {
    fn without_places(drives: &[Value]) -> Vec<Value> {
        let mut drives = drives.to_vec();
        for drive in &mut drives {
            drive["location"].take();
            // Sentences name a sheet's fields by their columns.
            without_sentences(drive);
            // A spec keeps to the fields that its drive was stated in.
            drive["recommendations"]
                .as_array_mut()
                .unwrap()
                .iter_mut()
                .for_each(|option| drop(option["spec"].take()));
            drive["findings"]
                .as_array_mut()
                .unwrap()
                .iter_mut()
                .for_each(|finding| drop(finding["location"].take()));
        }
        drives
    }
    let folder = Folder::new();
    let twin = folder.json("check @forms/twin.yaml");
    assert_eq!(each(&twin["drives"], "verdict"), ["pass", "fail", "pass"]);
    for format in ["xlsx", "xls", "ods"] {
        let report = folder.json(&format!("check @forms/twin.{format}"));
        let (register, faults) = items(&report["drives"]).split_at(3);
        assert_eq!(without_places(register), without_places(items(&twin["drives"])), "{format}");
        assert_eq!(
            [
                &register[1]["findings"][0]["location"]["sheet"],
                &register[1]["findings"][0]["location"]["cell"]
            ],
            ["設備台帳", "E6"]
        );
        assert_has(text(&faults[0]["findings"][0]["message"]), "holds a date");
        assert_has(text(&faults[1]["findings"][0]["message"]), "holds an error");
        assert_eq!(
            each(&report["skipped"], "reason"),
            ["PM-4 is a direct drive, with no belt", "a note: ※ 寸法は mm", "a hidden sheet"]
        );
    }
}

#[test]
fn a_table_may_start_anywhere_among_titles_notes_and_repeated_headings() {
    let [a, b, c] = ["A", "B", "C"].map(|id| format!("{id} | {VALUES}"));
    let lines = [
        "Belt drive register",
        "Site: | Osaka",
        HEADINGS,
        &a,
        "",
        "Building two",
        &b,
        HEADINGS,
        &c,
        "Total | | 16.5",
        "* Speeds are from the nameplates",
    ];
    let report = audit_book(workbook(|sheet| rows(sheet, (6, 3), &lines)));
    assert_is_example(&report);
    assert_eq!(each(&report["drives"], "id"), ["A", "B", "C"]);
    assert_eq!(
        report["drives"][0]["location"],
        json!({"path": "r.xlsx", "sheet": "Sheet1", "cell": "D10"})
    );
    assert_eq!(items(&report["skipped"]).len(), 3);
}

#[test]
fn headings_may_take_several_rows() {
    assert_is_example(&audit_book(workbook(|sheet| {
        rows(
            sheet,
            (1, 0),
            &[
                "| | Power | | Speed | Pulley OD | Pulley PD",
                "| | W | - | rpm | (in) | mm",
                "A | 7-5MS1320 | 5500 | 1.4 | 2600 | 3.897638 | 40",
            ],
        );
        merge(sheet, [0, 0, 1, 0], "Tag");
        merge(sheet, [0, 1, 1, 1], "Belt");
        merge(sheet, [0, 4, 0, 5], "Motor");
        rows(sheet, (0, 2), &["Load | SF | | | Fan"]);
    })));
    // As a CSV export leaves them: a group's name over only its first column.
    assert_is_example(&audit_rows(&[
        "Tag | Belt | SF | Motor | | | Fan",
        "| | | kW | RPM | OD | PD",
        "A | 7-5MS1320 | 1.4 | 5.5 | 2600 | 99 | 40",
    ]));
}

#[test]
fn only_real_merges_are_filled() {
    let report = audit_book(workbook(|sheet| {
        rows(sheet, (0, 0), &["Tag | Belt | Site", "A | B75", "B | B75", "C | B75"]);
        merge(sheet, [1, 2, 2, 2], "North");
    }));
    assert_eq!(
        items(&report["drives"]).iter().map(|drive| drive["site"].as_str()).collect::<Vec<_>>(),
        [Some("North"), Some("North"), None]
    );
}

#[test]
fn a_data_sheet_has_a_drive_in_each_column() {
    let labels = [
        ("Tag", "", "A", "B"),
        ("Belt", "", "7-5MS1320", "7-5MS1320"),
        ("Motor power", "W", "5500", "5500"),
        ("Service factor", "-", "1.4", "1.4"),
    ];
    let labels = labels.into_iter().chain([
        ("Motor speed", "rpm", "2600", "2600"),
        ("Motor pulley OD", "cm", "9.9", "9.9"),
        ("Driven pulley PD", "mm", "40", "40"),
    ]);
    let unit_first: Vec<String> =
        labels.clone().map(|(label, unit, a, b)| format!("{label} | {unit} | {a} | {b}")).collect();
    let unit_last: Vec<String> =
        labels.map(|(label, unit, a, b)| format!("{label} | {a} | {b} | {unit}")).collect();
    for lines in [unit_first, unit_last] {
        let report = audit_rows(
            &["Supplier's data sheet", ""]
                .into_iter()
                .chain(lines.iter().map(String::as_str))
                .collect::<Vec<_>>(),
        );
        assert_is_example(&report);
        assert_eq!(each(&report["drives"], "id"), ["A", "B"]);
    }
    let faulty =
        audit_rows(&["設備番号 | A", "ベルト型式 | B75", "軸間距離 | 約1〜2m", "出力 | 4"]);
    assert_eq!(faulty["drives"][0]["findings"][0]["location"]["cell"], "B3");
}

#[test]
fn belts_holds_a_count_or_a_designation() {
    let rest = "Motor kW | SF | Motor RPM | Motor pulley OD | Driven pulley PD";
    assert_is_example(&audit_rows(&[&format!("Belts | {rest}"), VALUES]));
    assert_is_example(&audit_rows(&[
        &format!("Belts | Belt size | {rest}"),
        &VALUES.replace("7-", "7 | "),
    ]));
    assert_is_example(&audit_rows(&[
        &format!("Qty | Belt section | Belt length | {rest}"),
        &VALUES.replace("7-5MS", "7 | 5MS | "),
    ]));
}

#[test]
fn unknown_columns_are_kept_and_named_once_and_a_near_miss_is_a_warning() {
    let report = audit_rows(&[
        &format!("{HEADINGS} | Keeper | Spacing"),
        &format!("A | {VALUES} | Lab | 700"),
        &format!("B | {VALUES} | Lab | 700"),
    ]);
    assert_eq!(report["drives"][0]["meta"], json!({"Keeper": "Lab", "Spacing": 700}));
    assert_eq!(each(&report["problems"], "severity"), ["warning", "note"]);
    assert_has(text(&report["problems"][0]["message"]), "may mean `Center distance`");
    assert_eq!(report["problems"][0]["location"]["cell"], "I1");
}

#[test]
fn two_columns_for_one_field_are_an_error_in_the_rows_where_they_disagree() {
    let report = audit_rows(&[
        &format!("{HEADINGS} | HP"),
        &format!("A | {VALUES} | 15"),
        &format!("B | {VALUES} | 7.5"),
        &format!("C | {} | 7.37562", VALUES.replace("5.5", "")),
    ]);
    let location = |which: &str| &report["problems"][0][which]["cell"];
    assert_eq!([location("location"), location("related")], ["H1", "C1"]);
    assert_eq!(each(&report["drives"], "verdict"), ["invalid", "pass", "pass"]);
    for drive in &items(&report["drives"])[1..] {
        assert_near(&drive["computed"]["design_power"], 7.7, 1e-4);
    }
}

#[test]
fn bare_lengths_are_in_the_only_unit_that_fits_and_are_asked_about_where_two_do() {
    let lines = [
        "Tag | Belt | Motor Sheave | Fan Sheave | C to C",
        "A | B75 | 5.4 | 12.4 | 24",
        "B | 3V500 | 4.12 | 8 | 15.5",
    ];
    let report = audit_rows(&lines);
    assert_near(&report["drives"][0]["computed"]["center_distance"], 609.6, 1e-6);
    assert_eq!(each(&report["problems"], "severity"), ["note"]);
    assert_has(text(&report["problems"][0]["message"]), "read in inches");
    for (lines, large_pulley) in [
        // Small belts have small pulleys.
        (["Belt | Motor pulley PD | Fan pulley PD | C to C", "VC6x250 | 18 | 24 | 92"], 24.0),
        (["Belt | Motor pulley (in) | Fan pulley", "B75 | 5.4 | 300"], 300.0),
        // 2 × 80 + 1.57 × 54 + 34² / 320 is 248 in.
        (
            ["Belt | Motor pulley PD (in) | Fan pulley PD | C to C (in)", "3V2500 | 10 | 44 | 80"],
            44.0 * 25.4,
        ),
    ] {
        assert_near(
            &audit_rows(&lines)["drives"][0]["computed"]["large_pitch_diameter"],
            large_pulley,
            1e-6,
        );
    }
    for lines in [
        ["Belt | Motor pulley (in) | Fan pulley", "3V2500 | 10 | 44"],
        ["Belt | C to C (in) | Offset", "B75 | 24 | 0.5"],
    ] {
        let report = audit_rows(&lines);
        assert_eq!(report["drives"][0]["verdict"], "invalid");
        assert_has(
            text(&report["problems"][0]["message"]),
            "whether they are inches or millimetres",
        );
        let folder = Folder::with("r.xlsx", workbook(|sheet| rows(sheet, (0, 0), &lines)));
        let answered = folder.write("beltcheck.yaml", "input_units: {length: in}").json("check");
        assert_eq!(outcome(&answered["drives"][0], "invalid-spec"), "passed");
    }
}

#[test]
fn a_row_without_its_belt_is_invalid_not_dropped() {
    let report = audit_rows(&[HEADINGS, &format!("A | {VALUES}"), "P-2", "P-3 | N/A | 5.5"]);
    assert_eq!(each(&report["drives"], "verdict"), ["pass", "invalid", "invalid"]);
    let headless = audit_rows(&["Tag | Motor pulley | C to C", "A | 150 | 600"]);
    assert_has(
        text(&headless["problems"][0]["message"]),
        "no column for the belt, so its 1 row was not read",
    );
}

#[test]
fn number_formats_keep_their_zeros_and_units_and_dates_are_refused() {
    let report = audit_book(workbook(|sheet| {
        rows(sheet, (0, 0), &["Tag | Belt | C to C", "| B75", "B | B75"]);
        sheet.write_number_with_format(1, 0, 102, &Format::new().set_num_format("0000")).unwrap();
        sheet
            .write_number_with_format(
                1,
                2,
                24.125,
                &Format::new().set_num_format("#,##0.0_ \"in\"_)"),
            )
            .unwrap();
        sheet
            .write_datetime_with_format(
                2,
                2,
                ExcelDateTime::from_ymd(2026, 1, 2).unwrap(),
                &Format::new().set_num_format("d-mmm"),
            )
            .unwrap();
    }));
    assert_eq!(report["drives"][0]["id"], "0102");
    assert_near(&report["drives"][0]["computed"]["center_distance"], 612.775, 1e-6);
    assert_has(
        text(&report["drives"][1]["findings"][0]["help"]),
        "format the cell as Text or Number",
    );
}

#[test]
fn a_formula_with_no_stored_result_makes_its_drive_invalid() {
    let bytes = workbook(|sheet| rows(sheet, (0, 0), &[HEADINGS, &format!("A | {VALUES}")]));
    let report = audit_book(with_sheet_xml(bytes, |xml| xml.replace("<v>5.5</v>", "<f>11/2</f>")));
    assert_eq!(
        each(&report["drives"][0]["findings"], "message"),
        ["`Motor kW` holds a formula with no stored result"]
    );
}

#[test]
fn every_sheet_is_read_in_an_xlsm_too() {
    let mut book = Workbook::new();
    rows(book.add_worksheet(), (0, 0), &["Cover page"]);
    for id in ["A", "B"] {
        rows(book.add_worksheet(), (0, 0), &[HEADINGS, &format!("{id} | {VALUES}")]);
    }
    let report = Folder::with("r.xlsm", book.save_to_buffer().unwrap()).json("check");
    assert_is_example(&report);
    assert_eq!(
        (each(&report["drives"], "id"), &report["skipped"][0]["location"]["sheet"]),
        (vec!["A", "B"], &json!("Sheet1"))
    );
}

/// Nothing at hand writes xlsb, so this builds the least that [MS-XLSB] allows.
#[test]
fn an_xlsb_workbook_is_read() {
    fn record(kind: u16, body: &[u8]) -> Vec<u8> {
        let kind =
            if kind < 0x80 { vec![kind as u8] } else { vec![kind as u8 | 0x80, (kind >> 7) as u8] };
        [&kind, &[body.len() as u8][..], body].concat()
    }
    let wide = |text: &str| {
        [
            (text.len() as u32).to_le_bytes().to_vec(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        ]
        .concat()
    };
    let mut sheet = [record(0x81, &[]), record(0x94, &[0; 16]), record(0x91, &[])].concat();
    let lines = [HEADINGS, "A | shared | 5500 | 1.4 | 2600 | 99 | 40", &format!("B | {VALUES}")];
    for (line, row) in lines.into_iter().zip(0u32..) {
        sheet.extend(record(0, &[&row.to_le_bytes()[..], &[0; 13]].concat()));
        for (cell, column) in line.split('|').map(str::trim).zip(0u32..) {
            let (kind, value) = match cell.parse::<f64>() {
                Ok(number) => (5, number.to_le_bytes().into()),
                Err(_) if cell == "shared" => (7, vec![0; 4]),
                Err(_) => (6, wide(cell)),
            };
            let style = if row == 2 { 2 } else { u8::from(cell == "5500") };
            sheet.extend(record(
                kind,
                &[&column.to_le_bytes()[..], &[style, 0, 0, 0], &value].concat(),
            ));
        }
    }
    sheet.extend([record(0x92, &[]), record(0x82, &[])].concat());
    // The second style shows watts as kilowatts, and the third has the font that is struck out.
    let style =
        |format: u8, font: u8| record(47, &[&[0, 0, format, 0, font, 0][..], &[0; 10]].concat());
    let styles = [
        record(615, &[1, 0, 0, 0]),
        record(44, &[&[164, 0][..], &wide("0.0,\" kW\"")].concat()),
        record(43, &[200, 0, 0, 0]),
        record(43, &[200, 0, 8, 0]),
        record(617, &[3, 0, 0, 0]),
        style(0, 0),
        style(164, 0),
        style(0, 1),
    ];
    let struck_at_first =
        [&[1][..], &wide("67-5MS1320"), &[2, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0]].concat();
    let strings = [record(159, &[1, 0, 0, 0, 1, 0, 0, 0]), record(19, &struck_at_first)];
    let book = [
        record(0x83, &[]),
        record(0x9C, &[&[0; 8][..], &wide("rId1"), &wide("Drives")].concat()),
        record(0x90, &[]),
        record(0x84, &[]),
    ]
    .concat();
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let links = |kind: String, target: &str| {
        format!(r#"<Relationships><Relationship Id="rId1" Type="{kind}" Target="{target}"/></Relationships>"#).into_bytes()
    };
    let bytes = zipped(&[
        ("_rels/.rels", links(format!("{kind}/officeDocument"), "xl/workbook.bin")),
        ("xl/workbook.bin", book),
        ("xl/_rels/workbook.bin.rels", links(format!("{kind}/worksheet"), "worksheets/sheet1.bin")),
        ("xl/worksheets/sheet1.bin", sheet),
        ("xl/styles.bin", styles.concat()),
        ("xl/sharedStrings.bin", strings.concat()),
    ]);
    let report = Folder::with("r.xlsb", bytes).json("check");
    assert_is_example(&report);
    assert_eq!(
        (each(&report["drives"], "id"), each(&report["drives"], "belt")),
        (vec!["A"], vec!["7-5MS1320"])
    );
}

#[test]
fn a_damaged_or_protected_workbook_says_so_and_the_run_goes_on() {
    let whole = workbook(|sheet| rows(sheet, (0, 0), &[HEADINGS, &format!("A | {VALUES}")]));
    let folder = Folder::with("a.xlsx", &whole[..whole.len() / 2]);
    folder.write("b.xlsx", "not a workbook").write("d.xlsx", whole);
    folder.write(
        "c.ods",
        zipped(&[
            ("content.xml", vec![7; 40]),
            ("META-INF/manifest.xml", b"<manifest:encryption-data/>".to_vec()),
        ]),
    );
    let run = folder.run(&format!("check . {} --format json", "@forms/protected.xlsx"));
    let report = run.json();
    let messages = each(&report["problems"], "message");
    assert_eq!(
        (run.code, messages.len(), each(&report["drives"], "verdict")),
        (1, 4, vec!["pass"])
    );
    assert_eq!(
        ["damaged", "password"]
            .map(|word| messages.iter().filter(|message| message.contains(word)).count()),
        [2, 2]
    );
}

#[test]
fn the_columns_map_settles_other_headings_and_show_columns_tells_how() {
    let folder = Folder::with(
        "r.csv",
        "Nr,Riemen,Leistung,SF,Drehzahl,Motor pulley OD,Fan pulley PD,HP\nA,7-5MS1320,5500,1.4,2600,99,40,1\n",
    );
    folder.write(
        "beltcheck.yaml",
        "columns: {nr: id, Riemen: belt, Leistung: power (W), Drehzahl: driver.speed, HP: meta}",
    );
    assert_is_example(&folder.json("check"));
    let shown = folder.run("check --show-columns").stdout;
    for line in [
        "C1    Leistung         power, in W",
        "F1    Motor pulley OD  driver.outside_diameter, in mm (the default)",
        "H1    HP               meta",
    ] {
        assert_has(&shown, line);
    }
}

#[test]
fn a_heading_over_several_columns_lends_its_unit_and_keeps_its_subject() {
    let report = audit_book(workbook(|sheet| {
        rows(
            sheet,
            (1, 0),
            &["Tag | Belt | Motor pulley | C to C | Qty | Bin", "A | 5MS1320 | 10 | 55 | 7 | 12"],
        );
        merge(sheet, [0, 2, 0, 3], "Layout (cm)");
        merge(sheet, [0, 4, 0, 5], "Spares in store");
    }));
    assert_eq!(
        (&report["drives"][0]["computed"]["center_distance"], text(&report["drives"][0]["belt"])),
        (&json!(550), "1-5MS1320")
    );
    assert_eq!(report["drives"][0]["meta"]["Spares in store Qty"], 7);
}

#[test]
fn registers_in_other_everyday_shapes_give_the_same_drive() {
    let rest = "SF | Motor RPM | Motor pulley OD | Driven pulley PD";
    for lines in [
        &[&*format!("Belt | Power | Unit | {rest}"), "7-5MS1320 | 5500 | W | 1.4 | 2600 | 99 | 40"]
            [..],
        &[
            &format!("Belt | Motor HP | Fan BHP | {rest}"),
            "7-5MS1320 | 10 | 7.3756 | 1.4 | 2600 | 99 | 40",
        ],
        &[
            &format!("Belt type | Belt size | No. Belts | kW | {rest}"),
            "5MS | 1320 | 7 | 5.5 | 1.4 | 2600 | 99 | 40",
        ],
        &[
            &format!("Qty | Belt | Belts per set | kW | {rest}"),
            "2 | 5MS1320 | x7 | 5.5 | 1.4 | 2600 | 99 | 40",
        ],
        &[
            &format!("ベルト | 本数 | 出力 | {rest}"),
            "| 本 | kW | | rpm | mm | mm",
            "5MS1320 | 7 | 5.5 | 1.4 | 2600 | 99 | 40",
        ],
        &[
            "Tag | A",
            "Belt | 7-5MS1320",
            "SF | 1.4",
            "Motor",
            "Power | 5.5",
            "Speed | 2600",
            "Pulley OD | 99",
            "Fan",
            "Pulley PD | 40",
        ],
    ] {
        assert_is_example(&audit_rows(lines));
    }
}

#[test]
fn what_may_be_misread_or_missed_is_a_warning() {
    for (lines, said) in [
        (&["Tag | Belt | Motor HP | Belt rating", "A | B75 | 5 | 4"][..], "may mean hp"),
        (&["Tag | Belt | Fan kW | RPM", "A | B75 | 5 | 900"], "`RPM` was not read"),
    ] {
        let report = audit_rows(lines);
        assert_eq!(report["problems"][0]["severity"], "warning");
        assert_has(text(&report["problems"][0]["message"]), said);
    }
    let marked = audit_named("r.csv", "Tag,Belt,kW,Starter\n#1,,5.5,\nP-2,,5.5,Direct\n");
    assert_eq!(each(&marked["drives"], "verdict"), ["invalid"; 2]);
}

#[test]
fn a_title_gives_its_unit_to_the_cells_that_have_none() {
    let report = audit_rows(&[
        "Powers in HP",
        "Tag | Belt | Ko | Power",
        "A | B75 | 1 | 5 kW",
        "B | B75 | 1 | 5",
    ]);
    assert_near(&report["drives"][0]["computed"]["design_power"], 5.0, 1e-9);
    assert_near(&report["drives"][1]["computed"]["design_power"], 5.0 * 0.7457, 1e-3);
}

#[test]
fn a_table_under_unknown_headings_has_its_belts_listed_and_its_figures_asked_about() {
    let report = audit_rows(&["Laite | Hihna | Teho", "A | B75 | 5", "B | B60 | 3"]);
    assert_eq!(each(&report["drives"], "belt"), ["B75", "B60"]);
    assert_eq!(each(&report["drives"], "verdict"), ["incomplete"; 2]);
    assert_has(&report["problems"].to_string(), "`Teho` was not read");
}

#[test]
fn the_entry_that_a_near_miss_suggests_makes_its_column_be_read() {
    let folder = Folder::with("r.csv", "Tag,Belt,Spacing (mm)\nA,B75,600\n");
    let report = folder.json("check r.csv");
    let entry = r#""Spacing (mm)": center_distance"#;
    assert_has(text(&report["problems"][0]["help"]), "change its heading to `Center distance`");
    assert_has(text(&report["problems"][0]["help"]), entry);
    folder.write("beltcheck.yaml", format!("columns:\n  {entry}\n"));
    assert!(items(&folder.json("check r.csv")["problems"]).is_empty());
}

#[test]
fn the_headings_that_help_suggests_are_read_in_each_language() {
    let fields = ["id", "belt", "power", "service_factor", "driver.diameter", "driven.diameter"];
    for headings in [
        "Tag,Belt,Motor kW,Belt service factor,Motor pulley dia,Driven pulley dia",
        "Tag,Belt,Power (kW),Belt service factor,Motor pulley dia,Driven pulley dia",
        "設備番号,ベルト型式,モータ出力(kW),負荷補正係数,原動プーリ径,従動プーリ径",
        "設備番号,ベルト型式,伝動動力(kW),負荷補正係数,原動プーリ径,従動プーリ径",
    ] {
        let folder = Folder::with("r.csv", format!("{headings}\nA,B75,5,1.15,150,300\n"));
        assert_eq!(each(&folder.json("check r.csv")["columns"], "field"), fields, "{headings}");
    }
}
