//! Seeded properties: however a file is damaged, each of its drives is accounted for.

use fastrand::Rng;
use serde_json::Value;

use crate::support::*;

/// `FUZZ_ROUNDS` makes a longer run.
fn rounds(usual: usize) -> usize {
    cases(usual)
        * std::env::var("FUZZ_ROUNDS").ok().and_then(|rounds| rounds.parse().ok()).unwrap_or(1)
}

/// Every line of a drive matters, and its last fails it: a drive that passes has lost a line.
fn yaml_item(number: usize, indent: &str) -> Vec<String> {
    let lines = [
        "belt: 7-5MS1320",
        "name: Spindle",
        "power: 5.5 kW",
        "service_factor: 1.4",
        "driver:",
        "  outside_diameter: 99",
        "  speed: 2600",
        "driven: {pitch_diameter: 40}",
        "symptoms:",
        "  - noise",
        "alignment: 3°",
    ];
    std::iter::once(format!("{indent}- id: D{number}"))
        .chain(lines.map(|line| format!("{indent}  {line}")))
        .collect()
}

fn damage_yaml(rng: &mut Rng, lines: &mut [String]) {
    let at = rng.usize(..lines.len());
    let line = lines[at].clone();
    match rng.u32(..10) {
        0 => lines[at] = line.trim_start().into(),
        1 => lines[at] = line.strip_prefix(' ').unwrap_or(&line).into(),
        2 => lines[at] = format!("{}{line}", " ".repeat(rng.usize(1..4))),
        3 => lines[at] = format!("\t{}", line.trim_start()),
        4 => lines[at] = line.replacen(": ", ": \"", 1),
        5 => lines[at] = line.replacen(": ", ": [", 1),
        6 => lines[at] = line.replacen(": ", ":\u{A0}", 1),
        7 => lines[at] = line.replacen(": ", " ", 1),
        8 => lines.iter_mut().for_each(|line| {
            *line = line
                .strip_prefix("  ")
                .filter(|_| line.starts_with("  -") || line.starts_with("    "))
                .unwrap_or(line)
                .into()
        }),
        _ => lines.iter_mut().for_each(|line| line.insert(0, ' ')),
    }
}

/// How many drives the report has, has skipped, or says that it did not read.
fn accounted_for(report: &Value) -> usize {
    let findings = items(&report["drives"]).iter().flat_map(|drive| items(&drive["findings"]));
    let unread = findings.chain(items(&report["problems"])).filter_map(|finding| {
        let (_, count) = text(&finding["message"]).split_once("not read: ")?;
        count.trim_start_matches("about ").split(' ').next()?.parse::<usize>().ok()
    });
    items(&report["drives"]).len() + items(&report["skipped"]).len() + unread.sum::<usize>()
}

#[test]
fn damaged_yaml_loses_no_drive() {
    const FEW: usize = 5;
    let mut rng = Rng::with_seed(12);
    for _ in 0..rounds(120) {
        let (head, indent) = [("drives:\n", "  "), ("drives:\n", ""), ("", "")][rng.usize(..3)];
        let mut drives: Vec<Vec<String>> =
            (0..FEW).map(|number| yaml_item(number, indent)).collect();
        let damaged = [rng.usize(..FEW), rng.usize(..FEW)];
        damaged.iter().for_each(|drive| damage_yaml(&mut rng, &mut drives[*drive]));
        let file = format!("{head}{}\n", drives.concat().join("\n"));
        let report = audit(&file);
        assert!(accounted_for(&report) >= FEW, "{file}\n{report}");
        for drive in items(&report["drives"]) {
            assert!(["fail", "invalid"].contains(&text(&drive["verdict"])), "{file}\n{drive}");
        }
        let failing =
            items(&report["drives"]).iter().filter(|drive| drive["verdict"] == "fail").count();
        let is_said = report.to_string().contains("not read: ");
        assert!(failing >= FEW - 2 || is_said, "{file}\n{report}");
    }
}

#[test]
fn damaged_csv_loses_no_row() {
    const ROWS: usize = 6;
    let mut rng = Rng::with_seed(12);
    for _ in 0..rounds(200) {
        let delimiter = [",", ";", "\t"][rng.usize(..3)];
        let mut rows: Vec<Vec<String>> = (0..ROWS)
            .map(|number| {
                format!("D{number}|Spindle|7-5MS1320|5.5|1.4|2600|99|40|Seen|3 deg")
                    .split('|')
                    .map(String::from)
                    .collect()
            })
            .collect();
        let damaged = [rng.usize(..ROWS), rng.usize(..ROWS), rng.usize(..ROWS)];
        for row in damaged {
            let cell = &mut rows[row][rng.usize(..10)];
            match rng.u32(..7) {
                // A second quote would make a sound, empty value.
                _ if cell == "\"" => {}
                0 => *cell = "\"".into(),
                1 => cell.insert(0, '"'),
                2 => cell.push('"'),
                3 => *cell = format!("{cell}{delimiter}x"),
                4 => *cell = format!("\"{cell}\nnew guard{delimiter} new bolts\""),
                5 => *cell = format!("{cell}\nagain"),
                _ => *cell = "〃".into(),
            }
        }
        let headings =
            "Tag|Name|Belt|kW|Ko|Motor RPM|Motor pulley OD|Driven pulley PD|Notes|Alignment"
                .replace('|', delimiter);
        let table = format!(
            "{headings}\n{}\n",
            rows.iter().map(|row| row.join(delimiter)).collect::<Vec<_>>().join("\n")
        );
        let report = audit_named("r.csv", &table);
        assert!(accounted_for(&report) >= ROWS, "{table}\n{report}");
        let drives = items(&report["drives"]);
        assert!(
            drives.iter().all(|drive| !["pass", "warn"].contains(&text(&drive["verdict"]))),
            "{table}\n{report}"
        );
        for sound in (0..ROWS).filter(|row| !damaged.contains(row)) {
            let is_audited = |drive: &Value| {
                drive["id"] == format!("D{sound}") && outcome(drive, "alignment") == "found"
            };
            assert!(drives.iter().any(is_audited), "D{sound} of {table}\n{report}");
        }
    }
}
