use crate::support::*;

fn overloaded() -> String {
    EXAMPLE.replace("7-5MS", "6-5MS")
}

#[test]
fn the_exit_status_follows_fail_on_in_every_format() {
    for (spec, statuses) in [
        (EXAMPLE.to_owned(), [0, 0, 0, 0]),
        ("belt: B75".into(), [0, 0, 1, 0]),
        ("belt: 5M700".into(), [0, 1, 1, 0]),
        (overloaded(), [1, 1, 1, 0]),
        ("belt: nonsense".into(), [1, 1, 1, 1]),
    ] {
        let folder = Folder::with("a.yaml", format!("{{{spec}}}"));
        assert_eq!(
            ["error", "warning", "incomplete", "never"]
                .map(|level| folder.run(&format!("check --fail-on {level}")).code),
            statuses,
            "{spec}"
        );
        assert_eq!(
            ["short", "json", "sarif", "junit", "github", "gitlab"]
                .map(|format| folder.run(&format!("check --format {format}")).code),
            [statuses[0]; 6]
        );
    }
    for usage in [
        "check @fleet --format pdf",
        "check @fleet -o a.pdf",
        "check @fleet -o pdf=a.json",
        "check @fleet --jobs 0",
        "check @fleet -o a.json -o sarif=a.json",
    ] {
        assert_eq!(Folder::new().run(usage).code, 2, "{usage}");
    }
}

#[test]
fn a_diagnostic_underlines_the_value_and_says_what_would_meet_it() {
    let folder = Folder::with("a.yaml", "id: 送風機\nbelt: B75\nalignment: 0.5°\n");
    let expected = "\
error[alignment] Pulleys out of line
  × 送風機: the pulleys are 0.5° (30′) out of line, over the limit of 0.333° (20′)
   ╭─[a.yaml:3:12]
 2 │ belt: B75
 3 │ alignment: 0.5°
   ·            ──┬─
   ·              ╰── 30′ out of line in all, at most 20′ allowed
   ╰────
  help:   re-align them to 0.333° (20′) or less, angle and offset together
  source: V-belt usage, pulley alignment
";
    let shown = folder.run("check").stdout;
    assert_has(&shown, expected);
    assert_has(
        &shown,
        "1 drive: 0 pass, 0 incomplete, 0 warn, 1 fail, 0 invalid\nThe load could not be checked on 1 drive:\n     1 × `power` is not given (送風機)\n",
    );
    assert_eq!(
        folder.run("check --format short").stdout,
        "a.yaml:3:12: error[alignment]: 送風機: the pulleys are 0.5° (30′) out of line, over the limit of 0.333° (20′)\n"
    );
}

#[test]
fn a_workbooks_diagnostic_shows_the_row_under_its_headings() {
    let folder = Folder::with(
        "r.xlsx",
        workbook(|sheet| {
            rows(sheet, (1, 0), &["設備番号 | Belt | alignment", "A | B75 | 5", "B | B75 | 30"])
        }),
    );
    assert_has(
        &folder.run("check").stdout,
        "╭─[r.xlsx:Sheet1!C4]\n 2 │ 設備番号 | Belt | alignment\n 4 │ B        | B75  | 30       \n   ·                   ─┬\n",
    );
}

#[test]
fn the_output_is_the_same_for_any_number_of_jobs() {
    let mut rng = fastrand::Rng::with_seed(6);
    let folder = Folder::new();
    for (file, count) in [cases(1500), 3, cases(200)].into_iter().enumerate() {
        let specs: Vec<_> = (0..count).map(|number| fleet::wild(&mut rng, number)).collect();
        folder.write(&format!("{file}.json"), serde_json::to_string_pretty(&specs).unwrap());
    }
    let runs = [1, 2, 7].map(|jobs| {
        folder.run(&format!("check . @fleet --format short -o human=out.txt --jobs {jobs}")).stdout
            + &folder.read("out.txt")
    });
    assert!(runs[0] == runs[1] && runs[0] == runs[2]);
}

