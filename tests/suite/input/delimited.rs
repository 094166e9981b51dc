use serde_json::Value;

use crate::support::*;

const TABLE: &str = "設備番号,ベルト型式,本数,モータ出力(kW),SF,モータ回転数,原動プーリー外径,従動プーリピッチ径\r\n0102,5MS1320,7,5.5,1.4,2600,φ99,40\r\n";

fn table(text: &str) -> Value {
    audit_named("r.csv", text)
}

#[test]
fn each_delimiter_and_encoding_gives_the_same_drive() {
    for delimiter in [",", ";", "\t", "|"] {
        let text = TABLE.replace(',', delimiter);
        let western = "Tag,Größe,Belt,kW,SF,Motor rpm,Motor pulley Ø,Fan pulley PD\n0102,Süd,7-5MS1320,5.5,1.4,2600,Ø99,40\n".replace(',', delimiter);
        for bytes in [
            text.clone().into_bytes(),
            format!("\u{FEFF}{text}").into_bytes(),
            format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            encoding_rs::SHIFT_JIS.encode(&text).0.into_owned(),
            encoding_rs::WINDOWS_1252.encode(&western).0.into_owned(),
        ] {
            let report = Folder::with(if delimiter == "\t" { "r.tsv" } else { "r.csv" }, bytes)
                .json("check");
            assert_is_example(&report);
            assert_eq!(report["drives"][0]["id"], "0102");
        }
    }
}

#[test]
fn values_are_read_as_people_write_them() {
    let headings =
        "Belt;Power;SF;Motor speed;Motor pulley OD;Fan pulley PD;C to C;Matched set;Alignment\n";
    for row in [
        "7-5MS1320;5,5;1,4;2.600;99;40;547,8;yes;-",
        "7-5MS1320;5,5;1.4;2,600;99;40;N/A;○;—",
        "７－５ＭＳ１３２０;５．５ｋＷ;１．４;２，６００;Φ９９;４０ｍｍ;不明;有;",
        "7-5MS1320;5500 W;1.400;2 600 min-1;9.9cm;40 ㎜;21 9/16\";TRUE;0°10'",
        "7-5MS1320;7.478 PS;1.4;2600rpm;99;40;21½ in;Y;n/a",
    ] {
        assert_is_example(&table(&format!("{headings}{row}\n")));
    }
}

#[test]
fn a_number_that_could_be_read_two_ways_is_refused() {
    for (heading, value) in [
        ("Power", "1,500"),
        ("Motor speed", "1.450"),
        ("Motor speed", "1450/1750"),
        ("Power", "5.5-7.5"),
        ("Matched set", "x"),
    ] {
        let report = table(&format!("Belt\t{heading}\nB75\t{value}\n"));
        assert_eq!(
            (
                text(&report["drives"][0]["verdict"]),
                text(&report["drives"][0]["findings"][0]["location"]["cell"])
            ),
            ("invalid", "B2"),
            "{value}"
        );
    }
}

#[test]
fn a_row_whose_values_have_slipped_is_invalid() {
    let report = table("Tag,Belt,kW,Motor RPM,Notes\nA,B75,5,5,1450,\nB,B75,5.5,1450,\n");
    assert_eq!(each(&report["drives"], "verdict"), ["invalid", "incomplete"]);
    assert_has(text(&report["drives"][0]["findings"][0]["message"]), "6 cells");
}

#[test]
fn lines_are_counted_through_blanks_and_quoted_breaks() {
    let report =
        table("Register\r\n\r\nTag,Belt,Notes\r\nA,B75,\"one\r\ntwo\"\r\n\r\nB,B7x5x,\r\n");
    assert_eq!(
        items(&report["drives"])
            .iter()
            .map(|drive| number(&drive["location"]["line"]))
            .collect::<Vec<_>>(),
        [4.0, 7.0]
    );
}

