//! Files that would exhaust time or memory are refused.

use crate::support::*;

fn refusal(report: &serde_json::Value) -> String {
    format!("{}{}", report["problems"], report["drives"][0]["findings"])
}

#[test]
fn aliases_cannot_multiply_without_end() {
    let levels: String = (1..12)
        .map(|level| {
            format!("  l{level}: &l{level} [{}]\n", vec![format!("*l{}", level - 1); 9].join(", "))
        })
        .collect();
    assert_has(
        &refusal(&audit(&format!("belt: B75\nmeta:\n  l0: &l0 x\n{levels}"))),
        "no belt drive needs that",
    );
}

#[test]
fn a_fleet_may_share_one_anchor() {
    let drives: String = (0..3000).map(|number| format!("- {{<<: *a, id: D{number}}}\n")).collect();
    let report = beltcheck::Auditor::new()
        .audit_text("a.yaml", &format!("- &a {{{EXAMPLE}}}\n{drives}"))
        .unwrap();
    assert_eq!(report.summary().pass, 3001);
}

#[test]
fn nesting_is_bounded() {
    for depth in [100, 100_000] {
        let report = audit(&format!("belt: B75\nmeta: {}{}", "[".repeat(depth), "]".repeat(depth)));
        assert_eq!(each(&report["problems"], "severity"), ["error"]);
    }
}

#[test]
fn a_file_over_the_size_limit_is_not_read() {
    let folder = Folder::new();
    std::fs::File::create(folder.path("huge.yaml")).unwrap().set_len((1 << 30) + 1).unwrap();
    assert_has(&refusal(&folder.json("check")), "over 1024 MiB");
}

#[test]
fn a_workbook_that_unpacks_beyond_reason_is_refused() {
    let bytes = workbook(|sheet| rows(sheet, (0, 0), &["Tag | Belt", "A | B75"]));
    let bomb = with_sheet_xml(bytes, |xml| xml + &" ".repeat(33 << 20));
    assert_has(&refusal(&Folder::with("r.xlsx", bomb).json("check")), "over 150 times its size");
}

#[test]
fn a_stray_cell_at_the_far_corner_is_only_noted() {
    let bytes = workbook(|sheet| {
        rows(sheet, (0, 0), &["Tag | Belt", "A | B75"]);
        rows(sheet, (1_048_575, 16_383), &["x"]);
    });
    let report = Folder::with("r.xlsx", bytes).json("check");
    assert_eq!(
        (each(&report["drives"], "id"), text(&report["skipped"][0]["location"]["cell"])),
        (vec!["A"], "XFD1048576")
    );
}

#[test]
fn endless_lines_and_values_are_refused() {
    for (name, text) in [
        ("a.yaml", format!("belt: {}", "B".repeat((1 << 20) + 1))),
        ("a.csv", format!("Tag,Belt\n{}", "1,".repeat(600_000))),
    ] {
        assert_has(&refusal(&audit_named(name, &text)), "over 1 MiB");
    }
}

/// Each takes seconds in an unoptimised build.
#[test]
fn endless_lists_are_refused() {
    let lists = [
        ("a.json", ["[", "1,", "1]"]),
        ("a.yaml", ["drives:\n", "- 1\n", "- 1\n"]),
        ("a.yaml", ["", "1\n---\n", "belt: B68"]),
        ("a.csv", ["Belt\n", "x\n", ""]),
    ];
    for (name, [start, item, last]) in
        lists.into_iter().take(if is_thorough() { usize::MAX } else { 1 })
    {
        let text = [start, &item.repeat(3_000_000), last].concat();
        assert_has(&refusal(&audit_named(name, &text)), "over 3 million");
    }
}
