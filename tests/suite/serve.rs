//! What `beltcheck open` serves, to whom, and what it does with bad input. `tests/browser` drives the page itself.

use serde_json::{Value, json};

use crate::support::*;

const REGISTER: &str = "Tag,Belt,Motor kW,Motor RPM,Motor pulley PD,Fan pulley PD,Abstand\nF-1,2-SPA1600,3,1450,140,140,58\n";

#[test]
fn only_the_printed_address_is_served() {
    let folder = Folder::with("fans.csv", REGISTER);
    let page = Page::open(&folder, "fans.csv");
    let Page { host, key, .. } = &page;
    assert!(host.starts_with("127.0.0.1:") && key.len() == 32);
    assert_ne!(*key, Page::open(&folder, "").key);
    let own = format!("Host: {host}");
    let status = |request: &str, headers: &str| {
        page.send(&format!("{request} HTTP/1.1\r\n{headers}"), b"").status
    };
    assert_eq!(
        status(&format!("GET /{key}/report"), &format!("{own}\r\nOrigin: http://{host}")),
        200
    );
    for start in
        ["".into(), "/".into(), format!("/{}", &key[1..]), format!("/{key}0"), format!("/x/{key}")]
    {
        for request in ["GET {}/", "GET {}/report", "GET {}/panels", "POST {}/quit"] {
            assert_eq!(status(&request.replace("{}", &start), &own), 403, "{request} with {start}");
        }
    }
    for headers in [
        "Accept: */*".into(),
        "Host: example.test".into(),
        "Host: 127.0.0.1".into(),
        format!("{own}.example.test"),
        format!("{own}\r\nHost: example.test"),
        format!("{own}\r\nOrigin: http://example.test"),
        format!("{own}\r\nOrigin: http://127.0.0.1:1"),
        format!("{own}\r\nOrigin: null"),
    ] {
        for request in [format!("GET /{key}/report"), format!("POST /{key}/quit")] {
            assert!(matches!(status(&request, &headers), 400 | 403), "{headers}");
        }
    }
    assert_eq!(page.get("quit").status, 404);
}

#[test]
fn it_reads_no_file_that_a_request_names() {
    let folder = Folder::with("fans.csv", REGISTER);
    let page = Page::open(&folder, "");
    for path in ["fans.csv", "../fans.csv", "download?format=../fans.csv"] {
        assert_eq!(page.get(path).status, 404, "{path}");
    }
    page.post("register?name=fans.csv", "");
    assert_eq!(page.get("report").status, 422);
    assert_has(&Page::open(&folder, ".").get("report").text(), "it is a folder");
}