#[test]
fn an_unclosed_quote_does_not_swallow_the_rows_after_it() {
    for ending in ["", "shaft 2\""] {
        let report = table(&format!("Tag,Belt,Notes\nA,B75,\"open\nB,B75,\nC,B75,{ending}\n"));
        assert_eq!(each(&report["drives"], "id"), ["A", "B", "C"]);
        assert_eq!(each(&report["drives"], "verdict"), ["invalid", "incomplete", "incomplete"]);
        assert_eq!(report["drives"][0]["findings"][0]["location"]["cell"], "C2");
    }
}

#[test]
fn a_quoted_note_may_have_as_many_commas_as_a_row() {
    let report = table(
        "Tag,Belt,Notes\nA,B75,\"Seen 3 May\nnew guard, 2 bearings, B75 on order\"\nB,B75,\"\nsee A\"\n",
    );
    assert_eq!(each(&report["drives"], "verdict"), ["incomplete"; 2]);
}

#[test]
fn standard_input_may_be_any_format() {
    let folder = Folder::new();
    let book =
        workbook(|sheet| rows(sheet, (0, 0), &TABLE.replace(',', "|").lines().collect::<Vec<_>>()));
    let json = r#"{"belt": "7-5MS1320", "power": 5.5, "service_factor": 1.4, "driver": {"outside_diameter": 99, "speed": 2600}, "driven": {"pitch_diameter": 40}}"#;
    for input in [TABLE.as_bytes(), format!("- {{{EXAMPLE}}}").as_bytes(), json.as_bytes(), &book] {
        let report = Run::of(&mut folder.command("check - --format json"), input).json();
        assert_is_example(&report);
        assert_eq!(report["drives"][0]["location"]["path"], "<stdin>");
    }
}

#[test]
fn a_stray_byte_is_an_error_that_costs_no_other_drive() {
    for stray in [0, 0xFF] {
        let bytes = ["設備番号,Belt,kW\nA,B75,5.5\nB,B75,5".as_bytes(), &[stray], b"5\n"].concat();
        let report = Folder::with("r.csv", bytes).json("check r.csv");
        assert_eq!(each(&report["drives"], "verdict"), ["incomplete", "invalid"]);
        assert_eq!(report["problems"][0]["severity"], "error");
        assert_has(text(&report["problems"][0]["message"]), "line 3");
    }
}

#[test]
fn a_guessed_encoding_is_named() {
    let table = "Tag,Name,Belt\nF1,Приточный вентилятор,B52\n";
    let report = Folder::with("r.csv", encoding_rs::WINDOWS_1251.encode(table).0).json("check");
    assert_eq!(report["drives"][0]["name"], "Приточный вентилятор");
    assert_has(text(&report["problems"][0]["message"]), "was read as windows-1251");
    assert!(items(&audit_named("r.csv", table)["problems"]).is_empty());
}

#[test]
fn a_quoted_line_break_may_come_before_the_belt() {
    let report =
        table("Tag,Name,Belt,kW,Notes\nA,\"Kiln\nfan\",C90,4,\"one\ntwo\"\nB,Mill,C96,4,\n");
    assert_eq!(each(&report["drives"], "name"), ["Kiln\nfan", "Mill"]);
    assert_eq!(each(&report["drives"], "belt"), ["C90", "C96"]);
}

#[test]
fn a_row_with_another_delimiter_is_no_note() {
    let report = table("Tag,Name,Belt\nA,Mill,C96\nB\tKiln fan no. 2\tC90\nC,Saw,A38\n");
    assert_eq!(each(&report["drives"], "verdict"), ["incomplete", "invalid", "incomplete"]);
}

#[test]
fn a_first_line_may_name_the_delimiter_and_still_counts_as_a_line() {
    for (first, delimiter) in
        [("sep=~\r\n", "~"), ("\u{FEFF}SEP=^\n", "^"), ("\"sep=;\"\r", ";"), ("sep=,,,\n", ",")]
    {
        let report = table(&format!("{first}{}", TABLE.replace(',', delimiter)));
        assert_is_example(&report);
        assert_eq!(report["drives"][0]["location"]["line"], 3, "{first}");
        assert!(items(&report["skipped"]).is_empty(), "{first}");
    }
    let report = table("sep=§\nTag§Belt\nA§B75\n");
    assert_has(text(&report["problems"][0]["message"]), "cannot use that character");
}
