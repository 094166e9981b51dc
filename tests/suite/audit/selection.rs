//! `--select`.

use crate::support::*;

fn fleet() -> Folder {
    let drives = [
        "id: AHU-1, site: North, supplier: 'Acme, Inc.'",
        "id: AHU-2, site: South, supplier: Acme, alignment: 90",
        "id: P-1, site: North, supplier: Borel",
        "id: P-2, site: 第２工場",
    ];
    Folder::with("fleet.yaml", drives.map(|drive| format!("- {{{drive}, {EXAMPLE}}}\n")).concat())
}

fn selected(folder: &Folder, filters: &[&str]) -> String {
    let mut command = folder.command("check --format json");
    command.args(filters.iter().flat_map(|filter| ["--select", filter]));
    each(&Run::of(&mut command, b"").json()["drives"], "id").join(" ")
}

#[test]
fn values_of_one_field_add_up_and_fields_narrow_each_other() {
    let folder = fleet();
    assert_eq!(selected(&folder, &["site=north"]), "AHU-1 P-1");
    assert_eq!(selected(&folder, &["id=ahu-*"]), "AHU-1 AHU-2");
    assert_eq!(selected(&folder, &["id=P-2,AHU-1", "id=P-1"]), "AHU-1 P-1 P-2");
    assert_eq!(selected(&folder, &["site=North", "id=P-*"]), "P-1");
    assert_eq!(selected(&folder, &["supplier=Acme, Inc."]), "AHU-1");
    assert_eq!(selected(&folder, &["supplier=*"]), "AHU-1 AHU-2 P-1");
    assert_eq!(selected(&folder, &["site=第2工場"]), "P-2");
}

#[test]
fn it_narrows_every_output_and_the_exit_status() {
    let folder = fleet();
    assert_eq!(folder.run("check --select site=South").code, 1);
    for format in [
        "human",
        "short",
        "json",
        "sarif",
        "junit",
        "github",
        "gitlab",
        "html",
        "csv",
        "recommended",
    ] {
        let run = folder.run(&format!("check fleet.yaml --select site=North --format {format}"));
        assert_eq!(run.code, 0, "{format}");
        assert!(!run.stdout.contains("AHU-2"), "{format}");
        assert_has(&(run.stdout + &run.stderr), "leaves out 2 drives");
    }
}

#[test]
fn a_filter_that_selects_nothing_is_refused() {
    let folder = fleet();
    for (filters, why) in [
        ("site=Nroth", "did you mean `North`?"),
        ("id=P-1,P-9", "no drive has the `id` `P-9`"),
        ("site=South --select supplier=Borel", "no drive meets every"),
        ("belt=B68", "`site=NAME`"),
        ("site=", "`site=NAME`"),
    ] {
        let run = folder.run(&format!("check --select {filters}"));
        assert_eq!(run.code, 2, "{filters}");
        assert_has(&run.stderr, why);
    }
}

#[test]
fn what_cannot_be_read_still_fails_a_selection() {
    let folder = fleet();
    folder.write("more.csv", "Tag,Site,Belt\nX-1,#REF!,B68\nX-2,South,nonsense");
    assert_eq!(selected(&folder, &["site=North"]), "AHU-1 P-1 X-1");
    assert_eq!(folder.run("check --select site=North").code, 1);
    folder.write("more.csv", "Tag,Site,Belt\nX-2,South,B68").write("broken.yaml", "drives: [{");
    assert_eq!(folder.run("check --select site=North").code, 1);
}

#[test]
fn a_twin_that_is_left_out_is_still_pointed_to_and_its_waivers_do_not_lapse() {
    let folder = fleet();
    folder.write("later.yaml", format!("- {{id: P-1, site: North, supplier: Cato, {EXAMPLE}}}"));
    folder.write("beltcheck.yaml", "waivers: [{rule: alignment, reason: Soon scrapped}]");
    let report = folder.json("check --select supplier=Cato");
    let related = &finding(&report["drives"][0], "duplicate-id")["related"];
    assert_eq!((text(&related["path"]), number(&related["line"])), ("fleet.yaml", 3.0));
    assert_eq!(items(&report["problems"]).len(), 0);
    assert_eq!(report["selection"]["left_out"], 4);
}

#[test]
fn every_format_says_that_drives_were_selected() {
    let folder = Folder::with("a.yaml", format!("- {{id: A, {EXAMPLE}}}\n- {{id: B, {EXAMPLE}}}"));
    for format in [
        "human",
        "short",
        "json",
        "html",
        "csv",
        "recommended",
        "sarif",
        "junit",
        "github",
        "gitlab",
    ] {
        let run = folder.run(&format!("check a.yaml --select id=A --format {format}"));
        assert!(run.stdout.contains("id=A"), "{format}");
    }
}
