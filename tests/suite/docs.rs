//! The manual's commands run, its examples are read, and its links lead somewhere.

use std::path::{Path, PathBuf};

use crate::support::*;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The reference of rules is generated from examples that have a test of their own.
fn pages() -> Vec<(PathBuf, String)> {
    let in_folder = |folder: &str| {
        std::fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|entry| entry.unwrap().path())
    };
    let paths = in_folder("").chain(in_folder("docs")).filter(|path| {
        path.extension().is_some_and(|extension| extension == "md") && !path.ends_with("rules.md")
    });
    paths.map(|path| (path.clone(), read(&path))).collect()
}

fn read(path: &Path) -> String {
    std::fs::read_to_string(path).unwrap().replace('\r', "")
}

/// Each fenced block's label and text.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

/// The arguments of each command, in a block or between backticks. One with a placeholder in capitals is only a pattern.
fn commands(page: &str) -> Vec<&str> {
    let mut commands = Vec::new();
    for (number, part) in page.split("```").enumerate() {
        let pieces: Vec<&str> = match number % 2 {
            0 => part.split('`').skip(1).step_by(2).collect(),
            _ => part.lines().map(|line| line.trim_start_matches([' ', '-'])).collect(),
        };
        commands.extend(pieces.into_iter().filter_map(|piece| {
            let piece = piece.strip_prefix("run: ").unwrap_or(piece);
            piece.strip_prefix("beltcheck ").or(piece.strip_prefix("cargo run --release -- "))
        }));
    }
    let is_placeholder = |word: &str| word.len() > 3 && word.chars().all(char::is_uppercase);
    commands.retain(|command| !command.split(' ').any(is_placeholder));
    commands
}

/// The files that the pages take a reader to have.
fn readers_folder(page: &str) -> Folder {
    let register = workbook(|sheet| {
        let headings = "Tag | Site | Supplier | Belt | Motor kW | Motor RPM | Motor pulley PD";
        rows(sheet, (0, 0), &[headings, "AHU-1 | North | Acme | 2-B68 | 5.5 | 1450 | 140"]);
    });
    let folder = Folder::new();
    for name in ["register.xlsx", "drawings.xlsx", "設備台帳.xlsx"] {
        folder.write(name, &register);
    }
    folder.write("catalogs/own.yaml", read(Path::new(&fixture("catalog/example-supplier.yaml"))));
    if page.contains("--baseline") {
        folder.run("check --write-baseline baseline.json").exits(0);
    }
    folder
}

#[test]
fn every_command_runs_and_writes_what_it_names() {
    let mut count = 0;
    for (path, page) in pages() {
        let folder = readers_folder(&page);
        for command in commands(&page) {
            count += 1;
            let arguments = command.replace(" fixtures/", " @");
            if let Some(rest) = arguments.strip_prefix("open") {
                let page = Page::open(&folder, rest);
                assert!(rest.is_empty() || page.report()["summary"]["drives"] == 1, "{command}");
                continue;
            }
            let run = folder.run(&arguments);
            assert!(run.code < 2, "{}: {command}\n{}", path.display(), run.stderr);
            for output in arguments.split(" -o ").skip(1) {
                let name = output.split(' ').next().unwrap().rsplit('=').next().unwrap();
                assert!(folder.path(name).is_file(), "{command} wrote no {name}");
            }
        }
    }
    assert!(count > 30, "{count}");
}

#[test]
fn every_example_is_read_as_what_its_label_says() {
    let of_the_fleet = Folder::new().run("check @fleet --max-findings all").stdout;
    let squashed = |text: &str| text.split_whitespace().collect::<String>();
    let of_the_fleet = squashed(&of_the_fleet);
    for (path, page) in pages() {
        for (label, example) in blocks(&page) {
            let folder = readers_folder("");
            let report = match label {
                "yaml drives" => audit(example),
                "csv" => audit_named("example.csv", example),
                "yaml configuration" => {
                    folder.write("beltcheck.yaml", example).json("check register.xlsx")
                }
                "yaml catalog" => {
                    folder.write("own/a.yaml", example).json("check register.xlsx --catalog own")
                }
                "yaml ci" | "yaml pre-commit" | "yaml message" => {
                    assert!(
                        serde_yaml::from_str::<serde_yaml::Mapping>(example).is_ok(),
                        "{example}"
                    );
                    continue;
                }
                "text output" => {
                    // A file's path depends on where the run starts.
                    for line in example.lines().filter(|line| !line.contains("fixtures/")) {
                        assert!(
                            of_the_fleet.contains(&squashed(line)),
                            "{}: {line}",
                            path.display()
                        );
                    }
                    continue;
                }
                "sh" => continue,
                other => panic!("{}: no test knows a block of `{other}`", path.display()),
            };
            assert_eq!(report["summary"]["invalid"], 0, "{example}");
            assert!(!each(&report["problems"], "severity").contains(&"error"), "{example}");
        }
    }
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|c: char| !c.is_alphanumeric() && c != '-', "")
    };
    for (path, page) in pages() {
        let links = page.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for link in links.filter(|link| !link.starts_with("http")) {
            let (name, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if name.is_empty() { path.clone() } else { path.with_file_name(name) };
            let has_heading = || {
                read(&target).lines().any(|line| line.starts_with('#') && anchor(line) == heading)
            };
            let leads_somewhere = target.exists() && (heading.is_empty() || has_heading());
            assert!(leads_somewhere, "{}: {link}", path.display());
        }
    }
}