#[test]
fn a_large_fleet_shows_its_worst_findings_and_counts_the_rest() {
    let fleet: String =
        (0..60).map(|number| format!("- {{id: W{number}, belt: 5M700}}\n")).collect();
    let folder = Folder::with("a.yaml", format!("{fleet}- {{id: LAST, {}}}", overloaded()));
    let shown = folder.run("check").stdout;
    assert!(shown.starts_with("error[power-capacity] Too few belts\n  × LAST"));
    assert_has(
        &shown,
        "Shown in full: the worst 50 findings (--max-findings). The rest:\n  11 × Non-standard belt length (warning, standard-length)",
    );
    assert_eq!(
        ["3", "all"].map(|most| folder
            .run(&format!("check --max-findings {most}"))
            .stdout
            .matches("╭─[")
            .count()),
        [3, 61]
    );
    let quiet = folder.run("check --quiet").stdout;
    assert_eq!((quiet.matches("╭─[").count(), quiet.contains("drives:")), (1, false));
    assert_eq!(Folder::with("a.yaml", "belt: 5M700").run("check --quiet").stdout, "");
}

#[test]
fn colour_is_only_for_a_terminal_and_no_color_wins() {
    let folder = Folder::with("a.yaml", "id: \"\\e[31m\"\nbelt: 5M700");
    let has_colour = |variables: &[&str]| {
        Run::of(folder.command("check").envs(variables.iter().map(|name| (name, "1"))), b"")
            .stdout
            .contains('\u{1b}')
    };
    assert_eq!(
        [
            has_colour(&[]),
            has_colour(&["CLICOLOR_FORCE"]),
            has_colour(&["CLICOLOR_FORCE", "NO_COLOR"])
        ],
        [false, true, false]
    );
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let folder = Folder::new();
    for (arguments, status) in
        [("check @fleet --format json -o a.html", 1), ("completions bash", 0), ("rules", 0)]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = folder.command(arguments).stdout(writer).output().unwrap();
        assert_eq!(
            (output.status.code(), String::from_utf8_lossy(&output.stderr).contains("panic")),
            (Some(status), false)
        );
    }
    assert!(folder.path("a.html").exists());
}

#[test]
fn init_writes_examples_that_pass_and_overwrites_nothing() {
    let folder = Folder::new();
    for name in ["drives.yaml", "drives.xlsx"] {
        assert_eq!(folder.run(&format!("init {name}")).code, 0);
        let report = folder.json(&format!("check {name}"));
        assert_eq!(
            (
                each(&report["drives"], "verdict"),
                items(&report["problems"]).len(),
                items(&report["skipped"]).len()
            ),
            (vec!["pass"; 2], 0, 0),
            "{report}"
        );
        assert_eq!(folder.write(name, "mine").run(&format!("init {name}")).code, 2);
        assert_eq!(folder.read(name), "mine");
    }
}

#[test]
fn help_schema_and_completions_are_printed() {
    let folder = Folder::new();
    assert_has(&folder.run("check --help").stdout, "Examples:");
    assert_has(&folder.run("completions powershell").stdout, "--write-baseline");
    let schema = folder.run("schema").json();
    assert_eq!(
        schema["definitions"]["fields"]["properties"]["driver"]["properties"]["speed"]["description"],
        "Shaft speed [rpm]"
    );
}

#[test]
fn init_writes_japanese_examples_that_pass() {
    let folder = Folder::new();
    for name in ["drives.yaml", "drives.xlsx"] {
        assert_eq!(folder.run(&format!("init {name} --lang ja")).code, 0);
        let report = folder.json(&format!("check {name}"));
        assert_eq!(each(&report["drives"], "verdict"), ["pass"; 2], "{report}");
        assert!(each(&report["drives"], "name")[1].starts_with("排気ファン"), "{report}");
        assert!(items(&report["problems"]).is_empty(), "{report}");
        assert!(items(&report["skipped"]).is_empty(), "{report}");
    }
}

#[test]
fn a_bad_choice_is_answered_with_the_words_that_its_kind_of_file_takes() {
    let folder = Folder::new();
    folder.write("a.yaml", "{id: A, belt: B75, prime_mover: xyz}");
    folder.write("a.csv", "Tag,Belt,Prime mover\nA,B75,xyz\n");
    let help = |file: &str| folder.json(&format!("check {file}"))["drives"][0].to_string();
    assert!(help("a.yaml").contains("use `normal-torque` or `high-torque`"));
    assert!(help("a.csv").contains("use `normal torque` or `high torque`"));
}
