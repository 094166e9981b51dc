//! Which language a run answers in, and what must not change with it.

use calamine::Reader;
use serde_json::Value;
use unicode_width::UnicodeWidthStr;

use crate::support::*;

const OVERLOADED: &str = "{id: T-1, belt: 6-5MS1320, power: 5.5, service_factor: 1.4, \
    driver: {outside_diameter: 99, speed: 2600}, driven: {pitch_diameter: 40}}";

fn is_japanese(text: &str) -> bool {
    text.contains(|c| ('ぁ'..='ヶ').contains(&c) || ('一'..='龠').contains(&c))
}

fn run_in(folder: &Folder, locale: &str, arguments: &str) -> Run {
    Run::of(folder.command(arguments).env("LC_ALL", locale), b"")
}

/// A file for each rule, with the drive that breaks it.
fn faulty_fleet() -> Folder {
    let folder = Folder::new();
    for rule in rule_files() {
        folder.write(&format!("{}.yaml", text(&rule["id"])), text(&rule["fails"]));
    }
    folder
        .write("register.csv", "No,Belt,kW,Motor pulley,Odd\nP-1,B75,abc,150,1\nP-2,B75,3,150,2\n");
    folder
}

#[test]
fn the_flag_outranks_the_configuration_which_outranks_the_system() {
    let folder = Folder::with("drive.yaml", OVERLOADED);
    let answers_in_japanese = |locale, flags: &str| {
        let commands = ["check", "check --help", "rules", "explain guard", "explain x", "check -x"];
        let answers = commands.map(|command| {
            let run = run_in(&folder, locale, &format!("{flags} {command}"));
            is_japanese(&(run.stdout + &run.stderr))
        });
        assert!(answers.iter().all(|answer| *answer == answers[0]), "{answers:?}");
        answers[0]
    };
    assert!(!answers_in_japanese("C", ""));
    assert!(!answers_in_japanese("de_DE.UTF-8", ""));
    assert!(answers_in_japanese("ja_JP.UTF-8", ""));
    assert!(!answers_in_japanese("ja_JP.UTF-8", "--lang en"));
    folder.write("beltcheck.yaml", "lang: ja\n");
    assert!(answers_in_japanese("C", ""));
    assert!(!answers_in_japanese("C", "--lang=en"));
    folder.write("beltcheck.yaml", "lang: en\n");
    assert!(!answers_in_japanese("ja_JP.UTF-8", ""));
}

#[test]
fn a_faulty_configuration_is_explained_in_its_own_language() {
    let folder = Folder::with("drive.yaml", OVERLOADED);
    let run = folder.write("beltcheck.yaml", "lang: ja\nunits: furlongs\n").run("check");
    assert!(run.code == 2 && is_japanese(&run.stderr), "{}", run.stderr);
    let run = folder.write("beltcheck.yaml", "lang: jp\n").run("check");
    assert_eq!(run.code, 2);
    assert_has(&run.stderr, "beltcheck.yaml:1:7");
}

#[test]
fn formats_for_programs_stay_english_until_a_language_is_asked_for() {
    let folder = Folder::with("drive.yaml", OVERLOADED);
    for format in ["json", "sarif", "junit", "github", "gitlab"] {
        let command = format!("check --format {format}");
        let on_a_japanese_system = run_in(&folder, "ja_JP.UTF-8", &command);
        assert_eq!(on_a_japanese_system.stdout, folder.run(&command).stdout);
        assert!(is_japanese(&on_a_japanese_system.stderr), "the summary is for a person");
        assert!(is_japanese(&folder.run(&format!("{command} --lang ja")).stdout), "{format}");
    }
}

#[test]
fn ids_keys_figures_fingerprints_and_baselines_are_the_same_in_each_language() {
    let folder = faulty_fleet();
    for format in ["json", "sarif", "gitlab"] {
        let [english, japanese] = ["en", "ja"].map(|language| {
            let mut report =
                folder.run(&format!("check --format {format} --lang {language}")).json();
            without_sentences(&mut report);
            report
        });
        assert!(english == japanese, "{format} differs");
        assert!(!is_japanese(&japanese.to_string()), "{format}");
    }
    folder.write("near.csv", "Tag,Belt,Motor pulley,Fan pulley,Spacing\nF-1,B75,150,300,900\n");
    folder.run("check --lang en --write-baseline en.json").exits(1);
    folder.run("check --lang ja --write-baseline ja.json").exits(1);
    assert_eq!(folder.read("en.json"), folder.read("ja.json"));
    assert_has(&folder.read("ja.json"), "near.csv");
}

