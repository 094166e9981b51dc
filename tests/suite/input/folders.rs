use crate::support::*;

fn sound(id: &str) -> String {
    format!("{{id: {id}, {EXAMPLE}}}")
}

#[test]
fn a_folder_is_walked_in_order_passing_over_what_holds_no_drives() {
    let folder = Folder::with("b/z.yml", sound("Z"));
    folder
        .write("a.yaml", sound("A"))
        .write(".hidden/h.yaml", sound("H"))
        .write(".h.yaml", sound("H"))
        .write("~$r.xlsx", "lock")
        .write("notes.txt", sound("T"));
    folder
        .write("compose.yaml", "name: web\nservices: {}")
        .write("chart.yaml", "{{ if x }}: [")
        .write("prices.csv", "Item,Cost\nBolt,3\n")
        .write("beltcheck.yaml", "");
    let run = folder.run("check . a.yaml --format json");
    let report = run.json();
    assert_eq!((run.code, each(&report["drives"], "id")), (0, vec!["A", "Z"]));
    assert_eq!(report["drives"][1]["location"]["path"], "b/z.yml");
    assert_eq!(
        items(&report["skipped"])
            .iter()
            .map(|skipped| text(&skipped["location"]["path"]))
            .collect::<Vec<_>>(),
        ["chart.yaml", "compose.yaml", "prices.csv"]
    );
    assert_has(&folder.run("check").stdout, "; 3 skipped");
}

#[test]
fn a_named_file_with_no_drives_is_an_error() {
    let folder = Folder::with("a.yaml", sound("A"));
    folder.write("compose.yaml", "services: {}");
    let alone = folder.run("check compose.yaml");
    assert_has(&alone.stderr, "holds no drives");
    assert_eq!(
        [
            alone.code,
            folder.run("check a.yaml compose.yaml").code,
            folder.run("check missing.yaml").code,
            Folder::new().run("check").code
        ],
        [2, 1, 2, 2]
    );
}

#[test]
fn a_report_page_that_is_named_is_known_as_beltchecks_own() {
    let folder = Folder::with("a.yaml", sound("A"));
    folder.run("check a.yaml -o audit.html").completes();
    let report = folder.json("check a.yaml audit.html");
    assert_has(&report.to_string(), "written by beltcheck");
}

#[test]
fn beltchecks_own_outputs_are_not_audited_in_turn() {
    let folder = Folder::with("a.yaml", format!("- {}\n- {{id: B, belt: 5M700}}", sound("A")));
    let outputs = "-o audit.xlsx -o audit.csv -o audit.json -o gitlab=gitlab.json -o sarif=sarif.json -o recommended=next.yaml --write-baseline base.json";
    for _ in 0..2 {
        let run = folder.run(&format!("check {outputs} --format json"));
        assert_eq!(
            (run.code, each(&run.json()["drives"], "id")),
            (0, vec!["A", "B"]),
            "{}",
            run.stderr
        );
    }
}

#[cfg(unix)]
#[test]
fn loops_and_broken_links_are_reported_and_the_run_goes_on() {
    let folder = Folder::with("sub/a.yaml", sound("A"));
    for (target, link) in
        [("..", "sub/loop"), ("gone.yaml", "broken.yaml"), ("sub/a.yaml", "again.yaml")]
    {
        std::os::unix::fs::symlink(target, folder.path(link)).unwrap();
    }
    let run = folder.run("check --format json");
    let report = run.json();
    assert_eq!((run.code, each(&report["drives"], "verdict")), (1, vec!["pass"]));
    assert_has(text(&report["problems"][0]["message"]), "cannot be opened");
    assert_has(text(&report["problems"][1]["message"]), "loops back");
}

#[test]
fn japanese_reports_are_not_audited_in_turn_and_may_be_written_again() {
    let folder = Folder::with("a.yaml", format!("- {}\n- {{id: B, belt: 5M700}}", sound("A")));
    let outputs = "-o audit.xlsx -o audit.csv -o recommended=next.yaml";
    for _ in 0..2 {
        let run = folder.run(&format!("check {outputs} --lang ja --format json"));
        let report = run.json();
        assert_eq!(
            (run.code, each(&report["drives"], "id")),
            (0, vec!["A", "B"]),
            "{}",
            run.stderr
        );
    }
}

