//! Baselines and waivers.

use serde_json::json;

use crate::support::*;

fn tester(id: &str, ribs: u32, more: &str) -> String {
    format!("- {{id: {id}, {}{more}}}\n", EXAMPLE.replace("7-5MS", &format!("{ribs}-5MS")))
}

#[test]
fn a_faulty_repository_through_its_life() {
    let folder = Folder::new();
    let gate = |drives: &[String]| {
        folder
            .write("specs/fleet.yaml", drives.concat())
            .run("check --baseline baseline.json --format json")
    };
    let (sound, old) = (tester("SOUND", 7, ""), tester("OLD", 6, ""));
    assert_eq!(
        folder.write("specs/fleet.yaml", [sound.clone(), old.clone()].concat()).run("check").code,
        1
    );

    assert_eq!(folder.run("check --write-baseline baseline.json").code, 0);
    let moved = gate(&["# moved\n".into(), old.clone(), sound.clone()]);
    assert_eq!((moved.code, &moved.json()["baseline"]["still_open"]), (0, &json!(1)));
    assert_eq!(each(&moved.json()["drives"][0]["suppressed"], "status"), ["baselined"]);

    let added = gate(&[sound.clone(), old.clone(), tester("NEW", 6, "")]);
    assert_eq!(
        (added.code, each(&added.json()["drives"][2]["findings"], "status")),
        (1, vec!["new"])
    );

    let worsened = gate(&[sound.clone(), tester("OLD", 5, "")]);
    assert_eq!(
        (worsened.code, each(&worsened.json()["drives"][1]["findings"], "status")),
        (1, vec!["worse"])
    );

    let waived = |expires: &str| {
        gate(&[
            sound.clone(),
            tester(
                "OLD",
                5,
                &format!(
                    ", waivers: [{{rule: power-capacity, reason: derated until the refit, expires: {expires}}}]"
                ),
            ),
        ])
    };
    let in_force = waived("2999-12-31");
    assert_eq!(
        (in_force.code, each(&in_force.json()["drives"][1]["suppressed"], "reason")),
        (0, vec!["derated until the refit"])
    );

    let expired = waived("2020-01-01");
    assert_eq!(
        (expired.code, each(&expired.json()["drives"][1]["findings"], "rule")),
        (1, vec!["power-capacity", "waiver"])
    );

    let fixed = gate(&[sound, tester("OLD", 7, "")]);
    assert_eq!((fixed.code, each(&fixed.json()["baseline"]["fixed"], "drive")), (0, vec!["OLD"]));
    let shown = folder.run("check --baseline baseline.json -o audit.html").stdout;
    assert_has(&shown, "fixed: OLD, power-capacity");
    assert_has(&folder.read("audit.html"), "0 new, 0 worse, 0 still open, 1 fixed");
}

