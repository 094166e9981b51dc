//! Seeded mutation of quantities, designations, headings and YAML. `FUZZ_ROUNDS` makes a run longer.

use fastrand::Rng;
use serde_json::json;

use crate::support::*;

const PIECES: &[&str] = &[
    "0",
    "1",
    "9",
    "00",
    "1e308",
    "1e-320",
    "99999999999999999999",
    ".",
    ",",
    "-",
    "/",
    " ",
    "x",
    "×",
    "M",
    "S",
    "V",
    "JB",
    "(",
    ")",
    "'",
    "\"",
    "°",
    "φ",
    "½",
    "５",
    "本",
    "ー",
    "\u{301}",
    "\u{FEFF}",
    "\t",
    "\n",
    "\r",
    "\n  - ",
    "\n---\n",
    ": ",
    "{",
    "}",
    "[",
    "]",
    "&a ",
    "*a",
    "<<: ",
    "? ",
    "|",
    "#",
    "!",
    "%",
    "~",
    "İ",
    "𠮷",
    "\u{1b}",
];

fn mutated(rng: &mut Rng, seeds: &[&str]) -> String {
    let mut text = seeds[rng.usize(..seeds.len())].to_owned();
    for _ in 0..rng.usize(1..4) {
        let start = text.floor_char_boundary(rng.usize(..=text.len()));
        let end = text.floor_char_boundary(start + rng.usize(..4));
        let other = seeds[rng.usize(..seeds.len())];
        let piece = if rng.u8(..5) == 0 {
            &other[other.floor_char_boundary(rng.usize(..=other.len()))..]
        } else {
            PIECES[rng.usize(..PIECES.len())]
        };
        text.replace_range(start..end, if rng.u8(..4) == 0 { "" } else { piece });
    }
    text
}

fn rounds() -> impl Iterator<Item = Rng> {
    (0..std::env::var("FUZZ_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap()))
        .map(Rng::with_seed)
}

/// Every format must be able to show whatever was read.
fn survives(folder: &Folder) -> serde_json::Value {
    let run = folder.run(
        "check in --max-findings all -o out.json -o out.html -o out.sarif -o recommended=out.yaml",
    );
    assert!(run.code < 2 && !run.stdout.contains('\u{1b}'), "{}", run.stderr);
    let report: serde_json::Value = serde_json::from_str(&folder.read("out.json")).unwrap();
    let drives = items(&report["drives"]);
    drives.iter().for_each(assert_is_believable);
    let is_failed =
        drives.iter().any(|drive| matches!(text(&drive["verdict"]), "fail" | "invalid"))
            || each(&report["problems"], "severity").contains(&"error");
    run.exits(is_failed.into());
    let findings: usize = drives.iter().map(|drive| items(&drive["findings"]).len()).sum();
    let sarif: serde_json::Value = serde_json::from_str(&folder.read("out.sarif")).unwrap();
    assert_eq!(
        items(&sarif["runs"][0]["results"]).len(),
        findings + items(&report["problems"]).len()
    );
    let recommended: serde_json::Value = serde_yaml::from_str(&folder.read("out.yaml")).unwrap();
    assert_eq!(items(&recommended["drives"]).len(), drives.len());
    report
}

/// JSON leaves out a figure that is no number, so a pass is held to having the figures that show it.
fn assert_is_believable(drive: &serde_json::Value) {
    let computed = &drive["computed"];
    for (name, figure) in computed.as_object().unwrap() {
        assert!(number(figure) >= 0.0, "{name} in {drive}");
    }
    if drive["verdict"] != "pass" {
        return;
    }
    assert!(each(&drive["findings"], "severity").iter().all(|severity| *severity == "note"));
    assert!(number(&computed["belt_speed"]) > 0.0, "{drive}");
    if outcome(drive, "belt-width") != "passed" {
        assert_eq!(outcome(drive, "power-capacity"), "passed", "{drive}");
        assert!(number(&computed["design_power"]) > 0.0, "{drive}");
    }
}

#[test]
fn quantities_and_designations() {
    let belts = [
        "7-5MS1320",
        "3/7M1000JB",
        "VC6×300",
        "B75 x 4",
        "1168 PJ-6",
        "200XH10000",
        "XL025 53m",
        "25T10-890SWZ-J(P)",
        "HTD 950 5M",
        "8MGT-640-12",
        "240L050",
    ];
    let numbers = [
        "5.5 kW",
        "2,600",
        "21 1/2\"",
        "φ99",
        "0°20'",
        "1.234,5",
        "40",
        "Ra 3.2",
        "2027-03-31",
        "1450",
        "300",
    ];
    for mut rng in rounds() {
        let specs: Vec<_> = (0..cases(1200))
            .map(|number| {
                let mut spec = fleet::wild(&mut rng, number);
                let paths = [["driver", "speed"], ["driven", "pitch_diameter"], ["driver", "groove_roughness"], ["belt", "length"], ["limits", "max_center_distance"], ["driven", "teeth"]];
                match rng.usize(..12) {
                    0 => spec["power"] = mutated(&mut rng, &numbers).into(),
                    1 => spec["center_distance"] = mutated(&mut rng, &numbers).into(),
                    2 => spec["waivers"] = json!([{"rule": "guard", "reason": "r", "expires": mutated(&mut rng, &numbers)}]),
                    at @ 3..9 => spec[paths[at - 3][0]][paths[at - 3][1]] = mutated(&mut rng, &numbers).into(),
                    _ => spec["belt"]["designation"] = mutated(&mut rng, &belts).into(),
                }
                spec
            })
            .collect();
        let report =
            survives(&Folder::with("in/a.json", serde_json::to_string_pretty(&specs).unwrap()));
        assert_eq!(report["summary"]["drives"], specs.len());
    }
}

#[test]
fn headings_tables_and_trees() {
    let tables = [
        "Tag,Belt,Motor Sheave OD (in),モータ出力(kW),C to C,idlers.1.side\nA,B75,5.4,5.5,600,inside\nB,3V500,4,\"1,5\",400,\n",
        "Tag;Belt;Motor;;Fan\n;;kW;RPM;PD\n;;;;mm\nA;B75;5,5;1450;300\n",
        "Tag\tA\tB\nBelt\tB75\tA42\nPower\t5\t3\tkW\n",
    ];
    let trees = [
        "defaults: &a {site: 北, power: 1}\ndrives:\n  - id: A\n    <<: *a\n    belt: B75\n    idlers: [{side: inside}]\n  - belt: {section: 5M}\n    meta: {a: [1, {b: 2}]}\n",
        "- &a {belt: 5M690, symptoms: [slip, noise]}\n- *a\n---\nbelt: B75\nnotes: |\n  text\n",
    ];
    for mut rng in rounds() {
        let folder = Folder::new();
        for number in 0..cases(150) {
            folder
                .write(&format!("in/{number}.csv"), mutated(&mut rng, &tables))
                .write(&format!("in/{number}.yaml"), mutated(&mut rng, &trees));
        }
        let report = survives(&folder);
        let lists = ["drives", "problems", "skipped"].map(|list| items(&report[list]));
        let heard_of: std::collections::BTreeSet<&str> =
            lists.into_iter().flatten().map(|item| text(&item["location"]["path"])).collect();
        assert_eq!(heard_of.len(), 2 * cases(150), "no file may go unmentioned");
    }
}