#[test]
fn japanese_reports_are_known_as_beltchecks_own() {
    let folder = Folder::with("drive.yaml", OVERLOADED);
    let write = "check --lang ja -o a.xlsx -o a.csv -o a.json -o a.html -o recommended=a.yaml";
    for _ in 0..2 {
        let run = folder.run(write);
        assert_eq!(run.code, 1, "{}", run.stderr);
    }
    let report = folder.json("check");
    assert_eq!(each(&report["drives"], "id"), ["T-1"]);
    assert_eq!(items(&report["skipped"]).len(), 4);
    assert!(items(&report["problems"]).is_empty(), "{}", report["problems"]);
}

/// The lines that have an English function word, outside quoted input and the titles of foreign books.
fn english_lines(text: &str) -> Vec<&str> {
    const WORDS: &[&str] = &["the", "is", "are", "a", "an", "of", "to", "and", "or", "not", "with"];
    let has_english = |line: &&str| {
        let mut prose = line.split('`').step_by(2).flat_map(|part| part.split(' '));
        let is_a_title =
            ["Mott", "Shigley", "Optibelt", "Gates"].iter().any(|by| line.contains(by));
        let is_input = line.contains('│') && line.trim_start().starts_with(char::is_numeric);
        !is_a_title && !is_input && prose.any(|word| WORDS.contains(&word))
    };
    text.lines().filter(has_english).collect()
}

#[test]
fn nothing_in_a_japanese_run_is_left_in_english() {
    let folder = faulty_fleet();
    let run = folder.run("check --lang ja --max-findings all --show-columns -o a.html -o a.xlsx");
    let mut said = run.stdout + &run.stderr;
    for command in ["rules", "--help", "check --help", "design @design/torque-tester.yaml"] {
        said += &folder.run(&format!("{command} --lang ja")).stdout;
    }
    said += &text_of_page(&folder.read("a.html")).replace(" | ", "\n");
    let mut book = calamine::open_workbook_auto(folder.path("a.xlsx")).unwrap();
    for (name, sheet) in book.worksheets() {
        assert!(!name.is_ascii(), "{name}");
        said.extend(sheet.used_cells().map(|(.., cell)| format!("{cell}\n")));
    }
    assert_eq!(english_lines(&said), [""; 0]);
    assert_eq!(english_lines("the belt is slack").len(), 1);
}

#[test]
fn columns_line_up_beside_wide_characters() {
    let folder = Folder::with(
        "台帳.csv",
        "設備番号,ベルト,kW,原動プーリ径,従動プーリ径\n送風機1,B75,3,90,300\n",
    );
    let shown = folder.run("check --lang ja --show-columns").stdout;
    let column_of = |needle: &str| {
        let line = shown.lines().find(|line| line.contains(needle)).expect(needle);
        line[..line.find(needle).unwrap()].width()
    };
    assert_eq!(column_of("driver.diameter"), column_of("power"));
    assert_eq!(column_of("| 原動プーリ径"), column_of("| 90"));
    // The underline starts below the value's first digit, after the bar and its space.
    assert_eq!(column_of("─┬"), column_of("| 90") + 2);
}

#[test]
fn a_sheets_owner_hears_of_columns_and_a_yaml_files_of_keys() {
    let why = |report: Value| why_unchecked(&report["drives"][0], "power-capacity").to_owned();
    let sheet = "Tag,Belt,Motor kW,Motor pulley,Fan pulley\nF-1,B75,3,150,300\n";
    assert_has(&why(audit_named("a.csv", sheet)), "add a Motor RPM column");
    let sheet = "Tag,Belt,Motor kW,Motor pulley,Fan pulley,Motor speed\nF-1,B75,3,150,300,\n";
    assert_has(&why(audit_named("a.csv", sheet)), "Motor speed");
    let yaml = "{belt: B75, power: 3, driver: {diameter: 150}, driven: {diameter: 300}}";
    assert_has(&why(audit(yaml)), "`driver.speed`");
}

#[test]
fn the_japanese_readme_leads_to_a_report() {
    let readme = include_str!("../../../README.ja.md");
    let folder = Folder::new();
    for command in readme.lines().filter_map(|line| line.strip_prefix("beltcheck ")) {
        assert_eq!(folder.run(command).code, 0, "{command}");
    }
    assert_has(&folder.read("診断.html"), r#"<html lang="ja""#);
    let register = readme.split("```csv\n").nth(1).unwrap().split("```").next().unwrap();
    let report = audit_named("台帳.csv", register);
    assert!(items(&report["columns"]).iter().all(|column| column["field"].is_string()), "{report}");
    // 11 kW, round the clock, is too much for two B belts.
    assert_eq!(outcome(&report["drives"][0], "power-capacity"), "found");
}