#[test]
fn a_register_that_was_made_out_of_a_report_is_audited() {
    let csv = "Site,Drive,Verdict,Severity,Rule,beltcheck_rule,Tag,Belt\n,,,,,,A,4-B75\n";
    // Excel carries a report's defined names along with a sheet that is copied out of it.
    let mut copied = rust_xlsxwriter::Workbook::new();
    rows(copied.add_worksheet().set_name("Drives").unwrap(), (0, 0), &["Tag | Belt", "B | 4-B75"]);
    copied.define_name(report_mark(), "=1").unwrap();
    let folder = Folder::with("a.csv", csv);
    folder.write("b.xlsx", copied.save_to_buffer().unwrap());
    assert_eq!(each(&folder.json("check")["drives"], "id"), ["A", "B"]);
}

#[test]
fn a_sheet_that_is_added_to_a_report_is_audited_and_is_not_written_over() {
    let mark = report_mark();
    let folder = Folder::with("a.yaml", sound("A"));
    folder.run("check -o audit.xlsx").completes();
    let mut added_to = rust_xlsxwriter::Workbook::new();
    for name in sheet_names(&folder) {
        rows(added_to.add_worksheet().set_name(name).unwrap(), (0, 0), &["Tag | Belt", "A | B60"]);
    }
    rows(added_to.add_worksheet().set_name("Mine").unwrap(), (0, 0), &["Tag | Belt", "B | 4-B75"]);
    added_to.define_name(mark, "=1").unwrap();
    folder.write("audit.xlsx", added_to.save_to_buffer().unwrap());
    assert_eq!(each(&folder.json("check")["drives"], "id"), ["A", "B"]);
    folder.run("check a.yaml -o audit.xlsx").exits(2);
}

#[test]
fn no_sheet_of_a_report_is_a_register_when_it_is_saved_as_csv() {
    for language in ["en", "ja"] {
        let folder = Folder::new();
        folder.run(&format!("check @fleet -o audit.xlsx --lang {language}")).completes();
        folder.write("saved/a.yaml", sound("A"));
        for name in sheet_names(&folder) {
            let mut saved = csv::Writer::from_writer(Vec::new());
            for row in sheet(&folder.path("audit.xlsx"), &name) {
                saved.write_record(row).unwrap();
            }
            folder.write(&format!("saved/{name}.csv"), saved.into_inner().unwrap());
        }
        let report = folder.json("check saved");
        assert_eq!(each(&report["drives"], "id"), ["A"]);
        assert_eq!(items(&report["skipped"]).len(), sheet_names(&folder).len());
    }
}

fn sheet_names(folder: &Folder) -> Vec<String> {
    use calamine::Reader;
    calamine::open_workbook_auto(folder.path("audit.xlsx")).unwrap().sheet_names()
}

/// The defined name by which a report's workbook is known.
fn report_mark() -> String {
    use calamine::Reader;
    let folder = Folder::with("a.yaml", sound("A"));
    folder.run("check -o audit.xlsx").completes();
    let report = calamine::open_workbook_auto(folder.path("audit.xlsx")).unwrap();
    let mut names = report.defined_names().iter().map(|(name, _)| name);
    names.find(|name| name.starts_with("beltcheck_report_")).unwrap().clone()
}

#[test]
fn wildcards_are_expanded_without_a_shell() {
    let folder = Folder::new();
    let names =
        ["fleet/a [1].yaml", "fleet/台帳.yaml", "fleet/~$台帳.yaml", "fleet/b.json", "old/c.yaml"];
    for name in names {
        folder.write(name, format!("{{\"id\": \"{name}\", \"belt\": \"B75\"}}"));
    }
    folder.write("fleet/beltcheck.yaml", "version: 1");
    for (pattern, matched) in [
        ("fleet/*.yaml", &[names[0], names[1]][..]),
        ("fleet/??.yaml", &[names[1]]),
        ("fleet/*[1].*", &[names[0]]),
        ("*/c.yaml", &[names[4]]),
    ] {
        let report = folder.run(&format!("check {pattern} --format json")).json();
        let ids: Vec<&str> =
            items(&report["drives"]).iter().map(|drive| text(&drive["id"])).collect();
        assert_eq!(ids, matched, "{pattern}");
    }
    let none = folder.run("check fleet/*.yaml fleet/*.xlsx");
    assert_eq!(none.code, 2);
    assert_has(&none.stderr, "fleet/*.xlsx: there is no such file");
}