#[test]
fn a_baseline_is_versioned_and_sorted_and_a_stored_one_still_reads() {
    let stored = r#"{
  "beltcheck_baseline": 1,
  "findings": [
    {"drive":"B","rule":"standard-length","field":"belt.length","severity":"warning","stated":["5M700"]},
    {"site":"North","drive":"A","rule":"alignment","field":"alignment","severity":"error","actual":30.0,"limit":20.0}
  ],
  "incomplete": [
    {"drive":"B"},
    {"site":"North","drive":"A"}
  ]
}
"#;
    let folder = Folder::with(
        "a.yaml",
        "- {id: A, site: North, belt: B75, alignment: 30}\n- {id: B, belt: 5M700}",
    );
    folder.run("check --write-baseline new.json").exits(0);
    let drives = r#""drives": [
    {"drive":"B","load_checked":false,"belt":"5M700","count":1},
    {"site":"North","drive":"A","load_checked":false,"belt":"B75","count":1}
  ]
}
"#;
    let findings = stored.split("\"incomplete").next().unwrap().replace(": 1,", ": 2,");
    assert_eq!(folder.read("new.json"), findings + drives);
    assert_eq!(
        folder
            .write("old.json", stored.replace('\n', "\r\n").replace(r#","stated":["5M700"]"#, ""))
            .run("check --baseline old.json --fail-on warning")
            .code,
        0
    );
    let later =
        folder.write("old.json", stored.replace(": 1,", ": 3,")).run("check --baseline old.json");
    assert_eq!(later.code, 2);
    assert_has(&later.stderr, "version 3");
}

#[test]
fn a_finding_that_is_merely_no_longer_checked_is_not_fixed() {
    let folder = Folder::with(
        "a.yaml",
        "- {id: A, belt: B75, alignment: 30}\n- {id: B, belt: B75, alignment: 30}\n- {id: C, belt: B75, alignment: 30}",
    );
    folder.run("check --write-baseline base.json").exits(0);
    let run = folder
        .write("a.yaml", "- {id: A, belt: B75}\n- {id: C, belt: B75, alignment: 25}")
        .run("check --baseline base.json --format json");
    let baseline = &run.json()["baseline"];
    assert_eq!(
        ["fixed", "no_longer_checked", "not_in_this_run"]
            .map(|fate| each(&baseline[fate], "drive")),
        [vec![], vec!["A"], vec!["B"]]
    );
    assert_eq!(run.code, 0);
}

#[test]
fn what_cannot_be_read_can_be_neither_waived_nor_baselined() {
    for waiver in [
        "{rule: invalid-spec, reason: r}",
        "{rule: guard}",
        "{rule: gaurd, reason: r}",
        "{rule: guard, reason: r, expires: 31/03/2027}",
    ] {
        assert_eq!(
            drive(&format!("{EXAMPLE}, waivers: [{waiver}]"))["verdict"],
            "invalid",
            "{waiver}"
        );
    }
    let folder = Folder::with("a.yaml", "belt: nonsense");
    assert_eq!(
        [
            folder.run("check --write-baseline base.json").code,
            folder.run("check --baseline base.json").code
        ],
        [1, 1]
    );
}

#[test]
fn the_configurations_waivers_cover_what_they_name_and_lapsed_ones_are_reported() {
    let folder = Folder::with(
        "a.yaml",
        [
            tester("A", 6, ""),
            tester("B", 6, ""),
            tester("C", 7, ", waivers: [{rule: guard, reason: r}]"),
        ]
        .concat(),
    );
    let waivers = "waivers:
  - {rule: power-capacity, drive: A, reason: spare machine}
  - {rule: power-capacity, drive: B, reason: old, expires: 2020-01-01}
  - {rule: alignment, reason: unused}
";
    // An old SOURCE_DATE_EPOCH must not revive a waiver.
    let report = Run::of(
        folder
            .write("beltcheck.yaml", waivers)
            .command("check --format json -o a.html")
            .env("SOURCE_DATE_EPOCH", "0"),
        b"",
    )
    .json();
    assert_eq!(each(&report["drives"], "verdict"), ["pass", "fail", "warn"]);
    assert_eq!(
        each(&report["problems"], "message"),
        [
            "the waiver of `power-capacity` expired on 2020-01-01",
            "the waiver of `alignment` matches no finding"
        ]
    );
    assert_eq!(
        report["problems"][0]["location"],
        json!({"path": "beltcheck.yaml", "line": 3, "column": 12})
    );
    assert_has(&folder.read("a.html"), "Not counted: spare machine");
}

#[test]
fn any_worsening_counts_whether_or_not_the_finding_has_a_figure() {
    let off_the_table = "belt: 7M1000, service_factor: 1.2, power: $, \
        driver: {pitch_diameter: 70, speed: 300}, driven: {diameter: 150}";
    let site_rule =
        "site_rules: [{id: warm, message: Cold, field: environment.temperature, min: 5}]";
    for (spec, [known, better, worse]) in [
        ("belt: B75, environment: {guard: $}", ["sealed", "ventilated", "none"]),
        ("belt: B75, environment: {exposure: [$]}", ["dust, water", "dust", "oil"]),
        ("belt: VC6x300, environment: {temperature: $}", ["-60", "-50", "71"]),
        ("belt: B75, environment: {temperature: $}", ["1", "2", "-12"]),
        ("belt: B75, environment: {temperature: $}", ["-60", "-50", "65"]),
        (&off_the_table.replace("1.2, power: $", "$, power: 0.05"), ["1.3", "1.2", "1.6"]),
        ("belt: $", ["5M700", "5M690", "5M9000"]),
        (off_the_table, ["0.05", "0.04", "0.15"]),
    ] {
        let folder = Folder::with("beltcheck.yaml", if known == "1" { site_rule } else { "" });
        let with = |value: &str| {
            folder.write("a.yaml", format!("{{id: A, {}}}", spec.replace('$', value)))
        };
        with(known).run("check --write-baseline base.json").exits(0);
        let gate =
            |value: &str| with(value).run("check --baseline base.json --fail-on warning").code;
        assert_eq!([known, better, worse].map(gate), [0, 0, 1], "{spec}");
    }
}

#[test]
fn a_drive_with_no_id_is_known_from_any_folder_of_its_repository() {
    let folder = Folder::with("plant/specs/a.yaml", "{belt: B75, alignment: 30}");
    folder.write(".git/HEAD", "").run("check plant --write-baseline base.json").exits(0);
    let mut from_within = folder.command("check a.yaml --baseline ../../base.json");
    assert_eq!(Run::of(from_within.current_dir(folder.path("plant/specs")), b"").code, 0);
    assert_eq!(folder.run("check plant/../plant/specs --baseline base.json").code, 0);
}

#[test]
fn an_old_fleet_can_be_gated_on_incomplete_drives_and_on_warnings_about_its_files() {
    let folder = Folder::new();
    let with = |table: &str| folder.write("a.csv", table);
    let gate = |table: &str| {
        with(table).run("check --baseline base.json --fail-on incomplete --format short")
    };
    let old = "Tag,Qty,kW,Belt\nA,2,4,B75\n";
    assert_eq!(with(old).run("check --write-baseline base.json --fail-on incomplete").code, 0);
    let same = gate(old);
    assert_eq!((same.code, same.stdout.as_str()), (0, ""));
    assert_has(&same.stderr, "1 incomplete drive and 1 file warning");
    for changed in [
        "Tag,Qty,kW,Belt\nA,2,4,B75\nB,2,4,B75\n",
        "Tag,Qty,kW,Belt\nA,2,40,B75\n",
        "Tag,Qty,kW,Belt\nA,2,,B75\n",
        "Tag,Qty,kW,Belt,Spacing\nA,2,4,B75,600\n",
    ] {
        assert_eq!(gate(changed).code, 1, "{changed}");
    }
}

#[test]
fn a_drive_that_passes_only_by_a_waiver_is_shown_apart() {
    let waiver = ", waivers: [{rule: power-capacity, reason: spare machine}]";
    let folder =
        Folder::with("a.yaml", [tester("SOUND", 7, ""), tester("WAIVED", 6, waiver)].concat());
    let run = folder.run("check a.yaml -o a.html -o a.json -o junit=a.xml -o a.xlsx");
    assert_has(
        &run.stdout,
        "2 drives: 1 pass, 1 accepted, 0 incomplete, 0 warn, 0 fail, 0 invalid",
    );
    assert_has(&folder.read("a.html"), "<b>1 of 2</b>");
    assert_has(&folder.read("a.xml"), "accepted: spare machine");
    let report: serde_json::Value = serde_json::from_str(&folder.read("a.json")).unwrap();
    assert_eq!(each(&report["drives"], "verdict"), ["pass", "pass"]);
    assert_eq!([&report["summary"]["pass"], &report["summary"]["accepted"]], [2, 1]);
    assert_eq!(report["drives"][1]["accepted"], true);
}

#[test]
fn a_waiver_goes_only_as_far_as_it_says() {
    let verdict = |spec: &str, rule: &str, up_to: &str| {
        let waiver = format!("waivers: [{{rule: {rule}, reason: r, up_to: \"{up_to}\"}}]");
        text(&drive(&format!("{spec}, {waiver}"))["verdict"]).to_owned()
    };
    // 6.388 ribs are needed, which is 106.5 % of six.
    let short = EXAMPLE.replace("7-5MS", "6-5MS");
    let crooked = format!("{EXAMPLE}, alignment: 30");
    for (spec, rule, enough, too_little) in [
        (&short, "power-capacity", "107%", "106%"),
        (&short, "power-capacity", "7 %", "6 %"),
        (&crooked, "alignment", "0.5°", "29"),
        (&crooked, "alignment", "30", "30 kW"),
    ] {
        assert_eq!(
            [verdict(spec, rule, enough), verdict(spec, rule, too_little)],
            ["pass", "fail"],
            "{enough}"
        );
    }
    assert_eq!(
        ["a bit", "?", ""].map(|up_to| verdict(&crooked, "alignment", up_to)),
        ["invalid"; 3]
    );
}

#[test]
fn a_blank_scope_is_refused_and_a_waiver_for_others_is_not_unused() {
    let folder = Folder::with("a.yaml", tester("A", 7, ""));
    let with = |scope: &str| {
        let config = format!("waivers:\n  - rule: guard\n    reason: r\n    {scope}\n");
        folder.write("beltcheck.yaml", config).run("check --fail-on warning").code
    };
    assert_eq!(["drive: #12", "site: ''", "drive: ~"].map(with), [2; 3]);
    assert_eq!(["drive: B", "site: South", "drive: A"].map(with), [0, 0, 1]);
    let shared = audit(&format!(
        "defaults:\n  waivers: [{{rule: guard, reason: r}}]\ndrives:\n{}",
        tester("A", 7, "")
    ));
    assert_eq!(shared["drives"][0]["verdict"], "pass");
}

#[test]
fn a_baselined_file_warning_holds_in_any_language_and_in_its_earlier_form() {
    let folder = Folder::with("a.csv", "Tag,Qty,kW,Belt\nA,2,4,B75\n");
    let gate = |options: &str| folder.run(&format!("check a.csv --fail-on warning {options}")).code;
    assert_eq!(gate(""), 1);
    folder.run("check a.csv --write-baseline en.json --lang en").exits(0);
    folder.run("check a.csv --write-baseline ja.json --lang ja").exits(0);
    assert_eq!(folder.read("en.json"), folder.read("ja.json"));
    assert_eq!(gate("--baseline en.json --lang ja"), 0);

    let message = "column `Qty` was not read, though it may be `belt.count`";
    let earlier = json!({"beltcheck_baseline": 1, "findings": [], "files": [{"path": "a.csv", "message": message}]});
    folder.write("earlier.json", earlier.to_string());
    assert_eq!(gate("--baseline earlier.json --lang ja"), 0);
}

#[test]
fn an_overload_is_waived_only_by_a_percentage() {
    let short = EXAMPLE.replace("7-5MS", "6-5MS");
    let own =
        drive(&format!("{short}, waivers: [{{rule: power-capacity, reason: r, up_to: 110}}]"));
    assert_eq!(own["verdict"], "fail");
    assert_has(text(&finding(&own, "waiver")["help"]), "`110%`");
    let folder = Folder::with("a.yaml", format!("{{{short}}}"));
    let report = folder
        .write("beltcheck.yaml", "waivers: [{rule: power-capacity, reason: r, up_to: 7}]")
        .json("check");
    assert_eq!(each(&report["drives"], "verdict"), ["fail"]);
    assert_has(text(&report["problems"][0]["message"]), "not a percentage");
}

const FAN: &str = "id: F, belt: 2-B60, power: 3, machine: fan, driver: {diameter: 160, speed: 1450}, driven: {diameter: 320}";

/// The exit status of each of the later drives, against a baseline of the first.
fn gated<const N: usize>(before: &str, later: [String; N]) -> [i32; N] {
    let folder = Folder::with("a.yaml", format!("{{{before}}}"));
    folder.run("check --write-baseline base.json").exits(0);
    later.map(|spec| {
        folder.write("a.yaml", format!("{{{spec}}}")).run("check --baseline base.json").code
    })
}

#[test]
fn a_load_that_was_checked_cannot_be_silenced() {
    for before in [FAN.to_owned(), FAN.replace("power: 3", "power: 30")] {
        let without = |figure: &str| before.replace(figure, "");
        let no_power = before.replace("power: 30,", "").replace("power: 3,", "");
        let later = [
            before.clone(),
            no_power,
            without(", speed: 1450"),
            before.replace("2-B60", "flat 50x2000"),
        ];
        assert_eq!(gated(&before, later), [0, 1, 1, 1], "{before}");
    }
    assert_eq!(gated(FAN, [FAN.replace("power: 3", "power: 4")]), [0]);
}

#[test]
fn a_load_that_is_not_shown_to_be_carried_must_not_grow_in_any_way() {
    let unrated =
        "id: S, belt: 250S8M960, power: 3, driver: {teeth: 30, speed: 1450}, driven: {teeth: 60}";
    let changes = [
        ("power: 3", "power: 2", 0),
        ("250S8M", "400S8M", 0),
        ("power: 3", "power: 4", 1),
        ("power: 3,", "", 1),
        ("power: 3", "power: 3, machine: crusher", 1),
        ("1450", "960", 1),
        ("teeth: 30", "teeth: 28", 1),
        ("250S8M", "150S8M", 1),
        ("S8M", "S5M", 1),
    ];
    let later = changes.map(|(old, new, _)| unrated.replace(old, new));
    assert_eq!(gated(unrated, later), changes.map(|(.., code)| code));
}

#[test]
fn a_new_site_does_not_hide_a_deleted_power() {
    let at_a_site = format!("site: North, {FAN}");
    assert_eq!(gated(FAN, [at_a_site.clone(), at_a_site.replace("power: 3,", "")]), [0, 1]);
    let without_power = at_a_site.replace("power: 3,", "");
    let later =
        [without_power.replace("North", "North plant"), without_power.replace("site: North, ", "")];
    assert_eq!(gated(&at_a_site, later), [1, 1]);
}

#[test]
fn a_duty_that_is_deleted_hides_no_growth_of_an_overload() {
    let fan = "id: F, belt: 2-B60, driver: {diameter: 180, speed: 1450}, driven: {diameter: 250}";
    let stated = format!("{fan}, machine: crusher, hours_per_day: 24, power: 55");
    assert_eq!(gated(&stated, [stated.clone(), format!("{fan}, power: 60")]), [0, 1]);
}

#[test]
fn a_larger_motor_behind_the_same_overload_is_worse() {
    let with = |motor: u32| FAN.replace("power: 3", &format!("power: {motor}, absorbed_power: 10"));
    assert_eq!(gated(&with(11), [with(11), with(15)]), [0, 1]);
    assert_eq!(gated(&FAN.replace("power: 3", "power: 10"), [with(10), with(15)]), [0, 1]);
}

#[test]
fn drives_that_share_an_id_do_not_hide_each_other_in_either_version() {
    let fleet = |powers: [u32; 2]| {
        powers
            .map(|power| format!("- {{{}}}\n", FAN.replace("power: 3", &format!("power: {power}"))))
            .concat()
    };
    let folder = Folder::with("a.yaml", fleet([3, 30]));
    folder.run("check --write-baseline two.json").exits(0);
    let mut one: serde_json::Value = serde_json::from_str(&folder.read("two.json")).unwrap();
    one["beltcheck_baseline"] = 1.into();
    one.as_object_mut().unwrap().remove("drives");
    one["findings"]
        .as_array_mut()
        .unwrap()
        .iter_mut()
        .for_each(|it| drop(it.as_object_mut().unwrap().remove("twin")));
    folder.write("one.json", one.to_string());
    for name in ["one.json", "two.json"] {
        let gate = |powers| {
            folder.write("a.yaml", fleet(powers)).run(&format!("check --baseline {name}")).code
        };
        assert_eq!([[3, 30], [25, 30], [3, 31]].map(gate), [0, 1, 1], "{name}");
    }
}

#[test]
fn a_drive_does_not_take_over_the_findings_of_a_twin_that_is_gone() {
    let drive = |name: &str, power: u32| {
        format!("- {{name: {name}, {}}}\n", FAN.replace("power: 3", &format!("power: {power}")))
    };
    let folder = Folder::with("a.yaml", drive("North", 40) + &drive("South", 3));
    folder.run("check --write-baseline base.json").exits(0);
    let gate = |fleet: String| folder.write("a.yaml", fleet).run("check --baseline base.json").code;
    assert_eq!([drive("South", 30), drive("South", 3), drive("North", 40)].map(gate), [1, 0, 0]);
}

#[test]
fn a_waived_overload_may_grow_only_as_far_as_its_waiver_says() {
    for (bound, code) in [("", 1), (", up_to: 5000%", 0)] {
        let with = |power: u32| {
            let waiver = format!("waivers: [{{rule: power-capacity, reason: known{bound}}}]");
            format!("{{{waiver}, {}}}", FAN.replace("power: 3", &format!("power: {power}")))
        };
        let folder = Folder::with("a.yaml", with(20));
        folder.run("check --write-baseline base.json").exits(0);
        folder.run("check --baseline base.json").exits(0);
        folder.write("a.yaml", with(30)).run("check --baseline base.json").exits(code);
    }
}

#[test]
fn a_baseline_of_version_1_keeps_the_loads_that_it_recorded() {
    let stored = r#"{"beltcheck_baseline": 1, "incomplete": [{"drive": "I", "load": 2.0}], "findings": [
        {"drive": "F", "rule": "power-capacity", "field": "belt.count", "severity": "error", "actual": 2.0, "limit": 9.0}]}"#;
    let folder = Folder::with("base.json", stored);
    let gate = |power: &str, unrated: u32| {
        let fleet = format!(
            "- {{{}}}\n- {{id: I, belt: 2-B60, power: {unrated}}}",
            FAN.replace("power: 3,", power)
        );
        folder.write("a.yaml", fleet).run("check --baseline base.json").code
    };
    assert_eq!([gate("power: 30,", 4), gate("", 4), gate("power: 30,", 5)], [0, 1, 1]);
}

