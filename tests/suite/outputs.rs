//! Writing a report destroys nothing, and leaves nothing behind.

use crate::support::*;

fn fleet(drives: usize) -> Folder {
    let drive = |number: usize| format!("- {{id: D{number}, belt: B75, alignment: 50}}\n");
    Folder::with("a.yaml", (0..drives).map(drive).collect::<String>())
}

#[test]
fn only_beltchecks_own_workbook_or_table_is_replaced() {
    let folder = fleet(1);
    let german = workbook(|sheet| rows(sheet, (0, 0), &["Anlage | Leistung", "Lüfter | 4"]));
    for (name, contents) in [
        ("german.xlsx", german.clone()),
        ("german.bak", german),
        ("locked.xlsx", b"not a workbook that can be read".to_vec()),
        ("prices.txt", b"Artikel;Preis\nLager;12\n".to_vec()),
        ("base.json", br#"{"beltcheck_baseline": 1, "findings": []}"#.to_vec()),
        ("prices.csv", b"Artikel;Preis\nLager;12\n".to_vec()),
    ] {
        let run = folder.write(name, &contents).run(&format!("check a.yaml -o xlsx={name}"));
        assert_eq!((run.code, std::fs::read(folder.path(name)).unwrap()), (2, contents), "{name}");
    }
    folder.write("index.html", "<p>Ours</p>").run("check a.yaml -o index.html").exits(2);
    folder.write("package.json", r#"{"private": true}"#);
    folder.run("check a.yaml --write-baseline package.json").exits(2);
    folder.run("check a.yaml -o package.json").exits(2);
    for _ in 0..2 {
        assert_eq!(folder.run("check a.yaml -o own.xlsx -o own.csv -o own.html -o own.json -o own.sarif -o gitlab=q.json").code, 1);
    }
}

#[cfg(unix)]
mod in_a_shell {
    use std::process::Command;

    use super::*;

    fn shell(folder: &Folder, script: &str) -> Run {
        let mut command = Command::new("sh");
        command.args(["-c", script, env!("CARGO_BIN_EXE_beltcheck")]).current_dir(folder.path(""));
        Run::of(&mut command, b"")
    }

    fn names(folder: &Folder) -> Vec<String> {
        let entries = std::fs::read_dir(folder.path("")).unwrap();
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
    }

    #[test]
    fn a_log_is_added_to_and_a_closed_pipe_costs_no_file() {
        // Their JSON is several times what a pipe holds.
        let folder = fleet(150);
        shell(
            folder.write("log", "earlier\n"),
            "$0 check a.yaml -q --format github -o short=/dev/stdout >> log",
        )
        .exits(1);
        let log = folder.read("log");
        assert!(log.starts_with("earlier\n::error ") && log.lines().count() == 301);
        let run = shell(
            &folder,
            "$0 check a.yaml --format json -o json=/dev/stdout -o a.csv | head -c 1",
        );
        assert!(!run.stderr.contains("cannot write"), "{}", run.stderr);
        assert_eq!(folder.read("a.csv").lines().count(), 151);
    }

    #[test]
    fn a_table_is_not_replaced_through_a_link() {
        let folder = fleet(1);
        let run = shell(
            folder.write("b.csv", "Artikel;Preis\n"),
            "ln -s b.csv b.html; $0 check a.yaml -o b.html",
        );
        assert_eq!((run.code, folder.read("b.csv").as_str()), (2, "Artikel;Preis\n"));
    }

    #[test]
    fn a_full_disk_ends_with_status_2() {
        let folder = fleet(600);
        let run =
            shell(&folder, "trap '' XFSZ; ulimit -f 16; $0 check a.yaml -q -o a.xlsx > /dev/null");
        assert_has(&run.stderr, "cannot write a.xlsx");
        assert_eq!((run.code, names(&folder)), (2, vec!["a.yaml".into()]));
    }

    #[test]
    fn an_interrupted_run_leaves_no_draft() {
        let folder = fleet(cases(20_000));
        let until_a_draft = "until ls -a | grep -q beltcheck-; do kill -0 $! || exit 9; done";
        let script =
            format!("$0 check a.yaml -q -o a.html > /dev/null & {until_a_draft}; kill $!; wait $!");
        assert_eq!((shell(&folder, &script).code, names(&folder)), (130, vec!["a.yaml".into()]));
    }
}
