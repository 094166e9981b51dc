//! Writes the fleets that are timed.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use fastrand::Rng;
use rust_xlsxwriter::Workbook;
use serde_json::Value;

use crate::fleet;

const COLUMNS: [&str; 18] = [
    "id",
    "name",
    "site",
    "belt.designation",
    "belt.rated_power",
    "power",
    "service_factor",
    "hours_per_day",
    "driver.pitch_diameter",
    "driver.part",
    "driver.teeth",
    "driver.speed",
    "driven.pitch_diameter",
    "driven.part",
    "driven.teeth",
    "driven.speed",
    "center_distance",
    "alignment",
];

/// What a team would write for cfn-guard: a few bounds on each drive.
const GUARD_CHECKS: &str = "
    power > 0.0
    power <= 500.0
    center_distance >= 50.0
    driver.speed <= 12000.0
    driver.speed >= 100.0
    alignment <= 20
";

pub struct Files(pub PathBuf);

/// A plant's mix, of which a tenth fail.
fn drives(count: usize) -> impl Iterator<Item = Value> {
    let mut rng = Rng::with_seed(2026);
    (0..count).map(move |number| fleet::of_a_plant(&mut rng, number, number % 10 == 0))
}

/// A drive's value under one of [`COLUMNS`].
fn value_under<'d>(heading: &str, drive: &'d Value) -> &'d Value {
    heading.split('.').fold(drive, |value, key| &value[key])
}

fn text_under(heading: &str, drive: &Value) -> String {
    match value_under(heading, drive) {
        Value::String(text) => text.clone(),
        Value::Number(number) => number.to_string(),
        _ => String::new(),
    }
}

impl Files {
    pub fn yaml(&self, count: usize) -> PathBuf {
        let path = self.0.join(format!("fleet-{count}.yaml"));
        if !path.exists() {
            let mut out = BufWriter::new(File::create(&path).unwrap());
            writeln!(out, "drives:").unwrap();
            drives(count).for_each(|drive| serde_yaml::to_writer(&mut out, &[drive]).unwrap());
        }
        path
    }

    pub fn folder(&self, count: usize) -> PathBuf {
        let folder = self.0.join(format!("files-{count}"));
        fs::create_dir_all(&folder).unwrap();
        for (number, drive) in drives(count).enumerate() {
            fs::write(
                folder.join(format!("{number:06}.yaml")),
                serde_yaml::to_string(&drive).unwrap(),
            )
            .unwrap();
        }
        folder
    }

    pub fn workbook(&self, count: usize) -> PathBuf {
        let (path, mut workbook) = (self.0.join(format!("fleet-{count}.xlsx")), Workbook::new());
        let sheet = workbook.add_worksheet_with_low_memory().unwrap();
        sheet.write_row(0, 0, COLUMNS).unwrap();
        for (drive, row) in drives(count).zip(1..) {
            for (heading, column) in COLUMNS.into_iter().zip(0..) {
                match value_under(heading, &drive) {
                    Value::String(text) => sheet.write(row, column, text).map(drop).unwrap(),
                    Value::Number(number) => {
                        sheet.write(row, column, number.as_f64()).map(drop).unwrap()
                    }
                    _ => {}
                }
            }
        }
        workbook.save(&path).unwrap();
        path
    }

    /// It has a drive in each column.
    pub fn data_sheet(&self, count: usize) -> PathBuf {
        let path = self.0.join(format!("data-sheet-{count}.csv"));
        let mut out = csv::Writer::from_path(&path).unwrap();
        for heading in COLUMNS {
            out.write_field(heading).unwrap();
            out.write_record(drives(count).map(|drive| text_under(heading, &drive))).unwrap();
        }
        path
    }

    /// The manual's example, with too few ribs.
    pub fn one_failing_drive(&self) -> PathBuf {
        let path = self.0.join("one.yaml");
        let drive =
            "{id: TQ-1, belt: 4-5MS1320, power: 5.5, service_factor: 1.4, center_distance: 547.8,
        driver: {outside_diameter: 99, speed: 2600}, driven: {pitch_diameter: 40}}";
        fs::write(&path, drive).unwrap();
        path
    }

    pub fn guard_rules(&self, input: &Path) -> PathBuf {
        let body = if input.is_dir() {
            GUARD_CHECKS.into()
        } else {
            format!("drives[*] {{{GUARD_CHECKS}}}")
        };
        let path = self.0.join("bounds.guard");
        fs::write(&path, format!("rule bounds {{\n{body}\n}}\n")).unwrap();
        path
    }
}
