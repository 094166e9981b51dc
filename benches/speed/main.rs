//! Times what users do: the gate, the full audit and the page. `cargo bench -- WORD` runs only the parts named so.

mod files;
#[path = "../../tests/suite/support/fleet.rs"]
#[expect(dead_code, reason = "the tests use its other fleets")]
mod fleet;
mod measure;
mod page;

use std::path::{Path, PathBuf};
use std::process::Command;

use files::Files;
use measure::medians;

const GATE: &str = "check --no-recommend --format short";
const FULL_AUDIT: &str = "check -o audit.html -o audit.xlsx";

fn beltcheck(arguments: &str, input: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_beltcheck"));
    command.args(arguments.split_whitespace()).arg(input).current_dir(input.parent().unwrap());
    command
}

fn beside_guard(work: &str, arguments: &str, input: &Path, files: &Files) {
    if Command::new("cfn-guard").arg("--version").output().is_err() {
        let [ours] = medians(5, [beltcheck(arguments, input)]);
        return println!("| {work} | {:.2} s; cfn-guard is not installed |", ours.seconds);
    }
    let mut guard = Command::new("cfn-guard");
    guard.args(["validate", "--rules"]).arg(files.guard_rules(input)).arg("--data").arg(input);
    let [ours, theirs] = medians(11, [beltcheck(arguments, input), guard]).map(|it| it.seconds);
    let ratio = theirs / ours;
    println!("| {work} | {ratio:.1} × as fast as cfn-guard ({ours:.2} s against {theirs:.2} s) |");
}

fn gate(files: &Files) {
    let [one] = medians(101, [beltcheck("check", &files.one_failing_drive())]);
    println!("| One failing drive, with its options | {:.0} ms |", one.seconds * 1000.0);
    beside_guard("Gate, 10,000 drives in one YAML file", GATE, &files.yaml(10_000), files);
    beside_guard("Gate, 10,000 one-drive files", GATE, &files.folder(10_000), files);
}

fn audit(files: &Files) {
    beside_guard("Full audit, 10,000 drives", FULL_AUDIT, &files.yaml(10_000), files);
}

fn page(files: &Files) {
    for (count, shown) in [(100, "100"), (400, "400"), (10_000, "10,000")] {
        let open = beltcheck("open --no-browser", &files.workbook(count));
        let [opening, change] = page::waits(open).map(|seconds| seconds * 1000.0);
        let waits = format!("{opening:.0} ms to open, {change:.0} ms for a change to a trial");
        println!("| The page, a workbook of {shown} drives | {waits} |");
    }
}

fn tenfold(files: &Files) {
    let compare = |work: &str,
                   arguments: &str,
                   count: usize,
                   input: fn(&Files, usize) -> PathBuf| {
        let commands = [count / 10, count].map(|count| beltcheck(arguments, &input(files, count)));
        let [small, large] = medians(3, commands);
        let time =
            format!("{:.1} × the time ({:.1} s)", large.seconds / small.seconds, large.seconds);
        let memory = format!("{:.1} × the memory ({:.0} MiB)", large.mib / small.mib, large.mib);
        println!("| {work}, against a tenth | {time}, {memory} |");
    };
    compare("Gate, 100,000 drives of YAML", GATE, 100_000, Files::yaml);
    compare("Gate, 100,000 one-drive files", GATE, 100_000, Files::folder);
    compare("Gate, 100,000 rows of a workbook", GATE, 100_000, Files::workbook);
    compare("Gate, a data sheet of 10,000 drives", GATE, 10_000, Files::data_sheet);
    compare("Full audit, 100,000 drives", FULL_AUDIT, 100_000, Files::yaml);
}

fn main() {
    let (flags, words): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|argument| argument.starts_with("--"));
    // `cargo test --all-targets` runs benchmarks too, without this flag.
    if !flags.iter().any(|flag| flag == "--bench") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let files = Files(std::env::var_os("BENCH_DIR").map_or(folder.path().into(), Into::into));
    println!("| work | measured |\n|---|---|");
    let parts =
        [("gate", gate as fn(&Files)), ("audit", audit), ("page", page), ("tenfold", tenfold)];
    for (name, part) in parts {
        if words.is_empty() || words.iter().any(|word| word == name) {
            part(&files);
        }
    }
}