#[test]
fn bad_input_gets_the_usual_message_and_the_server_goes_on() {
    let folder = Folder::with("beltcheck.yaml", "ratigns: rma");
    let page = Page::open(&folder, "missing.xlsx");
    assert_eq!(page.get("report").text(), folder.run("check missing.xlsx").stderr);
    folder.write("beltcheck.yaml", "ratings: rma");
    for (name, contents) in
        [("a.xlsx", &b"PK\x03\x04"[..]), ("a.yaml", b"- ["), ("a.csv", b"\0\xff\0"), ("a", b"")]
    {
        assert_eq!(page.post(&format!("register?name={name}"), contents).status, 200);
        folder.write(name, contents);
        let usual = folder.run(&format!("check {name} --format short"));
        assert_ne!(usual.code, 0);
        assert!(!text(&page.get("panels").json()["status"]).contains("class=\"pass\""), "{name}");
    }
    for (path, body) in [
        ("choices", "{"),
        ("voice", r#"{"language":"xx"}"#),
        ("trial/judge", r#"{"values":{"x":""}}"#),
    ] {
        assert_eq!(page.post(path, body).status, 400, "{path}");
    }
    let endless = format!(
        "POST /{}/register?name=a HTTP/1.1\r\nHost: {}\r\nContent-Length: {}",
        page.key,
        page.host,
        1_u64 << 50
    );
    assert_eq!(page.send(&endless, b"").status, 413);
    assert_eq!(page.send("no request at all", b"").status, 400);
    page.post("register?name=fans.csv", REGISTER);
    assert_eq!(page.report()["summary"]["drives"], 1);
}

#[test]
fn each_download_is_what_check_writes() {
    let folder = Folder::with("beltcheck.yaml", "defaults: {hours_per_day: 16}");
    let page = Page::open(&folder, "@fleet/utilities.xlsx");
    for format in [
        "html",
        "csv",
        "recommended",
        "human",
        "short",
        "json",
        "sarif",
        "junit",
        "github",
        "gitlab",
    ] {
        folder.run(&format!("check @fleet/utilities.xlsx -o {format}=out.{format}")).completes();
        let downloaded = page.get(&format!("download?format={format}")).text();
        assert!(downloaded == folder.read(&format!("out.{format}")), "{format}");
    }
}

#[test]
fn the_reviews_of_several_suppliers_are_downloaded_as_a_file_each() {
    let folder = Folder::with("a.csv", "Tag,Supplier,Belt\nF-1,Acme,B60\nF-2,Borel,B62\n");
    folder.run("check a.csv -o review=r.html").completes();
    let bytes = Page::open(&folder, "a.csv").get("download?format=review").body;
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    assert_eq!(archive.len(), 2);
    let review = archive.by_name("a-audit-review-Borel.html").unwrap();
    assert_eq!(std::io::read_to_string(review).unwrap(), folder.read("r-Borel.html"));
}

#[test]
fn choices_go_into_the_configuration_that_check_would_find_and_leave_the_rest_of_it() {
    let ours =
        "# Agreed with the plant\ncolumns:\n  abstand: meta # For now\nrules: {guard: 'off'}\n";
    let folder = Folder::with("beltcheck.yml", ours);
    folder.write("fans.csv", REGISTER);
    let page = Page::open(&folder, "fans.csv");
    let choices =
        json!({"columns": {"Abstand": "center_distance (cm)"}, "answers": {"hours_per_day": "16"}});
    page.post("choices", choices.to_string()).json();
    let shown = page.report();
    assert_eq!(shown["drives"][0]["computed"]["center_distance"], 580);
    assert_eq!((page.post("save", "").status, folder.read("beltcheck.yml").as_str()), (409, ours));
    page.post("save?replace", "").json();
    let saved = ours.replace("meta", "center_distance (cm)") + "defaults:\n  hours_per_day: 16\n";
    assert_eq!(folder.read("beltcheck.yml"), saved);
    assert_eq!(folder.json("check fans.csv"), shown);
}

#[test]
fn answers_about_the_example_are_not_carried_over_to_a_register() {
    let page = Page::open(&Folder::new(), "");
    page.post("example", "");
    page.post("choices", r#"{"answers": {"ratings": "premium"}}"#).json();
    assert_has(&page.get("configuration").text(), "premium");
    page.post("register?name=fans.csv", REGISTER);
    assert_eq!(page.get("configuration").text(), "version: 1\n");
}

/// What must not change when a drive is copied into the form.
fn substance(drive: &Value) -> Value {
    let mut rules = each(&drive["findings"], "rule");
    rules.sort_unstable();
    json!([drive["id"], drive["verdict"], drive["belt"], drive["computed"], rules])
}

fn anchors(page: &Page) -> Vec<String> {
    let options = page.get("drives").text();
    options.split("value=\"").skip(2).map(|rest| rest[..rest.find('"').unwrap()].into()).collect()
}

/// The names and the values of the form's controls, as a browser would send them.
fn values_in(form: &str) -> Value {
    let quoted = |markup: &str| {
        let text = &markup[..markup.find('"').unwrap()];
        quick_xml::escape::unescape(text).unwrap().into_owned()
    };
    let value = |control: &str| {
        if control.split_once('"').unwrap().1.starts_with(" value=\"") {
            return quoted(control.split_once("value=\"").unwrap().1);
        }
        let list = &control[..control.find("</select>").unwrap()];
        let chosen = list.split("value=\"").find(|option| option.contains("\" selected"));
        chosen.map(quoted).unwrap_or_default()
    };
    form.split(" name=\"").skip(1).map(|control| (quoted(control), value(control))).collect()
}

/// The drive in the file that a trial is downloaded as.
fn downloaded(page: &Page, folder: &Folder, call: &Value, kind: &str) -> Value {
    let name = if kind == "row" { "drive.xlsx" } else { "drive.yaml" };
    folder.write(name, page.post(&format!("trial/{kind}"), call.to_string()).body);
    folder.json(&format!("check {name}"))["drives"][0].clone()
}

#[test]
fn a_trial_begins_as_the_drive_in_the_register_and_its_first_option_is_the_reports() {
    let folder = Folder::with("beltcheck.yaml", "defaults: {hours_per_day: 16}");
    folder.write("comma.csv", "Tag;Belt;Motor kW;Motor RPM;Motor pulley PD;Fan pulley PD\nK-1;1-SPA1600;7,5;1450;112,5;250\n");
    folder.write(
        "waived.yaml",
        format!(
            "defaults: {{waivers: [{{rule: alignment, reason: a}}, {{rule: guard, reason: b}}]}}
drives: [{{id: W-1, {EXAMPLE}}}, {{id: W-2, environment: {{guard: none}}, {EXAMPLE}}}]"
        ),
    );
    for register in [
        "waived.yaml",
        "@fleet/air-handlers.csv",
        "@fleet/utilities.xlsx",
        "@fleet/machine-shop.yaml",
        "@layouts.yaml",
        "comma.csv",
    ] {
        let page = Page::open(&folder, &format!("{register} --units us"));
        let report = page.report();
        assert_eq!(anchors(&page).len(), items(&report["drives"]).len());
        for origin in anchors(&page).into_iter().take(if is_thorough() { usize::MAX } else { 2 }) {
            let call_for =
                |trial: Value| json!({"origin": origin, "values": values_in(text(&trial["form"]))});
            let mut call =
                call_for(page.post("trial/start", json!({"origin": origin}).to_string()).json());
            let original = items(&report["drives"])
                .iter()
                .find(|drive| drive["id"] == call["values"]["id"])
                .unwrap();
            if original["verdict"] == "invalid" {
                assert_eq!(downloaded(&page, &folder, &call, "yaml")["verdict"], "invalid");
                continue;
            }
            for kind in ["yaml", "row"] {
                assert_eq!(
                    substance(&downloaded(&page, &folder, &call, kind)),
                    substance(original),
                    "{kind}"
                );
            }
            let Some(option) = items(&original["recommendations"]).first() else { continue };
            call["option"] = 0.into();
            let applied = call_for(page.post("trial/judge", call.to_string()).json());
            assert_eq!(
                downloaded(&page, &folder, &applied, "yaml")["computed"],
                option["computed"],
                "{origin}"
            );
        }
    }
}

#[test]
fn a_value_that_the_register_left_in_doubt_is_not_settled_by_being_copied() {
    let folder = Folder::with("a.csv", "Tag,Belt,Motor kW,Motor kW\nF-1,B60,3,30\n");
    let page = Page::open(&folder, "a.csv");
    let trial = page.post("trial/start", r#"{"origin": "drive-F-1"}"#).json();
    assert_eq!(text(&trial["verdict"]).matches("badge invalid").count(), 2, "{trial}");
}

#[test]
fn a_trial_cannot_pass_until_what_was_not_understood_is_emptied() {
    let folder = Folder::with(
        "a.csv",
        "Tag,Belt,Motor kW,SF,Motor RPM,Motor pulley PD,Driven pulley PD,C to C
F-1,2-B52,0.75,1.8,950,125,250,see drawing
F-2,2-B52,0.75,1.8,950,125,250,361
",
    );
    let page = Page::open(&folder, "a.csv");
    let report = page.report();
    let has_options = |at: usize| !items(&report["drives"][at]["recommendations"]).is_empty();
    assert_eq!([has_options(0), has_options(1)], [false, true]);
    let started = page.post("trial/start", r#"{"origin": "drive-F-1"}"#).json();
    let mut call = json!({"origin": "drive-F-1", "values": values_in(text(&started["form"]))});
    for kind in ["yaml", "row"] {
        assert_eq!(downloaded(&page, &folder, &call, kind)["verdict"], "incomplete", "{kind}");
    }
    call["values"]["meta.unread.C to C"] = "".into();
    assert_eq!(downloaded(&page, &folder, &call, "yaml")["verdict"], "pass");
}

#[test]
fn a_row_has_the_registers_own_columns_and_units() {
    let folder =
        Folder::with("a.csv", "Owner,Tag,Belt,Motor HP,Motor pulley PD (in)\n=1+1,0102,B60,3,5\n");
    let page = Page::open(&folder, "a.csv");
    let started = page.post("trial/start", r#"{"origin": "drive-0102"}"#).json();
    let mut values = values_in(text(&started["form"]));
    values["driver.pitch_diameter"] = "140".into();
    values["hours_per_day"] = "8".into();
    folder.write(
        "row.xlsx",
        page.post("trial/row", json!({"origin": "drive-0102", "values": values}).to_string()).body,
    );
    let mut workbook: calamine::Xlsx<_> = calamine::open_workbook(folder.path("row.xlsx")).unwrap();
    let sheet = calamine::Reader::worksheet_range_at(&mut workbook, 0).unwrap().unwrap();
    let rows: Vec<Vec<String>> =
        sheet.rows().map(|row| row.iter().map(ToString::to_string).collect()).collect();
    assert_eq!(rows[0][..5], ["Owner", "Tag", "Belt", "Motor HP", "Motor pulley PD (in)"]);
    assert_eq!(rows[1], ["=1+1", "0102", "B60", "3", "140 mm", "8 h"]);
}

#[test]
fn a_refused_answer_takes_with_it_what_was_typed_on_the_way() {
    let page = Page::open(&Folder::new(), "");
    page.post("choices", r#"{"answers": {"hours_per_day": "3"}}"#).json();
    assert_eq!(page.post("choices", r#"{"answers": {"hours_per_day": "30"}}"#).status, 422);
    assert_eq!(page.get("configuration").text(), "version: 1\n");
}

#[test]
fn an_answer_is_withdrawn_wherever_it_stands_and_a_chosen_unit_outlasts_its_field() {
    let folder = Folder::with("beltcheck.yaml", "defaults: {belt: {ratings: premium}}\n");
    let page = Page::open(&folder, "");
    page.post("choices", r#"{"answers": {"ratings": ""}, "columns": {"A": "driver.diameter (cm)", "B": "power (hp)"}}"#).json();
    page.post("choices", r#"{"columns": {"A": "driven.diameter", "B": "torque"}}"#).json();
    let expected =
        "defaults: {belt: {ratings: null}}\ncolumns:\n  B: torque\n  A: driven.diameter (cm)\n";
    assert_eq!(page.get("configuration").text(), expected);
}

#[test]
fn a_new_catalog_and_a_new_match_of_a_wildcard_are_noticed() {
    let folder = Folder::with("beltcheck.yaml", "catalogs: [own]");
    folder.write("a.csv", REGISTER);
    let page = Page::open(&folder, "*.csv");
    let comes_to_have = |part: &str| {
        let has_it = || page.get("download?format=html").text().contains(part);
        let is_seen = (0..600).any(|_| {
            std::thread::sleep(std::time::Duration::from_millis(100));
            has_it()
        });
        assert!(is_seen, "{part}");
    };
    assert_eq!(page.get("report").status, 422);
    folder
        .write("own/first.yaml", std::fs::read(fixture("catalog/example-supplier.yaml")).unwrap());
    comes_to_have("own/first.yaml");
    folder.write("b.csv", REGISTER.replace("F-1", "G-7"));
    comes_to_have("G-7");
    folder.write("own/deep/second.yaml", "not a catalog");
    comes_to_have("second.yaml");
}
