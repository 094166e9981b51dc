use serde_json::json;

use crate::support::*;

fn places(drive: &serde_json::Value) -> Vec<(u64, u64)> {
    items(&drive["findings"])
        .iter()
        .map(|finding| {
            (
                finding["location"]["line"].as_u64().unwrap(),
                finding["location"]["column"].as_u64().unwrap(),
            )
        })
        .collect()
}

#[test]
fn every_shape_of_document_gives_the_same_drive() {
    let shared = "power: 5.5, service_factor: 1.4, driver: {outside_diameter: 99, speed: 2600}, driven: {pitch_diameter: 40}";
    for (yaml, count) in [
        (format!("{{{EXAMPLE}}}"), 1),
        (format!("- {{{EXAMPLE}}}\n- {{{EXAMPLE}}}"), 2),
        (format!("---\n{{{EXAMPLE}}}\n---\n---\ndrives: [{{{EXAMPLE}}}]\n...\n"), 2),
        (format!("defaults: {{{shared}}}\ndrives:\n- belt: 7-5MS1320"), 1),
        (format!("drives:\n- belt: 7-5MS1320\ndefaults: {{{shared}}}"), 1),
        (format!("base: &base {{{shared}}}\ndrives:\n- {{<<: *base, belt: 7-5MS1320}}"), 1),
        (format!("- &a {{{EXAMPLE}}}\n- <<: [{{id: B}}, *a]\n- *a"), 3),
        (
            format!(
                "defaults: {{power: 99, belt: {{matched_set: yes}}, driver: {{pitch_diameter: 10}}, idlers: [{{side: outside}}]}}\ndrives:\n- {{{EXAMPLE}, idlers: []}}"
            ),
            1,
        ),
        (
            format!(
                "belt: 7-5MS1320\ndriver.speed: 2600\n<<: {{{}}}",
                shared.replace(", speed: 2600", "")
            ),
            1,
        ),
    ] {
        let report = audit(&yaml);
        assert_is_example(&report);
        assert_eq!(report["summary"]["drives"], count, "{yaml}");
    }
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let yaml =
        format!("# 設備\r\n- {{{EXAMPLE}}}\r\n- {{name: 径, {}}}\r\n", EXAMPLE.replace("5.5", "x"));
    let utf16 = |to_bytes: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{yaml}").encode_utf16().flat_map(to_bytes).collect::<Vec<u8>>()
    };
    for bytes in [
        yaml.clone().into(),
        format!("\u{FEFF}{yaml}").into(),
        utf16(u16::to_le_bytes, "\u{FEFF}"),
        utf16(u16::to_be_bytes, "\u{FEFF}"),
        utf16(u16::to_le_bytes, ""),
    ] {
        let report = Folder::with("a.yaml", bytes).json("check");
        assert_eq!(
            (each(&report["drives"], "verdict"), places(&report["drives"][1])),
            (vec!["pass", "invalid"], vec![(3, 37)])
        );
    }
}

#[test]
fn every_bad_value_is_reported_at_its_place_and_other_drives_are_audited() {
    let report = audit(&format!(
        "- belt: 5Q690\n  power: 5 mm\n  driver: {{speed: -3}}\n  load: [a]\n- {{{EXAMPLE}}}\n- 17\n"
    ));
    assert_eq!(each(&report["drives"], "verdict"), ["invalid", "pass", "invalid"]);
    let mut found = places(&report["drives"][0]);
    found.sort_unstable();
    assert_eq!(found, [(1, 9), (2, 10), (3, 19), (4, 3)]);
}

#[test]
fn a_repeated_key_or_id_shows_both_places() {
    let report = audit(
        "- id: A\n  belt: B75\n  power: 1\n  power: 2\n- {id: A, belt: B75}\n- {id: A, site: Other, belt: B75}",
    );
    let repeated = finding(&report["drives"][0], "invalid-spec");
    assert_eq!(
        (&repeated["location"]["line"], &repeated["related"]["line"]),
        (&json!(4), &json!(3))
    );
    let twin = finding(&report["drives"][1], "duplicate-id");
    assert_eq!((&twin["location"]["line"], &twin["related"]["line"]), (&json!(5), &json!(1)));
    assert_eq!(outcome(&report["drives"][2], "duplicate-id"), "passed");
}

#[test]
fn a_misspelt_key_is_an_error_with_the_nearest_real_one() {
    let report = audit(
        "defualts: {power: 1}\ndrives:\n- {belt: B75, centre_distance: 500, driver: {sped: 1}, speed: 2}",
    );
    assert_eq!(
        each(&report["drives"][0]["findings"], "help"),
        [
            "mend the error in the file",
            "did you mean `center_distance`?",
            "did you mean `speed`?",
            "did you mean `driver.speed`?"
        ]
    );
    assert_eq!(
        (each(&report["problems"], "severity"), each(&report["problems"], "help")),
        (vec!["error"], vec!["did you mean `defaults`?"])
    );
}

