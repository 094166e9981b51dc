//! The review for a supplier.

use crate::support::*;

fn review(folder: &Folder, flags: &str) -> String {
    assert_ne!(folder.run(&format!("check fleet.yaml -o review=review.html {flags}")).code, 2);
    text_of_page(&folder.read("review.html"))
}

fn fleet(drives: &[String]) -> Folder {
    Folder::with(
        "fleet.yaml",
        drives.iter().map(|drive| format!("- {{{drive}}}\n")).collect::<String>(),
    )
}

#[test]
fn only_a_drive_whose_load_was_checked_is_accepted() {
    let waiver = "waivers: [{rule: alignment, reason: Our secret}]";
    let sound = |more: &str| format!("{EXAMPLE}, {more}");
    let drives = [
        (sound(""), "Accepted"),
        (EXAMPLE.replace("547.8", "580"), "Accepted with comments"),
        (sound(&format!("alignment: 40, {waiver}")), "To be revised"),
        (sound("alignment: 40"), "To be revised"),
        (sound("alignmnet: 40"), "To be revised"),
        (sound("alignment: much"), "To be revised"),
        ("belt: B68".into(), "To be revised"),
        (
            "belt: {designation: 1-SPZ1400, rated_power: 60}, power: 45, service_factor: 1.2, driver: {diameter: 100, speed: 1450}, driven: {diameter: 200}".into(),
            "To be revised",
        ),
        ("belt: {family: other}, power: 1".into(), "To be revised"),
    ];
    for (spec, decision) in drives {
        let page = review(&fleet(&[format!("id: D-1, {spec}")]), "");
        assert_has(&page, &format!("\n1 | {decision} |"));
        assert!(!page.contains("Our secret"));
    }
}

#[test]
fn a_baseline_excuses_nothing() {
    let folder = fleet(&[format!("id: D-1, alignment: 40, {EXAMPLE}")]);
    assert_has(&review(&folder, "--write-baseline base.json"), "\n1 | To be revised |");
}

#[test]
fn each_suppliers_comments_are_numbered_with_the_value_the_limit_and_the_source() {
    let folder = fleet(&[
        format!("id: A-1, supplier: Acme, alignment: 40, {}", EXAMPLE.replace("7-5MS", "5-5MS")),
        format!("id: B-1, supplier: <b>Borel</b>, alignment: 50, {EXAMPLE}"),
        "id: A-2, supplier: ACME, belt: 2-SPA1600, service_factor: 1.2, driver: {speed: 1450}"
            .into(),
    ]);
    folder.run("check fleet.yaml -o review=review.html").exits(1);
    let [page, borel] =
        ["review-Acme.html", "review-b-Borel-b.html"].map(|name| text_of_page(&folder.read(name)));
    assert!(!folder.path("review.html").exists());
    assert!(!page.contains("Borel") && !borel.contains("A-1"));
    assert_has(
        &page,
        "A-1 | 5-5MS1320 | To be revised | 1–2\nA-2 | 2-SPA1600 | To be revised | 3\n",
    );
    assert_has(&borel, "B-1 | 7-5MS1320 | To be revised | 1\n");
    assert_has(&page, "40′ | 20′ | V-belt usage, pulley alignment");
    assert_has(&borel, "&lt;b&gt;Borel");
    let owed = page.lines().find(|line| line.starts_with("Data that you must still give")).unwrap();
    let (owed, _) = owed.split_once("Not stated, and so not checked").unwrap();
    for field in ["Motor power", "Motor pulley outside diameter", "Driven pulley outside diameter"]
    {
        assert_has(owed, field);
    }
    assert!(!owed.contains("RPM") && !owed.contains("Hours"), "{owed}");

    let page = review(&folder, "--select supplier=acme");
    assert!(page.contains("A-2") && !page.contains("B-1") && !page.contains("Borel"));
}

#[test]
fn a_review_says_that_an_unreadable_file_may_have_held_more_drives() {
    let folder = fleet(&[format!("id: D-1, {EXAMPLE}")]);
    folder.write("broken.yaml", "drives: [{");
    assert_has(&review(&folder, "broken.yaml"), "A drive that is not listed has not been accepted");
}

#[test]
fn an_overloaded_drive_is_to_be_revised_whatever_the_rules_severity() {
    let folder = fleet(&[EXAMPLE.replace("7-5MS", "3-5MS")]);
    folder.write("beltcheck.yaml", "rules: {power-capacity: warning}");
    assert_has(&review(&folder, ""), "\n1 | To be revised |");
}

