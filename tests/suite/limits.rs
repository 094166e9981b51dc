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
    let bomb = crate::sheets::with_sheet_xml(bytes, |xml| xml + &" ".repeat(33 << 20));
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
fn endless_lists_lines_and_values_are_refused() {
    for (name, text, said) in [
        ("a.yaml", format!("drives:\n{}", "- 1\n".repeat(3_000_001)), "over 3 million"),
        ("a.json", format!("[{}1]", "1,".repeat(3_000_000)), "over 3 million"),
        ("a.yaml", "1\n---\n".repeat(3_000_001) + "belt: B68", "over 3 million"),
        ("a.csv", format!("Belt\n{}", "x\n".repeat(3_000_000)), "over 3 million"),
        ("a.yaml", format!("belt: {}", "B".repeat((1 << 20) + 1)), "over 1 MiB"),
        ("a.csv", format!("Tag,Belt\n{}", "1,".repeat(600_000)), "over 1 MiB"),
    ] {
        assert_has(&refusal(&audit_named(name, &text)), said);
    }
}