#[test]
fn text_stays_as_it_was_written() {
    let drive = drive("id: 0102, name: no, site: 1e3, belt: B75, meta: {a: {b: [007]}}");
    assert_eq!(
        [&drive["id"], &drive["name"], &drive["site"], &drive["meta"]["a.b.1"]],
        ["0102", "no", "1e3", "007"]
    );
    assert_eq!(audit("belt: B75")["drives"][0]["id"], "fleet.yaml#1");
}

#[test]
fn a_comma_that_splits_a_number_in_braces_is_caught() {
    let drive = drive(&EXAMPLE.replace("2600", "2,600"));
    assert_eq!(each(&drive["findings"], "help"), ["put the value in quotes: \"2,600\""]);
}

#[test]
fn a_long_list_that_is_parsed_in_pieces_reads_as_a_short_one_does() {
    let items = |indent: &str| -> Vec<String> {
        (0..900)
            .map(|_| {
                format!("{indent}- <<: *a\n# comment\n{indent}  notes: |\n{indent}    - text\n")
            })
            .collect()
    };
    let whole = |items: &[String], tail: &str| {
        audit(&format!("x-base: &a {{{EXAMPLE}}}\ndrives:\n{}{tail}", items.concat()))
    };
    for (indent, tail, drives, problems) in [
        ("", "", 900, 0),
        ("  ", "x-last: 1\ntypo: 1\n", 900, 1),
        ("", &*format!("---\n{{{EXAMPLE}}}"), 901, 0),
    ] {
        let report = whole(&items(indent), tail);
        assert_eq!(
            (&report["summary"]["pass"], crate::support::items(&report["problems"]).len()),
            (&json!(drives), problems)
        );
        assert_eq!(
            (&report["drives"][899]["id"], &report["drives"][899]["location"]["line"]),
            (&json!("fleet.yaml#900"), &json!(3 + 4 * 899))
        );
    }
    let mut odd = items("");
    (odd[1], odd[500], odd[899]) =
        ("- &a {belt: 5M700}\n".into(), "- {belt: [}\n".into(), "- *a\n".into());
    assert_eq!(
        whole(&odd, "")["summary"],
        json!({"drives": 900, "pass": 1, "incomplete": 0, "warn": 898, "fail": 0, "invalid": 1})
    );
}

#[test]
fn a_syntax_error_costs_only_its_own_drive() {
    for slip in [
        "    driver: {speed: 1\n",
        "    name: \"open\n",
        "\tpower: 1\n",
        "      power: 1\n",
        "    name: *nothing\n",
        "    name: a: b\n",
    ] {
        let report = audit(&format!(
            "drives:\n  - &a {{id: A, {EXAMPLE}}}\n  - id: B\n    belt: B75\n{slip}  - {{<<: *a, id: C}}\ndefaults: {{site: S}}\n---\n{{id: D, {EXAMPLE}}}"
        ));
        assert_eq!(each(&report["drives"], "id"), ["A", "B", "C", "D"], "{slip}");
        assert_eq!(
            each(&report["drives"], "verdict"),
            ["pass", "invalid", "pass", "pass"],
            "{slip}"
        );
        assert_eq!(report["drives"][2]["site"], "S");
        assert!(
            places(&report["drives"][1]).iter().all(|(line, _)| (4..=5).contains(line)),
            "{slip}"
        );
    }
    let report = audit(&format!("{{belt: [}}\n---\n{{{EXAMPLE}}}"));
    assert_eq!(
        (each(&report["drives"], "verdict"), each(&report["problems"], "severity")),
        (vec!["pass"], vec!["error"])
    );
    assert_has(
        text(&audit(&format!("[{{{EXAMPLE}}}, {{belt: ]"))["problems"][0]["message"]),
        "the rest of the file was not read",
    );
}

#[test]
fn a_line_that_slips_out_of_its_drive_makes_that_drive_invalid() {
    let item = |id: &str| format!("  - id: {id}\n    <<: {{{EXAMPLE}}}\n");
    let (a, b, c) = (item("A"), item("B"), item("C"));
    for (yaml, damaged, said) in [
        (format!("{a}{b}alignment: 2°\n{c}"), "B", "at the margin"),
        (format!("{a}{b}{c}alignment: 2°\n"), "C", "at the margin"),
        (format!("{a}idlers:\n  - side: outside\n{b}{c}"), "A", "at the margin"),
        (format!("{a}    idlers:\n  - side: outside\n{b}{c}"), "A", "out of place"),
        (format!("{a}   alignment: 2°\n{b}{c}"), "A", ""),
        (format!("{a}    notes: 'loud\n{b}    alignment: 10'\n{c}"), "A", "quote"),
        (format!("{}{b}{c}", a.replacen("  - ", "    ", 1)), "A", "does not start with a dash"),
        (format!("{}{b}{c}", a.replace("  - ", "- ").replace("    <", "  <")), "A", "not in line"),
        (format!("{a}{}{c}", b.replace("id: ", "id:\u{A0}")), "B", "no-break space"),
        (format!("{a}{b}\u{3000}\u{3000}alignment: 2°\n{c}"), "B", "full-width space"),
    ] {
        let report = audit(&format!("drives:\n{yaml}"));
        assert_eq!(each(&report["drives"], "id"), ["A", "B", "C"], "{yaml}");
        for drive in items(&report["drives"]) {
            assert_eq!(
                drive["verdict"],
                if drive["id"] == damaged { "invalid" } else { "pass" },
                "{yaml}"
            );
        }
        assert_has(&report["drives"].to_string(), said);
    }
}

