use rust_xlsxwriter::{Workbook, Worksheet};

/// Writes lines of cells, set apart by `|`, from this corner. What reads as a number is one, unless it starts with `'`.
pub fn rows(sheet: &mut Worksheet, (top, left): (u32, u16), lines: &[&str]) {
    for (line, row) in lines.iter().zip(top..) {
        for (cell, column) in
            line.split('|').map(str::trim).zip(left..).filter(|(cell, _)| !cell.is_empty())
        {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write_number(row, column, number),
                Err(_) => sheet.write_string(row, column, cell.trim_start_matches('\'')),
            }
            .unwrap();
        }
    }
}

pub fn workbook(fill: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    fill(workbook.add_worksheet());
    workbook.save_to_buffer().unwrap()
}

/// The text of each cell of a workbook's sheet, row by row.
pub fn sheet(path: &std::path::Path, name: &str) -> Vec<Vec<String>> {
    use calamine::Reader;
    let range = calamine::open_workbook_auto(path).unwrap().worksheet_range(name).unwrap();
    range.rows().map(|row| row.iter().map(ToString::to_string).collect()).collect()
}

pub fn zipped(parts: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, contents) in parts {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut archive, contents).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The workbook with its first sheet's XML changed.
pub fn with_sheet_xml(bytes: Vec<u8>, change: impl Fn(String) -> String) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    let parts: Vec<(String, String)> = (0..archive.len())
        .map(|index| {
            let part = archive.by_index(index).unwrap();
            (
                String::from_utf8_lossy(part.name_raw()).into_owned(),
                std::io::read_to_string(part).unwrap(),
            )
        })
        .collect();
    zipped(
        &parts
            .iter()
            .map(|(name, xml)| {
                (
                    name.as_str(),
                    if name.ends_with("sheet1.xml") { change(xml.clone()) } else { xml.clone() }
                        .into_bytes(),
                )
            })
            .collect::<Vec<_>>(),
    )
}
