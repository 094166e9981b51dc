//! The kinds of file that may hold drives.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum InputFormat {
    Document,
    Delimited,
    Workbook,
}

impl InputFormat {
    pub fn of_name(name: &str) -> Option<Self> {
        match name.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "yaml" | "yml" | "json" => Some(Self::Document),
            "csv" | "tsv" => Some(Self::Delimited),
            "xlsx" | "xlsm" | "xlsb" | "xls" | "ods" => Some(Self::Workbook),
            _ => None,
        }
    }
}