#[test]
fn a_selection_replaces_only_its_own_drives_in_a_baseline() {
    let fleet = |north: u32| {
        format!(
            "- {{id: A, site: North, belt: B75, alignment: {north}}}\n- {{id: B, site: South, belt: B75, alignment: 30}}"
        )
    };
    let folder = Folder::with("a.yaml", fleet(30));
    folder.run("check --write-baseline base.json").exits(0);
    folder
        .write("a.yaml", fleet(40))
        .run("check --select site=North --write-baseline base.json")
        .exits(0);
    assert_has(&folder.read("base.json"), "site=North");
    assert_eq!(folder.json("check --baseline base.json")["baseline"]["still_open"], 2);
}

#[test]
fn neither_half_of_a_drive_that_is_cut_in_two_passes() {
    let lines: Vec<String> =
        [FAN.replace(", d", "; d").replacen(", ", "; ", 3), "alignment: 5".into()]
            .iter()
            .flat_map(|part| part.split("; ").map(String::from))
            .collect();
    for at in 1..lines.len() {
        let (first, second) = lines.split_at(at);
        let as_documents = format!("{}\n---\n{}\n", first.join("\n"), second.join("\n"));
        let as_items = format!("- {}\n- {}\n", first.join("\n  "), second.join("\n  "));
        for text in [as_documents, as_items] {
            let run = Folder::with("a.yaml", &text).run("check --format json");
            assert_eq!(
                (run.code, each(&run.json()["drives"], "verdict")),
                (1, vec!["invalid"; 2]),
                "{text}"
            );
        }
    }
}
