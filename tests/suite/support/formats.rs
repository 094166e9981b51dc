//! Writes one small sheet in each format of workbook, with the least that the format allows.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{ConditionalFormatFormula, Format, Formula, Note};

use super::zipped;

const HEADINGS: [&str; 4] = ["Tag", "Belt", "SF", "Power"];
const COMMENT: &str = "Fitter:\nnow 30 kW";
const HORSEPOWER: &str = "0.0\" hp\"";

/// A drive with a service factor of 2, and this in its `Power` cell, D2.
#[derive(Clone, Copy, PartialEq)]
pub enum Power {
    /// 14.55, shown as `1.5E+01`.
    Scientific,
    /// 14.55, shown as `14.6 hp`.
    InHorsepower,
    /// 14.55, with a conditional format that shows it in hp.
    MaybeInHorsepower,
    /// 14.55, with a conditional format that only rounds it.
    MaybeRounded,
    /// 14.55, with a conditional format that strikes it out.
    MaybeStruck,
    /// A formula that a library wrote.
    Uncalculated,
    /// 14.55, with a comment that says otherwise.
    Commented,
}

impl Power {
    const VALUE: f64 = 14.55;

    fn code(self) -> &'static str {
        match self {
            Self::Scientific => "0.0E+00",
            Self::InHorsepower => HORSEPOWER,
            _ => "General",
        }
    }

    fn conditional_code(self) -> Option<&'static str> {
        match self {
            Self::MaybeInHorsepower => Some(HORSEPOWER),
            Self::MaybeRounded => Some("0.0"),
            _ => None,
        }
    }

    fn if_commented<T: Default>(self, comment: T) -> T {
        if self == Self::Commented { comment } else { T::default() }
    }

    pub fn in_each_format(self) -> [(&'static str, Vec<u8>); 5] {
        [
            ("r.xlsx", xlsx(self)),
            ("r.xlsb", xlsb(self, false)),
            ("2010.xlsb", xlsb(self, true)),
            ("r.xls", xls(self)),
            ("r.ods", ods(self)),
        ]
    }
}

fn xlsx(power: Power) -> Vec<u8> {
    super::workbook(|sheet| {
        super::rows(sheet, (0, 0), &[&HEADINGS.join("|"), "A | B75 | 2"]);
        let format = Format::new().set_num_format(power.code());
        sheet.write_number_with_format(1, 3, Power::VALUE, &format).unwrap();
        if power == Power::Uncalculated {
            sheet.write_formula(1, 3, Formula::new("=1")).unwrap();
        }
        if power == Power::Commented {
            sheet.insert_note(1, 3, &Note::new(COMMENT)).unwrap();
        }
        let change = match power.conditional_code() {
            Some(code) => Format::new().set_num_format(code),
            None if power == Power::MaybeStruck => Format::new().set_font_strikethrough(),
            None => Format::new().set_bold(),
        };
        let rule = ConditionalFormatFormula::new().set_rule("=1").set_format(change);
        sheet.add_conditional_format(1, 3, 8, 3, &rule).unwrap();
    })
}