#[test]
fn what_a_slip_leaves_unread_is_counted() {
    let item = |id: &str| format!("{{id: {id}, {EXAMPLE}}}");
    let [a, b, c] = ["A", "B", "C"].map(item);
    for (yaml, said) in [
        (format!("defaults: {{site: [}}\ndrives:\n- {a}\n- {b}\n- {c}\n"), "about 3 drives"),
        (format!("[\n{a},\n{{id: X, belt: ]}},\n{b},\n{c}\n]"), "about 4 drives"),
        (format!("drives:\n  first: {a}\n  second: {b}\n"), "about 2 drives"),
        (
            format!("- id: A\n  belt: B75\n  idlers:\n  - side: inside\n  - {b}\n  - {c}\n"),
            "2 more drives",
        ),
        ("- id: A\n  belt: B75\n  id: B\n  belt: B60\n".into(), "1 more drive"),
        (format!("{a}\n---\n- {{id: X, power: 5}}\n- {{id: Y}}\n"), "names no belt, with 2 items"),
    ] {
        assert_has(&audit(&yaml).to_string(), said);
    }
}

#[test]
fn a_drive_that_may_have_lost_values_to_a_slip_does_not_pass() {
    for yaml in [
        format!("drives: [\n {{{EXAMPLE}}}, alignment: 2°, notes: {}}},\n ]", "x ".repeat(1000)),
        format!("drives:\n- {{{EXAMPLE}}}\ndefaults: {{alignment: [2°}}\n"),
    ] {
        assert_eq!(audit(&yaml)["drives"][0]["verdict"], "invalid", "{yaml}");
    }
}

#[test]
fn a_default_that_was_not_read_lets_no_drive_pass() {
    for (above, verdict) in [
        ("defaults:\n  site: North\nalignment: 2°", "invalid"),
        ("default: {alignment: 2°}", "invalid"),
        ("name: North plant", "pass"),
    ] {
        let report = audit(&format!("{above}\ndrives:\n  - {{{EXAMPLE}}}\n"));
        assert_eq!(each(&report["drives"], "verdict"), [verdict], "{above}");
    }
}

#[test]
fn defaults_that_a_stray_marker_cuts_off_let_no_drive_pass() {
    let (defaults, drives) =
        ("defaults: {gearbox: {ratio: 30}}\n", format!("drives:\n- {{{EXAMPLE}}}\n"));
    for file in [format!("{defaults}---\n{drives}"), format!("{drives}---\n{defaults}")] {
        assert_eq!(each(&audit_named("a.yaml", &file)["drives"], "verdict"), ["invalid"]);
    }
}

#[test]
fn a_slip_costs_nothing_to_a_drive_whose_own_list_looks_like_drives() {
    let file = "- id: A\n  belt: B75\n  meta:\n    parts:\n      - name: guard\n  pulleys:\n    - name: motor\n      role: driver\n- id: B\n  belt: [B75\n";
    assert_eq!(each(&audit_named("a.yaml", file)["drives"], "id"), ["A", "B"]);
}

#[test]
fn a_dash_with_no_space_costs_only_its_own_drive() {
    for slipped in ["-id: B\n  belt: B75", "-{id: B, belt: B75}"] {
        let report =
            audit(&format!("drives:\n- {{id: A, {EXAMPLE}}}\n{slipped}\n- {{id: C, {EXAMPLE}}}\n"));
        assert_eq!(each(&report["drives"], "verdict"), ["pass", "invalid", "pass"], "{slipped}");
    }
}

#[test]
fn a_merge_key_may_bring_a_fleets_defaults() {
    let report = audit(&format!(
        "x-site: &site {{defaults: {{alignment: 3°}}}}\n<<: *site\ndrives:\n- {{{EXAMPLE}}}\n"
    ));
    assert_eq!(each(&report["drives"], "verdict"), ["fail"]);
    assert!(items(&report["problems"]).is_empty());
}

#[test]
fn the_list_of_drives_may_have_an_anchor_of_its_own() {
    let report = audit(&format!(
        "drives: &all\n- {{{EXAMPLE}}}\nx-copy: *all\ndefaults: {{alignment: 3°}}\n"
    ));
    assert_eq!(each(&report["drives"], "verdict"), ["fail"]);
    assert!(items(&report["problems"]).is_empty());
}
