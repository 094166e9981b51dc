//! The survey: what it marks, and that it is read back with nothing lost.

use std::collections::BTreeMap;
use std::io::Read;

use serde_json::{Value, json};

use crate::support::*;

/// What a round trip must keep of each drive, by its site and id.
fn gist(report: &Value) -> BTreeMap<String, Value> {
    let of_drive = |drive: &Value| {
        let mut rules = each(&drive["findings"], "rule");
        rules.sort();
        let kept = ["name", "supplier", "verdict", "belt", "computed", "passed", "energy"]
            .map(|key| &drive[key]);
        let meta: BTreeMap<_, _> = drive["meta"].as_object().unwrap().iter().collect();
        (format!("{} {}", drive["site"], drive["id"]), json!([kept, rules, meta]))
    };
    items(&report["drives"]).iter().map(of_drive).collect()
}

#[track_caller]
fn assert_read_back(folder: &Folder, inputs: &str, flags: &str) {
    std::fs::remove_file(folder.path("survey.xlsx")).ok();
    let before =
        folder.json(&format!("check {inputs} --no-recommend -o survey=survey.xlsx {flags}"));
    let after = folder.json("check survey.xlsx --no-recommend");
    assert_eq!(after["summary"], before["summary"], "{}", after["skipped"]);
    assert_eq!(after["skipped"], json!([]));
    // Only what was not understood before is asked about again.
    for problem in items(&after["problems"]) {
        assert_has(text(&problem["message"]), "was not understood");
        assert!(each(&before["problems"], "severity").contains(&"warning"));
    }
    for (before, after) in gist(&before).into_iter().zip(gist(&after)) {
        assert_eq!(before, after);
    }
}

