use serde_json::json;

use crate::support::*;

/// Runs in a subfolder of a repository whose paths need escaping.
fn output(format: &str) -> Run {
    let yaml = "- {id: A, belt: 5M700}\n- {id: \"<B> 100%\", belt: B75, alignment: 30}\n- {id: C, belt: B75, alignment: 30, waivers: [{rule: alignment, reason: r}]}";
    let folder = Folder::with("plant/設備, a.yaml", yaml);
    folder.write(".git/HEAD", "").write(
        "plant/r.xlsx",
        workbook(|sheet| rows(sheet, (0, 0), &["Tag | Belt", "D | 2-5M690"])),
    );
    Run::of(
        folder.command(&format!("check --format {format}")).current_dir(folder.path("plant")),
        b"",
    )
}

#[test]
fn sarif_has_what_code_scanning_wants() {
    let sarif = output("sarif").json();
    let (results, rules) =
        (&sarif["runs"][0]["results"], &sarif["runs"][0]["tool"]["driver"]["rules"]);
    assert_eq!(each(results, "ruleId"), ["banded-required", "alignment", "standard-length"]);
    assert_has(text(&results[0]["message"]["text"]), "Sheet1!B2");
    assert_eq!(
        results[2]["locations"][0]["physicalLocation"],
        json!({"artifactLocation": {"uri": "plant/%E8%A8%AD%E5%82%99%2C%20a.yaml"}, "region": {"startLine": 1, "startColumn": 17, "endLine": 1, "endColumn": 22}})
    );
    for rule in items(rules) {
        assert!(
            ["shortDescription", "fullDescription", "help"]
                .iter()
                .all(|key| (1..=1024).contains(&text(&rule[key]["text"]).chars().count()))
        );
    }
}

#[test]
fn github_annotations_are_escaped_and_errors_come_first() {
    let annotations = output("github").stdout;
    let lines: Vec<&str> = annotations.lines().collect();
    assert_eq!(
        lines.iter().map(|line| line.split(' ').next().unwrap()).collect::<Vec<_>>(),
        ["::error", "::error", "::warning"]
    );
    assert!(lines[1].starts_with("::error file=plant/設備%2C a.yaml,line=2,endLine=2,col=42,endColumn=44,title=alignment::<B> 100%25: "), "{}", lines[1]);
}

#[test]
fn gitlab_fingerprints_are_unique_and_survive_a_move() {
    let issues = output("gitlab").json();
    assert_eq!(each(&issues, "severity"), ["major", "minor", "major"]);
    assert_eq!(issues[2]["location"], json!({"path": "plant/設備, a.yaml", "lines": {"begin": 2}}));
    let moved = Folder::with("other.yaml", "\n\n- {id: A, belt: 5M700}\n- {id: A, belt: 5M700}")
        .run("check --format gitlab")
        .json();
    assert_eq!(moved[0]["fingerprint"], issues[1]["fingerprint"]);
    assert_eq!(
        each(&moved, "fingerprint").into_iter().collect::<std::collections::BTreeSet<_>>().len(),
        3
    );
}

#[test]
fn junit_is_well_formed_with_a_case_for_each_drive() {
    let xml = output("junit").stdout;
    let mut reader = quick_xml::Reader::from_str(&xml);
    while reader.read_event().unwrap() != quick_xml::events::Event::Eof {}
    assert_has(&xml, r#"tests="4" skipped="1" errors="0" failures="2""#);
    assert_has(&xml, r#"<testcase name="&lt;B&gt; 100%" classname="plant/設備, a.yaml""#);
}

#[test]
fn a_run_that_fails_on_incomplete_drives_says_which() {
    let run = Folder::with("a.yaml", "{id: A, belt: B75}")
        .run("check --format github --fail-on incomplete");
    assert_has(
        &run.stdout,
        "A: incomplete: the load was not checked, because `power` is not given",
    );
}

#[test]
fn users_text_gives_no_command_to_the_host() {
    let ids = ["::error::a", "b ##[error]c", "d\u{202E}e {0}"];
    let fleet = ids.map(|id| format!("- {{id: \"{id}\", belt: B75, alignment: 50}}\n")).concat();
    let folder = Folder::with(
        "::stop-commands::a.yaml".replace(':', if cfg!(windows) { "" } else { ":" }).as_str(),
        fleet,
    );
    for format in ["human", "short", "github", "gitlab", "sarif", "junit"] {
        let run = folder.run(&format!("check --format {format}"));
        for line in run.stdout.lines().chain(run.stderr.lines()) {
            let is_own = format == "github" && line.starts_with("::error file=");
            assert!(is_own || !line.trim_start().starts_with("::"), "{line}");
            assert!(!line.contains("##[") && !line.contains('\u{202E}'), "{line}");
        }
    }
    let json = folder.run("check --format json");
    assert!(!json.stdout.contains("##[") && !json.stdout.contains('\u{202E}'));
    assert_eq!(each(&json.json()["drives"], "id"), ids);
    let results = &folder.run("check --format sarif").json()["runs"][0]["results"];
    assert_has(text(&results[2]["message"]["text"]), "{{0}}");
    let hash = |at: usize| text(&results[at]["partialFingerprints"]["primaryLocationLineHash"]);
    assert_ne!(hash(0), hash(1));
}

#[test]
fn no_printed_format_carries_a_workflow_command() {
    let text = r#""x\n::error::planted\r  ::stop-commands::y ##[error]z ##vso[task.complete]""#;
    let drive = format!(
        "{{id: {text}, name: {text}, site: {text}, supplier: {text}, notes: {text}, meta: {{{text}: {text}}}, alignment: 40, {EXAMPLE}}}"
    );
    let folder = Folder::with("a.yaml", format!("- {drive}\n- {{belt: {text}, supplier: {text}}}"));
    folder.run("check a.yaml --write-baseline base.json").completes();
    folder.write("b.yaml", format!("- {}", drive.replace("40", "0")));
    for format in [
        "human",
        "short",
        "json",
        "html",
        "csv",
        "recommended",
        "review",
        "sarif",
        "junit",
        "gitlab",
    ] {
        for input in ["a.yaml", "b.yaml --baseline base.json"] {
            let run = folder.run(&format!("check {input} --format {format}"));
            run.completes();
            for line in run.stdout.split(['\n', '\r']).chain(run.stderr.lines()) {
                let is_a_command = line.trim_start().starts_with("::")
                    || line.contains("##[")
                    || line.contains("##vso[");
                assert!(!is_a_command, "{format}: {line}");
            }
        }
    }
}