fn shorts(numbers: &[u16]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

fn longs(numbers: &[u32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

/// The formula `=1`.
const ONE: [u8; 3] = [0x1E, 1, 0];

/// By [MS-XLSB]. A row's cells after its first are short ones, which have no column.
fn xlsb(power: Power, is_of_2010: bool) -> Vec<u8> {
    let record = |kind: u16, parts: &[&[u8]]| {
        let body = parts.concat();
        let kind =
            if kind < 0x80 { vec![kind as u8] } else { vec![kind as u8 | 0x80, (kind >> 7) as u8] };
        [kind, vec![body.len() as u8], body].concat()
    };
    let wide = |text: &str| [longs(&[text.len() as u32]), utf16(text)].concat();
    let row = |number: u32, texts: &[&str]| {
        let mut row = record(0, &[&longs(&[number]), &[0; 13]]);
        row.extend(record(6, &[&[0; 8], &wide(texts[0])]));
        row.extend(texts[1..].iter().flat_map(|text| record(17, &[&[0; 4], &wide(text)])));
        row
    };
    let formula = [&longs(&[3])[..], &ONE, &[0; 4]].concat();
    let condition = if is_of_2010 {
        vec![
            record(1046, &[&longs(&[2, 1, 2, 1, 1, 8, 3, 3, 1, 0])]),
            record(1048, &[&longs(&[4, 1, 2, 3, 0]), &ONE, &longs(&[2, 1, 0, 1])]),
        ]
    } else {
        vec![
            record(461, &[&longs(&[1, 0, 1, 1, 8, 3, 3])]),
            record(
                463,
                &[&longs(&[2, 1, 0, 1, 0, 0, 0]), &[0; 2], &longs(&[3, 0, 0, u32::MAX]), &formula],
            ),
            record(464, &[]),
            record(462, &[]),
        ]
    };
    let sheet = [
        record(129, &[]),
        record(148, &[&[0; 16]]),
        record(145, &[]),
        row(0, &HEADINGS),
        row(1, &["A", "B75", "2"]),
        match power {
            Power::Uncalculated => record(9, &[&longs(&[3, 0]), &[0; 10], &formula]),
            _ => record(16, &[&longs(&[1]), &Power::VALUE.to_le_bytes()]),
        },
        record(146, &[]),
        condition.concat(),
        record(130, &[]),
    ];
    let property = match power.conditional_code() {
        Some(code) => {
            let length = code.len() as u16;
            [shorts(&[38, 6 + 2 * length, length]), utf16(code)].concat()
        }
        None => [shorts(&[29, 5]), vec![u8::from(power == Power::MaybeStruck)]].concat(),
    };
    let styles = [
        record(278, &[]),
        record(615, &[&longs(&[1])]),
        record(44, &[&shorts(&[164]), &wide(power.code())]),
        record(616, &[]),
        record(617, &[&longs(&[2])]),
        record(47, &[&[0; 16]]),
        record(47, &[&shorts(&[0, 164]), &[0; 12]]),
        record(618, &[]),
        record(505, &[&longs(&[1])]),
        if is_of_2010 {
            record(1171, &[&shorts(&[0, 0, 0, 0, 1]), &property])
        } else {
            record(507, &[&shorts(&[0, 0, 1]), &property])
        },
        record(506, &[]),
        record(279, &[]),
    ];
    let comment =
        [record(635, &[&longs(&[0, 1, 1, 3, 3]), &[0; 16]]), record(637, &[&[0], &wide(COMMENT)])];
    let book = [
        record(131, &[]),
        record(143, &[]),
        record(156, &[&longs(&[0, 1]), &wide("worksheet"), &wide("Drives")]),
        record(144, &[]),
        record(132, &[]),
    ];
    let links = |links: &[(&str, &str)]| {
        let schemas = "http://schemas.openxmlformats.org";
        let link = |(kind, target): &(&str, &str)| {
            format!(
                r#"<Relationship Id="{kind}" Type="{schemas}/officeDocument/2006/relationships/{kind}" Target="{target}"/>"#
            )
        };
        let links: String = links.iter().map(link).collect();
        format!(
            r#"<Relationships xmlns="{schemas}/package/2006/relationships">{links}</Relationships>"#
        )
        .into_bytes()
    };
    zipped(&[
        ("_rels/.rels", links(&[("officeDocument", "xl/workbook.bin")])),
        ("xl/workbook.bin", book.concat()),
        (
            "xl/_rels/workbook.bin.rels",
            links(&[("worksheet", "worksheets/sheet1.bin"), ("styles", "styles.bin")]),
        ),
        ("xl/worksheets/sheet1.bin", sheet.concat()),
        ("xl/styles.bin", styles.concat()),
        ("xl/worksheets/_rels/sheet1.bin.rels", links(&[("comments", "../comments1.bin")])),
        ("xl/comments1.bin", power.if_commented(comment.concat())),
    ])
}

/// By [MS-XLS]. A chart stands between the cells and the conditional format.
fn xls(power: Power) -> Vec<u8> {
    let record = |kind: u16, parts: &[&[u8]]| {
        let body = parts.concat();
        [shorts(&[kind, body.len() as u16]), body].concat()
    };
    let string = |text: &str| [&shorts(&[text.len() as u16])[..], &[0], text.as_bytes()].concat();
    let start = |kind: u16| record(0x809, &[&shorts(&[0x600, kind]), &[0; 12]]);
    let end = record(0x0A, &[]);
    let row = |number: u16, texts: &[&str]| -> Vec<u8> {
        let label = |(text, column): (&&str, u16)| {
            record(0x204, &[&shorts(&[number, column, 0]), &string(text)])
        };
        texts.iter().zip(0..).flat_map(label).collect()
    };
    let change = match power.conditional_code() {
        Some(code) => {
            [longs(&[0x0237_FFFF]), shorts(&[1, 5 + code.len() as u16]), string(code)].concat()
        }
        None => {
            let mut font = vec![0; 118];
            font[68] = if power == Power::MaybeStruck { 0x80 } else { 0 };
            [longs(&[0x043F_FFFF]), shorts(&[0]), font].concat()
        }
    };
    let comment = [
        record(0x5D, &[&shorts(&[0x15, 18, 0x19, 7]), &[0; 14]]),
        record(0x1B6, &[&shorts(&[0, 0, 0, 0, 0, COMMENT.len() as u16, 0, 0, 0])]),
        record(0x3C, &[&[0], COMMENT.as_bytes()]),
        record(0x1C, &[&shorts(&[1, 3, 0, 7]), &string("Fitter")]),
    ];
    let empty_text = [3, 0, 0, 0, 0, 0, 0xFF, 0xFF];
    let sheet = [
        start(0x10),
        row(0, &HEADINGS),
        row(1, &["A", "B75", "2"]),
        match power {
            Power::Uncalculated => {
                record(6, &[&shorts(&[1, 3, 0]), &empty_text, &shorts(&[0, 0, 0, 3]), &ONE])
            }
            _ => record(0x203, &[&shorts(&[1, 3, 1]), &Power::VALUE.to_le_bytes()]),
        },
        power.if_commented(comment.concat()),
        start(0x20),
        end.clone(),
        record(0x1B0, &[&shorts(&[1, 0, 1, 8, 3, 3, 1, 1, 8, 3, 3])]),
        record(0x1B1, &[&shorts(&[2, 3, 0]), &change, &ONE]),
        end.clone(),
    ];
    let globals = |sheet_at: usize| {
        [
            start(5),
            record(0x41E, &[&shorts(&[164]), &string(power.code())]),
            record(0xE0, &[&[0; 20]]),
            record(0xE0, &[&shorts(&[0, 164]), &[0; 16]]),
            record(0x85, &[&longs(&[sheet_at as u32]), &[0, 0, 6, 0], b"Drives"]),
            end.clone(),
        ]
        .concat()
    };
    let mut stream = [globals(globals(0).len()), sheet.concat()].concat();
    stream.resize(4096, 0);
    compound_file("Workbook", &stream)
}

pub fn compound_file(stream: &str, bytes: &[u8]) -> Vec<u8> {
    let mut file =
        cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream(stream).unwrap().write_all(bytes).unwrap();
    file.into_inner().into_inner()
}

fn ods(power: Power) -> Vec<u8> {
    let number_style = |name: &str, code: &str| {
        let parts = match code {
            "0.0E+00" => r#"<number:scientific-number number:decimal-places="1"/>"#,
            HORSEPOWER => {
                r#"<number:number number:decimal-places="1"/><number:text> hp</number:text>"#
            }
            _ => r#"<number:number number:min-integer-digits="1"/>"#,
        };
        format!(r#"<number:number-style style:name="{name}">{parts}</number:number-style>"#)
    };
    let cells = |texts: &[&str]| -> String {
        let cell =
            |text: &&str| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
        texts.iter().map(cell).collect()
    };
    let shown = match power {
        Power::Scientific => "1.5E+01",
        Power::InHorsepower => "14.6 hp",
        _ => "14.55",
    };
    let comment = power.if_commented(format!(
        "<office:annotation><text:p>{}</text:p></office:annotation>",
        COMMENT.replace('\n', "</text:p><text:p>")
    ));
    let last = match power {
        Power::Uncalculated => r#"<table:table-cell table:formula="of:=1"/>"#.into(),
        _ => format!(
            r#"<table:table-cell table:style-name="own" office:value-type="float" office:value="14.55">
            {comment}<text:p>{shown}</text:p></table:table-cell>"#
        ),
    };
    let content = format!(
        r#"<a>{}{}<style:style style:name="maybe" style:data-style-name="N2">
        <style:text-properties style:text-line-through-style="{}"/></style:style>
        <style:style style:name="own" style:data-style-name="N1"/>
        <table:table table:name="Jo's drives"><table:table-row>{}</table:table-row><table:table-row>{}{last}</table:table-row>
        <calcext:conditional-format calcext:target-range-address="'Jo''s drives'.D2:'Jo''s drives'.D9">
        <calcext:condition calcext:apply-style-name="maybe"/></calcext:conditional-format></table:table></a>"#,
        number_style("N1", power.code()),
        number_style("N2", power.conditional_code().unwrap_or(power.code())),
        if power == Power::MaybeStruck { "solid" } else { "none" },
        cells(&HEADINGS),
        cells(&["A", "B75", "2"]),
    );
    zipped(&[("content.xml", content.into_bytes())])
}

/// A file of Excel 95, by [MS-XLS]. Drive A's 5500 shows as 5.5 kW, B is struck out, and so is the old belt in C's cell.
pub fn excel_95() -> Vec<u8> {
    let record = |kind: u16, parts: &[&[u8]]| {
        let body = parts.concat();
        [shorts(&[kind, body.len() as u16]), body].concat()
    };
    let start = |kind: u16| record(0x809, &[&shorts(&[0x500, kind, 0, 0])]);
    let row = |number: u16, style: u16, texts: &[&str]| -> Vec<u8> {
        let label = |(text, column): (&&str, u16)| {
            record(0x204, &[&shorts(&[number, column, style, text.len() as u16]), text.as_bytes()])
        };
        texts.iter().zip(0..).flat_map(label).collect()
    };
    let sheet = [
        start(0x10),
        row(0, 0, &["Tag", "Belt", "Service factor", "Motor power"]),
        row(1, 0, &["A", "B75", "2"]),
        record(0x203, &[&shorts(&[1, 3, 1]), &5500f64.to_le_bytes()]),
        row(2, 2, &["B", "B80"]),
        row(3, 0, &["C"]),
        record(0xD6, &[&shorts(&[3, 1, 0, 7]), b"B60 B62", &[2, 0, 1, 3, 0]]),
        record(0x0A, &[]),
    ];
    let code = br#"0.0," kW""#;
    let globals = |sheet_at: usize| {
        [
            start(5),
            record(0x42, &[&shorts(&[1252])]),
            record(0x31, &[&shorts(&[200, 0])]),
            record(0x31, &[&shorts(&[200, 8])]),
            record(0x41E, &[&shorts(&[164]), &[code.len() as u8], code]),
            record(0xE0, &[&[0; 16]]),
            record(0xE0, &[&shorts(&[0, 164]), &[0; 12]]),
            record(0xE0, &[&shorts(&[1, 0]), &[0; 12]]),
            record(0x85, &[&longs(&[sheet_at as u32]), &[0, 0, 6], b"L\xFCfter"]),
            record(0x0A, &[]),
        ]
        .concat()
    };
    let mut stream = [globals(globals(0).len()), sheet.concat()].concat();
    stream.resize(4096, 0);
    compound_file("Book", &stream)
}