/// The headings of the shaded cells, for each drive in the survey's order.
fn marked(folder: &Folder) -> Vec<(String, Vec<String>)> {
    let path = folder.path("survey.xlsx");
    let mut archive = zip::ZipArchive::new(std::fs::File::open(&path).unwrap()).unwrap();
    let [styles, cells] = ["xl/styles.xml", "xl/worksheets/sheet1.xml"].map(|name| {
        let mut xml = String::new();
        archive.by_name(name).unwrap().read_to_string(&mut xml).unwrap();
        xml
    });
    let formats: Vec<&str> =
        styles.split("<cellXfs").nth(1).unwrap().split("<xf ").skip(1).collect();
    let rows = sheet(&path, "Survey");
    let is_shaded = |row: usize, column: usize| {
        let cell = format!(r#"<c r="{}{}" s=""#, char::from(b'A' + column as u8), row + 1);
        let style = cells.split(&cell).nth(1).map(|rest| rest.split('"').next().unwrap());
        style.is_some_and(|style| {
            !formats[style.parse::<usize>().unwrap()].contains(r#"fillId="0""#)
        })
    };
    let id = rows[0].iter().position(|heading| heading == "Tag").unwrap();
    let of_row = |row: usize| {
        let shaded = (0..rows[0].len()).filter(|column| is_shaded(row, *column));
        (rows[row][id].clone(), shaded.map(|column| rows[0][column].clone()).collect())
    };
    (1..rows.len()).map(of_row).collect()
}

#[test]
fn the_example_files_are_read_back_whole_in_either_language_and_either_units() {
    for flags in ["", "--lang ja", "--units us"] {
        assert_read_back(&Folder::new(), "@fleet @layouts.yaml", flags);
    }
}

#[test]
fn random_drives_are_read_back_whole() {
    let mut rng = fastrand::Rng::with_seed(18);
    let mut specs: Vec<Value> =
        (0..cases(150)).map(|number| fleet::wild(&mut rng, number)).collect();
    specs.extend((0..cases(150)).map(|number| fleet::ordinary(&mut rng, number)));
    assert_read_back(&Folder::with("fleet.json", json!(specs).to_string()), "fleet.json", "");
}

#[test]
fn one_drive_alone_is_read_back_whatever_it_holds() {
    for spec in [
        "belt: B68",
        "belt: {section: B, length: 68}, driver: {diameter: 5.4 in}, driven: {diameter: 11 in}",
        "belt: {section: SPA, length: 1600 mm, count: 2}, power: 1/3 hp, service_factor: 1.15",
        "belt: B68, power: 11, absorbed_power: 4, hours_per_day: 24/7, days_per_year: 300",
        "belt: B68, meta: {Motor kW: '007', Belt: =1+1, Cost: 12.5, 'meta.x': <b>, 備考: あ}",
        "belt: null, meta: {a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9}",
        "belt: B68, name: 同上, notes: ditto, meta: {k: '\"'}",
        "belt: B68, power: much, driver: {speed: '1.450'}",
        "belt: 250S8M12000, conveyor: {lift: 2, load_per_meter: 5}",
    ] {
        assert_read_back(
            &Folder::with("one.yaml", format!("- {{id: '01', {spec}}}")),
            "one.yaml",
            "",
        );
    }
}

#[test]
fn a_sites_own_units_columns_and_defaults_do_not_change_what_is_read_back() {
    let folder = Folder::with(
        "fans.csv",
        "Tag;Belt;Kraft;Motor RPM;Motor pulley PD;Fan pulley PD;Hours per day;Motor power (kW)\n\
        F-1;2-B68;7,5;1750;5,4;11;?;old\nF-2;2-B68;5;1750;5,4;11;;old",
    );
    let config = "input_units: {length: in, power: hp}\ncolumns: {Kraft: power, Motor power (kW): meta}\n\
        defaults: {hours_per_day: 8, machine: crusher}";
    assert_read_back(folder.write("beltcheck.yaml", config), "fans.csv", "");
}

#[test]
fn a_drive_that_was_not_understood_does_not_come_back_as_a_pass() {
    let folder = Folder::with("a.yaml", format!("- {{id: A, alignmnet: 90, {EXAMPLE}}}"));
    folder.write(
        "b.csv",
        "Tag,Belt,Motor kW,Motor RPM,Motor pulley PD (mm),Driven pulley PD (mm),Machine\n\
        B,3-SPA1600,1,1450,140,280,#REF!\nC,3-SPA1600,1,5,1450,140,280,fan",
    );
    assert_eq!(folder.run("check a.yaml b.csv -o survey=survey.xlsx").code, 1);
    let after = folder.json("check survey.xlsx");
    assert_eq!(each(&after["drives"], "verdict"), ["invalid"; 3]);
    assert_has(&after.to_string(), "alignmnet");
}

#[test]
fn the_cells_that_would_settle_a_verdict_are_marked_and_the_most_useful_drives_come_first() {
    let pulleys = "driver: {diameter: 140, speed: 1450}, driven: {diameter: 280}";
    let drives = [
        format!("id: sound, site: North, {EXAMPLE}"),
        "id: ribbed, site: South, belt: 6PK1500, service_factor: 1.4".into(),
        "id: bare, site: North, belt: B68".into(),
        "id: timing, site: South, belt: 960-8M-20, power: 1, service_factor: 1.6".into(),
        format!(
            "id: borderline, site: North, belt: 2-B68, power: 5, service_factor: 1.2, {pulleys}"
        ),
    ];
    let folder =
        Folder::with("fleet.yaml", drives.map(|drive| format!("- {{{drive}}}\n")).concat());
    assert_eq!(folder.run("check fleet.yaml -o survey=survey.xlsx").code, 0);
    let marked: Vec<String> = marked(&folder)
        .into_iter()
        .map(|(id, cells)| format!("{id}: {}", cells.join(", ")))
        .collect();
    let sizes =
        "Motor pulley outside diameter (mm), Motor RPM, Driven pulley outside diameter (mm)";
    let duty = "Machine type, Prime mover, Hours per day (h)";
    let expected = [
        "borderline: Rating basis".into(),
        format!("bare: Rating basis, Motor power (kW), {duty}, {sizes}"),
        "sound: ".into(),
        "timing: Motor pulley teeth, Motor RPM, Driven pulley teeth".into(),
        format!("ribbed: Rated power per belt (kW), Motor power (kW), {sizes}"),
    ];
    assert_eq!(marked, expected);
}

#[test]
fn filling_in_the_marked_cells_settles_a_register_of_belts_alone() {
    let belts =
        ["3-B68", "2-SPA1600", "4-5V1000", "7-5MS1320", "6PK1500", "960-8M-20", "500S8M8000"];
    let folder = Folder::with(
        "belts.csv",
        format!("Tag,Belt\n{}", belts.map(|belt| format!("{belt}.,{belt}\n")).concat()),
    );
    folder.run("check belts.csv -o survey=survey.xlsx").completes();
    let answers = [
        ("outside diameter", "180"),
        ("teeth", "40"),
        ("RPM", "1450"),
        ("Motor power", "2"),
        ("per day", "8"),
        ("Rating basis", "rma"),
        ("Machine", "fan"),
        ("Prime mover", "normal-torque"),
        ("service factor", "1.5"),
        ("Rated power", "1"),
    ];
    let mut cells = sheet(&folder.path("survey.xlsx"), "Survey");
    for (row, (_, headings)) in marked(&folder).into_iter().enumerate() {
        for heading in headings {
            let column = cells[0].iter().position(|own| *own == heading).unwrap();
            let answer = answers.iter().find(|(words, _)| heading.contains(words));
            cells[row + 1][column] = answer.unwrap_or_else(|| panic!("{heading}")).1.into();
        }
    }
    folder.write("filled.csv", cells.iter().map(|row| row.join(",") + "\n").collect::<String>());
    let after = folder.json("check filled.csv");
    assert_eq!(items(&after["drives"]).len(), belts.len());
    for drive in items(&after["drives"]) {
        let load_checks = ["power-capacity", "belt-width"].map(|rule| outcome(drive, rule));
        assert!(
            load_checks.contains(&"passed") || load_checks.contains(&"found"),
            "{}",
            drive["unchecked"]
        );
    }
}

#[test]
fn a_survey_is_never_written_over() {
    let folder = Folder::new();
    folder.run("check @fleet -o survey=survey.xlsx").completes();
    let again = folder.run("check @fleet -o survey=survey.xlsx");
    assert_eq!(again.code, 2);
    assert_has(&again.stderr, "cannot write survey.xlsx");
}

#[test]
fn the_help_gives_the_units_of_the_headings_and_says_what_was_left_out() {
    let folder = Folder::with("a.yaml", "[{id: A, belt: B68}, {id: B, belt: B68}]");
    folder.run("check a.yaml --units us --select id=A -o survey=survey.xlsx").exits(0);
    let mut workbook: calamine::Xlsx<_> =
        calamine::open_workbook(folder.path("survey.xlsx")).unwrap();
    let help = calamine::Reader::worksheet_range(&mut workbook, "How to fill in").unwrap();
    let cells: Vec<String> = help.used_cells().map(|(.., cell)| cell.to_string()).collect();
    assert!(cells.contains(&"hp".into()) && !cells.contains(&"kW".into()), "{cells:?}");
    assert_has(&cells.concat(), "leaves out 1 drive");
}