#[test]
fn a_drive_that_may_be_another_suppliers_is_not_sent() {
    let folder = fleet(&[
        format!("id: A-1, supplier: Acme, {EXAMPLE}"),
        format!("id: B-1, suplier: Borel, {EXAMPLE}"),
    ]);
    let page = review(&folder, "--select supplier=Acme");
    assert!(page.contains("A-1") && !page.contains("B-1"));
    assert_has(&page, "Only selected drives were reviewed");
}

#[test]
fn the_configurations_waiver_excuses_a_finding_and_keeps_its_reason() {
    let folder = fleet(&[format!("id: D-1, alignment: 40, {EXAMPLE}")]);
    folder.write("beltcheck.yaml", "waivers: [{rule: alignment, drive: D-1, reason: Our secret}]");
    let page = review(&folder, "");
    assert_has(&page, "\n1 | Accepted with comments |");
    assert!(!page.contains("Our secret"));
}

#[test]
fn suppliers_with_like_names_or_none_get_a_file_each_and_no_stream() {
    let folder = fleet(&[
        format!("id: D-1, supplier: A/B, {EXAMPLE}"),
        format!("id: D-2, supplier: a.b, {EXAMPLE}"),
        format!("id: D-3, {EXAMPLE}"),
    ]);
    folder.write("offer.yaml", format!("{{id: D-4, {EXAMPLE}}}"));
    folder.run("check fleet.yaml offer.yaml -o review=r.html").exits(0);
    for (name, id) in [
        ("r-a-b.html", "D-2"),
        ("r-A-B-2.html", "D-1"),
        ("r-fleet.html", "D-3"),
        ("r-offer.html", "D-4"),
    ] {
        let page = text_of_page(&folder.read(name));
        assert!(page.contains(id) && page.contains("\n1 | Accepted |"), "{name}");
    }
    let printed = folder.run("check fleet.yaml --format review");
    assert_eq!((printed.code, printed.stdout.as_str()), (2, ""));
}

#[test]
fn a_review_quotes_nothing_of_the_buyers_and_knows_of_no_other_drive() {
    let folder = Folder::with(
        "fleet.csv",
        "Tag,Supplier,Belt,Motor kW,Motor RPM (secret),Motor pulley,Fan pulley,Secret shaft rpm 2,Notes
        D-1,Zenith,B62,4,1450,140,280,,
        D-1,Acme,B60,secret 9 less,1450,140,280,,secret
        D-2,Acme,secret belt,4,1450,140,280,,
        D-3,Acme,3-B60,4,1450,XK99 as secret has,280,,
        D-4,Acme,3-B60,4,1450,140,280,333,secret runs at 2900 rpm",
    );
    folder.run("check fleet.csv -o review=r.html").exits(1);
    let page = text_of_page(&folder.read("r-Acme.html"));
    assert_has(&page, "Motor power could not be read");
    for word in ["secret", "zenith", "another drive"] {
        assert!(!page.to_lowercase().contains(word), "{word} in {page}");
    }
}

#[test]
fn a_suppliers_name_is_not_the_drives() {
    for heading in ["Supplier name", "Vendor Name", "Bidder", "Quoted by"] {
        let report =
            audit_named("r.csv", &format!("Tag,{heading},Belt\nA-1,Acme,B75\nA-2,Borg,B75\n"));
        assert_eq!(each(&report["drives"], "supplier"), ["Acme", "Borg"], "{heading}");
    }
}

#[test]
fn a_title_may_name_its_tables_supplier() {
    let table = "Supplier: Acme\nTag,Belt\nA-1,B75\n\nVendor: Bolt & Co\nTag,Belt\nB-1,B75\n";
    let report = audit_named("r.csv", table);
    assert_eq!(each(&report["drives"], "supplier"), ["Acme", "Bolt & Co"]);
    let report = audit_named("r.csv", "Supplier,Acme\n\nTag,Belt,kW\nA-1,B75,3\n");
    assert_eq!(report["drives"][0]["supplier"], "Acme");
}

#[test]
fn sheets_that_name_no_supplier_get_a_review_each() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (sheet, drive) in [("Acme", "A-1 | B75"), ("Borg", "Z-9 | B75")] {
        rows(workbook.add_worksheet().set_name(sheet).unwrap(), (0, 0), &["Tag | Belt", drive]);
    }
    let folder = Folder::with("bids.xlsx", workbook.save_to_buffer().unwrap());
    folder.run("check bids.xlsx -o review=r.html").completes();
    let page = text_of_page(&folder.read("r-bids-Acme.html"));
    assert!(page.contains("A-1") && !page.contains("Z-9"));
}
